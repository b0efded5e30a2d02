//! The ridges of a guided reaction, each as thick as the picture's tone asks.
//!
//! Across the pattern B rises and falls like a wave, and its height and slope together give the phase of that wave:
//! 0 along every crest and 1 along every trough, however high they are. Ink covers the phases up to the wanted cover,
//! so a thin ridge is still an unbroken line.

use std::f32::consts::PI;
use std::f64::consts::TAU;

use super::guided::spacing_cells;
use super::options::Reaction;
use super::shade::{lit, refuse_large_plot};
use crate::error::Result;
use crate::generate::guided::{BANDS, Chart, Target, solid_ink};
use crate::generate::simulation::Board;
use crate::geometry::{lerp, smoothstep};
use crate::raster::{PageGrid, Plane};
use crate::scene::grid::{Surface, Tracing};
use crate::scene::{Grid, Ink, Look, Mark, Technique};

/// The cover of the lightest tone and of the darkest.
const LEAST_COVER: f64 = 0.08;
const MOST_COVER: f64 = 0.88;
/// Means are taken through a blur of this many spacings, which leaves nothing of the ridges.
const MEAN_SPACINGS: f64 = 0.45;
/// The pattern has reached a place whose mean B is this much, and not one with half of it.
const REACHED_B: f32 = 0.05;
/// Spots and nets cover more or less than their phase says. That is put right in this many rounds.
const CORRECTIONS: usize = 2;
/// A ridge is at least this many pens thick, so that it does not break up.
const THINNEST_PENS: f64 = 1.0;
/// The phases are smoothed over this many cells.
const SMOOTHING_CELLS: f64 = 0.7;
/// A grid's tones run from 0 to 1 over this many cells across an edge: in a picture, and in a plot.
const CRISP_EDGE_CELLS: f32 = 1.2;
const PLOTTED_EDGE_CELLS: f32 = 4.0;
/// The share of --relief that lights a picture. More would drown its tones.
const RELIEF_SHARE: f32 = 0.15;
/// The band of one colour runs on under the next by this much tone, and ends over this much.
const BAND_OVERLAP: f64 = 0.01;
const BAND_EDGE: f64 = 0.1;

pub(super) struct Ridges<'a> {
    options: &'a Reaction,
    target: &'a Target,
    board: Board,
    /// How many cells inside a ridge each cell lies. It is negative between them.
    depths: Plane,
}

fn phases(b: &Plane, mean_b: &Plane, spacing_cells: f64) -> Plane {
    let phase = |x: usize, y: usize| {
        let slope = (b.slope(x, y).length() * spacing_cells / TAU) as f32;
        libm::atan2f(slope, b.get(x, y) - mean_b.get(x, y)) / PI
    };
    Plane::new(b.size(), phase).blurred(SMOOTHING_CELLS)
}

/// The share of a cell that is inked, on an edge that is `edge_cells` wide.
fn inked(depth: f32, edge_cells: f32) -> f32 {
    (0.5 + depth / edge_cells).clamp(0.0, 1.0)
}

impl<'a> Ridges<'a> {
    pub fn new(options: &'a Reaction, target: &'a Target, board: Board, b: &Plane) -> Self {
        let spacing = spacing_cells(options);
        let mean = |plane: &Plane| plane.blurred(MEAN_SPACINGS * spacing);
        let on_board = |value: &(dyn Fn(_) -> f64 + Sync)| {
            Chart::sampled(board.area, b.size(), |at| value(at) as f32).into_plane()
        };
        let mean_b = mean(b);
        let phases = phases(b, &mean_b, spacing);
        let reached = mean_b.map(|b| smoothstep((2.0 * b / REACHED_B - 1.0).into()) as f32);
        let presence =
            reached.zip(&on_board(&|at| target.opacity_at(at)), |reached, opacity| reached * opacity);
        let wanted = on_board(&|at| lerp(LEAST_COVER, MOST_COVER, target.tones.at(at)));

        let spacing_mm = spacing * board.area.width() / board.columns as f64;
        let thinnest = (THINNEST_PENS * target.pen_mm / spacing_mm).min(0.4) as f32;
        let depths_for = |covers: &Plane| {
            Plane::new(b.size(), |x, y| {
                let cover = covers.get(x, y).clamp(thinnest, 1.0);
                // With no presence even a crest falls well short.
                let cover = (cover + 0.5) * presence.get(x, y) - 0.5;
                (cover - phases.get(x, y)) * spacing as f32 / 2.0
            })
        };
        let mut covers = wanted.clone();
        for _ in 0..CORRECTIONS {
            let depths = depths_for(&covers);
            let lack = Plane::new(b.size(), |x, y| {
                let is_whole = presence.get(x, y) > 0.99;
                if is_whole { wanted.get(x, y) - inked(depths.get(x, y), 1.0) } else { 0.0 }
            });
            covers = covers.zip(&mean(&lack), |cover, lack| cover + lack);
        }
        Self { options, target, board, depths: depths_for(&covers) }
    }

    /// The share of the paper that they cover at each place.
    pub fn ink(&self) -> Chart {
        Chart::from_plane(self.board.area, self.depths.map(|depth| inked(depth, 1.0)))
    }

    pub fn marks(&self, look: Look, technique: Technique) -> Result<Vec<Mark>> {
        if look == Look::Picture {
            return Ok(vec![self.picture()]);
        }
        refuse_large_plot(self.board)?;
        let shape = self.depths.map(|depth| inked(depth, PLOTTED_EDGE_CELLS));
        Ok(match technique {
            Technique::Engrave => (0..BANDS.len()).map(|band| self.in_band(&shape, band)).collect(),
            _ => vec![self.mark(shape, Ink::new("fill.field", 1.0))],
        })
    }

    /// Its colours climb the style's ramp with the picture's tone.
    fn picture(&self) -> Mark {
        let [palest, .., strongest] = BANDS;
        let colors = Chart::sampled(self.board.area, self.depths.size(), |at| {
            let share = (self.target.broad_tones.at(at) / (2.0 * strongest.from - palest.to)).min(1.0);
            lerp(palest.tone.into(), strongest.tone.into(), share) as f32
        });
        let tones =
            self.depths.zip(&colors.into_plane(), |depth, color| inked(depth, CRISP_EDGE_CELLS) * color);
        let lit = lit(&tones.values, tones.width, RELIEF_SHARE * self.options.relief as f32);
        let values = lit.into_iter().map(|tone| tone.clamp(0.0, 1.0)).collect();
        self.mark(Plane { values, ..tones }, Ink::new("fill.field", 1.0))
    }

    /// The part of their `shape` that has one colour.
    fn in_band(&self, shape: &Plane, band: usize) -> Mark {
        let within = Chart::sampled(self.board.area, shape.size(), |at| {
            let tone = self.target.broad_tones.at(at);
            let margin = (tone - BANDS[band].from).min(BANDS[band].to - tone) + BAND_OVERLAP;
            (0.5 + margin / BAND_EDGE).max(0.0) as f32
        });
        self.mark(shape.zip(&within.into_plane(), f32::min), solid_ink(band))
    }

    fn mark(&self, tones: Plane, ink: Ink) -> Mark {
        let Board { columns, rows, area } = self.board;
        let tracing = Tracing::Contours { levels: vec![0.5], filled: true };
        let field = PageGrid::new(area, [columns, rows], tones.values);
        Mark::grid(Grid { field, surface: Surface::Smooth, tracing }, ink)
    }
}
