//! Warns of each option that the user gave and that can have no effect on this run.
//!
//! `rules` holds those that all sources share, and each generator has its own. In a sweep, an option has no effect
//! only if it has none on any variation.

mod rules;

use super::advice;
use super::job::Job;
use super::needs::{Needs, Written};
use super::source::{Drawing, Source};
use crate::error::{Result, Warning};
use crate::generate::Idle;
use crate::recipe::{Recipe, Variations};

/// An option that the user gave, by its name in a recipe.
struct Asked {
    option: String,
    is_swept: bool,
    why_idle: Option<&'static str>,
}

impl Asked {
    fn warning(&self) -> Option<Warning> {
        let flag = if self.is_swept { "--vary " } else { "--" };
        Some(Warning::new(format!(
            "{flag}{} has no effect: {}",
            self.option.replace('_', "-"),
            self.why_idle?
        )))
    }
}

impl Job<'_> {
    /// `given` holds the flags of the command line, by their names in a recipe. No other option is warned of.
    pub fn warn_of_idle(&self, given: &[String], written: &Written) -> Result<()> {
        let source = self.source();
        let needs = Needs::of(written, source)?;
        let warnings = match source {
            Source::Drawing(drawing) => warnings(given, &rules::for_drawing(drawing, &needs, given)),
            Source::Recipe(recipe) if recipe.settings.sweep.vary.is_empty() => {
                warnings(given, &rules::for_recipe(recipe, &recipe.settings, &needs, given, given))
            }
            Source::Recipe(recipe) => of_sweep(recipe, &needs, given).unwrap_or_default(),
        };
        if !rules::has(given, "fills") {
            self.monitor().retract(advice::on_technique(source));
        }
        self.monitor().warn(warnings);
        Ok(())
    }
}

impl Drawing {
    /// The same for a drawing that is only measured.
    pub fn idle_when_measured(&self, given: &[String]) -> Vec<Warning> {
        warnings(given, &rules::for_measuring(self, given))
    }
}

fn warnings(given: &[String], idle: &Idle) -> Vec<Warning> {
    let asked =
        |option: &String| Asked { option: option.clone(), is_swept: false, why_idle: idle.why(option) };
    given.iter().filter_map(|option| asked(option).warning()).collect()
}

/// A sweep that cannot be made is left for the outputs to refuse.
fn of_sweep(base: &Recipe, needs: &Needs, given: &[String]) -> Result<Vec<Warning>> {
    let mut asked: Vec<Asked> = given
        .iter()
        .map(|option| Asked { option: option.clone(), is_swept: false, why_idle: None })
        .collect();
    let variations = Variations::new(base, needs.sheet)?;
    let swept = variations.options();
    let mut warnings = Vec::new();
    // The sheet itself takes its page, pens and so on from the flags, so only these are wholly replaced.
    let is_replaced = |option: &String| option == "seed" || base.options.get(option).is_some();
    for mut overruled in
        asked.extract_if(.., |asked| swept.contains(&asked.option) && is_replaced(&asked.option))
    {
        overruled.why_idle = Some("--vary gives it its values");
        warnings.extend(overruled.warning());
    }
    if !needs.saved_recipe && !variations.can_be_counted() {
        for mut frames in asked.extract_if(.., |asked| asked.option == "frames") {
            frames.why_idle = Some("only a sweep of one range can be told how many values to take");
            warnings.extend(frames.warning());
        }
    }
    if rules::has(given, "vary") {
        asked.extend(swept.iter().map(|option| Asked {
            option: option.clone(),
            is_swept: true,
            why_idle: None,
        }));
    }
    let given = [given, &swept].concat();
    for nth in 0..variations.count() {
        if asked.is_empty() {
            break;
        }
        let options: Vec<String> = asked.iter().map(|asked| asked.option.clone()).collect();
        let idle = rules::for_recipe(&variations.recipe(nth)?, &base.settings, needs, &options, &given);
        asked.iter_mut().for_each(|asked| asked.why_idle = idle.why(&asked.option));
        asked.retain(|asked| asked.why_idle.is_some());
    }
    warnings.extend(asked.iter().filter_map(Asked::warning));
    Ok(warnings)
}
