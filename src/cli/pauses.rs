//! Reports the effect of `--pause-every`.

use super::unused::RunOutputs;
use crate::error::{Result, Warning, count_with_noun};
use crate::pipeline::{Output, Report};

/// Updates `report` with the statistics of the paused plot, and warns of an output that cannot pause.
pub(super) fn add_to_report(written: &RunOutputs, report: &mut Report) -> Result<()> {
    let outputs = || written.files.iter().chain(&written.numbered);
    let Some(Output { job, machine, .. }) = outputs().next() else { return Ok(()) };
    let settings = job.source().settings();
    if settings.plot.pause_every.is_none() {
        return Ok(());
    }
    if outputs().any(|output| output.format.name() == "hpgl" && !output.can_pause()) {
        report.warnings.push(Warning::new(format!(
            "--pause-every has no effect on HPGL for `{}`, which has no HPGL `pen_change` lines to stop with; \
             pause it by hand, or give a profile that has them",
            machine.name
        )));
    }
    if !written.files.iter().any(Output::can_pause) {
        return Ok(());
    }
    let Some(paused) = job.paused_plot()? else { return Ok(()) };
    let count = paused.refills.len();
    report.after = Some(paused.stats(&settings.timing));
    report.pauses = Some(count);
    if count == 0 {
        report.notes.push("no pen draws for as long as --pause-every, so there is no pause".into());
        return Ok(());
    }
    let pauses = count_with_noun(count, "pause");
    report.notes.push(format!("{pauses} to refill a pen, which the plot time leaves out"));
    // A plot with several pens already has the pen-change note.
    let holds_one_pen = job.plot()?.layers.len() == 1;
    if holds_one_pen && written.files.iter().any(|output| output.format.name() == machine.extension()) {
        report.notes.extend(machine.notes.pen_change.clone());
    }
    Ok(())
}
