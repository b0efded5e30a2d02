//! Writes the remainder of a plot file, in its own format or in another.

use std::io::Write;

use super::file::PlotFile;
use super::remains::Remains;
use crate::error::{Error, Result};
use crate::export::{Context, Format, Writer};
use crate::recipe::ViewOptions;

impl PlotFile {
    /// `view` gives the size of an image.
    pub fn write_rest(
        &self,
        remains: &Remains,
        format: Format,
        view: &ViewOptions,
        to: &mut dyn Write,
    ) -> Result<()> {
        let context = Context { paper: self.paper, notes: &self.notes, ..Context::plain(&self.machine) };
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
                let numbered = Remains::from_stroke(&self.plot.clone().numbered(), remains.first_stroke);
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
            (Writer::Animation(_), _) => Err(no_frames(format.name())),
        }
    }
}

/// The error for an output, called `name`, that is an animation or numbered frames.
pub(crate) fn no_frames(name: &str) -> Error {
    Error::option("output", format!("`resume` writes one plot or one image, and {name} is for frames"))
}
