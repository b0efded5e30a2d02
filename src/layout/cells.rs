//! The cells of a contact sheet, with their captions and registration marks.

use crate::geometry::{Point, Rect, ScaleOffset, Vector};
use crate::scene::{Dimensions, Page};
use crate::text::caption;

/// A length that is a fraction of another, up to a maximum.
struct CappedFraction {
    fraction: f64,
    max_mm: f64,
}

impl CappedFraction {
    fn of(self, whole_mm: f64) -> f64 {
        (whole_mm * self.fraction).min(self.max_mm)
    }
}

/// Registration marks extend outside their cells, so the sheet is inset, relative to its shorter side.
const INSET_FOR_MARKS: CappedFraction = CappedFraction { fraction: 0.05, max_mm: 2.5 };
/// The gap between cells, relative to the shorter side of the space available to each.
const GAP: CappedFraction = CappedFraction { fraction: 0.03, max_mm: 2.0 };
const GAP_FOR_MARKS: CappedFraction = CappedFraction { fraction: 0.12, max_mm: 6.0 };
/// The arm of a registration mark, as a fraction of the gap.
const ARM_PER_GAP: f64 = 0.35;
/// A caption's cap height as a fraction of a cell's space, limited so that this many fit across the sheet.
const CAP_FRACTION: f64 = 0.06;
const MIN_CAPS_PER_SIDE: f64 = 75.0;
/// In cap heights: the space under a cell for its caption, and the baseline's distance from the cell.
const CAPTION_SPACE: f64 = 2.2;
const BASELINE: f64 = 1.5;
/// The longest caption spans at most this fraction of its cell's width.
const CAPTION_SPAN: f64 = 0.9;

/// Whether a sheet leaves space for captions and for registration marks.
#[derive(Clone, Copy)]
pub(crate) struct SheetExtras {
    pub captions: bool,
    pub marks: bool,
}

/// A grid of equal cells, each with the aspect ratio of the page.
pub(crate) struct SheetGrid {
    columns: usize,
    first: Rect,
    pitch: Vector,
    scale: f64,
    gap_mm: f64,
    cap_mm: f64,
}

impl SheetGrid {
    pub fn new(grid: Dimensions, page: Page, area: Rect, extras: SheetExtras) -> Self {
        let shorter_side = |area: Rect| area.width().min(area.height());
        let area = if extras.marks { area.grown(-INSET_FOR_MARKS.of(shorter_side(area))) } else { area };
        let (columns, rows) = (f64::from(grid.columns), f64::from(grid.rows));
        let space = Vector::new(area.width() / columns, area.height() / rows);
        let space_mm = space.x.min(space.y);
        let gap_mm = if extras.marks { GAP_FOR_MARKS } else { GAP }.of(space_mm);
        let cap = CappedFraction { fraction: CAP_FRACTION, max_mm: shorter_side(area) / MIN_CAPS_PER_SIDE };
        let cap_mm = if extras.captions { cap.of(space_mm) } else { 0.0 };
        let between = Vector::new(gap_mm, gap_mm + CAPTION_SPACE * cap_mm);
        let scale = ((space.x - between.x) / page.width_mm).min((space.y - between.y) / page.height_mm);
        let size = Vector::new(page.width_mm, page.height_mm) * scale;
        let pitch = size + between;
        let min = area.center() - Vector::new(pitch.x * columns - gap_mm, pitch.y * rows - gap_mm) / 2.0;
        let first = Rect { min, max: min + size };
        Self { columns: grid.columns as usize, first, pitch, scale, gap_mm, cap_mm }
    }

    /// The size of a cell relative to the page.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    pub fn rect(&self, index: usize) -> Rect {
        let (column, row) = (index % self.columns, index / self.columns);
        let shift = Vector::new(column as f64 * self.pitch.x, row as f64 * self.pitch.y);
        ScaleOffset { scale: 1.0, shift }.rect(self.first)
    }

    /// Draws a caption under each cell. All share one size, at which the longest fits.
    pub fn captions(&self, texts: &[String]) -> Vec<Vec<Point>> {
        let widest = texts.iter().map(|text| caption::width(text)).fold(0.0, f64::max);
        let height = self.cap_mm.min(self.first.width() * CAPTION_SPAN / widest);
        let strokes = |(index, text): (usize, &String)| {
            let cell = self.rect(index);
            let left = cell.center().x - caption::width(text) * height / 2.0;
            caption::strokes(text, Point::new(left, cell.max.y + BASELINE * self.cap_mm), height)
        };
        texts.iter().enumerate().flat_map(strokes).collect()
    }

    /// A small cross on each corner of a cell.
    pub fn marks(&self, index: usize) -> impl Iterator<Item = Vec<Point>> {
        let arms = [Vector::new(self.gap_mm * ARM_PER_GAP, 0.0), Vector::new(0.0, self.gap_mm * ARM_PER_GAP)];
        let cross = move |corner: Point| arms.map(|arm| vec![corner - arm, corner + arm]);
        self.rect(index).corners().into_iter().flat_map(cross)
    }
}
