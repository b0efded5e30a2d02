//! Reads a grammar: a file in our own language or in Fractint's, and whatever the options change in it.

mod arithmetic;
mod check;
mod fractint;
mod rule;
mod span;
mod statement;

use self::arithmetic::Scope;
use self::rule::RuleReader;
use self::span::Span;
use self::statement::{Key, Statement};
use super::extra::ExtraSettings;
use super::formula::Dice;
use crate::error::{Error, Result};
use crate::grammar::model::{Action, Fault, Grammar, Source, Texts};
use crate::limits::Limit;

pub(crate) const MOST_ITERATIONS: u32 = 1000;
const GRAMMAR_FILE_BYTES: Limit = Limit::new(4_000_000, "bytes in a grammar file");
const GRAMMAR_BYTES: Limit = Limit::new(100_000, "bytes in one grammar");

/// What the options say about a grammar, beside its texts.
#[derive(Clone, Copy, Default)]
pub(crate) struct Reading<'a> {
    pub entry: Option<&'a str>,
    pub draw: &'a str,
    pub angle: Option<f64>,
    /// For constants that are drawn at random.
    pub seed: u64,
}

pub(crate) fn read(texts: Texts, reading: Reading, extra: &mut dyn ExtraSettings) -> Result<Grammar> {
    let bytes = (texts.grammar.len() + texts.axiom.len() + texts.rules.len()) as u64;
    GRAMMAR_FILE_BYTES.check(bytes, "is this the right file?")?;
    let entries = fractint::entries(&texts.grammar);
    let grammar = if entries.is_empty() {
        if reading.entry.is_some() {
            return Err(Error::option("entry", "only a Fractint .l file, given with --grammar, has entries"));
        }
        GRAMMAR_BYTES.check(bytes, "let the rules do the repeating")?;
        own_language(&texts, reading, extra)
    } else {
        let entry = fractint::choose(&entries, reading.entry)?;
        let bytes = bytes - (texts.grammar.len() - entry.body.text.len()) as u64;
        GRAMMAR_BYTES.check(bytes, "let the rules do the repeating")?;
        fractint::read(entry, &texts, reading)
    };
    let grammar = grammar.map_err(|fault| texts.error(fault))?;
    Ok(Grammar { texts, ..grammar })
}

fn own_language(
    texts: &Texts,
    reading: Reading,
    extra: &mut dyn ExtraSettings,
) -> std::result::Result<Grammar, Fault> {
    let (file, rules) =
        (statement::without_comments(&texts.grammar), statement::without_comments(&texts.rules));
    let given_axiom =
        Some(statement::axiom(Span::new(&texts.axiom, Source::Axiom))).filter(|text| !text.is_blank());
    let extra_names = extra.names();
    let mut statements = statement::statements(Span::new(&file, Source::Grammar), false, &extra_names)?;
    statements.extend(statement::statements(
        Span::new(&rules, Source::Rule),
        given_axiom.is_some(),
        &extra_names,
    )?);
    let all =
        |key: Key| statements.iter().filter(move |statement| statement.key == key).map(|found| found.value);

    let mut grammar = Grammar::default();
    let branches =
        all(Key::Rule).chain(all(Key::Axiom)).chain(given_axiom).any(|text| text.text.contains('['));
    grammar.bearing.angle = reading.angle.unwrap_or(if branches { 25.0 } else { 90.0 });
    grammar.bearing.heading = 90.0;
    let constants = settle(&mut grammar, &statements, reading, extra)?;

    let letters = |key| all(key).flat_map(Span::letters).map(|(_, c)| c).filter(|&c| c != ',');
    let drawn: String = letters(Key::Draw).chain(reading.draw.chars().filter(|&c| c != ',')).collect();
    let mut reader = RuleReader { grammar: &mut grammar, constants: &constants, drawn: &drawn };
    let mut rules = Vec::new();
    for text in all(Key::Rule) {
        rules.push((text.place.source, reader.rule(text)?));
    }
    let axiom = given_axiom.or(all(Key::Axiom).next_back());
    grammar.axiom = match (axiom, rules.first()) {
        (Some(text), _) => reader.word(text, &[])?,
        (None, Some((_, (first, _)))) if reader.grammar.symbols[*first].arity == 0 => {
            let name = reader.grammar.symbols[*first].name.clone();
            reader.word(Span::new(&name, Source::Axiom), &[])?
        }
        _ => {
            let start = statements.first().map_or(Span::new("", Source::Grammar), |first| first.name);
            return Err(start.fault("there is no axiom; give --axiom, or a line such as `axiom: F`"));
        }
    };
    // A rule among the options replaces the file's rules for its symbol.
    let replaced: Vec<usize> =
        rules.iter().filter(|rule| rule.0 == Source::Rule).map(|rule| rule.1.0).collect();
    rules.retain(|(source, (symbol, _))| *source == Source::Rule || !replaced.contains(symbol));
    rules.sort_by_key(|(_, (_, rule))| std::cmp::Reverse(rule.rank()));
    for (_, (symbol, rule)) in rules {
        grammar.symbols[symbol].rules.push(grammar.rules.len());
        grammar.rules.push(rule);
    }
    let ignored: String = letters(Key::Ignore).collect();
    for symbol in &mut grammar.symbols {
        symbol.ignored =
            ignored.contains(&symbol.name) && !matches!(symbol.action, Action::Push | Action::Pop);
    }
    check::parameter_counts(&grammar)?;
    Ok(grammar)
}

/// Applies the settings in order, and returns the constants.
fn settle(
    grammar: &mut Grammar,
    statements: &[Statement],
    reading: Reading,
    extra: &mut dyn ExtraSettings,
) -> std::result::Result<Vec<(String, f64)>, Fault> {
    let mut constants = vec![("angle".to_owned(), grammar.bearing.angle)];
    let mut dice = Dice::new(!reading.seed);
    for &Statement { key, name, value } in statements {
        let value = value.trimmed();
        let digits = value.before(value.text.trim_end_matches("degrees").trim_end_matches("deg").len());
        let mut number = || Scope { constants: &constants, parameters: &[] }.number(digits, &mut dice);
        match key {
            Key::Constant => {
                let number = number()?;
                constants.push((name.text.into(), number));
            }
            Key::Angle => {
                grammar.bearing.angle = reading.angle.unwrap_or(number()?);
                constants.extend(["angle", name.text].map(|name| (name.into(), grammar.bearing.angle)));
            }
            Key::Iterations => {
                let count = number()?;
                if count.fract() != 0.0 || !(0.0..=f64::from(MOST_ITERATIONS)).contains(&count) {
                    return Err(
                        value.fault(format!("iterations are a whole number from 0 to {MOST_ITERATIONS}"))
                    );
                }
                grammar.iterations = Some(count as u32);
                constants.push((name.text.into(), count));
            }
            Key::Heading => grammar.bearing.heading = number()?,
            Key::View => grammar.bearing.view = number()?,
            Key::Tilt => grammar.bearing.tilt = number()?,
            Key::Tropism => grammar.bearing.tropism = number()?.clamp(-1.0, 1.0),
            Key::Extra => extra.set(name.text, value.text).map_err(|message| value.fault(message))?,
            Key::Axiom | Key::Rule | Key::Draw | Key::Ignore | Key::Remark => {}
        }
    }
    Ok(constants)
}
