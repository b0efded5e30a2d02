//! A regular grid of values that covers a rectangle of the page.

use super::float_image::{FloatImage, bilinear, blur, tabulate};
use super::samples::Samples;
use crate::geometry::{Point, Rect, Vector};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PageGrid<T> {
    /// The part of the page that the cells fill.
    pub area: Rect,
    pub columns: usize,
    pub rows: usize,
    /// Row by row from the top.
    pub values: Vec<T>,
}

/// The top left corner of the square cell that holds a point, on a lattice anchored to the page. A grid that starts
/// there does not shift with what is drawn.
pub(crate) fn snap_to_lattice(at: Point, cell_mm: f64) -> Point {
    let snapped = |mm: f64| (mm / cell_mm).floor() * cell_mm;
    Point::new(snapped(at.x), snapped(at.y))
}

impl<T: Clone + Default + Send> PageGrid<T> {
    pub fn new(area: Rect, [columns, rows]: [usize; 2], values: Vec<T>) -> Self {
        Self { area, columns, rows, values }
    }

    /// Square cells from a top left `corner`, which all hold `value`.
    pub fn of_squares(corner: Point, cell_mm: f64, [columns, rows]: [usize; 2], value: T) -> Self {
        let area = Rect::new(corner.x, corner.y, columns as f64 * cell_mm, rows as f64 * cell_mm);
        Self { area, columns, rows, values: vec![value; columns * rows] }
    }

    /// Evaluates `value` at the centre of each cell, in parallel.
    pub fn sampled(area: Rect, size: [usize; 2], value: impl Fn(Point) -> T + Sync) -> Self {
        let fraction = |cell: usize, count: usize| (cell as f64 + 0.5) / count as f64;
        let center = |x: usize, y: usize| area.point_at(fraction(x, size[0]), fraction(y, size[1]));
        Self::new(area, size, tabulate(size, |x, y| value(center(x, y))))
    }

    /// A grid with the same cells and new values.
    pub fn resampled(&self, value: impl Fn(Point) -> T + Sync) -> Self {
        Self::sampled(self.area, self.size(), value)
    }

    pub fn size(&self) -> [usize; 2] {
        [self.columns, self.rows]
    }

    pub fn cell_width_mm(&self) -> f64 {
        self.area.width() / self.columns as f64
    }

    /// The point of the page that is `x` cells from the grid's left and `y` from its top.
    pub fn point(&self, x: f64, y: f64) -> Point {
        Point::new(
            self.area.min.x + self.area.width() * x / self.columns as f64,
            self.area.min.y + self.area.height() * y / self.rows as f64,
        )
    }

    /// The inverse of [`point`](Self::point).
    #[inline]
    pub fn in_cells(&self, point: Point) -> Point {
        let from_corner = point - self.area.min;
        Point::new(
            from_corner.x / self.area.width() * self.columns as f64,
            from_corner.y / self.area.height() * self.rows as f64,
        )
    }
}

impl PageGrid<f32> {
    pub fn from_plane(area: Rect, plane: FloatImage) -> Self {
        Self::new(area, plane.size(), plane.values)
    }

    pub fn into_plane(self) -> FloatImage {
        FloatImage { width: self.columns, height: self.rows, values: self.values }
    }

    /// A bilinear sample at a point of the page, clamped at the edges.
    #[inline]
    pub fn value_at(&self, point: Point) -> f32 {
        bilinear(&self.values, self.size(), self.in_cells(point))
    }

    /// [`value_at`](Self::value_at) in double precision.
    #[inline]
    pub fn at(&self, point: Point) -> f64 {
        self.value_at(point).into()
    }

    /// The gradient per millimetre, by central differences.
    pub fn slope_at(&self, point: Point) -> Vector {
        let step_mm = self.cell_width_mm();
        let rise = |step: Vector| self.at(point + step) - self.at(point + -step);
        Vector::new(rise(Vector::new(step_mm, 0.0)), rise(Vector::new(0.0, step_mm))) / (2.0 * step_mm)
    }

    /// A Gaussian blur.
    pub fn blurred(&self, deviation_mm: f64) -> Self {
        let deviation = deviation_mm / self.area.width() * self.columns as f64;
        Self::from_plane(self.area, blur(&self.values, self.size(), deviation))
    }

    /// Adds an area of ink to the coverage of the cell at a point, if the grid has one there.
    pub fn add_ink(&mut self, point: Point, ink_mm2: f64) {
        if self.area.contains(point) {
            let Point { x, y } = self.in_cells(point);
            let cell_mm2 = self.area.width() * self.area.height() / self.values.len() as f64;
            let cell = (y as usize).min(self.rows - 1) * self.columns + (x as usize).min(self.columns - 1);
            self.values[cell] += (ink_mm2 / cell_mm2) as f32;
        }
    }

    pub fn mean(&self) -> f64 {
        self.values.iter().copied().map(f64::from).sum::<f64>() / self.values.len() as f64
    }

    pub fn covariance(&self, other: &Self) -> f64 {
        let own_mean = self.mean();
        let other_mean = other.mean();
        self.resampled(|at| ((self.at(at) - own_mean) * (other.at(at) - other_mean)) as f32).mean()
    }

    pub fn standard_deviation(&self) -> f64 {
        self.covariance(self).sqrt()
    }

    /// Resamples one output `row` of the `value` of each cell. The filter is separable: `down` blends rows of the grid
    /// into the scratch buffer `blended`, and `across` samples that into `out`.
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
        let rows = self.values[down.firsts[row] * self.columns..].chunks_exact(self.columns);
        let weights = &down.weights[row * down.taps..][..down.taps];
        for (cells, weight) in rows.zip(weights).filter(|(_, weight)| **weight != 0.0) {
            blended.iter_mut().zip(cells).for_each(|(sum, &cell)| *sum = add(*sum, (&value(cell), weight)));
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
