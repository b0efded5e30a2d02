//! The effort levels and their search budgets.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How hard the optimiser searches. Budgets are counted in steps, so the result does not depend on the clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Effort {
    /// Leave the strokes as they came.
    None,
    /// Join, and order greedily.
    Quick,
    /// Improve the order by local search as well.
    #[default]
    Normal,
    /// Search several times deeper.
    Thorough,
}

pub(super) struct SearchBudget {
    /// How many times the edges at each junction are re-paired for the least drawing time.
    pub pairing_sweeps: usize,
    /// The length of each end's list of nearest neighbours.
    pub neighbours: usize,
    /// How many neighbours the local search tries at each depth of a chain.
    pub breadths: &'static [usize],
    /// Replaces `breadths` when most strokes are loops. A loop's two ends coincide, so far more chains look
    /// promising, and its seam will move anyway.
    pub breadths_among_loops: &'static [usize],
    /// The number of local search rounds. Loop seams are moved after each.
    pub seam_rounds: usize,
}

impl Effort {
    pub(super) fn budget(self) -> SearchBudget {
        match self {
            Self::None | Self::Quick => SearchBudget {
                pairing_sweeps: 0,
                neighbours: 3,
                breadths: &[],
                breadths_among_loops: &[],
                seam_rounds: 1,
            },
            Self::Normal => SearchBudget {
                pairing_sweeps: 2,
                neighbours: 7,
                breadths: &[7, 4, 2, 1, 1],
                breadths_among_loops: &[7, 2, 1],
                seam_rounds: 4,
            },
            Self::Thorough => SearchBudget {
                pairing_sweeps: 4,
                neighbours: 12,
                breadths: &[12, 8, 5, 3, 2, 2, 1, 1, 1, 1],
                breadths_among_loops: &[12, 8, 5, 3, 2, 1, 1],
                seam_rounds: 10,
            },
        }
    }
}
