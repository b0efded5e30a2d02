//! What one pen has to draw of an image.

use crate::geometry::{Point, lerp};
use crate::raster::Plane;

pub(super) type Line = Vec<Point>;

/// Lines blur what they draw, so each difference from the covers within this reach is made larger by this share.
const SHARPENING_REACH: f64 = 10.0;
const SHARPENING: f32 = 0.35;
/// Two crossed layers can give no more.
const MOST_COVER: f32 = 0.93;
/// With no detail, a stroke has to be worth this many times as much to earn its lift.
const COARSEST: f64 = 4.0;

/// What the end of a line adds: its round cap, and its share of a link.
const END_INK: f32 = 0.7;

pub(super) struct Plate {
    /// The share of the paper to ink.
    pub covers: Plane,
    /// The picture's own light and shade, whatever the pens: from 0 for bare paper to 1.
    pub tones: Plane,
    /// 1 where the image shows and 0 where it does not, if it is seen through shapes.
    pub shown: Option<Plane>,
    /// Whether its pen is the strongest, which draws the features.
    pub is_key: bool,
    pub turn_degrees: f64,
    /// The width of one of the image's own pixels.
    pub image_pixel: f64,
    /// From 0 to 1.
    pub detail: f64,
}

impl Plate {
    /// Sharpens its covers, and takes them away where the image does not show.
    pub fn prepared(mut self) -> Self {
        let around = self.covers.blurred(SHARPENING_REACH);
        self.covers = self
            .covers
            .zip(&around, |own, around| (own + (own - around) * SHARPENING).clamp(0.0, MOST_COVER));
        if let Some(shown) = &self.shown {
            self.covers = self.covers.zip(shown, |cover, shown| cover * shown);
        }
        self
    }

    pub fn size(&self) -> [usize; 2] {
        self.covers.size()
    }

    /// 1 at full detail, and more as that falls.
    pub fn coarseness(&self) -> f32 {
        lerp(COARSEST, 1.0, self.detail) as f32
    }
}

/// The coats of ink that some lines lay on each pixel.
pub(super) fn ink_of(lines: &[Line], [width, height]: [usize; 2]) -> Plane {
    let mut ink = Plane { width, height, values: vec![0.0; width * height] };
    for pair in lines.iter().flat_map(|line| line.windows(2)) {
        ink.add_at(pair[0].lerp(pair[1], 0.5), pair[0].distance(pair[1]) as f32);
    }
    for &end in lines.iter().flat_map(|line| [&line[0], &line[line.len() - 1]]) {
        ink.add_at(end, END_INK);
    }
    ink
}

/// Moves each point of a line half way to the middle of its neighbours.
pub(super) fn smooth(line: &mut [Point]) {
    let Some(&(mut before)) = line.first() else { return };
    for i in 1..line.len() - 1 {
        let middle = before.lerp(line[i + 1], 0.5);
        before = line[i];
        line[i] = line[i].lerp(middle, 0.5);
    }
}

/// The line through `start`, from what `follow` finds on each side of it. That is given -1 and then 1.
pub(super) fn both_ways(start: Point, mut follow: impl FnMut(f64) -> Line) -> Line {
    let mut line = follow(-1.0);
    line.reverse();
    line.push(start);
    line.extend(follow(1.0));
    line
}
