//! The parts of recipes that only the command line and the studio use.

use serde_json::Value;

use super::document::Recipe;
use super::embedded;
use super::field::OptionField;
use super::photos::PHOTO_OPTIONS;
use super::settings::{Settings, UNNAMED_MACHINE};
use super::sweep::{SweepAxis, SweepValues, Variations};
use crate::error::{Error, Result};
use crate::import::ImportOptions;
use crate::input::json;
use crate::input::text::{decode, decompress};
use crate::layout::Mask;
use crate::machine::{Identity, Timing};
use crate::photo::{self, Photo, SizeLimit};
use crate::style::Style;
use crate::text::Font;

/// The section of the options for importing an SVG.
const READING: &str = "reading";

impl OptionField {
    /// The options for importing an SVG.
    pub fn of_reading() -> Vec<Self> {
        Self::all_in(READING, "Reading the SVG", &json::schema::<ImportOptions>())
    }

    /// Whether this is an import option, which is not part of a recipe's settings.
    pub fn is_for_reading(&self) -> bool {
        self.section.as_deref() == Some(READING)
    }

    /// The option's value as a recipe stores it, from the bytes of the file that its flag names.
    pub fn read(&self, file: &[u8]) -> Result<Value> {
        Ok(match self.name.as_str() {
            "style" => json::to_value(&Style::from_json(&decode(file))?),
            "mask" => json::to_value(&Mask::read(file)?),
            "font" => json::to_value(&Font::from_bytes(file)?),
            "text" => decode(file).into(),
            _ if self.takes_photo() => json::to_value(&Photo::read(file)?),
            _ if self.takes_file() => decode(&decompress(file)?).into(),
            name => return Err(Error::option(name, "this option takes no file")),
        })
    }
}

impl Recipe {
    /// Whether an image embeds a recipe, valid or not.
    pub(crate) fn is_in_image(file: &[u8]) -> bool {
        embedded::text(file).is_ok()
    }
}

impl Settings {
    /// A name for the machine that these settings were made for, or `None` for `generic`.
    pub fn own_machine(&self) -> Option<String> {
        let nameless = || (self.timing != Timing::default()).then(|| UNNAMED_MACHINE.into());
        self.made_for.as_ref().map(Identity::to_string).or_else(nameless)
    }
}

impl Variations<'_> {
    /// The recipe keys of the swept options.
    pub fn options(&self) -> Vec<String> {
        self.axes.iter().map(|(axis, _)| axis.name.replace('-', "_")).collect()
    }

    /// Whether `--frames` sets the number of variations, as it does for a single range.
    pub fn follows_frame_count(&self) -> bool {
        matches!(self.axes[..], [(SweepAxis { values: SweepValues::Range { .. }, .. }, _)])
    }
}

/// The options that can hold a photograph.
pub(crate) fn photo_options() -> impl Iterator<Item = &'static str> {
    PHOTO_OPTIONS.into_iter().map(|option| option.name)
}

impl Photo {
    /// From a JPEG, PNG or WebP file.
    pub fn read(file: &[u8]) -> Result<Self> {
        Self::of(&photo::decode(file, |own| SizeLimit::LARGEST.fit(own))?)
    }
}
