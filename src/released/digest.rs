//! One number that stands for a whole scene or picture.
//!
//! Every struct is taken apart by name, so that a new field does not compile until it is given a place here.

use crate::geometry::{FillRule, Point, Rect};
use crate::picture::{Item, Picture};
use crate::random::identity;
use crate::raster::PageGrid;
use crate::scene::grid::{CellShape, GridSurface, Tracing};
use crate::scene::{
    Color, Flow, Grid, Image, Ink, Mark, Page, Paint, Scene, ShadingHints, Shape, Technique, Width,
};

/// Numbers count to four decimals, which is a ten-thousandth of a millimetre.
const STEPS_PER_UNIT: f64 = 1e4;

#[derive(Default)]
pub(super) struct Digest(u64);

impl Digest {
    pub fn hex(&self) -> String {
        format!("{:016x}", self.0)
    }

    pub fn text(&mut self, text: &str) {
        self.count(text.len());
        text.bytes().for_each(|byte| self.count(byte.into()));
    }

    pub fn scene(&mut self, scene: &Scene) {
        let Scene { page, marks, image, pens, paper, window, technique, notes } = scene;
        if *technique != Technique::Outline {
            self.text(&format!("{technique:?}"));
        }
        assert!(
            pens.is_empty() && paper.is_none() && window.is_none() && notes.is_none(),
            "only an import has these"
        );
        self.page(*page);
        image.iter().for_each(|image| self.image(image));
        self.count(marks.len());
        for Mark { shape, paint } in marks {
            let Paint::Ink(ink) = paint else { panic!("a generator knows no colours") };
            self.ink(*ink);
            self.shape(shape);
        }
    }

    pub fn picture(&mut self, picture: &Picture) {
        let Picture { page, paper, items, is_overprinted } = picture;
        assert!(!is_overprinted, "only a preview of a plot is");
        self.page(*page);
        self.color(*paper);
        items.iter().for_each(|item| self.item(item));
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Line { points, width, color } => {
                self.line(points, width);
                self.color(*color);
            }
            Item::Fill { rings, rule, color } => {
                self.cell(rings, *rule);
                self.color(*color);
            }
            Item::Grid { grid, colors } => {
                self.grid(grid);
                colors.iter().for_each(|color| self.color(*color));
            }
            Item::Image { image, paper } => {
                self.image(image);
                self.color(*paper);
            }
            Item::Clipped { window, items } => {
                self.cell(window, FillRule::EvenOdd);
                self.count(items.len());
                items.iter().for_each(|item| self.item(item));
            }
            Item::Turned { turn, item } => {
                self.points(&Page::A4.rect().corners().map(|corner| turn.apply(corner)));
                self.item(item);
            }
        }
    }

    fn count(&mut self, count: usize) {
        self.0 = identity(self.0, count as u64);
    }

    fn number(&mut self, number: impl Into<f64>) {
        self.0 = identity(self.0, (number.into() * STEPS_PER_UNIT).round() as i64 as u64);
    }

    fn page(&mut self, Page { width_mm, height_mm }: Page) {
        self.number(width_mm);
        self.number(height_mm);
    }

    fn color(&mut self, color: Color) {
        self.text(&color.to_string());
    }

    fn points(&mut self, points: &[Point]) {
        self.count(points.len());
        for &Point { x, y } in points {
            self.number(x);
            self.number(y);
        }
    }

    fn ink(&mut self, Ink { role, tone, light, haze, body, hints }: Ink) {
        if hints != ShadingHints::PLAIN {
            self.hints(hints);
        }
        self.text(role);
        self.number(tone);
        self.number(light);
        self.number(haze);
        self.number(body);
    }

    /// A touch shows only in the ink, which has a digest of its own.
    fn hints(
        &mut self,
        ShadingHints { params: _, flow, purpose, surface, nearness_mm, min_detail, is_far }: ShadingHints,
    ) {
        match flow {
            Some(Flow::Straight(radians)) => self.number(radians),
            _ => self.text(&format!("{flow:?}")),
        }
        self.text(&format!("{purpose:?}"));
        self.number(surface);
        self.number(nearness_mm);
        self.number(min_detail);
        self.count(is_far.into());
    }

    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Line { points, width } => self.line(points, width),
            Shape::Cell { rings, rule } => self.cell(rings, *rule),
            Shape::Grid(grid) => self.grid(grid),
        }
    }

    fn line(&mut self, points: &[Point], width: &Width) {
        self.points(points);
        match width {
            Width::Pen => self.text("pen"),
            Width::Even(width) => {
                self.text("even");
                self.number(*width);
            }
            Width::Tapered(widths) => {
                self.text("tapered");
                widths.iter().for_each(|width| self.number(*width));
            }
        }
    }

    fn cell(&mut self, rings: &[Vec<Point>], rule: FillRule) {
        self.text(match rule {
            FillRule::NonZero => "non-zero",
            FillRule::EvenOdd => "even-odd",
        });
        self.count(rings.len());
        rings.iter().for_each(|ring| self.points(ring));
    }

    fn image(&mut self, Image { area: Rect { min, max }, pixels }: &Image) {
        self.points(&[*min, *max]);
        self.count(pixels.width);
        pixels.rgba.iter().for_each(|&pixel| self.count(u32::from_be_bytes(pixel) as usize));
    }

    fn grid(&mut self, grid: &Grid) {
        let Grid { field, surface, tracing } = grid;
        let PageGrid { area: Rect { min, max }, columns, rows, values: tones } = field;
        self.points(&[*min, *max]);
        self.count(*columns);
        self.count(*rows);
        tones.iter().for_each(|tone| self.number(*tone));
        match *surface {
            GridSurface::Smooth => self.text("smooth"),
            GridSurface::Stepped => self.text("stepped"),
            GridSurface::Cells(CellShape { gap, roundness, shrink }) => {
                self.text("cells");
                self.number(gap);
                self.number(roundness);
                self.number(shrink);
            }
        }
        match tracing {
            Tracing::Cells => self.text("cells"),
            Tracing::Clusters => self.text("clusters"),
            Tracing::Contours { levels, filled } => {
                self.text(if *filled { "filled contours" } else { "contours" });
                levels.iter().for_each(|level| self.number(*level));
            }
        }
    }
}
