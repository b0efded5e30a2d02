//! A mark: a shape, and what it is painted with.

use super::{Grid, ImportedKind, ImportedPaint, Purpose, ShadingHints};
use crate::geometry::outline::Knot;
use crate::geometry::{FillRule, MAX_COORDINATE_MM, Point, Rect, ScaleOffset};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub shape: Shape,
    pub paint: Paint,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    /// A polyline with round caps and joins. It is closed if it ends where it starts, and a dot if it has
    /// one point.
    Line { points: Vec<Point>, width: Width },
    /// A filled area. Its rings do not repeat their first point.
    Cell { rings: Vec<Vec<Point>>, rule: FillRule },
    /// Cells that each hold a tone, which replaces the tone of the mark's ink.
    Grid(Box<Grid>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Width {
    /// As wide as the pen that draws its role.
    Pen,
    /// In millimetres.
    Even(f64),
    /// In millimetres, one for each point.
    Tapered(Vec<f64>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Paint {
    /// Coloured by the style.
    Ink(Ink),
    /// Imported, with a colour and layer of its own.
    Imported(ImportedPaint),
}

/// What a generator says about a mark's colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ink {
    /// A key of the style's `roles`. A style that lacks `leaf.needle` falls back on `leaf`, and one that
    /// lacks that on `line` or `fill`, by the shape.
    pub role: &'static str,
    /// The position on the role's colour ramp, from 0 to 1. It also picks the pen and spaces the hatching.
    pub tone: f32,
    /// From -1, the style's shadow colour, to 1, its light colour. Shadow also closes up the hatching.
    pub light: f32,
    /// From 0 to 1, at which the mark has faded into the paper. It also opens up the hatching.
    pub haze: f32,
    /// Wide lines of one role and one body merge where they meet. Those of different bodies overlap instead.
    pub body: u32,
    /// Hints for the shading engine, which pictures and outlines ignore.
    pub hints: ShadingHints,
}

impl Ink {
    /// Bare paper: it hides what lies under it, and no pen draws it.
    pub const PAPER: Self = Self::new("paper", 0.0);

    pub const fn new(role: &'static str, tone: f32) -> Self {
        Self { role, tone, light: 0.0, haze: 0.0, body: 0, hints: ShadingHints::PLAIN }
    }
}

impl Mark {
    /// Whether the mark only directs the strokes of other marks, and never draws an edge.
    pub(super) fn only_guides(&self) -> bool {
        matches!(self.paint, Paint::Ink(ink) if ink.hints.purpose == Purpose::Guide && ink.hints.min_detail.is_infinite())
    }

    /// The mark's paint, if it was imported.
    pub(crate) fn imported(&self) -> Option<ImportedPaint> {
        if let Paint::Imported(own) = self.paint { Some(own) } else { None }
    }

    /// Whether the mark counts towards the drawing's extent: it is not a guide, a background or an eraser.
    pub(crate) fn is_content(&self) -> bool {
        match self.paint {
            Paint::Ink(ink) => ink.hints.purpose != Purpose::Guide,
            Paint::Imported(own) => !matches!(own.part, ImportedKind::Background | ImportedKind::Eraser),
        }
    }

    pub(crate) fn is_in_the_image(&self) -> bool {
        self.imported().is_some_and(|own| own.is_in_the_image)
    }

    pub(crate) fn takes_a_wash(&self) -> bool {
        matches!(self.paint, Paint::Ink(ink) if ink.hints.params.over_wash.is_some())
    }

    pub fn line(points: Vec<Point>, width: Width, ink: Ink) -> Self {
        Self { shape: Shape::Line { points, width }, paint: Paint::Ink(ink) }
    }

    pub fn cell(rings: Vec<Vec<Point>>, rule: FillRule, ink: Ink) -> Self {
        Self { shape: Shape::Cell { rings, rule }, paint: Paint::Ink(ink) }
    }

    pub fn grid(grid: Grid, ink: Ink) -> Self {
        Self { shape: Shape::Grid(Box::new(grid)), paint: Paint::Ink(ink) }
    }
}

impl Width {
    /// The greatest width, taking a pen's as 0.
    pub fn widest(&self) -> f64 {
        match self {
            Self::Pen => 0.0,
            Self::Even(width) => *width,
            Self::Tapered(widths) => widths.iter().copied().fold(0.0, f64::max),
        }
    }

    /// The width at the point `index`, taking a pen's as 0.
    pub fn at(&self, index: usize) -> f64 {
        if let Self::Tapered(widths) = self { widths[index] } else { self.widest() }
    }

    pub fn scale(&mut self, factor: f64) {
        match self {
            Self::Pen => {}
            Self::Even(width) => *width *= factor,
            Self::Tapered(widths) => widths.iter_mut().for_each(|width| *width *= factor),
        }
    }

    /// A line's points, each with half the width there.
    pub fn knots(&self, points: &[Point]) -> Vec<Knot> {
        points.iter().enumerate().map(|(i, &point)| (point, self.at(i) / 2.0)).collect()
    }
}

impl Shape {
    pub fn bounds(&self) -> Rect {
        match self {
            Self::Line { points, width } => {
                points.iter().enumerate().fold(Rect::EMPTY, |bounds, (i, point)| {
                    bounds.union(Rect::around([point]).grown(width.at(i) / 2.0))
                })
            }
            Self::Cell { rings, .. } => Rect::around(rings.iter().flatten()),
            Self::Grid(grid) => grid.area,
        }
    }

    /// Whether the shape's numbers are finite, and small enough to square.
    pub fn is_in_range(&self) -> bool {
        let width = if let Self::Line { width, .. } = self { width.widest() } else { 0.0 };
        self.points().all(|point| point.is_in_range()) && width < MAX_COORDINATE_MM
    }

    /// The points of a line or a cell.
    pub fn points(&self) -> impl Iterator<Item = &Point> {
        let runs = match self {
            Self::Line { points, .. } => std::slice::from_ref(points),
            Self::Cell { rings, .. } => rings,
            Self::Grid(_) => &[],
        };
        runs.iter().flatten()
    }

    pub fn place(&mut self, placement: ScaleOffset) {
        let place = |point: &mut Point| *point = placement.apply(*point);
        match self {
            Self::Line { points, width } => {
                points.iter_mut().for_each(place);
                width.scale(placement.scale);
            }
            Self::Cell { rings, .. } => rings.iter_mut().flatten().for_each(place),
            Self::Grid(grid) => grid.area = placement.rect(grid.area),
        }
    }
}
