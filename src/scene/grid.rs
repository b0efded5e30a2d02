//! A regular grid of tones, so that a million-cell simulation is one mark.

use crate::geometry::Rect;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid {
    /// The part of the page that the cells fill.
    pub area: Rect,
    pub columns: usize,
    pub rows: usize,
    /// From 0 to 1, row by row from the top.
    pub tones: Vec<f32>,
}
