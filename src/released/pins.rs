//! Each line of `fixtures/pins/*.jsonl` is a recipe, and the digests of the art that its release made from it.
//!
//! Most of the recipes are short, as a person would write them, so they pin their version's defaults, species
//! and styles too.

use std::collections::BTreeMap;

use rayon::prelude::*;
use serde::Deserialize;
use serde_json::Value;

use super::digest::Digest;
use super::fixture;
use crate::animation::Timeline;
use crate::picture::Picture;
use crate::progress::NoProgress;
use crate::recipe::Recipe;
use crate::scene::Look;
use crate::services::Services;

/// Few, and not a divisor of the seasons, so that the frames fall between them.
const FRAMES: usize = 5;

type Digests = BTreeMap<String, String>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Pin {
    name: String,
    /// A recipe, or the name of the fixture that holds it. `$PHOTO` stands for the one in `photo.txt`.
    recipe: Value,
    digests: Digests,
}

impl Pin {
    fn open(&self) -> Recipe {
        let text = self.recipe.as_str().map_or_else(|| self.recipe.to_string(), fixture);
        let text = text.replace("$PHOTO", fixture("photo.txt").trim());
        Recipe::from_bytes(text.as_bytes()).unwrap_or_else(|error| panic!("{}: {error}", self.name))
    }
}

fn digest(fill: impl FnOnce(&mut Digest)) -> String {
    let mut digest = Digest::default();
    fill(&mut digest);
    digest.hex()
}

/// Its SVG without the embedded recipe, and before the optimiser, which is free to get better.
fn unoptimized_svg(recipe: &Recipe) -> String {
    let mut svg = Vec::new();
    recipe.with("effort", "none").unwrap().render("svg", &Default::default(), &mut svg).unwrap();
    let svg = String::from_utf8(svg).unwrap();
    svg.split_once("</metadata>").unwrap().1.to_owned()
}

fn digests(recipe: &Recipe) -> Digests {
    let piece = recipe.grow(1.0, Services::NONE).unwrap();
    let picture = piece.still(Look::Picture, Services::NONE).unwrap();
    let plot = piece.still(Look::Plot, Services::NONE).unwrap();
    let mut digests = Digests::new();
    digests.insert("picture".into(), digest(|digest| digest.scene(&picture)));
    digests.insert("plot".into(), digest(|digest| digest.scene(&plot)));
    let colored = Picture::of_scene(picture, &recipe.settings.style);
    digests.insert("colors".into(), digest(|digest| digest.picture(&colored)));
    digests.insert("svg".into(), digest(|digest| digest.text(&unoptimized_svg(recipe))));

    let kinds = &recipe.settings.motion.animate;
    if !kinds.is_empty() {
        let frames = digest(|digest| {
            digest.text(&piece.natural_frames(kinds).to_string());
            for look in [Look::Picture, Look::Plot] {
                for frame in piece.frames(look, Timeline { kinds, frames: FRAMES }, &NoProgress).unwrap() {
                    digest.scene(&frame.unwrap()().unwrap());
                }
            }
        });
        digests.insert("frames".into(), frames);
    }
    digests
}

fn assert_pins_hold(generator: &str) {
    let file = fixture(&format!("pins/{generator}.jsonl"));
    let pins: Vec<Pin> = file.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(pins.len() > 10);
    let fault = |pin: &Pin| {
        // Saving it again must change nothing either.
        let recipe = pin.open();
        let saved_again = Recipe::from_bytes(recipe.to_json().as_bytes()).unwrap();
        assert_eq!(saved_again.to_json(), recipe.to_json(), "{}", pin.name);
        let found = digests(&saved_again);
        (found != pin.digests)
            .then(|| format!("{generator} `{}` gives {}", pin.name, serde_json::json!(found)))
    };
    let faults: Vec<String> = pins.par_iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "released art has changed:\n{}", faults.join("\n"));
}

#[test]
fn l_systems() {
    assert_pins_hold("lsystem");
}

#[test]
fn trees() {
    assert_pins_hold("tree");
}

#[test]
fn forests() {
    assert_pins_hold("forest");
}

#[test]
fn truchet_tiles() {
    assert_pins_hold("truchet");
}

#[test]
fn life() {
    assert_pins_hold("life");
}

#[test]
fn reactions() {
    assert_pins_hold("reaction");
}

#[test]
fn walkers() {
    assert_pins_hold("walkers");
}

#[test]
fn photographs() {
    assert_pins_hold("photo");
}

#[test]
fn shading() {
    assert_pins_hold("shading");
}
