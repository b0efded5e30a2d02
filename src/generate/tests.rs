//! One table of checks for every generator and every preset.

use rayon::prelude::*;

use super::{Entry, GENERATORS};
use crate::animation::Timeline;
use crate::geometry::Rect;
use crate::progress::Unwatched;
use crate::recipe::{Recipe, presets};
use crate::scene::{Look, Scene};

/// The generators that need no photograph.
fn generators() -> Vec<&'static Entry> {
    GENERATORS.iter().filter(|entry| !entry.is_a_photo).collect()
}

fn still(recipe: &Recipe, look: Look) -> Scene {
    recipe.grow(1.0, &Unwatched).unwrap().still(look, &Unwatched).unwrap()
}

fn assert_well_drawn(scene: &Scene, name: &str) {
    assert!(scene.marks.iter().all(|mark| mark.shape.is_sound()), "{name} is not finite");
    assert!(
        scene.page.rect().encloses(scene.bounds()),
        "{name} is empty or off the page: {:?}",
        scene.bounds()
    );
}

#[test]
fn every_preset_is_finite_fills_its_page_and_survives_its_recipe() {
    let all = generators()
        .into_iter()
        .flat_map(|entry| presets(entry).into_iter().map(|(preset, _)| (entry.name, preset)));
    all.collect::<Vec<_>>().par_iter().for_each(|(generator, preset)| {
        let recipe = Recipe::new(generator).unwrap().with("preset", preset).unwrap();
        assert_eq!(
            Recipe::from_bytes(recipe.to_json().as_bytes()).unwrap().to_json(),
            recipe.to_json(),
            "{preset}"
        );
        let (piece, frame) = (recipe.grow(1.0, &Unwatched).unwrap(), recipe.settings.page.area().unwrap());
        for look in [Look::Picture, Look::Plot] {
            let scene = piece.still(look, &Unwatched).unwrap();
            assert_well_drawn(&scene, preset);
            let share = |side: fn(Rect) -> f64| side(scene.bounds()) / side(frame);
            assert!(share(Rect::width).max(share(Rect::height)) > 0.6, "{preset} is small");
        }
        assert_eq!(piece.outcome(&Unwatched).unwrap().warnings, [], "{preset}");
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
        let piece = recipe.with("steps", "40").unwrap_or(recipe).grow(1.0, &Unwatched).unwrap();
        for (kinds, frames) in entry.animations.chunks(1).flat_map(|kinds| [(kinds, 1), (kinds, 3)]) {
            let all = piece.frames(Look::Picture, Timeline { kinds, frames }, &Unwatched).unwrap();
            let scenes: Vec<Scene> = all.map(|frame| frame.unwrap()().unwrap()).collect();
            assert_eq!(scenes.len(), frames, "{} {kinds:?}", entry.name);
            assert_well_drawn(&scenes[frames - 1], entry.name);
        }
    });
}
