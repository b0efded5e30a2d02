//! HPGL, in plotter units of 0.025 mm.

use std::io::Write;

use super::hpgl_stroke::{stroke_text, units};
use super::plot_writer::{Language, PlotWriter};
use super::{Context, number};
use crate::error::Result;
use crate::machine::{Dialect, Machine, Mapping, stalls};
use crate::plot::Plot;

const LANGUAGE: Language = Language { name: "HPGL", dialects: &[Dialect::Generic, Dialect::Hpgl] };
pub(crate) const PLOT: PlotWriter = PlotWriter::in_language(LANGUAGE, write);
/// Goes round the bounds of the drawing with the pen up.
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only the command line uses it"))]
pub(crate) const OUTLINE: PlotWriter = PlotWriter::in_language(LANGUAGE, write_outline);

fn write_lines(lines: &[String], to: &mut dyn Write) -> Result<()> {
    Ok(lines.iter().try_for_each(|line| writeln!(to, "{line}"))?)
}

fn start(plot: &Plot, machine: &Machine, to: &mut dyn Write) -> Result<Mapping> {
    let mapping = machine.bed.mapping(plot.page);
    writeln!(to, "IN;")?;
    // The lines of a generic profile are G-code.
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

fn write(plot: &Plot, context: Context, to: &mut dyn Write) -> Result<()> {
    let machine = context.machine;
    let stalls = stalls(plot, machine)?;
    let mapping = start(plot, machine, to)?;
    if context.pen_up_pass {
        go_round(plot, &mapping, to)?;
    }
    for (i, (layer, stall)) in plot.layers.iter().zip(stalls).enumerate() {
        if stall.needs_reloading || context.refills.contains(&i) {
            machine.reads("a pen change in HPGL", &[Dialect::Hpgl])?;
            writeln!(to, "PU;SP0;")?;
            write_lines(&machine.pen_change, to)?;
        }
        writeln!(to, "{}SP{};", if i > 0 { "PU;" } else { "" }, stall.number)?;
        for stroke in &layer.strokes {
            to.write_all(stroke_text(stroke, &mapping, context.arcs_mm).as_bytes())?;
        }
        // A profile's own lines count on absolute coordinates.
        writeln!(to, "PA;")?;
    }
    finish(machine, to)
}

/// With pen 1 in the holder, to show where it is.
fn go_round(plot: &Plot, mapping: &Mapping, to: &mut dyn Write) -> Result<()> {
    writeln!(to, "SP1;")?;
    Ok(mapping.outline(plot).into_iter().try_for_each(|corner| writeln!(to, "PU{};", units(corner)))?)
}

fn write_outline(plot: &Plot, Context { machine, .. }: Context, to: &mut dyn Write) -> Result<()> {
    let mapping = start(plot, machine, to)?;
    go_round(plot, &mapping, to)?;
    finish(machine, to)
}
