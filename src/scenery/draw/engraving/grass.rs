//! Draws grass as short pen strokes, with extra tufts to hide the base of each plant.

use super::surfaces::GRASS;
use crate::botany::Plant;
use crate::geometry::{Point, Vector, lerp};
use crate::random::{Random, identity};
use crate::scene::{Ink, Mark, ShadingHints, Width};
use crate::scenery::grass::{self, Blade, Tuft};
use crate::scenery::landscape::{Landscape, Scenery};
use crate::scenery::streams;
use crate::scenery::weather::Weather;

/// One tuft in this many is drawn, with its height scaled by `HEIGHT`, if it is then tall enough.
const THINNING: usize = 15;
const THINNING_ON_PAPER: usize = 3;
const HEIGHT: f64 = 1.05;
const SHORTEST_MM: f64 = 1.8;
/// The lowest `--detail` at which any tuft is drawn.
const MIN_DETAIL: f64 = 0.25;

/// Lengths are in tuft heights, and leans are fractions of a blade's length.
mod blades {
    pub const PAIRS: [f64; 2] = [1.3, 5.5];
    pub const SPACING: f64 = 0.27;
    pub const MIN_SPACING_MM: f64 = 1.15;
    pub const FEET: [f64; 2] = [-0.1, 0.1];
    pub const LENGTHS: [f64; 2] = [0.5, 1.2];
    pub const LOW_AT_THE_ENDS: f64 = 0.5;
    /// The lean of a whole tuft, the extra outward lean at its ends, and the spread within a pair of blades.
    pub const BIASES: [f64; 2] = [0.05, 0.4];
    pub const FAN: f64 = 0.3;
    pub const PARTINGS: [f64; 2] = [0.08, 0.32];
    /// The curve parameters at which a blade is sampled.
    pub const ALONG: [f64; 5] = [0.0, 0.3, 0.58, 0.82, 1.0];
}

/// A tall stalk with a seed head.
mod seed_head {
    pub const SHARE: f64 = 0.3;
    pub const SHORTEST_TUFT_MM: f64 = 4.5;
    pub const HEIGHTS: [f64; 2] = [1.5, 2.2];
    pub const LEAN: f64 = 0.8;
    /// The head starts at this fraction of the stalk.
    pub const FROM: f64 = 0.76;
    pub const GRAINS: u32 = 7;
    pub const HALF_WIDTH_MM: f64 = 0.45;
}

/// The tufts at a plant's base. Heights are fractions of the plant's size.
mod at_base {
    pub const TUFTS: usize = 4;
    pub const IN_A_WOOD: usize = 2;
    /// Their sideways and forward offsets in trunk widths, and a floor on that width in plant sizes.
    pub const REACH: f64 = 2.8;
    pub const FORWARD: [f64; 2] = [0.08, 0.42];
    pub const MIN_TRUNK: f64 = 0.045;
    pub const HEIGHTS: [f64; 2] = [0.016, 0.036];
}

/// The tufts, from back to front.
pub(super) fn tufts(landscape: &Landscape, plants: &[&Plant]) -> Vec<Tuft> {
    use at_base::*;
    let thinning = if landscape.scenery == Scenery::Ground { THINNING_ON_PAPER } else { THINNING };
    let mut tufts = grass::tufts(landscape, plants, thinning);
    tufts.iter_mut().for_each(|tuft| tuft.height *= HEIGHT);
    let mut random = Random::new(identity(landscape.seed, streams::piece::FOOT_GRASS));
    let count = match plants.len() {
        _ if landscape.scenery == Scenery::None => 0,
        1 => TUFTS,
        _ => IN_A_WOOD,
    };
    for plant in plants {
        let trunk_mm = plant.trunk_mm().max(plant.size_mm() * MIN_TRUNK);
        for index in 0..count {
            let across = lerp(-REACH, REACH, (index as f64 + random.unit()) / count as f64);
            let foot = plant.root() + Vector::new(across, random.between(FORWARD[0], FORWARD[1])) * trunk_mm;
            let height = plant.size_mm() * random.between(HEIGHTS[0], HEIGHTS[1]);
            tufts.push(Tuft { foot, height, light: 0.0, identity: random.bits() });
        }
    }
    tufts.sort_by(|a, b| a.foot.y.total_cmp(&b.foot.y));
    tufts
}

/// Draws a tuft two blades to a stroke: down one, and up the next.
pub(super) fn paint(landscape: &Landscape, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>) {
    use blades::*;
    if tuft.height < SHORTEST_MM {
        return;
    }
    let mut random = Random::new(tuft.identity);
    let mut within = |[low, high]: [f64; 2]| random.between(low, high);
    let min_detail = within([MIN_DETAIL, 1.0]) as f32;
    let hints = ShadingHints { params: &GRASS, ..ShadingHints::texture(min_detail) };
    let Some(first) = tuft.blades(landscape, weather, 0.0).next() else { return };
    let ink = Ink { hints, ..first.ink };
    let pairs = within(PAIRS) as u32;
    let spacing_mm = (tuft.height * SPACING).max(MIN_SPACING_MM);
    let bias = within(BIASES) + tuft.wind_lean(weather);
    for index in 0..pairs {
        // From -1 at the tuft's left to 1 at its right.
        let place = (f64::from(index) + 0.5) / f64::from(pairs) * 2.0 - 1.0;
        let foot =
            tuft.foot + Vector::new(place * f64::from(pairs) / 2.0 * spacing_mm, within(FEET) * tuft.height);
        let height = tuft.height * (1.0 - LOW_AT_THE_ENDS * place * place);
        let [left, right] = [-1.0, 1.0].map(|side: f64| {
            let lean = bias + FAN * place + side * within(PARTINGS);
            Blade { foot, lean, length: height * within(LENGTHS), ink }
        });
        let down = ALONG.iter().rev().map(|&along| left.point(along));
        let up = ALONG[1..].iter().map(|&along| right.point(along));
        marks.push(Mark::line(down.chain(up).collect(), Width::Pen, ink));
    }
    if tuft.height > seed_head::SHORTEST_TUFT_MM && within([0.0, 1.0]) < seed_head::SHARE {
        let length = tuft.height * within(seed_head::HEIGHTS);
        let stalk = Blade { foot: tuft.foot, lean: bias * seed_head::LEAN, length, ink };
        marks.push(Mark::line(seed_head_line(&stalk), Width::Pen, ink));
    }
}

/// A line up the stalk that zigzags along the seed head.
fn seed_head_line(stalk: &Blade) -> Vec<Point> {
    use seed_head::*;
    let grain = |index: u32| {
        let share = f64::from(index) / f64::from(GRAINS);
        let side = if index.is_multiple_of(2) { -1.0 } else { 1.0 };
        stalk.point(lerp(FROM, 1.0, share)) + Vector::new(side * HALF_WIDTH_MM * (1.0 - share * share), 0.0)
    };
    blades::ALONG.iter().map(|along| stalk.point(along * FROM)).chain((1..=GRAINS).map(grain)).collect()
}
