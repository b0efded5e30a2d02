//! SVG: a plot as Inkscape layers of unfilled paths, or a picture in full colour.
//!
//! The `svg` crate builds the document and escapes all that users wrote. Paths hold only our own numbers,
//! and are formatted here, because the crate's are single precision and allocate for each number.

use std::fmt::Write as _;
use std::io::Write;

use base64::Engine;
use svg::Document;
use svg::node::element::{Element, Group, Rectangle};
use svg::node::{Blob, Node, Text};

use super::plot_writer::PlotWriter;
use super::{Context, number, png_file};
use crate::error::Result;
use crate::geometry::outline::outline;
use crate::geometry::{FillRule, Point, Rect};
use crate::input::tags::{INKSCAPE, RECIPE_NAMESPACE};
use crate::picture::{Canvas, Item, Picture, Raster};
use crate::plot::Plot;
use crate::scene::{Color, Grid, Image, Page, Width};

/// How far the outline of a tapered line may stray from its true curve.
const OUTLINE_TOLERANCE_MM: f64 = 0.01;
/// A grid's image has about 300 dpi, unless that would make its long side more than `MOST_GRID_PX`.
const GRID_PX_PER_MM: f64 = 12.0;
const MOST_GRID_PX: f64 = 4096.0;

pub(crate) const PLOT: PlotWriter = PlotWriter::new(write_plot);

fn write_plot(plot: &Plot, context: Context, to: &mut dyn Write) -> Result<()> {
    let mut document = document(plot.page, context.recipe).set("xmlns:inkscape", INKSCAPE);
    for (i, layer) in plot.layers.iter().enumerate() {
        let mut paths = String::new();
        for stroke in &layer.strokes {
            paths.push_str(if paths.is_empty() { "<path d=\"" } else { "\n<path d=\"" });
            push_data(&mut paths, stroke);
            paths.push_str("\"/>");
        }
        // XML has no way to write control characters.
        let illegal = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
        let group = round_strokes()
            .set("id", format!("layer{}", i + 1))
            .set("inkscape:groupmode", "layer")
            .set("inkscape:label", layer.pen.name.replace(illegal, " "))
            .set("stroke", layer.pen.color.to_string())
            .set("stroke-width", number::text(layer.pen.width_mm));
        document.append(group.add(Blob::new(paths)));
    }
    save(&document, to)
}

pub(crate) fn write_picture(picture: &Picture, context: Context, to: &mut dyn Write) -> Result<()> {
    let mut items = String::new();
    for item in &picture.items {
        match item {
            Item::Line { points, width: Width::Even(width), color } => {
                let _ =
                    write!(items, "<path stroke=\"{color}\" stroke-width=\"{}\" d=\"", number::text(*width));
                push_data(&mut items, points);
            }
            Item::Line { points, width, color } => {
                let ring = outline(&width.knots(points), OUTLINE_TOLERANCE_MM);
                push_fill(&mut items, &[ring], FillRule::NonZero, *color);
            }
            Item::Fill { rings, rule, color } => push_fill(&mut items, rings, *rule, *color),
            Item::Grid { grid, colors } => {
                push_image(&mut items, grid.area, &painted_grid(grid, colors, picture.paper))?
            }
            Item::Image { image, paper } => {
                push_image(&mut items, image.area, &painted_image(image, *paper))?
            }
        }
        // Each kind of item leaves its last attribute open.
        items.push_str("\"/>\n");
    }
    items.pop();
    let paper =
        Rectangle::new().set("width", "100%").set("height", "100%").set("fill", picture.paper.to_string());
    save(&document(picture.page, context.recipe).add(paper).add(round_strokes().add(Blob::new(items))), to)
}

fn document(page: Page, recipe: Option<&str>) -> Document {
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
        let mut metadata = Element::new("metadata");
        metadata.append(holder);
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
    // A dot needs a segment, though one of no length.
    for (i, &point) in points.iter().cycle().take(points.len().max(2)).enumerate() {
        let command = match i {
            0 => "M",
            1 => "L",
            _ => " ",
        };
        number::push_point(text, command, point, ",");
    }
}

fn push_fill(text: &mut String, rings: &[Vec<Point>], rule: FillRule, color: Color) {
    let rule = if rule == FillRule::EvenOdd { " fill-rule=\"evenodd\"" } else { "" };
    let _ = write!(text, "<path fill=\"{color}\"{rule} d=\"");
    for ring in rings.iter().filter(|ring| !ring.is_empty()) {
        push_data(text, ring);
        text.push('Z');
    }
}

/// A grid is embedded as an image, since a shape for each cell would choke any viewer.
fn painted_grid(grid: &Grid, colors: &[Color; 256], paper: Color) -> Canvas {
    let page = Page { width_mm: grid.area.width(), height_mm: grid.area.height() };
    let raster = Raster::new(page, GRID_PX_PER_MM.min(MOST_GRID_PX / page.width_mm.max(page.height_mm)));
    let mut canvas = Canvas::blank(raster, paper);
    canvas.grid(&Grid { area: page.rect(), ..grid.clone() }, colors);
    canvas
}

/// With the image's own pixels.
fn painted_image(image: &Image, paper: Color) -> Canvas {
    let page = Page { width_mm: image.pixels.width as f64, height_mm: image.pixels.height as f64 };
    let items = vec![Item::Image { image: Image { area: page.rect(), ..image.clone() }, paper }];
    Canvas::draw(&Picture { items, ..Picture::blank(page, paper) }, Raster::new(page, 1.0))
}

fn push_image(text: &mut String, area: Rect, canvas: &Canvas) -> Result<()> {
    let mut bytes = Vec::new();
    png_file::encode(canvas, None, &mut bytes)?;
    let [x, y, width, height] = [area.min.x, area.min.y, area.width(), area.height()].map(number::text);
    let _ = write!(
        text,
        "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" preserveAspectRatio=\"none\""
    );
    text.push_str(" href=\"data:image/png;base64,");
    base64::engine::general_purpose::STANDARD.encode_string(bytes, text);
    Ok(())
}
