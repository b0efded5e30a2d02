//! Writing a recipe in one call.

use std::io::Write;

use super::export::Export;
use super::format::Format;
use crate::error::{Result, Warning};
use crate::machine::public::Machine;
use crate::recipe::Recipe;

impl Recipe {
    /// Writes the same file as the command line. `format` is an extension: `svg`, `gcode`, `hpgl`, `json`,
    /// `pdf`, `png`, `gif`, `apng`, `mp4` or `webm`. The last two run `ffmpeg`, through pipes. The strokes
    /// are ordered for `machine`, with a warning if the recipe was made for a different machine.
    pub fn render(&self, format: &str, machine: &Machine, to: impl Write) -> Result<Vec<Warning>> {
        Export::new(Format::from_extension(format)?).machine(machine).write_recipe(self, to)
    }
}
