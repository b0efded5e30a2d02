//! HPGL, in plotter units of 0.025 mm.

use std::fmt::Write as _;
use std::io::Write;

use super::writer::{Language, PlotWriter};
use super::{ExportContext, number};
use crate::error::Result;
use crate::geometry::Point;
use crate::machine::hpgl::{self, Move, STEPS_PER_COMMAND, UNITS_PER_MM};
use crate::machine::{BedTransform, Dialect, Machine, stalls};
use crate::plot::Plot;

const LANGUAGE: Language = Language { name: "HPGL", dialects: &[Dialect::Generic, Dialect::Hpgl] };
pub(crate) const PLOT: PlotWriter = PlotWriter::in_language(LANGUAGE, write);
/// Traces the drawing's bounding box with the pen up.
pub(crate) const OUTLINE: PlotWriter = PlotWriter::in_language(LANGUAGE, write_outline);

fn write_lines(lines: &[String], to: &mut dyn Write) -> Result<()> {
    Ok(lines.iter().try_for_each(|line| writeln!(to, "{line}"))?)
}

fn start(plot: &Plot, machine: &Machine, to: &mut dyn Write) -> Result<BedTransform> {
    let mapping = machine.bed.mapping(plot.page);
    writeln!(to, "IN;")?;
    // A generic profile's header and footer are G-code, so they are skipped.
    if machine.dialect == Dialect::Hpgl {
        let draw_cm_s = machine.speeds.draw_mm_s / 10.0;
        writeln!(to, "VS{};", number::text(draw_cm_s))?;
        write_lines(&machine.header, to)?;
    }
    Ok(mapping)
}

fn finish(machine: &Machine, to: &mut dyn Write) -> Result<()> {
    writeln!(to, "PU;SP0;")?;
    if machine.dialect == Dialect::Hpgl { write_lines(&machine.footer, to) } else { Ok(()) }
}

fn write(plot: &Plot, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let machine = context.machine;
    let stalls = stalls(plot, machine)?;
    let mapping = start(plot, machine, to)?;
    if context.pen_up_pass {
        trace_bounds(plot, &mapping, to)?;
    }
    for (i, (layer, stall)) in plot.layers.iter().zip(stalls).enumerate() {
        if stall.needs_reloading || context.refills.contains(&i) {
            machine.check_reads("a pen change in HPGL", &[Dialect::Hpgl])?;
            writeln!(to, "PU;SP0;")?;
            write_lines(&machine.pen_change, to)?;
        }
        writeln!(to, "{}SP{};", if i > 0 { "PU;" } else { "" }, stall.number)?;
        for stroke in &layer.strokes {
            to.write_all(stroke_text(stroke, &mapping, context.arcs_mm).as_bytes())?;
        }
        // A profile's own commands assume absolute coordinates.
        writeln!(to, "PA;")?;
    }
    finish(machine, to)
}

/// Traces the bounding box with pen 1 in the holder, raised, to show the position.
fn trace_bounds(plot: &Plot, mapping: &BedTransform, to: &mut dyn Write) -> Result<()> {
    writeln!(to, "SP1;")?;
    Ok(mapping.outline(plot).into_iter().try_for_each(|corner| writeln!(to, "PU{};", units(corner)))?)
}

fn write_outline(plot: &Plot, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let mapping = start(plot, context.machine, to)?;
    trace_bounds(plot, &mapping, to)?;
    finish(context.machine, to)
}

/// Formats a point in machine coordinates as the parameters of a command.
fn units(point: Point) -> String {
    let [x, y] = hpgl::units(point);
    format!("{x},{y}")
}

/// Lifts the pen, travels to the stroke and draws it. Leaves the pen down, in absolute or relative mode.
fn stroke_text(stroke: &[Point], mapping: &BedTransform, arcs_mm: Option<f64>) -> String {
    let points: Vec<Point> = stroke.iter().map(|&point| mapping.apply(point)).collect();
    let arcs_mm =
        arcs_mm.filter(|&tolerance_mm| mapping.arcs_stay_on_bed(&points, tolerance_mm, 1.0 / UNITS_PER_MM));
    let moves = hpgl::moves(&points, arcs_mm);
    let mut text = format!("PU;PA{};PD;", units(points[0]));
    let runs = moves.chunk_by(|a, b| matches!((a, b), (Move::By(_), Move::By(_))));
    for command in runs.flat_map(|run| run.chunks(STEPS_PER_COMMAND)) {
        for (index, next) in command.iter().enumerate() {
            let _ = match *next {
                Move::By([x, y]) => write!(text, "{}{x},{y}", if index == 0 { "PR" } else { "," }),
                Move::To([x, y]) => write!(text, "PA{x},{y}"),
                Move::Arc { center: [x, y], degrees, chord_degrees } => {
                    write!(text, "AR{x},{y},{degrees},{chord_degrees}")
                }
            };
        }
        text.push_str(";\n");
    }
    text
}
