//! Ids and statistics for the segments of a list of strokes.

use crate::geometry::{Point, Rect};
use crate::plot::Stroke;

/// Identifies a segment. Ids sort in drawing order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SegmentId {
    pub stroke: u32,
    /// The index of the segment within its stroke.
    pub segment: u32,
}

impl SegmentId {
    pub fn new(stroke: usize, segment: usize) -> Self {
        Self { stroke: stroke as u32, segment: segment as u32 }
    }

    pub fn ends(self, strokes: &[Stroke]) -> [Point; 2] {
        let points = &strokes[self.stroke as usize][self.segment as usize..];
        [points[0], points[1]]
    }

    /// The id of every segment, in order.
    pub fn all(strokes: &[Stroke]) -> Vec<Self> {
        let of_stroke = |(index, stroke): (usize, &Stroke)| {
            (0..stroke.len() - 1).map(move |segment| Self::new(index, segment))
        };
        strokes.iter().enumerate().flat_map(of_stroke).collect()
    }
}

pub(super) fn segments_of(strokes: &[Stroke]) -> impl Iterator<Item = [Point; 2]> + Clone {
    strokes.iter().flat_map(|stroke| stroke.windows(2)).map(|pair| [pair[0], pair[1]])
}

/// The statistics that size a grid for a set of segments.
#[derive(Clone, Copy)]
pub(super) struct SegmentStats {
    pub bounds: Rect,
    pub count: usize,
    pub total_mm: f64,
    pub longest_mm: f64,
}

impl SegmentStats {
    pub const EMPTY: Self = Self { bounds: Rect::EMPTY, count: 0, total_mm: 0.0, longest_mm: 0.0 };

    pub fn of(segments: impl Iterator<Item = [Point; 2]>) -> Self {
        segments.fold(Self::EMPTY, |so_far, [from, to]| {
            let length = from.distance(to);
            let is_inside = so_far.bounds.contains(from) && so_far.bounds.contains(to);
            Self {
                bounds: if is_inside { so_far.bounds } else { so_far.bounds.with(from).with(to) },
                count: so_far.count + 1,
                total_mm: so_far.total_mm + length,
                longest_mm: if length > so_far.longest_mm { length } else { so_far.longest_mm },
            }
        })
    }

    pub fn with(self, other: &Self) -> Self {
        Self {
            bounds: self.bounds.union(other.bounds),
            count: self.count + other.count,
            total_mm: self.total_mm + other.total_mm,
            longest_mm: self.longest_mm.max(other.longest_mm),
        }
    }

    /// The statistics of band `index`, from the top, of `bands` equal bands, assuming even density.
    pub fn band(mut self, index: usize, bands: usize) -> Self {
        let height = self.bounds.height() / bands as f64;
        self.bounds.min.y += index as f64 * height;
        self.bounds.max.y = self.bounds.min.y + height;
        Self { count: self.count.div_ceil(bands), total_mm: self.total_mm / bands as f64, ..self }
    }
}
