//! The rest of a G-code file: its header, a raised pen, the modes that the skipped lines left, a move to the stroke, and
//! from there the file as it is.

use super::comments::layer_label;
use super::state::{Motion, Role, State, Step};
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

pub(super) fn write(text: &str, landmarks: &Landmarks, first_stroke: usize) -> Result<String> {
    let arrival = landmarks.arrivals[first_stroke];
    let mut lines = text.lines().enumerate();
    let mut state = State::default();
    let mut skipped = Skipped::default();
    let mut opening: Vec<String> = Vec::new();
    for (index, line) in lines.by_ref().take(landmarks.header_end) {
        match layer_label(state.follow(text, index, line)?.block.comment) {
            Some(_) => skipped.layer_comment = Some(line),
            None => opening.push(line.into()),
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

    if state.is_in_inches != after_header.is_in_inches {
        opening.push(if state.is_in_inches { "G20" } else { "G21" }.into());
    }
    let mut is_relative = after_header.is_relative;
    let mut set_relative = |wanted: bool, opening: &mut Vec<String>| {
        if std::mem::replace(&mut is_relative, wanted) != wanted {
            opening.push(if wanted { "G91" } else { "G90" }.into());
        }
    };
    opening.append(&mut skipped.setups);
    let header_lifts = after_header.pen_command == landmarks.lifted
        && landmarks.lift.iter().all(|line| opening.contains(line));
    if !header_lifts && !landmarks.lift.is_empty() {
        set_relative(false, &mut opening);
        opening.extend(landmarks.lift.iter().cloned());
    }
    opening.extend(skipped.layer_comment.map(String::from));
    if let Some(last) = &skipped.last {
        set_relative(!state.is_anchored, &mut opening);
        opening.push(travel(last, &state));
    }
    set_relative(state.is_relative, &mut opening);
    match state.feed {
        Some(feed) if counts_on_the_feed(text, lines.clone(), state.clone())? => {
            opening.push(format!("G1 F{feed}"))
        }
        _ if state.motion == Motion::Line => opening.push("G1".into()),
        _ => {}
    }
    let all = opening.iter().map(String::as_str).chain(lines.map(|(_, line)| line));
    Ok(all.flat_map(|line| [line, "\n"]).collect())
}

impl<'a> Skipped<'a> {
    fn add(&mut self, step: Step<'a>) {
        if let Some(setup) = step.setup() {
            self.setups.retain(|earlier| *earlier != setup);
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
        if state.motion != Motion::Rapid && (step.role == Role::Move || step.block.value('Z').is_some()) {
            return Ok(true);
        }
    }
    Ok(false)
}
