//! Which look an output shows, and the size of an image.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::limits::{FRAME_PIXELS, PIXELS};
use crate::picture::Raster;
use crate::scene::{Look, MM_PER_INCH, Page};

/// The default long side of a still image and of an animation frame.
const IMAGE_SIDE_PX: f64 = 2000.0;
const FRAME_SIDE_PX: f64 = 800.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Look")]
pub(crate) struct ViewOptions {
    /// `plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot, and an image or a PDF the picture.
    pub look: Option<Look>,
    /// Show the plot with its pen-up moves, in images.
    pub show_travel: bool,
    /// The width of images in pixels. By default the long side has 2000, or 800 in an animation.
    #[schemars(range(min = 1, max = 65_535))]
    pub width: Option<u32>,
    /// The height of images in pixels. With a width too, they have just that size, and the page is centred on its paper colour.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 65_535))]
    pub height: Option<u32>,
    /// The resolution of images, in place of a width or a height.
    #[schemars(range(min = 1, max = 10_000))]
    pub dpi: Option<f64>,
}

impl ViewOptions {
    pub fn raster(&self, page: Page, is_frame: bool) -> Result<Raster> {
        let default_side_px = if is_frame { FRAME_SIDE_PX } else { IMAGE_SIDE_PX };
        let across = self.width.map(|width| f64::from(width) / page.width_mm);
        let down = self.height.map(|height| f64::from(height) / page.height_mm);
        let px_per_mm = match (across.into_iter().chain(down).reduce(f64::min), self.dpi) {
            (Some(_), Some(_)) => {
                return Err(Error::option("dpi", "give either a size in pixels or a resolution, not both"));
            }
            (Some(fitted), None) => fitted,
            (None, Some(dpi)) => dpi / MM_PER_INCH,
            (None, None) => default_side_px / page.width_mm.max(page.height_mm),
        };
        let raster = match (self.width, self.height) {
            (Some(width), Some(height)) => {
                Raster { width: width as usize, height: height as usize, px_per_mm }
            }
            _ => Raster::new(page, px_per_mm),
        };
        if is_frame { FRAME_PIXELS } else { PIXELS }
            .check(raster.pixels(), "lower --width, --height or --dpi")?;
        Ok(raster)
    }
}
