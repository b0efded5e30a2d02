//! The cells of a contact sheet, with their captions and registration marks.

use crate::geometry::{Placement, Point, Rect, Vector};
use crate::scene::{Dimensions, Page};
use crate::text::caption;

/// A length that is a share of something, up to a limit.
struct Capped {
    share: f64,
    most_mm: f64,
}

impl Capped {
    fn of(self, whole_mm: f64) -> f64 {
        (whole_mm * self.share).min(self.most_mm)
    }
}

/// Registration marks reach outside their cells, so the sheet is inset by this much of its shorter side.
const INSET_FOR_MARKS: Capped = Capped { share: 0.05, most_mm: 2.5 };
/// Between two cells, of the room that each has.
const GAP: Capped = Capped { share: 0.03, most_mm: 2.0 };
const GAP_FOR_MARKS: Capped = Capped { share: 0.12, most_mm: 6.0 };
/// The arm of a registration mark, as a share of the gap.
const ARM: f64 = 0.35;
/// A capital is this share of a cell's room, unless fewer than this many would fit the sheet's shorter side.
const LETTER: f64 = 0.06;
const FEWEST_LETTERS_IN_A_SIDE: f64 = 75.0;
/// In capitals: the room under a cell for its caption, and how far down that the baseline is.
const CAPTION_ROOM: f64 = 2.2;
const BASELINE: f64 = 1.5;
/// The longest caption spans no more than this share of its cell.
const CAPTION_SPAN: f64 = 0.9;

/// What a sheet leaves room for, beside its cells.
#[derive(Clone, Copy)]
pub(crate) struct Furniture {
    pub captions: bool,
    pub marks: bool,
}

/// Each has the shape of the page.
pub(crate) struct Cells {
    columns: usize,
    first: Rect,
    pitch: Vector,
    scale: f64,
    gap_mm: f64,
    /// The height of a capital.
    letter_mm: f64,
}

impl Cells {
    pub fn new(grid: Dimensions, page: Page, area: Rect, furniture: Furniture) -> Self {
        let shorter_side = |area: Rect| area.width().min(area.height());
        let area = if furniture.marks { area.grown(-INSET_FOR_MARKS.of(shorter_side(area))) } else { area };
        let (columns, rows) = (f64::from(grid.columns), f64::from(grid.rows));
        let room = Vector::new(area.width() / columns, area.height() / rows);
        let room_mm = room.x.min(room.y);
        let gap_mm = if furniture.marks { GAP_FOR_MARKS } else { GAP }.of(room_mm);
        let letter = Capped { share: LETTER, most_mm: shorter_side(area) / FEWEST_LETTERS_IN_A_SIDE };
        let letter_mm = if furniture.captions { letter.of(room_mm) } else { 0.0 };
        let between = Vector::new(gap_mm, gap_mm + CAPTION_ROOM * letter_mm);
        let scale = ((room.x - between.x) / page.width_mm).min((room.y - between.y) / page.height_mm);
        let size = Vector::new(page.width_mm, page.height_mm) * scale;
        let pitch = size + between;
        let min = area.center() - Vector::new(pitch.x * columns - gap_mm, pitch.y * rows - gap_mm) / 2.0;
        Self {
            columns: grid.columns as usize,
            first: Rect { min, max: min + size },
            pitch,
            scale,
            gap_mm,
            letter_mm,
        }
    }

    /// A cell's size as a share of the page's.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    pub fn rect(&self, nth: usize) -> Rect {
        let (column, row) = (nth % self.columns, nth / self.columns);
        let shift = Vector::new(column as f64 * self.pitch.x, row as f64 * self.pitch.y);
        Placement { scale: 1.0, shift }.rect(self.first)
    }

    /// A text under each cell. All are of one size, at which the longest fits.
    pub fn captions(&self, texts: &[String]) -> Vec<Vec<Point>> {
        let widest = texts.iter().map(|text| caption::width(text)).fold(0.0, f64::max);
        let height = self.letter_mm.min(self.first.width() * CAPTION_SPAN / widest);
        let strokes = |(nth, text): (usize, &String)| {
            let cell = self.rect(nth);
            let left = cell.center().x - caption::width(text) * height / 2.0;
            caption::strokes(text, Point::new(left, cell.max.y + BASELINE * self.letter_mm), height)
        };
        texts.iter().enumerate().flat_map(strokes).collect()
    }

    /// A small cross on each corner of a cell.
    pub fn marks(&self, nth: usize) -> impl Iterator<Item = Vec<Point>> {
        let arms = [Vector::new(self.gap_mm * ARM, 0.0), Vector::new(0.0, self.gap_mm * ARM)];
        self.rect(nth)
            .corners()
            .into_iter()
            .flat_map(move |corner| arms.map(|arm| vec![corner - arm, corner + arm]))
    }
}
