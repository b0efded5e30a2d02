//! Paints lines and fills in horizontal strips, in parallel.

use std::ops::Range;

use rayon::prelude::*;

use super::fill::FillPainter;
use super::line::LinePainter;
use super::raster::Raster;
use crate::geometry::Rect;
use crate::picture::Item;

/// The anti-aliased edge of a shape reaches no further than this.
const FRINGE_PX: f64 = 1.0;

/// Whether [`paint`] can paint the item.
pub(super) fn is_a_shape(item: &Item) -> bool {
    matches!(item, Item::Line { .. } | Item::Fill { .. })
}

pub(super) fn paint(shapes: &[Item], strip_count: usize, raster: Raster, pixels: &mut [[u8; 4]]) {
    if strip_count == 1 {
        return paint_strip(shapes.iter(), raster, 0..raster.height, pixels);
    }
    let spans: Vec<Range<usize>> = shapes.par_iter().map(|shape| rows_of(shape, raster)).collect();
    let strip_rows = raster.height.div_ceil(strip_count);
    pixels.par_chunks_mut(strip_rows * raster.width).enumerate().for_each(|(index, strip)| {
        let top = index * strip_rows;
        let rows = top..top + strip.len() / raster.width;
        let is_near = |span: &Range<usize>| span.start < rows.end && rows.start < span.end;
        let near = shapes.iter().zip(&spans).filter(|(_, span)| is_near(span)).map(|(shape, _)| shape);
        paint_strip(near, raster, rows.clone(), strip);
    });
}

/// The rows that a shape may touch.
fn rows_of(shape: &Item, raster: Raster) -> Range<usize> {
    let bounds = match shape {
        Item::Line { points, width, .. } => Rect::around(points.iter()).grown(width.widest() / 2.0),
        Item::Fill { rings, .. } => Rect::around(rings.iter().flatten()),
        _ => unreachable!("only shapes are painted in strips"),
    };
    let top = bounds.min.y * raster.px_per_mm - FRINGE_PX;
    let bottom = bounds.max.y * raster.px_per_mm + FRINGE_PX;
    top as usize..bottom.ceil() as usize
}

/// `pixels` holds only the `rows`.
fn paint_strip<'a>(
    shapes: impl Iterator<Item = &'a Item>,
    raster: Raster,
    rows: Range<usize>,
    pixels: &mut [[u8; 4]],
) {
    let mut lines = LinePainter::new(raster, rows.clone());
    let mut fills = FillPainter::new(raster, rows);
    for shape in shapes {
        match shape {
            Item::Line { points, width, color } => lines.paint(points, width, *color, pixels),
            Item::Fill { rings, rule, color } => fills.paint(rings, *rule, *color, pixels),
            _ => unreachable!("only shapes are painted in strips"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{FillRule, Point};
    use crate::random::Random;
    use crate::scene::{Color, Width};

    #[test]
    fn strips_leave_no_seams() {
        let mut random = Random::new(1);
        let mut corners =
            || [(); 4].map(|()| Point::new(random.between(-5.0, 45.0), random.between(-5.0, 55.0)));
        let mut shapes = Vec::new();
        for index in 0..20 {
            let color = Color::rgb(index * 12, 0, 255 - index * 12);
            let width = Width::Tapered(vec![0.1, 3.0, 0.5, 1.0]);
            shapes.push(Item::Fill { rings: vec![corners().into()], rule: FillRule::EvenOdd, color });
            shapes.push(Item::Line { points: corners().into(), width, color });
        }
        let raster = Raster { width: 80, height: 101, px_per_mm: 2.0 };
        let painted = |strip_count: usize| {
            let mut pixels = vec![[255; 4]; raster.width * raster.height];
            paint(&shapes, strip_count, raster, &mut pixels);
            pixels.into_flattened()
        };
        let whole = painted(1);
        assert!(whole.iter().filter(|&&channel| channel < 128).count() > whole.len() / 4);
        for strip_count in [2, 8, 500] {
            let worst = whole.iter().zip(painted(strip_count)).map(|(a, b)| a.abs_diff(b)).max();
            assert!(worst <= Some(1), "{strip_count} strips differ by {worst:?}");
        }
    }
}
