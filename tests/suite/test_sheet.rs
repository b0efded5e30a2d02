//! `inkgrove test-sheet`, measured in the files that it writes.

#![cfg(feature = "cli")]

use serde_json::json;

use crate::common::{Folder, ink};

const SIX_PENS: &str = "--pens black,red:0.5,green:0.8,blue:0.2,orange:1,purple";
/// More than the pen-up pass takes on any built-in machine.
const PASS_S: f64 = 15.0;

/// The strokes of each layer of a JSON plot.
fn layers(folder: &Folder, name: &str) -> Vec<ink::Strokes> {
    let layers = folder.json(name)["layers"].as_array().unwrap().clone();
    layers.iter().map(|layer| serde_json::from_value(layer["paths"].clone()).unwrap()).collect()
}

/// The width and the height of each stroke.
fn sizes(strokes: &ink::Strokes) -> impl Iterator<Item = ink::Xy> {
    strokes.iter().map(|stroke| ink::bounds(&vec![stroke.clone()])).map(|[l, t, r, b]| [r - l, b - t])
}

#[test]
fn on_every_machine_it_takes_under_five_minutes_and_has_two_true_rulers() {
    for machine in Folder::new().machines() {
        let name = machine["name"].as_str().unwrap();
        for pens in ["", SIX_PENS] {
            let folder = Folder::new();
            let report = folder.report(&format!("test-sheet --machine {name} {pens} --strict"));
            assert!(report["after"]["plot_s"].as_f64().unwrap() + PASS_S < 300.0, "{name} {pens}");
            let file = &folder.names("")[1];
            let read = match (file.as_str(), folder.profile(name)["dialect"].as_str().unwrap()) {
                ("test-sheet.svg", "svg") => ink::of_svg,
                ("test-sheet.hpgl", "hpgl") => ink::of_hpgl,
                ("test-sheet.gcode", _) => ink::of_gcode,
                other => panic!("{name}: {other:?}"),
            };
            let strokes = read(&folder.text(file));
            for ruler in [[100.0, 4.0], [4.0, 100.0]] {
                assert!(sizes(&strokes).any(|size| ink::distance(size, ruler) < 0.01), "{name}");
            }
        }
    }
}

#[test]
fn it_starts_by_going_round_with_the_pen_up() {
    let folder = Folder::new();
    let gcode = folder.printed("test-sheet --machine grbl-z -o - --format gcode");
    let (before_ink, _) = gcode.split_once("G1 Z0").unwrap();
    let moves: Vec<&str> = before_ink.lines().filter(|line| line.starts_with("G0 ")).collect();
    assert_eq!(
        moves[..6],
        ["G0 Z3", "G0 X31 Y24", "G0 X179 Y24", "G0 X179 Y124", "G0 X31 Y124", "G0 X31 Y24"]
    );
    assert_eq!(ink::bounds(&ink::of_gcode(&gcode)), [31.0, 24.0, 179.0, 124.0]);

    let hpgl = folder.printed("test-sheet --machine hp7475a -o - --format hpgl");
    assert!(
        hpgl.split_once("PD").unwrap().0.contains("PU1240,960;\nPU7160,960;\nPU7160,4960;\nPU1240,4960;")
    );

    let svg = folder.printed("test-sheet --machine axidraw -o - --format svg");
    assert!(svg.split_once("inkscape:label=").unwrap().1.starts_with("\"1+H100 pen-up pass\""));
    assert!(ink::distance(sizes(&ink::of_svg(&svg)).next().unwrap(), [148.0, 100.0]) < 0.01);
    assert!(folder.run("test-sheet -o plain.svg").contains("no pen-up pass"));
    assert!(!folder.text("plain.svg").contains("+H100"));
}

#[test]
fn each_pen_has_a_ramp_for_its_width_and_a_cross_in_a_diamond_of_the_first() {
    let folder = Folder::new();
    folder.run("test-sheet --pens black:0.3,black:0.8,red:0.5 -o a.json");
    let layers = layers(&folder, "a.json");
    assert_eq!(layers.len(), 3);
    for (strokes, width_mm) in layers.iter().zip([0.3, 0.8, 0.5]) {
        let [.., ramp_1, ramp_2, ramp_3, ramp_4, ramp_5, across, down] = &strokes[..] else { panic!() };
        for (swatch, cover) in [ramp_1, ramp_2, ramp_3, ramp_4, ramp_5].iter().zip([0.2, 0.4, 0.6, 0.8, 1.0])
        {
            assert!((width_mm / ink::distance(swatch[1], swatch[2]) - cover).abs() < 0.01);
        }
        let tips = [down[0], across[1], down[1], across[0], down[0]];
        assert!(layers[0].iter().any(|diamond| *diamond == tips));
    }
}

#[test]
fn a_small_bed_gets_half_the_size_and_what_cannot_be_done_is_said() {
    let folder = Folder::new();
    folder.edit_profile("grbl-servo", |profile| profile["bed"]["size_mm"] = json!([100, 100]));
    assert!(folder.run("test-sheet --machine mine.json").contains("half its size"));
    let strokes = ink::of_gcode(&folder.text("test-sheet.gcode"));
    assert!(sizes(&strokes).any(|size| ink::distance(size, [50.0, 2.0]) < 0.01));

    folder.edit_profile("grbl-servo", |profile| profile["bed"]["size_mm"] = json!([110, 160]));
    assert!(!folder.run("test-sheet --machine mine.json").contains("top to the left"));

    folder.edit_profile("grbl-servo", |profile| profile["bed"]["size_mm"] = json!([40, 40]));
    folder.fails("test-sheet --machine mine.json -o b.gcode", 1, "at least 74 x 50 mm");
    folder.edit_profile("grbl-servo", |profile| profile["pen_up"]["dwell_s"] = json!(5));
    folder.fails("test-sheet --machine mine.json --strict -o b.gcode", 1, "five minutes or more");
    let many: Vec<String> = (1..=13).map(|width| format!("black:{width}")).collect();
    folder.fails(&format!("test-sheet --pens {} -o b.svg", many.join(",")), 2, "room for 12 pens");
    folder.fails("test-sheet --machine axidraw --format gcode", 1, "write a .svg file");
}
