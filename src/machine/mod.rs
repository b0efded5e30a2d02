//! Machine profiles and the time model. The built-in profiles are the files in `profiles/`.

mod bed;
mod controller;
pub(crate) mod hpgl;
mod link;
pub(crate) mod public;
mod speeds;
mod stats;
mod timing;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use bed::Mapping;
pub(crate) use speeds::Speeds;
pub use stats::Figures;
pub(crate) use stats::Stats;
pub(crate) use timing::Timing;

use self::controller::Controller;
use self::link::Wire;
use crate::error::{Error, Result};
use crate::input::version::Versioned;
use crate::input::{json, names};
use crate::plot::Plot;

pub(crate) const MACHINES: &[(&str, &str)] = crate::input::built_in![
    "profiles", "json":
    "generic",
    "grbl-servo",
    "grbl-z",
    "marlin",
    "linuxcnc",
    "axidraw",
    "axidraw-a3",
    "hp7475a",
    "hp7475a-a3"
];

const PROFILE_FILE: Versioned = Versioned { noun: "machine profile", migrations: &[] };

/// A plotter: its bed, its speeds, and the commands that work its pen. The default is `generic`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Machine {
    /// The version of the profile format.
    #[schemars(range(min = 1, max = PROFILE_FILE.current()))]
    version: u32,
    /// What it is called.
    pub name: String,
    /// A line about it.
    #[serde(default)]
    pub about: String,
    /// The language that it reads.
    pub dialect: Dialect,
    pub bed: bed::Bed,
    pub speeds: Speeds,
    #[serde(default, skip_serializing_if = "Controller::has_no_limits")]
    controller: Controller,
    /// Lifting the pen.
    pub pen_up: PenMove,
    /// Dropping the pen.
    pub pen_down: PenMove,
    /// Lines that open the file, after the units are set.
    #[serde(default)]
    pub header: Vec<String>,
    /// Lines between two layers, with the pen up.
    #[serde(default)]
    pub pen_change: Vec<String>,
    /// Lines that end the file, with the pen up.
    #[serde(default)]
    pub footer: Vec<String>,
    /// How many pens its carousel holds, for HPGL. Null is no limit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1))]
    pub carousel: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Dialect {
    /// G-code that both GRBL and LinuxCNC accept, or plain HPGL.
    Generic,
    /// G-code for GRBL 1.1.
    Grbl,
    /// G-code for Marlin.
    Marlin,
    /// G-code for LinuxCNC.
    Linuxcnc,
    /// HPGL.
    Hpgl,
    /// SVG, through the machine's own software.
    Svg,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct PenMove {
    /// The lines of G-code that do it.
    #[serde(default)]
    pub commands: Vec<String>,
    /// The seconds that those take by themselves. It is used only in the estimate.
    #[serde(default)]
    #[schemars(range(min = 0, max = 60))]
    move_s: f64,
    /// The seconds to wait afterwards.
    #[serde(default)]
    #[schemars(range(min = 0, max = 60))]
    pub dwell_s: f64,
}

impl Machine {
    pub fn named(name: &str) -> Result<Self> {
        let text = names::find("machine", name, MACHINES.iter().copied());
        Self::from_json(text.map_err(|message| Error::option("machine", message))?)
    }

    pub fn from_json(text: &str) -> Result<Self> {
        let machine: Self = json::from_value(PROFILE_FILE.read(text)?.into())?;
        for (name, pen_move) in [("pen_up", &machine.pen_up), ("pen_down", &machine.pen_down)] {
            let needs_commands = !matches!(machine.dialect, Dialect::Hpgl | Dialect::Svg);
            if needs_commands && pen_move.commands.iter().all(|line| line.trim().is_empty()) {
                return Err(Error::option(
                    format!("{name}.commands"),
                    "a G-code machine needs a command to move its pen",
                ));
            }
        }
        Ok(machine)
    }

    pub fn timing(&self) -> Timing {
        let lift_s: f64 = [&self.pen_up, &self.pen_down].iter().map(|step| step.move_s + step.dwell_s).sum();
        let wire = if self.dialect == Dialect::Hpgl { Wire::Hpgl } else { Wire::Gcode };
        Timing {
            speeds: self.speeds,
            lift_s: (lift_s * 1e6).round() / 1e6,
            controller: self.controller,
            wire,
            arcs_mm: None,
        }
    }

    /// Refuses to write a `language` for a machine whose dialect is not one of its `dialects`.
    pub fn reads(&self, language: &str, dialects: &[Dialect]) -> Result<()> {
        let extension = match self.dialect {
            _ if dialects.contains(&self.dialect) => return Ok(()),
            Dialect::Hpgl => "hpgl",
            Dialect::Svg => "svg",
            _ => "gcode",
        };
        Err(Error::input(format!(
            "`{}` does not read {language}; write a .{extension} file for it",
            self.name
        )))
    }

    /// Refuses to go on with the wrong pen for want of a way to stop.
    pub fn can_change_pens(&self) -> Result<()> {
        if self.pen_change.is_empty() {
            Err(Error::input(format!(
                "the drawing needs a change of pen, and `{}` has no `pen_change` lines to stop for it; use --split-layers, or fewer pens",
                self.name
            )))
        } else {
            Ok(())
        }
    }

    /// Refuses a plot that leaves the bed.
    pub fn check_bed(&self, plot: &Plot) -> Result<()> {
        self.bed.mapping(plot.page).check(plot, &self.name)
    }
}

impl Default for Machine {
    fn default() -> Self {
        Self::named("generic").expect("the built-in profiles are valid")
    }
}

impl Default for Timing {
    fn default() -> Self {
        static GENERIC: std::sync::LazyLock<Timing> =
            std::sync::LazyLock::new(|| Machine::default().timing());
        *GENERIC
    }
}
