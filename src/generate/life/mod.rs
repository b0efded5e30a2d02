//! Conway's Game of Life, its Life-like kin and the Generations rules.

mod colony;
mod engine;
mod family;
mod idle;
mod options;
mod pattern;
mod rle;
mod rule;
mod save;
mod span;
mod start;
#[cfg(test)]
mod tests;
mod universe;

pub(crate) use options::Life;
#[cfg(feature = "studio")]
pub(crate) use pattern::is_a_life_pattern;

use super::confines::Confines;
use super::simulation::{Pace, Run};
use super::{Conditions, Demand, Generator, Idle, Piece};
use crate::animation::Animation;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::progress::Progress;

/// The step that a still shows, where the user does not give one.
const USUAL_STEPS: u32 = 32;
/// The frames of an animation, where the user gives no steps, and the most that it has unasked.
const USUAL_FRAMES: u64 = 75;
const MOST_FRAMES: u64 = 301;

impl Generator for Life {
    const NAME: &str = "life";
    const ABOUT: &str = "Run the Game of Life or one of its kin, from a soup or a pattern file";
    const EXAMPLE: &str = "inkgrove life --rule highlife --size 60x50 --steps 120 -o life.gif";
    const STYLE: &str = "luminous";
    const FOREMOST: &[&str] = &["rule", "density", "steps"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];
    const SAVES: &[(&str, &str)] = &[("pattern", "Write the last step as an RLE pattern")];

    fn write_out(&mut self, _seed: u64) -> Result<()> {
        // A rule that does not parse is left for `grow` to explain.
        if let Some(text) = &mut self.rule
            && let (name, suffix) = text.split_at(text.find(':').unwrap_or(text.len()))
            && let Ok(rule) = rule::Rule::parse(name)
        {
            *text = format!("{rule}{suffix}");
        }
        Ok(())
    }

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

impl Life {
    fn run(&self, mask: Option<&Rings>, conditions: &Conditions) -> Result<Box<dyn Piece>> {
        let start::Start { mut universe, board, rule } = start::start(self, conditions)?;
        if let Some(mask) = mask {
            universe.confine(&Confines::new(mask, board)?);
        }
        let pace = Pace {
            steps: self.steps.unwrap_or(USUAL_STEPS).into(),
            warm_up: self.warm_up.into(),
            per_frame: self.steps_per_frame.or(self.steps.is_none().then_some(1)).map(u64::from),
            fewest_frames: if self.steps.is_none() { USUAL_FRAMES } else { 1 },
            most_frames: MOST_FRAMES,
        };
        Run::piece(colony::Colony::new(self, universe, board, rule), board, pace, *conditions)
    }
}
