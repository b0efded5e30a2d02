//! The strokes of each part of a page, and their way through the optimiser into one plot.

use rayon::prelude::*;

use super::monitor::Monitor;
use crate::error::Result;
use crate::optimize::Optimizer;
use crate::plot::{Layer, Plot, Sharing};
use crate::progress::Progress;
use crate::recipe::{Settings, split_list};
use crate::scene::{Color, Page, Pen, strongest};

/// To save a pen change, lettering takes a pen in use that has at least this share of its own pen's strength.
const LEGIBLE_SHARE: f64 = 0.6;

pub(super) struct Drafted {
    page: Page,
    parts: Vec<DraftedPart>,
    /// In the order of their layers.
    pens: Vec<Pen>,
}

#[derive(Clone)]
pub(super) struct DraftedPart {
    pub plot: Plot,
    pub optimizer: Optimizer,
    pub sharing: Sharing,
    pub is_lettering: bool,
}

impl Drafted {
    pub fn new(page: Page, paper: Color, mut parts: Vec<DraftedPart>, pens: Vec<Pen>) -> Self {
        let drawn = parts.iter().filter(|part| !part.is_lettering).flat_map(|part| &part.plot.layers);
        let in_use = strongest(drawn.map(|layer| &layer.pen), paper).cloned();
        let lettering =
            parts.iter_mut().filter(|part| part.is_lettering).flat_map(|part| &mut part.plot.layers);
        for layer in lettering {
            let is_legible =
                |pen: &&Pen| pen.strength_on(paper) >= LEGIBLE_SHARE * layer.pen.strength_on(paper);
            if let Some(pen) = in_use.as_ref().filter(is_legible) {
                layer.pen = pen.clone();
            }
        }
        Self { page, parts, pens }
    }

    /// The page is optimised as a whole, unless its parts ask for different things. Each is then optimised alone, and
    /// they are drawn in turn.
    pub fn optimized(self, settings: &Settings, monitor: &Monitor) -> Result<Plot> {
        let Self { page, parts, pens } = self;
        let timing = &settings.timing;
        let whole = |parts: Vec<DraftedPart>| match &settings.layout.only_layers {
            Some(names) => merged(page, parts, &pens).only(split_list(names)),
            None => Ok(merged(page, parts, &pens).numbered()),
        };
        if let Some(first) = parts.first().map(|part| part.optimizer.clone())
            && parts.iter().all(|part| part.optimizer == first)
        {
            return monitor.compare(whole(parts)?, timing, |plot| first.improved(plot, timing, monitor));
        }
        monitor.compare(whole(parts.clone())?, timing, |_| {
            monitor.begin("optimising", parts.len() as u64);
            let muted = monitor.muted();
            let optimized = parts.into_par_iter().map(|part| {
                let plot = part.optimizer.run(part.plot, timing, &muted)?;
                monitor.advance(1).map(|()| DraftedPart { plot, ..part })
            });
            whole(optimized.collect::<Result<_>>()?).map(Some)
        })
    }
}

/// One plot of them all. The parts that have the page's own pens come first, so that the others can share those.
fn merged(page: Page, mut parts: Vec<DraftedPart>, pens: &[Pen]) -> Plot {
    if parts.len() == 1 {
        return parts.remove(0).plot;
    }
    let mut whole = Plot { page, layers: Vec::new() };
    let (same, alike): (Vec<_>, Vec<_>) = parts.into_iter().partition(|part| part.sharing == Sharing::Same);
    same.into_iter().for_each(|part| whole.merge(part.plot, Sharing::Same));
    let rank = |layer: &Layer| pens.iter().position(|pen| *pen == layer.pen).unwrap_or(pens.len());
    whole.layers.sort_by_key(rank);
    alike.into_iter().for_each(|part| whole.merge(part.plot, Sharing::Alike));
    if whole.layers.iter().all(|layer| pens.contains(&layer.pen)) {
        whole.layers.sort_by_key(rank);
    }
    whole
}
