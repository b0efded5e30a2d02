//! Each line of `fixtures/pins/*/*.jsonl` is a recipe, and the digests of the art that its release made from it.
//!
//! Most of the recipes are short, as a person would write them, so they pin their version's defaults, species
//! and styles too.

use std::collections::BTreeMap;

use rayon::prelude::*;
use serde::Deserialize;
use serde_json::{Map, Value};

use super::digest::Digest;
use super::fixture;
use crate::animation::Timeline;
use crate::error::Result;
use crate::picture::Picture;
use crate::pipeline::{Job, Source};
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
    /// Options that are then set in this order, as flags would set them. This is how a pin names a preset.
    #[serde(default)]
    with: Map<String, Value>,
    digests: Digests,
}

impl Pin {
    fn open(&self) -> Recipe {
        let text = self.recipe.as_str().map_or_else(|| self.recipe.to_string(), fixture);
        let text = text.replace("$PHOTO", fixture("photo.txt").trim());
        let set = |recipe: Result<Recipe>, (option, value): (&String, &Value)| {
            recipe?.with(option, value.as_str().unwrap())
        };
        let recipe = self.with.iter().fold(Recipe::from_bytes(text.as_bytes()), set);
        recipe.unwrap_or_else(|error| panic!("{}: {error}", self.name))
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

/// Digests of the whole page, after its layout, lettering, parts or sheet.
fn page_digests(recipe: &Recipe) -> Digests {
    let job = Job::new(Source::Recipe(recipe.clone()), Services::NONE).unwrap();
    let picture = job.picture(Look::Picture).unwrap();
    Digests::from([
        ("page".into(), digest(|digest| digest.picture(&picture))),
        ("svg".into(), digest(|digest| digest.text(&unoptimized_svg(recipe)))),
    ])
}

/// Digests of the generator's own scenes, and of their colours and ink.
fn piece_digests(recipe: &Recipe) -> Digests {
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

fn assert_pins_hold(file_stem: &str, digests: fn(&Recipe) -> Digests) {
    let file = fixture(&format!("pins/{file_stem}.jsonl"));
    let pins: Vec<Pin> = file.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(pins.len() > 10);
    let fault = |pin: &Pin| {
        // Saving it again must change nothing either.
        let recipe = pin.open();
        let saved_again = Recipe::from_bytes(recipe.to_json().as_bytes()).unwrap();
        assert_eq!(saved_again.to_json(), recipe.to_json(), "{}", pin.name);
        let found = digests(&saved_again);
        (found != pin.digests)
            .then(|| format!("{file_stem} `{}` gives {}", pin.name, serde_json::json!(found)))
    };
    let faults: Vec<String> = pins.par_iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "released art has changed:\n{}", faults.join("\n"));
}

/// A module for one version of recipes, with a test for each of its files.
macro_rules! pins {
    ($version:ident, pieces: [$($piece:ident),*], pages: [$($page:ident),*]) => {
        mod $version {
            $(pins!(@test $version, $piece, piece_digests);)*
            $(pins!(@test $version, $page, page_digests);)*
        }
    };
    (@test $version:ident, $file:ident, $digests:ident) => {
        #[test]
        fn $file() {
            super::assert_pins_hold(concat!(stringify!($version), "/", stringify!($file)), super::$digests);
        }
    };
}

pins!(v1, pieces: [lsystem, tree, forest, truchet, life, reaction, walkers], pages: []);
pins!(v2, pieces: [lsystem, tree, forest, truchet, life, reaction, walkers, photo, shading], pages: [layout]);
