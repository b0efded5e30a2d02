//! The `photo` generator: fits a photograph to the page and sets its levels. The shading engine draws it.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Conditions, Generator, OutputNeeds, Piece, PieceReport, StaticPiece, UnusedOptions};
use crate::animation::Animation;
use crate::error::{Error, Result, Warning};
use crate::geometry::Rect;
use crate::geometry::boolean::Rings;
use crate::photo::{AdjustedPhoto, Photo, ToneAdjustment};
use crate::raster::Pixels;
use crate::scene::{Image, Scene};
use crate::services::Services;

/// `--drop-background` warns if it drops less than this fraction of the picture.
const MIN_BACKGROUND: f64 = 0.01;
/// A pixel wider than this many pen widths looks soft.
const COARSEST_PIXEL_PENS: f64 = 2.0;

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Photograph {
    /// The photograph, as JPEG, PNG or WebP; - is standard input.
    image: Option<Photo>,
    /// Stretch the tones from black to white, and lift a dim picture. With `--auto-levels=false` they are drawn as they are.
    auto_levels: bool,
    /// Lighten the middle tones, or below 0 darken them.
    #[schemars(range(min = -1, max = 1))]
    brightness: f64,
    /// Push the tones apart, or below 0 draw them together.
    #[schemars(range(min = -1, max = 1))]
    contrast: f64,
    /// Leave a pale, plain background as bare paper.
    drop_background: bool,
    /// Leave the photograph out of the recipe that files carry; `render` then needs it again.
    omit_photo: bool,
}

impl Default for Photograph {
    fn default() -> Self {
        Self {
            image: None,
            auto_levels: true,
            brightness: 0.0,
            contrast: 0.0,
            drop_background: false,
            omit_photo: false,
        }
    }
}

impl Generator for Photograph {
    const NAME: &str = "photo";
    const ABOUT: &str = "Draw a photograph in ink, with one pen or several";
    const EXAMPLE: &str = "inkgrove photo portrait.jpg --max-time 45min -o portrait.svg -o portrait.png";
    const STYLE: &str = "plain";
    const FEATURED: &[&str] = &["brightness", "contrast", "drop_background"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[];
    const IS_A_PHOTO: bool = true;

    fn find_unused(&self, _: &OutputNeeds, unused: &mut UnusedOptions) {
        unused.when(true, &["seed"], "a photograph is drawn without chance");
    }

    fn grow(&self, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
        self.develop_piece(conditions, Pixels::fitted)
    }

    fn grow_inside(&self, _: &Rings, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
        self.develop_piece(conditions, |pixels, area| {
            let fitted = pixels.fitted(area);
            let scale = (area.width() / fitted.width()).max(area.height() / fitted.height());
            let size = (fitted.max - fitted.min) * scale;
            Rect::at(area.center() - size / 2.0, size)
        })
    }
}

impl Photograph {
    /// `place` fits the photograph to the area.
    fn develop_piece(
        &self,
        conditions: &Conditions,
        place: impl Fn(&Pixels, Rect) -> Rect,
    ) -> Result<Box<dyn Piece>> {
        let photo =
            self.image.as_ref().ok_or_else(|| Error::option("image", "name the photograph to draw"))?;
        let adjustment = ToneAdjustment {
            sets_levels: self.auto_levels,
            brightness: self.brightness as f32,
            contrast: self.contrast as f32,
            drops_background: self.drop_background,
            is_paper_dark: conditions.is_paper_dark,
        };
        let AdjustedPhoto { pixels, dropped } = adjustment.develop(photo.pixels("image")?);
        let mut outcome = PieceReport::default();
        outcome.facts.push(("pixels", pixels.size().to_vec().into()));
        if self.drop_background && dropped < MIN_BACKGROUND {
            let message = "--drop-background found no pale, plain background that reaches the picture's edge";
            outcome.warnings.push(Warning::new(message));
        }
        let image = Image { area: place(&pixels, conditions.area), pixels: Arc::new(pixels) };
        if image.area.width() / image.pixels.width as f64 > COARSEST_PIXEL_PENS * conditions.pen_mm {
            let [width, height] = image.pixels.size();
            outcome.notes.push(format!("the photograph has only {width} x {height} pixels; a larger original would be sharper at this size"));
        }
        let scene = Scene { image: Some(image), ..Scene::new(conditions.page) };
        Ok(Box::new(StaticPiece { scene, outcome }))
    }
}
