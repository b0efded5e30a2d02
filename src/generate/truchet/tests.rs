use std::f64::consts::PI;

use serde_json::{Value, json};

use super::Truchet;
use crate::animation::Animation;
use crate::generate::tests::{grow, scenes};
use crate::generate::{ArtRules, Conditions};
use crate::geometry::{Point, polyline};
use crate::scene::{Look, Scene, Shape, Technique};
use crate::services::Services;

const SETS: [&str; 5] = ["arcs", "diagonal", "triangles", "hex", "multiscale"];

fn plot(options: Value) -> (Scene, f64) {
    let piece = grow::<Truchet>(options, Conditions::a4(3)).unwrap();
    let side_mm = piece.outcome(Services::NONE).unwrap().facts[3].1.as_f64().unwrap();
    (piece.still(Look::Plot, Services::NONE).unwrap(), side_mm)
}

fn lines(scene: &Scene) -> Vec<&[Point]> {
    let shapes = scene.marks.iter().map(|mark| &mark.shape);
    shapes
        .filter_map(|shape| if let Shape::Line { points, .. } = shape { Some(&points[..]) } else { None })
        .collect()
}

fn open_paths(scene: &Scene) -> usize {
    lines(scene).iter().filter(|line| !polyline::is_closed(line)).count()
}

/// The fraction of the drawing's bounding box that its first filled mark covers.
fn dark_fraction(scene: &Scene) -> f64 {
    let Shape::Cell { rings, .. } = &scene.marks[0].shape else { panic!("no region") };
    let bounds = scene.bounds();
    let is_dark = |i: &u32| {
        let x = bounds.min.x + bounds.width() * (f64::from(*i) * 0.754_877_666).fract();
        let y = bounds.min.y + bounds.height() * (f64::from(*i) * 0.569_840_291).fract();
        let crosses =
            |(a, b): &(Point, Point)| (a.y > y) != (b.y > y) && a.lerp(*b, (y - a.y) / (b.y - a.y)).x > x;
        rings.iter().flat_map(|ring| polyline::sides(ring)).filter(crosses).count() % 2 == 1
    };
    (1..=2000).filter(is_dark).count() as f64 / 2000.0
}

#[test]
fn arcs_have_their_known_paths_and_length() {
    for (columns, rows, count) in [(1, 1, 1), (12, 7, 1), (9, 30, 1), (6, 5, 4)] {
        let (scene, side_mm) = plot(json!({"columns": columns, "rows": rows, "lines": count}));
        assert_eq!(open_paths(&scene), (columns + rows) * count);
        let length: f64 = lines(&scene).iter().map(|line| polyline::length(line)).sum();
        let expected = (columns * rows * count) as f64 * PI * side_mm / 2.0;
        assert!((length / expected - 1.0).abs() < 1e-3, "{length} against {expected}");
    }
}

#[test]
fn hexagons_and_diagonal_bands_end_only_at_the_border() {
    // Rows of 4, 3 and 4 hexagons have 66 sides, of which 20 pairs are shared.
    assert_eq!(open_paths(&plot(json!({"tiles": "hex", "columns": 4, "rows": 3, "weave": 0.6})).0), 13);
    let chevrons = json!({"tiles": "diagonal", "columns": 6, "rows": 5, "lines": 6, "tint": "band"});
    assert_eq!(open_paths(&plot(chevrons).0), 3 * (6 + 5));
}

fn engraved(options: Value) -> Scene {
    let conditions = Conditions { technique: Technique::Engrave, art: ArtRules::V2, ..Conditions::a4(3) };
    grow::<Truchet>(options, conditions).unwrap().still(Look::Plot, Services::NONE).unwrap()
}

#[test]
fn shaded_bands_close_at_the_border_and_pass_each_other_unclipped() {
    // Without weaving no band crosses another, though at this width they all but touch.
    let scene = engraved(json!({"tiles": "hex", "columns": 8, "lines": 6, "band": 0.72, "weight": 0.72}));
    assert_eq!(open_paths(&scene), 0);
    assert!(Conditions::a4(3).area.grown(1e-6).encloses(scene.bounds()));
}

#[test]
fn woven_bands_leave_no_slivers() {
    let scene = engraved(json!({"tiles": "hex", "columns": 8, "lines": 6, "band": 0.72, "weave": 0.85}));
    // The lines are about 1.5 mm apart.
    assert!(open_paths(&scene) > 100 && lines(&scene).iter().all(|line| polyline::length(line) > 2.5));
}

#[test]
fn multiscale_boundaries_all_close_and_never_kink() {
    for (levels, count) in [(1, 1), (2, 1), (5, 1), (3, 3)] {
        let options = json!({"tiles": "multiscale", "columns": 3, "levels": levels, "lines": count, "band": 0.3, "variety": 0.7});
        let scene = plot(options).0;
        assert_eq!(open_paths(&scene), 0);
        let mut corners = lines(&scene).into_iter().flat_map(|line| line.windows(3));
        assert!(corners.all(|p| (p[1] - p[0]).unit().dot((p[2] - p[1]).unit()) > 0.7));
    }
}

#[test]
fn regions_cover_what_the_odds_say() {
    let dark = |options: Value| dark_fraction(&plot(options).0);
    assert!((dark(json!({"tiles": "triangles", "columns": 8})) - 0.5).abs() < 0.02);
    let islands = |bias: f64| dark(json!({"columns": 8, "filled": true, "grain": "islands", "bias": bias}));
    assert!((islands(0.0) - PI / 8.0).abs() < 0.02 && (islands(1.0) - (1.0 - PI / 8.0)).abs() < 0.02);
}

#[test]
fn steering_gathers_like_tiles() {
    let loops = |steer: f64| {
        let scene = plot(json!({"columns": 30, "steer": steer})).0;
        lines(&scene).len() - open_paths(&scene)
    };
    assert!(loops(3.0) * 3 < loops(0.0));
}

#[test]
fn tiles_turn_inside_the_area_and_come_back() {
    for tiles in SETS {
        let options = json!({"tiles": tiles, "columns": 4, "turning": 1, "tint": "even"});
        let piece = grow::<Truchet>(options, Conditions::a4(3)).unwrap();
        let scenes = scenes(&*piece, Look::Picture, &[Animation::Steps], 50);
        assert_eq!(scenes[0], piece.still(Look::Picture, Services::NONE).unwrap(), "{tiles}");
        assert_eq!(scenes[49], scenes[0], "{tiles}");
        assert!(scenes[10] != scenes[0] && scenes[25] != scenes[0], "{tiles}");
        let area = Conditions::a4(3).area.grown(1e-6);
        assert!(scenes.iter().all(|scene| area.encloses(scene.bounds())), "{tiles}");
    }
}

#[test]
fn too_many_tiles_are_refused() {
    for options in
        [json!({"columns": 5000}), json!({"tiles": "multiscale", "columns": 99, "levels": 7, "split": 1})]
    {
        let error = grow::<Truchet>(options, Conditions::a4(1)).err().unwrap();
        assert!(error.to_string().contains("1,000,000 tiles"), "{error}");
    }
}
