//! Places the marks on a limb: furrows along it, or bands and scars across it.
//!
//! A *lateral* position runs across a limb, from -1 on its sunlit edge to 1 on its shaded edge.

use super::habit::Bark;
use super::plant::Plant;
use super::streams;
use super::wood::{Limb, LimbRing};
use crate::geometry::{Point, lerp};
use crate::random::{identity, unit};
use crate::scene::Width;

/// Wood narrower than this fraction of the ring spacing has no marks.
const SMOOTH_GIRTH: f64 = 0.9;
/// Marks are clamped to this lateral position.
const MAX_LATERAL: f64 = 0.94;

/// A furrow spans at least this many rings, plus a random number up to the variety.
const SHORTEST_FURROW: usize = 4;
const FURROW_VARIETY: f64 = 8.0;
/// A furrow is a sine wave: its amplitude in ring spacings, phase step per ring, and range of initial phases.
const WANDER: f64 = 0.3;
const WANDER_RADIANS: f64 = 0.9;
const WANDER_PHASES: f64 = 6.0;

/// Band lengths in lateral units, so that 2 crosses the limb.
const SHORTEST_BAND: f64 = 0.45;
const LONGEST_BAND: f64 = 1.4;
/// The lateral position where an edge band starts, and the limit for other bands.
const EDGE_LATERAL: f64 = 0.9;
const INNER_LATERAL: f64 = 0.85;
/// The fraction of a birch's scars that start from the sunlit edge.
const SUNNY_SCARS: f64 = 0.25;
/// A band's jitter along the limb, as a fraction of the spacing.
const BAND_JITTER: f64 = 0.6;
/// How far a band curves, as a fraction of the limb's width.
const BAND_SAG: f64 = 0.1;
const BAND_POINTS: usize = 5;
/// Fractions of the limb's width: a band's width, the thinnest scar's, and the most that a scar adds to that.
const BAND_WIDTH: f64 = 0.035;
const FINEST_SCAR: f64 = 0.05;
const SCAR_VARIETY: f64 = 0.24;

/// The mean number of marks of each kind that start on a ring.
#[derive(Clone, Copy, Default)]
pub(super) struct BarkDensity {
    pub furrows: f64,
    pub bands: f64,
}

pub(super) enum BarkMark<'a> {
    Furrow(Furrow<'a>),
    Band(BarkBand),
}

pub(super) struct Furrow<'a> {
    pub identity: u64,
    pub rings: &'a [LimbRing],
    side: f64,
}

pub(super) struct BarkBand {
    /// The limb's cross-section at the band, carrying the band's own identity.
    pub ring: LimbRing,
    pub is_scar: bool,
    side: f64,
}

/// The marks on a limb. `density` receives a ring's width, in ring spacings.
pub(super) fn marks<'a>(
    plant: &Plant,
    limb: &'a Limb,
    density: impl Fn(f64) -> BarkDensity,
) -> Vec<BarkMark<'a>> {
    let mut marks = Vec::new();
    if !plant.shows_bark {
        return marks;
    }
    let Limb { rings, side, buried } = limb;
    for (i, ring) in rings.iter().enumerate().skip(*buried) {
        if ring.full_width <= plant.ring_mm * SMOOTH_GIRTH || ring.width <= 0.0 {
            continue;
        }
        let density = density(ring.full_width / plant.ring_mm);
        let count = |expected: f64| (expected + unit(ring.identity, streams::ring::BARK_COUNT)) as u64;
        let id = |index: u64| identity(ring.identity, streams::ring::BARK + index);
        for identity in (0..count(density.furrows)).map(id) {
            let length =
                SHORTEST_FURROW + (unit(identity, streams::furrow::LENGTH) * FURROW_VARIETY) as usize;
            let rings = &rings[i..rings.len().min(i + length)];
            if rings.len() > 2 {
                marks.push(BarkMark::Furrow(Furrow { identity, rings, side: *side }));
            }
        }
        let Some(next) = rings.get(i + 1) else { continue };
        let bands = count(density.bands);
        for index in 0..bands {
            let along = (index as f64 + BAND_JITTER * unit(id(index), streams::band::ALONG)) / bands as f64;
            marks.push(BarkMark::Band(BarkBand {
                ring: LimbRing { at: ring.at.lerp(next.at, along), identity: id(index), ..*ring },
                is_scar: plant.skeleton.habit.bark == Bark::Papery,
                side: *side,
            }));
        }
    }
    marks
}

fn point_at(ring: &LimbRing, lateral: f64, side: f64) -> Point {
    ring.at + ring.across * (lateral.clamp(-MAX_LATERAL, MAX_LATERAL) * side * ring.width / 2.0)
}

impl Furrow<'_> {
    /// The furrow's polyline, centred on the position `lateral`.
    pub fn line(&self, plant: &Plant, lateral: f64) -> Vec<Point> {
        let phase = unit(self.identity, streams::furrow::WANDER) * WANDER_PHASES;
        let point = |(i, ring): (usize, &LimbRing)| {
            let wander = libm::sin(i as f64 * WANDER_RADIANS + phase) * WANDER * plant.ring_mm
                / ring.full_width.max(1.0);
            point_at(ring, lateral + wander, self.side)
        };
        self.rings.iter().enumerate().map(point).collect()
    }
}

impl BarkBand {
    fn length(&self) -> f64 {
        let [first, second] = streams::band::LENGTH.map(|stream| unit(self.ring.identity, stream));
        lerp(SHORTEST_BAND, LONGEST_BAND, first * second)
    }

    /// The band's polyline. `from_an_edge` is the probability that it starts at an edge of the limb.
    pub fn line(&self, from_an_edge: f64) -> Vec<Point> {
        let ring = &self.ring;
        let length = self.length();
        let sample = unit(ring.identity, streams::band::EDGE);
        let start = if sample >= from_an_edge {
            lerp(-INNER_LATERAL, INNER_LATERAL - length, unit(ring.identity, streams::band::PLACE))
        } else if self.is_scar && sample < SUNNY_SCARS {
            -EDGE_LATERAL
        } else {
            EDGE_LATERAL - length
        };
        let point = |i: usize| {
            let lateral = start + length * i as f64 / (BAND_POINTS - 1) as f64;
            let sag = ring.across.perpendicular() * ((1.0 - lateral * lateral) * ring.width * BAND_SAG);
            point_at(ring, lateral, self.side) + sag
        };
        (0..BAND_POINTS).map(point).collect()
    }

    /// The band's width, as a fraction of the limb's.
    pub fn relative_width(&self) -> f64 {
        let sample = unit(self.ring.identity, streams::band::BOLDNESS);
        if self.is_scar {
            (FINEST_SCAR + SCAR_VARIETY * sample * sample) * self.length().min(1.0)
        } else {
            BAND_WIDTH
        }
    }

    pub fn brush_stroke(&self) -> Width {
        brush_stroke(BAND_POINTS, self.ring.width * self.relative_width())
    }
}

/// A parabolic width profile that is nearly pointed at both ends.
pub(super) fn brush_stroke(points: usize, width_mm: f64) -> Width {
    /// The end samples lie this fraction of a step inside the parabola's zeros.
    const BLUNTNESS: f64 = 0.2;
    let width = |i: usize| {
        let along = (i as f64 + BLUNTNESS) / (points as f64 - (1.0 - 2.0 * BLUNTNESS));
        width_mm * 4.0 * along * (1.0 - along)
    };
    Width::Tapered((0..points).map(width).collect())
}
