//! What the sites bear at one moment: leaves on the twig, in the air and on the ground, flowers and fruit.

use std::f64::consts::TAU;

use super::super::habit::Foliage;
use super::foliage::{FINEST_FROND, Site};
use super::season::{BUD_BREAK, Calendar, leaf_tone};
use super::{GROUND_SLOPE, Joint, Moment, Plant, shapes};
use crate::geometry::{FillRule, Point, Vector, lerp, polyline, smoothstep};
use crate::random::unit;
use crate::scene::{Ink, Look, Mark, Width};

/// How much of a year a leaf takes to reach the ground.
const FALL_YEARS: f64 = 0.11;
/// One site in this many can bear fruit.
const SITES_TO_A_FRUIT: f64 = 14.0;

/// All that is the same for every site in a frame.
pub(super) struct Day<'a> {
    pub joints: &'a [Joint],
    pub moment: Moment,
    pub calendar: Calendar,
    pub shares: [f64; 3],
    pub petals: Vec<Vector>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Leaf {
    pub stalk: Point,
    pub blade: Vector,
    pub breadth: f64,
    pub tone: f64,
}

impl Day<'_> {
    /// The size of what has this rank, from 0 to 1. While the seasons turn it swells and shrinks, and never pops.
    fn presence(&self, share: f64, rank: f64) -> f64 {
        if self.moment.seasons {
            smoothstep((share - rank) / (0.25 * share).max(0.01))
        } else {
            f64::from(rank < share)
        }
    }
}

impl Plant<'_> {
    /// Where a site's leaf is while it holds on, at the size that growth has given it.
    pub(super) fn placed(&self, site: &Site, day: &Day) -> Leaf {
        let (habit, scale, moment) = (&self.skeleton.habit, self.stand.placement.scale, day.moment);
        let (joint, from) = (day.joints[site.node], day.joints[self.skeleton.nodes[site.node].parent]);
        let (mut offset, mut blade) = (site.offset.flat() * scale, site.blade * scale);
        if moment.growth < 1.0 {
            // A young plant wears a few of its leaves at its growing tips.
            let sprout = libm::cbrt(unit(site.identity, 10)) * 0.88;
            let size = if habit.foliage == Foliage::Fronds {
                joint.grown
            } else {
                smoothstep((moment.growth - sprout) / 0.12)
            };
            (offset, blade) = (offset * (0.2 + 0.8 * moment.growth), blade * size);
        }
        if moment.sways > 0.0 {
            let beat = moment.lap * (moment.sways * 2.6).round() + unit(site.identity, 11);
            let flutter = if matches!(habit.foliage, Foliage::Broad | Foliage::Hanging) { 0.3 } else { 0.05 };
            blade =
                blade.turned(Vector::from_angle(joint.bend + moment.wind * flutter * libm::sin(TAU * beat)));
        }
        let breadth = match habit.foliage {
            Foliage::Broad => lerp(0.4, 0.68, unit(site.identity, 12)),
            Foliage::Hanging => 0.22,
            Foliage::Fronds if self.coarseness > FINEST_FROND => 0.07 + 0.075 * self.coarseness,
            Foliage::Needles | Foliage::Fronds => 0.4 * self.coarseness,
        };
        let tone = leaf_tone(habit, day.calendar.year, site.turn);
        Leaf { stalk: from.at.lerp(joint.at, site.along) + offset, blade, breadth, tone }
    }

    /// Sites lose their leaves from rank 1 down. A frond withers whole, from its tip.
    fn rank(&self, site: &Site) -> f64 {
        if self.skeleton.habit.foliage == Foliage::Fronds { 0.0 } else { unit(site.identity, 13) }
    }

    /// The leaf that is on the twig, if there is one.
    pub(super) fn leaf(&self, site: &Site, place: Leaf, day: &Day) -> Option<Leaf> {
        let (rank, year) = (self.rank(site), day.calendar.year);
        let mut size = f64::from(rank < day.shares[0]);
        if day.moment.seasons && self.skeleton.habit.foliage != Foliage::Needles {
            size = match day.calendar.drop_time(rank) {
                // It is still there for a moment as it starts to fall.
                Some(dropped) if (0.25..BUD_BREAK).contains(&year) => {
                    return (year < dropped).then_some(place);
                }
                _ if (0.25..BUD_BREAK).contains(&year) => size * smoothstep((BUD_BREAK - year) / 0.05),
                _ => {
                    let spring = (year - BUD_BREAK).rem_euclid(1.0);
                    let swell = smoothstep((day.shares[0] - rank) / (0.2 * (0.42 - spring) / 0.42).max(1e-9));
                    swell * smoothstep(spring / 0.12)
                }
            };
        }
        let blade = place.blade * size;
        (blade.length_squared() > 1e-4).then_some(Leaf { blade, ..place })
    }

    /// The leaf that is in the air, if there is one.
    pub(super) fn falling(&self, site: &Site, place: Leaf, day: &Day) -> Option<Leaf> {
        let (own, moment) = (site.identity, day.moment);
        if matches!(self.skeleton.habit.foliage, Foliage::Needles | Foliage::Fronds) {
            return None;
        }
        let (fallen, size) = if moment.seasons {
            let fallen = (day.calendar.year - day.calendar.drop_time(self.rank(site))?) / FALL_YEARS;
            // Most are lost to sight at once, or the air would be thick with them.
            let lasts = if unit(own, 14) < 0.07 { 1.0 } else { 0.14 };
            (fallen, smoothstep((lasts - fallen) / 0.12))
        } else {
            let loose =
                90.0 * day.calendar.fall() * day.shares[0].min(0.5) / self.sites.len().max(4000) as f64 * 2.0;
            let laps = (moment.sways / 2.0).floor();
            let fallen = (unit(own, 15) + moment.lap * laps).fract();
            (
                fallen,
                f64::from(unit(own, 14) < loose)
                    * smoothstep(fallen / 0.06)
                    * smoothstep((1.0 - fallen) / 0.08),
            )
        };
        if fallen < 0.0 || size == 0.0 {
            return None;
        }
        let drop = (self.ground(site).y - place.stalk.y).max(0.0);
        let swing = libm::sin(TAU * (fallen * 2.5 + unit(own, 16))) * smoothstep(fallen * 5.0);
        let drift = drop * fallen * fallen * (0.08 + moment.wind * 0.9) + swing * place.blade.length() * 1.3;
        let stalk = place.stalk + Vector::new(drift, drop * fallen * lerp(fallen, 1.0, 0.6));
        let blade = place.blade.turned(Vector::from_angle(swing * 0.9 + fallen * 3.0)) * size;
        Some(Leaf { stalk, blade, breadth: place.breadth * (1.0 - 0.6 * swing.abs()), ..place })
    }

    /// The point on the ground under a site.
    fn ground(&self, site: &Site) -> Point {
        self.stand.placement.apply(Point::new(site.at.x, self.skeleton.nearness(site.at) * GROUND_SLOPE))
    }

    /// The leaf that lies on the ground under a site, if there is one.
    pub(super) fn litter(&self, site: &Site, day: &Day) -> Option<Leaf> {
        let (habit, own) = (&self.skeleton.habit, site.identity);
        let size = day.presence(
            day.calendar.fall()
                * if self.stand.look == Look::Plot { 0.02 - 0.08 * f64::from(self.stand.haze) } else { 0.07 },
            unit(own, 17),
        ) * smoothstep(day.moment.growth * 4.0 - 3.0);
        (size > 0.0 && self.stand.rooted && !matches!(habit.foliage, Foliage::Needles | Foliage::Fronds))
            .then(|| {
                let way = Vector::from_angle(unit(own, 18) * TAU)
                    * (site.blade.length() * self.stand.placement.scale * size);
                let tone = leaf_tone(habit, day.calendar.year.max(0.5), site.turn);
                Leaf { stalk: self.ground(site), blade: Vector::new(way.x, way.y * 0.35), breadth: 0.4, tone }
            })
    }

    pub(super) fn outline(&self, site: &Site, leaf: Leaf) -> Vec<Point> {
        let is_plot = self.stand.look == Look::Plot;
        if self.skeleton.habit.foliage == Foliage::Needles {
            return shapes::tuft(leaf.stalk, leaf.blade, if is_plot { 3 } else { 5 }, site.identity);
        }
        let length_mm = site.blade.length() * self.stand.placement.scale;
        let chords = (length_mm.sqrt() * if is_plot { 3.6 } else { 2.2 }).clamp(3.0, 24.0) as usize;
        shapes::leaf(leaf.stalk, leaf.blade, leaf.breadth, chords)
    }

    pub(super) fn leaf_ink(&self, site: &Site, tone: f64) -> Ink {
        let role = match self.skeleton.habit.foliage {
            Foliage::Needles => "leaf.needle",
            Foliage::Hanging => "leaf.willow",
            Foliage::Broad | Foliage::Fronds => "leaf",
        };
        // Autumn leaves glow, where green ones go dark.
        let shade = lerp(1.0, 0.62, smoothstep((tone - 0.3) / 0.2)) * lerp(0.75, 1.0, smoothstep(tone / 0.2));
        let light = (site.brightness - 0.58)
            * if site.brightness < 0.58 {
                1.45 * shade
            } else if role == "leaf.needle" {
                0.8
            } else {
                1.2
            };
        self.ink(role, tone, if self.stand.look == Look::Plot { 0.0 } else { light })
    }

    pub(super) fn leaf_mark(&self, site: &Site, leaf: Leaf) -> Mark {
        Mark::cell(vec![self.outline(site, leaf)], FillRule::NonZero, self.leaf_ink(site, leaf.tone))
    }

    /// The middle of a site's flower, its radius and its petals, if it has one.
    pub(super) fn flower(&self, site: &Site, place: Leaf, day: &Day) -> Option<(Point, f64, Vec<Point>)> {
        let size =
            day.presence(day.shares[1], unit(site.identity, 20)) * smoothstep(day.moment.growth * 5.0 - 4.0);
        let spoke = place.blade * (size * if self.skeleton.habit.bloom < 1.0 { 0.3 } else { 0.46 });
        let (middle, squash) = (place.stalk + place.blade * 0.4, lerp(0.7, 1.0, unit(site.identity, 21)));
        let petal = |point: &Vector| middle + spoke * point.x + spoke.perpendicular() * (point.y * squash);
        (size > 0.0).then(|| (middle, spoke.length(), day.petals.iter().map(petal).collect()))
    }

    pub(super) fn flower_ink(&self, site: &Site) -> Ink {
        let role = if self.skeleton.habit.bloom < 1.0 { "flower.catkin" } else { "flower" };
        self.ink(role, 1.12 - 1.25 * site.brightness, 0.0)
    }

    pub(super) fn flower_marks(&self, site: &Site, place: Leaf, day: &Day, marks: &mut Vec<Mark>) {
        let Some((middle, radius, petals)) = self.flower(site, place, day) else { return };
        marks.push(Mark::cell(vec![petals], FillRule::NonZero, self.flower_ink(site)));
        if self.stand.look == Look::Plot {
            marks.push(Mark::line(vec![middle], Width::Pen, self.ink("flower.heart", 0.5, 0.0)));
        } else if site.brightness > 0.4 {
            marks.push(Mark::line(
                vec![middle],
                Width::Even(radius * 0.42),
                self.ink("flower.heart", 1.0 - site.brightness, 0.0),
            ));
        }
    }

    pub(super) fn fruit_marks(&self, site: &Site, place: Leaf, day: &Day, marks: &mut Vec<Mark>) {
        let size = day.presence(day.shares[2], unit(site.identity, 22) * SITES_TO_A_FRUIT)
            * smoothstep(day.moment.growth * 8.0 - 7.0);
        if size == 0.0 {
            return;
        }
        let is_cone = self.skeleton.habit.foliage == Foliage::Needles;
        let radius = self.skeleton.habit.leaf_size.min(0.03)
            * self.coarseness.sqrt()
            * self.stand.placement.scale
            * 0.36
            * size;
        let (top, light) = (place.stalk + Vector::new(0.0, radius * 1.5), (site.brightness - 0.6) * 0.6);
        let (middle, stalk) = (top + Vector::new(0.0, radius), self.wood_ink(0.0, -0.3));
        let is_plot = self.stand.look == Look::Plot;
        marks.push(Mark::line(
            vec![place.stalk, top],
            if is_plot { Width::Pen } else { Width::Even(radius * 0.16) },
            stalk,
        ));
        let (ring, role) = match is_cone {
            true => (shapes::leaf(top, Vector::new(0.0, radius * 2.6), 0.45, 6), "fruit.cone"),
            false => (polyline::circle(middle, radius, 0.02), "fruit"),
        };
        marks.push(Mark::cell(vec![ring], FillRule::NonZero, self.ink(role, unit(site.identity, 23), light)));
        if !is_plot && !is_cone {
            marks.push(Mark::line(
                vec![middle - Vector::new(0.35, 0.35) * radius],
                Width::Even(radius * 0.5),
                self.ink(role, 0.0, light + 0.55),
            ));
        }
    }
}
