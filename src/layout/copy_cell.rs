//! Divides a page among copies, and each copy's cell between the drawing and its lettering.

use super::caption::{CaptionOptions, Label};
use super::options::Layout;
use super::target::TargetPage;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::geometry::{Rect, Vector};
use crate::limits::Limit;
use crate::scene::Dimensions;

const GRID_CELLS: Limit = Limit::new(400, "copies or cells on a page");
/// Cells lie two margins apart, so that a sheet cuts into equal cards, but at most this fraction of a cell.
const MAX_GAP_FRACTION: f64 = 0.15;

/// Divides the area inside the margins into the cells of `grid`, in row-major order.
pub(crate) fn grid_cells(target: TargetPage, grid: Dimensions) -> Result<Vec<Rect>> {
    GRID_CELLS.check(grid.count(), "use fewer columns or rows")?;
    let TargetPage { area, .. } = target;
    let [columns, rows] = [grid.columns, grid.rows].map(f64::from);
    let margin_mm = area.min.x.min(area.min.y).max(0.0);
    let gap_mm = (2.0 * margin_mm).min(MAX_GAP_FRACTION * (area.width() / columns).min(area.height() / rows));
    let pitch = Vector::new((area.width() + gap_mm) / columns, (area.height() + gap_mm) / rows);
    let cell = |index: u32| {
        let from_first =
            Vector::new(f64::from(index % grid.columns) * pitch.x, f64::from(index / grid.columns) * pitch.y);
        Rect::at(area.min + from_first, pitch - Vector::new(gap_mm, gap_mm))
    };
    Ok((0..grid.count() as u32).map(cell).collect())
}

/// One copy's cell on the page.
pub(super) struct CopyCell {
    /// The part of the cell that the lettering leaves for the drawing.
    pub art: Rect,
    pub label: Option<Label>,
}

impl CopyCell {
    pub fn new(cell: Rect, words: &CaptionOptions) -> Result<Self> {
        let label = words.beside(cell)?;
        Ok(Self { art: label.as_ref().map_or(Ok(cell), |label| label.remaining_area(cell))?, label })
    }

    /// The rectangle reserved for lettering beside the drawing. Inset lettering reserves none.
    pub fn reserved(&self) -> Option<Rect> {
        self.label.as_ref().filter(|label| !label.is_inset()).map(Label::padded_bounds)
    }
}

/// The region in which a piece is generated, or a drawing is masked, before any rotation or copying.
pub(crate) struct ArtRegion {
    pub area: Rect,
    /// The rings of the mask, if there is one. `area` is then their bounding box.
    pub mask: Option<Rings>,
}

impl ArtRegion {
    pub fn new(layout: &Layout, words: &CaptionOptions, area: Rect) -> Result<Self> {
        let art = CopyCell::new(area, words)?.art;
        let mask = layout.mask.as_ref().map(|mask| mask.fitted(art));
        Ok(Self { area: mask.as_ref().map_or(art, |rings| Rect::around(rings.iter().flatten())), mask })
    }
}
