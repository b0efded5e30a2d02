//! Tells machines apart, so that a recipe can say which one it was made for without holding any of its commands.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Machine;
use crate::input::json;

/// A recipe keeps, and a message shows, no more of a name than this.
const MOST_NAME_CHARS: usize = 60;
/// The keys of a profile that change no plot.
const DESCRIPTIONS: [&str; 3] = ["version", "about", "notes"];

/// A built-in machine, or a profile file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Identity {
    /// The name in its profile.
    name: String,
    /// A checksum of a profile that is not built in. An edited copy often keeps the name of its original.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    checksum: Option<String>,
}

impl Identity {
    pub fn of(machine: &Machine) -> Self {
        let own = checksum(machine);
        let is_built_in = Machine::named(&machine.name).is_ok_and(|built_in| checksum(&built_in) == own);
        Self { name: shortened(&machine.name), checksum: (!is_built_in).then_some(own) }
    }

    /// Whether it is the machine that is used when none is named.
    pub fn is_generic(&self) -> bool {
        self.name == "generic" && self.checksum.is_none()
    }

    /// Its profile, unless that was a file.
    #[cfg(feature = "cli")]
    pub fn built_in(&self) -> Option<Machine> {
        Machine::named(&self.name).ok().filter(|_| self.checksum.is_none())
    }

    /// Whether both are profile files of one name.
    pub fn is_a_version_of(&self, other: &Self) -> bool {
        self.name == other.name && self.checksum.is_some() && other.checksum.is_some()
    }
}

impl fmt::Display for Identity {
    fn fmt(&self, to: &mut fmt::Formatter) -> fmt::Result {
        let kind = if self.checksum.is_some() { "the profile file named " } else { "" };
        write!(to, "{kind}`{}`", shortened(&self.name))
    }
}

fn shortened(name: &str) -> String {
    name.chars().take(MOST_NAME_CHARS).collect()
}

/// A key that profiles gain later must be left out at its default, or this would change under stored recipes.
fn checksum(machine: &Machine) -> String {
    let mut keys = json::to_object(machine);
    keys.retain(|key, _| !DESCRIPTIONS.contains(&key.as_str()));
    let mut sum = flate2::Crc::new();
    sum.update(json::pretty(&keys).as_bytes());
    format!("{:08x}", sum.sum())
}
