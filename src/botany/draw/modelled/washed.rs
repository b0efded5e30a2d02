//! How each part of a plant is coloured in, and how a pen strokes it over that wash.
//!
//! The tints give the lights and the half-tones, so the lines have only the edges and the darks to give.

use std::f32::consts::FRAC_PI_2;

use crate::scene::{Brush, Liner, Tint, Touch, Wash};

const SLANTING: Brush = Brush {
    touch: Touch { bridge: 1.3, shortest: 0.7, ..Brush::LEVEL.touch },
    angle: Some(-0.9),
    spills: true,
    ..Brush::LEVEL
};
const FALLING: Brush = Brush {
    touch: Touch { bridge: 2.2, shortest: 1.8, wobble: 0.3, wavelength: 16.0, ..Brush::LEVEL.touch },
    angle: Some(FRAC_PI_2),
    ..SLANTING
};
const HANGING: Brush = Brush { angle: Some(FRAC_PI_2), ..SLANTING };
const SPREADING: Brush = Brush { angle: Some(0.0), ..SLANTING };
const UP_THE_LIMB: Brush = Brush {
    touch: Touch { shortest: 2.5, hidden_link: 4.0, ..Brush::LEVEL.touch },
    angle: None,
    ..Brush::LEVEL
};

const FOLIAGE: Wash = Wash {
    brush: &SLANTING,
    lit: Tint::Lit(0.4),
    shaded: Tint::Lit(-0.2),
    eagerness: 0.0,
    liner: Liner::Own,
};

pub(super) const LEAVES: Touch = Touch {
    weight: 1.15,
    highlight: 0.27,
    least_tone: 0.34,
    glint: 0.38,
    link: 4.0,
    shortest: 2.0,
    bridge: 3.0,
    halo: 1.0,
    edge_depth: Some(32.0),
    edge_tone: 0.2,
    is_rounded: true,
    is_scribbled: true,
    wash: Some(FOLIAGE),
    ..Touch::FLAT
};
pub(super) const SINGLED_OUT: Touch = Touch { shaded_edge: -0.15, ..LEAVES };

pub(super) const NEEDLES: Touch = Touch {
    is_rounded: false,
    edge_tone: 0.45,
    least_tone: 0.4,
    highlight: 0.24,
    weight: 1.5,
    edge_depth: Some(60.0),
    wash: Some(Wash { brush: &SPREADING, lit: Tint::Lit(0.62), eagerness: -0.13, ..FOLIAGE }),
    ..LEAVES
};

pub(super) const NEEDLES_SINGLED_OUT: Touch = Touch { shaded_edge: 0.0, ..NEEDLES };
pub(super) const SNOW: Touch =
    Touch { weight: 0.0, wash: Some(Wash { lit: Tint::Bare, shaded: Tint::Bare, ..FOLIAGE }), ..NEEDLES };

pub(super) const DASHES: Touch =
    Touch { edge_depth: Some(70.0), wash: Some(Wash { brush: &HANGING, ..FOLIAGE }), ..LEAVES };

pub(super) const STRANDS: Touch = Touch {
    least_tone: 0.0,
    weight: 1.7,
    highlight: 0.1,
    sparsest: 0.07,
    bridge: 7.0,
    hidden_link: 0.0,
    wobble: 0.6,
    shortest: 5.0,
    edge_depth: Some(300.0),
    edge_tone: 0.12,
    is_rounded: false,
    wash: Some(Wash { brush: &FALLING, ..FOLIAGE }),
    ..LEAVES
};

pub(super) const STRANDS_SINGLED_OUT: Touch = Touch { shaded_edge: 0.1, ..STRANDS };

pub(super) const PETALS: Touch = Touch {
    weight: 0.8,
    highlight: 0.14,
    least_tone: 0.28,
    edge_depth: Some(36.0),
    wash: Some(Wash { lit: Tint::Paled(0.5), shaded: Tint::Paled(0.36), eagerness: 0.04, ..FOLIAGE }),
    ..LEAVES
};
pub(super) const PETALS_SINGLED_OUT: Touch = Touch { shaded_edge: -0.35, ..PETALS };

pub(super) const LEAFLETS: Touch =
    Touch { shortest: 1.2, bridge: 1.5, link: 3.0, edge_depth: None, ..LEAVES };

pub(super) const SINGLE: Touch = Touch { edge_depth: Some(0.0), edge_tone: 1.0, ..LEAVES };

pub(super) const BARK: Touch = Touch {
    weight: 1.2,
    highlight: 0.14,
    glint: 0.15,
    wobble: 1.1,
    wavelength: 26.0,
    raggedness: 0.15,
    link: 2.0,
    hidden_link: 3.0,
    shortest: 5.0,
    bridge: 4.0,
    edge_depth: Some(0.0),
    wash: Some(Wash {
        brush: &UP_THE_LIMB,
        lit: Tint::Lit(0.12),
        shaded: Tint::Lit(0.12),
        liner: Liner::Strongest,
        ..FOLIAGE
    }),
    ..Touch::FLAT
};

pub(super) const PAPERY_BARK: Touch =
    Touch { highlight: 0.35, wobble: 0.0, shortest: 1.0, bridge: 2.0, ..BARK };
