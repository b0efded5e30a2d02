//! One tree of a species, standing in a landscape.

mod brush;
mod grass;
mod ground;
mod hills;
pub(super) mod landscape;
mod sky;
pub(super) mod species;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::landscape::{Grove, Landscape, Layout, Scenery};
use self::species::{Herbarium, Seedling};
use super::lsystem::MOST_ITERATIONS;
use super::lsystem::plant::{Dress, Moment, Season, Skeleton};
use super::{Animation, Generator, Piece, Setting};
use crate::error::{Error, Result};
use crate::geometry::{Point, Rect};
use crate::progress::Progress;

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Tree {
    /// The kind of tree [default: oak]
    #[schemars(extend("examples" = species::names()))]
    species: Option<String>,
    /// A species of your own, as a grammar file
    #[schemars(extend("x-file" = true))]
    grammar: Option<String>,
    /// spring, summer, autumn, winter, or a time of year from 0 to 1 [default: the species' best]
    season: Option<Season>,
    /// The share of its leaves that it has, from 0 to 1 [default: the season's]
    #[schemars(range(min = 0, max = 1))]
    leaves: Option<f64>,
    /// The share of flowers, from 0 to 1; 0.15 is light bloom [default: the season's]
    #[schemars(range(min = 0, max = 1))]
    flowers: Option<f64>,
    /// The share of fruit, from 0 to 1 [default: the species' and the season's]
    #[schemars(range(min = 0, max = 1))]
    fruit: Option<f64>,
    /// The strength of the wind, from 0 to 1 [default: 0, or 0.35 when it is animated]
    #[schemars(range(min = 0, max = 1))]
    wind: Option<f64>,
    /// How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps [default: the species']
    #[schemars(range(min = -1, max = 1), extend("x-slider" = [-0.1, 0.2]))]
    tropism: Option<f64>,
    /// How many generations it grows for [default: until it is full grown]
    #[schemars(range(min = 0, max = MOST_ITERATIONS), extend("x-slider" = [1, 40]))]
    iterations: Option<u32>,
    /// What is drawn round it
    scenery: Scenery,
    /// The grammar of the species
    #[schemars(extend("x-hidden" = true))]
    herbarium: Herbarium,
}

impl Tree {
    fn species(&self) -> &str {
        self.species.as_deref().unwrap_or("oak")
    }
}

impl Generator for Tree {
    const NAME: &str = "tree";
    const ABOUT: &str = "A tree in any season, still or moving";
    const EXAMPLE: &str = "inkgrove tree --species willow --season autumn -o willow.png";
    const STYLE: &str = "natural";
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Wind, Animation::Growth, Animation::Seasons];

    fn write_out(&mut self, _seed: u64) -> Result<()> {
        if self.grammar.is_some() && self.species.is_some() {
            return Err(Error::option(
                "species",
                "a grammar is a species of its own, so give --species or --grammar, not both",
            ));
        }
        self.herbarium = species::gather(self.grammar.is_none().then(|| self.species()), &self.herbarium)?;
        Ok(())
    }

    fn grow(&self, setting: &Setting, progress: &dyn Progress) -> Result<Box<dyn Piece>> {
        let grammar = self.grammar.as_ref().or(self.herbarium.get(self.species())).map_or("", String::as_str);
        let seedling =
            Seedling { grammar, seed: setting.seed, iterations: self.iterations, tropism: self.tropism };
        let (word, skeleton) = seedling.grow(progress)?;
        let dress =
            Dress { season: self.season, leaves: self.leaves, flowers: self.flowers, fruit: self.fruit };
        let (setting, scenery) = (*setting, self.scenery);
        let lay_out = Box::new(move |skeletons: &[Skeleton], moments: &[Moment]| {
            lay_out(&skeletons[0], moments, setting, scenery)
        });
        Ok(Box::new(Grove {
            skeletons: vec![skeleton],
            lay_out,
            dress,
            wind: self.wind,
            setting,
            facts: word.facts(),
        }))
    }
}

/// The tree as large as it can be, with ground before it and more room above than below.
fn lay_out(skeleton: &Skeleton, moments: &[Moment], setting: Setting, scenery: Scenery) -> Layout {
    let (frame, bounds) = (setting.frame, skeleton.bounds(moments, skeleton.leaf_reach(), true));
    let (side, above, below) = match scenery {
        Scenery::Landscape => (0.012, 0.035, 0.105),
        Scenery::Ground => (0.0, 0.0, 0.08),
        Scenery::None => (0.0, 0.0, 0.0),
    };
    let (width, height) = (frame.width(), frame.height());
    let room = Rect::new(
        frame.min.x + width * side,
        frame.min.y + height * above,
        width * (1.0 - 2.0 * side),
        height * (1.0 - above - below),
    );
    let mut placement = bounds.fit_into(room);
    if scenery == Scenery::Landscape {
        placement.shift.y += (room.height() - bounds.height() * placement.scale) * 0.4;
    }
    let root = placement.apply(Point::default());
    let horizon_mm = root.y - (placement.scale * 0.1).min(root.y - frame.min.y);
    let landscape = Landscape {
        frame,
        seed: setting.seed,
        scenery,
        horizon_mm,
        grass_mm: width.min(height) / 36.0,
        wooded: false,
    };
    Layout { landscape, places: vec![(placement, 0.0)] }
}
