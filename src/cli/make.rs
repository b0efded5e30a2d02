//! The commands that write files: each generator, `render`, `text`, `compose`, `optimize` and `test-sheet`.

use std::time::Instant;

use clap::ArgMatches;

use super::files::{OutputFiles, SaveRequest, display_path};
use super::machine_advice::MachineAdvice;
use super::progress_bar::TerminalProgress;
use super::staging::Staging;
use super::target::OutputTarget;
use super::{compose, edits, inputs, leftovers, messages, pauses, retrace_advice, test_sheet, unused};
use crate::error::{Error, Result, Warning, count_with_noun};
use crate::export::{ExportContext, Format, Writer, gcode, hpgl};
use crate::input::json;
use crate::machine::Machine;
use crate::pipeline::{ARC_SHARE, Job, Output, Source};
use crate::plot::Plot;
use crate::progress::Progress;
use crate::scene::Look;
use crate::services::Services;

pub(super) fn make(command: &str, matches: &ArgMatches) -> Result<()> {
    run(command, matches).map_err(|error| inputs::locate_error(error, matches))
}

fn run(command: &str, matches: &ArgMatches) -> Result<()> {
    let mut files = OutputFiles::from_matches(matches)?;
    let named_machine = inputs::machine(matches)?;
    let machine = named_machine.clone().unwrap_or_default();
    if command == test_sheet::COMMAND {
        files.default_to(command, machine.extension())?;
    }
    let mut staging = Staging::new();
    files.check(&staging)?;

    let quiet = matches.get_flag("quiet");
    let started = Instant::now();
    let bar = TerminalProgress::new(quiet);
    bar.announce("reading");
    let (mut source, edit_warning) = read(command, matches, &machine, &bar)?;
    let read_s = started.elapsed().as_secs_f64();
    // A stored recipe keeps the timing that it was ordered for, unless another machine is named.
    let other_machine = named_machine.as_ref().and_then(|machine| source.settings().on_machine(machine));
    let stored_machine = source.settings().own_machine().filter(|_| named_machine.is_none());
    if named_machine.is_some() {
        source.settings_mut().fit_to(&machine);
    }
    let asks_for_arcs = matches.get_flag("arcs");
    let arcs = asks_for_arcs && machine.arcs;
    let settings = source.settings_mut();
    settings.timing.arcs_mm = arcs.then_some(settings.plot.tolerance.0 * ARC_SHARE);
    let job = Job::new(source, Services::new(&bar))?.fit_time()?;
    let splits_layers = matches.get_flag("split-layers");
    let output = |format: Format| Output { job: &job, format, machine: &machine, arcs };
    let is_split = |target: &OutputTarget| splits_layers && output(target.format).is_plot();
    let advice = MachineAdvice {
        job: &job,
        machine: &machine,
        files: &files,
        asks_for_arcs,
        splits_layers,
        stored_machine: stored_machine.as_deref(),
    };

    let mut written = Vec::new();
    for target in &files.targets {
        written.extend(write(output(target.format), target, is_split(target), &mut staging)?);
    }
    for request in &files.saves {
        staging.write(request.path, |to| save(&job, &machine, request, files.format, to, &bar))?;
        written.push(display_path(request.path));
    }
    unused::warn(&job, &inputs::given_flags(matches), &files.written(output))?;
    let mut report = job.report(files.report.is_some())?;
    report.seconds.insert("read", read_s);
    report.warnings.extend(edit_warning);
    report.warnings.extend(files.unused_format_warning());
    for target in &files.targets {
        report.warnings.extend(leftovers::of(target, is_split(target), &staging));
    }
    report.warnings.extend(other_machine);
    report.warnings.extend(advice.warnings()?);
    report.notes.extend(advice.notes()?);
    pauses::add_to_report(&files.written(output), &mut report)?;
    if let Some(path) = files.report {
        staging.write(path, |to| Ok(to.write_all(json::pretty(&report).as_bytes())?))?;
        written.push(display_path(path));
    }
    // A file may be bound for the same terminal.
    bar.clear();
    messages::fail_if_strict(matches.get_flag("strict"), &report.warnings)?;
    staging.commit(&inputs::input_log(), messages::print_backup)?;

    messages::warn(&report.warnings);
    if !quiet {
        report.notes.extend(look_note(&job, &files, output));
        report.notes.extend(seed_note(&job, matches));
        report.notes.extend(retrace_advice::note(&job, &report)?);
        let timed_for = if stored_machine.is_some() { "the speeds in the recipe" } else { &machine.name };
        let has_own_pens = job.source().recipe().is_some();
        messages::print_summary(&report, job.plot_so_far().filter(|_| has_own_pens), &written, timed_for);
    }
    // The process is about to end, and freeing a million strokes one by one takes a while.
    std::mem::forget(job);
    Ok(())
}

/// The job's input, and for `render` a warning if the file was edited after its recipe was stored.
fn read(
    command: &str,
    matches: &ArgMatches,
    machine: &Machine,
    bar: &TerminalProgress,
) -> Result<(Source, Option<Warning>)> {
    let source = match (command, inputs::input(matches)) {
        ("render", Some(path)) => {
            let name = inputs::input_name(path).to_string_lossy();
            let (stored, warning) = inputs::read(path, |bytes| edits::read(bytes, &name, bar))?;
            return Ok((Source::Recipe(inputs::recipe(command, Some(stored), matches)?), warning));
        }
        ("optimize", _) => Source::Drawing(inputs::drawing(matches)?),
        (test_sheet::COMMAND, _) => Source::Drawing(test_sheet::drawing(machine, matches)?),
        ("compose", _) => Source::Recipe(compose::recipe(matches)?),
        _ => Source::Recipe(inputs::recipe(command, None, matches)?),
    };
    Ok((source, None))
}

/// A note if an output image shows the picture but could be mistaken for a preview of the plot.
fn look_note<'a>(job: &Job, files: &OutputFiles, output: impl Fn(Format) -> Output<'a>) -> Option<String> {
    let mut stills = files.targets.iter().filter(|target| target.numbered.is_none());
    let shows_picture =
        |format: Format| matches!(format.writer, Writer::Image(_)) && output(format).look() == Look::Picture;
    stills.find(|target| job.source().settings().view.look.is_none() && shows_picture(target.format))?;
    let content = match job.source() {
        Source::Drawing(_) => "the SVG as it came",
        Source::Recipe(_) if files.has_machine_code() => "the picture",
        Source::Recipe(_) => return None,
    };
    Some(format!("the image shows {content}; --look plot shows what the pen will draw"))
}

/// A note of the seed that `--seed random` chose.
fn seed_note(job: &Job, matches: &ArgMatches) -> Option<String> {
    let recipe = job.source().recipe().filter(|_| inputs::has_random_seed(matches))?;
    Some(format!("seed {}", recipe.settings.seed))
}

/// Writes one `-o`, and returns the file names for the summary.
fn write(
    output: Output,
    target: &OutputTarget,
    is_split: bool,
    staging: &mut Staging,
) -> Result<Vec<String>> {
    let job = output.job;
    if is_split && (target.numbered.is_some() || target.path.as_path() == "-") {
        let message = "this needs a plain file name to add each layer's name to";
        return Err(Error::option("split_layers", message));
    }
    if let Some(numbered) = &target.numbered {
        let mut count = 0;
        output.write_frames(&mut |file| {
            let path = numbered.path(count);
            count += 1;
            staging.make_folders(&path)?;
            staging.write(&path, |to| Ok(to.write_all(file)?))
        })?;
        return Ok(vec![format!("{} as {}", count_with_noun(count, "frame"), display_path(&target.path))]);
    }
    if !is_split || job.plot()?.layers.is_empty() {
        return staging.write(&target.path, |to| output.write(to)).map(|()| vec![display_path(&target.path)]);
    }
    let plot = job.plot()?;
    let has_only_some = job.source().settings().layout.only_layers.is_some();
    let files = plot.layers.iter().zip(plot.layer_numbers()).enumerate().map(|(index, (layer, number))| {
        let index = if has_only_some { number as usize - 1 } else { index };
        let path = target.layer_path(index, &layer.pen.name);
        let alone = Plot { page: plot.page, layers: vec![layer.clone()] };
        staging.write(&path, |to| output.write_plot(&alone, to)).map(|()| display_path(&path))
    });
    files.collect()
}

/// Writes one `--save-NAME`.
fn save(
    job: &Job,
    machine: &Machine,
    &SaveRequest { name, path }: &SaveRequest,
    format: Option<&str>,
    to: &mut dyn std::io::Write,
    bar: &TerminalProgress,
) -> Result<()> {
    match (name, job.source().recipe()) {
        ("recipe", Some(recipe)) => Ok(to.write_all(recipe.to_json().as_bytes())?),
        ("outline", _) | (_, None) => {
            match OutputTarget::new(path, format).map(|target| Format::name(target.format)) {
                Ok("gcode") => gcode::OUTLINE.write(job.plot()?, ExportContext::plain(machine), to),
                Ok("hpgl") => hpgl::OUTLINE.write(job.plot()?, ExportContext::plain(machine), to),
                _ => Err(Error::option("save_outline", "name a .gcode or an .hpgl file")),
            }
        }
        (_, Some(recipe)) => {
            let piece = job.piece(recipe)?;
            bar.announce("saving");
            piece.save(name, to, Services::new(bar))
        }
    }
}
