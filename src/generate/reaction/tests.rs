use serde_json::{Value, json};

use super::Reaction;
use super::engine::Chemicals;
use super::state::ReactionState;
use crate::error::Result;
use crate::generate::lattice::assert_same_everywhere;
use crate::generate::simulation::{CellGrid, Simulation};
use crate::generate::tests::grow;
use crate::generate::{Conditions, PieceReport};
use crate::input::json::from_value;
use crate::progress::NoProgress;
use crate::services::Services;

fn outcome(options: Value) -> Result<PieceReport> {
    grow::<Reaction>(options, Conditions::a4(1))?.outcome(Services::NONE)
}

fn mean_b(options: Value) -> f64 {
    outcome(options).unwrap().facts[1].1.as_f64().unwrap()
}

fn state(options: Value) -> ReactionState {
    let options: Reaction = from_value(options).unwrap();
    let board = CellGrid::new(options.size.unwrap(), Conditions::a4(1).area).unwrap();
    ReactionState::new(&options, 1, board, None, None).unwrap()
}

#[test]
fn the_square_grows_to_its_known_mean() {
    let found = mean_b(json!({"size": "200x150", "steps": 4000, "start": "square", "jitter": 0}));
    assert!((found / 0.0938 - 1.0).abs() < 0.01, "{found}");
}

#[test]
fn steps_follow_the_equations_at_both_kinds_of_edge() {
    for (edges, columns, rows) in [("wrap", 37, 33), ("wall", 37, 33), ("wrap", 16, 2), ("wall", 1, 1)] {
        let mut state = state(
            json!({"size": format!("{columns}x{rows}"), "edges": edges, "start": "noise", "jitter": 0.05}),
        );
        let mut cells: Vec<[f64; 2]> = state.cells().map(|Chemicals { a, b }| [a.into(), b.into()]).collect();
        let inside =
            |at: i32, side: i32| if edges == "wrap" { at.rem_euclid(side) } else { at.clamp(0, side - 1) };
        for _ in 0..9 {
            let next = |i: i32| {
                let weights = (0..9).zip([0.05, 0.2, 0.05, 0.2, -1.0, 0.2, 0.05, 0.2, 0.05]);
                let near = |k: i32| {
                    inside(i / columns + k / 3 - 1, rows) * columns + inside(i % columns + k % 3 - 1, columns)
                };
                let laplacian =
                    |of: usize| weights.clone().map(|(k, w)| w * cells[near(k) as usize][of]).sum::<f64>();
                let [a, b] = cells[i as usize];
                [
                    a + laplacian(0) - a * b * b + 0.055 * (1.0 - a),
                    b + 0.5 * laplacian(1) + a * b * b - 0.117 * b,
                ]
            };
            cells = (0..columns * rows).map(next).collect();
        }
        state.advance(9, true, &NoProgress).unwrap();
        let close = |(Chemicals { a, b }, plain): (Chemicals<f32>, &[f64; 2])| {
            (f64::from(a) - plain[0]).abs() + (f64::from(b) - plain[1]).abs() < 1e-5
        };
        assert!(state.cells().zip(&cells).all(close), "{edges} {columns}x{rows}");
    }
}

#[test]
fn threads_and_vector_units_give_the_same_bits() {
    for (edges, map) in [("wrap", "none"), ("wall", "atlas")] {
        let start = state(json!({"size": "203x331", "start": "noise", "edges": edges, "map": map}));
        assert_same_everywhere(|level| {
            let mut state = start.clone();
            state.lattice.level = level;
            state.advance(90, true, &NoProgress).unwrap();
            state.cells().map(|Chemicals { a, b }| (a.to_bits(), b.to_bits())).collect::<Vec<_>>()
        });
    }
}

#[test]
fn a_map_starves_one_end_and_dead_edges_the_rim() {
    let grown = |options: Value| {
        let mut state = state(options);
        state.advance(1500, true, &NoProgress).unwrap();
        let b: Vec<f32> = state.cells().map(|cell| cell.b).collect();
        b.chunks(60).map(|row| row.iter().sum::<f32>() / 60.0).collect::<Vec<_>>()
    };
    let rows = grown(
        json!({"size": "60x120", "start": "noise", "edges": "wall", "map": "vertical", "kill": 0.058, "kill_to": 0.08}),
    );
    assert!(rows[10] < 1e-4 && rows[110] > 0.1, "{rows:?}");
    let rows = grown(json!({"size": "60x60", "start": "noise", "edges": "dead"}));
    assert!(rows[0] < 0.01 && rows[59] < 0.01 && rows[30] > 0.1, "{rows:?}");
}

#[test]
fn stiff_rates_are_substepped_or_refused() {
    for feed in [0.0, 0.01, 0.04, 0.09, 0.2, 1.0] {
        for kill in [0.0, 0.02, 0.04, 0.05, 0.06, 1.0] {
            for (a, b) in [(1.0, 0.5), (1.0, 0.1), (1.05, 1.0), (0.2, 0.1), (4.0, 2.0)] {
                let options = json!({"size": "40x40", "start": "square", "steps": 150, "feed": feed, "kill": kill,
                    "diffusion_a": a, "diffusion_b": b});
                assert!(outcome(options.clone()).is_ok(), "{options}");
            }
        }
    }
    let error = outcome(json!({"diffusion_a": 3, "substeps": 1})).unwrap_err().to_string();
    assert!(error.contains("unstable") && error.contains("at least 3"), "{error}");
}

#[test]
fn a_pattern_that_dies_out_says_so() {
    for (kill, cause) in [(0.09, "no B is left"), (0.045, "spread evenly")] {
        let warnings = outcome(json!({"size": "50x50", "kill": kill})).unwrap().warnings;
        assert!(warnings[0].to_string().contains(cause), "{warnings:?}");
    }
    assert!(outcome(json!({"size": "90x90"})).unwrap().warnings.is_empty());
}
