//! Works out when the pen is on the paper, from a profile or from the file alone. It never guesses.
//!
//! Nobody draws with rapid moves. So if a file makes those after some pen commands, and all its other moves after
//! others, then the others put the pen down, whichever way its Z axis or its servo turns.

use std::collections::BTreeSet;

use super::state::{Motion, Role, State, walk};
use crate::error::{Error, Result};
use crate::machine::Machine;

pub(super) enum Contact {
    /// The pen is down after these pen commands.
    After(BTreeSet<String>),
    /// The file has no pen commands among its moves, and leaves it to the machine to lift for a rapid one.
    UnlessRapid,
}

/// The pen commands under which a file moves. None stands for the moves before the first.
#[derive(Default)]
pub(super) struct Survey {
    rapid: BTreeSet<Option<String>>,
    fed: BTreeSet<Option<String>>,
    /// Whether the pen is ever worked between two fed moves, of which one may then be travel.
    travels_at_a_feed: bool,
    /// Whether it is ever worked between any two moves.
    works_the_pen: bool,
}

impl Contact {
    pub fn is_down(&self, state: &State) -> bool {
        match self {
            Self::After(commands) => {
                state.pen_command.as_ref().is_some_and(|command| commands.contains(command))
            }
            Self::UnlessRapid => state.motion != Motion::Rapid,
        }
    }
}

impl Survey {
    pub fn of(text: &str) -> Result<Self> {
        let mut survey = Self::default();
        let mut before = State::default();
        let mut is_pen_worked = false;
        walk(text, |_, step, state| {
            is_pen_worked |= step.role == Role::Pen;
            if step.role != Role::Move {
                return Ok(());
            }
            let is_first = survey.fed.is_empty() && survey.rapid.is_empty();
            survey.works_the_pen |= is_pen_worked && !is_first;
            let is_fed = state.motion != Motion::Rapid;
            let commands = if is_fed { &mut survey.fed } else { &mut survey.rapid };
            if !commands.contains(&state.pen_command) {
                commands.insert(state.pen_command.clone());
            }
            let is_changed = is_pen_worked && before.pen_command != state.pen_command;
            survey.travels_at_a_feed |= is_changed && is_fed && before.motion != Motion::Rapid;
            is_pen_worked = false;
            before.clone_from(state);
            Ok(())
        })?;
        Ok(survey)
    }

    /// None unless the file works its pen as `machine` does.
    pub fn by_profile(&self, machine: &Machine) -> Option<Contact> {
        let down = Some(last_pen_command(&machine.pen_down.commands)?);
        let known = [None, last_pen_command(&machine.pen_up.commands), down.clone()];
        let agrees = self.fed.contains(&down)
            && !self.rapid.contains(&down)
            && self.fed.iter().all(|command| known.contains(command));
        agrees.then(|| Contact::After(down.into_iter().collect()))
    }

    pub fn by_itself(&self) -> Result<Contact> {
        let down: Option<BTreeSet<String>> = self.fed.iter().cloned().collect();
        match down {
            Some(down) if down.is_empty() => Ok(Contact::After(down)),
            _ if !self.works_the_pen && self.fed.len() == 1 && self.rapid == self.fed => {
                Ok(Contact::UnlessRapid)
            }
            Some(down)
                if !self.rapid.is_empty() && self.rapid.is_disjoint(&self.fed) && !self.travels_at_a_feed =>
            {
                Ok(Contact::After(down))
            }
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
