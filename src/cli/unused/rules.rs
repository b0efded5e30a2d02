//! The conditions under which each of the options that all sources share has no effect.

use super::outputs::StagesNeeded;
use crate::generate::{NO_PLOT, TEXT, UnusedOptions};
use crate::optimize::Effort;
use crate::pipeline::Drawing;
use crate::recipe::{OPTIMIZER_OPTIONS, Recipe, RecipePart, Settings};
use crate::scene::{Shape, Technique};
use crate::style::Fills;

pub(super) fn has(given: &[String], option: &str) -> bool {
    given.iter().any(|name| name == option)
}

pub(super) fn for_drawing(drawing: &Drawing, needs: &StagesNeeded, given: &[String]) -> UnusedOptions {
    let mut unused = UnusedOptions::among(given);
    of_outputs(&drawing.settings, needs, &mut unused);
    of_pen_work(&drawing.settings, needs, given, &mut unused);
    unused.when(!needs.plot, &["fills", "pens", "pen_width", "layers", "wide_strokes"], NO_PLOT);
    of_layout(&drawing.settings, needs, drawing.uses_its_font, &mut unused);
    of_drawing(drawing, needs.choice_of_look, given, &mut unused);
    unused
}

pub(super) fn for_measuring(drawing: &Drawing, given: &[String]) -> UnusedOptions {
    let mut unused = UnusedOptions::among(given);
    unused.when(
        drawing.settings.plot.pens.is_none() && !has(given, "wide_strokes"),
        &["pen_width"],
        "no figure depends on the width of a pen",
    );
    of_pens(&drawing.settings, &mut unused);
    of_drawing(drawing, false, given, &mut unused);
    unused
}

/// Which of `options` are unused by one piece. `whole` holds the settings of the run, which in a sweep has many pieces.
pub(super) fn for_recipe(
    recipe: &Recipe,
    whole: &Settings,
    needs: &StagesNeeded,
    options: &[String],
    given: &[String],
) -> UnusedOptions {
    let plot = &recipe.settings.plot;
    let is_a_photo = recipe.entry.is_a_photo;
    let is_shaded = recipe.settings.generator_technique() != Technique::Outline;
    let has_no_hatching = matches!(plot.fills, Some(Fills::Outline | Fills::Ignore));
    let mut unused = UnusedOptions::among(options);
    (recipe.entry.find_unused)(&recipe.options, &needs.demand(&recipe.settings), &mut unused);
    of_outputs(whole, needs, &mut unused);
    of_pen_work(&recipe.settings, needs, given, &mut unused);
    of_layout(&recipe.settings, needs, recipe.parts.iter().any(RecipePart::uses_the_pages_font), &mut unused);
    if !recipe.parts.is_empty() {
        // Each part makes its own use of the pen work.
        return unused;
    }
    unused.when(
        recipe.entry.name == TEXT.name,
        &["technique", "fills", "detail", "hide"],
        "lettering is only lines",
    );
    unused.when(!needs.plot && plot.technique.is_some(), &["fills"], NO_PLOT);
    // Every shading technique has the same picture. A stored recipe, which is the `input`, may have had outlines.
    let was_shaded = recipe.settings.default_technique() != Technique::Outline && !has(given, "input");
    unused.when(!needs.plot && is_shaded && was_shaded, &["technique"], NO_PLOT);
    unused.when(is_a_photo, &["hide"], "a photograph has no filled shapes");
    unused.when(
        is_shaded,
        &["hide"],
        "shading always hides what lies under a shape; it is for --technique outline",
    );
    unused.when(
        !is_a_photo && !is_shaded && has_no_hatching,
        &["detail"],
        "with these --fills nothing is shaded",
    );
    unused
}

/// `--technique outline` used to change the picture. This is no warning, so that released `--strict` scripts still run.
pub(super) fn outline_note(recipe: &Recipe, needs: &StagesNeeded, given: &[String]) -> Option<String> {
    let settings = &recipe.settings;
    let asks_for_outline = settings.generator_technique() == Technique::Outline
        && (has(given, "technique") || has(given, "fills"));
    (asks_for_outline && !needs.plot && !settings.art_version.follows_technique()).then(|| {
        "outlines show only in the plot; add --look plot, or --art-version 1 for the picture of 0.1".into()
    })
}

fn of_outputs(settings: &Settings, needs: &StagesNeeded, unused: &mut UnusedOptions) {
    let paper = settings.page.paper.page;
    let only_stills = "no output is a GIF, an APNG, a video, numbered files or a sheet";
    unused.when(!needs.frames && !needs.sheet, &["animate", "frames"], only_stills);
    let only_counts = !needs.sheet && !needs.animations.is_empty();
    unused.when(
        only_counts && settings.motion.frames.is_some(),
        &["grid"],
        "no output is a sheet, and --frames counts the frames",
    );
    unused.when(!needs.animated_file, &["fps"], "no output is a GIF, an APNG or a video");
    unused.when(
        !needs.sheet,
        &["captions", "marks"],
        "no output is a sheet, which takes --grid or --vary and one page",
    );
    unused.when(!needs.pixels, &["width", "height", "dpi"], "no output is a PNG, a GIF, an APNG or a video");
    unused.when(!needs.plot_in_pixels, &["show_travel"], "no image, video or PDF shows the plot");
    unused.when(!needs.choice_of_look, &["look"], "no output is an image, a video, a PDF or an SVG");
    unused.when(!needs.commands, &["arcs"], "no output is G-code or HPGL");
    unused.when(!needs.machine_file, &["pause_every"], "no output is G-code, HPGL or an SVG of the plot");
    unused.when(!needs.plot_file, &["split_layers"], "no output is a file of the plot's strokes");
    unused.when(
        !needs.embedded_recipe && !needs.saved_recipe,
        &["omit_photo"],
        "no output carries the recipe",
    );
    let is_paper_swept = settings.sweep.vary.iter().any(|sweep| sweep.to_lowercase().starts_with("paper"));
    unused.when(
        paper == paper.landscape() && !is_paper_swept,
        &["landscape"],
        "this page is no taller than it is wide",
    );
}

fn of_pen_work(settings: &Settings, needs: &StagesNeeded, given: &[String], unused: &mut UnusedOptions) {
    if needs.saved_recipe || (needs.commands && has(given, "arcs")) {
        unused.mark_used("tolerance");
    }
    unused.when(!needs.plot, &["detail", "hide", "effort", "machine"], NO_PLOT);
    unused.when(!needs.plot, &OPTIMIZER_OPTIONS, NO_PLOT);
    let unordered = "frames that are images are optimised only with --show-travel";
    unused.when(!needs.optimizer, &OPTIMIZER_OPTIONS, unordered);
    unused.when(!needs.optimizer, &["effort"], unordered);
    let is_off = settings.plot.effort == Effort::None;
    unused.when(is_off, &OPTIMIZER_OPTIONS, "--effort none leaves the strokes as they came");
    of_pens(settings, unused);
}

fn of_layout(settings: &Settings, needs: &StagesNeeded, sets_live_text: bool, unused: &mut UnusedOptions) {
    let has_text = settings.lettering.lines().is_some();
    unused.when(!has_text, &["text_size", "text_at", "text_align"], "there is no --text");
    unused.when(!has_text && !sets_live_text, &["font"], "there is no --text or --svg-text stroke");
    unused.when(!needs.plot, &["only_layers"], NO_PLOT);
}

fn of_pens(settings: &Settings, unused: &mut UnusedOptions) {
    let have_widths = settings.plot.pens.as_ref().is_some_and(|list| list.pens(1.0) == list.pens(2.0));
    unused.when(have_widths, &["pen_width"], "every one of --pens has a width of its own");
}

fn of_drawing(drawing: &Drawing, shows_paper: bool, given: &[String], unused: &mut UnusedOptions) {
    let Drawing { scene, settings, .. } = drawing;
    let plot = &settings.plot;
    let has_fills =
        scene.image.is_some() || scene.marks.iter().any(|mark| matches!(mark.shape, Shape::Cell { .. }));
    let is_shaded = plot.asks_for_shading();
    let is_hatched = !matches!(plot.fills, None | Some(Fills::Outline | Fills::Ignore));
    let has_paper = has(given, "paper");
    let no_fills = "the drawing has no filled shapes";
    let Settings { layout, lettering, .. } = settings;
    let uses_margins = layout.fit.is_some()
        || layout.align.is_some()
        || layout.copies.is_some()
        || layout.mask.is_some()
        || lettering.lines().is_some();
    let own_page = "without --paper the drawing keeps its own page";
    unused.when(!has_paper, &["landscape"], own_page);
    unused.when(!has_paper && !uses_margins, &["margin"], own_page);
    unused.when(!has_fills, &["fills", "detail"], no_fills);
    unused.when(!has_fills && is_shaded, &["technique"], no_fills);
    unused.when(
        !is_shaded && !is_hatched,
        &["detail"],
        "nothing is shaded; give --fills hatch or a --technique",
    );
    unused.when(plot.pens.is_some(), &["layers"], "--pens deals the drawing among its pens by colour");
    let is_seen = shows_paper || has_fills || plot.hide || plot.pens.is_some();
    unused.when(!is_seen, &["paper_color"], "no output shows the paper, and no line depends on it");
}
