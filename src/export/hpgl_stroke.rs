//! The HPGL text of one stroke.

use std::fmt::Write;

use crate::geometry::Point;
use crate::machine::Mapping;
use crate::machine::hpgl::{self, Arc, Move, STEPS_PER_COMMAND, UNITS_PER_MM};

/// A point in machine coordinates, as the parameters of a command.
pub(super) fn units(point: Point) -> String {
    let [x, y] = hpgl::units(point);
    format!("{x},{y}")
}

/// Lifts the pen, goes to the stroke and draws it. It leaves the pen down, and the plotter in either mode.
pub(super) fn stroke_text(stroke: &[Point], mapping: &Mapping, arcs_mm: Option<f64>) -> String {
    let points: Vec<Point> = stroke.iter().map(|&point| mapping.apply(point)).collect();
    let arcs_mm =
        arcs_mm.filter(|&stray_mm| mapping.has_room_for_arcs(&points, stray_mm, 1.0 / UNITS_PER_MM));
    let moves = hpgl::moves(&points, arcs_mm);
    let mut text = format!("PU;PA{};PD;", units(points[0]));
    let runs = moves.chunk_by(|a, b| matches!((a, b), (Move::By(_), Move::By(_))));
    for command in runs.flat_map(|run| run.chunks(STEPS_PER_COMMAND)) {
        for (nth, next) in command.iter().enumerate() {
            let _ = match *next {
                Move::By([x, y]) => write!(text, "{}{x},{y}", if nth == 0 { "PR" } else { "," }),
                Move::To([x, y]) => write!(text, "PA{x},{y}"),
                Move::Arc(Arc { center: [x, y], degrees, chord_degrees }) => {
                    write!(text, "AR{x},{y},{degrees},{chord_degrees}")
                }
            };
        }
        text.push_str(";\n");
    }
    text
}
