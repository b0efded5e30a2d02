//! What a job has to say when it is done, gathered from any thread.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use serde::Serialize;
use serde_json::{Map, Value};

use crate::error::Warning;
use crate::generate::Outcome;
use crate::machine::Stats;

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
    pub generator: Map<String, Value>,
}

#[derive(Default)]
pub(super) struct Log(Mutex<Report>);

impl Log {
    fn open(&self) -> MutexGuard<'_, Report> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn time<T>(&self, stage: &'static str, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        *self.open().seconds.entry(stage).or_default() += start.elapsed().as_secs_f64();
        result
    }

    pub fn warn(&self, warnings: impl IntoIterator<Item = Warning>) {
        let known = &mut self.open().warnings;
        known.extend(warnings);
        // Sorted, so that it does not matter which thread came first.
        known.sort_by_cached_key(ToString::to_string);
        known.dedup();
        known.truncate(MOST_WARNINGS);
    }

    pub fn note(&self, notes: impl IntoIterator<Item = String>) {
        self.open().notes.extend(notes);
    }

    pub fn plotted(&self, before: Stats, after: Stats) {
        let mut report = self.open();
        (report.before, report.after) = (Some(before), Some(after));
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
