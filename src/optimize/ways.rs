//! Finds the ways between two loose ends that are quicker to draw than to lift over.
//!
//! A bounded Dijkstra search from each loose end finds its nearest few.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::context::Context;
use super::end::End;
use super::graph::Incidence;
use super::options::SHORT_PASS_MM;
use crate::error::Result;
use crate::geometry::Point;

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
    /// Whether it passes no other loose end.
    pub is_direct: bool,
    /// Whether it is no longer than the usual second pass.
    pub is_short: bool,
    saved_s: f64,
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

    fn point(&self, end: End) -> Point {
        self.vertices[self.ends[end] as usize]
    }

    fn ways_from(&self, source: usize, incidence: &Incidence, context: &Context) -> Vec<Way> {
        let timing = context.timing;
        let source_point = self.vertices[source];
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
            if vertex != source && self.loose[vertex] > 0 {
                found += 1;
                let before = |end: &End| arrivals[&(self.ends[end.other()] as usize)];
                let back: Vec<End> = std::iter::successors(arrival, before).collect();
                let points: Vec<Point> =
                    back.iter().map(|&end| self.point(end)).chain([source_point]).collect();
                let hop_s = timing.hop_s(points[0].distance(source_point).min(USUAL_TRAVEL_MM));
                let saved_s = timing.lift_s + hop_s - timing.draw_s(&points);
                if saved_s > 0.0 {
                    let edges = back.iter().map(|end| end.line()).collect();
                    let is_direct = back[1..].iter().all(|&end| self.loose[self.ends[end] as usize] == 0);
                    let is_short = f64::from_bits(distance_bits) <= SHORT_PASS_MM + LENGTH_ROUNDING_MM;
                    ways.push(Way { vertices: [source, vertex], edges, is_direct, is_short, saved_s });
                }
            }
            let exits = incidence.at(vertex).iter().take(MOST_VISITS);
            for far in
                exits.filter(|end| end.is_start() || !context.options.keep_direction).map(|end| end.other())
            {
                let distance =
                    f64::from_bits(distance_bits) + self.point(far).distance(self.vertices[vertex]);
                if distance <= self.longest_mm + LENGTH_ROUNDING_MM {
                    let vertex = self.ends[far] as usize;
                    frontier.push(Reverse(Visit {
                        distance_bits: distance.to_bits(),
                        vertex,
                        arrival: Some(far),
                    }));
                }
            }
        }
        ways
    }
}
