//! A sky with veils of cloud, made of fractal noise in perspective.

use crate::geometry::noise::noise;
use crate::geometry::{Point, Vector, lerp, smoothstep};
use crate::random::{identity, unit};
use crate::scenery::landscape::Landscape;
use crate::scenery::streams;

/// Clouds lie on a ceiling in perspective, so they are smaller and flatter towards the horizon. The ceiling's
/// vanishing line is this far below the horizon, in landscape sizes.
const CEILING_DIP: f64 = 0.42;
/// How quickly clouds narrow, and flatten, with distance.
const NARROWING: f64 = 0.8;
const FLATTENING: f64 = 5.2;
/// Not a whole number, so that the octaves' lattices do not line up.
const FIRST_SCALE: f64 = 1.07;
/// Octaves from this one on are billow noise, and are this much less flattened.
const FIRST_BILLOW: u64 = 2;
const BILLOW_ROUNDNESS: f64 = 0.6;
/// These give billow noise the mean and the amplitude of plain noise.
const FOLDED_MEAN: f64 = 0.28;
const FOLDED_GAIN: f64 = 1.9;
/// A bias that makes a little less than half of the sky cloud.
const CLEARNESS: f64 = 0.05;

/// The sky's ramp runs from a cloud's shade at 0, through these two tones, to the blue overhead.
const CLOUD_TONE: f64 = 0.2;
const HORIZON_TONE: f64 = 0.4;
/// How much faster than linearly the blue deepens above the horizon.
const DEEPENING: f64 = 0.35;
const OCTAVES: u64 = 6;
/// A cloud is shaded by its density at this offset towards the sun, in landscape sizes.
const SUNWARD: Vector = Vector::new(-0.008, -0.02);
const SHADE_OCTAVES: u64 = 4;
/// The weights of that density and of the local density in the shade, and the shade's threshold.
const SHADE: f64 = 1.4;
const GLOW: f64 = 0.6;
const MIN_SHADE: f64 = 0.02;
/// The density over which a cloud's body fades in: its sunlit edge is crisp, and the other is soft.
const CRISP_EDGE: f64 = 0.16;
const SOFT_EDGE: f64 = 0.6;
const SOFTENING: f64 = 4.0;
const SOFTNESS_ON_THE_FLANKS: f64 = 0.6;
/// The veil round the body: its fraction of the opacity, its gain with density, and its offset at the body's edge.
const VEIL: f64 = 0.3;
const VEIL_RATE: f64 = 1.8;
const VEIL_AT_THE_EDGE: f64 = 0.55;
/// Below this density there is no veil.
const CLEAR: f64 = -0.31;
/// How quickly clouds emerge from the haze with altitude.
const EMERGING: f64 = 5.0;

/// The cloud density at a point, as fractal noise that is above 0 inside a cloud.
pub(in crate::scenery) fn cloud(landscape: &Landscape, at: Point, octaves: u64) -> f64 {
    let distance = 1.0 / ((landscape.horizon_mm - at.y).max(0.0) / landscape.size_mm() + CEILING_DIP);
    let across = (at.x - landscape.area.center().x) / landscape.size_mm() * (1.0 + NARROWING * distance);
    let away = distance * FLATTENING;
    let octave = |index: u64| {
        let id = identity(landscape.seed, streams::piece::CLOUDS + index);
        let scale = f64::from(1 << index) * FIRST_SCALE;
        let flatness = lerp(1.0, BILLOW_ROUNDNESS, index.min(FIRST_BILLOW) as f64 / FIRST_BILLOW as f64);
        let x = across * scale + unit(id, streams::cloud::ACROSS);
        let y = away * scale * flatness + unit(id, streams::cloud::AWAY);
        let wave = noise(id, x, y);
        if index < FIRST_BILLOW { wave / scale } else { (wave.abs() - FOLDED_MEAN) * FOLDED_GAIN / scale }
    };
    (0..octaves).map(octave).sum::<f64>() - CLEARNESS
}

pub(in crate::scenery) fn tone(landscape: &Landscape, at: Point) -> f64 {
    let altitude = landscape.altitude(at.y);
    let clear = lerp(HORIZON_TONE, 1.0, altitude * (1.0 + DEEPENING - DEEPENING * altitude));
    let density = cloud(landscape, at, OCTAVES);
    if density < CLEAR {
        return clear;
    }
    let sunward = cloud(landscape, at + SUNWARD * landscape.size_mm(), SHADE_OCTAVES);
    let lit = CLOUD_TONE * (1.0 - smoothstep(sunward * SHADE - density * GLOW - MIN_SHADE));
    let edge =
        lerp(CRISP_EDGE, SOFT_EDGE, smoothstep((sunward - density) * SOFTENING + SOFTNESS_ON_THE_FLANKS));
    let cover =
        smoothstep(density / edge) * (1.0 - VEIL) + VEIL * smoothstep(density * VEIL_RATE + VEIL_AT_THE_EDGE);
    lerp(clear, lit, cover * smoothstep(altitude * EMERGING))
}
