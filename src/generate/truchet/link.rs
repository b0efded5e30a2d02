//! Links curves into polylines. Ends are matched by hashing their quantised positions, in linear time.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::curve::{Curve, point_key};
use crate::geometry::{End, Point};
use crate::union_find::find_root;

#[derive(Clone, Copy)]
pub(super) struct TonedCurve {
    pub curve: Curve,
    pub tone: f32,
}

pub(super) struct TonedPath {
    pub points: Vec<Point>,
    pub tone: f32,
}

/// Drops curves that occur twice, which turns the outlines of adjacent regions into that of their union.
pub(super) fn cancel_pairs(curves: impl Iterator<Item = Curve>) -> Vec<Curve> {
    let mut kept = Vec::new();
    let mut seen = HashMap::new();
    for curve in curves {
        let [from, to] = curve.ends();
        match seen.entry((from.min(to), from.max(to), point_key(curve.at(0.5)))) {
            Entry::Occupied(duplicate) => kept[duplicate.remove()] = None,
            Entry::Vacant(slot) => {
                slot.insert(kept.len());
                kept.push(Some(curve));
            }
        }
    }
    kept.into_iter().flatten().collect()
}

/// Gives every curve tone 0.
pub(super) fn untoned(curves: Vec<Curve>) -> Vec<TonedCurve> {
    curves.into_iter().map(|curve| TonedCurve { curve, tone: 0.0 }).collect()
}

/// Links curves of one tone that meet end to end, and flattens them. A loop ends exactly where it starts.
pub(super) fn link(curves: &[TonedCurve], tolerance: f64) -> Vec<TonedPath> {
    let partners = partners(curves);
    let ends = End::all(partners.len());
    let loose_ends = ends.clone().filter(|&end| partners[end].is_none());
    let mut used = vec![false; curves.len()];
    let mut paths = Vec::new();
    // Start from loose ends first, so that only loops remain afterwards.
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
            let fraction = |i: usize| (if end.is_start() { i } else { count - i }) as f64 / count as f64;
            points.extend((1..=count).map(|i| curve.at(fraction(i))));
            next = partners[end.other()];
        }
        let is_loop = next.is_some();
        if is_loop {
            points.pop();
            points.push(points[0]);
        }
        paths.push(TonedPath { points, tone });
    }
    paths
}

/// For each curve end, the end of the same tone that it meets, if any.
fn partners(curves: &[TonedCurve]) -> Vec<Option<End>> {
    let mut partners = vec![None; 2 * curves.len()];
    let mut unmatched = HashMap::new();
    for (i, TonedCurve { curve, tone }) in curves.iter().enumerate() {
        for (end, point_key) in End::both(i).into_iter().zip(curve.ends()) {
            let key = (point_key, tone.to_bits());
            if let Some(other) = unmatched.remove(&key) {
                partners[end] = Some(other);
                partners[other] = Some(end);
            } else {
                unmatched.insert(key, end);
            }
        }
    }
    partners
}

/// For each curve, the number of curves in its connected component, by union-find.
pub(super) fn component_sizes(curves: &[Curve]) -> Vec<usize> {
    let mut parents: Vec<usize> = (0..curves.len()).collect();
    let mut first_at = HashMap::new();
    for (i, curve) in curves.iter().enumerate() {
        for point_key in curve.ends() {
            let own = find_root(&mut parents, i);
            let other = find_root(&mut parents, *first_at.entry(point_key).or_insert(i));
            parents[own] = other;
        }
    }
    let roots: Vec<usize> = (0..curves.len()).map(|i| find_root(&mut parents, i)).collect();
    let mut sizes = vec![0; curves.len()];
    roots.iter().for_each(|&root| sizes[root] += 1);
    roots.iter().map(|&root| sizes[root]).collect()
}
