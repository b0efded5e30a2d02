//! Finds the strokes of a G-code file, and the line from which each can be resumed.

use super::block::LIFTING_AXES;
use super::comments::layer_label;
use super::pen_rule::PenDownRule;
use super::state::{ControllerState, ExecutedLine, LineKind, TOOL_CHANGE, walk};
use crate::error::Result;
use crate::geometry::Point;
use crate::resume::recorder::StrokeRecorder;

/// The facts needed to resume a file at any stroke. Lines are identified by their zero-based index.
#[derive(Default)]
pub(super) struct ResumeInfo {
    /// The first line that moves the pen across the paper or lowers it.
    pub header_end: usize,
    /// For each stroke, the first line after the pen has arrived at its start.
    pub arrivals: Vec<usize>,
    /// The lines that lift the pen after the first stroke, rewritten to work in any state.
    pub lift: Vec<String>,
    /// The pen command in force after `lift`.
    pub lifted: Option<String>,
    /// Whether coordinates are relative to wherever the pen is when the file starts.
    pub has_relative_start: bool,
}

pub(super) fn trace(text: &str, pen_rule: &PenDownRule) -> Result<(StrokeRecorder, ResumeInfo)> {
    let mut recorder = StrokeRecorder::default();
    let mut info = ResumeInfo::default();
    let mut pens = PenLabels::default();
    let has_pen_commands = matches!(pen_rule, PenDownRule::After(_));
    let mut header_end = None;
    let mut arrival = 0;
    let mut position = Point::default();
    let mut was_down = false;
    let mut is_in_first_lift = false;
    walk(text, |index, step, state| {
        pens.note(&step);
        let is_move = step.kind == LineKind::Move;
        let operates_pen = has_pen_commands && step.kind == LineKind::Pen;
        let is_down = if is_move || operates_pen { pen_rule.is_down(state) } else { was_down };
        if is_move || is_down {
            header_end.get_or_insert(index);
        }
        if is_down && !was_down {
            recorder.begin(pens.next_label(), position, index + 1);
            info.arrivals.push(arrival.max(header_end.unwrap_or(0)));
        }
        if is_down {
            recorder.draw(&step.path, index + 1)?;
        }
        is_in_first_lift |= has_pen_commands && was_down && !is_down && info.lift.is_empty();
        if is_in_first_lift {
            is_in_first_lift = !is_down && info.add_to_lift(&step, state);
        }
        if is_move || (was_down && !is_down) {
            arrival = index + 1;
        }
        let sets_origin = step.kind == LineKind::Origin && step.block.value('X').is_some();
        info.has_relative_start |= (sets_origin && header_end.is_none()) || (is_move && !state.is_anchored);
        position = state.position;
        was_down = is_down;
        Ok(())
    })?;
    info.header_end = header_end.unwrap_or(0);
    Ok((recorder, info))
}

impl ResumeInfo {
    /// Adds a line to the lift sequence if it belongs there, and returns whether the sequence may continue.
    fn add_to_lift(&mut self, step: &ExecutedLine, state: &ControllerState) -> bool {
        match (step.kind, &state.pen_command) {
            (LineKind::Pen | LineKind::Move, Some(command)) if self.lifted != state.pen_command => {
                self.lift.push(standalone_line(step, command));
                self.lifted.clone_from(&state.pen_command);
            }
            (LineKind::Wait, _) => self.lift.push(step.text.into()),
            _ => {}
        }
        !matches!(step.kind, LineKind::Move | LineKind::Pause)
    }
}

/// A line that issues the pen `command` of `step` with no XY move, and needs no earlier G word or feed rate.
fn standalone_line(step: &ExecutedLine, command: &str) -> String {
    let ExecutedLine { block, .. } = step;
    let moves_an_axis = block.has_any_letter(LIFTING_AXES);
    let is_explicit = block.has('G', 0.0) || (block.has_any_letter("G") && block.has_any_letter("F"));
    match step.kind {
        LineKind::Pen if is_explicit || !moves_an_axis => step.text.into(),
        _ if moves_an_axis => format!("G0 {command}"),
        _ => command.into(),
    }
}

/// Labels pens from our layer comments. Without those, each pause between strokes counts as a pen change.
#[derive(Default)]
struct PenLabels {
    label: String,
    is_named: bool,
    has_paused: bool,
    unnamed: usize,
}

impl PenLabels {
    fn note(&mut self, step: &ExecutedLine) {
        self.has_paused |= step.kind == LineKind::Pause || step.block.has('M', TOOL_CHANGE);
        if let Some(label) = layer_label(step.block.comment) {
            self.label = label.into();
            self.is_named = true;
        }
    }

    /// The label for a stroke that starts now.
    fn next_label(&mut self) -> &str {
        if !self.is_named && (self.has_paused || self.unnamed == 0) {
            self.unnamed += 1;
            self.label = self.unnamed.to_string();
        }
        self.has_paused = false;
        &self.label
    }
}
