//! Cellular automata: Conway's Game of Life, other Life-like rules and the Generations rules.

mod engine;
mod options;
mod pattern;
mod rle;
mod rule;
mod run;
mod start;
mod state;
#[cfg(test)]
mod tests;
mod universe;
mod unsupported;

pub(crate) use options::Life;
pub(crate) use pattern::is_a_life_pattern;

use super::simulation::{FrameSchedule, SimulationPiece};
use super::simulation_mask::SimulationMask;
use super::{Conditions, Generator, NO_PLOT, OutputNeeds, Piece, UnusedOptions};
use crate::animation::Animation;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::services::Services;

/// The step that a still shows by default.
const DEFAULT_STEPS: u32 = 32;
/// An animation's length without `--steps`, and the cap on its length without `--frames`.
const DEFAULT_FRAMES: u64 = 75;
const MAX_FRAMES: u64 = 301;

impl Generator for Life {
    const NAME: &str = "life";
    const ABOUT: &str = "Run the Game of Life or one of its kin, from a soup or a pattern file";
    const EXAMPLE: &str = "inkgrove life --rule highlife --size 60x50 --steps 120 -o life.gif";
    const STYLE: &str = "luminous";
    const FEATURED: &[&str] = &["rule", "density", "steps"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];
    const SAVES: &[(&str, &str)] = &[("pattern", "Write the last step as an RLE pattern")];

    fn embed_data(&mut self, _seed: u64) -> Result<()> {
        // A rule that does not parse is left for `grow` to explain.
        if let Some(text) = &mut self.rule
            && let (name, suffix) = text.split_at(text.find(':').unwrap_or(text.len()))
            && let Ok(rule) = rule::LifeRule::parse(name)
        {
            *text = format!("{rule}{suffix}");
        }
        Ok(())
    }

    fn find_unused(&self, needs: &OutputNeeds, unused: &mut UnusedOptions) {
        let soup = ["seed", "cells", "density", "symmetry", "patch"];
        unused.when(self.pattern.is_some(), &soup, "it is for a soup, and this starts from a pattern");
        unused.when(self.density == 1.0, &["seed", "symmetry"], "with --density 1 every cell starts alive");
        unused.check_simulation(needs, self.size.is_some());
        unused.check_steps(needs, self.steps_per_frame.is_some());
        unused.check_grid(needs);
        unused.when(!needs.plot, &["outline"], NO_PLOT);
        if (unused.is_open("shrink") || unused.is_open("cells"))
            && let Ok(pattern) = self.pattern.as_deref().map(pattern::LifePattern::parse).transpose()
            && let Ok(rule) = start::choose_rule(self, pattern.as_ref())
        {
            unused.when(self.trail == 0 && rule.states == 2, &["shrink"], "with --trail 0 no cell fades");
            unused.when(rule.topology.is_some(), &["cells"], "the rule names the size of its grid");
        }
    }

    fn grow(&self, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
        self.run(None, conditions)
    }

    fn grow_inside(&self, mask: &Rings, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
        self.run(Some(mask), conditions)
    }
}

impl Life {
    fn run(&self, mask: Option<&Rings>, conditions: &Conditions) -> Result<Box<dyn Piece>> {
        let mut start = start::initial_state(self, conditions)?;
        let board = start.board;
        if let Some(mask) = mask {
            start.universe.apply_mask(&SimulationMask::new(mask, board)?);
        }
        let schedule = FrameSchedule {
            steps: self.steps.unwrap_or(DEFAULT_STEPS).into(),
            warm_up: self.warm_up.into(),
            per_frame: self.steps_per_frame.or(self.steps.is_none().then_some(1)).map(u64::from),
            min_frames: if self.steps.is_none() { DEFAULT_FRAMES } else { 1 },
            max_frames: MAX_FRAMES,
        };
        SimulationPiece::boxed(start, board, schedule, *conditions)
    }
}
