//! The `tree` generator: one tree of a species, in a landscape.

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::grove_piece::GrovePiece;
use super::{Conditions, Generator, Piece};
use crate::animation::Animation;
use crate::botany::joints::{self, BoundsMode};
use crate::botany::species::{self, GrownPlant, PlantSpec, SpeciesGrammars};
use crate::botany::{Appearance, Moment, Skeleton};
use crate::error::{Error, Result};
use crate::geometry::{Point, Rect};
use crate::grammar::MAX_ITERATIONS;
use crate::random::unit;
use crate::scenery::{Landscape, PlantPosition, Planting, Scenery, streams};
use crate::services::Services;

/// In a landscape, the tree is moved down from the centre by this fraction of the spare height.
const EXTRA_SKY: f64 = 0.4;
/// The horizon's height above the root, as a fraction of the tree's size.
const HORIZON: f64 = 0.1;
const GRASSES_IN_A_SIDE: f64 = 36.0;

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Tree {
    /// The kind of tree [default: oak]
    #[schemars(extend("examples" = species::names()))]
    species: Option<String>,
    /// A species of your own, as a grammar file
    #[schemars(extend("x-file" = true))]
    grammar: Option<String>,
    #[serde(flatten)]
    appearance: Appearance,
    /// How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps [default: the species']
    #[schemars(range(min = -1, max = 1), extend("x-slider" = [-0.1, 0.2]))]
    tropism: Option<f64>,
    /// How many generations it grows for [default: until it is full grown]
    #[schemars(range(min = 0, max = MAX_ITERATIONS), extend("x-slider" = [1, 40]))]
    iterations: Option<u32>,
    /// What is drawn round it
    scenery: Scenery,
    /// The grammar of the species
    #[schemars(extend("x-hidden" = true))]
    herbarium: SpeciesGrammars,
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
    const FEATURED: &[&str] = &["species", "season", "scenery"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Wind, Animation::Growth, Animation::Seasons];

    fn embed_data(&mut self, _seed: u64) -> Result<()> {
        if self.grammar.is_some() && self.species.is_some() {
            let message = "a grammar is a species of its own, so give --species or --grammar, not both";
            return Err(Error::option("species", message));
        }
        self.herbarium =
            species::resolve_grammars(self.grammar.is_none().then(|| self.species()), &self.herbarium)?;
        Ok(())
    }

    fn grow(&self, conditions: &Conditions, services: Services) -> Result<Box<dyn Piece>> {
        let grammar = self.grammar.as_ref().or(self.herbarium.get(self.species())).map_or("", String::as_str);
        let spec = PlantSpec {
            grammar,
            seed: conditions.seed,
            iterations: self.iterations,
            tropism: self.tropism,
            thickens_limbs: conditions.art.thickens_limbs,
        };
        let GrownPlant { skeleton, facts, .. } = spec.grow(services)?;
        let conditions = *conditions;
        let Self { scenery, appearance, .. } = *self;
        let place_plants = Box::new(move |skeletons: &[Skeleton], moments: &[Moment]| {
            plant(&skeletons[0], moments, conditions, scenery)
        });
        Ok(Box::new(GrovePiece { skeletons: vec![skeleton], place_plants, appearance, conditions, facts }))
    }
}

/// A narrow tree's sideways offset as a fraction of the spare width, capped at a fraction of the full width.
const OFF_CENTRE: f64 = 0.26;
const MAX_OFF_CENTRE: f64 = 0.15;

/// The margins round a tree, as fractions of the picture's width and height.
#[derive(Default)]
struct TreeMargins {
    side: f64,
    above: f64,
    below: f64,
}

/// Fits the tree as large as possible, with ground in front of it and more space above than below.
fn plant(skeleton: &Skeleton, moments: &[Moment], conditions: Conditions, scenery: Scenery) -> Planting {
    let Conditions { area, seed, art, .. } = conditions;
    let TreeMargins { side, above, below } = match scenery {
        Scenery::Landscape => TreeMargins { side: 0.012, above: 0.035, below: 0.105 },
        Scenery::Ground => TreeMargins { below: 0.08, ..TreeMargins::default() },
        Scenery::None => TreeMargins::default(),
    };
    let usable = Rect::new(
        area.min.x + area.width() * side,
        area.min.y + area.height() * above,
        area.width() * (1.0 - 2.0 * side),
        area.height() * (1.0 - above - below),
    );
    let bounds = joints::bounds(skeleton, moments, BoundsMode::Foliage);
    let mut placement = bounds.fit_into(usable);
    if scenery == Scenery::Landscape {
        placement.shift.y += (usable.height() - bounds.height() * placement.scale) * EXTRA_SKY;
        if art.offsets_narrow_trees {
            let side = if unit(seed, streams::piece::SIDE) < 0.5 { -1.0 } else { 1.0 };
            let spare_mm = usable.width() - bounds.width() * placement.scale;
            placement.shift.x += side * (spare_mm * OFF_CENTRE).min(area.width() * MAX_OFF_CENTRE);
        }
    }
    let root = placement.apply(Point::default());
    let horizon_mm = root.y - (placement.scale * HORIZON).min(root.y - area.min.y);
    let grass_mm = area.width().min(area.height()) / GRASSES_IN_A_SIDE;
    let art = art.scenery;
    let landscape =
        Landscape { art, area, seed, scenery, horizon_mm, grass_mm, wooded: false, coarsening: 1.0 };
    Planting { landscape, places: vec![PlantPosition { placement, haze: 0.0 }] }
}
