//! The options of the pen work and the optimiser.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::values::{CssColor, PauseEvery, PenList, TimeSpan};
use crate::optimize::{Effort, Optimizer, SHORT_PASS_MM};
use crate::pen_work::PenWork;
use crate::scene::{DEFAULT_PEN_MM, Length, Pen, Technique};
use crate::style::Fills;

/// The options that only the optimiser reads, beside `effort`.
pub(crate) const OPTIMIZER_OPTIONS: [&str; 5] =
    ["tolerance", "keep_overlaps", "remove_overlaps", "keep_direction", "retrace"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Pen work and optimiser")]
pub(crate) struct PlotOptions {
    /// How a pen shows light and shade. By default generators are engraved; imports, --art-version 1 and anything with --fills are outlined.
    pub technique: Option<Technique>,
    /// Your own pens in plotting order, by CSS colour and width, like black:0.5,#c22:0.8. They replace the style's or the file's.
    pub pens: Option<PenList>,
    /// The width of every pen that --pens gives none. By default it is the style's, or an SVG's stroke width if that is 0.1 to 1 mm, or else 0.3 mm.
    #[schemars(range(min = 0.02, max = 50), extend("x-slider" = [0.1, 1.5]))]
    pub pen_width: Option<Length>,
    /// The colour of your paper, in place of the style's or the file's.
    pub paper_color: Option<CssColor>,
    /// How much is drawn, from 0 for the barest sketch to 1 for all of it [default: 1]
    #[schemars(range(min = 0, max = 1))]
    pub detail: Option<f64>,
    /// Choose the detail so that the plot takes no longer than this on the machine, like 45min or 1.5h.
    pub max_time: Option<TimeSpan>,
    /// How a pen draws filled shapes. By default generators follow the style, and imports are outlined.
    pub fills: Option<Fills>,
    /// Let opaque fills hide the lines under them.
    pub hide: bool,
    /// How hard to search for a quick plot; `none` leaves strokes as they came.
    pub effort: Effort,
    /// How far ink may move. Ends this close are joined.
    #[schemars(range(min = 0.001, max = 10), extend("x-slider" = [0.01, 0.5]))]
    pub tolerance: Length,
    /// Keep lines that are drawn twice, for deliberate second passes.
    pub keep_overlaps: bool,
    /// Cut out every line that is drawn twice, for inks that show a second pass. By default one of up to 5 mm stays where that is quicker.
    pub remove_overlaps: bool,
    /// Never reverse a stroke, for brush pens.
    pub keep_direction: bool,
    /// Draw back over up to this much ink where that beats a lift. By default it is 5 mm for the darkest pens of a generator's unshaded work, where it does not show, and else 0.
    #[schemars(range(min = 0, max = 10_000), extend("x-slider" = [0, 30]))]
    pub retrace: Option<Length>,
    /// Park and pause to refill the pen, after this much ink or plot time, like 20m or 30min.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pause_every: Option<PauseEvery>,
}

impl Default for PlotOptions {
    fn default() -> Self {
        let Optimizer { effort, tolerance_mm, keep_overlaps, remove_overlaps, keep_direction, .. } =
            Optimizer::default();
        Self {
            technique: None,
            pens: None,
            pen_width: None,
            paper_color: None,
            detail: None,
            max_time: None,
            fills: None,
            hide: false,
            effort,
            tolerance: Length(tolerance_mm),
            keep_overlaps,
            remove_overlaps,
            keep_direction,
            retrace: None,
            pause_every: None,
        }
    }
}

impl PlotOptions {
    /// Whether a shading technique is named explicitly. An import is shaded only then.
    pub fn asks_for_shading(&self) -> bool {
        self.technique.is_some_and(|technique| technique != Technique::Outline)
    }

    /// The user's own pens, if any are given.
    pub fn own_pens(&self) -> Option<Vec<Pen>> {
        self.pens.as_ref().map(|list| list.pens(self.pen_width.map_or(DEFAULT_PEN_MM, |width| width.0)))
    }

    pub fn pen_work(&self) -> PenWork {
        PenWork {
            fills: self.fills,
            hide: self.hide,
            technique: self.technique,
            detail: self.detail,
            mixes_pens: self.pens.is_some(),
        }
    }

    /// Copies the options of `optimizer`.
    pub fn follow(&mut self, optimizer: &Optimizer) {
        self.effort = optimizer.effort;
        self.tolerance = Length(optimizer.tolerance_mm);
        self.keep_overlaps = optimizer.keep_overlaps;
        self.remove_overlaps = optimizer.remove_overlaps;
        self.keep_direction = optimizer.keep_direction;
        self.retrace = Some(Length(optimizer.retrace_mm));
    }

    /// With `may_retrace`, dark pens retrace short lines unless the user says otherwise.
    pub fn optimizer(&self, may_retrace: bool) -> Optimizer {
        let Self { effort, tolerance, keep_overlaps, remove_overlaps, keep_direction, retrace, .. } = *self;
        let default_retrace_mm = if may_retrace && !remove_overlaps { SHORT_PASS_MM } else { 0.0 };
        Optimizer {
            effort,
            tolerance_mm: tolerance.0,
            keep_overlaps,
            remove_overlaps,
            keep_direction,
            retrace_mm: retrace.map_or(default_retrace_mm, |length| length.0),
            retraces_only_unseen: retrace.is_none(),
        }
    }
}
