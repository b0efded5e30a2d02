//! Grass as flicks of the pen, and the tufts that hide the foot of each plant.

use crate::botany::Plant;
use crate::geometry::{Vector, lerp};
use crate::random::{Random, identity, unit};
use crate::scene::{Form, Ink, Mark, Width};
use crate::scenery::grass::{self, Blade, Tuft};
use crate::scenery::landscape::{Landscape, Scenery};
use crate::scenery::streams;
use crate::scenery::weather::Weather;

/// One tuft in this many is drawn, at this share of its height, if that is at least this.
const THINNING: usize = 8;
const HEIGHT: f64 = 1.05;
const SHORTEST_MM: f64 = 2.0;
/// The feet of a tuft's blades are spread over this many times its height, and at least this.
const FOOT: f64 = 0.45;
const LEAST_FOOT_MM: f64 = 1.4;
/// The places along a blade that the pen passes.
const UP_AND_DOWN: [f64; 7] = [0.0, 0.4, 0.75, 1.0, 0.75, 0.4, 0.1];
/// The detail from which the first tufts are drawn.
const LEAST_DETAIL: f64 = 0.25;

/// Lengths are shares of the plant's size.
mod at_the_foot {
    pub const TUFTS: usize = 7;
    pub const IN_A_WOOD: usize = 2;
    /// How far they reach to each side, and forward, in widths of the trunk, which counts as at least this.
    pub const REACH: f64 = 2.2;
    pub const FORWARD: [f64; 2] = [0.08, 0.42];
    pub const LEAST_TRUNK: f64 = 0.045;
    pub const HEIGHTS: [f64; 2] = [0.013, 0.03];
}

/// From the back to the front.
pub(super) fn tufts(landscape: &Landscape, plants: &[&Plant]) -> Vec<Tuft> {
    use at_the_foot::*;
    let mut tufts = grass::tufts(landscape, plants, THINNING);
    tufts.iter_mut().for_each(|tuft| tuft.height *= HEIGHT);
    let mut random = Random::new(identity(landscape.seed, streams::piece::FOOT_GRASS));
    let count = match plants.len() {
        _ if landscape.scenery == Scenery::None => 0,
        1 => TUFTS,
        _ => IN_A_WOOD,
    };
    for plant in plants {
        let trunk_mm = plant.trunk_mm().max(plant.size_mm() * LEAST_TRUNK);
        for nth in 0..count {
            let across = lerp(-REACH, REACH, (nth as f64 + random.unit()) / count as f64);
            let foot = plant.root() + Vector::new(across, random.between(FORWARD[0], FORWARD[1])) * trunk_mm;
            let height = plant.size_mm() * random.between(HEIGHTS[0], HEIGHTS[1]);
            tufts.push(Tuft { foot, height, light: 0.0, identity: random.bits() });
        }
    }
    tufts.sort_by(|a, b| a.foot.y.total_cmp(&b.foot.y));
    tufts
}

/// One stroke that runs up and down each blade.
pub(super) fn paint(landscape: &Landscape, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>) {
    if tuft.height < SHORTEST_MM {
        return;
    }
    let least_detail = lerp(LEAST_DETAIL, 1.0, unit(tuft.identity, streams::tuft::FLOWER_RANK)) as f32;
    let blades: Vec<Blade> =
        tuft.blades(landscape, weather, (tuft.height * FOOT).max(LEAST_FOOT_MM)).collect();
    let line = blades.iter().flat_map(|blade| UP_AND_DOWN.map(|along| blade.point(along))).collect();
    marks.push(Mark::line(line, Width::Pen, Ink { form: Form::texture(least_detail), ..blades[0].ink }));
}
