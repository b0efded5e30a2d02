//! A finished run as a piece: the aggregate for pictures, polylines for the pen, and a replay for animations.

use super::canvas::Canvas;
use super::engraving;
use super::fence::Fence;
use super::guided::Steering;
use super::options::{Outline, Walkers};
use super::swarm::Swarm;
use super::trails::{Trail, Trails};
use crate::animation::{Animation, Frames, Timeline, frames_of};
use crate::error::{Result, Warning, counted};
use crate::generate::guided::{Swelling, Target};
use crate::generate::simulation::{Board, Pace};
use crate::generate::{Conditions, Outcome, Piece};
use crate::geometry::{Point, Rect, lerp, polyline};
use crate::progress::Progress;
use crate::scene::{CURVE_TOLERANCE_MM, Grid, Ink, Look, Mark, Scene, Technique, Width, cropped};

/// About how many pixels the aggregate is laid on, for a still, a frame and a glimpse.
const STILL_PIXELS: f64 = 6e6;
const FRAME_PIXELS: f64 = 6e5;
const GLIMPSE_PIXELS: f64 = 3e5;
/// The most frames in an animation, where the user does not give a number.
const MOST_FRAMES: u64 = 100;
/// A run that ends by itself with less coverage than this has died out.
const SPARSE: f64 = 0.01;

pub(super) struct Growth {
    options: Walkers,
    conditions: Conditions,
    board: Board,
    trails: Trails,
    /// With a guide, its picture and the widths that the trails need to show it.
    guided: Option<(Steering, Swelling)>,
    fence: Option<Fence>,
}

impl Growth {
    pub fn new(
        options: &Walkers,
        conditions: &Conditions,
        board: Board,
        steering: Option<Steering>,
        fence: Option<Fence>,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let bare = Self {
            options: options.clone(),
            conditions: *conditions,
            board,
            trails: Trails::default(),
            guided: None,
            fence,
        };
        let sketch = |trails: &Trails| bare.sketch(trails);
        let trails = Swarm::run(
            options,
            conditions.seed,
            board,
            steering.as_ref(),
            bare.fence.as_ref(),
            &sketch,
            progress,
        )?;
        progress.glimpse(|| sketch(&trails))?;
        let swelling = steering.as_ref().map(|steering| steering.swelling(options, &trails));
        Ok(Self { trails, guided: steering.zip(swelling), ..bare })
    }

    /// A small picture of some trails.
    fn sketch(&self, trails: &Trails) -> Result<Scene> {
        let mut canvas = Canvas::new(&self.options, self.board, GLIMPSE_PIXELS, trails)?;
        canvas.advance(trails, trails.steps());
        Ok(self.picture(canvas))
    }

    fn picture(&self, canvas: Canvas) -> Scene {
        Scene::of(
            self.conditions.page,
            vec![Mark::grid(self.shaded(canvas), Ink::new("fill.aggregate", 1.0))],
        )
    }

    fn cells(&self) -> Rect {
        Rect::new(0.0, 0.0, self.board.columns as f64, self.board.rows as f64)
    }

    /// Tests whether a place in cells is part of the field.
    fn inside(&self) -> impl Fn(Point) -> bool + Sync {
        let is_disc = self.options.outline == Outline::Disc;
        let center = self.cells().center();
        let radius = center.x.min(center.y);
        move |at| match &self.fence {
            Some(fence) => fence.confines.contains(at),
            None => !is_disc || at.distance_squared(center) < radius * radius,
        }
    }

    fn shaded(&self, canvas: Canvas) -> Grid {
        canvas.shaded(self.conditions.seed, self.inside())
    }

    /// The lines round the field, which close the cracks that reach them.
    fn outline(&self) -> Vec<Mark> {
        let area = self.board.area;
        let rings = match (self.options.outline, &self.fence) {
            (Outline::None, _) => Vec::new(),
            (_, Some(fence)) => fence.rings.clone(),
            (Outline::Frame, None) => vec![area.corners().to_vec()],
            (Outline::Disc, None) => {
                vec![polyline::circle(
                    area.center(),
                    area.width().min(area.height()) / 2.0,
                    CURVE_TOLERANCE_MM,
                )]
            }
        };
        let line = |ring| Mark::line(polyline::closed(ring), Width::Pen, Ink::new("line.trail", 0.0));
        rings.into_iter().map(line).collect()
    }

    /// Whether a look is made from the canvas, or from the trails alone.
    fn needs_canvas(&self, look: Look) -> bool {
        if self.guided.is_some() {
            return false;
        }
        look == Look::Picture
            || self.conditions.technique != Technique::Outline
                && self.options.plates >= engraving::FAINT_PLATES
    }

    /// The run as it was after `step`, with the canvas of that step if the look needs one.
    fn scene(&self, look: Look, step: u32, canvas: Option<Canvas>) -> Scene {
        let Conditions { page, pen_mm, technique, .. } = self.conditions;
        if let Some((steering, swelling)) = &self.guided {
            let mut marks = swelling.marks(&steering.strands(&self.options, &self.trails, step), true);
            marks.extend(self.outline().into_iter().filter(|_| steering.target.is_opaque()));
            return Scene::of(page, marks);
        }
        let mut marks = match (look, canvas) {
            (Look::Picture, Some(canvas)) => return self.picture(canvas),
            (Look::Plot, Some(canvas)) => {
                engraving::plates(&canvas.open_ground(self.inside()), &self.shaded(canvas), pen_mm)
            }
            (_, None) => Vec::new(),
        };
        let placement = self.cells().fit_into(self.board.area);
        if technique == Technique::Outline {
            marks.extend(self.trails.polylines(step).into_iter().map(|Trail { points, loads }| {
                let points: Vec<Point> = points.into_iter().map(|point| placement.apply(point)).collect();
                Mark::line(
                    polyline::simplify(&points, CURVE_TOLERANCE_MM),
                    Width::Pen,
                    Ink::new("line.trail", 1.0 - loads[0]),
                )
            }));
        } else {
            marks.extend(cropped(
                engraving::trails(
                    &self.options,
                    &self.trails,
                    step,
                    placement,
                    self.board.area.max.y,
                    pen_mm,
                ),
                self.board.area,
            ));
        }
        marks.extend(self.outline());
        Scene::of(page, marks)
    }

    fn blank_canvas(&self, look: Look, pixels: f64) -> Result<Option<Canvas<'_>>> {
        self.needs_canvas(look)
            .then(|| Canvas::new(&self.options, self.board, pixels, &self.trails))
            .transpose()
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
        let step = self.trails.steps();
        let mut canvas = self.blank_canvas(look, STILL_PIXELS.max(self.board.cells() as f64))?;
        canvas.iter_mut().for_each(|canvas| canvas.advance(&self.trails, step));
        progress.advance(0)?;
        Ok(self.scene(look, step, canvas))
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
        let mut canvas = self.blank_canvas(look, FRAME_PIXELS)?;
        let moments = steps.map(move |step| {
            canvas.iter_mut().for_each(|canvas| canvas.advance(&self.trails, step));
            Ok((step, canvas.clone()))
        });
        Ok(frames_of(moments, move |(step, canvas)| Ok(self.scene(look, step, canvas))))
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
        let mut outcome = Outcome { facts, warnings: died.into_iter().collect(), ..Outcome::default() };
        if let Some((steering, swelling)) = &self.guided {
            let ink = swelling.ink(&steering.strands(&self.options, trails, steps));
            let advice = "let the walkers fill the field, with no --steps, --lifespan or --death-chance, or lower --clearance";
            steering.target.judge(&ink, advice, &mut outcome);
            if self.conditions.technique == Technique::Outline {
                outcome.warnings.push(Target::lost_in_outlines());
            }
        }
        Ok(outcome)
    }
}
