//! The user's own pens, paper and time.

#![cfg(feature = "cli")]

use serde_json::Value;

use crate::common::Folder;
use crate::common::ink::{self, Strokes};

const SMALL_TREE: &str = "tree --species simple-oak --paper a6";

/// The layers of a plot in JSON.
fn layers(folder: &Folder, name: &str) -> Vec<Value> {
    folder.json(name)["layers"].as_array().unwrap().clone()
}

fn strokes(layer: &Value) -> Strokes {
    serde_json::from_value(layer["paths"].clone()).unwrap()
}

fn pen(layer: &Value) -> String {
    format!("{}:{}", layer["color"].as_str().unwrap(), layer["width_mm"])
}

fn plot_s(folder: &Folder, line: &str) -> f64 {
    folder.report(line)["after"]["plot_s"].as_f64().unwrap()
}

fn drawing(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">{body}</svg>"#
    )
}

/// Level lines, 2 mm apart, round the wheel of hues in two strengths.
fn forty_colours() -> String {
    let line = |nth: u32| {
        let color = format!("hsl({}, 90%, {}%)", nth / 2 * 18, [45, 75][nth as usize % 2]);
        format!(r#"<path d="M10 {}h80" stroke="{color}" stroke-width="0.3"/>"#, 10 + 2 * nth)
    };
    drawing(&(0..40).map(line).collect::<String>())
}

#[test]
fn the_blossom_of_a_cherry_goes_to_the_red_pen() {
    let folder = Folder::new();
    let line = "tree --species cherry --pens black:0.5,#c22:0.8 --effort none";
    folder.run(&format!("{line} -o bloom.json"));
    folder.run(&format!("{line} --flowers 0 -o bare.json"));
    let bloom = layers(&folder, "bloom.json");
    assert_eq!(Vec::from_iter(bloom.iter().map(pen)), ["#000000:0.5", "#cc2222:0.8"]);
    let bare = layers(&folder, "bare.json");
    let length_mm = |layers: &[Value], nth| layers.get(nth).map_or(0.0, |layer| ink::length(&strokes(layer)));
    let [more_black_mm, more_red_mm] = [0, 1].map(|nth| length_mm(&bloom, nth) - length_mm(&bare, nth));
    assert!(
        more_red_mm > 1000.0 && more_red_mm > 2.0 * more_black_mm,
        "blossom adds {more_red_mm} mm of red and {more_black_mm} mm of black"
    );
}

#[test]
fn an_import_of_forty_colours_is_dealt_among_the_pens_with_no_line_lost() {
    let folder = Folder::new();
    folder.write("in.svg", forty_colours());
    folder.run("optimize in.svg -o own.json");
    let own = layers(&folder, "own.json");
    assert_eq!(own.len(), 40);
    let right: Strokes = own.iter().flat_map(strokes).collect();
    for flags in ["", "--technique engrave", "--technique stipple --detail 0"] {
        folder
            .run(&format!("optimize in.svg --pens blue:0.5,red,lime --pen-width 0.7 {flags} -o dealt.json"));
        let dealt = layers(&folder, "dealt.json");
        assert_eq!(Vec::from_iter(dealt.iter().map(pen)), ["#0000ff:0.5", "#ff0000:0.7", "#00ff00:0.7"]);
        assert!(ink::gap(&dealt.iter().flat_map(strokes).collect(), &right) < 0.01, "{flags}");
        // The lines whose hues are 234, 0 and 126 degrees, in both strengths.
        for (layer, y) in dealt.iter().zip([62.0, 10.0, 38.0]) {
            assert!(
                [y, y + 2.0].iter().all(|&y| ink::clearance([50.0, y], &strokes(layer)) < 0.01),
                "{flags} {y}"
            );
        }
    }
    let stats: Value =
        serde_json::from_str(&folder.printed("stats in.svg --pens blue,red,lime --json")).unwrap();
    assert!(stats["layers"].as_array().unwrap().len() == 3 && stats["strokes"] == 40, "{stats}");
}

#[test]
fn pens_and_paper_reach_every_source() {
    let folder = Folder::new();
    folder.write("in.svg", forty_colours());
    folder.run("truchet --columns 2 --save-recipe recipe.json");
    for source in [
        "lsystem --preset plant-b --iterations 3",
        "tree --species simple-bush",
        "forest --trees 2 --species simple-bush",
        "truchet --columns 2",
        "truchet --columns 2 --technique outline",
        "life --size 12x12",
        "reaction --cells 900 --steps 200",
        "walkers --cells 4000",
        "render recipe.json",
        "truchet --columns 2 --vary style=ink,print --captions",
        "truchet --vary preset=maze,quilt --columns 2",
        "life --size 12x12 --grid 2x1 --marks",
        "truchet --columns 2 --animate draw --grid 2x1",
        "optimize in.svg",
    ] {
        let flags = "--paper a6 --pens gold --pen-width 0.7 --paper-color navy --effort none";
        folder.run(&format!(
            "{source} {flags} --look plot --width 40 --frames 2 -o a.json -o a.png -o %d.json"
        ));
        for name in ["a.json", "1.json"] {
            assert_eq!(
                Vec::from_iter(layers(&folder, name).iter().map(pen)),
                ["#ffd700:0.7"],
                "{source}: {name}"
            );
        }
        let image = resvg::tiny_skia::Pixmap::decode_png(&folder.bytes("a.png")).unwrap();
        let corner = image.pixels()[0];
        assert_eq!([corner.red(), corner.green(), corner.blue()], [0, 0, 128], "{source}");
    }
}

#[test]
fn a_time_is_met_and_its_recipe_gives_the_same_plot() {
    let folder = Folder::new();
    let sheet = "tree --paper a6 --scenery ground --vary preset=simple-oak,simple-pine";
    for (piece, share) in [(SMALL_TREE, 0.7), (SMALL_TREE, 0.4), (sheet, 0.7)] {
        let line = format!("{piece} --machine grbl-servo -o a.svg");
        let budget_s = (share * plot_s(&folder, &line)).round();
        let fitted_s = plot_s(&folder, &format!("{line} --max-time {budget_s}s --save-recipe recipe.json"));
        assert!((0.8 * budget_s..=budget_s).contains(&fitted_s), "{piece}: {fitted_s} s of {budget_s}");

        let detail = folder.json("recipe.json")["plot"]["detail"].as_f64().unwrap();
        assert!(detail > 0.0 && detail < 1.0);
        folder.run("render recipe.json -o again.svg");
        assert!(folder.bytes("again.svg") == folder.bytes("a.svg"), "{piece}");
        assert_eq!(plot_s(&folder, &format!("{line} --detail {detail}")), fitted_s, "{piece}");
    }
}

#[test]
fn a_time_that_is_ample_changes_nothing() {
    let folder = Folder::new();
    folder.run(&format!("{SMALL_TREE} -o full.json"));
    folder.run(&format!("{SMALL_TREE} --max-time 10h -o ample.json"));
    assert!(folder.bytes("full.json") == folder.bytes("ample.json"));
}

#[test]
fn an_import_gives_up_its_shading_for_a_time_but_never_its_lines() {
    let folder = Folder::new();
    let body =
        r##"<rect x="10" y="10" width="80" height="60" fill="#555"/><path d="M10 90h80" stroke="#555"/>"##;
    folder.write("in.svg", drawing(body));
    let least_s = plot_s(&folder, "optimize in.svg -o lines.svg");
    let lines = ink::of_svg(&folder.text("lines.svg"));
    for way in ["--technique hatch", "--fills hatch"] {
        let line = format!("optimize in.svg {way}");
        let budget_s = (plot_s(&folder, &format!("{line} -o a.svg")) / 2.0).round();
        let fitted_s = plot_s(&folder, &format!("{line} --max-time {budget_s}s -o a.svg"));
        assert!((0.8 * budget_s..=budget_s).contains(&fitted_s), "{way}: {fitted_s} s of {budget_s}");
        let fitted = ink::of_svg(&folder.text("a.svg"));
        assert!(ink::samples(&lines).all(|point| ink::clearance(point, &fitted) < 0.06), "{way}");

        let least = format!("the least that this takes is {} s", least_s.ceil());
        folder.fails(&format!("{line} --max-time 2s -o b.svg --report b.json"), 1, &least);
    }
}

#[test]
fn frames_are_not_fitted_one_by_one_and_say_so() {
    let said = Folder::new().run("truchet --columns 2 --paper a6 --max-time 1h --frames 2 -o %d.svg");
    assert!(said.contains("a frame may take longer"), "{said}");
}

#[test]
fn a_pen_that_will_not_show_is_warned_of() {
    let said = Folder::new().run("truchet --columns 2 --pens black,white --paper-color white -o a.svg");
    assert!(said.contains("`white` will hardly show") && !said.contains("`black` will"), "{said}");
}

#[test]
fn bad_values_name_their_flag_and_their_fault() {
    let folder = Folder::new();
    folder.write("in.svg", forty_colours());
    for (flags, wanted) in [
        ("--pens blak", "--pens: `blak` is not a colour"),
        ("--pens ''", "--pens: give from 1 to 24 pens"),
        ("--pens black:0", "--pens: the width of `black:0` is outside the range"),
        ("--pens black:wide", "--pens: `wide`"),
        ("--pens transparent", "--pens: `transparent` is translucent"),
        ("--pen-width 0", "--pen-width: "),
        ("--paper-color papery", "--paper-color: `papery` is not a colour"),
        ("--technique engraved", "`engrave`"),
        ("--detail 1.5", "--detail: "),
        ("--detail -0.1", "--detail: "),
        ("--detail lots", "--detail: "),
        ("--detail nan", "--detail: "),
        ("--max-time soon", "--max-time: `soon` is not a time"),
        ("--max-time 0", "--max-time: `0` is not a time above 0"),
        ("--max-time=-5min", "--max-time: `-5min` is not a time above 0"),
        ("--max-time 1h --detail 0.5", "--max-time: give either this or --detail"),
    ] {
        for command in ["truchet", "optimize in.svg"] {
            folder.fails(&format!("{command} {flags} -o a.svg"), 2, wanted);
        }
    }
    for (flags, wanted) in [
        ("--vary max-time=1h,2h", "cannot vary"),
        ("--max-time 1h --vary detail=0..1", "--max-time chooses the detail"),
        ("--max-time 1h --animate draw --grid 2x2", "give --detail instead"),
    ] {
        folder.fails(&format!("truchet {flags} -o a.svg"), 2, wanted);
    }
}
