//! Joins edges through their junctions, by the way that keeps the most speed.
//!
//! At each vertex all the ends that can be paired are, so an open trail stops only at a vertex of odd
//! degree, which is the fewest there can be. What remains are closed trails, for `splice`.
//!
//! Ends are first paired straightest first. But a straight way into a stub saves less than a slight bend
//! into a long run, so small junctions are then paired again, exactly, by the time that each pair saves.

use super::Brief;
use super::graph::Graph;
use crate::geometry::Vector;
use crate::machine::Timing;
use crate::plot::Stroke;

const LOOSE: u32 = u32::MAX;
/// Pairing costs the square of the number of ends, so a busier vertex is paired in groups of this many.
const GROUP: usize = 32;
/// Up to this many ends, every pairing is tried.
const EXACT: usize = 8;
/// How many edges ahead a run is followed.
const LOOK_AHEAD: usize = 8;

struct Pairing<'a> {
    directed: bool,
    /// For each edge, its heading and its length.
    steps: Vec<(Vector, f64)>,
    /// For each end, the end by which the pen goes on.
    partners: Vec<u32>,
    timing: &'a Timing,
}

pub(super) fn trails(graph: &Graph, brief: &Brief) -> Vec<Stroke> {
    let partners = partners(graph, brief);
    let mut drawn = vec![false; graph.ends.len() / 2];
    let starts = (0..graph.ends.len()).step_by(if brief.options.keep_direction { 2 } else { 1 });
    let mut trails = Vec::new();
    for start in starts.clone().filter(|&end| partners[end] == LOOSE).chain(starts) {
        if drawn[start / 2] {
            continue;
        }
        let (mut trail, mut end) = (vec![graph.point(start)], start);
        while drawn.get(end / 2) == Some(&false) {
            drawn[end / 2] = true;
            trail.push(graph.point(end ^ 1));
            end = partners[end ^ 1] as usize;
        }
        trails.push(trail);
    }
    trails
}

fn partners(graph: &Graph, brief: &Brief) -> Vec<u32> {
    let incidence = graph.incidence();
    let steps = (0..graph.ends.len()).step_by(2).map(|end| graph.point(end + 1) - graph.point(end));
    let steps = steps.map(|step| (step.unit(), step.length())).collect();
    let partners = vec![LOOSE; graph.ends.len()];
    let mut pairing =
        Pairing { directed: brief.options.keep_direction, steps, partners, timing: brief.timing };
    let junctions = || (0..graph.vertices.len()).map(|vertex| incidence.at(vertex));
    for ends in junctions() {
        match *ends {
            [] | [_] => {}
            [a, b] => pairing.pair(a, b),
            _ if ends.len() <= GROUP => pairing.straightest_first(ends),
            _ => pairing.facing(ends).chunks(GROUP).for_each(|group| pairing.straightest_first(group)),
        }
    }
    for _ in 0..brief.options.effort.depth().pairing_sweeps {
        junctions().filter(|ends| (3..=EXACT).contains(&ends.len())).for_each(|ends| pairing.quickest(ends));
    }
    pairing.partners
}

impl Pairing<'_> {
    /// Away from its vertex.
    fn heading(&self, end: u32) -> Vector {
        self.steps[end as usize / 2].0 * if end.is_multiple_of(2) { 1.0 } else { -1.0 }
    }

    fn fits(&self, a: u32, b: u32) -> bool {
        !self.directed || a % 2 != b % 2
    }

    fn pair(&mut self, a: u32, b: u32) {
        if self.fits(a, b) && self.partners[a as usize] == LOOSE && self.partners[b as usize] == LOOSE {
            (self.partners[a as usize], self.partners[b as usize]) = (b, a);
        }
    }

    fn straightest_first(&mut self, ends: &[u32]) {
        let pairs = ends.iter().enumerate().flat_map(|(i, &a)| ends[i + 1..].iter().map(move |&b| (a, b)));
        let mut pairs: Vec<_> = pairs.map(|(a, b)| (self.heading(a).dot(self.heading(b)), a, b)).collect();
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
        pairs.into_iter().for_each(|(_, a, b)| self.pair(a, b));
    }

    /// The ends of a busy vertex, each next to one that is about opposite and that it may be paired with.
    fn facing(&self, ends: &[u32]) -> Vec<u32> {
        let key = |&end: &u32| {
            let arrives = self.directed && end % 2 == 1;
            (arrives, self.heading(if arrives { end ^ 1 } else { end }).angle(), end)
        };
        let mut sorted: Vec<_> = ends.iter().map(key).collect();
        sorted.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let (first, second) = sorted.split_at(if self.directed {
            sorted.partition_point(|end| !end.0)
        } else {
            ends.len() / 2
        });
        (0..ends.len()).flat_map(|i| [first.get(i), second.get(i)]).flatten().map(|end| end.2).collect()
    }

    /// The distance within which a pen that leaves by `end` must be able to stop.
    fn run_mm(&self, mut end: u32) -> f64 {
        let (mut run, mut reached) = (f64::INFINITY, 0.0);
        for _ in 0..LOOK_AHEAD {
            reached += self.steps[end as usize / 2].1;
            let next = self.partners[end as usize ^ 1];
            if next == LOOSE || reached >= run {
                return run.min(reached);
            }
            run = run.min(reached + self.timing.braking_mm(self.heading(end), self.heading(next)));
            end = next;
        }
        run
    }

    fn quickest(&mut self, ends: &[u32]) {
        let (mut runs, mut savings) = ([0.0; EXACT], [[f64::NEG_INFINITY; EXACT]; EXACT]);
        for (i, &b) in ends.iter().enumerate() {
            runs[i] = self.run_mm(b);
            for (j, &a) in ends[..i].iter().enumerate().filter(|(_, a)| self.fits(**a, b)) {
                // The constant outweighs any corner, so that no fewer pairs are ever made.
                savings[j][i] =
                    1.0e3 + self.timing.through_s(self.heading(a ^ 1), self.heading(b), [runs[j], runs[i]]);
            }
        }
        ends.iter().for_each(|&end| self.partners[end as usize] = LOOSE);
        let spare = if self.directed { ends.len() } else { ends.len() % 2 };
        let (_, chosen) = best_pairs(&savings, (1 << ends.len()) - 1, spare);
        (0..ends.len())
            .filter(|&i| chosen[i] > 0)
            .for_each(|i| self.pair(ends[i], ends[usize::from(chosen[i])]));
    }
}

/// The most that pairs of the ends in the set `left` can save, with at most `spare` left over, and for the
/// earlier end of each pair, the later.
fn best_pairs(savings: &[[f64; EXACT]; EXACT], left: u32, spare: usize) -> (f64, [u8; EXACT]) {
    if left == 0 {
        return (0.0, [0; EXACT]);
    }
    let (first, rest) = (left.trailing_zeros() as usize, left & (left - 1));
    let mut best =
        if spare > 0 { best_pairs(savings, rest, spare - 1) } else { (f64::NEG_INFINITY, [0; EXACT]) };
    for other in
        (first + 1..EXACT).filter(|&other| rest >> other & 1 == 1 && savings[first][other].is_finite())
    {
        let (saved, mut chosen) = best_pairs(savings, rest ^ 1 << other, spare);
        if saved + savings[first][other] > best.0 {
            chosen[first] = other as u8;
            best = (saved + savings[first][other], chosen);
        }
    }
    best
}
