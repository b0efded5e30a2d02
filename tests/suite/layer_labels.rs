//! What the labels of an import's layers mean: the numbers that pick them, and `%` for notes.

#![cfg(feature = "cli")]

use inkgrove::{Layers, PenWork, Scene, Style};
use serde_json::{Value, json};

use crate::common::{Folder, ink};

const ROOT: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="http://www.inkscape.org/namespaces/inkscape"
    width="320mm" height="100mm" viewBox="0 0 320 100" fill="none" stroke="black" stroke-width=".3">"#;
/// It covers the first line, and reaches past the bed of an AxiDraw.
const NOTES: &str = r#"<g i:groupmode="layer" i:label="% guides"><path fill="red" d="M5 2H315V8H5Z"/></g>"#;

/// A line of 40 mm in a layer for each label, and then `more`.
fn drawing(labels: &[&str], more: &str) -> String {
    let layer = |(label, nth): (&&str, u32)| {
        format!(r#"<g i:groupmode="layer" i:label="{label}"><path d="M30 {}h40"/></g>"#, 5 * nth)
    };
    format!("{ROOT}{}{more}</svg>", labels.iter().zip(1..).map(layer).collect::<String>())
}

fn with_layers(labels: &[&str], more: &str) -> Folder {
    let folder = Folder::new();
    folder.write("in.svg", drawing(labels, more));
    folder
}

fn labels(svg: &str) -> Vec<&str> {
    svg.split("inkscape:label=\"").skip(1).map(|rest| rest.split_once('"').unwrap().0).collect()
}

fn pens(hpgl: &str) -> Vec<u32> {
    hpgl.split(';').filter_map(|command| command.trim().strip_prefix("SP")?.parse().ok()).collect()
}

#[test]
fn every_layer_gets_a_number_that_no_other_has_unless_the_file_says_so() {
    let loose = r#"<path stroke="blue" d="M10 90h9"/>"#;
    let folder = with_layers(&["sky", "1 black", "!wet", " 4 red", "+S20 slow", "4 more red"], loose);
    folder.run("optimize in.svg -o out.svg -o out.hpgl");
    let right = ["2 sky", "1 black", "!3 wet", "4 red", "5+S20 slow", "4 more red", "6 #0000ff"];
    assert_eq!(labels(&folder.text("out.svg")), right);
    assert_eq!(pens(&folder.text("out.hpgl")), [2, 1, 3, 4, 5, 4, 6, 0]);
    assert_eq!(labels(&folder.printed("optimize out.svg -o - --format svg")), right);
}

#[test]
fn numbers_survive_splitting() {
    let folder = with_layers(&["5 red", "2 blue"], "");
    folder.run("optimize in.svg --machine hp7475a --split-layers -o a.hpgl -o a.svg");
    assert_eq!(pens(&folder.text("a-1-red.hpgl")), [5, 0]);
    assert_eq!(pens(&folder.text("a-2-blue.hpgl")), [2, 0]);
    assert_eq!(labels(&folder.text("a-1-red.svg")), ["5 red"]);
}

#[test]
fn a_number_past_the_carousel_counts_round_again_but_never_takes_the_wrong_pen_in_silence() {
    let line = "optimize in.svg --machine hp7475a -o a.hpgl";
    let folder = with_layers(&["1", "9"], "");
    assert!(folder.run(line).contains("warning: `hp7475a` holds 6 pens, so layer 9 is drawn with pen 3"));
    assert_eq!(pens(&folder.text("a.hpgl")), [1, 3, 0]);

    with_layers(&["1", "2", "3", "4", "5", "6", "7"], "").fails(line, 1, "layers 1 and 7 both need pen 1");

    let folder = with_layers(&["1", "7"], "");
    assert!(folder.run(line).contains("layer 7 is drawn with pen 2"));
    assert_eq!(pens(&folder.text("a.hpgl")), [1, 2, 0]);
    assert!(folder.run(&format!("{line} --split-layers")).contains("layer 7 is drawn with pen 1"));
    folder.edit_profile("hp7475a", |profile| profile["pen_change"] = json!(["NR;"]));
    folder.run("optimize in.svg --machine mine.json --strict -o a.hpgl");
    assert!(folder.text("a.hpgl").contains("PU;SP0;\nNR;\nPU;SP1;"));
}

#[test]
fn notes_change_nothing_in_a_machines_file_or_in_an_estimate() {
    let noted = with_layers(&["black", "red"], NOTES);
    let plain = with_layers(&["black", "red"], "");
    for flags in
        ["", "--hide", "--layers single", "--layers colors", "--layers groups", "--pens navy", "--paper a5"]
    {
        for format in ["gcode", "hpgl", "json"] {
            let line = format!("optimize in.svg {flags} --strict -o - --format {format}");
            assert_eq!(noted.printed(&line), plain.printed(&line), "{line}");
        }
    }
    let stats: Value = serde_json::from_str(&noted.printed("stats in.svg --json")).unwrap();
    assert_eq!((&stats["strokes"], &stats["draw_mm"]), (&json!(2), &json!(80.0)));
    for line in ["stats in.svg", "optimize in.svg -o a.gcode"] {
        assert!(noted.run(line).contains("1 layer of notes (`% guides`) not plotted"), "{line}");
    }
    noted.run("optimize in.svg --split-layers -o part.svg");
    assert_eq!(noted.names("").iter().filter(|name| name.starts_with("part")).count(), 2);
}

#[test]
fn an_svg_keeps_its_notes_even_where_the_pen_cannot_reach() {
    let folder = with_layers(&["black"], NOTES);
    let report = folder.report("optimize in.svg --machine axidraw -o out.svg");
    let svg = folder.text("out.svg");
    assert_eq!((labels(&svg), &report["after"]["strokes"]), (vec!["1 black", "% guides"], &json!(1)));
    assert!((ink::length(&ink::of_svg(&svg)) - 40.0 - 632.0).abs() < 0.01);

    let off_the_page = with_layers(&["black"], &NOTES.replace("H315", "H400"));
    assert!(off_the_page.run("optimize in.svg -o a.svg").contains("warning: "));
    off_the_page.run("optimize in.svg --strict -o a.gcode");

    let only_notes = with_layers(&[], NOTES);
    assert!(only_notes.run("optimize in.svg -o a.gcode").contains("nothing for a pen to draw"));
}

#[test]
fn the_library_leaves_notes_out_with_a_warning() {
    let (scene, _) = Scene::from_svg(drawing(&["black"], NOTES).as_bytes(), Layers::Auto).unwrap();
    let (plot, warnings) = PenWork::default().plot(&scene, &Style::named("ink").unwrap()).unwrap();
    assert_eq!(plot.layers().len(), 1);
    assert!(warnings[0].to_string().contains("`% guides`"));
}
