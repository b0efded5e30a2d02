//! A finished run as a [`Piece`]: a raster for pictures, polylines for plots, and a replay for animations.

use super::boundary::MaskBoundary;
use super::engraving;
use super::guided::Steering;
use super::options::{Outline, Walkers};
use super::raster::TrailRaster;
use super::swarm::Swarm;
use super::trails::{Trail, Trails};
use crate::animation::{Animation, Frames, Timeline, frames_of};
use crate::error::{Result, Warning, count_with_noun};
use crate::generate::guided::{GuideTones, LineWidths};
use crate::generate::simulation::{CellGrid, FrameSchedule};
use crate::generate::{Conditions, Piece, PieceReport};
use crate::geometry::{Point, lerp, polyline};
use crate::progress::Progress;
use crate::scene::{CURVE_TOLERANCE_MM, Grid, Ink, Look, Mark, Scene, Technique, Width, cropped};
use crate::services::Services;

/// The approximate raster sizes for a still, a frame and a preview.
const STILL_PIXELS: f64 = 6e6;
const FRAME_PIXELS: f64 = 6e5;
const PREVIEW_PIXELS: f64 = 3e5;
/// The cap on an animation's length without `--frames`.
const MAX_FRAMES: u64 = 100;
/// A run whose walkers all die with less coverage than this gets a warning.
const SPARSE_COVERAGE: f64 = 0.01;

pub(super) struct WalkersPiece {
    options: Walkers,
    conditions: Conditions,
    board: CellGrid,
    trails: Trails,
    /// With a guide: the picture, and the trail widths that reproduce its tones.
    guided: Option<(Steering, LineWidths)>,
    boundary: Option<MaskBoundary>,
}

impl WalkersPiece {
    pub fn new(
        options: &Walkers,
        conditions: &Conditions,
        board: CellGrid,
        steering: Option<Steering>,
        boundary: Option<MaskBoundary>,
        services: Services,
    ) -> Result<Self> {
        let bare = Self {
            options: options.clone(),
            conditions: *conditions,
            board,
            trails: Trails::default(),
            guided: None,
            boundary,
        };
        let draw_preview = |trails: &Trails| bare.draw_preview(trails);
        let trails = Swarm::run(
            options,
            conditions.seed,
            board,
            steering.as_ref(),
            bare.boundary.as_ref(),
            &draw_preview,
            services,
        )?;
        services.preview(|| draw_preview(&trails))?;
        let swelling = steering.as_ref().map(|steering| steering.swelling(options, &trails));
        Ok(Self { trails, guided: steering.zip(swelling), ..bare })
    }

    /// A low-resolution picture of `trails`.
    fn draw_preview(&self, trails: &Trails) -> Result<Scene> {
        let mut raster = TrailRaster::new(&self.options, self.board, PREVIEW_PIXELS, trails)?;
        raster.advance(trails, trails.steps());
        Ok(self.picture(raster))
    }

    fn picture(&self, raster: TrailRaster) -> Scene {
        let mark = Mark::grid(self.shaded(raster), Ink::new("fill.aggregate", 1.0));
        Scene::of(self.conditions.page, vec![mark])
    }

    /// Returns a test of whether a point in cell coordinates is inside the field.
    fn inside(&self) -> impl Fn(Point) -> bool + Sync {
        let is_disc = self.options.outline == Outline::Disc;
        let center = self.board.cell_bounds().center();
        let radius = center.x.min(center.y);
        move |at| match &self.boundary {
            Some(boundary) => boundary.cell_mask.contains(at),
            None => !is_disc || at.distance_squared(center) < radius * radius,
        }
    }

    fn shaded(&self, raster: TrailRaster) -> Grid {
        raster.shaded(self.conditions.seed, self.inside())
    }

    /// The field's outline, which closes the cracks that reach it.
    fn outline(&self) -> Vec<Mark> {
        let area = self.board.area;
        let rings = match (self.options.outline, &self.boundary) {
            (Outline::None, _) => Vec::new(),
            (_, Some(boundary)) => boundary.rings.clone(),
            (Outline::Frame, None) => vec![area.corners().to_vec()],
            (Outline::Disc, None) => {
                let radius_mm = area.width().min(area.height()) / 2.0;
                vec![polyline::circle(area.center(), radius_mm, CURVE_TOLERANCE_MM)]
            }
        };
        let line = |ring| Mark::line(polyline::closed(ring), Width::Pen, Ink::new("line.trail", 0.0));
        rings.into_iter().map(line).collect()
    }

    /// Whether a look needs the raster, or only the trails.
    fn needs_raster(&self, look: Look) -> bool {
        if self.guided.is_some() {
            return false;
        }
        look == Look::Picture
            || self.conditions.technique != Technique::Outline
                && self.options.plates >= engraving::FAINT_PLATES
    }

    /// The scene as of `step`. `raster` is drawn up to that step, if the look needs one.
    fn scene(&self, look: Look, step: u32, raster: Option<TrailRaster>) -> Scene {
        let Conditions { page, pen_mm, technique, .. } = self.conditions;
        if let Some((steering, swelling)) = &self.guided {
            let mut marks = swelling.marks(&steering.strands(&self.options, &self.trails, step), true);
            marks.extend(self.outline().into_iter().filter(|_| steering.target.is_opaque()));
            return Scene::of(page, marks);
        }
        let mut marks = match (look, raster) {
            (Look::Picture, Some(raster)) => return self.picture(raster),
            (Look::Plot, Some(raster)) => {
                engraving::plates(&raster.plate_field(self.inside()), &self.shaded(raster), pen_mm)
            }
            (_, None) => Vec::new(),
        };
        let placement = self.board.cell_bounds().fit_into(self.board.area);
        if technique == Technique::Outline {
            marks.extend(self.trails.polylines(step).into_iter().map(|Trail { points, loads }| {
                let points: Vec<Point> = points.into_iter().map(|point| placement.apply(point)).collect();
                let ink = Ink::new("line.trail", 1.0 - loads[0]);
                Mark::line(polyline::simplify(&points, CURVE_TOLERANCE_MM), Width::Pen, ink)
            }));
        } else {
            let area = self.board.area;
            let lines = engraving::trails(&self.options, &self.trails, step, placement, area.max.y, pen_mm);
            marks.extend(cropped(lines, area));
        }
        marks.extend(self.outline());
        Scene::of(page, marks)
    }

    fn blank_raster(&self, look: Look, pixels: f64) -> Result<Option<TrailRaster<'_>>> {
        self.needs_raster(look)
            .then(|| TrailRaster::new(&self.options, self.board, pixels, &self.trails))
            .transpose()
    }

    fn schedule(&self) -> FrameSchedule {
        FrameSchedule {
            steps: self.trails.steps().into(),
            warm_up: self.options.warm_up.into(),
            per_frame: self.options.steps_per_frame.map(u64::from),
            min_frames: 1,
            max_frames: MAX_FRAMES,
        }
    }

    /// The step that a frame shows. By default, time runs faster while few walkers are alive.
    fn step_of(&self, frame: usize, frames: usize) -> u32 {
        let schedule = self.schedule();
        let walked = &self.trails.walked;
        let last = self.trails.steps();
        if schedule.per_frame.is_some() || frame + 1 == frames {
            return schedule.step_of(frame, frames).min(last.into()) as u32;
        }
        let first = self.options.warm_up.min(last);
        let spread = |step: u32| (walked[step as usize] as f64).sqrt();
        let goal = lerp(spread(first), spread(last), frame as f64 / (frames - 1) as f64);
        (walked.partition_point(|&walked| (walked as f64).sqrt() < goal) as u32).clamp(first, last)
    }
}

impl Piece for WalkersPiece {
    fn still(&self, look: Look, services: Services) -> Result<Scene> {
        let step = self.trails.steps();
        let mut raster = self.blank_raster(look, STILL_PIXELS.max(self.board.cells() as f64))?;
        raster.iter_mut().for_each(|raster| raster.advance(&self.trails, step));
        services.progress.advance(0)?;
        Ok(self.scene(look, step, raster))
    }

    fn natural_frames(&self, _: &[Animation]) -> usize {
        self.schedule().natural_frames()
    }

    fn frames<'a>(
        &'a self,
        look: Look,
        timeline: Timeline<'a>,
        _: &'a dyn Progress,
    ) -> Result<Frames<'a, Scene>> {
        let steps = (0..timeline.frames).map(move |i| self.step_of(i, timeline.frames));
        let mut raster = self.blank_raster(look, FRAME_PIXELS)?;
        let moments = steps.map(move |step| {
            raster.iter_mut().for_each(|raster| raster.advance(&self.trails, step));
            Ok((step, raster.clone()))
        });
        Ok(frames_of(moments, move |(step, raster)| Ok(self.scene(look, step, raster))))
    }

    fn outcome(&self, _: Services) -> Result<PieceReport> {
        let trails = &self.trails;
        let steps = trails.steps();
        let died = (trails.alive == 0 && trails.coverage < SPARSE_COVERAGE).then(|| {
            Warning::new(format!(
                "the walkers died out after {}, having covered {:.2}% of the field; \
                 raise --walkers or --division-chance, or lower --death-chance",
                count_with_noun(steps as usize, "step"),
                100.0 * trails.coverage
            ))
        });
        let facts = vec![
            ("steps", steps.into()),
            ("born", trails.born.into()),
            ("coverage", trails.coverage.into()),
            ("walked", trails.walked[steps as usize].into()),
        ];
        let mut outcome =
            PieceReport { facts, warnings: died.into_iter().collect(), ..PieceReport::default() };
        if let Some((steering, swelling)) = &self.guided {
            let ink = swelling.ink(&steering.strands(&self.options, trails, steps));
            let advice = "let the walkers fill the field, with no --steps, --lifespan or --death-chance, or lower --clearance";
            steering.target.warn_if_unlike(&ink, advice, &mut outcome);
            if self.conditions.technique == Technique::Outline {
                outcome.warnings.push(GuideTones::outline_warning());
            }
        }
        Ok(outcome)
    }
}
