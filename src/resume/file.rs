//! A parsed plot file in any format: finds the stroke at which to resume it, and writes the remainder.

use std::io::Write;

use super::split_plot::SplitPlot;
use super::start::ResumePoint;
use crate::error::{Error, Result, Warning, count_with_noun, with_thousands};
use crate::export::{ExportContext, Format, Writer};
use crate::input::units::format_duration;
use crate::machine::{Machine, Stats, Timing};
use crate::plot::{Layer, Plot};
use crate::recipe::ViewOptions;
use crate::scene::Color;

pub(crate) struct PlotFile {
    /// The strokes, in file order.
    pub plot: Plot,
    /// The machine that the user named, or else the one that the file was made for.
    pub machine: Machine,
    /// False if `machine` is only a guess, so that its timing may be wrong.
    pub is_machine_known: bool,
    /// The arc tolerance for the time model, if the file has arcs that affect its time.
    pub arcs_mm: Option<f64>,
    pub paper: Color,
    /// An SVG's `%` layers, which are not plotted.
    pub notes: Vec<Layer>,
    /// The G-code or HPGL program, or `None` for an SVG.
    pub commands: Option<Box<dyn MachineProgram>>,
    /// For each stroke of a program, the last line of the file that draws any of it, counted from 1.
    pub last_lines: Vec<usize>,
    pub warnings: Vec<Warning>,
}

/// The text of a G-code or HPGL file. Strokes are identified by their index in the file's plot.
pub(crate) trait MachineProgram {
    /// The name of the format, as in `export`.
    fn format(&self) -> &'static str;

    /// A program that repeats this one's setup, lifts the pen, travels to `first_stroke` and continues.
    fn rest(&self, first_stroke: usize) -> Result<String>;
}

impl PlotFile {
    /// A bare plot on white paper. With no `machine`, the default one is the guess.
    pub(super) fn new(plot: Plot, machine: Option<Machine>) -> Self {
        Self {
            plot,
            is_machine_known: machine.is_some(),
            machine: machine.unwrap_or_default(),
            arcs_mm: None,
            paper: Color::WHITE,
            notes: Vec::new(),
            commands: None,
            last_lines: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn timing(&self) -> Timing {
        Timing { arcs_mm: self.arcs_mm, ..self.machine.timing() }
    }

    /// Warns if `start` is a time and the machine is a guess: the real one may be at another stroke.
    pub fn timing_warning(&self, start: ResumePoint) -> Option<Warning> {
        let is_time = matches!(start, ResumePoint::Seconds(seconds) if seconds > 0.0);
        (is_time && !self.is_machine_known).then(|| {
            Warning::new(format!(
                "this time is counted for the built-in `{}`, which may not be your machine; give --machine",
                self.machine.name
            ))
        })
    }

    pub fn remains(&self, start: ResumePoint) -> Result<SplitPlot> {
        let Self { plot, machine, last_lines, .. } = self;
        let timing = self.timing();
        let whole = Stats::of_plot(plot, &timing).total;
        let mut extent = format!(
            "the plot has {}, and takes about {} on `{}`",
            count_with_noun(whole.strokes, "stroke"),
            format_duration(whole.plot_s),
            machine.name
        );
        let remains = match start {
            ResumePoint::Fraction(1.0..) => None,
            ResumePoint::Fraction(share) => SplitPlot::from_time(plot, &timing, share * whole.plot_s),
            ResumePoint::Seconds(seconds) => SplitPlot::from_time(plot, &timing, seconds),
            ResumePoint::Stroke(number) => SplitPlot::from_stroke(plot, number - 1),
            ResumePoint::Line(line) => {
                let no_lines = "an SVG is not plotted line by line; give a share, a time or stroke:N";
                let final_line =
                    with_thousands(*last_lines.last().ok_or_else(|| Error::option("from", no_lines))? as u64);
                extent = format!("the last stroke ends on line {final_line}");
                SplitPlot::from_stroke(plot, last_lines.partition_point(|&last| last < line))
            }
        };
        remains.ok_or_else(|| Error::input(format!("--from is past the end, so nothing remains: {extent}")))
    }

    /// Writes the remainder in the file's own format or in another. `view` gives the size of an image.
    pub fn write_rest(
        &self,
        remains: &SplitPlot,
        format: Format,
        view: &ViewOptions,
        to: &mut dyn Write,
    ) -> Result<()> {
        let context =
            ExportContext { paper: self.paper, notes: &self.notes, ..ExportContext::plain(&self.machine) };
        let is_machine_code = matches!(format.name(), "gcode" | "hpgl");
        match (format.writer, &self.commands) {
            (_, Some(commands)) if commands.format() == format.name() => {
                Ok(to.write_all(commands.rest(remains.first_stroke)?.as_bytes())?)
            }
            (_, Some(commands)) if is_machine_code => Err(Error::input(format!(
                "the rest of a .{} file would not line up with it as .{}; write it in its own format",
                commands.format(),
                format.name()
            ))),
            (Writer::Paths(writer), None) if is_machine_code => {
                // Number the pens before splitting, so that each keeps its place in the carousel.
                let numbered = SplitPlot::from_stroke(&self.plot.clone().numbered(), remains.first_stroke);
                writer.write(&numbered.as_ref().unwrap_or(remains).rest, context, to)
            }
            (Writer::Paths(writer) | Writer::Vector(writer, _), _) => {
                writer.write(&remains.rest, context, to)
            }
            (Writer::Print(write), _) => write(&remains.picture(self.paper), context, to),
            (Writer::Image(write), _) => {
                let raster = view.raster(self.plot.page, false)?;
                write(&remains.picture(self.paper).centered(raster), raster, false, context, to)
            }
            (Writer::Animation(_), _) => Err(frames_error(format.name())),
        }
    }
}

/// The error for an output, called `name`, that is an animation or numbered frames.
pub(crate) fn frames_error(name: &str) -> Error {
    Error::option("output", format!("`resume` writes one plot or one image, and {name} is for frames"))
}
