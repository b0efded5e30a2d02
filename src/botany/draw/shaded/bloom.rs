//! Paints flowers as petals with a centre, or as dots where the pen is too broad to outline a petal.

use std::sync::LazyLock;

use super::strokes;
use crate::botany::foliage::LeafSite;
use crate::botany::leaves::Leaf;
use crate::botany::posed::PosedPlant;
use crate::botany::shapes;
use crate::botany::streams::site as stream;
use crate::geometry::{FillRule, Vector, lerp};
use crate::random::unit;
use crate::scene::{Flow, Ink, Mark, ShadingHints};

static PETALS: LazyLock<Vec<Vector>> = LazyLock::new(|| shapes::petals(4));
/// Added to the petals' tone, so that a crown in blossom stands out from the paper.
const PETAL_DEPTH: f32 = 0.2;
/// The petals' light in full shade.
const PETAL_SHADE: f64 = -0.44;

mod hearts {
    /// The fraction of flowers that show a centre, the brightness that they need, and the lowest `--detail`
    /// that draws any.
    pub const SHARE: f64 = 0.3;
    pub const BRIGHTNESS: f64 = 0.45;
    pub const DETAIL: f64 = 0.7;
    /// In radii of the flower.
    pub const WIDTH: f64 = 0.3;
}

/// Flowers as dots. Each pair holds the values in shade and in sun.
mod dabs {
    pub const FINEST_PEN_MM: f64 = 0.45;
    /// The fraction of flowers that get a dot, and its width in flower radii.
    pub const SHARES: [f64; 2] = [0.75, 0.5];
    pub const WIDTHS: [f64; 2] = [1.0, 0.6];
    pub const VARIETY: [f64; 2] = [0.6, 1.2];
    /// The `--detail` at which all the dots are drawn.
    pub const DETAIL: f64 = 0.9;
}

/// `hints` holds the petals' shading hints. `is_plot` is true if a pen will draw the flower.
pub(super) fn paint(
    posed: &PosedPlant,
    site: &LeafSite,
    pose: Leaf,
    lit: f64,
    hints: ShadingHints,
    is_plot: bool,
    marks: &mut Vec<Mark>,
) {
    let Some(flower) = posed.flower(site, pose) else { return };
    let plant = posed.plant;
    let pale = posed.flower_ink(site);
    let light = (PETAL_SHADE * (1.0 - lit) * (1.0 - lit)) as f32;
    let ink = Ink { light, tone: pale.tone + PETAL_DEPTH, hints, ..pale };
    let sample = unit(site.identity, stream::SINGLED_OUT);
    if is_plot && plant.setup.pen_mm >= dabs::FINEST_PEN_MM {
        use dabs::*;
        let by_light = |[shade, sun]: [f64; 2]| lerp(shade, sun, lit);
        let rank = sample / by_light(SHARES);
        let min_detail = (rank * DETAIL) as f32;
        let hints = ShadingHints { flow: Some(Flow::Solid), params: &strokes::DAB, min_detail, ..hints };
        let radii = by_light(WIDTHS) * lerp(VARIETY[1], VARIETY[0], rank);
        marks.extend((rank < 1.0).then(|| flower.dot(radii, Ink { hints, ..ink })));
        return;
    }
    marks.push(Mark::cell(vec![flower.ring(&PETALS)], FillRule::NonZero, ink));
    let rank = sample / hearts::SHARE;
    if site.brightness > hearts::BRIGHTNESS && rank < 1.0 {
        let texture = ShadingHints::texture(lerp(hearts::DETAIL, 1.0, rank) as f32);
        let hints = ShadingHints { nearness_mm: hints.nearness_mm, ..texture };
        let ink = Ink { hints, ..plant.ink("flower.heart", 1.0 - site.brightness, 0.0) };
        marks.push(flower.dot(hearts::WIDTH, ink));
    }
}
