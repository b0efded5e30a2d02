//! Strokes as a graph: a vertex wherever points coincide, and an edge for each segment.

use rustc_hash::FxHashMap;

use super::Brief;
use super::nearest::Nearest;
use crate::geometry::Point;
use crate::plot::Stroke;

pub(super) struct Graph {
    pub vertices: Vec<Point>,
    /// Edge `e` runs from vertex `ends[2e]` to `ends[2e + 1]`. An index here is called an *end*.
    pub ends: Vec<u32>,
    pub dots: Vec<Point>,
}

/// The ends at each vertex.
pub(super) struct Incidence {
    firsts: Vec<u32>,
    ends: Vec<u32>,
}

impl Incidence {
    pub fn at(&self, vertex: usize) -> &[u32] {
        &self.ends[self.firsts[vertex] as usize..self.firsts[vertex + 1] as usize]
    }
}

/// Gives points within `snap` of each other one vertex.
struct Welder {
    snap: f64,
    vertices: Vec<Point>,
    /// The latest vertex in each square of a fine grid, and for each vertex the one before it there.
    latest: FxHashMap<(i32, i32), u32>,
    before: Vec<Option<u32>>,
}

impl Welder {
    fn vertex(&mut self, point: Point) -> u32 {
        // Squares are far wider than `snap`, so most points need look in only one. The odd offset keeps
        // round coordinates off their edges.
        let per_mm = 1.0 / (32.0 * self.snap).max(1e-4);
        let square = |coordinate: f64| (coordinate * per_mm + 1.37) as i32;
        for x in square(point.x - self.snap)..=square(point.x + self.snap) {
            for y in square(point.y - self.snap)..=square(point.y + self.snap) {
                let mut others = std::iter::successors(self.latest.get(&(x, y)).copied(), |&other| {
                    self.before[other as usize]
                });
                if let Some(found) = others.find(|&other| {
                    self.vertices[other as usize].distance_squared(point) <= self.snap * self.snap
                }) {
                    return found;
                }
            }
        }
        let vertex = self.vertices.len() as u32;
        self.before.push(self.latest.insert((square(point.x), square(point.y)), vertex));
        self.vertices.push(point);
        vertex
    }
}

impl Graph {
    pub fn new(strokes: &[Stroke], brief: &Brief) -> Self {
        let points = strokes.iter().map(Vec::len).sum();
        let latest = FxHashMap::with_capacity_and_hasher(points, Default::default());
        let mut welder = Welder { snap: brief.budget.snap, vertices: Vec::new(), latest, before: Vec::new() };
        let (mut ends, mut dots) = (Vec::with_capacity(2 * points), Vec::new());
        for stroke in strokes {
            let (mut at, count) = (welder.vertex(stroke[0]), ends.len());
            for &point in &stroke[1..] {
                let next = welder.vertex(point);
                if next != at {
                    ends.extend([at, next]);
                }
                at = next;
            }
            if ends.len() == count {
                dots.push(at);
            }
        }
        if !brief.options.keep_overlaps {
            dots.sort_unstable();
            dots.dedup();
        }
        let dots = dots.iter().map(|&dot| welder.vertices[dot as usize]).collect();
        let mut graph = Self { vertices: welder.vertices, ends, dots };
        graph.close_gaps(brief);
        graph
    }

    pub fn point(&self, end: usize) -> Point {
        self.vertices[self.ends[end] as usize]
    }

    pub fn incidence(&self) -> Incidence {
        let mut firsts = vec![0_u32; self.vertices.len() + 1];
        self.ends.iter().for_each(|&vertex| firsts[vertex as usize] += 1);
        (1..firsts.len()).for_each(|vertex| firsts[vertex] += firsts[vertex - 1]);
        let mut ends = vec![0; self.ends.len()];
        for (end, &vertex) in self.ends.iter().enumerate().rev() {
            firsts[vertex as usize] -= 1;
            ends[firsts[vertex as usize] as usize] = end as u32;
        }
        Incidence { firsts, ends }
    }

    /// Merges pairs of vertices where strokes would otherwise have to end, the closest first.
    fn close_gaps(&mut self, brief: &Brief) {
        let mut surplus = vec![0_i32; self.vertices.len()];
        for (end, &vertex) in self.ends.iter().enumerate() {
            surplus[vertex as usize] += if end % 2 == 0 { 1 } else { -1 };
        }
        let directed = brief.options.keep_direction;
        let is_loose = |&vertex: &u32| {
            if directed { surplus[vertex as usize] != 0 } else { surplus[vertex as usize] % 2 != 0 }
        };
        let loose: Vec<u32> = (0..self.vertices.len() as u32).filter(is_loose).collect();
        let mut gaps = Nearest::new(&self.vertices, &loose).pairs_within(brief.budget.join);
        gaps.retain(|&(a, b)| !directed || surplus[a as usize] * surplus[b as usize] < 0);
        if gaps.is_empty() {
            return;
        }
        let distance =
            |&(a, b): &(u32, u32)| self.vertices[a as usize].distance_squared(self.vertices[b as usize]);
        gaps.sort_unstable_by(|a, b| distance(a).total_cmp(&distance(b)).then(a.cmp(b)));

        let incidence = self.incidence();
        let mut merged = vec![false; self.vertices.len()];
        for (a, b) in gaps {
            let (keep, gone) = (a as usize, b as usize);
            // Merging the two ends of one short edge would erase it.
            if merged[keep]
                || merged[gone]
                || incidence.at(keep).iter().any(|&end| self.ends[end as usize ^ 1] == b)
            {
                continue;
            }
            (merged[keep], merged[gone]) = (true, true);
            self.vertices[keep] = self.vertices[keep].lerp(self.vertices[gone], 0.5);
            incidence.at(gone).iter().for_each(|&end| self.ends[end as usize] = a);
        }
    }
}
