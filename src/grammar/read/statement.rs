//! Cuts a grammar's text into statements, and tells settings, constants and rules apart.

use super::rule::{sides, split_at_arrow};
use super::span::Span;
use crate::grammar::formula::FUNCTIONS;
use crate::grammar::model::{Fault, Source};
use crate::input::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Axiom,
    Rule,
    Constant,
    Angle,
    Iterations,
    Heading,
    View,
    Tilt,
    Tropism,
    Draw,
    Ignore,
    /// One of the caller's own.
    Extra,
    /// Books list the alphabet, which the rules already tell.
    Remark,
}

const KEYS: &[(Key, &[&str])] = &[
    (Key::Axiom, &["axiom", "start", "initiator", "premise", "omega", "ω", "w"]),
    (Key::Rule, &["rules", "rule", "productions", "production rules"]),
    (Key::Constant, &["define", "const", "let"]),
    (Key::Angle, &["angle", "delta", "δ", "θ"]),
    (Key::Iterations, &["iterations", "generations", "derivation length", "n"]),
    (Key::Heading, &["heading"]),
    (Key::View, &["view"]),
    (Key::Tilt, &["tilt"]),
    (Key::Tropism, &["tropism"]),
    (Key::Draw, &["draw"]),
    (Key::Ignore, &["ignore"]),
    (Key::Remark, &["variables", "constants", "alphabet", "name"]),
];

#[derive(Clone, Copy, Debug)]
pub(super) struct Statement<'a> {
    pub key: Key,
    pub name: Span<'a>,
    pub value: Span<'a>,
}

/// The text with spaces in place of its comments, so that every byte keeps its place.
pub(super) fn without_comments(text: &str) -> String {
    let lines = text.split('\n').map(|line| {
        let bare = line.trim_start();
        let directive = ["#define", "#ignore"].iter().any(|word| bare.to_lowercase().starts_with(word));
        let whole = bare.starts_with(['#', ';']) && !directive || bare.starts_with("// ");
        let trailing = [" # ", "\t# ", "/*"].iter().filter_map(|opening| line.find(opening)).min();
        let kept = if whole { 0 } else { trailing.unwrap_or(line.len()) };
        line[..kept].to_owned() + &" ".repeat(line.len() - kept)
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// `has_axiom` says that the axiom is given elsewhere, so that `w:` starts a rule.
pub(super) fn statements<'a>(
    text: Span<'a>,
    has_axiom: bool,
    extra: &[&str],
) -> Result<Vec<Statement<'a>>, Fault> {
    let mut found: Vec<Statement> = Vec::new();
    for mut line in joined_lines(text, extra) {
        while !line.is_blank() {
            let has_axiom = has_axiom || found.iter().any(|statement| statement.key == Key::Axiom);
            line = line.from(line.text.len() - line.text.trim_start_matches([',', ';', ' ', '\t']).len());
            if let Some((Key::Rule, _, rest)) = keyed(line, has_axiom, extra) {
                line = rest;
            } else if let Some((key @ (Key::Remark | Key::Draw | Key::Ignore), name, value)) =
                keyed(line, has_axiom, extra)
            {
                found.push(Statement { key, name, value });
                break;
            }
            let (item, rest) = first_item(line)?;
            if !item.is_blank() {
                let (key, name, value) = classified(item, has_axiom, extra, &found)?;
                found.push(Statement { key, name, value });
            }
            line = rest;
        }
    }
    Ok(found)
}

/// The text of `--axiom`, less its label.
pub(super) fn axiom(text: Span) -> Span {
    keyed(text, false, &[]).filter(|found| found.0 == Key::Axiom).map_or(text, |found| found.2)
}

/// Lines, where a rule runs on over those that are indented under it.
fn joined_lines<'a>(text: Span<'a>, extra: &[&str]) -> Vec<Span<'a>> {
    let indent = |line: Span| line.trimmed().place.byte - line.place.byte;
    let (mut lines, mut rule_indent): (Vec<Span>, _) = (Vec::new(), None);
    for line in text.lines().filter(|line| !line.is_blank()) {
        let has_arrow = split_at_arrow(line).is_some();
        let runs_on = rule_indent.is_some_and(|rule| indent(line) > rule)
            && text.place.source == Source::Grammar
            && !has_arrow
            && line.split(&['=']).is_none()
            && keyed(line, false, extra).is_none();
        match lines.last_mut() {
            Some(last) if runs_on => {
                *last = text.before(line.place.byte + line.text.len()).from(last.place.byte)
            }
            _ => {
                lines.push(line);
                rule_indent = has_arrow.then(|| indent(line));
            }
        }
    }
    lines
}

/// Splits off what comes before a comma, or inside the parentheses that Wikipedia puts round a rule.
fn first_item(line: Span) -> Result<(Span, Span), Fault> {
    if line.peek() != Some('(') {
        return Ok(line.split(&[',', ';']).unwrap_or((line, line.from(line.text.len()))));
    }
    let (mut item, rest) =
        line.split(&[')']).ok_or_else(|| line.fault("unbalanced bracket: this `(` is never closed"))?;
    item.next();
    Ok((item, rest))
}

/// The key, name and value of `angle: 25`, `angle = 25`, `Angle 25` or `#define a 25`.
fn keyed<'a>(text: Span<'a>, has_axiom: bool, extra: &[&str]) -> Option<(Key, Span<'a>, Span<'a>)> {
    let mut text = text;
    text.eat("#");
    let (mut short, mut long) = (text, text);
    let names = [long.take(|c| c.is_alphabetic() || " -_".contains(c)), short.take(char::is_alphabetic)];
    let (key, name, mut value) = names.into_iter().zip([long, short]).find_map(|(name, rest)| {
        let is_named = |known: &str| {
            name.text.trim_end().ends_with(char::is_alphabetic) && names::same(known, name.text)
        };
        let found = KEYS.iter().find(|(_, known)| known.iter().copied().any(is_named)).map(|found| found.0);
        // Only a colon marks these, which leaves their names free for constants.
        let own = || (rest.peek() == Some(':') && extra.iter().copied().any(is_named)).then_some(Key::Extra);
        Some((found.or_else(own)?, name.trimmed(), rest))
    })?;
    if key == Key::Rule {
        let mut numbered = value;
        numbered.take(char::is_numeric);
        value = if numbered.peek() == Some(':') { numbered } else { value };
    }
    let is_letter = name.text.len() == 1;
    let sign = value.peek().filter(|&sign| matches!(sign, ':' | '='));
    if sign.is_some() {
        value.next();
    }
    let fits = match key {
        Key::Rule | Key::Remark => true,
        _ if split_at_arrow(text.split(&[',', ';']).map_or(text, |(item, _)| item)).is_some() => false,
        Key::Axiom if is_letter => name.text == "w" && sign == Some(':') && !has_axiom,
        Key::Iterations if is_letter => name.text == "n" && value.peek().is_some_and(|c| c.is_ascii_digit()),
        _ => true,
    };
    fits.then_some((key, name, value))
}

fn classified<'a>(
    item: Span<'a>,
    has_axiom: bool,
    extra: &[&str],
    earlier: &[Statement],
) -> Result<(Key, Span<'a>, Span<'a>), Fault> {
    let item = unlabelled(item);
    match keyed(item, has_axiom, extra) {
        Some((Key::Constant, _, mut value)) => {
            let name = value.name().ok_or_else(|| value.fault("expected the name of a constant"))?;
            value.eat("=");
            return Ok((Key::Constant, name, value));
        }
        Some(found) => return Ok(found),
        None => {}
    }
    if sides(item).is_none() && !has_axiom && item.place.source == Source::Grammar {
        return Ok((Key::Axiom, item, item));
    }
    let mut value = item;
    if let Some(name) = value.name().filter(|_| split_at_arrow(item).is_none()) {
        let is_word = name.text.chars().count() > 1;
        if value.eat("=") {
            if is_word || is_formula(value, earlier) {
                return Ok((Key::Constant, name, value));
            }
        } else if name.text.len() > 2
            && item.split(&[':']).is_some_and(|(key, _)| key.split(&['(', '<', '>']).is_none())
        {
            let known: Vec<&str> = KEYS.iter().map(|key| key.1[0]).chain(extra.iter().copied()).collect();
            let written = item.split(&[':']).map_or(name, |(key, _)| key.trimmed());
            return Err(name.fault(names::unknown("setting", written.text, &known)));
        }
    }
    Ok((Key::Rule, item, item))
}

/// Whether what follows `x =` starts as a number does, and not as the successor of a rule.
fn is_formula(mut value: Span, earlier: &[Statement]) -> bool {
    if value.split(&['[']).is_some() {
        return false;
    }
    while value.eat("-") || value.eat("(") {}
    match value.name() {
        Some(name) => {
            FUNCTIONS.iter().any(|function| function.0 == name.text)
                || earlier.iter().any(|known| known.key == Key::Constant && known.name.text == name.text)
        }
        None => value.peek().is_some_and(|c| c.is_ascii_digit() || c == '.'),
    }
}

/// Without a label such as `p1:` or `2.` before a whole rule.
fn unlabelled(item: Span) -> Span {
    let mut rest = item;
    let letters = rest.take(|c| matches!(c, 'p' | 'P' | 'r' | 'R' | '_'));
    let number = rest.take(char::is_numeric);
    let is_label = letters.text.len() < 3 && !number.is_blank() && (rest.eat(":") || rest.eat("."));
    if is_label && sides(rest).is_some() { rest } else { item }
}
