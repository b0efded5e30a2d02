//! A clip region, and the clipping of strokes to it.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::rails::{Rail, WideSegmentIndex};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, cut, polyline};

/// A stroke that runs along the edge from outside is drawn if it does so for this fraction of its own length,
/// or of the region's shorter side if that is less. A shorter run only grazes the edge.
const MIN_EDGE_RUN_FRACTION: f64 = 1.0 / 3.0;

/// The area that clip paths leave visible: as non-crossing rings to clip fills, and a `Region` for lines.
pub(super) struct ClipRegion {
    pub rings: Rings,
    pub region: Region,
    edge: OnceCell<WideSegmentIndex>,
}

impl ClipRegion {
    pub fn new(rings: Rings) -> Rc<Self> {
        Rc::new(Self { region: Region::new(&rings, FillRule::NonZero), rings, edge: OnceCell::new() })
    }

    pub fn intersected(self: Rc<Self>, outer: Option<&Self>) -> Result<Rc<Self>> {
        let Some(outer) = outer else { return Ok(self) };
        Ok(Self::new(boolean::intersection(&self.rings, FillRule::NonZero, &outer.rings)?))
    }

    /// Whether the whole boundary of `rings` lies inside the region.
    pub fn contains_boundary(&self, rings: &[Vec<Point>]) -> bool {
        let stays_in = |ring: &Vec<Point>| {
            clip(&polyline::closed(ring.clone()), Keep::Outside, |_| [&self.region]).is_empty()
        };
        rings.iter().all(stays_in)
    }

    /// A stroke's visible pieces. Where only its width reaches in, its centre line is snapped to the edge.
    pub fn clip_stroke(&self, points: &[Point], width_mm: f64) -> Vec<Vec<Point>> {
        let mut pieces = clip(points, Keep::Inside, |_| [&self.region]);
        let reach_mm = width_mm / 2.0;
        let bounds = self.region.bounds;
        if matches!(&pieces[..], [whole] if whole == points)
            || !bounds.grown(reach_mm).touches(Rect::around(points))
        {
            return pieces;
        }
        let edge = self.edge.get_or_init(|| {
            let sides = self.rings.iter().flat_map(|ring| polyline::sides(ring));
            WideSegmentIndex::new(sides.map(|(from, to)| Rail { from, to, reach_mm: 0.0, order: 0 }))
        });
        let min_mm =
            MIN_EDGE_RUN_FRACTION * polyline::length(points).min(bounds.width()).min(bounds.height());
        for line in self.region.strictly_outside(points) {
            let edge_runs = cut::keep_spans(&line, |from, to, kept| {
                let near = edge.near(from, to, reach_mm);
                kept.extend(near.filter_map(|rail| rail.span_along(from, to, reach_mm)));
            });
            let onto_edge = |line: Vec<Point>| {
                line.into_iter().map(|point| edge.nearest(point, width_mm)).collect::<Vec<_>>()
            };
            pieces
                .extend(edge_runs.into_iter().map(onto_edge).filter(|line| polyline::length(line) > min_mm));
        }
        pieces
    }
}
