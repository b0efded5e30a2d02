//! The only place that knows every stage.
//!
//! ```text
//! recipe or SVG ─► scene ─┬─ picture ───────────────────────► PNG, GIF, APNG, SVG
//!                         └─ pen work ─► plot ─► optimiser ─► SVG, G-code, HPGL, JSON
//! ```
//!
//! A [`Job`] grows its piece and makes its plot once, when the first output needs them.

mod advice;
mod font;
mod log;
mod sequence;
mod sheet;

use std::io::Write;
use std::sync::{Arc, OnceLock};

use self::log::Log;
pub(crate) use self::log::Report;
use self::sequence::{Sequence, Shot, Take};
use crate::error::{Result, Warning};
use crate::export::reel::{Exposure, Exposures, Reel, in_batches};
use crate::export::{Context, Format, Writer};
use crate::generate::Piece;
use crate::machine::{Machine, Stats};
use crate::picture::Picture;
use crate::plot::Plot;
use crate::progress::{Muted, Progress};
use crate::recipe::{Recipe, Settings};
use crate::scene::{Color, Look, Page, Scene};

/// Where the art comes from.
pub(crate) enum Source {
    Recipe(Recipe),
    /// An imported drawing, and the warnings about it.
    Drawing(Scene, Settings, Vec<Warning>),
}

impl Source {
    pub fn settings_mut(&mut self) -> &mut Settings {
        match self {
            Self::Recipe(Recipe { settings, .. }) | Self::Drawing(_, settings, _) => settings,
        }
    }
}

pub(crate) struct Job<'a> {
    source: Source,
    machine: Machine,
    /// Whether G-code may use arcs.
    pub arcs: bool,
    progress: &'a dyn Progress,
    /// For work within a frame, which must not start a progress bar of its own.
    muted: Muted<'a>,
    piece: OnceLock<Arc<dyn Piece>>,
    /// The piece as grown for the cells of a sheet.
    cell_piece: OnceLock<Arc<dyn Piece>>,
    plot: OnceLock<Plot>,
    log: Log,
}

fn once<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(made) => Ok(made),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}

impl<'a> Job<'a> {
    pub fn new(source: Source, machine: Machine, progress: &'a dyn Progress) -> Result<Self> {
        let log = Log::default();
        log.warn(match &source {
            Source::Drawing(.., warnings) => warnings.clone(),
            Source::Recipe(recipe) => advice::on_style(&recipe.settings.style),
        });
        let (piece, cell_piece, plot) = Default::default();
        let job = Self {
            source,
            machine,
            arcs: false,
            progress,
            muted: Muted(progress),
            piece,
            cell_piece,
            plot,
            log,
        };
        sequence::kinds(&job).map(|_| job)
    }

    pub fn recipe(&self) -> Option<&Recipe> {
        if let Source::Recipe(recipe) = &self.source { Some(recipe) } else { None }
    }

    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    fn settings(&self) -> &Settings {
        let (Source::Recipe(Recipe { settings, .. }) | Source::Drawing(_, settings, _)) = &self.source;
        settings
    }

    pub fn page(&self) -> Page {
        if let Source::Drawing(scene, ..) = &self.source { scene.page } else { self.settings().page.page() }
    }

    fn paper(&self, settings: &Settings) -> Color {
        if let Source::Drawing(scene, ..) = &self.source {
            scene.paper.unwrap_or(Color::WHITE)
        } else {
            settings.style.paper
        }
    }

    pub fn piece(&self, recipe: &Recipe) -> Result<&Arc<dyn Piece>> {
        once(&self.piece, || self.log.time("generate", || recipe.grow(1.0, self.progress)).map(Arc::from))
    }

    fn scene(&self, recipe: &Recipe, look: Look) -> Result<Scene> {
        let piece = self.piece(recipe)?;
        self.log.time("generate", || piece.still(look, self.progress))
    }

    fn pen_work(&self, scene: &Scene, settings: &Settings) -> Result<Plot> {
        let penned = settings.plot.pen_work().strokes(scene, &settings.style, self.progress)?;
        self.log.warn(penned.warnings);
        Ok(Plot::new(scene.page, penned.pens, penned.strokes))
    }

    /// The still, optimised.
    pub fn plot(&self) -> Result<&Plot> {
        once(&self.plot, || {
            let settings = self.settings();
            let pen_work = |scene: &Scene| self.log.time("pen_work", || self.pen_work(scene, settings));
            let plot = match &self.source {
                Source::Drawing(scene, ..) => pen_work(scene)?,
                Source::Recipe(recipe) if sheet::is_wanted(settings) => {
                    self.log.time("generate", || sheet::plot(self, recipe))?
                }
                Source::Recipe(recipe) => pen_work(&self.scene(recipe, Look::Plot)?)?,
            };
            let plot = plot.numbered();
            if let Source::Drawing(scene, ..) = &self.source {
                let (warnings, note) = advice::on_drawing(scene, settings, plot.layers.len());
                self.log.warn(warnings);
                self.log.note(note);
            }
            if plot.layers.is_empty() {
                self.log.warn([Warning::new("there is nothing for a pen to draw")]);
            }
            let before = Stats::of_plot(&plot, &settings.timing);
            let plot = self
                .log
                .time("optimize", || settings.plot.optimizer().run(plot, &settings.timing, self.progress))?;
            self.log.plotted(before, Stats::of_plot(&plot, &settings.timing));
            Ok(plot)
        })
    }

    /// The still, in colour or as the pens will draw it.
    pub fn picture(&self, look: Look) -> Result<Picture> {
        let settings = self.settings();
        Ok(match &self.source {
            _ if look == Look::Plot => {
                Picture::of_plot(self.plot()?, self.paper(settings), settings.view.show_travel)
            }
            Source::Drawing(scene, ..) => Picture::of_scene(
                Scene { paper: Some(self.paper(settings)), ..scene.clone() },
                &settings.style,
            ),
            Source::Recipe(recipe) if sheet::is_wanted(settings) => {
                self.log.time("generate", || sheet::picture(self, recipe))?
            }
            Source::Recipe(recipe) => Picture::of_scene(self.scene(recipe, look)?, &settings.style),
        })
    }

    fn look(&self, format: Format) -> Look {
        let view = &self.settings().view;
        format.look(view.look.or(view.show_travel.then_some(Look::Plot)))
    }

    fn context<'b>(&'b self, recipe: Option<&'b str>) -> Context<'b> {
        // Half, since the optimiser may have used much of the rest.
        Context {
            machine: &self.machine,
            arcs_mm: self.arcs.then_some(self.settings().plot.tolerance.0 / 2.0),
            recipe,
        }
    }

    /// Writes the still, or for an animated format the whole sequence.
    pub fn write(&self, format: Format, to: &mut dyn Write) -> Result<()> {
        let (look, recipe) = (self.look(format), self.recipe().map(Recipe::to_embed).transpose()?);
        let context = self.context(recipe.as_deref());
        match format.writer {
            Writer::Vector(_, write) if look == Look::Picture => {
                let picture = self.picture(look)?;
                self.log.time("export", || write(&picture, context, to))
            }
            Writer::Paths(_) | Writer::Vector(..) => self.write_plot(self.plot()?, format, to),
            Writer::Image(write) => {
                let raster = self.settings().view.raster(self.page(), false)?;
                let picture = self.picture(look)?;
                self.log.time("export", || write(&picture, raster, false, context, to))
            }
            Writer::Animation(write) => {
                let (settings, sequence) = (self.settings(), Sequence::of_frames(self)?);

                let play = || {
                    Ok(Box::new(
                        sequence.shots(look)?.map(move |shot| shot.map(|shot| self.exposure(shot, look))),
                    ) as Exposures)
                };
                let (raster, one_style) =
                    (settings.view.raster(self.page(), true)?, settings.sweep.vary.is_empty());
                let reel = Reel {
                    frames: sequence.count(),
                    frame_bytes: sequence.frame_bytes(),
                    fps: settings.motion.fps,
                    raster,
                    one_style,
                    play: &play,
                    progress: self.progress,
                };
                self.log.time("frames", || write(&reel, context, to))
            }
        }
    }

    /// Whether `format` would show an imported drawing as it came, and not what was made of it.
    pub fn shows_input(&self, format: Format) -> bool {
        let is_image = matches!(format.writer, Writer::Image(_));
        is_image
            && self.recipe().is_none()
            && self.settings().view.look.is_none()
            && self.look(format) == Look::Picture
    }

    /// Whether `format` would be made from the plot.
    pub fn plots(&self, format: Format) -> bool {
        matches!(format.writer, Writer::Paths(_) | Writer::Vector(..)) && self.look(format) == Look::Plot
    }

    /// Writes the plot, or a part of it, in a format that [`plots`](Self::plots).
    pub fn write_plot(&self, plot: &Plot, format: Format, to: &mut dyn Write) -> Result<()> {
        let (Writer::Paths(write) | Writer::Vector(write, _)) = format.writer else {
            return self.write(format, to);
        };
        let recipe = self.recipe().map(Recipe::to_embed).transpose()?;
        self.log.time("export", || write(plot, self.context(recipe.as_deref()), to))
    }

    /// Hands `save` the number and the file of each frame, in order.
    pub fn write_frames(
        &self,
        format: Format,
        save: &mut dyn FnMut(usize, &[u8]) -> Result<()>,
    ) -> Result<()> {
        let (look, sequence, mut numbers) = (self.look(format), Sequence::of_frames(self)?, 0..);
        let whole = self.recipe().map(Recipe::to_embed).transpose()?;
        let file = |shot: Shot| {
            let take = shot()?;
            // A variation carries its own recipe, so that the best of a sweep can be rendered again.
            let own = take.variation.as_ref().map(Recipe::to_embed).transpose()?;
            let (context, mut file) = (self.context(own.as_deref().or(whole.as_deref())), Vec::new());
            match format.writer {
                Writer::Vector(_, write) if look == Look::Picture => {
                    write(&self.frame_picture(take, look)?, context, &mut file)
                }
                Writer::Paths(write) | Writer::Vector(write, _) => {
                    write(&self.frame_plot(&take, true)?, context, &mut file)
                }
                Writer::Image(write) => {
                    let raster = self.settings().view.raster(self.page(), true)?;
                    write(&self.frame_picture(take, look)?, raster, true, context, &mut file)
                }
                Writer::Animation(_) => Err(crate::Error::input(
                    "an animated format holds all the frames, so it needs no number in its name",
                )),
            }?;
            Ok(file)
        };
        self.progress.begin("frames", sequence.count() as u64);
        let save_all = |files: Vec<Vec<u8>>| {
            files
                .iter()
                .zip(&mut numbers)
                .try_for_each(|(file, number)| save(number, file).and(self.progress.advance(1)))
        };
        self.log.time("frames", || in_batches(sequence.shots(look)?, sequence.frame_bytes(), file, save_all))
    }

    fn frame_plot(&self, take: &Take, ordered: bool) -> Result<Plot> {
        let settings = take.settings(self);
        let plot = self.pen_work(&take.scene, settings)?.numbered();
        // The frames of `draw` are parts of a finished plot.
        let ordered = ordered && take.scene.pens.is_empty();
        if ordered { settings.plot.optimizer().run(plot, &settings.timing, &self.muted) } else { Ok(plot) }
    }

    fn exposure<'b>(&'b self, shot: Shot<'b>, look: Look) -> Exposure<'b> {
        Box::new(move || self.frame_picture(shot()?, look))
    }

    fn frame_picture(&self, take: Take, look: Look) -> Result<Picture> {
        let travel = self.settings().view.show_travel;
        let picture = match look {
            Look::Plot => {
                Picture::of_plot(&self.frame_plot(&take, travel)?, self.paper(take.settings(self)), travel)
            }
            Look::Picture => take.picture(self),
        };
        Ok(picture.on(self.page()))
    }

    /// What was made so far. With `in_full`, whatever a report needs is made too.
    pub fn report(&self, in_full: bool) -> Result<Report> {
        if in_full {
            self.recipe().map_or_else(|| self.plot().map(drop), |recipe| self.piece(recipe).map(drop))?;
        }
        if let Some(piece) = self.cell_piece.get().or(self.piece.get()) {
            self.log.record(self.log.time("generate", || piece.outcome(self.progress))?);
        }
        Ok(Report { recipe: self.recipe().map(Recipe::to_value), ..self.log.report() })
    }
}
