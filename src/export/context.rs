//! What a writer may need beside the art.

use crate::machine::Machine;
use crate::plot::Layer;
use crate::scene::Color;

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub machine: &'a Machine,
    /// How far arcs may stray, in mm, if they are wanted.
    pub arcs_mm: Option<f64>,
    /// The recipe to embed, in ASCII.
    pub recipe: Option<&'a str>,
    /// What a plot is meant to be drawn on.
    pub paper: Color,
    /// Layers that an SVG shows beside the plot, and that no machine draws.
    pub notes: &'a [Layer],
    /// Whether to go round the drawing with the pen up before starting on it.
    pub pen_up_pass: bool,
    /// The indices of the layers that go on with the pen of the one before, after a pause to refill it.
    pub refills: &'a [usize],
}

impl<'a> Context<'a> {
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
