//! From checked XML to usvg's tree, with what the tree forgets: the stated size, the layers and what was dropped.

use usvg::roxmltree::Document;

use super::images::Images;
use super::layers::{Grouping, Layers};
use super::losses::{Loss, Losses};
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
    pub fn new(document: &Document, layers: Layers, is_shaded: bool) -> Result<Self> {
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
        let images = Images::default();
        // usvg recurses, so it stays on the caller's stack.
        let tree = rayon::in_place_scope(|scope| {
            scope.spawn(|_| losses = audit::audit(document));
            let image_href = images.resolver(is_shaded);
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
        if is_shaded {
            losses.set(Loss::Image, 0);
            losses.set(Loss::UnreadImage, images.unread());
        }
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
