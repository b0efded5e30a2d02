//! A plane of numbers that lies on the page.

use crate::geometry::{Point, Rect, Vector};
use crate::raster::Plane;

#[derive(Clone)]
pub(crate) struct Chart {
    pub area: Rect,
    pub plane: Plane,
}

impl Chart {
    /// From the `value` at the middle of each pixel.
    pub fn sampled(area: Rect, size: [usize; 2], value: impl Fn(Point) -> f32 + Sync) -> Self {
        let middle = |x: usize, y: usize| {
            let across = (x as f64 + 0.5) / size[0] as f64;
            let down = (y as f64 + 0.5) / size[1] as f64;
            area.point_at(across, down)
        };
        Self { area, plane: Plane::new(size, |x, y| value(middle(x, y))) }
    }

    /// Another with the same pixels.
    pub fn resampled(&self, value: impl Fn(Point) -> f32 + Sync) -> Self {
        Self::sampled(self.area, self.plane.size(), value)
    }

    fn pixel_of(&self, point: Point) -> Point {
        let from_corner = point - self.area.min;
        Point::new(
            from_corner.x / self.area.width() * self.plane.width as f64,
            from_corner.y / self.area.height() * self.plane.height as f64,
        )
    }

    /// Past an edge it is the value at that edge.
    #[inline]
    pub fn at(&self, point: Point) -> f64 {
        self.plane.at(self.pixel_of(point)).into()
    }

    /// How quickly it rises, for each millimetre moved.
    pub fn slope_at(&self, point: Point) -> Vector {
        let step_mm = self.area.width() / self.plane.width as f64;
        let rise = |step: Vector| self.at(point + step) - self.at(point + -step);
        Vector::new(rise(Vector::new(step_mm, 0.0)), rise(Vector::new(0.0, step_mm))) / (2.0 * step_mm)
    }

    pub fn blurred(&self, deviation_mm: f64) -> Self {
        let deviation = deviation_mm / self.area.width() * self.plane.width as f64;
        Self { area: self.area, plane: self.plane.blurred(deviation) }
    }

    /// Spreads some square millimetres of ink over the pixel at a place, if that is on the chart.
    pub fn add_ink(&mut self, point: Point, ink_mm2: f64) {
        if self.area.contains(point) {
            let Point { x, y } = self.pixel_of(point);
            let Plane { width, height, ref mut values } = self.plane;
            let pixel_mm2 = self.area.width() * self.area.height() / values.len() as f64;
            values[(y as usize).min(height - 1) * width + (x as usize).min(width - 1)] +=
                (ink_mm2 / pixel_mm2) as f32;
        }
    }

    /// The mean product of how far each of the two is from its own mean.
    pub fn covariance(&self, other: &Self) -> f64 {
        let own_mean = self.mean();
        let other_mean = other.mean();
        self.resampled(|at| ((self.at(at) - own_mean) * (other.at(at) - other_mean)) as f32).mean()
    }

    /// The standard deviation of its values.
    pub fn deviation(&self) -> f64 {
        self.covariance(self).sqrt()
    }

    pub fn mean(&self) -> f64 {
        self.plane.values.iter().copied().map(f64::from).sum::<f64>() / self.plane.values.len() as f64
    }
}
