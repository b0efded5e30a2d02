//! The stroke parameters for each part of a plant.

use super::wash;
use crate::botany::plant::Plant;
use crate::scene::{Flow, ShadingHints, StrokeParams};

/// A plant's nearness per millimetre of its root's y. It dwarfs a plant's own depth, so none interleave.
const NEARNESS_PER_MM: f64 = 100.0;
/// A plant in more haze than this belongs to the far plane.
const FAR_HAZE: f32 = 0.22;

/// Open in the light and nearly solid in the shade, with an edge where one mass stands before another.
pub(super) const LEAVES: StrokeParams = StrokeParams {
    weight: 1.1,
    highlight: 0.46,
    min_tone: 0.28,
    keeps_palette: true,
    layer_cover: 0.72,
    crossing: 40.0,
    link: 4.5,
    is_scribbled: true,
    bow: 0.13,
    glint: 0.1,
    shortest: 2.6,
    bridge: 4.0,
    halo: 1.8,
    edge_depth: Some(16.0),
    edge_tone: 0.5,
    over_wash: Some(&wash::LEAVES),
    ..StrokeParams::PLAIN
};

/// A leaf that is singled out from its mass by a line round its shaded side.
pub(super) const SINGLED_OUT: StrokeParams = StrokeParams { shaded_edge: -0.35, edge_tone: 0.15, ..LEAVES };

/// A conifer is dark all over, and its strokes are its needles, so they are straight and hardly crossed.
pub(super) const NEEDLES: StrokeParams = StrokeParams {
    weight: 1.25,
    glint: 0.08,
    highlight: 0.42,
    min_tone: 0.24,
    crossing: 18.0,
    bow: 0.0,
    bridge: 2.2,
    shortest: 1.8,
    hidden_link: 6.0,
    over_wash: Some(&wash::NEEDLES),
    edge_depth: Some(60.0),
    edge_tone: 0.5,
    ..LEAVES
};

pub(super) const NEEDLES_SINGLED_OUT: StrokeParams = StrokeParams { shaded_edge: 0.0, ..NEEDLES };

/// Snow on the boughs of a conifer.
pub(super) const SNOW: StrokeParams =
    StrokeParams { weight: 0.0, has_soft_edge: true, over_wash: Some(&wash::SNOW), ..NEEDLES };

/// Small hanging leaves are drawn as dashes, with few edges.
pub(super) const DASHES: StrokeParams = StrokeParams {
    weight: 1.25,
    glint: 0.12,
    layer_cover: 1.0,
    shortest: 1.8,
    highlight: 0.46,
    min_tone: 0.26,
    crossing: 14.0,
    is_scribbled: false,
    has_soft_edge: true,
    bow: 0.0,
    bridge: 2.2,
    hidden_link: 7.0,
    over_wash: Some(&wash::DASHES),
    edge_depth: Some(120.0),
    edge_tone: 0.34,
    ..LEAVES
};

/// Long hanging strands.
pub(super) const STRANDS: StrokeParams = StrokeParams {
    weight: 1.35,
    glint: 0.04,
    highlight: 0.35,
    min_tone: 0.0,
    bridge: 7.0,
    bow: 0.0,
    hidden_link: 0.0,
    layer_cover: 1.0,
    crossing: 6.0,
    wobble: 0.6,
    wavelength: 40.0,
    shortest: 3.0,
    over_wash: Some(&wash::STRANDS),
    edge_depth: Some(200.0),
    edge_tone: 0.15,
    ..LEAVES
};

/// Strands that have a centre line even in the light.
pub(super) const LINED_STRANDS: StrokeParams =
    StrokeParams { floor_tone: 0.085, over_wash: Some(&wash::LINED_STRANDS), ..STRANDS };

/// Petals are pale, so all their tone is kept, and edges do most of the drawing.
pub(super) const PETALS: StrokeParams = StrokeParams {
    weight: 1.2,
    highlight: 0.4,
    min_tone: 0.3,
    edge_depth: Some(36.0),
    edge_tone: 0.3,
    over_wash: Some(&wash::PETALS),
    ..LEAVES
};
pub(super) const PETALS_SINGLED_OUT: StrokeParams =
    StrokeParams { shaded_edge: -0.35, edge_tone: 0.15, ..PETALS };

pub(super) const DAB: StrokeParams = StrokeParams { keeps_palette: true, ..StrokeParams::PLAIN };

/// The shading of a frond follows its small leaflets closely.
pub(super) const LEAFLETS: StrokeParams = StrokeParams {
    weight: 1.42,
    highlight: 0.5,
    bow: 0.0,
    shortest: 1.2,
    bridge: 1.5,
    link: 3.0,
    over_wash: Some(&wash::LEAFLETS),
    edge_depth: None,
    ..LEAVES
};

/// The side branches of a frond that is large enough to outline each one.
pub(super) const PINNAE: StrokeParams = StrokeParams {
    weight: 1.35,
    highlight: 0.46,
    glint: 0.05,
    is_scribbled: false,
    has_soft_edge: true,
    edge_depth: Some(14.0),
    edge_tone: 0.4,
    over_wash: Some(&wash::PINNAE),
    ..LEAFLETS
};

/// An isolated object, such as a falling or fallen leaf.
pub(super) const SINGLE: StrokeParams = StrokeParams {
    highlight: 0.3,
    keeps_palette: true,
    edge_depth: Some(0.0),
    shortest: 1.0,
    over_wash: Some(&wash::SINGLE),
    ..StrokeParams::FLAT
};

pub(super) const BARK: StrokeParams = StrokeParams {
    weight: 1.08,
    highlight: 0.27,
    keeps_palette: true,
    layer_cover: 0.8,
    wobble: 1.1,
    wavelength: 26.0,
    raggedness: 0.15,
    link: 2.0,
    hidden_link: 3.0,
    shortest: 3.5,
    halo: 1.0,
    edge_depth: Some(0.0),
    over_wash: Some(&wash::BARK),
    ..StrokeParams::PLAIN
};

/// White bark, whose scars are its only tone.
pub(super) const PAPERY_BARK: StrokeParams = StrokeParams {
    highlight: 0.55,
    edge_tone: 0.5,
    layer_cover: 1.0,
    wobble: 0.0,
    raggedness: 0.2,
    shortest: 1.0,
    over_wash: Some(&wash::PAPERY_BARK),
    ..BARK
};

/// The shading hints for a part of `plant`. `nearness` is a fraction of the plant's size.
pub(super) fn hints(plant: &Plant, params: &'static StrokeParams, flow: Flow, nearness: f64) -> ShadingHints {
    let nearness_mm = plant.root().y * NEARNESS_PER_MM + nearness * plant.size_mm();
    let is_far = plant.setup.haze > FAR_HAZE;
    ShadingHints { nearness_mm: nearness_mm as f32, is_far, ..ShadingHints::new(params, flow) }
}
