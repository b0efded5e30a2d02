//! The background colour of a preview, which replaces the paper's if a pen would be invisible on that.

use crate::scene::{Color, Pen};

/// A pen that differs from its paper by less than this can hardly be seen.
pub(super) const MIN_CONTRAST: f64 = 0.12;
const BACKDROPS: [Color; 4] =
    [Color::rgb(32, 32, 32), Color::rgb(128, 128, 128), Color::rgb(192, 192, 192), Color::WHITE];

/// The backdrop with the most contrast, if one of `pens` has the paper's colour or all are faint on it.
pub(super) fn instead_of<'a>(paper: Color, pens: impl Iterator<Item = &'a Pen>) -> Option<Color> {
    let colors: Vec<Color> = pens.map(|pen| pen.color).collect();
    let contrasts =
        |backdrop: Color| colors.iter().map(move |color| color.difference_from(backdrop).length());
    let all_are_faint = !colors.is_empty() && contrasts(paper).all(|contrast| contrast < MIN_CONTRAST);
    if !all_are_faint && !colors.iter().any(|color| color.looks_same_as(paper)) {
        return None;
    }
    let min_contrast = |backdrop: &Color| contrasts(*backdrop).fold(f64::INFINITY, f64::min);
    BACKDROPS.into_iter().max_by(|a, b| min_contrast(a).total_cmp(&min_contrast(b)))
}
