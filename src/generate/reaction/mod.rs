//! Gray-Scott reaction-diffusion: B feeds on A, both spread, and spots, stripes and coral appear.

mod dish;
mod engine;
mod options;
mod rates;
mod shade;
mod start;
mod streams;
#[cfg(test)]
mod tests;

pub(crate) use options::Reaction;

use super::simulation::{Board, Pace, Run, size_to_fill};
use super::{Conditions, Generator, Piece};
use crate::animation::Animation;
use crate::error::Result;
use crate::progress::Progress;

/// The most frames in an animation, where the user does not give a number.
const MOST_FRAMES: u64 = 64;

impl Generator for Reaction {
    const NAME: &str = "reaction";
    const ABOUT: &str = "Grow coral, spots and mazes by Gray-Scott reaction-diffusion";
    const EXAMPLE: &str = "inkgrove reaction --preset mitosis -o cells.gif";
    const STYLE: &str = "reef";
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn grow(&self, conditions: &Conditions, _: &dyn Progress) -> Result<Box<dyn Piece>> {
        let size = self.size.unwrap_or_else(|| size_to_fill(conditions.area, self.cells.into()));
        let board = Board::new(size, conditions.area)?;
        dish::CELLS.check(size.count(), "use a smaller --size")?;
        let per_frame = self.steps_per_frame.map(u64::from);
        let pace = Pace {
            steps: self.steps.into(),
            warm_up: self.warm_up.into(),
            per_frame,
            fewest_frames: 1,
            most_frames: MOST_FRAMES,
        };
        Run::piece(dish::Dish::new(self, conditions.seed, board)?, board, pace, *conditions)
    }
}
