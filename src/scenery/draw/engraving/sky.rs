//! Draws the clouds: open lines along their tops, and hatching in their shade.

use super::surfaces::{CLOUD, CLOUD_TOP, SceneryLayer};
use crate::geometry::{FillRule, Point, Vector, polyline};
use crate::raster::PageGrid;
use crate::scene::marching_squares::march;
use crate::scene::{Flow, Ink, Mark, ShadingHints, Width};
use crate::scenery::cumulus::Cloud;
use crate::scenery::landscape::Landscape;

/// A cloud is contoured on a grid with this many cells in its height.
const CELLS_IN_A_HEIGHT: f64 = 60.0;
/// The back and front outlines start this far above the base, as fractions of the height.
const LOWEST: [f64; 2] = [0.05, 0.2];
/// The front outline is drawn only where the cosine between its normal and the sun exceeds this.
const SUNNY: f64 = 0.1;
const SUN: Vector = Vector::new(-0.6, -0.8);
/// Below this altitude the sky is bare paper, where cloud outlines would look stranded.
const LOWEST_ALTITUDE: f64 = 0.42;
const FEWEST_POINTS: usize = 14;
const TOLERANCE_MM: f64 = 0.03;
/// The lowest `--detail` at which the back and front outlines are drawn.
const DETAILS: [f32; 2] = [0.3, 0.6];
/// Shade that is deeper than this is hatched, at a slight slope.
const HATCHED_SHADE: f64 = 0.5;
const SHADE_FLOW: Flow = Flow::Straight(-0.2);
/// Clouds take the pen of the sky overhead.
const INK: Ink = Ink::new("sky", 1.0);

/// The marks of all the clouds. Each cloud is hidden by those after it.
pub(super) fn cloud_marks(landscape: &Landscape, clouds: &[Cloud]) -> Vec<Mark> {
    let is_high = |cloud: &Cloud| landscape.altitude(cloud.base_mm) > LOWEST_ALTITUDE;
    let mut marks = Vec::new();
    for (index, cloud) in clouds.iter().enumerate().filter(|(_, cloud)| is_high(cloud)) {
        let is_covered = |at: Point| clouds[index + 1..].iter().any(|other| other.covers(at));
        marks.extend(shade(cloud, is_covered));
        for heap in [0, 1] {
            let is_hidden = |pair: &[Point]| {
                let faces_the_sun = (pair[0] - pair[1]).unit().perpendicular().dot(SUN) > SUNNY;
                let is_shown = heap == 0 || faces_the_sun && cloud.depths(pair[0])[0] > 0.0;
                !is_shown || cloud.rise(pair[0]) < LOWEST[heap] || is_covered(pair[0])
            };
            let hints = ShadingHints { params: &CLOUD_TOP, ..ShadingHints::texture(DETAILS[heap]) };
            for ring in outlines(cloud, heap) {
                let sides: Vec<&[Point]> = ring.windows(2).collect();
                for run in sides.split(|side| is_hidden(side)).filter(|run| run.len() >= FEWEST_POINTS) {
                    let starts: Vec<Point> = run.iter().map(|side| side[0]).collect();
                    let line = polyline::simplify(&starts, TOLERANCE_MM);
                    marks.push(Mark::line(line, Width::Pen, Ink { hints, ..INK }));
                }
            }
        }
    }
    marks
}

/// The parts of a cloud that are in shade, as one cell.
fn shade(cloud: &Cloud, is_covered: impl Fn(Point) -> bool) -> Option<Mark> {
    let rings = contours(cloud, |at| {
        let [back, front] = cloud.depths(at);
        let within = back.max(front).min(cloud.rise(at));
        if within < 0.0 {
            within
        } else if is_covered(at) {
            -1.0
        } else {
            within.min(cloud.shade(at) - HATCHED_SHADE)
        }
    });
    let ink = Ink { hints: SceneryLayer::Cloud.hints(&CLOUD, SHADE_FLOW), ..Ink::new("sky", 0.0) };
    (!rings.is_empty()).then(|| Mark::cell(rings, FillRule::EvenOdd, ink))
}

/// The closed outlines of one heap of a cloud. The back heap's outlines enclose the front heap too.
fn outlines(cloud: &Cloud, heap: usize) -> Vec<Vec<Point>> {
    contours(cloud, |at| {
        let depths = cloud.depths(at);
        depths[heap].max(depths[1])
    })
}

/// The zero contours of `depth` within a cloud's bounding box, by marching squares.
fn contours(cloud: &Cloud, depth: impl Fn(Point) -> f64) -> Vec<Vec<Point>> {
    let area = cloud.bounds;
    let [columns, rows] =
        [area.width(), area.height()].map(|side| (side / cloud.height_mm * CELLS_IN_A_HEIGHT) as usize);
    let grid = PageGrid::new(area, [columns, rows], Vec::new());
    let tone = |i: usize| depth(grid.point((i % columns) as f64 + 0.5, (i / columns) as f64 + 0.5)) as f32;
    let grid = PageGrid { values: (0..columns * rows).map(tone).collect(), ..grid };
    let on_the_page =
        |ring: Vec<Point>| polyline::closed(ring.iter().map(|point| grid.point(point.x, point.y)).collect());
    march(&grid, 0.0).into_iter().map(on_the_page).collect()
}
