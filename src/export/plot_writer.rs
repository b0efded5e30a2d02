//! Wraps each plot format's writer with the checks that the machine can read the file and reach the drawing.

use std::io::Write;

use super::context::ExportContext;
use crate::error::Result;
use crate::machine::Dialect;
use crate::plot::Plot;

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
