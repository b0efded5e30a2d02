//! Perlin's gradient noise in the plane.

use crate::geometry::{Vector, lerp};
use crate::random::identity;

/// A smooth value from about -1 to 1, with features about one unit apart.
pub(crate) fn noise(seed: u64, x: f64, y: f64) -> f64 {
    const LONG: f64 = 0.923_879_532_511_286_7;
    const SHORT: f64 = 0.382_683_432_365_089_8;
    let (left, top) = (x.floor(), y.floor());
    let slope = |right: f64, down: f64| {
        let bits = identity(identity(seed, (left + right) as i64 as u64), (top + down) as i64 as u64);
        let (a, b) = if bits & 1 == 0 { (LONG, SHORT) } else { (SHORT, LONG) };
        let gradient = Vector::new(if bits & 2 == 0 { a } else { -a }, if bits & 4 == 0 { b } else { -b });
        gradient.dot(Vector::new(x - left - right, y - top - down))
    };
    let fade = |t: f64| t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
    let row = |down: f64| lerp(slope(0.0, down), slope(1.0, down), fade(x - left));
    lerp(row(0.0), row(1.0), fade(y - top)) * 1.5
}

#[cfg(test)]
mod tests {
    use super::noise;

    #[test]
    fn noise_is_smooth_and_spans_its_range() {
        let line: Vec<f64> = (0..20_000).map(|i| noise(3, f64::from(i) / 100.0 - 99.0, 0.4)).collect();
        assert!(line.windows(2).all(|pair| (pair[0] - pair[1]).abs() < 0.05 && pair[0].abs() <= 1.0));
        assert!(line.iter().any(|&n| n > 0.6) && line.iter().any(|&n| n < -0.6));
    }
}
