//! The run: each step, each walker may turn, looks ahead, moves, deposits, and may divide or die.
//!
//! A cell remembers the stretch of trail that crossed it, so a dying walker finds the very line that it hit
//! without a search. Every step costs the same, whatever the size of the field.

use super::Walkers;
use super::field::{Field, Place, entered, place_of};
use super::trails::{Stretch, Trails};
use super::walker::{FORK_CELLS, Walker};
use crate::error::Result;
use crate::generate::simulation::{Board, STEPS};
use crate::geometry::{Point, Vector};
use crate::limits::Limit;
use crate::progress::Progress;

pub(super) const WALKED: Limit = Limit::new(100_000_000, "cells walked or searched by walkers");
const STRETCHES: Limit = Limit::new(8_000_000, "straight stretches of walkers' trails");
const SOONER: &str = "stop sooner with --coverage or --steps, or raise --deposit";
/// The farthest that a dying walker draws straight on, in cells, to meet a line that it has grazed.
const GRAZE_CELLS: f64 = 8.0;
/// The longest that a narrow fork is given to open, in cells.
const NARROW_FORK_CELLS: f64 = 30.0;

/// Where a walker came from. The first walkers count as children of the very first.
#[derive(Clone, Copy)]
struct Birth {
    parent: u32,
    /// Until this step, it and its parent do not sense each other.
    parted: u32,
}

pub(super) struct Swarm<'a> {
    options: &'a Walkers,
    seed: u64,
    field: Field,
    births: Vec<Birth>,
    stretches: Vec<Stretch>,
    step: u32,
    /// Below this, the aggregate stops nobody anywhere.
    lowest_threshold: f32,
    /// In cells.
    work: f64,
}

impl<'a> Swarm<'a> {
    pub fn run(options: &'a Walkers, seed: u64, board: Board, progress: &dyn Progress) -> Result<Trails> {
        let (field, births, stretches) = (Field::new(options, board), Vec::new(), Vec::new());
        let lowest_threshold =
            (options.threshold * (1.0 - options.threshold_noise)).clamp(1e-9, 0.999) as f32;
        let mut swarm =
            Self { options, seed, field, births, stretches, step: 0, lowest_threshold, work: 0.0 };
        let mut walkers: Vec<Walker> = (0..options.walkers).map(|id| swarm.first_walker(id)).collect();
        let (mut children, mut walked) = (Vec::new(), vec![0]);
        let is_over = |swarm: &Self| {
            options.steps.is_some_and(|steps| swarm.step >= steps)
                || options.coverage.is_some_and(|coverage| swarm.field.coverage() >= coverage)
        };
        while !walkers.is_empty() && !is_over(&swarm) {
            walked.push(walked[swarm.step as usize] + walkers.len() as u64);
            swarm.step += 1;
            let vacancies = (options.population as usize).saturating_sub(walkers.len());
            walkers.retain_mut(|walker| {
                let lives = swarm.walk(walker);
                if lives && children.len() < vacancies {
                    children.extend(swarm.divide(walker));
                }
                lives
            });
            walkers.append(&mut children);
            STEPS.check(swarm.step.into(), SOONER)?;
            WALKED.check(swarm.work as u64, SOONER)?;
            STRETCHES.check(swarm.stretches.len() as u64, SOONER)?;
            progress.advance(0)?;
        }
        let (coverage, born, alive) = (swarm.field.coverage(), swarm.births.len(), walkers.len());
        Ok(Trails::new(swarm.stretches, walked, born, alive, coverage))
    }

    fn first_walker(&mut self, id: u32) -> Walker {
        let mut walker = Walker::first(self.options, &self.field, self.seed, id);
        // Walkers that start on one spot need as long to part as a fork of their share of a circle.
        self.bear(0, std::f64::consts::TAU / f64::from(self.options.walkers.max(4)));
        walker.stretch = self.stretches.len() as u32;
        self.begin_stretch(&mut walker, 0);
        self.field.deposit(place_of(walker.place), walker.stretch);
        walker
    }

    fn bear(&mut self, parent: u32, angle: f64) {
        let cells = (FORK_CELLS / libm::sin(angle).abs()).min(NARROW_FORK_CELLS);
        self.births
            .push(Birth { parent, parted: self.step + 1 + (cells / self.options.step_size).ceil() as u32 });
    }

    /// Starts a stretch where the walker stands after `step`. It grows from the one that the walker was on.
    fn begin_stretch(&mut self, walker: &mut Walker, step: u32) {
        let (from, steps) = (walker.place, [step; 2]);
        self.stretches.push(Stretch {
            from,
            to: from,
            steps,
            walker: walker.id,
            stem: walker.stretch,
            load: 0.0,
        });
        walker.stretch = self.stretches.len() as u32 - 1;
    }

    /// Takes one step, and says whether the walker lives.
    #[inline]
    fn walk(&mut self, walker: &mut Walker) -> bool {
        let (options, stretch) = (self.options, self.stretches[walker.stretch as usize]);
        if (walker.turn() && stretch.from != stretch.to) || stretch.walker != walker.id {
            self.begin_stretch(walker, self.step - 1);
        }
        let probe = (2.0 * options.step_size).max(1.5);
        self.work += options.step_size.max(1.0);
        if let Some(hit) = self.obstacle(walker, walker.place, walker.place + walker.heading * probe) {
            self.close(walker, hit, probe);
            return false;
        }
        let next = walker.place + walker.heading * options.step_size;
        if !self.field.contains(next) {
            self.lay(walker, walker.place + walker.heading * self.field.room(walker.place, walker.heading));
            return false;
        }
        self.lay(walker, next);
        let hazard = options.death_chance * walker.genes.division_chance;
        self.step < walker.last_step && (hazard == 0.0 || !walker.random.chance(hazard))
    }

    #[inline]
    fn lay(&mut self, walker: &mut Walker, to: Point) {
        entered(walker.place, to).for_each(|place| self.field.deposit(place, walker.stretch));
        let stretch = &mut self.stretches[walker.stretch as usize];
        (walker.place, stretch.to, stretch.steps[1]) = (to, to, self.step);
    }

    /// The first cell on the way from `from` to `to` that is too thick for `walker`.
    #[inline]
    fn obstacle(&self, walker: &Walker, from: Point, to: Point) -> Option<Place> {
        // Its own cell counts if another's line came there first, as may happen at a fork.
        std::iter::once(place_of(from)).chain(entered(from, to)).find(|&place| {
            let cell = self.field.cell(place);
            cell.value >= self.lowest_threshold
                && cell.value >= self.threshold(from)
                && !self.ignores(walker, cell.stretch)
        })
    }

    fn threshold(&self, at: Point) -> f32 {
        let noise = self.field.noise(self.seed, 1, self.options.noise_scale, at).clamp(-1.0, 1.0);
        // No aggregate ever quite reaches 1.
        (self.options.threshold * (1.0 + self.options.threshold_noise * noise)).min(0.999) as f32
    }

    /// Whether a stretch is the walker's own last few cells, or belongs to a fork that it has yet to leave.
    fn ignores(&self, walker: &Walker, stretch: u32) -> bool {
        let stretch = &self.stretches[stretch as usize];
        let [own, other] = [walker.id, stretch.walker].map(|id| self.births[id as usize]);
        if stretch.walker == walker.id {
            return f64::from(self.step - stretch.steps[1]) * self.options.step_size
                <= FORK_CELLS + self.options.step_size;
        }
        let both_first = walker.id.max(stretch.walker) < self.options.walkers;
        ((own.parent == stretch.walker || both_first) && self.step < own.parted)
            || (other.parent == walker.id && self.step < other.parted)
    }

    /// Draws on to the line that crosses the cell `hit`: straight ahead if that meets it, else to its nearest point.
    fn close(&mut self, walker: &mut Walker, hit: Place, probe: f64) {
        let (from, heading) = (walker.place, walker.heading);
        let cells = (-2..=2)
            .flat_map(|y| (-2..=2).map(move |x| (hit.0 + x, hit.1 + y)))
            .map(|place| self.field.cell(place));
        let lines = cells.filter(|cell| cell.value > 0.0 && !self.ignores(walker, cell.stretch));
        let reach = (probe + GRAZE_CELLS).min(self.field.room(from, heading));
        let meetings =
            lines.filter_map(|cell| meeting(from, heading, &self.stretches[cell.stretch as usize]));
        match meetings.filter(|&distance| distance <= reach).min_by(f64::total_cmp) {
            Some(distance) => self.lay(walker, from + heading * distance),
            None => {
                let line = self.stretches[self.field.cell(hit).stretch as usize];
                self.begin_stretch(walker, self.step - 1);
                self.lay(walker, line.from.lerp(line.to, from.share_along(line.from, line.to)));
            }
        }
    }

    #[inline]
    fn divide(&mut self, walker: &mut Walker) -> Option<Walker> {
        let options = self.options;
        if !walker.random.chance(walker.genes.division_chance) {
            return None;
        }
        let (angle, luck) = walker.fork(options.exact_division);
        if options.clearance > 0.0 && !self.is_clear(walker, angle) {
            return None;
        }
        self.bear(walker.id, angle);
        let child = walker.child(options, (angle, luck), self.births.len() as u32 - 1, self.step);
        // The trail is cut at the fork, so that it can be drawn thinner beyond it.
        self.begin_stretch(walker, self.step);
        Some(child)
    }

    /// Whether a child that leaves at `angle` has room ahead of it and on both sides.
    fn is_clear(&mut self, parent: &Walker, angle: f64) -> bool {
        let noise = self.field.noise(self.seed, 2, self.options.noise_scale, parent.place).clamp(-1.0, 1.0);
        let room =
            (self.options.clearance * libm::exp2(3.0 * self.options.clearance_noise * noise)).min(2000.0);
        // An elder sibling may not yet have grown far enough to be found.
        if f64::from(self.step - parent.forked[usize::from(angle > 0.0)]) * self.options.step_size
            < room / 2.0
        {
            return false;
        }
        let heading = parent.heading.turned(Vector::from_angle(angle));
        let (start, middle) =
            (parent.place + heading * FORK_CELLS, parent.place + heading * (FORK_CELLS + room / 2.0));
        self.work += 2.0 * room;
        let is_free = |from: Point, way: Vector| {
            entered(from, from + way).map(|place| self.field.cell(place)).all(|cell| {
                cell.value < self.lowest_threshold
                    || self.stretches[cell.stretch as usize].walker == parent.id
            })
        };
        let side = heading.perpendicular() * (room / 2.0);
        self.field.contains(middle)
            && is_free(middle, side)
            && is_free(middle, -side)
            && is_free(start, heading * room)
    }
}

/// How far from `from` along `heading` it is to `line`, if they meet.
fn meeting(from: Point, heading: Vector, line: &Stretch) -> Option<f64> {
    let (along, to_line) = (line.to - line.from, line.from - from);
    let (distance, share) =
        (to_line.cross(along) / heading.cross(along), to_line.cross(heading) / heading.cross(along));
    (distance >= 0.0 && (0.0..=1.0).contains(&share)).then_some(distance)
}
