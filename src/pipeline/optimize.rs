//! The optimiser stage: merges the plots of a page's parts into one, and orders its strokes.

use rayon::prelude::*;

use super::monitor::Monitor;
use super::pen_work::PartPlot;
use crate::error::Result;
use crate::plot::{Layer, LayerSharing, Plot};
use crate::progress::Progress;
use crate::recipe::{Settings, split_list};
use crate::scene::{Page, Pen};

/// The page is optimised as a whole, unless its parts have different options. Each is then optimised alone, and
/// they are drawn in turn.
pub(super) fn optimize(
    parts: Vec<PartPlot>,
    page: Page,
    settings: &Settings,
    monitor: &Monitor,
) -> Result<Plot> {
    let timing = &settings.timing;
    let style = settings.plot_style();
    let pen_order = [style.wash_pens, style.pens].concat();
    let whole = |parts: Vec<PartPlot>| match &settings.layout.only_layers {
        Some(names) => merge(page, parts, &pen_order).only(split_list(names)),
        None => Ok(merge(page, parts, &pen_order).numbered()),
    };
    if let Some(first) = parts.first().map(|part| part.optimizer.clone())
        && parts.iter().all(|part| part.optimizer == first)
    {
        return monitor.compare(whole(parts)?, timing, |plot| first.improved(plot, timing, monitor));
    }
    monitor.compare(whole(parts.clone())?, timing, |_| {
        monitor.begin("optimising", parts.len() as u64);
        let muted = monitor.muted();
        let optimized = parts.into_par_iter().map(|mut part| {
            part.plot = part.optimizer.run(part.plot, timing, &muted)?;
            monitor.advance(1).map(|()| part)
        });
        whole(optimized.collect::<Result<_>>()?).map(Some)
    })
}

/// The parts with the page's own pens are merged first, so that the others can share those. Layers are sorted by
/// `pen_order`, and those of other pens come last.
fn merge(page: Page, mut parts: Vec<PartPlot>, pen_order: &[Pen]) -> Plot {
    if parts.len() == 1 {
        return parts.remove(0).plot;
    }
    let mut whole = Plot { page, layers: Vec::new() };
    let (same, alike): (Vec<_>, Vec<_>) =
        parts.into_iter().partition(|part| part.sharing == LayerSharing::Same);
    same.into_iter().for_each(|part| whole.merge(part.plot, LayerSharing::Same));
    let rank = |layer: &Layer| pen_order.iter().position(|pen| *pen == layer.pen).unwrap_or(pen_order.len());
    whole.layers.sort_by_key(rank);
    alike.into_iter().for_each(|part| whole.merge(part.plot, LayerSharing::Alike));
    if whole.layers.iter().all(|layer| pen_order.contains(&layer.pen)) {
        whole.layers.sort_by_key(rank);
    }
    whole
}
