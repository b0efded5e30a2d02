//! The public calls that tie the stages together.
//!
//! Styles and machines are wrapped, so that the only way to get one is through its checks, and so that the
//! way in which they are read is no part of what must stay stable.

use std::io::Write;

use crate::error::{Result, Warning};
use crate::export::{Context, Format, gcode, hpgl, svg};
use crate::machine::{self, Figures, Stats};
use crate::optimize::Optimizer;
use crate::pipeline::{Job, Source};
use crate::plot::{PenWork, Plot};
use crate::progress::Unwatched;
use crate::recipe::Recipe;
use crate::scene::{Look, Scene};
use crate::style;

/// The paper colour, the pens, and how each role is coloured and drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Style(style::Style);

/// A plotter: its bed, its speeds, and the commands that work its pen. The default is `generic`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Machine(machine::Machine);

impl Style {
    /// A built-in style, such as `ink` or `natural`.
    pub fn named(name: &str) -> Result<Self> {
        style::Style::named(name).map(Self)
    }

    /// Reads a style file.
    pub fn from_json(text: &str) -> Result<Self> {
        style::Style::from_json(text).map(Self)
    }
}

impl Machine {
    /// A built-in profile, such as `grbl-servo` or `hp7475a`.
    pub fn named(name: &str) -> Result<Self> {
        machine::Machine::named(name).map(Self)
    }

    /// Reads a machine profile.
    pub fn from_json(text: &str) -> Result<Self> {
        machine::Machine::from_json(text).map(Self)
    }

    /// What `plot` takes on this machine.
    pub fn estimate(&self, plot: &Plot) -> Figures {
        Stats::of_plot(plot, &self.0.timing()).total
    }
}

impl PenWork {
    /// The plot of `scene` in paint order, and a warning for any ink that fell off the page.
    pub fn plot(&self, scene: &Scene, style: &Style) -> Result<(Plot, Vec<Warning>)> {
        let penned = self.strokes(scene, &style.0, &Unwatched)?;
        Ok((Plot::new(scene.page, penned.pens, penned.strokes).numbered(), penned.warnings))
    }
}

impl Optimizer {
    /// The same plot, made quick to draw on `machine`.
    pub fn optimize(&self, plot: Plot, machine: &Machine) -> Plot {
        self.run(plot, &machine.0.timing(), &Unwatched).expect("only a watcher can cancel")
    }
}

impl Plot {
    /// Writes layered SVG, for AxiDraw's software, Inkscape or vpype.
    pub fn write_svg(&self, mut to: impl Write) -> Result<()> {
        svg::write_plot(self, Context::plain(&Default::default()), &mut to)
    }

    /// Writes G-code for `machine`. A plot that leaves its bed is refused before anything is written.
    pub fn write_gcode(&self, machine: &Machine, mut to: impl Write) -> Result<()> {
        gcode::write(self, Context::plain(&machine.0), &mut to)
    }

    /// Writes HPGL for `machine`. A plot that leaves its bed is refused before anything is written.
    pub fn write_hpgl(&self, machine: &Machine, mut to: impl Write) -> Result<()> {
        hpgl::write(self, Context::plain(&machine.0), &mut to)
    }
}

impl Recipe {
    /// This recipe in another style.
    pub fn with_style(mut self, style: Style) -> Self {
        self.settings.style = style.0;
        self
    }

    /// The style that it is drawn in.
    pub fn style(&self) -> Style {
        Style(self.settings.style.clone())
    }

    /// The generator's still, in marks that suit a pen, and its warnings. It is ready for [`PenWork`], so
    /// the recipe's sweeps, sheets and plot options play no part.
    pub fn scene(&self) -> Result<(Scene, Vec<Warning>)> {
        let piece = self.grow(1.0, &Unwatched)?;
        Ok((piece.still(Look::Plot, &Unwatched)?, piece.outcome(&Unwatched)?.warnings))
    }

    /// Writes the file that the command line would, in the `format` with that extension: `svg`, `gcode`,
    /// `hpgl`, `json`, `png`, `gif` or `apng`. The strokes are ordered for `machine`.
    pub fn render(&self, format: &str, machine: &Machine, mut to: impl Write) -> Result<Vec<Warning>> {
        let mut recipe = self.clone();
        recipe.settings.timing = machine.0.timing();
        let job = Job::new(Source::Recipe(recipe), machine.0.clone(), &Unwatched)?;
        job.write(Format::named(format)?, &mut to)?;
        Ok(job.report(false)?.warnings)
    }
}
