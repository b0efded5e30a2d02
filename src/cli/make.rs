//! The commands that write files: each generator, `render` and `optimize`.

use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::ArgMatches;

use super::inputs;
use super::messages::{self, Bar};
use super::staging::Staging;
use super::target::Target;
use crate::error::{Error, Result, Warning, counted};
use crate::export::{Format, gcode, hpgl};
use crate::input::json;
use crate::machine::Machine;
use crate::pipeline::{Job, Output, Source};
use crate::plot::Plot;

pub(super) fn make(command: &str, matches: &ArgMatches) -> Result<()> {
    run(command, matches).map_err(|error| inputs::locate(error, matches))
}

fn run(command: &str, matches: &ArgMatches) -> Result<()> {
    let format = matches.get_one::<String>("format").map(String::as_str);
    let targets =
        matches.get_many::<PathBuf>("output").into_iter().flatten().map(|path| Target::new(path, format));
    let targets: Vec<Target> = targets.collect::<Result<_>>()?;
    let saves = matches.ids().filter_map(|id| {
        Some((id.as_str().strip_prefix("save-")?, matches.get_one::<PathBuf>(id.as_str())?))
    });
    let (saves, report_path) = (saves.collect::<Vec<_>>(), matches.get_one::<PathBuf>("report"));
    let paths: Vec<&PathBuf> = targets
        .iter()
        .map(|target| &target.path)
        .chain(saves.iter().map(|save| save.1))
        .chain(report_path)
        .collect();
    let mut staging = Staging::new();
    check(&paths, &targets, &staging)?;

    let (started, machine, bar) =
        (Instant::now(), inputs::machine(matches)?, Bar::new(matches.get_flag("quiet")));
    let mut source = match command {
        "optimize" => Source::Drawing(inputs::drawing(matches)?),
        _ => Source::Recipe(inputs::flagged_recipe(command, matches)?),
    };
    let read_s = started.elapsed().as_secs_f64();
    // A stored recipe keeps the timing that it was ordered for, unless another machine is named.
    machine.iter().for_each(|machine| source.settings_mut().timing = machine.timing());
    let is_foreign = machine.is_none() && source.settings_mut().timing != Default::default();
    let machine = machine.unwrap_or_default();
    let job = Job::new(source, &bar)?;
    let output =
        |format: Format| Output { job: &job, format, machine: &machine, arcs: matches.get_flag("arcs") };

    let mut written = Vec::new();
    for target in &targets {
        written.extend(write(output(target.format), target, matches.get_flag("split-layers"), &mut staging)?);
    }
    for (name, path) in saves {
        staging.write(path, |to| save(&job, &machine, name, path, format, to, &bar))?;
        written.push(shown(path));
    }
    let mut report = job.report(report_path.is_some())?;
    report.seconds.insert("read", read_s);
    let drives = targets.iter().any(|target| matches!(target.format.name(), "gcode" | "hpgl"));
    if is_foreign && drives {
        report.warnings.push(Warning::new("a recipe does not store its machine, so these are the commands of `generic`; give --machine again"));
    }
    if let Some(path) = report_path {
        staging.write(path, |to| Ok(to.write_all(json::pretty(&report).as_bytes())?))?;
        written.push(shown(path));
    }
    staging.commit()?;
    let written: Vec<String> = written.into_iter().map(|name| messages::with_size(&name)).collect();
    if targets.iter().any(|target| target.numbered.is_none() && output(target.format).shows_input()) {
        report
            .notes
            .push("the image shows the SVG as it came; --look plot shows what the pen will draw".into());
    }
    if drives && machine.bed.mapping(job.source().page()).is_turned() {
        report.notes.push("on this machine the page lies across the bed, with its top to the left".into());
    }

    bar.clear();
    messages::warn(&report.warnings);
    if !matches.get_flag("quiet") {
        let is_random = matches
            .try_get_many::<String>("seed")
            .ok()
            .flatten()
            .is_some_and(|mut seeds| seeds.any(|seed| seed.parse::<f64>().is_err()));
        report.notes.extend(
            job.source()
                .recipe()
                .filter(|_| is_random)
                .map(|recipe| format!("seed {}", recipe.settings.seed)),
        );
        messages::summary(
            &report,
            &written,
            if is_foreign { "the speeds in the recipe" } else { &machine.name },
        );
    }
    // The process is about to end, and freeing a million strokes one by one takes a while.
    std::mem::forget(job);
    Ok(())
}

fn check(paths: &[&PathBuf], targets: &[Target], staging: &Staging) -> Result<()> {
    if paths.is_empty() {
        return Err(Error::option("output", "name a file to write, such as -o art.png or -o art.svg"));
    }
    for (i, path) in paths.iter().enumerate() {
        if paths[..i]
            .iter()
            .any(|earlier| std::path::absolute(earlier).ok() == std::path::absolute(path).ok())
        {
            return Err(Error::option("output", format!("{} is named twice", shown(path))));
        }
        if targets.get(i).is_none_or(|target| target.numbered.is_none()) {
            staging.try_out(path)?;
        }
    }
    Ok(())
}

fn shown(path: &Path) -> String {
    if path == "-" { "standard output".into() } else { path.display().to_string() }
}

/// Returns what to call the files in the summary.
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
        let (path, alone) =
            (target.for_layer(nth, &layer.pen.name), Plot { page: plot.page, layers: vec![layer.clone()] });
        staging.write(&path, |to| output.write_plot(&alone, to)).map(|()| shown(&path))
    });
    files.collect()
}

/// Serves one `--save-NAME`.
fn save(
    job: &Job,
    machine: &Machine,
    name: &str,
    path: &Path,
    format: Option<&str>,
    to: &mut dyn std::io::Write,
    bar: &Bar,
) -> Result<()> {
    match (name, job.source().recipe()) {
        ("recipe", Some(recipe)) => Ok(to.write_all(recipe.to_json().as_bytes())?),
        ("outline", _) | (_, None) => {
            match Target::new(path, format).map(|target| Format::name(target.format)) {
                Ok("gcode") => gcode::write_outline(job.plot()?, machine, to),
                Ok("hpgl") => hpgl::write_outline(job.plot()?, machine, to),
                _ => Err(Error::option("save_outline", "name a .gcode or an .hpgl file")),
            }
        }
        (_, Some(recipe)) => job.piece(recipe)?.save(name, to, bar),
    }
}
