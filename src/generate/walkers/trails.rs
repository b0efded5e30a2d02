//! The record of a run: a tree of straight stretches, from which any moment can be drawn again.

use crate::geometry::Point;

/// A straight part of one walker's trail, in cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Stretch {
    pub from: Point,
    pub to: Point,
    /// The steps after which the walker stood at `from` and at `to`.
    pub from_step: u32,
    pub to_step: u32,
    pub walker: u32,
    /// The stretch that it grows from. A first walker's first stretch names itself.
    pub stem: u32,
    /// From 0 for a twig to 1 for the trail from which the most has grown.
    pub load: f32,
}

impl Stretch {
    /// Where its walker had got to after `step`.
    pub fn reached(&self, step: u32) -> Point {
        if step >= self.to_step {
            return self.to;
        }
        let steps = (self.to_step - self.from_step).max(1);
        self.from.lerp(self.to, f64::from(step.saturating_sub(self.from_step)) / f64::from(steps))
    }
}

/// One walker's whole trail.
#[derive(Clone, Default)]
pub(super) struct Trail {
    pub points: Vec<Point>,
    /// At each point.
    pub loads: Vec<f32>,
}

impl Trail {
    /// The load at each of the points that were `kept` out of all its own, as they were `placed` on the page.
    pub fn loads_at(&self, placed: &[Point], kept: &[Point]) -> impl Iterator<Item = f32> {
        let mut loads = placed.iter().zip(&self.loads);
        kept.iter().map(move |point| loads.find(|(own, _)| *own == point).map_or(0.0, |(_, &load)| load))
    }
}

#[derive(Debug, Default, PartialEq)]
pub(super) struct Trails {
    /// Each comes after the one that it grows from.
    pub stretches: Vec<Stretch>,
    /// How many steps all the walkers together had taken after each step, from step 0.
    pub walked: Vec<u64>,
    /// The first walkers and all their children.
    pub born: usize,
    pub alive: usize,
    pub coverage: f64,
}

impl Trails {
    pub fn new(
        mut stretches: Vec<Stretch>,
        walked: Vec<u64>,
        born: usize,
        alive: usize,
        coverage: f64,
    ) -> Self {
        let mut carried = vec![0.0; stretches.len()];
        for (i, stretch) in stretches.iter().enumerate().rev() {
            carried[i] += stretch.from.distance(stretch.to);
            if stretch.stem as usize != i {
                carried[stretch.stem as usize] += carried[i];
            }
        }
        let most = carried.iter().copied().fold(1.0, f64::max);
        for (stretch, cells) in stretches.iter_mut().zip(carried) {
            stretch.load = libm::cbrtf((cells / most) as f32);
        }
        Self { stretches, walked, born, alive, coverage }
    }

    pub fn steps(&self) -> u32 {
        self.walked.len() as u32 - 1
    }

    /// Each walker's trail as it was after `step`.
    pub fn polylines(&self, step: u32) -> Vec<Trail> {
        let mut lines = vec![Trail::default(); self.born];
        for stretch in
            self.stretches.iter().filter(|stretch| stretch.from_step < step && stretch.from != stretch.to)
        {
            let line = &mut lines[stretch.walker as usize];
            if line.points.is_empty() {
                *line = Trail { points: vec![stretch.from], loads: vec![stretch.load] };
            }
            line.points.push(stretch.reached(step));
            line.loads.push(stretch.load);
        }
        lines.retain(|line| !line.points.is_empty());
        lines
    }
}
