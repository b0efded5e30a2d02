use serde_json::{Value, json};

use super::Walkers;
use super::engraving::{self, flare};
use super::field::cells_entered;
use super::raster::TrailRaster;
use super::swarm::Swarm;
use super::trails::{Trail, TrailSegment, Trails};
use super::world::World;
use crate::generate::Conditions;
use crate::generate::simulation::CellGrid;
use crate::generate::tests::grow;
use crate::geometry::{Point, Rect};
use crate::input::json::from_value;
use crate::scene::{Look, Mark, Paint};
use crate::services::Services;

/// Options for a simple model on a small field, with `changes` applied.
fn simple(changes: Value) -> (Walkers, CellGrid) {
    let mut options = json!({"size": "300x300", "walkers": 10, "start": "circle", "heading": "random", "spread": 0.5,
        "turn_chance": 0.02, "turn_angle": 45, "division_chance": 0.03, "division_angle": 90, "exact_division": true,
        "deposit": 1, "clearance": 0, "curl": 0, "mutation": 0, "outline": "frame", "glow": 0, "plates": 0});
    options.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    let options: Walkers = from_value(options).unwrap();
    let board = CellGrid::new(options.size.unwrap(), Conditions::a4(1).area).unwrap();
    (options, board)
}

fn run(changes: Value) -> Trails {
    let (options, board) = simple(changes);
    Swarm::run(World::new(&options, 1, board, None, None), &|_| unreachable!(), Services::NONE).unwrap()
}

fn crossings(trails: &Trails) -> usize {
    let parts = |a: &TrailSegment, b: &TrailSegment| {
        let sides = [b.from, b.to].map(|point| (a.to - a.from).unit().cross(point - a.from));
        sides[0].min(sides[1]) < -1e-6 && sides[0].max(sides[1]) > 1e-6
    };
    let all = &trails.segments;
    all.iter().enumerate().map(|(i, a)| all[..i].iter().filter(|b| parts(a, b) && parts(b, a)).count()).sum()
}

#[test]
fn the_cells_that_a_line_enters_are_4_connected() {
    let cells: Vec<_> =
        cells_entered(Point::new(0.5, 0.25), Point::new(-1.5, 2.25)).map(|cell| (cell.x, cell.y)).collect();
    assert_eq!(cells, [(-1, 0), (-1, 1), (-2, 1), (-2, 2)]);
}

#[test]
fn every_crack_ends_on_another_or_on_the_border() {
    let curves = json!({"step_size": 0.7, "turn_chance": 0.5, "turn_angle": 5.73, "size": "200x200", "exact_division": false});
    for (changes, side) in
        [(json!({}), 300.0), (json!({"step_size": 4, "division_chance": 0.2}), 300.0), (curves, 200.0)]
    {
        let trails = run(changes);
        let lines = trails.polylines(trails.steps());
        assert!(lines.len() > 30 && trails.alive == 0, "{}", lines.len());
        for Trail { points: line, .. } in &lines {
            let end = line[line.len() - 1];
            let moved = trails.segments.iter().filter(|s| s.from != s.to);
            let touched = moved.filter(|s| end.distance_squared_to_segment(s.from, s.to) < 1e-12);
            let is_inside = Rect::new(0.0, 0.0, side, side).grown(-1e-6).contains(end);
            assert!(touched.count() > 1 || !is_inside, "{end:?}");
        }
    }
}

#[test]
fn walkers_cross_only_where_the_aggregate_is_thin() {
    let diagonals = json!({"start": "center", "heading": "outward", "walkers": 8, "turn_chance": 0, "division_chance": 0.1});
    let trails = run(diagonals);
    assert!(trails.born > 300 && crossings(&trails) == 0, "{} of {}", crossings(&trails), trails.born);
    assert!(crossings(&run(json!({"deposit": 0.4, "size": "100x100"}))) > 500);
}

#[test]
fn a_curving_walker_does_not_die_on_its_own_trail() {
    let trails = run(json!({"step_size": 0.7, "turn_chance": 0.5, "turn_angle": 5.73, "division_chance": 0,
        "walkers": 40, "size": "2000x2000", "steps": 60}));
    assert_eq!((trails.alive, trails.walked[60]), (40, 2400));
}

#[test]
fn children_turn_by_exactly_the_angle_unless_they_mutate() {
    let askew = |mutation: f64| {
        let trails = run(
            json!({"start": "center", "heading": "outward", "walkers": 4, "turn_chance": 0, "mutation": mutation}),
        );
        let deltas = trails.segments.iter().map(|segment| segment.to - segment.from);
        deltas.filter(|delta| delta.length() > 5.0 && delta.x.abs().min(delta.y.abs()) > 1e-6).count()
    };
    assert!(askew(0.0) == 0 && askew(0.1) > 100);
}

#[test]
fn runs_stop_early_and_keep_under_their_population() {
    let finished = run(json!({"division_chance": 0.1}));
    let early = run(json!({"division_chance": 0.1, "coverage": 0.1}));
    assert!(finished.coverage > 0.2 && (0.1..0.105).contains(&early.coverage) && early.alive > 0);
    let capped = run(json!({"division_chance": 0.5, "population": 25}));
    assert_eq!(capped.walked.windows(2).map(|pair| pair[1] - pair[0]).max(), Some(25));
}

#[test]
fn natural_death_is_a_share_of_division() {
    let trails = run(
        json!({"walkers": 2000, "start": "random", "size": "2000x2000", "deposit": 0.01, "steps": 40, "death_chance": 0.8}),
    );
    let (births, deaths) = (trails.born - 2000, trails.born - trails.alive);
    assert!((deaths as f64 / births as f64 - 0.8).abs() < 0.08, "{deaths} of {births}");
}

#[test]
fn noise_makes_the_aggregate_uneven() {
    let unevenness = |noise: f64| {
        let trails =
            run(json!({"deposit": 0.2, "threshold": 0.5, "threshold_noise": noise, "division_chance": 0.1}));
        let mut lengths = [0.0_f64; 25];
        for TrailSegment { from, to, .. } in trails.segments {
            lengths[(from.x / 60.1) as usize + 5 * (from.y / 60.1) as usize] += from.distance(to);
        }
        lengths.iter().copied().fold(0.0, f64::max) / lengths.iter().sum::<f64>()
    };
    assert!(unevenness(1.0) > 1.5 * unevenness(0.0), "{} {}", unevenness(1.0), unevenness(0.0));
}

#[test]
fn the_picture_follows_the_deposit_law_however_it_is_paced() {
    let (options, board) =
        simple(json!({"size": "9x9", "deposit": 0.36, "threshold": 1, "weight": 1, "trunk": 1}));
    let line =
        |from, to, id| TrailSegment { from, to, from_step: 0, to_step: 9, walker: id, parent: id, load: 0.0 };
    let cross = vec![
        line(Point::new(0.0, 4.5), Point::new(9.0, 4.5), 0),
        line(Point::new(4.5, 0.0), Point::new(4.5, 9.0), 1),
    ];
    let trails =
        Trails { segments: cross, walked: vec![0; 10], born: 2, alive: 0, coverage: 0.0 }.with_loads();
    for steps in [&[9][..], &[0, 2, 2, 5, 9]] {
        let mut raster = TrailRaster::new(&options, board, 81.0, &trails).unwrap();
        steps.iter().for_each(|&step| raster.advance(&trails, step));
        let tones = raster.shaded(1, |_| true).field.values;
        for (cell, value) in [(0, 0.0), (4, 0.36), (40, 0.36 + 0.36 * 0.64)] {
            assert!((tones[cell] * tones[cell] - value).abs() < 1e-5, "{cell}");
        }
    }
}

#[test]
fn errors_and_dying_out_are_reported() {
    let grow = |options: Value| grow::<Walkers>(options, Conditions::a4(1));
    assert!(grow(json!({"death_chance": 1})).err().unwrap().to_string().contains("under 1"));
    assert!(grow(json!({"turn_chance": 1.2})).err().unwrap().to_string().contains("range 0 to 1"));
    let smear = grow(json!({"size": "100x100", "weight": 8, "trunk": 16, "deposit": 0.02, "turn_chance": 1}))
        .unwrap();
    assert!(smear.still(Look::Picture, Services::NONE).unwrap_err().to_string().contains("lower --weight"));
    let outcome = grow(json!({"walkers": 1, "division_chance": 0})).unwrap().outcome(Services::NONE).unwrap();
    assert!(outcome.warnings[0].to_string().contains("died out"));
}

#[test]
fn a_trunk_on_the_floor_spreads_along_it() {
    let trunk = [Point::new(100.0, 199.5), Point::new(100.0, 150.0)];
    let bounds = Rect::around(&flare(&trunk, 2.0, 200.0, 0.3).unwrap());
    assert!((bounds.width() - 22.0).abs() < 1e-9 && (bounds.min.y - 191.5).abs() < 1e-9, "{bounds:?}");
    assert_eq!(bounds.max.y, 200.0);
    assert!(flare(&trunk, 2.0, 210.0, 0.3).is_none() && flare(&trunk, 0.6, 200.0, 0.3).is_none());
}

#[test]
fn trails_without_plates_have_two_strengths() {
    let changes = json!({"weight": 0.2, "trunk": 13});
    let (options, board) = simple(changes.clone());
    let trails = run(changes);
    let marks = engraving::trails(&options, &trails.polylines(trails.steps()), board, 0.3);
    let haze = |mark: &Mark| if let Paint::Ink(ink) = mark.paint { ink.haze.to_bits() } else { 0 };
    assert_eq!(marks.iter().map(haze).collect::<std::collections::BTreeSet<_>>().len(), 2);
}
