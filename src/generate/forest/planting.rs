//! Places a forest's plants by best-candidate sampling.
//!
//! From front to back, each plant samples positions at its own depth. It takes the cheapest: the least
//! occluded, the least cut off by the picture's edge, and the least in the way of the view up the river.

use rayon::prelude::*;

use crate::botany::joints::{self, BoundsMode};
use crate::botany::{Moment, Skeleton};
use crate::generate::Conditions;
use crate::geometry::{Point, Rect, ScaleOffset, lerp};
use crate::random::{Random, identity};
use crate::scenery::{Landscape, PlantPosition, Planting, RiverCourse, Scenery, streams};

const CANDIDATES: usize = 40;
/// The horizon's distance from the top of the picture, as a fraction of its height.
const HORIZON: f64 = 0.6;

/// Sizes are fractions of the picture's *side*: the square root of its area, capped at these multiples of its
/// height and width.
mod size {
    pub const MAX_HEIGHTS: f64 = 1.05;
    pub const MAX_WIDTHS: f64 = 1.4;
    pub const GRASSES_IN_A_SIDE: f64 = 56.0;
    /// The size of an oak in a forest of `USUAL_TREES`. With fewer, trees are enlarged up to this limit.
    pub const TREE: f64 = 0.37;
    pub const USUAL_TREES: f64 = 12.0;
    pub const MAX_ENLARGED: f64 = 1.1;
    /// The scale of the furthest tree and of the nearest.
    pub const FURTHEST: f64 = 0.6;
    pub const NEAREST: f64 = 1.4;
    /// The nearest trees frame the view, and are scaled up again to exaggerate the perspective.
    pub const FRAMING_TREES: usize = 2;
    pub const FRAMING: f64 = 1.25;
}

/// A plant's *rank* runs from 0 at the back to 1 at the front, and maps to its nearness.
mod depth {
    /// How far a tree may be jittered back from its even rank, as a fraction of the spacing.
    pub const JITTER: f64 = 0.4;
    pub const UNDERGROWTH_RANKS: [f64; 2] = [0.8, 1.02];
    pub const FURTHEST: f64 = 0.07;
    pub const NEAREST: f64 = 0.92;
    /// Nearness blends the rank's square with this weight of its cube, so most trees are far off.
    pub const CUBIC: f64 = 0.55;
    /// From this nearness on, a plant has its full size and no haze.
    pub const FOREGROUND: f64 = 0.7;
    pub const MAX_HAZE: f64 = 0.5;
}

/// The weights of a candidate's cost. Most are multiplied by the fraction of the crown that is affected.
mod cost {
    pub const CUT_OFF_IN_A_LANDSCAPE: f64 = 1.1;
    pub const CUT_OFF_ON_PAPER: f64 = 20.0;
    pub const BLOCKING_THE_VIEW: f64 = 0.9;
    pub const BLOCKING_PER_NEARNESS: f64 = 5.0;
    pub const WET: f64 = 9.0;
    pub const CHANCE: f64 = 0.1;
}

/// Fractions of the picture's width: a root's clearance from the sides, and the river view's width.
const SIDE_CLEARANCE: f64 = 0.02;
const VIEW_WIDTH: f64 = 0.2;
/// Fractions of the plant's size: a tree's clearance from the bottom edge, and any root's from the bank.
const FOOT_CLEARANCE: f64 = 0.04;
const BANK_CLEARANCE: f64 = 0.07;
/// The banks extend this many half widths from the river's centre line.
const BANKS: f64 = 1.35;

/// A sampled position for a plant.
struct PlantCandidate {
    cost: f64,
    placement: ScaleOffset,
    crown: Rect,
}

/// The fraction of `area` that `other` covers.
fn overlap_fraction(area: Rect, other: Rect) -> f64 {
    let both = area.intersection(other);
    both.width().max(0.0) * both.height().max(0.0) / (area.width() * area.height()).max(1e-12)
}

/// The first `trees` of the plants are trees, and the rest undergrowth.
pub(super) fn plant(plants: &[Skeleton], trees: usize, conditions: Conditions, scenery: Scenery) -> Planting {
    let Conditions { area, seed, .. } = conditions;
    let art = conditions.art.scenery;
    let side_mm = (area.width() * area.height()).sqrt();
    let side_mm = side_mm.min(area.height() * size::MAX_HEIGHTS).min(area.width() * size::MAX_WIDTHS);
    let horizon_mm = lerp(area.min.y, area.max.y, HORIZON);
    let grass_mm = side_mm / size::GRASSES_IN_A_SIDE;
    let landscape =
        Landscape { art, area, seed, scenery, horizon_mm, grass_mm, wooded: true, coarsening: 1.0 };
    let oak_mm =
        side_mm * size::TREE * (size::USUAL_TREES / trees as f64).sqrt().sqrt().min(size::MAX_ENLARGED);

    let at_rest = |skeleton| joints::bounds(skeleton, &[Moment::REST], BoundsMode::Foliage);
    let extents: Vec<Rect> = plants.par_iter().map(at_rest).collect();

    let mut random = Random::new(identity(seed, streams::piece::PLANTING));
    let mut places = Vec::new();
    let mut crowns = Vec::new();
    for (index, skeleton) in plants.iter().enumerate() {
        let is_tree = index < trees;
        let rank = if is_tree {
            1.0 - (index as f64 + random.between(0.0, depth::JITTER)) / trees as f64
        } else {
            random.between(depth::UNDERGROWTH_RANKS[0], depth::UNDERGROWTH_RANKS[1])
        };
        let nearness =
            lerp(depth::FURTHEST, depth::NEAREST, rank * rank * (1.0 - depth::CUBIC + depth::CUBIC * rank));
        let foreground = (nearness / depth::FOREGROUND).min(1.0);
        let frames_the_view = index < size::FRAMING_TREES && scenery == Scenery::Landscape;
        let scale = oak_mm
            * skeleton.habit.stature
            * lerp(size::FURTHEST, size::NEAREST, foreground)
            * if frames_the_view { size::FRAMING } else { 1.0 };
        let lowest_mm = area.max.y - if is_tree { scale * FOOT_CLEARANCE } else { 0.0 };
        let others = if is_tree { &crowns[..] } else { &crowns[trees..] };
        let candidate = |_| {
            let x = landscape.across_mm(random.between(SIDE_CLEARANCE, 1.0 - SIDE_CLEARANCE));
            let root = Point::new(x, landscape.surface_mm(x, nearness).min(lowest_mm));
            let placement = ScaleOffset { scale, shift: root - Point::default() };
            let crown = placement.rect(extents[index]);
            let cost = cost(&landscape, placement, nearness, crown, others) + random.unit() * cost::CHANCE;
            PlantCandidate { cost, placement, crown }
        };
        if let Some(best) = (0..CANDIDATES).map(candidate).min_by(|a, b| a.cost.total_cmp(&b.cost)) {
            let haze = depth::MAX_HAZE * (1.0 - foreground) * (1.0 - foreground);
            places.push(PlantPosition { placement: best.placement, haze: haze as f32 });
            crowns.push(best.crown);
        }
    }
    Planting { landscape, places }
}

fn cost(landscape: &Landscape, placement: ScaleOffset, nearness: f64, crown: Rect, others: &[Rect]) -> f64 {
    let area = landscape.area;
    let hidden: f64 = others.iter().map(|&other| overlap_fraction(crown, other)).sum();
    let crowding = hidden * (1.0 + hidden);
    let cut_off = 1.0 - overlap_fraction(crown, area);
    if landscape.scenery != Scenery::Landscape {
        return crowding + cut_off * cost::CUT_OFF_ON_PAPER;
    }
    let view_mm = area.width() * VIEW_WIDTH;
    let view = Rect::new(area.center().x - view_mm / 2.0, area.min.y, view_mm, area.height());
    let blocking =
        overlap_fraction(crown, view) * (cost::BLOCKING_THE_VIEW + cost::BLOCKING_PER_NEARNESS * nearness);
    let river = RiverCourse::at(landscape, nearness);
    let is_wet = (placement.shift.x - river.middle_mm).abs()
        < river.half_width_mm * BANKS + placement.scale * BANK_CLEARANCE;
    crowding + cut_off * cost::CUT_OFF_IN_A_LANDSCAPE + (blocking + if is_wet { cost::WET } else { 0.0 })
}
