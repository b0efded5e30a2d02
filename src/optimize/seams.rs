//! Chooses each loop's seam: the vertex where the pen starts and finishes it.

use rayon::prelude::*;

use super::endpoints::{Endpoints, ROUTE_END};
use super::mates::EditableRoute;
use super::tour::Tour;
use crate::geometry::polyline::is_closed;
use crate::geometry::{End, Point};
use crate::machine::Speeds;
use crate::plot::Stroke;

/// The least saving for which a seam moves, so that rounding cannot keep it moving.
const MIN_GAIN_S: f64 = 1e-6;
/// A move that saves more than this marks the neighbouring ends for another local search.
const DIRTY_GAIN_S: f64 = 0.03;

/// The points that the pen comes from and goes to, with `None` for the end of the route.
type MatePoints = [Option<Point>; 2];

/// The seam of each stroke, or `None` for an open one.
pub(super) struct Seams(Vec<Option<Seam>>);

struct Seam {
    vertex: usize,
    /// The mate positions that `vertex` was chosen for.
    mates: MatePoints,
    /// Each vertex that slows the pen, in order, with the seconds lost. The pen stops at a seam anyway, so a
    /// seam there saves that time.
    corners: Vec<(usize, f64)>,
}

impl Seams {
    pub fn new(strokes: &[Stroke], speeds: &Speeds) -> Self {
        let seam = |stroke: &Stroke| {
            is_closed(stroke).then(|| Seam { vertex: 0, mates: [None; 2], corners: corners(stroke, speeds) })
        };
        Self(strokes.par_iter().map(seam).collect())
    }

    pub fn count(&self) -> usize {
        self.0.iter().flatten().count()
    }

    /// Moves each seam to its best vertex. Returns the ends whose travels changed significantly.
    pub fn move_seams(&mut self, strokes: &[Stroke], endpoints: &mut Endpoints, tour: &Tour) -> Vec<End> {
        let mut dirty = Vec::new();
        for entry in tour.entries() {
            let Some(seam) = &mut self.0[entry.line()] else { continue };
            let stroke = &strokes[entry.line()];
            let ends = [entry, entry.other()];
            let mates = ends.map(|end| tour.mate(end));
            let mate_points = mates.map(|mate| (mate != ROUTE_END).then(|| endpoints.points[mate]));
            if seam.mates == mate_points || seam.mates == [mate_points[1], mate_points[0]] {
                continue;
            }
            seam.mates = mate_points;
            if seam.move_to_best(stroke, endpoints.speeds) > DIRTY_GAIN_S {
                dirty.extend(ends.into_iter().chain(mates));
            }
            for end in ends {
                endpoints.points[end] = stroke[seam.vertex];
            }
        }
        dirty
    }

    /// Rotates the stroke at `index` so that it starts at its seam.
    pub fn apply(&self, index: usize, stroke: &mut [Point]) {
        if let Some(seam) = &self.0[index] {
            let last = stroke.len() - 1;
            stroke[..last].rotate_left(seam.vertex);
            stroke[last] = stroke[0];
        }
    }
}

fn corners(stroke: &[Point], speeds: &Speeds) -> Vec<(usize, f64)> {
    let full_speed_cosine = speeds.full_speed_cosine();
    let mut corners = Vec::new();
    let mut before = (stroke[0] - stroke[stroke.len() - 2]).unit();
    for (vertex, pair) in stroke.windows(2).enumerate() {
        let after = (pair[1] - pair[0]).unit();
        if before.dot(after) < full_speed_cosine {
            corners.push((vertex, speeds.corner_s(before, after)));
        }
        before = after;
    }
    corners
}

impl Seam {
    /// Moves the seam to the vertex with the least travel time to and from its mates. Returns the time saved.
    fn move_to_best(&mut self, stroke: &[Point], speeds: &Speeds) -> f64 {
        let mates = self.mates;
        let squared_distances =
            |vertex: usize| mates.map(|mate| mate.map_or(0.0, |mate| mate.distance_squared(stroke[vertex])));
        let travels_s = |[from, to]: [f64; 2]| speeds.travel_s(from.sqrt()) + speeds.travel_s(to.sqrt());
        let own_corner = self.corners.binary_search_by_key(&self.vertex, |&(vertex, _)| vertex);
        let mut nearest = squared_distances(self.vertex);
        let old_s = travels_s(nearest) - own_corner.map_or(0.0, |index| self.corners[index].1);
        let mut best_s = old_s - MIN_GAIN_S;
        let plain = (0..stroke.len() - 1).map(|vertex| (vertex, 0.0));
        for (vertex, saved_s) in plain.chain(self.corners.iter().copied()) {
            let own = squared_distances(vertex);
            // Most vertices are farther from both mates than the best one, and need no square roots.
            if saved_s == 0.0 && own[0] >= nearest[0] && own[1] >= nearest[1] {
                continue;
            }
            let seconds = travels_s(own) - saved_s;
            if seconds < best_s {
                self.vertex = vertex;
                nearest = own;
                best_s = seconds;
            }
        }
        old_s - MIN_GAIN_S - best_s
    }
}
