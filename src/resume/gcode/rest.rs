//! Writes the remainder of a G-code file: its header, the modes that the skipped lines set, a pen lift, a
//! travel to the first stroke, and from there the original lines.

use super::block::{GcodeBlock, LIFTING_AXES};
use super::comments::layer_label;
use super::state::{ControllerState, ExecutedLine, LineKind, Motion, TOOL_CHANGE};
use super::strokes::ResumeInfo;
use crate::error::{Error, Result};

/// The decimal places of a generated coordinate: enough for a micrometre, even in inches.
const DECIMALS: usize = 5;

/// The lasting effects of the lines between the header and the resume point.
#[derive(Default)]
struct SkippedLines<'a> {
    /// The setup lines without duplicates, in order of their last occurrence.
    setups: Vec<String>,
    layer_comment: Option<&'a str>,
    last: Option<ExecutedLine<'a>>,
}

/// The generated lines that come before the original file continues.
struct Preamble {
    lines: Vec<String>,
    /// Whether those lines leave the machine in relative mode (G91).
    is_relative: bool,
}

pub(super) fn write(text: &str, info: &ResumeInfo, first_stroke: usize) -> Result<String> {
    let arrival = info.arrivals[first_stroke];
    let mut lines = text.lines().enumerate();
    let mut state = ControllerState::default();
    let mut skipped = SkippedLines::default();
    let mut header: Vec<String> = Vec::new();
    for (index, line) in lines.by_ref().take(info.header_end) {
        match layer_label(state.execute(text, index, line)?.block.comment) {
            Some(_) => skipped.layer_comment = Some(line),
            None => header.push(line.into()),
        }
    }
    let after_header = state.clone();
    for (index, line) in lines.by_ref().take(arrival - info.header_end) {
        let step = state.execute(text, index, line)?;
        if step.kind == LineKind::Origin {
            let message =
                "this moves the origin, so the strokes after it cannot be found without those before";
            return Err(Error::syntax_at("G-code", text, index + 1, 1, message));
        }
        skipped.add(step);
    }

    let header_lifts =
        after_header.pen_command == info.lifted && info.lift.iter().all(|line| header.contains(line));
    let mut preamble = Preamble { lines: header, is_relative: after_header.is_relative };
    if state.is_in_inches != after_header.is_in_inches {
        preamble.add(if state.is_in_inches { "G20" } else { "G21" });
    }
    preamble.lines.append(&mut skipped.setups);
    if !header_lifts && !info.lift.is_empty() {
        preamble.set_relative(false);
        preamble.lines.extend_from_slice(&info.lift);
    }
    preamble.lines.extend(skipped.layer_comment.map(String::from));
    if let Some(last) = &skipped.last {
        preamble.set_relative(!state.is_anchored);
        preamble.add(travel(last, &state));
    }
    preamble.set_relative(state.is_relative);
    match state.feed {
        Some(feed) if needs_feed_rate(text, lines.clone(), state.clone())? => {
            preamble.add(format!("G1 F{feed}"))
        }
        _ if state.motion == Motion::Line => preamble.add("G1"),
        _ => {}
    }
    let all = preamble.lines.iter().map(String::as_str).chain(lines.map(|(_, line)| line));
    Ok(all.flat_map(|line| [line, "\n"]).collect())
}

impl Preamble {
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

impl<'a> SkippedLines<'a> {
    fn add(&mut self, step: ExecutedLine<'a>) {
        if let Some(setup) = step.setup() {
            let changes_tool =
                |line: &str| GcodeBlock::parse(line).is_ok_and(|block| block.has('M', TOOL_CHANGE));
            self.setups
                .retain(|earlier| *earlier != setup && !(changes_tool(&setup) && changes_tool(earlier)));
            self.setups.push(setup);
        }
        if step.kind == LineKind::Nothing && layer_label(step.block.comment).is_some() {
            self.layer_comment = Some(step.text);
        }
        self.last = Some(step);
    }
}

/// A rapid move to the position in `state`: the `last` skipped line, if that is an absolute G0 in X and Y.
fn travel(last: &ExecutedLine, state: &ControllerState) -> String {
    let has = |letter: char| last.block.value(letter).is_some();
    if last.kind == LineKind::Move && last.block.has('G', 0.0) && has('X') && has('Y') && !state.is_relative {
        return last.text.into();
    }
    let [x, y] = [state.position.x, state.position.y].map(|mm| mm / state.mm_per_unit());
    format!("G0 X{x:.DECIMALS$} Y{y:.DECIMALS$}")
}

/// Whether `lines` make a feed move before they set a feed rate.
fn needs_feed_rate<'a>(
    text: &str,
    lines: impl Iterator<Item = (usize, &'a str)>,
    mut state: ControllerState,
) -> Result<bool> {
    for (index, line) in lines {
        let step = state.execute(text, index, line)?;
        if step.block.value('F').is_some() || step.kind == LineKind::End {
            break;
        }
        if state.motion != Motion::Rapid
            && (step.kind == LineKind::Move || step.block.has_any_letter(LIFTING_AXES))
        {
            return Ok(true);
        }
    }
    Ok(false)
}
