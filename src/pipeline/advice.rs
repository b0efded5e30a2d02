//! Things that are allowed, but are more often a slip than meant.

use crate::error::{Warning, counted};
use crate::input::names;
use crate::recipe::Settings;
use crate::scene::{Color, Paint, Scene, Shape};
use crate::style::Style;

/// Nobody changes pens more often than this on purpose.
const MANY_PENS: usize = 12;

/// Roles that no generator draws, which would otherwise be ignored in silence.
pub(super) fn on_style(style: &Style) -> Vec<Warning> {
    let Ok(complete) = Style::named("natural") else { return Vec::new() };
    let known: Vec<&str> = complete.role_names().filter(|name| !name.contains('.')).collect();
    let families = style.role_names().filter_map(|name| name.split('.').next());
    let warning = |name| Warning::new(format!("the style has an {}", names::unknown("role", name, &known)));
    families.filter(|name| !known.contains(name)).map(warning).collect()
}

/// Warnings about the plot of an imported drawing, and a note on how its fills were taken.
pub(super) fn on_drawing(
    scene: &Scene,
    settings: &Settings,
    layers: usize,
) -> (Vec<Warning>, Option<String>) {
    let cells = scene.marks.iter().filter_map(|mark| match (&mark.shape, mark.paint) {
        (Shape::Cell { .. }, Paint::Own(own)) => Some(own),
        _ => None,
    });
    let is_plain = settings.plot.fills.is_none() && !settings.plot.hide;
    let on_white = scene.paper.is_none_or(|paper| paper == Color::WHITE);
    let white =
        cells.clone().filter(|own| is_plain && on_white && own.color == Color::WHITE && !own.stroked).count();
    let warnings = [
        (white > 0).then(|| {
            format!("{} with no stroke outlined; with --hide, white is paper", counted(white, "white shape"))
        }),
        (layers > MANY_PENS)
            .then(|| format!("this plot takes {layers} pens; --layers single draws it with one")),
    ];
    let note = Some(cells.count()).filter(|&count| is_plain && count > 0).map(|count| {
        format!(
            "{} only outlined: --fills hatch shades them, and --hide removes the lines that they cover",
            counted(count, "filled shape")
        )
    });
    (warnings.into_iter().flatten().map(Warning::new).collect(), note)
}
