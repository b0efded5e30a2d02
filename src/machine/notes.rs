//! A profile's notes: how far it has been verified, and what only the machine's owner can set.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Words for the machine's owner. None of them goes into a plot's file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Notes {
    /// What was checked, and against what.
    checked: Vec<String>,
    /// What is only typical of such machines.
    typical: Vec<String>,
    /// What to do on the machine before a first plot. It is shown with a test sheet or an outline.
    pub setup: Vec<String>,
    /// Shown with every plot for this machine.
    pub every_plot: Option<String>,
    /// Shown with a plot that takes more than one pen.
    pub pen_change: Option<String>,
}
