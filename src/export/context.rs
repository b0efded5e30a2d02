//! The settings that a writer may need besides the art.

use crate::machine::Machine;
use crate::plot::Layer;
use crate::scene::Color;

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
