//! Parses the few SVG elements that inkgrove writes, however an editor has rewritten them.
//!
//! The importer changes with each release, but a fingerprint must be the same in all of them, so this parser is separate.

use svgtypes::{Length, LengthUnit, SimplePathSegment, SimplifyingPathParser, ViewBox};
use usvg::roxmltree::{Document, Node};

use super::paint::{InheritedPaint, number};
use crate::export::fingerprint::Fingerprint;
use crate::geometry::{FillRule, Point, Rect, huge_arcs};
use crate::input::tags::{INKSCAPE, PLACED_ID, SVG};
use crate::input::xml::href;
use crate::scene::{Color, MM_PER_INCH, MM_PER_PX, Page};

/// A page that an editor states in other units may be out by this much.
const PAGE_ROUNDING_MM: f64 = 0.02;

pub(super) enum SvgShape<'a> {
    Stroke { points: Vec<Point>, color: Color, width_mm: f64 },
    Fill { rings: Vec<Vec<Point>>, rule: FillRule, color: Color },
    Paper(Color),
    Image { area: Rect, address: &'a str },
}

/// The shapes of an SVG, in paint order.
pub(super) struct SvgContent<'a> {
    pub page: Page,
    pub shapes: Vec<SvgShape<'a>>,
    /// The labels of the layers that are not empty.
    pub labels: Vec<&'a str>,
}

impl<'a> SvgContent<'a> {
    /// `None` if the SVG has anything that inkgrove never writes.
    pub fn read(document: &'a Document) -> Option<Self> {
        let root = document.root_element();
        let has_rules = |node: Node| {
            node.tag_name().name() == "style" && node.text().is_some_and(|css| css.contains('{'))
        };
        if root.descendants().any(has_rules) {
            return None;
        }
        let mut content = Self { page: page(root)?, shapes: Vec::new(), labels: Vec::new() };
        content.add_children(root, InheritedPaint::INITIAL.cascade(root)?)?;
        Some(content)
    }

    fn add_children(&mut self, parent: Node<'a, '_>, inherited: InheritedPaint) -> Option<()> {
        // Editors keep their own settings in elements of their own namespaces.
        let is_svg =
            |node: &Node| node.is_element() && node.tag_name().namespace().is_none_or(|space| space == SVG);
        for node in parent.children().filter(is_svg) {
            match node.tag_name().name() {
                "metadata" | "defs" | "title" | "desc" | "style" => {}
                "g" if node.first_element_child().is_none() => {}
                "g" if node.attribute("id").is_some_and(|id| id.starts_with(PLACED_ID)) => {
                    self.add_children(node, inherited)?;
                }
                "g" => {
                    self.labels.extend(node.attribute((INKSCAPE, "label")));
                    self.add_children(node, inherited.cascade(node)?)?;
                }
                "path" => self.add_path(node.attribute("d")?, inherited.cascade(node)?)?,
                "rect" => self.shapes.push(paper(node, inherited.cascade(node)?, self.page)?),
                "image" => self.shapes.push(inherited.cascade(node).and(image(node))?),
                _ => return None,
            }
        }
        Some(())
    }

    fn add_path(&mut self, data: &str, paint: InheritedPaint) -> Option<()> {
        let lines = lines(data)?;
        match (paint.fill, paint.stroke) {
            (Some(color), None) => self.shapes.push(SvgShape::Fill { rings: lines, rule: paint.rule, color }),
            (None, Some(color)) => {
                let stroke = |points| SvgShape::Stroke { points, color, width_mm: paint.width_mm };
                self.shapes.extend(lines.into_iter().map(stroke));
            }
            _ => return None,
        }
        Some(())
    }

    pub fn fingerprint(&self) -> Fingerprint {
        let mut fingerprint = Fingerprint::new(self.page);
        for shape in &self.shapes {
            match shape {
                SvgShape::Stroke { points, color, width_mm } => fingerprint.stroke(points, *color, *width_mm),
                SvgShape::Fill { rings, rule, color } => fingerprint.fill(rings, *rule, *color),
                SvgShape::Paper(color) => fingerprint.paper(*color),
                SvgShape::Image { area, address } => fingerprint.image(*area, address),
            }
        }
        self.labels.iter().for_each(|label| fingerprint.label(label));
        fingerprint
    }
}

/// The page, if its user units are still millimetres from its corner.
fn page(root: Node) -> Option<Page> {
    let view: ViewBox = root.attribute("viewBox")?.parse().ok()?;
    let is_side = |attribute: &str, side_mm: f64| {
        let stated = root.attribute(attribute).and_then(millimetres);
        stated.is_some_and(|stated| (stated - side_mm).abs() <= PAGE_ROUNDING_MM)
    };
    let is_ours = view.x == 0.0 && view.y == 0.0 && is_side("width", view.w) && is_side("height", view.h);
    is_ours.then_some(Page { width_mm: view.w, height_mm: view.h })
}

fn millimetres(text: &str) -> Option<f64> {
    let Length { number, unit } = text.parse().ok()?;
    let unit_mm = match unit {
        LengthUnit::Mm => 1.0,
        LengthUnit::Cm => 10.0,
        LengthUnit::In => MM_PER_INCH,
        LengthUnit::Pt => MM_PER_INCH / 72.0,
        LengthUnit::None | LengthUnit::Px => MM_PER_PX,
        _ => return None,
    };
    Some(number * unit_mm)
}

/// The polylines of a path, unless it has a curve.
fn lines(data: &str) -> Option<Vec<Vec<Point>>> {
    huge_arcs::check(data).ok()?;
    let mut lines: Vec<Vec<Point>> = Vec::new();
    for segment in SimplifyingPathParser::from(data) {
        match segment.ok()? {
            SimplePathSegment::MoveTo { x, y } => lines.push(vec![Point::new(x, y)]),
            SimplePathSegment::LineTo { x, y } => lines.last_mut()?.push(Point::new(x, y)),
            SimplePathSegment::ClosePath => lines.last_mut()?.extend_from_within(..1),
            _ => return None,
        }
    }
    Some(lines)
}

/// The only rectangle that we write covers the page.
fn paper<'a>(node: Node, paint: InheritedPaint, page: Page) -> Option<SvgShape<'a>> {
    let starts_at_0 = |name: &str| node.attribute(name).is_none_or(|start| number(start) == Some(0.0));
    let spans = |name: &str, side_mm: f64| {
        node.attribute(name).is_some_and(|side| side == "100%" || number(side) == Some(side_mm))
    };
    let covers = starts_at_0("x")
        && starts_at_0("y")
        && spans("width", page.width_mm)
        && spans("height", page.height_mm);
    if covers && paint.stroke.is_none() { paint.fill.map(SvgShape::Paper) } else { None }
}

fn image<'a>(node: Node<'a, '_>) -> Option<SvgShape<'a>> {
    let [x, y, width, height] =
        ["x", "y", "width", "height"].map(|name| node.attribute(name).map_or(Some(0.0), number));
    let address = href(node)?;
    Some(SvgShape::Image { area: Rect::new(x?, y?, width?, height?), address })
}
