//! The tone at each point of a clear sky with cumulus clouds.

use crate::geometry::noise::noise;
use crate::geometry::{Point, lerp, smoothstep};
use crate::random::identity;
use crate::scenery::cumulus::Cloud;
use crate::scenery::landscape::Landscape;
use crate::scenery::streams;

/// The tones of a sunlit cloud, of clear sky at the horizon, and of open sky. A cloud's shade is 0.
const CLOUD_TONE: f64 = 0.2;
const HORIZON_TONE: f64 = 0.44;
const OPEN_TONE: f64 = 0.76;
/// The altitudes over which the horizon's glow fades to open sky: in open country, and over mountains.
const GLOWS: [[f64; 2]; 2] = [[0.05, 0.7], [0.4, 0.95]];
/// Streaks of haze: their noise frequencies across and down a landscape size, and their amplitude.
const STREAKS: [f64; 2] = [2.6, 34.0];
const STREAK_REACH: f64 = 0.3;
/// Added to the open sky's tone, times the altitude squared.
const DEEPENING: f64 = 0.16;
/// The fractions of a cloud's height over which its top and its base fade in.
const CRISP_EDGE: f64 = 0.05;
const SOFT_BASE: f64 = 0.1;

pub(super) fn tone(landscape: &Landscape, clouds: &[Cloud], at: Point) -> f64 {
    let altitude = landscape.altitude(at.y);
    let [low, high] = GLOWS[usize::from(landscape.wooded)];
    let size_mm = landscape.size_mm();
    let id = identity(landscape.seed, streams::piece::STREAKS);
    let streak = noise(id, at.x / size_mm * STREAKS[0], at.y / size_mm * STREAKS[1]) * STREAK_REACH;
    let open = lerp(HORIZON_TONE, OPEN_TONE, smoothstep((altitude - low) / (high - low) + streak));
    let clear = open + DEEPENING * altitude * altitude;
    clouds.iter().filter(|cloud| cloud.bounds.contains(at)).fold(clear, |behind, cloud| {
        let [back, front] = cloud.depths(at);
        let rise = cloud.rise(at);
        let cover = smoothstep(back.max(front) / CRISP_EDGE + 0.5) * smoothstep(rise / SOFT_BASE + 0.5);
        if cover == 0.0 {
            return behind;
        }
        lerp(behind, CLOUD_TONE * (1.0 - cloud.shade(at)), cover)
    })
}
