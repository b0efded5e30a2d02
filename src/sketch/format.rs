//! The public list of output formats.

use crate::error::Result;
use crate::export;
use crate::input::names;

/// An output file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Layers of strokes for a plotter's software, or with [`Look::Picture`](crate::Look::Picture) a picture.
    Svg,
    /// For GRBL, Marlin or LinuxCNC.
    Gcode,
    /// For HP and compatible plotters.
    Hpgl,
    /// The strokes as data.
    Json,
    /// Vectors at true size.
    Pdf,
    /// One image.
    Png,
    /// An animation.
    Gif,
    /// An animation in full colour.
    Apng,
    /// An H.264 video, encoded by the `ffmpeg` on the `PATH`.
    Mp4,
    /// A VP9 video, encoded by the `ffmpeg` on the `PATH`.
    Webm,
}

impl Format {
    const ALL: [Self; 10] = [
        Self::Svg,
        Self::Gcode,
        Self::Hpgl,
        Self::Json,
        Self::Pdf,
        Self::Png,
        Self::Gif,
        Self::Apng,
        Self::Mp4,
        Self::Webm,
    ];

    /// The format of a file with this extension, in any letter case.
    pub fn from_extension(extension: &str) -> Result<Self> {
        let name = export::Format::named(extension)?.extensions[0];
        let found = Self::ALL.into_iter().find(|format| names::same(&format!("{format:?}"), name));
        Ok(found.expect("every format has a variant"))
    }

    pub(super) fn writer(self) -> Result<export::Format> {
        export::Format::named(&format!("{self:?}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_format_has_a_variant() {
        for format in export::FORMATS {
            let name = format.extensions[0];
            assert_eq!(Format::from_extension(name).unwrap().writer().unwrap().extensions[0], name);
        }
        assert_eq!(export::FORMATS.len(), Format::ALL.len());
    }
}
