//! Decomposes the graph into trails, choosing the path through each junction that keeps the most speed.
//!
//! Every end that can be paired at a vertex is paired, so an open trail stops only at a vertex of odd degree,
//! which gives the fewest open trails. The remaining edges form closed trails, for `splice`.
//!
//! Ends are first paired greedily, straightest first. But going straight into a stub saves less than a slight
//! bend into a long run, so small junctions are then re-paired, exactly, by the time that each pair saves.

use super::context::RunContext;
use super::graph::Graph;
use super::matching::{EXACT_ENDS, Matching};
use crate::geometry::{End, Vector};
use crate::machine::Speeds;
use crate::plot::Stroke;

/// Pairing is quadratic in the number of ends, so a vertex with more is paired in groups of this size.
const GROUP_ENDS: usize = 32;
/// How many edges ahead `stopping_mm` looks.
const LOOK_AHEAD_EDGES: usize = 8;

/// Added to each pair's saving. It outweighs any corner, so the matching with the most pairs always wins.
const PAIR_BONUS_S: f64 = 1.0e3;

#[derive(Clone, Copy)]
struct EdgeGeometry {
    heading: Vector,
    length_mm: f64,
}

struct Pairing<'a> {
    directed: bool,
    graph: &'a Graph,
    /// A cache, left empty if so few edges will be read that computing them on demand is faster.
    edges: Vec<EdgeGeometry>,
    /// For each end, the end by which the pen continues, or `End::NONE` where it lifts.
    partners: Vec<End>,
    speeds: &'a Speeds,
}

pub(super) fn trails(graph: &Graph, context: &RunContext) -> Vec<Stroke> {
    let partners = partners(graph, context);
    let entries = End::all(graph.ends.len()).filter(|end| end.is_start() || !context.options.keep_direction);
    let loose = entries.clone().filter(|&end| partners[end] == End::NONE);
    let mut drawn = vec![false; graph.edge_count()];
    let mut trails = Vec::new();
    // Open trails go first, since they must be walked from a loose end.
    for first in loose.chain(entries) {
        if drawn[first.line()] {
            continue;
        }
        let mut trail = vec![graph.point(first)];
        let mut entry = first;
        while entry != End::NONE && !drawn[entry.line()] {
            drawn[entry.line()] = true;
            trail.push(graph.point(entry.other()));
            entry = partners[entry.other()];
        }
        trails.push(trail);
    }
    trails
}

fn partners(graph: &Graph, context: &RunContext) -> Vec<End> {
    let incidence = graph.incidence();
    let junctions = || (0..graph.vertices.len()).map(|vertex| incidence.at(vertex));
    let forks: Vec<&[End]> = junctions().filter(|ends| (3..=EXACT_ENDS).contains(&ends.len())).collect();
    let cached_edges =
        if forks.len() * LOOK_AHEAD_EDGES * EXACT_ENDS > graph.edge_count() { graph.edge_count() } else { 0 };
    let mut pairing = Pairing {
        directed: context.options.keep_direction,
        graph,
        edges: (0..cached_edges).map(|line| EdgeGeometry::of(graph, line)).collect(),
        partners: vec![End::NONE; graph.ends.len()],
        speeds: &context.timing.speeds,
    };
    for ends in junctions() {
        match *ends {
            [] | [_] => {}
            [a, b] => pairing.pair(a, b),
            _ if ends.len() <= GROUP_ENDS => pairing.pair_greedily(ends),
            _ => pairing.interleave(ends).chunks(GROUP_ENDS).for_each(|group| pairing.pair_greedily(group)),
        }
    }
    let mut last_runs_mm = vec![[0.0; EXACT_ENDS]; forks.len()];
    for _ in 0..context.options.effort.budget().pairing_sweeps {
        for (ends, last_runs_mm) in forks.iter().zip(&mut last_runs_mm) {
            let runs_mm =
                std::array::from_fn(|index| ends.get(index).map_or(0.0, |&end| pairing.stopping_mm(end)));
            // Unchanged stopping distances would give the same pairs.
            if std::mem::replace(last_runs_mm, runs_mm) != runs_mm {
                pairing.pair_fastest(ends, runs_mm);
            }
        }
    }
    pairing.partners
}

impl EdgeGeometry {
    fn of(graph: &Graph, line: usize) -> Self {
        let [start, finish] = End::both(line);
        let step = graph.point(finish) - graph.point(start);
        Self { heading: step.unit(), length_mm: step.length() }
    }
}

impl Pairing<'_> {
    #[inline]
    fn edge(&self, end: End) -> EdgeGeometry {
        self.edges.get(end.line()).copied().unwrap_or_else(|| EdgeGeometry::of(self.graph, end.line()))
    }

    /// The direction of an edge, away from the vertex at `end`.
    fn heading(&self, end: End) -> Vector {
        let heading = self.edge(end).heading;
        if end.is_start() { heading } else { -heading }
    }

    fn may_pair(&self, a: End, b: End) -> bool {
        !self.directed || a.keeps_direction_with(b)
    }

    /// Pairs two ends, if their directions allow it and both are unpaired.
    fn pair(&mut self, a: End, b: End) {
        if self.may_pair(a, b) && self.partners[a] == End::NONE && self.partners[b] == End::NONE {
            self.partners[a] = b;
            self.partners[b] = a;
        }
    }

    fn pair_greedily(&mut self, ends: &[End]) {
        let mut turns: Vec<(f64, End, End)> = Vec::with_capacity(ends.len() * ends.len() / 2);
        for (i, &a) in ends.iter().enumerate() {
            for &b in &ends[i + 1..] {
                let cosine = self.heading(a).dot(self.heading(b));
                turns.push((cosine, a, b));
            }
        }
        turns.sort_by(|(one, ..), (other, ..)| one.total_cmp(other));
        turns.into_iter().for_each(|(_, a, b)| self.pair(a, b));
    }

    /// Orders a busy vertex's ends so that each is next to a roughly opposite one that it can pair with.
    fn interleave(&self, ends: &[End]) -> Vec<End> {
        struct Spoke {
            arrives: bool,
            angle: f64,
            end: End,
        }
        let spoke = |&end: &End| {
            let arrives = self.directed && !end.is_start();
            Spoke { arrives, angle: self.heading(if arrives { end.other() } else { end }).angle(), end }
        };
        let mut spokes: Vec<Spoke> = ends.iter().map(spoke).collect();
        spokes.sort_by(|a, b| a.arrives.cmp(&b.arrives).then(a.angle.total_cmp(&b.angle)));
        let half =
            if self.directed { spokes.partition_point(|spoke| !spoke.arrives) } else { ends.len() / 2 };
        let (first, second) = spokes.split_at(half);
        (0..ends.len()).flat_map(|i| [first.get(i), second.get(i)]).flatten().map(|spoke| spoke.end).collect()
    }

    /// The distance within which a pen that leaves by `end` must be able to stop.
    fn stopping_mm(&self, mut end: End) -> f64 {
        let mut run_mm = f64::INFINITY;
        let mut reached_mm = 0.0;
        for _ in 0..LOOK_AHEAD_EDGES {
            reached_mm += self.edge(end).length_mm;
            let next = self.partners[end.other()];
            if next == End::NONE || reached_mm >= run_mm {
                return run_mm.min(reached_mm);
            }
            run_mm = run_mm.min(reached_mm + self.speeds.braking_mm(self.heading(end), self.heading(next)));
            end = next;
        }
        run_mm
    }

    /// Re-pairs the ends at one vertex with the matching that saves the most time.
    fn pair_fastest(&mut self, ends: &[End], runs_mm: [f64; EXACT_ENDS]) {
        let mut alone_s = [0.0; EXACT_ENDS];
        let mut savings_s = [[f64::NEG_INFINITY; EXACT_ENDS]; EXACT_ENDS];
        for (later, &b) in ends.iter().enumerate() {
            alone_s[later] = self.speeds.move_s(runs_mm[later], 0.0, 0.0);
            for (earlier, &a) in ends[..later].iter().enumerate() {
                if self.may_pair(a, b) {
                    let runs_mm = [runs_mm[earlier], runs_mm[later]];
                    let through_s = self.speeds.through_s(self.heading(a.other()), self.heading(b), runs_mm);
                    savings_s[earlier][later] = PAIR_BONUS_S + alone_s[earlier] + alone_s[later] - through_s;
                }
            }
        }
        for &end in ends {
            self.partners[end] = End::NONE;
        }
        let max_unpaired = if self.directed { ends.len() } else { ends.len() % 2 };
        for (earlier, later) in Matching::best(&savings_s, ends.len(), max_unpaired).pairs() {
            self.pair(ends[earlier], ends[later]);
        }
    }
}
