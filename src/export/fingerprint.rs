//! A digest of the content of an SVG that inkgrove wrote, by which `render` detects that the file was edited.
//!
//! It hashes values rather than text, so it survives an editor that only reformats them. Saved files store
//! the digest, so this algorithm must never change.

use crate::geometry::{FillRule, Point, Rect};
use crate::random::identity;
use crate::scene::{Color, Page};

/// The names of the element that holds the digests, in the recipe's namespace, and of its two attributes.
pub(crate) const ELEMENT: &str = "fingerprint";
pub(crate) const OF_SHAPES: &str = "shapes";
pub(crate) const OF_LABELS: &str = "labels";

/// A tag that is hashed before each part of a drawing.
#[derive(Clone, Copy)]
enum PartKind {
    Stroke = 1,
    Fill = 2,
    Line = 3,
    Paper = 4,
    Image = 5,
}

pub(crate) struct Fingerprint {
    shapes: u64,
    /// Layer labels are hashed separately, because saving as plain SVG drops them.
    labels: u64,
    /// When false, shapes are not hashed, which saves a pass over every point.
    enabled: bool,
}

/// Rounds a length as `number::push` writes it.
fn microns(mm: f64) -> u64 {
    let size = (mm.abs() * 1000.0 + 0.5) as u64;
    if mm < 0.0 { size.wrapping_neg() } else { size }
}

impl Fingerprint {
    pub fn new(page: Page) -> Self {
        Self { shapes: identity(microns(page.width_mm), microns(page.height_mm)), labels: 0, enabled: true }
    }

    /// A fingerprint that is enabled only if the file carries a recipe, since no other file stores one.
    pub fn for_file(page: Page, recipe: Option<&str>) -> Self {
        Self { enabled: recipe.is_some(), ..Self::new(page) }
    }

    fn add(&mut self, numbers: impl IntoIterator<Item = u64>) {
        if self.enabled {
            self.shapes = numbers.into_iter().fold(self.shapes, identity);
        }
    }

    fn add_paint(&mut self, kind: PartKind, color: Color) {
        self.add([kind as u64]);
        self.add(color.to_rgb().map(u64::from));
    }

    /// Repeated points are skipped, so that closing a line with `Z` or with its first point hashes the same.
    fn add_line<'a>(&mut self, points: impl Iterator<Item = &'a Point>) {
        self.add([PartKind::Line as u64]);
        let mut before = None;
        let points = points.map(|point| [point.x, point.y].map(microns));
        self.add(points.filter(|&point| before.replace(point) != Some(point)).flatten());
    }

    pub fn stroke(&mut self, points: &[Point], color: Color, width_mm: f64) {
        self.add_paint(PartKind::Stroke, color);
        self.add([microns(width_mm)]);
        self.add_line(points.iter());
    }

    pub fn fill(&mut self, rings: &[Vec<Point>], rule: FillRule, color: Color) {
        self.add_paint(PartKind::Fill, color);
        self.add([u64::from(rule == FillRule::EvenOdd)]);
        for ring in rings.iter().filter(|ring| !ring.is_empty()) {
            self.add_line(ring.iter().chain(ring.first()));
        }
    }

    pub fn paper(&mut self, color: Color) {
        self.add_paint(PartKind::Paper, color);
    }

    /// `url` is the image's `data:` URL, which an editor may have broken into lines.
    pub fn image(&mut self, area: Rect, url: &str) {
        self.add([PartKind::Image as u64]);
        self.add([area.min.x, area.min.y, area.width(), area.height()].map(microns));
        self.add(url.bytes().filter(|byte| !byte.is_ascii_whitespace()).map(u64::from));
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
