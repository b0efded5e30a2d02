//! Watches a job from any thread: it passes on its progress, and keeps its times, figures and warnings.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use serde::Serialize;
use serde_json::{Map, Value};

use crate::error::{Result, Warning};
use crate::generate::Outcome;
use crate::machine::{Stats, Timing};
use crate::plot::Plot;
use crate::progress::{Audience, Progress};
use crate::shelf::{self, Key, Shelf, Slot};

/// A long animation could otherwise warn once for each frame.
const MOST_WARNINGS: usize = 40;

#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct Report {
    pub recipe: Option<Value>,
    pub warnings: Vec<Warning>,
    #[serde(skip)]
    pub notes: Vec<String>,
    /// By stage.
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
    progress: &'a dyn Progress,
    is_muted: bool,
}

impl<'a> Monitor<'a> {
    pub fn new(progress: &'a dyn Progress) -> Self {
        Self { report: Arc::default(), progress, is_muted: false }
    }

    /// For work on one frame of many, which keeps its warnings but shows no progress, times or figures of its own.
    pub fn muted(&self) -> Self {
        Self { report: self.report.clone(), progress: self.progress, is_muted: true }
    }

    fn open(&self) -> MutexGuard<'_, Report> {
        self.report.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn time<T>(&self, stage: &'static str, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        if !self.is_muted {
            *self.open().seconds.entry(stage).or_default() += start.elapsed().as_secs_f64();
        }
        result
    }

    /// The place on the shelf for what is made from the stage before, if that has a `key`, and from some more `inputs`.
    pub fn slot(&self, key: Option<Key>, inputs: &impl Debug) -> Option<Slot<'a>> {
        self.progress.shelf().zip(key).map(|(shelf, key)| shelf.slot(&(key, inputs)))
    }

    /// The same as [`shelf::reused`], and what was reported while it was made is reported again.
    pub fn reused<T: Clone + Send + Sync + 'static>(
        &self,
        slot: Option<Slot>,
        bytes: impl FnOnce(&T) -> usize,
        make: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<T> {
        if slot.is_none() {
            return make(self);
        }
        let own = Self { report: Arc::default(), ..*self };
        let (made, said) = shelf::reused(slot, |(made, _)| bytes(made), || Ok((make(&own)?, own.report())))?;
        self.warn(said.warnings);
        self.note(said.notes);
        if said.after.is_some() {
            let mut report = self.open();
            report.before = said.before;
            report.after = said.after;
        }
        Ok(made)
    }

    /// Times the optimiser, which may leave the plot as it is, and keeps the figures from before and after it.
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
        let mut report = self.open();
        report.before = Some(before);
        report.after = Some(after);
        Ok(plot)
    }

    pub fn warn(&self, warnings: impl IntoIterator<Item = Warning>) {
        let known = &mut self.open().warnings;
        known.extend(warnings);
        // Sorted, so that it does not matter which thread came first.
        known.sort_by_cached_key(ToString::to_string);
        known.dedup();
        known.truncate(MOST_WARNINGS);
    }

    /// Takes back a warning that turns out not to concern the user.
    #[cfg(feature = "cli")]
    pub fn retract(&self, warning: Option<Warning>) {
        self.open().warnings.retain(|known| Some(known) != warning.as_ref());
    }

    pub fn note(&self, notes: impl IntoIterator<Item = String>) {
        for note in notes {
            let said = &mut self.open().notes;
            if !said.contains(&note) {
                said.push(note);
            }
        }
    }

    pub fn record(&self, outcome: Outcome) {
        self.warn(outcome.warnings);
        self.note(outcome.notes);
        self.open().generator =
            outcome.facts.into_iter().map(|(name, fact)| (name.to_owned(), fact)).collect();
    }

    pub fn report(&self) -> Report {
        self.open().clone()
    }
}

impl Progress for Monitor<'_> {
    fn begin(&self, stage: &str, total: u64) {
        if !self.is_muted {
            self.progress.begin(stage, total);
        }
    }

    fn advance(&self, steps: u64) -> Result<()> {
        self.progress.advance(if self.is_muted { 0 } else { steps })
    }

    fn shelf(&self) -> Option<&Shelf> {
        self.progress.shelf()
    }

    fn audience(&self) -> Option<&dyn Audience> {
        self.progress.audience().filter(|_| !self.is_muted)
    }
}
