//! Shared by the simulations: a grid fitted to the page, the schedule of an animation's frames, and a
//! [`Piece`] that runs a simulation lazily.

use std::io::Write;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Conditions, Piece, PieceReport, TryFrames};
use crate::animation::{Animation, Timeline, frames_of};
use crate::cache::CacheKey;
use crate::error::Result;
use crate::geometry::{Point, Rect, ScaleOffset, Vector};
use crate::limits::{CELLS, Limit};
use crate::progress::Progress;
use crate::raster::PageGrid;
use crate::scene::grid::GridSurface;
use crate::scene::{Dimensions, Look, Mark, Scene, Shape, Technique};
use crate::services::Services;

pub(super) const STEP_LIMIT: Limit = Limit::new(10_000_000, "steps of a simulation");
const SIDE_LIMIT: Limit = Limit::new(65_536, "cells along one side of a grid");

/// With `--steps-per-frame`, the cap on the default number of frames is multiplied by this.
const FIXED_RATE_FRAMES_FACTOR: u64 = 10;

/// An upper estimate of a state's memory, for the cache's budget.
const STATE_BYTES_PER_CELL: usize = 16;

/// A grid's size in cells, and the rectangle that it covers on the page.
#[derive(Clone, Copy, Debug)]
pub(super) struct CellGrid {
    pub columns: usize,
    pub rows: usize,
    pub area: Rect,
}

impl CellGrid {
    /// Fits a grid of square cells into `area`, as large as possible.
    pub fn new(size: Dimensions, area: Rect) -> Result<Self> {
        let advice = format!("{}x{} is too large a --size", size.columns, size.rows);
        CELLS.check(size.count(), &advice)?;
        SIDE_LIMIT.check(size.columns.max(size.rows).into(), &advice)?;
        let cells = Rect::new(0.0, 0.0, size.columns.into(), size.rows.into());
        let area = cells.fit_into(area).rect(cells);
        Ok(Self { columns: size.columns as usize, rows: size.rows as usize, area })
    }

    /// The centre of a cell, in page coordinates.
    pub fn cell_center(self, x: usize, y: usize) -> Point {
        let cell_mm = self.area.width() / self.columns as f64;
        self.area.min + Vector::new(x as f64 + 0.5, y as f64 + 0.5) * cell_mm
    }

    /// The grid's rectangle in cell coordinates.
    pub fn cell_bounds(self) -> Rect {
        Rect::new(0.0, 0.0, self.columns as f64, self.rows as f64)
    }

    /// Maps cell coordinates to the page.
    pub fn placement(self) -> ScaleOffset {
        self.cell_bounds().fit_into(self.area)
    }

    /// The grid with a value in each cell, row by row.
    pub fn holding(self, values: Vec<f32>) -> PageGrid<f32> {
        PageGrid::new(self.area, [self.columns, self.rows], values)
    }

    pub fn cells(self) -> usize {
        self.columns * self.rows
    }
}

/// A grid size of about `cells` cells, with the aspect ratio of `area`.
pub(super) fn size_to_fill(area: Rect, cells: f64) -> Dimensions {
    let columns = (cells * area.width() / area.height()).sqrt().round().clamp(1.0, cells);
    Dimensions { columns: columns as u32, rows: ((cells / columns).round() as u32).max(1) }
}

/// Maps the still and each frame of an animation to a simulation step.
#[derive(Clone, Copy, Debug)]
pub(super) struct FrameSchedule {
    /// The step that the still shows.
    pub steps: u64,
    /// The step that the first frame shows.
    pub warm_up: u64,
    /// Steps between frames. With `None`, the frames are spaced evenly and end on the still.
    pub per_frame: Option<u64>,
    /// Bounds on the default number of frames.
    pub min_frames: u64,
    pub max_frames: u64,
}

impl FrameSchedule {
    /// Steps from the first frame to the still. If the warm-up passes the still, a whole run follows it.
    fn span(self) -> u64 {
        if self.steps > self.warm_up { self.steps - self.warm_up } else { self.steps }
    }

    pub fn natural_frames(self) -> usize {
        let frames = match self.per_frame {
            Some(per_frame) => (self.span() / per_frame + 1).min(FIXED_RATE_FRAMES_FACTOR * self.max_frames),
            None => (self.span() + 1).min(self.max_frames),
        };
        frames.max(self.min_frames) as usize
    }

    pub fn step_of(self, frame: usize, frames: usize) -> u64 {
        let since_warm_up = match self.per_frame {
            Some(per_frame) => per_frame * frame as u64,
            None if frames == 1 => self.span(),
            None => self.span() * frame as u64 / (frames as u64 - 1),
        };
        self.warm_up + since_warm_up
    }
}

pub(super) trait Simulation: Clone + Send + Sync + 'static {
    /// Fails if a run of `steps` steps would take too long.
    fn check(&self, steps: u64) -> Result<()>;

    /// Runs `steps` steps. If the result will not be `shown`, state that is only for display may be skipped.
    fn advance(&mut self, steps: u64, shown: bool, progress: &dyn Progress) -> Result<()>;

    /// About how many steps run in 50 ms, which is the interval between previews.
    fn steps_per_preview(&self) -> u64;

    /// A hash of everything that determines later states, or `None` if runs are too quick to cache.
    fn cache_key(&self) -> Option<CacheKey> {
        None
    }

    /// Copies the state of a run with the same cache key, but keeps this one's drawing options.
    fn restore_from(&mut self, _other: &Self) {}

    fn marks(&self, look: Look, technique: Technique) -> Result<Vec<Mark>>;

    fn outcome(&self) -> PieceReport;

    /// Writes the state, for a generator with a `--save-…` option.
    fn save(&self, _to: &mut dyn Write) -> Result<()> {
        Ok(())
    }
}

/// Adapts a [`Simulation`] to [`Piece`].
pub(super) struct SimulationPiece<S> {
    start: S,
    cells: usize,
    schedule: FrameSchedule,
    conditions: Conditions,
    /// The end of an earlier run, kept so that the report and a saved file need no run of their own.
    kept: Mutex<Option<FinalState<S>>>,
}

/// A cached state, from which a run of at least `step` steps can resume.
struct Checkpoint<S> {
    state: S,
    step: u64,
}

struct FinalState<S> {
    state: S,
    /// False after an animation, or after a run that was not shown.
    is_still: bool,
}

impl<S: Simulation> SimulationPiece<S> {
    pub fn boxed(
        start: S,
        board: CellGrid,
        schedule: FrameSchedule,
        conditions: Conditions,
    ) -> Result<Box<dyn Piece>> {
        let run = Self { start, cells: board.cells(), schedule, conditions, kept: Mutex::new(None) };
        run.check(schedule.steps)?;
        Ok(Box::new(run))
    }

    fn check(&self, steps: u64) -> Result<()> {
        STEP_LIMIT.check(steps, "use fewer --steps, --frames or --steps-per-frame")?;
        self.start.check(steps)
    }

    fn kept(&self) -> MutexGuard<'_, Option<FinalState<S>>> {
        self.kept.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Only a still's state replaces a still's, so that the order of the outputs does not matter.
    fn keep(&self, end: FinalState<S>) {
        let mut kept = self.kept();
        if end.is_still || kept.as_ref().is_none_or(|kept| !kept.is_still) {
            *kept = Some(end);
        }
    }

    /// Runs to the still's step, resuming from a cached checkpoint if there is one.
    fn simulate(&self, shown: bool, services: Services) -> Result<S> {
        let last = self.schedule.steps;
        let mut state = self.start.clone();
        let mut step = 0;
        let slot = services.cache.and_then(|cache| Some(cache.slot(&state.cache_key()?)));
        let cached = slot.and_then(|slot| slot.get::<Checkpoint<S>>());
        if let Some(cached) = cached.filter(|cached| cached.step <= last) {
            state.restore_from(&cached.state);
            step = cached.step;
        }
        let is_watched = shown && services.previews.is_some();
        let stride = if is_watched { state.steps_per_preview().max(1) } else { last };
        services.progress.begin("simulating", last - step);
        loop {
            let steps = stride.min(last - step);
            state.advance(steps, shown, services.progress)?;
            step += steps;
            if let Some(slot) = slot {
                slot.put(Checkpoint { state: state.clone(), step }, STATE_BYTES_PER_CELL * self.cells);
            }
            if step == last {
                return Ok(state);
            }
            services.preview(|| self.frame(&state, Look::Picture))?;
        }
    }

    /// The scene for a frame or a preview. A smooth grid is drawn stepped, which is quicker.
    fn frame(&self, state: &S, look: Look) -> Result<Scene> {
        let mut marks = state.marks(look, self.conditions.technique)?;
        if let [mark] = &mut marks[..]
            && let Shape::Grid(grid) = &mut mark.shape
            && grid.surface == GridSurface::Smooth
        {
            grid.surface = GridSurface::Stepped;
        }
        Ok(Scene::of(self.conditions.page, marks))
    }

    /// Calls `read` on a final state, simulating only if the kept one will not do.
    fn with_final_state<T>(
        &self,
        needs_still: bool,
        services: Services,
        read: impl FnOnce(&S) -> T,
    ) -> Result<T> {
        // Take the state out and release the lock: a waiting Rayon thread may steal a job that needs it.
        let kept = self.kept().take_if(|kept| kept.is_still || !needs_still);
        let end = match kept {
            Some(end) => end,
            None => FinalState { state: self.simulate(needs_still, services)?, is_still: needs_still },
        };
        let answer = read(&end.state);
        self.keep(end);
        Ok(answer)
    }
}

impl<S: Simulation> Piece for SimulationPiece<S> {
    fn still(&self, look: Look, services: Services) -> Result<Scene> {
        let marks =
            self.with_final_state(true, services, |state| state.marks(look, self.conditions.technique))??;
        Ok(Scene::of(self.conditions.page, marks))
    }

    fn natural_frames(&self, _: &[Animation]) -> usize {
        self.schedule.natural_frames()
    }

    fn frame_bytes(&self) -> usize {
        self.cells * size_of::<f32>()
    }

    fn frames<'a>(&'a self, look: Look, timeline: Timeline<'a>, progress: &'a dyn Progress) -> TryFrames<'a> {
        let count = timeline.frames;
        self.check(self.schedule.step_of(count - 1, count))?;
        let mut state = self.start.clone();
        let mut done = 0;
        let scenes = (0..count).map(move |i| {
            let step = self.schedule.step_of(i, count);
            state.advance(step - done, true, progress)?;
            done = step;
            if i + 1 == count {
                self.keep(FinalState { state: state.clone(), is_still: false });
            }
            self.frame(&state, look)
        });
        Ok(frames_of(scenes, Ok))
    }

    fn outcome(&self, services: Services) -> Result<PieceReport> {
        self.with_final_state(false, services, S::outcome)
    }

    fn save(&self, _: &str, to: &mut dyn Write, services: Services) -> Result<()> {
        self.with_final_state(false, services, |state| state.save(to))?
    }
}

#[cfg(test)]
mod tests {
    use super::FrameSchedule;

    #[test]
    fn frames_start_after_the_warm_up_and_end_on_the_still() {
        let steps =
            |of: FrameSchedule, frames| (0..frames).map(|i| of.step_of(i, frames)).collect::<Vec<_>>();
        let schedule =
            FrameSchedule { steps: 100, warm_up: 40, per_frame: None, min_frames: 1, max_frames: 50 };
        assert_eq!(steps(schedule, 4), [40, 60, 80, 100]);
        assert_eq!((steps(schedule, 1), schedule.natural_frames()), (vec![100], 50));
        let schedule = FrameSchedule { per_frame: Some(7), ..schedule };
        assert_eq!((steps(schedule, 3), schedule.natural_frames()), (vec![40, 47, 54], 9));
    }
}
