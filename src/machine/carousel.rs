//! Which stall of an HPGL plotter's carousel each layer is drawn from: that of its number, counting round again
//! past the last. If that one is taken and the plotter cannot stop to be reloaded, any free one will do.

use std::collections::{BTreeMap, BTreeSet};

use super::Machine;
use crate::error::{Error, Result};
use crate::plot::Plot;

/// Where the pen of one layer is.
#[derive(Clone, Copy)]
pub(crate) struct Stall {
    /// Counted from 1.
    pub number: u32,
    /// Whether an earlier layer's pen is in it, so that the carousel has to be loaded anew.
    pub needs_reloading: bool,
}

/// That of the layer with this number.
pub(crate) fn stall_of(layer: u32, machine: &Machine) -> u32 {
    machine.carousel.map_or(layer, |count| (layer - 1) % count + 1)
}

/// A stall of its own for each layer's number, if there are enough. The lowest numbers choose first.
fn without_reloading(plot: &Plot, machine: &Machine) -> Option<BTreeMap<u32, u32>> {
    let mut stalls = BTreeMap::new();
    for layer in BTreeSet::from_iter(plot.layer_numbers()) {
        let mut wanted = [stall_of(layer, machine)].into_iter().chain(1..=machine.carousel?);
        let free = wanted.find(|stall| !stalls.values().any(|taken| taken == stall))?;
        stalls.insert(layer, free);
    }
    Some(stalls)
}

/// One for each layer. It is an error if the machine cannot stop to be reloaded when it has to.
pub(crate) fn stalls(plot: &Plot, machine: &Machine) -> Result<Vec<Stall>> {
    if machine.pen_change.is_empty()
        && let Some(own) = without_reloading(plot, machine)
    {
        return Ok(plot
            .layer_numbers()
            .map(|layer| Stall { number: own[&layer], needs_reloading: false })
            .collect());
    }
    // The number of the layer whose pen each stall holds.
    let mut loaded = BTreeMap::new();
    let mut stalls = Vec::new();
    for layer in plot.layer_numbers() {
        let number = stall_of(layer, machine);
        let other = loaded.get(&number).copied().filter(|&other| other != layer);
        if let Some(other) = other {
            if machine.pen_change.is_empty() {
                return Err(Error::input(format!(
                    "layers {other} and {layer} both need pen {number} of `{}`, which has no \
                     `pen_change` lines to stop for a change of pen; use --split-layers, or fewer pens",
                    machine.name
                )));
            }
            loaded.clear();
        }
        loaded.insert(number, layer);
        stalls.push(Stall { number, needs_reloading: other.is_some() });
    }
    Ok(stalls)
}
