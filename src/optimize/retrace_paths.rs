//! Finds paths over existing ink between two loose ends that are faster to draw than a lift and a travel.
//!
//! A bounded Dijkstra search from each loose end finds the nearest few others.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::context::RunContext;
use super::graph::Incidence;
use super::options::SHORT_PASS_MM;
use crate::error::Result;
use crate::geometry::{End, Point};
use crate::machine::Timing;

/// A search stops once it has found this many loose ends.
const MAX_FOUND: usize = 6;
/// A search also stops after this many vertices, and follows at most this many edges from each.
const MAX_VISITS: usize = 2000;
/// The router's travels are seldom longer than this, so a path is credited with saving no more.
pub(super) const USUAL_TRAVEL_MM: f64 = 8.0;
/// Admits a path of exactly the maximum length, even if its points were read in single precision.
const LENGTH_ROUNDING_MM: f64 = 1e-3;

pub(super) struct InkPath {
    pub vertices: [usize; 2],
    pub edges: Vec<usize>,
    pub round: Round,
    saved_s: f64,
}

/// The matching round in which a path competes.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Round {
    /// Whether the path is no longer than `SHORT_PASS_MM`.
    is_short: bool,
    /// Whether the path passes through no other loose end.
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

/// The edges that a path may follow.
pub(super) struct InkNetwork<'a> {
    pub vertices: &'a [Point],
    /// The vertex at each [`End`] of an edge.
    pub ends: &'a [u32],
    /// The result of `Graph::loose_ends`.
    pub loose: &'a [i32],
    pub max_mm: f64,
}

/// An entry of Dijkstra's heap. Entries sort by distance, since positive floats sort by their bits.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct HeapEntry {
    distance_bits: u64,
    vertex: usize,
    /// The edge end by which the search arrives, or `None` at its source.
    arrival: Option<End>,
}

impl InkNetwork<'_> {
    /// Every path that saves time, once each, with the greatest saving first.
    pub fn find_paths(&self, context: &RunContext) -> Result<Vec<InkPath>> {
        // With directions kept, a path leads from where a stroke finishes to where one starts.
        let sign = if context.options.keep_direction { -1 } else { 1 };
        let incidence = Incidence::new(self.ends, self.vertices.len());
        let is_a_source = |&vertex: &usize| self.loose[vertex] * sign > 0 && !incidence.at(vertex).is_empty();
        let sources: Vec<usize> = (0..self.vertices.len()).filter(is_a_source).collect();
        let paths = sources.par_iter().map(|&source| {
            context.progress.advance(0)?;
            Ok(self.paths_from(source, &incidence, context))
        });
        let mut paths: Vec<InkPath> = paths.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
        let between =
            |path: &InkPath| (path.vertices[0].min(path.vertices[1]), path.vertices[0].max(path.vertices[1]));
        paths.sort_by_key(between);
        paths.dedup_by_key(|path| between(path));
        paths.sort_by(|a, b| b.saved_s.total_cmp(&a.saved_s));
        Ok(paths)
    }

    fn vertex(&self, end: End) -> usize {
        self.ends[end] as usize
    }

    fn point(&self, end: End) -> Point {
        self.vertices[self.vertex(end)]
    }

    fn paths_from(&self, source: usize, incidence: &Incidence, context: &RunContext) -> Vec<InkPath> {
        let may_leave_by = |end: &&End| end.is_start() || !context.options.keep_direction;
        let mut arrivals: FxHashMap<usize, Option<End>> = FxHashMap::default();
        let mut frontier =
            BinaryHeap::from([Reverse(HeapEntry { distance_bits: 0, vertex: source, arrival: None })]);
        let mut paths = Vec::new();
        let mut found = 0;
        while found < MAX_FOUND && arrivals.len() < MAX_VISITS {
            let Some(Reverse(HeapEntry { distance_bits, vertex, arrival })) = frontier.pop() else { break };
            if arrivals.contains_key(&vertex) {
                continue;
            }
            arrivals.insert(vertex, arrival);
            let reached_mm = f64::from_bits(distance_bits);
            if vertex != source && self.loose[vertex] > 0 {
                found += 1;
                let before = |end: &End| arrivals[&self.vertex(end.other())];
                let back: Vec<End> = std::iter::successors(arrival, before).collect();
                paths.extend(self.build_path(source, &back, reached_mm, context.timing));
            }
            for exit in incidence.at(vertex).iter().take(MAX_VISITS).filter(may_leave_by) {
                let far = exit.other();
                let far_mm = reached_mm + self.point(far).distance(self.vertices[vertex]);
                if far_mm <= self.max_mm + LENGTH_ROUNDING_MM {
                    let distance_bits = far_mm.to_bits();
                    let visit = HeapEntry { distance_bits, vertex: self.vertex(far), arrival: Some(far) };
                    frontier.push(Reverse(visit));
                }
            }
        }
        paths
    }

    /// Builds a path from `source`, if it saves time. `back` holds the far end of each edge, last edge first.
    fn build_path(&self, source: usize, back: &[End], length_mm: f64, timing: &Timing) -> Option<InkPath> {
        let source_point = self.vertices[source];
        let points: Vec<Point> = back.iter().map(|&end| self.point(end)).chain([source_point]).collect();
        let hop_s = timing.hop_s(points[0].distance(source_point).min(USUAL_TRAVEL_MM));
        let saved_s = timing.lift_s + hop_s - timing.draw_s(&points);
        (saved_s > 0.0).then(|| InkPath {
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
