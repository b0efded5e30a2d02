//! The `lsystem` generator: any Lindenmayer grammar, drawn as lines or as a plant with foliage.

mod figure;
mod ground;
mod invent;
mod plate;
#[cfg(test)]
mod plate_tests;
#[cfg(test)]
mod reading_tests;
mod stems;
#[cfg(test)]
mod tests;
mod trace;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::figure::Figure;
use super::{Conditions, Generator, OutputNeeds, Piece, UnusedOptions};
use crate::animation::Animation;
use crate::botany::{Appearance, Habit, STEPS};
use crate::error::{Error, Result};
use crate::grammar::{Action, Grammar, MAX_ITERATIONS, ParseOptions, SourceTexts, WORD_SYMBOLS, Word, read};
use crate::progress::NoProgress;
use crate::services::Services;

/// The grammar that is drawn when none is given.
const DEFAULT_GRAMMAR: &str = include_str!("usual.txt");

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct LSystem {
    /// The word to start from [default: the grammar's, or the first rule's symbol]
    axiom: Option<String>,
    /// A rule, such as 'F -> F[+F]F'. It replaces the grammar's rules for its symbol
    rule: Vec<String>,
    /// The angle of a turn, in degrees [default: the grammar's, or 25 with brackets and 90 without]
    #[schemars(range(min = -3600, max = 3600), extend("x-slider" = [0, 180]))]
    angle: Option<f64>,
    /// How many times the rules are applied; 0 is the axiom [default: the grammar's, or enough for a good picture]
    #[schemars(range(min = 0, max = MAX_ITERATIONS), extend("x-slider" = [0, 12]))]
    iterations: Option<u32>,
    /// A grammar file, or a Fractint .l file
    #[schemars(extend("x-file" = true))]
    grammar: Option<String>,
    /// The entry to draw from a Fractint file; leave it out to list them
    entry: Option<String>,
    /// Symbols that draw a step, beside F and G
    draw: Option<String>,
    /// Make + turn right
    mirror: bool,
    /// The way that the turtle starts, in degrees anticlockwise from the right [default: 90, or 0 for Fractint]
    #[schemars(range(min = -360, max = 360))]
    heading: Option<f64>,
    /// Invent the grammar of a plant from the seed, and print it
    random_rules: bool,
    /// Turn a 3D figure about its upright, in degrees
    #[schemars(range(min = -360, max = 360))]
    view: Option<f64>,
    /// Look down on a 3D figure from this many degrees above the level
    #[schemars(range(min = -90, max = 90))]
    tilt: Option<f64>,
    /// Narrow a picture's lines from the root to the tips [default: for whatever branches like a plant]
    taper: Option<bool>,
    /// How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps
    #[schemars(range(min = -1, max = 1), extend("x-slider" = [-0.1, 0.2]))]
    tropism: Option<f64>,
    #[serde(flatten)]
    appearance: Appearance,
    /// The grammar that inkgrove supplied, where the options give none
    #[schemars(extend("x-hidden" = true))]
    supplied: Option<SuppliedGrammar>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct SuppliedGrammar {
    /// The seed that it was invented from, if it was.
    seed: Option<u64>,
    grammar: String,
}

impl LSystem {
    fn grammar(&self, seed: u64, habit: &mut Habit) -> Result<Grammar> {
        let text = self.supplied.as_ref().map(|supplied| &supplied.grammar).or(self.grammar.as_ref());
        let texts = SourceTexts {
            grammar: text.cloned().unwrap_or_default(),
            axiom: self.axiom.clone().unwrap_or_default(),
            rules: self.rule.join("\n"),
        };
        let draw = self.draw.as_deref().unwrap_or("");
        let mut grammar =
            read(texts, ParseOptions { entry: self.entry.as_deref(), draw, angle: self.angle, seed }, habit)?;
        let setup = &mut grammar.setup;
        setup.mirror = self.mirror;
        setup.heading = self.heading.unwrap_or(setup.heading);
        setup.view = self.view.unwrap_or(setup.view);
        setup.tilt = self.tilt.unwrap_or(setup.tilt);
        setup.tropism = self.tropism.unwrap_or(setup.tropism);
        Ok(grammar)
    }
}

impl Generator for LSystem {
    const NAME: &str = "lsystem";
    const ABOUT: &str = "Fractal curves and plants from rewriting rules";
    const EXAMPLE: &str = "inkgrove lsystem --axiom X --rule 'X -> F[+X]F[-X]+X' --rule 'F -> FF' --angle 20 --iterations 7 -o plant.svg";
    const STYLE: &str = "natural";
    const FEATURED: &[&str] = &["angle", "iterations", "grammar"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Growth, Animation::Wind, Animation::Seasons];
    const SAVES: &[(&str, &str)] = &[("word", "Write the derived word as text")];

    fn embed_data(&mut self, seed: u64) -> Result<()> {
        let is_given = self.grammar.is_some() || self.axiom.is_some() || !self.rule.is_empty();
        if self.random_rules && self.grammar.is_some() {
            let message = "this invents a grammar, so leave out --grammar and --preset";
            return Err(Error::option("random_rules", message));
        }
        let seed = self.random_rules.then_some(seed);
        let fresh = || SuppliedGrammar {
            seed,
            grammar: seed.map_or_else(|| DEFAULT_GRAMMAR.into(), invent::grammar),
        };
        let stored = self.supplied.take().filter(|supplied| supplied.seed == seed);
        self.supplied = (self.random_rules || !is_given).then(|| stored.unwrap_or_else(fresh));
        Ok(())
    }

    fn find_unused(&self, needs: &OutputNeeds, unused: &mut UnusedOptions) {
        let Ok(grammar) = self.grammar(needs.seed, &mut Habit::default()) else { return };
        if self.random_rules {
            unused.mark_used("seed");
        }
        let drawn = self.draw.as_deref().unwrap_or("").to_uppercase();
        let has_sides =
            grammar.uses(|action| matches!(action, Action::Turn(_) | Action::Roll(_) | Action::Steer(_)));
        let names_a_symbol = grammar.symbols.iter().any(|symbol| drawn.contains(&symbol.name.to_uppercase()));
        // Leaves, cells and the wind each vary by the seed.
        let is_plain = self.appearance.is_bare()
            && self.appearance.wind.is_none_or(|wind| wind == 0.0)
            && !grammar.uses(|action| action == Action::OpenCell)
            && needs.animations.iter().all(|kind| *kind == Animation::Growth);
        unused.when(
            !grammar.uses_angle(),
            &["angle"],
            "no turn in this grammar takes it; a bare + or - would",
        );
        unused.when(!has_sides, &["mirror"], "this grammar never turns left or right");
        unused.when(grammar.rules.is_empty(), &["iterations"], "this grammar has no rules");
        unused.when(!names_a_symbol, &["draw"], "this grammar has none of those symbols");
        unused.when(is_plain && !grammar.uses_randomness(), &["seed"], "this grammar uses no chance");
        unused.when(
            !self.appearance.is_bare(),
            &["taper"],
            "a plant that is dressed for a season always tapers",
        );
        // A word with more steps than this is thinned to the tolerance, in either look.
        if unused.is_open("tolerance")
            && Word::new(grammar, self.iterations, needs.seed, STEPS, &NoProgress).is_err()
        {
            unused.mark_used("tolerance");
        }
    }

    fn grow(&self, conditions: &Conditions, services: Services) -> Result<Box<dyn Piece>> {
        let mut habit = Habit::default();
        let grammar = self.grammar(conditions.seed, &mut habit)?;
        let needs_a_skeleton = !self.appearance.is_bare()
            || self.appearance.wind.is_some_and(|wind| wind > 0.0)
            || grammar.setup.tropism != 0.0
            || self.taper == Some(true)
            || grammar.has_widths()
            || grammar.uses(|action| action == Action::OpenCell);
        let max_steps = if needs_a_skeleton { STEPS } else { WORD_SYMBOLS };
        let word = Word::new(grammar, self.iterations, conditions.seed, max_steps, services.progress)?;
        let invented = if self.random_rules { word.grammar.texts.grammar.as_str() } else { "" };
        let notes = invented.lines().map(str::to_owned).collect();
        Ok(Box::new(Figure {
            word,
            habit,
            conditions: *conditions,
            appearance: self.appearance,
            taper: self.taper,
            notes,
            skeleton: Default::default(),
            grain_mm: Default::default(),
        }))
    }
}
