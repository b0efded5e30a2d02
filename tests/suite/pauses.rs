//! `--pause-every`, on drawings whose pauses are known.

#![cfg(feature = "cli")]

use crate::common::Folder;

/// Black has three lines of 40 mm, and red one line of 250 mm with two corners.
const DRAWING: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="http://www.inkscape.org/namespaces/inkscape"
width="120mm" height="100mm" viewBox="0 0 120 100" fill="none" stroke-width=".3">
<g i:groupmode="layer" i:label="1 black" stroke="black"><path d="M10 10h40M10 20h40M10 30h40"/></g>
<g i:groupmode="layer" i:label="2 red" stroke="red"><path d="M10 40h90v50h-90v-20"/></g></svg>"#;
const PLOT: &str = "optimize in.svg --effort none";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("in.svg", DRAWING);
    folder
}

/// The label, the ink and the time of each layer of an SVG.
fn layers(folder: &Folder, name: &str) -> Vec<(String, f64, f64)> {
    let stats: serde_json::Value =
        serde_json::from_str(&folder.printed(&format!("stats {name} --json"))).unwrap();
    let layer = |layer: &serde_json::Value| {
        let [ink_mm, seconds] = ["draw_mm", "plot_s"].map(|key| layer[key].as_f64().unwrap());
        (layer["name"].as_str().unwrap().into(), ink_mm, seconds)
    };
    stats["layers"].as_array().unwrap().iter().map(layer).collect()
}

#[test]
fn a_pause_falls_between_strokes_and_only_a_long_stroke_is_cut() {
    let folder = folder();
    let report = folder.report(&format!("{PLOT} --pause-every 10cm -o a.svg -o a.gcode"));
    let ink: Vec<String> =
        layers(&folder, "a.svg").iter().map(|(name, mm, _)| format!("{name} {mm:.2}")).collect();
    assert_eq!(ink, ["1 black 80.00", "!1 black 40.00", "2 red 100.00", "!2 red 100.00", "!2 red 50.00"]);
    assert_eq!(report["pauses"], 3);
    assert_eq!(report["after"]["strokes"], 6);
    assert_eq!(report["after"]["layers"][1]["draw_mm"], 250.0);

    let gcode = folder.text("a.gcode");
    let pause = "G0 Z2\nG4 P0.05\n(refill the pen, then resume)\nG0 X0 Y0\nM0\nG0 Z2\nG4 P0.05\n";
    assert!(
        gcode.contains(&format!("G1 X100 Y50\n{pause}G0 X100 Y50\n"))
            && gcode.contains("(layer 2 of 2: 2 red)")
    );
    assert_eq!((gcode.matches(pause).count(), gcode.matches("M0\n").count()), (3, 4));
    let rest = folder.printed("resume a.gcode --from stroke:5 -o - --format gcode");
    assert_eq!(rest.matches("M0\n").count(), 1);
}

#[test]
fn no_stint_is_longer_than_the_time() {
    let folder = folder();
    folder.run(&format!("{PLOT} --pause-every 3s -o a.svg"));
    let layers = layers(&folder, "a.svg");
    assert!(layers.len() > 4 && layers.iter().all(|&(_, _, seconds)| seconds <= 3.0), "{layers:?}");
    assert!((layers.iter().map(|&(_, mm, _)| mm).sum::<f64>() - 370.0).abs() < 0.01);
}

#[test]
fn a_pen_keeps_its_pauses_in_one_file_and_a_recipe_keeps_the_option() {
    let folder = folder();
    folder.run(&format!("{PLOT} --pause-every 0.1m --split-layers -o a.gcode"));
    assert_eq!(folder.names(""), ["a-1-black.gcode", "a-2-red.gcode", "in.svg"]);
    assert_eq!(folder.text("a-2-red.gcode").matches("M0\n").count(), 2);

    folder.run("truchet --columns 3 --paper a6 --pause-every 1m -o t.svg");
    folder.run("render t.svg --strict -o again.svg");
    assert!(folder.text("t.svg").contains("label=\"!") && folder.text("t.svg") == folder.text("again.svg"));
}

#[test]
fn hpgl_pauses_only_if_its_profile_says_how() {
    let folder = folder();
    folder.fails(
        &format!("{PLOT} --pause-every 10cm --machine hp7475a --strict -o a.hpgl"),
        1,
        "no effect on HPGL",
    );
    folder.edit_profile("hp7475a", |profile| profile["pen_change"] = serde_json::json!(["NR;"]));
    folder.run(&format!("{PLOT} --pause-every 10cm --machine mine.json --strict -o a.hpgl"));
    assert_eq!(folder.text("a.hpgl").matches("PU;SP0;\nNR;\nPU;SP2;\n").count(), 2);
}

#[test]
fn an_interval_that_cannot_be_kept_is_refused() {
    let folder = folder();
    for every in ["20", "0m", "soon", "5 furlongs"] {
        folder.fails(&format!("{PLOT} --pause-every '{every}' -o a.svg"), 2, "not a length or a time");
    }
    folder.fails(&format!("{PLOT} --pause-every 0.1s -o a.svg"), 2, "too short");
    folder.fails(&format!("{PLOT} --pause-every 1m --strict -o a.json"), 1, "--pause-every has no effect");
    folder.edit_profile("generic", |profile| profile["pen_change"] = serde_json::json!([]));
    folder.fails(&format!("{PLOT} --pause-every 10cm --machine mine.json -o a.gcode"), 1, "has none");
}

#[test]
fn a_pause_that_is_past_is_not_made_again_on_resuming() {
    let folder = Folder::new();
    folder.write("in.svg", DRAWING.replace("1 black", "!1 black"));
    for (from, right) in [("stroke:1", "!1 black"), ("stroke:2", "1 black")] {
        folder.run(&format!("resume in.svg --from {from} -o rest.svg"));
        assert_eq!(layers(&folder, "rest.svg")[0].0, right);
    }
}
