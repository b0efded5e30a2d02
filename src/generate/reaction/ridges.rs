//! Draws the ridges of a guided reaction, each as thick as the picture's tone requires.
//!
//! B rises and falls like a wave across the pattern. Its height and slope give the wave's phase: 0 on every
//! crest and 1 in every trough, whatever the amplitude. Ink covers the phases up to the target coverage, so
//! even a thin ridge is an unbroken line.

use std::f32::consts::PI;
use std::f64::consts::TAU;

use super::guided::spacing_cells;
use super::options::Reaction;
use super::shade::{check_plot_size, embossed};
use crate::error::Result;
use crate::generate::guided::{BANDS, GuideTones, ScalarField, solid_ink};
use crate::generate::simulation::CellGrid;
use crate::geometry::{lerp, smoothstep};
use crate::raster::FloatImage;
use crate::scene::grid::{GridSurface, Tracing};
use crate::scene::{Grid, Ink, Look, Mark, Technique};

/// The ink coverage of the lightest and darkest tones.
const MIN_COVER: f64 = 0.08;
const MAX_COVER: f64 = 0.88;
/// Local means use a blur of this many ridge spacings, which removes the ridges entirely.
const MEAN_SPACINGS: f64 = 0.45;
/// The pattern is fully present where the local mean of B is this high, and absent at half of it.
const PRESENT_B: f32 = 0.05;
/// Spots and nets cover more or less than their phase predicts. This many feedback rounds correct that.
const CORRECTION_ROUNDS: usize = 2;
/// A ridge is at least this many pens thick, so that it does not break up.
const THINNEST_PENS: f64 = 1.0;
/// The blur applied to the phases.
const SMOOTHING_CELLS: f64 = 0.7;
/// The width of the ramp from tone 0 to 1 at a ridge's edge, in a picture and in a plot.
const CRISP_EDGE_CELLS: f32 = 1.2;
const PLOTTED_EDGE_CELLS: f32 = 4.0;
/// Scales `--relief` down, since stronger lighting would hide the picture's tones.
const RELIEF_SCALE: f32 = 0.15;
/// In tone: how far each colour band overlaps the next, and the width of its soft edge.
const BAND_OVERLAP: f64 = 0.01;
const BAND_EDGE: f64 = 0.1;

pub(super) struct Ridges<'a> {
    options: &'a Reaction,
    target: &'a GuideTones,
    board: CellGrid,
    /// The signed distance to a ridge's edge, in cells: positive inside a ridge.
    depths: FloatImage,
}

fn phases(b: &FloatImage, mean_b: &FloatImage, spacing_cells: f64) -> FloatImage {
    let phase = |x: usize, y: usize| {
        let slope = (b.slope(x, y).length() * spacing_cells / TAU) as f32;
        libm::atan2f(slope, b.get(x, y) - mean_b.get(x, y)) / PI
    };
    FloatImage::new(b.size(), phase).blurred(SMOOTHING_CELLS)
}

/// The inked fraction of a cell at signed distance `depth` from an edge that is `edge_cells` wide.
fn inked(depth: f32, edge_cells: f32) -> f32 {
    (0.5 + depth / edge_cells).clamp(0.0, 1.0)
}

impl<'a> Ridges<'a> {
    pub fn new(options: &'a Reaction, target: &'a GuideTones, board: CellGrid, b: &FloatImage) -> Self {
        let spacing = spacing_cells(options);
        let mean = |plane: &FloatImage| plane.blurred(MEAN_SPACINGS * spacing);
        let on_board = |value: &(dyn Fn(_) -> f64 + Sync)| {
            ScalarField::sampled(board.area, b.size(), |at| value(at) as f32).into_plane()
        };
        let mean_b = mean(b);
        let phases = phases(b, &mean_b, spacing);
        let reached = mean_b.map(|b| smoothstep((2.0 * b / PRESENT_B - 1.0).into()) as f32);
        let presence =
            reached.zip(&on_board(&|at| target.opacity_at(at)), |reached, opacity| reached * opacity);
        let goal = on_board(&|at| lerp(MIN_COVER, MAX_COVER, target.tones.at(at)));

        let spacing_mm = spacing * board.area.width() / board.columns as f64;
        let thinnest = (THINNEST_PENS * target.pen_mm / spacing_mm).min(0.4) as f32;
        let depths_for = |covers: &FloatImage| {
            FloatImage::new(b.size(), |x, y| {
                let cover = covers.get(x, y).clamp(thinnest, 1.0);
                // Where the pattern is absent the coverage is negative, so that even a crest is bare.
                let cover = (cover + 0.5) * presence.get(x, y) - 0.5;
                (cover - phases.get(x, y)) * spacing as f32 / 2.0
            })
        };
        let mut covers = goal.clone();
        for _ in 0..CORRECTION_ROUNDS {
            let depths = depths_for(&covers);
            let shortfall = FloatImage::new(b.size(), |x, y| {
                let is_whole = presence.get(x, y) > 0.99;
                if is_whole { goal.get(x, y) - inked(depths.get(x, y), 1.0) } else { 0.0 }
            });
            covers = covers.zip(&mean(&shortfall), |cover, shortfall| cover + shortfall);
        }
        Self { options, target, board, depths: depths_for(&covers) }
    }

    /// The ink coverage across the page.
    pub fn ink(&self) -> ScalarField {
        ScalarField::from_plane(self.board.area, self.depths.map(|depth| inked(depth, 1.0)))
    }

    pub fn marks(&self, look: Look, technique: Technique) -> Result<Vec<Mark>> {
        if look == Look::Picture {
            return Ok(vec![self.picture()]);
        }
        check_plot_size(self.board.cells())?;
        let shape = self.depths.map(|depth| inked(depth, PLOTTED_EDGE_CELLS));
        Ok(match technique {
            Technique::Engrave => (0..BANDS.len()).map(|band| self.in_band(&shape, band)).collect(),
            _ => vec![self.mark(shape, Ink::new("fill.field", 1.0))],
        })
    }

    /// The mark for a picture. A ridge's position on the style's ramp rises with the guide's tone.
    fn picture(&self) -> Mark {
        let [palest, .., strongest] = BANDS;
        let colors = ScalarField::sampled(self.board.area, self.depths.size(), |at| {
            let fraction = (self.target.blurred_tones.at(at) / (2.0 * strongest.from - palest.to)).min(1.0);
            lerp(palest.tone.into(), strongest.tone.into(), fraction) as f32
        });
        let tones =
            self.depths.zip(&colors.into_plane(), |depth, color| inked(depth, CRISP_EDGE_CELLS) * color);
        let embossed = embossed(&tones.values, tones.width, RELIEF_SCALE * self.options.relief as f32);
        let values = embossed.into_iter().map(|tone| tone.clamp(0.0, 1.0)).collect();
        self.mark(FloatImage { values, ..tones }, Ink::new("fill.field", 1.0))
    }

    /// The part of the ridges' `shape` that lies in one colour band.
    fn in_band(&self, shape: &FloatImage, band: usize) -> Mark {
        let within = ScalarField::sampled(self.board.area, shape.size(), |at| {
            let tone = self.target.blurred_tones.at(at);
            let margin = (tone - BANDS[band].from).min(BANDS[band].to - tone) + BAND_OVERLAP;
            (0.5 + margin / BAND_EDGE).max(0.0) as f32
        });
        self.mark(shape.zip(&within.into_plane(), f32::min), solid_ink(band))
    }

    fn mark(&self, tones: FloatImage, ink: Ink) -> Mark {
        let tracing = Tracing::Contours { levels: vec![0.5], filled: true };
        let field = self.board.holding(tones.values);
        Mark::grid(Grid { field, surface: GridSurface::Smooth, tracing }, ink)
    }
}
