//! G-code and HPGL: the same ink as the SVG, in each machine's own rules.

#![cfg(feature = "cli")]

use serde_json::{Value, json};

use crate::common::{Folder, ink};

const DRAWING: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="http://www.inkscape.org/namespaces/inkscape" width="120mm" height="80mm"
    viewBox="0 0 120 80" fill="none" stroke="black" stroke-width=".3" stroke-linecap="round">
    <g i:groupmode="layer" i:label="!2 Grün (wet?)"><circle cx="30" cy="30" r="20"/><path d="M5 70h0M10 75Q60 74.9 110 75"/></g>
    <g i:groupmode="layer" i:label="~%)&#10;M3 S9999; a label that goes on and on and on and on and on and on and on and on and on and on"><path d="M60 10l50 5-9 30C90 80 50 20 60 60"/></g></svg>"#;

fn drawing() -> Folder {
    let folder = Folder::new();
    folder.write("in.svg", DRAWING);
    folder
}

#[test]
fn every_format_holds_the_ink_of_the_svg() {
    let folder = drawing();
    for machine in ["generic", "grbl-servo", "grbl-z", "marlin", "linuxcnc"] {
        folder.run(&format!("optimize in.svg --machine {machine} -o out.svg -o lines.gcode -o out.json"));
        folder.run(&format!("optimize in.svg --machine {machine} --arcs -o arcs.nc"));
        let right = ink::of_svg(&folder.text("out.svg"));
        for (name, tolerance) in [("lines.gcode", 0.002), ("arcs.nc", 0.03)] {
            let strokes = ink::mapped(&ink::of_gcode(&folder.text(name)), |[x, y]| [x, 80.0 - y]);
            assert!(
                strokes.len() == right.len() && ink::gap(&strokes, &right) < tolerance,
                "{machine} {name}"
            );
        }
        assert!(folder.text("arcs.nc").lines().count() * 3 < folder.text("lines.gcode").lines().count());
        let layers = folder.json("out.json")["layers"].as_array().unwrap().clone();
        let paths = layers
            .iter()
            .flat_map(|layer| serde_json::from_value::<ink::Strokes>(layer["paths"].clone()).unwrap());
        assert!(ink::gap(&paths.collect(), &right) < 0.001);
    }
    for machine in ["generic", "hp7475a"] {
        folder.run(&format!("optimize in.svg --machine {machine} -o out.svg -o out.hpgl"));
        let text = folder.text("out.hpgl");
        assert!(
            ink::gap(
                &ink::mapped(&ink::of_hpgl(&text), |[x, y]| [x, 80.0 - y]),
                &ink::of_svg(&folder.text("out.svg"))
            ) < 0.02
        );
        assert!(
            text.starts_with("IN;")
                && text.ends_with("PU;SP0;\n")
                && text.contains("SP2;")
                && text.lines().all(|line| line.len() < 256)
        );
    }
}

#[test]
fn the_pen_is_up_for_every_travel_and_rests_after_each_move() {
    let folder = drawing();
    for machine in
        ["generic", "grbl-servo", "grbl-z", "grbl-pen-servo", "fluidnc", "idraw-2", "marlin", "linuxcnc"]
    {
        let profile = folder.profile(machine);
        let command =
            |name: &str| profile[name]["commands"].as_array().unwrap().last().unwrap().as_str().unwrap();
        let text = folder.printed(&format!("optimize in.svg --machine {machine} -o - --format gcode"));
        let (lines, mut down): (Vec<_>, _) = (text.lines().collect(), None);
        for (i, line) in lines.iter().enumerate() {
            if [command("pen_up"), command("pen_down")].contains(line) {
                down = Some(*line == command("pen_down"));
                assert!(lines[i + 1].starts_with("G4 P"), "{machine}: {line}");
            } else if line.starts_with("G0 X") || line.starts_with("G1 X") || line.starts_with("M0") {
                assert_eq!(down, Some(line.starts_with("G1")), "{machine}: {line}");
            }
        }
        assert_eq!((down, text.matches("\nM0").count()), (Some(false), 1), "{machine}");
    }
}

#[test]
fn grbl_gets_nothing_that_it_would_act_on_or_refuse() {
    for machine in ["generic", "grbl-servo", "grbl-z"] {
        let text =
            drawing().printed(&format!("optimize in.svg --machine {machine} --arcs -o - --format gcode"));
        assert!(
            text.is_ascii() && !text.contains(['!', '?', '~', '%', ';']) && text.contains("_2 Grun [wet_]")
        );
        let mut has_feed = false;
        for line in text.lines() {
            assert!(
                line.len() <= 79
                    && line.matches(['(', ')']).count() == if line.starts_with('(') { 2 } else { 0 },
                "{line}"
            );
            let words = ink::gcode_words(line);
            has_feed |= words.iter().any(|word| word.0 == 'F');
            match words.first() {
                None => assert!(line.ends_with(')')),
                Some(&('G', 1.0 | 2.0 | 3.0)) => assert!(has_feed && !line.contains(['e', 'E'])),
                Some(&('G', 4.0)) => assert!(words[1].1 < 1.0, "dwells are in seconds"),
                Some(word) => assert!(
                    ["G0", "G17", "G21", "G90", "G94", "M0", "M2", "M3"]
                        .contains(&&*format!("{}{}", word.0, word.1)),
                    "{line}"
                ),
            }
        }
        assert_eq!(text.contains("M2"), machine != "grbl-servo", "M2 would drop a servo's pen");
    }
}

#[test]
fn marlin_gets_its_own_dwells_comments_and_feeds() {
    let text = drawing().printed("optimize in.svg --machine marlin -o - --format gcode");
    let lines: Vec<_> = text.lines().collect();
    assert!(text.is_ascii() && !text.contains(['(', ')']) && text.contains("\nG4 P50\n"));
    for (i, line) in lines.iter().enumerate() {
        assert!(line.len() < 96 && line.starts_with(['G', 'M', ';']) && !line.starts_with("M3"), "{line}");
        assert!(!line.starts_with("M280") || lines[i - 1] == "M400");
        assert!(!line.starts_with("G0") || line.ends_with(" F6000"), "{line}");
    }
}

#[test]
fn an_edited_profile_sets_the_axes_the_commands_and_the_estimate() {
    let folder = drawing();
    let generic_s = folder.report("optimize in.svg -o out.svg")["after"]["plot_s"].as_f64().unwrap();
    let right = ink::of_svg(&folder.text("out.svg"));
    type Place = fn(ink::Xy) -> ink::Xy;
    let places: [(Value, Place); 4] = [
        (json!({"origin": "top-left", "x": "right", "y": "down"}), |[x, y]| [x, y]),
        (json!({"origin": "top-left", "x": "right", "y": "up", "offset_mm": [5, -7]}), |[x, y]| {
            [x + 5.0, -y - 7.0]
        }),
        (json!({"origin": "center", "x": "right", "y": "up"}), |[x, y]| [x - 60.0, 40.0 - y]),
        (json!({"origin": "Bottom-Right", "x": "left", "y": "up"}), |[x, y]| [120.0 - x, 80.0 - y]),
    ];
    for (mut bed, place) in places {
        bed["size_mm"] = json!([130, 90]);
        folder.edit_profile("generic", |profile| {
            (profile["bed"], profile["header"], profile["pen_down"]["dwell_s"]) =
                (bed, json!(["$H ; home, dear!"]), json!(10.05));
        });
        let report = folder.report("optimize in.svg --machine mine.json -o out.gcode");
        assert!(ink::gap(&ink::of_gcode(&folder.text("out.gcode")), &ink::mapped(&right, place)) < 0.002);
        assert!(folder.text("out.gcode").contains("\n$H ; home, dear!\n"));
        assert!((report["after"]["plot_s"].as_f64().unwrap() - generic_s - 40.0).abs() < 0.01);
    }
}

#[test]
fn an_hp_turns_a_portrait_page_without_mirroring_it() {
    let folder = Folder::new();
    folder.run("lsystem --preset plant-a --iterations 2 --machine hp7475a -o out.svg -o out.hpgl");
    let turned = ink::mapped(&ink::of_svg(&folder.text("out.svg")), |[x, y]| [y - 10.5, x - 8.4875]);
    assert!(ink::gap(&ink::of_hpgl(&folder.text("out.hpgl")), &turned) < 0.02);
}

#[test]
fn turning_the_page_is_advised_only_where_it_would_help() {
    let folder = drawing();
    folder.write(
        "tall.svg",
        crate::common::pages::sheet(r#"<path d="M0 0H70V100" stroke="black" fill="none"/>"#),
    );
    let advises = |size_mm: [u32; 2], is_turned: bool| {
        folder.edit_profile("grbl-servo", |profile| {
            profile["bed"]["size_mm"] = size_mm.to_vec().into();
            profile["bed"]["turn_portrait"] = is_turned.into();
        });
        let said =
            folder.output("optimize tall.svg --paper a4 --margin 0 --machine mine.json -o x.gcode").stderr;
        let said = String::from_utf8(said).unwrap();
        assert!(said.contains("leaves the bed of the profile file named `grbl-servo`"), "{said}");
        said.contains("--landscape")
    };
    assert_eq!(
        [advises([300, 220], false), advises([300, 200], true), advises([100, 100], false)],
        [true, false, false]
    );
}

#[test]
fn a_feed_per_minute_in_a_profile_is_warned_of() {
    let folder = drawing();
    folder.edit_profile("grbl-servo", |profile| profile["speeds"]["draw_mm_s"] = 3000.into());
    assert!(
        folder.run("optimize in.svg --machine mine.json -o x.gcode").contains("divide `draw_mm_s` by 60")
    );
}

#[test]
fn a_drawing_that_leaves_the_bed_writes_nothing() {
    let folder = drawing();
    for (machine, output) in [("grbl-servo", "gcode"), ("axidraw", "svg"), ("hp7475a", "hpgl")] {
        folder.fails(
            &format!("optimize in.svg --paper a1 --machine {machine} -o first.png -o out.{output}"),
            1,
            "leaves the bed",
        );
    }
    folder.run("optimize in.svg --paper a0 -o unlimited.gcode");
    folder.fails("optimize in.svg --machine axidraw -o out.gcode", 1, "write a .svg file");
    folder.edit_profile("generic", |profile| profile["pen_change"] = json!([]));
    folder.fails("optimize in.svg --machine mine.json -o out.gcode", 1, "--split-layers");
}

#[test]
fn layers_split_into_files_and_the_outline_never_drops_the_pen() {
    let folder = drawing();
    folder.run("optimize in.svg --split-layers -o art.gcode --save-outline outline.gcode");
    let names = folder.names("");
    assert_eq!((names[0].as_str(), names.len()), ("art-1-Grün-wet.gcode", 4));
    assert_eq!([0, 1].map(|i| ink::of_gcode(&folder.text(&names[i])).len()), [3, 1]);
    let outline = folder.text("outline.gcode");
    let moves: Vec<_> =
        outline.lines().filter(|line| line.contains(" X") || line.starts_with("G1 ")).collect();
    assert_eq!(moves, ["G0 X5 Y5", "G0 X110 Y5", "G0 X110 Y70", "G0 X5 Y70", "G0 X5 Y5", "G0 X0 Y0"]);
}

#[test]
fn a_recipe_carries_a_machines_timing_but_none_of_its_commands() {
    let folder = Folder::new();
    folder.edit_profile("grbl-servo", |profile| profile["header"] = json!(["M999"]));
    folder.run("truchet --columns 4 --machine mine.json -o art.svg");
    assert!(folder.run("render art.svg -o again.svg -o again.gcode").contains("--machine"));
    assert_eq!(folder.text("again.svg"), folder.text("art.svg"));
    assert!(!folder.text("art.svg").contains("M999") && !folder.text("again.gcode").contains("M999"));
}
