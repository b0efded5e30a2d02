//! What a writer is given, and the checks that the machine can read a plot's file and reach the drawing.

use std::io::Write;

use crate::error::Result;
use crate::machine::{Dialect, Machine};
use crate::plot::{Layer, Plot};
use crate::scene::Color;

/// The settings that a writer may need besides the art.
#[derive(Clone, Copy)]
pub(crate) struct ExportContext<'a> {
    pub machine: &'a Machine,
    /// The arc tolerance in mm, or `None` to write no arcs.
    pub arcs_mm: Option<f64>,
    /// The recipe to embed, in ASCII.
    pub recipe: Option<&'a str>,
    /// The colour of the paper under a plot.
    pub paper: Color,
    /// Annotation layers, which an SVG shows beside the plot and no machine draws.
    pub notes: &'a [Layer],
    /// Whether to trace the drawing's bounding box with the pen up before starting.
    pub pen_up_pass: bool,
    /// The indices of the layers that continue with the previous layer's pen, after a pause to refill it.
    pub refills: &'a [usize],
}

impl<'a> ExportContext<'a> {
    pub fn plain(machine: &'a Machine) -> Self {
        Self {
            machine,
            arcs_mm: None,
            recipe: None,
            paper: Color::WHITE,
            notes: &[],
            pen_up_pass: false,
            refills: &[],
        }
    }
}

type WritePlot = fn(&Plot, ExportContext, &mut dyn Write) -> Result<()>;

#[derive(Clone, Copy)]
pub(crate) struct PlotWriter {
    write: WritePlot,
    /// `None` if the file is for other programs, and so suits any machine.
    language: Option<Language>,
}

/// A command language that only some machines read.
#[derive(Clone, Copy)]
pub(super) struct Language {
    pub name: &'static str,
    pub dialects: &'static [Dialect],
}

impl PlotWriter {
    pub(super) const fn new(write: WritePlot) -> Self {
        Self { write, language: None }
    }

    pub(super) const fn in_language(language: Language, write: WritePlot) -> Self {
        Self { write, language: Some(language) }
    }

    /// Fails without writing if the machine does not read the language, or the plot leaves its bed.
    pub fn write(self, plot: &Plot, context: ExportContext, to: &mut dyn Write) -> Result<()> {
        if let Some(Language { name, dialects }) = self.language {
            context.machine.check_reads(name, dialects)?;
        }
        context.machine.check_bed(plot)?;
        (self.write)(plot, context, to)
    }
}
