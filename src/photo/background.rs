//! Finds a pale, plain background, and makes it transparent.
//!
//! Its colour is the median of the pale pixels on the picture's border. A flood fill spreads inwards from
//! there, over pixels that are near that colour and have a low gradient.

use crate::geometry::{Vector, Vector3};
use crate::raster::{FloatImage, Pixels, luma};
use crate::scene::Color;

/// The least lightness that is pale, as a fraction of the lightest in the picture.
const PALE: f32 = 0.55;
/// How far a shaded part of the background may be from its usual lightness, and from its usual hue.
const LIGHTNESS_RANGE: f64 = 0.27;
const HUE_RANGE: f64 = 0.035;
/// Lengths are in pixels of a picture whose long side has this many.
const REFERENCE_SIDE: f64 = 600.0;
/// The blur that removes noise, and the steepest colour gradient that then is not an edge.
const NOISE_BLUR: f64 = 1.5;
const STEEPEST: f64 = 0.008;
/// The flood fill cannot pass through a gap of less than this radius.
const NARROWEST_GAP: f64 = 2.0;
/// The fill is then dilated up to the edges that stopped it, where a blur of this size reaches this value.
const SPREAD: f64 = 2.5;
const SPREAD_SHARE: f32 = 0.04;
const FEATHER: f64 = 0.8;

/// Returns the fraction of the picture that was made transparent.
pub(super) fn clear(pixels: &mut Pixels) -> f64 {
    let unit = (pixels.width.max(pixels.height) as f64 / REFERENCE_SIDE).max(0.5);
    let Some(background_color) = border_color(pixels) else { return 0.0 };
    let is_alike = |color: Vector3| {
        let off = color - background_color;
        off.x > -LIGHTNESS_RANGE && Vector::new(off.y, off.z).length() < HUE_RANGE
    };
    let parts: [fn(Vector3) -> f64; 3] = [|color| color.x, |color| color.y, |color| color.z];
    let planes =
        parts.map(|part| pixels.plane(|pixel| part(to_opponent(pixel)) as f32).blurred(NOISE_BLUR * unit));
    let is_plain = FloatImage::new(pixels.size(), |x, y| {
        let steepness: f64 = planes.iter().map(|plane| plane.slope(x, y).length()).sum();
        let [lightness, red, yellow] = planes.each_ref().map(|plane| f64::from(plane.get(x, y)));
        (steepness * unit < STEEPEST && is_alike(Vector3::new(lightness, red, yellow))).into()
    });
    let filled = flood_fill(&is_plain.opened((NARROWEST_GAP * unit) as usize)).blurred(SPREAD * unit);
    let background = FloatImage::by_pixel(pixels.size(), |i| {
        let reach = filled.values[i];
        (reach > 0.5 || reach > SPREAD_SHARE && is_alike(to_opponent(pixels.rgba[i]))).into()
    });
    let background = background.blurred(FEATHER * unit);
    for (pixel, share) in pixels.rgba.iter_mut().zip(&background.values) {
        pixel[3] = (f32::from(pixel[3]) * (1.0 - share) + 0.5) as u8;
    }
    background.values.iter().map(|&share| f64::from(share)).sum::<f64>() / background.values.len() as f64
}

fn to_opponent([red, green, blue, _]: [u8; 4]) -> Vector3 {
    Color::rgb(red, green, blue).difference_from(Color::BLACK)
}

fn border([width, height]: [usize; 2]) -> impl Iterator<Item = usize> {
    let rows = (0..width).flat_map(move |x| [x, (height - 1) * width + x]);
    rows.chain((0..height).flat_map(move |y| [y * width, y * width + width - 1]))
}

/// The median of the pale pixels on the border, if there are any.
fn border_color(pixels: &Pixels) -> Option<Vector3> {
    let lightest = pixels.rgba.iter().map(|&pixel| luma(pixel)).fold(0.0, f32::max);
    let edge = border(pixels.size()).map(|i| pixels.rgba[i]);
    let pale: Vec<Vector3> =
        edge.filter(|&pixel| luma(pixel) > PALE * lightest.max(PALE)).map(to_opponent).collect();
    let median = |part: fn(&Vector3) -> f64| {
        let mut values: Vec<f64> = pale.iter().map(part).collect();
        values.sort_by(f64::total_cmp);
        values.get(values.len() / 2).copied()
    };
    Some(Vector3::new(median(|color| color.x)?, median(|color| color.y)?, median(|color| color.z)?))
}

/// A flood fill from the border through the pixels where `open` is 1.
fn flood_fill(open: &FloatImage) -> FloatImage {
    let mut filled = open.map(|_| 0.0);
    let mut stack: Vec<usize> = border(open.size()).collect();
    while let Some(i) = stack.pop() {
        if open.values.get(i) == Some(&1.0) && filled.values[i] == 0.0 {
            filled.values[i] = 1.0;
            // A step off one side wraps to the other, which is a seed anyway.
            stack.extend([i + 1, i.saturating_sub(1), i + open.width, i.saturating_sub(open.width)]);
        }
    }
    filled
}
