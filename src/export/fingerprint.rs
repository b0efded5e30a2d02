//! A digest of what an SVG of ours shows, by which `render` can tell that the file was edited.
//!
//! It is taken of values and not of text, so it outlasts an editor that only writes them in another way. Files keep
//! it, so none of this may ever change.

use crate::geometry::{FillRule, Point, Rect};
use crate::random::identity;
use crate::scene::{Color, Page};

/// The element that holds the digests, beside the recipe and in its namespace, and their attributes.
pub(crate) const ELEMENT: &str = "fingerprint";
pub(crate) const OF_SHAPES: &str = "shapes";
pub(crate) const OF_LABELS: &str = "labels";

/// Each part of a drawing is digested after the number of its kind.
#[derive(Clone, Copy)]
enum Kind {
    Stroke = 1,
    Fill = 2,
    Line = 3,
    Paper = 4,
    Image = 5,
}

pub(crate) struct Fingerprint {
    shapes: u64,
    /// These are kept apart, because saving as plain SVG drops them.
    labels: u64,
    /// If not, it takes no notice of the shapes, which would cost a pass over every point.
    is_wanted: bool,
}

/// As a file has it.
fn microns(mm: f64) -> u64 {
    let size = (mm.abs() * 1000.0 + 0.5) as u64;
    if mm < 0.0 { size.wrapping_neg() } else { size }
}

impl Fingerprint {
    pub fn new(page: Page) -> Self {
        Self { shapes: identity(microns(page.width_mm), microns(page.height_mm)), labels: 0, is_wanted: true }
    }

    /// Only a file that carries a recipe has any use for one.
    pub fn for_file(page: Page, recipe: Option<&str>) -> Self {
        Self { is_wanted: recipe.is_some(), ..Self::new(page) }
    }

    fn add(&mut self, numbers: impl IntoIterator<Item = u64>) {
        if self.is_wanted {
            self.shapes = numbers.into_iter().fold(self.shapes, identity);
        }
    }

    fn add_paint(&mut self, kind: Kind, color: Color) {
        self.add([kind as u64]);
        self.add(color.to_rgb().map(u64::from));
    }

    /// A point that repeats the one before it is left out, so that both ways of closing a line count as one.
    fn add_line<'a>(&mut self, points: impl Iterator<Item = &'a Point>) {
        self.add([Kind::Line as u64]);
        let mut before = None;
        let points = points.map(|point| [point.x, point.y].map(microns));
        self.add(points.filter(|&point| before.replace(point) != Some(point)).flatten());
    }

    pub fn stroke(&mut self, points: &[Point], color: Color, width_mm: f64) {
        self.add_paint(Kind::Stroke, color);
        self.add([microns(width_mm)]);
        self.add_line(points.iter());
    }

    pub fn fill(&mut self, rings: &[Vec<Point>], rule: FillRule, color: Color) {
        self.add_paint(Kind::Fill, color);
        self.add([u64::from(rule == FillRule::EvenOdd)]);
        for ring in rings.iter().filter(|ring| !ring.is_empty()) {
            self.add_line(ring.iter().chain(ring.first()));
        }
    }

    pub fn paper(&mut self, color: Color) {
        self.add_paint(Kind::Paper, color);
    }

    /// `address` is its `data:` URL, which an editor may have broken into lines.
    pub fn image(&mut self, area: Rect, address: &str) {
        self.add([Kind::Image as u64]);
        self.add([area.min.x, area.min.y, area.width(), area.height()].map(microns));
        self.add(address.bytes().filter(|byte| !byte.is_ascii_whitespace()).map(u64::from));
    }

    pub fn label(&mut self, label: &str) {
        self.labels = label.bytes().chain([0]).map(u64::from).fold(self.labels, identity);
    }

    pub fn of_shapes(&self) -> String {
        format!("{:016x}", self.shapes)
    }

    pub fn of_labels(&self) -> String {
        format!("{:016x}", self.labels)
    }
}
