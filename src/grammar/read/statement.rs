//! Cuts a grammar's text into statements, and tells settings, constants and rules apart.

use super::arrow::{sides, split_at_arrow};
use super::key::{Key, Statement, keyed, usual_names};
use super::span::Span;
use crate::grammar::formula::FUNCTIONS;
use crate::grammar::source::{Fault, Source};
use crate::input::names;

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
            if let Some(statement) = keyed(line, has_axiom, extra) {
                match statement.key {
                    Key::Rule => line = statement.value,
                    // These take the rest of the line, commas and all.
                    Key::Remark | Key::Draw | Key::Ignore => {
                        found.push(statement);
                        break;
                    }
                    _ => {}
                }
            }
            let (item, rest) = first_item(line)?;
            if !item.is_blank() {
                found.push(classified(item, has_axiom, extra, &found)?);
            }
            line = rest;
        }
    }
    Ok(found)
}

/// Lines, where a rule runs on over those that are indented under it.
fn joined_lines<'a>(text: Span<'a>, extra: &[&str]) -> Vec<Span<'a>> {
    let indent = |line: Span| line.trimmed().place.byte - line.place.byte;
    let mut lines: Vec<Span> = Vec::new();
    let mut rule_indent = None;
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

/// Tells what one item is: a setting, a constant, a bare axiom or a rule.
fn classified<'a>(
    item: Span<'a>,
    has_axiom: bool,
    extra: &[&str],
    earlier: &[Statement],
) -> Result<Statement<'a>, Fault> {
    let item = unlabelled(item);
    match keyed(item, has_axiom, extra) {
        Some(Statement { key: Key::Constant, mut value, .. }) => {
            let name = value.name().ok_or_else(|| value.fault("expected the name of a constant"))?;
            value.eat("=");
            return Ok(Statement { key: Key::Constant, name, value });
        }
        Some(found) => return Ok(found),
        None => {}
    }
    if sides(item).is_none() && !has_axiom && item.place.source == Source::Grammar {
        return Ok(Statement { key: Key::Axiom, name: item, value: item });
    }
    let mut value = item;
    if let Some(name) = value.name()
        && split_at_arrow(item).is_none()
    {
        let is_word = name.text.chars().count() > 1;
        if value.eat("=") {
            if is_word || is_formula(value, earlier) {
                return Ok(Statement { key: Key::Constant, name, value });
            }
        } else if name.text.len() > 2
            && item.split(&[':']).is_some_and(|(key, _)| key.split(&['(', '<', '>']).is_none())
        {
            let known: Vec<&str> = usual_names().chain(extra.iter().copied()).collect();
            let written = item.split(&[':']).map_or(name, |(key, _)| key.trimmed());
            return Err(name.fault(names::unknown("setting", written.text, &known)));
        }
    }
    Ok(Statement { key: Key::Rule, name: item, value: item })
}

/// Whether what follows `x =` starts as a number does, and not as the successor of a rule.
fn is_formula(mut value: Span, earlier: &[Statement]) -> bool {
    if value.split(&['[']).is_some() {
        return false;
    }
    while value.eat("-") || value.eat("(") {}
    match value.name() {
        Some(name) => {
            FUNCTIONS.iter().any(|(known, _)| *known == name.text)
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
