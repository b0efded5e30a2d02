//! A finished run as a piece: the aggregate for pictures, polylines for the pen, and a replay for animations.

use super::canvas::Canvas;
use super::options::{Outline, Walkers};
use super::swarm::Swarm;
use super::trails::{Trail, Trails};
use crate::animation::{Animation, Frames, Timeline, frames_of};
use crate::error::{Result, Warning, counted};
use crate::generate::simulation::{Board, Pace};
use crate::generate::{Conditions, Outcome, Piece};
use crate::geometry::{Point, Rect, lerp, polyline};
use crate::progress::Progress;
use crate::scene::{CURVE_TOLERANCE_MM, Ink, Look, Mark, Scene, Width};

/// About how many pixels the aggregate is laid on, for a still and for a frame.
const STILL_PIXELS: f64 = 6e6;
const FRAME_PIXELS: f64 = 6e5;
/// The most frames in an animation, where the user does not give a number.
const MOST_FRAMES: u64 = 100;
/// A run that ends by itself with less coverage than this has died out.
const SPARSE: f64 = 0.01;

pub(super) struct Growth {
    options: Walkers,
    conditions: Conditions,
    board: Board,
    trails: Trails,
}

impl Growth {
    pub fn new(
        options: &Walkers,
        conditions: &Conditions,
        board: Board,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let trails = Swarm::run(options, conditions.seed, board, progress)?;
        Ok(Self { options: options.clone(), conditions: *conditions, board, trails })
    }

    fn cells(&self) -> Rect {
        Rect::new(0.0, 0.0, self.board.columns as f64, self.board.rows as f64)
    }

    fn picture(&self, canvas: Canvas) -> Scene {
        let is_disc = self.options.outline == Outline::Disc;
        let center = self.cells().center();
        let radius = center.x.min(center.y);
        let grid = canvas
            .shaded(self.conditions.seed, |at| !is_disc || at.distance_squared(center) < radius * radius);
        Scene::of(self.conditions.page, vec![Mark::grid(grid, Ink::new("fill.aggregate", 1.0))])
    }

    fn plot(&self, step: u32) -> Scene {
        let area = self.board.area;
        let placement = self.cells().fit_into(area);
        let line = |points: Vec<Point>, load: f32| {
            Mark::line(points, Width::Pen, Ink::new("line.trail", 1.0 - load))
        };
        let trail = |Trail { points, load }| {
            let points: Vec<Point> = points.into_iter().map(|point| placement.apply(point)).collect();
            line(polyline::simplify(&points, CURVE_TOLERANCE_MM), load)
        };
        // The outline closes the cracks that reach it.
        let outline = match self.options.outline {
            Outline::None => None,
            Outline::Frame => Some(area.corners().to_vec()),
            Outline::Disc => Some(polyline::circle(
                area.center(),
                area.width().min(area.height()) / 2.0,
                CURVE_TOLERANCE_MM,
            )),
        };
        let outline = outline.map(|ring| line(polyline::closed(ring), 1.0));
        Scene::of(
            self.conditions.page,
            self.trails.polylines(step).into_iter().map(trail).chain(outline).collect(),
        )
    }

    fn pace(&self) -> Pace {
        Pace {
            steps: self.trails.steps().into(),
            warm_up: self.options.warm_up.into(),
            per_frame: self.options.steps_per_frame.map(u64::from),
            fewest_frames: 1,
            most_frames: MOST_FRAMES,
        }
    }

    /// The step that a frame shows. Unless the user sets the pace, it is quicker while few walkers are alive.
    fn step_of(&self, frame: usize, frames: usize) -> u32 {
        let pace = self.pace();
        let walked = &self.trails.walked;
        let last = self.trails.steps();
        if pace.per_frame.is_some() || frame + 1 == frames {
            return pace.step_of(frame, frames).min(last.into()) as u32;
        }
        let first = self.options.warm_up.min(last);
        let spread = |step: u32| (walked[step as usize] as f64).sqrt();
        let wanted = lerp(spread(first), spread(last), frame as f64 / (frames - 1) as f64);
        (walked.partition_point(|&walked| (walked as f64).sqrt() < wanted) as u32).clamp(first, last)
    }
}

impl Piece for Growth {
    fn still(&self, look: Look, progress: &dyn Progress) -> Result<Scene> {
        if look == Look::Plot {
            return Ok(self.plot(self.trails.steps()));
        }
        let mut canvas = Canvas::new(
            &self.options,
            self.board,
            STILL_PIXELS.max(self.board.cells() as f64),
            &self.trails,
        )?;
        canvas.advance(&self.trails, self.trails.steps());
        progress.advance(0)?;
        Ok(self.picture(canvas))
    }

    fn natural_frames(&self, _: &[Animation]) -> usize {
        self.pace().natural_frames()
    }

    fn frames<'a>(
        &'a self,
        look: Look,
        timeline: Timeline<'a>,
        _: &'a dyn Progress,
    ) -> Result<Frames<'a, Scene>> {
        let steps = (0..timeline.frames).map(move |i| self.step_of(i, timeline.frames));
        if look == Look::Plot {
            return Ok(frames_of(steps.map(Ok), |step| Ok(self.plot(step))));
        }
        let mut canvas = Canvas::new(&self.options, self.board, FRAME_PIXELS, &self.trails)?;
        let canvases = steps.map(move |step| {
            canvas.advance(&self.trails, step);
            Ok(canvas.clone())
        });
        Ok(frames_of(canvases, |canvas| Ok(self.picture(canvas))))
    }

    fn outcome(&self, _: &dyn Progress) -> Result<Outcome> {
        let trails = &self.trails;
        let steps = trails.steps();
        let died = (trails.alive == 0 && trails.coverage < SPARSE).then(|| {
            Warning::new(format!(
                "the walkers died out after {}, having covered {:.2}% of the field; \
                 raise --walkers or --division-chance, or lower --death-chance",
                counted(steps as usize, "step"),
                100.0 * trails.coverage
            ))
        });
        let facts = vec![
            ("steps", steps.into()),
            ("born", trails.born.into()),
            ("coverage", trails.coverage.into()),
            ("walked", trails.walked[steps as usize].into()),
        ];
        Ok(Outcome { facts, warnings: died.into_iter().collect(), ..Outcome::default() })
    }
}
