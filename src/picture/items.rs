//! The display list of a scene or a plot, ready to be rasterised or written as SVG or PDF.

use crate::geometry::{FillRule, Point, Transform, polyline};
use crate::plot::Plot;
use crate::scene::{
    Color, Grid, Image, Ink, Mark, Page, Paint, Pen, Purpose, Scene, Shape, Width, tint_flags,
};
use crate::style::Style;

/// The width of a role's edge, in pen widths.
const EDGE_PENS: f64 = 0.6;
/// The width and the colour of pen-up moves.
const TRAVEL_MM: f64 = 0.15;
const TRAVEL: Color = Color::rgb(0xe8, 0x33, 0x7a);

pub(crate) struct Picture {
    pub page: Page,
    pub paper: Color,
    /// In paint order.
    pub items: Vec<Item>,
    /// Whether each colour multiplies those under it, as inks do, unless it is lighter than the paper.
    pub is_overprinted: bool,
}

#[derive(Clone)]
pub(crate) enum Item {
    /// `width` is never `Width::Pen`.
    Line {
        points: Vec<Point>,
        width: Width,
        color: Color,
    },
    Fill {
        rings: Vec<Vec<Point>>,
        rule: FillRule,
        color: Color,
    },
    /// `colors` holds the colour of each tone.
    Grid {
        grid: Box<Grid>,
        colors: Box<[Color; 256]>,
    },
    Image {
        image: Image,
        paper: Color,
    },
    /// Items that show only inside a window, which the even-odd rule fills.
    Clipped {
        window: Vec<Vec<Point>>,
        items: Vec<Item>,
    },
    /// A grid or an image that is rotated or mirrored, but not scaled.
    Turned {
        turn: Transform,
        item: Box<Item>,
    },
}

/// A coat: a run of items that are blended onto the paper together.
pub(crate) struct BlendRun<'a> {
    pub items: &'a [Item],
    /// Whether the coat multiplies the colours under it. Such a coat is lines of one colour.
    pub multiplies: bool,
}

impl Picture {
    pub fn blank(page: Page, paper: Color) -> Self {
        Self { page, paper, items: Vec::new(), is_overprinted: false }
    }

    /// Makes the colours multiply as inks do, if the picture holds only lines.
    pub fn overprinted(self) -> Self {
        let is_all_lines = self.items.iter().all(|item| matches!(item, Item::Line { .. }));
        Self { is_overprinted: is_all_lines, ..self }
    }

    /// The coats in paint order. There is only one unless the picture is overprinted.
    pub fn coats(&self) -> impl Iterator<Item = BlendRun<'_>> {
        let ink = |item: &Item| match item {
            Item::Line { color, .. } if self.is_overprinted && !color.is_opaque_on(self.paper) => {
                Some(*color)
            }
            _ => None,
        };
        let runs = self.items.chunk_by(move |a, b| ink(a) == ink(b));
        runs.map(move |items| BlendRun { items, multiplies: ink(&items[0]).is_some() })
    }

    pub fn of_scene(scene: Scene, style: &Style) -> Self {
        let items = Vec::with_capacity(scene.marks.len());
        let has_an_image = scene.image.is_some();
        // An import's image was painted on its own paper.
        let is_on_its_own = has_an_image && !scene.pens.is_empty();
        let paper = if is_on_its_own { scene.import_paper() } else { scene.paper.unwrap_or(style.paper) };
        let mut picture = Self { page: scene.page, paper, items, is_overprinted: false };
        picture.items.extend(scene.image.map(|image| Item::Image { image, paper: picture.paper }));
        for Mark { shape, paint } in scene.marks {
            match paint {
                // The image already holds an import's fills.
                Paint::Imported(_) if has_an_image && matches!(shape, Shape::Cell { .. }) => {}
                Paint::Imported(own) => picture.add(shape, own.color, scene.pens[own.pen as usize].width_mm),
                Paint::Ink(ink) if ink.hints.purpose == Purpose::Guide => {}
                Paint::Ink(ink) if ink.role == Ink::PAPER.role => {
                    picture.add(shape, style.paper, style.finest_pen_mm())
                }
                Paint::Ink(ink) => picture.add_styled(shape, ink, style),
            }
        }
        picture
    }

    /// A preview of what the pens will draw, and with `travel` of the pen-up moves too.
    pub fn of_plot(plot: &Plot, paper: Color, travel: bool) -> Self {
        let line = |points, width_mm, color| Item::Line { points, width: Width::Even(width_mm), color };
        // Lines show through a tint that is plotted over them.
        let pens: Vec<Pen> = plot.layers.iter().map(|layer| layer.pen.clone()).collect();
        let is_tint = tint_flags(&pens, paper);
        let mut items = Vec::new();
        let mut lines = Vec::new();
        let mut moves = Vec::new();
        let mut at = Point::default();
        for (layer, stroke) in plot.strokes() {
            let pen = &plot.layers[layer].pen;
            let list = if is_tint[layer] { &mut items } else { &mut lines };
            list.push(line(stroke.clone(), pen.width_mm, pen.color));
            if travel {
                moves.push(line(vec![at, stroke[0]], TRAVEL_MM, TRAVEL));
            }
            at = stroke[stroke.len() - 1];
        }
        items.extend(lines.into_iter().chain(moves));
        Self { page: plot.page, paper, items, is_overprinted: false }
    }

    fn add(&mut self, shape: Shape, color: Color, pen_mm: f64) {
        self.items.extend(match shape {
            Shape::Line { points, .. } if points.is_empty() => None,
            Shape::Line { points, width: Width::Pen } => {
                Some(Item::Line { points, width: Width::Even(pen_mm), color })
            }
            Shape::Line { points, width } => Some(Item::Line { points, width, color }),
            Shape::Cell { rings, rule } => Some(Item::Fill { rings, rule, color }),
            Shape::Grid(grid) => Some(Item::Grid { grid, colors: Box::new([color; 256]) }),
        });
    }

    fn add_styled(&mut self, shape: Shape, ink: Ink, style: &Style) {
        let role = style.role(ink, &shape);
        let color = |tone: f32| style.lit(role.color(tone), ink);
        let pen_mm =
            style.pen(role, ink.tone).map_or_else(|| style.finest_pen_mm(), |pen| style.pens[pen].width_mm);
        let edge = role.edge.map(|edge| edge.mix(style.paper, ink.haze));
        let edge_mm = pen_mm * EDGE_PENS;
        match (shape, edge) {
            (Shape::Grid(grid), _) => {
                let colors = Box::new(std::array::from_fn(|tone| color(tone as f32 / 255.0)));
                self.items.push(Item::Grid { grid, colors });
            }
            (Shape::Cell { rings, rule }, Some(edge)) => {
                let outlines: Vec<_> = rings.iter().map(|ring| polyline::closed(ring.clone())).collect();
                self.add(Shape::Cell { rings, rule }, color(ink.tone), pen_mm);
                outlines
                    .into_iter()
                    .for_each(|points| self.add(Shape::Line { points, width: Width::Pen }, edge, edge_mm));
            }
            (Shape::Line { points, width }, Some(edge)) if width != Width::Pen => {
                let inner = (0..points.len()).map(|i| (width.at(i) - 2.0 * edge_mm).max(0.0)).collect();
                self.add(Shape::Line { points: points.clone(), width }, edge, pen_mm);
                self.add(Shape::Line { points, width: Width::Tapered(inner) }, color(ink.tone), pen_mm);
            }
            (shape, _) => self.add(shape, color(ink.tone), pen_mm),
        }
    }
}
