//! The union of shapes as an implicit field on a raster: positive inside, and 0 at the edge.

use rayon::prelude::*;

use crate::geometry::outline::Knot;
use crate::geometry::{Point, Rect, lerp, polyline};
use crate::raster::PageGrid;

const PIXELS_PER_PEN: f64 = 3.0;
/// A large page has coarser pixels.
const MAX_PIXELS: f64 = 24e6;
/// A shape writes to pixels this far outside it, so that its edge can be interpolated between two of them.
const FRINGE_PIXELS: f64 = 2.0;
/// The edge of a grid's shape is at this tone.
const EDGE_TONE: f32 = 0.5;

pub(super) struct ShapeUnion {
    /// The values are above 0 inside the shapes.
    pub grid: PageGrid<f32>,
    pixel_mm: f64,
}

impl ShapeUnion {
    pub fn new(bounds: Rect, pen_mm: f64) -> Self {
        let pixel_mm = (pen_mm / PIXELS_PER_PEN).max((bounds.width() * bounds.height() / MAX_PIXELS).sqrt());
        let fringe_mm = FRINGE_PIXELS * pixel_mm;
        let padded = bounds.grown(fringe_mm);
        let size = [padded.width(), padded.height()].map(|mm| (mm / pixel_mm).ceil() as usize);
        Self { grid: PageGrid::of_squares(padded.min, pixel_mm, size, -fringe_mm as f32), pixel_mm }
    }

    /// A straight piece of a line, with round ends.
    pub fn add_segment(&mut self, (from, from_radius): Knot, (to, to_radius): Knot) {
        self.add(Rect::around(&[from, to]).grown(from_radius.max(to_radius)), |at| {
            let share = at.closest_fraction(from, to);
            lerp(from_radius, to_radius, share) - at.distance(from.lerp(to, share))
        });
    }

    /// Each pixel is measured against every side, so this suits only small polygons.
    pub fn add_polygon(&mut self, ring: &[Point]) {
        // Polygons that share a side would otherwise leave a crack along it.
        let overlap_mm = self.pixel_mm / 2.0;
        self.add(Rect::around(ring), |at| {
            let is_to_the_right = |(from, to): &(Point, Point)| {
                (from.y > at.y) != (to.y > at.y)
                    && at.x < lerp(from.x, to.x, (at.y - from.y) / (to.y - from.y))
            };
            let is_inside = polyline::sides(ring).filter(is_to_the_right).count() % 2 == 1;
            let squares = polyline::sides(ring).map(|(from, to)| at.distance_squared_to_segment(from, to));
            let distance_mm = squares.fold(f64::INFINITY, f64::min).sqrt();
            overlap_mm + if is_inside { distance_mm } else { -distance_mm }
        });
    }

    pub fn add_grid(&mut self, grid: &PageGrid<f32>) {
        let fringe_mm = FRINGE_PIXELS * self.pixel_mm;
        self.add(grid.area, |at| {
            (f64::from(grid.value_at(at) - EDGE_TONE) * 2.0 * fringe_mm).min(grid.area.inside_distance(at))
        });
    }

    /// `depth_mm` gives the approximate signed distance of a point inside the shape.
    fn add(&mut self, bounds: Rect, depth_mm: impl Fn(Point) -> f64 + Sync) {
        /// Fewer rows than this are not worth waking a thread for.
        const THREAD_ROWS: usize = 128;
        let PageGrid { area, columns, rows, ref mut values } = self.grid;
        let pixel_mm = self.pixel_mm;
        let reach = bounds.grown(FRINGE_PIXELS * pixel_mm);
        let column_of = |x: f64| (((x - area.min.x) / pixel_mm).round() as usize).min(columns);
        let row_of = |y: f64| (((y - area.min.y) / pixel_mm).round() as usize).min(rows);
        let top = row_of(reach.min.y);
        let band = &mut values[top * columns..row_of(reach.max.y) * columns];
        band.par_chunks_mut(columns).enumerate().with_min_len(THREAD_ROWS).for_each(|(below_top, row)| {
            let y = area.min.y + ((top + below_top) as f64 + 0.5) * pixel_mm;
            let row = &mut row[..column_of(reach.max.x)];
            for (column, value) in row.iter_mut().enumerate().skip(column_of(reach.min.x)) {
                let x = area.min.x + (column as f64 + 0.5) * pixel_mm;
                *value = value.max(depth_mm(Point::new(x, y)) as f32);
            }
        });
    }
}
