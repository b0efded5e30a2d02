//! The file formats. Each is a file here, and one line of [`FORMATS`].

pub(crate) mod apng;
mod bitmap;
pub(crate) mod ffmpeg;
pub(crate) mod fingerprint;
pub(crate) mod frame_stream;
pub(crate) mod gcode;
pub(crate) mod gif;
pub(crate) mod hpgl;
pub(crate) mod json;
pub(crate) mod number;
mod palette;
mod pdf;
mod pdf_image;
pub(crate) mod png;
mod png_file;
mod public;
pub(crate) mod svg;
mod video;
mod writer;

use std::io::Write;

pub(crate) use self::writer::{ExportContext, PlotWriter};
use crate::error::{Error, Result};
use crate::input::names;
use crate::picture::{Picture, Raster};
use crate::scene::Look;

/// The function that writes a format. The variant says what the pipeline must make for it.
#[derive(Clone, Copy)]
pub(crate) enum Writer {
    /// Strokes for a machine or another program. Always takes the plot, whatever `--look` says.
    Paths(PlotWriter),
    /// Two writers: the first for the plot, which is the default, and the second for `--look picture`.
    Vector(PlotWriter, fn(&Picture, ExportContext, &mut dyn Write) -> Result<()>),
    /// A page at its true size, for printing. With `--look plot` the `Picture` shows the pens' strokes.
    Print(fn(&Picture, ExportContext, &mut dyn Write) -> Result<()>),
    /// One image, at the size of the `Raster`. With `--look plot` the `Picture` shows the pens' strokes.
    /// The `bool` is true if it is one frame of many, which may be drawn by the faster rasteriser.
    Image(fn(&Picture, Raster, bool, ExportContext, &mut dyn Write) -> Result<()>),
    /// One file that holds every frame, read in order from the `FrameStream`.
    Animation(fn(&frame_stream::FrameStream, ExportContext, &mut dyn Write) -> Result<()>),
}

#[derive(Clone, Copy)]
pub(crate) struct Format {
    /// The first extension is the format's name.
    pub extensions: &'static [&'static str],
    pub media_type: &'static str,
    pub writer: Writer,
    /// The ffmpeg codec, for a video format.
    codec: Option<&'static video::Codec>,
}

pub(crate) const FORMATS: &[Format] = &[
    Format::new(&["svg"], "image/svg+xml", Writer::Vector(svg::PLOT, svg::write_picture)),
    Format::new(&["gcode", "nc", "ngc"], "text/plain", Writer::Paths(gcode::PLOT)),
    Format::new(&["hpgl", "plt"], "text/plain", Writer::Paths(hpgl::PLOT)),
    Format::new(&["json"], "application/json", Writer::Paths(json::PLOT)),
    Format::new(&["pdf"], "application/pdf", Writer::Print(pdf::write)),
    Format::new(&["png"], "image/png", Writer::Image(png::write)),
    Format::new(&["gif"], "image/gif", Writer::Animation(gif::write)),
    Format::new(&["apng"], "image/apng", Writer::Animation(apng::write)),
    Format::new(&["mp4"], "video/mp4", Writer::Animation(video::write_mp4)).encoded_as(&video::MP4),
    Format::new(&["webm"], "video/webm", Writer::Animation(video::write_webm)).encoded_as(&video::WEBM),
];

impl Format {
    const fn new(extensions: &'static [&'static str], media_type: &'static str, writer: Writer) -> Self {
        Self { extensions, media_type, writer, codec: None }
    }

    const fn encoded_as(self, codec: &'static video::Codec) -> Self {
        Self { codec: Some(codec), ..self }
    }

    /// Finds a format by any of its extensions.
    pub fn named(name: &str) -> Result<Self> {
        let all =
            FORMATS.iter().flat_map(|format| format.extensions.iter().map(move |name| (*name, *format)));
        names::find("format", name, all).map_err(|message| Error::option("format", message))
    }

    /// The look that the format shows, given the one requested, if any.
    pub fn look(self, asked: Option<Look>) -> Look {
        match self.writer {
            Writer::Paths(_) => Look::Plot,
            Writer::Vector(..) => asked.unwrap_or(Look::Plot),
            Writer::Print(_) | Writer::Image(_) | Writer::Animation(_) => asked.unwrap_or(Look::Picture),
        }
    }

    pub fn name(self) -> &'static str {
        self.extensions[0]
    }

    /// Fails if the format needs an ffmpeg encoder that is missing. Call it before any long work.
    pub fn check_tools(self) -> Result<()> {
        self.codec.map_or(Ok(()), |codec| ffmpeg::check_for(codec.encoder))
    }

    pub fn embeds_recipe(self) -> bool {
        !matches!(self.writer, Writer::Paths(_)) && self.codec.is_none()
    }
}
