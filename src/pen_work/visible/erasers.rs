//! Whether strokes in the paper's colour are meant to erase, or to be drawn with a pen of that colour.

use super::{cell, tree};
use crate::error::Result;
use crate::geometry::polyline;
use crate::scene::{ImportedKind, Mark, Scene, Shape};

/// Whether any paper-coloured stroke lies over other ink. Then all are erasers, as a browser shows none.
pub(crate) fn has_erasers(scene: &Scene) -> Result<bool> {
    let paper = scene.import_paper();
    let cells = || scene.marks.iter().enumerate().filter_map(|(order, mark)| cell(order, mark));
    let erasers: Vec<_> = cells().filter(|cell| cell.own.part == ImportedKind::Eraser).collect();
    if erasers.is_empty() {
        return Ok(false);
    }
    let over = tree(erasers.iter(), scene);
    let is_inked = |mark: &Mark| mark.imported().is_some_and(|own| !own.is_blank(paper));
    for (order, mark) in scene.marks.iter().enumerate().filter(|(_, mark)| is_inked(mark)) {
        let is_erased = over.probe(order, |probe| match &mark.shape {
            Shape::Line { points, .. } => !probe.hidden(points).is_empty(),
            Shape::Cell { rings, .. } => {
                rings.iter().any(|ring| !probe.hidden(&polyline::closed(ring.clone())).is_empty())
            }
            Shape::Grid(_) => false,
        })?;
        if is_erased {
            return Ok(true);
        }
    }
    // An eraser that crosses no edge may still lie wholly on a fill.
    let fills: Vec<_> = cells().filter(|cell| !cell.own.is_blank(paper)).collect();
    let under = tree(fills.iter(), scene);
    Ok(erasers.iter().any(|eraser| {
        let mut sides = eraser.area.rings.iter().flat_map(|ring| polyline::sides(ring));
        sides.any(|(from, to)| under.top(from.lerp(to, 0.5)).is_some_and(|top| top < eraser.area.order))
    }))
}
