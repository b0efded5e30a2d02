//! The keywords of the native dialect, and the accepted spellings of a setting and its value.

use super::arrow::split_at_arrow;
use super::span::TextSpan;
use crate::input::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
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
    /// A setting that the caller defines through `ExtraSettings`.
    Extra,
    /// An informative line that is ignored, such as the alphabet that books list.
    Remark,
}

const KEYWORDS: &[(Keyword, &[&str])] = &[
    (Keyword::Axiom, &["axiom", "start", "initiator", "premise", "omega", "ω", "w"]),
    (Keyword::Rule, &["rules", "rule", "productions", "production rules"]),
    (Keyword::Constant, &["define", "const", "let"]),
    (Keyword::Angle, &["angle", "delta", "δ", "θ"]),
    (Keyword::Iterations, &["iterations", "generations", "derivation length", "n"]),
    (Keyword::Heading, &["heading"]),
    (Keyword::View, &["view"]),
    (Keyword::Tilt, &["tilt"]),
    (Keyword::Tropism, &["tropism"]),
    (Keyword::Draw, &["draw"]),
    (Keyword::Ignore, &["ignore"]),
    (Keyword::Remark, &["variables", "constants", "alphabet", "name"]),
];

#[derive(Clone, Copy, Debug)]
pub(super) struct Statement<'a> {
    pub key: Keyword,
    pub name: TextSpan<'a>,
    pub value: TextSpan<'a>,
}

pub(super) fn canonical_names<'a>() -> impl Iterator<Item = &'a str> {
    KEYWORDS.iter().map(|(_, names)| names[0])
}

/// The text of `--axiom`, without a leading label such as `axiom:`.
pub(super) fn strip_axiom_label(text: TextSpan) -> TextSpan {
    match parse_setting(text, false, &[]) {
        Some(Statement { key: Keyword::Axiom, value, .. }) => value,
        _ => text,
    }
}

/// Parses `angle: 25`, `angle = 25`, `Angle 25` or `#define a 25`.
pub(super) fn parse_setting<'a>(
    mut text: TextSpan<'a>,
    has_axiom: bool,
    extra: &[&str],
) -> Option<Statement<'a>> {
    text.eat("#");
    let several_words = leading_keyword(text, |c| c.is_alphabetic() || " -_".contains(c), extra);
    let Statement { key, name, mut value } =
        several_words.or_else(|| leading_keyword(text, char::is_alphabetic, extra))?;
    if key == Keyword::Rule {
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
    // A keyword may also be the predecessor of a rule, as in `n -> nn`.
    let is_setting = match key {
        Keyword::Rule | Keyword::Remark => true,
        _ if split_at_arrow(text.split(&[',', ';']).map_or(text, |(item, _)| item)).is_some() => false,
        Keyword::Axiom if is_letter => name.text == "w" && sign == Some(':') && !has_axiom,
        Keyword::Iterations if is_letter => {
            name.text == "n" && value.peek().is_some_and(|c| c.is_ascii_digit())
        }
        _ => true,
    };
    is_setting.then_some(Statement { key, name, value })
}

/// Matches a keyword at the start of `text`. All the remaining text becomes the value.
fn leading_keyword<'a>(
    mut text: TextSpan<'a>,
    in_name: impl Fn(char) -> bool,
    extra: &[&str],
) -> Option<Statement<'a>> {
    let name = text.take(in_name);
    let is_among = |known: &[&str]| {
        name.text.trim_end().ends_with(char::is_alphabetic)
            && known.iter().any(|known| names::same(known, name.text))
    };
    let key = match KEYWORDS.iter().find(|(_, known)| is_among(known)) {
        Some(&(key, _)) => key,
        // An extra setting needs a colon, which leaves its name free for a constant.
        None if text.peek() == Some(':') && is_among(extra) => Keyword::Extra,
        None => return None,
    };
    Some(Statement { key, name: name.trimmed(), value: text })
}
