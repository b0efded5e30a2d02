//! The tones that a guided piece aims at, and its *grain*: the unit of its pattern's sizes.

use crate::error::{Result, Warning};
use crate::generate::{Conditions, PieceReport};
use crate::geometry::{Point, Rect, lerp, smoothstep};
use crate::photo::{Levels, Photo};
use crate::raster::{FloatImage, PageGrid, luma};

/// The grain is `DEFAULT_PEN_MM × (pen / DEFAULT_PEN_MM)^PEN_POWER`, so that broad pens still show a face.
const DEFAULT_PEN_MM: f64 = 0.3;
const PEN_POWER: f64 = 0.6;
/// The grain is at least this many pen widths, and a square picture is at most this many grains across.
const FINEST_GRAIN_PENS: f64 = 0.6;
const MAX_GRAINS_ACROSS: f64 = 800.0;
/// The side of a pixel of the tone fields, in grains.
const PIXEL_GRAINS: f64 = 1.5;
/// A pattern hides fine detail, so the tones get an unsharp mask of this radius in grains, and this amount.
const DETAIL_GRAINS: f64 = 12.0;
const DETAIL_GAIN: f64 = 0.8;
/// A pattern drowns a flat picture, so contrast is raised towards this deviation, by up to this factor.
const USUAL_DEVIATION: f64 = 0.22;
const MAX_CONTRAST: f64 = 2.2;
/// Ink looks darker than a photograph of the same tone, so tones are raised to this power.
const TONE_POWER: f64 = 1.15;
/// The tones that steer a pattern are blurred by this many grains, since it cannot follow anything finer.
const BROAD_GRAINS: f64 = 3.0;
/// Likeness is measured through a blur of this many grains, and a piece with less than this gets a warning.
const VIEWING_GRAINS: f64 = 3.5;
const MIN_LIKENESS: f64 = 0.7;
/// Likeness is not measured for a picture whose standard deviation is below this.
const MIN_DEVIATION: f64 = 0.02;
/// The tone before the picture emerges, and the width of the reveal's front as a fraction of the radius.
const BLANK_TONE: f64 = 0.1;
const WAVE_WIDTH: f64 = 0.8;

/// A number at each point of the page, such as a tone or a coverage.
pub(crate) type ScalarField = PageGrid<f32>;

/// A range of tones that is drawn in one colour.
pub(crate) struct ColorBand {
    /// The range, in blurred tones.
    pub from: f64,
    pub to: f64,
    /// The colour's position on the style's ramp.
    pub tone: f32,
}

pub(crate) const BANDS: [ColorBand; 3] = [
    ColorBand { from: -1.0, to: 0.22, tone: 0.6 },
    ColorBand { from: 0.22, to: 0.48, tone: 0.8 },
    ColorBand { from: 0.48, to: 2.0, tone: 1.0 },
];

/// The index in [`BANDS`] of a blurred tone.
pub(crate) fn band_of(tone: f64) -> usize {
    BANDS.iter().rposition(|band| tone >= band.from).unwrap_or(0)
}

#[derive(Clone)]
pub(crate) struct GuideTones {
    /// The picture's rectangle, fitted and centred.
    pub area: Rect,
    /// The unit of a guided pattern's sizes. It is about the width of the pen.
    pub grain_mm: f64,
    pub pen_mm: f64,
    /// From 0 for the least ink to 1 for the most.
    pub tones: ScalarField,
    /// The tones without their fine detail.
    pub blurred_tones: ScalarField,
    opacities: ScalarField,
}

impl GuideTones {
    /// On dark paper the ink goes where the picture is light. None goes where it is transparent.
    pub fn new(photo: &Photo, conditions: &Conditions) -> Result<Self> {
        let pixels = photo.pixels("guide")?;
        let area = pixels.fitted(conditions.area);
        let pen_mm = conditions.pen_mm;
        let grain_mm = (DEFAULT_PEN_MM * libm::pow(pen_mm / DEFAULT_PEN_MM, PEN_POWER))
            .max(FINEST_GRAIN_PENS * pen_mm)
            .max((area.width() * area.height()).sqrt() / MAX_GRAINS_ACROSS);
        let pixel_mm = PIXEL_GRAINS * grain_mm;
        let size = [area.width(), area.height()].map(|mm| ((mm / pixel_mm).ceil() as usize).max(1));
        let px_per_mm = pixels.width as f64 / area.width();
        let resampled = |plane: FloatImage| {
            let plane = plane.blurred(pixel_mm / 2.0 * px_per_mm);
            ScalarField::sampled(area, size, |at| plane.at(Point::default() + (at - area.min) * px_per_mm))
        };
        let levels = Levels::of(&pixels);
        let covers = resampled(pixels.plane(|pixel| {
            let lightness = levels.apply(luma(pixel));
            let cover = if conditions.is_paper_dark { lightness } else { 1.0 - lightness };
            cover * f32::from(pixel[3]) / 255.0
        }));
        let tones = enhanced(&covers, grain_mm);
        let blurred_tones = tones.blurred(BROAD_GRAINS * grain_mm);
        let opacities = resampled(pixels.plane(|[.., alpha]| f32::from(alpha) / 255.0));
        Ok(Self { area, grain_mm, pen_mm, tones, blurred_tones, opacities })
    }

    /// The picture's area in squares with a side of `side_grains`, and at least 1.
    pub fn squares(&self, side_grains: f64) -> f64 {
        let side_mm = side_grains * self.grain_mm;
        (self.area.width() * self.area.height() / (side_mm * side_mm)).max(1.0)
    }

    /// From 0 where the picture is transparent to 1.
    pub fn opacity_at(&self, point: Point) -> f64 {
        self.opacities.at(point)
    }

    /// Whether the picture is transparent at a point, where the paper is left bare.
    pub fn is_clear_at(&self, point: Point) -> bool {
        self.opacity_at(point) < 0.5
    }

    /// Whether no part of the picture is transparent.
    pub fn is_opaque(&self) -> bool {
        self.opacities.values.iter().all(|&opacity| opacity >= 0.5)
    }

    /// The picture revealed from its centre outwards: none of it at `share` 0, and all of it at 1.
    pub fn emerging(&self, share: f64) -> Self {
        if share >= 1.0 {
            return self.clone();
        }
        let center = self.area.center();
        let faded = |field: &ScalarField| {
            field.resampled(|at| {
                let radius_share = at.distance(center) / self.area.min.distance(center);
                let strength = smoothstep((share * (1.0 + WAVE_WIDTH) - radius_share) / WAVE_WIDTH);
                lerp(BLANK_TONE, field.at(at), strength) as f32
            })
        };
        Self {
            tones: faded(&self.tones),
            blurred_tones: faded(&self.blurred_tones),
            opacities: self.opacities.clone(),
            ..*self
        }
    }

    /// Warns, with `advice`, if the coverage `ink` hardly resembles the picture.
    pub fn warn_if_unlike(&self, ink: &ScalarField, advice: &str, outcome: &mut PieceReport) {
        if self.likeness(ink).is_some_and(|likeness| likeness < MIN_LIKENESS) {
            outcome.warnings.push(Warning::new(format!("the picture of --guide hardly shows; {advice}")));
        }
    }

    /// The warning for an outlined piece whose tone is in the widths of its lines.
    pub fn outline_warning() -> Warning {
        Warning::new(
            "with --technique outline a plot's lines all have one width, which loses most of the picture of --guide",
        )
    }

    /// The correlation of the blurred ink with the blurred tones, or `None` if the picture is flat.
    fn likeness(&self, ink: &ScalarField) -> Option<f64> {
        let seen = |field: &ScalarField| field.blurred(VIEWING_GRAINS * self.grain_mm);
        let expected = seen(&self.tones);
        let ink = seen(ink);
        let drawn = expected.resampled(|at| ink.at(at) as f32);
        (expected.standard_deviation() > MIN_DEVIATION).then(|| {
            expected.covariance(&drawn)
                / (expected.standard_deviation() * drawn.standard_deviation()).max(f64::MIN_POSITIVE)
        })
    }
}

/// Raises the contrast and the detail of a picture enough for it to show through a pattern.
fn enhanced(covers: &ScalarField, grain_mm: f64) -> ScalarField {
    let mean = covers.mean();
    let contrast = (USUAL_DEVIATION / covers.standard_deviation()).clamp(1.0, MAX_CONTRAST);
    let surroundings = covers.blurred(DETAIL_GRAINS * grain_mm);
    covers.resampled(|at| {
        let cover = covers.at(at);
        let stronger = lerp(mean, cover, contrast) + DETAIL_GAIN * (cover - surroundings.at(at));
        libm::pow(stronger.clamp(0.0, 1.0), TONE_POWER) as f32
    })
}
