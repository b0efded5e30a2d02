//! Lays out the parts of a composed page on a grid, and rescales their places when the paper changes.

use super::document::{PARTS, RecipePart};
use super::settings::Settings;
use crate::error::{Error, Result, count_with_noun};
use crate::layout::{Area, DrawingOrigin, grid_cells};
use crate::scene::Page;

/// Gives each part a cell of the grid in `settings`, if there is one, and then clears that grid.
pub(super) fn lay_out_on_grid(parts: &mut [RecipePart], settings: &mut Settings) -> Result<()> {
    if parts.is_empty() {
        return Err(Error::option(PARTS, "a composed page needs at least one part"));
    }
    if !settings.sweep.vary.is_empty() {
        return Err(Error::option("vary", "a page of parts cannot be swept"));
    }
    let Some(grid) = settings.sweep.grid.take() else { return Ok(()) };
    let cells = grid_cells(settings.page.target(DrawingOrigin::OwnPage)?, grid)?;
    if cells.len() < parts.len() {
        let message =
            format!("{} is too small for {}", String::from(grid), count_with_noun(parts.len(), "part"));
        return Err(Error::option("grid", message));
    }
    parts.iter_mut().zip(cells).for_each(|(part, cell)| part.place = Some(Area::of(cell)));
    Ok(())
}

/// Maps the parts' places from one page to another with a uniform fit.
pub(super) fn move_to_page(parts: &mut [RecipePart], from: Page, to: Page) {
    if from == to {
        return;
    }
    let placement = from.rect().fit_into(to.rect());
    for place in parts.iter_mut().filter_map(|part| part.place.as_mut()) {
        *place = Area::of(placement.rect(place.rect()));
    }
}

/// The smallest page that contains all of `pages`, aligned at their top left corners.
pub(crate) fn common_page(pages: impl Iterator<Item = Page>) -> Option<Page> {
    pages.reduce(|one, other| Page {
        width_mm: one.width_mm.max(other.width_mm),
        height_mm: one.height_mm.max(other.height_mm),
    })
}
