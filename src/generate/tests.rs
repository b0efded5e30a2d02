//! One table of checks for every generator and every preset, and the helpers that their own tests share.

use rayon::prelude::*;
use serde_json::Value;

use super::{Conditions, GENERATORS, Generator, GeneratorEntry, Piece};
use crate::animation::{Animation, Timeline};
use crate::error::Result;
use crate::geometry::Rect;
use crate::progress::NoProgress;
use crate::recipe::{Recipe, presets};
use crate::scene::{Look, Scene};
use crate::services::Services;

pub(super) fn grow<G: Generator>(options: Value, conditions: Conditions) -> Result<Box<dyn Piece>> {
    (GeneratorEntry::of::<G>().grow)(&options, None, &conditions, Services::NONE)
}

/// Every frame of an animation.
pub(super) fn scenes(piece: &dyn Piece, look: Look, kinds: &[Animation], frames: usize) -> Vec<Scene> {
    let all = piece.frames(look, Timeline { kinds, frames }, &NoProgress).unwrap();
    all.map(|frame| frame.unwrap()().unwrap()).collect()
}

/// The generators that need no photograph.
fn generators() -> Vec<&'static GeneratorEntry> {
    GENERATORS.iter().filter(|entry| !entry.is_a_photo).collect()
}

fn still(recipe: &Recipe, look: Look) -> Scene {
    recipe.grow(1.0, Services::NONE).unwrap().still(look, Services::NONE).unwrap()
}

fn assert_well_drawn(scene: &Scene, name: &str) {
    assert!(scene.marks.iter().all(|mark| mark.shape.is_in_range()), "{name} is not finite");
    let bounds = scene.bounds();
    assert!(scene.page.rect().encloses(bounds), "{name} is empty or off the page: {bounds:?}");
}

#[test]
fn every_preset_is_finite_fills_its_page_and_survives_its_recipe() {
    let all = generators()
        .into_iter()
        .flat_map(|entry| presets(entry).into_iter().map(|(preset, _)| (entry.name, preset)));
    all.collect::<Vec<_>>().par_iter().for_each(|(generator, preset)| {
        let recipe = Recipe::new(generator).unwrap().with("preset", preset).unwrap();
        let json = recipe.to_json();
        assert_eq!(Recipe::from_bytes(json.as_bytes()).unwrap().to_json(), json, "{preset}");
        let (piece, frame) =
            (recipe.grow(1.0, Services::NONE).unwrap(), recipe.settings.page.area().unwrap());
        for look in [Look::Picture, Look::Plot] {
            let scene = piece.still(look, Services::NONE).unwrap();
            assert_well_drawn(&scene, preset);
            let share = |side: fn(Rect) -> f64| side(scene.bounds()) / side(frame);
            assert!(share(Rect::width).max(share(Rect::height)) > 0.6, "{preset} is small");
        }
        assert_eq!(piece.outcome(Services::NONE).unwrap().warnings, [], "{preset}");
    });
}

#[test]
fn every_default_is_repeatable_and_follows_its_seed() {
    generators().par_iter().for_each(|entry| {
        let recipe = Recipe::new(entry.name).unwrap();
        let (again, other) =
            (Recipe::from_bytes(recipe.to_json().as_bytes()).unwrap(), recipe.with("seed", "2").unwrap());
        let scene = still(&recipe, Look::Plot);
        assert!(scene == still(&again, Look::Plot) && scene != still(&other, Look::Plot), "{}", entry.name);
    });
}

#[test]
fn every_animation_has_the_frames_that_were_asked_for() {
    generators().par_iter().for_each(|entry| {
        let recipe = Recipe::new(entry.name).unwrap().with("paper", "90x60mm").unwrap();
        let piece = recipe.with("steps", "40").unwrap_or(recipe).grow(1.0, Services::NONE).unwrap();
        for (kinds, frames) in entry.animations.chunks(1).flat_map(|kinds| [(kinds, 1), (kinds, 3)]) {
            let scenes = scenes(&*piece, Look::Picture, kinds, frames);
            assert_eq!(scenes.len(), frames, "{} {kinds:?}", entry.name);
            assert_well_drawn(&scenes[frames - 1], entry.name);
        }
    });
}
