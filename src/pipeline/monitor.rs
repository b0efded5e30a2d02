//! Collects a job's timings, figures and warnings from any thread, and forwards its progress to the front end.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use serde::Serialize;
use serde_json::{Map, Value};

use crate::cache::{self, CacheKey, CacheSlot, StageCache};
use crate::error::{Result, Warning};
use crate::generate::PieceReport;
use crate::machine::{Stats, Timing};
use crate::plot::Plot;
use crate::progress::Progress;
use crate::services::Services;

/// A long animation could otherwise warn once for each frame.
const MAX_WARNINGS: usize = 40;

#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct Report {
    pub recipe: Option<Value>,
    pub warnings: Vec<Warning>,
    #[serde(skip)]
    pub notes: Vec<String>,
    /// The running time of each stage.
    pub seconds: BTreeMap<&'static str, f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub before: Option<Stats>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub after: Option<Stats>,
    /// How often the plot stops for a refill, if that was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pauses: Option<usize>,
    pub generator: Map<String, Value>,
}

pub(super) struct Monitor<'a> {
    report: Arc<Mutex<Report>>,
    services: Services<'a>,
    is_muted: bool,
}

impl<'a> Monitor<'a> {
    pub fn new(services: Services<'a>) -> Self {
        Self { report: Arc::default(), services, is_muted: false }
    }

    /// A monitor for one frame or part of many. It collects warnings, but no progress, previews, timings or figures.
    pub fn muted(&self) -> Self {
        Self { report: self.report.clone(), services: self.services, is_muted: true }
    }

    /// The services for a generator, whose progress goes through this monitor.
    pub fn services(&self) -> Services<'_> {
        Services {
            progress: self,
            cache: self.cache(),
            previews: self.services.previews.filter(|_| !self.is_muted),
        }
    }

    pub fn cache(&self) -> Option<&'a StageCache> {
        self.services.cache
    }

    fn lock(&self) -> MutexGuard<'_, Report> {
        self.report.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn time<T>(&self, stage: &'static str, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        if !self.is_muted {
            *self.lock().seconds.entry(stage).or_default() += start.elapsed().as_secs_f64();
        }
        result
    }

    /// The cache slot of a stage, from the previous stage's `key` and its own `inputs`.
    pub fn slot(&self, key: Option<CacheKey>, inputs: &impl Debug) -> Option<CacheSlot<'a>> {
        self.cache().zip(key).map(|(cache, key)| cache.slot(&(key, inputs)))
    }

    /// Like [`cache::cached`], but a hit also replays the warnings, notes and figures of the original run.
    pub fn cached<T: Clone + Send + Sync + 'static>(
        &self,
        slot: Option<CacheSlot>,
        bytes: impl FnOnce(&T) -> usize,
        make: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<T> {
        if slot.is_none() {
            return make(self);
        }
        let own = Self { report: Arc::default(), ..*self };
        let (made, original) =
            cache::cached(slot, |(made, _)| bytes(made), || Ok((make(&own)?, own.report())))?;
        self.warn(original.warnings);
        self.note(original.notes);
        if original.after.is_some() {
            let mut report = self.lock();
            report.before = original.before;
            report.after = original.after;
        }
        Ok(made)
    }

    /// Times `optimize`, which returns `None` to keep the plot, and records the plot's figures before and after it.
    pub fn compare(
        &self,
        plot: Plot,
        timing: &Timing,
        optimize: impl FnOnce(&Plot) -> Result<Option<Plot>> + Send,
    ) -> Result<Plot> {
        if self.is_muted {
            return Ok(optimize(&plot)?.unwrap_or(plot));
        }
        let (optimized, before) =
            rayon::join(|| self.time("optimize", || optimize(&plot)), || Stats::of_plot(&plot, timing));
        let plot = optimized?.unwrap_or(plot);
        let after = Stats::of_plot(&plot, timing);
        let mut report = self.lock();
        report.before = Some(before);
        report.after = Some(after);
        Ok(plot)
    }

    pub fn warn(&self, warnings: impl IntoIterator<Item = Warning>) {
        let known = &mut self.lock().warnings;
        known.extend(warnings);
        // Sorted, so that it does not matter which thread came first.
        known.sort_by_cached_key(ToString::to_string);
        known.dedup();
        known.truncate(MAX_WARNINGS);
    }

    pub fn note(&self, notes: impl IntoIterator<Item = String>) {
        for note in notes {
            let known = &mut self.lock().notes;
            if !known.contains(&note) {
                known.push(note);
            }
        }
    }

    pub fn record(&self, outcome: PieceReport) {
        self.warn(outcome.warnings);
        self.note(outcome.notes);
        self.lock().generator =
            outcome.facts.into_iter().map(|(name, fact)| (name.to_owned(), fact)).collect();
    }

    pub fn report(&self) -> Report {
        self.lock().clone()
    }
}

impl Progress for Monitor<'_> {
    fn begin(&self, stage: &str, total: u64) {
        if !self.is_muted {
            self.services.progress.begin(stage, total);
        }
    }

    fn advance(&self, steps: u64) -> Result<()> {
        self.services.progress.advance(if self.is_muted { 0 } else { steps })
    }
}
