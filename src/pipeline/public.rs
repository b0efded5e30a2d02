//! The pipeline as other crates call it.

use std::io::Write;

use super::job::Job;
use super::output::Output;
use super::source::Source;
use crate::error::{Result, Warning};
use crate::export::Format;
use crate::machine::public::Machine;
use crate::progress::Unwatched;
use crate::recipe::Recipe;

impl Recipe {
    /// Writes the file that the command line would, in the `format` with that extension: `svg`, `gcode`,
    /// `hpgl`, `json`, `pdf`, `png`, `gif`, `apng`, `mp4` or `webm`. The last two run `ffmpeg`, through pipes. The strokes
    /// are ordered for `machine`, with a warning if the recipe was made for another.
    pub fn render(&self, format: &str, machine: &Machine, mut to: impl Write) -> Result<Vec<Warning>> {
        let mut recipe = self.clone();
        recipe.settings.fit_to(&machine.0);
        let job = Job::new(Source::Recipe(recipe), &Unwatched)?;
        Output { job: &job, format: Format::named(format)?, machine: &machine.0, arcs: false }
            .write(&mut to)?;
        let mut warnings = job.report(false)?.warnings;
        warnings.extend(self.settings.on_machine(&machine.0));
        Ok(warnings)
    }
}
