//! A number for each pixel of an image.

use rayon::prelude::*;

use crate::geometry::{Point, Vector};

/// A blur reaches this many standard deviations.
const BLUR_REACH: f64 = 2.6;
/// A blur that is wider than this many pixels is done at half the size.
const WIDEST_DIRECT_BLUR: f64 = 4.0;

/// Places on it are in pixels, from its top left corner. Neither side is 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plane {
    pub width: usize,
    pub height: usize,
    /// Row by row from the top.
    pub values: Vec<f32>,
}

impl Plane {
    /// From the `value` at each column and row.
    pub fn new([width, height]: [usize; 2], value: impl Fn(usize, usize) -> f32 + Sync) -> Self {
        let mut values = vec![0.0; width * height];
        values.par_chunks_mut(width).enumerate().for_each(|(y, row)| {
            row.iter_mut().enumerate().for_each(|(x, own)| *own = value(x, y));
        });
        Self { width, height, values }
    }

    pub fn size(&self) -> [usize; 2] {
        [self.width, self.height]
    }

    #[inline]
    pub fn get(&self, x: usize, y: usize) -> f32 {
        self.values[y * self.width + x]
    }

    pub fn map(&self, change: impl Fn(f32) -> f32 + Sync) -> Self {
        Self::new(self.size(), |x, y| change(self.get(x, y)))
    }

    /// `other` has the same size.
    pub fn zip(&self, other: &Self, combine: impl Fn(f32, f32) -> f32 + Sync) -> Self {
        Self::new(self.size(), |x, y| combine(self.get(x, y), other.get(x, y)))
    }

    /// Blended from the four nearest pixels. Past an edge it is the value at that edge.
    #[inline]
    pub fn at(&self, point: Point) -> f32 {
        let between = |place: f64, count: usize| {
            let place = (place - 0.5).max(0.0).min((count - 1) as f64);
            let first = place as usize;
            (first, (first + 1).min(count - 1), (place - first as f64) as f32)
        };
        let (left, right, across) = between(point.x, self.width);
        let (top, bottom, down) = between(point.y, self.height);
        let in_row = |y: usize| self.get(left, y) + (self.get(right, y) - self.get(left, y)) * across;
        in_row(top) + (in_row(bottom) - in_row(top)) * down
    }

    /// How quickly it rises at a pixel, for each pixel moved.
    #[inline]
    pub fn slope(&self, x: usize, y: usize) -> Vector {
        let across = self.get((x + 1).min(self.width - 1), y) - self.get(x.saturating_sub(1), y);
        let down = self.get(x, (y + 1).min(self.height - 1)) - self.get(x, y.saturating_sub(1));
        Vector::new(across.into(), down.into()) / 2.0
    }

    /// A Gaussian blur, whose standard deviation is in pixels. Its cost does not grow with that.
    pub fn blurred(&self, deviation: f64) -> Self {
        if deviation <= WIDEST_DIRECT_BLUR {
            let weights = bell(deviation);
            return self.blurred_down(&weights).blurred_across(&weights);
        }
        let middle = |x: usize, y: usize| Point::new(x as f64 + 0.5, y as f64 + 0.5);
        let scaled = |point: Point, scale: f64| Point::new(point.x * scale, point.y * scale);
        let half =
            Self::new(self.size().map(|side| side.div_ceil(2)), |x, y| self.at(scaled(middle(x, y), 2.0)));
        let half = half.blurred(deviation / 2.0);
        Self::new(self.size(), |x, y| half.at(scaled(middle(x, y), 0.5)))
    }

    fn blurred_down(&self, weights: &[f32]) -> Self {
        let mut values = vec![0.0; self.values.len()];
        values.par_chunks_mut(self.width).enumerate().for_each(|(y, row)| {
            for (tap, weight) in weights.iter().enumerate() {
                let source = (y + tap).saturating_sub(weights.len() / 2).min(self.height - 1);
                let source = &self.values[source * self.width..][..self.width];
                row.iter_mut().zip(source).for_each(|(sum, value)| *sum += value * weight);
            }
        });
        Self { values, ..*self }
    }

    fn blurred_across(mut self, weights: &[f32]) -> Self {
        let reach = weights.len() / 2;
        self.values.par_chunks_mut(self.width).for_each_init(Vec::new, |padded, row| {
            padded.clear();
            padded.resize(reach, row[0]);
            padded.extend_from_slice(row);
            padded.resize(row.len() + 2 * reach, row[row.len() - 1]);
            row.fill(0.0);
            for (tap, weight) in weights.iter().enumerate() {
                row.iter_mut().zip(&padded[tap..]).for_each(|(sum, value)| *sum += value * weight);
            }
        });
        self
    }
}

/// An odd number of weights that add up to 1.
fn bell(deviation: f64) -> Vec<f32> {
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
        let spot = Plane::new([201, 160], |x, y| f32::from(u8::from((x, y) == (100, 80))));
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
