//! Merges plots, deciding which layers share a pen, and selects layers from a plot.

use super::layers::{Layer, Plot};
use crate::error::{Error, Result};
use crate::input::names;
use crate::scene::{Color, Pen, label, listed};

/// Two pens are alike if their colours are within this perceptual distance, and their widths within this
/// ratio.
const ALIKE_CONTRAST: f64 = 0.1;
const ALIKE_BREADTH: f64 = 1.35;

/// Which layers become one when plots are merged.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sharing {
    /// Only layers with identical pens.
    Same,
    /// Also layers whose pens look alike, such as two files' fine blacks.
    Alike,
}

/// How different two pens look, or `None` if they may not share a layer. A label with commands is never
/// merged.
fn unlikeness(a: &Pen, b: &Pen) -> Option<f64> {
    let contrast = a.color.contrast(b.color);
    let breadth = a.width_mm.max(b.width_mm) / a.width_mm.min(b.width_mm);
    let commands = |pen: &Pen| pen.is_label && label::has_commands(&pen.name);
    let is_alike = contrast <= ALIKE_CONTRAST && breadth <= ALIKE_BREADTH && !commands(a) && !commands(b);
    is_alike.then(|| contrast / ALIKE_CONTRAST + (breadth - 1.0) / (ALIKE_BREADTH - 1.0))
}

impl Plot {
    /// Adds the layers of `other`. Two layers of one plot never become one, and both plots keep their order where
    /// they can.
    pub(crate) fn merge(&mut self, other: Self, sharing: Sharing) {
        let homes = self.homes_for(&other, sharing);
        let mut added: Vec<Vec<Layer>> = vec![Vec::new(); self.layers.len()];
        let mut homeless = Vec::new();
        for (mut layer, home) in other.layers.into_iter().zip(homes) {
            if let Some(home) = home {
                self.layers[home].strokes.extend(layer.strokes);
                if sharing == Sharing::Alike {
                    added[home].append(&mut homeless);
                }
                continue;
            }
            if sharing == Sharing::Alike && self.has_the_number_of(&layer.pen) {
                layer.pen.name = label::without_number(&layer.pen.name);
            }
            homeless.push(layer);
        }
        let own = std::mem::take(&mut self.layers).into_iter().zip(added);
        self.layers =
            own.flat_map(|(layer, before)| before.into_iter().chain([layer])).chain(homeless).collect();
    }

    /// For each layer of `other`, the layer of `self` that it joins. Matching is greedy, best first.
    fn homes_for(&self, other: &Self, sharing: Sharing) -> Vec<Option<usize>> {
        struct Match {
            cost: f64,
            guest: usize,
            home: usize,
        }
        let mut matches = Vec::new();
        for (guest, Layer { pen, .. }) in other.layers.iter().enumerate() {
            for (home, own) in self.layers.iter().enumerate() {
                let cost = match sharing {
                    _ if own.pen == *pen => Some(f64::NEG_INFINITY),
                    Sharing::Alike => unlikeness(&own.pen, pen),
                    Sharing::Same => None,
                };
                matches.extend(cost.map(|cost| Match { cost, guest, home }));
            }
        }
        matches.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let mut homes = vec![None; other.layers.len()];
        let mut is_taken = vec![false; self.layers.len()];
        for Match { guest, home, .. } in matches {
            if homes[guest].is_none() && !std::mem::replace(&mut is_taken[home], true) {
                homes[guest] = Some(home);
            }
        }
        homes
    }

    fn has_the_number_of(&self, pen: &Pen) -> bool {
        pen.own_number()
            .is_some_and(|number| self.layers.iter().any(|own| own.pen.own_number() == Some(number)))
    }

    /// Only the named layers, in that order, with the numbers that they have in the whole plot.
    pub(crate) fn only<'a>(self, wanted: impl Iterator<Item = &'a str>) -> Result<Self> {
        let whole = self.numbered();
        let mut chosen: Vec<usize> = Vec::new();
        for name in wanted {
            let found = whole.layers_called(name.trim());
            if found.is_empty() {
                return Err(whole.lacks(name.trim()));
            }
            let fresh: Vec<usize> = found.into_iter().filter(|layer| !chosen.contains(layer)).collect();
            chosen.extend(fresh);
        }
        Ok(Self {
            page: whole.page,
            layers: chosen.into_iter().map(|layer| whole.layers[layer].clone()).collect(),
        })
    }

    /// Keeps the layers whose pens `other` also has, with the labels and the order that they have there.
    pub(crate) fn with_the_layers_of(mut self, other: &Self) -> Self {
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

    /// The layers that match `name`: by number, or else by label with or without its number, or else by
    /// colour.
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

    fn lacks(&self, name: &str) -> Error {
        const MOST_LISTED: usize = 24;
        let pens = self.layers.iter().map(|layer| &layer.pen);
        let known = if self.layers.is_empty() { "none".into() } else { listed(pens, MOST_LISTED) };
        Error::option("only_layers", format!("there is no layer `{name}`; the plot has {known}"))
    }
}
