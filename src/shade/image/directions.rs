//! A direction field: the orientation of the strokes at each point of an image.
//!
//! An orientation has no sign, so it is stored as a vector of twice its angle, which can be averaged.

use crate::geometry::{Point, Vector};
use crate::raster::FloatImage;

/// The flow sums the edge directions under a near blur and, with this weight, under a far one.
const NEAR_BLUR: f64 = 4.0;
const FAR_BLUR: f64 = 14.0;
const FAR_WEIGHT: f32 = 1.5;
/// Those blurs suit a plate with this geometric mean side, and scale with its square root.
const REFERENCE_SIDE: f64 = 600.0;
/// The direction where there are no edges, clockwise from horizontal, and its weight as a gradient.
const DEFAULT_DEGREES: f64 = -35.0;
const DEFAULT_WEIGHT: f64 = 0.012;
/// The pull towards horizontal aims this far past it, to cancel that default angle.
const LEVEL_DEGREES: f64 = 5.0;

pub(super) struct DirectionField {
    cosines: FloatImage,
    sines: FloatImage,
    /// The field's pixels per pixel of the plate.
    scale: f64,
}

fn doubled(degrees: f64) -> Vector {
    Vector::from_angle(2.0 * degrees.to_radians())
}

impl DirectionField {
    /// The steeper of the gradient of `tones` and the weighted gradient of `hues`, turned by 90 degrees.
    pub fn of_edges(tones: &FloatImage, hues: &FloatImage, hue_weight: f64) -> Self {
        let doubled = |x: usize, y: usize| {
            let slopes = [tones.slope(x, y), hues.slope(x, y) * hue_weight];
            let along =
                slopes[usize::from(slopes[1].length_squared() > slopes[0].length_squared())].perpendicular();
            along.turned(along) / along.length().max(1e-6)
        };
        Self {
            cosines: FloatImage::new(tones.size(), |x, y| doubled(x, y).x as f32),
            sines: FloatImage::new(tones.size(), |x, y| doubled(x, y).y as f32),
            scale: 1.0,
        }
    }

    fn each(&self, change: impl Fn(&FloatImage) -> FloatImage) -> Self {
        Self { cosines: change(&self.cosines), sines: change(&self.sines), scale: self.scale }
    }

    pub fn blurred(&self, deviation: f64) -> Self {
        self.each(|plane| plane.blurred(deviation * self.scale))
    }

    /// A smooth field that follows strong edges closely and faint ones broadly. `default_pull`, usually 1, weighs
    /// a pull towards the default angle, and `level_pull` a pull towards horizontal.
    pub fn flowing(&self, default_pull: &FloatImage, level_pull: &FloatImage) -> Self {
        let size = ((default_pull.values.len() as f64).sqrt() / REFERENCE_SIDE).sqrt();
        let small = Self { scale: self.scale / 2.0, ..self.each(FloatImage::halved) };
        let near = small.blurred(NEAR_BLUR * size);
        let far = small.blurred(FAR_BLUR * size);
        let default_pull = default_pull.halved();
        let level_pull = level_pull.halved();
        let weight = DEFAULT_WEIGHT / size;
        let default = doubled(DEFAULT_DEGREES) * weight;
        let level = doubled(LEVEL_DEGREES) * weight;
        let sum = |near: &FloatImage, far: &FloatImage, default: f64, level: f64| {
            FloatImage::by_pixel(near.size(), |i| {
                let edges = near.values[i] + far.values[i] * FAR_WEIGHT;
                edges + default as f32 * default_pull.values[i] + level as f32 * level_pull.values[i]
            })
        };
        Self {
            cosines: sum(&near.cosines, &far.cosines, default.x, level.x),
            sines: sum(&near.sines, &far.sines, default.y, level.y),
            ..small
        }
    }

    pub fn turned(&self, degrees: f64) -> Self {
        let turn = doubled(degrees);
        let turned = |cosine: f32, sine: f32| Vector::new(cosine.into(), sine.into()).turned(turn);
        Self {
            cosines: self.cosines.zip(&self.sines, |cosine, sine| turned(cosine, sine).x as f32),
            sines: self.cosines.zip(&self.sines, |cosine, sine| turned(cosine, sine).y as f32),
            scale: self.scale,
        }
    }

    /// The unit direction at a point, with whichever sign is nearer to `heading`.
    #[inline]
    pub fn direction(&self, point: Point, heading: Vector) -> Vector {
        let own = Point::new(point.x * self.scale, point.y * self.scale);
        let doubled = Vector::new(self.cosines.at(own).into(), self.sines.at(own).into());
        let length = doubled.length();
        if length < 1e-9 {
            return heading;
        }
        // Two formulas for the half angle, each stable where the other is not.
        let halved = if doubled.x > 0.0 {
            Vector::new(length + doubled.x, doubled.y)
        } else {
            Vector::new(doubled.y, length - doubled.x)
        };
        if halved.dot(heading) < 0.0 { -halved.unit() } else { halved.unit() }
    }

    pub fn any_direction(&self, point: Point) -> Vector {
        self.direction(point, Vector::new(1.0, 0.0))
    }
}
