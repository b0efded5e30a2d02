//! Splits a grammar's text into statements, and classifies them as settings, constants and rules.

use super::arrow::{split_at_arrow, split_rule};
use super::key::{Keyword, Statement, canonical_names, parse_setting};
use super::span::TextSpan;
use crate::grammar::formula::FUNCTIONS;
use crate::grammar::source::{ParseResult, SourceOption};
use crate::input::names;

/// Replaces comments with spaces, so that byte offsets stay valid for error messages.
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

/// `has_axiom` means that the axiom is given elsewhere, so `w:` starts a rule.
pub(super) fn statements<'a>(
    text: TextSpan<'a>,
    has_axiom: bool,
    extra: &[&str],
) -> ParseResult<Vec<Statement<'a>>> {
    let mut found: Vec<Statement> = Vec::new();
    for mut line in joined_lines(text, extra) {
        while !line.is_blank() {
            let has_axiom = has_axiom || found.iter().any(|statement| statement.key == Keyword::Axiom);
            line = line.from(line.text.len() - line.text.trim_start_matches([',', ';', ' ', '\t']).len());
            if let Some(statement) = parse_setting(line, has_axiom, extra) {
                match statement.key {
                    Keyword::Rule => line = statement.value,
                    // These keywords take the rest of the line, including commas.
                    Keyword::Remark | Keyword::Draw | Keyword::Ignore => {
                        found.push(statement);
                        break;
                    }
                    _ => {}
                }
            }
            let (item, rest) = first_item(line)?;
            if !item.is_blank() {
                found.push(classify(item, has_axiom, extra, &found)?);
            }
            line = rest;
        }
    }
    Ok(found)
}

/// The non-blank lines, with each rule joined to the continuation lines indented under it.
fn joined_lines<'a>(text: TextSpan<'a>, extra: &[&str]) -> Vec<TextSpan<'a>> {
    let indent = |line: TextSpan| line.trimmed().location.byte - line.location.byte;
    let mut lines: Vec<TextSpan> = Vec::new();
    let mut rule_indent = None;
    for line in text.lines().filter(|line| !line.is_blank()) {
        let has_arrow = split_at_arrow(line).is_some();
        let is_continuation = rule_indent.is_some_and(|rule| indent(line) > rule)
            && text.location.source == SourceOption::Grammar
            && !has_arrow
            && line.split(&['=']).is_none()
            && parse_setting(line, false, extra).is_none();
        match lines.last_mut() {
            Some(last) if is_continuation => {
                *last = text.before(line.location.byte + line.text.len()).from(last.location.byte)
            }
            _ => {
                lines.push(line);
                rule_indent = has_arrow.then(|| indent(line));
            }
        }
    }
    lines
}

/// Splits off the text before a `,` or `;`, or inside the parentheses that Wikipedia puts round a rule.
fn first_item(line: TextSpan) -> ParseResult<(TextSpan, TextSpan)> {
    if line.peek() != Some('(') {
        return Ok(line.split(&[',', ';']).unwrap_or((line, line.from(line.text.len()))));
    }
    let (mut item, rest) =
        line.split(&[')']).ok_or_else(|| line.error("unbalanced bracket: this `(` is never closed"))?;
    item.next();
    Ok((item, rest))
}

/// Classifies one item as a setting, a constant, a bare axiom or a rule.
fn classify<'a>(
    item: TextSpan<'a>,
    has_axiom: bool,
    extra: &[&str],
    earlier: &[Statement],
) -> ParseResult<Statement<'a>> {
    let item = strip_label(item);
    match parse_setting(item, has_axiom, extra) {
        Some(Statement { key: Keyword::Constant, mut value, .. }) => {
            let name = value.name().ok_or_else(|| value.error("expected the name of a constant"))?;
            value.eat("=");
            return Ok(Statement { key: Keyword::Constant, name, value });
        }
        Some(found) => return Ok(found),
        None => {}
    }
    if split_rule(item).is_none() && !has_axiom && item.location.source == SourceOption::Grammar {
        return Ok(Statement { key: Keyword::Axiom, name: item, value: item });
    }
    let mut value = item;
    if let Some(name) = value.name()
        && split_at_arrow(item).is_none()
    {
        let is_word = name.text.chars().count() > 1;
        if value.eat("=") {
            if is_word || is_formula(value, earlier) {
                return Ok(Statement { key: Keyword::Constant, name, value });
            }
        } else if name.text.len() > 2
            && let Some((key, _)) = item.split(&[':'])
            && key.split(&['(', '<', '>']).is_none()
        {
            let known: Vec<&str> = canonical_names().chain(extra.iter().copied()).collect();
            return Err(name.error(names::unknown("setting", key.trimmed().text, &known)));
        }
    }
    Ok(Statement { key: Keyword::Rule, name: item, value: item })
}

/// Whether the text after `x =` starts like a formula rather than like the successor of a rule.
fn is_formula(mut value: TextSpan, earlier: &[Statement]) -> bool {
    if value.split(&['[']).is_some() {
        return false;
    }
    while value.eat("-") || value.eat("(") {}
    match value.name() {
        Some(name) => {
            FUNCTIONS.iter().any(|(known, _)| *known == name.text)
                || earlier.iter().any(|known| known.key == Keyword::Constant && known.name.text == name.text)
        }
        None => value.peek().is_some_and(|c| c.is_ascii_digit() || c == '.'),
    }
}

/// Strips a label such as `p1:` or `2.` from the front of a rule.
fn strip_label(item: TextSpan) -> TextSpan {
    let mut rest = item;
    let letters = rest.take(|c| matches!(c, 'p' | 'P' | 'r' | 'R' | '_'));
    let number = rest.take(char::is_numeric);
    let is_label = letters.text.len() < 3 && !number.is_blank() && (rest.eat(":") || rest.eat("."));
    if is_label && split_rule(rest).is_some() { rest } else { item }
}
