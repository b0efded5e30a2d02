//! Files saved by a release open for good, and give the same scenes.
//!
//! The digests here may change only to correct a wrong result. New art needs a new option.

use std::path::Path;

use super::Recipe;
use crate::generate::{GENERATORS, Timeline};
use crate::input::json;
use crate::machine::Machine;
use crate::progress::Unwatched;
use crate::random::identity;
use crate::scene::{Look, Paint, Scene, Shape};
use crate::style::Style;

/// The picture, the plot, and the second of four frames of the natural animation.
const DIGESTS: [(&str, [u64; 3]); 7] = [
    ("lsystem", [0xb4c3646d2788828b, 0x19ca6a24b8f6fb0a, 0x92a50591746b258e]),
    ("tree", [0xe44c8003d138a4c0, 0xb0474ffd28ac24d3, 0xd4563909ff2403f0]),
    ("forest", [0xa459389c532f2fc2, 0x12cd56f30253195e, 0x1e257798a29d854]),
    ("truchet", [0x403869cf20670e9a, 0x93b69be766c25693, 0x2080cb3c8cb67fa5]),
    ("life", [0x94faabbb159d349b, 0x94faabbb159d349b, 0xa1ea03a94961ca2e]),
    ("reaction", [0x8b1e049d9ddec02f, 0x8f8d644211f69bc1, 0x6e16ca67f36faa78]),
    ("walkers", [0x73ad537c0c250b8a, 0x11efffc5530e3734, 0x822b97185b22815]),
];

fn fixture(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(name)).unwrap()
}

/// Of every mark's role, tones and geometry, to four decimals.
fn digest(scene: &Scene) -> u64 {
    let mut digest = 0;
    let mut add = |number: f64| digest = identity(digest, (number * 1e4).round() as i64 as u64);
    for mark in &scene.marks {
        let Paint::Ink(ink) = mark.paint else { panic!("a generator knows no colours") };
        ink.role.bytes().for_each(|byte| add(byte.into()));
        [ink.tone, ink.light, ink.haze].into_iter().for_each(|share| add(share.into()));
        mark.shape.points().flat_map(|point| [point.x, point.y]).for_each(&mut add);
        match &mark.shape {
            Shape::Line { points, width } => (0..points.len()).for_each(|i| add(width.at(i))),
            Shape::Cell { rings, .. } => rings.iter().for_each(|ring| add(ring.len() as f64)),
            Shape::Grid(grid) => {
                grid.tones.iter().copied().map(f64::from).chain([grid.area.width()]).for_each(&mut add)
            }
        }
    }
    digest
}

#[test]
fn version_1_recipes_give_their_scenes() {
    let digests = GENERATORS.iter().map(|entry| {
        let recipe = Recipe::from_bytes(fixture(&format!("recipes/{}.json", entry.name)).as_bytes()).unwrap();
        let piece = recipe.grow(1.0, &Unwatched).unwrap();
        let [picture, plot] = [Look::Picture, Look::Plot].map(|look| piece.still(look, &Unwatched).unwrap());
        let timeline = Timeline { kinds: &entry.animations[..1], frames: 4 };
        let frame =
            piece.frames(Look::Picture, timeline, &Unwatched).unwrap().nth(1).unwrap().unwrap()().unwrap();
        (entry.name, [picture, plot, frame].each_ref().map(digest))
    });
    assert_eq!(digests.collect::<Vec<_>>(), DIGESTS);
}

#[test]
fn a_flag_that_generators_share_is_a_switch_in_all_or_in_none() {
    // `render` has to parse its flags before it knows the generator.
    let fields: Vec<super::Field> = GENERATORS.iter().flat_map(super::Field::of).collect();
    for field in &fields {
        assert!(
            fields.iter().all(|other| other.name != field.name || other.is("boolean") == field.is("boolean")),
            "{}",
            field.name
        );
    }
}

#[test]
fn a_version_1_grammar_gives_its_scene() {
    let recipe = Recipe::new("lsystem").unwrap().with("grammar", &fixture("grammar.txt")).unwrap();
    assert_eq!(digest(&recipe.scene().unwrap().0), DIGESTS[0].1[1]);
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
    let stem = [("axiom", "F"), ("iterations", "0"), ("taper", "false")];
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
