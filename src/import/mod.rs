//! Anyone's SVG as a scene: what a browser shows, at the size that the file states, with a warning for
//! whatever a pen cannot follow.

mod audit;
mod clip_path;
mod dash;
mod expansion;
mod flatten;
mod images;
mod layers;
mod losses;
mod painting;
mod pens;
mod source;
mod transform;
mod walk;
pub(crate) mod xml;

use kurbo::Affine;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::layers::Layers;
use self::source::Source;
use crate::error::{Error, Result, Warning};
use crate::geometry::{Placement, Point, Rect, Vector};
use crate::scene::{Color, Length, MM_PER_PX, Page, Scene};

/// How to read an SVG.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Reading the SVG")]
pub(crate) struct Reading {
    /// What becomes a layer, and so a pen: `auto` takes Inkscape layers if there are any, and else colours.
    pub layers: Layers,
    /// The width of every pen, if that is not to be taken from the file.
    #[serde(skip)]
    pub pen_width: Option<Length>,
    /// Whether it will be shaded, so that images, gradients and translucent fills are wanted as they look.
    #[serde(skip)]
    pub is_shaded: bool,
    /// The paper that they are wanted on, if that is not to be taken from the file.
    #[serde(skip)]
    pub paper: Option<Color>,
}

impl Scene {
    /// Reads an SVG or SVGZ file in any encoding. It never opens another file.
    ///
    /// The warnings count whatever the scene does not show as a browser would, such as text.
    pub fn from_svg(bytes: &[u8], layers: Layers) -> Result<(Self, Vec<Warning>)> {
        read(bytes, Reading { layers, ..Reading::default() }, None)
    }
}

/// With `fit`, what shows on the file's own page is scaled into that area of that page.
pub(crate) fn read(
    bytes: &[u8],
    reading: Reading,
    fit: Option<(Page, Rect)>,
) -> Result<(Scene, Vec<Warning>)> {
    if crate::photo::is_image(bytes) {
        return Err(Error::input(
            "this is a picture in pixels, and not an SVG; to draw it, use `inkgrove photo`",
        ));
    }
    let text = xml::text(bytes)?;
    let document = xml::parse(&text)?;
    let source = match layers::with_ids(&document, reading.layers) {
        None => Source::new(&document, reading.layers, reading.is_shaded)?,
        Some(named) => Source::new(&xml::parse(&named)?, reading.layers, reading.is_shaded)?,
    };
    drop(document);
    drop(text);

    let walk = |placement: Placement| {
        let transform = transform::of_placement(placement) * Affine::scale(MM_PER_PX);
        let page = source.page.map(|page| placement.rect(page));
        walk::walk(&source.tree, transform, page, &source.grouping, reading.pen_width, reading.is_shaded)
    };
    let in_place = Placement { scale: 1.0, shift: Vector::default() };
    let mut drawing = walk(in_place)?;
    let content = Rect::around(drawing.scene.marks.iter().flat_map(|mark| mark.shape.points()));
    // A file that states no size gets a page that holds its content and the first square millimetre.
    let own_page = source.page.unwrap_or(content.with(Point::default()).with(Point::new(1.0, 1.0)));
    let placement = match fit {
        Some((_, area)) => content.intersection(own_page).fit_into(area),
        None => Placement { scale: 1.0, shift: Point::default() - own_page.min },
    };
    let page = match fit {
        Some((page, _)) => page,
        // Single precision turns 210 mm into 209.99999.
        None if source.page.is_some() => page_in_microns(own_page, f64::round)?,
        None => page_in_microns(own_page, f64::ceil)?,
    };
    if placement != in_place {
        // Curves are flattened again, at their final size.
        drawing = walk(placement)?;
    }
    drawing.scene.page = page;
    drawing.scene.window = fit.is_some().then(|| placement.rect(own_page));
    let paper = reading.paper.or(drawing.scene.paper).unwrap_or(Color::WHITE);
    drawing.scene.image = painting::paint(&drawing.scene, &drawing.coats, paper)?;
    drawing.losses.merge(source.losses);
    Ok((drawing.scene, drawing.losses.warnings()))
}

/// A page the size of `rect`, with each side taken to a whole number of micrometres by `round`.
fn page_in_microns(rect: Rect, round: fn(f64) -> f64) -> Result<Page> {
    Page::new(round(rect.width() * 1e3) / 1e3, round(rect.height() * 1e3) / 1e3)
}
