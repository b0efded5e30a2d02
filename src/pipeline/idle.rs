//! Warns of each option that the user gave and that can have no effect on this run.
//!
//! Here are the rules that all sources share; each generator has its own. In a sweep, an option has no effect only if
//! it has none on any variation.

use super::advice;
use super::job::Job;
use super::needs::{Needs, Written};
use super::source::{Drawing, Source};
use crate::error::{Result, Warning};
use crate::generate::{Idle, NO_PLOT};
use crate::optimize::Effort;
use crate::recipe::{Recipe, Settings, Variations};
use crate::scene::{Shape, Technique};
use crate::style::Fills;

const ORDERING: [&str; 4] = ["tolerance", "keep_overlaps", "keep_direction", "retrace"];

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
            Source::Drawing(drawing) => {
                let mut idle = Idle::among(given);
                of_outputs(&drawing.settings, &needs, &mut idle);
                of_pen_work(&drawing.settings, &needs, given, &mut idle);
                of_drawing(drawing, needs.picture || needs.pixels, given, &mut idle);
                warnings(given, &idle)
            }
            Source::Recipe(recipe) if recipe.settings.sweep.vary.is_empty() => {
                warnings(given, &of_recipe(recipe, &recipe.settings, &needs, given, given))
            }
            Source::Recipe(recipe) => of_sweep(recipe, &needs, given).unwrap_or_default(),
        };
        let is_said = warnings.iter().any(|warning| warning.to_string().starts_with("--fills "));
        if is_said || !given.iter().any(|option| option == "fills") {
            self.monitor().retract(advice::on_technique(source));
        }
        self.monitor().warn(warnings);
        Ok(())
    }
}

impl Drawing {
    /// The same for a drawing that is only measured.
    pub fn idle_when_measured(&self, given: &[String]) -> Vec<Warning> {
        let mut idle = Idle::among(given);
        idle.when(
            self.settings.plot.pens.is_none(),
            &["pen_width"],
            "no figure depends on the width of a pen",
        );
        of_pens(&self.settings, &mut idle);
        of_drawing(self, false, given, &mut idle);
        warnings(given, &idle)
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
    if given.iter().any(|option| option == "vary") {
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
        let idle = of_recipe(&variations.recipe(nth)?, &base.settings, needs, &options, &given);
        asked.iter_mut().for_each(|asked| asked.why_idle = idle.why(&asked.option));
        asked.retain(|asked| asked.why_idle.is_some());
    }
    warnings.extend(asked.iter().filter_map(Asked::warning));
    Ok(warnings)
}

/// The verdicts on some `options` for one piece. `whole` holds the settings of the run that it is a part of.
fn of_recipe(recipe: &Recipe, whole: &Settings, needs: &Needs, options: &[String], given: &[String]) -> Idle {
    let plot = &recipe.settings.plot;
    let is_a_photo = recipe.entry.is_a_photo;
    let is_shaded = plot.generator_technique() != Technique::Outline;
    let has_no_hatching = matches!(plot.fills, Some(Fills::Outline | Fills::Ignore));
    let mut idle = Idle::among(options);
    (recipe.entry.find_idle)(&recipe.options, &needs.demand(&recipe.settings), &mut idle);
    of_outputs(whole, needs, &mut idle);
    of_pen_work(&recipe.settings, needs, given, &mut idle);
    idle.when(!needs.plot && plot.technique.is_some(), &["fills"], NO_PLOT);
    idle.when(is_a_photo, &["hide"], "a photograph has no filled shapes");
    idle.when(
        is_shaded,
        &["hide"],
        "shading always hides what lies under a shape; it is for --technique outline",
    );
    idle.when(
        !is_a_photo && !is_shaded && has_no_hatching,
        &["detail"],
        "with these --fills nothing is shaded",
    );
    idle
}

fn of_outputs(settings: &Settings, needs: &Needs, idle: &mut Idle) {
    let paper = settings.page.paper.page;
    let only_stills = "no output is a GIF, an APNG, numbered files or a sheet";
    idle.when(!needs.frames && !needs.sheet, &["animate", "frames"], only_stills);
    let only_counts = !needs.sheet && !needs.animations.is_empty();
    idle.when(
        only_counts && settings.motion.frames.is_some(),
        &["grid"],
        "no output is a sheet, and --frames counts the frames",
    );
    idle.when(!needs.animated_file, &["fps"], "no output is a GIF or an APNG");
    idle.when(
        !needs.sheet,
        &["captions", "marks"],
        "no output is a sheet, which takes --grid or --vary and one page",
    );
    idle.when(!needs.pixels, &["width", "dpi"], "no output is a PNG, a GIF or an APNG");
    idle.when(!needs.plot_in_pixels, &["show_travel"], "no PNG, GIF or APNG shows the plot");
    idle.when(!needs.choice_of_look, &["look"], "no output is an image or an SVG");
    idle.when(!needs.gcode, &["arcs"], "no output is G-code");
    idle.when(!needs.plot_file, &["split_layers"], "no output is a file of the plot's strokes");
    idle.when(!needs.embedded_recipe && !needs.saved_recipe, &["omit_photo"], "no output carries the recipe");
    let is_paper_swept = settings.sweep.vary.iter().any(|sweep| sweep.to_lowercase().starts_with("paper"));
    idle.when(
        paper == paper.landscape() && !is_paper_swept,
        &["landscape"],
        "this page is no taller than it is wide",
    );
}

fn of_pen_work(settings: &Settings, needs: &Needs, given: &[String], idle: &mut Idle) {
    if needs.saved_recipe || (needs.gcode && given.iter().any(|option| option == "arcs")) {
        idle.heed("tolerance");
    }
    idle.when(!needs.plot, &["detail", "max_time", "hide", "effort", "machine"], NO_PLOT);
    idle.when(!needs.plot, &ORDERING, NO_PLOT);
    // Whatever changes the plot's time changes the detail that fits a time.
    if settings.plot.detail.is_none() {
        let unordered = "frames that are images are optimised only with --show-travel";
        idle.when(!needs.optimizer, &ORDERING, unordered);
        idle.when(!needs.optimizer, &["effort"], unordered);
    }
    let is_off = settings.plot.effort == Effort::None;
    idle.when(is_off, &ORDERING, "--effort none leaves the strokes as they came");
    of_pens(settings, idle);
}

fn of_pens(settings: &Settings, idle: &mut Idle) {
    let have_widths = settings.plot.pens.as_ref().is_some_and(|list| list.pens(1.0) == list.pens(2.0));
    idle.when(have_widths, &["pen_width"], "every one of --pens has a width of its own");
}

fn of_drawing(drawing: &Drawing, shows_paper: bool, given: &[String], idle: &mut Idle) {
    let Drawing { scene, settings, .. } = drawing;
    let plot = &settings.plot;
    let has_fills =
        scene.image.is_some() || scene.marks.iter().any(|mark| matches!(mark.shape, Shape::Cell { .. }));
    let is_shaded = plot.technique.is_some_and(|technique| technique != Technique::Outline);
    let is_hatched = !matches!(plot.fills, None | Some(Fills::Outline | Fills::Ignore));
    let has_paper = given.iter().any(|option| option == "paper");
    let no_fills = "the drawing has no filled shapes";
    idle.when(!has_paper, &["margin", "landscape"], "without --paper the drawing keeps its own page");
    idle.when(!has_fills, &["fills", "hide", "detail"], no_fills);
    idle.when(!has_fills && is_shaded, &["technique"], no_fills);
    idle.when(
        !is_shaded && !is_hatched,
        &["detail"],
        "nothing is shaded; give --fills hatch or a --technique",
    );
    idle.when(plot.pens.is_some(), &["layers"], "--pens deals the drawing among its pens by colour");
    let is_seen = shows_paper || has_fills || plot.pens.is_some();
    idle.when(!is_seen, &["paper_color"], "no output shows the paper, and no line depends on it");
}
