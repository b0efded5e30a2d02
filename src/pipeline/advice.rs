//! Warnings and notes about choices that are allowed, but are usually mistakes.

use std::collections::BTreeSet;

use super::backdrop::MIN_CONTRAST;
use super::source::{Drawing, Source};
use crate::error::{Warning, count_with_noun};
use crate::input::names;
use crate::pen_work::has_erasers;
use crate::plot::Plot;
use crate::recipe::PartContent;
use crate::scene::{CellEdge, Color, ImportedPaint, Paint, Pen, Shape};
use crate::style::{Fills, Style};

/// Nobody changes pens more often than this on purpose.
const MANY_PENS: usize = 12;
/// The eye tells dark colours apart less well than pale ones.
const MIN_CONTRAST_ON_DARK: f64 = 0.2;

/// The warnings that need no drawing.
pub(super) fn on_source(source: &Source) -> Vec<Warning> {
    let mut warnings = match source {
        Source::Recipe(recipe) => on_style(&recipe.settings.style),
        Source::Drawing(drawing) => [&drawing.warnings[..], &drawing.plan.warnings].concat(),
    };
    if !source.has_parts() {
        warnings.extend(on_pens(source));
    }
    warnings
}

/// Warns of roles that no generator draws, which would otherwise be ignored in silence.
fn on_style(style: &Style) -> Vec<Warning> {
    let Ok(complete) = Style::named("natural") else { return Vec::new() };
    let known: Vec<&str> = complete.role_names().filter(|name| !name.contains('.')).collect();
    let families = style.role_names().filter_map(|name| name.split('.').next());
    let warning = |name| Warning::new(format!("the style has an {}", names::unknown("role", name, &known)));
    families.filter(|name| !known.contains(name)).map(warning).collect()
}

/// Warns of pens that will hardly show, if the user chose the pens or the paper.
pub(super) fn on_pens(source: &Source) -> Vec<Warning> {
    let settings = source.settings();
    let pens = match source {
        _ if settings.plot.pens.is_none() && settings.plot.paper_color.is_none() => Vec::new(),
        Source::Recipe(_) => settings.plot_style().pens,
        Source::Drawing(drawing) => drawing.scene.pens.clone(),
    };
    let paper = source.paper();
    let min_contrast = if paper.is_dark() { MIN_CONTRAST_ON_DARK } else { MIN_CONTRAST };
    let faint = pens.iter().filter(|pen| pen.strength_on(paper) < min_contrast);
    let warning = |pen: &Pen| {
        Warning::new(format!(
            "the pen `{}` will hardly show on paper of {paper}; choose other --pens or another --paper-color",
            pen.name
        ))
    };
    faint.map(warning).collect()
}

/// Notes that a style is for dark paper, since nothing in a plot's file shows that.
pub(super) fn on_dark_paper(source: &Source) -> Option<String> {
    let plot = &source.recipe()?.settings.plot;
    let paper = source.paper();
    (paper.is_dark() && plot.paper_color.is_none() && plot.pens.is_none())
        .then(|| format!("these pens are for dark paper, {paper}; --style ink draws in black on white"))
}

/// Notes that parts with no `--place` overlap, if one of them fills the page.
pub(super) fn on_stacked_parts(source: &Source) -> Option<String> {
    let parts = &source.recipe()?.parts;
    let is_stacked = parts.len() > 1 && parts.iter().all(|part| part.place.is_none());
    let has_a_piece = parts.iter().any(|part| matches!(part.content, PartContent::Recipe(_)));
    (is_stacked && has_a_piece)
        .then(|| format!("the parts lie over one another; --grid {}x1 puts them side by side", parts.len()))
}

/// Notes the pens that a photograph does not need, which the user may have loaded already.
pub(super) fn on_unused_pens(source: &Source, plot: &Plot) -> Option<String> {
    let pens = source.settings().plot.own_pens().filter(|_| source.is_a_photo())?;
    let is_unused = |pen: &&Pen| {
        plot.layers.iter().all(|layer| (layer.pen.color, layer.pen.width_mm) != (pen.color, pen.width_mm))
    };
    let unused: Vec<&str> = pens.iter().filter(is_unused).map(|pen| pen.name.as_str()).collect();
    (!unused.is_empty()).then(|| {
        format!("nothing is drawn with {}, so the layers are numbered without it", unused.join(" or "))
    })
}

/// Warns of a `--fills` that the technique ignores. Each part of a composed page is asked for itself.
pub(super) fn on_unused_fills(source: &Source) -> Option<Warning> {
    let plot = &source.settings().plot;
    let fills = plot.fills.filter(|_| !source.has_parts())?;
    if source.is_a_photo() {
        return Some(Warning::new(
            "a photograph has no filled shapes, so --fills only makes outline its default --technique",
        ));
    }
    // For a shaded import, these two still decide whether its fills are outlined.
    let has_an_effect = source.recipe().is_none() && matches!(fills, Fills::Outline | Fills::Ignore);
    let is_shaded = plot.asks_for_shading();
    (is_shaded && !has_an_effect).then(|| {
        Warning::new(
            "--fills has no effect, since this --technique shades the fills; use --technique outline",
        )
    })
}

/// The paint of each filled shape that is only outlined because nothing else was asked for.
fn plainly_outlined(drawing: &Drawing) -> impl Iterator<Item = ImportedPaint> {
    let plot = &drawing.settings.plot;
    let marks = if plot.fills.is_none() && !plot.hide && !plot.asks_for_shading() {
        &drawing.scene.marks[..]
    } else {
        &[]
    };
    marks.iter().filter_map(|mark| match (&mark.shape, mark.paint) {
        (Shape::Cell { .. }, Paint::Imported(own)) if own.is_a_fill() => Some(own),
        _ => None,
    })
}

/// Warnings about an imported drawing and its `plot`.
pub(super) fn on_drawing(drawing: &Drawing, plot: &Plot) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let white = plainly_outlined(drawing)
        .filter(|own| own.color == Color::WHITE && own.opaque && own.edge == CellEdge::Bare)
        .count();
    if white > 0 && drawing.scene.paper.is_none_or(|paper| paper == Color::WHITE) {
        let shapes = count_with_noun(white, "white shape");
        warnings.push(Warning::new(format!("{shapes} with no stroke outlined; with --hide, white is paper")));
    }
    warnings.extend(on_erasers(drawing));
    // The layers between two pauses share a number, and a pen.
    let pens = plot.layer_numbers().collect::<BTreeSet<u32>>().len();
    if pens > MANY_PENS {
        warnings.push(Warning::new(format!(
            "this plot takes {pens} pens; --pens deals it among yours, and --layers single draws it with one"
        )));
    }
    warnings
}

/// Warns of strokes in the paper's colour that lie over other ink, but will be drawn.
fn on_erasers(drawing: &Drawing) -> Option<Warning> {
    // If the check exceeds its work limit, warn: advice is no reason to refuse a file.
    if drawing.settings.plot.hide || !has_erasers(&drawing.scene).unwrap_or(true) {
        return None;
    }
    let paper = drawing.scene.import_paper();
    let name =
        if paper.looks_same_as(Color::WHITE) { "white strokes" } else { "strokes in the paper's colour" };
    Some(Warning::new(format!(
        "{name} lie over other ink as erasers, but are drawn as lines; --hide erases with them, and --paper-color says that they are ink"
    )))
}

/// Notes that an import's fills were only outlined.
pub(super) fn on_fills(drawing: &Drawing) -> Option<String> {
    let count = plainly_outlined(drawing).count();
    let shapes = count_with_noun(count, "filled shape");
    (count > 0).then(|| {
        format!(
            "{shapes} only outlined: --fills hatch shades them, and --hide removes the lines that they cover"
        )
    })
}
