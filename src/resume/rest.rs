//! Writes the remainder of a plot file, in its own format or in another.

use std::io::Write;

use super::file::PlotFile;
use super::split_plot::SplitPlot;
use crate::error::{Error, Result};
use crate::export::{ExportContext, Format, Writer};
use crate::recipe::ViewOptions;

impl PlotFile {
    /// `view` gives the size of an image.
    pub fn write_rest(
        &self,
        remains: &SplitPlot,
        format: Format,
        view: &ViewOptions,
        to: &mut dyn Write,
    ) -> Result<()> {
        let context =
            ExportContext { paper: self.paper, notes: &self.notes, ..ExportContext::plain(&self.machine) };
        let is_machine_code = matches!(format.name(), "gcode" | "hpgl");
        match (format.writer, &self.commands) {
            (_, Some(commands)) if commands.format() == format.name() => {
                Ok(to.write_all(commands.rest(remains.first_stroke)?.as_bytes())?)
            }
            (_, Some(commands)) if is_machine_code => Err(Error::input(format!(
                "the rest of a .{} file would not line up with it as .{}; write it in its own format",
                commands.format(),
                format.name()
            ))),
            (Writer::Paths(writer), None) if is_machine_code => {
                // Number the pens before splitting, so that each keeps its place in the carousel.
                let numbered = SplitPlot::from_stroke(&self.plot.clone().numbered(), remains.first_stroke);
                writer.write(&numbered.as_ref().unwrap_or(remains).rest, context, to)
            }
            (Writer::Paths(writer) | Writer::Vector(writer, _), _) => {
                writer.write(&remains.rest, context, to)
            }
            (Writer::Print(write), _) => write(&remains.picture(self.paper), context, to),
            (Writer::Image(write), _) => {
                let raster = view.raster(self.plot.page, false)?;
                write(&remains.picture(self.paper).centered(raster), raster, false, context, to)
            }
            (Writer::Animation(_), _) => Err(frames_error(format.name())),
        }
    }
}

/// The error for an output, called `name`, that is an animation or numbered frames.
pub(crate) fn frames_error(name: &str) -> Error {
    Error::option("output", format!("`resume` writes one plot or one image, and {name} is for frames"))
}
