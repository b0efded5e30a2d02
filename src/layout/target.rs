//! The page that a drawing is laid out on.

use crate::error::Warning;
use crate::geometry::Rect;
use crate::scene::Page;

/// Ink may be this far outside its area and still count as inside.
pub(super) const OVERHANG_TOLERANCE_MM: f64 = 0.05;

#[derive(Clone, Copy, Debug)]
pub(crate) struct TargetPage {
    pub page: Page,
    /// The page less its margins.
    pub area: Rect,
    pub origin: DrawingOrigin,
}

/// How a drawing relates to the target page, which sets the defaults for fitting and aligning it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DrawingOrigin {
    /// The drawing was generated for this area, and shrinks only if a rotation would push it out.
    Generated,
    /// The drawing keeps its size and position, unless it must make way for copies or lettering.
    OwnPage,
    /// The drawing comes from another page, and is fitted to the margins.
    OtherPaper,
}

/// A warning that says how far `ink` extends past each edge of the page, if it does.
pub(crate) fn overhang(ink: Rect, page: Page) -> Option<Warning> {
    let past = [
        (-ink.min.x, "left"),
        (ink.max.x - page.width_mm, "right"),
        (-ink.min.y, "top"),
        (ink.max.y - page.height_mm, "bottom"),
    ];
    let describe = |&(mm, edge): &(f64, &str)| {
        (mm > OVERHANG_TOLERANCE_MM).then(|| format!("{mm:.1} mm past the {edge} edge"))
    };
    let edges: Vec<String> = past.iter().filter_map(describe).collect();
    (!edges.is_empty()).then(|| {
        Warning::new(format!(
            "the layout puts ink off the page, {}, and that ink is cut; move it, shrink it, or give --fit ink",
            edges.join(" and ")
        ))
    })
}
