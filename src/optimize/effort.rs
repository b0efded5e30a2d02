//! How much searching each level of effort buys.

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

/// The budgets of one level of effort.
pub(super) struct Depth {
    /// How many times the edges at every junction are paired again by the time that they save.
    pub pairing_sweeps: usize,
    /// How many of its nearest ends are listed for each end.
    pub neighbours: usize,
    /// How many of those the local search tries at each link of a chain.
    pub breadths: &'static [usize],
    /// The same for a route that is mostly loops. Both ends of a loop lie at one place, so far more chains look
    /// promising, and its seam will move anyway.
    pub breadths_among_loops: &'static [usize],
    /// How many rounds of local search there are. The seams of loops are moved after each.
    pub seam_rounds: usize,
}

impl Effort {
    pub(super) fn depth(self) -> Depth {
        match self {
            Self::None | Self::Quick => Depth {
                pairing_sweeps: 0,
                neighbours: 3,
                breadths: &[],
                breadths_among_loops: &[],
                seam_rounds: 1,
            },
            Self::Normal => Depth {
                pairing_sweeps: 2,
                neighbours: 7,
                breadths: &[7, 4, 2, 1, 1],
                breadths_among_loops: &[7, 2, 1],
                seam_rounds: 4,
            },
            Self::Thorough => Depth {
                pairing_sweeps: 4,
                neighbours: 12,
                breadths: &[12, 8, 5, 3, 2, 2, 1, 1, 1, 1],
                breadths_among_loops: &[12, 8, 5, 3, 2, 1, 1],
                seam_rounds: 10,
            },
        }
    }
}
