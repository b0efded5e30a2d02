//! Foliage as a pen draws it, in three values. Each clump is one leafy outline that hides what is behind it,
//! and is bare paper where the sun falls. Single leaves show where it turns from the light, and its shade is hatched.

use super::super::habit::Foliage;
use super::Plant;
use super::foliage::Site;
use super::leaves::{Day, Leaf};
use crate::geometry::{FillRule, Point, boolean, polyline, smoothstep};
use crate::random::unit;
use crate::scene::{Ink, Mark, Width};

/// Foliage is hatched where it is darker than this.
const SHADE: f64 = 0.36;
/// The bare paper round a crown, in pen widths.
const HALO_PENS: f64 = 6.0;

/// A cell for each outline round all of `rings` that encloses at least `least_mm2`. Holes are filled.
fn masses(rings: Vec<Vec<Point>>, least_mm2: f64, ink: Ink) -> impl Iterator<Item = Mark> {
    let large =
        boolean::silhouettes(rings).filter(move |ring| polyline::signed_area(ring).abs() >= least_mm2);
    large.map(move |ring| Mark::cell(vec![ring], FillRule::NonZero, ink))
}

impl Plant<'_> {
    /// From 0 when its leaves hang singly to 1 when they mass.
    fn fullness(day: &Day) -> f64 {
        smoothstep((day.shares[0] + day.shares[1]) * 2.5 - 0.4)
    }

    /// Clears the paper round its crown and stem, which parts it from whatever stands behind.
    pub(super) fn halo(&self, day: &Day, marks: &mut Vec<Mark>) {
        let disc = |site: &Site| {
            let Leaf { stalk, blade, .. } = self.placed(site, day);
            let radius = blade.length() * 0.45 + self.stand.pen_mm * HALO_PENS;
            (blade.length() > 0.0).then(|| polyline::circle(stalk + blade * 0.5, radius, 0.2))
        };
        // Most of them would only cover each other.
        let discs = self
            .sites
            .iter()
            .filter(|site| site.bulge.flat().length() > 0.6 || unit(site.identity, 32) < 0.4);
        marks.extend(masses(discs.filter_map(disc).collect(), 0.0, Ink::PAPER));
        for limb in self.limbs.iter().filter(|limb| limb[0] == 0 && limb.len() > 2) {
            let joints = limb[1..].iter().map(|&i| day.joints[i]);
            let widths = joints
                .clone()
                .map(|joint| joint.width + self.stand.pen_mm * HALO_PENS * joint.grown)
                .collect();
            marks.push(Mark::line(
                joints.map(|joint| joint.at).collect(),
                Width::Tapered(widths),
                Ink::PAPER,
            ));
        }
    }

    pub(super) fn clump(&self, sites: &[Site], day: &Day, marks: &mut Vec<Mark>) {
        let (foliage, haze, fullness) =
            (self.skeleton.habit.foliage, f64::from(self.stand.haze), Self::fullness(day));
        let placed: Vec<_> = sites.iter().map(|site| (site, self.placed(site, day))).collect();
        let leaves: Vec<_> =
            placed.iter().filter_map(|&(site, place)| Some((site, self.leaf(site, place, day)?))).collect();
        let in_bloom = day.shares[1] > day.shares[0];
        let tone = leaves.iter().map(|(_, leaf)| leaf.tone).sum::<f64>() / leaves.len().max(1) as f64;
        let ink = self.leaf_ink(&sites[0], tone);

        // A disc at each stalk closes the chinks between the leaves.
        let core = fullness
            * match foliage {
                Foliage::Broad => (0.3 + 0.085 * self.coarseness + haze * 0.4).min(0.75),
                Foliage::Hanging => 0.2 + haze * 0.5,
                Foliage::Needles => haze,
                Foliage::Fronds => 0.0,
            };
        let rings = |wanted: &dyn Fn(&Site) -> bool| -> Vec<Vec<Point>> {
            let cores = placed.iter().filter(|(site, leaf)| {
                wanted(site)
                    && !in_bloom
                    && site.bulge.length() < 1.05 + haze
                    && leaf.blade.length() * core > 0.1
            });
            let cores = cores.map(|(_, leaf)| {
                polyline::circle(leaf.stalk + leaf.blade * 0.1, leaf.blade.length() * core, 0.04)
            });
            leaves
                .iter()
                .filter(|(site, _)| wanted(site))
                .map(|&(site, leaf)| self.outline(site, leaf))
                .chain(cores)
                .collect()
        };
        let leaf_mm = self.skeleton.habit.leaf_size * self.coarseness * self.stand.placement.scale;
        marks.extend(masses(rings(&|_| true), leaf_mm * leaf_mm * fullness * (haze * 6.0).min(1.0), ink));

        let is_near = |site: &Site| site.bulge.z > -0.45;
        if foliage != Foliage::Fronds && fullness > 0.5 {
            let role = if foliage == Foliage::Hanging { "leaf.shade.willow" } else { "leaf.shade" };
            let shade = SHADE
                + if foliage == Foliage::Needles {
                    0.14
                } else {
                    (0.09 * (self.coarseness - 1.45)).min(0.13)
                };
            marks.extend(masses(
                rings(&|site| is_near(site) && site.brightness < shade),
                leaf_mm * leaf_mm * 0.8,
                Ink { role, ..ink },
            ));
        }
        let is_turning = |site: &Site| {
            let odds = 0.62 - (site.brightness - SHADE - 0.07).abs() * 2.4;
            is_near(site) && unit(site.identity, 30) < odds.max(0.06) * (1.0 - haze * 5.0)
        };
        for &(site, leaf) in leaves.iter().filter(|(site, _)| foliage != Foliage::Fronds && is_turning(site))
        {
            marks.push(match foliage {
                Foliage::Needles => {
                    Mark::line(vec![leaf.stalk, leaf.stalk + leaf.blade * 0.9], Width::Pen, ink)
                }
                _ => Mark::cell(vec![self.outline(site, leaf)], FillRule::NonZero, ink),
            });
        }
        if in_bloom {
            let blossom = placed.iter().filter_map(|&(site, place)| Some(self.flower(site, place, day)?.2));
            marks.extend(masses(blossom.collect(), 0.0, self.flower_ink(&sites[0])));
        }
        for &(site, place) in placed.iter().filter(|(site, _)| is_near(site) && haze < 0.2) {
            if !in_bloom || is_turning(site) || site.brightness < SHADE {
                self.flower_marks(site, place, day, marks);
            }
            if self.coarseness < 3.0 {
                self.fruit_marks(site, place, day, marks);
            }
        }
    }
}
