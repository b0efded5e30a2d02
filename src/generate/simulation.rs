//! What the simulations share: a grid that suits the page, the pace of an animation, and a [`Piece`] that
//! runs one only as far as it is asked to.

use std::io::Write;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Conditions, Outcome, Piece};
use crate::animation::{Animation, Frames, Timeline, frames_of};
use crate::error::Result;
use crate::geometry::{Point, Rect, Vector};
use crate::limits::{CELLS, Limit};
use crate::progress::Progress;
use crate::scene::grid::Surface;
use crate::scene::{Dimensions, Look, Mark, Scene, Shape, Technique};
use crate::shelf::Key;

pub(super) const STEPS: Limit = Limit::new(10_000_000, "steps of a simulation");
const SIDE: Limit = Limit::new(65_536, "cells along one side of a grid");

/// When the user gives the steps per frame, an animation may have this many times its usual most frames.
const PACED_FRAMES_FACTOR: u64 = 10;

/// About the most memory that a state takes.
const STATE_BYTES_PER_CELL: usize = 16;

/// The size of a grid, and its place on the page.
#[derive(Clone, Copy, Debug)]
pub(super) struct Board {
    pub columns: usize,
    pub rows: usize,
    pub area: Rect,
}

impl Board {
    /// As large as it can be in `area`.
    pub fn new(size: Dimensions, area: Rect) -> Result<Self> {
        let advice = format!("{}x{} is too large a --size", size.columns, size.rows);
        CELLS.check(size.count(), &advice)?;
        SIDE.check(size.columns.max(size.rows).into(), &advice)?;
        let cells = Rect::new(0.0, 0.0, size.columns.into(), size.rows.into());
        let area = cells.fit_into(area).rect(cells);
        Ok(Self { columns: size.columns as usize, rows: size.rows as usize, area })
    }

    /// The place on the page of the cell in column `x` and row `y`.
    pub fn middle_of(self, x: usize, y: usize) -> Point {
        let cell_mm = self.area.width() / self.columns as f64;
        self.area.min + Vector::new(x as f64 + 0.5, y as f64 + 0.5) * cell_mm
    }

    pub fn cells(self) -> usize {
        self.columns * self.rows
    }
}

/// A size of about `cells` cells with the shape of `area`.
pub(super) fn size_to_fill(area: Rect, cells: f64) -> Dimensions {
    let columns = (cells * area.width() / area.height()).sqrt().round().clamp(1.0, cells);
    Dimensions { columns: columns as u32, rows: ((cells / columns).round() as u32).max(1) }
}

/// Which steps the still and the frames show.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pace {
    /// The step of the still.
    pub steps: u64,
    /// The step of the first frame.
    pub warm_up: u64,
    /// The steps from one frame to the next. With none, the frames are spread out to end on the still.
    pub per_frame: Option<u64>,
    /// The bounds on the number of frames, where the user does not give it.
    pub fewest_frames: u64,
    pub most_frames: u64,
}

impl Pace {
    /// Steps from the first frame to the still. If the warm-up passes the still, a whole run follows it.
    fn span(self) -> u64 {
        if self.steps > self.warm_up { self.steps - self.warm_up } else { self.steps }
    }

    pub fn natural_frames(self) -> usize {
        let frames = match self.per_frame {
            Some(per_frame) => (self.span() / per_frame + 1).min(PACED_FRAMES_FACTOR * self.most_frames),
            None => (self.span() + 1).min(self.most_frames),
        };
        frames.max(self.fewest_frames) as usize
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
    /// Refuses a run of this many steps if it would take too long.
    fn check(&self, steps: u64) -> Result<()>;

    /// Takes some steps. Unless it is to be `shown` after them, it may skip what only the eye needs.
    fn advance(&mut self, steps: u64, shown: bool, progress: &dyn Progress) -> Result<()>;

    /// About how many steps it takes in a twentieth of a second. A watched run stops this often to be seen.
    fn stride(&self) -> u64;

    /// That of all that decides its later states, if a run is slow enough to be worth keeping.
    fn course(&self) -> Option<Key> {
        None
    }

    /// Takes the state of a run on the same course, whatever way that is drawn.
    fn catch_up_with(&mut self, _other: &Self) {}

    fn marks(&self, look: Look, technique: Technique) -> Result<Vec<Mark>>;

    fn outcome(&self) -> Outcome;

    /// Writes its state, for a generator that has something to save.
    fn save(&self, _to: &mut dyn Write) -> Result<()> {
        Ok(())
    }
}

/// A simulation as a piece.
pub(super) struct Run<S> {
    start: S,
    cells: usize,
    pace: Pace,
    conditions: Conditions,
    ends: Mutex<Ends<S>>,
}

/// How far a run has come.
struct Reached<S> {
    state: S,
    step: u64,
}

/// Where the runs so far ended.
struct Ends<S> {
    still: Option<S>,
    /// That of an animation, or of a run that nobody was to see.
    other: Option<S>,
}

struct End<S> {
    state: S,
    is_still: bool,
}

impl<S> Ends<S> {
    fn take(&mut self, needs_still: bool) -> Option<End<S>> {
        if let Some(state) = self.still.take() {
            return Some(End { state, is_still: true });
        }
        if needs_still {
            return None;
        }
        self.other.take().map(|state| End { state, is_still: false })
    }

    fn keep(&mut self, end: End<S>) {
        if end.is_still {
            self.still = Some(end.state);
        } else {
            self.other = Some(end.state);
        }
    }
}

impl<S: Simulation> Run<S> {
    pub fn piece(start: S, board: Board, pace: Pace, conditions: Conditions) -> Result<Box<dyn Piece>> {
        let run = Self {
            start,
            cells: board.cells(),
            pace,
            conditions,
            ends: Mutex::new(Ends { still: None, other: None }),
        };
        run.check(pace.steps)?;
        Ok(Box::new(run))
    }

    fn check(&self, steps: u64) -> Result<()> {
        STEPS.check(steps, "use fewer --steps, --frames or --steps-per-frame")?;
        self.start.check(steps)
    }

    fn ends(&self) -> MutexGuard<'_, Ends<S>> {
        self.ends.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs to the step of the still, from as far as the shelf has it.
    fn simulate(&self, shown: bool, progress: &dyn Progress) -> Result<S> {
        let last = self.pace.steps;
        let mut state = self.start.clone();
        let mut step = 0;
        let slot = progress.shelf().and_then(|shelf| Some(shelf.slot(&state.course()?)));
        if let Some(kept) = slot.and_then(|slot| slot.get::<Reached<S>>()).filter(|kept| kept.step <= last) {
            state.catch_up_with(&kept.state);
            step = kept.step;
        }
        let is_watched = shown && progress.audience().is_some();
        let stride = if is_watched { state.stride().max(1) } else { last };
        progress.begin("simulating", last - step);
        loop {
            let steps = stride.min(last - step);
            state.advance(steps, shown, progress)?;
            step += steps;
            if let Some(slot) = slot {
                slot.put(Reached { state: state.clone(), step }, STATE_BYTES_PER_CELL * self.cells);
            }
            if step == last {
                return Ok(state);
            }
            progress.glimpse(|| self.frame(&state, Look::Picture))?;
        }
    }

    /// A scene that is drawn the quick way.
    fn frame(&self, state: &S, look: Look) -> Result<Scene> {
        let mut marks = state.marks(look, self.conditions.technique)?;
        if let [mark] = &mut marks[..]
            && let Shape::Grid(grid) = &mut mark.shape
            && grid.surface == Surface::Smooth
        {
            grid.surface = Surface::Stepped;
        }
        Ok(Scene::of(self.conditions.page, marks))
    }

    /// Lends `read` the end of a run, simulating only if no kept end will do. The still is always preferred, so
    /// that the order of the outputs does not matter.
    fn with_end<T>(
        &self,
        needs_still: bool,
        progress: &dyn Progress,
        read: impl FnOnce(&S) -> T,
    ) -> Result<T> {
        // The end is taken out and the lock let go, since a thread that waits for others may take up another job.
        let kept = self.ends().take(needs_still);
        let end = match kept {
            Some(end) => end,
            None => End { state: self.simulate(needs_still, progress)?, is_still: needs_still },
        };
        let answer = read(&end.state);
        self.ends().keep(end);
        Ok(answer)
    }
}

impl<S: Simulation> Piece for Run<S> {
    fn still(&self, look: Look, progress: &dyn Progress) -> Result<Scene> {
        let marks = self.with_end(true, progress, |state| state.marks(look, self.conditions.technique))??;
        Ok(Scene::of(self.conditions.page, marks))
    }

    fn natural_frames(&self, _: &[Animation]) -> usize {
        self.pace.natural_frames()
    }

    fn frame_bytes(&self) -> usize {
        self.cells * size_of::<f32>()
    }

    fn frames<'a>(
        &'a self,
        look: Look,
        timeline: Timeline<'a>,
        progress: &'a dyn Progress,
    ) -> Result<Frames<'a, Scene>> {
        let count = timeline.frames;
        self.check(self.pace.step_of(count - 1, count))?;
        let mut state = self.start.clone();
        let mut done = 0;
        let scenes = (0..count).map(move |i| {
            let step = self.pace.step_of(i, count);
            state.advance(step - done, true, progress)?;
            done = step;
            if i + 1 == count {
                self.ends().other = Some(state.clone());
            }
            self.frame(&state, look)
        });
        Ok(frames_of(scenes, Ok))
    }

    fn outcome(&self, progress: &dyn Progress) -> Result<Outcome> {
        self.with_end(false, progress, S::outcome)
    }

    fn save(&self, _: &str, to: &mut dyn Write, progress: &dyn Progress) -> Result<()> {
        self.with_end(false, progress, |state| state.save(to))?
    }
}

#[cfg(test)]
mod tests {
    use super::Pace;

    #[test]
    fn frames_start_after_the_warm_up_and_end_on_the_still() {
        let steps = |pace: Pace, frames| (0..frames).map(|i| pace.step_of(i, frames)).collect::<Vec<_>>();
        let pace = Pace { steps: 100, warm_up: 40, per_frame: None, fewest_frames: 1, most_frames: 50 };
        assert_eq!(
            (steps(pace, 4), steps(pace, 1), pace.natural_frames()),
            (vec![40, 60, 80, 100], vec![100], 50)
        );
        let pace = Pace { per_frame: Some(7), ..pace };
        assert_eq!((steps(pace, 3), pace.natural_frames()), (vec![40, 47, 54], 9));
    }
}
