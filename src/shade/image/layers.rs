//! The lines of one plate: its features, a layer of tone, a second that crosses it in the darks, and dots.

use rayon::prelude::*;

use super::directions::DirectionField;
use super::dot_rows;
use super::dot_zone::DotZone;
use super::features::Features;
use super::plate::{Line, Plate, splat_ink};
use super::residual::Residual;
use super::streamlines::Streamlines;
use crate::error::Result;
use crate::geometry::Point;
use crate::progress::Progress;
use crate::raster::FloatImage;
use crate::scene::Technique;
use crate::shade::cutter::Cutter;

/// Sparser lines read as strays. Coverage above this fraction of the least is raised to it, and less is 0.
const MIN_COVER: f32 = 0.09;
const ROUNDED_UP: f32 = 0.8;
/// On skin sparse lines read as wrinkles, so the threshold is this much higher.
const SKIN_HIGHLIGHT: f32 = 0.05;
/// The first layer gives coverage up to this, so that its lines run unbroken through the darks.
const ONE_LAYER: f32 = 0.5;
/// The difference between the features' ink and their spots is diffused by this blur.
const FEATURE_SPREAD: f64 = 3.0;
/// Diffusion multiplies a pixel's coverage by at most this.
const MAX_SPREAD: f32 = 2.0;
const FIRST_BLUR: f64 = 0.7;
/// The shortest line, in solid ink and at full detail.
const SHORTEST: f32 = 4.0;

/// The second layer is drawn where the coverage is above this.
const CROSSED_COVER: f32 = 0.52;
/// The range of the second layer's own coverage.
const MIN_CROSSING: f32 = 0.09;
const MAX_CROSSING: f32 = 0.8;
/// The second layer is rotated by this many degrees from the direction field, after this extra blur.
const CROSSING_DEGREES: f64 = 55.0;
const CROSSING_FIELD_BLUR: f64 = 12.0;
/// The ink under the second layer is blurred by this, so that single lines do not affect it.
const CROSSING_BLUR: f64 = 1.6;

/// A pull on the direction field that rises to `most` between two tones, which are blurred by `reach`.
struct TonePull {
    from: f32,
    to: f32,
    reach: f64,
    most: f32,
}

impl TonePull {
    fn pull_at(&self, tone: f32) -> f32 {
        self.most * ((tone - self.from) / (self.to - self.from)).clamp(0.0, 1.0)
    }
}

/// Sparse lines that echo an edge look like ripples, so pale tones are drawn horizontally.
const PALE: TonePull = TonePull { from: 0.4, to: 0.25, reach: 4.0, most: 4.0 };
/// On skin the pull is this fraction weaker, so that lines follow the form.
const SKIN_FREEDOM: f32 = 0.6;
/// In a broad dark, curves hardly show, and straight lines give a more even tone with fewer lifts.
const DARK: TonePull = TonePull { from: 0.64, to: 0.8, reach: 20.0, most: 6.0 };

/// The cost of a pen lift at full detail, in units of squared tone error.
const LIFT_COST: f32 = 0.13;
/// Below this coverage, retouching aims at the first layer's tones, which leave the highlights bare.
const PALE_COVER: f32 = 0.3;
/// A pale pixel is a highlight if it has this much less coverage than a blur of this reach gives.
const HIGHLIGHT_CONTRAST: f32 = 0.25;
const HIGHLIGHT_REACH: f64 = 3.0;
/// A line stops this far short of a highlight, to leave space for its outline.
const HIGHLIGHT_INSET: f64 = 0.55;
const FIRST_RELAX_ROUNDS: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Retouch {
    Relax,
    Erase,
    Accent,
}

/// Relaxing evens out the gaps that erasing and accents leave.
const RETOUCHING: &[Retouch] = {
    use Retouch::{Accent, Erase, Relax};
    &[Relax, Relax, Erase, Relax, Relax, Accent, Relax, Relax, Relax]
};

#[derive(Default)]
pub(super) struct PlateLayers {
    pub features: Vec<Line>,
    pub under: Vec<Line>,
    pub over: Vec<Line>,
    pub dots: Vec<Line>,
}

/// The layers' indices in a `Residual`.
const FEATURES: usize = 0;
const UNDER: usize = 1;
const OVER: usize = 2;

/// Every technique draws the features. The caller adds the tone for hatching and waves.
pub(super) fn draw(
    plate: &Plate,
    features: &Features,
    technique: Technique,
    progress: &dyn Progress,
) -> Result<PlateLayers> {
    let lines = if plate.is_key { features.lines(plate, technique) } else { Vec::new() };
    match technique {
        Technique::Engrave => engrave(plate, features, lines, progress),
        Technique::Stipple => {
            let dots = dot_rows::stipple(plate, &flow_field(plate, features, |_| 1.0), progress)?;
            Ok(PlateLayers { features: lines, dots, ..PlateLayers::default() })
        }
        _ => Ok(PlateLayers { features: lines, ..PlateLayers::default() }),
    }
}

fn engrave(
    plate: &Plate,
    features: &Features,
    feature_lines: Vec<Line>,
    progress: &dyn Progress,
) -> Result<PlateLayers> {
    let feature_ink = splat_ink(&feature_lines, plate.size()).map(|ink| ink.min(1.0));
    let covers = first_covers(plate, features, &feature_ink);
    let zone = DotZone::of(plate, features);
    let field = flow_field(plate, features, |pixel| zone.nearness.values[pixel]);

    let line_covers =
        FloatImage::by_pixel(plate.size(), |i| if zone.contains(i) { 0.0 } else { covers.values[i] });
    let shortest = SHORTEST * plate.coarseness().sqrt();
    let first = Streamlines { covers: &line_covers, field: &field, min_cover: MIN_COVER / 2.0, shortest };
    let (dots, under) =
        rayon::join(|| zone.dots(&covers, &feature_ink, &field, progress), || first.fill(progress));
    let mut under = under?;
    (0..FIRST_RELAX_ROUNDS).for_each(|_| Residual::new(&line_covers, &[&under]).relax(&mut under));

    let field = &field.blurred(CROSSING_FIELD_BLUR).turned(CROSSING_DEGREES);
    let covers = &crossing_covers(plate, &feature_ink, &under);
    let over = Streamlines { covers, field, min_cover: MIN_CROSSING, shortest }.fill(progress)?;

    let target = FloatImage::by_pixel(plate.size(), |i| {
        let is_pale = plate.covers.values[i] < PALE_COVER || zone.contains(i);
        if is_pale { combined(line_covers.values[i], feature_ink.values[i]) } else { plate.covers.values[i] }
    });
    let mut layers = PlateLayers { features: feature_lines, under, over, dots: dots? };
    for &step in RETOUCHING {
        progress.advance(0)?;
        layers.retouch(step, &target, &features.field, LIFT_COST * plate.coarseness());
    }
    layers.under = clip_highlights(plate, &layers.under);
    layers.over = clip_highlights(plate, &layers.over);
    Ok(layers)
}

/// Clips lines out of small highlights, such as white lettering, which the residual is too blurred to see.
fn clip_highlights(plate: &Plate, lines: &[Line]) -> Vec<Line> {
    let around = plate.covers.blurred(HIGHLIGHT_REACH);
    let cutter = Cutter { step_mm: 0.5, shortest_mm: 1.0, inset_mm: HIGHLIGHT_INSET, ..Cutter::default() };
    let is_highlight = |at: Point| {
        let cover = plate.covers.at(at);
        cover < PALE_COVER && cover < around.at(at) - HIGHLIGHT_CONTRAST
    };
    lines.par_iter().flat_map_iter(|line| cutter.keep(line, |at| !is_highlight(at))).collect()
}

impl PlateLayers {
    fn retouch(&mut self, step: Retouch, target: &FloatImage, field: &DirectionField, lift: f32) {
        let mut residual = Residual::new(target, &[&self.features, &self.under, &self.over]);
        match step {
            Retouch::Relax => {
                residual.relax(&mut self.under);
                residual.relax(&mut self.over);
            }
            Retouch::Erase => {
                self.over = residual.erase(OVER, std::mem::take(&mut self.over), lift);
                self.under = residual.erase(UNDER, std::mem::take(&mut self.under), lift);
            }
            Retouch::Accent => self.features.extend(residual.accents(FEATURES, field, lift)),
        }
    }
}

/// The combined coverage of two layers that cross.
fn combined(one: f32, other: f32) -> f32 {
    1.0 - (1.0 - one) * (1.0 - other)
}

fn first_covers(plate: &Plate, features: &Features, feature_ink: &FloatImage) -> FloatImage {
    let background = &features.background;
    let left_over = FloatImage::by_pixel(plate.size(), |i| {
        plate.covers.values[i] - combined(background.values[i], feature_ink.values[i])
    });
    let covers =
        background.zip(&left_over.blurred(FEATURE_SPREAD), |background, left_over| background + left_over);
    let covers = covers.blurred(FIRST_BLUR);
    FloatImage::by_pixel(plate.size(), |i| {
        // Diffused ink must not land on bare paper.
        let cover = covers.values[i].min(plate.covers.values[i] * MAX_SPREAD);
        let least = MIN_COVER * ROUNDED_UP + SKIN_HIGHLIGHT * features.skin.values[i];
        if cover < least { 0.0 } else { cover.clamp(MIN_COVER, ONE_LAYER) }
    })
}

/// The coverage that the darks still lack, as a fraction of the paper that is still bare.
fn crossing_covers(plate: &Plate, feature_ink: &FloatImage, under: &[Line]) -> FloatImage {
    let inked = splat_ink(under, plate.size()).zip(feature_ink, combined).blurred(CROSSING_BLUR);
    plate.covers.blurred(1.0).zip(&inked, |target, inked| {
        if target < CROSSED_COVER {
            return 0.0;
        }
        ((target - inked) / (1.0 - inked).max(0.1)).clamp(0.0, MAX_CROSSING)
    })
}

/// The direction of the tone lines. Among dots, where `nearness` is 1, it follows the form however pale.
fn flow_field(plate: &Plate, features: &Features, nearness: impl Fn(usize) -> f32 + Sync) -> DirectionField {
    let close = plate.tones.blurred(PALE.reach);
    let broad = plate.tones.blurred(DARK.reach);
    let skin = &features.skin;
    let is_form = |i: usize| nearness(i).max(skin.values[i]);
    let paleness = close.map(|tone| PALE.pull_at(tone));
    let default_pull = FloatImage::by_pixel(plate.size(), |i| {
        1.0 - SKIN_FREEDOM * skin.values[i] * paleness.values[i] / PALE.most + DARK.pull_at(broad.values[i])
    });
    let level_pull = FloatImage::by_pixel(plate.size(), |i| paleness.values[i] * (1.0 - is_form(i)));
    features.edges.flowing(&default_pull, &level_pull).turned(plate.turn_degrees)
}
