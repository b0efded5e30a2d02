//! The arcs and straight lines on tiles, and how they link up into paths.
//!
//! Ends are matched by hashing their rounded places, so linking takes linear time.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use crate::geometry::{Point, Vector, polyline};

#[derive(Clone, Copy, Debug)]
pub(super) enum Curve {
    Straight(Point, Point),
    /// Angles are in radians, and the sweep is clockwise.
    Arc {
        center: Point,
        radius: f64,
        start: f64,
        sweep: f64,
    },
}

/// A point rounded so that the ends of two curves that meet are equal.
pub(super) type Joint = (i64, i64);

/// Tiles are about 1 across. The odd offset keeps their round coordinates away from the rounding's steps.
pub(super) fn joint(point: Point) -> Joint {
    let round = |x: f64| (x * 65_536.0 + 0.271_828).floor() as i64;
    (round(point.x), round(point.y))
}

impl Curve {
    /// The point a share `t` of the way along.
    pub fn at(self, t: f64) -> Point {
        match self {
            Self::Straight(from, to) => from.lerp(to, t),
            Self::Arc { center, radius, start, sweep } => {
                center + Vector::from_angle(start + sweep * t) * radius
            }
        }
    }

    pub fn ends(self) -> [Joint; 2] {
        [joint(self.at(0.0)), joint(self.at(1.0))]
    }

    /// The parallel curve `by` to one side.
    pub fn beside(self, by: f64) -> Self {
        match self {
            Self::Straight(from, to) => {
                let shift = (to - from).unit().perpendicular() * by;
                Self::Straight(from + shift, to + shift)
            }
            Self::Arc { center, radius, start, sweep } => {
                Self::Arc { center, radius: radius + by, start, sweep }
            }
        }
    }

    /// Turned by `radians` and scaled about `pivot`.
    pub fn turned(self, pivot: Point, radians: f64, scale: f64) -> Self {
        let moved = |point: Point| pivot + (point - pivot).turned(Vector::from_angle(radians)) * scale;
        match self {
            Self::Straight(from, to) => Self::Straight(moved(from), moved(to)),
            Self::Arc { center, radius, start, sweep } => {
                Self::Arc { center: moved(center), radius: radius * scale, start: start + radians, sweep }
            }
        }
    }

    /// The parts that lie more than `clearance` from each curve of `above`.
    pub fn clear_of(self, above: &[Self], clearance: f64) -> Vec<Self> {
        const SAMPLES: u32 = 32;
        if above.is_empty() {
            return vec![self];
        }
        let shows = |t: f64| above.iter().all(|curve| curve.distance(self.at(t)) > clearance - 1e-9);
        let mut cuts = if shows(0.0) { vec![0.0] } else { Vec::new() };
        for i in 1..=SAMPLES {
            let (mut low, mut high) =
                (f64::from(i - 1) / f64::from(SAMPLES), f64::from(i) / f64::from(SAMPLES));
            let showing = cuts.len() % 2 == 1;
            if shows(high) != showing {
                for _ in 0..20 {
                    let middle = (low + high) / 2.0;
                    *if shows(middle) == showing { &mut low } else { &mut high } = middle;
                }
                cuts.push(low);
            }
        }
        cuts.push(1.0);
        cuts.chunks_exact(2)
            .filter(|cut| cut[1] - cut[0] > 1e-3)
            .map(|cut| self.part(cut[0], cut[1]))
            .collect()
    }

    /// The distance to the whole line or circle that this is part of.
    fn distance(self, point: Point) -> f64 {
        match self {
            Self::Straight(from, to) => (to - from).unit().cross(point - from).abs(),
            Self::Arc { center, radius, .. } => (point.distance(center) - radius).abs(),
        }
    }

    fn part(self, from: f64, to: f64) -> Self {
        match self {
            Self::Straight(..) => Self::Straight(self.at(from), self.at(to)),
            Self::Arc { center, radius, start, sweep } => {
                Self::Arc { center, radius, start: start + sweep * from, sweep: sweep * (to - from) }
            }
        }
    }

    pub fn chords(self, tolerance: f64) -> usize {
        match self {
            Self::Straight(..) => 1,
            Self::Arc { radius, sweep, .. } => polyline::chords(radius, sweep, tolerance).max(4),
        }
    }
}

/// Drops curves that come twice. Given the outlines of some areas, what is left outlines their union.
pub(super) fn cancel_pairs(curves: impl Iterator<Item = Curve>) -> Vec<Curve> {
    let (mut kept, mut seen) = (Vec::new(), HashMap::new());
    for curve in curves {
        let [from, to] = curve.ends();
        match seen.entry((from.min(to), from.max(to), joint(curve.at(0.5)))) {
            Entry::Occupied(twin) => kept[twin.remove()] = None,
            Entry::Vacant(place) => {
                place.insert(kept.len());
                kept.push(Some(curve));
            }
        }
    }
    kept.into_iter().flatten().collect()
}

/// Links curves of one tone that meet end to end, and flattens them. A loop ends exactly where it starts.
pub(super) fn link(curves: &[(Curve, f32)], tolerance: f64) -> Vec<(Vec<Point>, f32)> {
    // End 2i starts curve i, and end 2i + 1 finishes it.
    let mut partners = vec![None; 2 * curves.len()];
    let mut waiting = HashMap::new();
    for (i, (curve, tone)) in curves.iter().enumerate() {
        for (end, joint) in (2 * i..).zip(curve.ends()) {
            match waiting.remove(&(joint, tone.to_bits())) {
                Some(other) => (partners[end], partners[other]) = (Some(other), Some(end)),
                None => _ = waiting.insert((joint, tone.to_bits()), end),
            }
        }
    }
    let mut used = vec![false; curves.len()];
    let mut paths = Vec::new();
    let loose = (0..partners.len()).filter(|&end| partners[end].is_none());
    for first in loose.chain(0..partners.len()) {
        if used[first / 2] {
            continue;
        }
        let mut points = vec![curves[first / 2].0.at((first % 2) as f64)];
        let mut next = Some(first);
        while let Some(end) = next.filter(|end| !used[end / 2]) {
            used[end / 2] = true;
            let curve = curves[end / 2].0;
            let count = curve.chords(tolerance);
            let share = |i: usize| (if end % 2 == 0 { i } else { count - i }) as f64 / count as f64;
            points.extend((1..=count).map(|i| curve.at(share(i))));
            next = partners[end ^ 1];
        }
        if next.is_some() {
            points.pop();
            points.push(points[0]);
        }
        paths.push((points, curves[first / 2].1));
    }
    paths
}

/// For each curve, how many curves its connected figure has.
pub(super) fn figure_sizes(curves: &[Curve]) -> Vec<usize> {
    let mut parents: Vec<usize> = (0..curves.len()).collect();
    let mut first_at = HashMap::new();
    for (i, curve) in curves.iter().enumerate() {
        for joint in curve.ends() {
            let (own, other) = (
                crate::sets::root(&mut parents, i),
                crate::sets::root(&mut parents, *first_at.entry(joint).or_insert(i)),
            );
            parents[own] = other;
        }
    }
    let roots: Vec<usize> = (0..curves.len()).map(|i| crate::sets::root(&mut parents, i)).collect();
    let mut sizes = vec![0; curves.len()];
    roots.iter().for_each(|&root| sizes[root] += 1);
    roots.iter().map(|&root| sizes[root]).collect()
}
