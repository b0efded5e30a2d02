//! Reads formulas, by precedence climbing.

use std::cell::Cell;

use super::span::Span;
use crate::error::counted;
use crate::grammar::formula::{Dice, FUNCTIONS, Formula, Function};
use crate::grammar::source::Fault;
use crate::input::names;

/// This also bounds the depth of recursion, here and when the formula is worked out.
const MOST_TERMS: usize = 200;
/// An error lists no more of the known names than this.
const MOST_LISTED_NAMES: usize = 40;

/// How tightly each kind of operator binds.
mod binds {
    pub const LOOSEST: u8 = 0;
    pub const OR: u8 = 1;
    pub const AND: u8 = 2;
    pub const COMPARISON: u8 = 3;
    pub const SUM: u8 = 4;
    pub const PRODUCT: u8 = 5;
    pub const SIGN: u8 = 6;
    pub const POWER: u8 = 7;
}

/// The spellings of each operator, and how tightly it binds. Of two that start alike, the longer comes first.
const OPERATORS: &[(&[&str], u8, Function)] = &[
    (&["||", "|", "or"], binds::OR, Function::Or),
    (&["&&", "&", "and"], binds::AND, Function::And),
    (&["==", "="], binds::COMPARISON, Function::Two(|a, b| f64::from(a == b))),
    (&["!=", "<>", "≠"], binds::COMPARISON, Function::Two(|a, b| f64::from(a != b))),
    (&["<=", "≤"], binds::COMPARISON, Function::Two(|a, b| f64::from(a <= b))),
    (&[">=", "≥"], binds::COMPARISON, Function::Two(|a, b| f64::from(a >= b))),
    (&["<"], binds::COMPARISON, Function::Two(|a, b| f64::from(a < b))),
    (&[">"], binds::COMPARISON, Function::Two(|a, b| f64::from(a > b))),
    (&["+"], binds::SUM, Function::Two(|a, b| a + b)),
    (&["-"], binds::SUM, Function::Two(|a, b| a - b)),
    (&["^", "**"], binds::POWER, Function::Two(libm::pow)),
    (&["*"], binds::PRODUCT, Function::Two(|a, b| a * b)),
    (&["/", "÷"], binds::PRODUCT, Function::Division(|a, b| a / b)),
    (&["%"], binds::PRODUCT, Function::Division(f64::rem_euclid)),
];

pub(super) struct Constant {
    name: String,
    value: f64,
    /// Whether it holds the angle of a turn.
    is_angle: bool,
    is_named: Cell<bool>,
}

impl Constant {
    pub fn new(name: &str, value: f64) -> Self {
        Self { name: name.into(), value, is_angle: false, is_named: Cell::new(false) }
    }

    pub fn angle(name: &str, degrees: f64) -> Self {
        Self { is_angle: true, ..Self::new(name, degrees) }
    }

    /// Whether it holds the angle, and a formula has named it.
    pub fn passes_on_the_angle(&self) -> bool {
        self.is_angle && self.is_named.get()
    }
}

/// The names that a formula may use.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub constants: &'a [Constant],
    pub parameters: &'a [&'a str],
}

impl Scope<'_> {
    /// Reads a formula that fills `text`.
    pub fn formula(self, mut text: Span) -> Result<Formula, Fault> {
        let formula = self.operation(&mut text, binds::LOOSEST, &mut 0)?;
        match text.peek() {
            Some(letter) => Err(text.fault(format!("expected an operator, not `{letter}`"))),
            None => Ok(formula),
        }
    }

    pub fn number(self, text: Span, dice: &mut Dice) -> Result<f64, Fault> {
        self.formula(text)?.value(&[], dice).map_err(|fault| *fault)
    }

    /// Reads `(a, b)`, if it comes next.
    pub fn arguments(self, text: &mut Span) -> Result<Vec<Formula>, Fault> {
        self.list(text, &mut 0)
    }

    fn list(self, text: &mut Span, terms: &mut usize) -> Result<Vec<Formula>, Fault> {
        let opening = *text;
        let mut list = Vec::new();
        if text.eat("()") || !text.eat("(") {
            return Ok(list);
        }
        loop {
            list.push(self.operation(text, binds::LOOSEST, terms)?);
            match text.next() {
                Some((',', _)) => {}
                Some((')', _)) => return Ok(list),
                Some((letter, place)) => {
                    return Err(place.fault(format!("expected an operator, `,` or `)`, not `{letter}`")));
                }
                None => return Err(opening.fault("unbalanced bracket: this `(` is never closed")),
            }
        }
    }

    /// Reads terms for as long as the operators between them bind more tightly than `floor`.
    fn operation(self, text: &mut Span, floor: u8, terms: &mut usize) -> Result<Formula, Fault> {
        let mut left = self.term(text, terms)?;
        loop {
            let mut rest = *text;
            let found = OPERATORS.iter().find(|(spellings, ..)| spellings.iter().any(|one| rest.eat(one)));
            let Some(&(_, binding, function)) = found else { return Ok(left) };
            if binding <= floor {
                return Ok(left);
            }
            let place = std::mem::replace(text, rest).trimmed().place;
            // Powers group from the right.
            let right = self.operation(text, binding - u8::from(binding == binds::POWER), terms)?;
            left = Formula::call(function, vec![left, right], place);
        }
    }

    fn term(self, text: &mut Span, terms: &mut usize) -> Result<Formula, Fault> {
        let place = text.take(|_| false).place;
        *terms += 1;
        if *terms > MOST_TERMS {
            return Err(place.fault(format!("over the limit of {MOST_TERMS} terms in a formula")));
        }
        let signs = [
            ("-", Function::One(|x| -x)),
            ("+", Function::One(|x| x)),
            ("!", Function::One(|x| f64::from(x == 0.0))),
        ];
        if let Some((_, sign)) = signs.into_iter().find(|(sign, _)| text.eat(sign)) {
            let signed = self.operation(text, binds::SIGN, terms)?;
            return Ok(Formula::call(sign, vec![signed], place));
        }
        if let Some(name) = text.name() {
            return if text.peek() == Some('(') { self.call(name, text, terms) } else { self.named(name) };
        }
        match text.peek() {
            Some('(') => match <[Formula; 1]>::try_from(self.list(text, terms)?) {
                Ok([inner]) => Ok(inner),
                Err(_) => Err(place.fault("expected one value in these parentheses")),
            },
            Some('0'..='9' | '.') => numeral(text),
            Some(letter) => Err(place.fault(format!("expected a number or a name, not `{letter}`"))),
            None => Err(place.fault("expected a number or a name here")),
        }
    }

    fn call(self, name: Span, text: &mut Span, terms: &mut usize) -> Result<Formula, Fault> {
        let function = names::find("function", name.text, FUNCTIONS.iter().copied())
            .map_err(|message| name.fault(message))?;
        let arguments = self.list(text, terms)?;
        let given = arguments.len();
        if !function.arity().contains(&given) {
            let wanted = counted(*function.arity().end(), "parameter");
            return Err(
                name.fault(format!("wrong parameter count: `{}` takes {wanted}, not {given}", name.text))
            );
        }
        Ok(Formula::call(function, arguments, name.place))
    }

    fn named(self, name: Span) -> Result<Formula, Fault> {
        if let Some(index) = self.parameters.iter().position(|&known| known == name.text) {
            return Ok(Formula::Parameter(index));
        }
        if let Some(constant) = self.constants.iter().rfind(|constant| constant.name == name.text) {
            constant.is_named.set(true);
            return Ok(Formula::Number(constant.value));
        }
        if matches!(name.text, "pi" | "PI" | "π") {
            return Ok(Formula::Number(std::f64::consts::PI));
        }
        let constants = self.constants.iter().map(|constant| constant.name.as_str());
        let mut known: Vec<&str> =
            self.parameters.iter().copied().chain(constants).take(MOST_LISTED_NAMES).collect();
        known.sort_unstable();
        known.dedup();
        let unknown = names::unknown("name", name.text, &known);
        Err(name.fault(format!("{unknown} (a line such as `{} = 1` defines a constant)", name.text)))
    }
}

fn numeral(text: &mut Span) -> Result<Formula, Fault> {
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
        start.before(text.place.byte - start.place.byte).letters().map(|(_, c)| c).collect();
    text.eat("°");
    let number = written.parse().ok().filter(|number: &f64| number.is_finite());
    number.map(Formula::Number).ok_or_else(|| start.fault(format!("`{written}` is not a usable number")))
}
