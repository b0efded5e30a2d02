//! Vectorises a grid into lines and cells that a pen can draw.
//!
//! For contours the field is upsampled first, since a plotter has to brake for every corner. Bare paper
//! surrounds the grid, so every contour closes.

use std::f64::consts::FRAC_PI_2;

use rayon::prelude::*;

use crate::geometry::{FillRule, Point, Vector, polyline};
use crate::raster::{PageGrid, Samples};
use crate::scene::grid::{CellShape, GridSurface, Tracing};
use crate::scene::marching_squares::march;
use crate::scene::{
    CURVE_TOLERANCE_MM, Flow, Grid, Ink, Mark, Purpose, ShadingHints, Shape, Technique, Width,
};

const SAMPLE_MM: f64 = 0.15;
const MAX_SAMPLES: f64 = 8e6;
/// A shorter contour is smaller than any nib, and would cost a lift and leave a blot.
const SHORTEST_CONTOUR_MM: f64 = 4.0 * SAMPLE_MM;

/// The marks that replace `grid` in an outlined plot.
pub(crate) fn trace(grid: &Grid, ink: Ink) -> Vec<Mark> {
    match &grid.tracing {
        Tracing::Cells => cells(grid, ink, |tone| tone > 0.0),
        Tracing::Clusters => {
            let mut marks = cells(grid, ink, |tone| tone > 0.0 && tone < 1.0);
            marks.push(Mark::cell(clusters(grid), FillRule::EvenOdd, Ink { tone: 1.0, ..ink }));
            marks
        }
        Tracing::Contours { levels, filled } => contours(grid, levels, *filled, ink),
    }
}

/// The marks that replace `grid` in the shading engine. Separate cells are all filled. A smooth field stays a
/// grid, and if its flow is rings it gains guide cells on both sides of its first contour.
pub(crate) fn for_shading(grid: &Grid, ink: Ink, technique: Technique) -> Vec<Mark> {
    match (grid.surface, &grid.tracing) {
        (GridSurface::Cells(_), _) => trace(grid, ink).into_iter().map(filled).collect(),
        (_, Tracing::Contours { levels, .. })
            if ink.hints.flow == Some(Flow::Rings) && technique == Technique::Engrave =>
        {
            let hints = ShadingHints { surface: 1, ..ink.hints };
            let guiding = Ink { hints: ShadingHints { purpose: Purpose::Guide, ..hints }, ..ink };
            let guide = |rings| Mark::cell(rings, FillRule::EvenOdd, guiding);
            let lines = contour_lines(&upsampled(grid), levels[0]);
            let ridges: Vec<Vec<Point>> = lines.iter().map(|line| line[1..].to_vec()).collect();
            let ground = [&[grid.area.corners().to_vec()], &ridges[..]].concat();
            let toned = Ink { hints: ShadingHints { flow: Some(Flow::None), ..hints }, ..ink };
            vec![Mark::grid(grid.clone(), toned), guide(ridges), guide(ground)]
        }
        _ => vec![Mark::grid(grid.clone(), ink)],
    }
}

/// Turns a closed line into the cell that it encloses.
fn filled(mark: Mark) -> Mark {
    match mark.shape {
        Shape::Line { mut points, .. } => {
            Mark { shape: Shape::Cell { rings: vec![points.split_off(1)], rule: FillRule::NonZero }, ..mark }
        }
        _ => mark,
    }
}

fn cells(grid: &Grid, ink: Ink, wanted: impl Fn(f32) -> bool) -> Vec<Mark> {
    let shape = match grid.surface {
        GridSurface::Cells(shape) => shape,
        GridSurface::Smooth | GridSurface::Stepped => CellShape { gap: 0.0, roundness: 0.0, shrink: 0.0 },
    };
    let cell_mm = grid.cell_width_mm();
    let mark = |(i, &tone): (usize, &f32)| {
        let center = grid.point((i % grid.columns) as f64 + 0.5, (i / grid.columns) as f64 + 0.5);
        let (half, radius) = shape.half_and_radius(tone);
        let (flat, radius) = (f64::from(half - radius) * cell_mm, f64::from(radius) * cell_mm);
        let mut ring = Vec::new();
        for (turn, (x, y)) in (0..4).zip([(flat, flat), (-flat, flat), (-flat, -flat), (flat, -flat)]) {
            let corner = center + Vector::new(x, y);
            let start = f64::from(turn) * FRAC_PI_2;
            let arc = polyline::arc(corner, radius, start, FRAC_PI_2, CURVE_TOLERANCE_MM);
            ring.extend(arc.skip(usize::from(flat == 0.0 || radius == 0.0)));
        }
        if tone < 1.0 {
            Mark::line(polyline::closed(ring), Width::Pen, Ink { tone, ..ink })
        } else {
            Mark::cell(vec![ring], FillRule::NonZero, Ink { tone, ..ink })
        }
    };
    grid.values.iter().enumerate().filter(|(_, tone)| wanted(**tone)).map(mark).collect()
}

/// Outlines that follow the sides of the cells, with a quarter circle at each corner.
fn clusters(grid: &Grid) -> Vec<Vec<Point>> {
    let full = grid.values.iter().map(|&tone| f32::from(tone >= 1.0)).collect();
    let full = PageGrid::new(grid.area, grid.size(), full);
    let tolerance = CURVE_TOLERANCE_MM * grid.columns as f64 / grid.area.width();
    let rounded = |ring: Vec<Point>| {
        let mut points = Vec::new();
        // Each point is the midpoint of a cell's side, and a corner is an arc round a cell's centre.
        for (from, to) in polyline::sides(&ring).filter(|(from, to)| from.x != to.x && from.y != to.y) {
            let center =
                if from.x.fract() == 0.0 { Point::new(to.x, from.y) } else { Point::new(from.x, to.y) };
            let sweep = FRAC_PI_2.copysign((from - center).cross(to - center));
            points.extend(polyline::arc(center, 0.5, (from - center).angle(), sweep, tolerance));
        }
        points.dedup_by(|a, b| a.distance(*b) < 1e-6);
        let first = points[0];
        points.pop_if(|last| last.distance(first) < 1e-6);
        points.iter().map(|point| grid.point(point.x, point.y)).collect()
    };
    march(&full, 0.5).into_iter().map(rounded).collect()
}

/// The closed lines along which a `fine` grid has the tone `level`.
fn contour_lines(fine: &PageGrid<f32>, level: f32) -> Vec<Vec<Point>> {
    let smooth = |ring: Vec<Point>| {
        let line = polyline::closed(ring.iter().map(|point| fine.point(point.x, point.y)).collect());
        polyline::simplify(&line, CURVE_TOLERANCE_MM)
    };
    let shows = |line: &Vec<Point>| line.len() > 3 && polyline::length(line) > SHORTEST_CONTOUR_MM;
    march(fine, level).into_iter().map(smooth).filter(shows).collect()
}

fn contours(grid: &Grid, levels: &[f32], filled: bool, ink: Ink) -> Vec<Mark> {
    let fine = upsampled(grid);
    let lines: Vec<_> = levels.par_iter().map(|&level| contour_lines(&fine, level)).collect();
    let mut marks = Vec::new();
    for (i, &level) in levels.iter().enumerate() {
        if filled && !lines[i].is_empty() {
            let rings = lines[i..].iter().take(2).flatten().map(|line| line[1..].to_vec()).collect();
            let tone = level.midpoint(levels.get(i + 1).copied().unwrap_or(1.0));
            marks.push(Mark::cell(rings, FillRule::EvenOdd, Ink { tone, ..ink }));
        } else {
            let ink = Ink { tone: level, ..ink };
            marks.extend(lines[i].iter().map(|line| Mark::line(line.clone(), Width::Pen, ink)));
        }
    }
    marks
}

/// The field upsampled to about one sample every [`SAMPLE_MM`].
fn upsampled(grid: &Grid) -> PageGrid<f32> {
    let cell_mm = grid.cell_width_mm();
    let factor =
        ((cell_mm / SAMPLE_MM).ceil().min((MAX_SAMPLES / grid.values.len() as f64).sqrt()) as usize).max(1);
    let samples = |cells: usize| Samples::new(cells, 0.0, 1.0 / factor as f64, cells * factor, true);
    let samples = [samples(grid.columns), samples(grid.rows)];
    let (columns, rows) = (grid.columns * factor, grid.rows * factor);
    let mut tones = vec![0.0; columns * rows];
    let mut blended = Vec::new();
    for (y, row) in tones.chunks_exact_mut(columns).enumerate() {
        grid.sample_row(&samples, y, |tone| [tone], &mut blended, row.as_chunks_mut().0);
    }
    PageGrid::new(grid.area, [columns, rows], tones)
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use super::*;

    const INK: Ink = Ink::new("fill", 1.0);

    fn cone(levels: &[f32], filled: bool) -> Vec<Mark> {
        let tone = |x: f64, y: f64| (1.0 - Point::new(x, y).distance(Point::new(20.0, 20.0)) / 20.0).max(0.0);
        let tracing = Tracing::Contours { levels: levels.to_vec(), filled };
        trace(&Grid { tracing, ..Grid::sampled(40, 40, tone) }, INK)
    }

    fn areas(mark: &Mark) -> Vec<f64> {
        let Shape::Cell { rings, .. } = &mark.shape else { panic!("not a cell") };
        rings.iter().map(|ring| polyline::signed_area(ring)).collect()
    }

    #[test]
    fn the_contours_of_a_cone_are_smooth_circles() {
        let marks = cone(&[0.25, 0.75], false);
        assert_eq!(marks.len(), 2);
        for (mark, radius) in marks.iter().zip([15.0, 5.0]) {
            let Shape::Line { points, .. } = &mark.shape else { panic!("not a line") };
            assert!(polyline::is_closed(points) && (polyline::length(points) - TAU * radius).abs() < 0.05);
            assert!(points.windows(3).all(|p| (p[1] - p[0]).unit().dot((p[2] - p[1]).unit()) > 0.99));
        }
    }

    #[test]
    fn a_filled_band_stops_at_the_next_level() {
        let marks = cone(&[0.25, 0.75], true);
        let radii = |mark| areas(mark).iter().map(|area| (area / PI).sqrt().round()).collect::<Vec<_>>();
        assert_eq!([radii(&marks[0]), radii(&marks[1])], [vec![15.0, 5.0], vec![5.0]]);
    }

    #[test]
    fn cells_that_touch_share_an_outline_with_its_hole() {
        let rows = [".#...", "#.#.#", ".#..."];
        let grid = Grid::sampled(5, 3, |x, y| f64::from(rows[y as usize].as_bytes()[x as usize] == b'#'));
        assert_eq!(trace(&grid, INK).iter().map(areas).collect::<Vec<_>>(), [[1.0]; 5]);
        let found = areas(&trace(&Grid { tracing: Tracing::Clusters, ..grid }, INK)[0]);
        for (area, expected) in found.iter().zip([4.0 + PI / 4.0, -PI / 4.0, PI / 4.0]) {
            assert!((area - expected).abs() < 0.02, "{found:?}");
        }
        assert_eq!(found.len(), 3);
    }
}
