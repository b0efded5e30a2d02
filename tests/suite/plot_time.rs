//! What the command line does for a quicker plot: HPGL's bytes, arcs, and second passes.

#![cfg(feature = "cli")]

use serde_json::{Value, json};

use crate::common::{Folder, ink};

fn drawing(content: &str) -> Folder {
    let folder = Folder::new();
    let root =
        r#"width="200mm" height="150mm" viewBox="0 0 200 150" fill="none" stroke="black" stroke-width=".3""#;
    folder.write("in.svg", format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {root}>{content}</svg>"#));
    folder
}

/// Circles from 0.3 to 60 mm in radius, off the plotter's grid, and curves of other kinds.
fn curves() -> Folder {
    let circle = |i: u8| {
        let nth = f64::from(i);
        format!(
            r#"<circle cx="{}" cy="{}" r="{}"/>"#,
            100.0 + nth * 0.013,
            75.0 - nth * 0.007,
            0.3 + nth * nth * 0.1659
        )
    };
    let others = r#"<path d="M5 5C60 40 -10 80 30 140M170 10a13.37 13.37 0 0 1 20.2 15.1l-9 30a4 4 0 1 0 3 3"/>
        <rect x="170" y="100" width="25" height="30" rx="6.1"/><ellipse cx="20" cy="20" rx="9" ry="4"/>"#;
    drawing(&((0..20).map(circle).collect::<String>() + others))
}

fn upright(folder: &Folder, name: &str) -> ink::Strokes {
    ink::mapped(&ink::of_hpgl(&folder.text(name)), |[x, y]| [x, 150.0 - y])
}

fn figure(report: &Value, name: &str) -> f64 {
    report["after"][name].as_f64().unwrap()
}

#[test]
fn hpgl_goes_by_steps_from_an_absolute_start() {
    let text = drawing(r#"<path d="M10 140l5 -2.5l-0.1 -20"/>"#)
        .printed("optimize in.svg --effort none -o - --format hpgl");
    assert!(text.contains("PU;PA400,400;PD;PR200,100,-4,800;\n"), "{text}");
}

#[test]
fn a_profiles_own_hpgl_is_still_absolute() {
    let folder = drawing(r#"<path d="M10 140l5 -2.5"/>"#);
    folder.edit_profile("hp7475a", |profile| profile["footer"] = json!(["PU40,80;PD80,80;"]));
    folder.run("optimize in.svg --machine mine.json -o out.hpgl");
    assert_eq!(ink::of_hpgl(&folder.text("out.hpgl"))[1], [[1.0, 2.0], [2.0, 2.0]]);
}

#[test]
fn rounded_steps_do_not_drift() {
    let points: String =
        (0..4000).map(|i| format!("{},{} ", 10.0 + f64::from(i) * 0.0371, 50 + i % 2)).collect();
    let folder = drawing(&format!(r#"<polyline points="{points}"/>"#));
    folder.run("optimize in.svg --effort none -o out.hpgl");
    let end = *upright(&folder, "out.hpgl")[0].last().unwrap();
    assert!(ink::distance(end, [10.0 + 3999.0 * 0.0371, 51.0]) < 0.0126, "{end:?}");
}

#[test]
fn hpgl_arcs_hold_the_same_ink_in_fewer_bytes() {
    let folder = curves();
    folder.run("optimize in.svg --effort none -o right.svg");
    let right = ink::of_svg(&folder.text("right.svg"));
    for machine in ["generic", "hp7475a"] {
        folder.run(&format!("optimize in.svg --machine {machine} -o lines.hpgl"));
        folder.run(&format!("optimize in.svg --machine {machine} --arcs --strict -o arcs.hpgl"));
        assert!(!folder.text("lines.hpgl").contains("AR"));
        assert!(folder.bytes("arcs.hpgl").len() * 3 < folder.bytes("lines.hpgl").len(), "{machine}");
        for name in ["lines.hpgl", "arcs.hpgl"] {
            let gap = ink::gap(&upright(&folder, name), &right);
            assert!(gap < 0.06, "{machine} {name}: {gap}");
        }
    }
}

#[test]
fn the_estimate_on_a_slow_link_is_the_time_that_the_file_takes_to_send() {
    let folder = curves();
    folder.edit_profile("hp7475a", |profile| profile["controller"]["link_bytes_s"] = json!(10));
    for arcs in ["", "--arcs"] {
        let report = folder.report(&format!("optimize in.svg --machine mine.json {arcs} -o out.hpgl"));
        let share = figure(&report, "plot_s") * 10.0 / folder.bytes("out.hpgl").len() as f64;
        assert!((0.93..1.1).contains(&share), "{arcs}: {share}");
    }
}

fn comb() -> Folder {
    let teeth: String = (1..40).map(|i| format!("M{} 50v2", i * 4)).collect();
    drawing(&format!(r#"<path d="M0 50H170{teeth}"/>"#))
}

#[test]
fn retracing_is_suggested_with_what_it_would_save() {
    let folder = comb();
    let plain_s = figure(&folder.report("optimize in.svg -o out.svg"), "plot_s");
    let retraced_s = figure(&folder.report("optimize in.svg --retrace 5mm -o out.svg"), "plot_s");
    let said = folder.run("optimize in.svg -o out.svg");
    let (_, rest) = said.split_once("--retrace 5mm would save about ").expect(&said);
    let percent: f64 = rest.split_once('%').unwrap().0.parse().unwrap();
    let right = 100.0 * (1.0 - retraced_s / plain_s);
    assert!((percent - right).abs() < 5.0, "{percent} is not {right}");
    for flags in ["--retrace 1", "--keep-direction", "--remove-overlaps", "--effort none", "--quiet"] {
        assert!(!folder.run(&format!("optimize in.svg {flags} -o out.svg")).contains("--retrace"), "{flags}");
    }
}

#[test]
fn retracing_is_not_suggested_for_little() {
    let rules: String = (0..30).map(|i| format!("M0 {}H200", 60 + i * 2)).collect();
    let folder = drawing(&format!(r#"<path d="M0 50H170M50 50v2M90 50v2{rules}"/>"#));
    assert!(!folder.run("optimize in.svg -o out.svg").contains("--retrace"));
}

#[test]
fn retracing_is_not_suggested_where_the_lines_do_not_quite_meet() {
    let teeth: String = (1..40).map(|i| format!("M{} 50.005v2", i * 4)).collect();
    let folder = drawing(&format!(r#"<path d="M0 50H170{teeth}"/>"#));
    assert!(!folder.run("optimize in.svg -o out.svg").contains("--retrace"));
    assert_eq!(figure(&folder.report("optimize in.svg --retrace 5mm -o out.svg"), "strokes"), 40.0);
}

#[test]
fn a_generator_retraces_only_with_a_pen_that_hides_it() {
    let folder = Folder::new();
    let strokes = |flags: &str| {
        figure(&folder.report(&format!("lsystem --preset plant-f {flags} -o out.svg")), "strokes")
    };
    let [black, orange] = ["--pens black", "--pens orange"];
    assert!(strokes(black) < 0.8 * strokes(&format!("{black} --retrace 0")));
    assert_eq!(strokes(black), strokes(&format!("{black} --retrace 5mm")));
    assert_eq!(strokes(orange), strokes(&format!("{orange} --retrace 0")));
    assert!(strokes(&format!("{orange} --retrace 5mm")) < 0.8 * strokes(orange));
    let once = format!("{black} --remove-overlaps");
    assert_eq!(strokes(&once), strokes(&format!("{once} --retrace 0")));
}

#[test]
fn a_shaded_piece_gets_no_more_ink_unasked() {
    let folder = Folder::new();
    let plot =
        |flags: &str| folder.printed(&format!("tree --preset winter --paper a6 {flags} -o - --format json"));
    assert!(plot("") == plot("--retrace 0") && plot("") != plot("--retrace 5mm"));
}

#[test]
fn a_first_version_recipe_does_not_start_to_retrace() {
    let folder = Folder::new();
    folder.write("old.json", r#"{"version": 1, "generator": {"lsystem": {}}, "style": "ink"}"#);
    let strokes =
        |flags: &str| figure(&folder.report(&format!("render old.json {flags} -o out.svg")), "strokes");
    assert_eq!(strokes(""), strokes("--retrace 0"));
    assert!(strokes("--retrace 5mm") < strokes(""));
}

#[test]
fn overlaps_cannot_be_both_kept_and_removed() {
    let folder = comb();
    folder.fails(
        "optimize in.svg --keep-overlaps --remove-overlaps -o out.svg",
        2,
        "either this or --keep-overlaps",
    );
    folder.run("truchet --keep-overlaps --save-recipe kept.json");
    let report = folder.report("render kept.json --remove-overlaps -o out.svg");
    assert_eq!(report["recipe"]["plot"]["keep_overlaps"], false);
}
