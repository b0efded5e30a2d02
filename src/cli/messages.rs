//! The lines that go to standard error: warnings, the summary and errors.

use std::io::Write;
use std::process::ExitCode;

use super::staging::Backup;
use crate::error::{Error, Result, Warning, count_with_noun, first_few, with_thousands};
use crate::machine::{Figures, Stats};
use crate::pipeline::Report;
use crate::plot::Plot;

/// The exit code for an invalid flag.
pub(super) const BAD_USAGE: u8 = 2;
/// The summary lists at most this many pens.
const MAX_NAMES: usize = 12;

/// Prints a line, ignoring a closed stream. Control characters become spaces, so that a name read from a file
/// cannot inject terminal escape sequences.
pub(super) fn say(text: &str) {
    let _ = writeln!(std::io::stderr(), "{}", text.replace(|c: char| c.is_control() && c != '\n', " "));
}

pub(super) fn warn(warnings: &[Warning]) {
    warnings.iter().for_each(|warning| say(&format!("warning: {warning}")));
}

/// With `--strict`, prints the warnings and fails if there are any.
pub(super) fn fail_if_strict(is_strict: bool, warnings: &[Warning]) -> Result<()> {
    if !is_strict || warnings.is_empty() {
        return Ok(());
    }
    warn(warnings);
    let count = count_with_noun(warnings.len(), "warning");
    Err(Error::input(format!("{count} with --strict, so nothing was written")))
}

/// Reports where an overwritten input was backed up, even with `--quiet`.
pub(super) fn print_backup(Backup { input, copy }: &Backup) {
    let here = std::env::current_dir().and_then(std::fs::canonicalize).unwrap_or_default();
    let [input, copy] = [input, copy].map(|path| path.strip_prefix(&here).unwrap_or(path).display());
    say(&format!("{input} was an input, so the original is kept as {copy}"));
}

/// Prints the error and returns its exit code: bad usage for an invalid flag, and otherwise failure.
pub(super) fn report_error(error: &Error) -> ExitCode {
    let Error::Option { name, message, .. } = error else {
        say(&format!("error: {error}"));
        return ExitCode::FAILURE;
    };
    match name.rsplit('.').next().and_then(|name| name.split('[').next()).unwrap_or_default() {
        "" => say(&format!("error: {message}")),
        name => say(&format!("error: --{}: {message}", name.replace('_', "-"))),
    }
    ExitCode::from(BAD_USAGE)
}

pub(super) fn duration(seconds: f64) -> String {
    match seconds.round() as u64 {
        whole @ 0..60 => format!("{whole} s"),
        whole @ 60..3600 => format!("{} min {} s", whole / 60, whole % 60),
        whole => format!("{} h {} min", (whole + 30) / 3600, (whole + 30) % 3600 / 60),
    }
}

/// `name`, followed by its size if it is a regular file.
fn with_size(name: &str) -> String {
    match std::fs::metadata(name).ok().filter(|metadata| metadata.is_file()).map(|metadata| metadata.len()) {
        Some(bytes @ 1_000_000..) => format!("{name} ({:.1} MB)", bytes as f64 / 1e6),
        Some(bytes) => format!("{name} ({} kB)", bytes.div_ceil(1000)),
        None => name.into(),
    }
}

pub(super) fn print_written(files: &[String]) {
    let files: Vec<String> = files.iter().map(|name| with_size(name)).collect();
    say(&format!("wrote {}", files.join(", ")));
}

/// `0.3 mm`, or `1 mm for 1, 2; 0.3 mm for 3` if the pens differ.
fn widths(plot: &Plot) -> String {
    let mut groups: Vec<(f64, Vec<String>)> = Vec::new();
    for (layer, number) in plot.layers.iter().zip(plot.layer_numbers()) {
        match groups.iter_mut().find(|(width_mm, _)| *width_mm == layer.pen.width_mm) {
            Some((_, numbers)) => numbers.push(number.to_string()),
            None => groups.push((layer.pen.width_mm, vec![number.to_string()])),
        }
    }
    let is_one_width = groups.len() == 1;
    let describe = |(width_mm, numbers): (f64, Vec<String>)| {
        let width = format!("{} mm", (width_mm * 100.0).round() / 100.0);
        let numbers = first_few(numbers.into_iter(), MAX_NAMES);
        if is_one_width { width } else { format!("{width} for {numbers}") }
    };
    Vec::from_iter(groups.into_iter().take(MAX_NAMES).map(describe)).join("; ")
}

/// Pass `plot` to list its pen widths. An import's are left out, since it may be drawn with any pens.
pub(super) fn print_summary(report: &Report, plot: Option<&Plot>, files: &[String], machine: &str) {
    report.notes.iter().for_each(|note| say(note));
    print_written(files);
    let (Some(before), Some(after)) = (&report.before, &report.after) else { return };
    let names = first_few(after.layers.iter().map(|layer| layer.name.clone()), MAX_NAMES);
    let names = if after.layers.is_empty() { String::new() } else { format!(" ({names})") };
    say(&format!("  pens       {}{names}", after.layers.len()));
    if let Some(plot) = plot.filter(|plot| !plot.layers.is_empty()) {
        say(&format!("  widths     {}", widths(plot)));
    }
    let strokes = [before, after].map(|stats| with_thousands(stats.total.strokes as u64));
    say(&format!("  strokes    {}", strokes.join(" → ")));
    let times = [before, after].map(|stats| duration(stats.total.plot_s));
    say(&format!("  plot time  {}, estimated for {machine}", times.join(" → ")));
}

pub(super) fn stats_table(stats: &Stats) -> String {
    let total = format!("total, {}", count_with_noun(stats.layers.len(), "layer"));
    let rows =
        || stats.layers.iter().map(|layer| (&layer.name, layer.figures)).chain([(&total, stats.total)]);
    let width = rows().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
    let line = |name: &str, cells: [String; 5]| {
        format!("{name:width$}{}\n", cells.map(|cell| format!("{cell:>13}")).concat())
    };
    let row = |(name, Figures { strokes, segments, draw_mm, travel_mm, plot_s }): (&String, Figures)| {
        let metres = |mm: f64| format!("{:.2} m", mm / 1000.0);
        let count = |count: usize| with_thousands(count as u64);
        let cells = [count(strokes), count(segments), metres(draw_mm), metres(travel_mm), duration(plot_s)];
        line(&name.replace(char::is_control, " "), cells)
    };
    line("", ["strokes", "segments", "drawing", "travel", "plot time"].map(String::from))
        + &rows().map(row).collect::<String>()
}
