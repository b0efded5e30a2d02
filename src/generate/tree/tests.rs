use serde_json::{Value, json};

use super::Tree;
use crate::animation::Animation;
use crate::botany::species;
use crate::generate::tests::scenes;
use crate::generate::{Conditions, GeneratorEntry, Piece};
use crate::geometry::{Rect, polyline};
use crate::scene::{Look, Mark, Paint, Scene, Shape};
use crate::services::Services;

fn grown(entry: &GeneratorEntry, options: Value) -> Box<dyn Piece> {
    (entry.grow)(&(entry.embed_data)(options, 1).unwrap(), None, &Conditions::a4(1), Services::NONE).unwrap()
}

fn tree(mut options: Value) -> Box<dyn Piece> {
    options["scenery"] = "none".into();
    grown(&GeneratorEntry::of::<Tree>(), options)
}

fn picture(options: Value) -> Scene {
    tree(options).still(Look::Picture, Services::NONE).unwrap()
}

fn marks<'a>(scene: &'a Scene, role: &'a str) -> impl Iterator<Item = &'a Mark> {
    scene.marks.iter().filter(move |mark| matches!(mark.paint, Paint::Ink(ink) if ink.role == role))
}

fn bounds(scene: &Scene, role: &str) -> Rect {
    marks(scene, role).fold(Rect::EMPTY, |bounds, mark| bounds.union(mark.shape.bounds()))
}

/// The change from each frame to the next, and from the last to the first.
fn changes(scenes: &[Scene], change: impl Fn(&Scene, &Scene) -> f64) -> Vec<f64> {
    scenes.iter().zip(scenes.iter().cycle().skip(1)).map(|(a, b)| change(a, b)).collect()
}

#[test]
fn every_species_fills_the_frame_and_stays_in_it() {
    let frame = Conditions::a4(1).area;
    for name in species::names() {
        let scene = picture(json!({"species": name}));
        let bounds = scene.bounds();
        assert!(frame.grown(1e-6).encloses(bounds), "{name}");
        assert!((bounds.width() / frame.width()).max(bounds.height() / frame.height()) > 0.85, "{name}");
        assert!(scene.marks.len() < 30_000, "{name} has {} marks", scene.marks.len());
    }
}

#[test]
fn the_simplest_model_has_three_to_the_n_segments() {
    for (name, iterations) in
        [("simple-oak", 5), ("simple-pine", 6), ("simple-willow", 5), ("simple-bush", 4)]
    {
        let facts = tree(json!({"species": name})).outcome(Services::NONE).unwrap().facts;
        assert_eq!(facts[1], ("segments", json!(3_u64.pow(iterations))));
    }
}

#[test]
fn tropism_turns_each_step_by_angle_times_strength_times_thinness() {
    // Half as wide as the reference and level, so the turn is 90° × 0.2 × 0.5.
    let grammar = "reference width: 0.002\nleaf count: 0\nheading: 0\naxiom: F(1,0.001)F(1,0.001)";
    let scene = picture(json!({"grammar": grammar, "tropism": 0.2}));
    let points: Vec<_> = scene.marks[0].shape.points().collect();
    let chord = *points[points.len() - 1] - *points[0];
    assert!((chord.angle().to_degrees() - 4.5).abs() < 0.01);
}

#[test]
fn seasons_have_their_shares_of_leaves_and_flowers() {
    let all = marks(&picture(json!({"species": "bush", "leaves": 1})), "leaf").count() as f64;
    for (season, leaves, flowers) in [
        ("spring", 0.7, 0.25),
        ("summer", 0.95, 0.02),
        ("autumn", 0.6, 0.0),
        ("winter", 0.05, 0.0),
        ("0.125", 0.825, 0.135),
    ] {
        let scene = picture(json!({"species": "bush", "season": season}));
        let [leaf, flower] = ["leaf", "flower"].map(|role| marks(&scene, role).count() as f64 / all);
        assert!(
            (leaf - leaves).abs() < 0.025 && (flower - flowers).abs() < 0.015,
            "{season}: {leaf}, {flower}"
        );
    }
}

#[test]
fn wind_moves_the_same_marks_a_little_and_closes_its_loop() {
    let piece = tree(json!({"species": "simple-oak"}));
    let scenes = scenes(&*piece, Look::Picture, &[Animation::Wind], 60);
    let moves = changes(&scenes, |a, b| {
        assert!(a.marks.iter().map(|mark| mark.paint).eq(b.marks.iter().map(|mark| mark.paint)));
        let pairs = a.marks.iter().zip(&b.marks).flat_map(|(a, b)| a.shape.points().zip(b.shape.points()));
        pairs.map(|(a, b)| a.distance(*b)).fold(0.0, f64::max)
    });
    let largest = moves[..59].iter().copied().fold(0.0, f64::max);
    assert!((0.2..4.0).contains(&largest) && moves[59] <= largest * 1.001, "{moves:?}");
    let foot = |scene: &Scene| bounds(scene, "branch").max.y;
    assert!(scenes.iter().all(|scene| (foot(scene) - foot(&scenes[0])).abs() < 0.01));
}

#[test]
fn the_year_turns_without_a_jump_and_its_leaves_fall() {
    let piece = tree(json!({"species": "simple-oak", "season": "spring"}));
    let scenes = scenes(&*piece, Look::Picture, &[Animation::Seasons], 200);
    let area = |scene: &Scene| -> f64 {
        let rings = marks(scene, "leaf").filter_map(|mark| {
            if let Shape::Cell { rings, .. } = &mark.shape { rings.first() } else { None }
        });
        rings.map(|ring| polyline::signed_area(ring).abs()).sum()
    };
    let jump = changes(&scenes, |a, b| (area(a) - area(b)).abs()).into_iter().fold(0.0, f64::max);
    assert!(jump < area(&scenes[50]) * 0.06, "{jump}");
    assert!(area(&scenes[158]) < area(&scenes[50]) * 0.1);
    let lowest =
        |scenes: &[Scene]| scenes.iter().map(|scene| bounds(scene, "leaf").max.y).fold(0.0, f64::max);
    assert!(lowest(&scenes[100..150]) > lowest(&scenes[..50]) + 5.0);
}

#[test]
fn a_recipe_keeps_its_species_until_another_is_named() {
    let embed_data = GeneratorEntry::of::<Tree>().embed_data;
    let mut stored = embed_data(json!({}), 1).unwrap();
    stored["herbarium"]["oak"] = "axiom: FFF".into();
    assert_eq!(embed_data(stored.clone(), 1).unwrap(), stored);
    stored["species"] = "pine".into();
    assert_eq!(
        embed_data(stored, 1).unwrap()["herbarium"],
        json!({"pine": include_str!("../../botany/species/pine.txt")})
    );
}

#[test]
fn a_forest_is_painted_from_the_back_and_has_no_twins() {
    let forest = crate::recipe::generator("forest").unwrap();
    let piece = grown(forest, json!({"trees": 5, "species": ["bush"], "scenery": "none"}));
    let scene = piece.still(Look::Picture, Services::NONE).unwrap();
    let ink = |mark: &Mark| if let Paint::Ink(ink) = mark.paint { Some(ink) } else { None };
    let inks: Vec<_> = scene.marks.iter().filter_map(ink).collect();
    let trees: Vec<_> = inks.chunk_by(|a, b| a.body == b.body).collect();
    assert_eq!(trees.len(), 5);
    assert!(
        trees.windows(2).all(|pair| pair[0][0].haze >= pair[1][0].haze && pair[0].len() != pair[1].len())
    );
    assert!(trees[0][0].haze > trees[4][0].haze + 0.2);
}
