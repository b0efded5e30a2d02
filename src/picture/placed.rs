//! Moves a picture's items to a place on another page, or centres them in an image of another shape.

use super::canvas::Raster;
use super::items::{Item, Picture};
use crate::geometry::{FillRule, Rect, ScaleOffset, Transform, Vector};
use crate::layout::Place;
use crate::scene::{Color, Page};

impl Item {
    /// A grid or an image is only scaled and moved here, and wrapped in `Turned` for the writer to rotate.
    pub(super) fn moved(mut self, transform: Transform) -> Self {
        let (placement, turn) = transform.split();
        match &mut self {
            Self::Line { points, width, .. } => {
                transform.apply_to_all(points);
                width.scale(placement.scale);
                return self;
            }
            Self::Fill { rings, .. } => {
                transform.apply_to_all(rings.iter_mut().flatten());
                return self;
            }
            Self::Clipped { window, items } => {
                transform.apply_to_all(window.iter_mut().flatten());
                *items = std::mem::take(items).into_iter().map(|item| item.moved(transform)).collect();
                return self;
            }
            Self::Turned { .. } => {}
            Self::Grid { grid, .. } => grid.area = placement.rect(grid.area),
            Self::Image { image, .. } => image.area = placement.rect(image.area),
        }
        match (self, turn) {
            (Self::Turned { turn, item }, _) => item.moved(turn.then(transform)),
            (item, Some(turn)) => Self::Turned { turn, item: item.into() },
            (item, None) => item,
        }
    }
}

impl Picture {
    /// Paints a rectangle of backing paper on the page.
    pub fn back(&mut self, sheet: Rect, color: Color) {
        self.items.push(Item::Fill { rings: vec![sheet.corners().to_vec()], rule: FillRule::NonZero, color });
    }

    /// Appends the items of `other`, transformed and clipped by `place`.
    pub fn paste(&mut self, other: Self, place: &Place) {
        let items = other.items.into_iter().map(|item| item.moved(place.transform)).collect();
        let clipped = |items, window: &Vec<_>| vec![Item::Clipped { window: window.clone(), items }];
        self.items.extend(place.windows.iter().fold(items, clipped));
    }

    /// The picture fitted to `page`.
    pub fn on(self, page: Page) -> Self {
        if self.page == page {
            return self;
        }
        let placement = self.page.rect().fit_into(page.rect());
        let mut fitted = Self::blank(page, self.paper);
        fitted.back(placement.rect(self.page.rect()), self.paper);
        fitted.paste(self, &Place::from_transform(placement));
        fitted
    }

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
