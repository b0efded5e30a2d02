//! The paper and its margins.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::layout::{DrawingOrigin, TargetPage};
use crate::scene::{Length, Page, Paper};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Page")]
pub(crate) struct PageOptions {
    /// A name from `inkgrove list papers`, or a size such as 200x150mm.
    pub paper: Paper,
    /// Turn the long side across.
    pub landscape: bool,
    /// The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm.
    #[schemars(range(min = 0), extend("x-slider" = [0, 60]))]
    pub margin: Length,
}

impl Default for PageOptions {
    fn default() -> Self {
        Self { paper: Paper::default(), landscape: false, margin: Length(15.0) }
    }
}

impl PageOptions {
    pub fn page(&self) -> Page {
        if self.landscape { self.paper.page.landscape() } else { self.paper.page }
    }

    /// These options on another page, with the margin unchanged.
    pub fn with_page(&self, page: Page) -> Self {
        Self { paper: page.into(), landscape: false, margin: self.margin }
    }

    /// Like `with_page`, for a page that the user did not choose. The margin shrinks to suit a small page.
    pub fn with_implied_page(&self, page: Page) -> Self {
        const WIDEST_MARGIN: f64 = 0.1;
        let margin = Length(self.margin.0.min(WIDEST_MARGIN * page.width_mm.min(page.height_mm)));
        Self { margin, ..self.with_page(page) }
    }

    pub fn without_margin(self) -> Self {
        Self { margin: Length(0.0), ..self }
    }

    pub fn target(&self, origin: DrawingOrigin) -> Result<TargetPage> {
        Ok(TargetPage { page: self.page(), area: self.area()?, origin })
    }

    /// The page less its margins.
    pub fn area(&self) -> Result<Rect> {
        const NARROWEST_MM: f64 = 1.0;
        let Length(margin) = self.margin;
        let area = self.page().rect().grown(-margin);
        if area.width().min(area.height()) >= NARROWEST_MM {
            return Ok(area);
        }
        let Page { width_mm, height_mm } = self.page();
        let message = format!(
            "{margin} mm leaves no room on a page of {width_mm} x {height_mm} mm (a size in inches is written like 11x17in)"
        );
        Err(Error::option("margin", message))
    }
}
