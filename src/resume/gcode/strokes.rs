//! The strokes of a G-code file, and the lines that lead to each.

use super::block::LIFTING_AXES;
use super::comments::layer_label;
use super::contact::Contact;
use super::state::{Role, State, Step, TOOL_CHANGE, walk};
use crate::error::Result;
use crate::geometry::Point;
use crate::resume::traced::Traced;

/// Lines are known by their index.
#[derive(Default)]
pub(super) struct Landmarks {
    /// The first line that moves the pen across the paper or drops it.
    pub header_end: usize,
    /// For each stroke, the first line after the pen has arrived at its start.
    pub arrivals: Vec<usize>,
    /// How the file raises its pen after its first stroke, in lines that can stand anywhere.
    pub lift: Vec<String>,
    /// The pen command that is in force after those.
    pub lifted: Option<String>,
    /// Whether its coordinates count from wherever the pen is at the start.
    pub starts_from_the_pen: bool,
}

pub(super) fn trace(text: &str, contact: &Contact) -> Result<(Traced, Landmarks)> {
    let mut traced = Traced::default();
    let mut landmarks = Landmarks::default();
    let mut pens = PenLabels::default();
    let has_pen_commands = matches!(contact, Contact::After(_));
    let mut header_end = None;
    let mut arrival = 0;
    let mut at = Point::default();
    let mut was_down = false;
    let mut is_in_first_lift = false;
    walk(text, |index, step, state| {
        pens.note(&step);
        let is_a_move = step.role == Role::Move;
        let works_the_pen = has_pen_commands && step.role == Role::Pen;
        let is_down = if is_a_move || works_the_pen { contact.is_down(state) } else { was_down };
        if is_a_move || is_down {
            header_end.get_or_insert(index);
        }
        if is_down && !was_down {
            traced.begin(pens.take_up(), at, index + 1);
            landmarks.arrivals.push(arrival.max(header_end.unwrap_or(0)));
        }
        if is_down {
            traced.draw(&step.path, index + 1)?;
        }
        is_in_first_lift |= has_pen_commands && was_down && !is_down && landmarks.lift.is_empty();
        if is_in_first_lift {
            is_in_first_lift = !is_down && landmarks.add_to_lift(&step, state);
        }
        if is_a_move || (was_down && !is_down) {
            arrival = index + 1;
        }
        let sets_origin = step.role == Role::Origin && step.block.value('X').is_some();
        landmarks.starts_from_the_pen |=
            (sets_origin && header_end.is_none()) || (is_a_move && !state.is_anchored);
        at = state.at;
        was_down = is_down;
        Ok(())
    })?;
    landmarks.header_end = header_end.unwrap_or(0);
    Ok((traced, landmarks))
}

impl Landmarks {
    /// Returns whether the lift may go on after this line.
    fn add_to_lift(&mut self, step: &Step, state: &State) -> bool {
        match (step.role, &state.pen_command) {
            (Role::Pen | Role::Move, Some(command)) if self.lifted != state.pen_command => {
                self.lift.push(standing_alone(step, command));
                self.lifted.clone_from(&state.pen_command);
            }
            (Role::Wait, _) => self.lift.push(step.text.into()),
            _ => {}
        }
        !matches!(step.role, Role::Move | Role::Pause)
    }
}

/// A line that gives the pen `command` of `step`, with no move across the paper and no need of an earlier G word or feed.
fn standing_alone(step: &Step, command: &str) -> String {
    let Step { block, .. } = step;
    let moves_an_axis = block.has_one_of(LIFTING_AXES);
    let says_how = block.has('G', 0.0) || (block.has_one_of("G") && block.has_one_of("F"));
    match step.role {
        Role::Pen if says_how || !moves_an_axis => step.text.into(),
        _ if moves_an_axis => format!("G0 {command}"),
        _ => command.into(),
    }
}

/// Names pens as our comments do. In other files, each pause between two strokes is taken for a change of pen.
#[derive(Default)]
struct PenLabels {
    label: String,
    is_named: bool,
    has_paused: bool,
    unnamed: usize,
}

impl PenLabels {
    fn note(&mut self, step: &Step) {
        self.has_paused |= step.role == Role::Pause || step.block.has('M', TOOL_CHANGE);
        if let Some(label) = layer_label(step.block.comment) {
            self.label = label.into();
            self.is_named = true;
        }
    }

    /// The label for a stroke that starts now.
    fn take_up(&mut self) -> &str {
        if !self.is_named && (self.has_paused || self.unnamed == 0) {
            self.unnamed += 1;
            self.label = self.unnamed.to_string();
        }
        self.has_paused = false;
        &self.label
    }
}
