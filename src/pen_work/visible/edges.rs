//! The visible edges between cells, each drawn once.
//!
//! An edge is classified by the top shape just to either side of it. Where two cells meet, the later one
//! draws their edge: with its own pen, or with the other's if it is itself blank paper, as a white letter on
//! a disc is.

use rayon::prelude::*;

use super::{Cell, Showing};
use crate::error::Result;
use crate::geometry::cut::{self, Span};
use crate::geometry::rails::{Rail, Rails};
use crate::geometry::{Point, polyline};
use crate::pen_work::occlusion::Probe;
use crate::plot::Stroke;
use crate::progress::Progress;
use crate::scene::{Edge, PenStrokes};

/// Edges that are closer than this are one. Shapes that are meant to abut seldom do so exactly.
pub(super) const HAIR_MM: f64 = 0.02;
/// A cut piece of an edge that is shorter than this is not worth a lift.
const CRUMB_MM: f64 = 4.0 * HAIR_MM;
/// Near a sharp corner both probes land in the cell, and the edge keeps its last verdict. A longer such part
/// is a crack, and is not drawn.
const LONGEST_CROOK_MM: f64 = 0.5;

pub(in crate::pen_work) struct Outline {
    /// The index in paint order of the cell whose edge it is.
    pub order: usize,
    pub pen: usize,
    pub stroke: Stroke,
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Drawn {
        pen: u32,
    },
    Undrawn,
    /// The cell itself lies on both sides.
    InACrook,
}

/// A part of an edge, which starts at the end of the previous one.
#[derive(Clone, Copy)]
struct Stretch {
    end: Point,
    verdict: Verdict,
}

/// A probe into each tree whose shapes may lie beside one cell's edge.
struct Probes<'a> {
    opaque: Probe<'a>,
    group: Option<Probe<'a>>,
    tints: Probe<'a>,
}

impl<'a> Probes<'a> {
    fn all(&mut self) -> impl Iterator<Item = &mut Probe<'a>> {
        [&mut self.opaque, &mut self.tints].into_iter().chain(&mut self.group)
    }
}

impl Showing<'_> {
    /// `lines` are the visible segments of the import's strokes. An edge that runs along one is not drawn
    /// again.
    pub fn outlines(
        &self,
        lines: impl Iterator<Item = Rail>,
        progress: &dyn Progress,
    ) -> Result<Vec<Outline>> {
        let is_bare = |cell: &&Cell| matches!(cell.own.edge, Edge::Bare | Edge::PartlyStroked);
        let cells: Vec<&Cell> = self.cells.iter().flatten().filter(is_bare).collect();
        let of_cell = |cell: &&Cell| progress.advance(0).and_then(|()| self.outlines_of(cell));
        let outlines: Vec<Vec<Outline>> = cells.par_iter().map(of_cell).collect::<Result<_>>()?;
        if outlines.iter().all(Vec::is_empty) {
            return Ok(Vec::new());
        }
        let rails = Rails::new(lines);
        Ok(outlines.into_par_iter().flatten_iter().flat_map_iter(|outline| outline.off(&rails)).collect())
    }

    fn outlines_of(&self, cell: &Cell) -> Result<Vec<Outline>> {
        let order = cell.area.order;
        if !self.may_show(cell)? {
            return Ok(Vec::new());
        }
        let rings = cell.plain()?;
        let inwards_mm = HAIR_MM.copysign(rings.iter().map(|ring| polyline::signed_area(ring)).sum());
        let group = self.group_of(cell.own);
        let mut probes = Probes {
            opaque: Probe::new(&self.opaque, order),
            group: group.map(|pile| Probe::new(pile, order)),
            tints: Probe::new(&self.tints, usize::MAX),
        };
        let mut outlines = Vec::new();
        for ring in rings {
            let strokes = strokes(self.stretches(cell, ring, inwards_mm, &mut probes));
            outlines.extend(strokes.into_iter().map(|(pen, stroke)| Outline { order, pen, stroke }));
            probes.all().try_for_each(Probe::settle)?;
        }
        Ok(outlines)
    }

    fn stretches(&self, cell: &Cell, ring: &[Point], inwards_mm: f64, probes: &mut Probes) -> Vec<Stretch> {
        let mut stretches: Vec<Stretch> = Vec::new();
        let mut cuts = Vec::new();
        for (from, to) in polyline::sides(ring) {
            let inwards = polyline::leftwards(from, to) * inwards_mm;
            cuts.clear();
            for aside in [inwards, -inwards] {
                probes.all().for_each(|probe| probe.find_cuts(from + aside, to + aside, 0, &mut cuts));
            }
            let first = stretches.len();
            for span in cut::spans(&mut cuts) {
                let middle = from.lerp(to, span.middle());
                let verdict = self.verdict(cell, [middle + inwards, middle - inwards], probes);
                if stretches[first..].last().is_some_and(|last| last.verdict == verdict) {
                    stretches.pop();
                }
                stretches.push(Stretch {
                    end: if span.end == 1.0 { to } else { from.lerp(to, span.end) },
                    verdict,
                });
            }
        }
        stretches
    }

    /// `points` lie just inside the edge and just outside it.
    fn verdict(&self, cell: &Cell, points: [Point; 2], probes: &mut Probes) -> Verdict {
        let own = Some(cell.area.order);
        let [inside, outside] = points.map(|point| probes.opaque.top(point));
        let [group_inside, group_outside] = points.map(|point| probes.group.as_mut()?.top(point));
        if [inside, outside, group_inside, group_outside].iter().any(|&top| top > own) {
            return Verdict::Undrawn;
        }
        if outside == own || group_outside == own {
            return Verdict::InACrook;
        }
        if group_outside > outside && cell.own.hides_its_group() {
            return self.between(cell, group_outside);
        }
        let [tint_inside, tint_outside] = points.map(|point| probes.tints.top(point));
        if !cell.own.opaque {
            let is_an_edge_already = match (self.inked(inside), self.inked(outside)) {
                (Some(a), Some(b)) => a.area.order != b.area.order && !a.looks_like(b),
                (a, b) => a.is_some() != b.is_some(),
            };
            let is_bare = |tint: &Cell| tint.own.edge != Edge::Undrawn;
            let meets_a_later_tint =
                tint_inside == own && tint_outside > own && self.inked(tint_outside).is_some_and(is_bare);
            if is_an_edge_already || meets_a_later_tint {
                return Verdict::Undrawn;
            }
        }
        self.between(cell, tint_outside.filter(|_| tint_outside > outside && tint_outside < own).or(outside))
    }

    /// The verdict on the edge between a cell and the earlier one that shows `beyond` it, if any does.
    fn between(&self, cell: &Cell, beyond: Option<usize>) -> Verdict {
        match (self.inked(Some(cell.area.order)), self.inked(beyond)) {
            (Some(_), Some(beyond)) if cell.looks_like(beyond) => Verdict::Undrawn,
            (Some(_), _) => Verdict::Drawn { pen: cell.own.pen },
            // An image needs no line round a hole in it.
            (None, Some(beyond)) if !(beyond.own.is_in_the_image && beyond.own.edge == Edge::Undrawn) => {
                Verdict::Drawn { pen: beyond.own.pen }
            }
            (None, _) => Verdict::Undrawn,
        }
    }
}

/// Replaces each `Interior` verdict of a ring. Returns the ring's last verdict, or `None` if all are
/// `Interior`.
fn settle_crooks(stretches: &mut [Stretch]) -> Option<Verdict> {
    let last_judged = stretches.iter().rposition(|stretch| stretch.verdict != Verdict::InACrook)?;
    stretches.rotate_left(last_judged + 1);
    let mut before = *stretches.last()?;
    for run in stretches.chunk_by_mut(|a, b| a.verdict == b.verdict) {
        if run[0].verdict == Verdict::InACrook {
            let line: Stroke =
                std::iter::once(before.end).chain(run.iter().map(|stretch| stretch.end)).collect();
            let verdict =
                if polyline::length(&line) < LONGEST_CROOK_MM { before.verdict } else { Verdict::Undrawn };
            run.iter_mut().for_each(|stretch| stretch.verdict = verdict);
        }
        before = run[run.len() - 1];
    }
    Some(before.verdict)
}

/// The drawn parts of one ring, each with its pen.
fn strokes(mut stretches: Vec<Stretch>) -> PenStrokes {
    let Some(before) = settle_crooks(&mut stretches) else { return Vec::new() };
    // Starts at a change of verdict, so that the ring's seam splits no stroke.
    let first_change = stretches.iter().position(|stretch| stretch.verdict != before);
    stretches.rotate_left(first_change.unwrap_or(0));
    let mut start = stretches[stretches.len() - 1].end;
    let mut strokes = Vec::new();
    for run in stretches.chunk_by(|a, b| a.verdict == b.verdict) {
        let stroke: Stroke = std::iter::once(start).chain(run.iter().map(|stretch| stretch.end)).collect();
        start = stroke[run.len()];
        if let Verdict::Drawn { pen } = run[0].verdict
            && (first_change.is_none() || polyline::length(&stroke) > CRUMB_MM)
        {
            strokes.push((pen as usize, stroke));
        }
    }
    strokes
}

impl Outline {
    /// Removes the parts that a stroke draws already: under a later stroke, or on the centre line of an
    /// earlier one.
    fn off(self, rails: &Rails) -> impl Iterator<Item = Self> + use<> {
        let Self { order, pen, stroke } = self;
        let mut is_cut = false;
        let pieces = cut::without(&stroke, |from, to, lost: &mut Vec<Span>| {
            let along = |rail: &Rail| {
                let gap_mm = if rail.order > order { rail.reach_mm.max(HAIR_MM) } else { HAIR_MM };
                rail.span_along(from, to, gap_mm)
            };
            lost.extend(rails.near(from, to, HAIR_MM).filter_map(along));
            is_cut |= !lost.is_empty();
        });
        let pieces = pieces.into_iter().filter(move |piece| !is_cut || polyline::length(piece) > CRUMB_MM);
        pieces.map(move |stroke| Self { order, pen, stroke })
    }
}
