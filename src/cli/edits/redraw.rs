//! Compares an SVG that has no fingerprint with what its recipe draws.
//!
//! Every release draws the same picture from a recipe, and the same ink within the tolerance, though its optimiser may
//! join and order that ink in another way. So a plot is compared by where each pen has been.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::content::{SvgContent, SvgShape};
use crate::error::Result;
use crate::export::{ExportContext, svg};
use crate::geometry::{Point, polyline};
use crate::input::xml;
use crate::optimize::Effort;
use crate::pipeline::{Job, Source};
use crate::progress::Progress;
use crate::recipe::Recipe;
use crate::scene::{Color, Look, Page};
use crate::services::Services;

/// Ink is compared on a grid of squares this many tolerances wide, with a minimum size to bound their number.
const SQUARE_TOLERANCES: f64 = 1.5;
const MIN_SQUARE_MM: f64 = 0.1;
/// Lines are sampled at this share of a square.
const STRIDE: f64 = 0.5;
/// The precision of lengths in a file.
const ROUNDING_MM: f64 = 0.001;
/// Squares grow so that a pen's ink takes no more of them than this.
const MAX_SQUARES: f64 = 1e7;

/// The strokes of each pen, by its colour and its width in micrometres.
type Pens<'a> = BTreeMap<([u8; 3], u64), Vec<&'a [Point]>>;

pub(super) fn differs(content: SvgContent, recipe: &Recipe, progress: &dyn Progress) -> Result<bool> {
    // The first release drew such a sheet as if nothing varied.
    if recipe.settings.sweeps_the_optimizer() {
        return Ok(false);
    }
    let mut recipe = recipe.clone();
    let square_mm = (SQUARE_TOLERANCES * recipe.settings.plot.tolerance.0).max(MIN_SQUARE_MM);
    recipe.settings.plot.effort = Effort::None;
    let look = recipe.settings.view.look.unwrap_or(Look::Plot);
    let job = Job::new(Source::Recipe(recipe), Services::new(progress))?;
    if look == Look::Picture {
        let mut file = Vec::new();
        svg::write_picture(&job.picture(look)?, ExportContext::plain(&Default::default()), &mut file)?;
        let text = xml::text(&file)?;
        let document = xml::parse(&text)?;
        return Ok(SvgContent::read(&document).is_some_and(|own| digest(own) != digest(content)));
    }
    let plot = job.plot()?;
    let mut own = Pens::new();
    for layer in &plot.layers {
        own.entry(pen(layer.pen.color, layer.pen.width_mm)).or_default().extend(layer.strokes());
    }
    let mut found = Pens::new();
    for shape in &content.shapes {
        let SvgShape::Stroke { points, color, width_mm } = shape else { return Ok(true) };
        found.entry(pen(*color, *width_mm)).or_default().push(points);
    }
    // `--split-layers` writes files of one layer, which may share its pen with another.
    let is_one_layer = found.len() == 1 && plot.layers.len() > 1;
    let is_split_pen = is_one_layer && own.len() < plot.layers.len();
    let has_its_ink = |(pen, strokes): (_, &Vec<_>)| {
        own.get(pen).is_some_and(|own| {
            lies_on(strokes, own, square_mm) && (is_split_pen || lies_on(own, strokes, square_mm))
        })
    };
    let has_every_pen = is_one_layer || found.len() == own.len();
    Ok(!(is_same_page(content.page, plot.page) && has_every_pen && found.iter().all(has_its_ink)))
}

fn pen(color: Color, width_mm: f64) -> ([u8; 3], u64) {
    (color.to_rgb(), (width_mm / ROUNDING_MM).round() as u64)
}

fn is_same_page(one: Page, other: Page) -> bool {
    (one.width_mm - other.width_mm).abs().max((one.height_mm - other.height_mm).abs()) <= ROUNDING_MM
}

/// Image data is left out, since another release may compress the same pixels in another way.
fn digest(mut picture: SvgContent) -> String {
    for shape in &mut picture.shapes {
        if let SvgShape::Image { address, .. } = shape {
            *address = "";
        }
    }
    picture.fingerprint().of_shapes()
}

/// The grid squares that `strokes` pass through, with repeats.
fn squares(strokes: &[&[Point]], square_mm: f64) -> impl Iterator<Item = [i32; 2]> {
    let along = move |pair: &[Point]| {
        let [from, to] = [pair[0], pair[1]];
        let steps = (from.distance(to) / (STRIDE * square_mm)).ceil().clamp(1.0, MAX_SQUARES);
        (0..=steps as u32).map(move |step| from.lerp(to, f64::from(step) / steps))
    };
    let points = strokes.iter().flat_map(|stroke| stroke.windows(2)).flat_map(along);
    points.map(move |point| [point.x, point.y].map(|mm| (mm / square_mm) as i32))
}

/// Whether all the ink of `strokes` is in or beside a square that `others` have inked.
fn lies_on(strokes: &[&[Point]], others: &[&[Point]], square_mm: f64) -> bool {
    let others_mm: f64 = others.iter().map(|stroke| polyline::length(stroke)).sum();
    let square_mm = square_mm.max(others_mm / MAX_SQUARES);
    let inked: FxHashSet<[i32; 2]> = squares(others, square_mm).collect();
    let beside = |at: i32| [at, at.saturating_sub(1), at.saturating_add(1)];
    squares(strokes, square_mm)
        .all(|[x, y]| beside(x).into_iter().any(|x| beside(y).into_iter().any(|y| inked.contains(&[x, y]))))
}
