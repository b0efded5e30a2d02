//! Reduces an SVG paint, which is a colour, a gradient or a pattern, to what one pen can draw.

use usvg::{Opacity, Paint, Stop};

use crate::scene::Color;

/// A gradient's stops, or `None` for any other paint.
pub(super) fn stops(paint: &Paint) -> Option<&[Stop]> {
    match paint {
        Paint::LinearGradient(gradient) => Some(gradient.stops()),
        Paint::RadialGradient(gradient) => Some(gradient.stops()),
        Paint::Color(_) | Paint::Pattern(_) => None,
    }
}

pub(super) fn is_visible(paint: &Paint, opacity: Opacity) -> bool {
    opacity.get() > 0.0
        && stops(paint).is_none_or(|stops| stops.iter().any(|stop| stop.opacity().get() > 0.0))
}

/// Whether the paint is certain to be opaque everywhere.
pub(super) fn is_opaque(paint: &Paint, opacity: Opacity) -> bool {
    let is_full = |opacity: Opacity| opacity.get() == 1.0;
    is_full(opacity)
        && stops(paint).map_or(is_flat(paint), |stops| stops.iter().all(|stop| is_full(stop.opacity())))
}

pub(super) fn is_flat(paint: &Paint) -> bool {
    matches!(paint, Paint::Color(_))
}

pub(super) fn fades_out(stops: &[Stop]) -> bool {
    stops.last().is_some_and(|stop| stop.opacity().get() == 0.0)
}

/// One colour for a paint: black for a pattern, and a gradient's middle stop unless that is invisible.
pub(super) fn color(paint: &Paint, paper: Color) -> Color {
    match (paint, stops(paint)) {
        (Paint::Color(color), _) => to_color(*color),
        (_, Some(stops)) => {
            let middle = stops.get(stops.len() / 2).filter(|stop| stop.opacity().get() > 0.0);
            let middle =
                middle.map(|stop| to_color(stop.color())).filter(|color| !color.looks_same_as(paper));
            middle.unwrap_or_else(|| highest_contrast(stops, paper))
        }
        (_, None) => Color::BLACK,
    }
}

/// The stop colour with the most contrast against the paper. A pen of that colour can shade all the others.
pub(super) fn highest_contrast(stops: &[Stop], paper: Color) -> Color {
    let contrast = |stop: &&Stop| {
        to_color(stop.color()).difference_from(paper).length() * f64::from(stop.opacity().get())
    };
    let boldest = stops.iter().max_by(|a, b| contrast(a).total_cmp(&contrast(b)));
    boldest.map_or(Color::BLACK, |stop| to_color(stop.color()))
}

fn to_color(color: usvg::Color) -> Color {
    Color::rgb(color.red, color.green, color.blue)
}
