//! What lies beyond the horizon: the sky, its clouds and birds, and ranges of hills.

use super::landscape::{Landscape, Weather};
use crate::generate::lsystem::plant::blend;
use crate::generate::noise::noise;
use crate::geometry::{FillRule, Point, Rect, Vector, lerp, polyline};
use crate::random::{Random, identity, unit};
use crate::scene::{Ink, Look, Mark, Width};

/// Scenery is always this hazy, so that a style which lacks its roles still shows the trees against it.
pub(super) const WASH: f64 = 0.4;

pub(super) fn ink(role: &'static str, tone: f64, light: f64, haze: f64) -> Ink {
    Ink { light: light as f32, haze: haze as f32, ..Ink::new(role, tone.clamp(0.0, 1.0) as f32) }
}

pub(super) fn patch(ring: Vec<Point>, ink: Ink) -> Mark {
    Mark::cell(vec![ring], FillRule::NonZero, ink)
}

/// All that lies under a contour, down to `floor_mm`.
pub(super) fn under(mut contour: Vec<Point>, floor_mm: f64, ink: Ink) -> Mark {
    contour.extend([contour[contour.len() - 1].x, contour[0].x].map(|x| Point::new(x, floor_mm)));
    patch(contour, ink)
}

impl Landscape {
    fn size_mm(&self) -> f64 {
        (self.frame.width() * self.frame.height()).sqrt()
    }

    pub(super) fn border(&self) -> Mark {
        Mark::line(polyline::closed(self.frame.corners().into()), Width::Pen, Ink::new("ground.line", 0.0))
    }

    pub(super) fn sky(&self, weather: Weather, marks: &mut Vec<Mark>) {
        const BANDS: u32 = 72;
        let (frame, height) = (self.frame, self.horizon_mm - self.frame.min.y);
        let warmth = blend([0.05, 0.0, 0.26, -0.1], weather.year);
        let tone =
            |y: f64| (self.horizon_mm - y) / height.max(1e-9) * blend([0.9, 1.0, 0.85, 0.8], weather.year);
        for band in (0..BANDS).filter(|_| weather.look == Look::Picture) {
            let top = frame.min.y + height * f64::from(band) / f64::from(BANDS);
            let area = Rect::new(frame.min.x, top, frame.width(), height / f64::from(BANDS) * 3.0);
            marks.push(patch(area.corners().into(), ink("sky", tone(top), warmth, WASH)));
        }
        let mut random = Random::new(identity(self.seed, 1));
        let first_side = random.below(2);
        for (nth, rise) in [0.2, 0.3, 0.46, 0.66, 0.84].into_iter().enumerate() {
            let across =
                if (nth + first_side) % 2 == 0 { random.between(0.0, 0.3) } else { random.between(0.7, 1.0) };
            let foot = Point::new(
                lerp(frame.min.x, frame.max.x, across),
                self.horizon_mm - height * (rise + random.between(-0.03, 0.03)),
            );
            self.cloud(
                foot,
                self.size_mm() * lerp(0.13, 0.27, rise) * random.between(0.8, 1.2),
                1.0 - rise,
                &mut random,
                weather,
                marks,
            );
        }
        let flock = Point::new(
            lerp(frame.min.x, frame.max.x, if first_side == 0 { 0.8 } else { 0.2 }),
            frame.min.y + height * 0.11,
        );
        for _ in 0..5 {
            let at = flock
                + Vector::new(random.between(-0.09, 0.09), random.between(-0.035, 0.035)) * self.size_mm();
            let span = Vector::from_angle(random.between(-0.35, 0.35))
                * (self.size_mm() * random.between(0.005, 0.009));
            let lift = random.between(0.3, 0.8);
            let wing =
                |t: f64| at + span * t - span.perpendicular() * (lift * t.abs() * (1.9 - 1.4 * t.abs()));
            let shares = (-5..=5).map(|i| f64::from(i) / 5.0);
            let width = match weather.look {
                Look::Plot => Width::Pen,
                Look::Picture => {
                    Width::Tapered(shares.clone().map(|t| span.length() * (0.24 - 0.2 * t.abs())).collect())
                }
            };
            marks.push(Mark::line(shares.map(wing).collect(), width, ink("ground.line", 0.0, 0.0, 0.3)));
        }
    }

    /// A heap of billows on a flat base, `reach` to each side of its foot.
    fn cloud(
        &self,
        foot: Point,
        reach: f64,
        distance: f64,
        random: &mut Random,
        weather: Weather,
        marks: &mut Vec<Mark>,
    ) {
        let peak = random.between(-0.3, 0.3);
        let billow = |i: u32| {
            let along = (f64::from(i) + random.unit()) / 13.0 - 1.0;
            let heap = (1.0 - along.abs()) * (1.0 - 0.7 * (along - peak).abs());
            (
                along * reach,
                reach * 0.3 * heap * heap * random.between(0.3, 1.0),
                reach * (0.025 + 0.15 * heap) * random.between(0.6, 1.2),
            )
        };
        let billows: Vec<(f64, f64, f64)> = (0..26).map(billow).collect();
        let top = |x: f64| {
            let height = |&(along, rise, radius): &(f64, f64, f64)| {
                let off = (x - foot.x - along) / (radius * 1.3);
                // Under its widest point a billow slopes away, to meet its neighbours.
                rise + radius
                    * if off.abs() < 1.0 { (1.0 - off * off).sqrt() } else { 3.0 * (1.0 - off.abs()) }
            };
            billows.iter().map(height).fold(0.0, f64::max)
        };
        let span = (foot.x - reach * 1.05, foot.x + reach * 1.05);
        let outline = self.contour(span, 260, |x| foot.y - top(x));
        if weather.look == Look::Plot {
            marks.push(under(outline.clone(), foot.y, Ink::PAPER));
            marks.push(Mark::line(outline, Width::Pen, Ink::new("ground.line", 0.0)));
            for row in 0..5 {
                let (middle, half) =
                    (foot.x + reach * random.between(-0.5, 0.6), reach * random.between(0.15, 0.5));
                let ends = [-half, half].map(|side| {
                    Point::new(middle + side, foot.y + f64::from(row - 1) * (reach * 0.022).max(0.8))
                });
                marks.push(Mark::line(ends.into(), Width::Pen, Ink::new("ground.line", 0.0)));
            }
            return;
        }
        let haze = WASH + 0.25 * distance;
        marks.push(under(outline.clone(), foot.y, ink("sky.cloud", 0.0, 0.0, haze)));
        for (tone, share, shift) in [(0.4, 0.55, 0.1), (0.9, 0.24, -0.13)] {
            let shade = self.contour(span, 200, |x| {
                foot.y - (top(foot.x + (x - foot.x) * 1.1 - reach * shift) * share).min(top(x))
            });
            marks.push(under(shade, foot.y, ink("sky.cloud", tone, 0.0, haze)));
        }
    }

    pub(super) fn hills(&self, weather: Weather, marks: &mut Vec<Mark>) {
        let (size, span) = (self.size_mm(), (self.frame.min.x, self.frame.max.x));
        let rises: &[f64] =
            if self.wooded { &[0.24, 0.16, 0.1, 0.05, 0.012] } else { &[0.095, 0.055, 0.024, 0.002] };
        let snow = blend([0.0, 0.0, 0.0, 1.0], weather.year);
        for (range, &rise) in rises.iter().enumerate() {
            let (own, near) =
                (identity(self.seed, 10 + range as u64), range as f64 / (rises.len() - 1) as f64);
            let ridge = |x: f64| {
                let roll = noise(own, x / size * 2.0, 0.37) * 0.55
                    + noise(own, x / size * 6.0, 5.5) * 0.12 * (1.0 - near);
                self.horizon_mm - size * rise * (1.0 + roll)
            };
            let tree_mm = size
                * if self.wooded {
                    0.05 * near * (0.4 + 0.6 * near)
                } else {
                    0.017 * (near * 2.0 - 1.0).max(0.0)
                };
            let count =
                if tree_mm > 0.0 { ((span.1 - span.0) / tree_mm * 22.0).min(4000.0) as usize } else { 160 };
            let outline = self.contour(span, count.max(2), |x| {
                ridge(x) - self.treeline(own, x / tree_mm.max(1e-9)) * tree_mm
            });
            let floor_mm = self.level_mm(0.1);
            if weather.look == Look::Plot {
                marks.push(under(outline.clone(), floor_mm, Ink::PAPER));
                marks.push(Mark::line(outline, Width::Pen, Ink::new("ground.line", 0.0)));
                continue;
            }
            // Mist gathers at the foot of each range.
            let haze = |mist: f64| lerp(WASH + 0.3 * snow, 0.85, mist);
            let light = blend([0.1, 0.0, 0.16, 0.0], weather.year) * near;
            marks.push(under(outline, floor_mm, ink("hill", near * (1.0 - 0.55 * snow), light, haze(0.0))));
            for mist in (1..=10).map(|step| f64::from(step) / 10.0) {
                let outline = self.contour(span, 60, |x| ridge(x) + size * 0.055 * mist);
                marks.push(under(
                    outline,
                    floor_mm,
                    ink("hill", near * (1.0 - 0.55 * snow), light, haze(mist * 0.55)),
                ));
            }
        }
    }

    /// The height of distant woods at `x`, both in tree heights.
    fn treeline(&self, own: u64, x: f64) -> f64 {
        const APART: f64 = 0.3;
        let tree = |nth: i64| {
            let (own, place) = (identity(own, nth as u64), nth as f64 * APART);
            let (off, cover) =
                ((x - place - APART * unit(own, 0)).abs(), noise(self.seed, place * 0.13, 9.3));
            let height = lerp(0.45, 1.0, unit(own, 1))
                * if self.wooded { 1.0 } else { (0.5 + 2.2 * cover).clamp(0.0, 1.2) };
            if self.wooded && unit(own, 2) < 0.6 + cover {
                // The tiers of a conifer.
                height * 1.25 - off * 3.4 - 0.07 * libm::sin(off * 70.0)
            } else {
                height
                    * 0.85
                    * (1.0 - off * off * 4.0).max(0.0).sqrt()
                    * (1.0 + 0.06 * libm::sin(off * 30.0 + place))
            }
        };
        let middle = (x / APART) as i64;
        (middle - 3..=middle + 2).map(tree).fold(0.0, f64::max)
    }
}
