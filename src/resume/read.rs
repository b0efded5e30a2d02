//! Tells a plot file's format by its content, and reads it.

use super::file::PlotFile;
use super::{gcode, hpgl, svg};
use crate::error::{Error, Result};
use crate::input::text::{decode, unpacked};
use crate::machine::Machine;
use crate::photo::is_image;

/// `named` is the machine that the user gave. The plot has at least one stroke.
pub(crate) fn read(bytes: &[u8], named: Option<Machine>) -> Result<PlotFile> {
    let text = decode(&unpacked(bytes)?);
    let opening = text.trim_start();
    if is_image(bytes) || text.contains('\0') || opening.starts_with("%PDF") || opening.starts_with('{') {
        return Err(Error::input(
            "this is not SVG, G-code or HPGL; give the file that the machine was plotting",
        ));
    }
    let file = if opening.starts_with('<') {
        svg::read(bytes, named)?
    } else if hpgl::opens(opening) {
        hpgl::read(text, named)?
    } else {
        gcode::read(text, named)?
    };
    if file.plot.layers.is_empty() {
        return Err(Error::input(
            "no stroke was found in it, as SVG, G-code or HPGL, so there is nothing to resume",
        ));
    }
    Ok(file)
}
