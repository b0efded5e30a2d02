//! The run: each step, each walker may turn, looks ahead, moves, deposits, and may divide or die.
//! Every step costs the same, whatever the size of the field.

use super::fence::Fence;
use super::field::{Place, entered, place_of};
use super::ground::Ground;
use super::guided::{NARROWEST_FORK, Steering};
use super::options::Walkers;
use super::trails::{Stretch, Trails};
use super::walker::Walker;
use crate::error::Result;
use crate::generate::simulation::{Board, STEPS};
use crate::geometry::Point;
use crate::limits::Limit;
use crate::progress::Progress;
use crate::scene::Scene;

pub(super) const WALKED: Limit = Limit::new(100_000_000, "cells walked or searched by walkers");
const STRETCHES: Limit = Limit::new(8_000_000, "straight stretches of walkers' trails");
/// A run with less work than this is over too soon to be watched.
const WORK_BEFORE_A_GLIMPSE: f64 = 1e6;
const SOONER: &str = "stop sooner with --coverage or --steps, or raise --deposit";
/// A walker looks this many steps ahead, and at least this many cells.
const PROBE_STEPS: f64 = 2.0;
const SHORTEST_PROBE_CELLS: f64 = 1.5;

pub(super) struct Swarm<'a> {
    options: &'a Walkers,
    ground: Ground<'a>,
    /// The cells that have been walked or searched.
    work: f64,
}

impl<'a> Swarm<'a> {
    /// `sketch` gives a glimpse of some trails.
    pub fn run(
        options: &'a Walkers,
        seed: u64,
        board: Board,
        steering: Option<&'a Steering>,
        fence: Option<&'a Fence>,
        sketch: &dyn Fn(&Trails) -> Result<Scene>,
        progress: &dyn Progress,
    ) -> Result<Trails> {
        let mut swarm =
            Self { options, ground: Ground::new(options, seed, board, steering, fence), work: 0.0 };
        let mut walkers: Vec<Walker> = (0..options.walkers).map(|id| swarm.first_walker(seed, id)).collect();
        let mut children = Vec::new();
        let mut walked = vec![0];
        while !walkers.is_empty() && !swarm.is_over() {
            walked.push(walked[swarm.ground.step as usize] + walkers.len() as u64);
            swarm.ground.step += 1;
            let vacancies = (options.population as usize).saturating_sub(walkers.len());
            walkers.retain_mut(|walker| {
                let lives = swarm.walk(walker);
                if lives && children.len() < vacancies {
                    children.extend(swarm.divide(walker));
                }
                lives
            });
            walkers.append(&mut children);
            STEPS.check(swarm.ground.step.into(), SOONER)?;
            WALKED.check(swarm.work as u64, SOONER)?;
            STRETCHES.check(swarm.ground.stretches.len() as u64, SOONER)?;
            progress.advance(0)?;
            if swarm.work > WORK_BEFORE_A_GLIMPSE {
                let Ground { stretches, field, .. } = &swarm.ground;
                progress.glimpse(|| {
                    sketch(&Trails::new(
                        stretches.clone(),
                        walked.clone(),
                        swarm.ground.born(),
                        walkers.len(),
                        field.coverage(),
                    ))
                })?;
            }
        }
        let born = swarm.ground.born();
        let coverage = swarm.ground.field.coverage();
        Ok(Trails::new(swarm.ground.stretches, walked, born, walkers.len(), coverage))
    }

    fn is_over(&self) -> bool {
        self.options.steps.is_some_and(|steps| self.ground.step >= steps)
            || self.options.coverage.is_some_and(|coverage| self.ground.field.coverage() >= coverage)
    }

    fn first_walker(&mut self, seed: u64, id: u32) -> Walker {
        let mut walker = Walker::first(self.options, &self.ground.field, seed, id);
        // Walkers that start on one spot need as long to part as a fork of their share of a circle.
        self.ground.record_birth(0, std::f64::consts::TAU / f64::from(self.options.walkers.max(4)));
        walker.stretch = self.ground.stretches.len() as u32;
        self.begin_stretch(&mut walker, 0);
        self.ground.field.deposit(place_of(walker.place), walker.stretch);
        walker
    }

    /// Starts a stretch where the walker stands after `step`. It grows from the one that the walker was on.
    fn begin_stretch(&mut self, walker: &mut Walker, step: u32) {
        self.ground.stretches.push(Stretch {
            from: walker.place,
            to: walker.place,
            from_step: step,
            to_step: step,
            walker: walker.id,
            stem: walker.stretch,
            load: 0.0,
        });
        walker.stretch = self.ground.stretches.len() as u32 - 1;
    }

    /// Takes one step, and says whether the walker lives.
    #[inline]
    fn walk(&mut self, walker: &mut Walker) -> bool {
        let options = self.options;
        let stretch = self.ground.stretches[walker.stretch as usize];
        let bend = self.ground.steering.map_or(0.0, |steering| steering.bend(walker.place, walker.heading));
        if (walker.turn(bend * options.step_size) && stretch.from != stretch.to)
            || stretch.walker != walker.id
        {
            self.begin_stretch(walker, self.ground.step - 1);
        }
        let probe = (PROBE_STEPS * options.step_size).max(SHORTEST_PROBE_CELLS);
        self.work += options.step_size.max(1.0);
        if let Some(hit) = self.ground.obstacle(walker, probe) {
            self.close(walker, hit, probe);
            return false;
        }
        let next = walker.place + walker.heading * options.step_size;
        if !self.ground.field.contains(next) {
            self.lay(
                walker,
                walker.place + walker.heading * self.ground.field.room(walker.place, walker.heading),
            );
            return false;
        }
        self.lay(walker, next);
        let hazard = options.death_chance * walker.genes.division_chance;
        self.ground.step < walker.last_step && (hazard == 0.0 || !walker.random.chance(hazard))
    }

    #[inline]
    fn lay(&mut self, walker: &mut Walker, to: Point) {
        entered(walker.place, to).for_each(|place| self.ground.field.deposit(place, walker.stretch));
        let stretch = &mut self.ground.stretches[walker.stretch as usize];
        stretch.to = to;
        stretch.to_step = self.ground.step;
        walker.place = to;
    }

    /// Draws on to the line that crosses the cell `hit`: straight ahead if that meets it, else to its nearest point.
    fn close(&mut self, walker: &mut Walker, hit: Place, probe: f64) {
        let from = walker.place;
        if let Some(distance) = self.ground.line_ahead(walker, hit, probe) {
            self.lay(walker, from + walker.heading * distance);
        } else {
            let line = self.ground.stretches[self.ground.field.cell(hit).stretch as usize];
            self.begin_stretch(walker, self.ground.step - 1);
            self.lay(walker, line.from.lerp(line.to, from.share_along(line.from, line.to)));
        }
    }

    #[inline]
    fn divide(&mut self, walker: &mut Walker) -> Option<Walker> {
        let options = self.options;
        let steering = self.ground.steering;
        let fertility = steering.map_or(1.0, |steering| steering.fertility(walker.place));
        if !walker.random.chance(walker.genes.division_chance * fertility) {
            return None;
        }
        let fork = walker.fork(options.exact_division, if steering.is_some() { NARROWEST_FORK } else { 0.0 });
        if (options.clearance > 0.0 || steering.is_some()) && !self.has_room(walker, fork.angle) {
            return None;
        }
        let id = self.ground.record_birth(walker.id, fork.angle);
        let child = walker.child(options, fork, id, self.ground.step);
        // The trail is cut at the fork, so that it can be drawn thinner beyond it.
        self.begin_stretch(walker, self.ground.step);
        Some(child)
    }

    /// Whether a child that leaves at `angle` has its clearance.
    fn has_room(&mut self, parent: &Walker, angle: f64) -> bool {
        let clearance = self.ground.clearance(parent.place);
        // An elder sibling may not yet have grown far enough to be found.
        let since_sibling = f64::from(self.ground.step - parent.last_fork(angle)) * self.options.step_size;
        // Siblings that leave at a slant lie closer than their forks do, which would darken a picture.
        let slant = if self.ground.steering.is_some() { libm::sin(angle).abs() } else { 1.0 };
        if since_sibling * slant < clearance / 2.0 {
            return false;
        }
        self.work += 2.0 * clearance;
        self.ground.is_clear(parent, angle, clearance)
    }
}
