//! Reads an SVG as a plot, keeping its stroke order and its layer labels.

use super::file::PlotFile;
use crate::error::{Result, Warning};
use crate::import::Layers;
use crate::machine::Machine;
use crate::pen_work::PenWork;
use crate::plot::{Layer, Plot};
use crate::progress::NoProgress;
use crate::recipe::Recipe;
use crate::scene::{Pen, Scene, Shape, Width};
use crate::style::Style;

pub(super) fn read(bytes: &[u8], user_machine: Option<Machine>) -> Result<PlotFile> {
    let (scene, mut warnings) = Scene::from_svg(bytes, Layers::Auto)?;
    let layers = layers_of(&scene, &mut warnings)?;
    let notes = scene.notes.as_deref().map(|notes| layers_of(notes, &mut warnings)).transpose()?;
    let made_for = || Recipe::from_bytes(bytes).ok()?.settings.made_for?.built_in();
    let machine = user_machine.or_else(made_for);
    let file = PlotFile::new(Plot { page: scene.page, layers }, machine);
    Ok(PlotFile { paper: scene.import_paper(), notes: notes.unwrap_or_default(), warnings, ..file })
}

/// One layer for each run of strokes with the same pen, so a pen that is used again gets a new layer.
fn layers_of(scene: &Scene, warnings: &mut Vec<Warning>) -> Result<Vec<Layer>> {
    // An import keeps its own colours, so any style will do.
    let drawn = PenWork::default().strokes(scene, &Style::named("ink")?, &NoProgress)?;
    warnings.extend(drawn.warnings);
    let pens = pens_of(scene);
    let runs = drawn.strokes.chunk_by(|(one, _), (other, _)| one == other);
    let layers = runs.map(|run| Layer {
        pen: pens[run[0].0].clone(),
        strokes: run.iter().map(|(_, stroke)| stroke.clone()).collect(),
    });
    Ok(layers.collect())
}

/// The scene's pens, each with its label and the width of its first line, even if no real pen is that wide.
fn pens_of(scene: &Scene) -> Vec<Pen> {
    let labelled =
        |(index, pen): (usize, &Pen)| Pen { name: pen.label(index), is_label: true, ..pen.clone() };
    let mut pens: Vec<Pen> = scene.pens.iter().enumerate().map(labelled).collect();
    for mark in scene.marks.iter().rev() {
        if let (Shape::Line { width: Width::Even(width_mm), .. }, Some(own)) = (&mark.shape, mark.imported())
        {
            pens[own.pen as usize].width_mm = *width_mm;
        }
    }
    pens
}
