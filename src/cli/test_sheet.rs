//! `inkgrove test-sheet`: wraps the test plot as a drawing, so that it goes through the usual pipeline.

use clap::ArgMatches;

use super::inputs;
use crate::error::Result;
use crate::machine::Machine;
use crate::optimize::Effort;
use crate::pipeline::Drawing;
use crate::scene::{Color, DEFAULT_PEN_MM, Look, Pen};
use crate::test_sheet;

pub(super) const COMMAND: &str = "test-sheet";

pub(super) fn drawing(machine: &Machine, matches: &ArgMatches) -> Result<Drawing> {
    let mut settings = inputs::settings(matches)?;
    // The stroke order is part of the test, so it must not be optimised.
    settings.plot.effort = Effort::None;
    settings.view.look = Some(Look::Plot);
    let width_mm = settings.plot.pen_width.map_or(DEFAULT_PEN_MM, |width| width.0);
    let black = Pen::new("black", Color::BLACK).with_width_mm(width_mm);
    let pens = settings.plot.own_pens().unwrap_or_else(|| vec![black]);
    let (plot, warnings) = test_sheet::plot(machine, &pens)?;
    let mut scene = plot.scene_of(plot.strokes().map(|(layer, stroke)| (layer, stroke.clone())));
    scene.paper = settings.plot.paper_color.as_ref().map(|paper| paper.color);
    Ok(Drawing { warnings, is_a_test_sheet: true, ..Drawing::of(scene, settings) })
}
