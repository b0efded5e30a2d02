//! A run for the shading engine: each plate is a cell in its own colour, and each trail a solid line that tapers.

use super::canvas::width_in_cells;
use super::foot::foot;
use super::options::{Start, Walkers};
use super::trails::Trails;
use crate::geometry::{FillRule, Placement, Point, Vector, polyline};
use crate::scene::march::march;
use crate::scene::{Flow, Form, Grid, Ink, Mark, Touch, Width};

/// Two pens run the same way, like the streaks in a pane.
const PLATE: Touch =
    Touch { weight: 0.78, highlight: 0.04, crossing: 0.0, link: 3.0, shortest: 2.5, ..Touch::FLAT };
/// A plate is left bare if it has less tone than this, or is smaller than this many squares of the pen.
const LEAST_TONE: f32 = 0.1;
const SMALLEST_PLATE: f64 = 5.0;
/// A plate's tone is the median of this many places, each this many pixels in from its edge.
const PROBES: usize = 9;
const PROBE_PIXELS: f64 = 2.5;
/// How closely a plate's edge and a trail are followed, in pens.
const PLATE_TOLERANCE: f64 = 0.2;
const TRAIL_TOLERANCE: f64 = 0.1;
/// Trails that are finer than the pen are all drawn at its width, so the rest widen by this power of the same factor.
const WIDENING: f64 = 0.5;
/// It is less where the plates are bare, since pale limbs would outshine the mesh between them.
const BARE_WIDENING: f64 = 0.35;
/// Plates that are weaker than this are left bare. Then a trail that is under this many pens wide fades by this.
pub(super) const FAINT_PLATES: f64 = 0.4;
const FULL_STRENGTH_PENS: f64 = 0.96;
const FADING: f32 = 0.62;
/// A trail that carries less than this is no trunk, and has no foot.
const LEAST_ROOTED_LOAD: f32 = 0.5;
/// The slightest trail is drawn from this detail, and the others from this power of their slightness.
const TRAIL_DETAIL: f32 = 0.95;
const SLIGHTNESS_POWER: f32 = 9.0;

/// A cell for each patch of `open` ground, in the tone that the `picture` has there.
pub(super) fn plates(open: &Grid, picture: &Grid, pen_mm: f64) -> Vec<Mark> {
    let pixel_mm = open.area.width() / open.columns as f64;
    let plate = |ring: Vec<Point>| {
        // A hole runs the other way, and has a negative area.
        if polyline::signed_area(&ring) * pixel_mm * pixel_mm < SMALLEST_PLATE * pen_mm * pen_mm {
            return None;
        }
        let ring: Vec<Point> = ring.iter().map(|point| open.point(point.x, point.y)).collect();
        let tone = median_tone(&ring, picture, pixel_mm * PROBE_PIXELS);
        let form = Form::new(&PLATE, Flow::Straight(longest_way(&ring) as f32));
        let ring = polyline::simplify(&polyline::closed(ring), pen_mm * PLATE_TOLERANCE).split_off(1);
        (tone > LEAST_TONE).then(|| {
            Mark::cell(vec![ring], FillRule::NonZero, Ink { form, ..Ink::new("fill.aggregate", tone) })
        })
    };
    march(open, 0.0).into_iter().filter_map(plate).collect()
}

fn median_tone(ring: &[Point], picture: &Grid, inward_mm: f64) -> f32 {
    let mut tones: [f32; PROBES] = std::array::from_fn(|probe| {
        let i = probe * ring.len() / PROBES;
        let way = ring[(i + 2) % ring.len()] - ring[(i + ring.len() - 2) % ring.len()];
        picture.value_at(ring[i] + way.unit().perpendicular() * inward_mm)
    });
    *tones.select_nth_unstable_by(PROBES / 2, f32::total_cmp).1
}

/// The angle along which the points spread most, where strokes are longest and fewest.
fn longest_way(points: &[Point]) -> f64 {
    let middle = points[0]
        + points.iter().fold(Vector::default(), |sum, &point| sum + (point - points[0]))
            / points.len() as f64;
    let doubled =
        points.iter().fold(Vector::default(), |sum, &point| sum + (point - middle).turned(point - middle));
    doubled.angle() / 2.0
}

/// The trails as they were after `step`. `placement` takes cells to the page, where the field has its floor at `floor_y`.
pub(super) fn trails(
    options: &Walkers,
    trails: &Trails,
    step: u32,
    placement: Placement,
    floor_y: f64,
    pen_mm: f64,
) -> Vec<Mark> {
    let finest_mm = options.weight * placement.scale;
    let is_bare = options.plates < FAINT_PLATES;
    let widening = if is_bare { BARE_WIDENING } else { WIDENING };
    let mm_per_cell = placement.scale * libm::pow((pen_mm / finest_mm).max(1.0), widening);
    let mut feet = Vec::new();
    let mut marks = Vec::new();
    for trail in trails.polylines(step) {
        let points: Vec<Point> = trail.points.iter().map(|&point| placement.apply(point)).collect();
        let kept = polyline::simplify(&points, pen_mm * TRAIL_TOLERANCE);
        let widths: Vec<f64> =
            trail.loads_at(&points, &kept).map(|load| width_in_cells(options, load) * mm_per_cell).collect();
        // Where the plates are faint, the trails are the subject, and the finest fall back into one paler mesh.
        let is_mesh = is_bare
            && width_in_cells(options, trail.loads[0]) * placement.scale < pen_mm * FULL_STRENGTH_PENS;
        let form = Form {
            least_detail: TRAIL_DETAIL * libm::powf(1.0 - trail.loads[0], SLIGHTNESS_POWER),
            ..Form::new(&Touch::PLAIN, Flow::Solid)
        };
        let ink = Ink { form, haze: if is_mesh { FADING } else { 0.0 }, ..Ink::new("fill.aggregate", 1.0) };
        if options.start == Start::Line && trail.loads[0] > LEAST_ROOTED_LOAD {
            feet.extend(foot(&kept, widths[0], floor_y, pen_mm));
        }
        marks.push(Mark::line(kept, Width::Tapered(widths), ink));
    }
    if !feet.is_empty() {
        let form = Form::new(&Touch::FLAT, Flow::Rings);
        marks.push(Mark::cell(feet, FillRule::NonZero, Ink { form, ..Ink::new("fill.aggregate", 1.0) }));
    }
    marks
}
