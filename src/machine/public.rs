//! The public `Machine`. It wraps the profile, to keep its fields and serde traits out of the API.

use super::stats::{Figures, Stats};
use crate::error::Result;
use crate::plot::Plot;

/// A plotter: its bed, its speeds, and the commands that work its pen. The default is `generic`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Machine(pub(crate) super::Machine);

impl Machine {
    /// A built-in profile, such as `grbl-servo` or `hp7475a`.
    pub fn named(name: &str) -> Result<Self> {
        super::Machine::named(name).map(Self)
    }

    /// Reads a machine profile.
    pub fn from_json(text: &str) -> Result<Self> {
        super::Machine::from_json(text).map(Self)
    }

    /// Estimates the distances and time of `plot` on this machine.
    pub fn estimate(&self, plot: &Plot) -> Figures {
        Stats::of_plot(plot, &self.0.timing()).total
    }
}
