//! Draws a word of any length as plain lines, in memory that follows the picture.
//!
//! Detail under a *grain* is thinned as it is drawn, and a step that crosses only inked grains is left out.
//! In a flat, regular grammar, a symbol does the same thing wherever it stands, so all that it becomes
//! is taken in one leap if it stays within a grain. The work then follows the picture too.

use crate::error::{Error, Result};
use crate::generate::Conditions;
use crate::geometry::{Placement, Point, Rect, Vector3};
use crate::grammar::{Action, Bearing, Gait, Reader, State, Token, ToneRange, Turtle, Word};
use crate::limits::Limit;
use crate::progress::Progress;
use crate::scene::{Ink, Mark, Scene, Width};

/// Past this, the drawing starts again with a coarser grain.
const TRACED_POINTS: Limit = Limit::new(2_000_000, "points");
const MOST_GRAINS: f64 = 2e8;
/// The tone runs along the path in this many bands.
const BANDS: u64 = 48;

/// What a symbol does over some generations, to a turtle that starts at the origin heading along x.
#[derive(Clone, Copy)]
struct Leap {
    end: State,
    /// It goes no further than this from its start.
    reach: f64,
    segments: u64,
}

impl Leap {
    fn take(&self, now: &mut State) {
        let (along, across) = (now.heading, now.left * now.hand);
        let turned = |vector: Vector3| along * vector.x + across * vector.y;
        now.at = now.at + turned(self.end.at) * now.stride;
        (now.heading, now.left) = (turned(self.end.heading).unit(), turned(self.end.left).unit() * now.hand);
        now.stride *= self.end.stride;
        now.hand *= self.end.hand;
    }
}

/// By generation, then by symbol. It is empty if the grammar does not allow leaps.
fn leaps(word: &Word) -> Vec<Vec<Leap>> {
    use Action::*;
    let grammar = &word.grammar;
    let is_flat = |action| {
        matches!(
            action,
            Nothing
                | Step(Gait { second: false, .. })
                | Turn(_)
                | Reverse
                | Push
                | Pop
                | SwapSides
                | Scale(_)
        )
    };
    let is_plain = grammar.symbols.iter().all(|symbol| symbol.arity == 0 && is_flat(symbol.action));
    if !is_plain || !grammar.is_regular() || grammar.symbols.len() * word.generations as usize > 100_000 {
        return Vec::new();
    }
    let start = || Turtle::new(Bearing { angle: grammar.bearing.angle, ..Bearing::default() });
    let alone = |symbol: usize| {
        let (mut turtle, action) = (start(), grammar.symbols[symbol].action);
        turtle.obey(Token::default(), action, &[]);
        Leap { end: turtle.now, reach: turtle.now.at.length(), segments: action.draws().into() }
    };
    let mut table = vec![(0..grammar.symbols.len()).map(alone).collect::<Vec<_>>()];
    for _ in 0..word.generations {
        let last = &table[table.len() - 1];
        let next = |symbol: usize| {
            let Some(successor) = grammar.successor(symbol) else { return last[symbol] };
            let (mut turtle, mut reach, mut segments) = (start(), 0.0_f64, 0_u64);
            for module in successor {
                let (part, action) = (&last[module.symbol], grammar.symbols[module.symbol].action);
                reach = reach.max(turtle.now.at.length() + part.reach * turtle.now.stride);
                segments = segments.saturating_add(part.segments);
                match action {
                    Push | Pop => turtle.obey(Token::default(), action, &[]),
                    _ => part.take(&mut turtle.now),
                }
            }
            Leap { end: turtle.now, reach, segments }
        };
        table.push((0..last.len()).map(next).collect());
    }
    table
}

/// Walks the word, and hands `draw` each segment with the turtle's tone and how many segments came before.
struct Walker<'a, F> {
    turtle: Turtle,
    leaps: &'a [Vec<Leap>],
    /// In the turtle's units.
    grain: f64,
    drawn: u64,
    draw: F,
}

impl<F: FnMut(Point, Point, f64, u64) -> Result<()>> Walker<'_, F> {
    #[inline]
    fn went(&mut self, from: Vector3, segments: u64) -> Result<()> {
        if segments == 0 {
            return Ok(());
        }
        self.turtle.check()?;
        self.drawn += segments;
        let [from, to] = [from, self.turtle.now.at].map(|at| Point::default() + at.flat());
        (self.draw)(from, to, self.turtle.now.tone, self.drawn - segments)
    }
}

impl<F: FnMut(Point, Point, f64, u64) -> Result<()>> Reader for Walker<'_, F> {
    #[inline]
    fn read(&mut self, token: Token, action: Action, values: &[f64]) -> Result<()> {
        let from = self.turtle.now.at;
        self.turtle.obey(token, action, values);
        self.went(from, action.draws().into())
    }

    #[inline]
    fn leap(&mut self, symbol: usize, generations: u32) -> Result<bool> {
        let (from, stride) = (self.turtle.now.at, self.turtle.now.stride);
        let leap = self.leaps.get(generations as usize).map(|row| &row[symbol]);
        let Some(leap) = leap.filter(|leap| leap.segments == 0 || leap.reach * stride <= self.grain) else {
            return Ok(false);
        };
        leap.take(&mut self.turtle.now);
        self.went(from, leap.segments).map(|()| true)
    }
}

/// The lines so far, on the page.
struct Sheet {
    frame: Rect,
    grain_mm: f64,
    columns: usize,
    inked: Vec<u64>,
    lines: Vec<(Vec<Point>, f64)>,
    points: u64,
}

impl Sheet {
    fn new(frame: Rect, grain_mm: f64) -> Self {
        let [columns, rows] = [frame.width(), frame.height()].map(|side| (side / grain_mm) as usize + 2);
        let inked = vec![0; (columns * rows).div_ceil(64)];
        Self { frame, grain_mm, columns, inked, lines: Vec::new(), points: 0 }
    }

    /// Marks the grains along a segment, and tells whether any was bare.
    fn ink(&mut self, from: Point, to: Point) -> bool {
        let count = (from.distance(to) / self.grain_mm) as usize + 1;
        (1..=count).fold(false, |fresh, i| {
            let cell = (from.lerp(to, i as f64 / count as f64) - self.frame.min) / self.grain_mm;
            let index = (cell.y as usize).saturating_mul(self.columns).saturating_add(cell.x as usize);
            let Some(bits) = self.inked.get_mut(index / 64) else { return fresh };
            let before = std::mem::replace(bits, *bits | 1 << (index % 64));
            fresh || before != *bits
        })
    }

    fn draw(&mut self, from: Point, to: Point, tone: f64) -> Result<()> {
        if !self.ink(from, to) {
            return Ok(());
        }
        let grain = self.grain_mm * self.grain_mm;
        let gap = |line: &[Point]| line[line.len() - 1].distance_squared(from);
        match self.lines.last_mut().filter(|(line, own)| *own == tone && gap(line) <= grain * 4.0) {
            Some((line, _)) => {
                let (count, corner) = (line.len(), (gap(line) >= grain).then_some(from));
                let is_straight =
                    |point: Point| point.distance_squared_to_segment(line[count - 2], to) < grain * 1e-6;
                if is_straight(line[count - 1]) && is_straight(from) {
                    line[count - 1] = to;
                } else {
                    line.extend(corner.into_iter().chain([to]));
                }
                self.points += (line.len() - count) as u64;
            }
            None => {
                self.lines.push((vec![from, to], tone));
                // A line takes the memory of several points.
                self.points += 10;
            }
        }
        TRACED_POINTS.check(self.points, "")
    }
}

/// The scene, and the grain in millimetres that it came to.
pub(super) fn trace(word: &Word, conditions: &Conditions, progress: &dyn Progress) -> Result<(Scene, f64)> {
    let (leaps, frame) = (leaps(word), conditions.area);
    let walk = |grain: f64, draw: &mut dyn FnMut(Point, Point, f64, u64) -> Result<()>| {
        let turtle = Turtle::new(word.grammar.bearing);
        word.read(&mut Walker { turtle, leaps: &leaps, grain, drawn: 0, draw }, progress)
    };
    // A reach can be far more than the figure's size, so the first look may have to be taken again, closer.
    let reaches = leaps
        .last()
        .into_iter()
        .flat_map(|row| word.grammar.axiom.iter().map(|module| row[module.symbol].reach));
    let (mut grain, mut bounds, mut tones) =
        (reaches.fold(0.0, f64::max).min(1e100) / 1000.0, Rect::EMPTY, ToneRange::default());
    for _ in 0..6 {
        walk(grain, &mut |from, to, tone, _| {
            (bounds, tones) = (bounds.with(from).with(to), tones.with(tone));
            Ok(())
        })?;
        if grain <= bounds.width().max(bounds.height()) / 200.0 {
            break;
        }
        grain /= 16.0;
    }
    let fit: Placement = bounds.grown(grain).fit_into(frame);
    let mut grain_mm = conditions.tolerance_mm.max((frame.width() * frame.height() / MOST_GRAINS).sqrt());
    let sheet = loop {
        let mut sheet = Sheet::new(frame, grain_mm);
        progress.begin("drawing", BANDS);
        let (band_length, mut band) = (word.size.segments / BANDS + 1, 0);
        let drawn = walk(grain_mm / fit.scale, &mut |from, to, tone, before| {
            while before >= (band + 1) * band_length {
                band += 1;
                progress.advance(1)?;
            }
            let along = (band as f64 + 0.5) / BANDS as f64;
            sheet.draw(
                fit.apply(from),
                fit.apply(to),
                if tones.low < tones.high { tones.fit(tone) } else { along },
            )
        });
        match drawn {
            Err(Error::Limit { .. }) => grain_mm *= 2.0,
            drawn => break drawn.map(|()| sheet)?,
        }
    };
    let mut scene = Scene::new(conditions.page);
    scene.marks.extend(
        sheet
            .lines
            .into_iter()
            .map(|(line, tone)| Mark::line(line, Width::Pen, Ink::new("line", tone as f32))),
    );
    scene.place(scene.bounds().fit_into(frame));
    Ok((scene, grain_mm))
}
