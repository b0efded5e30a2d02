//! Foliage as a pen draws it. Each clump is one leafy outline that hides what is behind it; single leaves
//! gather in its shade, and leave the paper bare where the sun falls.

use i_overlay::core::fill_rule::FillRule as Overlay;
use i_overlay::float::simplify::SimplifyShape;

use super::super::habit::Foliage;
use super::Plant;
use super::foliage::Site;
use super::leaves::Day;
use crate::geometry::{FillRule, Point, polyline};
use crate::random::unit;
use crate::scene::{Mark, Width};

/// The outlines round all of `rings`, without the holes between them.
fn silhouettes(rings: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
    let ring = |mut ring: Vec<Point>| {
        if polyline::signed_area(&ring) < 0.0 {
            ring.reverse();
        }
        ring.into_iter().map(|point| [point.x, point.y]).collect::<Vec<_>>()
    };
    let shapes = rings.into_iter().map(ring).collect::<Vec<_>>().simplify_shape(Overlay::NonZero);
    shapes.iter().map(|shape| shape[0].iter().map(|&[x, y]| Point::new(x, y)).collect()).collect()
}

impl Plant<'_> {
    pub(super) fn clump(&self, sites: &[Site], day: &Day, marks: &mut Vec<Mark>) {
        let foliage = self.skeleton.habit.foliage;
        let placed: Vec<_> = sites.iter().map(|site| (site, self.placed(site, day))).collect();
        let leaves: Vec<_> =
            placed.iter().filter_map(|&(site, place)| Some((site, self.leaf(site, place, day)?))).collect();
        let blossom: Vec<_> =
            placed.iter().filter_map(|&(site, place)| Some(self.flower(site, place, day)?.2)).collect();
        let in_bloom = blossom.len() > leaves.len();
        let tone = leaves.iter().map(|(_, leaf)| leaf.tone).sum::<f64>() / leaves.len().max(1) as f64;
        let outlines = leaves.iter().map(|&(site, leaf)| self.outline(site, leaf)).collect();
        let mass = |rings, ink| {
            silhouettes(rings).into_iter().map(move |ring| Mark::cell(vec![ring], FillRule::NonZero, ink))
        };
        marks.extend(mass(outlines, self.leaf_ink(&sites[0], tone)));
        let is_shaded =
            |site: &Site| site.bulge.z > -0.5 && unit(site.identity, 30) < (0.62 - site.brightness) * 2.6;
        for &(site, leaf) in leaves.iter().filter(|(site, _)| foliage != Foliage::Fronds && is_shaded(site)) {
            let ink = self.leaf_ink(site, tone);
            if foliage == Foliage::Broad {
                marks.push(Mark::cell(vec![self.outline(site, leaf)], FillRule::NonZero, ink));
            } else {
                marks.push(Mark::line(vec![leaf.stalk, leaf.stalk + leaf.blade * 0.9], Width::Pen, ink));
            }
        }
        if in_bloom {
            marks.extend(mass(blossom, self.flower_ink(&sites[0])));
        }
        for &(site, place) in placed.iter().filter(|(site, _)| site.bulge.z > -0.3) {
            if !in_bloom || is_shaded(site) {
                self.flower_marks(site, place, day, marks);
            }
            self.fruit_marks(site, place, day, marks);
        }
    }
}
