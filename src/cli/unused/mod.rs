//! Warns of each option that the user gave but that has no effect on this run.
//!
//! `rules` covers the options that all sources share, and each generator has rules for its own. In a sweep, an option has no effect
//! only if it has none on any variation.

mod outputs;
mod rules;

pub(super) use self::outputs::RunOutputs;
use self::outputs::StagesNeeded;
use crate::error::{Result, Warning};
use crate::generate::UnusedOptions;
use crate::pipeline::{Drawing, Job, Source};
use crate::recipe::{Recipe, Variations};

/// An option that the user gave, by its recipe key.
struct GivenOption {
    option: String,
    is_swept: bool,
    why_unused: Option<&'static str>,
}

impl GivenOption {
    fn warning(&self) -> Option<Warning> {
        let flag = if self.is_swept { "--vary " } else { "--" };
        Some(Warning::new(format!(
            "{flag}{} has no effect: {}",
            self.option.replace('_', "-"),
            self.why_unused?
        )))
    }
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
    let given_option = |option: &String| GivenOption {
        option: option.clone(),
        is_swept: false,
        why_unused: unused.why(option),
    };
    given.iter().filter_map(|option| given_option(option).warning()).collect()
}

fn of_sweep(base: &Recipe, needs: &StagesNeeded, given: &[String]) -> Result<Vec<Warning>> {
    let mut candidates: Vec<GivenOption> = given
        .iter()
        .map(|option| GivenOption { option: option.clone(), is_swept: false, why_unused: None })
        .collect();
    let variations = Variations::new(base, needs.sheet)?;
    let swept = variations.options();
    let mut warnings = Vec::new();
    // The sheet itself takes its page, pens and so on from the flags, so only these are wholly replaced.
    let is_replaced = |option: &String| option == "seed" || base.options.get(option).is_some();
    for mut overruled in
        candidates.extract_if(.., |given| swept.contains(&given.option) && is_replaced(&given.option))
    {
        overruled.why_unused = Some("--vary gives it its values");
        warnings.extend(overruled.warning());
    }
    if !needs.saved_recipe && !variations.follows_frame_count() {
        for mut frames in candidates.extract_if(.., |given| given.option == "frames") {
            frames.why_unused = Some("only a sweep of one range can be told how many values to take");
            warnings.extend(frames.warning());
        }
    }
    if rules::has(given, "vary") {
        candidates.extend(swept.iter().map(|option| GivenOption {
            option: option.clone(),
            is_swept: true,
            why_unused: None,
        }));
    }
    let given = [given, &swept].concat();
    for index in 0..variations.count() {
        if candidates.is_empty() {
            break;
        }
        let options: Vec<String> = candidates.iter().map(|given| given.option.clone()).collect();
        let unused = rules::for_recipe(&variations.recipe(index)?, &base.settings, needs, &options, &given);
        candidates.iter_mut().for_each(|given| given.why_unused = unused.why(&given.option));
        candidates.retain(|given| given.why_unused.is_some());
    }
    warnings.extend(candidates.iter().filter_map(GivenOption::warning));
    Ok(warnings)
}
