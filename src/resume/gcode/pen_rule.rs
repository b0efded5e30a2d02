//! Infers when the pen is on the paper, from a profile or from the file alone. Ambiguous files are refused.
//!
//! Rapid moves never draw. So if rapid moves follow one set of pen commands and feed moves follow a disjoint
//! set, the second set lowers the pen, whichever way the Z axis or the servo turns.

use std::collections::BTreeSet;

use super::state::{ControllerState, LineKind, Motion, walk};
use crate::error::{Error, Result};
use crate::machine::Machine;

pub(super) enum PenDownRule {
    /// The pen is down after any of these pen commands.
    After(BTreeSet<String>),
    /// The file has no pen commands between its moves, and relies on the machine to lift for rapid moves.
    UnlessRapid,
}

/// The pen commands in force during rapid moves and during feed moves. `None` means before the first command.
#[derive(Default)]
pub(super) struct MoveSurvey {
    rapid: BTreeSet<Option<String>>,
    feed: BTreeSet<Option<String>>,
    /// Whether the pen command ever changes between two feed moves, one of which may then be travel.
    may_travel_at_feed: bool,
    /// Whether a pen command ever comes between two moves.
    operates_pen: bool,
}

impl PenDownRule {
    pub fn is_down(&self, state: &ControllerState) -> bool {
        match self {
            Self::After(commands) => {
                state.pen_command.as_ref().is_some_and(|command| commands.contains(command))
            }
            Self::UnlessRapid => state.motion != Motion::Rapid,
        }
    }
}

impl MoveSurvey {
    pub fn of(text: &str) -> Result<Self> {
        let mut survey = Self::default();
        let mut before = ControllerState::default();
        let mut saw_pen_command = false;
        walk(text, |_, step, state| {
            saw_pen_command |= step.kind == LineKind::Pen;
            if step.kind != LineKind::Move {
                return Ok(());
            }
            let is_first = survey.feed.is_empty() && survey.rapid.is_empty();
            survey.operates_pen |= saw_pen_command && !is_first;
            let is_feed = state.motion != Motion::Rapid;
            let commands = if is_feed { &mut survey.feed } else { &mut survey.rapid };
            if !commands.contains(&state.pen_command) {
                commands.insert(state.pen_command.clone());
            }
            let is_changed = saw_pen_command && before.pen_command != state.pen_command;
            survey.may_travel_at_feed |= is_changed && is_feed && before.motion != Motion::Rapid;
            saw_pen_command = false;
            before.clone_from(state);
            Ok(())
        })?;
        Ok(survey)
    }

    /// The rule that `machine`'s profile gives, or `None` if the file's pen commands disagree with it.
    pub fn profile_rule(&self, machine: &Machine) -> Option<PenDownRule> {
        let down = Some(last_pen_command(&machine.pen_down.commands)?);
        let known = [None, last_pen_command(&machine.pen_up.commands), down.clone()];
        let agrees = self.feed.contains(&down)
            && !self.rapid.contains(&down)
            && self.feed.iter().all(|command| known.contains(command));
        agrees.then(|| PenDownRule::After(down.into_iter().collect()))
    }

    pub fn inferred_rule(&self) -> Result<PenDownRule> {
        let down: Option<BTreeSet<String>> = self.feed.iter().cloned().collect();
        let is_unambiguous =
            !self.rapid.is_empty() && self.rapid.is_disjoint(&self.feed) && !self.may_travel_at_feed;
        match down {
            Some(down) if down.is_empty() => Ok(PenDownRule::After(down)),
            _ if !self.operates_pen && self.feed.len() == 1 && self.rapid == self.feed => {
                Ok(PenDownRule::UnlessRapid)
            }
            Some(down) if is_unambiguous => Ok(PenDownRule::After(down)),
            _ => Err(Error::input(
                "there is no telling from this file when its pen is up; name a --machine whose `pen_up` and `pen_down` \
                 are the file's own commands (`inkgrove list machines generic` prints a profile to edit)",
            )),
        }
    }
}

fn last_pen_command(lines: &[String]) -> Option<String> {
    let mut last = None;
    let walked = walk(&lines.join("\n"), |_, _, state| {
        last.clone_from(&state.pen_command);
        Ok(())
    });
    walked.ok().and(last)
}
