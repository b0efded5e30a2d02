//! Turns a plant's axes into natural stems: their corners are rounded, they bow a little, and they taper
//! throughout.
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
const PIECE: f64 = 0.002;
const MOST_PIECES: f64 = 400_000.0;
/// The smoothing radius is this fraction of the remaining stem, plus this fraction of the step.
const EASING: f64 = 0.05;
const STEP_EASING: f64 = 0.3;
/// How far a branch's initial direction is blended towards its parent's.
const PEELING: f64 = 0.6;
/// In radians: a stem's sideways swing, and the total arch of a horizontal stem.
const SWING: f64 = 0.085;
const ARCH: f64 = 0.36;
/// The fraction of a stem's bow that its branches inherit.
const FOLLOWING: f64 = 0.6;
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
pub(super) struct Section {
    pub at: Point,
    /// The tangent towards the tip, of about unit length.
    pub way: Vector,
    pub width: f64,
    /// The remaining length to the tip of the full-grown stem.
    pub left: f64,
    /// The rotation added by bowing, in radians.
    bow: f64,
}

pub(super) struct Stem {
    /// From base to tip. Empty until the stem starts to grow.
    pub sections: Vec<Section>,
    /// The length beyond its last fork, when it is full-grown.
    pub shoot: f64,
    /// The full-grown width at the base, as a fraction of the trunk's.
    pub girth: f64,
}

/// A subdivision of one of the grammar's steps.
struct Piece {
    way: Vector,
    length: f64,
    width: f64,
    left: f64,
    /// The filter's weight for this segment's own value, against its neighbour's.
    own_share: f64,
    /// The node that it ends on, if any.
    node: Option<usize>,
}

/// Whether a skeleton may be drawn as stems.
pub(super) fn suits(skeleton: &Skeleton) -> bool {
    let least_cosine = libm::cos(SHARPEST_TURN.to_radians());
    let way = |node: usize| skeleton.step_to(&skeleton.nodes[node]).unit();
    let is_gentle = |pair: &[usize]| way(pair[0]).dot(way(pair[1])) >= least_cosine;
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
        let mut at_nodes = vec![Section { at: joints[0].at, ..Section::default() }; nodes.len()];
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
        at_nodes: &mut [Section],
    ) -> Vec<Section> {
        let length: f64 = axis[1..].iter().map(|&node| self.skeleton.nodes[node].length * scale).sum();
        let base = at_nodes[axis[0]];
        let is_trunk = axis[0] == 0;
        let mut pieces = self.pieces(axis, joints, scale, length);
        let Some(&Piece { way: first_way, width: first_width, .. }) = pieces.first() else {
            axis[1..].iter().for_each(|&node| at_nodes[node] = base);
            return Vec::new();
        };
        smooth(&mut pieces, if is_trunk { first_way } else { first_way + (base.way - first_way) * PEELING });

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
        let mut last =
            Section { way: pieces[0].way, width: width_at(pieces[0].width, 0.0), left: length, ..base };
        let mut sections = vec![last];
        for piece in &pieces {
            let along = length - piece.left;
            let share = (length - piece.left.midpoint(last.left)) / length;
            let bow = base.bow * FOLLOWING + SWING * libm::sin(TAU * share + phase) + arch * (share - 0.5);
            let way = piece.way.turned(Vector::from_angle(bow));
            let width = width_at(piece.width, along);
            last = Section { at: last.at + way * piece.length, way, width, left: piece.left, bow };
            sections.push(last);
            if let Some(node) = piece.node {
                at_nodes[node] = last;
            }
        }
        sections[0].way = sections[1].way;
        // A step that has not grown yet may still carry older branches.
        for pair in axis.windows(2).filter(|pair| joints[pair[0]].at == joints[pair[1]].at) {
            at_nodes[pair[1]] = at_nodes[pair[0]];
        }
        sections
    }

    fn pieces(&self, axis: &[usize], joints: &[Joint], scale: f64, mut left: f64) -> Vec<Piece> {
        let most = self.skeleton.pieces_per_step(MOST_PIECES);
        let mut pieces = Vec::new();
        for pair in axis.windows(2) {
            let [from, to] = [joints[pair[0]], joints[pair[1]]];
            let full_length = self.skeleton.nodes[pair[1]].length * scale;
            let count = (full_length / scale / PIECE).ceil().clamp(1.0, most);
            let length = from.at.distance(to.at) / count;
            for nth in 1..=count as usize {
                left -= full_length / count;
                if length > 0.0 {
                    pieces.push(Piece {
                        way: (to.at - from.at).unit(),
                        length,
                        width: to.width,
                        left: left.max(0.0),
                        own_share: length / (length + EASING * left.max(0.0) + STEP_EASING * full_length),
                        node: (nth == count as usize).then_some(pair[1]),
                    });
                }
            }
        }
        pieces
    }
}

/// Filters directions and widths backwards, then forwards, so that a corner is rounded on both sides.
fn smooth(pieces: &mut [Piece], first_way: Vector) {
    let blend = |piece: &mut Piece, way: Vector, width: f64| {
        piece.way = way + (piece.way - way) * piece.own_share;
        piece.width = lerp(width, piece.width, piece.own_share);
    };
    for i in (1..pieces.len()).rev() {
        let Piece { way, width, .. } = pieces[i];
        blend(&mut pieces[i - 1], way, width);
    }
    let first_width = pieces[0].width;
    blend(&mut pieces[0], first_way, first_width);
    for i in 1..pieces.len() {
        let Piece { way, width, .. } = pieces[i - 1];
        blend(&mut pieces[i], way, width);
    }
}
