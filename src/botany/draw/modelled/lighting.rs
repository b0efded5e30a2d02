//! How much sun each leaf gets. The light falls in masses, so that a crown has a lit side and a dark one.

use crate::botany::foliage::Site;
use crate::botany::plant::Plant;
use crate::geometry::{Point, Rect, smoothstep};

/// The light runs from the darkest to the lightest between these brightnesses.
const DEEP_SHADE: f64 = 0.22;
const FULL_SUN: f64 = 0.88;
/// How much more the top of each clump is lit than its underside.
const TOP_LIGHT: f64 = 0.27;
/// The share of a leaf's brightness that is its spray's.
const SPRAY_SHARE: f64 = 0.45;
/// What is added on the crown's left and taken on its right, and what is taken from its top and added below, since
/// the leaves' own shadows on each other exaggerate that.
const SIDE_LIGHT: f64 = 0.12;
const FILL_LIGHT: f64 = 0.04;

/// For each site, from 0 in deep shade to 1 in full sun. Each spray lists its sites.
pub(super) fn sunlight<'a>(plant: &Plant, sprays: impl Iterator<Item = &'a [usize]>) -> Vec<f64> {
    let places: Vec<Point> = plant.sites.iter().map(|site| Point::new(site.at.x, site.at.y)).collect();
    let crown = Rect::around(&places);
    let own = |site: &Site| site.brightness + TOP_LIGHT * site.bulge.y.clamp(-1.0, 1.0);
    let mut sunlight = vec![0.0; places.len()];
    for spray in sprays {
        let mean = spray.iter().map(|&i| own(&plant.sites[i])).sum::<f64>() / spray.len() as f64;
        for &i in spray {
            let offset = (places[i] - crown.center()) * 2.0;
            let [right, up] = [offset.x / crown.width().max(1e-9), offset.y / crown.height().max(1e-9)];
            let local = own(&plant.sites[i]) * (1.0 - SPRAY_SHARE) + mean * SPRAY_SHARE;
            let brightness = local - SIDE_LIGHT * right - FILL_LIGHT * up;
            sunlight[i] = smoothstep((brightness - DEEP_SHADE) / (FULL_SUN - DEEP_SHADE));
        }
    }
    sunlight
}
