//! The page that a drawing is laid out on.

use crate::error::Warning;
use crate::geometry::Rect;
use crate::scene::Page;

/// Ink may be this far outside its room and still count as inside.
pub(super) const LENIENCE_MM: f64 = 0.05;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Target {
    pub page: Page,
    /// The page less its margins.
    pub area: Rect,
    pub origin: Origin,
}

/// How a drawing came by the page, which decides what becomes of it unless the layout says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Origin {
    /// It was made for the room that it has, and is shrunk if a turn would take it out of that.
    Grown,
    /// It keeps its size and its place, unless it has to make room for copies or lettering.
    OwnPage,
    /// It is fitted to the margins.
    OtherPaper,
}

/// Says how far some ink reaches past each edge of the page, if it does.
pub(crate) fn overhang(ink: Rect, page: Page) -> Option<Warning> {
    let past = [
        (-ink.min.x, "left"),
        (ink.max.x - page.width_mm, "right"),
        (-ink.min.y, "top"),
        (ink.max.y - page.height_mm, "bottom"),
    ];
    let said =
        |&(mm, edge): &(f64, &str)| (mm > LENIENCE_MM).then(|| format!("{mm:.1} mm past the {edge} edge"));
    let edges: Vec<String> = past.iter().filter_map(said).collect();
    (!edges.is_empty()).then(|| {
        Warning::new(format!(
            "the layout puts ink off the page, {}, and that ink is cut; move it, shrink it, or give --fit ink",
            edges.join(" and ")
        ))
    })
}
