//! Guides: families of candidate lines over a shape.
//!
//! Each guide has a *rank* from 0 to 1, a threshold as in ordered dithering: it is drawn where the tone needs
//! more than that fraction of its family. Successive ranks halve the gaps, so any fraction of a family is
//! nearly evenly spaced, and a darker tone only adds lines.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::geometry::noise::noise;
use crate::geometry::{Point, Rect, Vector, lerp, polyline};
use crate::random::identity;
use crate::scene::{StrokeParams, Width};

/// Coverage above this is drawn solid.
pub(crate) const SOLID_COVER: f64 = 0.95;
/// Lines this many pen widths apart leave no paper between them.
pub(crate) const SOLID_PITCH: f64 = 0.85;
/// A wobbling line has this many points in a wavelength.
const POINTS_IN_A_WAVE: f64 = 8.0;
/// The ranks of a family repeat after two to this power.
const RANK_BITS: u32 = 4;
/// An arc round a limb bows by this fraction of the limb's width, and has this many segments.
const WRAP_BOW: f64 = 0.3;
const WRAP_STEPS: usize = 8;
/// A wide line gets a single guide unless this many fit side by side.
const MIN_SIDE_BY_SIDE: f64 = 2.2;
/// Copies of a contour flatten down a slope: their relief halves at a depth of this many times the relief.
const RELIEF_HALVES_AFTER: f64 = 2.5;

/// Graded lines alternate between these ranks: all show in the darkest tone, and half in a much paler one.
const GRADED_RANKS: [f64; 2] = [0.16, 0.55];

/// Between these coverages graded lines break up and end, since sparse lines read as ruled paper.
const FADING_GRADE: f64 = 0.16;
const FAINTEST_GRADE: f64 = 0.1;
const FADED_RANK: f64 = 1.5;

pub(super) struct Guide {
    pub points: Vec<Point>,
    /// The distance to its neighbours: one entry for each point, or a single entry for all.
    pub pitches_mm: Vec<f64>,
    pub rank: f64,
    pub identity: u64,
}

/// The parameters that a set of guides shares.
#[derive(Clone, Copy)]
pub(super) struct GuideFamily {
    pub pitch_mm: f64,
    pub pen_mm: f64,
    pub params: &'static StrokeParams,
    pub identity: u64,
}

/// The pitch, or line spacing, that gives an ink coverage.
pub(super) fn pitch_mm(cover: f64, pen_mm: f64) -> f64 {
    if cover > SOLID_COVER { pen_mm * SOLID_PITCH } else { pen_mm / cover }
}

/// The van der Corput sequence, centred in its steps.
pub(super) fn rank(index: i64) -> f64 {
    (f64::from((index as u32).reverse_bits() >> (u32::BITS - RANK_BITS)) + 0.5) / f64::from(1 << RANK_BITS)
}

impl GuideFamily {
    fn guide(&self, index: i64, points: Vec<Point>, pitches_mm: Vec<f64>) -> Guide {
        Guide { points, pitches_mm, rank: rank(index), identity: identity(self.identity, index as u64) }
    }

    /// A guide's sideways noise at a distance along it. It is coherent, so that neighbours do not cross.
    fn wobble_mm(&self, index: i64, along_mm: f64) -> f64 {
        if self.params.wobble == 0.0 {
            return 0.0;
        }
        let wavelength_mm = f64::from(self.params.wavelength) * self.pen_mm;
        let wobble_mm = f64::from(self.params.wobble) * self.pen_mm;
        // Across the lines, the noise's wavelength is several times its amplitude.
        let across = index as f64 * self.pitch_mm / (4.0 * wobble_mm).max(self.pitch_mm * 2.0);
        noise(self.identity, along_mm / wavelength_mm + 0.37, across + 0.21) * wobble_mm
    }

    fn step_mm(&self) -> f64 {
        f64::from(self.params.wavelength) * self.pen_mm / POINTS_IN_A_WAVE
    }

    /// Parallel lines over `bounds`, one of which would pass half a pitch from `anchor`.
    pub fn straight(self, bounds: Rect, anchor: Point, radians: f64) -> impl Iterator<Item = Guide> {
        let along = Vector::from_angle(radians);
        let across = along.perpendicular();
        let to_local = |corner: Point| Point::new(along.dot(corner - anchor), across.dot(corner - anchor));
        let local = Rect::around(&bounds.corners().map(to_local));
        let step_mm = if self.params.wobble == 0.0 { local.width().max(1e-9) } else { self.step_mm() };
        let [first, last] = [local.min.y, local.max.y].map(|y| (y / self.pitch_mm).floor() as i64);
        (first..=last).map(move |index| {
            let offset_mm = (index as f64 + 0.5) * self.pitch_mm;
            let point = |x: f64| anchor + along * x + across * (offset_mm + self.wobble_mm(index, x));
            let steps = (local.min.x / step_mm).floor() as i64..=(local.max.x / step_mm).ceil() as i64;
            let points = if self.params.wobble == 0.0 {
                vec![point(local.min.x), point(local.max.x)]
            } else {
                steps.map(|step| point(step as f64 * step_mm)).collect()
            };
            self.guide(index, points, vec![self.pitch_mm])
        })
    }

    /// Horizontal lines over `bounds`, spaced by error diffusion to give the coverage `cover_at` each height.
    pub fn graded(self, bounds: Rect, cover_at: impl Fn(f64) -> f64) -> Vec<Guide> {
        let steps = (bounds.width() / self.step_mm()).ceil().max(1.0) as usize;
        let mut guides = Vec::new();
        // The ink accumulated towards the next line, in lines.
        let mut accumulated = 0.5;
        let mut y = bounds.min.y;
        while y < bounds.max.y {
            let cover = cover_at(y);
            accumulated += if cover > FAINTEST_GRADE { cover } else { 0.0 };
            if accumulated >= 1.0 {
                accumulated -= 1.0;
                let index = guides.len() as i64;
                let level_mm = y - accumulated / cover * self.pen_mm;
                let point = |step: usize| {
                    let x = lerp(bounds.min.x, bounds.max.x, step as f64 / steps as f64);
                    Point::new(x, level_mm + self.wobble_mm(index, x))
                };
                let guide = self.guide(index, (0..=steps).map(point).collect(), vec![self.pen_mm / cover]);
                let fading = (FADING_GRADE - cover).max(0.0) / (FADING_GRADE - FAINTEST_GRADE);
                let rank = lerp(GRADED_RANKS[guides.len() % GRADED_RANKS.len()], FADED_RANK, fading);
                guides.push(Guide { rank, ..guide });
            }
            y += self.pen_mm;
        }
        guides
    }

    /// Copies of the top edge of `ring`, repeated down to its bottom and sheared by `shear`.
    pub fn under(self, ring: &[Point], shear: f64) -> impl Iterator<Item = Guide> + use<> {
        let bounds = Rect::around(ring);
        let steps = (bounds.width() / self.step_mm()).ceil().max(1.0) as usize;
        let top = top_edge(ring, bounds, steps);
        let level_mm = top.iter().map(|point| point.y).sum::<f64>() / top.len() as f64;
        let relief_mm = Rect::around(&top).height().max(self.pitch_mm);
        let tilt_mm = shear.abs() * bounds.width() / 2.0;
        let [first, last] =
            [-tilt_mm, bounds.height() + tilt_mm].map(|depth| (depth / self.pitch_mm).ceil() as i64);
        (first..=last).map(move |index| {
            let depth_mm = (index as f64 + 0.5) * self.pitch_mm;
            let flattening = 1.0 + depth_mm.max(0.0) / (relief_mm * RELIEF_HALVES_AFTER);
            let point = |edge: &Point| {
                let flattened = level_mm + (edge.y - level_mm) / flattening;
                let y = flattened + depth_mm + shear * (edge.x - bounds.center().x);
                Point::new(edge.x, y + self.wobble_mm(index, edge.x))
            };
            self.guide(index, top.iter().map(point).collect(), vec![self.pitch_mm])
        })
    }

    /// Lines down the length of a wide line, which close up as it narrows.
    pub fn along(self, points: &[Point], width: &Width) -> impl Iterator<Item = Guide> + use<> {
        let sections = sections(points, width);
        let fitting = width.widest() / self.pitch_mm;
        // Two lines would both miss its middle.
        let count =
            if fitting < MIN_SIDE_BY_SIDE { 1 } else { (fitting.ceil() as usize).next_power_of_two() };
        (0..count).map(move |index| {
            // The first to be drawn is the one in the middle.
            let number = index as i64 - count as i64 / 2;
            let place = (index as f64 + 0.5) / count as f64 - 0.5;
            let point = |section: &CrossSection| {
                let wobble_mm = self.wobble_mm(number, section.along_mm)
                    * (section.width_mm / (self.pitch_mm * count as f64));
                section.at + section.across * (place * section.width_mm + wobble_mm)
            };
            let pitches_mm = sections.iter().map(|section| section.width_mm / count as f64).collect();
            self.guide(number, sections.iter().map(point).collect(), pitches_mm)
        })
    }

    /// Arcs across a wide line, as its cross-sections would be seen.
    pub fn around(self, points: &[Point], width: &Width) -> impl Iterator<Item = Guide> + use<> {
        let sections = sections(points, width);
        let count = sections.last().map_or(0, |last| (last.along_mm / self.pitch_mm) as i64);
        (0..count).map(move |index| {
            let along_mm = (index as f64 + 0.5) * self.pitch_mm;
            let next =
                sections.partition_point(|section| section.along_mm < along_mm).clamp(1, sections.len() - 1);
            let (before, after) = (&sections[next - 1], &sections[next]);
            let share = (along_mm - before.along_mm) / (after.along_mm - before.along_mm).max(1e-9);
            let middle = before.at.lerp(after.at, share);
            let across = (before.across * (1.0 - share) + after.across * share).unit();
            let width_mm = lerp(before.width_mm, after.width_mm, share);
            let point = |step: usize| {
                let turn = Vector::from_angle(PI * step as f64 / WRAP_STEPS as f64 - FRAC_PI_2);
                let bow_mm = turn.x * WRAP_BOW * width_mm + self.wobble_mm(index, turn.y * width_mm);
                middle + across * (turn.y * width_mm / 2.0) + across.perpendicular() * bow_mm
            };
            self.guide(index, (0..=WRAP_STEPS).map(point).collect(), vec![self.pitch_mm])
        })
    }
}

/// The top of `ring` at `steps + 1` evenly spaced positions across its bounds.
fn top_edge(ring: &[Point], bounds: Rect, steps: usize) -> Vec<Point> {
    let step_mm = bounds.width().max(1e-9) / steps as f64;
    let mut top: Vec<Point> =
        (0..=steps).map(|i| Point::new(bounds.min.x + i as f64 * step_mm, bounds.max.y)).collect();
    for (from, to) in polyline::sides(ring).filter(|(from, to)| from.x != to.x) {
        let place = |x: f64| (x - bounds.min.x) / step_mm;
        let first = (place(from.x.min(to.x)) - 1e-6).ceil() as usize;
        let last = ((place(from.x.max(to.x)) + 1e-6) as usize).min(steps);
        for point in top.iter_mut().take(last + 1).skip(first) {
            point.y = point.y.min(lerp(from.y, to.y, (point.x - from.x) / (to.x - from.x)));
        }
    }
    top
}

/// A cross-section of a wide line.
pub(super) struct CrossSection {
    pub at: Point,
    /// A unit vector.
    pub across: Vector,
    pub width_mm: f64,
    /// From the start of the line.
    pub along_mm: f64,
}

/// The cross-section at each point of a line. A closed line has the same one at both ends.
pub(super) fn sections(points: &[Point], width: &Width) -> Vec<CrossSection> {
    let is_closed = polyline::is_closed(points);
    let last = points.len().saturating_sub(1);
    let mut along_mm = 0.0;
    let section = |(i, &at): (usize, &Point)| {
        along_mm += at.distance(points[i.saturating_sub(1)]);
        let before = if i == 0 && is_closed { last - 1 } else { i.saturating_sub(1) };
        let after = if i == last && is_closed { 1 } else { last.min(i + 1) };
        let tangent = (at - points[before]).unit() + (points[after] - at).unit();
        CrossSection { at, across: tangent.unit().perpendicular(), width_mm: width.at(i), along_mm }
    };
    points.iter().enumerate().map(section).collect()
}
