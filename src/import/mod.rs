//! Anyone's SVG as a scene: what a browser shows, at the size that the file states, with a warning for
//! whatever a pen cannot follow.

mod audit;
mod expansion;
mod flatten;
mod layers;
mod losses;
mod walk;
pub(crate) mod xml;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use usvg::roxmltree::Document;

use self::flatten::Affine;
use self::layers::Grouping;
pub use self::layers::Layers;
use self::losses::Losses;
use crate::error::{Error, Result, Warning};
use crate::geometry::{Placement, Point, Rect};
use crate::limits::{ELEMENTS, NESTING};
use crate::scene::{Length, MM_PER_PX, Page, Scene};

/// How to read an SVG.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Reading the SVG")]
pub(crate) struct Reading {
    /// What becomes a layer, and so a pen: `auto` takes Inkscape layers if there are any, and else colours.
    pub layers: Layers,
    /// The width of the pens, which spaces the hatching. By default it is the file's stroke width if that is 0.1 to 1 mm, and else 0.3 mm.
    #[schemars(range(min = 0.02, max = 50))]
    pub pen_width: Option<Length>,
}

impl Scene {
    /// Reads an SVG or SVGZ file in any encoding. It never opens another file.
    ///
    /// The warnings count whatever the scene does not show as a browser would, such as text.
    pub fn from_svg(bytes: &[u8], layers: Layers) -> Result<(Self, Vec<Warning>)> {
        read(bytes, Reading { layers, pen_width: None }, None)
    }
}

/// With `fit`, what shows on the file's own page is scaled into that frame of that page.
pub(crate) fn read(
    bytes: &[u8],
    reading: Reading,
    fit: Option<(Page, Rect)>,
) -> Result<(Scene, Vec<Warning>)> {
    let text = xml::text(bytes)?;
    let document = xml::parse(&text)?;
    let source = match layers::with_ids(&document, reading.layers) {
        None => Source::new(&document, reading)?,
        Some(named) => Source::new(&xml::parse(&named)?, reading)?,
    };
    drop(document);
    drop(text);

    let to_mm = Placement { scale: MM_PER_PX, shift: Default::default() };
    let mut own_page = source.page;
    let walk = |placement: Placement, own_page: Option<Rect>| {
        let transform = Affine::from(placement).then_local(to_mm.into());
        walk::walk(
            &source.tree,
            transform,
            own_page.map(|page| placement.rect(page)),
            &source.grouping,
            reading.pen_width,
        )
    };
    let in_place = Placement { scale: 1.0, ..to_mm };
    let mut drawing = walk(in_place, own_page)?;
    let content = Rect::around(drawing.scene.marks.iter().flat_map(|mark| mark.shape.points()));
    let own_page = *own_page.get_or_insert(content.with(Point::default()).with(Point::new(1.0, 1.0)));
    let (page, placement) = match fit {
        Some((page, frame)) => (page, content.intersection(own_page).fit_into(frame)),
        None => {
            // Single precision turns 210 mm into 209.99999.
            let side =
                |mm: f64| if source.page.is_some() { (mm * 1e3).round() } else { (mm * 1e3).ceil() } / 1e3;
            (
                Page::new(side(own_page.width()), side(own_page.height()))?,
                Placement { shift: Point::default() - own_page.min, ..in_place },
            )
        }
    };
    if placement != in_place {
        // Curves are flattened again, at their final size.
        drawing = walk(placement, source.page)?;
    }
    drawing.scene.page = page;
    drawing.scene.window = fit.map(|_| placement.rect(own_page));
    drawing.losses.merge(source.losses);
    Ok((drawing.scene, drawing.losses.warnings()))
}

/// All that is needed of the XML, which takes far more memory.
struct Source {
    tree: usvg::Tree,
    /// In millimetres, if the file states a size or a `viewBox`.
    page: Option<Rect>,
    grouping: Grouping,
    losses: Losses,
}

impl Source {
    fn new(document: &Document, reading: Reading) -> Result<Self> {
        let root = document.root_element();
        if root.tag_name().name() != "svg" {
            return Err(Error::input(format!(
                "this is not an SVG: its outermost element is <{}>",
                root.tag_name().name()
            )));
        }
        expansion::check(document)?;
        let options = usvg::Options { max_depth: 2 * NESTING.most as u32 + 2, ..Default::default() };
        let mut losses = Losses::default();
        // usvg recurses, so it stays on the caller's stack.
        let tree = rayon::in_place_scope(|scope| {
            scope.spawn(|_| losses = audit::audit(document));
            // The default resolvers would read any file that an <image> names.
            let image_href = usvg::ImageHrefResolver {
                resolve_data: Box::new(|_, _, _, _| None),
                resolve_string: Box::new(|_, _, _| None),
            };
            usvg::Tree::from_xmltree(document, &options, &usvg::Resolvers { image_href })
        });
        let tree = tree.map_err(|error| match error {
            usvg::Error::InvalidSize => {
                Error::input("the SVG's width, height or viewBox is not a size above 0")
            }
            usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => {
                ELEMENTS.exceeded("split the drawing")
            }
            other => Error::input(format!("this is not a usable SVG: {other}")),
        })?;
        let is_stated = |name: &str| {
            root.attribute(name)
                .is_some_and(|value| value.parse::<svgtypes::Length>().is_ok() && !value.contains('%'))
        };
        let has_size = root.has_attribute("viewBox") || (is_stated("width") && is_stated("height"));
        let [width, height] = [tree.size().width(), tree.size().height()].map(|px| f64::from(px) * MM_PER_PX);
        let page = has_size.then(|| Rect::new(0.0, 0.0, width, height));
        Ok(Self { tree, page, grouping: Grouping::new(document, reading.layers), losses })
    }
}
