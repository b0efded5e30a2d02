//! The engine's promises about where strokes go. `tests/suite/shading.rs` measures their ink.

use super::Shading;
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::progress::NoProgress;
use crate::scene::{Flow, Ink, Mark, Page, ShadingHints, StrokeParams, Technique, Width};
use crate::style::Style;

const TECHNIQUES: [Technique; 4] =
    [Technique::Engrave, Technique::Hatch, Technique::Stipple, Technique::Wave];
const PEN_MM: f64 = 0.4;
/// A tone runs from white at 0 to black at 1.
const GREYS: &str = r##"{"version": 1, "paper": "#fff", "pens": [{"name": "black", "color": "#000", "width_mm": 0.4}],
    "roles": {"line": {"ramp": ["#000"], "pens": ["black"]}, "fill": {"ramp": ["#fff", "#000"], "pens": ["black"]}}}"##;

type Strokes = Vec<Vec<Point>>;

fn shaded(technique: Technique, detail: f64, marks: &[Mark]) -> Strokes {
    let style = Style::from_json(GREYS).unwrap();
    let Style { ref pens, paper, .. } = style;
    let shading = Shading { technique, detail, style: &style, pens, paper, keeps_own_pens: false };
    let strokes = shading.strokes(&Vec::from_iter(marks), Page::A4.rect(), &NoProgress).unwrap();
    strokes.into_iter().map(|(_, stroke)| stroke).collect()
}

fn circle(center: Point, radius_mm: f64) -> Vec<Point> {
    let point = |degrees: i32| {
        let (sin, cos) = libm::sincos(f64::from(degrees).to_radians());
        Point::new(center.x + radius_mm * cos, center.y + radius_mm * sin)
    };
    (0..360).map(point).collect()
}

fn disc(center: Point, radius_mm: f64, ink: Ink) -> Mark {
    Mark::cell(vec![circle(center, radius_mm)], FillRule::NonZero, ink)
}

fn grey(tone: f32) -> Ink {
    Ink::new("fill", tone)
}

/// Points along the strokes, no more than a pen apart.
fn samples(strokes: &Strokes) -> impl Iterator<Item = Point> {
    strokes.iter().flat_map(|stroke| stroke.windows(2)).flat_map(|pair| {
        let steps = (pair[0].distance(pair[1]) / PEN_MM) as u32 + 1;
        (0..=steps).map(move |step| pair[0].lerp(pair[1], f64::from(step) / f64::from(steps)))
    })
}

fn length_mm(strokes: &Strokes) -> f64 {
    strokes.iter().map(|stroke| polyline::length(stroke)).sum()
}

fn clearance_mm(point: Point, strokes: &Strokes) -> f64 {
    let to_segment = |pair: &[Point]| point.distance_squared_to_segment(pair[0], pair[1]).sqrt();
    strokes.iter().flat_map(|stroke| stroke.windows(2)).map(to_segment).fold(f64::INFINITY, f64::min)
}

const MIDDLE: Point = Point::new(60.0, 60.0);

#[test]
fn ink_stays_in_its_shape_and_out_of_its_holes_and_of_what_covers_it() {
    let mut faults = Vec::new();
    for technique in TECHNIQUES {
        for tone in [0.3, 0.9] {
            let ring =
                Mark::cell(vec![circle(MIDDLE, 30.0), circle(MIDDLE, 10.0)], FillRule::EvenOdd, grey(tone));
            let covered = [disc(MIDDLE, 30.0, grey(tone)), disc(MIDDLE, 10.0, Ink::PAPER)];
            for marks in [&[ring][..], &covered] {
                let strokes = shaded(technique, 1.0, marks);
                let radii_mm = || samples(&strokes).map(|point| point.distance(MIDDLE));
                let inner_mm = radii_mm().fold(f64::INFINITY, f64::min);
                let outer_mm = radii_mm().fold(0.0, f64::max);
                let is_right =
                    (10.0 - PEN_MM..12.0).contains(&inner_mm) && (28.0..30.0 + PEN_MM).contains(&outer_mm);
                if !is_right {
                    faults.push(format!("{technique:?} at {tone}: from {inner_mm:.2} to {outer_mm:.2} mm"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn links_save_most_of_the_lifts() {
    const RADIUS_MM: f64 = 20.0;
    for technique in [Technique::Engrave, Technique::Hatch] {
        let strokes = shaded(technique, 1.0, &[disc(MIDDLE, RADIUS_MM, grey(0.4))]);
        // No straight line in the disc is longer than its diameter.
        let fewest_lines = length_mm(&strokes) / (2.0 * RADIUS_MM);
        let count = strokes.len() as f64;
        assert!(count < fewest_lines / 2.0, "{technique:?}: {count} strokes for {fewest_lines} lines");
    }
}

#[test]
fn a_change_in_one_place_moves_no_ink_elsewhere() {
    let ground = disc(MIDDLE, 30.0, grey(0.4));
    let spot = Point::new(50.0, 55.0);
    let changes = [
        ("a spot on it", disc(spot, 5.0, grey(0.8))),
        ("a hole in it", disc(spot, 5.0, Ink::PAPER)),
        ("a shape beside it", disc(Point::new(13.3, 11.7), 5.0, grey(0.8))),
    ];
    // Links at the rim may pair the same lines in another way.
    let is_elsewhere = |point: &Point| point.distance(spot) > 10.0 && point.distance(MIDDLE) < 27.0;
    let mut faults = Vec::new();
    for technique in TECHNIQUES {
        let before = shaded(technique, 1.0, std::slice::from_ref(&ground));
        for (what, change) in &changes {
            let after = shaded(technique, 1.0, &[ground.clone(), change.clone()]);
            assert_ne!(before, after);
            let stray_mm = |from: &Strokes, to: &Strokes| {
                let points = samples(from).filter(is_elsewhere).step_by(11);
                points.map(|point| clearance_mm(point, to)).fold(0.0, f64::max)
            };
            let moved_mm = stray_mm(&before, &after).max(stray_mm(&after, &before));
            if moved_mm > PEN_MM / 8.0 {
                faults.push(format!("{technique:?}, with {what}: ink moved by {moved_mm:.2} mm"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_short_wide_line_is_never_dropped() {
    let ends = [MIDDLE, Point::new(MIDDLE.x + 0.8, MIDDLE.y)];
    let line = Mark::line(ends.to_vec(), Width::Even(2.0 * PEN_MM), Ink::new("line", 0.0));
    for detail in [0.6, 1.0] {
        let strokes = shaded(Technique::Engrave, detail, std::slice::from_ref(&line));
        assert_eq!(strokes.len(), 1, "at detail {detail}");
        assert!(ends.iter().all(|&end| clearance_mm(end, &strokes) < PEN_MM / 2.0));
    }
}

#[test]
fn no_paper_shows_between_the_passes_of_a_line() {
    for tenths in 10..60 {
        let width = Width::Even(f64::from(tenths) / 10.0 * PEN_MM);
        let line =
            Mark::line(vec![Point::new(40.0, 60.0), Point::new(80.0, 60.0)], width, Ink::new("line", 0.0));
        let mut heights: Vec<f64> =
            shaded(Technique::Engrave, 1.0, &[line]).concat().iter().map(|point| point.y).collect();
        heights.sort_by(f64::total_cmp);
        assert!(heights.windows(2).all(|pair| pair[1] - pair[0] < PEN_MM), "at {tenths} tenths of a pen");
    }
}

fn in_rings(tone: f32) -> Ink {
    Ink { hints: ShadingHints::new(&StrokeParams::FLAT, Flow::Rings), ..grey(tone) }
}

#[test]
fn solid_rings_leave_no_gap_down_the_middle() {
    for tenths in 30..50 {
        let bar = Rect::new(50.0, 50.0, 20.0, f64::from(tenths) / 10.0 * PEN_MM);
        let cell = Mark::cell(vec![bar.corners().to_vec()], FillRule::NonZero, in_rings(1.0));
        let gap_mm =
            clearance_mm(Point::new(55.6, bar.center().y), &shaded(Technique::Engrave, 1.0, &[cell]));
        assert!(gap_mm < 0.53 * PEN_MM, "{gap_mm} mm at {tenths} tenths of a pen");
    }
}

#[test]
fn a_small_cell_is_a_solid_dot_that_grows_with_its_tone() {
    let radii_mm = [0.2, 0.4, 0.6, 0.8, 1.0].map(|tone| {
        let strokes = shaded(Technique::Engrave, 1.0, &[disc(MIDDLE, 2.0, in_rings(tone))]);
        assert!(clearance_mm(MIDDLE, &strokes) < PEN_MM / 2.0, "a hole at {tone}");
        samples(&strokes).map(|point| point.distance(MIDDLE)).fold(0.0, f64::max) + PEN_MM / 2.0
    });
    assert!(radii_mm.is_sorted_by(|a, b| a < b) && (radii_mm[4] - 2.0).abs() < 0.05, "{radii_mm:?}");
}

#[test]
fn less_detail_takes_less_ink() {
    for technique in TECHNIQUES {
        let lengths_mm = [0.0, 0.3, 0.6, 1.0]
            .map(|detail| length_mm(&shaded(technique, detail, &[disc(MIDDLE, 20.0, grey(0.7))])));
        assert!(lengths_mm.is_sorted_by(|a, b| a < b), "{technique:?}: {lengths_mm:?}");
    }
}

#[test]
fn nothing_and_next_to_nothing_are_shaded_without_fault() {
    let cell = |ring: Vec<Point>| Mark::cell(vec![ring], FillRule::NonZero, grey(1.0));
    for technique in TECHNIQUES {
        assert!(shaded(technique, 1.0, &[]).is_empty());
        assert!(shaded(technique, 1.0, &[disc(Point::new(-100.0, -100.0), 20.0, grey(1.0))]).is_empty());
        for ring in [vec![], vec![MIDDLE], vec![MIDDLE; 3], circle(MIDDLE, 0.001)] {
            let strokes = shaded(technique, 1.0, &[cell(ring)]);
            assert!(samples(&strokes).all(|point| point.distance(MIDDLE) < PEN_MM), "{technique:?}");
        }
    }
}
