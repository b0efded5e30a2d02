//! Makes small dark shapes solid: bold strokes, lashes, pupils and full stops.

use std::f64::consts::PI;

use super::directions::DirectionField;
use super::plate::{Line, Plate, normal_at, smooth, splat_ink};
use super::ridge::{self, RidgeThreshold, SMOOTHING};
use crate::geometry::{Point, Vector, lerp};
use crate::raster::FloatImage;
use crate::shade::stipple::dot;

/// A dark shape is a *spot* if it cannot hold a square of this radius, in pixels.
pub(super) const REACH: usize = 2;
/// A spot's ink is this many times its contrast with the background.
const GAIN: f32 = 1.8;

/// A spot's edge is where its ink falls below this, searched for in steps of this length.
const BOLD: f32 = 0.75;
const PROBE_STEP: f64 = 0.125;
/// A line gets a side pass where that would be offset by at least this, for this many points at full detail.
const MIN_OFFSET: f64 = 0.3;
const FEWEST_POINTS: f32 = 3.0;

/// The remaining deficit is blurred by this, and its ridges are traced.
const BLUR: f64 = 0.7;
const RIDGE: RidgeThreshold = RidgeThreshold { height: 0.25, energy: 0.3 };
/// A pixel that then lacks this much ink, at full detail, gets a dot. The dot gathers the deficit within this
/// radius, up to this width.
const MIN_POINT: f64 = 0.45;
const POINT_REACH: i32 = 2;
const WIDEST_POINT: f64 = 3.0;

/// Adds to the feature `lines`. `background` is the plate's coverage without its spots.
pub(super) fn fill(plate: &Plate, background: &FloatImage, field: &DirectionField, lines: &mut Vec<Line>) {
    let spots = plate.covers.zip(background, |cover, background| ((cover - background) * GAIN).min(1.0));
    let fewest = (FEWEST_POINTS * plate.coarseness()) as usize;
    let sides = lines.iter().flat_map(|line| [-1.0, 1.0].map(|side| side_passes(&spots, line, side, fewest)));
    let sides: Vec<Line> = sides.flatten().collect();
    lines.extend(sides);

    let deficits =
        |lines: &[Line]| spots.zip(&splat_ink(lines, plate.size()), |spot, ink| spot - ink).blurred(BLUR);
    lines.extend(ridge::trace(&deficits(lines), field, RIDGE.coarsened(plate)));
    lines.extend(round_spots(deficits(lines), plate.detail));
}

/// Passes along one `side` of a line, which ink a bold stroke out to its edge.
fn side_passes(spots: &FloatImage, line: &Line, side: f64, fewest_points: usize) -> Vec<Line> {
    let beside = |i: usize| {
        let aside = normal_at(line, i) * side;
        let mut distances =
            (0..).map(|step| f64::from(step) * PROBE_STEP).take_while(|&far| far <= REACH as f64 + 1.0);
        let edge = distances.find(|&far| spots.at(line[i] + aside * far) < BOLD)?;
        // The pen's own edge is half a pixel further out.
        Some(edge - 0.5).filter(|&offset| offset >= MIN_OFFSET).map(|offset| line[i] + aside * offset)
    };
    let places: Vec<Option<Point>> = (0..line.len()).map(beside).collect();
    let runs = places.split(Option::is_none).filter(|run| run.len() >= fewest_points);
    let mut passes: Vec<Line> = runs.map(|run| run.iter().flatten().copied().collect()).collect();
    passes.iter_mut().for_each(|pass| smooth(pass, SMOOTHING));
    passes
}

/// A round spot, such as a pupil, has no ridge to follow. It gets a dot with the area of its deficit.
fn round_spots(mut deficits: FloatImage, detail: f64) -> Vec<Line> {
    let least = lerp(1.0, MIN_POINT, detail) as f32;
    let mut dots = Vec::new();
    for pixel in deficits.highest_first(least) {
        if deficits.values[pixel] <= least {
            continue;
        }
        let start = deficits.middle_of(pixel);
        let mut ink = 0.0;
        let mut moment = Vector::default();
        let reach = || -POINT_REACH..=POINT_REACH;
        for (right, down) in reach().flat_map(|y| reach().map(move |x| (x, y))) {
            let offset = Vector::new(right.into(), down.into());
            let Some(near) = deficits.pixel_at(start + offset) else { continue };
            let deficit = f64::from(std::mem::take(&mut deficits.values[near]).max(0.0));
            ink += deficit;
            moment = moment + offset * deficit;
        }
        dots.push(dot(start + moment / ink, (4.0 / PI * ink).sqrt().min(WIDEST_POINT), 1.0));
    }
    dots
}
