//! Where a drawing has ink: enough to measure it after any crop or turn.

use super::place::Place;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::region::{Keep, Region, clip};
use crate::geometry::{FillRule, Point, Rect, Vector, polyline};
use crate::scene::{Scene, Shape, WIDE_STROKE_MM};

/// A wide line is measured by four copies of its middle, each moved by half its width in one of these ways.
const FOUR_WAYS: [Vector; 4] =
    [Vector::new(1.0, 0.0), Vector::new(0.0, 1.0), Vector::new(-1.0, 0.0), Vector::new(0.0, -1.0)];

#[derive(Clone, Default)]
pub(crate) struct Footprint {
    lines: Vec<Vec<Point>>,
    /// Holes count as areas too.
    areas: Rings,
}

impl Footprint {
    pub fn of_area(rings: Rings) -> Self {
        Self { lines: Vec::new(), areas: rings }
    }

    pub fn of_lines(lines: Vec<Vec<Point>>) -> Self {
        Self { lines, areas: Vec::new() }
    }

    /// What shows of a scene on its own page.
    pub fn of(scene: &Scene) -> Self {
        let mut whole = Self::default();
        // An import's image only colours its fills.
        let photograph = scene.image.as_ref().filter(|_| scene.marks.is_empty());
        whole.areas.extend(photograph.map(|image| image.area.corners().to_vec()));
        for mark in scene.marks.iter().filter(|mark| mark.is_content()) {
            match &mark.shape {
                // A generator's wide line is drawn to its full width, and an import's down its middle.
                Shape::Line { points, width } if mark.own().is_none() && width.widest() > WIDE_STROKE_MM => {
                    let knots = width.knots(points);
                    let edge =
                        |out: Vector| knots.iter().map(|&(point, radius)| point + out * radius).collect();
                    whole.lines.extend(FOUR_WAYS.map(edge));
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
        place.transform.move_all(self.lines.iter_mut().chain(&mut self.areas).flatten());
        place.windows.iter().fold(self, Self::within)
    }

    pub fn cropped(self, rect: Rect) -> Self {
        if rect.encloses(self.bounds()) { self } else { self.within(&vec![rect.corners().to_vec()]) }
    }

    fn within(self, window: &Rings) -> Self {
        let region = Region::new(window, FillRule::EvenOdd);
        let inside = |line: &[Point]| clip(line, Keep::Inside, |_| [&region]);
        let mut kept =
            Self { lines: self.lines.iter().flat_map(|line| inside(line)).collect(), areas: Vec::new() };
        for ring in self.areas.into_iter().filter(|ring| !ring.is_empty()) {
            let edge = polyline::closed(ring.clone());
            let pieces = inside(&edge);
            let may_hold_the_window = || window.iter().any(|own| Rect::around(&ring).contains(own[0]));
            if matches!(&pieces[..], [whole] if *whole == edge) {
                kept.areas.push(ring);
            } else if !pieces.is_empty() || may_hold_the_window() {
                // A shape that is too tangled to cut is measured by its edge.
                match boolean::intersection(&[ring], FillRule::EvenOdd, window) {
                    Ok(rings) => kept.areas.extend(rings),
                    Err(_) => kept.lines.extend(pieces),
                }
            }
        }
        kept
    }
}
