//! Merges plots, deciding which layers share a pen, and selects layers from a plot.

use super::{Layer, Plot};
use crate::error::{Error, Result};
use crate::input::names;
use crate::scene::{Color, Pen, label, listed};

/// Pens are alike if their colours are within this perceptual distance, and their widths within this ratio.
const ALIKE_CONTRAST: f64 = 0.1;
const ALIKE_WIDTH_RATIO: f64 = 1.35;

/// Which layers become one when plots are merged.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LayerSharing {
    /// Only layers with identical pens.
    Same,
    /// Also layers whose pens look alike, such as two files' fine blacks.
    Alike,
}

/// How different two pens look, or `None` if they are not alike or either label has commands.
fn pen_distance(a: &Pen, b: &Pen) -> Option<f64> {
    let contrast = a.color.contrast(b.color);
    let width_ratio = a.width_mm.max(b.width_mm) / a.width_mm.min(b.width_mm);
    let commands = |pen: &Pen| pen.is_label && label::has_commands(&pen.name);
    let is_alike =
        contrast <= ALIKE_CONTRAST && width_ratio <= ALIKE_WIDTH_RATIO && !commands(a) && !commands(b);
    is_alike.then(|| contrast / ALIKE_CONTRAST + (width_ratio - 1.0) / (ALIKE_WIDTH_RATIO - 1.0))
}

impl Plot {
    /// Adds the layers of `other`. Two layers of one plot never become one, and both plots keep their order where
    /// they can.
    pub(crate) fn merge(&mut self, other: Self, sharing: LayerSharing) {
        let targets = self.match_layers(&other, sharing);
        let mut added: Vec<Vec<Layer>> = vec![Vec::new(); self.layers.len()];
        let mut unmatched = Vec::new();
        for (mut layer, target) in other.layers.into_iter().zip(targets) {
            if let Some(target) = target {
                self.layers[target].strokes.extend(layer.strokes);
                if sharing == LayerSharing::Alike {
                    added[target].append(&mut unmatched);
                }
                continue;
            }
            if sharing == LayerSharing::Alike && self.has_the_number_of(&layer.pen) {
                layer.pen.name = label::without_number(&layer.pen.name);
            }
            unmatched.push(layer);
        }
        let own = std::mem::take(&mut self.layers).into_iter().zip(added);
        self.layers =
            own.flat_map(|(layer, before)| before.into_iter().chain([layer])).chain(unmatched).collect();
    }

    /// For each layer of `other`, the layer of `self` that it joins. Matching is greedy, best first.
    fn match_layers(&self, other: &Self, sharing: LayerSharing) -> Vec<Option<usize>> {
        let mut matches: Vec<(f64, usize, usize)> = Vec::new();
        for (source, Layer { pen, .. }) in other.layers.iter().enumerate() {
            for (target, own) in self.layers.iter().enumerate() {
                let cost = match sharing {
                    _ if own.pen == *pen => Some(f64::NEG_INFINITY),
                    LayerSharing::Alike => pen_distance(&own.pen, pen),
                    LayerSharing::Same => None,
                };
                matches.extend(cost.map(|cost| (cost, source, target)));
            }
        }
        matches.sort_by(|(a, ..), (b, ..)| a.total_cmp(b));
        let mut targets = vec![None; other.layers.len()];
        let mut is_taken = vec![false; self.layers.len()];
        for (_, source, target) in matches {
            if targets[source].is_none() && !std::mem::replace(&mut is_taken[target], true) {
                targets[source] = Some(target);
            }
        }
        targets
    }

    fn has_the_number_of(&self, pen: &Pen) -> bool {
        pen.own_number()
            .is_some_and(|number| self.layers.iter().any(|own| own.pen.own_number() == Some(number)))
    }

    /// Only the named layers, in that order, with the numbers that they have in the whole plot.
    pub(crate) fn only<'a>(self, requested: impl Iterator<Item = &'a str>) -> Result<Self> {
        let whole = self.numbered();
        let mut chosen: Vec<usize> = Vec::new();
        for name in requested {
            let found = whole.layers_called(name.trim());
            if found.is_empty() {
                return Err(whole.no_such_layer(name.trim()));
            }
            let fresh: Vec<usize> = found.into_iter().filter(|layer| !chosen.contains(layer)).collect();
            chosen.extend(fresh);
        }
        let layers = chosen.into_iter().map(|layer| whole.layers[layer].clone()).collect();
        Ok(Self { page: whole.page, layers })
    }

    /// Keeps the layers whose pens `other` also has, with the labels and the order that they have there.
    pub(crate) fn with_layers_of(mut self, other: &Self) -> Self {
        let own = |Layer { pen, .. }: &Layer| {
            let is_its_pen = |own: &Pen| {
                own.color == pen.color
                    && own.width_mm == pen.width_mm
                    && label::words(&own.name) == label::words(&pen.name)
            };
            let index = self.layers.iter().position(|own| is_its_pen(&own.pen))?;
            Some(Layer { pen: pen.clone(), ..self.layers.remove(index) })
        };
        let layers = other.layers.iter().filter_map(own).collect();
        Self { layers, ..self }
    }

    /// The layers that match `name`: by number, else by label with or without its number, else by colour.
    fn layers_called(&self, name: &str) -> Vec<usize> {
        let tests: [&dyn Fn(&Pen) -> bool; 3] = [
            &|pen| pen.own_number().is_some_and(|number| name.parse() == Ok(number)),
            &|pen| names::same(&pen.name, name) || names::same(label::words(&pen.name), name),
            &|pen| {
                name.parse::<u32>().is_err() && name.parse::<Color>().is_ok_and(|color| color == pen.color)
            },
        ];
        let found = |test: &dyn Fn(&Pen) -> bool| -> Vec<usize> {
            (0..self.layers.len()).filter(|&layer| test(&self.layers[layer].pen)).collect()
        };
        tests.into_iter().map(found).find(|layers| !layers.is_empty()).unwrap_or_default()
    }

    fn no_such_layer(&self, name: &str) -> Error {
        const MAX_LISTED: usize = 24;
        let pens = self.layers.iter().map(|layer| &layer.pen);
        let known = if self.layers.is_empty() { "none".into() } else { listed(pens, MAX_LISTED) };
        Error::option("only_layers", format!("there is no layer `{name}`; the plot has {known}"))
    }
}
