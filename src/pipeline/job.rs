//! One run of the pipeline for any number of outputs. It makes the plot once, when the first of them needs it.

use std::sync::{Arc, OnceLock};

use super::composition::Composition;
use super::flow::{self, Art};
use super::grown::Grown;
use super::monitor::{Monitor, Report};
use super::source::Source;
use super::subject::{Subject, once};
use super::{advice, budget, ground, memory, sheet};
use crate::animation::Animation;
use crate::error::{Error, Result, Warning};
use crate::generate::Piece;
use crate::machine::Stats;
use crate::picture::Picture;
use crate::plot::{Layer, Plot};
use crate::progress::Progress;
use crate::recipe::{Duration, Recipe};
#[cfg(feature = "studio")]
use crate::resume::Remains;
use crate::scene::{Color, Look};
use crate::shelf::Slot;

pub(crate) struct Job<'a> {
    pub(super) subject: Subject,
    plot: OnceLock<Arc<Art>>,
    monitor: Monitor<'a>,
}

impl<'a> Job<'a> {
    pub fn new(source: Source, progress: &'a dyn Progress) -> Result<Self> {
        source.animations()?;
        let monitor = Monitor::new(progress);
        monitor.warn(advice::on_source(&source));
        let mut job = Self { subject: Subject::new(source), plot: OnceLock::new(), monitor };
        if let Some(budget) = &job.source().settings().plot.max_time {
            let fit = || job.monitor.reused(job.slot(), |_| 0, |monitor| job.detail_for(budget, monitor));
            let detail = job.monitor.time("fit_time", fit)?;
            job.subject.source.settings_mut().plot.detail = Some(detail);
            if detail < 1.0 {
                job.monitor.note([format!("--detail {detail} is the most that fits the time")]);
            }
        }
        Ok(job)
    }

    /// The place on the shelf for its plot, and for the detail that fits its time.
    fn slot(&self) -> Option<Slot<'a>> {
        self.monitor.slot(self.monitor.shelf().and_then(|_| self.source().plot_key()), &())
    }

    fn detail_for(&self, budget: &Duration, monitor: &Monitor) -> Result<f64> {
        let settings = self.source().settings();
        if settings.is_a_sheet() && settings.motion.animate.contains(&Animation::Draw) {
            let message = "a sheet of `draw` holds copies of a finished plot, so give --detail instead";
            return Err(Error::option("max_time", message));
        }
        let scenes = self.scenes(Look::Plot, monitor)?;
        // The time is that of all the layers, so that each can be plotted alone and still belong with the others.
        let mut settings = settings.clone();
        settings.layout.only_layers = None;
        // What is said of a try that is then thrown away should not be heard.
        let unheard = Monitor::new(monitor).muted();
        monitor.begin("fitting", budget::MOST_TRIES);
        budget::fit(budget, settings.plot.detail, |detail| {
            let art = flow::make(|| Ok(scenes.with_detail(detail)), Look::Plot, &settings, &unheard)?;
            monitor.advance(1)?;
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

    pub(super) fn grown(&self, recipe: &Recipe) -> Result<&Grown> {
        self.monitor.time("generate", || self.subject.grown(recipe, &self.monitor))
    }

    /// The still, or the sheet if one is asked for.
    fn scenes(&self, look: Look, monitor: &Monitor) -> Result<Composition<'_>> {
        let subject = &self.subject;
        match &subject.source {
            Source::Recipe(recipe) if recipe.settings.is_a_sheet() => {
                sheet::compose(subject, recipe, look, monitor)
            }
            _ => subject.still(look, monitor),
        }
    }

    fn make(&self, look: Look, monitor: &Monitor) -> Result<Art> {
        flow::make(|| self.scenes(look, monitor), look, self.source().settings(), monitor)
    }

    /// Makes the scenes of a look and no more, which leaves them on the shelf.
    #[cfg(feature = "studio")]
    pub fn prepare(&self, look: Look) -> Result<()> {
        self.scenes(look, &self.monitor).map(drop)
    }

    /// The still, optimised.
    pub fn plot(&self) -> Result<&Plot> {
        let bytes = |art: &Arc<Art>| memory::of_plot(art.plot());
        let make =
            || self.monitor.reused(self.slot(), bytes, |monitor| self.make_plot(monitor).map(Arc::new));
        once(&self.plot, make).map(|art| art.plot())
    }

    /// The same, if anything has needed it.
    #[cfg(feature = "cli")]
    pub fn plot_so_far(&self) -> Option<&Plot> {
        self.plot.get().map(|art| art.plot())
    }

    fn make_plot(&self, monitor: &Monitor) -> Result<Art> {
        let art = self.make(Look::Plot, monitor)?;
        if let Source::Drawing(drawing) = self.source() {
            monitor.warn(advice::on_drawing(drawing, art.plot()));
            monitor.note(advice::on_fills(drawing));
            monitor.note(drawing.scene.on_notes());
        }
        monitor.note(advice::on_dark_paper(self.source()));
        monitor.note(advice::on_stacked_parts(self.source()));
        monitor.note(advice::on_idle_pens(self.source(), art.plot()));
        if art.plot().layers.is_empty() {
            refuse_empty_window(self.source())?;
            monitor.warn([Warning::new("there is nothing for a pen to draw")]);
        }
        // A job that finds this plot on the shelf grows no piece to ask.
        if monitor.shelf().is_some() {
            self.hear_the_subject(monitor)?;
        }
        Ok(art)
    }

    /// Reports what the piece and its layout have to say, as far as they have been made.
    fn hear_the_subject(&self, monitor: &Monitor) -> Result<()> {
        if let Some(piece) = self.subject.piece() {
            monitor.record(monitor.time("generate", || piece.outcome(monitor))?);
        }
        monitor.warn(self.subject.overhang());
        Ok(())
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
        let (Some(plot), Some(stats)) = (self.plot_so_far(), &report.after) else { return Ok(None) };
        advice::on_retracing(self.source(), plot, stats.total.plot_s)
    }

    /// The still, in colour or as the pens will draw it.
    pub fn picture(&self, look: Look) -> Result<Picture> {
        let source = self.source();
        let travel = source.settings().view.show_travel;
        match look {
            Look::Picture => {
                let mut picture = self.make(look, &self.monitor)?.into_picture(source.paper(), travel);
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

    /// What remains of the plot after some `seconds`, and a picture of that.
    #[cfg(feature = "studio")]
    pub fn remains(&self, seconds: f64) -> Result<(Remains, Picture)> {
        let plot = self.plot()?;
        // The pen's way home comes after the last stroke.
        let last = || Remains::from_stroke(plot, plot.strokes().count().checked_sub(1)?);
        let remains = Remains::from_time(plot, &self.source().settings().timing, seconds).or_else(last);
        let remains = remains.ok_or_else(|| Error::option("from", "there is no stroke to start from"))?;
        let picture = remains.picture(self.ground(self.source().paper(), Look::Plot)?);
        Ok((remains, self.as_inked(picture)))
    }

    /// What to show in place of `paper`, so that a white pen does not give a blank image.
    pub(super) fn ground(&self, paper: Color, look: Look) -> Result<Color> {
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
    pub(super) fn as_inked(&self, picture: Picture) -> Picture {
        let has_an_image = matches!(self.source(), Source::Drawing(drawing) if drawing.scene.image.is_some());
        if has_an_image || self.source().has_a_photo() { picture.overprinted() } else { picture }
    }

    /// What was made so far. With `in_full`, whatever a report needs is made too.
    pub fn report(&self, in_full: bool) -> Result<Report> {
        let recipe = self.source().recipe();
        match recipe {
            Some(recipe) if in_full && recipe.parts.is_empty() => _ = self.piece(recipe)?,
            _ if in_full => _ = self.plot()?,
            _ => {}
        }
        self.hear_the_subject(&self.monitor)?;
        Ok(Report { recipe: recipe.map(Recipe::to_value), ..self.monitor.report() })
    }
}

/// For a layout that has left nothing to plot.
fn refuse_empty_window(source: &Source) -> Result<()> {
    let layout = &source.settings().layout;
    let (option, message) = match (&layout.mask, layout.crop) {
        (Some(_), _) => ("mask", "there is no ink inside its shapes"),
        (None, Some(_)) => ("crop", "there is no ink in this area"),
        (None, None) => return Ok(()),
    };
    Err(match advice::on_pens(source).first() {
        Some(faint) => Error::option("pens", format!("there is no ink to plot, and {faint}")),
        None => Error::option(option, message),
    })
}
