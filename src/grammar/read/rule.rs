//! Parses one rule, `left < A(x) > right : condition -> successor : weight`, or one word.

use super::arithmetic::{Constant, NameScope};
use super::arrow::{split_at_arrow, split_rule};
use super::check;
use super::span::TextSpan;
use crate::grammar::formula::Formula;
use crate::grammar::model::{Action, Grammar, Module, RewriteRule, StepKind};
use crate::grammar::source::{Location, ParseResult, SourceOption};

const MAX_PARAMETERS: usize = 100;

/// Parses rules and words, adding their symbols to the grammar.
pub(super) struct RuleParser<'a> {
    pub grammar: &'a mut Grammar,
    pub constants: &'a [Constant],
    /// The letters that draw, in addition to `F` and `G`.
    pub drawn: &'a str,
}

/// A symbol on the left of a rule, with the names of its parameters.
struct ModulePattern<'a> {
    symbol: usize,
    names: Vec<&'a str>,
    location: Location,
}

/// A parsed rule, with the symbol that it rewrites and the option that it came from.
pub(super) struct Production {
    pub symbol: usize,
    pub rule: RewriteRule,
    pub source: SourceOption,
}

struct RuleParts<'a> {
    left: TextSpan<'a>,
    predecessor: TextSpan<'a>,
    right: TextSpan<'a>,
    condition: Option<TextSpan<'a>>,
    successor: TextSpan<'a>,
    weight: Option<TextSpan<'a>>,
}

impl<'a> RuleParts<'a> {
    fn of(text: TextSpan<'a>) -> ParseResult<Self> {
        let (head, body) = split_rule(text)
            .ok_or_else(|| text.error("expected a rule with an arrow, such as `F -> F+F`"))?;
        if split_at_arrow(head).is_some() && head.split(&['<']).is_none() {
            return Err(body.error("two arrows in one rule; put a comma or a new line between rules"));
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

impl RuleParser<'_> {
    pub fn rule(&mut self, text: TextSpan) -> ParseResult<Production> {
        let RuleParts { left, predecessor, right, condition, successor, weight } = RuleParts::of(text)?;
        let predecessors = self.patterns(predecessor)?;
        let symbol = match predecessors.as_slice() {
            [] => return Err(text.error("a rule needs a symbol before its arrow")),
            [only] => only.symbol,
            [_, second, ..] => {
                let message = "a rule rewrites one symbol, and each letter is a symbol of its own";
                return Err(second.location.error(message));
            }
        };
        let mut left = self.context(left)?;
        left.reverse();
        let right = self.context(right)?;
        let parameters = parameter_names(predecessors.iter().chain(&left).chain(&right))?;
        let scope = NameScope { constants: self.constants, parameters: &parameters };
        let condition = condition.filter(|&text| !is_wildcard(text));
        let rule = RewriteRule {
            left: left.iter().map(|pattern| pattern.symbol).collect(),
            right: right.iter().map(|pattern| pattern.symbol).collect(),
            condition: condition.map(|text| scope.formula(text)).transpose()?,
            weight: weight.map(|text| read_weight(text, scope)).transpose()?,
            successor: self.word(successor, &parameters)?,
        };
        Ok(Production { symbol, rule, source: text.location.source })
    }

    pub fn word(&mut self, mut text: TextSpan, parameters: &[&str]) -> ParseResult<Vec<Module>> {
        let mut word = Vec::new();
        text = strip_quotes(text);
        while let Some((letter, location)) = text.next() {
            let arguments = NameScope { constants: self.constants, parameters }.arguments(&mut text)?;
            if !matches!(letter, 'ε' | 'ϵ' | '∅') {
                let symbol = self.symbol(letter, arguments.len(), location)?;
                word.push(Module { symbol, arguments, location });
            }
        }
        check::balanced(self.grammar, &word)?;
        Ok(word)
    }

    fn context<'t>(&mut self, text: TextSpan<'t>) -> ParseResult<Vec<ModulePattern<'t>>> {
        if is_wildcard(text) { Ok(Vec::new()) } else { self.patterns(text) }
    }

    fn patterns<'t>(&mut self, text: TextSpan<'t>) -> ParseResult<Vec<ModulePattern<'t>>> {
        let mut text = strip_quotes(text);
        let mut patterns = Vec::new();
        while let Some((letter, location)) = text.next() {
            if matches!(letter, '[' | ']') {
                return Err(location.error("a bracket cannot be rewritten, nor be part of a context"));
            }
            let mut names = Vec::new();
            if !text.eat("()") && text.eat("(") {
                while names.is_empty() || text.eat(",") {
                    let name = text.name().ok_or_else(|| text.error("expected the name of a parameter"))?;
                    names.push(name.text);
                }
                if !text.eat(")") {
                    return Err(text.error("expected `,` or `)`; a condition goes after a colon"));
                }
            }
            let symbol = self.symbol(letter, names.len(), location)?;
            patterns.push(ModulePattern { symbol, names, location });
        }
        Ok(patterns)
    }

    fn symbol(&mut self, letter: char, arity: usize, location: Location) -> ParseResult<usize> {
        let action = match letter {
            '(' => return Err(location.error("parameters go straight after a symbol, as in `F(2)`")),
            ')' => return Err(location.error("unbalanced bracket: this `)` closes nothing")),
            '=' | ':' | '→' => {
                let message = format!("`{letter}` cannot be a symbol; write one rule to a line");
                return Err(location.error(message));
            }
            '[' => Action::Push,
            ']' => Action::Pop,
            'G' => Action::Step(StepKind { draws: true, corners: false, second: false }),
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
        self.grammar.symbol(letter.encode_utf8(&mut [0; 4]), arity, action, location)
    }
}

/// The names of all the parameters that a rule's formulas see, in order.
fn parameter_names<'a>(patterns: impl Iterator<Item = &'a ModulePattern<'a>>) -> ParseResult<Vec<&'a str>> {
    let mut parameters = Vec::new();
    for ModulePattern { names, location, .. } in patterns {
        for &name in names {
            if parameters.contains(&name) || parameters.len() == MAX_PARAMETERS {
                let message = format!("the parameter `{name}` is one too many, or is named twice");
                return Err(location.error(message));
            }
            parameters.push(name);
        }
    }
    Ok(parameters)
}

/// Splits the weight off the head of `F (0.33) -> …`.
fn leading_weight(head: TextSpan) -> Option<(TextSpan, TextSpan)> {
    let (symbol, rest) = head.split(&['('])?;
    let (weight, end) = rest.split(&[')'])?;
    (end.is_blank() && weight.text.trim().parse::<f64>().is_ok_and(|weight| weight < 1.0))
        .then_some((symbol, weight))
}

fn read_weight(text: TextSpan, scope: NameScope) -> ParseResult<Formula> {
    let number = text.trimmed();
    if number.peek() == Some('-') {
        return Err(text.error("a weight cannot be negative"));
    }
    scope.formula(number.before(number.text.trim_end_matches('%').len()))
}

fn is_wildcard(mut text: TextSpan) -> bool {
    text.eat("*");
    text.is_blank()
}

/// Strips the quotes from a word that was pasted from source code.
fn strip_quotes(text: TextSpan) -> TextSpan {
    let text = text.trimmed();
    let inner = [('"', '"'), ('“', '”')]
        .into_iter()
        .find_map(|(open, close)| text.text.strip_prefix(open)?.strip_suffix(close));
    inner.map_or(text, |inner| text.after(0).before(inner.len()))
}
