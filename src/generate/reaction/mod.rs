//! Gray-Scott reaction-diffusion: chemical B consumes A and both diffuse, forming spots, stripes and coral.

mod engine;
mod guided;
mod masked;
mod options;
mod rates;
mod ridges;
mod shade;
mod start;
mod state;
mod streams;
#[cfg(test)]
mod tests;

pub(crate) use options::Reaction;

use self::options::{Map, Start};
use super::guided::GuideTones;
use super::simulation::{CellGrid, FrameSchedule, SimulationPiece, size_to_fill};
use super::simulation_mask::SimulationMask;
use super::unused::{GUIDE_SETS_TONES, ONLY_OUTLINES};
use super::{Conditions, Generator, OutputNeeds, Piece, UnusedOptions};
use crate::animation::Animation;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::services::Services;

/// The cap on an animation's length without `--frames`.
const MAX_FRAMES: u64 = 64;

impl Generator for Reaction {
    const NAME: &str = "reaction";
    const ABOUT: &str = "Grow coral, spots and mazes by Gray-Scott reaction-diffusion";
    const EXAMPLE: &str = "inkgrove reaction --preset mitosis -o cells.gif";
    const STYLE: &str = "reef";
    const FEATURED: &[&str] = &["feed", "kill", "steps"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn find_unused(&self, needs: &OutputNeeds, unused: &mut UnusedOptions) {
        let is_guided = self.guide.is_some();
        let is_random = self.start != Start::Square || self.jitter > 0.0 || self.map == Map::Noise;
        unused.check_simulation(needs, self.size.is_some());
        unused.check_guide(is_guided);
        unused.when(!is_random, &["seed"], "a square start with --jitter 0 uses no chance");
        unused.when(self.start != Start::Spots, &["spots"], "only --start spots has any");
        if is_guided {
            unused.when(true, &["shade_from", "shade_to", "levels", "filled"], GUIDE_SETS_TONES);
            let unlit = "with --guide only the picture is lit, and no output shows it";
            unused.when(!needs.picture, &["relief"], unlit);
            return;
        }
        unused.check_steps(needs, self.steps_per_frame.is_some());
        unused.check_grid(needs);
        let no_map = "there is no --map for it to be the end of";
        unused.when(self.map == Map::None, &["feed_to", "kill_to"], no_map);
        let no_contours = "only a plot in --technique outline has contours";
        unused.when(!needs.has_outlined_plot(), &["levels", "filled"], no_contours);
        unused.when(needs.plot && !needs.has_tone(), &["shade_from", "shade_to", "relief"], ONLY_OUTLINES);
    }

    fn grow(&self, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
        self.run(None, conditions)
    }

    fn grow_inside(&self, mask: &Rings, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
        self.run(Some(mask), conditions)
    }
}

impl Reaction {
    fn run(&self, mask: Option<&Rings>, conditions: &Conditions) -> Result<Box<dyn Piece>> {
        let target = self.guide.as_ref().map(|photo| GuideTones::new(photo, conditions)).transpose()?;
        let area = target.as_ref().map_or(conditions.area, |target| target.area);
        let default_cells = target.as_ref().map_or(options::DEFAULT_CELLS.into(), guided::default_cells);
        let default_steps = if target.is_some() { guided::DEFAULT_STEPS } else { options::DEFAULT_STEPS };
        let size =
            self.size.unwrap_or_else(|| size_to_fill(area, self.cells.map_or(default_cells, f64::from)));
        let board = CellGrid::new(size, area)?;
        state::CELL_LIMIT.check(size.count(), "use a smaller --size")?;
        let schedule = FrameSchedule {
            steps: self.steps.unwrap_or(default_steps).into(),
            warm_up: self.warm_up.into(),
            per_frame: self.steps_per_frame.map(u64::from),
            min_frames: 1,
            max_frames: MAX_FRAMES,
        };
        let options = if target.is_some() { &guided::adapt_options(self) } else { self };
        let cell_mask = mask.map(|mask| SimulationMask::new(mask, board)).transpose()?;
        let masked = cell_mask.as_ref().map(|cell_mask| masked::adapt_options(options, cell_mask));
        let options = masked.as_ref().unwrap_or(options);
        let start = state::ReactionState::new(options, conditions.seed, board, target, cell_mask.as_ref())?;
        SimulationPiece::boxed(start, board, schedule, *conditions)
    }
}
