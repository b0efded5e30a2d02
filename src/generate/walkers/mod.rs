//! Dividing, aggregating walkers, after ciphrd: cracks, veins, crystals and mould.

mod canvas;
mod depth;
mod engraving;
mod fence;
mod field;
mod foot;
mod ground;
mod growth;
mod guided;
mod idle;
mod options;
mod streams;
mod swarm;
#[cfg(test)]
mod tests;
mod trails;
mod walker;

pub(crate) use options::Walkers;

use super::confines::Confines;
use super::guided::Target;
use super::simulation::{Board, size_to_fill};
use super::{Conditions, Demand, Generator, Idle, Piece};
use crate::animation::Animation;
use crate::error::{Error, Result};
use crate::geometry::boolean::Rings;
use crate::progress::Progress;

impl Generator for Walkers {
    const NAME: &str = "walkers";
    const ABOUT: &str = "Grow cracks, veins, crystals and mould from walkers that divide and leave trails";
    const EXAMPLE: &str = "inkgrove walkers --preset mud-cracks -o cracks.svg";
    const STYLE: &str = "poster";
    const FOREMOST: &[&str] = &["walkers", "turn_angle", "division_chance"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn find_idle(&self, demand: &Demand, idle: &mut Idle) {
        idle::find(self, demand, idle);
    }

    fn grow(&self, conditions: &Conditions, progress: &dyn Progress) -> Result<Box<dyn Piece>> {
        self.run(None, conditions, progress)
    }

    fn grow_inside(
        &self,
        mask: &Rings,
        conditions: &Conditions,
        progress: &dyn Progress,
    ) -> Result<Box<dyn Piece>> {
        self.run(Some(mask), conditions, progress)
    }
}

impl Walkers {
    fn run(
        &self,
        mask: Option<&Rings>,
        conditions: &Conditions,
        progress: &dyn Progress,
    ) -> Result<Box<dyn Piece>> {
        if self.death_chance >= 1.0 {
            let message =
                "it is a share of the division chance and must stay under 1, or every line dies out";
            return Err(Error::option("death_chance", message));
        }
        let target = self.guide.as_ref().map(|photo| Target::new(photo, conditions)).transpose()?;
        let area = target.as_ref().map_or(conditions.area, |target| target.area);
        let usual_cells = target.as_ref().map_or(options::USUAL_CELLS.into(), guided::usual_cells);
        let size = self.size.unwrap_or_else(|| size_to_fill(area, self.cells.map_or(usual_cells, f64::from)));
        // A place in a disc is found by trial, and a long thin field is mostly outside its disc.
        let thinness = u64::from(size.columns.max(size.rows) / size.columns.min(size.rows));
        if self.start == options::Start::Random {
            swarm::WALKED
                .check(u64::from(self.walkers) * thinness, "use fewer --walkers, or a squarer --size")?;
        }
        let board = Board::new(size, area)?;
        let fence = match mask {
            Some(mask) => {
                Some(fence::Fence::new(self, conditions.seed, Confines::new(mask, board)?, mask.clone()))
            }
            None => None,
        };
        let options = &fence.as_ref().map_or_else(|| self.clone(), |fence| fence.adapted(self));
        let steering = target.map(|target| guided::Steering::new(options, target, board));
        Ok(Box::new(growth::Growth::new(options, conditions, board, steering, fence, progress)?))
    }
}
