//! A wood of mixed species along a stream, with the far trees lost in haze.

mod planting;

use rayon::prelude::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::lsystem::plant::{Dress, Season, Skeleton};
use super::tree::landscape::{Grove, Scenery};
use super::tree::species::{self, Herbarium, Seedling};
use super::{Animation, Generator, Piece, Setting};
use crate::error::Result;
use crate::limits::Limit;
use crate::progress::Progress;
use crate::random::{identity, unit};

const STEPS: Limit = Limit::new(4_000_000, "steps in a forest");
const SYMBOLS: Limit = Limit::new(40_000_000, "symbols in a forest");
const LEAVES: Limit = Limit::new(4_000_000, "leaves in a forest");
const UNDERGROWTH: [&str; 8] = ["fern", "bush", "fern", "fern", "bush", "fern", "fern", "fern"];

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Forest {
    /// How many trees
    #[schemars(range(min = 1, max = 200), extend("x-slider" = [1, 40]))]
    trees: u32,
    /// A species in the mix; name one twice for more of it
    #[schemars(length(min = 1), extend("examples" = species::names()))]
    species: Vec<String>,
    /// spring, summer, autumn, winter, or a time of year from 0 to 1
    season: Season,
    /// The share of their leaves that the trees have, from 0 to 1 [default: the season's]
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
    /// How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps [default: each species']
    #[schemars(range(min = -1, max = 1), extend("x-slider" = [-0.1, 0.2]))]
    tropism: Option<f64>,
    /// What is drawn round the trees
    scenery: Scenery,
    /// The grammars of the species
    #[schemars(extend("x-hidden" = true))]
    herbarium: Herbarium,
}

impl Default for Forest {
    fn default() -> Self {
        Self {
            trees: 12,
            species: ["birch", "pine", "oak", "pine", "cherry", "birch", "pine", "willow", "poplar"]
                .map(String::from)
                .into(),
            season: Season(0.47),
            leaves: None,
            flowers: None,
            fruit: None,
            wind: None,
            tropism: None,
            scenery: Scenery::default(),
            herbarium: Herbarium::new(),
        }
    }
}

impl Forest {
    /// The species of each tree from the nearest back, then those of the undergrowth.
    fn plants(&self, seed: u64) -> Vec<&str> {
        let mix: Vec<&str> = self.species.iter().flat_map(|names| names.split(',')).map(str::trim).collect();
        let first = (unit(seed, 0) * mix.len() as f64) as usize;
        let undergrowth = UNDERGROWTH.into_iter().filter(|_| self.scenery == Scenery::Landscape);
        mix.iter().copied().cycle().skip(first).take(self.trees as usize).chain(undergrowth).collect()
    }
}

impl Generator for Forest {
    const NAME: &str = "forest";
    const ABOUT: &str = "A wood of mixed trees in a landscape";
    const EXAMPLE: &str = "inkgrove forest --trees 16 --season spring --landscape -o forest.png";
    const STYLE: &str = "natural";
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Wind, Animation::Growth, Animation::Seasons];

    fn write_out(&mut self, seed: u64) -> Result<()> {
        // A misspelt species is an error even when too few trees are planted to reach it.
        species::gather(
            self.species.iter().flat_map(|names| names.split(',')).map(str::trim),
            &self.herbarium,
        )?;
        self.herbarium = species::gather(self.plants(seed), &self.herbarium)?;
        Ok(())
    }

    fn grow(&self, setting: &Setting, progress: &dyn Progress) -> Result<Box<dyn Piece>> {
        let plants = self.plants(setting.seed);
        let (mut skeletons, mut symbols, mut segments) = (Vec::<Skeleton>::new(), 0, 0);
        progress.begin("growing", plants.len() as u64);
        for batch in plants.chunks(8) {
            let grow = |(i, name): (usize, &&str)| {
                let (grammar, seed) = (
                    self.herbarium.get(*name).map_or("", String::as_str),
                    identity(setting.seed, (skeletons.len() + i) as u64 + 100),
                );
                Seedling { grammar, seed, iterations: None, tropism: self.tropism }.grow(progress)
            };
            for grown in batch.par_iter().enumerate().map(grow).collect::<Vec<_>>() {
                let (word, skeleton) = grown?;
                (symbols, segments) = (symbols + word.size.symbols, segments + word.size.segments);
                skeletons.push(skeleton);
            }
            SYMBOLS.check(symbols, "plant fewer --trees")?;
            STEPS.check(
                skeletons.iter().map(|skeleton| skeleton.nodes.len() as u64).sum(),
                "plant fewer --trees",
            )?;
            LEAVES.check(
                skeletons.iter().map(|skeleton| skeleton.habit.leaf_count.unwrap_or(5000.0) as u64).sum(),
                "plant fewer --trees",
            )?;
            progress.advance(batch.len() as u64)?;
        }
        let (setting, scenery, trees) = (*setting, self.scenery, self.trees as usize);
        Ok(Box::new(Grove {
            skeletons,
            lay_out: Box::new(move |skeletons, _| planting::lay_out(skeletons, trees, setting, scenery)),
            dress: Dress {
                season: Some(self.season),
                leaves: self.leaves,
                flowers: self.flowers,
                fruit: self.fruit,
            },
            wind: self.wind,
            setting,
            facts: vec![
                ("trees", self.trees.into()),
                ("symbols", symbols.into()),
                ("segments", segments.into()),
            ],
        }))
    }
}
