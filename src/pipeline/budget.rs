//! Finds the most detail that fits a time.
//!
//! Plot time rises with detail, smoothly but for small steps. So the search keeps a bracket, and tries where a straight
//! line through its ends meets the aim. Each try is a whole run of the pen work and the optimiser.

use crate::error::{Error, Result};
use crate::input::units::spoken_time;
use crate::recipe::Duration;

/// Shares of the budget: what the search aims for, what ends it, and what a detail that was stored must still reach.
const AIM: f64 = 0.96;
const CLOSE_ENOUGH: f64 = 0.9;
const STILL_GOOD: f64 = 0.8;
pub(super) const MOST_TRIES: u64 = 14;
/// A try keeps this share of the bracket away from its ends, so that the bracket always narrows.
const LEAST_STRIDE: f64 = 0.15;
/// Details are rounded to this many steps, to read well in a recipe.
const STEPS: f64 = 10_000.0;

#[derive(Clone, Copy)]
struct Try {
    detail: f64,
    seconds: f64,
}

/// `stored` is the detail that an earlier search chose, and `seconds_at` gives the plot time for any.
pub(super) fn fit(
    budget: &Duration,
    stored: Option<f64>,
    mut seconds_at: impl FnMut(f64) -> Result<f64>,
) -> Result<f64> {
    let mut attempt = |detail: f64| seconds_at(detail).map(|seconds| Try { detail, seconds });
    let most_s = budget.seconds;
    if let Some(stored) = stored.filter(|&detail| detail < 1.0)
        && (STILL_GOOD * most_s..=most_s).contains(&attempt(stored)?.seconds)
    {
        return Ok(stored);
    }
    let mut over = attempt(1.0)?;
    if over.seconds <= most_s {
        return Ok(1.0);
    }
    let mut under = attempt(0.0)?;
    if under.seconds > most_s {
        return Err(Error::input(format!(
            "--max-time {} cannot be met: the least that this takes is {}, with no shading and only the lines that it cannot do without",
            budget.text,
            spoken_time(under.seconds)
        )));
    }
    for _ in 0..MOST_TRIES {
        let share = (AIM * most_s - under.seconds) / (over.seconds - under.seconds);
        let detail =
            under.detail + (over.detail - under.detail) * share.clamp(LEAST_STRIDE, 1.0 - LEAST_STRIDE);
        let detail = (detail * STEPS).round() / STEPS;
        if under.seconds >= CLOSE_ENOUGH * most_s || detail == under.detail || detail == over.detail {
            break;
        }
        let tried = attempt(detail)?;
        if tried.seconds <= most_s { under = tried } else { over = tried }
    }
    Ok(under.detail)
}
