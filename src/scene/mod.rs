//! The scene: marks in paint order on a page. Every generator and the SVG importer make one.

mod color;
mod crop;
pub(crate) mod grid;
mod hints;
mod image;
mod imported;
pub(crate) mod label;
pub(crate) mod marching_squares;
mod mark;
mod page;
mod pen;
mod stroke_params;

pub(crate) use crate::input::units::{Dimensions, Length, MM_PER_INCH, MM_PER_PX};
pub use color::Color;
pub(crate) use crop::cropped;
pub(crate) use grid::Grid;
pub use hints::Technique;
pub(crate) use hints::{Flow, Purpose, ShadingHints};
pub(crate) use image::Image;
pub(crate) use imported::{
    CellEdge, ImportedKind, ImportedPaint, StrokeArea, TranslucentGroup, WIDE_STROKE_MM,
};
pub(crate) use mark::{Ink, Mark, Paint, Shape, Width};
pub use page::Page;
pub(crate) use page::Paper;
pub use pen::Pen;
pub(crate) use pen::{
    DEFAULT_PEN_MM, PEN_WIDTHS_MM, PenStrokes, finest_mm, listed, nearest_pen, nearest_pen_when_faded,
    strongest, tint_flags,
};
pub(crate) use stroke_params::{Brush, LinePen, StrokeParams, TintColor, Wash};

use crate::error::count_with_noun;
use crate::geometry::{FillRule, Point, Rect, ScaleOffset};

/// How closely a curve is followed when it becomes a polyline, in millimetres. Anything coarser turns
/// curves into corners, for which a plotter has to brake.
pub(crate) const CURVE_TOLERANCE_MM: f64 = 0.005;

/// The two ways to see a drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Look {
    /// As the pens will draw it.
    Plot,
    /// In full colour.
    Picture,
}

/// Marks in paint order on a page, in millimetres with y down.
///
/// A mark names a *role*, such as `line`, `fill`, `branch` or `leaf`, and a *tone* from 0 to 1. A
/// [`Style`](crate::Style) turns those into colours and pens.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub(crate) page: Page,
    pub(crate) marks: Vec<Mark>,
    /// A photograph that lies under the marks. In an import it is all the fills and images, as a browser paints them.
    pub(crate) image: Option<Image>,
    /// The layers of an imported drawing, which its marks refer to.
    pub(crate) pens: Vec<Pen>,
    /// The `%` layers of an imported drawing, which are shown but never plotted.
    pub(crate) notes: Option<Box<Scene>>,
    /// The background of an imported drawing, which stands in for the style's paper.
    pub(crate) paper: Option<Color>,
    /// Where the drawing's own page lies, once it has been placed on another.
    pub(crate) window: Option<Rect>,
    /// The technique that its marks were made for.
    pub(crate) technique: Technique,
}

impl Scene {
    /// An empty scene.
    pub fn new(page: Page) -> Self {
        Self {
            page,
            marks: Vec::new(),
            image: None,
            pens: Vec::new(),
            notes: None,
            paper: None,
            window: None,
            technique: Technique::Outline,
        }
    }

    pub(crate) fn of(page: Page, marks: Vec<Mark>) -> Self {
        Self { marks, ..Self::new(page) }
    }

    /// The page that it is drawn on.
    pub fn page(&self) -> Page {
        self.page
    }

    /// Adds a polyline `width_mm` wide, or as wide as its pen if that is 0. A single point is a dot.
    pub fn add_line(&mut self, points: Vec<Point>, width_mm: f64, role: &'static str, tone: f32) {
        let width = if width_mm > 0.0 { Width::Even(width_mm) } else { Width::Pen };
        self.marks.push(Mark::line(points, width, Ink::new(role, tone)));
    }

    /// Adds a filled cell. Each ring closes by itself, and `rule` decides which of them are holes.
    pub fn add_cell(&mut self, rings: Vec<Vec<Point>>, rule: FillRule, role: &'static str, tone: f32) {
        self.marks.push(Mark::cell(rings, rule, Ink::new(role, tone)));
    }

    /// The area that the marks cover, their widths included.
    pub(crate) fn bounds(&self) -> Rect {
        let image = self.image.as_ref().map_or(Rect::EMPTY, |image| image.area);
        self.marks.iter().fold(image, |bounds, mark| bounds.union(mark.shape.bounds()))
    }

    /// The warning that layers of notes are not plotted, if there are any.
    pub(crate) fn notes_warning(&self) -> Option<String> {
        const MAX_NAMED: usize = 3;
        let pens = &self.notes.as_ref()?.pens;
        Some(format!(
            "{} of notes ({}) not plotted; to plot a layer, take the % off its name",
            count_with_noun(pens.len(), "layer"),
            listed(pens.iter(), MAX_NAMED)
        ))
    }

    /// The paper of an import, which is white unless something says otherwise.
    pub(crate) fn import_paper(&self) -> Color {
        self.paper.unwrap_or(Color::WHITE)
    }

    /// Whether the scene is an import in which no mark would show on `paper`.
    pub(crate) fn is_blank_on(&self, paper: Color) -> bool {
        self.marks.iter().all(|mark| mark.imported().is_some_and(|own| own.is_blank(paper)))
    }

    /// The scene's size in memory, counted in points.
    pub(crate) fn weight(&self) -> u64 {
        let weight = |mark: &Mark| match &mark.shape {
            Shape::Grid(grid) => grid.values.len() / 4,
            shape => shape.points().count(),
        };
        self.marks.iter().map(weight).sum::<usize>() as u64
    }

    /// The part of the page on which marks show.
    pub(crate) fn visible(&self) -> Rect {
        self.window.map_or(self.page.rect(), |window| window.intersection(self.page.rect()))
    }

    /// Scales and moves every mark. Widths scale too.
    pub(crate) fn place(&mut self, placement: ScaleOffset) {
        for mark in &mut self.marks {
            mark.shape.place(placement);
            if let Paint::Imported(ImportedPaint { part: ImportedKind::StrokeArea(stroke_area), .. }) =
                &mut mark.paint
            {
                stroke_area.width_mm *= placement.scale as f32;
            }
        }
        if let Some(image) = &mut self.image {
            image.area = placement.rect(image.area);
        }
    }
}
