//! The command line's contract: exit codes, messages, streams, and files that are whole or untouched.

#![cfg(feature = "cli")]

use std::process::Stdio;

use crate::common::{Folder, repository};

const SMALL: &str = "truchet --columns 3";

#[test]
fn the_summary_and_the_report_give_the_figures_before_and_after() {
    let folder = Folder::new();
    folder.write("in.svg", std::fs::read(repository("fixtures/sketch.svg")).unwrap());
    let said = folder.run("optimize in.svg -o out.svg --report report.json");
    assert!(
        said.contains("out.svg")
            && said.contains("pens       2")
            && said.contains("101 → 22")
            && said.contains("plot time"),
        "{said}"
    );
    let report = folder.json("report.json");
    assert!(report["seconds"]["optimize"].is_number() && report["warnings"] == serde_json::json!([]));
    for (file, key) in [("in.svg", "before"), ("out.svg", "after")] {
        let stats: serde_json::Value =
            serde_json::from_str(&folder.printed(&format!("stats {file} --json"))).unwrap();
        assert!((stats["plot_s"].as_f64().unwrap() - report[key]["plot_s"].as_f64().unwrap()).abs() < 0.05);
    }
    assert_eq!(folder.run("optimize in.svg -o out.svg --quiet"), "");
    assert!(folder.report(SMALL).get("after").is_none(), "nothing is drawn without -o");
}

#[test]
fn bad_usage_and_bad_input_name_their_cause() {
    let folder = Folder::new();
    folder
        .write("broken.svg", "<svg>\n<g></svg>")
        .write("cut.svg", "<svg><path d=\"M0")
        .write("page.svg", "<html/>")
        .write("empty.svg", "");
    std::fs::create_dir(folder.path("folder.svg")).unwrap();
    for (line, code, wanted) in [
        ("truchet", 2, "name a file to write"),
        ("truchet --effort quik -o a.svg", 2, "--effort: unknown value `quik`; did you mean `quick`?"),
        ("truchet --style inc -o a.svg", 2, "did you mean `ink`"),
        ("truchet --preset nothing -o a.svg", 2, "unknown preset"),
        ("truchet --machine grbl -o a.svg", 2, "did you mean `grbl-"),
        ("truchet --paper a11 -o a.svg", 2, "unknown paper"),
        ("truchet --margin 200 -o a.svg", 2, "leaves no room"),
        ("truchet --margin -1mm -o a.svg", 2, "less than 0"),
        ("truchet --tolerance NaN -o a.svg", 2, "not a length"),
        ("truchet --seed 1.5 -o a.svg", 2, "whole number"),
        ("truchet --fps 0 -o a.gif", 2, "outside the range"),
        ("truchet --animate wind -o a.gif", 2, "truchet has no `wind`"),
        ("truchet -o a.jpg", 2, "unknown format `jpg`"),
        ("truchet -o -", 2, "--format"),
        ("truchet -o a.svg -o ./a.svg", 2, "named twice"),
        ("life --vary steps=0..4294967295 -o a.png", 1, "10,000 frames"),
        ("truchet --frames 99999 -o a.gif", 1, "10,000 frames"),
        ("truchet --width 60000 -o a.png", 1, "pixels in an image"),
        ("truchet --width 6000 -o a.gif", 1, "pixels in a frame"),
        ("truchet -o missing/a.svg", 1, "the folder missing does not exist"),
        ("truchet -o folder.svg", 1, "this is a folder"),
        ("lsystem --rule 'F -> F[+F' -o a.svg", 1, "column 7"),
        ("optimize missing.svg -o a.svg", 1, "missing.svg: cannot read it"),
        ("optimize broken.svg -o a.svg", 1, "broken.svg, line 2, column 4: broken XML"),
        ("optimize cut.svg -o a.svg", 1, "cut short"),
        ("optimize page.svg -o a.svg", 1, "not an SVG"),
        ("stats empty.svg", 1, "empty"),
        ("render page.svg -o a.svg", 1, "use `inkgrove optimize`"),
    ] {
        folder.fails(line, code, wanted);
    }
}

#[test]
fn likely_slips_get_a_warning() {
    let folder = Folder::new();
    let shades: String =
        (0..20).map(|i| format!(r##"<circle cx="50" cy="50" r="{}" fill="#{i:03}"/>"##, i + 1)).collect();
    folder.write("in.svg", format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 99">{shades}<circle cx="5" cy="5" r="2" fill="white"/></svg>"#));
    folder.write("style.json", folder.printed("list styles ink").replace("\"leaf\"", "\"leafs\""));
    for (line, wanted) in [
        ("optimize in.svg -o a.svg", "21 pens; --pens deals it among yours, and --layers single"),
        ("optimize in.svg -o a.svg", "1 white shape"),
        ("optimize in.svg -o a.svg", "21 filled shapes only outlined"),
        ("optimize in.svg --width 9 -o a.png", "--look plot"),
        ("truchet --style style.json -o a.svg", "role `leafs`; did you mean `leaf`?"),
        ("lsystem --axiom 0 --rule '(1 → 11), (0 → 1[0]0)' --draw 10 --angle 45° -o a.svg", "never turns"),
        ("truchet --machine grbl-servo -o a.gcode", "top to the left"),
    ] {
        assert!(folder.run(line).contains(wanted), "{line}: {wanted}");
    }
}

#[test]
fn the_order_of_the_outputs_does_not_matter() {
    let folder = Folder::new();
    let saved = |outputs: &str| {
        folder.printed(&format!("life --size 20 --frames 3 --width 40 {outputs} --save-pattern -"))
    };
    assert_eq!(saved("-o a.gif -o a.png"), saved("-o a.png -o a.gif"));
}

#[test]
fn standard_input_and_output_carry_only_data() {
    let folder = Folder::new();
    let svg = folder.printed(&format!("{SMALL} -o - --format svg"));
    assert_cmd::Command::from_std(folder.command("render - -o - --format SVG"))
        .write_stdin(svg.clone())
        .assert()
        .success()
        .stdout(svg);
}

#[test]
fn a_random_seed_is_told_and_stored() {
    let folder = Folder::new();
    let said = folder.run(&format!("{SMALL} --seed random --save-recipe a.json"));
    assert!(said.contains(&format!("seed {}\n", folder.json("a.json")["seed"])), "{said}");
}

#[test]
fn every_list_has_json() {
    let folder = Folder::new();
    let lists: serde_json::Value = serde_json::from_str(&folder.printed("list --json")).unwrap();
    for kind in ["presets", "styles", "machines", "papers"] {
        let items = lists[kind].as_array().unwrap();
        assert!(items.len() >= 5 && items.iter().all(|item| item["about"] != ""), "{kind}");
    }
}

/// A folder with an earlier file in it, which `interfere` must leave as it is.
fn leaves_earlier_files(interfere: impl FnOnce(&Folder)) {
    let folder = Folder::new();
    interfere(folder.write("a.svg", "earlier"));
    assert_eq!((folder.names(""), folder.text("a.svg")), (vec!["a.svg".to_owned()], "earlier".to_owned()));
}

#[test]
fn a_failure_in_one_output_leaves_no_trace_of_the_others() {
    leaves_earlier_files(|folder| {
        folder.fails(
            &format!("{SMALL} --frames 2 -o a.svg -o new/%d.png --machine marlin -o b.hpgl"),
            1,
            "does not read HPGL",
        )
    });
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_leaves_earlier_files_whole() {
    leaves_earlier_files(|folder| {
        folder.fails(&format!("{SMALL} -o a.svg -o /dev/full --format png"), 1, "no space left")
    });
    for output in ["a.svg", "b.gif", "b.png", "b.apng", "b.gcode"] {
        leaves_earlier_files(|folder| {
            let script = format!("ulimit -f 4; exec \"$0\" truchet --frames 2 -o {output}");
            let program = folder.command("").get_program().to_owned();
            let run = std::process::Command::new("sh")
                .args(["-c", &script])
                .arg(program)
                .current_dir(folder.path(""))
                .output()
                .unwrap();
            assert!(
                run.status.code() == Some(1)
                    && String::from_utf8_lossy(&run.stderr).contains(&format!("{output}: cannot write it")),
                "{run:?}"
            );
        });
    }
}

#[cfg(unix)]
#[test]
fn ctrl_c_leaves_earlier_files_whole() {
    leaves_earlier_files(|folder| {
        let mut child =
            folder.command(&format!("{SMALL} --frames 9000 -o a.svg -o new/%d.png")).spawn().unwrap();
        while !folder.path("new").exists() {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(std::time::Duration::from_millis(5));
        }
        std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(130));
    });
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for line in ["truchet -q -o - --format gcode", "list", "completions bash"] {
        let (folder, (reader, writer)) = (Folder::new(), std::io::pipe().unwrap());
        drop(reader);
        let output = folder.command(line).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{line}: {output:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_file_keeps_its_permissions_and_its_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::new();
    let mode = |name: &str| std::fs::metadata(folder.path(name)).unwrap().permissions().mode() & 0o777;
    folder.write("usual", "").write("real.svg", "earlier");
    std::fs::set_permissions(folder.path("real.svg"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("real.svg", folder.path("link.svg")).unwrap();
    folder.run(&format!("{SMALL} -o link.svg -o new.svg"));
    assert_eq!(
        (mode("real.svg"), mode("new.svg"), folder.text("real.svg")),
        (0o640, mode("usual"), folder.text("new.svg"))
    );
}
