//! JSON: the layers and their ordered paths, in millimetres with y down.

use std::io::{self, Write};

use serde::{Serialize, Serializer};

use super::{ExportContext, PlotWriter, number};
use crate::error::Result;
use crate::plot::{Plot, Stroke};
use crate::scene::Pen;

/// The version of this format.
const VERSION: u32 = 1;

#[derive(Serialize)]
struct JsonFile<'a> {
    version: u32,
    width_mm: f64,
    height_mm: f64,
    layers: Vec<JsonLayer<'a>>,
}

#[derive(Serialize)]
struct JsonLayer<'a> {
    #[serde(flatten)]
    pen: &'a Pen,
    #[serde(serialize_with = "pairs")]
    paths: &'a [Stroke],
}

fn pairs<S: Serializer>(strokes: &[Stroke], serializer: S) -> std::result::Result<S::Ok, S::Error> {
    let path = |stroke: &Stroke| {
        stroke.iter().map(|&point| number::rounded(point)).map(|p| [p.x, p.y]).collect::<Vec<_>>()
    };
    serializer.collect_seq(strokes.iter().map(path))
}

pub(crate) const PLOT: PlotWriter = PlotWriter::new(write);

fn write(plot: &Plot, _: ExportContext, to: &mut dyn Write) -> Result<()> {
    let layers =
        plot.layers.iter().map(|layer| JsonLayer { pen: &layer.pen, paths: &layer.strokes }).collect();
    let file =
        JsonFile { version: VERSION, width_mm: plot.page.width_mm, height_mm: plot.page.height_mm, layers };
    serde_json::to_writer(&mut *to, &file).map_err(io::Error::from)?;
    Ok(writeln!(to)?)
}
