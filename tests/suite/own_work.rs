//! The user's own work is never lost or passed over in silence: inputs, edits, and the files of earlier runs.

#![cfg(feature = "cli")]

use std::io::Write;
use std::process::Stdio;

use crate::common::{Folder, repository};

const SKETCH: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="50mm" height="50mm" viewBox="0 0 50 50">
<desc>my own</desc><path d="M5 5L45 5" stroke="black"/><path d="M5 45L45 45" stroke="red"/></svg>"#;
const TILES: &str = "truchet --columns 3 --paper 40x40mm --margin 4";
const EDITED: &str = "use `inkgrove optimize`";

fn with_sketch() -> Folder {
    let folder = Folder::new();
    folder.write("a.svg", SKETCH);
    folder
}

#[test]
fn an_input_that_is_replaced_is_kept_and_so_is_each_one_after_it() {
    let folder = with_sketch();
    let said = folder.run("optimize a.svg -o a.svg --quiet --strict");
    assert_eq!(said, "a.svg was an input, so the original is kept as a.original.svg\n");
    let optimized = folder.text("a.svg");
    assert!(optimized.contains("inkscape:label"));

    assert!(folder.run("optimize a.svg -o a.svg --paper a6").contains("a.original-2.svg"));
    assert_eq!(folder.text("a.original.svg"), SKETCH);
    assert_eq!(folder.text("a.original-2.svg"), optimized);
}

#[test]
fn an_input_is_kept_however_an_output_comes_to_land_on_it() {
    for (input, outputs, kept) in [
        ("a.svg", "-o sub/../a.svg", "a.original.svg"),
        ("a.svg", "-o b.svg --report ./a.svg", "a.original.svg"),
        ("a.svg", "-o a.svg -o a.original.svg", "a.original-2.svg"),
        ("a.svgz", "-o a.svgz --format svg", "a.original.svgz"),
        ("a-1-000000.svg", "-o a.svg --split-layers", "a-1-000000.original.svg"),
        ("1.svg", "-o %d.svg --frames 2", "1.original.svg"),
    ] {
        let folder = Folder::new();
        std::fs::create_dir(folder.path("sub")).unwrap();
        let said = folder.write(input, SKETCH).run(&format!("optimize {input} {outputs}"));
        assert!(said.contains(kept), "{outputs}: {said}");
        assert_eq!(folder.text(kept), SKETCH);
        assert_ne!(folder.text(input), SKETCH);
    }
}

#[cfg(unix)]
#[test]
fn an_input_is_kept_through_a_link() {
    for line in ["optimize a.svg -o link.svg", "optimize link.svg -o a.svg"] {
        let folder = with_sketch();
        std::os::unix::fs::symlink("a.svg", folder.path("link.svg")).unwrap();
        std::os::unix::fs::symlink("nowhere", folder.path("a.original.svg")).unwrap();
        folder.run(line);
        assert_eq!(folder.text("a.original-2.svg"), SKETCH);
        assert_eq!(folder.names(""), ["a.original-2.svg", "a.original.svg", "a.svg", "link.svg"]);
    }
}

#[test]
fn an_input_that_came_through_a_pipe_is_kept() {
    let folder = with_sketch();
    let mut child =
        folder.command("optimize - -o a.svg -q").stdin(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(SKETCH.as_bytes()).unwrap();
    assert!(child.wait().unwrap().success());
    assert_eq!(folder.text("a.original.svg"), SKETCH);
}

#[test]
fn every_kind_of_input_is_kept() {
    for (fixture, line) in [
        ("style.json", "truchet --columns 2 --style mine.json -o mine.json"),
        ("machine.json", "truchet --columns 2 --machine mine.json -o b.svg --report mine.json"),
        ("grammar.txt", "lsystem --grammar mine.json --iterations 1 --save-word mine.json"),
        ("recipes/truchet.json", "render mine.json --seed 99 --save-recipe mine.json"),
    ] {
        let original = std::fs::read(repository("fixtures").join(fixture)).unwrap();
        let folder = Folder::new();
        folder.write("mine.json", &original).run(line);
        assert_eq!(folder.bytes("mine.original.json"), original, "{line}");
    }
}

#[test]
fn nothing_is_kept_if_nothing_is_lost() {
    let folder = with_sketch();
    folder.fails("optimize a.svg -o a.svg -o a.hpgl --machine marlin", 1, "HPGL");
    folder.fails("optimize a.svg -o a.svg --arcs --strict", 1, "--arcs");
    assert_eq!(folder.text("a.svg"), SKETCH);

    folder.run(&format!("{TILES} -o b.svg"));
    folder.run("render b.svg -o b.svg");
    folder.run("optimize a.svg -o b.svg");
    assert_eq!(folder.names(""), ["a.svg", "b.svg"]);
}

/// A plot and a picture from this build, then the same from the first release.
fn generated() -> Vec<String> {
    let fresh = ["--tint band --lines 3", "--look picture"]
        .map(|options| Folder::new().printed(&format!("{TILES} {options} -o - --format svg")));
    fresh.into_iter().chain(["plot", "picture"].map(released)).collect()
}

fn released(name: &str) -> String {
    std::fs::read_to_string(repository(&format!("fixtures/released/{name}.svg"))).unwrap()
}

fn is_taken_for_edited(svg: impl AsRef<[u8]>) -> bool {
    Folder::new().write("art.svg", svg).run("render art.svg --save-recipe r.json").contains(EDITED)
}

/// The text with its first path changed.
fn with_path(svg: &str, change: impl Fn(&str) -> String) -> String {
    let path = svg.lines().find(|line| line.starts_with("<path")).unwrap();
    svg.replacen(path, &change(path), 1)
}

#[test]
fn render_warns_of_edits() {
    for svg in generated() {
        let edits = [
            svg.replace("</svg>", r#"<text x="5" y="5">signed</text></svg>"#),
            svg.replacen("</g>", r#"<path d="M1,1L2,3" stroke="blue"/></g>"#, 1),
            svg.replacen("<g ", r#"<g transform="translate(3)" "#, 1),
            svg.replacen("<g ", r#"<g style="display:none" "#, 1),
            svg.replace("\"40mm\"", "\"80mm\""),
            svg.replace("stroke=\"#dd4b32\"", "stroke=\"#0000ff\""),
            with_path(&svg, |_| String::new()),
            with_path(&svg, |path| path.replacen('L', "L1,1 ", 1)),
        ];
        for (nth, edited) in edits.iter().enumerate() {
            assert!(is_taken_for_edited(edited), "edit {nth} of {svg}");
        }
    }
    assert!(is_taken_for_edited(generated()[0].replace("label=\"1 ", "label=\"7 ")));
}

/// A path rewritten with relative coordinates, as editors write them.
fn relative(path: &str) -> String {
    let (head, data) = path.split_once(" d=\"M").unwrap();
    let (first_line, rest) = data.split_at(data.find(['Z', '"']).unwrap());
    let mut before = [0.0; 2];
    let steps = first_line.split(['L', ' ']).map(|point| {
        let point =
            <[&str; 2]>::from(point.split_once(',').unwrap()).map(|text| text.parse::<f64>().unwrap());
        let [x, y] = std::mem::replace(&mut before, point);
        format!("{:.3} {:.3} ", point[0] - x, point[1] - y)
    });
    format!("{head}\n  id=\"path7\" d=\"m {}{rest}", steps.collect::<String>())
}

#[test]
fn render_is_silent_about_a_file_that_was_only_saved_again() {
    for svg in generated() {
        let utf16 = format!("\u{feff}{}", svg.replace("UTF-8", "UTF-16"));
        let editors =
            r#"<defs id="defs2"/><view:namedview xmlns:view="urn:editor" zoom="2"/><!-- saved --><metadata>"#;
        let resaved = with_path(&svg, relative)
            .replace("<metadata>", editors)
            .replace("<g fill=\"none\"", "<g style=\"display:inline;fill:none;stroke-opacity:1\"")
            .replace("\"40mm\"", "\"4cm\"");
        let files = [
            svg.clone().into_bytes(),
            format!("\u{feff}{}", svg.replace('\n', "\r\n")).into_bytes(),
            utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            svg.replace("inkscape:label", "data-name").into_bytes(),
            resaved.into_bytes(),
        ];
        for (nth, file) in files.iter().enumerate() {
            assert!(!is_taken_for_edited(file), "file {nth} of {svg}");
        }
    }
    assert!(!is_taken_for_edited(released("frame")));
}

#[test]
fn layers_frames_and_images_are_not_taken_for_edits() {
    let folder = Folder::new();
    folder.run(&format!("{TILES} --tint band --lines 3 --split-layers -o layer.svg"));
    folder.run(&format!("{TILES} --frames 2 --turning 1 -o %d.svg"));
    folder.run("life --size 12 --paper 20x20mm --margin 1 --steps 1 --look picture -o grid.svg");
    assert!(folder.names("").len() > 4);
    for name in folder.names("") {
        assert!(!is_taken_for_edited(folder.bytes(&name)), "{name}");
    }
}

#[test]
fn an_edited_file_that_is_rendered_onto_itself_is_kept() {
    let edited = with_path(&generated()[0], |_| String::new());
    let folder = Folder::new();
    folder.write("a.svg", &edited).fails("render a.svg -o a.svg --strict", 1, EDITED);
    assert!(folder.run("render a.svg -o a.svg").contains(EDITED));
    assert_eq!(folder.text("a.original.svg"), edited);
}

#[test]
fn frames_that_an_earlier_run_left_are_warned_of_and_stay() {
    let folder = Folder::new();
    let frames = |count: u32| format!("{TILES} --frames {count} --width 20 -o f/%02d.png -q");
    assert_eq!(folder.run(&frames(5)), "");
    assert_eq!(folder.write("f/2024.png", "").run(&frames(5)), "");
    std::fs::remove_file(folder.path("f/02.png")).unwrap();
    let said = folder.run(&frames(2));
    assert!(said.contains("left 2 frames") && said.contains("f/03.png to f/04.png"), "{said}");
    assert_eq!(folder.names("f"), ["00.png", "01.png", "03.png", "04.png", "2024.png"]);
}

#[test]
fn layers_that_an_earlier_run_left_are_warned_of_but_not_files_of_like_names() {
    for format in ["svg", "gcode", "json", "hpgl"] {
        let folder = with_sketch();
        folder.write(&format!("b-2-final.{format}"), SKETCH);
        let split = format!("optimize a.svg --split-layers -o b.{format} -q");
        assert_eq!(folder.run(&split), "");
        assert_eq!(folder.run(&split), "");
        let said = folder.run(&format!("{split} --pens blue"));
        assert!(said.contains("left 2 layers") && said.contains(&format!("b-2-ff0000.{format}")), "{said}");
        assert_eq!(folder.names("").len(), 5);
    }
}

#[test]
fn with_strict_a_warning_is_an_error_and_nothing_is_written() {
    let folder = with_sketch();
    folder.write("far.svg", SKETCH.replace("L45 5", "L99 5"));
    for line in [
        "optimize far.svg -o b.svg -o - --format svg --report r.json",
        "optimize far.svg -o new/%d.png --frames 2 --width 20",
        "stats far.svg",
        "life --size 8 --density 0 -o b.png",
    ] {
        let strict = format!("{line} --strict");
        folder.fails(&strict, 1, "warning: ");
        assert!(folder.output(&strict).stdout.is_empty(), "{line}");
    }
    assert_eq!(folder.printed("stats a.svg --strict"), folder.printed("stats a.svg"));
    assert_eq!(
        folder.printed(&format!("{TILES} -o - --format svg --strict")),
        folder.printed(&format!("{TILES} -o - --format svg"))
    );
}
