//! Where the page lies on a machine, and whether the drawing stays within its reach.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::{Point, Rect, Vector, polyline};
use crate::plot::Plot;
use crate::scene::Page;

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
    x: Across,
    /// The way in which Y grows.
    y: Along,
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
enum Across {
    Right,
    Left,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Along {
    Up,
    Down,
}

/// Takes points of one page to machine coordinates.
pub(crate) struct Mapping {
    /// The width of the page, if it is turned.
    turned: Option<f64>,
    zero: Point,
    signs: Vector,
    offset: Vector,
    /// In machine coordinates.
    reach: Option<Rect>,
}

impl Bed {
    pub fn mapping(&self, page: Page) -> Mapping {
        let turned = (self.turn_portrait && page.height_mm > page.width_mm).then_some(page.width_mm);
        let page = if turned.is_some() { page.landscape() } else { page };
        let (right, down) = match self.origin {
            Origin::BottomLeft => (0.0, 1.0),
            Origin::TopLeft => (0.0, 0.0),
            Origin::BottomRight => (1.0, 1.0),
            Origin::TopRight => (1.0, 0.0),
            Origin::Center => (0.5, 0.5),
        };
        let signs = Vector::new(
            if self.x == Across::Right { 1.0 } else { -1.0 },
            if self.y == Along::Down { 1.0 } else { -1.0 },
        );
        let [width, height] = self.size_mm.filter(|_| self.center_large_pages).unwrap_or([f64::INFINITY; 2]);
        let zero = |side: f64, bed: f64, share: f64| (side - side.min(bed)) / 2.0 + side.min(bed) * share;
        let reach = self.size_mm.map(|[width, height]| {
            let corner = |at: f64| Point::new((at - right) * width * signs.x, (at - down) * height * signs.y);
            Rect::around(&[corner(0.0), corner(1.0)])
        });
        Mapping {
            turned,
            zero: Point::new(zero(page.width_mm, width, right), zero(page.height_mm, height, down)),
            signs,
            offset: Vector::new(self.offset_mm[0], self.offset_mm[1]),
            reach,
        }
    }
}

impl Mapping {
    pub fn apply(&self, point: Point) -> Point {
        let from_zero = self.turned.map_or(point, |width| Point::new(point.y, width - point.x)) - self.zero;
        Point::new(from_zero.x * self.signs.x, from_zero.y * self.signs.y) + self.offset
    }

    pub fn is_turned(&self) -> bool {
        self.turned.is_some()
    }

    /// Whether a point in machine coordinates is at least `clearance` inside the bed.
    pub fn reaches(&self, point: Point, clearance: f64) -> bool {
        self.reach.is_none_or(|reach| reach.grown(-clearance).contains(point))
    }

    /// The machine coordinates that `plot` spans.
    fn span(&self, plot: &Plot) -> Rect {
        let bounds = plot.bounds();
        if bounds.is_empty() {
            bounds
        } else {
            Rect::around(&bounds.corners().map(|corner| self.apply(corner)))
        }
    }

    /// A closed path round the bounds of `plot`, in machine coordinates.
    pub fn outline(&self, plot: &Plot) -> Vec<Point> {
        let span = self.span(plot);
        if span.is_empty() { Vec::new() } else { polyline::closed(span.corners().to_vec()) }
    }

    /// Refuses a plot that would drive the pen into the frame of the machine called `name`.
    pub fn check(&self, plot: &Plot, name: &str) -> Result<()> {
        let span = self.span(plot);
        // Less than the rounding of any format.
        let Some(reach) = self.reach.filter(|reach| !span.is_empty() && !reach.grown(4e-4).encloses(span))
        else {
            return Ok(());
        };
        let ranges = |r: Rect| {
            format!(
                "X {:.1} to {:.1} and Y {:.1} to {:.1} mm",
                r.min.x + 0.0,
                r.max.x + 0.0,
                r.min.y + 0.0,
                r.max.y + 0.0
            )
        };
        Err(Error::OffBed {
            message: format!(
                "the drawing leaves the bed of `{name}`: it spans {}, and the bed {}; use a smaller --paper, a wider \
                 --margin or --landscape, or put your bed's size in a profile (`inkgrove list machines {name}` prints this one)",
                ranges(span),
                ranges(reach)
            ),
        })
    }
}
