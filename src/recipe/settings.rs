//! The options that every generator shares. Each section is a heading of the help, and each field a flag.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::choices::{CssColor, Duration, PenList};
use super::pause::PauseEvery;
use crate::animation::Animation;
use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::input::json::to_value;
use crate::layout::{Layout, Origin, Target, Words};
use crate::limits::{FRAME_PIXELS, PIXELS};
use crate::machine::{Identity, Machine, Timing};
use crate::optimize::{Effort, Optimizer, SHORT_PASS_MM};
use crate::picture::Raster;
use crate::plot::PenWork;
use crate::scene::{Color, Dimensions, Length, Look, MM_PER_INCH, Page, Paper, Pen, Technique, USUAL_PEN_MM};
use crate::style::{Fills, Style};

/// The long side of an image and of a frame, unless a width or a resolution is given.
const IMAGE_SIDE_PX: f64 = 2000.0;
const FRAME_SIDE_PX: f64 = 800.0;

/// The options that only the optimiser reads, beside `effort`.
pub(crate) const ORDERING: [&str; 5] =
    ["tolerance", "keep_overlaps", "remove_overlaps", "keep_direction", "retrace"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Settings {
    /// Picks one of the variations; `random` picks for you.
    #[serde(default = "first_seed")]
    #[schemars(range(max = 9_007_199_254_740_991_u64))]
    pub seed: u64,
    pub style: Style,
    #[serde(default)]
    pub page: PageOptions,
    #[serde(default, skip_serializing_if = "Layout::is_unset")]
    pub layout: Layout,
    #[serde(default, skip_serializing_if = "Words::is_unset")]
    pub lettering: Words,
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
    /// Which machine that is, unless it is `generic`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(extend("x-hidden" = true))]
    pub made_for: Option<Identity>,
}

impl Settings {
    /// The style with the user's own paper and pens, where those are given.
    pub fn own_style(&self) -> Style {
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

    /// The same with its pens in plotting order.
    pub fn drawn_style(&self) -> Style {
        let mut style = self.own_style();
        if self.plot.pens.is_none() && self.plot.generator_technique() != Technique::Outline {
            // Shading lays inks over each other, and a pale nib is spoilt by a dark ink.
            let paper = style.paper;
            style
                .pens
                .sort_by(|a, b| a.color.against(paper).x.abs().total_cmp(&b.color.against(paper).x.abs()));
        }
        style
    }

    /// Orders the strokes for a machine. One that cannot hold all the pens of a wash gets the style's usual pens.
    pub fn fit_to(&mut self, machine: &Machine) {
        self.timing = machine.timing();
        self.made_for = Some(Identity::of(machine)).filter(|identity| !identity.is_generic());
        if machine.pen_change.is_empty()
            && machine.carousel.is_some_and(|pens| (pens as usize) < self.style.wash_pens.len())
        {
            self.style.wash_pens.clear();
        }
    }

    pub fn paper(&self) -> Color {
        self.plot.paper_color.as_ref().map_or(self.style.paper, |paper| paper.color)
    }

    /// Whether its one page is a sheet of cells.
    pub fn is_a_sheet(&self) -> bool {
        self.sweep.grid.is_some() || !self.sweep.vary.is_empty()
    }

    /// The settings of one of its parts. The page has one paper and is optimised as a whole, and any pen work that is
    /// given for it overrules the part's `own`.
    pub fn for_a_part(&self, own: Self) -> Self {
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

    /// How many frames are asked for. A grid counts, so that one run can write a sheet and the GIF that previews it.
    pub fn asked_frames(&self) -> Option<u64> {
        self.motion.frames.map(u64::from).or(self.sweep.grid.map(Dimensions::count))
    }

    /// One of its keys as JSON, without the cost of writing out the rest.
    pub fn section(&self, key: &str) -> Value {
        match key {
            "seed" => self.seed.into(),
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

fn first_seed() -> u64 {
    1
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Page")]
pub(crate) struct PageOptions {
    /// A name from `inkgrove list papers`, or a size such as 200x150mm.
    pub paper: Paper,
    /// Turn the long side across.
    pub landscape: bool,
    /// The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm.
    #[schemars(range(min = 0), extend("x-slider" = [0, 60]))]
    pub margin: Length,
}

impl Default for PageOptions {
    fn default() -> Self {
        Self { paper: Paper::default(), landscape: false, margin: Length(15.0) }
    }
}

impl PageOptions {
    pub fn page(&self) -> Page {
        if self.landscape { self.paper.page.landscape() } else { self.paper.page }
    }

    /// The same margins on another page.
    pub fn with_page(&self, page: Page) -> Self {
        Self { paper: page.into(), landscape: false, margin: self.margin }
    }

    /// The same on a page that the user did not choose, which may be too small for a margin that they did not either.
    pub fn with_unchosen_page(&self, page: Page) -> Self {
        const WIDEST_MARGIN: f64 = 0.1;
        let margin = Length(self.margin.0.min(WIDEST_MARGIN * page.width_mm.min(page.height_mm)));
        Self { margin, ..self.with_page(page) }
    }

    pub fn without_margin(self) -> Self {
        Self { margin: Length(0.0), ..self }
    }

    pub fn target(&self, origin: Origin) -> Result<Target> {
        Ok(Target { page: self.page(), area: self.area()?, origin })
    }

    /// The page less its margins.
    pub fn area(&self) -> Result<Rect> {
        const NARROWEST_MM: f64 = 1.0;
        let Length(margin) = self.margin;
        let area = self.page().rect().grown(-margin);
        if area.width().min(area.height()) >= NARROWEST_MM {
            return Ok(area);
        }
        let Page { width_mm, height_mm } = self.page();
        let message = format!(
            "{margin} mm leaves no room on a page of {width_mm} x {height_mm} mm (a size in inches is written like 11x17in)"
        );
        Err(Error::option("margin", message))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Look")]
pub(crate) struct ViewOptions {
    /// `plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot, and an image or a PDF the picture.
    pub look: Option<Look>,
    /// Show the plot with its pen-up moves, in images.
    pub show_travel: bool,
    /// The width of images in pixels. By default the long side has 2000, or 800 in an animation.
    #[schemars(range(min = 1, max = 65_535))]
    pub width: Option<u32>,
    /// The height of images in pixels. With a width too, they have just that size, and the page is centred on its paper colour.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1, max = 65_535))]
    pub height: Option<u32>,
    /// The resolution of images, in place of a width or a height.
    #[schemars(range(min = 1, max = 10_000))]
    pub dpi: Option<f64>,
}

impl ViewOptions {
    pub fn raster(&self, page: Page, is_frame: bool) -> Result<Raster> {
        let usual_side_px = if is_frame { FRAME_SIDE_PX } else { IMAGE_SIDE_PX };
        let across = self.width.map(|width| f64::from(width) / page.width_mm);
        let down = self.height.map(|height| f64::from(height) / page.height_mm);
        let px_per_mm = match (across.into_iter().chain(down).reduce(f64::min), self.dpi) {
            (Some(_), Some(_)) => {
                return Err(Error::option("dpi", "give either a size in pixels or a resolution, not both"));
            }
            (Some(fitted), None) => fitted,
            (None, Some(dpi)) => dpi / MM_PER_INCH,
            (None, None) => usual_side_px / page.width_mm.max(page.height_mm),
        };
        let raster = match (self.width, self.height) {
            (Some(width), Some(height)) => {
                Raster { width: width as usize, height: height as usize, px_per_mm }
            }
            _ => Raster::new(page, px_per_mm),
        };
        if is_frame { FRAME_PIXELS } else { PIXELS }
            .check(raster.pixels(), "lower --width, --height or --dpi")?;
        Ok(raster)
    }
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Pen work and optimiser")]
pub(crate) struct PlotOptions {
    /// How a pen shows light and shade. By default generators are engraved, and imports and anything with --fills are outlined.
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
    pub max_time: Option<Duration>,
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
        let tolerance = Length(tolerance_mm);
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
            tolerance,
            keep_overlaps,
            remove_overlaps,
            keep_direction,
            retrace: None,
            pause_every: None,
        }
    }
}

impl PlotOptions {
    /// The technique for a generator's piece.
    pub fn generator_technique(&self) -> Technique {
        self.technique.unwrap_or(if self.fills.is_some() { Technique::Outline } else { Technique::Engrave })
    }

    /// Whether a technique other than outlines is named, without which an import is not shaded.
    pub fn asks_for_shading(&self) -> bool {
        self.technique.is_some_and(|technique| technique != Technique::Outline)
    }

    /// The user's own pens, if any are given.
    pub fn own_pens(&self) -> Option<Vec<Pen>> {
        self.pens.as_ref().map(|list| list.pens(self.pen_width.map_or(USUAL_PEN_MM, |width| width.0)))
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

    /// Takes the options of an `optimizer`.
    pub fn follow(&mut self, optimizer: &Optimizer) {
        self.effort = optimizer.effort;
        self.tolerance = Length(optimizer.tolerance_mm);
        self.keep_overlaps = optimizer.keep_overlaps;
        self.remove_overlaps = optimizer.remove_overlaps;
        self.keep_direction = optimizer.keep_direction;
        self.retrace = Some(Length(optimizer.retrace_mm));
    }

    /// With `may_retrace`, dark pens do so unless the user says otherwise.
    pub fn optimizer(&self, may_retrace: bool) -> Optimizer {
        let Self { effort, tolerance, keep_overlaps, remove_overlaps, keep_direction, retrace, .. } = *self;
        let usual_retrace_mm = if may_retrace && !remove_overlaps { SHORT_PASS_MM } else { 0.0 };
        Optimizer {
            effort,
            tolerance_mm: tolerance.0,
            keep_overlaps,
            remove_overlaps,
            keep_direction,
            retrace_mm: retrace.map_or(usual_retrace_mm, |length| length.0),
            retraces_only_unseen: retrace.is_none(),
        }
    }
}
