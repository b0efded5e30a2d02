//! Writes a job in one format: as a still, as one animation, or as a file for each frame.

use std::io::Write;

use super::job::Job;
use super::sequence::Frame;
use super::sheet;
use crate::animation::{map_frames, render_in_batches};
use crate::error::{Error, Result, Warning};
use crate::export::frame_stream::FrameStream;
use crate::export::{ExportContext, Format, PlotWriter, Writer};
use crate::machine::{Dialect, Machine, PausedPlot};
use crate::plot::Plot;
use crate::progress::Progress;
use crate::recipe::{Recipe, Settings};
use crate::scene::Look;

/// The share of the tolerance by which an arc may stray from the plot's lines.
pub(crate) const ARC_SHARE: f64 = 0.5;

/// One format for one job.
#[derive(Clone, Copy)]
pub(crate) struct Output<'a> {
    pub job: &'a Job<'a>,
    pub format: Format,
    pub machine: &'a Machine,
    /// Whether G-code and HPGL may use arcs.
    pub arcs: bool,
}

impl Output<'_> {
    pub fn look(&self) -> Look {
        let source = self.job.source();
        let view = &source.settings().view;
        // Nobody needs a picture of their own photograph.
        let prints_an_import = matches!(self.format.writer, Writer::Print(_)) && source.recipe().is_none();
        let wants_the_plot = view.show_travel
            || source.has_a_photo()
            || source.settings().layout.only_layers.is_some()
            || prints_an_import;
        self.format.look(view.look.or(wants_the_plot.then_some(Look::Plot)))
    }

    /// Calls `write` with the writer's context, which embeds `recipe`.
    fn with_context<T>(
        &self,
        recipe: Option<&Recipe>,
        write: impl FnOnce(ExportContext) -> Result<T>,
    ) -> Result<T> {
        let tolerance_mm = match recipe {
            Some(recipe) if self.arcs => sheet::finest_tolerance_mm(recipe)?,
            _ => self.job.source().settings().plot.tolerance.0,
        };
        let arcs_mm = self.arcs.then_some(tolerance_mm * ARC_SHARE);
        let paper = recipe.map_or(self.job.source().paper(), |recipe| recipe.settings.paper());
        let recipe = recipe.map(Recipe::to_embed).transpose()?;
        let pen_up_pass = self.job.source().is_a_test_sheet();
        let plain = ExportContext::plain(self.machine);
        write(ExportContext { arcs_mm, recipe: recipe.as_deref(), paper, pen_up_pass, ..plain })
    }

    fn export(&self, stage: &'static str, write: impl FnOnce(ExportContext) -> Result<()>) -> Result<()> {
        self.job.monitor.announce("exporting");
        self.with_context(self.job.source().recipe(), |context| {
            self.job.monitor.time(stage, || write(context))
        })
    }

    /// Whether the format can pause this machine. The G-code writer itself refuses a machine that cannot pause.
    pub fn can_pause(&self) -> bool {
        match self.format.extensions[0] {
            "svg" => self.look() == Look::Plot,
            "gcode" => true,
            "hpgl" => self.machine.dialect == Dialect::Hpgl && self.machine.can_pause().is_ok(),
            _ => false,
        }
    }

    /// Writes one layer or one frame, with pauses of its own.
    fn write_paused(
        &self,
        writer: PlotWriter,
        plot: &Plot,
        settings: &Settings,
        context: ExportContext,
        to: &mut dyn Write,
    ) -> Result<()> {
        let Some(every) = settings.plot.pause_every.as_ref().filter(|_| self.can_pause()) else {
            return writer.write(plot, context, to);
        };
        let paused = PausedPlot::new(plot, every.interval, &settings.timing)?;
        writer.write(&paused.plot, ExportContext { refills: &paused.refills, ..context }, to)
    }

    /// Writes the still, or for an animated format the whole sequence.
    pub fn write(&self, to: &mut dyn Write) -> Result<()> {
        let Self { job, .. } = *self;
        let settings = job.source().settings();
        let look = self.look();
        match self.format.writer {
            Writer::Vector(_, write) if look == Look::Picture => {
                let picture = job.picture(look)?;
                self.export("export", |context| write(&picture, context, to))
            }
            Writer::Paths(writer) | Writer::Vector(writer, _) => {
                let paused = if self.can_pause() { job.paused_plot()? } else { None };
                let (plot, refills) =
                    paused.map_or((job.plot()?, &[][..]), |paused| (&paused.plot, &paused.refills));
                let shows_notes = matches!(self.format.writer, Writer::Vector(..));
                let notes = if shows_notes { job.note_layers()? } else { Vec::new() };
                self.export("export", |context| {
                    writer.write(plot, ExportContext { notes: &notes, refills, ..context }, to)
                })
            }
            Writer::Print(write) => {
                let picture = job.picture(look)?;
                self.export("export", |context| write(&picture, context, to))
            }
            Writer::Image(write) => {
                let raster = settings.view.raster(job.source().page(), false)?;
                let picture = job.picture(look)?.centered(raster);
                self.export("export", |context| write(&picture, raster, false, context, to))
            }
            Writer::Animation(write) => {
                let sequence = job.sequence()?;
                let muted = job.monitor.muted();
                let raster = settings.view.raster(job.source().page(), true)?;
                let picture = |frame| Ok(job.frame_picture(frame, look)?.centered(raster));
                let play = || Ok(map_frames(sequence.frames(look, &muted)?, picture));
                let stream = FrameStream {
                    frames: sequence.count(),
                    frame_bytes: sequence.frame_bytes(),
                    fps: settings.motion.fps,
                    raster,
                    one_style: settings.sweep.vary.is_empty(),
                    play: &play,
                    progress: &job.monitor,
                };
                self.export("frames", |context| write(&stream, context, to))
            }
        }
    }

    /// Writes a part of the job's plot, if the format holds strokes.
    pub fn write_plot(&self, plot: &Plot, to: &mut dyn Write) -> Result<()> {
        match self.format.writer {
            Writer::Paths(writer) | Writer::Vector(writer, _) => {
                let settings = self.job.source().settings();
                self.export("export", |context| self.write_paused(writer, plot, settings, context, to))
            }
            Writer::Print(_) | Writer::Image(_) | Writer::Animation(_) => self.write(to),
        }
    }

    /// Whether the file holds the plot's strokes.
    pub fn is_plot(&self) -> bool {
        matches!(self.format.writer, Writer::Paths(_) | Writer::Vector(..)) && self.look() == Look::Plot
    }

    /// Calls `save` with each frame's file, in order.
    pub fn write_frames(&self, save: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let monitor = &self.job.monitor;
        let muted = monitor.muted();
        if self.is_plot() && self.job.source().settings().plot.max_time.is_some() {
            monitor.warn([Warning::new(
                "--max-time is fitted to the still or the sheet, and its frames keep that detail, so a frame may take longer",
            )]);
        }
        let sequence = self.job.sequence()?;
        let files = map_frames(sequence.frames(self.look(), &muted)?, |frame| self.frame_file(frame));
        monitor.begin("frames", sequence.count() as u64);
        let save_all =
            |files: Vec<Vec<u8>>| files.iter().try_for_each(|file| save(file).and(monitor.advance(1)));
        monitor.time("frames", || render_in_batches(files, sequence.frame_bytes(), save_all))
    }

    fn frame_file(&self, frame: Frame) -> Result<Vec<u8>> {
        let source = self.job.source();
        let mut file = Vec::new();
        // A variation carries its own recipe, so that the best of a sweep can be rendered again.
        let recipe = frame.variation.clone();
        self.with_context(recipe.as_ref().or(source.recipe()), |context| match self.format.writer {
            Writer::Vector(_, write) if self.look() == Look::Picture => {
                write(&self.job.frame_picture(frame, self.look())?, context, &mut file)
            }
            Writer::Paths(writer) | Writer::Vector(writer, _) => {
                let plot = self.job.make_frame(frame, Look::Plot, true)?.into_plot();
                let settings = recipe.as_ref().map_or(source.settings(), |recipe| &recipe.settings);
                self.write_paused(writer, &plot, settings, context, &mut file)
            }
            Writer::Print(write) => write(&self.job.frame_picture(frame, self.look())?, context, &mut file),
            Writer::Image(write) => {
                let raster = source.settings().view.raster(source.page(), true)?;
                let picture = self.job.frame_picture(frame, self.look())?.centered(raster);
                write(&picture, raster, true, context, &mut file)
            }
            Writer::Animation(_) => Err(Error::input(
                "an animated format holds all the frames, so it needs no number in its name",
            )),
        })?;
        Ok(file)
    }
}
