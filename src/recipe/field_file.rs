//! The values of the options whose flags name a file.

use serde_json::Value;

use super::field::Field;
use crate::error::{Error, Result};
use crate::input::json;
use crate::input::text::{decode, unpacked};
use crate::layout::Mask;
use crate::photo::{self, Photo, Size};
use crate::style::Style;
use crate::text::Font;

impl Field {
    /// Its value as a recipe holds it, from the bytes of a file.
    pub fn read(&self, file: &[u8]) -> Result<Value> {
        Ok(match self.name.as_str() {
            "style" => json::to_value(&Style::from_json(&decode(file))?),
            "mask" => json::to_value(&Mask::read(file)?),
            "font" => json::to_value(&Font::from_bytes(file)?),
            "text" => decode(file).into(),
            _ if self.takes_photo() => json::to_value(&Photo::read(file)?),
            _ if self.takes_file() => decode(&unpacked(file)?).into(),
            name => return Err(Error::option(name, "this option takes no file")),
        })
    }
}

impl Photo {
    /// From a JPEG, PNG or WebP file.
    pub fn read(file: &[u8]) -> Result<Self> {
        Self::of(&photo::decode(file, |own| Size::LARGEST.fit(own))?)
    }
}
