//! What every stage of the optimiser needs beside its strokes.

use super::options::Optimizer;
use super::tolerances::Tolerances;
use crate::machine::Timing;
use crate::progress::Progress;

#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub options: &'a Optimizer,
    pub tolerances: Tolerances,
    pub timing: &'a Timing,
    pub progress: &'a dyn Progress,
}

impl<'a> Context<'a> {
    pub fn new(options: &'a Optimizer, timing: &'a Timing, progress: &'a dyn Progress) -> Self {
        Self { options, tolerances: Tolerances::new(options.tolerance_mm), timing, progress }
    }
}
