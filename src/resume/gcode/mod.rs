//! Reads G-code, ours or anyone's, and writes what remains of it.

mod block;
mod comments;
mod contact;
mod rest;
mod state;
mod strokes;

use self::comments::Title;
use self::contact::Survey;
use self::strokes::Landmarks;
use super::file::{Commands, PlotFile};
use crate::error::{Result, Warning};
use crate::input::names;
use crate::machine::Machine;
use crate::scene::Color;

const STARTS_FROM_THE_PEN: &str =
    "this file counts from where the pen is when it starts, so put the pen back where the whole plot began";

struct Program {
    text: String,
    landmarks: Landmarks,
    last_lines: Vec<usize>,
}

pub(super) fn read(text: String, named: Option<Machine>) -> Result<PlotFile> {
    let title = Title::of(&text);
    let is_in_title =
        |machine: &Machine| title.as_ref().is_some_and(|title| names::same(&title.machine, &machine.name));
    let built_in = title.as_ref().and_then(|title| Machine::named(&title.machine).ok());
    let is_edited = title.as_ref().is_some_and(|title| title.is_edited);
    let knows_its_machine = named.is_some() || (built_in.is_some() && !is_edited);
    // An edited profile often keeps the name of a built-in one.
    let made_for = named.clone().filter(is_in_title).or(built_in).or(named.clone()).unwrap_or_default();

    let mut warnings = Vec::new();
    let survey = Survey::of(&text)?;
    let by_profile = named.as_ref().and_then(|machine| survey.by_profile(machine));
    if let (Some(machine), None) = (&named, &by_profile) {
        warnings.push(Warning::new(format!(
            "the file does not work its pen as `{}` does; its own commands are kept, and only the times are that machine's",
            machine.name
        )));
    }
    let contact = by_profile.map_or_else(|| survey.by_itself(), Ok)?;
    let (mut traced, landmarks) = strokes::trace(&text, &contact)?;
    warnings.extend(landmarks.starts_from_the_pen.then(|| Warning::new(STARTS_FROM_THE_PEN)));

    let last_lines = std::mem::take(&mut traced.last_lines);
    Ok(PlotFile {
        plot: traced.into_plot(&made_for, title.and_then(|title| title.page))?,
        machine: named.unwrap_or(made_for),
        knows_its_machine,
        arcs_mm: None,
        paper: Color::WHITE,
        notes: Vec::new(),
        commands: Some(Box::new(Program { text, landmarks, last_lines })),
        warnings,
    })
}

impl Commands for Program {
    fn format(&self) -> &'static str {
        "gcode"
    }

    fn last_lines(&self) -> &[usize] {
        &self.last_lines
    }

    fn rest(&self, first_stroke: usize) -> Result<String> {
        rest::write(&self.text, &self.landmarks, first_stroke)
    }
}
