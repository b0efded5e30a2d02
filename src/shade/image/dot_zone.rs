//! The zone of an engraving that is drawn with rows of dots: pale tones among features, such as skin.
//!
//! Lines there would be few and far apart, and look like wrinkles. But every dot costs a lift, so there is a
//! budget of dots, which goes to the most salient pixels: those near strong features, and near the centre.

use super::directions::DirectionField;
use super::dot_rows::{self, DotSite};
use super::features::Features;
use super::plate::{Line, Plate};
use crate::error::Result;
use crate::geometry::Point;
use crate::progress::Progress;
use crate::raster::FloatImage;

/// The ink of one dot, in square pixels, and the length of the stroke that gives it.
const DOT_INK: f32 = 1.2;
const DOT_LENGTH: f64 = 0.4;
/// At full detail the budget is one dot for this many of the plate's pixels.
const PIXELS_FOR_A_DOT: f64 = 150.0;
/// The budget falls to 0 at this detail.
const MIN_DETAIL: f64 = 0.8;
/// Dots give coverage up to the first value, and thin out to bare paper at the second.
const MAX_COVER: f32 = 0.31;
const MIN_COVER: f32 = 0.1;
const WIDEST_GAP: f32 = 7.0;
/// No dot goes where a feature has laid this much ink.
const FEATURE_INK: f32 = 0.15;

/// A feature's background is the tone after a morphological opening of this radius.
const FEATURE_REACH: usize = 4;
/// A feature's saliency is spread by this blur. Saliency below the second value is ignored.
const SALIENCY_BLUR: f64 = 14.0;
const MIN_SALIENCY: f32 = 0.0006;
/// A ridge counts for its height above the first value, the noise floor, and up to the second.
const RIDGE_HEIGHTS: [f32; 2] = [0.015, 0.12];
/// The peak of the centre bias, in fractions of the plate: faces usually lie a little above the middle.
const FACE_POSITION: Point = Point::new(0.5, 0.4);
/// At the middle of a side, saliency is divided by one plus this.
const OFF_CENTRE: f32 = 5.0;
/// The extra saliency of skin, as a multiple.
const SKIN_SALIENCY: f32 = 5.0;
/// Dots would make a halo round a pale object on a middle tone. So, except on skin, saliency falls to 0 over
/// this range as the surrounding coverage nears the most that dots give.
const PALE_RANGE: f32 = 0.1;
const BACKGROUND_BLUR: f64 = 1.5;

pub(super) struct DotZone {
    /// From 0 far from the zone, to 1 in it and in the darks that it encloses.
    pub nearness: FloatImage,
    background: FloatImage,
}

impl DotZone {
    pub fn of(plate: &Plate, features: &Features) -> Self {
        let background = features.background.blurred(BACKGROUND_BLUR);
        let saliency = saliency(plate, features);
        let detail = ((plate.detail - MIN_DETAIL) / (1.0 - MIN_DETAIL)).max(0.0);
        let mut budget =
            (background.values.len() as f64 / PIXELS_FOR_A_DOT * detail * f64::from(plate.takes_dots)) as f32;
        let affordable = saliency.highest_first(MIN_SALIENCY).into_iter().take_while(|&pixel| {
            budget -= dotted_cover(background.values[pixel]) / DOT_INK;
            budget > 0.0
        });
        let least = affordable.last().map_or(f32::INFINITY, |pixel| saliency.values[pixel]);
        Self { nearness: saliency.map(|saliency| (saliency / least).min(1.0)), background }
    }

    pub fn contains(&self, pixel: usize) -> bool {
        self.nearness.values[pixel] >= 1.0 && self.background.values[pixel] < MAX_COVER
    }

    /// The dots that give `covers` inside the zone.
    pub fn dots(
        &self,
        covers: &FloatImage,
        feature_ink: &FloatImage,
        field: &DirectionField,
        progress: &dyn Progress,
    ) -> Result<Vec<Line>> {
        let density = |i: usize| {
            if self.contains(i) { dotted_cover(covers.values[i].min(MAX_COVER)) / DOT_INK } else { 0.0 }
        };
        let sites =
            dot_rows::dot_sites(&FloatImage::by_pixel(covers.size(), density), WIDEST_GAP, field, progress)?;
        let dot = |DotSite { at, direction }: DotSite| {
            vec![at - direction * (DOT_LENGTH / 2.0), at + direction * (DOT_LENGTH / 2.0)]
        };
        Ok(sites.into_iter().filter(|place| feature_ink.at(place.at) < FEATURE_INK).map(dot).collect())
    }
}

/// The coverage to draw as dots. The palest tones are left as highlights, and dark tones take no dots.
fn dotted_cover(cover: f32) -> f32 {
    if cover > MAX_COVER { 0.0 } else { MAX_COVER * (cover - MIN_COVER).max(0.0) / (MAX_COVER - MIN_COVER) }
}

fn saliency(plate: &Plate, features: &Features) -> FloatImage {
    let surroundings = plate.tones.opened(FEATURE_REACH).blurred(BACKGROUND_BLUR);
    let [noise, highest] = RIDGE_HEIGHTS;
    let strengths = features.ridges.zip(&surroundings, |ridge, tone| {
        (ridge.clamp(noise, highest) - noise) * ((MAX_COVER + MIN_COVER - tone) / MAX_COVER).clamp(0.0, 1.0)
    });
    let strengths = strengths.blurred(SALIENCY_BLUR);
    let broad = features.background.map(|cover| cover.min(MAX_COVER + PALE_RANGE)).blurred(SALIENCY_BLUR);
    FloatImage::new(plate.size(), |x, y| {
        let place = Point::new(x as f64 / strengths.width as f64, y as f64 / strengths.height as f64);
        let skin = features.skin.get(x, y);
        let paleness = ((MAX_COVER - broad.get(x, y)) / PALE_RANGE).clamp(skin, 1.0);
        let off_centre = 1.0 + OFF_CENTRE * 4.0 * place.distance_squared(FACE_POSITION) as f32;
        strengths.get(x, y) * paleness * paleness * (1.0 + SKIN_SALIENCY * skin) / off_centre
    })
}
