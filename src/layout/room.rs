//! The room that a drawing has, once copies and lettering have had theirs.

use super::options::Layout;
use super::target::Target;
use super::words::{Label, Words};
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::geometry::{Rect, Vector};
use crate::limits::Limit;
use crate::scene::Dimensions;

const SHARES: Limit = Limit::new(400, "copies or cells on a page");
/// Two margins lie between shares, so that a sheet can be cut into equal cards, but never more than this much of one.
const WIDEST_GAP: f64 = 0.15;

/// The margins of a page, divided into columns and rows. They come row by row.
pub(crate) fn shares(target: Target, grid: Dimensions) -> Result<Vec<Rect>> {
    SHARES.check(grid.count(), "use fewer columns or rows")?;
    let Target { area, .. } = target;
    let [columns, rows] = [grid.columns, grid.rows].map(f64::from);
    let margin_mm = area.min.x.min(area.min.y).max(0.0);
    let gap_mm = (2.0 * margin_mm).min(WIDEST_GAP * (area.width() / columns).min(area.height() / rows));
    let pitch = Vector::new((area.width() + gap_mm) / columns, (area.height() + gap_mm) / rows);
    let share = |nth: u32| {
        let from_first =
            Vector::new(f64::from(nth % grid.columns) * pitch.x, f64::from(nth / grid.columns) * pitch.y);
        Rect::at(area.min + from_first, pitch - Vector::new(gap_mm, gap_mm))
    };
    Ok((0..grid.count() as u32).map(share).collect())
}

/// One copy's share of the page.
pub(super) struct Room {
    /// The part of it that is for the drawing.
    pub art: Rect,
    pub label: Option<Label>,
}

impl Room {
    pub fn new(share: Rect, words: &Words) -> Result<Self> {
        let label = words.beside(share)?;
        Ok(Self { art: label.as_ref().map_or(Ok(share), |label| label.leaves(share))?, label })
    }

    /// The paper that the drawing has to keep off.
    pub fn reserved(&self) -> Option<Rect> {
        self.label.as_ref().filter(|label| !label.is_inset()).map(Label::patch)
    }
}

/// Where a piece is grown, or a drawing is masked, before it is turned or copied.
pub(crate) struct Enclosure {
    pub area: Rect,
    /// The rings of the mask, whose bounds are the area.
    pub mask: Option<Rings>,
}

impl Enclosure {
    pub fn new(layout: &Layout, words: &Words, area: Rect) -> Result<Self> {
        let room = Room::new(area, words)?.art;
        let mask = layout.mask.as_ref().map(|mask| mask.fitted(room));
        Ok(Self { area: mask.as_ref().map_or(room, |rings| Rect::around(rings.iter().flatten())), mask })
    }
}
