//! Fills a layer with streamlines of the direction field, spaced so that their ink gives the target coverage.
//!
//! A gap is measured in *ink*: the coverage integrated across it, of which one line supplies 1. Each new line
//! is seeded that far beside an old one, and runs until its neighbours close in, as in Jobard and Lefer's
//! evenly spaced streamlines. The cost is linear in the area, however dark it is.

use super::directions::DirectionField;
use super::occupancy::{OccupancyGrid, STRIDE};
use super::plate::{Line, trace_both_ways};
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::progress::Progress;
use crate::raster::FloatImage;

const STEP: f64 = 1.5;
/// The cosine of the sharpest turn in one step.
const SHARPEST_TURN: f64 = 0.9;
/// A line continues through this many steps that lack clearance.
const BRIDGED_STEPS: usize = 1;
/// Areas that no neighbouring line reaches are seeded this many pixels apart.
const SEED_SPACING: usize = 3;
/// A line's own occupied cells reach this far from it.
const OWN_RADIUS: f64 = 0.7;
/// Fractions of the least coverage: where a line ends, and where the toned area is taken to end.
const ENDING_COVER: f32 = 0.7;
const BARE_COVER: f32 = 0.5;

/// The gaps that a line needs beside it, in ink.
#[derive(Clone, Copy)]
struct Clearance {
    each_side: f32,
    both_sides: f32,
}

/// Hysteresis: a line needs less clearance to continue than to start, which keeps lines long.
const TO_START: Clearance = Clearance { each_side: 0.65, both_sides: 1.6 };
const TO_CONTINUE: Clearance = Clearance { each_side: 0.4, both_sides: 1.35 };

pub(super) struct Streamlines<'a> {
    pub covers: &'a FloatImage,
    pub field: &'a DirectionField,
    /// No line starts at a lower coverage.
    pub min_cover: f32,
    /// The shortest line in solid ink. In a paler tone a line has to be longer, or it reads as a stray.
    pub shortest: f32,
}

struct Placer<'a> {
    settings: &'a Streamlines<'a>,
    occupancy: OccupancyGrid,
}

impl Streamlines<'_> {
    pub fn fill(&self, progress: &dyn Progress) -> Result<Vec<Line>> {
        let mut placer = Placer { settings: self, occupancy: OccupancyGrid::new(self.covers.size()) };
        let mut lines: Vec<Line> = Vec::new();
        let mut parent = 0;
        for seed in self.seeds() {
            lines.extend(placer.line_from(seed));
            while parent < lines.len() {
                progress.advance(0)?;
                let neighbours = placer.neighbours_of(&lines[parent]);
                lines.extend(neighbours);
                parent += 1;
            }
        }
        Ok(lines)
    }

    /// Seed points, darkest first.
    fn seeds(&self) -> Vec<Point> {
        let places = |count: usize| (count.min(SEED_SPACING) / 2..count).step_by(SEED_SPACING);
        let FloatImage { width, height, values } = self.covers;
        let mut pixels: Vec<usize> =
            places(*height).flat_map(|y| places(*width).map(move |x| y * width + x)).collect();
        pixels.retain(|&pixel| values[pixel] > self.min_cover);
        self.covers.sort_highest_first(&mut pixels);
        pixels.into_iter().map(|pixel| self.covers.middle_of(pixel)).collect()
    }
}

impl Placer<'_> {
    /// `point` must be inside the plate.
    #[inline]
    fn cover(&self, point: Point) -> f32 {
        self.settings.covers.get(point.x as u32 as usize, point.y as u32 as usize)
    }

    fn neighbours_of(&mut self, line: &Line) -> Vec<Line> {
        let mut neighbours = Vec::new();
        for pair in line.windows(2).step_by(2) {
            let aside = (pair[1] - pair[0]).perpendicular() / STEP;
            for aside in [aside, -aside] {
                neighbours.extend(self.beside(pair[0], aside).and_then(|seed| self.line_from(seed)));
            }
        }
        neighbours
    }

    /// The point one line's worth of ink away in the direction `aside`, unless another line comes first.
    fn beside(&self, from: Point, aside: Vector) -> Option<Point> {
        let mut gap_ink = 0.0;
        let mut distance = 0.0;
        loop {
            let point = from + aside * (distance + STRIDE / 2.0);
            let is_blocked = self.occupancy.is_occupied(point)? && distance > OWN_RADIUS;
            let cover = self.cover(point);
            if is_blocked || cover < self.settings.min_cover {
                return None;
            }
            if gap_ink + cover * STRIDE as f32 >= 1.0 {
                return Some(from + aside * (distance + f64::from((1.0 - gap_ink) / cover)));
            }
            gap_ink += cover * STRIDE as f32;
            distance += STRIDE;
        }
    }

    /// The gap from a point to the next line on one side, in ink, up to `enough`. If the tone ends first,
    /// half a line is added, since no neighbour shares that gap.
    fn gap_ink(&self, from: Point, aside: Vector, enough: f32) -> f32 {
        let mut gap_ink = 0.0;
        let mut point = from;
        while gap_ink < enough {
            point += aside * STRIDE;
            let Some(is_occupied) = self.occupancy.is_occupied(point) else { return gap_ink + 0.5 };
            let cover = self.cover(point);
            gap_ink += cover * STRIDE as f32;
            if is_occupied {
                return gap_ink + cover * STRIDE as f32 / 2.0;
            }
            if cover < self.settings.min_cover * BARE_COVER {
                return gap_ink + 0.5;
            }
        }
        enough
    }

    fn has_clearance(&self, point: Point, heading: Vector, clearance: Clearance) -> bool {
        let left = self.gap_ink(point, heading.perpendicular(), clearance.both_sides - clearance.each_side);
        let needed = clearance.each_side.max(clearance.both_sides - left);
        left >= clearance.each_side && self.gap_ink(point, -heading.perpendicular(), needed) >= needed
    }

    fn line_from(&mut self, seed: Point) -> Option<Line> {
        if self.occupancy.is_occupied(seed)? {
            return None;
        }
        let heading = self.settings.field.any_direction(seed);
        if !self.has_clearance(seed, heading, TO_START) {
            return None;
        }
        let line = trace_both_ways(seed, |sign| self.follow(seed, heading * sign));
        let cover = line.iter().map(|&point| self.cover(point)).sum::<f32>() / line.len() as f32;
        let length = (line.len() - 1) as f32 * STEP as f32;
        if line.len() < 2 || length * cover.sqrt() < self.settings.shortest {
            self.occupancy.undo();
            return None;
        }
        self.occupancy.keep();
        Some(line)
    }

    /// Integrates from `seed` by the midpoint method, and returns the points after it.
    fn follow(&mut self, seed: Point, mut heading: Vector) -> Line {
        let mut points = vec![seed];
        let mut at = seed;
        let mut last_kept = 0;
        while points.len() - 1 - last_kept <= BRIDGED_STEPS {
            let next = self.settings.field.direction(at + heading * (STEP / 2.0), heading);
            at += next * STEP;
            if next.dot(heading) < SHARPEST_TURN || self.occupancy.is_occupied(at) != Some(false) {
                break;
            }
            heading = next;
            points.push(at);
            if self.cover(at) >= self.settings.min_cover * ENDING_COVER
                && self.has_clearance(at, heading, TO_CONTINUE)
            {
                points[last_kept..].windows(2).for_each(|pair| self.occupancy.add(pair[0], pair[1]));
                last_kept = points.len() - 1;
            }
        }
        points[1..=last_kept].to_vec()
    }
}
