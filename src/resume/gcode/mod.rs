//! Reads G-code from any program, and writes the remainder of it.

mod block;
mod comments;
mod pen_rule;
mod rest;
mod state;
mod strokes;

use self::comments::TitleComment;
use self::pen_rule::MoveSurvey;
use self::strokes::ResumeInfo;
use super::file::{MachineProgram, PlotFile};
use crate::error::{Result, Warning};
use crate::input::names;
use crate::machine::Machine;

const RELATIVE_START_WARNING: &str =
    "this file counts from where the pen is when it starts, so put the pen back where the whole plot began";

struct GcodeProgram {
    text: String,
    info: ResumeInfo,
}

pub(super) fn read(text: String, user_machine: Option<Machine>) -> Result<PlotFile> {
    let title = TitleComment::of(&text);
    let is_in_title =
        |machine: &Machine| title.as_ref().is_some_and(|title| names::same(&title.machine, &machine.name));
    let built_in = title.as_ref().and_then(|title| Machine::named(&title.machine).ok());
    let is_edited = title.as_ref().is_some_and(|title| title.is_edited);
    let is_machine_known = user_machine.is_some() || (built_in.is_some() && !is_edited);
    // An edited profile often keeps the name of a built-in one.
    let made_for =
        user_machine.clone().filter(is_in_title).or(built_in).or(user_machine.clone()).unwrap_or_default();

    let mut warnings = Vec::new();
    let survey = MoveSurvey::of(&text)?;
    let profile_rule = user_machine.as_ref().and_then(|machine| survey.profile_rule(machine));
    if let (Some(machine), None) = (&user_machine, &profile_rule) {
        warnings.push(Warning::new(format!(
            "the file does not work its pen as `{}` does; its own commands are kept, and only the times are that machine's",
            machine.name
        )));
    }
    let pen_rule = profile_rule.map_or_else(|| survey.inferred_rule(), Ok)?;
    let (mut recorder, info) = strokes::trace(&text, &pen_rule)?;
    warnings.extend(info.has_relative_start.then(|| Warning::new(RELATIVE_START_WARNING)));

    let last_lines = std::mem::take(&mut recorder.last_lines);
    let plot = recorder.into_plot(&made_for, title.and_then(|title| title.page))?;
    let file = PlotFile::new(plot, user_machine.or(Some(made_for)));
    let program = GcodeProgram { text, info };
    Ok(PlotFile { is_machine_known, commands: Some(Box::new(program)), last_lines, warnings, ..file })
}

impl MachineProgram for GcodeProgram {
    fn format(&self) -> &'static str {
        "gcode"
    }

    fn rest(&self, first_stroke: usize) -> Result<String> {
        rest::write(&self.text, &self.info, first_stroke)
    }
}
