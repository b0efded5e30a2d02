//! SVG: a plot as Inkscape layers of unfilled paths, or a picture in full colour.
//!
//! The `svg` crate builds the document and escapes all user text. Paths hold only our own numbers, and are
//! formatted here, because the crate uses single precision and allocates for each number.

use std::fmt::Write as _;
use std::io::Write;

use base64::Engine;
use rayon::prelude::*;
use svg::Document;
use svg::node::element::{Element, Group, Rectangle};
use svg::node::{Blob, Node, Text};

use super::fingerprint::{self, Fingerprint};
use super::{ExportContext, PlotWriter, bitmap, number, png_file};
use crate::error::Result;
use crate::geometry::outline::outline;
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::input::tags::{INKSCAPE, PLACED_ID, RECIPE_NAMESPACE};
use crate::machine::Dialect;
use crate::picture::{Canvas, Item, Picture};
use crate::plot::{Layer, Plot, Stroke};
use crate::scene::{Color, Page, Pen, Width};

/// How far the outline of a tapered line may deviate from its true curve.
pub(super) const OUTLINE_TOLERANCE_MM: f64 = 0.01;
/// The usual size of a point in a path.
const POINT_BYTES: usize = 16;
const STROKES_PER_TASK: usize = 64;
/// The colour that AxiDraw's preview gives to pen-up moves.
const PEN_UP_COLOR: Color = Color::rgb(255, 182, 193);

pub(crate) const PLOT: PlotWriter = PlotWriter::new(write_plot);

fn write_plot(plot: &Plot, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let mut fingerprint = Fingerprint::for_file(plot.page, context.recipe);
    let mut groups = Vec::new();
    let pass =
        if context.pen_up_pass && context.machine.dialect == Dialect::Svg { pen_up_pass(plot) } else { None };
    for (i, layer) in pass.iter().chain(&plot.layers).chain(context.notes).enumerate() {
        for stroke in &layer.strokes {
            fingerprint.stroke(stroke, layer.pen.color, layer.pen.width_mm);
        }
        // XML has no way to write control characters.
        let illegal = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
        let label = layer.pen.name.replace(illegal, " ");
        fingerprint.label(&label);
        let group = round_strokes()
            .set("id", format!("layer{}", i + 1))
            .set("inkscape:groupmode", "layer")
            .set("inkscape:label", label)
            .set("stroke", layer.pen.color.to_string())
            .set("stroke-width", number::text(layer.pen.width_mm));
        groups.push(group.add(Blob::new(paths(&layer.strokes))));
    }
    let mut document = document(plot.page, context.recipe, &fingerprint).set("xmlns:inkscape", INKSCAPE);
    if context.paper != Color::WHITE {
        // Browsers show this shorthand. Readers built on usvg would make a shape to plot of `background-color`.
        document = document.set("style", format!("background:{}", context.paper));
    }
    save(&groups.into_iter().fold(document, Document::add), to)
}

/// A `<path>` element for each stroke, one per line.
fn paths(strokes: &[Stroke]) -> String {
    let format_chunk = |strokes: &[Stroke]| {
        let mut text = String::with_capacity(strokes.iter().map(Vec::len).sum::<usize>() * POINT_BYTES);
        for stroke in strokes {
            text.push_str("<path d=\"");
            push_data(&mut text, stroke);
            text.push_str("\"/>\n");
        }
        text
    };
    let mut text = strokes.par_chunks(STROKES_PER_TASK).map(format_chunk).collect::<Vec<_>>().concat();
    text.pop();
    text
}

/// A layer that traces the bounding box. SVG has no pen-up moves, but `+H100` makes AxiDraw's software draw a
/// layer with the pen fully raised, and the layer number groups it with the layer that follows.
fn pen_up_pass(plot: &Plot) -> Option<Layer> {
    let name = format!("{}+H100 pen-up pass", plot.layer_numbers().next()?);
    let pen = Pen { name, color: PEN_UP_COLOR, ..plot.layers[0].pen.clone() };
    Some(Layer { pen, strokes: vec![polyline::closed(plot.bounds().corners().to_vec())] })
}

pub(crate) fn write_picture(picture: &Picture, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let mut items = String::new();
    let mut fingerprint = Fingerprint::for_file(picture.page, context.recipe);
    fingerprint.paper(picture.paper);
    push_items(&mut items, &mut fingerprint, &picture.items, picture.paper)?;
    items.pop();
    let paper =
        Rectangle::new().set("width", "100%").set("height", "100%").set("fill", picture.paper.to_string());
    let document = document(picture.page, context.recipe, &fingerprint);
    save(&document.add(paper).add(round_strokes().add(Blob::new(items))), to)
}

fn push_items(text: &mut String, fingerprint: &mut Fingerprint, items: &[Item], paper: Color) -> Result<()> {
    for item in items {
        match item {
            Item::Line { points, width: Width::Even(width), color } => {
                let _ =
                    write!(text, "<path stroke=\"{color}\" stroke-width=\"{}\" d=\"", number::text(*width));
                push_data(text, points);
                if !points.is_empty() {
                    fingerprint.stroke(points, *color, *width);
                }
            }
            Item::Line { points, width, color } => {
                let ring = outline(&width.knots(points), OUTLINE_TOLERANCE_MM);
                push_fill(text, fingerprint, &[ring], FillRule::NonZero, *color);
            }
            Item::Fill { rings, rule, color } => push_fill(text, fingerprint, rings, *rule, *color),
            Item::Grid { grid, colors } => {
                push_image(text, fingerprint, grid.area, &bitmap::of_grid(grid, colors, paper))?
            }
            Item::Image { image, paper } => {
                push_image(text, fingerprint, image.area, &bitmap::of_image(image, *paper, *paper))?
            }
            Item::Clipped { window, items } => {
                let id = format!("{PLACED_ID}{}", text.len());
                let _ = write!(text, "<defs><clipPath id=\"{id}-window\"><path clip-rule=\"evenodd\" d=\"");
                push_rings(text, window);
                let _ =
                    writeln!(text, "\"/></clipPath></defs>\n<g id=\"{id}\" clip-path=\"url(#{id}-window)\">");
                push_items(text, fingerprint, items, paper)?;
                text.push_str("</g>\n");
                continue;
            }
            Item::Turned { turn, item } => {
                let id = format!("{PLACED_ID}{}", text.len());
                let matrix = number::matrix(*turn);
                let _ = writeln!(text, "<g id=\"{id}\" transform=\"matrix({matrix})\">");
                push_items(text, fingerprint, std::slice::from_ref(item), paper)?;
                text.push_str("</g>\n");
                continue;
            }
        }
        // Lines, fills and images leave their last attribute open.
        text.push_str("\"/>\n");
    }
    Ok(())
}

fn document(page: Page, recipe: Option<&str>, fingerprint: &Fingerprint) -> Document {
    let width = number::text(page.width_mm);
    let height = number::text(page.height_mm);
    let mut document = Document::new()
        .set("width", format!("{width}mm"))
        .set("height", format!("{height}mm"))
        .set("viewBox", format!("0 0 {width} {height}"));
    if let Some(recipe) = recipe {
        let mut holder = Element::new("inkgrove:recipe");
        holder.assign("xmlns:inkgrove", RECIPE_NAMESPACE);
        holder.append(Text::new(recipe));
        let mut digests = Element::new(format!("inkgrove:{}", fingerprint::ELEMENT));
        digests.assign("xmlns:inkgrove", RECIPE_NAMESPACE);
        digests.assign(fingerprint::OF_SHAPES, fingerprint.of_shapes());
        digests.assign(fingerprint::OF_LABELS, fingerprint.of_labels());
        let mut metadata = Element::new("metadata");
        metadata.append(holder);
        metadata.append(digests);
        document.append(metadata);
    }
    document
}

fn round_strokes() -> Group {
    Group::new().set("fill", "none").set("stroke-linecap", "round").set("stroke-linejoin", "round")
}

fn save(document: &Document, to: &mut dyn Write) -> Result<()> {
    Ok(writeln!(to, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{document}")?)
}

fn push_data(text: &mut String, points: &[Point]) {
    // A dot is written as a zero-length segment.
    for (i, &point) in points.iter().cycle().take(points.len().max(2)).enumerate() {
        let command = match i {
            0 => "M",
            1 => "L",
            _ => " ",
        };
        number::push_point(text, command, point, ",");
    }
}

fn push_fill(
    text: &mut String,
    fingerprint: &mut Fingerprint,
    rings: &[Vec<Point>],
    rule: FillRule,
    color: Color,
) {
    fingerprint.fill(rings, rule, color);
    let rule = if rule == FillRule::EvenOdd { " fill-rule=\"evenodd\"" } else { "" };
    let _ = write!(text, "<path fill=\"{color}\"{rule} d=\"");
    push_rings(text, rings);
}

fn push_rings(text: &mut String, rings: &[Vec<Point>]) {
    for ring in rings.iter().filter(|ring| !ring.is_empty()) {
        push_data(text, ring);
        text.push('Z');
    }
}

fn push_image(text: &mut String, fingerprint: &mut Fingerprint, area: Rect, canvas: &Canvas) -> Result<()> {
    let mut bytes = Vec::new();
    png_file::encode(canvas, None, &mut bytes)?;
    let [x, y, width, height] = [area.min.x, area.min.y, area.width(), area.height()].map(number::text);
    let _ = write!(text, "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"");
    text.push_str(" preserveAspectRatio=\"none\" href=\"");
    let url_start = text.len();
    text.push_str("data:image/png;base64,");
    base64::engine::general_purpose::STANDARD.encode_string(bytes, text);
    fingerprint.image(area, &text[url_start..]);
    Ok(())
}
