//! Works out which stages a run's outputs need. An option of any other stage has no effect.

use crate::animation::Animation;
use crate::error::Result;
use crate::export::Writer;
use crate::generate::OutputNeeds;
use crate::pipeline::{Output, Source};
use crate::recipe::Settings;
use crate::scene::Look;

/// Every file that a run writes.
pub(crate) struct RunOutputs<'a> {
    /// The outputs that are one file, or one for each layer.
    pub files: Vec<Output<'a>>,
    pub numbered: Vec<Output<'a>>,
    /// The names of its `--save-NAME` files.
    pub saves: Vec<&'a str>,
    pub has_report: bool,
}

pub(super) struct StagesNeeded {
    pub picture: bool,
    pub plot: bool,
    /// Whether the optimiser's work shows anywhere.
    pub optimizer: bool,
    pub pixels: bool,
    /// Whether an image or a PDF shows the plot, and so could show its travel.
    pub plot_in_pixels: bool,
    /// Whether any output could be in either look.
    pub choice_of_look: bool,
    pub plot_file: bool,
    /// Whether any output is in a machine's own language.
    pub commands: bool,
    /// Whether any output is of a kind that a machine plots.
    pub machine_file: bool,
    pub animated_file: bool,
    /// An animated file or numbered ones.
    pub frames: bool,
    pub sheet: bool,
    pub embedded_recipe: bool,
    /// Whether the recipe is saved. It may then be rendered to anything, so every option of a recipe counts as needed.
    pub saved_recipe: bool,
    still: bool,
    /// The generator's own animations that are played.
    pub animations: Vec<Animation>,
}

impl StagesNeeded {
    pub fn of(written: &RunOutputs, source: &Source) -> Result<Self> {
        let settings = source.settings();
        let any = |test: &dyn Fn(&Output) -> bool| written.files.iter().chain(&written.numbered).any(test);
        let is_animated = |output: &Output| matches!(output.format.writer, Writer::Animation(_));
        let has_pixels =
            |output: &Output| is_animated(output) || matches!(output.format.writer, Writer::Image(_));
        let can_show_travel =
            |output: &Output| has_pixels(output) || matches!(output.format.writer, Writer::Print(_));
        let shows_plot = |output: &Output| output.look() == Look::Plot;
        let saved_recipe = written.saves.contains(&"recipe");
        let is_measured = written.saves.contains(&"outline")
            || (written.has_report && (source.recipe().is_none() || source.has_parts()));

        let one_page = is_measured || written.files.iter().any(|output| !is_animated(output));
        let frames = any(&is_animated) || !written.numbered.is_empty();
        let sheet = one_page && settings.is_a_sheet();
        let is_played = (frames || sheet) && settings.sweep.vary.is_empty();
        let mut animations = if is_played { source.animations()? } else { Vec::new() };
        let draws = animations.contains(&Animation::Draw);
        animations.retain(|kind| *kind != Animation::Draw);
        if saved_recipe {
            animations = source.recipe().map_or(Vec::new(), |recipe| recipe.entry.animations.to_vec());
        }
        let plot_file = any(&|output| output.is_plot());
        // Fitting a time makes the plot, and tells the user its detail.
        let is_fitted = settings.plot.max_time.is_some();
        let plot = is_measured || is_fitted || draws || any(&shows_plot);
        // Image frames are optimised only if the stroke order shows in them.
        let orders_frames = settings.view.show_travel || settings.sweeps_the_optimizer();
        let optimizer = is_measured
            || is_fitted
            || draws
            || plot_file
            || written.files.iter().any(|output| shows_plot(output) && !is_animated(output))
            || (plot && orders_frames);
        Ok(Self {
            picture: saved_recipe || any(&|output| !shows_plot(output)),
            plot: saved_recipe || plot,
            optimizer: saved_recipe || optimizer,
            pixels: saved_recipe || any(&has_pixels),
            plot_in_pixels: saved_recipe || any(&|output| can_show_travel(output) && shows_plot(output)),
            choice_of_look: saved_recipe || any(&|output| !matches!(output.format.writer, Writer::Paths(_))),
            plot_file,
            commands: any(&|output| matches!(output.format.name(), "gcode" | "hpgl")),
            machine_file: saved_recipe || any(&|output| output.is_plot() && output.format.name() != "json"),
            animated_file: saved_recipe || any(&is_animated),
            frames: saved_recipe || frames,
            sheet: sheet || (saved_recipe && settings.is_a_sheet()),
            embedded_recipe: written.has_report || any(&|output| output.format.embeds_recipe()),
            saved_recipe,
            still: animations.is_empty()
                || (one_page && !sheet)
                || !written.saves.is_empty()
                || written.has_report,
            animations,
        })
    }

    /// The needs that concern a generator with these settings.
    pub fn demand(&self, settings: &Settings) -> OutputNeeds {
        OutputNeeds {
            picture: self.picture,
            plot: self.plot,
            still: self.still,
            animations: self.animations.clone(),
            counts_frames: settings.requested_frames().is_some(),
            is_on_a_sheet: self.sheet,
            technique: settings.generator_technique(),
            seed: settings.seed,
        }
    }
}
