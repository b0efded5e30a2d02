//! A signed distance transform. Each pixel's vector to the nearest edge is propagated to its neighbours in
//! one sweep down the raster and one back up, as in Danielsson's algorithm.

use crate::raster::{FloatImage, PageGrid};

/// Distances are blurred by this many pens, so that rings have no corners to brake for.
const SMOOTHING_PENS: f64 = 0.27;
/// A shape's medial axis is a crease in the distances, which an unsharp mask of this radius and gain raises.
/// So one more ring runs wherever the last would leave a slit of paper.
const CREASE_PENS: f64 = 0.32;
const CREASE_GAIN: f32 = 5.0;
/// Stands for an infinite distance, in pixels.
const FAR: f32 = 1e6;
/// Outside a shape, distances are clamped to this many pixels.
const FARTHEST_OUTSIDE: f32 = 3.0;

/// The vector from a pixel to the nearest point of an edge, in pixels.
#[derive(Clone, Copy)]
struct EdgeOffset {
    x: f32,
    y: f32,
}

impl EdgeOffset {
    fn length_squared(self) -> f32 {
        self.x * self.x + self.y * self.y
    }
}

/// Each cell's distance in millimetres inside the region where `shape` is above 0. It is negative outside.
pub(super) fn signed_distance_field(shape: PageGrid<f32>, pen_mm: f64) -> PageGrid<f32> {
    let area = shape.area;
    let pixel_mm = shape.cell_width_mm();
    let pen_pixels = pen_mm / pixel_mm;
    let depths = signed_distances(&shape.into_plane()).blurred(SMOOTHING_PENS * pen_pixels);
    let raised = depths.zip(&depths.blurred(CREASE_PENS * pen_pixels), |depth, blurred| {
        (depth + CREASE_GAIN * (depth - blurred).max(0.0)) * pixel_mm as f32
    });
    PageGrid::from_plane(area, raised)
}

fn signed_distances(shape: &FloatImage) -> FloatImage {
    let width = shape.width;
    let mut offsets: Vec<EdgeOffset> =
        (0..shape.values.len()).map(|i| initial_offset(shape, i % width, i / width)).collect();
    // The border pixels are outside every shape, and are left as they are.
    let rows = 1..shape.height - 1;
    rows.clone().for_each(|y| sweep_row(&mut offsets, width, y, -1));
    rows.rev().for_each(|y| sweep_row(&mut offsets, width, y, 1));
    FloatImage::new(shape.size(), |x, y| {
        let distance = offsets[y * width + x].length_squared().sqrt();
        if shape.get(x, y) > 0.0 { distance } else { -distance.min(FARTHEST_OUTSIDE) }
    })
}

/// The initial vector: to an edge between the pixel and a neighbour, or `FAR` if there is none.
fn initial_offset(shape: &FloatImage, x: usize, y: usize) -> EdgeOffset {
    let here = shape.get(x, y);
    // One over the distance at which the edge crosses the line between two neighbours, signed by the side.
    let nearness = |before: f32, after: f32| {
        let towards = |there: f32| {
            if (there > 0.0) == (here > 0.0) { 0.0 } else { ((here - there) / here).abs().min(FAR) }
        };
        if towards(before) > towards(after) { -towards(before) } else { towards(after) }
    };
    let across = nearness(shape.get(x.saturating_sub(1), y), shape.get((x + 1).min(shape.width - 1), y));
    let down = nearness(shape.get(x, y.saturating_sub(1)), shape.get(x, (y + 1).min(shape.height - 1)));
    let squared = across * across + down * down;
    if squared == 0.0 {
        EdgeOffset { x: FAR, y: FAR }
    } else {
        EdgeOffset { x: across / squared, y: down / squared }
    }
}

/// Each pixel of row `y` tries the nearest edges of its neighbours, in that row and in the row `beside` it.
fn sweep_row(offsets: &mut [EdgeOffset], width: usize, y: usize, beside: isize) {
    let mut try_neighbour = |x: usize, right: isize, down: isize| {
        let here = y * width + x;
        let known = offsets[here.wrapping_add_signed(down * width as isize + right)];
        let offset = EdgeOffset { x: known.x + right as f32, y: known.y + down as f32 };
        if offset.length_squared() < offsets[here].length_squared() {
            offsets[here] = offset;
        }
    };
    for x in 1..width - 1 {
        (-1..=1).for_each(|right| try_neighbour(x, right, beside));
        try_neighbour(x, -1, 0);
    }
    (1..width - 1).rev().for_each(|x| try_neighbour(x, 1, 0));
}
