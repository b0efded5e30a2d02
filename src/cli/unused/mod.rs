//! Warns of each option that the user gave but that has no effect on this run.
//!
//! `rules` covers the options that all sources share, and each generator has rules for its own. In a sweep, an
//! option has no effect only if it has none on any variation.

mod outputs;
mod rules;

pub(super) use self::outputs::RunOutputs;
use self::outputs::StagesNeeded;
use crate::error::{Result, Warning};
use crate::generate::UnusedOptions;
use crate::pipeline::{Drawing, Job, Source};
use crate::recipe::{Recipe, Variations};

/// `prefix` is how the option was given: `--` for a flag, or `--vary ` for a sweep.
fn no_effect(prefix: &str, option: &str, why: &str) -> Warning {
    Warning::new(format!("{prefix}{} has no effect: {why}", option.replace('_', "-")))
}

/// `given` holds the flags of the command line, by their recipe keys. Options from a stored recipe get no warning.
pub(super) fn warn(job: &Job, given: &[String], written: &RunOutputs) -> Result<()> {
    let needs = StagesNeeded::of(written, job.source())?;
    job.warn(match job.source() {
        Source::Drawing(drawing) => warnings(given, &rules::for_drawing(drawing, &needs, given)),
        Source::Recipe(recipe) if recipe.settings.sweep.vary.is_empty() => {
            warnings(given, &rules::for_recipe(recipe, &recipe.settings, &needs, given, given))
        }
        // The outputs report a sweep that cannot be made.
        Source::Recipe(recipe) => of_sweep(recipe, &needs, given).unwrap_or_default(),
    });
    job.note(job.source().recipe().and_then(|recipe| rules::outline_note(recipe, &needs, given)));
    if rules::has(given, "fills") {
        job.warn_of_unused_fills();
    }
    Ok(())
}

/// The warnings for `stats`, which has no outputs.
pub(super) fn when_measuring(drawing: &Drawing, given: &[String]) -> Vec<Warning> {
    warnings(given, &rules::for_measuring(drawing, given))
}

fn warnings(given: &[String], unused: &UnusedOptions) -> Vec<Warning> {
    given.iter().filter_map(|option| Some(no_effect("--", option, unused.why(option)?))).collect()
}

fn of_sweep(base: &Recipe, needs: &StagesNeeded, given: &[String]) -> Result<Vec<Warning>> {
    let variations = Variations::new(base, needs.sheet)?;
    let swept = variations.options();
    let mut flags = given.to_vec();
    // The sheet itself takes its page, pens and so on from the flags, so only these are wholly replaced.
    let is_replaced = |option: &String| option == "seed" || base.options.get(option).is_some();
    let mut warnings: Vec<Warning> = flags
        .extract_if(.., |option| swept.contains(option) && is_replaced(option))
        .map(|option| no_effect("--", &option, "--vary gives it its values"))
        .collect();
    if !needs.saved_recipe && !variations.follows_frame_count() {
        let why = "only a sweep of one range can be told how many values to take";
        let frames = flags.extract_if(.., |option| option.as_str() == "frames");
        warnings.extend(frames.map(|option| no_effect("--", &option, why)));
    }
    let mut candidates: Vec<(&str, &String)> = flags.iter().map(|option| ("--", option)).collect();
    if rules::has(given, "vary") {
        candidates.extend(swept.iter().map(|option| ("--vary ", option)));
    }
    let given = [given, &swept].concat();
    // The reasons are those of the last variation.
    let mut unused = UnusedOptions::among(&[]);
    for index in 0..variations.count() {
        if candidates.is_empty() {
            break;
        }
        let options: Vec<String> = candidates.iter().map(|&(_, option)| option.clone()).collect();
        unused = rules::for_recipe(&variations.recipe(index)?, &base.settings, needs, &options, &given);
        candidates.retain(|&(_, option)| unused.why(option).is_some());
    }
    for (prefix, option) in candidates {
        warnings.extend(unused.why(option).map(|why| no_effect(prefix, option, why)));
    }
    Ok(warnings)
}
