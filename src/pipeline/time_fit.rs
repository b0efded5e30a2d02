//! `--max-time`: finds the highest `--detail` whose plot fits the time.
//!
//! Plot time rises with detail, smoothly except for small steps, so the search is regula falsi in a bracket. Each trial
//! runs the pen work and the optimiser on the same scenes.

use super::flow::{self, Input};
use super::job::Job;
use super::monitor::Monitor;
use crate::animation::Animation;
use crate::error::{Error, Result};
use crate::input::units::format_duration;
use crate::machine::Stats;
use crate::progress::Progress;
use crate::recipe::TimeSpan;
use crate::scene::Look;

/// The search aims for this share of the time.
const TARGET_SHARE: f64 = 0.96;
/// It stops at a plot that takes at least this share.
const GOOD_ENOUGH_SHARE: f64 = 0.9;
/// A detail that the recipe has stored is kept while its plot takes at least this share.
const STILL_GOOD_SHARE: f64 = 0.8;
const MAX_TRIALS: u64 = 14;
/// A trial stays this share of the bracket away from its ends, so that the bracket always narrows.
const MIN_STEP_SHARE: f64 = 0.15;
/// Details are rounded to this many steps, to read well in a recipe.
const DETAIL_STEPS: f64 = 10_000.0;

#[derive(Clone, Copy)]
struct Trial {
    detail: f64,
    seconds: f64,
}

impl Job<'_> {
    /// Sets the detail that fits `--max-time`, if there is one. The recipe in every output then holds that detail.
    pub fn fit_time(mut self) -> Result<Self> {
        let Some(limit) = &self.source().settings().plot.max_time else { return Ok(self) };
        let fit = || self.monitor.cached(self.slot(), |_| 0, |monitor| self.detail_for(limit, monitor));
        let detail = self.monitor.time("fit_time", fit)?;
        self.lazy.set_detail(detail);
        if detail < 1.0 {
            self.monitor.note([format!("--detail {detail} is the most that fits the time")]);
        }
        Ok(self)
    }

    fn detail_for(&self, limit: &TimeSpan, monitor: &Monitor) -> Result<f64> {
        let mut settings = self.source().settings().clone();
        if settings.is_a_sheet() && settings.motion.animate.contains(&Animation::Draw) {
            let message = "a sheet of `draw` holds copies of a finished plot, so give --detail instead";
            return Err(Error::option("max_time", message));
        }
        let (scenes, plan) = flow::generate(Input::Page(&self.lazy), Look::Plot, monitor)?;
        // All the layers are timed, so that each can be plotted alone and still match the others.
        settings.layout.only_layers = None;
        // Discards the warnings of trial runs.
        let trial_monitor = Monitor::new(monitor.services()).muted();
        monitor.begin("fitting", MAX_TRIALS);
        search(limit, settings.plot.detail, |detail| {
            let input = Input::Scenes(scenes.with_detail(detail), &plan);
            let plot = flow::make(input, Look::Plot, &settings, &trial_monitor)?.into_plot();
            monitor.advance(1)?;
            Ok(Stats::of_plot(&plot, &settings.timing).total.plot_s)
        })
    }
}

/// `stored` is the detail that an earlier search chose, and `seconds_at` gives the plot time at any detail.
fn search(
    limit: &TimeSpan,
    stored: Option<f64>,
    mut seconds_at: impl FnMut(f64) -> Result<f64>,
) -> Result<f64> {
    let mut trial = |detail: f64| seconds_at(detail).map(|seconds| Trial { detail, seconds });
    let limit_s = limit.seconds;
    if let Some(stored) = stored.filter(|&detail| detail < 1.0)
        && (STILL_GOOD_SHARE * limit_s..=limit_s).contains(&trial(stored)?.seconds)
    {
        return Ok(stored);
    }
    let mut over = trial(1.0)?;
    if over.seconds <= limit_s {
        return Ok(1.0);
    }
    let mut under = trial(0.0)?;
    if under.seconds > limit_s {
        return Err(Error::input(format!(
            "--max-time {} cannot be met: the least that this takes is {}, with no shading and only the lines that it cannot do without",
            limit.text,
            format_duration(under.seconds)
        )));
    }
    for _ in 0..MAX_TRIALS {
        let share = (TARGET_SHARE * limit_s - under.seconds) / (over.seconds - under.seconds);
        let detail =
            under.detail + (over.detail - under.detail) * share.clamp(MIN_STEP_SHARE, 1.0 - MIN_STEP_SHARE);
        let detail = (detail * DETAIL_STEPS).round() / DETAIL_STEPS;
        if under.seconds >= GOOD_ENOUGH_SHARE * limit_s || detail == under.detail || detail == over.detail {
            break;
        }
        let result = trial(detail)?;
        if result.seconds <= limit_s { under = result } else { over = result }
    }
    Ok(under.detail)
}
