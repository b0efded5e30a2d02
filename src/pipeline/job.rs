//! One run of the pipeline for any number of outputs. It makes the plot once, when the first of them needs it.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::composition::Composition;
use super::flow::{self, Art};
use super::grown::Grown;
use super::monitor::{Monitor, Report};
use super::replay::Replay;
use super::sequence::{FrameScene, Sequence};
use super::source::Source;
use super::subject::{Subject, once};
use super::{advice, budget, ground, sheet};
use crate::animation::Animation;
use crate::error::{Error, Result, Warning};
use crate::generate::Piece;
use crate::layout::Layout;
use crate::limits::FRAMES;
use crate::machine::Stats;
use crate::optimize::Effort;
use crate::picture::Picture;
use crate::plot::{Layer, Plot};
use crate::progress::Progress;
use crate::recipe::{Duration, Recipe, Variations};
use crate::scene::{Color, Look};

const DRAW_FRAMES: usize = 100;
/// The share of a looping `draw` animation that rests on the finished plot.
const DRAW_REST: f64 = 0.15;

pub(crate) struct Job<'a> {
    subject: Subject,
    plot: OnceLock<Art>,
    monitor: Monitor<'a>,
}

impl<'a> Job<'a> {
    pub fn new(source: Source, progress: &'a dyn Progress) -> Result<Self> {
        source.animations()?;
        let monitor = Monitor::new(progress);
        monitor.warn(advice::on_source(&source));
        let mut job = Self { subject: Subject::new(source), plot: OnceLock::new(), monitor };
        if let Some(budget) = &job.source().settings().plot.max_time {
            let detail = job.monitor.time("fit_time", || job.detail_for(budget))?;
            job.subject.source.settings_mut().plot.detail = Some(detail);
            if detail < 1.0 {
                job.monitor.note([format!("--detail {detail} is the most that fits the time")]);
            }
        }
        Ok(job)
    }

    fn detail_for(&self, budget: &Duration) -> Result<f64> {
        let settings = self.source().settings();
        if settings.is_a_sheet() && settings.motion.animate.contains(&Animation::Draw) {
            let message = "a sheet of `draw` holds copies of a finished plot, so give --detail instead";
            return Err(Error::option("max_time", message));
        }
        let scenes = self.scenes(Look::Plot)?;
        // The time is that of all the layers, so that each can be plotted alone and still belong with the others.
        let mut settings = settings.clone();
        settings.layout.only_layers = None;
        // What is said of a try that is then thrown away should not be heard.
        let monitor = Monitor::new(&self.monitor).muted();
        self.monitor.begin("fitting", budget::MOST_TRIES);
        budget::fit(budget, settings.plot.detail, |detail| {
            let art = flow::make(|| Ok(scenes.with_detail(detail)), Look::Plot, &settings, &monitor)?;
            self.monitor.advance(1)?;
            Ok(Stats::of_plot(art.plot(), &settings.timing).total.plot_s)
        })
    }

    pub fn source(&self) -> &Source {
        &self.subject.source
    }

    pub(super) fn monitor(&self) -> &Monitor<'a> {
        &self.monitor
    }

    /// The grown piece of `recipe`, which is its source's own.
    pub fn piece(&self, recipe: &Recipe) -> Result<&dyn Piece> {
        self.grown(recipe).map(|grown| grown.piece.as_ref())
    }

    fn grown(&self, recipe: &Recipe) -> Result<&Grown> {
        self.monitor.time("generate", || self.subject.grown(recipe, &self.monitor))
    }

    /// The still, or the sheet if one is asked for.
    fn scenes(&self, look: Look) -> Result<Composition<'_>> {
        let Self { subject, monitor, .. } = self;
        match &subject.source {
            Source::Recipe(recipe) if recipe.settings.is_a_sheet() => {
                sheet::compose(subject, recipe, look, monitor)
            }
            _ => subject.still(look, monitor),
        }
    }

    fn make(&self, look: Look) -> Result<Art> {
        flow::make(|| self.scenes(look), look, self.source().settings(), &self.monitor)
    }

    /// The still, optimised.
    pub fn plot(&self) -> Result<&Plot> {
        let make = || {
            let art = self.make(Look::Plot)?;
            let layers = art.plot().layers.len();
            if let Source::Drawing(drawing) = self.source() {
                self.monitor.warn(advice::on_drawing(drawing, art.plot()));
                self.monitor.note(advice::on_fills(drawing));
                self.monitor.note(drawing.scene.on_notes());
            }
            self.monitor.note(advice::on_idle_pens(self.source(), art.plot()));
            if layers == 0 {
                refuse_empty_window(&self.source().settings().layout)?;
                self.monitor.warn([Warning::new("there is nothing for a pen to draw")]);
            }
            Ok(art)
        };
        once(&self.plot, make).map(Art::plot)
    }

    /// The outlines of an import's `%` layers, in the order that they came in.
    pub(super) fn notes(&self) -> Result<Vec<Layer>> {
        match self.source() {
            Source::Drawing(drawing) => drawing.note_layers(&self.monitor.muted()),
            Source::Recipe(_) => Ok(Vec::new()),
        }
    }

    /// A suggestion of `--retrace`, if the plot in `report` would be much quicker for it.
    #[cfg(feature = "cli")]
    pub fn advice_on_retracing(&self, report: &Report) -> Result<Option<String>> {
        let (Some(art), Some(stats)) = (self.plot.get(), &report.after) else { return Ok(None) };
        advice::on_retracing(self.source(), art.plot(), stats.total.plot_s)
    }

    /// The still, in colour or as the pens will draw it.
    pub fn picture(&self, look: Look) -> Result<Picture> {
        let source = self.source();
        let travel = source.settings().view.show_travel;
        match look {
            Look::Picture => {
                let mut picture = self.make(look)?.into_picture(source.paper(), travel);
                if let Source::Drawing(drawing) = source {
                    drawing.paint_notes(&mut picture);
                }
                Ok(Picture { paper: self.ground(picture.paper, look)?, ..picture })
            }
            Look::Plot => {
                Ok(self.as_inked(Picture::of_plot(self.plot()?, self.ground(source.paper(), look)?, travel)))
            }
        }
    }

    /// What to show in place of `paper`, so that a white pen does not give a blank image.
    fn ground(&self, paper: Color, look: Look) -> Result<Color> {
        let options = &self.source().settings().plot;
        let other = match (self.source(), look) {
            _ if options.paper_color.is_some() => None,
            (Source::Recipe(_), Look::Picture) => None,
            (Source::Recipe(_), Look::Plot) => ground::instead_of(paper, options.own_pens().iter().flatten()),
            // In a picture, white beside other colours is meant to look like paper.
            (Source::Drawing(drawing), Look::Picture) => {
                let pens = &drawing.scene.pens;
                ground::instead_of(paper, pens.iter()).filter(|_| drawing.scene.is_blank_on(paper))
            }
            (Source::Drawing(_), Look::Plot) => {
                ground::instead_of(paper, self.plot()?.layers.iter().map(|layer| &layer.pen))
            }
        };
        self.monitor.note(other.map(|other| {
            format!("a pen would not show on paper of {paper}, so the image has a ground of {other}; --paper-color gives your own")
        }));
        Ok(other.unwrap_or(paper))
    }

    /// An image's colours are mixed by laying inks over each other, so its previews have to show that.
    fn as_inked(&self, picture: Picture) -> Picture {
        let has_an_image = matches!(self.source(), Source::Drawing(drawing) if drawing.scene.image.is_some());
        if has_an_image || self.source().has_a_photo() { picture.overprinted() } else { picture }
    }

    /// The frames of an animated format, or of numbered files.
    pub(super) fn sequence(&self) -> Result<Sequence<'_>> {
        let settings = self.source().settings();
        let kinds = self.source().animations()?;
        FRAMES.check(settings.asked_frames().unwrap_or(0), "lower --frames")?;
        if settings.layout.only_layers.is_some() {
            // Frames take their layers from the still, which is better made once than by each of them.
            self.plot()?;
        }
        let frames = settings.asked_frames().map(|frames| frames as usize);
        let draw = |plot: &Plot, rest: f64| Sequence::Draw {
            replay: Replay::new(plot.clone(), &settings.timing),
            frames: frames.unwrap_or(DRAW_FRAMES),
            rest,
        };
        Ok(match self.source().recipe() {
            Some(recipe) if !settings.sweep.vary.is_empty() => {
                Sequence::Sweep { variations: Variations::new(recipe, false)?, scale: 1.0 }
            }
            Some(recipe) if kinds[0] != Animation::Draw => {
                let grown = self.grown(recipe)?;
                Sequence::Animation {
                    grown,
                    frames: frames.unwrap_or_else(|| grown.piece.natural_frames(&kinds)),
                    kinds,
                }
            }
            // The frames preview the cells of the sheet, and not the drawing of the sheet itself.
            Some(_) if settings.is_a_sheet() => {
                let still = || {
                    let scenes = self.subject.still(Look::Plot, &self.monitor);
                    self.monitor.announce("pen work");
                    scenes
                };
                draw(flow::make(still, Look::Plot, settings, &self.monitor.muted())?.plot(), 0.0)
            }
            _ => draw(self.plot()?, DRAW_REST),
        })
    }

    fn paper_of(&self, frame: &FrameScene) -> Color {
        frame.variation.as_ref().map_or(self.source().paper(), |recipe| recipe.settings.paper())
    }

    /// Runs one frame through the pipeline. Its strokes are optimised only if their `order_shows`.
    pub(super) fn make_frame(&self, frame: FrameScene, look: Look, order_shows: bool) -> Result<Art> {
        let paper = self.paper_of(&frame);
        let FrameScene { scene, plan, variation } = frame;
        let mut settings =
            variation.map_or_else(|| self.source().settings().clone(), |recipe| recipe.settings);
        // The frames of `draw` are parts of a finished plot, and bring its pens.
        if !order_shows || !scene.pens.is_empty() {
            settings.plot.effort = Effort::None;
        }
        // A frame may lack some layers, which would change the numbers of the rest.
        let has_only_some = settings.layout.only_layers.take().is_some();
        let scenes = || Composition::of(Cow::Owned(scene), &settings, paper).laid_out(&plan);
        match flow::make(scenes, look, &settings, &self.monitor.muted())? {
            Art::Plot(plot) if has_only_some => Ok(Art::Plot(plot.with_the_layers_of(self.plot()?))),
            art => Ok(art),
        }
    }

    /// One frame, fitted to the job's page.
    pub(super) fn frame_picture(&self, frame: FrameScene, look: Look) -> Result<Picture> {
        let paper = self.ground(self.paper_of(&frame), look)?;
        let travel = self.source().settings().view.show_travel;
        let order_shows = travel || sheet::sweeps_the_optimizer(self.source().settings());
        let picture =
            Picture { paper, ..self.make_frame(frame, look, order_shows)?.into_picture(paper, travel) };
        Ok(self.as_inked(picture.on(self.source().page())))
    }

    /// What was made so far. With `in_full`, whatever a report needs is made too.
    pub fn report(&self, in_full: bool) -> Result<Report> {
        let recipe = self.source().recipe();
        match recipe {
            Some(recipe) if in_full && recipe.parts.is_empty() => _ = self.piece(recipe)?,
            _ if in_full => _ = self.plot()?,
            _ => {}
        }
        if let Some(piece) = self.subject.piece() {
            self.monitor.record(self.monitor.time("generate", || piece.outcome(&self.monitor))?);
        }
        self.monitor.warn(self.subject.overhang());
        Ok(Report { recipe: recipe.map(Recipe::to_value), ..self.monitor.report() })
    }
}

/// For a layout that has left nothing to plot.
fn refuse_empty_window(layout: &Layout) -> Result<()> {
    match (&layout.mask, layout.crop) {
        (Some(_), _) => Err(Error::option("mask", "there is no ink inside its shapes")),
        (None, Some(_)) => Err(Error::option("crop", "there is no ink in this area")),
        (None, None) => Ok(()),
    }
}
