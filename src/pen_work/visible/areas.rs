//! The visible area of each colour, so that hatching is generated and linked after hiding.

use rayon::prelude::*;
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};
use rustc_hash::FxHashMap;

use super::edges::EDGE_GAP_MM;
use super::{ImportedCell, VisibleFills};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::rails::envelope;
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::pen_work::occlusion::OcclusionQuery;
use crate::progress::Progress;
use crate::scene::{CellEdge, ImportedKind, ImportedPaint};

/// A piece is tested at a point this far inside its longest side, clear of a boolean operation's rounding.
const JUST_INSIDE_MM: f64 = 5e-4;
/// The steps that each point of a boolean operation counts for, against the limit on hiding.
const STEPS_PER_POINT: u64 = 50;

/// A visible area of one paint, with no self-intersections.
pub(in crate::pen_work) struct VisibleArea {
    /// The index in paint order of the first cell with this paint.
    pub order: usize,
    pub own: ImportedPaint,
    pub rings: Rings,
}

impl VisibleFills<'_> {
    /// Cells with no edge between them are merged into one area.
    pub fn patches(&self, progress: &dyn Progress) -> Result<Vec<VisibleArea>> {
        let mut groups: Vec<Vec<&ImportedCell>> = Vec::new();
        let mut group_of = FxHashMap::default();
        let is_shaded = |cell: &&ImportedCell| cell.own.is_a_fill() && !cell.own.is_blank(self.paper);
        for cell in self.cells.iter().flatten().filter(is_shaded) {
            let ImportedPaint { color, pen, group, edge, part, .. } = cell.own;
            let paint = (color, pen, group.map(|group| group.first_mark));
            let merges = cell.own.hides_its_group() && edge == CellEdge::Bare && part == ImportedKind::Plain;
            let group = if merges { *group_of.entry(paint).or_insert(groups.len()) } else { groups.len() };
            groups.resize(groups.len().max(group + 1), Vec::new());
            groups[group].push(cell);
        }
        let patches = |group: &Vec<&ImportedCell>| {
            let areas =
                group.par_iter().map(|cell| progress.advance(0).and_then(|()| self.visible_area(cell)));
            let patch = |areas: Vec<Rings>| {
                Ok(VisibleArea { order: group[0].area.order, own: group[0].own, rings: merged(areas)? })
            };
            clusters(areas.collect::<Result<_>>()?).into_par_iter().map(patch).collect::<Result<Vec<_>>>()
        };
        Ok(groups.par_iter().map(patches).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
    }

    fn visible_area(&self, cell: &ImportedCell) -> Result<Rings> {
        if !self.may_show(cell)? {
            return Ok(Vec::new());
        }
        let bounds = cell.bounds();
        self.trees_over(Some(cell.own)).try_fold(cell.plain()?.clone(), |rings, tree| {
            let is_in_it =
                if std::ptr::eq(tree, &self.opaque) { cell.own.opaque } else { cell.own.hides_its_group() };
            tree.probe(cell.area.order, |probe| {
                let later = probe.later_shapes(bounds, is_in_it);
                let mut occluders: Rings = Vec::new();
                for occluder in later.into_iter().filter_map(|order| self.cell(Some(order))) {
                    let is_near = |ring: &&Vec<Point>| Rect::around(*ring).touches(bounds);
                    occluders.extend(occluder.plain()?.iter().filter(is_near).cloned());
                }
                uncovered(&rings, &occluders, probe)
            })?
        })
    }
}

/// The `occluders` are only those that border the visible part, so each piece left is all visible or hidden.
fn uncovered(rings: &Rings, occluders: &Rings, probe: &mut OcclusionQuery) -> Result<Rings> {
    probe.add_steps(STEPS_PER_POINT * occluders.iter().map(Vec::len).sum::<usize>() as u64);
    let mut parts = boolean::parts_outside(rings, occluders)?;
    parts.retain(|part| point_in(&part[0]).is_some_and(|point| !probe.is_covered(point)));
    Ok(parts.concat())
}

/// Groups the non-empty areas into connected components of touching bounding boxes.
fn clusters(areas: Vec<Rings>) -> Vec<Vec<Rings>> {
    let areas: Vec<Rings> = areas.into_iter().filter(|area| !area.is_empty()).collect();
    let bounds = |area: &Rings| envelope(Rect::around(area.iter().flatten()).grown(EDGE_GAP_MM));
    let entry = |(i, area)| GeomWithData::new(Rectangle::from_aabb(bounds(area)), i);
    let mut unplaced = RTree::bulk_load(areas.iter().enumerate().map(entry).collect());
    let mut areas: Vec<Option<Rings>> = areas.into_iter().map(Some).collect();
    let mut clusters = Vec::new();
    for first in 0..areas.len() {
        let mut cluster = Vec::new();
        let mut reached = vec![first];
        while let Some(next) = reached.pop() {
            if let Some(area) = areas[next].take() {
                reached
                    .extend(unplaced.drain_in_envelope_intersecting(bounds(&area)).map(|entry| entry.data));
                cluster.push(area);
            }
        }
        clusters.extend((!cluster.is_empty()).then_some(cluster));
    }
    clusters
}

/// The union of the areas, closing cracks that are too fine to have edges.
fn merged(areas: Vec<Rings>) -> Result<Rings> {
    if areas.len() == 1 {
        return Ok(areas.concat());
    }
    Ok(boolean::outset(&boolean::normalize(&areas.concat(), FillRule::NonZero)?, EDGE_GAP_MM / 2.0))
}

fn point_in(ring: &[Point]) -> Option<Point> {
    let (from, to) = polyline::sides(ring).max_by(|a, b| a.0.distance(a.1).total_cmp(&b.0.distance(b.1)))?;
    let inset_mm = JUST_INSIDE_MM.copysign(polyline::signed_area(ring));
    Some(from.lerp(to, 0.5) + polyline::edge_normal(from, to) * inset_mm)
}
