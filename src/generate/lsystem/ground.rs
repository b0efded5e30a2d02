//! The patch of ground under a bare plant: horizontal strokes for its shadow, and a few tufts of grass.
//!
//! Lengths are fractions of the plant's size, and the root is at the origin.

use super::stems::Stem;
use crate::geometry::{Point, Rect, ScaleOffset, Vector, lerp};
use crate::random::unit;
use crate::scene::{Flow, Ink, Mark, ShadingHints, StrokeParams, Width};

/// A plant gets ground if the sine of its trunk's elevation is at least the first, and nothing hangs below
/// the root by more than the second.
const MIN_RISE: f64 = 0.8;
const LOWEST_HANG: f64 = 0.01;
/// The patch's half width, or *reach*, as a fraction of the plant's width, and its allowed range.
const REACH: f64 = 0.3;
const REACHES: [f64; 2] = [0.1, 0.17];
/// The number of shadow rows, how many lie behind the root, and their spacing.
const ROWS: u32 = 10;
const ROWS_BEHIND: f64 = 2.0;
const ROW_PITCH: f64 = 0.0027;
/// The shadow's mean offset to the right, as a fraction of the reach.
const CAST: f64 = 0.18;
/// Each row has a long stroke, and this many dashes to each side. Gaps and lengths are in reaches.
const DASHES: u32 = 2;
const DASH_GAP: f64 = 0.07;
const DASH_LENGTH: f64 = 0.17;
const STROKE_WIDTH: f64 = 0.002;
/// A shadow stroke's control point is raised by this fraction of its length.
const HUMP: f64 = 0.012;
/// Each tuft's position as a fraction of the reach, and its height.
const TUFTS: [(f64, f64); 6] =
    [(-0.55, 0.016), (-0.36, 0.028), (-0.19, 0.052), (0.23, 0.038), (0.36, 0.022), (0.8, 0.014)];
const BLADES: u32 = 5;
const BLADE_WIDTH: f64 = 0.0032;
/// Fractions of a tuft's height: how far its outer blades lean, and how far they stand from its centre.
const LEAN: f64 = 0.75;
const TUFT_SPREAD: f64 = 0.1;
/// The shadow takes the trunk's colour, and the grass takes a twig's.
const SHADOW_TONE: f32 = 0.0;
const GRASS_TONE: f32 = 0.8;
const POINTS: u32 = 10;
const FINEST_MM: f64 = 0.2;
/// The lowest `--detail` at which the ground is drawn.
const MIN_DETAIL: f32 = 0.4;

mod stream {
    pub const LENGTH: u64 = 0;
    pub const SHIFT: u64 = 1;
    pub const LEAN: u64 = 2;
    pub const DASH: u64 = 3;
}

/// A tapered quadratic Bézier curve.
struct GroundStroke {
    from: Point,
    towards: Point,
    to: Point,
    /// The widths at the start and the middle. The end is a point.
    widths: [f64; 2],
}

pub(super) struct GroundPatch {
    shadow: Vec<GroundStroke>,
    grass: Vec<GroundStroke>,
}

impl GroundPatch {
    /// `None` unless the plant stands upright on its root.
    pub fn under(stems: &[Stem]) -> Option<Self> {
        let bounds = Rect::around(stems.iter().flat_map(|stem| &stem.sections).map(|section| &section.at));
        let rise = -stems.first()?.sections.first()?.direction.y;
        let reach = (bounds.width() * REACH).clamp(REACHES[0], REACHES[1]);
        (rise >= MIN_RISE && bounds.max.y <= LOWEST_HANG)
            .then(|| Self { shadow: shadow(reach), grass: grass(reach) })
    }

    pub fn bounds(&self) -> Rect {
        Rect::around(self.shadow.iter().chain(&self.grass).flat_map(|stroke| [&stroke.from, &stroke.to]))
    }

    pub fn behind(&self, placement: ScaleOffset) -> Vec<Mark> {
        let far = self.shadow.iter().filter(|stroke| stroke.from.y < 0.0);
        far.map(|stroke| stroke.mark(SHADOW_TONE, placement)).collect()
    }

    pub fn in_front(&self, placement: ScaleOffset) -> Vec<Mark> {
        let near = self.shadow.iter().filter(|stroke| stroke.from.y >= 0.0);
        let grass = self.grass.iter().map(|stroke| stroke.mark(GRASS_TONE, placement));
        grass.chain(near.map(|stroke| stroke.mark(SHADOW_TONE, placement))).collect()
    }
}

impl GroundStroke {
    fn level(from_x: f64, to_x: f64, y: f64, width: f64) -> Self {
        let towards = Point::new(from_x.midpoint(to_x), y - HUMP * (to_x - from_x).abs());
        Self { from: Point::new(from_x, y), towards, to: Point::new(to_x, y), widths: [0.0, width] }
    }

    fn mark(&self, tone: f32, placement: ScaleOffset) -> Mark {
        let shares = (0..=POINTS).map(|i| f64::from(i) / f64::from(POINTS));
        let point =
            |t: f64| placement.apply(self.from.lerp(self.towards, t).lerp(self.towards.lerp(self.to, t), t));
        let [first, middle] = self.widths.map(|width| width * placement.scale);
        let width = |t: f64| (lerp(first, 4.0 * middle - first, t) * (1.0 - t)).max(FINEST_MM);
        let hints =
            ShadingHints { min_detail: MIN_DETAIL, ..ShadingHints::new(&StrokeParams::PLAIN, Flow::Solid) };
        let widths = Width::Tapered(shares.clone().map(width).collect());
        Mark::line(shares.map(point).collect(), widths, Ink { hints, ..Ink::new("line.stem", tone) })
    }
}

fn shadow(reach: f64) -> Vec<GroundStroke> {
    let mut strokes = Vec::new();
    for row in 0..ROWS {
        let chance = |stream: u64| unit(row.into(), stream);
        let y = (f64::from(row) - ROWS_BEHIND) * ROW_PITCH;
        // The patch is an ellipse, darkest at the foot.
        let from_middle = (f64::from(row) - ROWS_BEHIND - 1.0) / (f64::from(ROWS) - ROWS_BEHIND);
        let fullness = 1.0 - from_middle.abs();
        let half = reach * fullness * lerp(0.45, 0.8, chance(stream::LENGTH));
        let middle = reach * CAST * 2.0 * chance(stream::SHIFT);
        strokes.push(GroundStroke::level(middle - half, middle + half, y, STROKE_WIDTH * fullness));
        for (index, side) in [-1.0, 1.0].into_iter().enumerate() {
            let mut x = middle + side * half;
            for dash in 0..DASHES {
                let size = reach * (0.3 + chance(stream::DASH + 2 * u64::from(dash) + index as u64));
                let from_x = x + side * size * DASH_GAP;
                x = from_x + side * size * DASH_LENGTH / f64::from(dash + 1);
                strokes.push(GroundStroke::level(from_x, x, y, 0.0));
            }
        }
    }
    strokes
}

fn grass(reach: f64) -> Vec<GroundStroke> {
    let mut strokes = Vec::new();
    for (place, tallest) in TUFTS {
        for blade in 0..BLADES {
            let owner = strokes.len() as u64;
            let fan = 2.0 * (f64::from(blade) + unit(owner, stream::LEAN)) / f64::from(BLADES) - 1.0;
            let height = tallest * lerp(0.55, 1.0, unit(owner, stream::LENGTH)) * (1.0 - 0.4 * fan * fan);
            let from = Point::new(place * reach + fan * tallest * TUFT_SPREAD, ROW_PITCH * 1.5);
            let to = from + Vector::new((fan + place.signum() * 0.3) * LEAN * tallest, -height);
            let towards = Point::new(lerp(from.x, to.x, 0.2), from.y - height * 0.8);
            let width = BLADE_WIDTH * (tallest / TUFTS[2].1).sqrt();
            strokes.push(GroundStroke { from, towards, to, widths: [width * 0.7, width * 0.8] });
        }
    }
    strokes
}
