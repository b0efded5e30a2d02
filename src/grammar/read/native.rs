//! Reads a grammar in our own language, which takes what books and web pages print.

use super::arithmetic::{Constant, Scope};
use super::check;
use super::key::{self, Key, Statement};
use super::options::{MOST_ITERATIONS, Reading};
use super::rule::{Production, RuleReader};
use super::span::Span;
use super::statement::{statements, without_comments};
use crate::grammar::extra::ExtraSettings;
use crate::grammar::formula::Dice;
use crate::grammar::model::{Action, Grammar};
use crate::grammar::source::{Fault, Source, Texts};

/// The angle of a grammar that gives none, in degrees: one with brackets is taken for a plant.
const PLANT_ANGLE: f64 = 25.0;
const CURVE_ANGLE: f64 = 90.0;
/// The turtle sets out upwards.
const USUAL_HEADING: f64 = 90.0;

pub(super) fn read(texts: &Texts, reading: Reading, extra: &mut dyn ExtraSettings) -> Result<Grammar, Fault> {
    let file = without_comments(&texts.grammar);
    let rules = without_comments(&texts.rules);
    let given_axiom = key::axiom(Span::new(&texts.axiom, Source::Axiom)).unless_blank();
    let extra_names = extra.names();
    let mut all = statements(Span::new(&file, Source::Grammar), false, &extra_names)?;
    all.extend(statements(Span::new(&rules, Source::Rule), given_axiom.is_some(), &extra_names)?);
    let values = |key: Key| all.iter().filter(move |statement| statement.key == key).map(|found| found.value);
    let letters = |key| values(key).flat_map(Span::letters).map(|(_, c)| c).filter(|&c| c != ',');

    let mut grammar = Grammar::default();
    let branches =
        values(Key::Rule).chain(values(Key::Axiom)).chain(given_axiom).any(|text| text.text.contains('['));
    grammar.bearing.angle = reading.angle.unwrap_or(if branches { PLANT_ANGLE } else { CURVE_ANGLE });
    grammar.bearing.heading = USUAL_HEADING;
    let constants = apply_settings(&mut grammar, &all, reading, extra)?;

    let drawn: String = letters(Key::Draw).chain(reading.draw.chars().filter(|&c| c != ',')).collect();
    let mut reader = RuleReader { grammar: &mut grammar, constants: &constants, drawn: &drawn };
    let productions = values(Key::Rule).map(|text| reader.rule(text)).collect::<Result<Vec<_>, _>>()?;
    grammar.axiom = if let Some(text) = given_axiom.or(values(Key::Axiom).next_back()) {
        reader.word(text, &[])?
    } else if let Some(name) = implied_axiom(reader.grammar, &productions) {
        reader.word(Span::new(&name, Source::Axiom), &[])?
    } else {
        let start = all.first().map_or(Span::new("", Source::Grammar), |first| first.name);
        return Err(start.fault("there is no axiom; give --axiom, or a line such as `axiom: F`"));
    };
    add_rules(&mut grammar, productions);
    grammar.names_its_angle = constants.iter().any(Constant::passes_on_the_angle);
    let ignored: String = letters(Key::Ignore).collect();
    for symbol in &mut grammar.symbols {
        symbol.ignored =
            ignored.contains(&symbol.name) && !matches!(symbol.action, Action::Push | Action::Pop);
    }
    check::parameter_counts(&grammar)?;
    Ok(grammar)
}

/// With no axiom, a grammar starts from the symbol of its first rule, unless that needs parameters.
fn implied_axiom(grammar: &Grammar, productions: &[Production]) -> Option<String> {
    let symbol = &grammar.symbols[productions.first()?.symbol];
    (symbol.arity == 0).then(|| symbol.name.clone())
}

/// Adds the rules, highest rank first. One that is given as an option replaces the file's rules for its symbol.
fn add_rules(grammar: &mut Grammar, mut productions: Vec<Production>) {
    let is_option = |production: &Production| production.source == Source::Rule;
    let replaced: Vec<usize> =
        productions.iter().filter(|given| is_option(given)).map(|given| given.symbol).collect();
    productions.retain(|production| is_option(production) || !replaced.contains(&production.symbol));
    productions.sort_by_key(|production| std::cmp::Reverse(production.rule.rank()));
    for Production { symbol, rule, .. } in productions {
        grammar.symbols[symbol].rules.push(grammar.rules.len());
        grammar.rules.push(rule);
    }
}

/// Applies the settings in order, and returns the constants.
fn apply_settings(
    grammar: &mut Grammar,
    statements: &[Statement],
    reading: Reading,
    extra: &mut dyn ExtraSettings,
) -> Result<Vec<Constant>, Fault> {
    let mut constants = vec![Constant::angle("angle", grammar.bearing.angle)];
    let mut dice = Dice::new(!reading.seed);
    for &Statement { key, name, value } in statements {
        let value = value.trimmed();
        let digits = value.before(value.text.trim_end_matches("degrees").trim_end_matches("deg").len());
        let mut number = || Scope { constants: &constants, parameters: &[] }.number(digits, &mut dice);
        match key {
            Key::Constant => {
                let number = number()?;
                constants.push(Constant::new(name.text, number));
            }
            Key::Angle => {
                grammar.bearing.angle = reading.angle.unwrap_or(number()?);
                constants
                    .extend(["angle", name.text].map(|name| Constant::angle(name, grammar.bearing.angle)));
            }
            Key::Iterations => {
                let count = number()?;
                if count.fract() != 0.0 || !(0.0..=f64::from(MOST_ITERATIONS)).contains(&count) {
                    return Err(
                        value.fault(format!("iterations are a whole number from 0 to {MOST_ITERATIONS}"))
                    );
                }
                grammar.iterations = Some(count as u32);
                constants.push(Constant::new(name.text, count));
            }
            Key::Heading => grammar.bearing.heading = number()?,
            Key::View => grammar.bearing.view = number()?,
            Key::Tilt => grammar.bearing.tilt = number()?,
            Key::Tropism => grammar.bearing.tropism = number()?.clamp(-1.0, 1.0),
            Key::Extra => extra.set(name.text, value.text).map_err(|message| value.fault(message))?,
            Key::Axiom | Key::Rule | Key::Draw | Key::Ignore | Key::Remark => {}
        }
    }
    grammar.has_random_settings = dice.was_thrown();
    Ok(constants)
}
