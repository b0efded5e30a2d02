//! The pipeline: the stages that turn a source into a picture or a plot.
//!
//! ```text
//! source ─► scenes ─► layout ─┬─ paint ─────────────────► picture
//!                             └─ pen work ─► optimiser ─► plot
//! ```
//!
//! *Pen work* turns marks into strokes: shading, outlines and hidden-line removal.

use std::borrow::Cow;

use super::composition::Composition;
use super::generate::LazySource;
use super::monitor::Monitor;
use super::optimize::optimize;
use super::paint::paint;
use super::pen_work::{self, pen_work};
use super::sheet;
use super::source::{Drawing, Source};
use crate::error::{Result, Warning};
use crate::layout::LayoutPlan;
use crate::machine::{Stats, Timing};
use crate::picture::Picture;
use crate::plot::Plot;
use crate::recipe::Settings;
use crate::scene::Look;
use crate::services::Services;

pub(super) fn make(input: Input, look: Look, settings: &Settings, monitor: &Monitor) -> Result<Art> {
    let (scenes, plan) = monitor.time("generate", || generate(input, look, monitor))?;
    let composition = scenes.lay_out(&plan)?;
    match look {
        Look::Picture => Ok(Art::Picture(paint(composition))),
        Look::Plot => {
            let plots = monitor.time("pen_work", || pen_work(composition, monitor))?;
            optimize(plots, plan.page, settings, monitor).map(Art::Plot)
        }
    }
}

/// Where the scenes of one run come from.
pub(super) enum Input<'a> {
    /// A contact sheet if the source asks for one, and otherwise its one image.
    Page(&'a LazySource),
    /// Scenes that exist already, and their layout, such as one frame of a sequence or one trial of `--max-time`.
    Scenes(Composition<'a>, &'a LayoutPlan),
}

/// The input of the exporters, in the look that was asked for.
pub(super) enum Art {
    Picture(Picture),
    Plot(Plot),
}

impl Art {
    /// Unwraps the result of a run with `Look::Plot`.
    pub fn into_plot(self) -> Plot {
        match self {
            Self::Plot(plot) => plot,
            Self::Picture(_) => unreachable!("a picture was asked for its plot"),
        }
    }
}

/// The scenes of an input, and the plan that will lay them out.
pub(super) fn generate<'a>(
    input: Input<'a>,
    look: Look,
    monitor: &Monitor,
) -> Result<(Composition<'a>, Cow<'a, LayoutPlan>)> {
    let (scenes, plan) = match input {
        Input::Page(lazy @ LazySource { source: Source::Recipe(recipe), .. })
            if recipe.settings.is_a_sheet() =>
        {
            let sheet = sheet::compose(lazy, recipe, look, monitor)?;
            return Ok((sheet, Cow::Owned(LayoutPlan::unchanged(lazy.source.page()))));
        }
        Input::Page(lazy) => lazy.still(look, monitor)?,
        Input::Scenes(scenes, plan) => (scenes, plan),
    };
    Ok((scenes, Cow::Borrowed(plan)))
}

/// Stops the pipeline after the pen work, to measure a drawing's strokes in document order.
pub(crate) fn measure(drawing: &Drawing, timing: &Timing) -> Result<(Stats, Vec<Warning>)> {
    let monitor = Monitor::new(Services::NONE);
    let composition = Composition::of_drawing(drawing).lay_out(&drawing.plan)?;
    let stats = pen_work::stats_in_paint_order(composition, timing, &monitor)?;
    Ok((stats, [drawing.warnings.clone(), monitor.report().warnings].concat()))
}
