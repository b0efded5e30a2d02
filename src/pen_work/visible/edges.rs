//! The visible edges between cells, each drawn once.
//!
//! An edge is classified by the top shape just to either side of it. Where two cells meet, the later one
//! draws their edge: with its own pen, or with the other's if it is itself blank paper, as a white letter on
//! a disc is.

use rayon::prelude::*;

use super::{ImportedCell, VisibleFills};
use crate::error::Result;
use crate::geometry::cut::{self, SegmentSpan};
use crate::geometry::rails::{Rail, WideSegmentIndex};
use crate::geometry::{Point, polyline};
use crate::pen_work::occlusion::OcclusionQuery;
use crate::plot::Stroke;
use crate::progress::Progress;
use crate::scene::{CellEdge, PenStrokes};

/// Edges that are closer than this are one. Shapes that are meant to abut seldom do so exactly.
pub(super) const EDGE_GAP_MM: f64 = 0.02;
/// A cut piece of an edge that is shorter than this is not worth a lift.
const MIN_FRAGMENT_MM: f64 = 4.0 * EDGE_GAP_MM;
/// Near a sharp corner both probes land in the cell, and the edge keeps its last verdict. A longer such part
/// is a crack, and is not drawn.
const LONGEST_INTERIOR_MM: f64 = 0.5;

pub(in crate::pen_work) struct VisibleEdge {
    /// The index in paint order of the cell whose edge it is.
    pub order: usize,
    pub pen: usize,
    pub stroke: Stroke,
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    /// With the pen of this index.
    Drawn(u32),
    Undrawn,
    /// The cell itself lies on both sides.
    Interior,
}

/// A part of an edge, which starts at the end of the previous one.
#[derive(Clone, Copy)]
struct EdgePart {
    end: Point,
    verdict: Verdict,
}

/// A probe into each tree whose shapes may lie beside one cell's edge.
struct Probes<'a> {
    opaque: OcclusionQuery<'a>,
    group: Option<OcclusionQuery<'a>>,
    translucent: OcclusionQuery<'a>,
}

impl<'a> Probes<'a> {
    fn all(&mut self) -> impl Iterator<Item = &mut OcclusionQuery<'a>> {
        [&mut self.opaque, &mut self.translucent].into_iter().chain(&mut self.group)
    }
}

impl VisibleFills<'_> {
    /// `lines` are the visible segments of the import's strokes. An edge along one is not drawn again.
    pub fn outlines(
        &self,
        lines: impl Iterator<Item = Rail>,
        progress: &dyn Progress,
    ) -> Result<Vec<VisibleEdge>> {
        let is_bare =
            |cell: &&ImportedCell| matches!(cell.own.edge, CellEdge::Bare | CellEdge::PartlyStroked);
        let cells: Vec<&ImportedCell> = self.cells.iter().flatten().filter(is_bare).collect();
        let of_cell = |cell: &&ImportedCell| progress.advance(0).and_then(|()| self.outlines_of(cell));
        let outlines: Vec<Vec<VisibleEdge>> = cells.par_iter().map(of_cell).collect::<Result<_>>()?;
        if outlines.iter().all(Vec::is_empty) {
            return Ok(Vec::new());
        }
        let rails = WideSegmentIndex::new(lines);
        let edges = outlines.into_par_iter().flatten_iter();
        Ok(edges.flat_map_iter(|edge| edge.without_rails(&rails)).collect())
    }

    fn outlines_of(&self, cell: &ImportedCell) -> Result<Vec<VisibleEdge>> {
        let order = cell.area.order;
        if !self.may_show(cell)? {
            return Ok(Vec::new());
        }
        let rings = cell.plain()?;
        let inwards_mm = EDGE_GAP_MM.copysign(rings.iter().map(|ring| polyline::signed_area(ring)).sum());
        let group = self.group_of(cell.own);
        let mut probes = Probes {
            opaque: OcclusionQuery::new(&self.opaque, order),
            group: group.map(|tree| OcclusionQuery::new(tree, order)),
            translucent: OcclusionQuery::new(&self.translucent, usize::MAX),
        };
        let mut outlines = Vec::new();
        for ring in rings {
            let strokes = strokes(self.parts(cell, ring, inwards_mm, &mut probes));
            outlines.extend(strokes.into_iter().map(|(pen, stroke)| VisibleEdge { order, pen, stroke }));
            probes.all().try_for_each(OcclusionQuery::check_limit)?;
        }
        Ok(outlines)
    }

    fn parts(
        &self,
        cell: &ImportedCell,
        ring: &[Point],
        inwards_mm: f64,
        probes: &mut Probes,
    ) -> Vec<EdgePart> {
        let mut parts: Vec<EdgePart> = Vec::new();
        let mut cuts = Vec::new();
        for (from, to) in polyline::sides(ring) {
            let inwards = polyline::edge_normal(from, to) * inwards_mm;
            cuts.clear();
            for aside in [inwards, -inwards] {
                probes.all().for_each(|probe| probe.find_cuts(from + aside, to + aside, 0, &mut cuts));
            }
            let first = parts.len();
            for span in cut::spans(&mut cuts) {
                let middle = from.lerp(to, span.middle());
                let verdict = self.verdict(cell, [middle + inwards, middle - inwards], probes);
                if parts[first..].last().is_some_and(|last| last.verdict == verdict) {
                    parts.pop();
                }
                let end = if span.end == 1.0 { to } else { from.lerp(to, span.end) };
                parts.push(EdgePart { end, verdict });
            }
        }
        parts
    }

    /// `points` lie just inside the edge and just outside it.
    fn verdict(&self, cell: &ImportedCell, points: [Point; 2], probes: &mut Probes) -> Verdict {
        let own = Some(cell.area.order);
        let [inside, outside] = points.map(|point| probes.opaque.top(point));
        let [group_inside, group_outside] = points.map(|point| probes.group.as_mut()?.top(point));
        if [inside, outside, group_inside, group_outside].iter().any(|&top| top > own) {
            return Verdict::Undrawn;
        }
        if outside == own || group_outside == own {
            return Verdict::Interior;
        }
        if group_outside > outside && cell.own.hides_its_group() {
            return self.between(cell, group_outside);
        }
        let [top_inside, top_outside] = points.map(|point| probes.translucent.top(point));
        if !cell.own.opaque {
            let is_an_edge_already = match (self.inked(inside), self.inked(outside)) {
                (Some(a), Some(b)) => a.area.order != b.area.order && !a.looks_like(b),
                (a, b) => a.is_some() != b.is_some(),
            };
            let is_bare = |cell: &ImportedCell| cell.own.edge != CellEdge::Undrawn;
            let meets_a_later_one =
                top_inside == own && top_outside > own && self.inked(top_outside).is_some_and(is_bare);
            if is_an_edge_already || meets_a_later_one {
                return Verdict::Undrawn;
            }
        }
        self.between(cell, top_outside.filter(|_| top_outside > outside && top_outside < own).or(outside))
    }

    /// The verdict on the edge between a cell and the earlier one that shows `beyond` it, if any does.
    fn between(&self, cell: &ImportedCell, beyond: Option<usize>) -> Verdict {
        match (self.inked(Some(cell.area.order)), self.inked(beyond)) {
            (Some(_), Some(beyond)) if cell.looks_like(beyond) => Verdict::Undrawn,
            (Some(_), _) => Verdict::Drawn(cell.own.pen),
            // An image needs no line round a hole in it.
            (None, Some(beyond)) if !(beyond.own.is_in_the_image && beyond.own.edge == CellEdge::Undrawn) => {
                Verdict::Drawn(beyond.own.pen)
            }
            (None, _) => Verdict::Undrawn,
        }
    }
}

/// Replaces each `Interior` verdict of a ring. Returns the last verdict, or `None` if all are `Interior`.
fn resolve_interiors(parts: &mut [EdgePart]) -> Option<Verdict> {
    let last_judged = parts.iter().rposition(|part| part.verdict != Verdict::Interior)?;
    parts.rotate_left(last_judged + 1);
    let mut before = *parts.last()?;
    for run in parts.chunk_by_mut(|a, b| a.verdict == b.verdict) {
        if run[0].verdict == Verdict::Interior {
            let line: Stroke = std::iter::once(before.end).chain(run.iter().map(|part| part.end)).collect();
            let is_short = polyline::length(&line) < LONGEST_INTERIOR_MM;
            let verdict = if is_short { before.verdict } else { Verdict::Undrawn };
            run.iter_mut().for_each(|part| part.verdict = verdict);
        }
        before = run[run.len() - 1];
    }
    Some(before.verdict)
}

/// The drawn parts of one ring, each with its pen.
fn strokes(mut parts: Vec<EdgePart>) -> PenStrokes {
    let Some(before) = resolve_interiors(&mut parts) else { return Vec::new() };
    // Starts at a change of verdict, so that the ring's seam splits no stroke.
    let first_change = parts.iter().position(|part| part.verdict != before);
    parts.rotate_left(first_change.unwrap_or(0));
    let mut start = parts[parts.len() - 1].end;
    let mut strokes = Vec::new();
    for run in parts.chunk_by(|a, b| a.verdict == b.verdict) {
        let stroke: Stroke = std::iter::once(start).chain(run.iter().map(|part| part.end)).collect();
        start = stroke[run.len()];
        if let Verdict::Drawn(pen) = run[0].verdict
            && (first_change.is_none() || polyline::length(&stroke) > MIN_FRAGMENT_MM)
        {
            strokes.push((pen as usize, stroke));
        }
    }
    strokes
}

impl VisibleEdge {
    /// Removes the parts that are drawn already: under a later stroke, or on an earlier one's centre line.
    fn without_rails(self, rails: &WideSegmentIndex) -> impl Iterator<Item = Self> + use<> {
        let Self { order, pen, stroke } = self;
        let mut is_cut = false;
        let pieces = cut::remove_spans(&stroke, |from, to, lost: &mut Vec<SegmentSpan>| {
            let along = |rail: &Rail| {
                let gap_mm = if rail.order > order { rail.reach_mm.max(EDGE_GAP_MM) } else { EDGE_GAP_MM };
                rail.span_along(from, to, gap_mm)
            };
            lost.extend(rails.near(from, to, EDGE_GAP_MM).filter_map(along));
            is_cut |= !lost.is_empty();
        });
        let pieces =
            pieces.into_iter().filter(move |piece| !is_cut || polyline::length(piece) > MIN_FRAGMENT_MM);
        pieces.map(move |stroke| Self { order, pen, stroke })
    }
}
