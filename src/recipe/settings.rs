//! The options that every generator shares. Each section is a heading of the help, and each field a flag.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::art_version::ArtVersion;
use super::page_options::PageOptions;
use super::plot_options::{OPTIMIZER_OPTIONS, PlotOptions};
use super::view_options::ViewOptions;
use crate::animation::Animation;
use crate::error::Warning;
use crate::input::json::to_value;
use crate::input::names;
use crate::layout::{CaptionOptions, Layout};
use crate::machine::{Identity, Machine, Timing};
use crate::scene::{Color, Dimensions, Length, Pen, Technique};
use crate::style::Style;

pub(super) const UNNAMED_MACHINE: &str = "a machine with other speeds";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Settings {
    /// Picks one of the variations; `random` picks for you.
    #[serde(default = "first_seed")]
    #[schemars(range(max = 9_007_199_254_740_991_u64))]
    pub seed: u64,
    pub style: Style,
    /// The art to draw: 1 as in inkgrove 0.1, 2 as in 0.2, or 3 for the newest. Give it in a script to keep its pictures.
    #[serde(default)]
    pub art_version: ArtVersion,
    #[serde(default)]
    pub page: PageOptions,
    #[serde(default, skip_serializing_if = "Layout::is_unset")]
    pub layout: Layout,
    #[serde(default, skip_serializing_if = "CaptionOptions::is_unset")]
    pub lettering: CaptionOptions,
    #[serde(default)]
    pub view: ViewOptions,
    #[serde(default)]
    pub motion: MotionOptions,
    #[serde(default)]
    pub sweep: SweepOptions,
    #[serde(default)]
    pub plot: PlotOptions,
    /// The timing of the machine that the strokes are ordered for.
    #[serde(default)]
    #[schemars(extend("x-hidden" = true))]
    pub timing: Timing,
    /// The machine that `timing` came from, unless it is `generic`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-hidden" = true))]
    pub made_for: Option<Identity>,
}

impl Settings {
    /// The technique for a generator's piece.
    pub fn generator_technique(&self) -> Technique {
        self.plot.technique.unwrap_or(self.default_technique())
    }

    /// The technique for a generator's piece if none is named.
    pub fn default_technique(&self) -> Technique {
        if self.plot.fills.is_some() { Technique::Outline } else { self.art_version.default_technique() }
    }

    /// The style with the user's own paper and pens, where those are given.
    pub fn style_with_overrides(&self) -> Style {
        let mut style = self.style.clone();
        style.paper = self.paper();
        if let Some(pens) = self.plot.own_pens() {
            return style.with_pens(pens);
        }
        if let Some(Length(width_mm)) = self.plot.pen_width {
            style.pens.iter_mut().for_each(|pen| pen.width_mm = width_mm);
            // A wash needs pens of two widths.
            style.wash_pens.clear();
        }
        style
    }

    /// The style with the user's overrides, and with its pens in plotting order.
    pub fn plot_style(&self) -> Style {
        let mut style = self.style_with_overrides();
        if self.plot.pens.is_none() && self.generator_technique() != Technique::Outline {
            // Shading overlaps inks, and dark ink would stain a pale nib, so pale pens go first.
            let paper = style.paper;
            let contrast = |pen: &Pen| pen.color.difference_from(paper).x.abs();
            style.pens.sort_by(|a, b| contrast(a).total_cmp(&contrast(b)));
        }
        style
    }

    /// Targets `machine`: takes its timing, and drops the wash pens if its carousel cannot hold them all.
    pub fn fit_to(&mut self, machine: &Machine) {
        self.timing = machine.timing();
        self.made_for = Some(Identity::of(machine)).filter(|identity| !identity.is_generic());
        if machine.pen_change.is_empty()
            && machine.carousel.is_some_and(|pens| (pens as usize) < self.style.wash_pens.len())
        {
            self.style.wash_pens.clear();
        }
    }

    /// A warning if `machine` is not the one that these settings were made for. Settings for `generic` suit
    /// any machine. A recipe from 0.1 names no machine, so only its timing can be compared.
    pub fn on_machine(&self, machine: &Machine) -> Option<Warning> {
        let new = Identity::of(machine);
        let old = match &self.made_for {
            Some(old) if *old == new => return None,
            Some(old) if old.is_a_version_of(&new) => format!("another version of {old}"),
            Some(old) => old.to_string(),
            // Only speeds are compared, since later releases refine a built-in profile's other figures.
            None if self.timing == Timing::default() || self.timing.speeds == machine.timing().speeds => {
                return None;
            }
            None => UNNAMED_MACHINE.into(),
        };
        Some(Warning::new(format!(
            "the recipe was made for {old}, and is now drawn for {new}; check the page and the pens"
        )))
    }

    pub fn paper(&self) -> Color {
        self.plot.paper_color.as_ref().map_or(self.style.paper, |paper| paper.color)
    }

    /// Whether the page is a contact sheet of several cells.
    pub fn is_a_sheet(&self) -> bool {
        self.sweep.grid.is_some() || !self.sweep.vary.is_empty()
    }

    /// Whether a sweep varies any option of the optimiser.
    pub fn sweeps_the_optimizer(&self) -> bool {
        let is_varied = |option: &&str| self.sweep.vary.iter().any(|sweep| varies(sweep, option));
        OPTIMIZER_OPTIONS.iter().chain(&["effort"]).any(is_varied)
    }

    /// The settings for one part of this page. The paper and the optimiser's options are the page's, and any
    /// pen work option that the page sets overrides the part's `own`.
    pub fn for_part(&self, own: Self) -> Self {
        let whole = self.plot.clone();
        let needs_paper = whole.paper_color.is_some() || own.style.paper != self.paper();
        let plot = PlotOptions {
            technique: whole.technique.or(own.plot.technique.filter(|_| whole.fills.is_none())),
            pens: whole.pens.or(own.plot.pens),
            pen_width: whole.pen_width.or(own.plot.pen_width),
            paper_color: needs_paper.then(|| self.paper().into()),
            detail: whole.detail.or(own.plot.detail),
            max_time: None,
            fills: whole.fills.or(own.plot.fills),
            hide: whole.hide || own.plot.hide,
            retrace: whole.retrace.or(Some(Length(0.0))),
            ..whole
        };
        Self { plot, ..own }
    }

    /// The requested frame count. A grid implies one, so that one run can write a sheet and a matching GIF.
    pub fn requested_frames(&self) -> Option<u64> {
        self.motion.frames.map(u64::from).or(self.sweep.grid.map(Dimensions::count))
    }

    /// One top-level key as JSON, without the cost of serialising the rest.
    pub fn section(&self, key: &str) -> Value {
        match key {
            "seed" => self.seed.into(),
            "art_version" => to_value(&self.art_version),
            "page" => to_value(&self.page),
            "layout" => to_value(&self.layout),
            "lettering" => to_value(&self.lettering),
            "view" => to_value(&self.view),
            "motion" => to_value(&self.motion),
            "sweep" => to_value(&self.sweep),
            "plot" => to_value(&self.plot),
            _ => to_value(self)[key].take(),
        }
    }
}

/// Whether the text of a `--vary` names `option`.
pub(super) fn varies(sweep: &str, option: &str) -> bool {
    sweep.split_once('=').is_some_and(|(name, _)| names::same(name, option))
}

fn first_seed() -> u64 {
    1
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Animation")]
pub(crate) struct MotionOptions {
    /// What moves, in a GIF, an APNG, a video, numbered files or a grid. Join several with commas; `draw` is the pen at work.
    pub animate: Vec<Animation>,
    /// How many frames. By default, as many as suit the animation.
    #[schemars(range(min = 1), extend("x-slider" = [2, 240]))]
    pub frames: Option<u32>,
    /// Frames a second.
    #[schemars(range(min = 0.1, max = 50))]
    pub fps: f64,
}

impl Default for MotionOptions {
    fn default() -> Self {
        Self { animate: Vec::new(), frames: None, fps: 25.0 }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Sweeps and sheets")]
pub(crate) struct SweepOptions {
    /// Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet's rows and columns.
    pub vary: Vec<String>,
    /// Lay the sweep or the animation out on one page, in this many columns and rows.
    pub grid: Option<Dimensions>,
    /// Write its values or its frame number under each cell.
    pub captions: bool,
    /// Put registration marks at the corners of each cell.
    pub marks: bool,
}
