//! The arcs and line segments on tiles: offsetting, rotating and clipping them.

use crate::geometry::{Point, Vector, polyline};

/// A clip point is bracketed by sampling the curve, then refined by bisection.
const SAMPLES: u32 = 32;
const BISECTIONS: u32 = 20;
/// Keeps a line that lies exactly at the clearance visible in spite of rounding.
const CLEARANCE_SLACK: f64 = 1e-9;
/// A visible part is dropped if it is less than this fraction of its curve.
const MIN_PART_FRACTION: f64 = 1e-3;
const MIN_CHORDS: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(super) enum Curve {
    Straight(Point, Point),
    /// Angles are in radians, and the sweep is clockwise.
    Arc {
        center: Point,
        radius: f64,
        start: f64,
        sweep: f64,
    },
}

/// A point quantised for hashing, so that the ends of curves that meet are equal.
pub(super) type PointKey = (i64, i64);

/// Tiles are about 1 across. The offset keeps their round coordinates away from the quantisation steps.
pub(super) fn point_key(point: Point) -> PointKey {
    let round = |x: f64| (x * 65_536.0 + 0.271_828).floor() as i64;
    (round(point.x), round(point.y))
}

impl Curve {
    /// The point at parameter `t`, from 0 to 1.
    pub fn at(self, t: f64) -> Point {
        match self {
            Self::Straight(from, to) => from.lerp(to, t),
            Self::Arc { center, radius, start, sweep } => {
                center + Vector::from_angle(start + sweep * t) * radius
            }
        }
    }

    pub fn ends(self) -> [PointKey; 2] {
        [point_key(self.at(0.0)), point_key(self.at(1.0))]
    }

    /// The parallel curve at signed distance `by`.
    pub fn offset(self, by: f64) -> Self {
        match self {
            Self::Straight(from, to) => {
                let shift = (to - from).unit().perpendicular() * by;
                Self::Straight(from + shift, to + shift)
            }
            Self::Arc { center, radius, start, sweep } => {
                Self::Arc { center, radius: radius + by, start, sweep }
            }
        }
    }

    /// The curve rotated and scaled about `pivot`.
    pub fn turned(self, pivot: Point, radians: f64, scale: f64) -> Self {
        let moved = |point: Point| pivot + (point - pivot).turned(Vector::from_angle(radians)) * scale;
        match self {
            Self::Straight(from, to) => Self::Straight(moved(from), moved(to)),
            Self::Arc { center, radius, start, sweep } => {
                Self::Arc { center: moved(center), radius: radius * scale, start: start + radians, sweep }
            }
        }
    }

    /// The parts that lie more than `clearance` from each curve of `above`.
    pub fn parts_clear_of(self, above: &[Self], clearance: f64) -> Vec<Self> {
        if above.is_empty() {
            return vec![self];
        }
        let shows =
            |t: f64| above.iter().all(|curve| curve.distance(self.at(t)) > clearance - CLEARANCE_SLACK);
        // The cuts alternate between the start and the end of a visible part.
        let mut cuts = if shows(0.0) { vec![0.0] } else { Vec::new() };
        for i in 1..=SAMPLES {
            let mut low = f64::from(i - 1) / f64::from(SAMPLES);
            let mut high = f64::from(i) / f64::from(SAMPLES);
            let showing = cuts.len() % 2 == 1;
            if shows(high) != showing {
                for _ in 0..BISECTIONS {
                    let middle = (low + high) / 2.0;
                    if shows(middle) == showing {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                cuts.push(low);
            }
        }
        cuts.push(1.0);
        cuts.chunks_exact(2)
            .filter(|cut| cut[1] - cut[0] > MIN_PART_FRACTION)
            .map(|cut| self.part(cut[0], cut[1]))
            .collect()
    }

    pub fn comes_within(self, other: Self, distance: f64) -> bool {
        (0..=SAMPLES).any(|i| other.distance(self.at(f64::from(i) / f64::from(SAMPLES))) < distance)
    }

    /// The distance to the infinite line or full circle that the curve lies on.
    fn distance(self, point: Point) -> f64 {
        match self {
            Self::Straight(from, to) => (to - from).unit().cross(point - from).abs(),
            Self::Arc { center, radius, .. } => (point.distance(center) - radius).abs(),
        }
    }

    fn part(self, from: f64, to: f64) -> Self {
        match self {
            Self::Straight(..) => Self::Straight(self.at(from), self.at(to)),
            Self::Arc { center, radius, start, sweep } => {
                Self::Arc { center, radius, start: start + sweep * from, sweep: sweep * (to - from) }
            }
        }
    }

    pub fn chords(self, tolerance: f64) -> usize {
        match self {
            Self::Straight(..) => 1,
            Self::Arc { radius, sweep, .. } => polyline::chords(radius, sweep, tolerance).max(MIN_CHORDS),
        }
    }
}
