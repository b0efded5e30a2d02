//! The built-in profiles against their makers' figures, stored profiles, and recipes that meet another machine.

#![cfg(feature = "cli")]

use serde_json::{Value, json};

use crate::common::{Folder, ink, repository};

const TWO_PENS: &str = include_str!("../../fixtures/released/profiles/two-pens.svg");
const TILES: &str = "truchet --columns 2 --paper a6 --art-version 1";

fn with_two_pens() -> Folder {
    let folder = Folder::new();
    folder.write("in.svg", TWO_PENS);
    folder
}

fn lift_s(folder: &Folder, machine: &str) -> f64 {
    folder.run(&format!("{TILES} --machine {machine} --save-recipe lift.json"));
    folder.json("lift.json")["timing"]["lift_s"].as_f64().unwrap()
}

#[test]
fn every_name_prints_a_whole_profile_that_says_what_was_checked() {
    let folder = with_two_pens();
    for machine in folder.machines() {
        let name = machine["name"].as_str().unwrap();
        let profile = folder.profile(name);
        assert_eq!((&profile["name"], &profile["about"]), (&machine["name"], &machine["about"]));
        for kind in ["checked", "typical", "setup"] {
            assert!(profile["notes"][kind][0].is_string(), "{name}: {kind}");
        }
        for alias in machine["aliases"].as_array().unwrap() {
            assert_eq!(folder.profile(alias.as_str().unwrap()), profile, "{alias}");
        }
        folder.write("mine.json", profile.to_string());
        let figures = |machine: &str| folder.printed(&format!("stats in.svg --json --machine {machine}"));
        assert_eq!(figures("mine.json"), figures(name));
    }
}

#[test]
fn the_names_that_owners_type_have_the_travel_in_the_makers_driver() {
    let folder = with_two_pens();
    for (name, inches) in [
        ("axidraw-v3", [11.81, 8.58]),
        ("'AxiDraw SE A3'", [16.93, 11.69]),
        ("axidraw-v3-xlx", [23.42, 8.58]),
        ("minikit", [6.3, 4.0]),
        ("axidraw-se-a1", [34.02, 23.39]),
        ("axidraw-se-a2", [23.39, 17.01]),
        ("axidraw-v3-b6", [7.48, 5.51]),
        ("nextdraw-8511", [11.81, 8.58]),
        ("nextdraw-1117", [16.93, 11.69]),
        ("nextdraw-2234", [34.02, 23.39]),
    ] {
        let bed = &folder.profile(name)["bed"]["size_mm"];
        for side in 0..2 {
            assert!((bed[side].as_f64().unwrap() - inches[side] * 25.4).abs() < 0.2, "{name}");
        }
        folder.run(&format!("optimize in.svg --machine {name} -o out.svg"));
    }
    folder.run("optimize in.svg --machine idraw-2.0 -o out.gcode");
    folder.fails("optimize in.svg --machine idraw -o a.gcode", 2, "did you mean `idraw-2`");
}

#[test]
fn an_idraw_gets_swapped_and_negated_axes_z_downwards_and_no_arcs() {
    let folder = Folder::new();
    let said = folder.run(&format!("{TILES} --landscape --machine idraw-2 --arcs -o a.svg -o a.gcode"));
    let text = folder.text("a.gcode");
    let right = ink::mapped(&ink::of_svg(&folder.text("a.svg")), |[x, y]| [-y, -x]);
    assert!(ink::gap(&ink::of_gcode(&text), &right) < 0.002);
    assert!(text.contains("G1 Z5 F5000\nG4 P0.05\nG1 X") && text.contains("G1 Z0.5 F5000\nG4 P0.05\nG0 X"));
    assert!(text.contains(" F2000\n") && !text.contains("\nG2 ") && !text.contains("\nG3 "));
    assert!(said.contains("warning: --arcs has no effect: `idraw-2` takes no arcs"), "{said}");

    folder.run("truchet --columns 2 --paper a4 --margin 1 --machine idraw-2 -o a.gcode");
    folder.fails("truchet --paper a3 --machine idraw-2 -o b.gcode", 1, "X -210.0 to 0.0 and Y -297.0 to 0.0");
    folder.edit_profile("idraw-2", |profile| profile["bed"]["y"] = json!("down"));
    folder.fails("truchet --machine mine.json -o b.gcode", 1, "bed.y: one of `x` and `y`");
}

#[test]
fn a_servo_on_the_z_axis_is_up_for_every_travel_and_for_the_outline() {
    let folder = with_two_pens();
    for machine in ["grbl-pen-servo", "fluidnc"] {
        folder.run(&format!("optimize in.svg --machine {machine} -o a.gcode --save-outline b.gcode"));
        for (name, drawn) in [("a.gcode", 2), ("b.gcode", 0)] {
            let mut z = 0.0;
            let mut moves_on_the_paper = 0;
            for words in folder.text(name).lines().map(ink::gcode_words) {
                z = words.iter().find(|word| word.0 == 'Z').map_or(z, |word| word.1);
                // Grbl_Pen_Servo lifts from Z0.1.
                moves_on_the_paper += usize::from(z < 0.1 && words.iter().any(|word| word.0 == 'X'));
            }
            assert_eq!(moves_on_the_paper, drawn, "{machine} {name}");
        }
    }
}

#[test]
fn a_pen_is_changed_off_the_drawing_and_the_run_says_what_holds_the_motors() {
    let folder = with_two_pens();
    for (machine, advice) in [
        ("generic", Some("$1=255")),
        ("grbl-servo", Some("$1=255")),
        ("grbl-z", Some("$1=255")),
        ("grbl-pen-servo", Some("$1=255")),
        ("idraw-2", Some("$1=255")),
        ("fluidnc", Some("idle_ms: 255")),
        ("marlin", Some("EMERGENCY_PARSER")),
        ("linuxcnc", None),
    ] {
        let line = format!("optimize in.svg --machine {machine} --strict");
        let said = folder.run(&format!("{line} -o a.gcode"));
        let text = folder.text("a.gcode");
        let (before_the_pause, _) = text.split_once("\nM0").unwrap();
        let last_move = before_the_pause.lines().rfind(|line| line.contains(" X")).unwrap();
        assert!(last_move.starts_with("G0 X0 Y0"), "{machine}: {last_move}");
        assert_eq!(before_the_pause.contains("\nM84 S0\n"), machine == "marlin");
        let Some(advice) = advice else { continue };
        assert!(said.contains(advice), "{machine}: {said}");
        assert!(!folder.run(&format!("{line} --layers single -o a.gcode")).contains(advice));
        assert!(!folder.run(&format!("{line} -o a.svg")).contains(advice));
    }
    assert!(folder.run("optimize in.svg --machine grbl-z --save-outline a.gcode").contains("ALARM:2"));
    assert!(
        folder.run("optimize in.svg --machine axidraw -o a.svg").contains("Strictly preserve file order")
    );
}

#[test]
fn in_laser_mode_a_servo_drops_before_its_dwell() {
    let text = with_two_pens().printed("optimize in.svg --machine grbl-servo -o - --format gcode");
    // With $32=1 the output is off unless the last motion word was G1, G2 or G3.
    assert_eq!(text.matches("\nG1 F3000\nM3 S1000\nG4 P0.15\n").count(), 2);
}

#[test]
fn an_hp_is_told_its_paper() {
    let folder = with_two_pens();
    for (machine, size) in [("hp7475a", "PS4;"), ("hp7475a-a3", "PS0;")] {
        let text = folder.printed(&format!("optimize in.svg --machine {machine} -o - --format hpgl"));
        assert!(text.split_once("SP1;").unwrap().0.contains(size), "{machine}");
    }
}

#[test]
fn the_estimate_knows_what_the_firmware_adds() {
    let folder = with_two_pens();
    assert_eq!(lift_s(&folder, "generic"), 0.24);
    assert_eq!(lift_s(&folder, "marlin"), 0.7, "twice SERVO_DELAY, and twice the dwell");
    folder.edit_profile("grbl-servo", |profile| profile["pen_up"]["dwell_s"] = json!(0.101));
    assert_eq!(lift_s(&folder, "mine.json"), 0.3, "GRBL waits 0.15 s");

    // Both belts of a CoreXY move as far as the pen does along an axis, so GRBL plans for a line √2 times as long.
    let seconds = |machine: &str, length: f64| {
        let line = TWO_PENS.replace("M10 20H50", &format!("M0 0H{length}")).replace("M10 30V70", "");
        folder.write("line.svg", line);
        let stats = folder.printed(&format!("stats line.svg --json --machine {machine}"));
        serde_json::from_str::<Value>(&stats).unwrap()["plot_s"].as_f64().unwrap()
    };
    folder.edit_profile("grbl-servo", |profile| profile["corexy"] = json!(true));
    assert!((seconds("mine.json", 40.0) - seconds("grbl-servo", 40.0 * 2.0_f64.sqrt())).abs() < 0.002);
}

#[test]
fn the_profiles_of_the_first_release_give_the_files_that_they_gave() {
    let folder = with_two_pens();
    let stored =
        |name: &str| std::fs::read_to_string(repository("fixtures/released/profiles").join(name)).unwrap();
    let plot = |machine: &str, format: &str| {
        folder.write("old.json", stored(&format!("{machine}.json")));
        folder.printed(&format!(
            "optimize in.svg --effort none --strict --machine old.json -o - --format {format}"
        ))
    };
    for machine in ["grbl-servo", "grbl-z", "marlin"] {
        assert_eq!(plot(machine, "gcode"), stored(&format!("{machine}.gcode")));
    }
    assert!(plot("hp7475a-a3", "hpgl").starts_with("IN;\nVS38.1;\nSP1;\n"));
    assert_eq!(ink::of_svg(&plot("axidraw", "svg")).len(), 2);
    assert_eq!(lift_s(&folder, "old.json"), 0.276);
}

#[test]
fn render_warns_of_another_machine_even_with_the_same_timing() {
    let folder = Folder::new();
    let warning = |made_with: &str, rendered_with: &str| {
        folder.run(&format!("{TILES} {made_with} -o art.svg"));
        folder.run(&format!("render art.svg {rendered_with} -q"))
    };
    let warns = |made_with: &str, rendered_with: &str, wanted: &str| {
        let said = warning(made_with, rendered_with);
        assert!(
            said.starts_with("warning: ") && said.contains(wanted),
            "{made_with}, {rendered_with}: {said}"
        );
    };
    warns(
        "--machine axidraw",
        "--machine axidraw-a3 -o b.svg",
        "for `axidraw`, and is now drawn for `axidraw-a3`",
    );
    assert_eq!(folder.run("render b.svg --machine axidraw-a3 -o c.svg -q"), "");
    warns("--machine grbl-z", "--machine generic -o b.gcode", "for `grbl-z`");
    warns("--machine grbl-z", "--save-outline b.gcode", "give --machine again");
    assert_eq!(warning("--machine axidraw", "--machine axidraw-v3 -o b.svg"), "");
    assert_eq!(warning("--machine axidraw", "-o b.svg"), "");
    assert_eq!(folder.text("b.svg"), folder.text("art.svg"));
    for made_with in ["", "--machine generic"] {
        assert_eq!(warning(made_with, "--machine marlin -o b.gcode"), "");
    }

    // It has the name and the timing of `generic`, and would drive the pen the other way.
    folder.edit_profile("generic", |profile| profile["pen_up"]["commands"] = json!(["G0 Z-2"]));
    warns("--machine mine.json", "-o b.gcode", "for the profile file named `generic`");
    warns("--machine mine.json", "--machine generic -o b.gcode", "and is now drawn for `generic`");
    assert_eq!(warning("--machine mine.json", "--machine mine.json -o b.gcode"), "");
    assert!(!folder.text("art.svg").contains("mine.json"));
    folder.edit_profile("generic", |profile| profile["pen_up"]["commands"] = json!(["G0 Z-3"]));
    folder.fails(
        "render art.svg --machine mine.json --strict -o c.gcode",
        1,
        "another version of the profile",
    );
}

#[test]
fn a_stored_recipe_still_knows_its_machine() {
    let folder = Folder::new();
    folder.write("mine.json", std::fs::read(repository("fixtures/machine.json")).unwrap());
    folder.run(&format!("{TILES} --machine mine.json --save-recipe new.json"));
    let mut recipe = folder.json("new.json");
    assert_eq!(recipe["made_for"], json!({"name": "fixture", "checksum": "0e37c480"}));

    // The first release stored only the timing.
    recipe.as_object_mut().unwrap().remove("made_for");
    recipe["version"] = json!(1);
    folder.write("old.json", recipe.to_string());
    assert_eq!(folder.run("render old.json --machine mine.json -o a.gcode -q"), "");
    for machine in ["", "--machine marlin"] {
        assert!(folder.run(&format!("render old.json {machine} -o a.gcode")).contains("with other speeds"));
    }
}
