//! Parses the native dialect, which accepts grammars as books and web pages print them.

use super::arithmetic::{Constant, NameScope};
use super::key::{self, Keyword, Statement};
use super::rule::{Production, RuleParser};
use super::span::TextSpan;
use super::statement::{statements, without_comments};
use super::{ExtraSettings, MAX_ITERATIONS, ParseOptions, check};
use crate::grammar::formula::RandomStream;
use crate::grammar::model::{Action, Grammar};
use crate::grammar::source::{ParseResult, SourceOption, SourceTexts};

/// The default angles. A grammar with brackets is assumed to be a plant, and any other a curve.
const PLANT_DEGREES: f64 = 25.0;
const CURVE_DEGREES: f64 = 90.0;
/// The turtle starts facing up.
const HEADING_DEGREES: f64 = 90.0;

pub(super) fn read(
    texts: &SourceTexts,
    options: ParseOptions,
    extra: &mut dyn ExtraSettings,
) -> ParseResult<Grammar> {
    let file = without_comments(&texts.grammar);
    let rules = without_comments(&texts.rules);
    let given_axiom = key::strip_axiom_label(TextSpan::new(&texts.axiom, SourceOption::Axiom)).unless_blank();
    let extra_names = extra.names();
    let mut all = statements(TextSpan::new(&file, SourceOption::Grammar), false, &extra_names)?;
    all.extend(statements(TextSpan::new(&rules, SourceOption::Rule), given_axiom.is_some(), &extra_names)?);
    let values =
        |key: Keyword| all.iter().filter(move |statement| statement.key == key).map(|found| found.value);
    let letters = |key| values(key).flat_map(TextSpan::letters).map(|(_, c)| c).filter(|&c| c != ',');

    let mut grammar = Grammar::default();
    let mut words = values(Keyword::Rule).chain(values(Keyword::Axiom)).chain(given_axiom);
    let has_branches = words.any(|text| text.text.contains('['));
    grammar.setup.angle = options.angle.unwrap_or(if has_branches { PLANT_DEGREES } else { CURVE_DEGREES });
    grammar.setup.heading = HEADING_DEGREES;
    let constants = apply_settings(&mut grammar, &all, options, extra)?;

    let drawn: String = letters(Keyword::Draw).chain(options.draw.chars().filter(|&c| c != ',')).collect();
    let mut parser = RuleParser { grammar: &mut grammar, constants: &constants, drawn: &drawn };
    let productions = values(Keyword::Rule).map(|text| parser.rule(text)).collect::<Result<Vec<_>, _>>()?;
    grammar.axiom = if let Some(text) = given_axiom.or(values(Keyword::Axiom).next_back()) {
        parser.word(text, &[])?
    } else if let Some(name) = implied_axiom(parser.grammar, &productions) {
        parser.word(TextSpan::new(&name, SourceOption::Axiom), &[])?
    } else {
        let start = all.first().map_or(TextSpan::new("", SourceOption::Grammar), |first| first.name);
        return Err(start.error("there is no axiom; give --axiom, or a line such as `axiom: F`"));
    };
    add_rules(&mut grammar, productions);
    grammar.formulas_use_angle = constants.iter().any(Constant::is_used_angle);
    let ignored: String = letters(Keyword::Ignore).collect();
    for symbol in &mut grammar.symbols {
        symbol.ignored =
            ignored.contains(&symbol.name) && !matches!(symbol.action, Action::Push | Action::Pop);
    }
    check::parameter_counts(&grammar)?;
    Ok(grammar)
}

/// The default axiom: the predecessor of the first rule, unless that takes parameters.
fn implied_axiom(grammar: &Grammar, productions: &[Production]) -> Option<String> {
    let symbol = &grammar.symbols[productions.first()?.symbol];
    (symbol.arity == 0).then(|| symbol.name.clone())
}

/// Adds the rules, highest priority first. A `--rule` replaces the file's rules for its symbol.
fn add_rules(grammar: &mut Grammar, mut productions: Vec<Production>) {
    let is_option = |production: &Production| production.source == SourceOption::Rule;
    let replaced: Vec<usize> =
        productions.iter().filter(|given| is_option(given)).map(|given| given.symbol).collect();
    productions.retain(|production| is_option(production) || !replaced.contains(&production.symbol));
    productions.sort_by_key(|production| std::cmp::Reverse(production.rule.priority()));
    for Production { symbol, rule, .. } in productions {
        grammar.symbols[symbol].rules.push(grammar.rules.len());
        grammar.rules.push(rule);
    }
}

/// Applies the settings in order, and returns the constants.
fn apply_settings(
    grammar: &mut Grammar,
    statements: &[Statement],
    options: ParseOptions,
    extra: &mut dyn ExtraSettings,
) -> ParseResult<Vec<Constant>> {
    let mut constants = vec![Constant::angle("angle", grammar.setup.angle)];
    let mut random = RandomStream::new(!options.seed);
    for &Statement { key, name, value } in statements {
        let value = value.trimmed();
        let digits = value.before(value.text.trim_end_matches("degrees").trim_end_matches("deg").len());
        let mut number = || NameScope { constants: &constants, parameters: &[] }.number(digits, &mut random);
        match key {
            Keyword::Constant => {
                let number = number()?;
                constants.push(Constant::new(name.text, number));
            }
            Keyword::Angle => {
                grammar.setup.angle = options.angle.unwrap_or(number()?);
                constants.extend(["angle", name.text].map(|name| Constant::angle(name, grammar.setup.angle)));
            }
            Keyword::Iterations => {
                let count = number()?;
                if count.fract() != 0.0 || !(0.0..=f64::from(MAX_ITERATIONS)).contains(&count) {
                    let message = format!("iterations are a whole number from 0 to {MAX_ITERATIONS}");
                    return Err(value.error(message));
                }
                grammar.iterations = Some(count as u32);
                constants.push(Constant::new(name.text, count));
            }
            Keyword::Heading => grammar.setup.heading = number()?,
            Keyword::View => grammar.setup.view = number()?,
            Keyword::Tilt => grammar.setup.tilt = number()?,
            Keyword::Tropism => grammar.setup.tropism = number()?.clamp(-1.0, 1.0),
            Keyword::Extra => extra.set(name.text, value.text).map_err(|message| value.error(message))?,
            Keyword::Axiom | Keyword::Rule | Keyword::Draw | Keyword::Ignore | Keyword::Remark => {}
        }
    }
    grammar.has_random_settings = random.was_used();
    Ok(constants)
}
