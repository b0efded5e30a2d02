//! From checked XML to usvg's tree, with what the tree forgets: the stated size, the layers and what was dropped.

use usvg::roxmltree::Document;

use super::layers::{Grouping, Layers};
use super::losses::Losses;
use super::{audit, expansion};
use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::limits::{ELEMENTS, NESTING};
use crate::scene::MM_PER_PX;

/// All that is needed of the XML, which takes far more memory.
pub(super) struct Source {
    pub tree: usvg::Tree,
    /// In millimetres, if the file states a size or a `viewBox`.
    pub page: Option<Rect>,
    pub grouping: Grouping,
    pub losses: Losses,
}

impl Source {
    pub fn new(document: &Document, layers: Layers) -> Result<Self> {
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
        Ok(Self { tree, page, grouping: Grouping::new(document, layers), losses })
    }
}
