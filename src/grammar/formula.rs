//! Expression trees over a rule's parameters, and their evaluation. Nonzero is true; angles are in degrees.

use std::ops::RangeInclusive;

use super::source::{GrammarError, Location};
use super::streams;
use crate::geometry::lerp;
use crate::random::unit;

pub(crate) type Evaluated<T> = Result<T, Box<GrammarError>>;

#[derive(Clone, Debug)]
pub(crate) enum Formula {
    Number(f64),
    Parameter(usize),
    Call(Box<Call>),
}

#[derive(Clone, Debug)]
pub(crate) struct Call {
    pub function: Function,
    pub arguments: Vec<Formula>,
    pub location: Location,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Function {
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
    Ternary(fn(f64, f64, f64) -> f64),
    /// Fails if its second argument is 0.
    Division(fn(f64, f64) -> f64),
    And,
    Or,
    If,
    /// Uniform between two arguments, from 0 to a single argument, or from 0 to 1 with none.
    Random,
    Normal,
}

pub(crate) const FUNCTIONS: &[(&str, Function)] = &[
    ("sin", Function::Unary(|x| libm::sin(x.to_radians()))),
    ("cos", Function::Unary(|x| libm::cos(x.to_radians()))),
    ("tan", Function::Unary(|x| libm::tan(x.to_radians()))),
    ("asin", Function::Unary(|x| libm::asin(x).to_degrees())),
    ("acos", Function::Unary(|x| libm::acos(x).to_degrees())),
    ("atan", Function::Unary(|x| libm::atan(x).to_degrees())),
    ("atan2", Function::Binary(|y, x| libm::atan2(y, x).to_degrees())),
    ("sqrt", Function::Unary(f64::sqrt)),
    ("exp", Function::Unary(libm::exp)),
    ("log", Function::Unary(libm::log)),
    ("ln", Function::Unary(libm::log)),
    ("log10", Function::Unary(libm::log10)),
    ("pow", Function::Binary(libm::pow)),
    ("abs", Function::Unary(f64::abs)),
    ("sign", Function::Unary(|x| f64::from(x > 0.0) - f64::from(x < 0.0))),
    ("floor", Function::Unary(f64::floor)),
    ("ceil", Function::Unary(f64::ceil)),
    ("round", Function::Unary(f64::round)),
    ("trunc", Function::Unary(f64::trunc)),
    ("min", Function::Binary(f64::min)),
    ("max", Function::Binary(f64::max)),
    ("mod", Function::Division(f64::rem_euclid)),
    ("clamp", Function::Ternary(|x, low, high| x.max(low).min(high))),
    ("mix", Function::Ternary(lerp)),
    ("if", Function::If),
    ("random", Function::Random),
    ("rand", Function::Random),
    ("normal", Function::Normal),
];

impl Function {
    pub fn arity(self) -> RangeInclusive<usize> {
        match self {
            Self::Unary(_) => 1..=1,
            Self::Binary(_) | Self::Division(_) | Self::And | Self::Or | Self::Normal => 2..=2,
            Self::Ternary(_) | Self::If => 3..=3,
            Self::Random => 0..=2,
        }
    }
}

/// A counter-based sequence of random numbers from 0 to 1, keyed by the identity of one module.
pub(crate) struct RandomStream {
    identity: u64,
    counter: u64,
}

impl RandomStream {
    pub fn new(identity: u64) -> Self {
        Self { identity, counter: streams::FIRST_DRAW }
    }

    pub fn was_used(&self) -> bool {
        self.counter > streams::FIRST_DRAW
    }

    pub fn draw(&mut self) -> f64 {
        self.counter += 1;
        unit(self.identity, self.counter)
    }
}

impl Formula {
    pub fn call(function: Function, arguments: Vec<Self>, location: Location) -> Self {
        Self::Call(Box::new(Call { function, arguments, location }))
    }

    /// The number of nodes in the expression tree.
    pub fn term_count(&self) -> u64 {
        let Self::Call(call) = self else { return 1 };
        1 + call.arguments.iter().map(Self::term_count).sum::<u64>()
    }

    pub fn uses_randomness(&self) -> bool {
        let Self::Call(call) = self else { return false };
        matches!(call.function, Function::Random | Function::Normal)
            || call.arguments.iter().any(Self::uses_randomness)
    }

    #[inline]
    pub fn evaluate(&self, parameters: &[f64], random: &mut RandomStream) -> Evaluated<f64> {
        match self {
            Self::Number(number) => Ok(*number),
            Self::Parameter(index) => Ok(parameters[*index]),
            Self::Call(call) => call.evaluate(parameters, random),
        }
    }
}

impl Call {
    fn evaluate(&self, parameters: &[f64], random: &mut RandomStream) -> Evaluated<f64> {
        let mut argument = |index: usize| self.arguments[index].evaluate(parameters, random);
        let value = match self.function {
            Function::Unary(function) => function(argument(0)?),
            Function::Binary(function) => function(argument(0)?, argument(1)?),
            Function::Ternary(function) => function(argument(0)?, argument(1)?, argument(2)?),
            Function::Division(function) => match (argument(0)?, argument(1)?) {
                (_, 0.0) => return Err(self.error("division by zero")),
                (dividend, divisor) => function(dividend, divisor),
            },
            Function::And => f64::from(argument(0)? != 0.0 && argument(1)? != 0.0),
            Function::Or => f64::from(argument(0)? != 0.0 || argument(1)? != 0.0),
            Function::If => {
                let is_true = argument(0)? != 0.0;
                argument(if is_true { 1 } else { 2 })?
            }
            Function::Random => match self.arguments.len() {
                0 => random.draw(),
                1 => argument(0)? * random.draw(),
                _ => lerp(argument(0)?, argument(1)?, random.draw()),
            },
            Function::Normal => {
                let mean = argument(0)?;
                let deviation = argument(1)?;
                // The Box-Muller transform.
                let radius = (-2.0 * libm::log(1.0 - random.draw())).sqrt();
                mean + deviation * radius * libm::cos(std::f64::consts::TAU * random.draw())
            }
        };
        if value.is_finite() {
            return Ok(value);
        }
        let cause =
            if value.is_nan() { "has no value for these arguments" } else { "gives too large a number" };
        Err(self.error(&format!("this {cause}")))
    }

    #[cold]
    fn error(&self, cause: &str) -> Box<GrammarError> {
        self.location.error(format!("{cause}; guard the rule with a condition")).into()
    }
}
