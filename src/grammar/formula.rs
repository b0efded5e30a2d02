//! Arithmetic on the parameters of a rule. Truth is any value but 0, and angles are in degrees.

use std::ops::RangeInclusive;

use super::source::{Fault, Place};
use super::streams;
use crate::geometry::lerp;
use crate::random::unit;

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
    pub place: Place,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Function {
    One(fn(f64) -> f64),
    Two(fn(f64, f64) -> f64),
    Three(fn(f64, f64, f64) -> f64),
    /// Fails if its second argument is 0.
    Division(fn(f64, f64) -> f64),
    And,
    Or,
    If,
    /// Between its arguments, from 0 to its one argument, or from 0 to 1.
    Random,
    Normal,
}

pub(crate) const FUNCTIONS: &[(&str, Function)] = &[
    ("sin", Function::One(|x| libm::sin(x.to_radians()))),
    ("cos", Function::One(|x| libm::cos(x.to_radians()))),
    ("tan", Function::One(|x| libm::tan(x.to_radians()))),
    ("asin", Function::One(|x| libm::asin(x).to_degrees())),
    ("acos", Function::One(|x| libm::acos(x).to_degrees())),
    ("atan", Function::One(|x| libm::atan(x).to_degrees())),
    ("atan2", Function::Two(|y, x| libm::atan2(y, x).to_degrees())),
    ("sqrt", Function::One(f64::sqrt)),
    ("exp", Function::One(libm::exp)),
    ("log", Function::One(libm::log)),
    ("ln", Function::One(libm::log)),
    ("log10", Function::One(libm::log10)),
    ("pow", Function::Two(libm::pow)),
    ("abs", Function::One(f64::abs)),
    ("sign", Function::One(|x| f64::from(x > 0.0) - f64::from(x < 0.0))),
    ("floor", Function::One(f64::floor)),
    ("ceil", Function::One(f64::ceil)),
    ("round", Function::One(f64::round)),
    ("trunc", Function::One(f64::trunc)),
    ("min", Function::Two(f64::min)),
    ("max", Function::Two(f64::max)),
    ("mod", Function::Division(f64::rem_euclid)),
    ("clamp", Function::Three(|x, low, high| x.max(low).min(high))),
    ("mix", Function::Three(lerp)),
    ("if", Function::If),
    ("random", Function::Random),
    ("rand", Function::Random),
    ("normal", Function::Normal),
];

impl Function {
    /// How many arguments it takes.
    pub fn arity(self) -> RangeInclusive<usize> {
        match self {
            Self::One(_) => 1..=1,
            Self::Two(_) | Self::Division(_) | Self::And | Self::Or | Self::Normal => 2..=2,
            Self::Three(_) | Self::If => 3..=3,
            Self::Random => 0..=2,
        }
    }
}

/// The random numbers of one module, in the order in which they are asked for.
pub(crate) struct Dice {
    owner: u64,
    thrown: u64,
}

impl Dice {
    pub fn new(owner: u64) -> Self {
        Self { owner, thrown: streams::DICE }
    }

    pub fn was_thrown(&self) -> bool {
        self.thrown > streams::DICE
    }

    pub fn throw(&mut self) -> f64 {
        self.thrown += 1;
        unit(self.owner, self.thrown)
    }
}

impl Formula {
    pub fn call(function: Function, arguments: Vec<Self>, place: Place) -> Self {
        Self::Call(Box::new(Call { function, arguments, place }))
    }

    /// How many numbers, names and operations it has.
    pub fn size(&self) -> u64 {
        if let Self::Call(call) = self { 1 + call.arguments.iter().map(Self::size).sum::<u64>() } else { 1 }
    }

    pub fn uses_chance(&self) -> bool {
        let Self::Call(call) = self else { return false };
        matches!(call.function, Function::Random | Function::Normal)
            || call.arguments.iter().any(Self::uses_chance)
    }

    #[inline]
    pub fn value(&self, parameters: &[f64], dice: &mut Dice) -> Result<f64, Box<Fault>> {
        match self {
            Self::Number(number) => Ok(*number),
            Self::Parameter(index) => Ok(parameters[*index]),
            Self::Call(call) => call.value(parameters, dice),
        }
    }
}

impl Call {
    fn value(&self, parameters: &[f64], dice: &mut Dice) -> Result<f64, Box<Fault>> {
        let mut nth = |index: usize| self.arguments[index].value(parameters, dice);
        let value = match self.function {
            Function::One(function) => function(nth(0)?),
            Function::Two(function) => function(nth(0)?, nth(1)?),
            Function::Three(function) => function(nth(0)?, nth(1)?, nth(2)?),
            Function::Division(function) => match (nth(0)?, nth(1)?) {
                (_, 0.0) => {
                    return Err(self.place.fault("division by zero; guard the rule with a condition").into());
                }
                (above, below) => function(above, below),
            },
            Function::And => f64::from(nth(0)? != 0.0 && nth(1)? != 0.0),
            Function::Or => f64::from(nth(0)? != 0.0 || nth(1)? != 0.0),
            Function::If => {
                let holds = nth(0)? != 0.0;
                nth(if holds { 1 } else { 2 })?
            }
            Function::Random => match self.arguments.len() {
                0 => dice.throw(),
                1 => nth(0)? * dice.throw(),
                _ => lerp(nth(0)?, nth(1)?, dice.throw()),
            },
            Function::Normal => {
                let mean = nth(0)?;
                let deviation = nth(1)?;
                // The Box-Muller transform.
                let radius = (-2.0 * libm::log(1.0 - dice.throw())).sqrt();
                mean + deviation * radius * libm::cos(std::f64::consts::TAU * dice.throw())
            }
        };
        if value.is_finite() {
            return Ok(value);
        }
        let cause =
            if value.is_nan() { "has no value for these arguments" } else { "gives too large a number" };
        Err(self.place.fault(format!("this {cause}; guard the rule with a condition")).into())
    }
}
