//! The strokes that draw a filled cell: its outline, hatching, or concentric rings.

use std::iter::{once, repeat};
use std::sync::atomic::{AtomicU64, Ordering};

use super::hatch::HatchLines;
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::polyline::{self, closed};
use crate::geometry::{FillRule, Point, Rect};
use crate::limits::HATCH_LINES;
use crate::plot::Stroke;
use crate::scene::CURVE_TOLERANCE_MM;
use crate::shade::{SOLID_COVER, SOLID_PITCH};
use crate::style::Fills;

/// Less coverage than this reads as stray lines, not as a tone.
const MIN_COVER: f64 = 0.02;
/// A cell is clipped this far outside the page before filling, which bounds the cost of a vast one.
const OVERHANG_MM: f64 = 10.0;

/// How one cell is to be drawn.
#[derive(Clone, Copy)]
pub(super) struct FillSettings {
    pub fills: Fills,
    pub outlined: bool,
    /// The fraction of the paper to ink.
    pub cover: f64,
    pub angle: f64,
    pub pen_mm: f64,
}

/// Counts the hatch lines of a whole drawing against their limit, before they are made.
#[derive(Default)]
pub(super) struct HatchBudget(AtomicU64);

impl HatchBudget {
    pub fn add(&self, lines: u64) -> Result<()> {
        let lines = lines.min(HATCH_LINES.most + 1);
        let total = self.0.fetch_add(lines, Ordering::Relaxed) + lines;
        HATCH_LINES.check(total, "use a wider pen, a smaller page or outlined fills")
    }
}

pub(super) fn outlines(rings: &[Vec<Point>]) -> Vec<Stroke> {
    rings.iter().filter(|ring| !ring.is_empty()).map(|ring| closed(ring.clone())).collect()
}

/// Resolves an area's fill rule and self-intersections, and clips it a little outside the page.
pub(super) fn clipped_near_page(rings: &[Vec<Point>], rule: FillRule, page: Rect) -> Result<Rings> {
    let window = page.grown(OVERHANG_MM);
    if window.encloses(Rect::around(rings.iter().flatten())) {
        boolean::normalize(rings, rule)
    } else {
        boolean::intersection(rings, rule, &[window.corners().to_vec()])
    }
}

impl FillSettings {
    /// The strokes inside the cell. They keep half a pen from its edge, and clear of its outline if it has one.
    pub fn shade(
        self,
        rings: &[Vec<Point>],
        rule: FillRule,
        page: Rect,
        count: &HatchBudget,
    ) -> Result<Vec<Stroke>> {
        if matches!(self.fills, Fills::Outline | Fills::Ignore) || self.cover < MIN_COVER {
            return Ok(Vec::new());
        }
        let area = clipped_near_page(rings, rule, page)?;
        let border = self.pen_mm * if self.outlined { SOLID_PITCH } else { 0.5 };
        let hatch = |border: f64, angle: f64, cover: f64| {
            let area = boolean::inset(&area, border);
            let lines = HatchLines::new(angle, self.spacing(cover));
            count.add(lines.count(&area)).map(|()| lines.hatch(&area))
        };
        match self.fills {
            Fills::Hatch => hatch(border, self.angle, self.cover),
            Fills::Crosshatch => {
                // The two directions overlap, so each needs less coverage. Their links run at different
                // distances from the edge, so that none is drawn twice.
                let cover = 1.0 - (1.0 - self.cover).sqrt();
                let second = hatch(border + self.pen_mm / 2.0, self.angle + 90.0, cover)?;
                Ok([hatch(border, self.angle, cover)?, second].concat())
            }
            _ => {
                let spacing = self.spacing(self.cover);
                let border = if self.outlined { spacing } else { self.pen_mm / 2.0 };
                concentric(area, once(border).chain(repeat(spacing)), count)
            }
        }
    }

    fn spacing(self, cover: f64) -> f64 {
        self.pen_mm * if cover > SOLID_COVER { SOLID_PITCH } else { 1.0 / cover }
    }
}

/// Insets a simple area by each of `steps` in turn until nothing is left, and returns the rings.
pub(super) fn concentric(
    mut area: Rings,
    steps: impl Iterator<Item = f64>,
    count: &HatchBudget,
) -> Result<Vec<Stroke>> {
    let mut strokes = Vec::new();
    for step in steps {
        if area.is_empty() {
            break;
        }
        let rings = outlines(&boolean::inset(&area, step));
        let rings = rings.iter().map(|ring| polyline::simplify(ring, CURVE_TOLERANCE_MM));
        let rings: Vec<Stroke> = rings.filter(|ring| ring.len() > 3).collect();
        count.add(rings.iter().map(|ring| ring.len() as u64).sum())?;
        area = rings.iter().map(|ring| ring[1..].to_vec()).collect();
        strokes.extend(rings);
    }
    Ok(strokes)
}
