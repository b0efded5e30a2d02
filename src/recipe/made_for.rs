//! Warns when a stored recipe is drawn on a different machine from the one that it was made for.
//!
//! A recipe for `generic` suits any machine. A recipe from 0.1 names no machine, so only its timing can be
//! compared.

use super::settings::Settings;
use crate::error::Warning;
use crate::machine::{Identity, Machine, Timing};

pub(super) const UNNAMED_MACHINE: &str = "a machine with other speeds";

impl Settings {
    /// A warning if `machine` is not the one that these settings were made for.
    pub fn on_machine(&self, machine: &Machine) -> Option<Warning> {
        let new = Identity::of(machine);
        let old = match &self.made_for {
            Some(old) if *old == new => return None,
            Some(old) if old.is_a_version_of(&new) => format!("another version of {old}"),
            Some(old) => old.to_string(),
            // Only speeds are compared, since later releases refine a built-in profile's other figures.
            None if self.timing == Timing::default() || self.timing.speeds == machine.timing().speeds => {
                return None;
            }
            None => UNNAMED_MACHINE.into(),
        };
        Some(Warning::new(format!(
            "the recipe was made for {old}, and is now drawn for {new}; check the page and the pens"
        )))
    }
}
