//! Letterboxing: centres a page in an image of another shape.

use super::canvas::Raster;
use super::items::{Item, Picture};
use crate::geometry::{FillRule, ScaleOffset, Vector};
use crate::layout::Place;
use crate::scene::Page;

impl Picture {
    /// Centres the picture on a page that fills `raster`, with a border of its paper colour.
    pub fn centered(self, raster: Raster) -> Self {
        let own = Raster::new(self.page, raster.px_per_mm);
        if own == raster {
            return self;
        }
        let mm = |pixels: usize| pixels as f64 / raster.px_per_mm;
        // Whole pixels, so that the page is as sharp as it would be alone.
        let border_mm = |outer: usize, inner: usize| mm(outer.saturating_sub(inner) / 2);
        let shift = Vector::new(border_mm(raster.width, own.width), border_mm(raster.height, own.height));
        let placement = ScaleOffset { scale: 1.0, shift };
        let page = Page { width_mm: mm(raster.width), height_mm: mm(raster.height) };
        // Marks may reach past the edge of their page, so the border is painted over them.
        let edges = [page.rect().grown(mm(1)), placement.rect(self.page.rect())];
        let rings = edges.map(|edge| edge.corners().to_vec()).to_vec();
        let border = Item::Fill { rings, rule: FillRule::EvenOdd, color: self.paper };

        let mut whole = Self { is_overprinted: self.is_overprinted, ..Self::blank(page, self.paper) };
        whole.paste(self, &Place::from_transform(placement));
        whole.items.push(border);
        whole
    }
}
