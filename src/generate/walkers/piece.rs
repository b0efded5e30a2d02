//! A finished run as a [`Piece`]: a raster for pictures, polylines for plots, and a replay for animations.

use super::boundary::MaskBoundary;
use super::engraving;
use super::guided::{Steering, default_cells};
use super::options::{DEFAULT_CELLS, Outline, Start, Walkers};
use super::raster::TrailRaster;
use super::swarm::{Swarm, WORK_LIMIT};
use super::trails::{Trail, Trails};
use super::world::World;
use crate::animation::{Animation, Timeline, frames_of};
use crate::error::{Error, Result, Warning, count_with_noun};
use crate::generate::guided::{GuideTones, LineWidths};
use crate::generate::simulation::{CellGrid, FrameSchedule, size_to_fill};
use crate::generate::{Conditions, Piece, PieceReport, TryFrames};
use crate::geometry::boolean::Rings;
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
    /// Runs the walkers, inside `mask` if there is one.
    pub fn new(
        options: &Walkers,
        mask: Option<&Rings>,
        conditions: &Conditions,
        services: Services,
    ) -> Result<Self> {
        if options.death_chance >= 1.0 {
            let message =
                "it is a share of the division chance and must stay under 1, or every line dies out";
            return Err(Error::option("death_chance", message));
        }
        let target = options.guide.as_ref().map(|photo| GuideTones::new(photo, conditions)).transpose()?;
        let area = target.as_ref().map_or(conditions.area, |target| target.area);
        let cells = target.as_ref().map_or(DEFAULT_CELLS.into(), default_cells);
        let size = options.size.unwrap_or_else(|| size_to_fill(area, options.cells.map_or(cells, f64::from)));
        // Starts in a disc are found by rejection sampling, and a long thin field is mostly outside its disc.
        let thinness = u64::from(size.columns.max(size.rows) / size.columns.min(size.rows));
        if options.start == Start::Random {
            WORK_LIMIT
                .check(u64::from(options.walkers) * thinness, "use fewer --walkers, or a squarer --size")?;
        }
        let board = CellGrid::new(size, area)?;
        let boundary =
            mask.map(|mask| MaskBoundary::new(options, conditions.seed, mask, board)).transpose()?;
        let options =
            boundary.as_ref().map_or_else(|| options.clone(), |boundary| boundary.adapt_options(options));
        let steering = target.map(|target| Steering::new(&options, target, board));

        let bare = Self {
            options,
            conditions: *conditions,
            board,
            trails: Trails::default(),
            guided: None,
            boundary,
        };
        let world =
            World::new(&bare.options, conditions.seed, board, steering.as_ref(), bare.boundary.as_ref());
        let trails = Swarm::run(world, &|trails| bare.draw_preview(trails), services)?;
        services.preview(|| bare.draw_preview(&trails))?;
        let widths = steering.as_ref().map(|steering| steering.widths(&bare.options, &trails));
        Ok(Self { trails, guided: steering.zip(widths), ..bare })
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
        if let Some((steering, widths)) = &self.guided {
            let mut marks = widths.marks(&steering.strands(&self.options, &self.trails, step), true);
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
        let trails = self.trails.polylines(step);
        if technique == Technique::Outline {
            let placement = self.board.placement();
            marks.extend(trails.into_iter().map(|Trail { points, loads }| {
                let points: Vec<Point> = points.into_iter().map(|point| placement.apply(point)).collect();
                let ink = Ink::new("line.trail", 1.0 - loads[0]);
                Mark::line(polyline::simplify(&points, CURVE_TOLERANCE_MM), Width::Pen, ink)
            }));
        } else {
            let lines = engraving::trails(&self.options, &trails, self.board, pen_mm);
            marks.extend(cropped(lines, self.board.area));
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

    fn frames<'a>(&'a self, look: Look, timeline: Timeline<'a>, _: &'a dyn Progress) -> TryFrames<'a> {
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
        if let Some((steering, widths)) = &self.guided {
            let ink = widths.ink(&steering.strands(&self.options, trails, steps));
            let advice = "let the walkers fill the field, with no --steps, --lifespan or --death-chance, or lower --clearance";
            steering.target.warn_if_unlike(&ink, advice, &mut outcome);
            if self.conditions.technique == Technique::Outline {
                outcome.warnings.push(GuideTones::outline_warning());
            }
        }
        Ok(outcome)
    }
}
