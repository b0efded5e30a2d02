//! Finds where a stroke ends on another, which is where drawing back over ink can save a lift.

use rayon::prelude::*;

use super::grid::SegmentGrid;
use crate::geometry::Point;
use crate::geometry::polyline::is_closed;
use crate::plot::Stroke;

/// A place on a stroke where some stroke ends.
struct Branch {
    segment: usize,
    share: f64,
    /// The number of the stroke that ends there.
    #[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only the command line uses it"))]
    ending: usize,
}

/// The branches of each stroke, in order along it.
pub(super) struct Branches(Vec<Vec<Branch>>);

impl Branches {
    pub fn of(strokes: &[&Stroke], snap: f64) -> Self {
        let open = strokes.iter().enumerate().filter(|(_, stroke)| !is_closed(stroke));
        let (owners, ends): (Vec<usize>, Vec<Point>) =
            open.flat_map(|(nth, stroke)| [(nth, stroke[0]), (nth, stroke[stroke.len() - 1])]).unzip();
        let grid = SegmentGrid::of(ends.iter().map(|&end| [end; 2]));
        let along = |(own, stroke): (usize, &&Stroke)| {
            let mut branches = Vec::new();
            for (segment, pair) in stroke.windows(2).enumerate() {
                let is_at_an_end = segment == 0 || segment + 2 == stroke.len();
                grid.near(pair[0], pair[1], snap, |end| {
                    let share = ends[end].share_along(pair[0], pair[1]);
                    let is_on_it = pair[0].lerp(pair[1], share).distance_squared(ends[end]) <= snap * snap;
                    if is_on_it && !(is_at_an_end && owners[end] == own && pair.contains(&ends[end])) {
                        branches.push(Branch { segment, share, ending: owners[end] });
                    }
                });
            }
            branches.sort_by(|a, b| a.segment.cmp(&b.segment).then(a.share.total_cmp(&b.share)));
            branches
        };
        Self(strokes.par_iter().enumerate().map(along).collect())
    }

    /// For each stroke, whether it has a branch or is one.
    #[cfg(feature = "cli")]
    pub fn touching(&self) -> Vec<bool> {
        let mut touching: Vec<bool> = self.0.iter().map(|branches| !branches.is_empty()).collect();
        self.0.iter().flatten().for_each(|branch| touching[branch.ending] = true);
        touching
    }

    /// The `nth` stroke with a point at each of its branches, so that the graph forks there.
    pub fn marked(&self, nth: usize, stroke: &[Point], snap: f64) -> Stroke {
        let mut branches = self.0[nth].iter().peekable();
        let mut marked = vec![stroke[0]];
        for (segment, pair) in stroke.windows(2).enumerate() {
            while let Some(branch) = branches.next_if(|branch| branch.segment == segment) {
                let point = pair[0].lerp(pair[1], branch.share);
                if pair.iter().all(|end| end.distance(point) > snap) {
                    marked.push(point);
                }
            }
            marked.push(pair[1]);
        }
        marked
    }
}

/// All the strokes, with their branches marked.
pub(super) fn mark(strokes: &[Stroke], snap: f64) -> Vec<Stroke> {
    let branches = Branches::of(&Vec::from_iter(strokes), snap);
    strokes.iter().enumerate().map(|(nth, stroke)| branches.marked(nth, stroke, snap)).collect()
}
