//! The wash that colours each surface of a landscape, and the stroke parameters for the lines over it.

use crate::scene::{Brush, Liner, Tint, Touch, Wash};

/// Wavy brush strokes, which leave slivers of paper between them like the grain of a woodblock.
const SWEEP: Touch = Touch {
    wobble: 0.5,
    wavelength: 34.0,
    shortest: 2.0,
    bridge: 1.0,
    hidden_link: 0.0,
    ..Brush::LEVEL.touch
};
const ACROSS_THE_SKY: Brush = Brush { touch: SWEEP, pitch: 1.08, fading: 1.65, ..Brush::LEVEL };
const OVER_THE_GROUND: Brush =
    Brush { touch: Touch { wobble: 0.7, wavelength: 44.0, ..SWEEP }, pitch: 1.13, ..Brush::LEVEL };

const SCENERY: Touch =
    Touch { dispensable: 1.0, link: 0.0, hidden_link: 0.0, shortest: 6.0, halo: 1.5, ..Touch::FLAT };

const AIR: Wash = Wash {
    brush: &ACROSS_THE_SKY,
    lit: Tint::Bare,
    shaded: Tint::Paled(0.5),
    eagerness: -0.022,
    liner: Liner::Air,
};
pub(super) const SKY: Touch = Touch { weight: 0.0, wash: Some(AIR), ..SCENERY };
pub(super) const CLOUD: Touch = Touch {
    weight: 0.62,
    shortest: 8.0,
    halo: 1.0,
    wash: Some(Wash { shaded: Tint::Bare, ..AIR }),
    ..SCENERY
};

const DISTANCE: Wash = Wash { brush: &Brush::LEVEL, lit: Tint::Air, shaded: Tint::Air, ..AIR };
pub(super) const HILLS: Touch = Touch {
    weight: 0.7,
    highlight: 0.17,
    dispensable: 0.7,
    wobble: 0.5,
    raggedness: 0.25,
    wash: Some(DISTANCE),
    ..SCENERY
};
pub(super) const RIDGE: Touch = Touch { edge_depth: Some(0.0), ..HILLS };
pub(super) const FACE: Touch = Touch {
    weight: 0.9,
    highlight: 0.0,
    least_tone: 0.22,
    wobble: 0.0,
    raggedness: 0.0,
    shortest: 5.0,
    ..HILLS
};
pub(super) const WOODS: Touch = Touch {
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
pub(super) const NEAR_HILLS: Touch = Touch { weight: 0.0, wash: Some(FIELDS), ..HILLS };
pub(super) const NEAR_RIDGE: Touch = Touch { edge_depth: Some(0.0), ..NEAR_HILLS };
pub(super) const HEDGES: Touch = Touch {
    weight: 0.0,
    wash: Some(Wash { lit: Tint::Paled(0.25), shaded: Tint::Paled(0.25), ..DISTANCE }),
    ..WOODS
};

const TURF: Wash = Wash {
    brush: &OVER_THE_GROUND,
    lit: Tint::Lit(0.35),
    shaded: Tint::Lit(-0.2),
    eagerness: 0.0,
    liner: Liner::Own,
};
pub(super) const MEADOW: Touch =
    Touch { weight: 0.0, dispensable: 0.9, wash: Some(Wash { shaded: TURF.lit, ..TURF }), ..SCENERY };
/// The floor of a wood darkens towards the viewer.
pub(super) const GLADE: Touch = Touch { wash: Some(Wash { eagerness: -0.1, ..TURF }), ..MEADOW };
pub(super) const SWATHE: Touch = Touch { wash: Some(Wash { lit: TURF.shaded, ..TURF }), ..MEADOW };
pub(super) const SHADOW: Touch = Touch {
    weight: 1.3,
    glint: 0.4,
    highlight: 0.06,
    dispensable: 0.3,
    wobble: 1.3,
    wavelength: 22.0,
    raggedness: 0.6,
    shortest: 4.0,
    wash: Some(Wash { eagerness: 0.03, ..TURF }),
    ..SCENERY
};
pub(super) const WATER: Touch = Touch {
    weight: 0.7,
    wobble: 0.7,
    wavelength: 22.0,
    raggedness: 0.5,
    shortest: 4.0,
    wash: Some(Wash { lit: Tint::Bare, eagerness: 0.05, ..DISTANCE }),
    ..SCENERY
};
