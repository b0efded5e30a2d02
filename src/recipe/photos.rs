//! Photographs in a generator's options: downsampling them for the page, and omitting them from files.

use serde_json::{Map, Value};

use super::settings::Settings;
use crate::error::{Error, Result};
use crate::input::json;
use crate::photo::{Photo, SizeLimit};

/// The option that keeps photographs out of every output.
const OMIT: &str = "omit_photo";

/// An option that holds a photograph.
pub(super) struct PhotoOption {
    pub name: &'static str,
    /// The width of a pixel, in widths of the finest pen.
    pixel_pens: f64,
    in_grey: bool,
}

pub(super) const PHOTO_OPTIONS: [PhotoOption; 2] = [
    PhotoOption { name: "image", pixel_pens: 1.0, in_grey: false },
    PhotoOption { name: "guide", pixel_pens: 1.5, in_grey: true },
];
/// Broad pens still place their lines precisely, so the resolution never drops below what this pen needs.
const BROADEST_PEN_MM: f64 = 0.3;

/// The size to downsample a photograph to: as many pixels as the pens can show, in either orientation.
#[derive(Debug)]
pub(crate) struct PhotoReduction {
    option: &'static str,
    size: SizeLimit,
    in_grey: bool,
}

impl PhotoReduction {
    pub fn new(option: &str, settings: &Settings) -> Result<Self> {
        let slot = PHOTO_OPTIONS.into_iter().find(|slot| slot.name == option);
        let PhotoOption { name, pixel_pens, in_grey } =
            slot.ok_or_else(|| Error::option(option, "this option holds no photograph"))?;
        let area = settings.page.area()?;
        let pixel_mm = settings.plot_style().finest_pen_mm().min(BROADEST_PEN_MM) * pixel_pens;
        let [across, down] = [area.width(), area.height()].map(|mm| (mm / pixel_mm).round() as usize);
        let size = SizeLimit { long_side: across.max(down), short_side: across.min(down) };
        Ok(Self { option: name, size, in_grey })
    }

    pub fn apply(&self, photo: Photo) -> Result<Photo> {
        photo.reduced(self.option, self.size, self.in_grey)
    }
}

pub(super) fn downsample_all(options: &mut Value, settings: &Settings) -> Result<()> {
    for PhotoOption { name, .. } in PHOTO_OPTIONS {
        let Some(photo) = options.get_mut(name).filter(|photo| photo.is_string()) else { continue };
        *photo =
            json::to_value(&PhotoReduction::new(name, settings)?.apply(json::from_value(photo.take())?)?);
    }
    Ok(())
}

/// The options as they are saved, with placeholders for the photographs if `omit_photo` is set.
pub(super) fn for_saving(options: &Value) -> Value {
    let mut options = options.clone();
    if options[OMIT] == true {
        for PhotoOption { name, .. } in PHOTO_OPTIONS {
            if options[name].is_string() {
                options[name] = json::to_value(&Photo::omitted());
            }
        }
    }
    options
}

/// Keeps only the photograph options and `omit_photo`.
pub(super) fn only_photos(options: Value) -> Value {
    let Value::Object(mut options) = options else { return Map::new().into() };
    options.retain(|name, _| name == OMIT || PHOTO_OPTIONS.iter().any(|slot| slot.name == name));
    options.into()
}
