//! A plot file that has been read, whatever its format.

use super::remains::Remains;
use super::start::Start;
use crate::error::{Error, Result, Warning, counted, grouped};
use crate::input::units::spoken_time;
use crate::machine::{Machine, Stats, Timing};
use crate::plot::{Layer, Plot};
use crate::scene::Color;

pub(crate) struct PlotFile {
    /// Its strokes, in the order of the file.
    pub plot: Plot,
    /// The one that was named, or else the one that the file was made for.
    pub machine: Machine,
    /// If not, that one is only a stand-in.
    pub knows_its_machine: bool,
    /// How far its arcs are taken to stray, if it has any and they change its time.
    pub arcs_mm: Option<f64>,
    pub paper: Color,
    /// An SVG's `%` layers.
    pub notes: Vec<Layer>,
    /// None for an SVG.
    pub commands: Option<Box<dyn Commands>>,
    pub warnings: Vec<Warning>,
}

/// The text of a file in a machine's language. Strokes are known by their index in its plot.
pub(crate) trait Commands {
    /// The name of its format.
    fn format(&self) -> &'static str;

    /// For each stroke, the last line of the file that draws any of it, counted from 1.
    fn last_lines(&self) -> &[usize];

    /// A file that sets the machine up as this one does, raises the pen, goes to a stroke and carries on from there.
    fn rest(&self, first_stroke: usize) -> Result<String>;
}

impl PlotFile {
    pub fn timing(&self) -> Timing {
        Timing { arcs_mm: self.arcs_mm, ..self.machine.timing() }
    }

    /// A warning if the time at which to `start` may fall on quite another stroke on the real machine.
    pub fn on_timing(&self, start: Start) -> Option<Warning> {
        let is_a_time = matches!(start, Start::Seconds(seconds) if seconds > 0.0);
        (is_a_time && !self.knows_its_machine).then(|| {
            Warning::new(format!(
                "this time is counted for the built-in `{}`, which may not be your machine; give --machine",
                self.machine.name
            ))
        })
    }

    pub fn remains(&self, start: Start) -> Result<Remains> {
        let Self { plot, machine, .. } = self;
        let timing = self.timing();
        let whole = Stats::of_plot(plot, &timing).total;
        let mut extent = format!(
            "the plot has {}, and takes about {} on `{}`",
            counted(whole.strokes, "stroke"),
            spoken_time(whole.plot_s),
            machine.name
        );
        let remains = match start {
            Start::Share(1.0..) => None,
            Start::Share(share) => Remains::from_time(plot, &timing, share * whole.plot_s),
            Start::Seconds(seconds) => Remains::from_time(plot, &timing, seconds),
            Start::Stroke(number) => Remains::from_stroke(plot, number - 1),
            Start::Line(line) => {
                let no_lines = "an SVG is not plotted line by line; give a share, a time or stroke:N";
                let last_lines =
                    self.commands.as_ref().ok_or_else(|| Error::option("from", no_lines))?.last_lines();
                extent = format!(
                    "the last stroke ends on line {}",
                    grouped(last_lines[last_lines.len() - 1] as u64)
                );
                Remains::from_stroke(plot, last_lines.partition_point(|&last| last < line))
            }
        };
        remains.ok_or_else(|| Error::input(format!("--from is past the end, so nothing remains: {extent}")))
    }
}
