//! Converts the basic shapes of `clip-path` to path data.

use std::fmt::Write;

use cssparser::Parser;
use kurbo::{Point, Rect, Vec2};

use super::context::{CssContext, PercentAxis};
use super::syntax::{Parsed, eat_comma, eat_delim, eat_ident, eat_one_of, function, invalid, repeated};
use crate::geometry::FillRule;

/// The keywords for the reference box of a shape or a transform.
pub(super) const BOX_KEYWORDS: [&str; 7] =
    ["view-box", "fill-box", "content-box", "padding-box", "stroke-box", "border-box", "margin-box"];
/// The control points of a cubic Bézier for a quarter ellipse lie this fraction of the way to the corner.
const KAPPA: f64 = 0.552_284_75;

/// An element's reference boxes, in its user units.
#[derive(Clone, Copy)]
pub(super) struct ReferenceBoxes {
    pub view: Rect,
    pub fill: Rect,
    pub stroke: Rect,
}

pub(in crate::import) struct BasicShape {
    /// Path data, as in a `d` attribute.
    pub data: String,
    /// The position of the path data's origin.
    pub offset: Vec2,
    pub rule: FillRule,
}

impl ReferenceBoxes {
    pub fn named(&self, name: &str) -> Rect {
        match name {
            "view-box" => self.view,
            "fill-box" | "content-box" | "padding-box" => self.fill,
            _ => self.stroke,
        }
    }
}

/// Parses a basic shape, a reference box, or both in either order.
pub(super) fn clip(input: &mut Parser, context: &CssContext, boxes: &ReferenceBoxes) -> Parsed<BasicShape> {
    let before = eat_one_of(input, &BOX_KEYWORDS);
    if let Some(name) = before
        && input.is_exhausted()
    {
        return Ok(BasicShape::of(rounded_rect(boxes.named(name), [Vec2::ZERO; 4])));
    }
    let name = function(input)?;
    let arguments = input.state();
    let area = boxes.named(before.or_else(|| eat_one_of(input, &BOX_KEYWORDS)).unwrap_or("stroke-box"));
    let end = input.state();
    input.reset(&arguments);
    let shape = input.parse_nested_block(|input| shape(&name, input, context, area))?;
    if before.is_none() {
        input.reset(&end);
    }
    Ok(shape)
}

impl BasicShape {
    fn of(data: String) -> Self {
        Self { data, offset: Vec2::ZERO, rule: FillRule::NonZero }
    }
}

fn shape(name: &str, input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<BasicShape> {
    match name {
        "circle" | "ellipse" => ellipse(name == "circle", input, context, area).map(BasicShape::of),
        "inset" | "rect" | "xywh" => {
            let rect = rectangle(name, input, context, area)?;
            let radii =
                if eat_ident(input, "round") { radii(input, context, area)? } else { [Vec2::ZERO; 4] };
            Ok(BasicShape::of(rounded_rect(rect, radii)))
        }
        "polygon" | "path" => {
            let rule = eat_one_of(input, &["nonzero", "evenodd"]);
            if rule.is_some() && !eat_comma(input) {
                return invalid();
            }
            let rule = if rule == Some("evenodd") { FillRule::EvenOdd } else { FillRule::NonZero };
            let data = if name == "path" {
                input.expect_string()?.to_string()
            } else {
                polygon(input, context, area)?
            };
            Ok(BasicShape { data, offset: area.origin().to_vec2(), rule })
        }
        _ => invalid(),
    }
}

fn polygon(input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<String> {
    let mut data = String::from("M");
    input.parse_comma_separated(|input| {
        let x = context.length(input, area.width())?;
        let y = context.length(input, area.height())?;
        write!(data, "{x} {y} ").or_else(|_| invalid())
    })?;
    Ok(data + "Z")
}

/// The radius of a `circle()` or an `ellipse()`.
#[derive(Clone, Copy)]
enum Radius {
    Given(f64),
    ClosestSide,
    FarthestSide,
}

impl Radius {
    fn px(self, distances_to_sides: &[f64]) -> f64 {
        let distances = distances_to_sides.iter().map(|distance| distance.abs());
        match self {
            Self::Given(px) => px,
            Self::ClosestSide => distances.fold(f64::INFINITY, f64::min),
            Self::FarthestSide => distances.fold(0.0, f64::max),
        }
    }
}

fn ellipse(is_circle: bool, input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<String> {
    let mut radius = |axis: PercentAxis| match eat_one_of(input, &["closest-side", "farthest-side"]) {
        Some("farthest-side") => Radius::FarthestSide,
        Some(_) => Radius::ClosestSide,
        None => (input.try_parse(|input| context.length(input, axis.of(area.size()))))
            .map_or(Radius::ClosestSide, Radius::Given),
    };
    let first = radius(if is_circle { PercentAxis::Diagonal } else { PercentAxis::Horizontal });
    let second = if is_circle { first } else { radius(PercentAxis::Vertical) };
    let Point { x, y } = if eat_ident(input, "at") { context.position(input, area)? } else { area.center() };
    let sides = [x - area.x0, x - area.x1, y - area.y0, y - area.y1];
    let radii = if is_circle {
        Vec2::splat(first.px(&sides))
    } else {
        Vec2::new(first.px(&sides[..2]), second.px(&sides[2..]))
    };
    if radii.x < 0.0 || radii.y < 0.0 {
        return invalid();
    }
    Ok(rounded_rect(Rect::new(x - radii.x, y - radii.y, x + radii.x, y + radii.y), [radii; 4]))
}

/// Expands one to four values to the four sides or corners, as CSS shorthands do.
fn expand_to_four(values: &[f64]) -> Parsed<[f64; 4]> {
    match *values {
        [all] => Ok([all; 4]),
        [first, second] => Ok([first, second, first, second]),
        [first, second, third] => Ok([first, second, third, second]),
        [first, second, third, fourth] => Ok([first, second, third, fourth]),
        _ => invalid(),
    }
}

/// Parses one to four lengths twice, with percentages of the width as x and of the height as y.
fn lengths_on_both_axes(input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<[Vec2; 4]> {
    let start = input.state();
    let across = expand_to_four(&repeated(input, |input| context.length(input, area.width())))?;
    input.reset(&start);
    let down = expand_to_four(&repeated(input, |input| context.length(input, area.height())))?;
    Ok(std::array::from_fn(|i| Vec2::new(across[i], down[i])))
}

fn rectangle(name: &str, input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<Rect> {
    let [width, height] = [area.width(), area.height()];
    let mut edge = |basis: f64, auto: f64| {
        if eat_ident(input, "auto") { Ok(auto) } else { context.length(input, basis) }
    };
    let local = match name {
        "rect" => {
            let [top, right] = [edge(height, 0.0)?, edge(width, width)?];
            let [bottom, left] = [edge(height, height)?, edge(width, 0.0)?];
            Rect::new(left, top, right, bottom)
        }
        "xywh" => {
            let [x, y] = [edge(width, 0.0)?, edge(height, 0.0)?];
            Rect::new(x, y, x + edge(width, width)?, y + edge(height, height)?)
        }
        _ => {
            let [top, right, bottom, left] = lengths_on_both_axes(input, context, area)?;
            Rect::new(left.x, top.y, width - right.x, height - bottom.y)
        }
    };
    Ok(Rect::new(local.x0, local.y0, local.x1.max(local.x0), local.y1.max(local.y0))
        + area.origin().to_vec2())
}

/// Parses the corner radii, clockwise from the top left.
fn radii(input: &mut Parser, context: &CssContext, area: Rect) -> Parsed<[Vec2; 4]> {
    let across = lengths_on_both_axes(input, context, area)?;
    let down = if eat_delim(input, '/') { lengths_on_both_axes(input, context, area)? } else { across };
    Ok(std::array::from_fn(|i| Vec2::new(across[i].x.max(0.0), down[i].y.max(0.0))))
}

fn rounded_rect(rect: Rect, radii: [Vec2; 4]) -> String {
    // If any corners would overlap, all the radii shrink by the same factor.
    let [a, b, c, d] = radii;
    let fit_x = rect.width() / (a.x + b.x).max(c.x + d.x);
    let fit_y = rect.height() / (a.y + d.y).max(b.y + c.y);
    let [a, b, c, d] = radii.map(|radius| radius * fit_x.min(fit_y).min(1.0));
    let Rect { x0, y0, x1, y1 } = rect;
    let corner = |from: (f64, f64), tip: (f64, f64), to: (f64, f64)| {
        let [from, tip, to] = [from, tip, to].map(Point::from);
        let [near, far] = [from, to].map(|end| end.lerp(tip, KAPPA));
        format!("{} {}C{} {} {} {} {} {}", from.x, from.y, near.x, near.y, far.x, far.y, to.x, to.y)
    };
    let corners = [
        corner((x0, y0 + a.y), (x0, y0), (x0 + a.x, y0)),
        corner((x1 - b.x, y0), (x1, y0), (x1, y0 + b.y)),
        corner((x1, y1 - c.y), (x1, y1), (x1 - c.x, y1)),
        corner((x0 + d.x, y1), (x0, y1), (x0, y1 - d.y)),
    ];
    format!("M{}Z", corners.join("L"))
}
