//! Records the strokes that G-code or HPGL draws, and maps them from machine coordinates to the page.

use crate::error::Result;
use crate::geometry::{Point, Rect, polyline};
use crate::limits::POINTS;
use crate::machine::Machine;
use crate::plot::{Layer, Plot};
use crate::scene::{Color, DEFAULT_PEN_MM, Page, Pen};

/// The tolerance for flattening arcs. It is close to that of the polylines that our own arcs were fitted to.
const ARC_TOLERANCE_MM: f64 = 0.02;
/// The minimum side of a page whose size is inferred from its ink.
const MIN_SIDE_MM: f64 = 10.0;
/// Rounding may put ink this far off its page.
const OVERHANG_MM: f64 = 0.05;

/// The strokes so far, in machine coordinates and millimetres.
#[derive(Default)]
pub(super) struct StrokeRecorder {
    layers: Vec<Layer>,
    /// For each stroke, the last line of the file that draws any of it.
    pub last_lines: Vec<usize>,
    points: u64,
}

/// Flattens an arc that sweeps `sweep` radians from +x towards +y, omitting its first point, `from`.
pub(super) fn flatten_arc(from: Point, center: Point, sweep: f64) -> Vec<Point> {
    let spoke = from - center;
    polyline::arc(center, spoke.length(), spoke.angle(), sweep, ARC_TOLERANCE_MM).skip(1).collect()
}

impl StrokeRecorder {
    /// Starts a stroke with the pen called `label`. Machine code has no colours, so every pen is black.
    pub fn begin(&mut self, label: &str, at: Point, line: usize) {
        let dot = vec![at, at];
        match self.layers.last_mut() {
            Some(layer) if layer.pen.name == label => layer.strokes.push(dot),
            _ => {
                let pen =
                    Pen { name: label.into(), color: Color::BLACK, width_mm: DEFAULT_PEN_MM, is_label: true };
                self.layers.push(Layer { pen, strokes: vec![dot] });
            }
        }
        self.last_lines.push(line);
    }

    /// Extends the current stroke.
    pub fn draw(&mut self, points: &[Point], line: usize) -> Result<()> {
        let stroke = self.layers.last_mut().and_then(|layer| layer.strokes.last_mut());
        let (Some(stroke), Some(last_line), [_, ..]) = (stroke, self.last_lines.last_mut(), points) else {
            return Ok(());
        };
        if matches!(stroke[..], [start, end] if start == end) {
            stroke.pop();
        }
        stroke.extend(points);
        *last_line = line;
        self.points += points.len() as u64;
        POINTS.check(self.points, "resume a smaller file")
    }

    /// Undoes `machine`'s mapping of `page`. The default page is the bed, or else the extent of the ink.
    pub fn into_plot(self, machine: &Machine, page: Option<Page>) -> Result<Plot> {
        let min_page = Rect::new(0.0, 0.0, MIN_SIDE_MM, MIN_SIDE_MM);
        let span =
            Rect::around(self.layers.iter().flat_map(|layer| &layer.strokes).flatten()).union(min_page);
        let [width_mm, height_mm] = machine.bed.size_mm.unwrap_or([span.max.x.ceil(), span.max.y.ceil()]);
        let page = page.map_or_else(|| Page::new(width_mm, height_mm), Ok)?;
        let mut plot = Plot { page, layers: self.layers };
        let mapping = machine.bed.mapping(page);
        move_points(&mut plot, |point| mapping.to_page(point));

        // An unknown profile may have put the ink anywhere, so enlarge the page to hold it.
        let bounds = plot.bounds();
        if !bounds.is_empty() && !page.rect().grown(OVERHANG_MM).encloses(bounds) {
            let whole = page.rect().union(bounds);
            plot.page = Page::new(whole.width().ceil(), whole.height().ceil())?;
            move_points(&mut plot, |point| Point::default() + (point - whole.min));
        }
        Ok(plot)
    }
}

fn move_points(plot: &mut Plot, to: impl Fn(Point) -> Point) {
    let points = plot.layers.iter_mut().flat_map(|layer| &mut layer.strokes).flatten();
    points.for_each(|point| *point = to(*point));
}
