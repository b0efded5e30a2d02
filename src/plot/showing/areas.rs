//! The areas of each colour that can be seen, so that hatching is laid and linked after hiding.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::edges::HAIR_MM;
use super::{Cell, Showing};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::{FillRule, Point, Rect, polyline};
use crate::plot::pile::Probe;
use crate::progress::Progress;
use crate::scene::{Edge, Own, Part};

/// A part of an area is judged by a point this far inside its longest side, which is clear of a boolean's rounding.
const JUST_INSIDE_MM: f64 = 5e-4;
/// What a point in a boolean counts for, among the steps of hiding.
const STEPS_PER_POINT: u64 = 50;

/// A plain area that shows one paint.
pub(in crate::plot) struct Patch {
    /// That of the first cell in it.
    pub order: usize,
    pub own: Own,
    pub rings: Rings,
}

impl Showing<'_> {
    /// Cells with no edge between them make one patch.
    pub fn patches(&self, progress: &dyn Progress) -> Result<Vec<Patch>> {
        let mut groups: Vec<Vec<&Cell>> = Vec::new();
        let mut group_of = FxHashMap::default();
        for cell in
            self.cells.iter().flatten().filter(|cell| cell.own.is_a_fill() && !cell.own.is_blank(self.paper))
        {
            let Own { color, pen, group, edge, part, .. } = cell.own;
            let paint = (color, pen, group.map(|group| group.first_mark));
            let merges = cell.own.hides_its_group() && edge == Edge::Bare && part == Part::Plain;
            let group = if merges { *group_of.entry(paint).or_insert(groups.len()) } else { groups.len() };
            groups.resize(groups.len().max(group + 1), Vec::new());
            groups[group].push(cell);
        }
        let patch = |group: &Vec<&Cell>| {
            let areas =
                group.par_iter().map(|cell| progress.advance(0).and_then(|()| self.visible_area(cell)));
            let mut areas: Vec<Rings> = areas.collect::<Result<_>>()?;
            areas.retain(|area| !area.is_empty());
            let rings = if areas.len() > 1 { merged(&areas)? } else { areas.concat() };
            Ok(Patch { order: group[0].area.order, own: group[0].own, rings })
        };
        groups.par_iter().map(patch).collect()
    }

    fn visible_area(&self, cell: &Cell) -> Result<Rings> {
        let bounds = Rect::around(cell.area.rings.iter().flatten());
        if !self.opaque.probe(cell.area.order, |probe| probe.may_show(bounds))? {
            return Ok(Vec::new());
        }
        self.piles_over(Some(cell.own)).try_fold(cell.plain()?.clone(), |rings, pile| {
            pile.probe(cell.area.order, |probe| self.uncovered(&rings, bounds, probe))?
        })
    }

    fn uncovered(&self, rings: &Rings, bounds: Rect, probe: &mut Probe) -> Result<Rings> {
        let mut covers: Rings = Vec::new();
        for cover in probe.later_shapes(bounds).into_iter().filter_map(|order| self.cell(Some(order))) {
            let is_near = |ring: &&Vec<Point>| Rect::around(*ring).touches(bounds);
            covers.extend(cover.plain()?.iter().filter(is_near).cloned());
        }
        probe.spend(STEPS_PER_POINT * covers.iter().map(Vec::len).sum::<usize>() as u64);
        // Only the covers that border on what shows were taken away, so each part left is all seen or all hidden.
        let mut parts = boolean::parts_outside(rings, &covers)?;
        parts.retain(|part| point_in(&part[0]).is_some_and(|point| !probe.is_covered(point)));
        Ok(parts.concat())
    }
}

/// Their union, with the cracks closed that are too fine to have edges.
fn merged(areas: &[Rings]) -> Result<Rings> {
    Ok(boolean::grown(&boolean::plain(&areas.concat(), FillRule::NonZero)?, HAIR_MM / 2.0))
}

fn point_in(ring: &[Point]) -> Option<Point> {
    let (from, to) = polyline::sides(ring).max_by(|a, b| a.0.distance(a.1).total_cmp(&b.0.distance(b.1)))?;
    Some(
        from.lerp(to, 0.5)
            + polyline::leftwards(from, to) * JUST_INSIDE_MM.copysign(polyline::signed_area(ring)),
    )
}
