//! The downloads. Each has the same bytes that the command line would write.

use super::payload::Reply;
use crate::error::{Error, Result};
use crate::export::Format;
use crate::machine::Machine;
use crate::pipeline::{Job, Output};
use crate::recipe::Recipe;
use crate::resume::{self, ResumePoint};

pub(super) fn file(job: &Job, format: Format, machine: &Machine) -> Result<Reply> {
    let mut bytes = Vec::new();
    Output { job, format, machine, arcs: false }.write(&mut bytes)?;
    Ok(Reply { media_type: format.media_type, bytes })
}

/// The recipe is taken from a job so that it includes the detail that `--max-time` chose.
pub(super) fn recipe(job: &Job) -> Result<Reply> {
    let text = job.source().recipe().map(Recipe::to_json);
    let text = text.ok_or_else(|| Error::input("an SVG of your own has no recipe"))?;
    Ok(Reply { media_type: "application/json", bytes: text.into() })
}

/// The rest of the plot from `start`. The full file is written and parsed again, so that the two match.
pub(super) fn rest(job: &Job, format: Format, machine: &Machine, start: ResumePoint) -> Result<Reply> {
    let whole = resume::read(&file(job, format, machine)?.bytes, Some(machine.clone()))?;
    let mut bytes = Vec::new();
    whole.write_rest(&whole.remains(start)?, format, &job.source().settings().view, &mut bytes)?;
    Ok(Reply { media_type: format.media_type, bytes })
}
