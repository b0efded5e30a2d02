//! Finds the ways between two loose ends that are quicker to draw than to lift over.
//!
//! A bounded Dijkstra search from each loose end finds its nearest few.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::context::Context;
use super::graph::Incidence;
use super::options::SHORT_PASS_MM;
use crate::error::Result;
use crate::geometry::{End, Point};
use crate::machine::Timing;

/// A search stops once it has found this many loose ends.
const MOST_FOUND: usize = 6;
/// It also stops after this many vertices, and follows no more edges than this from any one.
const MOST_VISITS: usize = 2000;
/// The router seldom follows a lift with a longer travel than this, so no more is counted as saved.
pub(super) const USUAL_TRAVEL_MM: f64 = 8.0;
/// Lets a way of just the longest length through, though its points were read in single precision.
const LENGTH_ROUNDING_MM: f64 = 1e-3;

pub(super) struct Way {
    pub vertices: [usize; 2],
    pub edges: Vec<usize>,
    pub round: Round,
    saved_s: f64,
}

/// When a way has its turn to be chosen.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Round {
    /// Whether it is no longer than the usual second pass.
    is_short: bool,
    /// Whether it passes no other loose end.
    is_direct: bool,
}

impl Round {
    pub const ALL: [Self; 4] = [
        Self { is_short: true, is_direct: true },
        Self { is_short: true, is_direct: false },
        Self { is_short: false, is_direct: true },
        Self { is_short: false, is_direct: false },
    ];
}

/// The edges that a way may take.
pub(super) struct Network<'a> {
    pub vertices: &'a [Point],
    /// The vertex at each [`End`] of an edge.
    pub ends: &'a [u32],
    /// As `Graph::loose_ends` gives them.
    pub loose: &'a [i32],
    pub longest_mm: f64,
}

/// A vertex that a search can reach. These sort nearest first, since the bits of positive numbers sort as the
/// numbers do.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Visit {
    distance_bits: u64,
    vertex: usize,
    /// The end by which the search arrives, unless this is its source.
    arrival: Option<End>,
}

impl Network<'_> {
    /// Every way that saves time, once each, the best first.
    pub fn ways(&self, context: &Context) -> Result<Vec<Way>> {
        // With directions kept, a way leads from where a stroke finishes to where one starts.
        let sign = if context.options.keep_direction { -1 } else { 1 };
        let incidence = Incidence::new(self.ends, self.vertices.len());
        let is_a_source = |&vertex: &usize| self.loose[vertex] * sign > 0 && !incidence.at(vertex).is_empty();
        let sources: Vec<usize> = (0..self.vertices.len()).filter(is_a_source).collect();
        let ways = sources.par_iter().map(|&source| {
            context.progress.advance(0)?;
            Ok(self.ways_from(source, &incidence, context))
        });
        let mut ways: Vec<Way> = ways.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
        let between =
            |way: &Way| (way.vertices[0].min(way.vertices[1]), way.vertices[0].max(way.vertices[1]));
        ways.sort_by_key(between);
        ways.dedup_by_key(|way| between(way));
        ways.sort_by(|a, b| b.saved_s.total_cmp(&a.saved_s));
        Ok(ways)
    }

    fn vertex(&self, end: End) -> usize {
        self.ends[end] as usize
    }

    fn point(&self, end: End) -> Point {
        self.vertices[self.vertex(end)]
    }

    fn ways_from(&self, source: usize, incidence: &Incidence, context: &Context) -> Vec<Way> {
        let may_leave_by = |end: &&End| end.is_start() || !context.options.keep_direction;
        let mut arrivals: FxHashMap<usize, Option<End>> = FxHashMap::default();
        let mut frontier =
            BinaryHeap::from([Reverse(Visit { distance_bits: 0, vertex: source, arrival: None })]);
        let mut ways = Vec::new();
        let mut found = 0;
        while found < MOST_FOUND && arrivals.len() < MOST_VISITS {
            let Some(Reverse(Visit { distance_bits, vertex, arrival })) = frontier.pop() else { break };
            if arrivals.contains_key(&vertex) {
                continue;
            }
            arrivals.insert(vertex, arrival);
            let reached_mm = f64::from_bits(distance_bits);
            if vertex != source && self.loose[vertex] > 0 {
                found += 1;
                let before = |end: &End| arrivals[&self.vertex(end.other())];
                let back: Vec<End> = std::iter::successors(arrival, before).collect();
                ways.extend(self.way(source, &back, reached_mm, context.timing));
            }
            for exit in incidence.at(vertex).iter().take(MOST_VISITS).filter(may_leave_by) {
                let far = exit.other();
                let far_mm = reached_mm + self.point(far).distance(self.vertices[vertex]);
                if far_mm <= self.longest_mm + LENGTH_ROUNDING_MM {
                    let visit = Visit {
                        distance_bits: far_mm.to_bits(),
                        vertex: self.vertex(far),
                        arrival: Some(far),
                    };
                    frontier.push(Reverse(visit));
                }
            }
        }
        ways
    }

    /// A way from `source`, if it saves time. `back` holds the far end of each of its edges, the last first.
    fn way(&self, source: usize, back: &[End], length_mm: f64, timing: &Timing) -> Option<Way> {
        let source_point = self.vertices[source];
        let points: Vec<Point> = back.iter().map(|&end| self.point(end)).chain([source_point]).collect();
        let hop_s = timing.hop_s(points[0].distance(source_point).min(USUAL_TRAVEL_MM));
        let saved_s = timing.lift_s + hop_s - timing.draw_s(&points);
        (saved_s > 0.0).then(|| Way {
            vertices: [source, self.vertex(back[0])],
            edges: back.iter().map(|end| end.line()).collect(),
            round: Round {
                is_short: length_mm <= SHORT_PASS_MM + LENGTH_ROUNDING_MM,
                is_direct: back[1..].iter().all(|&end| self.loose[self.vertex(end)] == 0),
            },
            saved_s,
        })
    }
}
