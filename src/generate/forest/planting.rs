//! Where a forest's plants stand.
//!
//! From the nearest back, each tries some places at its own distance. It takes the one where it is least
//! hidden, least cut off by the frame, and least in the way of the view up the stream.

use crate::generate::Setting;
use crate::generate::lsystem::plant::{Moment, Skeleton};
use crate::generate::tree::landscape::{Landscape, Layout, Scenery};
use crate::geometry::{Placement, Point, Rect, lerp};
use crate::random::{Random, identity};

const TRIES: usize = 40;
/// The scale of the furthest tree and of the nearest.
const SCALES: (f64, f64) = (0.6, 1.4);

/// The two nearest trees frame the view, and perspective makes them this much taller again.
const FOREGROUND: f64 = 1.25;

/// The share of `area` that `other` covers.
fn covered(area: Rect, other: Rect) -> f64 {
    let both = area.intersection(other);
    both.width().max(0.0) * both.height().max(0.0) / (area.width() * area.height()).max(1e-12)
}

/// The first `trees` of the skeletons are trees, and the rest undergrowth.
pub(super) fn lay_out(skeletons: &[Skeleton], trees: usize, setting: Setting, scenery: Scenery) -> Layout {
    let (frame, mut random) = (setting.frame, Random::new(identity(setting.seed, 7)));
    let side_mm = (frame.width() * frame.height()).sqrt().min(frame.height() * 1.05).min(frame.width() * 1.4);
    let horizon_mm = lerp(frame.min.y, frame.max.y, 0.6);
    let landscape =
        Landscape { frame, seed: setting.seed, scenery, horizon_mm, grass_mm: side_mm / 56.0, wooded: true };
    let size_mm = side_mm * 0.37 * (12.0 / trees as f64).sqrt().sqrt().min(1.1);
    let (mut places, mut crowns) = (Vec::new(), Vec::<Rect>::new());
    for (nth, skeleton) in skeletons.iter().enumerate() {
        let is_tree = nth < trees;
        let rank = if is_tree {
            1.0 - (nth as f64 + random.between(0.0, 0.4)) / trees as f64
        } else {
            random.between(0.8, 1.02)
        };
        let near = lerp(0.07, 0.92, rank * rank * (0.45 + 0.55 * rank));
        let scale = size_mm
            * skeleton.habit.stature
            * lerp(SCALES.0, SCALES.1, (near / 0.7).min(1.0))
            * if nth < 2 && scenery == Scenery::Landscape { FOREGROUND } else { 1.0 };
        let bounds = skeleton.bounds(&[Moment::still(None)], skeleton.leaf_reach(), true);
        let (stream_mm, half_mm) = landscape.stream_at(near);
        let attempt = |_| {
            let x = lerp(frame.min.x, frame.max.x, random.between(0.02, 0.98));
            let y = landscape.surface_mm(x, near).min(frame.max.y - if is_tree { scale * 0.04 } else { 0.0 });
            let placement = Placement { scale, shift: Point::new(x, y) - Point::default() };
            let crown = placement.rect(bounds);
            let neighbours = crowns[if is_tree { 0 } else { trees }..].iter();
            let hidden: f64 = neighbours.map(|&other| covered(crown, other)).sum();
            let view = Rect::new(
                frame.center().x - frame.width() * 0.1,
                frame.min.y,
                frame.width() * 0.2,
                frame.height(),
            );
            let is_wet = (x - stream_mm).abs() < half_mm * 1.35 + scale * 0.07;
            let cut_off =
                (1.0 - covered(crown, frame)) * if scenery == Scenery::Landscape { 1.1 } else { 20.0 };
            let in_view = if scenery == Scenery::Landscape {
                covered(crown, view) * (0.9 + 5.0 * near) + f64::from(is_wet) * 9.0
            } else {
                0.0
            };
            (hidden * (1.0 + hidden) + cut_off + in_view + random.unit() * 0.1, placement, crown)
        };
        let best = (0..TRIES).map(attempt).min_by(|a, b| a.0.total_cmp(&b.0));
        let haze = 0.5 * (1.0 - near / 0.7).max(0.0) * (1.0 - near / 0.7);
        places.extend(best.map(|(_, placement, _)| (placement, haze as f32)));
        crowns.extend(best.map(|(.., crown)| crown));
    }
    Layout { landscape, places }
}
