//! Styles, profiles and grammars open whole.

use super::fixture;
use crate::input::json;
use crate::machine::Machine;
use crate::recipe::Recipe;
use crate::style::Style;

#[test]
fn a_version_1_grammar_gives_the_scene_of_the_recipe_that_was_saved_with_it() {
    let saved = Recipe::from_bytes(fixture("recipes/lsystem.json").as_bytes()).unwrap();
    let short = Recipe::from_bytes(br#"{"version": 1, "generator": {"lsystem": {}}}"#).unwrap();
    let from_file = short.with("grammar", &fixture("grammar.txt")).unwrap();
    assert!(from_file.scene().unwrap() == saved.scene().unwrap());
}

#[test]
fn a_version_1_style_and_profile_open_whole() {
    let style = Style::from_json(&fixture("style.json")).unwrap();
    let fill = serde_json::json!({
        "ramp": ["#f4efe2", "#4c7a3a"], "edge": "#5b3a21", "pens": ["sepia", "moss"], "fills": "crosshatch",
        "outlined": false, "cover": [0.1, 0.5], "hatch_angle": 30.0, "wide": "outline", "hides": true
    });
    assert_eq!(json::to_value(&style)["roles"]["fill"], fill);
    assert_eq!(Recipe::from_bytes(fixture("recipes/truchet.json").as_bytes()).unwrap().settings.style, style);

    let (machine, mut gcode) = (Machine::from_json(&fixture("machine.json")).unwrap(), Vec::new());
    let stem = [("axiom", "F"), ("iterations", "0"), ("taper", "false"), ("technique", "outline")];
    let recipe = stem
        .iter()
        .fold(Recipe::new("lsystem").unwrap(), |recipe, (name, value)| recipe.with(name, value).unwrap());
    recipe
        .render("gcode", &crate::Machine::from_json(&fixture("machine.json")).unwrap(), &mut gcode)
        .unwrap();
    let gcode = String::from_utf8(gcode).unwrap();
    let commands: Vec<&str> = gcode.lines().filter(|line| !line.starts_with('(')).collect();
    // The stem runs up the middle of A4, which lies turned, 10 mm right of the origin and 5 mm below it.
    let right =
        "G21|G90|G17|G94|$H|M5|G4 P0.2|G0 X25 Y-110|M3 S700|G4 P0.25|G1 X292 Y-110 F2400|M5|G4 P0.2|G0 X0 Y0";
    assert_eq!((commands.join("|").as_str(), machine.timing().lift_s), (right, 0.47));
}
