//! What a profile tells its reader: how far it can be trusted, and what only the machine's owner can set.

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

impl Notes {
    /// Those to show with a plot of so many layers.
    #[cfg(feature = "cli")]
    pub fn on_a_plot(&self, layer_count: usize) -> impl Iterator<Item = String> {
        let on_changing_pens = self.pen_change.clone().filter(|_| layer_count > 1);
        self.every_plot.clone().into_iter().chain(on_changing_pens)
    }
}
