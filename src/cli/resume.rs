//! `inkgrove resume`: writes what remains of a plot file.

use clap::ArgMatches;
use serde_json::json;

use super::files::{OutputFiles, display_path};
use super::progress_bar::TerminalProgress;
use super::staging::Staging;
use super::target::OutputTarget;
use super::{inputs, messages};
use crate::error::{Error, Result, Warning, count_with_noun, with_thousands};
use crate::export::Writer;
use crate::input::json;
use crate::machine::Stats;
use crate::progress::Progress;
use crate::resume::{self, ResumePoint, frames_error};

pub(super) const COMMAND: &str = "resume";
pub(super) const IMAGE_SIZE_FIELDS: &[&str] = &["width", "height", "dpi"];

pub(super) fn resume(matches: &ArgMatches) -> Result<()> {
    let start: ResumePoint = matches.get_one::<String>("from").map_or("", String::as_str).parse()?;
    let settings = inputs::settings(matches)?;
    let files = OutputFiles::from_matches(matches)?;
    files.targets.iter().try_for_each(reject_animation)?;
    let mut staging = Staging::new();
    files.check(&staging)?;

    let quiet = matches.get_flag("quiet");
    let bar = TerminalProgress::new(quiet);
    bar.announce("reading");
    let path = inputs::input(matches).ok_or_else(|| Error::input("no plot was named"))?;
    let name = inputs::input_name(path);
    let machine = inputs::machine(matches)?;
    let file = inputs::read(path, |bytes| resume::read(bytes, machine))?;
    let remains = file.remains(start)?;

    bar.announce("exporting");
    let mut written = Vec::new();
    for target in &files.targets {
        let is_input_format =
            file.commands.as_ref().is_some_and(|commands| commands.format() == target.format.name());
        staging.write(&target.path, |to| {
            let written = file.write_rest(&remains, target.format, &settings.view, to);
            written.map_err(|error| {
                if is_input_format && !matches!(error, Error::Io(_)) { error.in_file(name) } else { error }
            })
        })?;
        written.push(display_path(&target.path));
    }
    let mut warnings = file.warnings.clone();
    warnings.extend(file.timing_warning(start));
    warnings.extend(files.unused_format_warning());
    warnings.extend(unused_size_warnings(matches, &files));
    let timing = file.timing();
    let whole = Stats::of_plot(&file.plot, &timing);
    let rest = Stats::of_plot(&remains.rest, &timing);
    let stroke = remains.first_stroke + 1;
    let pen = &remains.rest.layers[0].pen.name;
    if let Some(path) = files.report {
        let report =
            json!({ "stroke": stroke, "pen": pen, "warnings": warnings, "before": whole, "after": rest });
        staging.write(path, |to| Ok(to.write_all(json::pretty(&report).as_bytes())?))?;
        written.push(display_path(path));
    }
    bar.clear();
    messages::fail_if_strict(matches.get_flag("strict"), &warnings)?;
    staging.commit(&inputs::input_log(), messages::print_backup)?;

    messages::warn(&warnings);
    if !quiet {
        messages::print_written(&written);
        messages::say(&format!(
            "  resumes at  stroke {} of {}, with pen {pen}\n  time left   {} of {}, for {}, estimated for {}",
            with_thousands(stroke as u64),
            with_thousands(whole.total.strokes as u64),
            messages::duration(rest.total.plot_s),
            messages::duration(whole.total.plot_s),
            count_with_noun(rest.total.strokes, "stroke"),
            file.machine.name
        ));
        if files.targets.iter().any(|target| target.format.name() == "gcode") {
            messages::say("put that pen in first, and leave the paper and the machine's zero as they were");
        }
        if matches!(start, ResumePoint::Line(_)) {
            messages::say("a sender runs ahead of the pen, so after a reset go back some 30 lines");
        }
    }
    Ok(())
}

fn reject_animation(target: &OutputTarget) -> Result<()> {
    let has_frames = target.numbered.is_some() || matches!(target.format.writer, Writer::Animation(_));
    if has_frames { Err(frames_error(&display_path(&target.path))) } else { Ok(()) }
}

fn unused_size_warnings(matches: &ArgMatches, files: &OutputFiles) -> Vec<Warning> {
    let has_an_image = files.targets.iter().any(|target| matches!(target.format.writer, Writer::Image(_)));
    let unused = IMAGE_SIZE_FIELDS.iter().filter(|flag| !has_an_image && matches.contains_id(flag));
    unused.map(|flag| Warning::new(format!("--{flag} has no effect: no output is a PNG"))).collect()
}
