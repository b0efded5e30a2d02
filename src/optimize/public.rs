//! The optimiser's public entry point.

use super::Optimizer;
use crate::machine::public::Machine;
use crate::plot::Plot;
use crate::progress::NoProgress;

impl Optimizer {
    /// Optimises `plot` for the shortest drawing time on `machine`.
    pub fn optimize(&self, plot: Plot, machine: &Machine) -> Plot {
        self.run(plot, &machine.0.timing(), &NoProgress).expect("only a watcher can cancel")
    }
}
