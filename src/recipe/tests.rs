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
    ("lsystem", [0, 0, 0]),
    ("tree", [0, 0, 0]),
    ("forest", [0, 0, 0]),
    ("truchet", [0, 0, 0]),
    ("life", [0, 0, 0]),
    ("reaction", [0, 0, 0]),
    ("walkers", [0, 0, 0]),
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
fn a_version_1_grammar_gives_its_scene() {
    let recipe = Recipe::new("lsystem").unwrap().with("grammar", &fixture("grammar.txt")).unwrap();
    assert_eq!(digest(&recipe.scene().unwrap()), DIGESTS[0].1[1]);
}

#[test]
fn a_version_1_style_and_profile_open_whole() {
    let style = Style::from_json(&fixture("style.json")).unwrap();
    let fill = serde_json::json!({
        "ramp": ["#f4efe2", "#4c7a3a"], "edge": "#5b3a21", "pens": ["sepia", "moss"], "fills": "crosshatch",
        "outlined": false, "cover": [0.1, 0.5], "hatch_angle": 30.0, "wide": "outline", "hides": true
    });
    assert_eq!(json::to_value(&style)["roles"]["fill"], fill);
    assert_eq!(Recipe::from_bytes(fixture("recipes/truchet.json").as_bytes()).unwrap().style(), &style);

    let (machine, mut gcode) = (Machine::from_json(&fixture("machine.json")).unwrap(), Vec::new());
    let stem = [("axiom", "F"), ("iterations", "0"), ("taper", "false")];
    let recipe = stem
        .iter()
        .fold(Recipe::new("lsystem").unwrap(), |recipe, (name, value)| recipe.with(name, value).unwrap());
    recipe.render("gcode", &machine, &mut gcode).unwrap();
    let gcode = String::from_utf8(gcode).unwrap();
    let commands: Vec<&str> = gcode.lines().filter(|line| !line.starts_with('(')).collect();
    // The stem runs up the middle of A4, which lies turned, 10 mm right of the origin and 5 mm below it.
    let right =
        "G21|G90|G17|G94|$H|M5|G4 P0.2|G0 X25 Y-110|M3 S700|G4 P0.25|G1 X292 Y-110 F2400|M5|G4 P0.2|G0 X0 Y0";
    assert_eq!((commands.join("|").as_str(), machine.timing().lift_s), (right, 0.47));
}
