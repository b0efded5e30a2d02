//! Scatters tufts of grass, and shapes their blades.

use super::ground::ground_ink;
use super::landscape::{Landscape, Scenery};
use super::streams;
use super::water::RiverCourse;
use super::weather::Weather;
use crate::botany::{GROUND_SLOPE, Moment, Plant, ShadowDisc};
use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector, lerp};
use crate::random::{Random, identity, unit};
use crate::scene::Ink;

/// Lengths are in grass heights, as at the front of the picture.
mod meadow {
    pub const TUFTS_PER_SQUARE: f64 = 2.6;
    pub const MAX_TUFTS: f64 = 1500.0;
    /// The range of nearness that tufts are scattered over.
    pub const FURTHEST: f64 = 0.12;
    pub const NEAREST: f64 = 1.05;
    /// Tufts cluster in drifts of this size: one is kept where noise exceeds a random threshold in a range.
    pub const DRIFT_WIDTH: f64 = 7.0;
    pub const DRIFT_DEPTH: f64 = 1.6;
    pub const DRIFT_EDGE: [f64; 2] = [-0.6, 0.3];
}

mod near_root {
    pub const OF_A_LONE_TREE: usize = 120;
    pub const IN_A_WOOD: usize = 20;
    pub const MAX_THINNING: usize = 4;
    /// The scatter radius as a fraction of the plant's size, and the length that is always added.
    pub const REACH: f64 = 0.42;
    pub const MIN_REACH_MM: f64 = 1.0;
    /// A little more than the half circle in front of the root, in radians.
    pub const ANGLES: [f64; 2] = [-0.3, 3.4];
    pub const FORWARD: f64 = 0.02;
}

/// Multipliers of the grass height: at the horizon, at the bottom of the picture, and the random range.
const FAR_HEIGHT: f64 = 0.2;
const NEAR_HEIGHT: f64 = 1.5;
const HEIGHT_VARIETY: [f64; 2] = [0.5, 1.3];
/// Grass keeps this many half widths from the river's centre line.
const DRY_GROUND: f64 = 1.1;
/// Grass is shaded within this many radii of a shadow disc. Testing one disc in a few is enough.
const SHADE_REACH: f64 = 1.7;
const DISCS_TO_A_SAMPLE: usize = 3;
const SHADE_LIGHT: f64 = -0.3;

/// Snow buries all but this fraction of the tufts, which are dry stalks, and this fraction of their height.
const STALKS: f64 = 0.16;
const BURIED_OF_A_STALK: f64 = 0.2;
const MIN_SHOWING: f64 = 0.05;
/// To keep a GIF small, only this fraction of tufts sway. They lean by this multiple of the wind's force.
const SWAYING: f64 = 0.25;
const FLEXIBILITY: f64 = 0.5;
const WIND_MM_PER_SWAY: f64 = 200.0;

/// Lengths are in tuft heights.
mod blades {
    pub const FEWEST: u64 = 3;
    pub const COUNT_VARIETY: f64 = 3.0;
    pub const FOOT_WIDTH: f64 = 0.4;
    /// The difference in lean between the outermost blades, and the range of each blade's random lean.
    pub const FAN: f64 = 1.1;
    pub const LEANS: [f64; 2] = [-0.15, 0.3];
    pub const LENGTHS: [f64; 2] = [0.55, 1.15];
    pub const LIGHTS: [f64; 2] = [-0.3, 0.24];
    /// Grass goes no further along the ground's ramp than straw.
    pub const STRAW_TONE: f64 = 0.68;
    /// The linear fraction of a blade's lean, and how much a fully leaning blade droops.
    pub const STRAIGHT_LEAN: f64 = 0.3;
    pub const DROOP: f64 = 0.3;
}

#[derive(Clone, Copy)]
pub(super) struct Tuft {
    pub foot: Point,
    pub height: f64,
    pub light: f64,
    pub identity: u64,
}

pub(super) struct Blade {
    pub foot: Point,
    pub lean: f64,
    pub length: f64,
    pub ink: Ink,
}

impl Blade {
    /// The point at `along`, from 0 at the base to 1 at the tip.
    pub fn point(&self, along: f64) -> Point {
        use blades::*;
        let across = self.lean * along * lerp(STRAIGHT_LEAN, 1.0, along);
        let up = along * (1.0 - DROOP * self.lean.abs().min(1.0) * along);
        self.foot + Vector::new(across, -up) * self.length
    }
}

impl Tuft {
    /// The part of the tuft that shows above the snow, if any.
    pub fn above_snow(self, weather: Weather) -> Option<Self> {
        let buried = if unit(self.identity, streams::tuft::STALK) < STALKS { BURIED_OF_A_STALK } else { 1.0 };
        let height = self.height * (1.0 - weather.snow() * buried);
        (height >= self.height * MIN_SHOWING).then_some(Self { height, ..self })
    }

    /// The lean that the wind adds.
    pub fn wind_lean(&self, weather: Weather) -> f64 {
        let sways = unit(self.identity, streams::tuft::SWAY) < SWAYING;
        if sways { weather.moment.wind_force(self.foot.x / WIND_MM_PER_SWAY) * FLEXIBILITY } else { 0.0 }
    }

    /// The blades from left to right, with their bases spread over at least `min_spread_mm`.
    pub fn blades(
        self,
        landscape: &Landscape,
        weather: Weather,
        min_spread_mm: f64,
    ) -> impl Iterator<Item = Blade> {
        use blades::*;
        let count = FEWEST + (unit(self.identity, streams::tuft::BLADE_COUNT) * COUNT_VARIETY) as u64;
        let push = self.wind_lean(weather);
        (0..count).map(move |index| {
            let id = identity(self.identity, streams::tuft::BLADES + index);
            let within = |[low, high]: [f64; 2], stream: u64| lerp(low, high, unit(id, stream));
            let place = index as f64 / (count - 1) as f64 - 0.5;
            let foot = self.foot + Vector::new(place * (self.height * FOOT_WIDTH).max(min_spread_mm), 0.0);
            let light = self.light + within(LIGHTS, streams::blade::LIGHT);
            let tone = weather.ground_tone().min(STRAW_TONE) as f32;
            Blade {
                foot,
                lean: place * FAN + within(LEANS, streams::blade::LEAN) + push,
                length: self.height * within(LENGTHS, streams::blade::LENGTH),
                ink: Ink { role: "ground.grass", tone, ..ground_ink(landscape, foot.y, light, weather) },
            }
        })
    }
}

struct TuftScatter<'a> {
    landscape: &'a Landscape,
    shade: Vec<ShadowDisc>,
    random: Random,
    tufts: Vec<Tuft>,
}

/// The tufts over the meadow and round each root, from back to front. `thinning` divides their number.
pub(super) fn tufts(landscape: &Landscape, plants: &[&Plant], thinning: usize) -> Vec<Tuft> {
    let thinning = thinning * landscape.coarsening as usize;
    let shade =
        plants.iter().flat_map(|plant| plant.shadow(Moment::REST).into_iter().step_by(DISCS_TO_A_SAMPLE));
    let random = Random::new(identity(landscape.seed, streams::piece::GRASS));
    let mut scatter = TuftScatter { landscape, shade: shade.collect(), random, tufts: Vec::new() };
    if landscape.scenery == Scenery::Landscape {
        scatter.on_meadow(thinning);
    }
    if landscape.scenery != Scenery::None {
        let count = if plants.len() == 1 { near_root::OF_A_LONE_TREE } else { near_root::IN_A_WOOD };
        let count = count / thinning.min(near_root::MAX_THINNING);
        plants.iter().for_each(|plant| scatter.round_root(plant, count));
    }
    scatter.tufts.sort_by(|a, b| a.foot.y.total_cmp(&b.foot.y));
    scatter.tufts
}

impl TuftScatter<'_> {
    fn on_meadow(&mut self, thinning: usize) {
        use meadow::*;
        let Landscape { area, horizon_mm, grass_mm, seed, .. } = *self.landscape;
        let squares = area.width() * (area.max.y - horizon_mm) / (grass_mm * grass_mm);
        for _ in 0..(squares * TUFTS_PER_SQUARE).min(MAX_TUFTS) as usize / thinning {
            let x = self.random.between(area.min.x, area.max.x);
            let y = self.landscape.level_mm(lerp(FURTHEST, NEAREST, self.random.unit().sqrt()));
            let drift = noise(seed, x / grass_mm / DRIFT_WIDTH, y / grass_mm / DRIFT_DEPTH);
            if drift > self.random.between(DRIFT_EDGE[0], DRIFT_EDGE[1]) {
                self.add_tuft(Point::new(x, y));
            }
        }
    }

    fn round_root(&mut self, plant: &Plant, count: usize) {
        use near_root::*;
        for _ in 0..count {
            let reach =
                plant.size_mm() * REACH * self.random.unit() * self.random.unit().sqrt() + MIN_REACH_MM;
            let direction = Vector::from_angle(self.random.between(ANGLES[0], ANGLES[1]));
            let offset = Vector::new(direction.x, direction.y * GROUND_SLOPE + FORWARD) * reach;
            self.add_tuft(plant.root() + offset);
        }
    }

    fn add_tuft(&mut self, foot: Point) {
        let landscape = self.landscape;
        let identity = self.random.bits();
        let nearness = landscape.nearness(foot.y);
        let river = RiverCourse::at(landscape, nearness);
        if landscape.wooded && (foot.x - river.middle_mm).abs() <= river.half_width_mm * DRY_GROUND {
            return;
        }
        let shades = |disc: &ShadowDisc| {
            (disc.middle.x - foot.x).abs() + (disc.middle.y - foot.y).abs() / GROUND_SLOPE
                < disc.radius * SHADE_REACH
        };
        let light = if self.shade.iter().any(shades) { SHADE_LIGHT } else { 0.0 };
        let scale = lerp(HEIGHT_VARIETY[0], HEIGHT_VARIETY[1], unit(identity, streams::tuft::HEIGHT));
        let height = landscape.grass_mm * lerp(FAR_HEIGHT, NEAR_HEIGHT, nearness * nearness) * scale;
        self.tufts.push(Tuft { foot, height, light, identity });
    }
}
