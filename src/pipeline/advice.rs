//! Things that are allowed, but are more often a slip than meant.

use std::collections::BTreeSet;

use super::ground::LEAST_CONTRAST;
use super::source::{Drawing, Source};
use crate::error::{Warning, counted};
use crate::input::names;
use crate::pen_work::has_erasers;
use crate::plot::Plot;
use crate::recipe::Content;
use crate::scene::{Color, Edge, Own, Paint, Pen, Shape};
use crate::style::{Fills, Style};

/// Nobody changes pens more often than this on purpose.
const MANY_PENS: usize = 12;
/// The eye tells dark colours apart less well than pale ones.
const LEAST_CONTRAST_ON_DARK: f64 = 0.2;

/// All that can be said of a source before anything is drawn.
pub(super) fn on_source(source: &Source) -> Vec<Warning> {
    let mut warnings = match source {
        Source::Recipe(recipe) => on_style(&recipe.settings.style),
        Source::Drawing(drawing) => [&drawing.warnings[..], &drawing.plan.warnings].concat(),
    };
    if !source.has_parts() {
        warnings.extend(on_pens(source));
        warnings.extend(on_technique(source));
    }
    warnings
}

/// Roles that no generator draws, which would otherwise be ignored in silence.
fn on_style(style: &Style) -> Vec<Warning> {
    let Ok(complete) = Style::named("natural") else { return Vec::new() };
    let known: Vec<&str> = complete.role_names().filter(|name| !name.contains('.')).collect();
    let families = style.role_names().filter_map(|name| name.split('.').next());
    let warning = |name| Warning::new(format!("the style has an {}", names::unknown("role", name, &known)));
    families.filter(|name| !known.contains(name)).map(warning).collect()
}

/// Pens that the user chose, or put on paper of their own, and that will not show.
pub(super) fn on_pens(source: &Source) -> Vec<Warning> {
    let settings = source.settings();
    let pens = match source {
        _ if settings.plot.pens.is_none() && settings.plot.paper_color.is_none() => Vec::new(),
        Source::Recipe(_) => settings.drawn_style().pens,
        Source::Drawing(drawing) => drawing.scene.pens.clone(),
    };
    let paper = source.paper();
    let least = if paper.is_dark() { LEAST_CONTRAST_ON_DARK } else { LEAST_CONTRAST };
    let faint = pens.iter().filter(|pen| pen.strength_on(paper) < least);
    let warning = |pen: &Pen| {
        Warning::new(format!(
            "the pen `{}` will hardly show on paper of {paper}; choose other --pens or another --paper-color",
            pen.name
        ))
    };
    faint.map(warning).collect()
}

/// A style that is made for dark paper, which nothing in a plot's file would show.
pub(super) fn on_dark_paper(source: &Source) -> Option<String> {
    let plot = &source.recipe()?.settings.plot;
    let paper = source.paper();
    (paper.is_dark() && plot.paper_color.is_none() && plot.pens.is_none())
        .then(|| format!("these pens are for dark paper, {paper}; --style ink draws in black on white"))
}

/// Parts that have no places, where some of them fill the page.
pub(super) fn on_stacked_parts(source: &Source) -> Option<String> {
    let parts = &source.recipe()?.parts;
    let is_stacked = parts.len() > 1 && parts.iter().all(|part| part.place.is_none());
    let has_a_piece = parts.iter().any(|part| matches!(part.content, Content::Recipe(_)));
    (is_stacked && has_a_piece)
        .then(|| format!("the parts lie over one another; --grid {}x1 puts them side by side", parts.len()))
}

/// The pens that a photograph has no use for, which the user may have loaded already.
pub(super) fn on_idle_pens(source: &Source, plot: &Plot) -> Option<String> {
    let pens = source.settings().plot.own_pens().filter(|_| source.is_a_photo())?;
    let is_idle = |pen: &&Pen| {
        plot.layers.iter().all(|layer| (layer.pen.color, layer.pen.width_mm) != (pen.color, pen.width_mm))
    };
    let idle: Vec<&str> = pens.iter().filter(is_idle).map(|pen| pen.name.as_str()).collect();
    (!idle.is_empty()).then(|| {
        format!("nothing is drawn with {}, so the layers are numbered without it", idle.join(" or "))
    })
}

/// A `--fills` that the technique takes no notice of.
pub(super) fn on_technique(source: &Source) -> Option<Warning> {
    let plot = &source.settings().plot;
    let fills = plot.fills?;
    if source.is_a_photo() {
        return Some(Warning::new(
            "a photograph has no filled shapes, so --fills only makes outline its default --technique",
        ));
    }
    // A shaded import still has its fills outlined, or not, as this says.
    let is_heeded = source.recipe().is_none() && matches!(fills, Fills::Outline | Fills::Ignore);
    let is_shaded = plot.asks_for_shading();
    (is_shaded && !is_heeded).then(|| {
        Warning::new(
            "--fills has no effect, since this --technique shades the fills; use --technique outline",
        )
    })
}

/// The paint of each filled shape that is only outlined because nothing else was asked for.
fn plainly_outlined(drawing: &Drawing) -> impl Iterator<Item = Own> {
    let plot = &drawing.settings.plot;
    let marks = if plot.fills.is_none() && !plot.hide && !plot.asks_for_shading() {
        &drawing.scene.marks[..]
    } else {
        &[]
    };
    marks.iter().filter_map(|mark| match (&mark.shape, mark.paint) {
        (Shape::Cell { .. }, Paint::Own(own)) if own.is_a_fill() => Some(own),
        _ => None,
    })
}

/// Warnings about the plot of an imported drawing, which came to this `plot`.
pub(super) fn on_drawing(drawing: &Drawing, plot: &Plot) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let white = plainly_outlined(drawing)
        .filter(|own| own.color == Color::WHITE && own.opaque && own.edge == Edge::Bare)
        .count();
    if white > 0 && drawing.scene.paper.is_none_or(|paper| paper == Color::WHITE) {
        let shapes = counted(white, "white shape");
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

/// Strokes in the paper's colour that lie over other ink, but will be drawn.
fn on_erasers(drawing: &Drawing) -> Option<Warning> {
    // A file too tangled to tell is not worth refusing for the sake of advice.
    if drawing.settings.plot.hide || !has_erasers(&drawing.scene).unwrap_or(true) {
        return None;
    }
    let paper = drawing.scene.own_paper();
    let name = if paper.passes_for(Color::WHITE) { "white strokes" } else { "strokes in the paper's colour" };
    Some(Warning::new(format!(
        "{name} lie over other ink as erasers, but are drawn as lines; --hide erases with them, and --paper-color says that they are ink"
    )))
}

/// A note on how the fills of an imported drawing were taken.
pub(super) fn on_fills(drawing: &Drawing) -> Option<String> {
    let count = plainly_outlined(drawing).count();
    let shapes = counted(count, "filled shape");
    (count > 0).then(|| {
        format!(
            "{shapes} only outlined: --fills hatch shades them, and --hide removes the lines that they cover"
        )
    })
}

/// What `--retrace` would save on a `plot` of so many `seconds`, if that is much and the user has not chosen.
#[cfg(feature = "cli")]
pub(super) fn on_retracing(source: &Source, plot: &Plot, seconds: f64) -> crate::Result<Option<String>> {
    use crate::optimize::{Effort, SHORT_PASS_MM};
    const WORTH_SAYING: f64 = 0.1;
    let settings = source.settings();
    let options = &settings.plot;
    let is_swept = super::sheet::sweeps_the_optimizer(settings);
    let is_chosen = options.retrace.is_some_and(|length| length.0 > 0.0) || options.remove_overlaps;
    if is_chosen || is_swept || options.effort == Effort::None {
        return Ok(None);
    }
    let optimizer = options.optimizer(false);
    let saved_s = optimizer.retrace_saving_s(
        plot,
        WORTH_SAYING * seconds,
        &settings.timing,
        &crate::progress::Unwatched,
    )?;
    Ok(saved_s.map(|saved_s| {
        let percent = 100.0 * saved_s / seconds;
        format!("--retrace {SHORT_PASS_MM}mm would save about {percent:.0}% of the time, by drawing some short lines twice")
    }))
}
