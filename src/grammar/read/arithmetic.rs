//! Parses formulas by precedence climbing.

use std::cell::Cell;

use super::span::TextSpan;
use crate::error::count_with_noun;
use crate::grammar::formula::{FUNCTIONS, Formula, Function, RandomStream};
use crate::grammar::source::ParseResult;
use crate::input::names;

/// This limit also bounds the recursion depth of parsing and evaluation.
const MAX_TERMS: usize = 200;
/// An "unknown name" error lists at most this many known names.
const MAX_LISTED_NAMES: usize = 40;

mod precedence {
    pub const LOWEST: u8 = 0;
    pub const OR: u8 = 1;
    pub const AND: u8 = 2;
    pub const COMPARISON: u8 = 3;
    pub const SUM: u8 = 4;
    pub const PRODUCT: u8 = 5;
    pub const SIGN: u8 = 6;
    pub const POWER: u8 = 7;
}

/// Each operator's spellings and precedence. A spelling comes before any that is a prefix of it.
const OPERATORS: &[(&[&str], u8, Function)] = &[
    (&["||", "|", "or"], precedence::OR, Function::Or),
    (&["&&", "&", "and"], precedence::AND, Function::And),
    (&["==", "="], precedence::COMPARISON, Function::Binary(|a, b| f64::from(a == b))),
    (&["!=", "<>", "≠"], precedence::COMPARISON, Function::Binary(|a, b| f64::from(a != b))),
    (&["<=", "≤"], precedence::COMPARISON, Function::Binary(|a, b| f64::from(a <= b))),
    (&[">=", "≥"], precedence::COMPARISON, Function::Binary(|a, b| f64::from(a >= b))),
    (&["<"], precedence::COMPARISON, Function::Binary(|a, b| f64::from(a < b))),
    (&[">"], precedence::COMPARISON, Function::Binary(|a, b| f64::from(a > b))),
    (&["+"], precedence::SUM, Function::Binary(|a, b| a + b)),
    (&["-"], precedence::SUM, Function::Binary(|a, b| a - b)),
    (&["^", "**"], precedence::POWER, Function::Binary(libm::pow)),
    (&["*"], precedence::PRODUCT, Function::Binary(|a, b| a * b)),
    (&["/", "÷"], precedence::PRODUCT, Function::Division(|a, b| a / b)),
    (&["%"], precedence::PRODUCT, Function::Division(f64::rem_euclid)),
];

pub(super) struct Constant {
    name: String,
    value: f64,
    /// Whether the constant is an alias of the grammar's angle.
    is_angle: bool,
    is_used: Cell<bool>,
}

impl Constant {
    pub fn new(name: &str, value: f64) -> Self {
        Self { name: name.into(), value, is_angle: false, is_used: Cell::new(false) }
    }

    pub fn angle(name: &str, degrees: f64) -> Self {
        Self { is_angle: true, ..Self::new(name, degrees) }
    }

    pub fn is_used_angle(&self) -> bool {
        self.is_angle && self.is_used.get()
    }
}

/// The names that a formula may use.
#[derive(Clone, Copy)]
pub(super) struct NameScope<'a> {
    pub constants: &'a [Constant],
    pub parameters: &'a [&'a str],
}

impl NameScope<'_> {
    /// Parses all of `text` as one formula.
    pub fn formula(self, mut text: TextSpan) -> ParseResult<Formula> {
        let formula = self.expression(&mut text, precedence::LOWEST, &mut 0)?;
        match text.peek() {
            Some(letter) => Err(text.error(format!("expected an operator, not `{letter}`"))),
            None => Ok(formula),
        }
    }

    pub fn number(self, text: TextSpan, random: &mut RandomStream) -> ParseResult<f64> {
        self.formula(text)?.evaluate(&[], random).map_err(|error| *error)
    }

    /// Parses an argument list such as `(a, b)`, if one comes next.
    pub fn arguments(self, text: &mut TextSpan) -> ParseResult<Vec<Formula>> {
        self.list(text, &mut 0)
    }

    fn list(self, text: &mut TextSpan, terms: &mut usize) -> ParseResult<Vec<Formula>> {
        let opening = *text;
        let mut list = Vec::new();
        if text.eat("()") || !text.eat("(") {
            return Ok(list);
        }
        loop {
            list.push(self.expression(text, precedence::LOWEST, terms)?);
            match text.next() {
                Some((',', _)) => {}
                Some((')', _)) => return Ok(list),
                Some((letter, location)) => {
                    return Err(location.error(format!("expected an operator, `,` or `)`, not `{letter}`")));
                }
                None => return Err(opening.error("unbalanced bracket: this `(` is never closed")),
            }
        }
    }

    /// Parses terms for as long as the operators between them have a precedence above `floor`.
    fn expression(self, text: &mut TextSpan, floor: u8, terms: &mut usize) -> ParseResult<Formula> {
        let mut left = self.term(text, terms)?;
        loop {
            let mut rest = *text;
            let found = OPERATORS.iter().find(|(spellings, ..)| spellings.iter().any(|one| rest.eat(one)));
            let Some(&(_, level, function)) = found else { return Ok(left) };
            if level <= floor {
                return Ok(left);
            }
            let location = std::mem::replace(text, rest).trimmed().location;
            // Exponentiation is right-associative.
            let right = self.expression(text, level - u8::from(level == precedence::POWER), terms)?;
            left = Formula::call(function, vec![left, right], location);
        }
    }

    fn term(self, text: &mut TextSpan, terms: &mut usize) -> ParseResult<Formula> {
        let location = text.take(|_| false).location;
        *terms += 1;
        if *terms > MAX_TERMS {
            return Err(location.error(format!("over the limit of {MAX_TERMS} terms in a formula")));
        }
        let signs = [
            ("-", Function::Unary(|x| -x)),
            ("+", Function::Unary(|x| x)),
            ("!", Function::Unary(|x| f64::from(x == 0.0))),
        ];
        if let Some((_, sign)) = signs.into_iter().find(|(sign, _)| text.eat(sign)) {
            let signed = self.expression(text, precedence::SIGN, terms)?;
            return Ok(Formula::call(sign, vec![signed], location));
        }
        if let Some(name) = text.name() {
            return if text.peek() == Some('(') { self.call(name, text, terms) } else { self.lookup(name) };
        }
        match text.peek() {
            Some('(') => match <[Formula; 1]>::try_from(self.list(text, terms)?) {
                Ok([inner]) => Ok(inner),
                Err(_) => Err(location.error("expected one value in these parentheses")),
            },
            Some('0'..='9' | '.') => parse_number(text),
            Some(letter) => Err(location.error(format!("expected a number or a name, not `{letter}`"))),
            None => Err(location.error("expected a number or a name here")),
        }
    }

    fn call(self, name: TextSpan, text: &mut TextSpan, terms: &mut usize) -> ParseResult<Formula> {
        let function = names::find("function", name.text, FUNCTIONS.iter().copied())
            .map_err(|message| name.error(message))?;
        let arguments = self.list(text, terms)?;
        let given = arguments.len();
        if !function.arity().contains(&given) {
            let expected = count_with_noun(*function.arity().end(), "parameter");
            let message = format!("wrong parameter count: `{}` takes {expected}, not {given}", name.text);
            return Err(name.error(message));
        }
        Ok(Formula::call(function, arguments, name.location))
    }

    fn lookup(self, name: TextSpan) -> ParseResult<Formula> {
        if let Some(index) = self.parameters.iter().position(|&known| known == name.text) {
            return Ok(Formula::Parameter(index));
        }
        if let Some(constant) = self.constants.iter().rfind(|constant| constant.name == name.text) {
            constant.is_used.set(true);
            return Ok(Formula::Number(constant.value));
        }
        if matches!(name.text, "pi" | "PI" | "π") {
            return Ok(Formula::Number(std::f64::consts::PI));
        }
        let constants = self.constants.iter().map(|constant| constant.name.as_str());
        let mut known: Vec<&str> =
            self.parameters.iter().copied().chain(constants).take(MAX_LISTED_NAMES).collect();
        known.sort_unstable();
        known.dedup();
        let unknown = names::unknown("name", name.text, &known);
        Err(name.error(format!("{unknown} (a line such as `{} = 1` defines a constant)", name.text)))
    }
}

fn parse_number(text: &mut TextSpan) -> ParseResult<Formula> {
    let start = text.trimmed();
    text.take(|c| c.is_ascii_digit() || c == '.');
    let mut rest = *text;
    if rest.text.starts_with(['e', 'E']) {
        rest.next();
        let _signed = rest.eat("-") || rest.eat("+");
        if !rest.take(|c| c.is_ascii_digit()).is_blank() {
            *text = rest;
        }
    }
    let written: String =
        start.before(text.location.byte - start.location.byte).letters().map(|(_, c)| c).collect();
    text.eat("°");
    let number = written.parse().ok().filter(|number: &f64| number.is_finite());
    number.map(Formula::Number).ok_or_else(|| start.error(format!("`{written}` is not a usable number")))
}
