//! Turns a plant's axes into natural stems: rounded at the corners, a little bowed, and tapered throughout.
//!
//! Each stem's direction is smoothed by a two-pass exponential filter, then turned by a few degrees that sum
//! to zero over its length. So it keeps the length and overall direction that the grammar gave it. The cost
//! is linear in the steps.

use std::f64::consts::TAU;

use crate::botany::Skeleton;
use crate::botany::joints::Joint;
use crate::geometry::{Point, Rect, Vector, lerp};
use crate::random::unit;

/// A figure that turns by more than this many degrees in one step is geometric, and keeps its corners.
const SHARPEST_TURN: f64 = 50.0;
/// Steps are subdivided to about this fraction of the plant's size, within a budget for the whole plant.
const SEGMENT_LENGTH: f64 = 0.002;
const MAX_SEGMENTS: f64 = 400_000.0;
/// The smoothing radius is this fraction of the remaining stem, plus this fraction of the step.
const EASING: f64 = 0.05;
const STEP_EASING: f64 = 0.3;
/// How far a branch's initial direction is blended towards its parent's.
const PARENT_BLEND: f64 = 0.6;
/// In radians: a stem's sideways swing, and the total arch of a horizontal stem.
const SWING: f64 = 0.085;
const ARCH: f64 = 0.36;
/// The fraction of a stem's bow that its branches inherit.
const BOW_INHERITANCE: f64 = 0.6;
/// The width multiplier for a plant with no breadth, and for one as broad as it is tall.
const WEIGHTS: [f64; 2] = [1.0, 2.3];
/// A stem narrows to this fraction by its tip, in addition to what it loses at forks.
const NARROWING: f64 = 0.5;
/// The tip comes to a point over this many widths.
const TIP_WIDTHS: f64 = 9.0;
/// The trunk's base is wider by this fraction, which decays over this many widths.
const FLARE: f64 = 0.9;
const FLARE_WIDTHS: f64 = 1.1;
const SWING_STREAM: u64 = 0;

/// A cross-section of a stem.
#[derive(Clone, Copy, Default)]
pub(super) struct StemSection {
    pub at: Point,
    /// The tangent towards the tip, of about unit length.
    pub direction: Vector,
    pub width: f64,
    /// The remaining length to the tip of the full-grown stem.
    pub remaining: f64,
    /// The rotation added by bowing, in radians.
    bow: f64,
}

pub(super) struct Stem {
    /// From base to tip. Empty until the stem starts to grow.
    pub sections: Vec<StemSection>,
    /// The length beyond its last fork, when it is full-grown.
    pub shoot: f64,
    /// The full-grown width at the base, as a fraction of the trunk's.
    pub girth: f64,
}

/// A subdivision of one of the grammar's steps.
struct StemSegment {
    direction: Vector,
    length: f64,
    width: f64,
    remaining: f64,
    /// The filter's weight for this segment's own value, against its neighbour's.
    filter_weight: f64,
    /// The node that it ends on, if any.
    node: Option<usize>,
}

/// Whether a skeleton may be drawn as stems.
pub(super) fn can_be_smoothed(skeleton: &Skeleton) -> bool {
    let min_cosine = libm::cos(SHARPEST_TURN.to_radians());
    let direction = |node: usize| skeleton.step_to(&skeleton.nodes[node]).unit();
    let is_gentle = |pair: &[usize]| direction(pair[0]).dot(direction(pair[1])) >= min_cosine;
    skeleton.cells.is_empty()
        && !skeleton.toned
        && skeleton.axes.iter().all(|axis| axis[1..].windows(2).all(is_gentle))
        && skeleton.is_plant()
}

pub(super) struct Stems<'a> {
    skeleton: &'a Skeleton,
    /// Whether the grammar gave the widths, which are then kept.
    keeps_widths: bool,
    weight: f64,
    is_fork: Vec<bool>,
}

impl<'a> Stems<'a> {
    pub fn new(skeleton: &'a Skeleton, keeps_widths: bool) -> Self {
        let places = skeleton.wood().map(|node| Point::default() + node.at.flat());
        let bounds = places.fold(Rect::EMPTY, Rect::with);
        let weight = lerp(WEIGHTS[0], WEIGHTS[1], bounds.width().min(bounds.height()));
        let mut is_fork = vec![false; skeleton.nodes.len()];
        skeleton.axes.iter().for_each(|axis| is_fork[axis[0]] = true);
        Self { skeleton, keeps_widths, weight, is_fork }
    }

    /// One stem per axis, each after its parent. `scale` is the scale that `joints` were posed at.
    pub fn posed(&self, joints: &[Joint], scale: f64) -> Vec<Stem> {
        let nodes = &self.skeleton.nodes;
        let mut at_nodes = vec![StemSection { at: joints[0].at, ..StemSection::default() }; nodes.len()];
        let stem = |axis: &Vec<usize>| {
            let shoot = axis[1..].iter().rev().take_while(|&&node| !self.is_fork[node]);
            Stem {
                sections: self.sections(axis, joints, scale, &mut at_nodes),
                shoot: shoot.map(|&node| nodes[node].length * scale).sum(),
                girth: (nodes[axis[1]].width / self.skeleton.trunk).min(1.0),
            }
        };
        self.skeleton.axes.iter().map(stem).collect()
    }

    fn sections(
        &self,
        axis: &[usize],
        joints: &[Joint],
        scale: f64,
        at_nodes: &mut [StemSection],
    ) -> Vec<StemSection> {
        let length: f64 = axis[1..].iter().map(|&node| self.skeleton.nodes[node].length * scale).sum();
        let base = at_nodes[axis[0]];
        let is_trunk = axis[0] == 0;
        let mut segments = self.segments(axis, joints, scale, length);
        let Some(&StemSegment { direction: first_direction, width: first_width, .. }) = segments.first()
        else {
            axis[1..].iter().for_each(|&node| at_nodes[node] = base);
            return Vec::new();
        };
        let blended = first_direction + (base.direction - first_direction) * PARENT_BLEND;
        smooth(&mut segments, if is_trunk { first_direction } else { blended });

        let phase = TAU * unit(axis[1] as u64, SWING_STREAM);
        let chord = (self.skeleton.nodes[axis[axis.len() - 1]].at - self.skeleton.nodes[axis[0]].at).flat();
        let arch = ARCH * chord.unit().x;
        let width_at = |width: f64, along: f64| {
            let flare = FLARE * libm::exp(-along / (FLARE_WIDTHS * self.weight * first_width).max(1e-12));
            let own = width * self.weight * lerp(1.0, NARROWING, along / length);
            let own = own.min((length - along).max(0.0) / TIP_WIDTHS);
            match (self.keeps_widths, is_trunk) {
                (true, _) => width,
                (false, true) => own * (1.0 + flare),
                (false, false) => own.min(base.width),
            }
        };
        let StemSegment { direction, width, .. } = segments[0];
        let mut last = StemSection { direction, width: width_at(width, 0.0), remaining: length, ..base };
        let mut sections = vec![last];
        for segment in &segments {
            let along = length - segment.remaining;
            let share = (length - segment.remaining.midpoint(last.remaining)) / length;
            let bow =
                base.bow * BOW_INHERITANCE + SWING * libm::sin(TAU * share + phase) + arch * (share - 0.5);
            let direction = segment.direction.turned(Vector::from_angle(bow));
            let width = width_at(segment.width, along);
            let at = last.at + direction * segment.length;
            last = StemSection { at, direction, width, remaining: segment.remaining, bow };
            sections.push(last);
            if let Some(node) = segment.node {
                at_nodes[node] = last;
            }
        }
        sections[0].direction = sections[1].direction;
        // A step that has not grown yet may still carry older branches.
        for pair in axis.windows(2).filter(|pair| joints[pair[0]].at == joints[pair[1]].at) {
            at_nodes[pair[1]] = at_nodes[pair[0]];
        }
        sections
    }

    fn segments(&self, axis: &[usize], joints: &[Joint], scale: f64, mut remaining: f64) -> Vec<StemSegment> {
        let max_count = self.skeleton.pieces_per_step(MAX_SEGMENTS);
        let mut segments = Vec::new();
        for pair in axis.windows(2) {
            let [from, to] = [joints[pair[0]], joints[pair[1]]];
            let full_length = self.skeleton.nodes[pair[1]].length * scale;
            let count = (full_length / scale / SEGMENT_LENGTH).ceil().clamp(1.0, max_count);
            let length = from.at.distance(to.at) / count;
            for index in 1..=count as usize {
                remaining -= full_length / count;
                if length > 0.0 {
                    segments.push(StemSegment {
                        direction: (to.at - from.at).unit(),
                        length,
                        width: to.width,
                        remaining: remaining.max(0.0),
                        filter_weight: length
                            / (length + EASING * remaining.max(0.0) + STEP_EASING * full_length),
                        node: (index == count as usize).then_some(pair[1]),
                    });
                }
            }
        }
        segments
    }
}

/// Filters directions and widths backwards, then forwards, so that a corner is rounded on both sides.
fn smooth(segments: &mut [StemSegment], first_direction: Vector) {
    let blend = |segment: &mut StemSegment, direction: Vector, width: f64| {
        segment.direction = direction + (segment.direction - direction) * segment.filter_weight;
        segment.width = lerp(width, segment.width, segment.filter_weight);
    };
    for i in (1..segments.len()).rev() {
        let StemSegment { direction, width, .. } = segments[i];
        blend(&mut segments[i - 1], direction, width);
    }
    let first_width = segments[0].width;
    blend(&mut segments[0], first_direction, first_width);
    for i in 1..segments.len() {
        let StemSegment { direction, width, .. } = segments[i - 1];
        blend(&mut segments[i], direction, width);
    }
}
