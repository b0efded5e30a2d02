//! Checks that smoothed stems stay true to their grammar, and that only plants are smoothed.

use serde_json::{Value, json};

use super::LSystem;
use super::ground::GroundPatch;
use super::stems::{Stem, Stems, can_be_smoothed};
use crate::botany::joints::pose;
use crate::botany::{Habit, Moment, STEPS, Skeleton};
use crate::geometry::{Point, ScaleOffset, Vector, polyline};
use crate::grammar::Word;
use crate::input::json::from_value;
use crate::progress::NoProgress;

fn skeleton(options: Value) -> Skeleton {
    let options: LSystem = from_value(options).unwrap();
    let mut habit = Habit::default();
    let grammar = options.grammar(1, &mut habit).unwrap();
    let word = Word::new(grammar, options.iterations, 1, STEPS, &NoProgress).unwrap();
    Skeleton::new(&word, habit, &NoProgress).unwrap()
}

fn sprig(heading: f64) -> Skeleton {
    skeleton(
        json!({"axiom": "X", "rule": ["X -> F[+X][-X]FX", "F -> FF"], "angle": 25, "iterations": 5, "heading": heading}),
    )
}

fn stems(skeleton: &Skeleton) -> Vec<Stem> {
    let unmoved = ScaleOffset { scale: 1.0, shift: Vector::default() };
    Stems::new(skeleton, false).posed(&pose(skeleton, Moment::still(None), unmoved), 1.0)
}

fn line(stem: &Stem) -> Vec<Point> {
    stem.sections.iter().map(|section| section.at).collect()
}

#[test]
fn stems_keep_their_lengths_and_directions() {
    let sprig = sprig(90.0);
    for (axis, stem) in sprig.axes.iter().zip(stems(&sprig)) {
        let line = line(&stem);
        let given = (sprig.nodes[axis[axis.len() - 1]].at - sprig.nodes[axis[0]].at).flat();
        let drawn = line[line.len() - 1] - line[0];
        assert!((polyline::length(&line) / given.length() - 1.0).abs() < 0.03);
        assert!(given.unit().dot(drawn.unit()) > libm::cos(12_f64.to_radians()));
    }
}

#[test]
fn a_straight_trunk_bows_a_little_and_narrows_all_the_way() {
    let trunk = &stems(&sprig(90.0))[0];
    let bow = line(trunk).iter().map(|point| point.x.abs()).fold(0.0, f64::max);
    assert!((0.01..0.03).contains(&bow), "{bow}");
    assert!(trunk.sections.windows(2).all(|pair| pair[1].width < pair[0].width));
}

#[test]
fn every_branch_starts_on_another() {
    let lines: Vec<Vec<Point>> = stems(&sprig(90.0)).iter().map(line).collect();
    assert!((1..lines.len()).all(|i| lines[..i].iter().any(|earlier| earlier.contains(&lines[i][0]))));
}

#[test]
fn only_an_upright_plant_stands_on_ground() {
    let is_grounded = |heading: f64| GroundPatch::under(&stems(&sprig(heading))).is_some();
    assert_eq!([90.0, 0.0, 270.0].map(is_grounded), [true, false, false]);
}

#[test]
fn geometry_is_left_exact() {
    let koch = json!({"axiom": "F", "rule": ["F -> F+F--F+F"], "angle": 30, "iterations": 3});
    let square_tree =
        json!({"axiom": "X", "rule": ["X -> F[+X][-X]", "F -> FF"], "angle": 90, "iterations": 4});
    assert!(can_be_smoothed(&sprig(90.0)));
    assert!(!can_be_smoothed(&skeleton(koch)) && !can_be_smoothed(&skeleton(square_tree)));
}
