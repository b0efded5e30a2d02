//! Suggests `--retrace` when it would make a plot much quicker.

use crate::error::Result;
use crate::optimize::{Effort, SHORT_PASS_MM};
use crate::pipeline::{Job, Report};
use crate::progress::NoProgress;

/// A smaller saving than this share of the plot time is not worth a note.
const MIN_SAVED_SHARE: f64 = 0.1;

/// `None` if the job made no plot, or if the user has already chosen how overlaps are treated.
pub(super) fn note(job: &Job, report: &Report) -> Result<Option<String>> {
    let (Some(plot), Some(stats)) = (job.plot_so_far(), &report.after) else { return Ok(None) };
    let settings = job.source().settings();
    let options = &settings.plot;
    let is_chosen = options.retrace.is_some_and(|length| length.0 > 0.0) || options.remove_overlaps;
    if is_chosen || settings.sweeps_the_optimizer() || options.effort == Effort::None {
        return Ok(None);
    }
    let plot_s = stats.total.plot_s;
    let optimizer = options.optimizer(false);
    let saved_s =
        optimizer.retrace_saving_s(plot, MIN_SAVED_SHARE * plot_s, &settings.timing, &NoProgress)?;
    Ok(saved_s.map(|saved_s| {
        let percent = 100.0 * saved_s / plot_s;
        format!("--retrace {SHORT_PASS_MM}mm would save about {percent:.0}% of the time, by drawing some short lines twice")
    }))
}
