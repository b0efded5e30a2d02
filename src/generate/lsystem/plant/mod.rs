//! Turns a word into a plant: a skeleton that grows and sways, dressed in bark, leaves, flowers and fruit.
//!
//! A [`Plant`] settles once where everything grows, how it is lit and in what order it is painted. Each frame
//! then only poses the skeleton and hangs the same things on it.

mod bark;
mod blotter;
mod clump;
mod crop;
mod crown;
mod foliage;
mod leaves;
mod light;
pub(super) mod lines;
mod motion;
mod season;
pub(crate) mod shapes;
mod skeleton;
mod wood;

use std::collections::BTreeSet;
use std::ops::Range;

use self::blotter::Blotter;
pub(crate) use self::crop::cropped;
use self::foliage::Site;
use self::leaves::Day;
use self::motion::Joint;
pub(crate) use self::motion::{Moment, frames_of};
pub(crate) use self::season::{Dress, Season, blend};
use self::skeleton::{Cell, Node};
pub(crate) use self::skeleton::{STEPS, Skeleton};
use super::habit::Foliage;
use crate::geometry::{Placement, Point, lerp};
use crate::random::unit;
use crate::scene::{Ink, Look, Mark};

/// A circle on the ground is seen this many times as high as it is wide.
pub(crate) const GROUND_SLOPE: f64 = 0.15;

/// Where and how a plant is drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stand {
    pub placement: Placement,
    pub look: Look,
    pub pen_mm: f64,
    pub haze: f32,
    pub body: u32,
    /// Whether it stands on ground, with roots and fallen leaves.
    pub rooted: bool,
}

enum Part<'a> {
    Limbs,
    Twig(&'a [usize]),
    Cell(&'a Cell),
    Site(usize),
    Clump(Range<usize>),
}

pub(crate) struct Plant<'a> {
    skeleton: &'a Skeleton,
    stand: Stand,
    dress: Dress,
    /// How many times their natural size its leaves are drawn. There are fewer to match.
    coarseness: f64,
    sites: Vec<Site>,
    /// The thick part of each axis that has one.
    limbs: Vec<&'a [usize]>,
    /// The light at each node.
    brightness: Vec<f64>,
    /// Whether its wood is sparse enough for bark to show. In a solid thicket it would only take memory.
    barked: bool,
    /// The marks of bark that a pen leaves out, where there is ink enough.
    spared: BTreeSet<u64>,
    /// From the back to the front.
    parts: Vec<Part<'a>>,
}

impl Skeleton {
    /// How far foliage may stand out from the twigs.
    pub fn leaf_reach(&self) -> f64 {
        self.habit.spread
            + self.habit.leaf_size * if self.habit.foliage == Foliage::Fronds { 1.0 } else { 1.8 }
    }
}

impl<'a> Plant<'a> {
    pub fn new(skeleton: &'a Skeleton, dress: Dress, stand: Stand) -> Self {
        let (nodes, scale, is_plot) = (&skeleton.nodes, stand.placement.scale, stand.look == Look::Plot);
        let (least, smallest_mm) = if is_plot { (1.45, stand.pen_mm * 12.0) } else { (1.0, 1.7) };
        let coarseness = (smallest_mm / (skeleton.habit.leaf_size * scale)).clamp(least, 6.0);
        // A pen needs clumps that are large enough to show their light and shade.
        let room = scale / (stand.pen_mm * 62.0) * (1.0 - f64::from(stand.haze) * 0.6);
        let clumps = skeleton.habit.clumps.min(if is_plot { (room * room).max(4.0) } else { f64::MAX });
        let (mut sites, canopy) = foliage::sites(skeleton, coarseness, clumps);
        let mut plant = Self {
            skeleton,
            stand,
            dress,
            coarseness,
            sites: Vec::new(),
            limbs: Vec::new(),
            brightness: vec![0.5; nodes.len()],
            barked: nodes.iter().filter(|node| node.drawn).map(|node| node.length * node.width).sum::<f64>()
                < 3.0,
            spared: BTreeSet::new(),
            parts: Vec::new(),
        };

        let mut parts = vec![(0.0, Part::Limbs)];
        let nearness = |at| skeleton.nearness(at);
        for axis in &skeleton.axes {
            let thick = axis[1..].iter().take_while(|&&i| nodes[i].width * scale > plant.limb_mm()).count();
            plant.limbs.extend((thick > 0).then(|| &axis[..=thick]));
            axis[..=thick].iter().for_each(|&i| plant.brightness[i] = canopy.brightness(nodes[i].at));
            let twig = &axis[thick..];
            let length_mm = twig[1..].iter().map(|&i| nodes[i].length * scale).sum::<f64>();
            let shortest_mm = if is_plot { stand.pen_mm * lerp(12.0, 200.0, stand.haze.into()) } else { 1.2 };
            let is_leaf = thick == 0 && foliage::is_pinna(skeleton, axis[1], coarseness);
            if length_mm > shortest_mm && !is_leaf || thick > 0 && twig.len() > 1 {
                // A little behind its own leaves.
                let behind = twig.iter().map(|&i| nearness(nodes[i].at)).fold(f64::MAX, f64::min) - 1e-6;
                parts.push((behind - if is_plot { 0.06 } else { 0.0 }, Part::Twig(twig)));
            }
        }
        parts.extend(
            skeleton.cells.iter().map(|cell| (nearness(lines::center(skeleton, cell)), Part::Cell(cell))),
        );
        if is_plot {
            let mut start = 0;
            for clump in sites.chunk_by_mut(|a, b| a.clump == b.clump) {
                clump.sort_by(|a, b| a.at.z.total_cmp(&b.at.z));
                parts.push((nearness(clump[clump.len() / 2].at), Part::Clump(start..start + clump.len())));
                start += clump.len();
            }
        } else {
            parts.extend(sites.iter().enumerate().map(|(i, site)| (nearness(site.at), Part::Site(i))));
        }
        parts.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut plant = Self { sites, parts: parts.into_iter().map(|(_, part)| part).collect(), ..plant };
        if is_plot {
            plant.spare_the_paper();
        }
        plant
    }

    /// Leaves out the twigs and bark that would pile up, the slightest first. It is settled at rest, so nothing flickers.
    fn spare_the_paper(&mut self) {
        let (nodes, mut blotter) = (&self.skeleton.nodes, Blotter::new(self.stand.pen_mm));
        let joints = self.skeleton.pose(Moment::still(None), self.stand.placement);
        let mut twigs: Vec<&[usize]> = self
            .parts
            .iter()
            .filter_map(|part| if let Part::Twig(twig) = part { Some(*twig) } else { None })
            .collect();
        twigs.sort_by(|a, b| nodes[b[1]].load.total_cmp(&nodes[a[1]].load));
        let mut is_gone = vec![false; nodes.len()];
        for twig in twigs {
            if is_gone[twig[0]] || !blotter.takes(&twig.iter().map(|&i| joints[i].at).collect::<Vec<_>>()) {
                twig[1..].iter().for_each(|&i| is_gone[i] = true);
            }
        }
        self.parts.retain(|part| !matches!(part, Part::Twig(twig) if is_gone[twig[1]]));
        let bark = self.posed_limbs(&joints).into_iter().flat_map(|limb| self.bark(&limb));
        let spared =
            bark.filter(|(_, mark)| !blotter.takes(&mark.shape.points().copied().collect::<Vec<_>>()));
        self.spared = spared.map(|(own, _)| own).collect();
    }

    /// Wood wider than this is drawn as a round limb, and the rest as a line.
    fn limb_mm(&self) -> f64 {
        if self.stand.look == Look::Plot { self.stand.pen_mm * 2.2 } else { 0.75 }
    }

    /// The spacing of the rings along a limb, which is also the grain of its bark.
    fn ring_mm(&self) -> f64 {
        (self.stand.placement.scale / 140.0).max(if self.stand.look == Look::Plot {
            self.stand.pen_mm * 4.0
        } else {
            0.8
        })
    }

    fn ink(&self, role: &'static str, tone: f64, light: f64) -> Ink {
        let (tone, light) = (tone.clamp(0.0, 1.0) as f32, light.clamp(-1.0, 1.0) as f32);
        Ink { role, tone, light, haze: self.stand.haze, body: self.stand.body }
    }

    /// Discs on the ground, as a middle and a radius, that add up to its shadow.
    pub fn shadow(&self, moment: Moment) -> Vec<(Point, f64)> {
        let (placement, shares) =
            (self.stand.placement, self.dress.calendar(&self.skeleton.habit, moment).shares());
        let (size, fullness) = (moment.growth * moment.growth, (shares[0] + shares[1]).min(1.0));
        let disc = |site: &Site| {
            let middle =
                Point::new(site.at.x * 0.9 + site.at.y * 0.1, self.skeleton.nearness(site.at) * GROUND_SLOPE);
            let radius = lerp(0.015, 0.06, unit(site.identity, 31)) * lerp(0.3, 1.0, fullness);
            (placement.apply(Point::default().lerp(middle, size)), radius * placement.scale * size)
        };
        self.sites
            .iter()
            .step_by(self.sites.len().div_ceil((placement.scale * 1.8).clamp(20.0, 400.0) as usize).max(1))
            .map(disc)
            .collect()
    }

    pub fn size_mm(&self) -> f64 {
        self.stand.placement.scale
    }

    pub fn root(&self) -> Point {
        self.stand.placement.apply(Point::default())
    }

    pub fn draw(&self, moment: Moment, marks: &mut Vec<Mark>) {
        let joints = self.skeleton.pose(moment, self.stand.placement);
        let calendar = self.dress.calendar(&self.skeleton.habit, moment);
        let petals = shapes::petals(if self.stand.look == Look::Plot { 6 } else { 4 });
        let day = Day { joints: &joints, moment, calendar, shares: calendar.shares(), petals };
        if self.stand.look == Look::Plot {
            self.halo(&day, marks);
        }
        if calendar.fall() > 0.0 {
            marks.extend(
                self.sites.iter().filter_map(|site| Some(self.leaf_mark(site, self.litter(site, &day)?))),
            );
        }
        let sheds = (0.25..0.9).contains(&calendar.year) && (moment.seasons || calendar.fall() > 0.0);
        let falling = |site: &Site, place| sheds.then(|| self.falling(site, place, &day)).flatten();
        for part in &self.parts {
            match part {
                Part::Limbs => self.limbs(&joints, marks),
                Part::Twig(nodes) => self.twig(nodes, &joints, marks),
                Part::Cell(cell) => marks.extend(lines::cell_mark(self.skeleton, cell, &joints, "leaf")),
                Part::Site(index) => {
                    let site = &self.sites[*index];
                    let place = self.placed(site, &day);
                    let leaves = self.leaf(site, place, &day).into_iter().chain(falling(site, place));
                    marks.extend(leaves.map(|leaf| self.leaf_mark(site, leaf)));
                    self.flower_marks(site, place, &day, marks);
                    self.fruit_marks(site, place, &day, marks);
                }
                Part::Clump(range) => {
                    let sites = &self.sites[range.clone()];
                    self.clump(sites, &day, marks);
                    marks.extend(sites.iter().filter_map(|site| {
                        Some(self.leaf_mark(site, falling(site, self.placed(site, &day))?))
                    }));
                }
            }
        }
    }
}
