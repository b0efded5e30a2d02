//! The public methods that write a `Plot`.

use std::io::Write;

use super::{ExportContext, gcode, hpgl, svg};
use crate::error::Result;
use crate::machine::public::Machine;
use crate::plot::Plot;

impl Plot {
    /// Writes layered SVG, for AxiDraw's software, Inkscape or vpype.
    pub fn write_svg(&self, mut to: impl Write) -> Result<()> {
        svg::PLOT.write(self, ExportContext::plain(&Default::default()), &mut to)
    }

    /// Writes G-code for `machine`. A plot that leaves its bed is refused before anything is written.
    pub fn write_gcode(&self, machine: &Machine, mut to: impl Write) -> Result<()> {
        gcode::PLOT.write(self, ExportContext::plain(&machine.0), &mut to)
    }

    /// Writes HPGL for `machine`. A plot that leaves its bed is refused before anything is written.
    pub fn write_hpgl(&self, machine: &Machine, mut to: impl Write) -> Result<()> {
        hpgl::PLOT.write(self, ExportContext::plain(&machine.0), &mut to)
    }
}
