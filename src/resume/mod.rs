//! Resumes a plot that was interrupted.
//!
//! SVG, G-code or HPGL is parsed into a [`Plot`](crate::Plot), which is then split at a stroke. The remainder
//! of G-code or HPGL is written with the file's own commands.

mod file;
mod gcode;
mod hpgl;
mod recorder;
mod split_plot;
mod start;
mod svg;

use self::file::PlotFile;
pub(crate) use self::file::frames_error;
pub(crate) use self::split_plot::SplitPlot;
pub(crate) use self::start::ResumePoint;
use crate::error::{Error, Result};
use crate::input::text::{decode, decompress};
use crate::machine::Machine;
use crate::photo::is_image;

/// Detects a plot file's format from its content, and parses it.
/// `user_machine` is the machine that the user named. The resulting plot has at least one stroke.
pub(crate) fn read(bytes: &[u8], user_machine: Option<Machine>) -> Result<PlotFile> {
    let text = decode(&decompress(bytes)?);
    let opening = text.trim_start();
    if is_image(bytes) || text.contains('\0') || opening.starts_with("%PDF") || opening.starts_with('{') {
        let message = "this is not SVG, G-code or HPGL; give the file that the machine was plotting";
        return Err(Error::input(message));
    }
    let file = if opening.starts_with('<') {
        svg::read(bytes, user_machine)?
    } else if hpgl::is_hpgl(opening) {
        hpgl::read(text, user_machine)?
    } else {
        gcode::read(text, user_machine)?
    };
    if file.plot.layers.is_empty() {
        let message = "no stroke was found in it, as SVG, G-code or HPGL, so there is nothing to resume";
        return Err(Error::input(message));
    }
    Ok(file)
}
