//! Dividing, aggregating walkers, after ciphrd: agents that walk, fork and die on meeting a trail, making
//! cracks, veins, crystals and mould. Their deposit is the *aggregate*, and an area that it encloses is a
//! *plate*.

mod boundary;
mod effects;
mod engraving;
mod field;
mod guided;
mod options;
mod piece;
mod raster;
mod swarm;
#[cfg(test)]
mod tests;
mod trails;
mod walker;
mod world;

pub(crate) use options::Walkers;

use self::options::Start;
use self::piece::WalkersPiece;
use super::unused::{GUIDE_SETS_TONES, ONLY_OUTLINES};
use super::{Conditions, Generator, OutputNeeds, Piece, UnusedOptions};
use crate::animation::Animation;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::services::Services;

/// The options that act only when a walker divides.
const FORK_OPTIONS: &[&str] = &[
    "division_angle",
    "exact_division",
    "clearance",
    "clearance_noise",
    "death_chance",
    "legacy",
    "mutation",
];

impl Generator for Walkers {
    const NAME: &str = "walkers";
    const ABOUT: &str = "Grow cracks, veins, crystals and mould from walkers that divide and leave trails";
    const EXAMPLE: &str = "inkgrove walkers --preset mud-cracks -o cracks.svg";
    const STYLE: &str = "poster";
    const FEATURED: &[&str] = &["walkers", "turn_angle", "division_chance"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn find_unused(&self, needs: &OutputNeeds, unused: &mut UnusedOptions) {
        let is_guided = self.guide.is_some();
        let is_spaced = is_guided || self.clearance > 0.0;
        let one_pass_stops = self.deposit == 1.0 && self.threshold > 0.0 && self.threshold_noise < 1.0;
        let has_noise =
            (self.threshold_noise > 0.0 && !one_pass_stops) || (self.clearance_noise > 0.0 && is_spaced);
        unused.check_simulation(needs, self.size.is_some());
        unused.check_guide(is_guided);
        unused.when(self.start == Start::Center, &["spread"], "with --start center all stand on one spot");
        unused.when(self.lifespan.is_none(), &["legacy"], "there is no --lifespan to pass on");
        unused.when(self.turn_chance == 0.0, &["turn_angle"], "with --turn-chance 0 no walker turns");
        unused.when(!is_spaced, &["clearance_noise"], "there is no --clearance to vary");
        let saturated = "with --deposit 1 one pass is over any threshold";
        unused.when(one_pass_stops, &["threshold", "threshold_noise"], saturated);
        unused.when(!has_noise, &["noise_scale"], "no noise varies the clearance or the threshold");
        unused.when(is_guided, &["plates", "glow"], GUIDE_SETS_TONES);
        if is_guided {
            return;
        }
        unused.check_grid(needs);
        unused.when(self.division_chance == 0.0, FORK_OPTIONS, "with --division-chance 0 no walker divides");
        unused.when(needs.plot && !needs.has_tone(), &["weight", "trunk", "glow", "plates"], ONLY_OUTLINES);
    }

    fn grow(&self, conditions: &Conditions, services: Services) -> Result<Box<dyn Piece>> {
        Ok(Box::new(WalkersPiece::new(self, None, conditions, services)?))
    }

    fn grow_inside(
        &self,
        mask: &Rings,
        conditions: &Conditions,
        services: Services,
    ) -> Result<Box<dyn Piece>> {
        Ok(Box::new(WalkersPiece::new(self, Some(mask), conditions, services)?))
    }
}
