//! The rest of a G-code file: its header, a raised pen, the modes that the skipped lines left, a move to the stroke, and
//! from there the file as it is.

use super::block::{Block, LIFTING_AXES};
use super::comments::layer_label;
use super::state::{Motion, Role, State, Step, TOOL_CHANGE};
use super::strokes::Landmarks;
use crate::error::{Error, Result};

/// The decimals of a coordinate that has to be written anew, enough for a micrometre in inches.
const DECIMALS: usize = 5;

/// What the lines between the header and the stroke come to.
#[derive(Default)]
struct Skipped<'a> {
    /// Each once, in the order in which they came last.
    setups: Vec<String>,
    layer_comment: Option<&'a str>,
    last: Option<Step<'a>>,
}

/// The lines that are written before the file takes over.
struct Opening {
    lines: Vec<String>,
    /// The mode that they leave.
    is_relative: bool,
}

pub(super) fn write(text: &str, landmarks: &Landmarks, first_stroke: usize) -> Result<String> {
    let arrival = landmarks.arrivals[first_stroke];
    let mut lines = text.lines().enumerate();
    let mut state = State::default();
    let mut skipped = Skipped::default();
    let mut header: Vec<String> = Vec::new();
    for (index, line) in lines.by_ref().take(landmarks.header_end) {
        match layer_label(state.follow(text, index, line)?.block.comment) {
            Some(_) => skipped.layer_comment = Some(line),
            None => header.push(line.into()),
        }
    }
    let after_header = state.clone();
    for (index, line) in lines.by_ref().take(arrival - landmarks.header_end) {
        let step = state.follow(text, index, line)?;
        if step.role == Role::Origin {
            let message =
                "this moves the origin, so the strokes after it cannot be found without those before";
            return Err(Error::syntax_at("G-code", text, index + 1, 1, message));
        }
        skipped.add(step);
    }

    let header_lifts = after_header.pen_command == landmarks.lifted
        && landmarks.lift.iter().all(|line| header.contains(line));
    let mut opening = Opening { lines: header, is_relative: after_header.is_relative };
    if state.is_in_inches != after_header.is_in_inches {
        opening.add(if state.is_in_inches { "G20" } else { "G21" });
    }
    opening.lines.append(&mut skipped.setups);
    if !header_lifts && !landmarks.lift.is_empty() {
        opening.set_relative(false);
        opening.lines.extend_from_slice(&landmarks.lift);
    }
    opening.lines.extend(skipped.layer_comment.map(String::from));
    if let Some(last) = &skipped.last {
        opening.set_relative(!state.is_anchored);
        opening.add(travel(last, &state));
    }
    opening.set_relative(state.is_relative);
    match state.feed {
        Some(feed) if counts_on_the_feed(text, lines.clone(), state.clone())? => {
            opening.add(format!("G1 F{feed}"))
        }
        _ if state.motion == Motion::Line => opening.add("G1"),
        _ => {}
    }
    let all = opening.lines.iter().map(String::as_str).chain(lines.map(|(_, line)| line));
    Ok(all.flat_map(|line| [line, "\n"]).collect())
}

impl Opening {
    fn add(&mut self, line: impl Into<String>) {
        self.lines.push(line.into());
    }

    fn set_relative(&mut self, is_relative: bool) {
        if self.is_relative != is_relative {
            self.add(if is_relative { "G91" } else { "G90" });
            self.is_relative = is_relative;
        }
    }
}

impl<'a> Skipped<'a> {
    fn add(&mut self, step: Step<'a>) {
        if let Some(setup) = step.setup() {
            let changes_tool = |line: &str| Block::parse(line).is_ok_and(|block| block.has('M', TOOL_CHANGE));
            self.setups
                .retain(|earlier| *earlier != setup && !(changes_tool(&setup) && changes_tool(earlier)));
            self.setups.push(setup);
        }
        if step.role == Role::Nothing && layer_label(step.block.comment).is_some() {
            self.layer_comment = Some(step.text);
        }
        self.last = Some(step);
    }
}

/// A rapid move to where the pen is in `state`. It is the file's own `last` line, if that says it all.
fn travel(last: &Step, state: &State) -> String {
    let has = |letter: char| last.block.value(letter).is_some();
    if last.role == Role::Move && last.block.has('G', 0.0) && has('X') && has('Y') && !state.is_relative {
        return last.text.into();
    }
    let [x, y] = [state.at.x, state.at.y].map(|mm| mm / state.mm_per_unit());
    format!("G0 X{x:.DECIMALS$} Y{y:.DECIMALS$}")
}

/// Whether `lines` make a fed move before they give a feed.
fn counts_on_the_feed<'a>(
    text: &str,
    lines: impl Iterator<Item = (usize, &'a str)>,
    mut state: State,
) -> Result<bool> {
    for (index, line) in lines {
        let step = state.follow(text, index, line)?;
        if step.block.value('F').is_some() || step.role == Role::End {
            break;
        }
        if state.motion != Motion::Rapid && (step.role == Role::Move || step.block.has_one_of(LIFTING_AXES)) {
            return Ok(true);
        }
    }
    Ok(false)
}
