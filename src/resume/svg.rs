//! An SVG as a plot in the order of the file, with its labels as they are.

use super::file::PlotFile;
use crate::error::{Result, Warning};
use crate::import::Layers;
use crate::machine::Machine;
use crate::pen_work::PenWork;
use crate::plot::{Layer, Plot};
use crate::progress::Unwatched;
use crate::recipe::Recipe;
use crate::scene::{Pen, Scene, Shape, Width};
use crate::style::Style;

pub(super) fn read(bytes: &[u8], named: Option<Machine>) -> Result<PlotFile> {
    let (scene, mut warnings) = Scene::from_svg(bytes, Layers::Auto)?;
    let layers = layers_of(&scene, &mut warnings)?;
    let notes = scene.notes.as_deref().map(|notes| layers_of(notes, &mut warnings)).transpose()?;
    let made_for = || Recipe::from_bytes(bytes).ok()?.settings.made_for?.built_in();
    let machine = named.or_else(made_for);
    Ok(PlotFile {
        plot: Plot { page: scene.page, layers },
        knows_its_machine: machine.is_some(),
        machine: machine.unwrap_or_default(),
        arcs_mm: None,
        paper: scene.own_paper(),
        notes: notes.unwrap_or_default(),
        commands: None,
        warnings,
    })
}

/// A pen that the file comes back to has a layer each time.
fn layers_of(scene: &Scene, warnings: &mut Vec<Warning>) -> Result<Vec<Layer>> {
    // An import keeps its own colours, so any style will do.
    let drawn = PenWork::default().strokes(scene, &Style::named("ink")?, &Unwatched)?;
    warnings.extend(drawn.warnings);
    let pens = pens_of(scene);
    let runs = drawn.strokes.chunk_by(|(one, _), (other, _)| one == other);
    let layers = runs.map(|run| Layer {
        pen: pens[run[0].0].clone(),
        strokes: run.iter().map(|(_, stroke)| stroke.clone()).collect(),
    });
    Ok(layers.collect())
}

/// Each with a label, and with the width of its first line, however unlikely that is for a pen.
fn pens_of(scene: &Scene) -> Vec<Pen> {
    let labelled = |(nth, pen): (usize, &Pen)| Pen { name: pen.label(nth), is_label: true, ..pen.clone() };
    let mut pens: Vec<Pen> = scene.pens.iter().enumerate().map(labelled).collect();
    for mark in scene.marks.iter().rev() {
        if let (Shape::Line { width: Width::Even(width_mm), .. }, Some(own)) = (&mark.shape, mark.own()) {
            pens[own.pen as usize].width_mm = *width_mm;
        }
    }
    pens
}
