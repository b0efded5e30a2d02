//! Lines that swell and thin, as an engraver's do, until they cover as much of the paper as the picture asks.
//!
//! A line's width is the cover that is wanted times the room that it has, which is one over the length of line on each
//! square millimetre round it. So the tone comes out right however the generator has spaced its lines.

use super::chart::Chart;
use super::solid_ink;
use super::target::{Target, band_of};
use crate::geometry::{Point, lerp};
use crate::scene::{Mark, Width, cropped};

/// A line is given a width about this often, in grains.
const STEP_GRAINS: f64 = 1.5;
/// The cover of the lightest tone and of the darkest. Lines overlap as they swell, so the darks still glint.
const LEAST_COVER: f64 = 0.06;
const MOST_COVER: f64 = 0.92;
/// The lines round a place are counted through a blur of this many spacings.
const CROWDING_SPACINGS: f64 = 0.45;
/// A line in the open has no more room than this many spacings.
const MOST_ROOM: f64 = 2.5;
/// A shorter piece of a line than this many steps keeps the colour of the piece before it.
const SHORTEST_COLOR_STEPS: usize = 5;

/// A line of a pattern, on the page.
pub(crate) struct Strand {
    pub points: Vec<Point>,
    /// At each point, how many times the usual share of the ink it takes from the lines round it.
    pub boldness: Vec<f64>,
}

#[derive(Clone, Copy)]
struct Sample {
    at: Point,
    boldness: f64,
    /// The length of line that it stands for.
    length_mm: f64,
}

impl Strand {
    pub fn even(points: Vec<Point>) -> Self {
        Self { boldness: vec![1.0; points.len()], points }
    }

    /// Its own points, and more between any that are over `step_mm` apart.
    fn samples(&self, step_mm: f64) -> Vec<Sample> {
        let mut samples = vec![Sample { at: self.points[0], boldness: self.boldness[0], length_mm: 0.0 }];
        for (ends, boldness) in self.points.windows(2).zip(self.boldness.windows(2)) {
            let steps = (ends[0].distance(ends[1]) / step_mm).ceil();
            samples.extend((1..=steps as usize).map(|step| Sample {
                at: ends[0].lerp(ends[1], step as f64 / steps),
                boldness: lerp(boldness[0], boldness[1], step as f64 / steps),
                length_mm: ends[0].distance(ends[1]) / steps,
            }));
        }
        samples
    }
}

/// The widths that the lines of one pattern need.
pub(crate) struct Swelling {
    target: Target,
    /// The millimetres of line on each square millimetre, counted by their boldness.
    crowding: Chart,
    spacing_mm: f64,
    /// The widths are multiplied by this.
    weight: f64,
}

impl Swelling {
    /// For `strands` that lie about `spacing_mm` apart.
    pub fn new(target: &Target, strands: &[Strand], spacing_mm: f64, weight: f64) -> Self {
        let crowding =
            spread(target, strands, |sample| sample.boldness).blurred(spacing_mm * CROWDING_SPACINGS);
        Self { target: target.clone(), crowding, spacing_mm, weight }
    }

    fn width_mm(&self, sample: Sample) -> f64 {
        let room_mm = self.crowding.at(sample.at).recip().min(MOST_ROOM * self.spacing_mm);
        let cover = lerp(LEAST_COVER, MOST_COVER, self.target.tones.at(sample.at));
        (self.weight * cover * room_mm * sample.boldness).max(self.target.pen_mm)
    }

    /// The share of the paper that the strands cover at each place.
    pub fn ink(&self, strands: &[Strand]) -> Chart {
        spread(&self.target, strands, |sample| {
            if self.target.is_clear_at(sample.at) { 0.0 } else { self.width_mm(sample) }
        })
    }

    /// The strands, cut where the picture is clear. With `is_tinted` their colours follow its tones.
    pub fn marks(&self, strands: &[Strand], is_tinted: bool) -> Vec<Mark> {
        let target = &self.target;
        let mut marks = Vec::new();
        for strand in strands {
            let samples = strand.samples(STEP_GRAINS * target.grain_mm);
            for shown in samples.split(|sample| target.is_clear_at(sample.at)) {
                let band_at =
                    |sample: &Sample| band_of(if is_tinted { target.broad_tones.at(sample.at) } else { 1.0 });
                marks.extend(by_color(shown, band_at).map(|(band, piece)| self.mark(band, piece)));
            }
        }
        cropped(marks, target.area)
    }

    fn mark(&self, band: usize, samples: &[Sample]) -> Mark {
        let Target { area, pen_mm, .. } = self.target;
        // A line narrows at the border, where it would otherwise be cut short.
        let fitted_mm = |sample: &Sample| {
            let Point { x, y } = sample.at;
            let inset_mm = (x - area.min.x).min(area.max.x - x).min(y - area.min.y).min(area.max.y - y);
            self.width_mm(*sample).min((2.0 * inset_mm - 1e-6).max(pen_mm))
        };
        let points = samples.iter().map(|sample| sample.at).collect();
        Mark::line(points, Width::Tapered(samples.iter().map(fitted_mm).collect()), solid_ink(band))
    }
}

/// A chart of the ink on each square millimetre, if each sample of the strands had a width.
fn spread(target: &Target, strands: &[Strand], width_mm: impl Fn(Sample) -> f64) -> Chart {
    let mut chart = target.tones.resampled(|_| 0.0);
    for sample in strands.iter().flat_map(|strand| strand.samples(target.grain_mm)) {
        chart.add_ink(sample.at, sample.length_mm * width_mm(sample));
    }
    chart
}

/// The pieces of a line that each have one band of colour. Each starts on the last point of the one before.
fn by_color(
    mut rest: &[Sample],
    band_at: impl Fn(&Sample) -> usize,
) -> impl Iterator<Item = (usize, &[Sample])> {
    std::iter::from_fn(move || {
        let band = band_at(rest.get(1)?);
        let leaves_it = |ahead: &[Sample]| ahead.iter().all(|sample| band_at(sample) != band);
        let last = rest[1..].windows(SHORTEST_COLOR_STEPS).position(leaves_it).unwrap_or(rest.len() - 1);
        let piece = &rest[..=last];
        rest = &rest[last..];
        Some((band, piece))
    })
}
