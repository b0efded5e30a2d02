//! Maps page coordinates to machine coordinates, and checks that a drawing stays on the bed.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::{Point, Rect, Vector, polyline};
use crate::plot::Plot;
use crate::scene::Page;

/// A drawing may overhang the bed by this much, which is below the precision of every format.
const OVERHANG_MM: f64 = 4e-4;

/// The machine's coordinates, as seen from in front of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Bed {
    /// The width and height that the pen can reach, in mm, or null for no limit.
    #[schemars(inner(range(min = 1, max = 100_000)))]
    pub size_mm: Option<[f64; 2]>,
    /// The place on the bed where both coordinates are 0. The same place on the page lies there.
    origin: Origin,
    /// The way in which X grows.
    x: Direction,
    /// The way in which Y grows, at a right angle to X.
    y: Direction,
    /// Moves the page by this X and Y, in mm.
    #[serde(default)]
    #[schemars(inner(range(min = -100_000, max = 100_000)))]
    offset_mm: [f64; 2],
    /// Turns a portrait page a quarter turn anticlockwise, so that it lies across the bed.
    #[serde(default)]
    turn_portrait: bool,
    /// Centres a page that is larger than the bed, for machines that cannot reach the edges of their paper.
    #[serde(default)]
    center_large_pages: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Origin {
    BottomLeft,
    TopLeft,
    BottomRight,
    TopRight,
    Center,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Direction {
    Right,
    Left,
    Up,
    Down,
}

/// The transform from one page's coordinates to the machine's.
pub(crate) struct BedTransform {
    /// The page's width if it is rotated to landscape, and otherwise `None`.
    pub(super) turned: Option<f64>,
    /// The point of the page that lies at the machine's origin, before the offset.
    pub(super) zero: Point,
    /// The machine's X and Y axes, as unit vectors on the page.
    pub(super) axes: [Vector; 2],
    pub(super) offset: Vector,
    /// The area that the pen can reach, in machine coordinates, or `None` if it is unlimited.
    reach: Option<Rect>,
}

/// The machine coordinates of a page vector from the origin.
fn coordinates([x, y]: [Vector; 2], from_zero: Vector) -> Point {
    Point::new(from_zero.dot(x), from_zero.dot(y))
}

impl Direction {
    fn page_vector(self) -> Vector {
        match self {
            Self::Right => Vector::new(1.0, 0.0),
            Self::Left => Vector::new(-1.0, 0.0),
            Self::Up => Vector::new(0.0, -1.0),
            Self::Down => Vector::new(0.0, 1.0),
        }
    }
}

impl Origin {
    /// The origin's position across and down a rectangle, from 0 to 1.
    fn fractions(self) -> Vector {
        match self {
            Self::BottomLeft => Vector::new(0.0, 1.0),
            Self::TopLeft => Vector::new(0.0, 0.0),
            Self::BottomRight => Vector::new(1.0, 1.0),
            Self::TopRight => Vector::new(1.0, 0.0),
            Self::Center => Vector::new(0.5, 0.5),
        }
    }
}

impl Bed {
    fn axes(&self) -> [Vector; 2] {
        [self.x, self.y].map(Direction::page_vector)
    }

    pub fn check_axes(&self) -> Result<()> {
        let [x, y] = self.axes();
        if x.dot(y) == 0.0 {
            return Ok(());
        }
        Err(Error::option("bed.y", "one of `x` and `y` must be right or left, and the other up or down"))
    }

    pub fn mapping(&self, page: Page) -> BedTransform {
        let turned = (self.turn_portrait && page.height_mm > page.width_mm).then_some(page.width_mm);
        let page = if turned.is_some() { page.landscape() } else { page };
        let origin = self.origin.fractions();
        let axes = self.axes();
        // The origin lies on the part of the page that is centred within this size.
        let [width, height] = match self.size_mm {
            Some(size) if self.center_large_pages => size,
            _ => [f64::INFINITY; 2],
        };
        let zero =
            |side: f64, bed: f64, fraction: f64| (side - side.min(bed)) / 2.0 + side.min(bed) * fraction;
        let reach = self.size_mm.map(|[width, height]| {
            let corner =
                |at: f64| coordinates(axes, Vector::new((at - origin.x) * width, (at - origin.y) * height));
            Rect::around(&[corner(0.0), corner(1.0)])
        });
        BedTransform {
            turned,
            zero: Point::new(zero(page.width_mm, width, origin.x), zero(page.height_mm, height, origin.y)),
            axes,
            offset: Vector::new(self.offset_mm[0], self.offset_mm[1]),
            reach,
        }
    }
}

impl BedTransform {
    pub fn apply(&self, point: Point) -> Point {
        let from_zero = self.turned.map_or(point, |width| Point::new(point.y, width - point.x)) - self.zero;
        coordinates(self.axes, from_zero) + self.offset
    }

    pub fn is_turned(&self) -> bool {
        self.turned.is_some()
    }

    /// Whether arcs through `points`, in machine coordinates, are sure to stay on the bed. An arc bulges past
    /// its chords within `tolerance_mm`, and the format may move it by up to `rounding_mm` more.
    pub fn arcs_stay_on_bed(&self, points: &[Point], tolerance_mm: f64, rounding_mm: f64) -> bool {
        let inner = self.reach.map(|reach| reach.grown(-(2.0 * tolerance_mm + rounding_mm)));
        inner.is_none_or(|inner| points.iter().all(|&point| inner.contains(point)))
    }

    /// The bounding box of `plot`, in machine coordinates.
    fn bounds_on_bed(&self, plot: &Plot) -> Rect {
        let bounds = plot.bounds();
        if bounds.is_empty() { bounds } else { Rect::around(&bounds.corners().map(|at| self.apply(at))) }
    }

    /// A closed polyline round the bounding box of `plot`, in machine coordinates.
    pub fn outline(&self, plot: &Plot) -> Vec<Point> {
        let span = self.bounds_on_bed(plot);
        if span.is_empty() { Vec::new() } else { polyline::closed(span.corners().to_vec()) }
    }

    /// Fails if `plot` would drive the pen off the bed. `machine_name` is called only to write the error.
    pub fn check(&self, plot: &Plot, machine_name: impl FnOnce() -> String) -> Result<()> {
        let Some(reach) = self.reach else { return Ok(()) };
        let span = self.bounds_on_bed(plot);
        if span.is_empty() || reach.grown(OVERHANG_MM).encloses(span) {
            return Ok(());
        }
        // Adding 0 turns -0 into 0.
        let range = |low: f64, high: f64| format!("{:.1} to {:.1}", low + 0.0, high + 0.0);
        let ranges =
            |Rect { min, max }: Rect| format!("X {} and Y {} mm", range(min.x, max.x), range(min.y, max.y));
        let [drawing, bed] = [span, reach].map(ranges);
        let would_fit_turned = span.height() <= reach.width() && span.width() <= reach.height();
        let fits_unturned = span.width() <= reach.width() && span.height() <= reach.height();
        let is_upright = plot.page.height_mm > plot.page.width_mm && self.turned.is_none();
        let turn = if is_upright && would_fit_turned && !fits_unturned { "--landscape, " } else { "" };
        let machine = machine_name();
        let message = format!(
            "the drawing leaves the bed of {machine}: it spans {drawing}, and the bed {bed}; \
             use {turn}a smaller --paper or a wider --margin, or correct `bed` in a profile file"
        );
        Err(Error::OffBed { message })
    }
}
