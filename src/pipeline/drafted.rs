//! The strokes of each part of a page, and their way through the optimiser into one plot.

use rayon::prelude::*;

use super::monitor::Monitor;
use crate::error::Result;
use crate::machine::Timing;
use crate::optimize::Optimizer;
use crate::plot::Plot;
use crate::progress::Progress;
use crate::scene::{Page, Pen};

pub(super) struct Drafted {
    pub page: Page,
    /// A plot and an optimiser for each part.
    pub plots: Vec<Plot>,
    pub optimizers: Vec<Optimizer>,
    /// In the order of their layers.
    pub pens: Vec<Pen>,
}

impl Drafted {
    /// The page is optimised as a whole, unless its parts ask for different things. Each is then optimised alone, and
    /// they are drawn in turn.
    pub fn optimized(self, timing: &Timing, monitor: &Monitor) -> Result<Plot> {
        let Self { page, plots, optimizers, pens } = self;
        if let [first, others @ ..] = &optimizers[..]
            && others.iter().all(|other| other == first)
        {
            return monitor
                .compare(merged(page, plots, &pens), timing, |plot| first.improved(plot, timing, monitor));
        }
        monitor.compare(merged(page, plots.clone(), &pens), timing, |_| {
            monitor.begin("optimising", plots.len() as u64);
            let muted = monitor.muted();
            let optimized = plots.into_par_iter().zip(optimizers).map(|(plot, optimizer)| {
                let plot = optimizer.run(plot, timing, &muted)?;
                monitor.advance(1).map(|()| plot)
            });
            Ok(Some(merged(page, optimized.collect::<Result<_>>()?, &pens)))
        })
    }
}

/// One plot of them all, where like pens share a layer.
fn merged(page: Page, mut plots: Vec<Plot>, pens: &[Pen]) -> Plot {
    if plots.len() == 1 {
        // An import may have two layers of one pen, which stay apart.
        return plots.remove(0).numbered();
    }
    let mut whole = Plot { page, layers: Vec::new() };
    plots.into_iter().for_each(|plot| whole.merge(plot));
    whole.layers.sort_by_key(|layer| pens.iter().position(|pen| *pen == layer.pen).unwrap_or(pens.len()));
    whole.numbered()
}
