//! The `forest` generator: mixed species along a river, with the far trees fading into haze.

mod planting;

use rayon::prelude::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::grove_piece::GrovePiece;
use super::{Conditions, Generator, Piece};
use crate::animation::Animation;
use crate::botany::species::{self, PlantSpec, SpeciesGrammars};
use crate::botany::{Appearance, MAX_DEFAULT_LEAVES, Moment, Season, Skeleton};
use crate::error::Result;
use crate::limits::Limit;
use crate::random::{identity, unit};
use crate::scenery::{Scenery, streams};
use crate::services::Services;

const STEPS: Limit = Limit::new(4_000_000, "steps in a forest");
const SYMBOLS: Limit = Limit::new(40_000_000, "symbols in a forest");
const LEAVES: Limit = Limit::new(4_000_000, "leaves in a forest");
const UNDERGROWTH: [&str; 8] = ["fern", "bush", "fern", "fern", "bush", "fern", "fern", "fern"];
/// Early autumn, when the first leaves have turned.
const DEFAULT_SEASON: Season = Season(0.47);
/// Plants are grown in batches of this size, and the limits are checked between batches.
const BATCH: usize = 8;

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Forest {
    /// How many trees
    #[schemars(range(min = 1, max = 200), extend("x-slider" = [1, 40]))]
    trees: u32,
    /// A species in the mix; name one twice for more of it
    #[schemars(length(min = 1), extend("examples" = species::names()))]
    species: Vec<String>,
    #[serde(flatten)]
    appearance: Appearance,
    /// How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps [default: each species']
    #[schemars(range(min = -1, max = 1), extend("x-slider" = [-0.1, 0.2]))]
    tropism: Option<f64>,
    /// What is drawn round the trees
    scenery: Scenery,
    /// The grammars of the species
    #[schemars(extend("x-hidden" = true))]
    herbarium: SpeciesGrammars,
}

impl Default for Forest {
    fn default() -> Self {
        Self {
            trees: 12,
            species: ["birch", "pine", "oak", "pine", "cherry", "birch", "pine", "willow", "poplar"]
                .map(String::from)
                .into(),
            appearance: Appearance::default(),
            tropism: None,
            scenery: Scenery::default(),
            herbarium: SpeciesGrammars::new(),
        }
    }
}

impl Forest {
    fn mix(&self) -> Vec<&str> {
        self.species.iter().flat_map(|names| names.split(',')).map(str::trim).collect()
    }

    /// The species of each tree from front to back, followed by the species of the undergrowth.
    fn plants(&self, seed: u64) -> Vec<&str> {
        let mix = self.mix();
        let first = (unit(seed, streams::piece::FIRST_SPECIES) * mix.len() as f64) as usize;
        let mut plants: Vec<&str> = mix.into_iter().cycle().skip(first).take(self.trees as usize).collect();
        if self.scenery == Scenery::Landscape {
            plants.extend(UNDERGROWTH);
        }
        plants
    }
}

impl Generator for Forest {
    const NAME: &str = "forest";
    const ABOUT: &str = "A wood of mixed trees in a landscape";
    const EXAMPLE: &str = "inkgrove forest --trees 16 --season spring --landscape -o forest.png";
    const STYLE: &str = "natural";
    const FEATURED: &[&str] = &["trees", "season", "scenery"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Wind, Animation::Growth, Animation::Seasons];

    fn embed_data(&mut self, seed: u64) -> Result<()> {
        // A misspelt species is an error even when too few trees are planted to reach it.
        species::resolve_grammars(self.mix(), &self.herbarium)?;
        self.herbarium = species::resolve_grammars(self.plants(seed), &self.herbarium)?;
        self.appearance.season.get_or_insert(DEFAULT_SEASON);
        Ok(())
    }

    fn grow(&self, conditions: &Conditions, services: Services) -> Result<Box<dyn Piece>> {
        let conditions = *conditions;
        let spec = |(index, name): (u64, &str)| PlantSpec {
            grammar: self.herbarium.get(name).map_or("", String::as_str),
            seed: identity(conditions.seed, streams::piece::PLANTS + index),
            iterations: None,
            tropism: self.tropism,
            thickens_limbs: conditions.art.thickens_limbs,
        };
        let specs: Vec<PlantSpec> = (0..).zip(self.plants(conditions.seed)).map(spec).collect();
        let Self { trees, scenery, appearance, .. } = *self;
        let place_plants = Box::new(move |skeletons: &[Skeleton], _: &[Moment]| {
            planting::plant(skeletons, trees as usize, conditions, scenery)
        });
        let mut piece =
            GrovePiece { skeletons: Vec::new(), place_plants, appearance, conditions, facts: Vec::new() };
        let mut symbols = 0;
        let mut segments = 0;
        services.progress.begin("growing", specs.len() as u64);
        for (index, batch) in specs.chunks(BATCH).enumerate() {
            // The nearest trees grow first, in places that the rest cannot change, so they make a preview.
            if index > 0 && !batch[0].is_cached(services) {
                piece.preview(services)?;
            }
            for grown in batch.par_iter().map(|spec| spec.grow(services)).collect::<Vec<_>>() {
                let plant = grown?;
                symbols += plant.symbols;
                segments += plant.segments;
                piece.skeletons.push(plant.skeleton);
            }
            check_size(&piece.skeletons, symbols)?;
            services.progress.advance(batch.len() as u64)?;
        }
        piece.facts =
            vec![("trees", trees.into()), ("symbols", symbols.into()), ("segments", segments.into())];
        Ok(Box::new(piece))
    }
}

fn check_size(skeletons: &[Skeleton], symbols: u64) -> Result<()> {
    let steps = skeletons.iter().map(|skeleton| skeleton.nodes.len() as u64);
    let leaves =
        skeletons.iter().map(|skeleton| skeleton.habit.leaf_count.unwrap_or(MAX_DEFAULT_LEAVES) as u64);
    SYMBOLS.check(symbols, "plant fewer --trees")?;
    STEPS.check(steps.sum(), "plant fewer --trees")?;
    LEAVES.check(leaves.sum(), "plant fewer --trees")
}
