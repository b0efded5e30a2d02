//! The wash that colours each surface of a landscape, and the stroke parameters for the lines over it.

use crate::scene::{Brush, LinePen, StrokeParams, TintColor, Wash};

/// Wavy brush strokes, which leave slivers of paper between them like the grain of a woodblock.
const SWEEP: StrokeParams = StrokeParams {
    wobble: 0.5,
    wavelength: 34.0,
    shortest: 2.0,
    bridge: 1.0,
    hidden_link: 0.0,
    ..Brush::LEVEL.params
};
const ACROSS_THE_SKY: Brush = Brush { params: SWEEP, pitch: 1.08, fading: 1.65, ..Brush::LEVEL };
const OVER_THE_GROUND: Brush =
    Brush { params: StrokeParams { wobble: 0.7, wavelength: 44.0, ..SWEEP }, pitch: 1.13, ..Brush::LEVEL };

const SCENERY: StrokeParams = StrokeParams {
    dispensable: 1.0,
    link: 0.0,
    hidden_link: 0.0,
    shortest: 6.0,
    halo: 1.5,
    ..StrokeParams::FLAT
};

const AIR: Wash = Wash {
    brush: &ACROSS_THE_SKY,
    lit: TintColor::Bare,
    shaded: TintColor::Paled(0.5),
    shade_bias: -0.022,
    line_pen_choice: LinePen::Haze,
};
pub(super) const SKY: StrokeParams = StrokeParams { weight: 0.0, wash: Some(AIR), ..SCENERY };
pub(super) const CLOUD: StrokeParams = StrokeParams {
    weight: 0.62,
    shortest: 8.0,
    halo: 1.0,
    wash: Some(Wash { shaded: TintColor::Bare, ..AIR }),
    ..SCENERY
};

const DISTANCE: Wash = Wash { brush: &Brush::LEVEL, lit: TintColor::Haze, shaded: TintColor::Haze, ..AIR };
pub(super) const HILLS: StrokeParams = StrokeParams {
    weight: 0.7,
    highlight: 0.17,
    dispensable: 0.7,
    wobble: 0.5,
    raggedness: 0.25,
    wash: Some(DISTANCE),
    ..SCENERY
};
pub(super) const RIDGE: StrokeParams = StrokeParams { edge_depth: Some(0.0), ..HILLS };
pub(super) const FACE: StrokeParams = StrokeParams {
    weight: 0.9,
    highlight: 0.0,
    min_tone: 0.22,
    wobble: 0.0,
    raggedness: 0.0,
    shortest: 5.0,
    ..HILLS
};
pub(super) const WOODS: StrokeParams = StrokeParams {
    weight: 0.5,
    highlight: 0.14,
    dispensable: 0.6,
    link: 3.0,
    is_scribbled: true,
    shortest: 2.0,
    edge_depth: Some(0.0),
    wash: Some(DISTANCE),
    ..SCENERY
};

const FIELDS: Wash = Wash { lit: TURF.lit, shaded: TURF.lit, ..DISTANCE };
pub(super) const NEAR_HILLS: StrokeParams = StrokeParams { weight: 0.0, wash: Some(FIELDS), ..HILLS };
pub(super) const NEAR_RIDGE: StrokeParams = StrokeParams { edge_depth: Some(0.0), ..NEAR_HILLS };
pub(super) const HEDGES: StrokeParams = StrokeParams {
    weight: 0.0,
    wash: Some(Wash { lit: TintColor::Paled(0.25), shaded: TintColor::Paled(0.25), ..DISTANCE }),
    ..WOODS
};

const TURF: Wash = Wash {
    brush: &OVER_THE_GROUND,
    lit: TintColor::Lit(0.35),
    shaded: TintColor::Lit(-0.2),
    shade_bias: 0.0,
    line_pen_choice: LinePen::OwnHue,
};
pub(super) const MEADOW: StrokeParams =
    StrokeParams { weight: 0.0, dispensable: 0.9, wash: Some(Wash { shaded: TURF.lit, ..TURF }), ..SCENERY };
/// The floor of a wood darkens towards the viewer.
pub(super) const GLADE: StrokeParams =
    StrokeParams { wash: Some(Wash { shade_bias: -0.1, ..TURF }), ..MEADOW };
pub(super) const SWATHE: StrokeParams =
    StrokeParams { wash: Some(Wash { lit: TURF.shaded, ..TURF }), ..MEADOW };
pub(super) const SHADOW: StrokeParams = StrokeParams {
    weight: 1.3,
    glint: 0.4,
    highlight: 0.06,
    dispensable: 0.3,
    wobble: 1.3,
    wavelength: 22.0,
    raggedness: 0.6,
    shortest: 4.0,
    wash: Some(Wash { shade_bias: 0.03, ..TURF }),
    ..SCENERY
};
pub(super) const WATER: StrokeParams = StrokeParams {
    weight: 0.7,
    wobble: 0.7,
    wavelength: 22.0,
    raggedness: 0.5,
    shortest: 4.0,
    wash: Some(Wash { lit: TintColor::Bare, shade_bias: 0.05, ..DISTANCE }),
    ..SCENERY
};
