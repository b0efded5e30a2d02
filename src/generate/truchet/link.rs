//! How curves link up into paths. Ends are matched by hashing their rounded places, which takes linear time.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::curve::{Curve, joint};
use crate::geometry::{End, Point};
use crate::sets::root;

#[derive(Clone, Copy)]
pub(super) struct TonedCurve {
    pub curve: Curve,
    pub tone: f32,
}

pub(super) struct Path {
    pub points: Vec<Point>,
    pub tone: f32,
}

/// Drops curves that come twice. Given the outlines of some regions, what is left outlines their union.
pub(super) fn cancel_pairs(curves: impl Iterator<Item = Curve>) -> Vec<Curve> {
    let mut kept = Vec::new();
    let mut seen = HashMap::new();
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

/// The curves, all with tone 0.
pub(super) fn untoned(curves: Vec<Curve>) -> Vec<TonedCurve> {
    curves.into_iter().map(|curve| TonedCurve { curve, tone: 0.0 }).collect()
}

/// Links curves of one tone that meet end to end, and flattens them. A loop ends exactly where it starts.
pub(super) fn link(curves: &[TonedCurve], tolerance: f64) -> Vec<Path> {
    let partners = partners(curves);
    let ends = End::all(partners.len());
    let loose_ends = ends.clone().filter(|&end| partners[end].is_none());
    let mut used = vec![false; curves.len()];
    let mut paths = Vec::new();
    // Open paths go first, so that whatever is left is loops.
    for first in loose_ends.chain(ends) {
        if used[first.line()] {
            continue;
        }
        let TonedCurve { curve, tone } = curves[first.line()];
        let mut points = vec![curve.at(if first.is_start() { 0.0 } else { 1.0 })];
        let mut next = Some(first);
        while let Some(end) = next
            && !used[end.line()]
        {
            used[end.line()] = true;
            let curve = curves[end.line()].curve;
            let count = curve.chords(tolerance);
            let share = |i: usize| (if end.is_start() { i } else { count - i }) as f64 / count as f64;
            points.extend((1..=count).map(|i| curve.at(share(i))));
            next = partners[end.other()];
        }
        let is_loop = next.is_some();
        if is_loop {
            points.pop();
            points.push(points[0]);
        }
        paths.push(Path { points, tone });
    }
    paths
}

/// For each end, the end of the same tone that it meets.
fn partners(curves: &[TonedCurve]) -> Vec<Option<End>> {
    let mut partners = vec![None; 2 * curves.len()];
    let mut waiting = HashMap::new();
    for (i, TonedCurve { curve, tone }) in curves.iter().enumerate() {
        for (end, joint) in End::both(i).into_iter().zip(curve.ends()) {
            let key = (joint, tone.to_bits());
            if let Some(other) = waiting.remove(&key) {
                partners[end] = Some(other);
                partners[other] = Some(end);
            } else {
                waiting.insert(key, end);
            }
        }
    }
    partners
}

/// For each curve, how many curves its connected figure has.
pub(super) fn figure_sizes(curves: &[Curve]) -> Vec<usize> {
    let mut parents: Vec<usize> = (0..curves.len()).collect();
    let mut first_at = HashMap::new();
    for (i, curve) in curves.iter().enumerate() {
        for joint in curve.ends() {
            let own = root(&mut parents, i);
            let other = root(&mut parents, *first_at.entry(joint).or_insert(i));
            parents[own] = other;
        }
    }
    let roots: Vec<usize> = (0..curves.len()).map(|i| root(&mut parents, i)).collect();
    let mut sizes = vec![0; curves.len()];
    roots.iter().for_each(|&root| sizes[root] += 1);
    roots.iter().map(|&root| sizes[root]).collect()
}
