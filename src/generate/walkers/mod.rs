//! Dividing, aggregating walkers, after ciphrd: agents that walk, fork and die on meeting a trail, making
//! cracks, veins, crystals and mould. Their deposit is the *aggregate*, and an area that it encloses is a
//! *plate*.

mod boundary;
mod effects;
mod engraving;
mod field;
mod flare;
mod guided;
mod options;
mod piece;
mod raster;
mod streams;
mod swarm;
#[cfg(test)]
mod tests;
mod trails;
mod unused;
mod walker;
mod world;

pub(crate) use options::Walkers;

use self::boundary::MaskBoundary;
use super::guided::GuideTones;
use super::simulation::{CellGrid, size_to_fill};
use super::{Conditions, Generator, OutputNeeds, Piece, UnusedOptions};
use crate::animation::Animation;
use crate::error::{Error, Result};
use crate::geometry::boolean::Rings;
use crate::services::Services;

impl Generator for Walkers {
    const NAME: &str = "walkers";
    const ABOUT: &str = "Grow cracks, veins, crystals and mould from walkers that divide and leave trails";
    const EXAMPLE: &str = "inkgrove walkers --preset mud-cracks -o cracks.svg";
    const STYLE: &str = "poster";
    const FEATURED: &[&str] = &["walkers", "turn_angle", "division_chance"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn find_unused(&self, demand: &OutputNeeds, unused: &mut UnusedOptions) {
        unused::find(self, demand, unused);
    }

    fn grow(&self, conditions: &Conditions, services: Services) -> Result<Box<dyn Piece>> {
        self.run(None, conditions, services)
    }

    fn grow_inside(
        &self,
        mask: &Rings,
        conditions: &Conditions,
        services: Services,
    ) -> Result<Box<dyn Piece>> {
        self.run(Some(mask), conditions, services)
    }
}

impl Walkers {
    fn run(
        &self,
        mask: Option<&Rings>,
        conditions: &Conditions,
        services: Services,
    ) -> Result<Box<dyn Piece>> {
        if self.death_chance >= 1.0 {
            let message =
                "it is a share of the division chance and must stay under 1, or every line dies out";
            return Err(Error::option("death_chance", message));
        }
        let target = self.guide.as_ref().map(|photo| GuideTones::new(photo, conditions)).transpose()?;
        let area = target.as_ref().map_or(conditions.area, |target| target.area);
        let default_cells = target.as_ref().map_or(options::DEFAULT_CELLS.into(), guided::default_cells);
        let size =
            self.size.unwrap_or_else(|| size_to_fill(area, self.cells.map_or(default_cells, f64::from)));
        // Starts in a disc are found by rejection sampling, and a long thin field is mostly outside its disc.
        let thinness = u64::from(size.columns.max(size.rows) / size.columns.min(size.rows));
        if self.start == options::Start::Random {
            swarm::WORK_LIMIT
                .check(u64::from(self.walkers) * thinness, "use fewer --walkers, or a squarer --size")?;
        }
        let board = CellGrid::new(size, area)?;
        let boundary = mask.map(|mask| MaskBoundary::new(self, conditions.seed, mask, board)).transpose()?;
        let options =
            &boundary.as_ref().map_or_else(|| self.clone(), |boundary| boundary.adapt_options(self));
        let steering = target.map(|target| guided::Steering::new(options, target, board));
        Ok(Box::new(piece::WalkersPiece::new(options, conditions, board, steering, boundary, services)?))
    }
}
