//! Marks for the shading engine: each plate is a filled cell in its own tone, and each trail a tapered line.

use super::options::{Start, Walkers};
use super::raster::width_in_cells;
use super::trails::Trail;
use crate::generate::simulation::CellGrid;
use crate::geometry::{FillRule, Point, Vector, lerp, polyline};
use crate::scene::marching_squares::march;
use crate::scene::{Flow, Grid, Ink, Mark, ShadingHints, StrokeParams, Width};

/// Hatches a plate without cross-hatching, so that the strokes of two pens run parallel.
const PLATE_STROKES: StrokeParams = StrokeParams {
    weight: 0.78,
    highlight: 0.04,
    crossing: 0.0,
    link: 3.0,
    shortest: 2.5,
    ..StrokeParams::FLAT
};
/// A plate is left bare below this tone, or below this area in squared pen widths.
const MIN_TONE: f32 = 0.1;
const MIN_PLATE_AREA: f64 = 5.0;
/// A plate's tone is the median of this many samples, taken this many pixels inside its edge.
const SAMPLES: usize = 9;
const SAMPLE_INSET_PX: f64 = 2.5;
/// The tolerances for simplifying a plate's edge and a trail, in pen widths.
const PLATE_TOLERANCE: f64 = 0.2;
const TRAIL_TOLERANCE: f64 = 0.1;
/// If the finest trail is thinner than the pen, all trails widen by this power of the ratio.
const WIDENING_POWER: f64 = 0.5;
/// The power is lower where the plates are bare, since wide trunks would overwhelm the mesh between them.
const BARE_WIDENING_POWER: f64 = 0.35;
/// Below this `--plates` the plates are bare, and trails thinner than `FULL_STRENGTH_PENS` get `MESH_HAZE`.
pub(super) const FAINT_PLATES: f64 = 0.4;
const FULL_STRENGTH_PENS: f64 = 0.96;
const MESH_HAZE: f32 = 0.62;
/// A trail with less load than this is not a trunk, and gets no root flare.
const MIN_TRUNK_LOAD: f32 = 0.5;
/// A trail's minimum detail level is `TRAIL_DETAIL` × (1 − load) to this power, so twigs are dropped first.
const TRAIL_DETAIL: f32 = 0.95;
const DETAIL_POWER: f32 = 9.0;

/// In trunk widths: the greatest distance from the floor, a root flare's height, and its half-width at the
/// top and at the floor.
const MAX_FLOOR_GAP: f64 = 1.0;
const FLARE_HEIGHT: f64 = 4.0;
const FLARE_NECK: f64 = 0.3;
const FLARE_SPREAD: f64 = 5.5;
/// A trunk narrower than this many pen widths gets no flare.
const MIN_FLARED_PENS: f64 = 3.0;
const FLANK_STEPS: u32 = 16;

/// Traces each plate of `open` by marching squares, and fills it with its tone in `picture`.
pub(super) fn plates(open: &Grid, picture: &Grid, pen_mm: f64) -> Vec<Mark> {
    let pixel_mm = open.area.width() / open.columns as f64;
    let plate = |ring: Vec<Point>| {
        // A hole has the opposite winding, and so a negative area.
        if polyline::signed_area(&ring) * pixel_mm * pixel_mm < MIN_PLATE_AREA * pen_mm * pen_mm {
            return None;
        }
        let ring: Vec<Point> = ring.iter().map(|point| open.point(point.x, point.y)).collect();
        let tone = median_tone(&ring, picture, pixel_mm * SAMPLE_INSET_PX);
        let hints = ShadingHints::new(&PLATE_STROKES, Flow::Straight(principal_angle(&ring) as f32));
        let ring = polyline::simplify(&polyline::closed(ring), pen_mm * PLATE_TOLERANCE).split_off(1);
        (tone > MIN_TONE).then(|| {
            Mark::cell(vec![ring], FillRule::NonZero, Ink { hints, ..Ink::new("fill.aggregate", tone) })
        })
    };
    march(open, 0.0).into_iter().filter_map(plate).collect()
}

fn median_tone(ring: &[Point], picture: &Grid, inward_mm: f64) -> f32 {
    let mut tones: [f32; SAMPLES] = std::array::from_fn(|sample| {
        let i = sample * ring.len() / SAMPLES;
        let delta = ring[(i + 2) % ring.len()] - ring[(i + ring.len() - 2) % ring.len()];
        picture.value_at(ring[i] + delta.unit().perpendicular() * inward_mm)
    });
    *tones.select_nth_unstable_by(SAMPLES / 2, f32::total_cmp).1
}

/// The angle of the points' principal axis, along which hatch strokes are longest and fewest.
fn principal_angle(points: &[Point]) -> f64 {
    let middle = points[0]
        + points.iter().fold(Vector::default(), |sum, &point| sum + (point - points[0]))
            / points.len() as f64;
    let doubled =
        points.iter().fold(Vector::default(), |sum, &point| sum + (point - middle).turned(point - middle));
    doubled.angle() / 2.0
}

/// The trails as tapered lines, then one filled cell for all their root flares.
pub(super) fn trails(options: &Walkers, trails: &[Trail], board: CellGrid, pen_mm: f64) -> Vec<Mark> {
    let placement = board.placement();
    let finest_mm = options.weight * placement.scale;
    let is_bare = options.plates < FAINT_PLATES;
    let widening = if is_bare { BARE_WIDENING_POWER } else { WIDENING_POWER };
    let mm_per_cell = placement.scale * libm::pow((pen_mm / finest_mm).max(1.0), widening);
    let mut flares = Vec::new();
    let mut marks = Vec::new();
    for trail in trails {
        let Trail { points, loads } = trail.on_page(placement, pen_mm * TRAIL_TOLERANCE);
        let widths: Vec<f64> =
            loads.iter().map(|&load| width_in_cells(options, load) * mm_per_cell).collect();
        // With bare plates the trails are the subject, and the finest recede into a paler mesh.
        let is_mesh = is_bare
            && width_in_cells(options, trail.loads[0]) * placement.scale < pen_mm * FULL_STRENGTH_PENS;
        let hints = ShadingHints {
            min_detail: TRAIL_DETAIL * libm::powf(1.0 - trail.loads[0], DETAIL_POWER),
            ..ShadingHints::new(&StrokeParams::PLAIN, Flow::Solid)
        };
        let ink =
            Ink { hints, haze: if is_mesh { MESH_HAZE } else { 0.0 }, ..Ink::new("fill.aggregate", 1.0) };
        if options.start == Start::Line && trail.loads[0] > MIN_TRUNK_LOAD {
            flares.extend(flare(&points, widths[0], board.area.max.y, pen_mm));
        }
        marks.push(Mark::line(points, Width::Tapered(widths), ink));
    }
    if !flares.is_empty() {
        let hints = ShadingHints::new(&StrokeParams::FLAT, Flow::Rings);
        marks.push(Mark::cell(flares, FillRule::NonZero, Ink { hints, ..Ink::new("fill.aggregate", 1.0) }));
    }
    marks
}

/// The outline of a root flare, which widens the base of a trunk that starts at the bottom of the field.
/// Each side is a parabola, vertical at the trunk and horizontal at the floor.
pub(super) fn flare(trunk: &[Point], width_mm: f64, floor_y: f64, pen_mm: f64) -> Option<Vec<Point>> {
    if floor_y - trunk[0].y > MAX_FLOOR_GAP * width_mm || width_mm < MIN_FLARED_PENS * pen_mm {
        return None;
    }
    let top = polyline::prefix(trunk, FLARE_HEIGHT * width_mm / polyline::length(trunk)).pop()?;
    let base = Point::new(trunk[0].x, floor_y);
    let flank = |step: u32, side: f64| {
        let fraction = f64::from(step) / f64::from(FLANK_STEPS);
        let reach_mm = lerp(FLARE_NECK, FLARE_SPREAD, (1.0 - fraction) * (1.0 - fraction)) * width_mm;
        base.lerp(top, fraction * fraction) + Vector::new(side * reach_mm, 0.0)
    };
    let up = (0..=FLANK_STEPS).map(|step| flank(step, -1.0));
    let down = (0..=FLANK_STEPS).rev().map(|step| flank(step, 1.0));
    Some(up.chain(down).collect())
}
