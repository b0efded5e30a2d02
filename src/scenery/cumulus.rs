//! Cumulus clouds: heaps of round billows on a flat base, smaller and flatter towards the horizon.
//!
//! Lengths are fractions of the landscape's size.

use super::landscape::Landscape;
use super::streams;
use crate::geometry::noise::noise;
use crate::geometry::{Point, Rect, Vector, lerp, smoothstep};
use crate::random::{Random, identity};

/// A row of clouds: the altitude of their bases, their width, their height-to-width ratio, and their spacing.
struct CloudRow {
    altitude: f64,
    width: f64,
    height: f64,
    spacing: f64,
}

const ROWS: [CloudRow; 4] = [
    CloudRow { altitude: 0.16, width: 0.3, height: 0.14, spacing: 0.5 },
    CloudRow { altitude: 0.33, width: 0.4, height: 0.24, spacing: 0.62 },
    CloudRow { altitude: 0.54, width: 0.5, height: 0.32, spacing: 0.8 },
    CloudRow { altitude: 0.76, width: 0.52, height: 0.34, spacing: 1.0 },
];
/// A cloud's jitter along its row in spacings, its jitter in altitude, and the range of its scale.
const JITTER: f64 = 0.2;
const ALTITUDE_JITTER: f64 = 0.05;
const SIZES: [f64; 2] = [0.7, 1.15];
/// In a sky lower than this, the clouds are scaled down to match.
const FULL_SKY: f64 = 0.8;

/// The number of billows in the back heap, which forms the skyline, and in the front heap, which has this
/// fraction of its height.
const BILLOWS: [usize; 2] = [13, 8];
const FRONT_HEIGHT: f64 = 0.55;
/// Ranges for the peak's position across the cloud, and for a billow's height and radius as fractions of the
/// local heap height.
const PEAKS: [f64; 2] = [0.3, 0.7];
const RISES: [f64; 2] = [0.65, 1.05];
const RADII: [f64; 2] = [0.36, 0.55];
/// The heap's height at its ends, as a fraction of its peak.
const END_HEIGHT: f64 = 0.16;
/// A billow's width-to-height ratio.
const BILLOW_WIDTH: f64 = 1.3;
/// Billow noise roughens the edge: its frequency per cloud height, and its amplitude in cloud heights.
const PUFFS: f64 = 4.2;
const PUFF_DEPTH: f64 = 0.11;
/// Noise on the base: its amplitude in cloud heights, and its frequency across the cloud.
const BASE_WAVE: f64 = 0.07;
const BASE_WAVES: f64 = 4.0;

/// The shade at the base fades out by this fraction of the height.
const SHADED_BASE: f64 = 0.36;
/// A point is shaded if the cloud is deeper at this offset towards the sun, or just behind the front heap.
const SUNWARD: Vector = Vector::new(-0.1, -0.03);
const FLANK_SHADE: f64 = 5.0;
const BEHIND_THE_FRONT: f64 = 0.2;
const BEHIND_SHADE: f64 = 0.75;

struct Billow {
    middle: Point,
    radius_mm: f64,
}

pub(super) struct Cloud {
    /// The bounding box.
    pub bounds: Rect,
    pub base_mm: f64,
    pub height_mm: f64,
    identity: u64,
    /// The back heap and the front heap.
    heaps: [Vec<Billow>; 2],
}

/// The clouds, from back to front.
pub(super) fn clouds(landscape: &Landscape) -> Vec<Cloud> {
    let mut random = Random::new(identity(landscape.seed, streams::piece::CUMULUS));
    let sky_mm = landscape.horizon_mm - landscape.area.min.y;
    let size_mm = landscape.size_mm().min(sky_mm / FULL_SKY).max(landscape.area.width() / 20.0);
    let mut clouds = Vec::new();
    for row in &ROWS {
        let spacing_mm = row.spacing * size_mm;
        let mut x = landscape.area.min.x - spacing_mm * (random.unit() - 0.3);
        while x < landscape.area.max.x + spacing_mm * 0.3 {
            let middle_mm = x + spacing_mm * random.between(-JITTER, JITTER);
            let base_mm = landscape.horizon_mm
                - sky_mm * (row.altitude + random.between(-ALTITUDE_JITTER, ALTITUDE_JITTER));
            let width_mm = row.width * size_mm * random.between(SIZES[0], SIZES[1]);
            let base = Point::new(middle_mm, base_mm);
            clouds.push(Cloud::new(base, width_mm, width_mm * row.height, &mut random));
            x += spacing_mm;
        }
    }
    clouds
}

impl Cloud {
    fn new(base: Point, width_mm: f64, height_mm: f64, random: &mut Random) -> Self {
        let peak = random.between(PEAKS[0], PEAKS[1]);
        let mut heap = |count: usize, tallest_mm: f64| {
            let billow = |index: usize| {
                let place = (index as f64 + random.unit()) / count as f64;
                let from_end = if place < peak { place / peak } else { (1.0 - place) / (1.0 - peak) };
                let top_mm = tallest_mm
                    * lerp(END_HEIGHT, 1.0, from_end * from_end.sqrt())
                    * random.between(RISES[0], RISES[1]);
                let radius_mm = (top_mm * random.between(RADII[0], RADII[1])).max(height_mm * END_HEIGHT);
                Billow { middle: base + Vector::new((place - 0.5) * width_mm, radius_mm - top_mm), radius_mm }
            };
            (0..count).map(billow).collect::<Vec<_>>()
        };
        let heaps = [heap(BILLOWS[0], height_mm), heap(BILLOWS[1], height_mm * FRONT_HEIGHT)];
        let bounds = Rect::new(base.x - width_mm / 2.0, base.y - height_mm, width_mm, height_mm)
            .grown(height_mm * 0.5);
        Self { bounds, base_mm: base.y, height_mm, identity: random.bits(), heaps }
    }

    /// A point's height above the base, as a fraction of the cloud's height.
    pub fn rise(&self, at: Point) -> f64 {
        (self.base_mm - at.y) / self.height_mm
            + BASE_WAVE * noise(self.identity, at.x / self.bounds.width() * BASE_WAVES, 0.5)
    }

    pub fn covers(&self, at: Point) -> bool {
        self.bounds.contains(at) && self.rise(at) > 0.0 && self.depths(at)[0] > 0.0
    }

    /// The shade at a point in the cloud, from 0 in the sun to 1.
    pub fn shade(&self, at: Point) -> f64 {
        let [back, front] = self.depths(at);
        let flank = (self.depths(at + SUNWARD * self.height_mm)[0] - back) * FLANK_SHADE;
        let hollow =
            if front < 0.0 { BEHIND_SHADE * smoothstep(1.0 + front / BEHIND_THE_FRONT) } else { 0.0 };
        (1.0 - smoothstep(self.rise(at) / SHADED_BASE)).max(hollow).max(flank).min(1.0)
    }

    /// A point's signed depth inside the back heap and the front heap, in cloud heights. Each billow extends
    /// down without limit, so test `rise` for the base.
    pub fn depths(&self, at: Point) -> [f64; 2] {
        let puffs = |owner: u64| {
            noise(owner, at.x / self.height_mm * PUFFS, at.y / self.height_mm * PUFFS).abs() * PUFF_DEPTH
        };
        let inside = |billow: &Billow| {
            let spoke =
                Vector::new((at.x - billow.middle.x) / BILLOW_WIDTH, (at.y - billow.middle.y).min(0.0));
            billow.radius_mm - spoke.length()
        };
        [0, 1].map(|index| {
            self.heaps[index].iter().map(inside).fold(f64::MIN, f64::max) / self.height_mm
                + puffs(identity(self.identity, index as u64))
        })
    }
}
