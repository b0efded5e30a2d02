//! Where each loop starts and ends.

use rayon::prelude::*;

use super::mates::Exchange;
use super::stops::{NOWHERE, Stops};
use super::tour::Tour;
use crate::geometry::polyline::is_closed;
use crate::geometry::{End, Point};
use crate::machine::Speeds;
use crate::plot::Stroke;

/// A seam stays where it is unless moving it saves this much, so that rounding cannot keep it moving.
const LEAST_GAIN_S: f64 = 1e-6;
/// A seam that saves less than this by moving has not moved far enough to change the route around it.
const UNSETTLING_GAIN_S: f64 = 0.03;

/// Where the pen comes from and goes to, unless the route ends there.
type MatePlaces = [Option<Point>; 2];

/// The seam of each stroke that is a loop.
pub(super) struct Seams(Vec<Option<Seam>>);

struct Seam {
    vertex: usize,
    /// Those that it was chosen for.
    mates: MatePlaces,
    /// The vertices that slow the pen down, in order. It stops at the seam anyway, so one there saves that time.
    corners: Vec<Corner>,
}

struct Corner {
    vertex: usize,
    lost_s: f64,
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

    /// Moves each to its best vertex. Returns the ends whose travels this changes much.
    pub fn move_all(&mut self, strokes: &[Stroke], stops: &mut Stops, tour: &Tour) -> Vec<End> {
        let mut unsettled = Vec::new();
        for entry in tour.entries() {
            let Some(seam) = &mut self.0[entry.line()] else { continue };
            let stroke = &strokes[entry.line()];
            let ends = [entry, entry.other()];
            let mates = ends.map(|end| tour.mate(end));
            let places = mates.map(|mate| (mate != NOWHERE).then(|| stops.points[mate]));
            if seam.mates == places || seam.mates == [places[1], places[0]] {
                continue;
            }
            seam.mates = places;
            if seam.move_to_best(stroke, stops.speeds) > UNSETTLING_GAIN_S {
                unsettled.extend(ends.into_iter().chain(mates));
            }
            for end in ends {
                stops.points[end] = stroke[seam.vertex];
            }
        }
        unsettled
    }

    /// Makes the `nth` stroke start at its seam.
    pub fn apply(&self, nth: usize, stroke: &mut [Point]) {
        if let Some(seam) = &self.0[nth] {
            let last = stroke.len() - 1;
            stroke[..last].rotate_left(seam.vertex);
            stroke[last] = stroke[0];
        }
    }
}

fn corners(stroke: &[Point], speeds: &Speeds) -> Vec<Corner> {
    let gentle_cosine = speeds.gentle_cosine();
    let mut corners = Vec::new();
    let mut before = (stroke[0] - stroke[stroke.len() - 2]).unit();
    for (vertex, pair) in stroke.windows(2).enumerate() {
        let after = (pair[1] - pair[0]).unit();
        if before.dot(after) < gentle_cosine {
            corners.push(Corner { vertex, lost_s: speeds.corner_s(before, after) });
        }
        before = after;
    }
    corners
}

impl Seam {
    /// Goes to the vertex that is quickest to reach from one mate and to leave for the other. Returns the time saved.
    fn move_to_best(&mut self, stroke: &[Point], speeds: &Speeds) -> f64 {
        let mates = self.mates;
        let squares =
            |vertex: usize| mates.map(|mate| mate.map_or(0.0, |mate| mate.distance_squared(stroke[vertex])));
        let travels_s = |[from, to]: [f64; 2]| speeds.travel_s(from.sqrt()) + speeds.travel_s(to.sqrt());
        let own_corner = self.corners.binary_search_by_key(&self.vertex, |corner| corner.vertex);
        let mut nearest = squares(self.vertex);
        let old_s = travels_s(nearest) - own_corner.map_or(0.0, |nth| self.corners[nth].lost_s);
        let mut least_s = old_s - LEAST_GAIN_S;
        let plain = (0..stroke.len() - 1).map(|vertex| (vertex, 0.0));
        for (vertex, saved_s) in plain.chain(self.corners.iter().map(|corner| (corner.vertex, corner.lost_s)))
        {
            let own = squares(vertex);
            // Most vertices are further from both mates than the best is, and need no square roots.
            if saved_s == 0.0 && own[0] >= nearest[0] && own[1] >= nearest[1] {
                continue;
            }
            let seconds = travels_s(own) - saved_s;
            if seconds < least_s {
                self.vertex = vertex;
                nearest = own;
                least_s = seconds;
            }
        }
        old_s - LEAST_GAIN_S - least_s
    }
}
