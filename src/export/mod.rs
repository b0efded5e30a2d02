//! The file formats. Each is a file here, and one line of [`FORMATS`].

pub(crate) mod apng;
mod context;
pub(crate) mod fingerprint;
pub(crate) mod gcode;
pub(crate) mod gif;
pub(crate) mod hpgl;
mod hpgl_stroke;
pub(crate) mod json;
mod number;
mod palette;
mod plot_writer;
pub(crate) mod png;
mod png_file;
mod public;
pub(crate) mod reel;
pub(crate) mod svg;

use std::io::Write;

pub(crate) use self::context::Context;
use self::plot_writer::PlotWriter;
use crate::error::{Error, Result};
use crate::input::names;
use crate::picture::{Picture, Raster};
use crate::scene::Look;

/// The function that writes a format. The variant says what the pipeline must make for it.
#[derive(Clone, Copy)]
pub(crate) enum Writer {
    /// Strokes for a machine or another program. It gets the plot, whatever `--look` says.
    Paths(PlotWriter),
    /// Two writers: the first for the plot, which is the default, and the second for `--look picture`.
    Vector(PlotWriter, fn(&Picture, Context, &mut dyn Write) -> Result<()>),
    /// One image, at the size of the `Raster`. With `--look plot` the `Picture` shows the pens' strokes.
    /// The `bool` is true if it is one frame of many, which may be drawn by the faster rasteriser.
    Image(fn(&Picture, Raster, bool, Context, &mut dyn Write) -> Result<()>),
    /// One file of every frame, which it reads in order from the `Reel`.
    Animation(fn(&reel::Reel, Context, &mut dyn Write) -> Result<()>),
}

#[derive(Clone, Copy)]
pub(crate) struct Format {
    /// The first is its name.
    pub extensions: &'static [&'static str],
    #[cfg_attr(not(feature = "studio"), allow(dead_code, reason = "only the studio uses it"))]
    pub media_type: &'static str,
    pub writer: Writer,
}

pub(crate) const FORMATS: &[Format] = &[
    Format::new(&["svg"], "image/svg+xml", Writer::Vector(svg::PLOT, svg::write_picture)),
    Format::new(&["gcode", "nc", "ngc"], "text/plain", Writer::Paths(gcode::PLOT)),
    Format::new(&["hpgl", "plt"], "text/plain", Writer::Paths(hpgl::PLOT)),
    Format::new(&["json"], "application/json", Writer::Paths(json::PLOT)),
    Format::new(&["png"], "image/png", Writer::Image(png::write)),
    Format::new(&["gif"], "image/gif", Writer::Animation(gif::write)),
    Format::new(&["apng"], "image/apng", Writer::Animation(apng::write)),
];

impl Format {
    const fn new(extensions: &'static [&'static str], media_type: &'static str, writer: Writer) -> Self {
        Self { extensions, media_type, writer }
    }

    /// By any of its extensions.
    pub fn named(name: &str) -> Result<Self> {
        let all =
            FORMATS.iter().flat_map(|format| format.extensions.iter().map(move |name| (*name, *format)));
        names::find("format", name, all).map_err(|message| Error::option("format", message))
    }

    #[cfg(feature = "cli")]
    pub fn name(self) -> &'static str {
        self.extensions[0]
    }

    /// The look that it shows, given the one that was asked for.
    pub fn look(self, asked: Option<Look>) -> Look {
        match self.writer {
            Writer::Paths(_) => Look::Plot,
            Writer::Vector(..) => asked.unwrap_or(Look::Plot),
            Writer::Image(_) | Writer::Animation(_) => asked.unwrap_or(Look::Picture),
        }
    }
}
