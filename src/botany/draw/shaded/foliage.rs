//! Paints the crown as masses of leaves, with their flowers, fruit and snow.

use super::sprays::{self, Spray};
use super::{bloom, leaf, lighting, snow, strokes};
use crate::botany::foliage::LeafSite;
use crate::botany::habit::{Foliage, LeafShape, StrokeDirection};
use crate::botany::leaves::{Leaf, LeafResolution};
use crate::botany::plant::Plant;
use crate::botany::posed::PosedPlant;
use crate::botany::streams::site as stream;
use crate::geometry::{FillRule, Vector, lerp, smoothstep};
use crate::random::unit;
use crate::scene::{Flow, Ink, Mark, Paint, Purpose, ShadingHints, StrokeParams, Width};

const RESOLUTION: LeafResolution = LeafResolution { needles_in_a_tuft: 5, chords: 2.2 };
/// A leaf scaled beyond this stands for a whole sprig, and is drawn lobed.
const SPRIG_LEAF_SCALE: f64 = 2.6;
/// The width of the thread under a hanging strand's leaves, in leaf lengths.
const THREAD_LEAVES: f64 = 0.2;

/// The mapping from a leaf's sunlight to the light of its ink.
mod leaf_light {
    pub const DARKEST: f64 = -0.85;
    pub const LIGHTEST: f64 = 0.52;
    pub const LIGHTEST_NEEDLES: f64 = 0.36;
    pub const LIGHTEST_FRONDS: f64 = 0.22;
    /// Autumn leaves, beyond this tone, glow in shade: they take only this fraction of the darkening.
    pub const AUTUMN_TONE: f64 = 0.3;
    pub const AUTUMN_SPAN: f64 = 0.2;
    pub const AUTUMN_SHADE: f64 = 0.85;
}

/// The probability that a leaf is singled out, which means drawn with an edge of its own.
mod single_out {
    pub const HALF_LIGHT: f64 = 0.68;
    pub const BEST_ODDS: f64 = 0.62;
    pub const FALL_OFF: f64 = 1.3;
    pub const WORST_ODDS: f64 = 0.1;
    pub const LOST_IN_HAZE: f64 = 3.0;
}

/// The fraction of sites with a fallen leaf at the peak of autumn, and how much haze reduces it.
const LITTER: f64 = 0.008;
const LITTER_LOST_IN_HAZE: f64 = 0.08;
/// The lowest `--detail` at which any fallen leaf is drawn.
const LITTER_DETAIL: f64 = 0.5;
/// A leaflet with more sunlight than this gets its own stroke.
const LIT_LEAFLET: f64 = 0.9;
/// Needles under snow lose this fraction of their sunlight.
const SNOW_DARKENS: f64 = 0.4;
/// On a tree of this size in pen widths, every strand gets a centre line.
const FULLY_LINED_PENS: f64 = 900.0;
/// Sprays' surface IDs start here, above those of the limbs.
const FIRST_SURFACE: u32 = 1 << 24;

pub(super) struct Crown {
    /// This and the next three vectors are indexed by site.
    pub nearnesses: Vec<f64>,
    exposures: Vec<f64>,
    sunlight: Vec<f64>,
    spray_of: Vec<usize>,
    sprays: Vec<Spray>,
}

impl Crown {
    pub fn new(plant: &Plant) -> Self {
        let (sprays, nearnesses) = sprays::of(plant);
        let mut spray_of = vec![0; plant.sites.len()];
        for (index, spray) in sprays.iter().enumerate() {
            spray.sites.iter().for_each(|&i| spray_of[i] = index);
        }
        let exposures = lighting::exposures(plant);
        let sunlight = lighting::sunlight(plant, &exposures, sprays.iter().map(|spray| &spray.sites[..]));
        Self { nearnesses, exposures, sunlight, spray_of, sprays }
    }

    /// Paints everything that one site bears.
    pub fn paint_site(&self, posed: &PosedPlant, index: usize, is_plot: bool, marks: &mut Vec<Mark>) {
        let plant = posed.plant;
        let site = &plant.sites[index];
        let pose = posed.leaf_pose(site);
        let nearness = self.nearnesses[index];
        let lit = self.sunlight[index] * (1.0 - SNOW_DARKENS * snow::depth(posed));
        let in_spray = |params: &'static StrokeParams| ShadingHints {
            surface: FIRST_SURFACE + self.spray_of[index] as u32,
            ..strokes::hints(plant, params, Flow::None, nearness)
        };
        let is_singled_out = single_out_rank(site, lit, plant.setup.haze) <= 1.0;
        let params = leaf_params(plant, &self.sprays[self.spray_of[index]], is_singled_out);
        let alone = |direction: Vector| {
            strokes::hints(plant, &strokes::SINGLE, Flow::Straight(direction.angle() as f32), nearness)
        };
        marks.extend(self.thread(posed, index, pose, in_spray(params)));
        if let Some(leaf) = posed.leaf(site, pose) {
            marks.push(leaf_mark(posed, site, leaf, lit, in_spray(params)));
            marks.extend(snow::on_tuft(posed, site, leaf, self.exposures[index], in_spray(&strokes::SNOW)));
            let is_a_leaflet = posed.habit().foliage == Foliage::Fronds && !has_toothed_pinnae(plant);
            if is_plot && is_a_leaflet && lit > LIT_LEAFLET {
                marks.push(leaflet_stroke(posed, leaf, nearness));
            }
        }
        let falling = posed.falling_leaf(site, pose);
        marks.extend(falling.map(|leaf| leaf_mark(posed, site, leaf, lit, alone(leaf.blade))));
        let petals = in_spray(if is_singled_out { &strokes::PETALS_SINGLED_OUT } else { &strokes::PETALS });
        bloom::paint(posed, site, pose, lit, petals, is_plot, marks);
        if let Some(fruit) = posed.fruit(site, pose) {
            let cone = alone(pose.blade);
            let berry = ShadingHints { flow: Some(Flow::Rings), params: &StrokeParams::FLAT, ..cone };
            let hints = if fruit.is_cone { cone } else { berry };
            let stalk_ink = Ink { hints: ShadingHints::texture(1.0), ..fruit.stalk_ink };
            marks.push(Mark::line(fruit.stalk, Width::Pen, stalk_ink));
            marks.push(Mark::cell(vec![fruit.ring], FillRule::NonZero, Ink { hints, ..fruit.ink }));
        }
    }

    /// Adds a guide mark for each spray, which sets the direction of its strokes.
    pub fn guides(&self, posed: &PosedPlant, marks: &mut Vec<Mark>) {
        let plant = posed.plant;
        let is_in_bloom = posed.shares.flowers > posed.shares.leaves;
        for (index, spray) in self.sprays.iter().enumerate() {
            let params = if is_in_bloom { &strokes::PETALS } else { leaf_params(plant, spray, false) };
            let Some((shape, flow)) = spray.guide(posed) else { continue };
            let hints = ShadingHints {
                purpose: Purpose::Guide,
                surface: FIRST_SURFACE + index as u32,
                min_detail: f32::INFINITY,
                ..strokes::hints(plant, params, flow, spray.nearness)
            };
            marks.push(Mark { shape, paint: Paint::Ink(Ink { hints, ..plant.ink("leaf", 0.0, 0.0) }) });
        }
    }

    /// A hanging strand's thread, coloured like one of its leaves. Only the strand's first site returns it.
    fn thread(&self, posed: &PosedPlant, index: usize, pose: Leaf, hints: ShadingHints) -> Option<Mark> {
        let spray = &self.sprays[self.spray_of[index]];
        let width_mm = pose.blade.length() * THREAD_LEAVES * posed.shares.leaves;
        let points = (index == spray.sites[0] && width_mm > 0.0).then(|| spray.thread(posed))??;
        let lit = spray.sites.iter().map(|&i| self.sunlight[i]).sum::<f64>() / spray.sites.len() as f64;
        Some(Mark::line(points, Width::Even(width_mm), leaf_ink(posed, pose, lit, hints)))
    }
}

fn leaf_params(plant: &Plant, spray: &Spray, is_singled_out: bool) -> &'static StrokeParams {
    let habit = &plant.skeleton.habit;
    match habit.foliage {
        Foliage::Needles if is_singled_out => &strokes::NEEDLES_SINGLED_OUT,
        Foliage::Needles => &strokes::NEEDLES,
        Foliage::Hanging if is_lined_strand(plant, spray) => &strokes::LINED_STRANDS,
        Foliage::Hanging => &strokes::STRANDS,
        Foliage::Fronds if has_toothed_pinnae(plant) => &strokes::PINNAE,
        Foliage::Fronds => &strokes::LEAFLETS,
        Foliage::Broad if habit.stroke == StrokeDirection::Hanging => &strokes::DASHES,
        Foliage::Broad if is_singled_out => &strokes::SINGLED_OUT,
        Foliage::Broad => &strokes::LEAVES,
    }
}

/// The pinnae of a smaller frond are drawn without teeth.
fn has_toothed_pinnae(plant: &Plant) -> bool {
    plant.leaf_scale < SPRIG_LEAF_SCALE
}

/// Whether a strand has a centre line even in the light. On a small tree few do, or they would crowd.
fn is_lined_strand(plant: &Plant, strand: &Spray) -> bool {
    let share = plant.size_mm() / (plant.setup.pen_mm * FULLY_LINED_PENS);
    unit(plant.sites[strand.sites[0]].identity, stream::SINGLED_OUT) < share * share
}

/// A rank that is at most 1 for a leaf that is singled out. That is likeliest where light turns to shade.
fn single_out_rank(site: &LeafSite, lit: f64, haze: f32) -> f64 {
    use single_out::*;
    let odds = (BEST_ODDS - (lit - HALF_LIGHT).abs() * FALL_OFF).max(WORST_ODDS);
    unit(site.identity, stream::SINGLED_OUT) / (odds * (1.0 - f64::from(haze) * LOST_IN_HAZE)).max(1e-9)
}

fn leaf_ink(posed: &PosedPlant, leaf: Leaf, lit: f64, hints: ShadingHints) -> Ink {
    use leaf_light::*;
    let darkest = DARKEST * lerp(1.0, AUTUMN_SHADE, smoothstep((leaf.tone - AUTUMN_TONE) / AUTUMN_SPAN));
    let lightest = match posed.habit().foliage {
        Foliage::Needles => LIGHTEST_NEEDLES,
        Foliage::Fronds => LIGHTEST_FRONDS,
        Foliage::Broad | Foliage::Hanging => LIGHTEST,
    };
    Ink { hints, ..posed.plant.ink(posed.leaf_role(), leaf.tone, lerp(darkest, lightest, lit)) }
}

fn leaf_mark(posed: &PosedPlant, site: &LeafSite, leaf: Leaf, lit: f64, hints: ShadingHints) -> Mark {
    let habit = posed.habit();
    let ring = match habit.foliage {
        Foliage::Needles => posed.leaf_ring(site, leaf, RESOLUTION),
        Foliage::Broad if posed.plant.leaf_scale > SPRIG_LEAF_SCALE => leaf::ring(leaf, LeafShape::Lobed),
        Foliage::Fronds if has_toothed_pinnae(posed.plant) => leaf::pinna(leaf),
        _ => leaf::ring(leaf, habit.leaf_shape),
    };
    Mark::cell(vec![ring], FillRule::NonZero, leaf_ink(posed, leaf, lit, hints))
}

/// A lit leaflet is too narrow to outline, so one short stroke stands for it.
fn leaflet_stroke(posed: &PosedPlant, leaf: Leaf, nearness: f64) -> Mark {
    let hints = strokes::hints(posed.plant, &strokes::LEAFLETS, Flow::Solid, nearness);
    let ink = Ink { hints, ..posed.plant.ink(posed.leaf_role(), leaf.tone, 0.0) };
    Mark::line(vec![leaf.stalk, leaf.stalk + leaf.blade], Width::Pen, ink)
}

pub(super) fn litter(posed: &PosedPlant, marks: &mut Vec<Mark>) {
    let share = LITTER - LITTER_LOST_IN_HAZE * f64::from(posed.plant.setup.haze);
    for (site, leaf) in posed.litter(share) {
        let min_detail = lerp(LITTER_DETAIL, 1.0, unit(site.identity, stream::SINGLED_OUT)) as f32;
        let flow = Flow::Straight(leaf.blade.angle() as f32);
        let hints = ShadingHints { min_detail, ..ShadingHints::new(&strokes::SINGLE, flow) };
        marks.push(leaf_mark(posed, site, leaf, site.brightness, hints));
    }
}
