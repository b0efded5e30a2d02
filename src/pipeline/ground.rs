//! The colour that a preview is shown on. It is the paper's, unless a pen would vanish on that.

use crate::scene::{Color, Pen};

/// A pen that differs from its paper by less than this can hardly be seen.
pub(super) const LEAST_CONTRAST: f64 = 0.12;
const GROUNDS: [Color; 4] =
    [Color::rgb(32, 32, 32), Color::rgb(128, 128, 128), Color::rgb(192, 192, 192), Color::WHITE];

/// Another ground, if one of `pens` has the paper's colour or all are faint on it.
pub(super) fn instead_of<'a>(paper: Color, pens: impl Iterator<Item = &'a Pen>) -> Option<Color> {
    let colors: Vec<Color> = pens.map(|pen| pen.color).collect();
    let contrasts = |ground: Color| colors.iter().map(move |color| color.against(ground).length());
    let all_are_faint = !colors.is_empty() && contrasts(paper).all(|contrast| contrast < LEAST_CONTRAST);
    if !all_are_faint && !colors.iter().any(|color| color.passes_for(paper)) {
        return None;
    }
    let least = |ground: &Color| contrasts(*ground).fold(f64::INFINITY, f64::min);
    GROUNDS.into_iter().max_by(|a, b| least(a).total_cmp(&least(b)))
}
