//! Encodes a stroke as HPGL moves in the fewest bytes. The writer and the time model share this encoding.
//!
//! A stroke starts at an absolute point and continues by relative steps between rounded points, so no error
//! builds up. An arc sweeps whole degrees, which is all that an early plotter such as the 7470A accepts. It
//! may end off the unit grid, and is then followed by an absolute point.

use crate::geometry::{Point, Vector, arcs};

pub(crate) const UNITS_PER_MM: f64 = 40.0;
/// Old plotters have small buffers, so one command holds no more steps than this.
pub(crate) const STEPS_PER_COMMAND: usize = 16;

/// The usual size of `PU;PAx,y;PD;`, which opens a stroke, and of the `PR` after it.
pub(super) const STROKE_BYTES: f64 = 22.0;
/// The usual size of `PAx,y;` and of the `PR` after it.
const POINT_BYTES: f64 = 16.0;
/// The size of `AR,,;` with a usual sweep and chord angle.
const ARC_BYTES: f64 = 10.0;
/// The bytes of each command's `PR` and line break, averaged over its steps.
const COMMAND_BYTES_PER_STEP: f64 = 3.0 / STEPS_PER_COMMAND as f64;

/// The farthest that rounding moves a point.
const ROUNDING_MM: f64 = std::f64::consts::FRAC_1_SQRT_2 / UNITS_PER_MM;
/// An arc that ends this close to a grid point leaves the pen on it, however the plotter rounds.
const ON_GRID_MM: f64 = 0.05 / UNITS_PER_MM;
/// A plotter draws an arc as chords, which may deviate from it by this much.
const CHORD_TOLERANCE_MM: f64 = 0.005;
const CHORD_DEGREES: std::ops::RangeInclusive<f64> = 1.0..=30.0;
/// On a larger circle, one-degree chords would exceed that tolerance.
const MAX_RADIUS_MM: f64 = 130.0;
const WHOLE_TURN_DEGREES: f64 = 360.0;

/// A point or a step, in plotter units.
pub(crate) type Units = [i64; 2];

/// A move of the pen. An arc's `center` is relative to the pen, and it sweeps `degrees` from +x towards +y.
#[derive(Clone, Copy)]
pub(crate) enum Move {
    By(Units),
    To(Units),
    Arc { center: Units, degrees: i64, chord_degrees: i64 },
}

/// An arc fitted to the start of a polyline.
struct ArcFit {
    arc: Move,
    end: Point,
    /// The index of the first point that remains to be drawn after the arc.
    next: usize,
    saved_bytes: f64,
}

pub(crate) fn units(point: Point) -> Units {
    [point.x, point.y].map(|mm| (mm * UNITS_PER_MM).round() as i64)
}

fn millimetres([x, y]: Units) -> Vector {
    Vector::new(x as f64, y as f64) / UNITS_PER_MM
}

fn snapped(point: Point) -> Point {
    Point::default() + millimetres(units(point))
}

/// The bytes of one step in a `PR` list.
pub(super) fn step_bytes(step: Vector) -> f64 {
    let number_bytes = |mm: f64| {
        let units = mm * UNITS_PER_MM;
        let more_digits = [9.5, 99.5, 999.5, 9999.5].iter().filter(|&&bound| units.abs() >= bound).count();
        // At least one digit and a comma.
        2 + more_digits + usize::from(units <= -0.5)
    };
    (number_bytes(step.x) + number_bytes(step.y)) as f64 + COMMAND_BYTES_PER_STEP
}

/// The moves that draw `points`, starting at the first. Arcs may deviate by `arcs_mm`, plus the rounding.
pub(crate) fn moves(points: &[Point], arcs_mm: Option<f64>) -> Vec<Move> {
    let mut moves = Vec::with_capacity(points.len());
    // The index of the point that the pen is on, after rounding.
    let mut at = 0;
    let mut next_try = 0;
    while at + 1 < points.len() {
        if let Some(tolerance_mm) = arcs_mm.filter(|_| at >= next_try)
            && let Some(found) = arcs::longest(&points[at..], tolerance_mm)
        {
            if let Some(fit) = fit_on_grid(&points[at..], found.center, tolerance_mm + ROUNDING_MM) {
                moves.push(fit.arc);
                at += fit.next;
                if fit.end.distance(snapped(points[at - 1])) <= ON_GRID_MM {
                    at -= 1;
                } else if let Some(&point) = points.get(at) {
                    moves.push(Move::To(units(point)));
                }
                continue;
            }
            // Skip ahead, since the following points would give the same circle.
            next_try = at + found.segments / 2;
        }
        let [from, to] = [points[at], points[at + 1]].map(units);
        if from != to {
            moves.push(Move::By([to[0] - from[0], to[1] - from[1]]));
        }
        at += 1;
    }
    if moves.is_empty() {
        // A dot.
        moves.push(Move::By([0, 0]));
    }
    moves
}

/// Fits an arc about each of the four grid points round `center`. Returns the best that saves bytes.
fn fit_on_grid(points: &[Point], center: Point, tolerance_mm: f64) -> Option<ArcFit> {
    let corners = [[-0.5, -0.5], [-0.5, 0.5], [0.5, -0.5], [0.5, 0.5]];
    let centers = corners.map(|[x, y]| snapped(center + Vector::new(x, y) / UNITS_PER_MM));
    let fits = centers.into_iter().filter_map(|center| fit_about(points, center, tolerance_mm));
    fits.filter(|fit| fit.saved_bytes > 0.0).max_by(|a, b| a.saved_bytes.total_cmp(&b.saved_bytes))
}

/// Fits an arc about `center` to as many of `points` as follow the circle.
fn fit_about(points: &[Point], center: Point, tolerance_mm: f64) -> Option<ArcFit> {
    let radial = snapped(points[0]) - center;
    let radius = radial.length();
    let sign = radial.cross(points[1] - center).signum();
    let mut last = 0;
    let mut degrees = 0.0;
    let mut before = radial;
    for pair in points.windows(2) {
        let after = pair[1] - center;
        let turn = sign * libm::atan2(before.cross(after), before.dot(after)).to_degrees();
        let inner = center.distance_squared_to_segment(pair[0], pair[1]).sqrt();
        let is_near =
            after.length() - radius <= tolerance_mm - CHORD_TOLERANCE_MM && radius - inner <= tolerance_mm;
        if !is_near || turn <= 0.0 || (degrees + turn).round() > WHOLE_TURN_DEGREES + 1.0 {
            break;
        }
        last += 1;
        degrees += turn;
        before = after;
    }
    let degrees = degrees.min(WHOLE_TURN_DEGREES);
    let end_after = |degrees: f64| center + radial.turned(Vector::from_angle((sign * degrees).to_radians()));
    // If a whole-degree sweep misses the last point, the arc stops short and a line continues to it.
    let is_reached = end_after(degrees.round()).distance(points[last]) <= tolerance_mm;
    let degrees = if is_reached { degrees.round() } else { degrees.floor() };
    if degrees < 1.0 || radius > MAX_RADIUS_MM {
        return None;
    }
    let end = end_after(degrees);
    let next = last + usize::from(is_reached);
    let needs_a_point = next < points.len() && end.distance(snapped(points[next - 1])) > ON_GRID_MM;
    let replaced = &points[..=if needs_a_point { next } else { next - 1 }];
    let lines_bytes: f64 = replaced.windows(2).map(|pair| step_bytes(pair[1] - pair[0])).sum();
    let arc_bytes = ARC_BYTES + step_bytes(-radial) + if needs_a_point { POINT_BYTES } else { 0.0 };
    // A chord across the angle a deviates by about radius × a² / 8.
    let chord_degrees = (8.0 * CHORD_TOLERANCE_MM / radius).sqrt().to_degrees();
    let arc = Move::Arc {
        center: units(Point::default() - radial),
        degrees: (sign * degrees) as i64,
        chord_degrees: chord_degrees.clamp(*CHORD_DEGREES.start(), *CHORD_DEGREES.end()) as i64,
    };
    Some(ArcFit { arc, end, next, saved_bytes: lines_bytes - arc_bytes })
}

/// The polyline that a plotter draws for a stroke sent with arcs, and the bytes sent.
pub(super) fn as_drawn(stroke: &[Point], arcs_mm: f64) -> (Vec<Point>, f64) {
    let mut drawn = vec![snapped(stroke[0])];
    let mut bytes = STROKE_BYTES;
    for next in moves(stroke, Some(arcs_mm)) {
        let at = drawn[drawn.len() - 1];
        match next {
            Move::By(step) => {
                drawn.push(at + millimetres(step));
                bytes += step_bytes(millimetres(step));
            }
            Move::To(point) => {
                drawn.push(Point::default() + millimetres(point));
                bytes += POINT_BYTES;
            }
            Move::Arc { center, degrees, chord_degrees } => {
                let inwards = millimetres(center);
                let chords = degrees.unsigned_abs().div_ceil(chord_degrees.unsigned_abs());
                let chord_radians = (degrees as f64).to_radians() / chords as f64;
                let turned = |index: u64| inwards.turned(Vector::from_angle(chord_radians * index as f64));
                drawn.extend((1..=chords).map(|index| at + inwards - turned(index)));
                bytes += ARC_BYTES + step_bytes(inwards);
            }
        }
    }
    (drawn, bytes)
}
