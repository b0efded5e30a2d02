//! A patch: a mark whose colour has been resolved into pens and coverages.

use super::mixer::{Mix, PenCover};
use crate::geometry::Point;
use crate::scene::{Flow, Grid, Ink, Purpose, ShadingHints, Shape, StrokeParams, Width};

/// The size of the lookup table from a grid's tones to mixes.
const GRID_TONES: usize = 256;

/// Identifies a set of marks across which strokes continue unbroken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum SurfaceId {
    Alone(usize),
    Shared { body: u32, number: u32 },
}

pub(super) enum Tone<'a> {
    Flat(Mix),
    Grid(&'a Grid, Vec<Mix>),
}

impl<'a> Tone<'a> {
    /// Calls `mix` for each tone that the mark can have.
    pub fn of(shape: &'a Shape, ink: Ink, mut mix: impl FnMut(f32) -> Mix) -> Self {
        match shape {
            Shape::Grid(grid) => {
                Self::Grid(grid, (0..GRID_TONES).map(|i| mix(i as f32 / (GRID_TONES - 1) as f32)).collect())
            }
            _ => Self::Flat(mix(ink.tone)),
        }
    }
}

pub(super) struct Patch<'a> {
    pub shape: &'a Shape,
    pub hints: ShadingHints,
    pub flow: Flow,
    pub surface: SurfaceId,
    /// The pen for its line or its edge, if any draws it.
    pub pen: Option<usize>,
    pub tone: Tone<'a>,
}

impl<'a> Patch<'a> {
    /// A patch for a grid whose tones are the coverages of one pen.
    pub fn of_plate(shape: &'a Shape, pen: usize) -> Self {
        let coats = |cover: f32| [PenCover { pen, cover }, PenCover::default()];
        let tone = Tone::of(shape, Ink::PAPER, |tone| Mix { coats: coats(tone), tone, ..Mix::default() });
        let surface = SurfaceId::Alone(0);
        Self { shape, hints: ShadingHints::PLAIN, flow: Flow::None, surface, pen: None, tone }
    }

    pub fn params(&self) -> &'static StrokeParams {
        self.hints.params
    }

    /// Whether it covers any paper.
    pub fn is_painted(&self) -> bool {
        self.hints.purpose == Purpose::Paint && !matches!(self.shape, Shape::Line { width: Width::Pen, .. })
    }

    #[inline]
    pub fn mix_at(&self, point: Point) -> &Mix {
        match &self.tone {
            Tone::Flat(mix) => mix,
            Tone::Grid(grid, mixes) => &mixes[table_index(grid.value_at(point))],
        }
    }

    pub fn mixes(&self) -> &[Mix] {
        match &self.tone {
            Tone::Flat(mix) => std::slice::from_ref(mix),
            Tone::Grid(_, mixes) => mixes,
        }
    }
}

fn table_index(tone: f32) -> usize {
    ((tone * (GRID_TONES - 1) as f32 + 0.5) as usize).min(GRID_TONES - 1)
}
