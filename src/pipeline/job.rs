//! One source on its way to any number of outputs. The plot is made once, when the first output needs it.

use std::sync::{Arc, OnceLock};

use super::flow::{self, Art, Input};
use super::generate::LazySource;
use super::monitor::{Monitor, Report};
use super::piece::PlacedPiece;
use super::source::Source;
use super::{advice, backdrop, memory};
use crate::cache::{CacheSlot, get_or_try_init};
use crate::error::{Error, Result, Warning};
use crate::generate::Piece;
use crate::machine::PausedPlot;
use crate::picture::Picture;
use crate::plot::{Layer, Plot};
use crate::recipe::Recipe;
use crate::scene::{Color, Look};
use crate::services::Services;

pub(crate) struct Job<'a> {
    pub(super) lazy: LazySource,
    pub(super) monitor: Monitor<'a>,
    plot: OnceLock<Arc<Plot>>,
    paused_plot: OnceLock<PausedPlot>,
}

impl<'a> Job<'a> {
    /// Only checks the source. For one that may have a `--max-time`, call [`fit_time`](Self::fit_time) next.
    pub fn new(source: Source, services: Services<'a>) -> Result<Self> {
        source.animations()?;
        let monitor = Monitor::new(services);
        monitor.warn(advice::on_source(&source));
        let lazy = LazySource::new(source);
        Ok(Self { lazy, monitor, plot: OnceLock::new(), paused_plot: OnceLock::new() })
    }

    pub fn source(&self) -> &Source {
        &self.lazy.source
    }

    /// The cache slot of the plot, and of the detail that fits its time.
    pub(super) fn slot(&self) -> Option<CacheSlot<'a>> {
        self.monitor.slot(self.monitor.cache().and_then(|_| self.source().plot_key()), &())
    }

    /// The grown piece. `recipe` must be the source's own.
    pub fn piece(&self, recipe: &Recipe) -> Result<&dyn Piece> {
        self.placed_piece(recipe).map(|placed| placed.piece.as_ref())
    }

    pub(super) fn placed_piece(&self, recipe: &Recipe) -> Result<&PlacedPiece> {
        self.monitor.time("generate", || self.lazy.piece(recipe, &self.monitor))
    }

    /// Runs only the generate stage, which sends previews and fills the cache.
    pub fn generate(&self, look: Look) -> Result<()> {
        flow::generate(Input::Page(&self.lazy), look, &self.monitor).map(drop)
    }

    fn make(&self, look: Look, monitor: &Monitor) -> Result<Art> {
        flow::make(Input::Page(&self.lazy), look, self.source().settings(), monitor)
    }

    /// The optimised plot of the still or the sheet.
    pub fn plot(&self) -> Result<&Plot> {
        let bytes = |plot: &Arc<Plot>| memory::of_plot(plot);
        let make =
            || self.monitor.cached(self.slot(), bytes, |monitor| self.make_plot(monitor).map(Arc::new));
        get_or_try_init(&self.plot, make).map(Arc::as_ref)
    }

    /// The plot, if an output has needed it.
    pub fn plot_so_far(&self) -> Option<&Plot> {
        self.plot.get().map(Arc::as_ref)
    }

    /// The plot with its refill pauses, or `None` without `--pause-every`.
    pub fn paused_plot(&self) -> Result<Option<&PausedPlot>> {
        let settings = self.source().settings();
        let Some(every) = &settings.plot.pause_every else { return Ok(None) };
        get_or_try_init(&self.paused_plot, || PausedPlot::new(self.plot()?, every.interval, &settings.timing))
            .map(Some)
    }

    fn make_plot(&self, monitor: &Monitor) -> Result<Plot> {
        let plot = self.make(Look::Plot, monitor)?.into_plot();
        if let Source::Drawing(drawing) = self.source() {
            monitor.warn(advice::on_drawing(drawing, &plot));
            monitor.note(advice::on_fills(drawing));
            monitor.note(drawing.scene.notes_warning());
        }
        monitor.note(advice::on_dark_paper(self.source()));
        monitor.note(advice::on_stacked_parts(self.source()));
        monitor.note(advice::on_unused_pens(self.source(), &plot));
        if plot.layers.is_empty() {
            refuse_empty_window(self.source())?;
            monitor.warn([Warning::new("there is nothing for a pen to draw")]);
        }
        // A later job that finds this plot in the cache grows no piece, so the piece's warnings are cached with it.
        if monitor.cache().is_some() {
            self.record_outcome(monitor)?;
        }
        Ok(plot)
    }

    /// Records the facts and warnings of the piece and its layout, if those have been made.
    fn record_outcome(&self, monitor: &Monitor) -> Result<()> {
        if let Some(piece) = self.lazy.piece_so_far() {
            monitor.record(monitor.time("generate", || piece.outcome(monitor.services()))?);
        }
        monitor.warn(self.lazy.overhang());
        Ok(())
    }

    /// The outlines of an import's `%` layers, in the order of its file.
    pub(super) fn note_layers(&self) -> Result<Vec<Layer>> {
        match self.source() {
            Source::Drawing(drawing) => drawing.note_layers(&self.monitor.muted()),
            Source::Recipe(_) => Ok(Vec::new()),
        }
    }

    /// The still or the sheet, in colour or as the pens will draw it.
    pub fn picture(&self, look: Look) -> Result<Picture> {
        let source = self.source();
        if look == Look::Plot {
            let plot = self.plot()?;
            return self
                .plot_picture(|paper| Picture::of_plot(plot, paper, source.settings().view.show_travel));
        }
        let Art::Picture(mut picture) = self.make(look, &self.monitor)? else { unreachable!() };
        if let Source::Drawing(drawing) = source {
            drawing.paint_notes(&mut picture);
        }
        Ok(Picture { paper: self.backdrop(picture.paper, look)?, ..picture })
    }

    /// A picture of the plot or of a part of it. `draw` is given the colour to show as the paper.
    pub fn plot_picture(&self, draw: impl FnOnce(Color) -> Picture) -> Result<Picture> {
        Ok(self.overprint_photos(draw(self.backdrop(self.source().paper(), Look::Plot)?)))
    }

    /// The colour to show in place of `paper`, so that a white pen does not give a blank image.
    pub(super) fn backdrop(&self, paper: Color, look: Look) -> Result<Color> {
        let options = &self.source().settings().plot;
        let other = match (self.source(), look) {
            _ if options.paper_color.is_some() => None,
            (Source::Recipe(_), Look::Picture) => None,
            (Source::Recipe(_), Look::Plot) => {
                backdrop::instead_of(paper, options.own_pens().iter().flatten())
            }
            // In a picture, white beside other colours is meant to look like paper.
            (Source::Drawing(drawing), Look::Picture) => {
                let pens = &drawing.scene.pens;
                backdrop::instead_of(paper, pens.iter()).filter(|_| drawing.scene.is_blank_on(paper))
            }
            (Source::Drawing(_), Look::Plot) => {
                backdrop::instead_of(paper, self.plot()?.layers.iter().map(|layer| &layer.pen))
            }
        };
        self.monitor.note(other.map(|other| {
            format!("a pen would not show on paper of {paper}, so the image has a ground of {other}; --paper-color gives your own")
        }));
        Ok(other.unwrap_or(paper))
    }

    /// A photograph's colours are mixed by laying inks over each other, so its previews multiply them.
    pub(super) fn overprint_photos(&self, picture: Picture) -> Picture {
        let has_an_image = matches!(self.source(), Source::Drawing(drawing) if drawing.scene.image.is_some());
        if has_an_image || self.source().has_a_photo() { picture.overprinted() } else { picture }
    }

    pub fn warn(&self, warnings: impl IntoIterator<Item = Warning>) {
        self.monitor.warn(warnings);
    }

    pub fn note(&self, note: Option<String>) {
        self.monitor.note(note);
    }

    /// Warns if the technique ignores `--fills`. The command line asks this only if the user typed that flag.
    pub fn warn_of_unused_fills(&self) {
        self.warn(advice::on_unused_fills(self.source()));
    }

    /// The report of the work so far. With `in_full`, the work that a `--report` needs is done first.
    pub fn report(&self, in_full: bool) -> Result<Report> {
        let recipe = self.source().recipe();
        match recipe {
            Some(recipe) if in_full && recipe.parts.is_empty() => _ = self.piece(recipe)?,
            _ if in_full => _ = self.plot()?,
            _ => {}
        }
        self.record_outcome(&self.monitor)?;
        Ok(Report { recipe: recipe.map(Recipe::to_value), ..self.monitor.report() })
    }
}

/// An error if a mask or a crop is the reason that there is nothing to plot.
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
