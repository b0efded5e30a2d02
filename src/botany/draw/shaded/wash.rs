//! The wash that colours each part of a plant, and the stroke parameters for the lines over it.
//!
//! The wash supplies the highlights and mid-tones, so the lines supply only the edges and the darks.

use std::f32::consts::FRAC_PI_2;

use crate::scene::{Brush, LinePen, StrokeParams, TintColor, Wash};

const SLANTING: Brush = Brush {
    params: StrokeParams { bridge: 0.95, shortest: 0.7, ..Brush::LEVEL.params },
    angle: Some(-0.9),
    spills: true,
    ..Brush::LEVEL
};
const FALLING: Brush = Brush {
    params: StrokeParams { bridge: 1.1, shortest: 1.0, wobble: 0.3, wavelength: 16.0, ..Brush::LEVEL.params },
    angle: Some(FRAC_PI_2),
    ..SLANTING
};
const HANGING: Brush = Brush { angle: Some(FRAC_PI_2), ..SLANTING };
const SPREADING: Brush = Brush { angle: Some(0.0), ..SLANTING };
const UP_THE_LIMB: Brush = Brush {
    params: StrokeParams { shortest: 2.5, hidden_link: 4.0, ..Brush::LEVEL.params },
    angle: None,
    ..Brush::LEVEL
};

const FOLIAGE: Wash = Wash {
    brush: &SLANTING,
    lit: TintColor::Lit(0.4),
    shaded: TintColor::Lit(-0.2),
    shade_bias: 0.0,
    line_pen_choice: LinePen::OwnHue,
};

/// No leaf is singled out, since a line round it would darken the light.
pub(super) const LEAVES: StrokeParams = StrokeParams {
    weight: 1.75,
    highlight: 0.25,
    min_tone: 0.42,
    glint: 0.22,
    link: 4.0,
    shortest: 1.6,
    bridge: 3.0,
    edge_depth: Some(30.0),
    edge_tone: 0.12,
    has_soft_edge: true,
    is_scribbled: true,
    wash: Some(FOLIAGE),
    ..StrokeParams::FLAT
};

pub(super) const NEEDLES: StrokeParams = StrokeParams {
    weight: 2.0,
    highlight: 0.23,
    glint: 0.17,
    edge_depth: Some(50.0),
    edge_tone: 0.4,
    has_soft_edge: false,
    wash: Some(Wash {
        brush: &SPREADING,
        lit: TintColor::Lit(0.62),
        shaded: TintColor::Lit(-0.4),
        shade_bias: -0.13,
        ..FOLIAGE
    }),
    ..LEAVES
};
pub(super) const SNOW: StrokeParams = StrokeParams {
    weight: 0.0,
    has_soft_edge: true,
    edge_depth: Some(24.0),
    wash: Some(Wash { lit: TintColor::Bare, shaded: TintColor::Bare, ..FOLIAGE }),
    ..NEEDLES
};

pub(super) const DASHES: StrokeParams = StrokeParams {
    highlight: 0.2,
    glint: 0.12,
    edge_depth: Some(70.0),
    wash: Some(Wash { brush: &HANGING, ..FOLIAGE }),
    ..LEAVES
};

pub(super) const STRANDS: StrokeParams = StrokeParams {
    weight: 2.3,
    highlight: 0.13,
    min_tone: 0.0,
    glint: 0.04,
    bridge: 5.0,
    hidden_link: 6.0,
    wobble: 0.6,
    shortest: 2.0,
    edge_depth: None,
    has_soft_edge: false,
    wash: Some(Wash { brush: &FALLING, ..FOLIAGE }),
    ..LEAVES
};

pub(super) const LINED_STRANDS: StrokeParams = StrokeParams { floor_tone: 0.1, ..STRANDS };

pub(super) const PETALS: StrokeParams = StrokeParams {
    weight: 1.2,
    highlight: 0.16,
    min_tone: 0.24,
    glint: 0.1,
    edge_depth: Some(36.0),
    wash: Some(Wash {
        lit: TintColor::Paled(0.5),
        shaded: TintColor::Paled(0.36),
        shade_bias: 0.055,
        ..FOLIAGE
    }),
    ..LEAVES
};

pub(super) const LEAFLETS: StrokeParams = StrokeParams {
    highlight: 0.1,
    glint: 0.1,
    shortest: 1.2,
    bridge: 1.5,
    link: 3.0,
    edge_depth: None,
    ..LEAVES
};

pub(super) const PINNAE: StrokeParams =
    StrokeParams { highlight: 0.14, weight: 2.0, edge_depth: Some(16.0), ..LEAFLETS };

pub(super) const SINGLE: StrokeParams = StrokeParams { edge_depth: Some(0.0), edge_tone: 1.0, ..LEAVES };

pub(super) const BARK: StrokeParams = StrokeParams {
    weight: 1.25,
    highlight: 0.19,
    glint: 0.2,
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
        lit: TintColor::Lit(0.12),
        shaded: TintColor::Lit(0.12),
        line_pen_choice: LinePen::Strongest,
        ..FOLIAGE
    }),
    ..StrokeParams::FLAT
};

pub(super) const PAPERY_BARK: StrokeParams =
    StrokeParams { highlight: 0.4, wobble: 0.0, link: 0.0, shortest: 3.0, bridge: 2.0, ..BARK };
