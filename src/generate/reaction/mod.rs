//! Gray-Scott reaction-diffusion: B feeds on A, both spread, and spots, stripes and coral appear.

mod dish;
mod engine;
mod guided;
mod idle;
mod masked;
mod options;
mod rates;
mod ridges;
mod shade;
mod start;
mod streams;
#[cfg(test)]
mod tests;

pub(crate) use options::Reaction;

use super::confines::Confines;
use super::guided::Target;
use super::simulation::{Board, Pace, Run, size_to_fill};
use super::{Conditions, Demand, Generator, Idle, Piece};
use crate::animation::Animation;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::progress::Progress;

/// The most frames in an animation, where the user does not give a number.
const MOST_FRAMES: u64 = 64;

impl Generator for Reaction {
    const NAME: &str = "reaction";
    const ABOUT: &str = "Grow coral, spots and mazes by Gray-Scott reaction-diffusion";
    const EXAMPLE: &str = "inkgrove reaction --preset mitosis -o cells.gif";
    const STYLE: &str = "reef";
    const FOREMOST: &[&str] = &["feed", "kill", "steps"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn find_idle(&self, demand: &Demand, idle: &mut Idle) {
        idle::find(self, demand, idle);
    }

    fn grow(&self, conditions: &Conditions, _: &dyn Progress) -> Result<Box<dyn Piece>> {
        self.run(None, conditions)
    }

    fn grow_inside(&self, mask: &Rings, conditions: &Conditions, _: &dyn Progress) -> Result<Box<dyn Piece>> {
        self.run(Some(mask), conditions)
    }
}

impl Reaction {
    fn run(&self, mask: Option<&Rings>, conditions: &Conditions) -> Result<Box<dyn Piece>> {
        let target = self.guide.as_ref().map(|photo| Target::new(photo, conditions)).transpose()?;
        let area = target.as_ref().map_or(conditions.area, |target| target.area);
        let usual_cells = target.as_ref().map_or(options::USUAL_CELLS.into(), guided::usual_cells);
        let usual_steps = if target.is_some() { guided::USUAL_STEPS } else { options::USUAL_STEPS };
        let size = self.size.unwrap_or_else(|| size_to_fill(area, self.cells.map_or(usual_cells, f64::from)));
        let board = Board::new(size, area)?;
        dish::CELLS.check(size.count(), "use a smaller --size")?;
        let per_frame = self.steps_per_frame.map(u64::from);
        let pace = Pace {
            steps: self.steps.unwrap_or(usual_steps).into(),
            warm_up: self.warm_up.into(),
            per_frame,
            fewest_frames: 1,
            most_frames: MOST_FRAMES,
        };
        let options = if target.is_some() { &guided::adapted(self) } else { self };
        let confines = mask.map(|mask| Confines::new(mask, board)).transpose()?;
        let options =
            confines.as_ref().map_or_else(|| options.clone(), |confines| masked::adapted(options, confines));
        Run::piece(
            dish::Dish::new(&options, conditions.seed, board, target, confines.as_ref())?,
            board,
            pace,
            *conditions,
        )
    }
}
