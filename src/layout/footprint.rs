//! The geometry of a drawing's ink, kept so that its bounding box can be found after any crop or rotation.

use super::place::Place;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, Vector, polyline};
use crate::scene::{Scene, Shape, WIDE_STROKE_MM};

/// A wide line is measured by four copies of its centreline, offset by half its width in these directions.
const DIRECTIONS: [Vector; 4] =
    [Vector::new(1.0, 0.0), Vector::new(0.0, 1.0), Vector::new(-1.0, 0.0), Vector::new(0.0, -1.0)];

#[derive(Clone, Default)]
pub(crate) struct Footprint {
    lines: Vec<Vec<Point>>,
    /// The rings of filled shapes. A hole counts as filled too.
    areas: Rings,
}

impl Footprint {
    pub fn of_area(rings: Rings) -> Self {
        Self { lines: Vec::new(), areas: rings }
    }

    pub fn of_lines(lines: Vec<Vec<Point>>) -> Self {
        Self { lines, areas: Vec::new() }
    }

    /// The footprint of the visible part of a scene, on the scene's own page.
    pub fn of(scene: &Scene) -> Self {
        let mut whole = Self::default();
        // An image counts only as a photograph, without marks. In an import it just colours the fills.
        let photograph = scene.image.as_ref().filter(|_| scene.marks.is_empty());
        whole.areas.extend(photograph.map(|image| image.area.corners().to_vec()));
        for mark in scene.marks.iter().filter(|mark| mark.is_content()) {
            match &mark.shape {
                // A generator's wide line is drawn at full width, but an import's only as a centreline.
                Shape::Line { points, width }
                    if mark.imported().is_none() && width.widest() > WIDE_STROKE_MM =>
                {
                    let knots = width.knots(points);
                    let edge =
                        |out: Vector| knots.iter().map(|&(point, radius)| point + out * radius).collect();
                    whole.lines.extend(DIRECTIONS.map(edge));
                }
                Shape::Line { points, .. } => whole.lines.push(points.clone()),
                Shape::Cell { rings, .. } => whole.areas.extend_from_slice(rings),
                Shape::Grid(grid) => whole.areas.push(grid.area.corners().to_vec()),
            }
        }
        whole.cropped(scene.visible())
    }

    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.lines.iter().chain(&self.areas).flatten().copied()
    }

    pub fn bounds(&self) -> Rect {
        self.points().fold(Rect::EMPTY, Rect::with)
    }

    pub fn add(&mut self, other: Self) {
        self.lines.extend(other.lines);
        self.areas.extend(other.areas);
    }

    pub fn placed(mut self, place: &Place) -> Self {
        place.transform.apply_to_all(self.lines.iter_mut().chain(&mut self.areas).flatten());
        place.windows.iter().fold(self, Self::clipped)
    }

    pub fn cropped(self, rect: Rect) -> Self {
        if rect.encloses(self.bounds()) { self } else { self.clipped(&vec![rect.corners().to_vec()]) }
    }

    fn clipped(self, window: &Rings) -> Self {
        let region = Region::new(window, FillRule::EvenOdd);
        let inside = |line: &[Point]| clip(line, Keep::Inside, |_| [&region]);
        let mut kept =
            Self { lines: self.lines.iter().flat_map(|line| inside(line)).collect(), areas: Vec::new() };
        for ring in self.areas.into_iter().filter(|ring| !ring.is_empty()) {
            let edge = polyline::closed(ring.clone());
            let pieces = inside(&edge);
            let may_enclose_window = || window.iter().any(|own| Rect::around(&ring).contains(own[0]));
            if matches!(&pieces[..], [whole] if *whole == edge) {
                kept.areas.push(ring);
            } else if !pieces.is_empty() || may_enclose_window() {
                // If the boolean operation fails on a tangled shape, measure its clipped outline instead.
                match boolean::intersection(&[ring], FillRule::EvenOdd, window) {
                    Ok(rings) => kept.areas.extend(rings),
                    Err(_) => kept.lines.extend(pieces),
                }
            }
        }
        kept
    }
}
