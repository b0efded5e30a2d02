//! PDF: one page of vectors at true size, in RGB. It holds no date, so the output is reproducible.
//!
//! `pdf-writer` builds the objects, but is single precision, so paths are formatted here, in mm with y down.

use std::fmt::Write as _;
use std::io::Write;

use pdf_writer::types::BlendMode;
use pdf_writer::writers::ExtGraphicsState;
use pdf_writer::{Filter, Finish, Name, Pdf, Ref, TextStr};

use super::pdf_image::{self, deflated};
use super::svg::OUTLINE_TOLERANCE_MM;
use super::{ExportContext, bitmap, number};
use crate::error::Result;
use crate::geometry::outline::outline;
use crate::geometry::{FillRule, Point, Rect};
use crate::input::tags::RECIPE_IN_PDF;
use crate::picture::{Canvas, Item, Picture};
use crate::scene::{Color, MM_PER_INCH, Page, Width};

const POINTS_PER_MM: f64 = 72.0 / MM_PER_INCH;
/// Acrobat's limit on a page's side. A larger page sets `UserUnit` to stay within it.
const MAX_SIDE_UNITS: f64 = 14_400.0;
/// A finer line would be written with a width of 0, which viewers draw one pixel wide.
const FINEST_LINE_MM: f64 = 0.0005;
const ROUND_CAPS_AND_JOINS: &str = "1 J 1 j\n";
/// The name of the graphics state in which colours multiply.
const OVERPRINT: &str = "Overprint";

struct PdfDocument {
    pdf: Pdf,
    next_id: Ref,
    page: Page,
    paper: Color,
    /// The image and form XObjects that the page draws.
    objects: Vec<Ref>,
}

pub(super) fn write(picture: &Picture, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let Picture { page, paper, .. } = *picture;
    let mut document =
        PdfDocument { pdf: Pdf::new(), next_id: Ref::new(1), page, paper, objects: Vec::new() };
    let mut content = String::new();
    push_fill(&mut content, &[page.rect().corners().to_vec()], FillRule::NonZero, paper);
    for coat in picture.coats() {
        let operators = document.operators(coat.items)?;
        content += &if coat.multiplies { document.overprinted(&operators)? } else { operators };
    }
    Ok(to.write_all(&document.finish(&content, context.recipe)?)?)
}

fn x_object_name(id: Ref) -> String {
    format!("P{}", id.get())
}

impl PdfDocument {
    /// The content stream operators that draw `items`.
    fn operators(&mut self, items: &[Item]) -> Result<String> {
        let mut text = String::from(ROUND_CAPS_AND_JOINS);
        let mut pen = None;
        for item in items {
            match item {
                Item::Line { points, width: Width::Even(width_mm), color } => {
                    if points.is_empty() || *width_mm < FINEST_LINE_MM {
                        continue;
                    }
                    if pen.replace((color, width_mm)) != Some((color, width_mm)) {
                        let _ = writeln!(text, "{} RG {} w", channels(*color), number::text(*width_mm));
                    }
                    push_path(&mut text, points);
                    text.push_str("S\n");
                }
                Item::Line { points, width, color } => {
                    let ring = outline(&width.knots(points), OUTLINE_TOLERANCE_MM);
                    push_fill(&mut text, &[ring], FillRule::NonZero, *color);
                }
                Item::Fill { rings, rule, color } => push_fill(&mut text, rings, *rule, *color),
                Item::Grid { grid, colors } => {
                    text += &self.image(grid.area, |backdrop| bitmap::of_grid(grid, colors, backdrop))?;
                }
                Item::Image { image, paper } => {
                    text += &self.image(image.area, |backdrop| bitmap::of_image(image, *paper, backdrop))?;
                }
                Item::Clipped { window, items } => {
                    text.push_str("q\n");
                    push_rings(&mut text, window);
                    let _ = writeln!(text, "W* n\n{}Q", self.operators(items)?);
                }
                Item::Turned { turn, item } => {
                    let matrix = number::matrix(*turn);
                    let _ = writeln!(text, "q {matrix} cm\n{}Q", self.operators(std::slice::from_ref(item))?);
                }
            }
        }
        Ok(text)
    }

    /// Adds an image, and returns the operators that draw it.
    fn image(&mut self, area: Rect, paint: impl Fn(Color) -> Canvas) -> Result<String> {
        let id = pdf_image::add(paint, self.paper, &mut self.pdf, &mut self.next_id)?;
        self.objects.push(id);
        let [width, height, left, bottom] =
            [area.width(), -area.height(), area.min.x, area.max.y].map(number::text);
        Ok(format!("q {width} 0 0 {height} {left} {bottom} cm /{} Do Q\n", x_object_name(id)))
    }

    /// Wraps one ink's `operators` in a transparency group, so its lines darken only other inks.
    fn overprinted(&mut self, operators: &str) -> Result<String> {
        let id = self.next_id.bump();
        self.objects.push(id);
        let packed = deflated(operators.as_bytes())?;
        let mut form = self.pdf.form_xobject(id, &packed);
        form.filter(Filter::FlateDecode);
        form.bbox(bounds(self.page, 1.0));
        form.resources();
        form.group().transparency().isolated(true).color_space().device_rgb();
        Ok(format!("q /{OVERPRINT} gs /{} Do Q\n", x_object_name(id)))
    }

    fn finish(mut self, content: &str, recipe: Option<&str>) -> Result<Vec<u8>> {
        let [catalog_id, tree_id, page_id, content_id, info_id] =
            std::array::from_fn(|_| self.next_id.bump());
        let long_side_mm = self.page.width_mm.max(self.page.height_mm);
        let points_per_unit = (long_side_mm * POINTS_PER_MM / MAX_SIDE_UNITS).ceil();
        let units_per_mm = POINTS_PER_MM / points_per_unit;
        let top = self.page.height_mm * units_per_mm;
        let content = format!("{units_per_mm:.8} 0 0 -{units_per_mm:.8} 0 {top:.4} cm\n{content}");
        self.pdf.stream(content_id, &deflated(content.as_bytes())?).filter(Filter::FlateDecode);

        let mut page = self.pdf.page(page_id);
        page.parent(tree_id).media_box(bounds(self.page, units_per_mm)).contents(content_id);
        if points_per_unit > 1.0 {
            page.user_unit(points_per_unit as f32);
        }
        let mut resources = page.resources();
        let names: Vec<String> = self.objects.iter().map(|&id| x_object_name(id)).collect();
        resources.x_objects().pairs(names.iter().map(|name| Name(name.as_bytes())).zip(self.objects));
        let mut states = resources.ext_g_states();
        states.insert(Name(OVERPRINT.as_bytes())).start::<ExtGraphicsState>().blend_mode(BlendMode::Multiply);
        states.finish();
        resources.finish();
        page.finish();
        self.pdf.pages(tree_id).kids([page_id]).count(1);
        self.pdf.document_info(info_id).producer(TextStr("inkgrove"));

        let recipe_name = Name(RECIPE_IN_PDF.as_bytes());
        let recipe_id = recipe.map(|recipe| {
            let id = self.next_id.bump();
            self.pdf.stream(id, recipe.as_bytes()).pair(Name(b"Type"), recipe_name);
            id
        });
        self.pdf.catalog(catalog_id).pages(tree_id).pairs(recipe_id.map(|id| (recipe_name, id)));
        Ok(self.pdf.finish())
    }
}

fn bounds(page: Page, units_per_mm: f64) -> pdf_writer::Rect {
    let [width, height] = [page.width_mm, page.height_mm].map(|mm| (mm * units_per_mm) as f32);
    pdf_writer::Rect::new(0.0, 0.0, width, height)
}

fn channels(color: Color) -> String {
    color.to_rgb().map(|channel| number::text(f64::from(channel) / 255.0)).join(" ")
}

fn push_path(text: &mut String, points: &[Point]) {
    // A dot is written as a zero-length segment.
    for (i, &point) in points.iter().cycle().take(points.len().max(2)).enumerate() {
        number::push_point(text, "", point, " ");
        text.push_str(if i == 0 { " m\n" } else { " l\n" });
    }
}

fn push_rings(text: &mut String, rings: &[Vec<Point>]) {
    for ring in rings.iter().filter(|ring| ring.len() > 2) {
        push_path(text, ring);
        text.push_str("h\n");
    }
}

fn push_fill(text: &mut String, rings: &[Vec<Point>], rule: FillRule, color: Color) {
    // Viewers paint a hairline along a shape that has no area.
    if rings.iter().all(|ring| ring.len() <= 2) {
        return;
    }
    let _ = writeln!(text, "{} rg", channels(color));
    push_rings(text, rings);
    text.push_str(if rule == FillRule::EvenOdd { "f*\n" } else { "f\n" });
}
