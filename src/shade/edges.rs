//! Selective outlines: a patch's edge is drawn only at a step in depth that the tones do not already show.
//!
//! So leaves merge into masses, whose contour is drawn in the light and lost in the shade.

use super::cutter::{Cutter, InkDecision, Sample};
use super::id_buffer::PatchIdBuffer;
use super::runs::Run;
use crate::geometry::outline::outline;
use crate::geometry::{Point, Vector, lerp, polyline};
use crate::scene::{Purpose, Shape, StrokeParams};

/// Each side of an edge is sampled this many pixels away from it.
const PROBE_PIXELS: f64 = 0.9;
/// At detail 0, an edge needs this many times the step in depth.
const COARSE_DEPTH_FACTOR: f64 = 6.0;
/// A far object, which is little more than a silhouette, needs this many times the step in depth.
const FAR_DEPTH_FACTOR: f32 = 8.0;
/// The light comes from the top left.
const AWAY_FROM_THE_LIGHT: Vector = Vector::new(0.45, 0.893);
/// No line is needed against a neighbour that is darker by this fraction of `edge_tone`.
const CONTRAST: f32 = 0.45;
/// Full coverage counts as this tone, however pale the pen.
const FULL_COVER_TONE: f32 = 0.95;
/// Rounding a corner takes this fraction of each side that meets there.
const CORNER_SHARE: f64 = 0.3;
/// Soft edges take long links, which look like one more lobe of the outline.
const SOFT_EDGE: StrokeParams = StrokeParams { link: 3.6, has_soft_edge: true, ..StrokeParams::PLAIN };
const TOLERANCE_MM: f64 = 0.02;
/// In pens: the longest link between edge pieces, the shortest piece, and the longest bridged gap.
pub(super) const EDGE_LINK_PENS: f64 = 2.2;
const SHORTEST_PENS: f64 = 1.0;
const BRIDGE_PENS: f64 = 1.2;

pub(super) fn of_patch(buffer: &PatchIdBuffer, index: usize) -> Vec<Run> {
    let patch = &buffer.patches[index];
    let (Some(depth_pens), Some(pen)) = (patch.params().edge_depth, patch.pen) else { return Vec::new() };
    if f64::from(patch.hints.min_detail) > buffer.detail {
        return Vec::new();
    }
    let pen_mm = buffer.pen_mm(pen);
    let depth_pens = if patch.hints.is_far { depth_pens * FAR_DEPTH_FACTOR } else { depth_pens };
    let depth_mm = (f64::from(depth_pens) * pen_mm * lerp(COARSE_DEPTH_FACTOR, 1.0, buffer.detail)) as f32;
    let rings = match patch.shape {
        Shape::Cell { rings, .. } => rings.clone(),
        Shape::Line { points, width } if patch.hints.purpose == Purpose::Guide => {
            vec![outline(&width.knots(points), TOLERANCE_MM)]
        }
        _ => Vec::new(),
    };
    let [bridge_mm, shortest_mm] = [BRIDGE_PENS, SHORTEST_PENS].map(|pens| pens * pen_mm);
    let cutter = Cutter { step_mm: buffer.pixel_mm, bridge_mm, shortest_mm, ..Cutter::default() };
    let mut runs = Vec::new();
    for ring in rings.into_iter().filter(|ring| ring.len() > 2) {
        let probe_mm = -polyline::signed_area(&ring).signum() * PROBE_PIXELS * buffer.pixel_mm;
        let line = polyline::closed(ring);
        let classify = |sample: Sample| {
            let outward = polyline::edge_normal(line[sample.segment], line[sample.segment + 1]) * probe_mm;
            decide(buffer, index, sample.at - outward, sample.at + outward, depth_mm)
        };
        for points in cutter.cut(&line, classify) {
            runs.push(if patch.params().has_soft_edge {
                let link_mm = f64::from(SOFT_EDGE.link) * pen_mm;
                Run { pen, points: rounded(&points), link_mm, params: &SOFT_EDGE }
            } else {
                Run::new(pen, points, EDGE_LINK_PENS * pen_mm)
            });
        }
    }
    runs
}

/// One round of Chaikin's corner cutting.
fn rounded(points: &[Point]) -> Vec<Point> {
    let corners =
        points.windows(3).flat_map(|three| [0, 2].map(|end| three[1].lerp(three[end], CORNER_SHARE)));
    points.first().copied().into_iter().chain(corners).chain(points.last().copied()).collect()
}

fn decide(buffer: &PatchIdBuffer, index: usize, inside: Point, outside: Point, depth_mm: f32) -> InkDecision {
    let patch = &buffer.patches[index];
    let is_own = |top: &usize| {
        *top == index
            || patch.hints.purpose == Purpose::Guide && buffer.patches[*top].surface == patch.surface
    };
    let Some(own) = buffer.top(inside).filter(is_own) else { return InkDecision::Gap };
    let beside = buffer.patch_at(outside);
    let stands_out =
        beside.is_none_or(|beside| patch.hints.nearness_mm - beside.hints.nearness_mm > depth_mm);
    // A pale pen hatches a light tone densely, which hides the edge as a dark tone would.
    let mix = buffer.patches[own].mix_at(inside);
    let own_tone = mix.tone.max(mix.cover(mix.dominant_pen()) * FULL_COVER_TONE);
    let tone_beside = beside.map_or(0.0, |beside| beside.mix_at(outside).tone);
    let edge_tone = patch.params().edge_tone;
    let shows_by_tone = if patch.params().has_soft_edge {
        // A wash has no crisp edge of its own, so the line is dropped only where both sides are dark.
        mix.tone.min(tone_beside) > edge_tone
    } else {
        own_tone.max(tone_beside) > edge_tone || tone_beside - own_tone > edge_tone * CONTRAST
    };
    let is_shaded = (outside - inside).unit().dot(AWAY_FROM_THE_LIGHT)
        > f64::from(patch.params().shaded_edge)
        && buffer.top(outside).is_none_or(|beside| beside < index);
    if (stands_out || is_shaded) && !shows_by_tone { InkDecision::Ink } else { InkDecision::Gap }
}
