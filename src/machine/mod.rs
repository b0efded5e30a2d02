//! Machine profiles and the time model. The built-in profiles are the files in `profiles/`.

mod bed;
mod built_in;
mod carousel;
mod controller;
mod firmware;
#[cfg(feature = "cli")]
mod front_end;
pub(crate) mod hpgl;
mod identity;
mod pauses;
pub(crate) mod public;
mod speeds;
mod stats;
mod timing;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use bed::BedTransform;
pub(crate) use built_in::{BuiltIn, MACHINES};
pub(crate) use carousel::{stall_of, stalls};
pub(crate) use identity::Identity;
pub(crate) use pauses::{PausedPlot, RefillLimit};
pub(crate) use speeds::Speeds;
pub use stats::Figures;
pub(crate) use stats::Stats;
pub(crate) use timing::Timing;

use self::controller::{CommandLanguage, Controller};
use self::firmware::{corexy_speeds, grbl_dwell_s};
use crate::error::{Error, Result};
use crate::input::json;
use crate::input::version::VersionedFormat;

const PROFILE_FILE: VersionedFormat = VersionedFormat { noun: "machine profile", migrations: &[] };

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
    /// Whether it is a CoreXY build of GRBL. Its `speeds` are then those of the belts, which move √2 times as far as the pen.
    #[serde(default)]
    corexy: bool,
    #[serde(default, skip_serializing_if = "Controller::has_no_limits")]
    controller: Controller,
    /// Whether it takes arcs. If not, `--arcs` gives lines and a warning.
    #[serde(default = "takes_arcs")]
    pub arcs: bool,
    /// Lifting the pen.
    pub pen_up: PenMove,
    /// Dropping the pen.
    pub pen_down: PenMove,
    /// Lines that open the file, after the units are set.
    #[serde(default)]
    pub header: Vec<String>,
    /// Lines between two layers, with the pen up: a move off the drawing, and a pause.
    #[serde(default)]
    pub pen_change: Vec<String>,
    /// Lines that end the file, with the pen up.
    #[serde(default)]
    pub footer: Vec<String>,
    /// How many pens its carousel holds, for HPGL. Null is no limit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 1))]
    pub carousel: Option<u32>,
    #[serde(default)]
    pub notes: Notes,
}

fn takes_arcs() -> bool {
    true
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

/// Words for the machine's owner. None of them goes into a plot's file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Notes {
    /// What was checked, and against what.
    checked: Vec<String>,
    /// What is only typical of such machines.
    typical: Vec<String>,
    /// What to do on the machine before a first plot. It is shown with a test sheet or an outline.
    pub setup: Vec<String>,
    /// Shown with every plot for this machine.
    pub every_plot: Option<String>,
    /// Shown with a plot that takes more than one pen.
    pub pen_change: Option<String>,
}

impl Machine {
    pub fn named(name: &str) -> Result<Self> {
        let built_in = BuiltIn::find(name).map_err(|message| Error::option("machine", message))?;
        Self::from_json(&built_in.profile())
    }

    pub fn from_json(text: &str) -> Result<Self> {
        let machine: Self = json::from_value(PROFILE_FILE.read(text)?.into())?;
        machine.bed.check_axes()?;
        for (name, pen_move) in [("pen_up", &machine.pen_up), ("pen_down", &machine.pen_down)] {
            let needs_commands = !matches!(machine.dialect, Dialect::Hpgl | Dialect::Svg);
            if needs_commands && pen_move.commands.iter().all(|line| line.trim().is_empty()) {
                let message = "a G-code machine needs a command to move its pen";
                return Err(Error::option(format!("{name}.commands"), message));
            }
        }
        Ok(machine)
    }

    pub fn timing(&self) -> Timing {
        let dwell_s = |step: &PenMove| {
            if self.dialect == Dialect::Grbl { grbl_dwell_s(step.dwell_s) } else { step.dwell_s }
        };
        let lift_s: f64 = [&self.pen_up, &self.pen_down].iter().map(|step| step.move_s + dwell_s(step)).sum();
        let wire = if self.dialect == Dialect::Hpgl { CommandLanguage::Hpgl } else { CommandLanguage::Gcode };
        Timing {
            speeds: if self.corexy { corexy_speeds(self.speeds) } else { self.speeds },
            lift_s: (lift_s * 1e6).round() / 1e6,
            controller: self.controller,
            wire,
            arcs_mm: None,
        }
    }

    /// The extension of the files that the machine reads.
    pub fn extension(&self) -> &'static str {
        match self.dialect {
            Dialect::Hpgl => "hpgl",
            Dialect::Svg => "svg",
            _ => "gcode",
        }
    }

    /// Fails unless the machine's dialect is one of `dialects`. `language` names them in the message.
    pub fn check_reads(&self, language: &str, dialects: &[Dialect]) -> Result<()> {
        if dialects.contains(&self.dialect) {
            return Ok(());
        }
        let (name, extension) = (&self.name, self.extension());
        Err(Error::input(format!("`{name}` does not read {language}; write a .{extension} file for it")))
    }

    /// Fails if the profile has no commands to stop for a pen change.
    pub fn check_pen_change(&self) -> Result<()> {
        let lack = "no `pen_change` lines to stop for it; use --split-layers, or fewer pens";
        self.check_stops("the drawing needs a change of pen", lack)
    }

    /// Fails if the profile has no commands to stop for a refill.
    pub fn can_pause(&self) -> Result<()> {
        self.check_stops("--pause-every stops with the `pen_change` lines of a profile", "none")
    }

    fn check_stops(&self, need: &str, lack: &str) -> Result<()> {
        if !self.pen_change.is_empty() {
            return Ok(());
        }
        Err(Error::input(format!("{need}, and `{}` has {lack}", self.name)))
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
