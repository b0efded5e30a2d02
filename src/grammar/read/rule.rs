//! Reads one rule, `left < A(x) > right : condition -> successor : weight`, or one word.

use super::arithmetic::{Constant, Scope};
use super::arrow::{sides, split_at_arrow};
use super::check;
use super::span::Span;
use crate::grammar::formula::Formula;
use crate::grammar::model::{Action, Gait, Grammar, Module, Rule};
use crate::grammar::source::{Fault, Place, Source};

const MOST_PARAMETERS: usize = 100;

/// Adds modules and rules to a grammar.
pub(super) struct RuleReader<'a> {
    pub grammar: &'a mut Grammar,
    pub constants: &'a [Constant],
    /// The letters that draw, beside `F` and `G`.
    pub drawn: &'a str,
}

/// A symbol on the left of a rule, with the names of its parameters.
struct Pattern<'a> {
    symbol: usize,
    names: Vec<&'a str>,
    place: Place,
}

/// A rule, with the symbol that it rewrites and where it was given.
pub(super) struct Production {
    pub symbol: usize,
    pub rule: Rule,
    pub source: Source,
}

/// The text of a rule, cut into its parts.
struct Parts<'a> {
    left: Span<'a>,
    predecessor: Span<'a>,
    right: Span<'a>,
    condition: Option<Span<'a>>,
    successor: Span<'a>,
    weight: Option<Span<'a>>,
}

impl<'a> Parts<'a> {
    fn of(text: Span<'a>) -> Result<Self, Fault> {
        let (head, body) =
            sides(text).ok_or_else(|| text.fault("expected a rule with an arrow, such as `F -> F+F`"))?;
        if split_at_arrow(head).is_some() && head.split(&['<']).is_none() {
            return Err(body.fault("two arrows in one rule; put a comma or a new line between rules"));
        }
        let (head, condition) = head.split_off(':');
        let (successor, weight) = body.split_off(':');
        let (head, weight) =
            leading_weight(head).map_or((head, weight), |(head, weight)| (head, Some(weight)));
        let nothing = head.before(0);
        let (left, head) = head.split(&['<']).unwrap_or((nothing, head));
        let (predecessor, right) = head.split(&['>']).unwrap_or((head, nothing));
        Ok(Self { left, predecessor, right, condition, successor, weight })
    }
}

impl RuleReader<'_> {
    pub fn rule(&mut self, text: Span) -> Result<Production, Fault> {
        let Parts { left, predecessor, right, condition, successor, weight } = Parts::of(text)?;
        let own = self.patterns(predecessor)?;
        let symbol = match own.as_slice() {
            [] => return Err(text.fault("a rule needs a symbol before its arrow")),
            [only] => only.symbol,
            [_, Pattern { place, .. }, ..] => {
                return Err(place.fault("a rule rewrites one symbol, and each letter is a symbol of its own"));
            }
        };
        let mut left = self.context(left)?;
        left.reverse();
        let right = self.context(right)?;
        let parameters = parameter_names(own.iter().chain(&left).chain(&right))?;
        let scope = Scope { constants: self.constants, parameters: &parameters };
        let condition = condition.filter(|&text| !is_wildcard(text));
        let rule = Rule {
            left: left.iter().map(|pattern| pattern.symbol).collect(),
            right: right.iter().map(|pattern| pattern.symbol).collect(),
            condition: condition.map(|text| scope.formula(text)).transpose()?,
            weight: weight.map(|text| read_weight(text, scope)).transpose()?,
            successor: self.word(successor, &parameters)?,
        };
        Ok(Production { symbol, rule, source: text.place.source })
    }

    pub fn word(&mut self, mut text: Span, parameters: &[&str]) -> Result<Vec<Module>, Fault> {
        let mut word = Vec::new();
        text = unquoted(text);
        while let Some((letter, place)) = text.next() {
            let arguments = Scope { constants: self.constants, parameters }.arguments(&mut text)?;
            if !matches!(letter, 'ε' | 'ϵ' | '∅') {
                word.push(Module { symbol: self.symbol(letter, arguments.len(), place)?, arguments, place });
            }
        }
        check::balanced(self.grammar, &word)?;
        Ok(word)
    }

    fn context<'t>(&mut self, text: Span<'t>) -> Result<Vec<Pattern<'t>>, Fault> {
        if is_wildcard(text) { Ok(Vec::new()) } else { self.patterns(text) }
    }

    fn patterns<'t>(&mut self, text: Span<'t>) -> Result<Vec<Pattern<'t>>, Fault> {
        let mut text = unquoted(text);
        let mut patterns = Vec::new();
        while let Some((letter, place)) = text.next() {
            if matches!(letter, '[' | ']') {
                return Err(place.fault("a bracket cannot be rewritten, nor be part of a context"));
            }
            let mut names = Vec::new();
            if !text.eat("()") && text.eat("(") {
                while names.is_empty() || text.eat(",") {
                    names.push(
                        text.name().ok_or_else(|| text.fault("expected the name of a parameter"))?.text,
                    );
                }
                if !text.eat(")") {
                    return Err(text.fault("expected `,` or `)`; a condition goes after a colon"));
                }
            }
            patterns.push(Pattern { symbol: self.symbol(letter, names.len(), place)?, names, place });
        }
        Ok(patterns)
    }

    fn symbol(&mut self, letter: char, arity: usize, place: Place) -> Result<usize, Fault> {
        let action = match letter {
            '(' => return Err(place.fault("parameters go straight after a symbol, as in `F(2)`")),
            ')' => return Err(place.fault("unbalanced bracket: this `)` closes nothing")),
            '=' | ':' | '→' => {
                return Err(place.fault(format!("`{letter}` cannot be a symbol; write one rule to a line")));
            }
            '[' => Action::Push,
            ']' => Action::Pop,
            'G' => Action::Step(Gait { draws: true, corners: false, second: false }),
            _ if letter == 'F' || self.drawn.contains(letter) => Action::DRAW,
            'f' => Action::MOVE,
            '+' => Action::Turn(1.0),
            '-' => Action::Turn(-1.0),
            '&' => Action::Pitch(1.0),
            '^' => Action::Pitch(-1.0),
            '\\' => Action::Roll(1.0),
            '/' => Action::Roll(-1.0),
            '|' => Action::Reverse,
            '$' => Action::Level,
            '~' if arity > 0 => Action::Wobble,
            '_' if arity > 0 => Action::Sag,
            '%' => Action::Cut,
            '!' => Action::Width,
            '\'' => Action::Tone(1.0),
            '{' => Action::OpenCell,
            '.' => Action::Corner,
            '}' => Action::CloseCell,
            _ => Action::Nothing,
        };
        self.grammar.symbol(letter.encode_utf8(&mut [0; 4]), arity, action, place)
    }
}

/// The names of all the parameters that a rule's formulas see, in order.
fn parameter_names<'a>(patterns: impl Iterator<Item = &'a Pattern<'a>>) -> Result<Vec<&'a str>, Fault> {
    let mut parameters = Vec::new();
    for Pattern { names, place, .. } in patterns {
        for &name in names {
            if parameters.contains(&name) || parameters.len() == MOST_PARAMETERS {
                let message = format!("the parameter `{name}` is one too many, or is named twice");
                return Err(place.fault(message));
            }
            parameters.push(name);
        }
    }
    Ok(parameters)
}

/// Splits the weight off the head of `F (0.33) -> …`.
fn leading_weight(head: Span) -> Option<(Span, Span)> {
    let (symbol, rest) = head.split(&['('])?;
    let (weight, end) = rest.split(&[')'])?;
    (end.is_blank() && weight.text.trim().parse::<f64>().is_ok_and(|weight| weight < 1.0))
        .then_some((symbol, weight))
}

fn read_weight(text: Span, scope: Scope) -> Result<Formula, Fault> {
    let number = text.trimmed();
    if number.peek() == Some('-') {
        return Err(text.fault("a weight cannot be negative"));
    }
    scope.formula(number.before(number.text.trim_end_matches('%').len()))
}

fn is_wildcard(mut text: Span) -> bool {
    text.eat("*");
    text.is_blank()
}

/// Without the quotes that it had in somebody's program.
fn unquoted(text: Span) -> Span {
    let text = text.trimmed();
    let inner = [('"', '"'), ('“', '”')]
        .into_iter()
        .find_map(|(open, close)| text.text.strip_prefix(open)?.strip_suffix(close));
    inner.map_or(text, |inner| text.after(0).before(inner.len()))
}
