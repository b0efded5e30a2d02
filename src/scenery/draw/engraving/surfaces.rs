//! The surfaces of a landscape, with the nearness and stroke parameters of each.

use std::f32::consts::FRAC_PI_2;

use super::wash;
use crate::scene::{Flow, Mark, Paint, Purpose, ShadingHints, StrokeParams};

/// The base for scenery: unlinked strokes in few pens, which are the first to go at lower detail.
const SCENERY: StrokeParams = StrokeParams {
    dispensable: 1.0,
    link: 0.0,
    hidden_link: 0.0,
    shortest: 6.0,
    halo: 2.5,
    keeps_palette: true,
    ..StrokeParams::FLAT
};

/// Long horizontal lines.
pub(super) const SKY: StrokeParams = StrokeParams {
    weight: 0.62,
    highlight: 0.15,
    crossing: 0.0,
    wobble: 0.3,
    wavelength: 110.0,
    raggedness: 0.55,
    shortest: 8.0,
    halo: 3.0,
    over_wash: Some(&wash::SKY),
    ..SCENERY
};
/// Short, close lines in the shade of a cloud.
pub(super) const CLOUD: StrokeParams = StrokeParams {
    weight: 0.7,
    link: 0.0,
    shortest: 9.0,
    halo: 1.0,
    over_wash: Some(&wash::CLOUD),
    ..SCENERY
};
pub(super) const CLOUD_TOP: StrokeParams =
    StrokeParams { over_wash: Some(&wash::CLOUD), ..StrokeParams::PLAIN };
/// Contours that repeat the ridge.
pub(super) const HILLS: StrokeParams = StrokeParams {
    weight: 0.62,
    highlight: 0.34,
    halo: 2.5,
    dispensable: 0.7,
    crossing: 12.0,
    wobble: 0.5,
    wavelength: 40.0,
    raggedness: 0.25,
    over_wash: Some(&wash::HILLS),
    ..SCENERY
};
pub(super) const RIDGE: StrokeParams =
    StrokeParams { edge_depth: Some(0.0), over_wash: Some(&wash::RIDGE), ..HILLS };
/// Lines down a slope that faces away from the sun.
pub(super) const FACE: StrokeParams = StrokeParams {
    weight: 0.8,
    wobble: 0.0,
    raggedness: 0.0,
    shortest: 5.0,
    over_wash: Some(&wash::FACE),
    ..HILLS
};
/// The variants for ranges that are near enough to be green.
pub(super) const NEAR_HILLS: StrokeParams = StrokeParams { over_wash: Some(&wash::NEAR_HILLS), ..HILLS };
pub(super) const NEAR_RIDGE: StrokeParams = StrokeParams { over_wash: Some(&wash::NEAR_RIDGE), ..RIDGE };
pub(super) const HEDGES: StrokeParams = StrokeParams { over_wash: Some(&wash::HEDGES), ..WOODS };
pub(super) const GRASS: StrokeParams = StrokeParams { over_wash: Some(&wash::MEADOW), ..StrokeParams::PLAIN };
pub(super) const WOODS: StrokeParams = StrokeParams {
    weight: 0.85,
    dispensable: 0.6,
    link: 3.0,
    is_scribbled: true,
    shortest: 2.0,
    halo: 2.0,
    edge_depth: Some(0.0),
    edge_tone: 0.2,
    over_wash: Some(&wash::WOODS),
    ..SCENERY
};
/// Broken lines that follow the terrain.
pub(super) const MEADOW: StrokeParams = StrokeParams {
    weight: 0.43,
    highlight: 0.26,
    dispensable: 0.9,
    crossing: 2.0,
    wobble: 4.0,
    wavelength: 100.0,
    raggedness: 0.9,
    halo: 1.5,
    over_wash: Some(&wash::MEADOW),
    ..SCENERY
};
/// The floor of a wood is darker, so that trunks stand out from it.
pub(super) const GLADE: StrokeParams = StrokeParams {
    weight: 0.72,
    raggedness: 0.2,
    halo: 0.8,
    wobble: 2.5,
    over_wash: Some(&wash::GLADE),
    ..MEADOW
};
pub(super) const SWATHE: StrokeParams =
    StrokeParams { weight: 0.6, over_wash: Some(&wash::SWATHE), ..MEADOW };
/// Close, wavering lines, like grass seen from afar.
pub(super) const SHADOW: StrokeParams = StrokeParams {
    weight: 0.86,
    highlight: 0.0,
    dispensable: 0.3,
    crossing: 4.0,
    wobble: 1.3,
    wavelength: 22.0,
    raggedness: 0.6,
    link: 2.5,
    is_scribbled: true,
    shortest: 4.0,
    over_wash: Some(&wash::SHADOW),
    ..MEADOW
};
pub(super) const WATER: StrokeParams = StrokeParams {
    weight: 0.42,
    highlight: 0.0,
    crossing: 0.0,
    wobble: 0.7,
    wavelength: 22.0,
    raggedness: 0.5,
    shortest: 4.0,
    over_wash: Some(&wash::WATER),
    ..MEADOW
};
pub(super) const STONE: StrokeParams =
    StrokeParams { highlight: 0.35, edge_depth: Some(0.0), keeps_palette: true, ..StrokeParams::PLAIN };

pub(super) const LEVEL: Flow = Flow::Straight(0.0);
pub(super) const UPRIGHT: Flow = Flow::Straight(FRAC_PI_2);
pub(super) const DOWN_A_FACE: Flow = Flow::Straight(0.75);
pub(super) const SLANT: Flow = Flow::Straight(-1.0);

/// Scenery shares the first plant's body ID, so its surface IDs start above that plant's.
const FIRST_SURFACE: u32 = 1 << 30;
/// Nearnesses. Plants are at 0 and above, and these layers are far enough apart to get halos.
const SKY_MM: f32 = -9000.0;
const FURTHEST_RANGE_MM: f32 = -5000.0;
const BETWEEN_RANGES_MM: f32 = 200.0;
const GROUND_MM: f32 = -1000.0;
/// A step in nearness that gives an edge but no halo.
const JUST_IN_FRONT_MM: f32 = 20.0;

#[derive(Clone, Copy)]
pub(super) enum SceneryLayer {
    Sky,
    Cloud,
    HillRange(u32),
    Face(u32),
    /// The trees along a range.
    Woods(u32),
    Meadow,
    Shadow,
    Water,
    Stone(u32),
}

impl SceneryLayer {
    pub fn hints(self, params: &'static StrokeParams, flow: Flow) -> ShadingHints {
        let range_mm = |index: u32| FURTHEST_RANGE_MM + BETWEEN_RANGES_MM * index as f32;
        let (surface, nearness_mm) = match self {
            Self::Sky => (0, SKY_MM),
            Self::Meadow => (1, GROUND_MM),
            Self::Shadow => (2, GROUND_MM),
            Self::Water => (3, GROUND_MM),
            Self::Cloud => return ShadingHints { nearness_mm: SKY_MM, ..ShadingHints::new(params, flow) },
            Self::Face(index) => (20 + index, range_mm(index)),
            Self::HillRange(index) => (10 + index, range_mm(index)),
            Self::Woods(index) => (30 + index, range_mm(index) + JUST_IN_FRONT_MM),
            Self::Stone(index) => (50 + index, GROUND_MM + JUST_IN_FRONT_MM),
        };
        ShadingHints { surface: FIRST_SURFACE + surface, nearness_mm, ..ShadingHints::new(params, flow) }
    }

    /// Makes `mark` contribute tone to this surface.
    pub fn paint(self, params: &'static StrokeParams, mark: Mark) -> Mark {
        with_hints(mark, self.hints(params, Flow::None))
    }

    /// Makes `mark` the guide that sets this surface's stroke direction.
    pub fn guide(self, params: &'static StrokeParams, flow: Flow, mark: Mark) -> Mark {
        with_hints(mark, ShadingHints { purpose: Purpose::Guide, ..self.hints(params, flow) })
    }
}

pub(super) fn with_hints(mut mark: Mark, hints: ShadingHints) -> Mark {
    if let Paint::Ink(ink) = &mut mark.paint {
        ink.hints = hints;
    }
    mark
}
