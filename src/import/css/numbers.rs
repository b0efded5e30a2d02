//! Parses numbers, lengths, angles and positions, with `calc()` and the other maths functions.

use std::f64::consts::{E, PI, TAU};

use cssparser::{Parser, Token};
use kurbo::{Point, Rect};

use super::context::CssContext;
use super::syntax::{Parsed, eat_delim, eat_one_of, invalid};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum CalcType {
    Number,
    /// In pixels.
    Length,
    /// In radians.
    Angle,
    /// A fraction of 1. A percentage with a known basis is a length or a number instead.
    Percentage,
}

#[derive(Clone, Copy)]
pub(super) struct Quantity {
    pub value: f64,
    pub kind: CalcType,
}

pub(super) struct Calculator<'a> {
    pub context: &'a CssContext,
    /// The quantity that 100% stands for.
    pub basis: Quantity,
    /// Keywords that stand for numbers, such as the channels of a relative colour.
    pub names: &'a [(&'a str, f64)],
}

impl Quantity {
    pub const fn new(value: f64, kind: CalcType) -> Self {
        Self { value, kind }
    }

    const fn number(value: f64) -> Self {
        Self::new(value, CalcType::Number)
    }
}

/// Recovers the decimal number that was written from the `f32` that cssparser holds.
fn widened(value: f32) -> f64 {
    if value.fract() == 0.0 { value.into() } else { value.to_string().parse().unwrap_or(value.into()) }
}

impl Calculator<'_> {
    pub fn quantity(&self, input: &mut Parser) -> Parsed<Quantity> {
        let quantity = match input.next()?.clone() {
            Token::Number { value, .. } => Quantity::number(widened(value)),
            Token::Percentage { unit_value, .. } => {
                Quantity { value: widened(unit_value) * self.basis.value, ..self.basis }
            }
            Token::Dimension { value, unit, .. } => {
                let unit = self.unit(&unit.to_ascii_lowercase())?;
                Quantity { value: widened(value) * unit.value, ..unit }
            }
            Token::Ident(name) => {
                let mut names = self.names.iter().chain(&[("pi", PI), ("e", E)]);
                let found = names.find(|(known, _)| name.eq_ignore_ascii_case(known));
                found.map_or_else(invalid, |&(_, value)| Ok(Quantity::number(value)))?
            }
            Token::ParenthesisBlock => input.parse_nested_block(|input| self.sum(input))?,
            Token::Function(name) => {
                let arguments =
                    input.parse_nested_block(|input| input.parse_comma_separated(|input| self.sum(input)))?;
                call(&name.to_ascii_lowercase(), &arguments)?
            }
            _ => return invalid(),
        };
        if (quantity.value as f32).is_finite() { Ok(quantity) } else { invalid() }
    }

    fn unit(&self, unit: &str) -> Parsed<Quantity> {
        let radians = match unit {
            "deg" => TAU / 360.0,
            "grad" => TAU / 400.0,
            "rad" => 1.0,
            "turn" => TAU,
            _ => {
                let px = self.context.pixels_in(unit).map_or_else(invalid, Ok)?;
                return Ok(Quantity::new(px, CalcType::Length));
            }
        };
        Ok(Quantity::new(radians, CalcType::Angle))
    }

    fn sum(&self, input: &mut Parser) -> Parsed<Quantity> {
        let mut sum = self.product(input)?;
        while let Some(sign) = ['+', '-'].into_iter().find(|&sign| eat_delim(input, sign)) {
            let term = self.product(input)?;
            if term.kind != sum.kind {
                return invalid();
            }
            sum.value += if sign == '+' { term.value } else { -term.value };
        }
        Ok(sum)
    }

    fn product(&self, input: &mut Parser) -> Parsed<Quantity> {
        let mut product = self.quantity(input)?;
        while let Some(sign) = ['*', '/'].into_iter().find(|&sign| eat_delim(input, sign)) {
            let factor = self.quantity(input)?;
            product.kind = match (product.kind, sign, factor.kind) {
                (kind, _, CalcType::Number) | (CalcType::Number, '*', kind) => kind,
                (above, '/', below) if above == below => CalcType::Number,
                _ => return invalid(),
            };
            product.value =
                if sign == '*' { product.value * factor.value } else { product.value / factor.value };
        }
        Ok(product)
    }
}

/// Evaluates a maths function. `arguments` is never empty.
fn call(function: &str, arguments: &[Quantity]) -> Parsed<Quantity> {
    let kind = arguments[0].kind;
    if arguments.iter().any(|argument| argument.kind != kind) {
        return invalid();
    }
    let values: Vec<f64> = arguments.iter().map(|argument| argument.value).collect();
    Ok(match (function, &values[..]) {
        ("calc", &[value]) => Quantity::new(value, kind),
        ("abs", &[value]) => Quantity::new(value.abs(), kind),
        ("min", _) => Quantity::new(values.into_iter().fold(f64::INFINITY, f64::min), kind),
        ("max", _) => Quantity::new(values.into_iter().fold(f64::NEG_INFINITY, f64::max), kind),
        ("clamp", &[least, value, most]) => Quantity::new(value.min(most).max(least), kind),
        ("sin", &[angle]) => Quantity::number(libm::sin(angle)),
        ("cos", &[angle]) => Quantity::number(libm::cos(angle)),
        ("tan", &[angle]) => Quantity::number(libm::tan(angle)),
        ("sqrt", &[value]) => Quantity::number(value.sqrt()),
        ("pow", &[base, power]) => Quantity::number(libm::pow(base, power)),
        _ => return invalid(),
    })
}

impl CssContext {
    fn quantity(&self, input: &mut Parser, basis: Quantity) -> Parsed<Quantity> {
        Calculator { context: self, basis, names: &[] }.quantity(input)
    }

    /// Parses a quantity of the same kind as `basis`, or a unitless 0.
    fn same_kind(&self, input: &mut Parser, basis: Quantity) -> Parsed<f64> {
        let Quantity { value, kind } = self.quantity(input, basis)?;
        if kind == basis.kind || (kind == CalcType::Number && value == 0.0) { Ok(value) } else { invalid() }
    }

    /// Parses a number. A percentage is a fraction of 1.
    pub fn number(&self, input: &mut Parser) -> Parsed<f64> {
        self.same_kind(input, Quantity::number(1.0))
    }

    /// Parses an angle into radians.
    pub fn angle(&self, input: &mut Parser) -> Parsed<f64> {
        self.same_kind(input, Quantity::new(f64::NAN, CalcType::Angle))
    }

    /// Parses a length into pixels. A percentage is a fraction of `basis_px`, and is invalid if that is NaN.
    pub fn length(&self, input: &mut Parser, basis_px: f64) -> Parsed<f64> {
        self.same_kind(input, Quantity::new(basis_px, CalcType::Length))
    }

    /// Like `length`, but a unitless number is in pixels, as SVG's properties allow.
    pub fn svg_length(&self, input: &mut Parser, basis_px: f64) -> Parsed<f64> {
        let Quantity { value, kind } = self.quantity(input, Quantity::new(basis_px, CalcType::Length))?;
        if kind == CalcType::Angle { invalid() } else { Ok(value) }
    }

    /// Parses a `<position>` in `area`, such as `top left`, `20% 5px` or `right 5px bottom 10px`.
    pub fn position(&self, input: &mut Parser, area: Rect) -> Parsed<Point> {
        if let Ok(point) = input.try_parse(|input| self.position_from_edges(input, area)) {
            return Ok(point);
        }
        let across = |input: &mut Parser| self.coordinate(input, ["left", "right"], area.x0, area.width());
        let down = |input: &mut Parser| self.coordinate(input, ["top", "bottom"], area.y0, area.height());
        let in_order = |input: &mut Parser| Parsed::Ok(Point::new(across(input)?, down(input)?));
        let reversed = |input: &mut Parser| {
            let y = down(input)?;
            Parsed::Ok(Point::new(across(input)?, y))
        };
        (input.try_parse(in_order).or_else(|_| input.try_parse(reversed)))
            .or_else(|_| input.try_parse(across).map(|x| Point::new(x, area.center().y)))
            .or_else(|_| down(input).map(|y| Point::new(area.center().x, y)))
    }

    fn coordinate(&self, input: &mut Parser, edges: [&'static str; 2], start: f64, size: f64) -> Parsed<f64> {
        Ok(match eat_one_of(input, &[edges[0], "center", edges[1]]) {
            Some("center") => start + size / 2.0,
            Some(edge) if edge == edges[0] => start,
            Some(_) => start + size,
            None => start + self.length(input, size)?,
        })
    }

    fn position_from_edges(&self, input: &mut Parser, area: Rect) -> Parsed<Point> {
        let mut x = None;
        let mut y = None;
        for _ in 0..2 {
            match eat_one_of(input, &["left", "right", "top", "bottom"]) {
                Some("left") => x = Some(area.x0 + self.length(input, area.width())?),
                Some("right") => x = Some(area.x1 - self.length(input, area.width())?),
                Some("top") => y = Some(area.y0 + self.length(input, area.height())?),
                Some(_) => y = Some(area.y1 - self.length(input, area.height())?),
                None => return invalid(),
            }
        }
        x.zip(y).map_or_else(invalid, |point| Ok(point.into()))
    }
}
