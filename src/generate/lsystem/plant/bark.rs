//! The marks on a limb: furrows along it, or bands and scars across it. They crowd on its shaded side.

use super::super::habit::Bark;
use super::Plant;
use super::light::SUN;
use super::wood::{Limb, Ring};
use crate::geometry::{Point, lerp};
use crate::random::{identity, unit};
use crate::scene::{Look, Mark, Width};

impl Ring {
    /// The point from -1 on its sunny edge to 1 on its shaded one. `side` says which is which.
    fn point(&self, place: f64, side: f64) -> Point {
        self.at + self.across * (place.clamp(-0.94, 0.94) * side * self.width / 2.0)
    }
}

impl Plant<'_> {
    /// Each mark with its identity.
    pub(super) fn bark(&self, limb: &Limb) -> Vec<(u64, Mark)> {
        let (side, limb, mut marks) =
            (limb.side, &limb.rings[limb.buried.min(limb.rings.len())..], Vec::new());
        let (bark, is_plot) = (self.skeleton.habit.bark, self.stand.look == Look::Plot);
        let grain_mm = self.ring_mm();
        if !self.barked {
            return marks;
        }
        for (i, ring) in
            limb.iter().enumerate().filter(|(_, ring)| ring.full_width > grain_mm * 0.9 && ring.width > 0.0)
        {
            let girth = ring.full_width / grain_mm;
            let (furrows, bands) = match (bark, is_plot) {
                (Bark::Furrowed, false) => (0.5 * girth, 0.0),
                (Bark::Furrowed, true) => (0.34 * girth, 0.0),
                (Bark::Smooth, true) => (0.12 * girth, 0.0),
                (Bark::Papery, _) => (0.0, 0.75),
                (Bark::Banded, false) => (0.0, 0.2 * girth),
                (Bark::Banded, true) => (0.0, 1.6),
                _ => (0.0, 0.0),
            };
            let count = |expected: f64| (expected + unit(ring.identity, 0)) as u64;
            marks.extend(
                (0..count(furrows))
                    .map(|nth| identity(ring.identity, nth + 1))
                    .filter_map(|own| Some((own, self.furrow(&limb[i..], side, own)?))),
            );
            if let Some(next) = limb.get(i + 1) {
                let bands = count(bands);
                marks.extend((0..bands).map(|nth| {
                    let own = identity(ring.identity, nth + 1);
                    let at = ring.at.lerp(next.at, (nth as f64 + 0.6 * unit(own, 0)) / bands as f64);
                    (own, self.band(Ring { at, identity: own, ..*ring }, side))
                }));
            }
        }
        marks
    }

    /// 1 if a limb that runs this way is in shade on the side that its rings point to, or else -1.
    pub(super) fn shaded_side(&self, nodes: &[usize]) -> f64 {
        let way = (self.skeleton.nodes[nodes[nodes.len() / 2]].at - self.skeleton.nodes[nodes[0]].at).flat();
        -way.perpendicular().dot(SUN.flat()).signum()
    }

    fn furrow(&self, rings: &[Ring], side: f64, own: u64) -> Option<Mark> {
        let rings = &rings[..rings.len().min(4 + (unit(own, 0) * 8.0) as usize)];
        let is_plot = self.stand.look == Look::Plot;
        let place = if is_plot {
            0.88 - 1.7 * unit(own, 1) * unit(own, 1).sqrt()
        } else {
            lerp(-0.88, 0.88, unit(own, 1))
        };
        let wander = |i: usize| {
            libm::sin(i as f64 * 0.9 + unit(own, 2) * 6.0) * 0.3 * self.ring_mm()
                / rings[i].full_width.max(1.0)
        };
        let points = (0..rings.len()).map(|i| rings[i].point(place + wander(i), side)).collect();
        let is_ridge = unit(own, 3) < 0.3 - 0.3 * place;
        let light = if is_ridge { 0.24 * rings[0].brightness - 0.1 } else { -0.5 - 0.2 * place };
        let width = self.stroke(
            rings.len(),
            self.ring_mm() * lerp(0.14, 0.34, unit(own, 4)) * rings[0].width / rings[0].full_width,
        );
        (rings.len() > 2).then(|| Mark::line(points, width, self.limb_ink(rings[0], light)))
    }

    fn band(&self, ring: Ring, side: f64) -> Mark {
        let (own, is_scar) = (ring.identity, self.skeleton.habit.bark == Bark::Papery);
        let length = lerp(0.45, 1.4, unit(own, 1) * unit(own, 2));
        let from_edge = is_scar && unit(own, 3) < 0.7 || self.stand.look == Look::Plot && unit(own, 3) < 0.75;
        let start = match from_edge {
            true if is_scar && unit(own, 3) < 0.25 => -0.9,
            true => 0.9 - length,
            false => lerp(-0.85, 0.85 - length, unit(own, 4)),
        };
        let sag = |place: f64| ring.across.perpendicular() * ((1.0 - place * place) * ring.width * 0.1);
        let points = (0..5)
            .map(|i| start + length * f64::from(i) / 4.0)
            .map(|place| ring.point(place, side) + sag(place))
            .collect();
        let boldness =
            if is_scar { (0.05 + 0.24 * unit(own, 5) * unit(own, 5)) * length.min(1.0) } else { 0.035 };
        let light = if is_scar { lerp(-0.95, -0.7, unit(own, 6)) } else { 0.3 * ring.brightness - 0.05 };
        if is_scar && self.stand.look == Look::Plot && boldness > 0.12 {
            return Mark::line(
                points,
                self.tapered(5, ring.width * boldness),
                self.ink("branch.scar", 0.0, 0.0),
            );
        }
        Mark::line(points, self.stroke(5, ring.width * boldness), self.limb_ink(ring, light))
    }

    fn stroke(&self, points: usize, width: f64) -> Width {
        if self.stand.look == Look::Plot { Width::Pen } else { self.tapered(points, width) }
    }

    /// A brush stroke, which is pointed at both ends.
    fn tapered(&self, points: usize, width: f64) -> Width {
        let share = |i: usize| (i as f64 + 0.2) / (points as f64 - 0.6);
        Width::Tapered((0..points).map(|i| width * 4.0 * share(i) * (1.0 - share(i))).collect())
    }
}
