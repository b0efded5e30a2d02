//! Identifies a machine, so that a recipe can record which one it was made for without storing its commands.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Machine;
use crate::error::Result;
use crate::input::json;
use crate::plot::Plot;

/// Names are truncated to this length in recipes and messages.
const MAX_NAME_CHARS: usize = 60;
/// The profile keys that do not affect a plot, and so are left out of the checksum.
const DESCRIPTIVE_KEYS: [&str; 3] = ["version", "about", "notes"];

/// A built-in machine, or a profile file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Identity {
    /// The name in its profile.
    pub(super) name: String,
    /// A checksum of a profile that is not built in. An edited copy often keeps the name of its original.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) checksum: Option<String>,
}

impl Identity {
    pub fn of(machine: &Machine) -> Self {
        let own = checksum(machine);
        let is_built_in = Machine::named(&machine.name).is_ok_and(|built_in| checksum(&built_in) == own);
        Self { name: truncated(&machine.name), checksum: (!is_built_in).then_some(own) }
    }

    /// Whether this is the default machine.
    pub fn is_generic(&self) -> bool {
        self.name == "generic" && self.checksum.is_none()
    }

    /// Whether both are profile files with the same name.
    pub fn is_a_version_of(&self, other: &Self) -> bool {
        self.name == other.name && self.checksum.is_some() && other.checksum.is_some()
    }
}

impl Machine {
    /// Fails if the plot leaves the bed. The message identifies this machine.
    pub fn check_bed(&self, plot: &Plot) -> Result<()> {
        self.bed.mapping(plot.page).check(plot, || Identity::of(self).to_string())
    }
}

impl fmt::Display for Identity {
    fn fmt(&self, to: &mut fmt::Formatter) -> fmt::Result {
        let kind = if self.checksum.is_some() { "the profile file named " } else { "" };
        write!(to, "{kind}`{}`", truncated(&self.name))
    }
}

fn truncated(name: &str) -> String {
    name.chars().take(MAX_NAME_CHARS).collect()
}

/// A key added to profiles later must be omitted at its default, or stored checksums would stop matching.
fn checksum(machine: &Machine) -> String {
    let mut keys = json::to_object(machine);
    keys.retain(|key, _| !DESCRIPTIVE_KEYS.contains(&key.as_str()));
    let mut sum = flate2::Crc::new();
    sum.update(json::pretty(&keys).as_bytes());
    format!("{:08x}", sum.sum())
}
