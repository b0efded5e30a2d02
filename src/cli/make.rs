//! The commands that write files: each generator, `render` and `optimize`.

use std::time::Instant;

use clap::ArgMatches;

use super::bar::Bar;
use super::files::{Files, Save, shown};
use super::staging::Staging;
use super::target::Target;
use super::{inputs, leftovers, messages};
use crate::error::{Error, Result, Warning, counted};
use crate::export::{Context, Format, gcode, hpgl};
use crate::input::json;
use crate::machine::Machine;
use crate::pipeline::{ARC_SHARE, Job, Output, Source};
use crate::plot::Plot;
use crate::progress::Progress;

const MACHINE_NOT_STORED: &str =
    "a recipe does not store its machine, so these are the commands of `generic`; give --machine again";
const SHOWS_INPUT: &str = "the image shows the SVG as it came; --look plot shows what the pen will draw";
const PAGE_IS_TURNED: &str = "on this machine the page lies across the bed, with its top to the left";

pub(super) fn make(command: &str, matches: &ArgMatches) -> Result<()> {
    run(command, matches).map_err(|error| inputs::locate(error, matches))
}

fn run(command: &str, matches: &ArgMatches) -> Result<()> {
    let files = Files::named_in(matches)?;
    let mut staging = Staging::new();
    files.check(&staging)?;

    let quiet = matches.get_flag("quiet");
    let started = Instant::now();
    let machine = inputs::machine(matches)?;
    let bar = Bar::new(quiet);
    bar.announce("reading");
    let mut stored = None;
    let mut edits = None;
    if let ("render", Some(path)) = (command, inputs::input(matches)) {
        let (recipe, warning) = inputs::stored_recipe(path, &bar)?;
        stored = Some(recipe);
        edits = warning;
    }
    let mut source = match command {
        "optimize" => Source::Drawing(inputs::drawing(matches)?),
        _ => Source::Recipe(inputs::flagged_recipe(command, stored, matches)?),
    };
    let read_s = started.elapsed().as_secs_f64();
    // A stored recipe keeps the timing that it was ordered for, unless another machine is named.
    if let Some(machine) = &machine {
        source.settings_mut().fit_to(machine);
    }
    let has_stored_timing = machine.is_none() && source.settings_mut().timing != Default::default();
    let machine = machine.unwrap_or_default();
    let settings = source.settings_mut();
    settings.timing.arcs_mm = matches.get_flag("arcs").then_some(settings.plot.tolerance.0 * ARC_SHARE);
    let job = Job::new(source, &bar)?;
    let output =
        |format: Format| Output { job: &job, format, machine: &machine, arcs: matches.get_flag("arcs") };

    let split_layers = matches.get_flag("split-layers");
    let mut written = Vec::new();
    for target in &files.targets {
        written.extend(write(output(target.format), target, split_layers, &mut staging)?);
    }
    for wanted in &files.saves {
        staging.write(wanted.path, |to| save(&job, &machine, wanted, files.format, to, &bar))?;
        written.push(shown(wanted.path));
    }
    job.warn_of_idle(&inputs::given(matches), &files.written(output))?;
    let mut report = job.report(files.report.is_some())?;
    report.seconds.insert("read", read_s);
    report.warnings.extend(edits);
    report.warnings.extend(files.idle_format());
    for target in &files.targets {
        report.warnings.extend(leftovers::of(
            target,
            split_layers && output(target.format).is_plot(),
            &staging,
        ));
    }
    if has_stored_timing && files.drive_a_machine() {
        report.warnings.push(Warning::new(MACHINE_NOT_STORED));
    }
    if let Some(path) = files.report {
        staging.write(path, |to| Ok(to.write_all(json::pretty(&report).as_bytes())?))?;
        written.push(shown(path));
    }
    // A file may be bound for the same terminal.
    bar.clear();
    messages::refuse_if(matches.get_flag("strict"), &report.warnings)?;
    staging.commit(&inputs::originals(), messages::kept)?;

    messages::warn(&report.warnings);
    if !quiet {
        let shows_input = |target: &Target| target.numbered.is_none() && output(target.format).shows_input();
        if files.targets.iter().any(shows_input) {
            report.notes.push(SHOWS_INPUT.into());
        }
        if files.drive_a_machine() && machine.bed.mapping(job.source().page()).is_turned() {
            report.notes.push(PAGE_IS_TURNED.into());
        }
        if inputs::has_random_seed(matches)
            && let Some(recipe) = job.source().recipe()
        {
            report.notes.push(format!("seed {}", recipe.settings.seed));
        }
        report.notes.extend(job.advice_on_retracing(&report)?);
        let timed_for = if has_stored_timing { "the speeds in the recipe" } else { &machine.name };
        messages::summary(&report, &written, timed_for);
    }
    // The process is about to end, and freeing a million strokes one by one takes a while.
    std::mem::forget(job);
    Ok(())
}

/// Serves one `-o`, and returns what to call the files in the summary.
fn write(output: Output, target: &Target, split_layers: bool, staging: &mut Staging) -> Result<Vec<String>> {
    let split_layers = split_layers && output.is_plot();
    let job = output.job;
    if split_layers && (target.numbered.is_some() || target.path.as_path() == "-") {
        return Err(Error::option(
            "split_layers",
            "this needs a plain file name to add each layer's name to",
        ));
    }
    if let Some(numbered) = &target.numbered {
        let mut count = 0;
        output.write_frames(&mut |file| {
            let path = numbered.path(count);
            count += 1;
            staging.make_folders(&path)?;
            staging.write(&path, |to| Ok(to.write_all(file)?))
        })?;
        return Ok(vec![format!("{} as {}", counted(count, "frame"), shown(&target.path))]);
    }
    if !split_layers || job.plot()?.layers.is_empty() {
        return staging.write(&target.path, |to| output.write(to)).map(|()| vec![shown(&target.path)]);
    }
    let plot = job.plot()?;
    let files = plot.layers.iter().enumerate().map(|(nth, layer)| {
        let path = target.for_layer(nth, &layer.pen.name);
        let alone = Plot { page: plot.page, layers: vec![layer.clone()] };
        staging.write(&path, |to| output.write_plot(&alone, to)).map(|()| shown(&path))
    });
    files.collect()
}

/// Serves one `--save-NAME`.
fn save(
    job: &Job,
    machine: &Machine,
    &Save { name, path }: &Save,
    format: Option<&str>,
    to: &mut dyn std::io::Write,
    bar: &Bar,
) -> Result<()> {
    match (name, job.source().recipe()) {
        ("recipe", Some(recipe)) => Ok(to.write_all(recipe.to_json().as_bytes())?),
        ("outline", _) | (_, None) => {
            match Target::new(path, format).map(|target| Format::name(target.format)) {
                Ok("gcode") => gcode::OUTLINE.write(job.plot()?, Context::plain(machine), to),
                Ok("hpgl") => hpgl::OUTLINE.write(job.plot()?, Context::plain(machine), to),
                _ => Err(Error::option("save_outline", "name a .gcode or an .hpgl file")),
            }
        }
        (_, Some(recipe)) => {
            let piece = job.piece(recipe)?;
            bar.announce("saving");
            piece.save(name, to, bar)
        }
    }
}
