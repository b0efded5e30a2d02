//! The names of the settings, and the many ways of writing one with its value.

use super::arrow::split_at_arrow;
use super::span::Span;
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

/// The usual name of each setting.
pub(super) fn usual_names<'a>() -> impl Iterator<Item = &'a str> {
    KEYS.iter().map(|(_, names)| names[0])
}

/// The text of `--axiom`, less its label.
pub(super) fn axiom(text: Span) -> Span {
    match keyed(text, false, &[]) {
        Some(Statement { key: Key::Axiom, value, .. }) => value,
        _ => text,
    }
}

/// Reads `angle: 25`, `angle = 25`, `Angle 25` or `#define a 25`.
pub(super) fn keyed<'a>(mut text: Span<'a>, has_axiom: bool, extra: &[&str]) -> Option<Statement<'a>> {
    text.eat("#");
    let several_words = named(text, |c| c.is_alphabetic() || " -_".contains(c), extra);
    let Statement { key, name, mut value } =
        several_words.or_else(|| named(text, char::is_alphabetic, extra))?;
    if key == Key::Rule {
        let mut after_number = value;
        after_number.take(char::is_numeric);
        if after_number.peek() == Some(':') {
            value = after_number;
        }
    }
    let sign = value.peek().filter(|&sign| matches!(sign, ':' | '='));
    if sign.is_some() {
        value.next();
    }
    let is_letter = name.text.len() == 1;
    // A name may also be the start of a rule, as in `n -> nn`.
    let is_setting = match key {
        Key::Rule | Key::Remark => true,
        _ if split_at_arrow(text.split(&[',', ';']).map_or(text, |(item, _)| item)).is_some() => false,
        Key::Axiom if is_letter => name.text == "w" && sign == Some(':') && !has_axiom,
        Key::Iterations if is_letter => name.text == "n" && value.peek().is_some_and(|c| c.is_ascii_digit()),
        _ => true,
    };
    is_setting.then_some(Statement { key, name, value })
}

/// The setting that `text` starts by naming, with all the rest as its value.
fn named<'a>(mut text: Span<'a>, in_name: impl Fn(char) -> bool, extra: &[&str]) -> Option<Statement<'a>> {
    let name = text.take(in_name);
    let is_among = |known: &[&str]| {
        name.text.trim_end().ends_with(char::is_alphabetic)
            && known.iter().any(|known| names::same(known, name.text))
    };
    let key = match KEYS.iter().find(|(_, known)| is_among(known)) {
        Some(&(key, _)) => key,
        // Only a colon marks these, which leaves their names free for constants.
        None if text.peek() == Some(':') && is_among(extra) => Key::Extra,
        None => return None,
    };
    Some(Statement { key, name: name.trimmed(), value: text })
}
