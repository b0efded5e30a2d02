//! Draws a word of any length as plain lines, in memory proportional to the picture's resolution.
//!
//! Detail smaller than a *grain* is dropped as it is drawn, and a step that crosses only inked grains is
//! skipped. In a planar, regular grammar a symbol's whole expansion is a fixed transform of the turtle, so it
//! is applied in one *leap* if it stays within a grain. The time is then proportional to the resolution too.

mod collector;
mod leap;

use self::collector::{LineCollector, TracedLine};
use self::leap::{NetMotion, leaps};
use crate::error::{Error, Result};
use crate::generate::Conditions;
use crate::geometry::{Point, Rect, ScaleOffset, Vector3};
use crate::grammar::{Action, Token, ToneRange, Turtle, Word, WordVisitor};
use crate::progress::Progress;
use crate::scene::{Ink, Mark, Scene, Width};

/// The most cells in the grid of grains.
const MAX_GRAINS: f64 = 2e8;
/// The number of tone bands along the path.
const BANDS: u64 = 48;

/// The coarse passes that find the figure's bounding box.
mod survey {
    /// The first pass has this many grains in the longest reach of the axiom's symbols, which is capped.
    pub const GRAINS_PER_REACH: f64 = 1000.0;
    pub const LONGEST_REACH: f64 = 1e100;
    /// A pass is fine enough if the figure is this many grains across.
    pub const ENOUGH_GRAINS: f64 = 200.0;
    /// Otherwise the next pass is this many times finer.
    pub const REFINEMENT: f64 = 16.0;
    pub const MAX_WALKS: usize = 6;
}

/// A step that draws, or a leap over many.
struct TurtleSegment {
    from: Point,
    to: Point,
    tone: f64,
    /// The number of the word's segments before this one.
    index: u64,
}

/// Runs the turtle over the word, and calls `draw` with each segment.
struct SegmentWalker<'a, F> {
    turtle: Turtle,
    leaps: &'a [Vec<NetMotion>],
    /// In the turtle's units.
    grain: f64,
    drawn: u64,
    draw: F,
}

impl<F: FnMut(TurtleSegment) -> Result<()>> SegmentWalker<'_, F> {
    #[inline]
    fn emit_segment(&mut self, from: Vector3, segments: u64) -> Result<()> {
        if segments == 0 {
            return Ok(());
        }
        self.turtle.check()?;
        self.drawn += segments;
        let [from, to] = [from, self.turtle.state.at].map(|at| Point::default() + at.flat());
        (self.draw)(TurtleSegment { from, to, tone: self.turtle.state.tone, index: self.drawn - segments })
    }
}

impl<F: FnMut(TurtleSegment) -> Result<()>> WordVisitor for SegmentWalker<'_, F> {
    #[inline]
    fn read(&mut self, token: Token, action: Action, values: &[f64]) -> Result<()> {
        let from = self.turtle.state.at;
        self.turtle.apply(token, action, values);
        self.emit_segment(from, action.draws().into())
    }

    #[inline]
    fn skip_expansion(&mut self, symbol: usize, generations: u32) -> Result<bool> {
        let from = self.turtle.state.at;
        let stride = self.turtle.state.stride;
        let leap = self.leaps.get(generations as usize).map(|row| &row[symbol]);
        let Some(leap) = leap.filter(|leap| leap.segments == 0 || leap.reach * stride <= self.grain) else {
            return Ok(false);
        };
        leap.take(&mut self.turtle.state);
        self.emit_segment(from, leap.segments).map(|()| true)
    }
}

struct WordTracer<'a> {
    word: &'a Word,
    leaps: Vec<Vec<NetMotion>>,
    progress: &'a dyn Progress,
}

impl WordTracer<'_> {
    fn walk(&self, grain: f64, draw: &mut dyn FnMut(TurtleSegment) -> Result<()>) -> Result<()> {
        let turtle = Turtle::new(self.word.grammar.setup);
        self.word
            .read(&mut SegmentWalker { turtle, leaps: &self.leaps, grain, drawn: 0, draw }, self.progress)
    }

    /// The bounding box and tones. A symbol's reach can far exceed that box, so finer passes may follow.
    fn survey(&self) -> Result<(Rect, ToneRange)> {
        let axiom = &self.word.grammar.axiom;
        let reaches =
            self.leaps.last().into_iter().flat_map(|row| axiom.iter().map(|module| row[module.symbol].reach));
        let mut grain = reaches.fold(0.0, f64::max).min(survey::LONGEST_REACH) / survey::GRAINS_PER_REACH;
        let mut bounds = Rect::EMPTY;
        let mut tones = ToneRange::default();
        for _ in 0..survey::MAX_WALKS {
            self.walk(grain, &mut |segment| {
                bounds = bounds.with(segment.from).with(segment.to);
                tones = tones.with(segment.tone);
                Ok(())
            })?;
            if grain <= bounds.width().max(bounds.height()) / survey::ENOUGH_GRAINS {
                break;
            }
            grain /= survey::REFINEMENT;
        }
        Ok((bounds.grown(grain), tones))
    }

    /// A word that sets no tones is toned by distance along its path.
    fn draw(&self, area: Rect, fit: ScaleOffset, tones: ToneRange, grain_mm: f64) -> Result<Vec<TracedLine>> {
        let mut collector = LineCollector::new(area, grain_mm);
        self.progress.begin("drawing", BANDS);
        let band_length = self.word.size.segments / BANDS + 1;
        let mut band = 0;
        self.walk(grain_mm / fit.scale, &mut |segment| {
            while segment.index >= (band + 1) * band_length {
                band += 1;
                self.progress.advance(1)?;
            }
            let along = (band as f64 + 0.5) / BANDS as f64;
            let tone = if tones.low < tones.high { tones.fit(segment.tone) } else { along };
            collector.draw(fit.apply(segment.from), fit.apply(segment.to), tone)
        })?;
        Ok(collector.lines)
    }
}

/// Returns the scene, and the grain in millimetres that it was traced at.
pub(super) fn trace(word: &Word, conditions: &Conditions, progress: &dyn Progress) -> Result<(Scene, f64)> {
    let area = conditions.area;
    let tracer = WordTracer { word, leaps: leaps(word), progress };
    let (bounds, tones) = tracer.survey()?;
    let fit = bounds.fit_into(area);
    let mut grain_mm = conditions.tolerance_mm.max((area.width() * area.height() / MAX_GRAINS).sqrt());
    let lines = loop {
        match tracer.draw(area, fit, tones, grain_mm) {
            Err(Error::Limit { .. }) => grain_mm *= 2.0,
            lines => break lines?,
        }
    };
    let mark = |line: TracedLine| Mark::line(line.points, Width::Pen, Ink::new("line", line.tone as f32));
    let mut scene = Scene::of(conditions.page, lines.into_iter().map(mark).collect());
    scene.place(scene.bounds().fit_into(area));
    Ok((scene, grain_mm))
}
