//! The layout of the test sheet, in millimetres at full size, and its drawing order.
//!
//! The first pen draws the diamonds first and its own cross last, so lost motor steps show as a mismatch.

use super::figures::{self, RULER_LENGTH};
use crate::geometry::{Point, Rect, ScaleOffset, Vector};
use crate::plot::{Plot, Stroke};
use crate::scene::{Page, Pen};
use crate::text::caption;

pub(super) const WIDTH: f64 = 148.0;
pub(super) const HEIGHT: f64 = RULER_LENGTH;
pub(super) const MAX_PENS: usize = 12;

const SMALL_TEXT_MM: f64 = 3.0;
const LARGE_TEXT_MM: f64 = 5.0;
const MAX_TITLE_CHARS: usize = 18;
/// The y of the line under the title.
const RULE_Y: f64 = 10.0;

/// The table has a row for each pen: its number, its tone ramp and its registration cross.
const TABLE: Rect = Rect { min: Point::new(70.0, 22.0), max: Point::new(WIDTH, 88.0) };
const MAX_ROW_HEIGHT: f64 = 20.0;
const ROW_GAP: f64 = 2.0;
const RAMP_LEFT: f64 = TABLE.min.x + 7.0;
const SWATCH_WIDTH: f64 = 10.0;
const SWATCH_GAP: f64 = 1.5;
/// The ink coverage of each swatch in a tone ramp.
const COVERAGES: [f64; 5] = [0.2, 0.4, 0.6, 0.8, 1.0];
const MAX_ARM_LENGTH: f64 = 5.0;

pub(super) struct SheetLayout<'a> {
    pub page: Page,
    /// Maps the sheet's full-size coordinates to the page.
    pub placement: ScaleOffset,
    pub title: &'a str,
    /// Whether the machine's X axis runs across the page.
    pub is_x_across: bool,
    pub pens: &'a [Pen],
    /// The height of each tone ramp in pen widths, unless its row is too low for that.
    pub ramp_lines: f64,
}

impl SheetLayout<'_> {
    pub fn plot(&self) -> Plot {
        let rows = 0..self.pens.len();
        let diamonds = rows.clone().rev().map(|row| figures::diamond(self.cross_center(row), self.arm()));
        let shared =
            [diamonds.collect(), self.headings(), orientation_marks(), self.rulers(), line_tests()].concat();
        let shared = shared.into_iter().map(|stroke| (0, stroke));
        let per_pen = rows.flat_map(|row| self.row(row).into_iter().map(move |stroke| (row, stroke)));
        let placed = |(pen, stroke): (usize, Stroke)| {
            (pen, stroke.into_iter().map(|point| self.placement.apply(point)).collect())
        };
        Plot::new(self.page, self.pens.to_vec(), shared.chain(per_pen).map(placed).collect())
    }

    fn headings(&self) -> Vec<Stroke> {
        let title: String = self.title.chars().take(MAX_TITLE_CHARS).collect();
        let height = LARGE_TEXT_MM.min(TABLE.width() / caption::width(&title).max(1.0));
        let mut strokes = caption::strokes(&title, Point::new(TABLE.min.x, LARGE_TEXT_MM + 1.0), height);
        strokes.push(vec![Point::new(TABLE.max.x, RULE_Y), Point::new(TABLE.min.x, RULE_Y)]);
        for (step, text) in [(0, "20"), (2, "60"), (4, "100%")] {
            let middle = Point::new(swatch_left(step) + SWATCH_WIDTH / 2.0, TABLE.min.y - SMALL_TEXT_MM);
            strokes.extend(figures::centered(text, middle, SMALL_TEXT_MM));
        }
        strokes
    }

    /// Two labelled rulers at a right angle, starting from the bottom left corner.
    fn rulers(&self) -> Vec<Stroke> {
        let corner = Point::new(0.0, HEIGHT);
        let up = Vector::new(0.0, -1.0);
        let right = Vector::new(1.0, 0.0);
        let [horizontal, vertical] = if self.is_x_across { ["X", "Y"] } else { ["Y", "X"] };
        let label = |axis: &str, start: Point| {
            let text = format!("{axis} {} mm", RULER_LENGTH * self.placement.scale);
            caption::strokes(&text, start, SMALL_TEXT_MM)
        };
        let mut downwards = figures::ruler(corner, up, right);
        downwards.reverse();
        [
            label(vertical, Point::new(7.0, SMALL_TEXT_MM)),
            vec![downwards, figures::ruler(corner, right, up)],
            label(horizontal, Point::new(RULER_LENGTH + SMALL_TEXT_MM, HEIGHT)),
        ]
        .concat()
    }

    fn row_height(&self) -> f64 {
        MAX_ROW_HEIGHT.min(TABLE.height() / self.pens.len() as f64)
    }

    fn row_middle(&self, row: usize) -> f64 {
        TABLE.min.y + (row as f64 + 0.5) * self.row_height()
    }

    fn arm(&self) -> f64 {
        MAX_ARM_LENGTH.min((self.row_height() - ROW_GAP) / 2.0)
    }

    fn cross_center(&self, row: usize) -> Point {
        Point::new(TABLE.max.x - MAX_ARM_LENGTH, self.row_middle(row))
    }

    /// The strokes of one pen's row in the table.
    fn row(&self, row: usize) -> Vec<Stroke> {
        let middle = self.row_middle(row);
        // The pen keeps its width when the sheet is scaled.
        let pen_width = self.pens[row].width_mm / self.placement.scale;
        let ramp_height = (self.ramp_lines * pen_width).min(self.row_height() - ROW_GAP);
        let number_start = Point::new(TABLE.min.x, middle + SMALL_TEXT_MM / 2.0);
        let mut strokes = caption::strokes(&(row + 1).to_string(), number_start, SMALL_TEXT_MM);
        for (step, coverage) in COVERAGES.into_iter().enumerate() {
            let area = Rect::new(swatch_left(step), middle - ramp_height / 2.0, SWATCH_WIDTH, ramp_height);
            strokes.push(figures::swatch(area, pen_width / coverage));
        }
        strokes.extend(figures::cross(self.cross_center(row), self.arm()));
        strokes
    }
}

fn swatch_left(step: usize) -> f64 {
    RAMP_LEFT + step as f64 * (SWATCH_WIDTH + SWATCH_GAP)
}

/// Arrows and letters that read correctly only if the plot is neither mirrored nor rotated.
fn orientation_marks() -> Vec<Stroke> {
    let corner = Point::new(17.0, 46.0);
    let top = Point::new(corner.x, 19.0);
    let right = Point::new(44.0, corner.y);
    [
        caption::strokes("F", Point::new(30.0, 36.0), 16.0),
        figures::centered("RIGHT", right + Vector::new(10.0, 0.0), SMALL_TEXT_MM),
        vec![figures::arrow(corner + Vector::new(4.0, 0.0), right)],
        vec![figures::arrow(corner + Vector::new(0.0, -4.0), top)],
        figures::centered("TOP", top + Vector::new(0.0, -4.0), SMALL_TEXT_MM),
    ]
    .concat()
}

/// Dashes that show wrong pen delays, and a circle that shows slack belts.
fn line_tests() -> Vec<Stroke> {
    let mut strokes = figures::dashes(Point::new(15.0, 88.0), 4.0, 6);
    strokes.push(figures::circle(Point::new(37.0, 69.0), 13.0));
    strokes
}
