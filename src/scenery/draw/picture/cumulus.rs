//! The tones of a clear sky with heaps of cloud in it, on the same ramp as any other sky's.

use crate::geometry::{Point, Vector, lerp, smoothstep};
use crate::scenery::cumulus::Cloud;
use crate::scenery::landscape::Landscape;

/// A cloud in the sun, and the clear sky at the horizon and overhead. A cloud's shade is 0.
const CLOUD_TONE: f64 = 0.2;
const HORIZON_TONE: f64 = 0.5;
const ZENITH_TONE: f64 = 0.92;
/// Shares of a cloud's height: over which its top and its base fade in, and up to which its base is in shade.
const CRISP_EDGE: f64 = 0.05;
const SOFT_BASE: f64 = 0.1;
const SHADED_BASE: f64 = 0.36;
/// It is shaded where it is deeper this much nearer the sun, and at the back just behind the heap in front.
const SUNWARD: Vector = Vector::new(-0.1, -0.03);
const FLANK_SHADE: f64 = 5.0;
const BEHIND_THE_FRONT: f64 = 0.2;
const BEHIND_SHADE: f64 = 0.75;

pub(super) fn tone(landscape: &Landscape, clouds: &[Cloud], at: Point) -> f64 {
    let clear = lerp(HORIZON_TONE, ZENITH_TONE, landscape.altitude(at.y));
    clouds.iter().filter(|cloud| cloud.bounds.contains(at)).fold(clear, |behind, cloud| {
        let [back, front] = cloud.depths(at);
        let rise = cloud.rise(at);
        let cover = smoothstep(back.max(front) / CRISP_EDGE + 0.5) * smoothstep(rise / SOFT_BASE + 0.5);
        if cover == 0.0 {
            return behind;
        }
        let flank = (cloud.depths(at + SUNWARD * cloud.height_mm)[0] - back) * FLANK_SHADE;
        let hollow =
            if front < 0.0 { BEHIND_SHADE * smoothstep(1.0 + front / BEHIND_THE_FRONT) } else { 0.0 };
        let shade = (1.0 - smoothstep(rise / SHADED_BASE)).max(hollow).max(flank).min(1.0);
        lerp(behind, CLOUD_TONE * (1.0 - shade), cover)
    })
}
