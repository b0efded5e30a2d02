//! The species that come with inkgrove. Each is a grammar file in `species/`.

use super::habit::Habit;
use super::skeleton::{STEPS, Skeleton};
use crate::cache::cached;
use crate::error::{Error, Result};
use crate::grammar::{ParseOptions, SourceTexts, Word, read};
use crate::input::names;
use crate::progress::Progress;
use crate::services::Services;

const SPECIES: &[(&str, &str)] = crate::input::built_in![
    "species", "txt":
    "oak",
    "pine",
    "willow",
    "birch",
    "cherry",
    "poplar",
    "bush",
    "fern",
    "simple-oak",
    "simple-pine",
    "simple-willow",
    "simple-bush",
];

pub(crate) fn names() -> Vec<&'static str> {
    SPECIES.iter().map(|&(name, _)| name).collect()
}

/// The grammars of species by name, as a recipe stores them.
pub(crate) type SpeciesGrammars = std::collections::BTreeMap<String, String>;

/// Looks up the grammar of each of the `requested` species, preferring a copy that is already `stored`.
pub(crate) fn resolve_grammars<'a>(
    requested: impl IntoIterator<Item = &'a str>,
    stored: &SpeciesGrammars,
) -> Result<SpeciesGrammars> {
    let grammar = |name: &str| {
        let text = match stored.get(name) {
            Some(text) => text.as_str(),
            None => names::find("species", name, SPECIES.iter().copied())
                .map_err(|message| Error::option("species", message))?,
        };
        Ok((name.to_owned(), text.to_owned()))
    };
    requested.into_iter().map(grammar).collect()
}

/// Everything that decides one plant's skeleton.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PlantSpec<'a> {
    pub grammar: &'a str,
    pub seed: u64,
    pub iterations: Option<u32>,
    pub tropism: Option<f64>,
    pub thickens_limbs: bool,
}

/// A plant's skeleton, with statistics for the report.
#[derive(Clone)]
pub(crate) struct GrownPlant {
    pub skeleton: Skeleton,
    /// The size of the derived word.
    pub symbols: u64,
    pub segments: u64,
    pub facts: Vec<(&'static str, serde_json::Value)>,
}

impl PlantSpec<'_> {
    pub fn grow(self, services: Services) -> Result<GrownPlant> {
        let slot = services.cache.map(|cache| cache.slot(&self));
        let bytes = |plant: &GrownPlant| size_of_val(&plant.skeleton.nodes[..]);
        cached(slot, bytes, || self.grow_uncached(services.progress))
    }

    /// Whether [`grow`](Self::grow) will find the plant in the cache.
    pub fn is_cached(self, services: Services) -> bool {
        services.cache.is_some_and(|cache| cache.slot(&self).get::<GrownPlant>().is_some())
    }

    fn grow_uncached(self, progress: &dyn Progress) -> Result<GrownPlant> {
        let texts = SourceTexts { grammar: self.grammar.into(), ..SourceTexts::default() };
        let mut habit = Habit::default();
        let mut grammar =
            read(texts, ParseOptions { seed: self.seed, ..ParseOptions::default() }, &mut habit)?;
        grammar.setup.tropism = self.tropism.unwrap_or(grammar.setup.tropism);
        let word = Word::new(grammar, self.iterations, self.seed, STEPS, progress)?;
        if word.size.segments == 0 {
            let message =
                "this species draws nothing yet; try more --iterations, or a line such as `draw: AB`";
            return Err(Error::input(message));
        }
        let mut skeleton = Skeleton::new(&word, habit, progress)?;
        if self.thickens_limbs && !word.grammar.has_widths() {
            skeleton.thicken_limbs();
        }
        let size = &word.size;
        Ok(GrownPlant { skeleton, symbols: size.symbols, segments: size.segments, facts: word.facts() })
    }
}
