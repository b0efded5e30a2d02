use serde_json::{Value, json};

use super::LSystem;
use crate::animation::Animation;
use crate::error::Result;
use crate::generate::tests::scenes;
use crate::generate::{Conditions, GeneratorEntry, Piece};
use crate::geometry::{Point, polyline};
use crate::scene::{Look, Mark, Scene};
use crate::services::Services;

pub(super) fn grown(options: Value, seed: u64) -> Result<Box<dyn Piece>> {
    let entry = GeneratorEntry::of::<LSystem>();
    (entry.grow)(&(entry.embed_data)(options, seed)?, None, &Conditions::a4(seed), Services::NONE)
}

pub(super) fn word(options: Value) -> String {
    let mut text = Vec::new();
    let piece = grown(options.clone(), 1).unwrap_or_else(|error| panic!("{options}: {error}"));
    piece.save("word", &mut text, Services::NONE).unwrap();
    String::from_utf8(text).unwrap().trim_end().into()
}

fn size(options: Value) -> [u64; 2] {
    let facts = grown(options, 1).unwrap().outcome(Services::NONE).unwrap().facts;
    [0, 1].map(|i| facts[i].1.as_u64().unwrap())
}

fn plot(options: Value) -> Scene {
    grown(options, 1).unwrap().still(Look::Plot, Services::NONE).unwrap()
}

fn points(scene: &Scene) -> Vec<Point> {
    let mut points: Vec<Point> = scene.marks.iter().flat_map(|mark| mark.shape.points()).copied().collect();
    points.dedup();
    points
}

/// The corners of a figure, with its start at the origin, y up, and its first stretch of length 1.
fn assert_path(options: Value, expected: &[(f64, f64)]) {
    let points = points(&plot(options.clone()));
    let unit = points[0].distance(points[1]);
    let path: Vec<_> =
        points.iter().map(|&point| (point - points[0]) / unit).map(|to| Point::new(to.x, -to.y)).collect();
    let is_close = |(found, &(x, y)): (&Point, _)| found.distance(Point::new(x, y)) < 1e-6;
    assert!(path.len() == expected.len() && path.iter().zip(expected).all(is_close), "{options}: {path:?}");
}

const KOCH: &str = "F -> F+F-F-F+F";
const SPRIG: [&str; 2] = ["X → F[+X]F[-X]+X", "F → FF"];

#[test]
fn words_are_the_known_ones() {
    assert_eq!(word(json!({"axiom": "A", "rule": ["A → BAB"], "iterations": 2})), "BBABB");
    assert_eq!(word(json!({"axiom": "A", "rule": ["A → BAB"], "iterations": 0})), "A");
    assert_eq!(
        word(json!({"rule": SPRIG, "iterations": 2})),
        "FF[+F[+X]F[-X]+X]FF[-F[+X]F[-X]+X]+F[+X]F[-X]+X"
    );
    let parametric = [
        "A(x,y) : y<=3 -> A(x*2,x+y)",
        "A(x,y) : y>3 -> B(x)A(x/y,0)",
        "B(x) : x<1 -> C",
        "B(x) : x>=1 -> B(x-1)",
    ];
    assert_eq!(word(json!({"axiom": "B(2)A(4,4)", "rule": parametric, "iterations": 4})), "CB(1)A(8,7)");
    assert_eq!(word(json!({"axiom": "A(1)A(1,2)", "rule": ["A(x) -> F(x)"], "iterations": 1})), "F(1)A(1,2)");
    assert_eq!(word(json!({"axiom": "F[FA[F]F]F", "rule": ["A -> +%F"], "iterations": 1})), "F[F+]F");
}

#[test]
fn sizes_are_the_known_ones() {
    for (iterations, symbols) in [(1, 9), (2, 49), (3, 249), (4, 1249), (12, 488_281_249)] {
        assert_eq!(size(json!({"rule": [KOCH], "iterations": iterations}))[0], symbols);
    }
    assert_eq!(size(json!({"rule": ["F → FF+[+F-F-F]-[-F+F+F]"], "iterations": 5})), [88_940, 32_768]);
    for (axiom, rules, iterations, segments) in [
        ("X", &SPRIG[..], 7, 4118),
        ("F-F-F-F", &["F → F-F+F+FF-F-F+F"], 3, 2048),
        ("L", &["L → L+R+", "R → -L-R"], 10, 1024),
        ("F", &["F → F[+F]F[-F]F"], 5, 3125),
        ("F", &["F → F[+F]F[-F]F : 1"], 5, 3125),
        ("X", &["X → F-[[X]+X]+F[+FX]-X", "F → FF"], 5, 1488),
    ] {
        let options = json!({"axiom": axiom, "rule": rules, "iterations": iterations, "draw": "LR"});
        assert_eq!(size(options)[1], segments);
    }
}

#[test]
fn contexts_follow_the_branches() {
    let after = |axiom: &str, rules: &str| {
        word(json!({"grammar": format!("ignore: +\n{rules}"), "axiom": axiom, "iterations": 1}))
    };
    assert_eq!(after("B[+A]A[A]A", "B < A -> B"), "B[+B]B[A]A");
    assert_eq!(after("C[B]A", "B < A -> X"), "C[B]A");
    assert_eq!(after("A[C]B[A]B", "A > B -> X"), "X[C]B[A]B");
    assert_eq!(after("A[B]C", "A > B -> X"), "A[B]C");
    assert_eq!(after("ABA", "A -> P\nB < A -> Q"), "PBQ");
    assert_eq!(
        after("A(1)B(2)C(3)D(4)", "A(a)B(b) < C(c) > D(d) : a < d -> C(a*1000+b*100+c*10+d)"),
        "A(1)B(2)C(1234)D(4)"
    );
}

#[test]
fn weights_are_relative() {
    let word =
        word(json!({"axiom": "X".repeat(4000), "rule": ["X -> A : 3", "X -> B : 1"], "iterations": 1}));
    assert!((2900..3100).contains(&word.matches('A').count()) && !word.contains('X'));
}

#[test]
fn the_turtle_starts_up_and_turns_left() {
    assert_path(json!({"axiom": "F+F(2)"}), &[(0.0, 0.0), (0.0, 1.0), (-2.0, 1.0)]);
    assert_path(
        json!({"axiom": "F+G|f(3)F", "mirror": true}),
        &[(0.0, 0.0), (0.0, 1.0), (1.0, 1.0), (-2.0, 1.0), (-3.0, 1.0)],
    );
    assert_path(json!({"axiom": "F+F", "heading": 0}), &[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0)]);
    assert_path(json!({"axiom": "F+F", "angle": 270}), &[(0.0, 0.0), (0.0, 1.0), (1.0, 1.0)]);
    assert_path(json!({"axiom": "F&F", "view": 90}), &[(0.0, 0.0), (0.0, 1.0), (-1.0, 1.0)]);
    assert_path(json!({"axiom": "F+/(33)$^F(0)&F", "view": 0}), &[(0.0, 0.0), (0.0, 1.0), (-1.0, 1.0)]);
}

#[test]
fn fractint_has_two_headings_that_start_along_x() {
    let entry =
        |angle: u32, axiom: &str| json!({"grammar": format!("A {{\nAngle {angle}\nAxiom {axiom}\n}}")});
    assert_path(entry(4, "F+@q4F!+@i2F"), &[(0.0, 0.0), (1.0, 0.0), (1.0, 2.0), (2.0, 2.0)]);
    assert_path(entry(4, "+D\\90D/90M[!@3]D"), &[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (2.0, 1.0), (3.0, 1.0)]);
    assert_path(entry(3, "F|F"), &[(0.0, 0.0), (1.0, 0.0), (0.5, 0.75_f64.sqrt())]);
}

#[test]
fn koch_polygons_close() {
    for (axiom, angle) in [("F+F+F+F", 90), ("F+F+F+F+F", 72), ("F+F+F+F+F+F", 60)] {
        assert!(polyline::is_closed(&points(&plot(
            json!({"axiom": axiom, "rule": [KOCH], "angle": angle, "iterations": 3})
        ))));
    }
}

#[test]
fn a_long_word_is_thinned_to_the_same_figure() {
    // A curve of this family passes through every corner of the ones before it.
    for (rule, angle, few, many) in [(KOCH, 90, 3, 12), ("F -> F+F--F+F", 60, 3, 11)] {
        let [coarse, fine] =
            [few, many].map(|n| points(&plot(json!({"rule": [rule], "angle": angle, "iterations": n}))));
        let stray = |corner: &Point| {
            fine.iter().map(|point| point.distance(*corner + (fine[0] - coarse[0]))).fold(f64::MAX, f64::min)
        };
        let worst = coarse.iter().step_by(5).map(stray).fold(0.0, f64::max);
        assert!(worst < 0.15 && fine.len() < 1_000_000, "{rule}: {worst} mm, {} points", fine.len());
    }
}

#[test]
fn the_impossible_is_refused_with_the_most_that_works() {
    for (rule, most) in
        [(KOCH, 12), ("F -> F[+F(1,1)]F", 17), ("F < F -> FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF", 4)]
    {
        let options = |iterations| json!({"axiom": "FF", "rule": [rule], "iterations": iterations});
        let refusal = grown(options(80), 1).err().unwrap().to_string();
        let named: u32 = refusal.rsplit(' ').next().unwrap().parse().unwrap();
        assert!(named <= most && named + 1 >= most, "{refusal}");
        assert!(grown(options(named), 1).is_ok() && grown(options(named + 1), 1).is_err());
    }
}

#[test]
fn a_grammar_that_draws_nothing_suggests_draw() {
    let piece = grown(json!({"rule": ["A -> B-A-B", "B -> A+B+A"]}), 1).unwrap();
    assert!(piece.still(Look::Plot, Services::NONE).unwrap_err().to_string().contains("--draw AB"));
}

#[test]
fn invented_rules_are_stored_with_their_seed() {
    let embed_data = GeneratorEntry::of::<LSystem>().embed_data;
    let mut stored = embed_data(json!({"random_rules": true}), 5).unwrap();
    assert_ne!(stored["supplied"]["grammar"], embed_data(stored.clone(), 6).unwrap()["supplied"]["grammar"]);
    stored["supplied"]["grammar"] = "axiom: FFF".into();
    assert_eq!(embed_data(stored.clone(), 5).unwrap(), stored);
    for seed in 0..40 {
        let outcome = grown(json!({"random_rules": true}), seed).unwrap().outcome(Services::NONE).unwrap();
        assert!((1000..100_000).contains(&outcome.facts[1].1.as_u64().unwrap()) && outcome.notes.len() > 3);
    }
}

#[test]
fn growth_adds_ink_steadily_and_ends_at_the_still() {
    let piece = grown(json!({"rule": SPRIG, "iterations": 5}), 1).unwrap();
    let scenes = scenes(&*piece, Look::Plot, &[Animation::Growth], 200);
    let length = |mark: &Mark| polyline::length(&mark.shape.points().copied().collect::<Vec<_>>());
    let ink = |scene: &Scene| scene.marks.iter().map(length).sum::<f64>();
    let inks: Vec<f64> = scenes.iter().map(ink).collect();
    assert!(inks.windows(2).all(|pair| (-1e-6..inks[199] * 0.02).contains(&(pair[1] - pair[0]))));
    assert!(inks[0] < inks[199] * 0.01);
    assert!((inks[199] / ink(&piece.still(Look::Plot, Services::NONE).unwrap()) - 1.0).abs() < 0.02);
}
