//! The main loop. In each step every walker may turn, looks ahead, moves, deposits, and may divide or die. A
//! walker's step costs the same whatever the size of the field.

use super::field::{CellIndex, cell_of, cells_entered};
use super::guided::NARROWEST_FORK;
use super::options::Walkers;
use super::trails::{TrailSegment, Trails};
use super::walker::Walker;
use super::world::World;
use crate::error::Result;
use crate::generate::simulation::STEP_LIMIT;
use crate::geometry::Point;
use crate::limits::Limit;
use crate::scene::Scene;
use crate::services::Services;

pub(super) const WORK_LIMIT: Limit = Limit::new(100_000_000, "cells walked or searched by walkers");
const SEGMENT_LIMIT: Limit = Limit::new(8_000_000, "straight stretches of walkers' trails");
/// A run with less work than this ends too soon to need previews.
const WORK_BEFORE_PREVIEWS: f64 = 1e6;
const STOP_ADVICE: &str = "stop sooner with --coverage or --steps, or raise --deposit";
/// A walker looks this many steps ahead, and at least this many cells.
const PROBE_STEPS: f64 = 2.0;
const MIN_PROBE_CELLS: f64 = 1.5;

pub(super) struct Swarm<'a> {
    options: &'a Walkers,
    world: World<'a>,
    /// The number of cells walked or searched so far.
    work: f64,
}

impl<'a> Swarm<'a> {
    /// Runs until every walker is dead or a stopping option is met. `draw` makes a preview of the trails.
    pub fn run(
        world: World<'a>,
        draw: &dyn Fn(&Trails) -> Result<Scene>,
        services: Services,
    ) -> Result<Trails> {
        let World { options, seed, .. } = world;
        let mut swarm = Self { options, world, work: 0.0 };
        let mut walkers: Vec<Walker> = (0..options.walkers).map(|id| swarm.first_walker(seed, id)).collect();
        let mut children = Vec::new();
        let mut walked = vec![0];
        while !walkers.is_empty() && !swarm.is_over() {
            walked.push(walked[swarm.world.step as usize] + walkers.len() as u64);
            swarm.world.step += 1;
            let vacancies = (options.population as usize).saturating_sub(walkers.len());
            walkers.retain_mut(|walker| {
                let lives = swarm.walk(walker);
                if lives && children.len() < vacancies {
                    children.extend(swarm.divide(walker));
                }
                lives
            });
            walkers.append(&mut children);
            STEP_LIMIT.check(swarm.world.step.into(), STOP_ADVICE)?;
            WORK_LIMIT.check(swarm.work as u64, STOP_ADVICE)?;
            SEGMENT_LIMIT.check(swarm.world.segments.len() as u64, STOP_ADVICE)?;
            services.progress.advance(0)?;
            if swarm.work > WORK_BEFORE_PREVIEWS {
                let so_far = || swarm.trails(swarm.world.segments.clone(), walked.clone(), walkers.len());
                services.preview(|| draw(&so_far()))?;
            }
        }
        let segments = std::mem::take(&mut swarm.world.segments);
        Ok(swarm.trails(segments, walked, walkers.len()))
    }

    fn trails(&self, segments: Vec<TrailSegment>, walked: Vec<u64>, alive: usize) -> Trails {
        let coverage = self.world.field.coverage();
        Trails { segments, walked, born: self.world.born(), alive, coverage }.with_loads()
    }

    fn is_over(&self) -> bool {
        self.options.steps.is_some_and(|steps| self.world.step >= steps)
            || self.options.coverage.is_some_and(|coverage| self.world.field.coverage() >= coverage)
    }

    fn first_walker(&mut self, seed: u64, id: u32) -> Walker {
        let mut walker = Walker::first(self.options, &self.world.field, seed, id);
        // Walkers that share a start need as long to separate as a fork of their equal part of a circle.
        self.world.record_birth(0, std::f64::consts::TAU / f64::from(self.options.walkers.max(4)));
        walker.segment = self.world.segments.len() as u32;
        self.begin_segment(&mut walker, 0);
        self.world.field.deposit(cell_of(walker.position), walker.segment);
        walker
    }

    /// Starts a segment at the walker's position after `step`, as a child of its current segment.
    fn begin_segment(&mut self, walker: &mut Walker, step: u32) {
        self.world.segments.push(TrailSegment {
            from: walker.position,
            to: walker.position,
            from_step: step,
            to_step: step,
            walker: walker.id,
            parent: walker.segment,
            load: 0.0,
        });
        walker.segment = self.world.segments.len() as u32 - 1;
    }

    /// Takes one step, and returns whether the walker survives.
    #[inline]
    fn walk(&mut self, walker: &mut Walker) -> bool {
        let options = self.options;
        let segment = self.world.segments[walker.segment as usize];
        let bend = self.world.steering.map_or(0.0, |steering| steering.bend(walker.position, walker.heading));
        if (walker.turn(bend * options.step_size) && segment.from != segment.to)
            || segment.walker != walker.id
        {
            self.begin_segment(walker, self.world.step - 1);
        }
        let probe = (PROBE_STEPS * options.step_size).max(MIN_PROBE_CELLS);
        self.work += options.step_size.max(1.0);
        if let Some(hit) = self.world.obstacle(walker, probe) {
            self.end_on_trail(walker, hit, probe);
            return false;
        }
        let next = walker.position + walker.heading * options.step_size;
        if !self.world.field.contains(next) {
            let distance = self.world.field.distance_to_edge(walker.position, walker.heading);
            self.extend_trail(walker, walker.position + walker.heading * distance);
            return false;
        }
        self.extend_trail(walker, next);
        let hazard = options.death_chance * walker.genes.division_chance;
        self.world.step < walker.last_step && (hazard == 0.0 || !walker.random.chance(hazard))
    }

    #[inline]
    fn extend_trail(&mut self, walker: &mut Walker, to: Point) {
        cells_entered(walker.position, to).for_each(|cell| self.world.field.deposit(cell, walker.segment));
        let segment = &mut self.world.segments[walker.segment as usize];
        segment.to = to;
        segment.to_step = self.world.step;
        walker.position = to;
    }

    /// Ends a trail on the segment in the cell `hit`: straight ahead if possible, else at its nearest point.
    fn end_on_trail(&mut self, walker: &mut Walker, hit: CellIndex, probe: f64) {
        let from = walker.position;
        if let Some(distance) = self.world.line_ahead(walker, hit, probe) {
            self.extend_trail(walker, from + walker.heading * distance);
        } else {
            let line = self.world.segments[self.world.field.cell(hit).segment as usize];
            self.begin_segment(walker, self.world.step - 1);
            self.extend_trail(walker, line.from.lerp(line.to, from.closest_fraction(line.from, line.to)));
        }
    }

    #[inline]
    fn divide(&mut self, walker: &mut Walker) -> Option<Walker> {
        let options = self.options;
        let steering = self.world.steering;
        let division_factor = steering.map_or(1.0, |steering| steering.division_factor(walker.position));
        if !walker.random.chance(walker.genes.division_chance * division_factor) {
            return None;
        }
        let fork = walker.fork(options.exact_division, if steering.is_some() { NARROWEST_FORK } else { 0.0 });
        if (options.clearance > 0.0 || steering.is_some()) && !self.has_clearance(walker, fork.angle) {
            return None;
        }
        let id = self.world.record_birth(walker.id, fork.angle);
        let child = walker.child(options, fork, id, self.world.step);
        // Split the trail at the fork, so that it can be drawn thinner beyond it.
        self.begin_segment(walker, self.world.step);
        Some(child)
    }

    /// Whether a child that leaves at `angle` has its clearance.
    fn has_clearance(&mut self, parent: &Walker, angle: f64) -> bool {
        let clearance = self.world.clearance(parent.position);
        // An earlier sibling may still be too short for the clearance test to find.
        let since_sibling = f64::from(self.world.step - parent.last_fork(angle)) * self.options.step_size;
        // Siblings that leave at a slant lie closer than their forks, which would darken a picture.
        let slant = if self.world.steering.is_some() { libm::sin(angle).abs() } else { 1.0 };
        if since_sibling * slant < clearance / 2.0 {
            return false;
        }
        self.work += 2.0 * clearance;
        self.world.is_clear(parent, angle, clearance)
    }
}
