//! Fills a layer with streamlines of the direction field, spaced so that their ink gives the target coverage.
//!
//! A gap is measured in *ink*: the coverage integrated across it, of which one line supplies 1. Each new line
//! is seeded that far beside an old one, and runs until its neighbours close in, as in Jobard and Lefer's
//! evenly spaced streamlines. The cost is linear in the area, however dark it is.

use super::grain::Grain;
use super::plate::{Line, both_ways};
use super::tracks::{STRIDE, Tracks};
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::progress::Progress;
use crate::raster::Plane;

const STEP: f64 = 1.5;
/// The cosine of the sharpest turn in one step.
const SHARPEST_TURN: f64 = 0.9;
/// A line continues through this many steps that lack clearance.
const BRIDGED_STEPS: usize = 1;
/// Areas that no neighbouring line reaches are seeded this many pixels apart.
const SEED_SPACING: usize = 3;
/// A line's own occupied cells reach this far from it.
const OWN_TRACK: f64 = 0.7;
/// Fractions of the least coverage: where a line ends, and where the toned area is taken to end.
const ENDING_COVER: f32 = 0.7;
const BARE_COVER: f32 = 0.5;

/// The gaps that a line needs beside it, in ink.
#[derive(Clone, Copy)]
struct Room {
    each_side: f32,
    both_sides: f32,
}

/// Hysteresis: a line needs less clearance to continue than to start, which keeps lines long.
const TO_START: Room = Room { each_side: 0.65, both_sides: 1.6 };
const TO_GO_ON: Room = Room { each_side: 0.4, both_sides: 1.35 };

pub(super) struct Streams<'a> {
    pub covers: &'a Plane,
    pub grain: &'a Grain,
    /// No line starts at a lower coverage.
    pub least_cover: f32,
    /// The shortest line in solid ink. In a paler tone a line has to be longer, or it reads as a stray.
    pub shortest: f32,
}

struct Filler<'a> {
    streams: &'a Streams<'a>,
    tracks: Tracks,
}

impl Streams<'_> {
    pub fn fill(&self, progress: &dyn Progress) -> Result<Vec<Line>> {
        let mut filler = Filler { streams: self, tracks: Tracks::new(self.covers.size()) };
        let mut lines: Vec<Line> = Vec::new();
        let mut parent = 0;
        for seed in self.seeds() {
            lines.extend(filler.line_from(seed));
            while parent < lines.len() {
                progress.advance(0)?;
                let neighbours = filler.neighbours_of(&lines[parent]);
                lines.extend(neighbours);
                parent += 1;
            }
        }
        Ok(lines)
    }

    /// Seed points, darkest first.
    fn seeds(&self) -> Vec<Point> {
        let places = |count: usize| (count.min(SEED_SPACING) / 2..count).step_by(SEED_SPACING);
        let Plane { width, height, values } = self.covers;
        let mut pixels: Vec<usize> =
            places(*height).flat_map(|y| places(*width).map(move |x| y * width + x)).collect();
        pixels.retain(|&pixel| values[pixel] > self.least_cover);
        self.covers.sort_highest_first(&mut pixels);
        pixels.into_iter().map(|pixel| self.covers.middle_of(pixel)).collect()
    }
}

impl Filler<'_> {
    /// `point` must be inside the plate.
    #[inline]
    fn cover(&self, point: Point) -> f32 {
        self.streams.covers.get(point.x as u32 as usize, point.y as u32 as usize)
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
        let mut owed = 0.0;
        let mut distance = 0.0;
        loop {
            let point = from + aside * (distance + STRIDE / 2.0);
            let is_blocked = self.tracks.is_taken(point)? && distance > OWN_TRACK;
            let cover = self.cover(point);
            if is_blocked || cover < self.streams.least_cover {
                return None;
            }
            if owed + cover * STRIDE as f32 >= 1.0 {
                return Some(from + aside * (distance + f64::from((1.0 - owed) / cover)));
            }
            owed += cover * STRIDE as f32;
            distance += STRIDE;
        }
    }

    /// The gap from a point to the next line on one side, in ink, up to `enough`. If the tone ends first,
    /// half a line is added, since no neighbour shares that gap.
    fn owed(&self, from: Point, aside: Vector, enough: f32) -> f32 {
        let mut owed = 0.0;
        let mut point = from;
        while owed < enough {
            point += aside * STRIDE;
            let Some(is_taken) = self.tracks.is_taken(point) else { return owed + 0.5 };
            let cover = self.cover(point);
            owed += cover * STRIDE as f32;
            if is_taken {
                return owed + cover * STRIDE as f32 / 2.0;
            }
            if cover < self.streams.least_cover * BARE_COVER {
                return owed + 0.5;
            }
        }
        enough
    }

    fn has_room(&self, point: Point, way: Vector, room: Room) -> bool {
        let left = self.owed(point, way.perpendicular(), room.both_sides - room.each_side);
        let needed = room.each_side.max(room.both_sides - left);
        left >= room.each_side && self.owed(point, -way.perpendicular(), needed) >= needed
    }

    fn line_from(&mut self, seed: Point) -> Option<Line> {
        if self.tracks.is_taken(seed)? {
            return None;
        }
        let way = self.streams.grain.any_way(seed);
        if !self.has_room(seed, way, TO_START) {
            return None;
        }
        let line = both_ways(seed, |sense| self.follow(seed, way * sense));
        let cover = line.iter().map(|&point| self.cover(point)).sum::<f32>() / line.len() as f32;
        let length = (line.len() - 1) as f32 * STEP as f32;
        if line.len() < 2 || length * cover.sqrt() < self.streams.shortest {
            self.tracks.undo();
            return None;
        }
        self.tracks.keep();
        Some(line)
    }

    /// Integrates from `seed` by the midpoint method, and returns the points after it.
    fn follow(&mut self, seed: Point, mut way: Vector) -> Line {
        let mut points = vec![seed];
        let mut at = seed;
        let mut last_wanted = 0;
        while points.len() - 1 - last_wanted <= BRIDGED_STEPS {
            let next_way = self.streams.grain.way(at + way * (STEP / 2.0), way);
            at += next_way * STEP;
            if next_way.dot(way) < SHARPEST_TURN || self.tracks.is_taken(at) != Some(false) {
                break;
            }
            way = next_way;
            points.push(at);
            if self.cover(at) >= self.streams.least_cover * ENDING_COVER && self.has_room(at, way, TO_GO_ON) {
                points[last_wanted..].windows(2).for_each(|pair| self.tracks.add(pair[0], pair[1]));
                last_wanted = points.len() - 1;
            }
        }
        points[1..=last_wanted].to_vec()
    }
}
