//! Detects a plot file's format from its content, and parses it.

use super::file::PlotFile;
use super::{gcode, hpgl, svg};
use crate::error::{Error, Result};
use crate::input::text::{decode, decompress};
use crate::machine::Machine;
use crate::photo::is_image;

/// `user_machine` is the machine that the user named. The resulting plot has at least one stroke.
pub(crate) fn read(bytes: &[u8], user_machine: Option<Machine>) -> Result<PlotFile> {
    let text = decode(&decompress(bytes)?);
    let opening = text.trim_start();
    if is_image(bytes) || text.contains('\0') || opening.starts_with("%PDF") || opening.starts_with('{') {
        return Err(Error::input(
            "this is not SVG, G-code or HPGL; give the file that the machine was plotting",
        ));
    }
    let file = if opening.starts_with('<') {
        svg::read(bytes, user_machine)?
    } else if hpgl::is_hpgl(opening) {
        hpgl::read(text, user_machine)?
    } else {
        gcode::read(text, user_machine)?
    };
    if file.plot.layers.is_empty() {
        return Err(Error::input(
            "no stroke was found in it, as SVG, G-code or HPGL, so there is nothing to resume",
        ));
    }
    Ok(file)
}
