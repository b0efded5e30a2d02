//! The pen work stage: turns each part of a page into strokes, in parallel.

use rayon::prelude::*;

use super::composition::Composition;
use super::memory;
use super::monitor::Monitor;
use super::part::Part;
use crate::error::Result;
use crate::machine::{Stats, Timing};
use crate::optimize::Optimizer;
use crate::plot::{LayerSharing, Plot};
use crate::progress::Progress;
use crate::recipe::split_list;
use crate::scene::{Color, Page, Pen, PenStrokes, strongest};

/// To save a pen change, lettering takes a pen in use that has at least this share of its own pen's contrast.
const LEGIBLE_SHARE: f64 = 0.6;

/// The strokes of one part, before the optimiser. The other fields are the [`Part`]'s.
#[derive(Clone)]
pub(super) struct PartPlot {
    pub plot: Plot,
    pub optimizer: Optimizer,
    pub sharing: LayerSharing,
    is_lettering: bool,
}

/// A plot for each part, in paint order.
pub(super) fn pen_work(
    Composition { page, paper, parts }: Composition,
    monitor: &Monitor,
) -> Result<Vec<PartPlot>> {
    let mut plots: Vec<PartPlot> = if parts.iter().filter(|part| !part.is_lettering).count() == 1 {
        monitor.announce("pen work");
        parts.into_iter().map(|part| plot_part(part, page, monitor)).collect::<Result<_>>()?
    } else {
        // The parts run in parallel, so their own step counts would overwrite each other.
        monitor.begin("pen work", parts.len() as u64);
        let muted = monitor.muted();
        let plots = parts.into_par_iter().map(|part| {
            let plot = plot_part(part, page, &muted)?;
            monitor.advance(1).map(|()| plot)
        });
        plots.collect::<Result<_>>()?
    };
    choose_lettering_pen(&mut plots, paper);
    Ok(plots)
}

/// Measures the strokes before they are grouped into layers, so pens may alternate.
pub(super) fn stats_in_paint_order(
    composition: Composition,
    timing: &Timing,
    monitor: &Monitor,
) -> Result<Stats> {
    let mut all_pens = Vec::new();
    let mut all_strokes = Vec::new();
    for part in composition.parts {
        let (pens, strokes) = strokes(part, composition.page, monitor)?;
        all_strokes.extend(strokes.into_iter().map(|(pen, stroke)| (all_pens.len() + pen, stroke)));
        all_pens.extend(pens);
    }
    Ok(Stats::of(&all_pens, all_strokes.iter().map(|(pen, stroke)| (*pen, stroke)), timing))
}

fn plot_part(mut part: Part, page: Page, monitor: &Monitor) -> Result<PartPlot> {
    let Part { sharing, is_lettering, .. } = part;
    let optimizer = part.optimizer.clone();
    let only_layers = part.only_layers.take();
    let slot = monitor.slot(part.key, &(&part.style, &part.pen_work, &part.place, page));
    let mut plot = monitor.cached(slot, memory::of_plot, |monitor| {
        strokes(part, page, monitor).map(|(pens, strokes)| Plot::new(page, pens, strokes))
    })?;
    if let Some(names) = only_layers {
        plot = plot.only(split_list(&names))?;
    }
    Ok(PartPlot { plot, optimizer, sharing, is_lettering })
}

fn strokes(part: Part, page: Page, monitor: &Monitor) -> Result<(Vec<Pen>, PenStrokes)> {
    let Part { scene, style, pen_work, place, .. } = part;
    let drawn = match &place {
        Some(place) => pen_work.placed(scene.into_owned(), place, page, &style, monitor)?,
        None => pen_work.strokes(&scene, &style, monitor)?,
    };
    monitor.warn(drawn.warnings);
    Ok((drawn.pens, drawn.strokes))
}

/// Gives the lettering the strongest pen that the other parts use, if that is legible enough.
fn choose_lettering_pen(plots: &mut [PartPlot], paper: Color) {
    let other_layers = plots.iter().filter(|part| !part.is_lettering).flat_map(|part| &part.plot.layers);
    let Some(in_use) = strongest(other_layers.map(|layer| &layer.pen), paper).cloned() else { return };
    for layer in plots.iter_mut().filter(|part| part.is_lettering).flat_map(|part| &mut part.plot.layers) {
        if in_use.strength_on(paper) >= LEGIBLE_SHARE * layer.pen.strength_on(paper) {
            layer.pen = in_use.clone();
        }
    }
}
