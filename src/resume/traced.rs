//! The strokes that a machine's commands draw, and where they lie on the page.

use crate::error::Result;
use crate::geometry::{Point, Rect, polyline};
use crate::limits::POINTS;
use crate::machine::Machine;
use crate::plot::{Layer, Plot};
use crate::scene::{Color, Page, Pen, USUAL_PEN_MM};

/// How far the chords of an arc stray from it. It is about that of the lines that our arcs stand for.
const ARC_TOLERANCE_MM: f64 = 0.02;
/// The least side of a page that is worked out from its ink.
const LEAST_SIDE_MM: f64 = 10.0;
/// Rounding may put ink this far off its page.
const OVERHANG_MM: f64 = 0.05;

/// In machine coordinates, in millimetres.
#[derive(Default)]
pub(super) struct Traced {
    layers: Vec<Layer>,
    /// For each stroke, the last line of the file that draws any of it.
    pub last_lines: Vec<usize>,
    points: u64,
}

/// The points after `from` of an arc that turns `sweep` radians from +x towards +y.
pub(super) fn arc(from: Point, center: Point, sweep: f64) -> Vec<Point> {
    let spoke = from - center;
    polyline::arc(center, spoke.length(), spoke.angle(), sweep, ARC_TOLERANCE_MM).skip(1).collect()
}

impl Traced {
    /// Drops the pen with this label. Commands name no colours, so every pen is black.
    pub fn begin(&mut self, label: &str, at: Point, line: usize) {
        let dot = vec![at, at];
        match self.layers.last_mut() {
            Some(layer) if layer.pen.name == label => layer.strokes.push(dot),
            _ => {
                let pen =
                    Pen { name: label.into(), color: Color::BLACK, width_mm: USUAL_PEN_MM, is_label: true };
                self.layers.push(Layer { pen, strokes: vec![dot] });
            }
        }
        self.last_lines.push(line);
    }

    /// Carries on the stroke that was begun last.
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

    /// As `machine` lays out a `page`. With none, the page is its bed, or else reaches as far as the ink.
    pub fn into_plot(self, machine: &Machine, page: Option<Page>) -> Result<Plot> {
        let least = Rect::new(0.0, 0.0, LEAST_SIDE_MM, LEAST_SIDE_MM);
        let span = Rect::around(self.layers.iter().flat_map(|layer| &layer.strokes).flatten()).union(least);
        let [width_mm, height_mm] = machine.bed.size_mm.unwrap_or([span.max.x.ceil(), span.max.y.ceil()]);
        let page = page.map_or_else(|| Page::new(width_mm, height_mm), Ok)?;
        let mut plot = Plot { page, layers: self.layers };
        let mapping = machine.bed.mapping(page);
        move_points(&mut plot, |point| mapping.undo(point));

        // A profile that we do not have may have put the ink anywhere.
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
