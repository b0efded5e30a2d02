//! A single-channel image of floats, with sampling, blurs and morphology.

use rayon::prelude::*;

use crate::geometry::{Point, Rect, Vector};

/// A blur's kernel has a radius of this many standard deviations.
const BLUR_REACH: f64 = 2.6;
/// A blur with a larger deviation, in pixels, is done at half resolution.
const WIDEST_DIRECT_BLUR: f64 = 4.0;
const ROWS_IN_A_TASK: usize = 64;

/// Coordinates are in pixels from the top left corner. Neither side is 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FloatImage {
    pub width: usize,
    pub height: usize,
    /// Row by row from the top.
    pub values: Vec<f32>,
}

impl FloatImage {
    /// From the `value` at each column and row.
    pub fn new([width, height]: [usize; 2], value: impl Fn(usize, usize) -> f32 + Sync) -> Self {
        Self { width, height, values: tabulate([width, height], value) }
    }

    /// From the `value` at each index.
    pub fn by_pixel(size: [usize; 2], value: impl Fn(usize) -> f32 + Sync) -> Self {
        Self::new(size, |x, y| value(y * size[0] + x))
    }

    pub fn size(&self) -> [usize; 2] {
        [self.width, self.height]
    }

    #[inline]
    pub fn get(&self, x: usize, y: usize) -> f32 {
        self.values[y * self.width + x]
    }

    pub fn map(&self, change: impl Fn(f32) -> f32) -> Self {
        Self { values: self.values.iter().map(|&value| change(value)).collect(), ..*self }
    }

    /// `other` has the same size.
    pub fn zip(&self, other: &Self, combine: impl Fn(f32, f32) -> f32) -> Self {
        let values = self.values.iter().zip(&other.values).map(|(&own, &other)| combine(own, other));
        Self { values: values.collect(), ..*self }
    }

    pub fn rect(&self) -> Rect {
        Rect::new(0.0, 0.0, self.width as f64, self.height as f64)
    }

    /// The index of the pixel that holds a point.
    #[inline]
    pub fn pixel_at(&self, point: Point) -> Option<usize> {
        let is_inside =
            (0.0..self.width as f64).contains(&point.x) && (0.0..self.height as f64).contains(&point.y);
        is_inside.then(|| point.y as usize * self.width + point.x as usize)
    }

    pub fn middle_of(&self, pixel: usize) -> Point {
        Point::new((pixel % self.width) as f64 + 0.5, (pixel / self.width) as f64 + 0.5)
    }

    /// The indices of the pixels above the positive threshold `over`, highest first.
    pub fn highest_first(&self, over: f32) -> Vec<usize> {
        let mut pixels: Vec<usize> = (0..self.values.len()).filter(|&i| self.values[i] > over).collect();
        self.sort_highest_first(&mut pixels);
        pixels
    }

    /// The pixels' values must be positive, so that they sort as their bits do.
    pub fn sort_highest_first(&self, pixels: &mut [usize]) {
        let mut keys: Vec<u64> =
            pixels.iter().map(|&i| u64::from(!self.values[i].to_bits()) << 32 | i as u64).collect();
        keys.par_sort_unstable();
        pixels.iter_mut().zip(keys).for_each(|(pixel, key)| *pixel = key as u32 as usize);
    }

    /// A bilinear sample, clamped at the edges.
    #[inline(always)]
    pub fn at(&self, point: Point) -> f32 {
        bilinear(&self.values, self.size(), point)
    }

    /// Splats an amount bilinearly onto the four nearest pixels.
    #[inline(always)]
    pub fn add_at(&mut self, point: Point, amount: f32) {
        let (left, right, across) = between(point.x, self.width);
        let (top, bottom, down) = between(point.y, self.height);
        for (y, amount) in [(top, amount * (1.0 - down)), (bottom, amount * down)] {
            self.values[y * self.width + left] += amount * (1.0 - across);
            self.values[y * self.width + right] += amount * across;
        }
    }

    /// The gradient at a pixel, by central differences with clamped edges.
    #[inline]
    pub fn slope(&self, x: usize, y: usize) -> Vector {
        let across = self.get((x + 1).min(self.width - 1), y) - self.get(x.saturating_sub(1), y);
        let down = self.get(x, (y + 1).min(self.height - 1)) - self.get(x, y.saturating_sub(1));
        Vector::new(across.into(), down.into()) / 2.0
    }

    /// A Gaussian blur with a standard deviation in pixels. The cost does not grow with the deviation.
    pub fn blurred(&self, deviation: f64) -> Self {
        blur(&self.values, self.size(), deviation)
    }

    /// A morphological opening: removes peaks too narrow to hold a square of `2 * reach + 1` pixels.
    pub fn opened(&self, reach: usize) -> Self {
        self.min_max_filter(reach, f32::min).min_max_filter(reach, f32::max)
    }

    fn min_max_filter(&self, reach: usize, pick: impl Fn(f32, f32) -> f32) -> Self {
        let pick_from = |picked: &mut [f32], others: &[f32]| {
            picked.iter_mut().zip(others).for_each(|(own, &other)| *own = pick(*own, other));
        };
        let mut across = self.clone();
        for (picked, row) in across.values.chunks_mut(self.width).zip(self.values.chunks(self.width)) {
            for shift in 1..=reach.min(self.width) {
                pick_from(picked, &row[shift..]);
                pick_from(&mut picked[shift..], row);
            }
        }
        let mut both = across.clone();
        for shift in (1..=reach.min(self.height)).map(|rows| rows * self.width) {
            pick_from(&mut both.values, &across.values[shift..]);
            pick_from(&mut both.values[shift..], &across.values);
        }
        both
    }

    /// Downsampled by 2 with a box filter.
    pub fn halved(&self) -> Self {
        halve(&self.values, self.size())
    }
}

/// [`FloatImage::blurred`] for any row-major `values`.
pub(super) fn blur(values: &[f32], size: [usize; 2], deviation: f64) -> FloatImage {
    if deviation <= WIDEST_DIRECT_BLUR {
        return blur_directly(values, size, &gaussian_kernel(deviation));
    }
    let half = halve(values, size).blurred(deviation / 2.0);
    FloatImage::new(size, |x, y| half.at(Point::new((x as f64 + 0.5) / 2.0, (y as f64 + 0.5) / 2.0)))
}

fn halve(values: &[f32], [width, height]: [usize; 2]) -> FloatImage {
    let get = |x: usize, y: usize| values[y * width + x];
    FloatImage::new([width.div_ceil(2), height.div_ceil(2)], |x, y| {
        let [right, below] = [(2 * x + 1).min(width - 1), (2 * y + 1).min(height - 1)];
        (get(2 * x, 2 * y) + get(right, 2 * y) + get(2 * x, below) + get(right, below)) / 4.0
    })
}

fn blur_directly(source: &[f32], [width, height]: [usize; 2], weights: &[f32]) -> FloatImage {
    let reach = weights.len() / 2;
    let mut values = vec![0.0; source.len()];
    let rows = values.par_chunks_mut(width).enumerate().with_min_len(ROWS_IN_A_TASK);
    let new_buffer = || vec![0.0; width + 2 * reach];
    // A separable filter: vertically into the middle of `padded`, and from there horizontally.
    rows.for_each_init(new_buffer, |padded, (y, row)| {
        let source_row = |tap: usize| &source[(y + tap).saturating_sub(reach).min(height - 1) * width..];
        convolve(&mut padded[reach..][..width], weights, source_row);
        let [first, last] = [padded[reach], padded[reach + width - 1]];
        padded[..reach].fill(first);
        padded[reach + width..].fill(last);
        convolve(row, weights, |tap| &padded[tap..]);
    });
    FloatImage { values, width, height }
}

/// The `value` at each column and row, row by row, computed in parallel.
pub(super) fn tabulate<T: Clone + Default + Send>(
    [width, height]: [usize; 2],
    value: impl Fn(usize, usize) -> T + Sync,
) -> Vec<T> {
    let mut values = vec![T::default(); width * height];
    values.par_chunks_mut(width).enumerate().with_min_len(ROWS_IN_A_TASK).for_each(|(y, row)| {
        row.iter_mut().enumerate().for_each(|(x, own)| *own = value(x, y));
    });
    values
}

/// Sets `sums` to the weighted sum of the `terms`. The kernel is symmetric, so terms are added in pairs.
fn convolve<'a>(sums: &mut [f32], weights: &[f32], terms: impl Fn(usize) -> &'a [f32]) {
    let middle = weights.len() / 2;
    sums.iter_mut().zip(terms(middle)).for_each(|(sum, term)| *sum = term * weights[middle]);
    for (tap, weight) in weights[..middle].iter().enumerate() {
        let pairs = terms(tap).iter().zip(terms(2 * middle - tap));
        sums.iter_mut().zip(pairs).for_each(|(sum, (one, other))| *sum += (one + other) * weight);
    }
}

/// [`FloatImage::at`] for any row-major `values`.
#[inline(always)]
pub(super) fn bilinear(values: &[f32], [width, height]: [usize; 2], point: Point) -> f32 {
    let (left, right, across) = between(point.x, width);
    let (top, bottom, down) = between(point.y, height);
    let get = |x: usize, y: usize| values[y * width + x];
    let in_row = |y: usize| get(left, y) + (get(right, y) - get(left, y)) * across;
    in_row(top) + (in_row(bottom) - in_row(top)) * down
}

/// The two of `count` pixels that a coordinate lies between, and the interpolation weight of the second.
#[inline(always)]
pub(crate) fn between(place: f64, count: usize) -> (usize, usize, f32) {
    let place = place - 0.5;
    let first = place as u32;
    if place >= 0.0 && (first as usize) < count - 1 {
        (first as usize, first as usize + 1, (place - f64::from(first)) as f32)
    } else {
        let edge = (first as usize).min(count - 1);
        (edge, edge, 0.0)
    }
}

/// A normalised Gaussian kernel of odd length.
fn gaussian_kernel(deviation: f64) -> Vec<f32> {
    let reach = (deviation * BLUR_REACH).ceil() as i32;
    let height = |tap: i32| libm::exp(-f64::from(tap * tap) / (2.0 * deviation * deviation).max(1e-9));
    let total: f64 = (-reach..=reach).map(height).sum();
    (-reach..=reach).map(|tap| (height(tap) / total) as f32).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_blur_keeps_the_total_and_spreads_it_by_its_deviation() {
        let spot = FloatImage::new([201, 160], |x, y| f32::from(u8::from((x, y) == (100, 80))));
        for deviation in [1.0, 3.0, 12.0] {
            let blurred = spot.blurred(deviation);
            let moment = |power: i32| {
                let term = |(i, &value): (usize, &f32)| {
                    f64::from(value) * libm::pow((i % 201) as f64 - 100.0, power.into())
                };
                blurred.values.iter().enumerate().map(term).sum::<f64>()
            };
            assert!((moment(0) - 1.0).abs() < 1e-3, "{deviation}");
            assert!((moment(2).sqrt() / deviation - 1.0).abs() < 0.05, "{deviation}: {}", moment(2).sqrt());
        }
    }
}
