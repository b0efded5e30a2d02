//! Assigns layers to the stalls of an HPGL plotter's pen carousel. A layer uses the stall of its number,
//! wrapping past the last. If that is taken and the plotter cannot stop for a reload, it uses any free stall.

use std::collections::{BTreeMap, BTreeSet};

use super::Machine;
use crate::error::{Error, Result};
use crate::plot::Plot;

#[derive(Clone, Copy)]
pub(crate) struct Stall {
    /// Counted from 1.
    pub number: u32,
    /// Whether the stall holds an earlier layer's pen, so that the carousel must be reloaded.
    pub needs_reloading: bool,
}

/// The preferred stall for a layer number.
pub(crate) fn stall_of(layer: u32, machine: &Machine) -> u32 {
    machine.carousel.map_or(layer, |count| (layer - 1) % count + 1)
}

/// Maps each layer number to a distinct stall, if there are enough. The lowest numbers choose first.
fn distinct_stalls(plot: &Plot, machine: &Machine) -> Option<BTreeMap<u32, u32>> {
    let mut stalls = BTreeMap::new();
    for layer in BTreeSet::from_iter(plot.layer_numbers()) {
        let mut candidates = [stall_of(layer, machine)].into_iter().chain(1..=machine.carousel?);
        let free = candidates.find(|stall| !stalls.values().any(|taken| taken == stall))?;
        stalls.insert(layer, free);
    }
    Some(stalls)
}

/// The stall of each layer. Fails if a reload is needed and the machine cannot stop for one.
pub(crate) fn stalls(plot: &Plot, machine: &Machine) -> Result<Vec<Stall>> {
    if machine.pen_change.is_empty()
        && let Some(own) = distinct_stalls(plot, machine)
    {
        let stall = |layer: u32| Stall { number: own[&layer], needs_reloading: false };
        return Ok(plot.layer_numbers().map(stall).collect());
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
