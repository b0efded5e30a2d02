//! A regular grid of tones, so that a million-cell simulation is one mark.

use crate::geometry::{Point, Rect};
use crate::raster::{Samples, bilinear};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid {
    /// The part of the page that the cells fill.
    pub area: Rect,
    pub columns: usize,
    pub rows: usize,
    /// From 0 to 1, row by row from the top.
    pub tones: Vec<f32>,
    pub surface: Surface,
    pub tracing: Tracing,
}

/// What the tones are samples of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Surface {
    /// One smooth field.
    Smooth,
    /// A smooth field that is posterised to few tones. In an animation, a slow drift then leaves most pixels
    /// unchanged.
    Stepped,
    /// Separate cells, on bare paper where the tone is 0.
    Cells(CellShape),
}

/// A rounded square. All three fields are fractions, from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CellShape {
    /// The gap between two neighbours of tone 1.
    pub gap: f32,
    /// 0 is a square, and 1 a circle.
    pub roundness: f32,
    /// How much smaller a cell is as its tone falls to 0.
    pub shrink: f32,
}

impl CellShape {
    /// Half the width of a cell of this tone and the radius of its corners, in cells.
    pub fn half_and_radius(self, tone: f32) -> (f32, f32) {
        let half = 0.5 * (1.0 - self.gap) * (1.0 - self.shrink * (1.0 - tone));
        (half, half * self.roundness)
    }
}

/// How a pen draws a grid.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Tracing {
    /// Each cell on its own: filled at tone 1, and outlined below it.
    Cells,
    /// Cells of tone 1 that touch share one rounded outline. The others are drawn as for `Cells`.
    Clusters,
    /// A closed line at each of these rising tones. If `filled`, so is the band from each up to the next.
    Contours { levels: Vec<f32>, filled: bool },
}

impl Grid {
    /// A smooth field that is read or shown, and not traced.
    pub fn smooth(area: Rect, [columns, rows]: [usize; 2], tones: Vec<f32>) -> Self {
        Self { area, columns, rows, tones, surface: Surface::Smooth, tracing: Tracing::Cells }
    }

    /// The place on the page that is `x` cells from the grid's left and `y` from its top.
    pub fn point(&self, x: f64, y: f64) -> Point {
        Point::new(
            self.area.min.x + self.area.width() * x / self.columns as f64,
            self.area.min.y + self.area.height() * y / self.rows as f64,
        )
    }

    /// The tone at a place on the page, blended from the four nearest cells.
    #[inline]
    pub fn tone_at(&self, point: Point) -> f32 {
        let from_corner = point - self.area.min;
        let x = from_corner.x / self.area.width() * self.columns as f64;
        let y = from_corner.y / self.area.height() * self.rows as f64;
        bilinear(&self.tones, [self.columns, self.rows], Point::new(x, y))
    }

    /// One row of samples of the `value` of each tone: `down` blends rows of the grid into `blended`, and
    /// `across` samples that into `out`.
    pub fn sample_row<const N: usize>(
        &self,
        [across, down]: &[Samples; 2],
        row: usize,
        value: impl Fn(f32) -> [f32; N],
        blended: &mut Vec<[f32; N]>,
        out: &mut [[f32; N]],
    ) {
        let add = |sum: [f32; N], (value, weight): (&[f32; N], &f32)| {
            std::array::from_fn(|i| sum[i] + value[i] * weight)
        };
        blended.clear();
        blended.resize(self.columns.max(across.taps), [0.0; N]);
        let rows = self.tones[down.firsts[row] * self.columns..].chunks_exact(self.columns);
        for (tones, weight) in
            rows.zip(&down.weights[row * down.taps..][..down.taps]).filter(|(_, weight)| **weight != 0.0)
        {
            blended.iter_mut().zip(tones).for_each(|(sum, &tone)| *sum = add(*sum, (&value(tone), weight)));
        }
        let samples = out.iter_mut().zip(&across.firsts);
        if across.taps == 4 {
            // The usual case, which is much quicker with its length known.
            for ((out, &first), weights) in samples.zip(across.weights.as_chunks::<4>().0) {
                *out = blended[first..first + 4].iter().zip(weights).fold([0.0; N], add);
            }
        } else {
            for ((out, &first), weights) in samples.zip(across.weights.chunks_exact(across.taps)) {
                *out = blended[first..].iter().zip(weights).fold([0.0; N], add);
            }
        }
    }
}

#[cfg(test)]
impl Grid {
    /// A smooth grid of 1 mm cells at the page's corner.
    pub fn sampled(columns: usize, rows: usize, tone: impl Fn(f64, f64) -> f64) -> Self {
        let at = |i: usize| tone((i % columns) as f64 + 0.5, (i / columns) as f64 + 0.5) as f32;
        let area = Rect::new(0.0, 0.0, columns as f64, rows as f64);
        Self::smooth(area, [columns, rows], (0..columns * rows).map(at).collect())
    }
}
