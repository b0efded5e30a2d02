//! The optimiser as other crates call it.

use super::Optimizer;
use crate::machine::public::Machine;
use crate::plot::Plot;
use crate::progress::Unwatched;

impl Optimizer {
    /// The same plot, made quick to draw on `machine`.
    pub fn optimize(&self, plot: Plot, machine: &Machine) -> Plot {
        self.run(plot, &machine.0.timing(), &Unwatched).expect("only a watcher can cancel")
    }
}
