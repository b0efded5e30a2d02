//! Lines that swell and thin, as an engraver's do, until their ink coverage matches the picture.
//!
//! A line's width is the target coverage times the local line spacing, which is the inverse of the length of
//! line per square millimetre. So the tone comes out right however the generator has spaced its lines.

use super::solid_ink;
use super::strand::{Strand, StrandSample};
use super::target::{GuideTones, ScalarField, band_of};
use crate::geometry::{Point, lerp};
use crate::scene::{Mark, Width, cropped};

/// The distance between width samples along a line, in grains.
const STEP_GRAINS: f64 = 1.5;
/// The coverage of the lightest and darkest tones. Wide lines overlap, so some paper shows in the darks.
const MIN_COVER: f64 = 0.08;
const MAX_COVER: f64 = 0.92;
/// Line density is measured through a blur of this many nominal spacings.
const DENSITY_BLUR_SPACINGS: f64 = 0.45;
/// The local spacing of an isolated line is capped at this many nominal spacings.
const MAX_SPACINGS: f64 = 2.5;
/// Width correction: the number of rounds, the blur in grains, and the largest factor in one round.
const CORRECTIONS: usize = 3;
const CORRECTION_GRAINS: f64 = 3.0;
const MAX_CORRECTION: f64 = 1.7;
/// Added to both sides of the correction's ratio, so that lines in the lights stay fine.
const SLIGHT_COVER: f64 = 0.05;
/// Where lines would pile up to this many coats within a few grains, they are made this many pens wide. A
/// plot then inks them as one shape, and not one over another.
const KNOT_COATS: f64 = 0.9;
const CROWDING_GRAINS: f64 = 1.5;
const KNOT_PENS: f64 = 1.4;
/// A piece of a line with fewer steps than this keeps the colour of the piece before it.
const SHORTEST_COLOR_STEPS: usize = 5;
/// A line is this much narrower than the border allows, so that rounding cannot take it outside.
const ROUNDING_MM: f64 = 1e-6;

/// The widths that the lines of one pattern need.
pub(crate) struct LineWidths {
    target: GuideTones,
    /// The local line spacing: the millimetres of paper across each line that it has to darken.
    spacings: ScalarField,
    /// The millimetres of line per square millimetre.
    line_density: ScalarField,
    /// A multiplier of the coverage.
    weight: f64,
}

impl LineWidths {
    /// For `strands` that lie about `spacing_mm` apart.
    pub fn new(target: &GuideTones, strands: &[Strand], spacing_mm: f64, weight: f64) -> Self {
        let line_density = splat(target, strands, |_| 1.0).blurred(CROWDING_GRAINS * target.grain_mm);
        let shares =
            splat(target, strands, |sample| sample.boldness).blurred(DENSITY_BLUR_SPACINGS * spacing_mm);
        let spacings = shares.resampled(|at| shares.at(at).recip().min(MAX_SPACINGS * spacing_mm) as f32);
        let mut widths = Self { target: target.clone(), spacings, line_density, weight };
        for _ in 0..CORRECTIONS {
            widths.spacings = widths.corrected_spacings(strands);
        }
        widths
    }

    /// One step of Richardson-Lucy deconvolution: the lines beside a gap make up the ink that it lacks.
    fn corrected_spacings(&self, strands: &[Strand]) -> ScalarField {
        let blurred = |field: ScalarField| field.blurred(CORRECTION_GRAINS * self.target.grain_mm);
        let expected = blurred(self.spacings.resampled(|at| self.cover_at(at) as f32));
        let drawn = blurred(splat(&self.target, strands, |sample| self.width_mm(sample)));
        let ratio = |at: Point| (expected.at(at) + SLIGHT_COVER) / (drawn.at(at) + SLIGHT_COVER);
        let ratios = blurred(expected.resampled(|at| ratio(at).min(MAX_CORRECTION) as f32));
        self.spacings.resampled(|at| (self.spacings.at(at) * ratios.at(at)) as f32)
    }

    fn cover_at(&self, at: Point) -> f64 {
        self.weight * lerp(MIN_COVER, MAX_COVER, self.target.tones.at(at))
    }

    fn width_mm(&self, StrandSample { at, boldness, .. }: StrandSample) -> f64 {
        let pen_mm = self.target.pen_mm;
        let is_knotted = self.line_density.at(at) * pen_mm > KNOT_COATS;
        let thinnest_mm = if is_knotted { KNOT_PENS * pen_mm } else { pen_mm };
        (self.cover_at(at) * self.spacings.at(at) * boldness).max(thinnest_mm)
    }

    /// The fraction of the paper that the strands cover at each point.
    pub fn ink(&self, strands: &[Strand]) -> ScalarField {
        splat(&self.target, strands, |sample| {
            if self.target.is_clear_at(sample.at) { 0.0 } else { self.width_mm(sample) }
        })
    }

    /// The strands as marks, cut where the picture is transparent. `is_tinted` colours them by its tones.
    pub fn marks(&self, strands: &[Strand], is_tinted: bool) -> Vec<Mark> {
        let target = &self.target;
        let mut marks = Vec::new();
        for strand in strands {
            let samples = strand.samples(STEP_GRAINS * target.grain_mm);
            for shown in samples.split(|sample| target.is_clear_at(sample.at)) {
                let band_at = |sample: &StrandSample| {
                    band_of(if is_tinted { target.blurred_tones.at(sample.at) } else { 1.0 })
                };
                marks.extend(by_color(shown, band_at).map(|(band, piece)| self.mark(band, piece)));
            }
        }
        cropped(marks, target.area)
    }

    fn mark(&self, band: usize, samples: &[StrandSample]) -> Mark {
        let GuideTones { area, pen_mm, .. } = self.target;
        // A line narrows at the border, where it would otherwise be cut short.
        let fitted_mm = |sample: &StrandSample| {
            let fitting_mm = 2.0 * area.inside_distance(sample.at) - ROUNDING_MM;
            self.width_mm(*sample).min(fitting_mm.max(pen_mm))
        };
        let points = samples.iter().map(|sample| sample.at).collect();
        Mark::line(points, Width::Tapered(samples.iter().map(fitted_mm).collect()), solid_ink(band))
    }
}

/// The ink per square millimetre, if each sample of the strands had the width `width_mm`.
fn splat(target: &GuideTones, strands: &[Strand], width_mm: impl Fn(StrandSample) -> f64) -> ScalarField {
    let mut field = target.tones.resampled(|_| 0.0);
    for sample in strands.iter().flat_map(|strand| strand.samples(target.grain_mm)) {
        field.add_ink(sample.at, sample.length_mm * width_mm(sample));
    }
    field
}

/// The pieces of a line that each have one band of colour. Each starts on the last point of the one before.
fn by_color(
    mut rest: &[StrandSample],
    band_at: impl Fn(&StrandSample) -> usize,
) -> impl Iterator<Item = (usize, &[StrandSample])> {
    std::iter::from_fn(move || {
        let band = band_at(rest.get(1)?);
        let leaves_it = |ahead: &[StrandSample]| ahead.iter().all(|sample| band_at(sample) != band);
        let last = rest[1..].windows(SHORTEST_COLOR_STEPS).position(leaves_it).unwrap_or(rest.len() - 1);
        let piece = &rest[..=last];
        rest = &rest[last..];
        Some((band, piece))
    })
}
