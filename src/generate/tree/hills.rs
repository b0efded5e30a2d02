//! The distance: ranges of hills with mist at their feet, and the woods and hedgerows on them.

use std::f64::consts::PI;

use super::brush::{WASH, ink, patch, pen_line, strata, under};
use super::landscape::{Landscape, Weather};
use crate::generate::lsystem::plant::blend;
use crate::generate::noise::noise;
use crate::geometry::{Point, Vector, lerp};
use crate::random::{identity, unit};
use crate::scene::{Ink, Look, Mark};

/// A range's height and that of its trees, as shares of the frame's size.
type Range = (f64, f64);
const DOWNS: &[Range] = &[(0.1, 0.0), (0.062, 0.0), (0.03, 0.011), (0.0, 0.03)];
const MOUNTAINS: &[Range] =
    &[(0.3, 0.0), (0.21, 0.0), (0.135, 0.02), (0.075, 0.04), (0.03, 0.07), (0.0, 0.105)];

/// A tree too far off to show more than its outline.
#[derive(Clone, Copy)]
struct FarTree {
    foot: Point,
    height: f64,
    identity: u64,
    is_conifer: bool,
}

impl FarTree {
    /// From the left of its foot, over the top. `share` shrinks it towards its sunny side.
    fn outline(self, share: f64) -> Vec<Point> {
        let (own, height) = (self.identity, self.height);
        if self.is_conifer {
            let tiers = (height * 0.8).clamp(3.0, 13.0) as i32;
            let point = |i: i32| {
                let (down, jag) =
                    (f64::from((i.abs() + 1) / 2) / f64::from(tiers), unit(own, (i + 60) as u64));
                let reach = (0.015 + 0.2 * down) * if i % 2 == 0 { 0.5 } else { 0.8 + 0.5 * jag };
                let side = if i > 0 { share * 2.0 - 1.0 } else { f64::from(i.signum()) };
                self.foot
                    + Vector::new(side * reach, down - 1.0 + f64::from(i % 2).abs() * 0.02 * jag) * height
            };
            return (1 - 2 * tiers..2 * tiers).map(point).collect();
        }
        let (count, breadth) = ((height * 7.0).clamp(16.0, 110.0) as u32, lerp(0.32, 0.5, unit(own, 3)));
        let middle =
            self.foot + Vector::new(-0.45 * breadth * (1.0 - share), -0.36 - 0.3 * (1.0 - share)) * height;
        let point = |i: u32| {
            let turn = f64::from(i) / f64::from(count) * 2.0;
            let lobes = |many: f64, nth: u64| {
                libm::sin(turn * many * PI / 2.0 + unit(own, nth) * 6.0 + share * 9.0).abs()
            };
            let way = Vector::from_angle(PI * (turn + 0.5))
                * (share * (0.74 + 0.14 * lobes(5.0, 4) + 0.1 * lobes(11.0, 5) + 0.05 * lobes(27.0, 6)));
            middle + Vector::new(way.x * breadth, way.y * 0.44) * height
        };
        (0..count).map(point).collect()
    }
}

impl Landscape {
    pub(super) fn hills(&self, weather: Weather, marks: &mut Vec<Mark>) {
        let (size, span) = (self.size_mm().min(self.frame.height()), (self.frame.min.x, self.frame.max.x));
        let (ranges, floor_mm) = (if self.wooded { MOUNTAINS } else { DOWNS }, self.level_mm(0.1));
        let snow = blend([0.0, 0.0, 0.0, 1.0], weather.year);
        for (nth, &(rise, trees)) in ranges.iter().enumerate() {
            let (own, near) = (identity(self.seed, 10 + nth as u64), nth as f64 / (ranges.len() - 1) as f64);
            let ridge = |x: f64, rough: f64| {
                let wave = |scale: f64| noise(own, x / size * scale + 0.3, scale + 0.37);
                let crags = 0.1 - wave(4.1).abs() * 0.3
                    + rough * (wave(11.0) * 0.06 + wave(29.0) * 0.02 + wave(70.0) * 0.008);
                let height =
                    1.0 + wave(1.7) * 0.45 + crags * (1.0 - near) * if self.wooded { 1.2 } else { 0.6 };
                if rise > 0.0 { self.horizon_mm - size * rise * height } else { self.surface_mm(x, 0.0) }
            };
            let paint = |mist: f64, light: f64| {
                let haze = lerp(WASH + 0.2 * snow, 1.0, mist);
                ink(
                    "hill",
                    near * (1.0 - 0.35 * snow),
                    light + blend([0.08, 0.0, 0.08, 0.0], weather.year) * near,
                    haze,
                )
            };
            let outline = self.contour(span, 240, |x| ridge(x, 1.0));
            if weather.look == Look::Plot {
                marks
                    .extend([under(outline.clone(), floor_mm, Ink::PAPER), pen_line(outline, "ground.line")]);
            } else {
                marks.push(under(outline, floor_mm, paint(0.0, 0.0)));
            }
            for tree in self.far_trees(own, trees * size, weather.look, |x| ridge(x, 1.0)) {
                self.far_tree(tree, near, paint(0.0, 0.12 * (unit(tree.identity, 7) - 0.6)), weather, marks);
            }
            let steps = if weather.look == Look::Picture { (rise * 90.0).ceil().min(12.0) } else { 0.0 };
            let layer = |step: u32| {
                let mist = f64::from(step) / steps;
                let depth = size * (trees * 0.25 + (0.012 + rise * 0.35) * mist + rise * 0.04);
                (self.contour(span, 48, |x| ridge(x, 0.0) + depth), paint(mist * 0.5, 0.0))
            };
            marks.extend(strata((1..=steps as u32).map(layer).collect(), floor_mm));
        }
    }

    /// The trees along a ridge, tallest first. Open country has gaps between its copses.
    fn far_trees(&self, own: u64, height_mm: f64, look: Look, ridge: impl Fn(f64) -> f64) -> Vec<FarTree> {
        if height_mm == 0.0 || look == Look::Plot && height_mm < 5.0 {
            return Vec::new();
        }
        let count =
            (self.frame.width() / height_mm * if look == Look::Plot { 3.2 } else { 5.5 }).min(600.0) as u64;
        let tree = |nth: u64| {
            let identity = identity(own, nth);
            let x = lerp(self.frame.min.x, self.frame.max.x, (nth as f64 + unit(identity, 0)) / count as f64);
            let copse = noise(own, x / self.size_mm() * 6.0, 9.3);
            let height = height_mm
                * lerp(0.5, 1.05, unit(identity, 1))
                * if self.wooded { 1.0 + 0.3 * copse } else { 0.55 + 1.3 * copse };
            let is_conifer = self.wooded && unit(identity, 2) < 0.62 + copse;
            (height > height_mm * 0.2).then(|| FarTree {
                foot: Point::new(x, ridge(x) + height * 0.16),
                height,
                identity,
                is_conifer,
            })
        };
        let mut trees: Vec<FarTree> = (0..count).filter_map(tree).collect();
        trees.sort_by(|a, b| b.height.total_cmp(&a.height));
        trees
    }

    fn far_tree(&self, tree: FarTree, near: f64, hill: Ink, weather: Weather, marks: &mut Vec<Mark>) {
        let outline = tree.outline(1.0);
        if weather.look == Look::Plot {
            return marks.extend([patch(outline.clone(), Ink::PAPER), pen_line(outline, "leaf.far")]);
        }
        let turn = unit(tree.identity, 8);
        let coat = |light: f64| match tree.is_conifer || near < 0.7 {
            true => Ink { light: hill.light + (light * near * 0.6) as f32, ..hill },
            false => {
                let tone = blend([0.05 + 0.1 * turn, 0.22, 0.3 + 0.4 * turn, 1.0], weather.year);
                ink(
                    "leaf.far",
                    tone,
                    light + f64::from(hill.light),
                    lerp(0.85, WASH + 0.06, near) + blend([0.0, 0.0, 0.0, 0.2], weather.year) * near,
                )
            }
        };
        marks.push(patch(outline, coat(-0.08)));
        if near > 0.5 {
            marks.push(patch(tree.outline(if tree.is_conifer { 0.55 } else { 0.68 }), coat(0.08)));
        }
    }
}
