//! A regular grid of tones, so that a million-cell simulation is one mark.

use std::ops::{Deref, DerefMut};

use crate::raster::PageGrid;

/// Tones from 0 to 1, and how to draw them. It dereferences to its tones.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid {
    pub field: PageGrid<f32>,
    pub surface: GridSurface,
    pub tracing: Tracing,
}

impl Deref for Grid {
    type Target = PageGrid<f32>;

    fn deref(&self) -> &Self::Target {
        &self.field
    }
}

impl DerefMut for Grid {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.field
    }
}

/// What the tones are samples of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum GridSurface {
    /// One smooth field.
    Smooth,
    /// A smooth field posterised to few tones, so that a slow animation leaves most pixels unchanged.
    Stepped,
    /// Separate cells, on bare paper where the tone is 0.
    Cells(CellShape),
}

/// A rounded square. All three fields are fractions, from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CellShape {
    /// The gap between two neighbours of tone 1.
    pub gap: f32,
    /// 0 is a square, and 1 a circle.
    pub roundness: f32,
    /// How much smaller a cell is as its tone falls to 0.
    pub shrink: f32,
}

impl CellShape {
    /// Half the width of a cell of this tone and the radius of its corners, in cells.
    pub fn half_and_radius(self, tone: f32) -> (f32, f32) {
        let half = 0.5 * (1.0 - self.gap) * (1.0 - self.shrink * (1.0 - tone));
        (half, half * self.roundness)
    }
}

/// How a pen draws a grid.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Tracing {
    /// Each cell on its own: filled at tone 1, and outlined below it.
    Cells,
    /// Cells of tone 1 that touch share one rounded outline. The others are drawn as for `Cells`.
    Clusters,
    /// A closed line at each of these rising tones. If `filled`, so is the band from each up to the next.
    Contours { levels: Vec<f32>, filled: bool },
}

impl Grid {
    /// A smooth field that is read or shown, and not traced.
    pub fn smooth(field: PageGrid<f32>) -> Self {
        Self { field, surface: GridSurface::Smooth, tracing: Tracing::Cells }
    }

    /// A smooth grid of 1 mm cells at the page's corner.
    #[cfg(test)]
    pub fn sampled(columns: usize, rows: usize, tone: impl Fn(f64, f64) -> f64) -> Self {
        let at = |i: usize| tone((i % columns) as f64 + 0.5, (i / columns) as f64 + 0.5) as f32;
        let area = crate::geometry::Rect::new(0.0, 0.0, columns as f64, rows as f64);
        Self::smooth(PageGrid::new(area, [columns, rows], (0..columns * rows).map(at).collect()))
    }
}
