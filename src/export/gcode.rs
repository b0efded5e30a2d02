//! G-code, in millimetres and absolute coordinates. `G0` travels, and only `G1`, `G2` and `G3` draw.

use std::io::Write;

use super::writer::{Language, PlotWriter};
use super::{ExportContext, number};
use crate::error::Result;
use crate::geometry::{Point, arcs};
use crate::machine::{BedTransform, Dialect, Machine, PenMove};
use crate::plot::Plot;

/// How long the pen rests at each corner of an outline.
const CORNER_PAUSE_S: f64 = 1.0;
/// Comments are cut to this length, to fit the line buffer of a small controller.
const MAX_COMMENT_CHARS: usize = 72;

const LANGUAGE: Language = Language {
    name: "G-code",
    dialects: &[Dialect::Generic, Dialect::Grbl, Dialect::Marlin, Dialect::Linuxcnc],
};
pub(crate) const PLOT: PlotWriter = PlotWriter::in_language(LANGUAGE, write);
/// Traces the drawing's bounding box with the pen up.
pub(crate) const OUTLINE: PlotWriter = PlotWriter::in_language(LANGUAGE, write_outline);

struct GcodeProgram<'a> {
    machine: &'a Machine,
    mapping: BedTransform,
    text: String,
}

fn write(plot: &Plot, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let mut program = GcodeProgram::start(plot, context.machine);
    if context.pen_up_pass {
        program.trace_bounds(plot);
    }
    let pen_count = plot.layers.len() - context.refills.len();
    let mut pens_taken = 0;
    for (i, layer) in plot.layers.iter().enumerate() {
        if context.refills.contains(&i) {
            context.machine.can_pause()?;
            program.pause("refill the pen, then resume");
        } else {
            pens_taken += 1;
            program.comment(&format!("layer {pens_taken} of {pen_count}: {}", layer.pen.name));
            if i > 0 {
                context.machine.check_pen_change()?;
                program.pause("change the pen, then resume");
            }
        }
        for stroke in &layer.strokes {
            program.stroke(stroke, context.arcs_mm);
            to.write_all(program.text.as_bytes())?;
            program.text.clear();
        }
    }
    program.finish(to)
}

fn write_outline(plot: &Plot, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let mut program = GcodeProgram::start(plot, context.machine);
    program.trace_bounds(plot);
    program.finish(to)
}

impl<'a> GcodeProgram<'a> {
    fn start(plot: &Plot, machine: &'a Machine) -> Self {
        let mut program = Self { machine, mapping: machine.bed.mapping(plot.page), text: String::new() };
        let width = number::text(plot.page.width_mm);
        let height = number::text(plot.page.height_mm);
        let turned = if program.mapping.is_turned() { ", top to the left" } else { "" };
        // Without this mark, `resume` would time the file for the built-in machine of that name.
        let has_other_speeds = |built_in: Machine| built_in.timing().speeds != machine.timing().speeds;
        let edited = if Machine::named(&machine.name).is_ok_and(has_other_speeds) { "edited " } else { "" };
        let name = &machine.name;
        program.comment(&format!("inkgrove, for {edited}{name}, page {width} x {height} mm{turned}"));
        // Millimetres and absolute coordinates.
        program.text.push_str("G21\nG90\n");
        if !program.is_marlin() {
            // Arcs in the XY plane, and feeds per minute.
            program.text.push_str("G17\nG94\n");
        }
        program.lines(&machine.header);
        program.pen(&machine.pen_up);
        program
    }

    fn finish(mut self, to: &mut dyn Write) -> Result<()> {
        self.lines(&self.machine.footer);
        Ok(to.write_all(self.text.as_bytes())?)
    }

    fn pause(&mut self, reason: &str) {
        self.comment(reason);
        self.lines(&self.machine.pen_change);
        // Whoever handled the pen may have left it down.
        self.pen(&self.machine.pen_up);
    }

    fn trace_bounds(&mut self, plot: &Plot) {
        self.comment("outline of the drawing, with the pen up");
        for corner in self.mapping.outline(plot) {
            self.travel(corner);
            self.dwell(CORNER_PAUSE_S);
        }
    }

    fn is_marlin(&self) -> bool {
        self.machine.dialect == Dialect::Marlin
    }

    fn lines(&mut self, lines: &[String]) {
        lines.iter().for_each(|line| self.text.extend([line, "\n"]));
    }

    fn comment(&mut self, text: &str) {
        let text: String = text.chars().take(MAX_COMMENT_CHARS).map(sanitize).collect();
        let line = if self.is_marlin() { ["; ", &text, "\n"] } else { ["(", &text, ")\n"] };
        self.text.extend(line);
    }

    fn pen(&mut self, pen_move: &PenMove) {
        self.lines(&pen_move.commands);
        if pen_move.dwell_s > 0.0 {
            self.dwell(pen_move.dwell_s);
        }
    }

    fn dwell(&mut self, seconds: f64) {
        // Marlin counts milliseconds.
        let time = if self.is_marlin() { (seconds * 1000.0).round() } else { seconds };
        self.text.push_str("G4 P");
        number::push(&mut self.text, time);
        self.text.push('\n');
    }

    fn end_move(&mut self, feed_mm_s: Option<f64>) {
        if let Some(feed) = feed_mm_s {
            self.text.push_str(" F");
            number::push(&mut self.text, feed * 60.0);
        }
        self.text.push('\n');
    }

    fn travel(&mut self, to: Point) {
        number::push_point(&mut self.text, "G0 X", to, " Y");
        // Marlin has no rapid speed of its own: `G0` takes the last feed.
        self.end_move(self.is_marlin().then_some(self.machine.speeds.travel_mm_s));
    }

    fn stroke(&mut self, stroke: &[Point], arcs_mm: Option<f64>) {
        let points: Vec<Point> =
            stroke.iter().map(|&point| number::rounded(self.mapping.apply(point))).collect();
        let arcs_mm = arcs_mm.filter(|&tolerance| self.mapping.arcs_stay_on_bed(&points, tolerance, 0.0));
        self.travel(points[0]);
        self.pen(&self.machine.pen_down);
        // The pen's commands may have set a feed of their own.
        let mut feed = Some(self.machine.speeds.draw_mm_s);
        let mut at = 0;
        while at + 1 < points.len() {
            if let Some(arc) = arcs_mm.and_then(|tolerance| arcs::longest(&points[at..], tolerance)) {
                let offset = Point::default() + (arc.center - points[at]);
                at += arc.segments;
                let command = if arc.positive { "G3 X" } else { "G2 X" };
                number::push_point(&mut self.text, command, points[at], " Y");
                number::push_point(&mut self.text, " I", offset, " J");
            } else {
                at += 1;
                number::push_point(&mut self.text, "G1 X", points[at], " Y");
            }
            self.end_move(feed.take());
        }
        self.pen(&self.machine.pen_up);
    }
}

/// Makes a character safe in a comment. GRBL acts on `!`, `?`, `~` and bytes from 0x80 even there, and a
/// parenthesis or line break would end the comment early.
fn sanitize(c: char) -> char {
    const ACCENTED: &str = "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝ()";
    const PLAIN: &str = "aaaaaaceeeeiiiinoooooouuuuyysAAAAAACEEEEIIIINOOOOOOUUUUY[]";
    if c.is_ascii_alphanumeric() || " .,:-+#_/[]".contains(c) {
        return c;
    }
    ACCENTED.chars().zip(PLAIN.chars()).find(|&(accented, _)| accented == c).map_or('_', |(_, plain)| plain)
}
