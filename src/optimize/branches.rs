//! Finds T-junctions, where one stroke ends on another. Retracing can save a lift at these branch points.

use rayon::prelude::*;

use super::grid::SegmentGrid;
use crate::geometry::Point;
use crate::geometry::polyline::is_closed;
use crate::plot::Stroke;

/// A point on a stroke where a stroke ends.
pub(super) struct Branch {
    segment: usize,
    fraction: f64,
    /// The index of the stroke that ends here.
    pub ending: usize,
}

/// The branch points of each stroke, in order along it.
pub(super) struct Branches(pub Vec<Vec<Branch>>);

impl Branches {
    pub fn of(strokes: &[&Stroke], snap: f64) -> Self {
        let open = strokes.iter().enumerate().filter(|(_, stroke)| !is_closed(stroke));
        let (stroke_of_end, ends): (Vec<usize>, Vec<Point>) =
            open.flat_map(|(index, stroke)| [(index, stroke[0]), (index, stroke[stroke.len() - 1])]).unzip();
        let grid = SegmentGrid::of(ends.iter().map(|&end| [end; 2]));
        let along = |(own, stroke): (usize, &&Stroke)| {
            let mut branches = Vec::new();
            for (segment, pair) in stroke.windows(2).enumerate() {
                let is_at_an_end = segment == 0 || segment + 2 == stroke.len();
                grid.near(pair[0], pair[1], snap).for_each(|end| {
                    let fraction = ends[end].closest_fraction(pair[0], pair[1]);
                    if pair[0].lerp(pair[1], fraction).distance_squared(ends[end]) <= snap * snap {
                        let branch = Branch { segment, fraction, ending: stroke_of_end[end] };
                        let is_own_end = is_at_an_end && branch.ending == own && pair.contains(&ends[end]);
                        branches.extend((!is_own_end).then_some(branch));
                    }
                });
            }
            branches.sort_by(|a, b| a.segment.cmp(&b.segment).then(a.fraction.total_cmp(&b.fraction)));
            branches
        };
        Self(strokes.par_iter().enumerate().map(along).collect())
    }

    /// Copies the stroke at `index` with a vertex at each branch point, so that the graph forks there.
    pub fn with_vertices(&self, index: usize, stroke: &[Point], snap: f64) -> Stroke {
        let mut branches = self.0[index].iter().peekable();
        let mut points = vec![stroke[0]];
        for (segment, pair) in stroke.windows(2).enumerate() {
            while let Some(branch) = branches.next_if(|branch| branch.segment == segment) {
                let point = pair[0].lerp(pair[1], branch.fraction);
                if pair.iter().all(|end| end.distance(point) > snap) {
                    points.push(point);
                }
            }
            points.push(pair[1]);
        }
        points
    }
}

/// Copies all the strokes, with a vertex inserted at each branch point.
pub(super) fn insert_vertices(strokes: &[Stroke], snap: f64) -> Vec<Stroke> {
    let branches = Branches::of(&Vec::from_iter(strokes), snap);
    strokes.iter().enumerate().map(|(index, stroke)| branches.with_vertices(index, stroke, snap)).collect()
}
