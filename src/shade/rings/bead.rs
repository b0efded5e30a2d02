//! Fills a small round or square cell of one colour, as in Life, where too few rings fit to show a tone.
//!
//! The cell becomes a *bead*: a solid halftone dot of the same shape, whose size gives the tone. With two
//! pens, the later draws a core inside a rim of the earlier, so one colour grades into the next as the core
//! grows.

use crate::geometry::polyline::{self, sides};
use crate::geometry::{Point, Rect, lerp};
use crate::shade::id_buffer::PatchIdBuffer;
use crate::shade::mixer::Mix;
use crate::shade::runs::Run;

/// Radii, in pens. A larger cell is filled with rings, and a smaller core would look like a flaw.
const LARGEST_PENS: f64 = 64.0;
const SMALLEST_CORE_PENS: f64 = 0.9;
/// Radii, in pens. A dot is left out below the first, and is one touch of the pen below the second.
const SMALLEST_DOT_PENS: f64 = 0.3;
const SMALLEST_LOOP_PENS: f64 = 0.62;
/// A loop of this radius, in pens, covers its own centre.
const CLOSED_LOOP_PENS: f64 = 0.4;
/// The spacing of turns at the corners, in pens.
const PITCH_PENS: f64 = 0.93;
/// Solid dots look stronger than the same ink spread thinly, so the coverage is raised to this power.
const COVER_POWER: f64 = 1.4;
/// A fainter cell keeps to one pen, since a bright core would make it stand out.
const MIN_COVER_FOR_A_CORE: f64 = 0.7;
/// How far a cell may be from square or round, as a fraction of its size.
const SLACK: f64 = 0.02;
const TOLERANCE_MM: f64 = 0.01;

pub(super) struct Bead<'a> {
    outline: &'a [Point],
    center: Point,
    /// Half its width.
    radius_mm: f64,
}

impl<'a> Bead<'a> {
    /// None unless the cell is small, convex and as wide as it is high.
    pub fn of(rings: &'a [Vec<Point>], pen_mm: f64) -> Option<Self> {
        let [outline] = rings else { return None };
        let bounds = Rect::around(outline);
        let center = bounds.center();
        let radius_mm = bounds.width() / 2.0;
        // No side of a rounded square cuts into its inscribed circle.
        let nearest_mm = radius_mm * (1.0 - SLACK) - TOLERANCE_MM * 2.0;
        let is_bead = outline.len() > 3
            && radius_mm > 0.0
            && radius_mm <= LARGEST_PENS * pen_mm
            && (bounds.height() - bounds.width()).abs() <= SLACK * bounds.width()
            && sides(outline)
                .all(|(from, to)| center.distance_squared_to_segment(from, to).sqrt() >= nearest_mm);
        is_bead.then_some(Self { outline, center, radius_mm })
    }

    /// The points at which visibility is tested: the centre, and each vertex moved inwards.
    pub fn probes(&self) -> impl Iterator<Item = Point> {
        self.outline.iter().map(|&point| self.center.lerp(point, 0.6)).chain([self.center])
    }

    pub fn runs(&self, buffer: &PatchIdBuffer, mix: &Mix) -> Vec<Run> {
        let [first, second] = mix.coats;
        let [rim, core] = if first.pen <= second.pen { [first, second] } else { [second, first] };
        let cover = f64::from(rim.cover + core.cover);
        let radius_mm = self.radius_mm * libm::pow(cover.min(1.0), COVER_POWER / 2.0);
        let main_pen = mix.dominant_pen();
        if radius_mm < SMALLEST_DOT_PENS * buffer.pen_mm(main_pen) {
            return Vec::new();
        }
        let rim_pen_mm = buffer.pen_mm(rim.pen);
        let pitch_mm = self.pitch_mm(rim_pen_mm);
        let rim_mm = radius_mm * (1.0 - (f64::from(core.cover) / cover).sqrt());
        let loops = (rim_mm / pitch_mm).round();
        let core_mm = radius_mm - loops * pitch_mm;
        if cover < MIN_COVER_FOR_A_CORE
            || loops == 0.0
            || core_mm < SMALLEST_CORE_PENS * buffer.pen_mm(core.pen)
        {
            return vec![Run::standalone(main_pen, self.dot(radius_mm, buffer.pen_mm(main_pen)))];
        }
        let rim_loop =
            |index: u32| self.turn([radius_mm - rim_pen_mm / 2.0 - f64::from(index) * pitch_mm; 2]);
        vec![
            Run::standalone(rim.pen, (0..loops as u32).flat_map(rim_loop).collect()),
            Run::standalone(core.pen, self.dot(core_mm, buffer.pen_mm(core.pen))),
        ]
    }

    /// The spacing of turns on the flat sides, where they lie closer than at the corners.
    fn pitch_mm(&self, pen_mm: f64) -> f64 {
        let corner_mm =
            self.outline.iter().map(|point| point.distance(self.center)).fold(self.radius_mm, f64::max);
        PITCH_PENS * pen_mm * (self.radius_mm / corner_mm).sqrt()
    }

    /// A loop round the edge, then a spiral to the middle, which lays the ink more evenly than more loops would.
    fn dot(&self, radius_mm: f64, pen_mm: f64) -> Vec<Point> {
        if radius_mm < SMALLEST_LOOP_PENS * pen_mm {
            return vec![self.center; 2];
        }
        let mut from_mm = radius_mm - pen_mm / 2.0;
        let mut points = self.turn([from_mm; 2]);
        if from_mm <= CLOSED_LOOP_PENS * pen_mm {
            return points;
        }
        let pitch_mm = self.pitch_mm(pen_mm);
        // A small dot starts at its centre, which the ink limiter would reject if the edge came first.
        if from_mm - pitch_mm <= CLOSED_LOOP_PENS * pen_mm {
            return [self.turn([from_mm - pitch_mm; 2]), points].concat();
        }
        while from_mm > 0.0 {
            points.extend(self.turn([from_mm, from_mm - pitch_mm]));
            from_mm -= pitch_mm;
        }
        points.dedup();
        points
    }

    /// One turn round the outline, as the radius goes from one value to another, stopping at 0.
    fn turn(&self, [from_mm, to_mm]: [f64; 2]) -> Vec<Point> {
        let perimeter_mm: f64 = sides(self.outline).map(|(from, to)| from.distance(to)).sum();
        let place = |point: Point, share: f64| {
            self.center.lerp(point, lerp(from_mm, to_mm, share).max(0.0) / self.radius_mm)
        };
        let mut points = vec![place(self.outline[self.outline.len() - 1], 0.0)];
        let mut along_mm = 0.0;
        for (from, to) in sides(self.outline) {
            along_mm += from.distance(to);
            points.push(place(to, along_mm / perimeter_mm));
        }
        polyline::simplify(&points, TOLERANCE_MM)
    }
}
