//! Tufts of grass and wild flowers.

use super::brush::{ink, patch};
use super::landscape::{Landscape, Scenery, Weather};
use crate::generate::lsystem::plant::{GROUND_SLOPE, Moment, Plant, blend};
use crate::generate::noise::noise;
use crate::geometry::{Point, Vector, lerp, smoothstep};
use crate::random::{Random, identity, unit};
use crate::scene::{Ink, Look, Mark, Width};

#[derive(Clone, Copy)]
pub(super) struct Tuft {
    pub foot: Point,
    height: f64,
    light: f64,
    identity: u64,
}

impl Landscape {
    /// From the back to the front: all over the meadow, and round each root.
    pub(super) fn tufts(&self, plants: &[Plant], look: Look) -> Vec<Tuft> {
        let (mut random, mut tufts) = (Random::new(identity(self.seed, 6)), Vec::new());
        let full_grown = Moment::still(None);
        let shade: Vec<_> =
            plants.iter().flat_map(|plant| plant.shadow(full_grown).into_iter().step_by(3)).collect();
        let mut sow = |foot: Point, random: &mut Random| {
            let (near, own) = (self.nearness(foot.y), random.bits());
            let (middle, half) = self.stream_at(near);
            let covers = |&(at, radius): &(Point, f64)| {
                (at.x - foot.x).abs() + (at.y - foot.y).abs() / GROUND_SLOPE < radius * 1.7
            };
            let light = if shade.iter().any(covers) { -0.3 } else { 0.0 };
            if !self.wooded || (foot.x - middle).abs() > half * 1.1 {
                tufts.push(Tuft {
                    foot,
                    height: self.grass_mm * lerp(0.2, 1.5, near * near) * lerp(0.5, 1.3, unit(own, 0)),
                    light,
                    identity: own,
                });
            }
        };
        let thinning = if look == Look::Plot { 13 } else { 1 };
        let area =
            self.frame.width() * (self.frame.max.y - self.horizon_mm) / (self.grass_mm * self.grass_mm);
        for _ in
            (0..(area * 2.6).min(1500.0) as usize / thinning).filter(|_| self.scenery == Scenery::Landscape)
        {
            let (x, near) =
                (random.between(self.frame.min.x, self.frame.max.x), lerp(0.12, 1.05, random.unit().sqrt()));
            let foot = Point::new(x, self.level_mm(near));
            if noise(self.seed, x / self.grass_mm / 7.0, foot.y / self.grass_mm / 1.6)
                > random.between(-0.6, 0.3)
            {
                sow(foot, &mut random);
            }
        }
        let round_a_root = if plants.len() == 1 { 120 } else { 20 };
        for (plant, _) in
            plants.iter().flat_map(|plant| std::iter::repeat(plant).zip(0..round_a_root / thinning.min(4)))
        {
            let reach = plant.size_mm() * 0.42 * random.unit() * random.unit().sqrt() + 1.0;
            let way = Vector::from_angle(random.between(-0.3, 3.4));
            sow(plant.root() + Vector::new(way.x, way.y * GROUND_SLOPE + 0.02) * reach, &mut random);
        }
        tufts.sort_by(|a, b| a.foot.y.total_cmp(&b.foot.y));
        tufts
    }

    pub(super) fn grass(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>) {
        let own = tuft.identity;
        // Snow buries all but a few dry stalks.
        let height = tuft.height * (1.0 - weather.snow() * if unit(own, 1) < 0.16 { 0.2 } else { 1.0 });
        if height < tuft.height * 0.05 {
            return;
        }
        let (blades, is_plot) = (3 + (unit(own, 2) * 3.0) as u64, weather.look == Look::Plot);
        let push = if unit(own, 3) < 0.25 { weather.moment.push(tuft.foot.x / 200.0) * 0.5 } else { 0.0 };
        for nth in 0..blades {
            let (own, fan) = (identity(own, 10 + nth), nth as f64 / (blades - 1) as f64 - 0.5);
            let foot =
                tuft.foot + Vector::new(fan * (height * 0.4).max(if is_plot { 2.0 } else { 0.0 }), 0.0);
            let (lean, length) =
                (fan * 1.1 + lerp(-0.15, 0.3, unit(own, 0)) + push, height * lerp(0.55, 1.15, unit(own, 1)));
            let along = |t: f64| {
                foot + Vector::new(lean * t * (0.3 + 0.7 * t), -t * (1.0 - 0.3 * lean.abs().min(1.0) * t))
                    * length
            };
            let light = tuft.light + lerp(-0.3, 0.24, unit(own, 2));
            let ink = Ink {
                tone: weather.ground_tone().min(0.68) as f32,
                ..self.ground_ink("ground.grass", foot.y, light, weather)
            };
            let half = Vector::new(height * 0.05, 0.0);
            marks.push(match weather.look {
                Look::Plot => {
                    Mark::line((0..=6).map(|i| along(f64::from(i) / 6.0)).collect(), Width::Pen, ink)
                }
                Look::Picture => patch(
                    vec![
                        foot - half,
                        along(0.55) - half * 0.7,
                        along(1.0),
                        along(0.55) + half * 0.7,
                        foot + half,
                    ],
                    ink,
                ),
            });
        }
        let bloom = smoothstep((blend([0.22, 0.14, 0.0, 0.0], weather.year) - unit(own, 4)) / 0.04);
        if bloom > 0.0 && !is_plot {
            let head = tuft.foot + Vector::new(push * 0.6, -0.85) * height;
            marks.push(Mark::line(
                vec![head],
                Width::Even(height * 0.2 * bloom),
                ink("flower.wild", unit(own, 5), tuft.light, 0.0),
            ));
        }
    }
}
