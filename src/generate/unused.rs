//! Finds the options that can have no effect on a run, each with a reason.
//!
//! Each generator marks its own, from its other options and from what the outputs need. The pipeline adds the
//! options that every source shares. A rule must be certain: a missing rule only costs a warning, but a wrong
//! one fails a `--strict` run.

#![cfg_attr(
    not(feature = "cli"),
    allow(dead_code, reason = "only the command line knows what the user gave")
)]

use crate::animation::Animation;
use crate::scene::Technique;

/// What the outputs of a run need of a piece.
#[derive(Clone, Debug)]
pub(crate) struct OutputNeeds {
    pub picture: bool,
    pub plot: bool,
    /// Whether any output shows, saves or reports the still.
    pub still: bool,
    /// The generator's own animations that are rendered.
    pub animations: Vec<Animation>,
    /// Whether the user gave the frame count.
    pub counts_frames: bool,
    /// Whether the piece is on a sheet, where pens may draw captions or marks beside it.
    pub is_on_a_sheet: bool,
    pub technique: Technique,
    pub seed: u64,
}

impl OutputNeeds {
    pub fn has_outlined_plot(&self) -> bool {
        self.plot && self.technique == Technique::Outline
    }

    pub fn has_tone(&self) -> bool {
        self.picture || (self.plot && self.technique != Technique::Outline)
    }
}

/// A verdict on each option that the user gave.
pub(crate) struct UnusedOptions {
    verdicts: Vec<(String, OptionVerdict)>,
}

#[derive(Clone, Copy, PartialEq)]
enum OptionVerdict {
    Open,
    Used,
    Unused(&'static str),
}

impl UnusedOptions {
    /// `options` are named as in a recipe.
    pub fn among(options: &[String]) -> Self {
        Self { verdicts: options.iter().map(|option| (option.clone(), OptionVerdict::Open)).collect() }
    }

    /// Whether `option` was given and has no verdict yet. Check this before running a costly rule.
    pub fn is_open(&self, option: &str) -> bool {
        self.verdicts.iter().any(|(name, verdict)| name == option && *verdict == OptionVerdict::Open)
    }

    fn settle(&mut self, options: &[&str], settled: OptionVerdict) {
        for (name, verdict) in &mut self.verdicts {
            if *verdict == OptionVerdict::Open && options.contains(&name.as_str()) {
                *verdict = settled;
            }
        }
    }

    /// If `holds`, marks the `options` as unused for the reason `why`. The first verdict on an option stands.
    pub fn when(&mut self, holds: bool, options: &[&str], why: &'static str) {
        if holds {
            self.settle(options, OptionVerdict::Unused(why));
        }
    }

    /// Marks `option` as used, whatever a later rule finds.
    pub fn mark_used(&mut self, option: &str) {
        self.settle(&[option], OptionVerdict::Used);
    }

    pub fn why(&self, option: &str) -> Option<&'static str> {
        match self.verdicts.iter().find(|(name, _)| name == option)? {
            (_, OptionVerdict::Unused(why)) => Some(why),
            _ => None,
        }
    }

    /// The rules that every simulation shares.
    pub(super) fn check_simulation(&mut self, needs: &OutputNeeds, has_size: bool) {
        self.when(has_size, &["cells"], "--size sets the grid");
        let pace = ["warm_up", "steps_per_frame"];
        self.when(needs.animations.is_empty(), &pace, "no output shows the steps as frames");
    }

    /// The rule for a simulation whose `steps` only set the time of the still and the spacing of the frames.
    pub(super) fn check_steps(&mut self, needs: &OutputNeeds, has_steps_per_frame: bool) {
        let is_paced = has_steps_per_frame && needs.counts_frames && !needs.still;
        self.when(is_paced, &["steps"], "the frames and --steps-per-frame set how far it runs");
    }

    /// The rule for a piece whose picture is a grid of colours with no lines.
    pub(super) fn check_grid(&mut self, needs: &OutputNeeds) {
        let pen_work = ["technique", "fills", "pens", "pen_width"];
        self.when(!needs.plot && !needs.is_on_a_sheet, &pen_work, NO_PLOT);
    }

    /// The rule for a generator that takes a guide.
    pub(super) fn check_guide(&mut self, is_guided: bool) {
        self.when(!is_guided, &["omit_photo"], "there is no --guide");
    }
}

pub(crate) const NO_PLOT: &str = "no output shows the plot; add --look plot, or write an SVG or G-code";
pub(super) const GUIDE_SETS_TONES: &str = "the picture of --guide sets the tones";
pub(super) const ONLY_OUTLINES: &str = "it sets tones, and --technique outline plots none";
