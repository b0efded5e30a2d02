//! What lies this side of the horizon: the meadow, a stream and shadows.

use std::f64::consts::TAU;

use super::brush::{ink, patch, pen_line, strata, under};
use super::landscape::{Landscape, Scenery, Weather};
use crate::generate::lsystem::plant::{GROUND_SLOPE, Plant, blend, shapes};
use crate::generate::noise::noise;
use crate::geometry::{FillRule, Point, Vector, lerp, polyline, smoothstep};
use crate::random::{Random, identity, unit};
use crate::scene::{Ink, Look, Mark};

impl Weather {
    /// The ground's ramp runs from spring green through summer and straw to snow.
    pub(super) fn ground_tone(self) -> f64 {
        let thaw = smoothstep((self.year - 0.79) / 0.13);
        if self.year > 0.79 {
            1.0 - thaw
        } else {
            blend([0.0, 0.3, 0.64, 1.0], self.year.min(0.5) + (self.year - 0.56).clamp(0.0, 0.16) / 0.64)
        }
    }

    pub(super) fn snow(self) -> f64 {
        smoothstep((self.ground_tone() - 0.7) / 0.3)
    }
}

impl Landscape {
    pub(super) fn nearness(&self, y: f64) -> f64 {
        ((y - self.horizon_mm) / (self.frame.max.y - self.horizon_mm).max(1e-9)).clamp(0.0, 1.0)
    }

    pub(super) fn ground_ink(&self, role: &'static str, y: f64, light: f64, weather: Weather) -> Ink {
        let (near, snow) = (self.nearness(y), weather.snow());
        let light = light + lerp(0.3, -0.3, near * (1.5 - 0.5 * near)) * (1.0 - 0.85 * snow);
        let haze = lerp(0.36, 0.0, near.sqrt()) * (1.0 - 0.7 * snow);
        ink(role, weather.ground_tone(), light.min(lerp(1.0, 0.03, snow)) * (1.0 - 0.45 * snow), haze)
    }

    /// The height on the page of the uneven ground, at `x` and a nearness.
    pub fn surface_mm(&self, x: f64, nearness: f64) -> f64 {
        let swell = noise(identity(self.seed, 2), x / self.frame.width() * 1.7, nearness * 3.5 + 0.4);
        self.level_mm(nearness + swell * lerp(0.06, 0.13, nearness))
    }

    pub(super) fn meadow(&self, weather: Weather, marks: &mut Vec<Mark>) {
        let (span, folds) = ((self.frame.min.x, self.frame.max.x), if self.wooded { 20 } else { 14 });
        let mut random = Random::new(identity(self.seed, 3));
        let mut layers = Vec::new();
        for fold in 0..folds {
            let near = f64::from(fold) / f64::from(folds);
            let near = near * (0.4 + 0.6 * near);
            let outline = self.contour(span, 96, |x| self.surface_mm(x, near));
            if weather.look == Look::Picture {
                let ink =
                    self.ground_ink("ground", self.level_mm(near), random.between(-0.05, 0.05), weather);
                layers.push((outline, ink));
            } else {
                marks.extend((fold == 0).then(|| under(outline.clone(), self.frame.max.y, Ink::PAPER)));
                let drawn = outline
                    .chunks(if fold == 0 { 97 } else { 14 })
                    .filter(|_| fold == 0 || random.chance(0.35));
                marks.extend(drawn.map(|part| pen_line(part.into(), "ground.line")));
            }
        }
        marks.extend(strata(layers, self.frame.max.y));
        // Dabs of the brush.
        for _ in (0..folds * 45).filter(|_| weather.look == Look::Picture) {
            let (x, near) =
                (random.between(span.0, span.1), random.between(0.2, 1.0) * random.between(0.4, 1.0));
            let (at, length) = (
                Point::new(x, self.surface_mm(x, near)),
                self.grass_mm * lerp(1.0, 5.0, near) * random.between(0.4, 1.3),
            );
            let stroke = Point::new(x + length, self.surface_mm(x + length, near)) - at;
            let ink = self.ground_ink("ground", at.y, random.between(-0.09, 0.13), weather);
            marks.push(patch(shapes::leaf(at, stroke, 0.06, 4), ink));
        }
    }

    /// The middle of the stream at a nearness, and half its width.
    pub fn stream_at(&self, nearness: f64) -> (f64, f64) {
        let bend = libm::sin(TAU * (nearness.max(0.0).sqrt() * 1.7 + unit(self.seed, 4)));
        let across = 0.5 + bend * lerp(0.06, 0.15, nearness);
        (
            lerp(self.frame.min.x, self.frame.max.x, across),
            self.frame.width().min(self.frame.height() * 1.1)
                * lerp(0.006, 0.15, nearness * (0.5 + 0.5 * nearness)),
        )
    }

    pub(super) fn stream(&self, weather: Weather, marks: &mut Vec<Mark>) {
        const STEPS: usize = 240;
        let source = self.nearness(self.surface_mm(self.stream_at(0.0).0, 0.0)) + 0.01;
        let bank = |step: usize, side: f64| {
            let near = lerp(source, 1.0, step as f64 / STEPS as f64);
            let (middle, half) = self.stream_at(near);
            let ragged = noise(self.seed, near.sqrt() * 30.0, side * 3.3) * 0.2
                + noise(self.seed, near * 70.0, side * 7.7) * 0.035;
            Point::new(
                middle + side * half * (1.0 + ragged) * (step as f64 / 4.0).min(1.0),
                self.level_mm(near),
            )
        };
        let reach = |from: usize, to: usize| {
            (from..=to)
                .map(|i| bank(i, -1.0))
                .chain((from..=to).rev().map(|i| bank(i, 1.0)))
                .collect::<Vec<_>>()
        };
        if weather.look == Look::Plot {
            marks.push(patch(reach(0, STEPS), Ink::PAPER));
            marks.extend(
                [-1.0, 1.0].map(|side| pen_line((0..=STEPS).map(|i| bank(i, side)).collect(), "ground.line")),
            );
        } else {
            let lip = reach(0, STEPS)
                .into_iter()
                .map(|at| at - Vector::new(0.0, self.grass_mm * 0.3 * self.nearness(at.y)));
            marks.push(patch(lip.collect(), self.ground_ink("ground", self.level_mm(0.6), -0.42, weather)));
            for from in (0..STEPS).step_by(4) {
                marks.push(patch(
                    reach(from, STEPS.min(from + 6)),
                    ink("water", from as f64 / STEPS as f64, 0.0, 0.2 + 0.4 * weather.snow()),
                ));
            }
        }
        let mut random = Random::new(identity(self.seed, 5));
        for _ in 0..if weather.look == Look::Plot { 110 } else { 300 } {
            let step = 6 + random.below(STEPS - 6);
            let (left, right, length) = (bank(step, -1.0), bank(step, 1.0), random.between(0.08, 0.4));
            let start = (1.0 - length) * smoothstep(random.between(-0.15, 1.15));
            let (from, to) = (left.lerp(right, start), left.lerp(right, start + length));
            let light = if (start + length / 2.0 - 0.5).abs() > 0.24 {
                random.between(-0.32, -0.08)
            } else {
                random.between(0.1, 0.6)
            };
            marks.push(match weather.look {
                Look::Plot => pen_line(vec![from, to], "ground.line"),
                Look::Picture => patch(
                    shapes::leaf(from, to - from, 0.06, 4),
                    ink("water", step as f64 / STEPS as f64, light, 0.2 + 0.4 * weather.snow()),
                ),
            });
        }
        let mut steps: Vec<usize> = (0..46).map(|_| 30 + random.below(STEPS - 30)).collect();
        steps.sort_unstable();
        for step in steps {
            let across = [-0.03, 1.03, -0.08, 1.08, random.unit()][random.below(5)];
            let foot = bank(step, -1.0).lerp(bank(step, 1.0), across);
            let radius =
                self.grass_mm * self.nearness(foot.y) * lerp(0.4, 1.9, random.unit() * random.unit());
            self.stone(foot, radius, random.bits(), weather, marks);
        }
    }

    fn stone(&self, foot: Point, radius: f64, own: u64, weather: Weather, marks: &mut Vec<Mark>) {
        let facet = |share: f64| -> Vec<Point> {
            let corner = |i: u64| {
                let way = Vector::from_angle(TAU * (i as f64 + 0.6 * unit(own, i)) / 9.0)
                    * (share * lerp(0.8, 1.1, unit(own, !i)));
                let middle = Vector::new(-0.45, -0.5) * (1.0 - share);
                foot + (middle + Vector::new(way.x, way.y * if way.y < 0.0 { 0.8 } else { 0.25 })) * radius
            };
            (0..9).map(corner).collect()
        };
        match weather.look {
            Look::Plot if radius < 1.2 => {}
            Look::Plot => marks.extend([
                patch(facet(1.0), Ink::PAPER),
                pen_line(polyline::closed(facet(1.0)), "ground.line"),
            ]),
            Look::Picture => marks.extend([(1.0, -0.4), (0.8, -0.1), (0.5, 0.12)].map(|(share, light)| {
                patch(
                    facet(share),
                    ink(
                        "ground.stone",
                        unit(own, 20),
                        light,
                        if share < 0.9 { 0.8 * weather.snow() } else { 0.0 },
                    ),
                )
            })),
        }
    }

    pub(super) fn shadows(&self, plants: &[Plant], weather: Weather, marks: &mut Vec<Mark>) {
        let shadows: Vec<_> =
            plants.iter().map(|plant| (plant.root().y, plant.shadow(weather.moment))).collect();
        let oval: Vec<Vector> = (0..16).map(|i| Vector::from_angle(TAU * f64::from(i) / 16.0)).collect();
        let coats: &[(f64, f64)] =
            if weather.look == Look::Plot { &[(0.8, 0.0)] } else { &[(1.35, -0.2), (0.85, -0.42)] };
        for &(spread, light) in coats {
            for (y, discs) in shadows.iter().filter(|(_, discs)| !discs.is_empty()) {
                let ring = |&(middle, radius): &(Point, f64)| {
                    let middle = Point::new(
                        middle.x,
                        middle.y.max(self.surface_mm(middle.x, 0.0) + radius * spread * GROUND_SLOPE),
                    );
                    oval.iter()
                        .map(|spoke| {
                            middle + Vector::new(spoke.x, spoke.y * GROUND_SLOPE) * (radius * spread)
                        })
                        .collect()
                };
                let ink = match (weather.look, self.scenery) {
                    (Look::Plot, _) => Ink::new("ground.shade", 0.5),
                    (_, Scenery::Ground) => {
                        ink("ground", weather.ground_tone(), light + 0.14, (0.95 + light * 2.2).max(0.1))
                    }
                    _ => Ink {
                        haze: (0.25 * (1.0 - self.nearness(*y) * 3.0).max(0.0)) as f32,
                        ..self.ground_ink("ground", *y, light, weather)
                    },
                };
                marks.push(Mark::cell(discs.iter().map(ring).collect(), FillRule::NonZero, ink));
            }
        }
    }
}
