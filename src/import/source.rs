//! From checked XML to usvg's tree, with what the tree forgets: the stated size, the layers and what was dropped.

use usvg::roxmltree::Document;

use super::css::{self, Deferrals, Resolved, StatedSize};
use super::dpi::{CSS_DPI, Maker, mm_per_px};
use super::guard::guarded;
use super::images::Images;
use super::layers::{self, Grouping};
use super::losses::{Loss, Losses};
use super::options::Reading;
use super::{audit, expansion, xml};
use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::input::tags::SVG;
use crate::limits::{ELEMENTS, NESTING};
use crate::scene::Color;

/// All that is needed of the XML, which takes far more memory.
pub(super) struct Source {
    pub tree: usvg::Tree,
    pub deferrals: Deferrals,
    pub size: StatedSize,
    /// The size of the tree's units.
    pub mm_per_px: f64,
    /// In millimetres, if the file states a size or a `viewBox`.
    pub page: Option<Rect>,
    /// The background that its style gives it.
    pub paper: Option<Color>,
    pub maker: Option<Maker>,
    pub grouping: Grouping,
    pub losses: Losses,
}

impl Source {
    pub fn new(text: String, reading: Reading) -> Result<Self> {
        let document = xml::parse(&text)?;
        let root = document.root_element();
        if root.tag_name().name() != "svg" {
            return Err(Error::input(format!(
                "this is not an SVG: its outermost element is <{}>",
                root.tag_name().name()
            )));
        }
        if let Some(namespace) = root.tag_name().namespace().filter(|&namespace| namespace != SVG) {
            return Err(Error::input(format!(
                "this is not an SVG: its xmlns is `{namespace}`, and not `{SVG}`"
            )));
        }
        let mut dpi = CSS_DPI;
        let mut resolved = css::resolve(&document, dpi)?;
        if let Some(asked) = reading.input_dpi.filter(|_| resolved.size.depends_on_dpi()) {
            dpi = asked;
            resolved = css::resolve(&document, dpi)?;
        }
        let maker = Maker::of(&document, &resolved.size).filter(|_| reading.input_dpi.is_none());
        resolved.losses.merge(&audit::far_reaching(&document));
        let Some(plain) = resolved.text.take() else {
            return Self::of_plain(&document, resolved, reading, dpi, maker);
        };
        drop(document);
        drop(text);
        Self::of_plain(&xml::parse(&plain)?, resolved, reading, dpi, maker)
    }

    fn of_plain(
        document: &Document,
        resolved: Resolved,
        reading: Reading,
        dpi: f64,
        maker: Option<Maker>,
    ) -> Result<Self> {
        let named = layers::with_ids(document, reading.layers);
        let renamed = named.as_deref().map(xml::parse).transpose()?;
        let document = renamed.as_ref().unwrap_or(document);
        let (tree, mut losses) = tree(document, dpi, reading.is_shaded)?;
        let Resolved { size, paper, deferrals, losses: style_losses, .. } = resolved;
        losses.merge(&style_losses);
        let mm_per_px = mm_per_px(dpi);
        let [width, height] = [tree.size().width(), tree.size().height()].map(|px| f64::from(px) * mm_per_px);
        let page = size.page().map(|_| Rect::new(0.0, 0.0, width, height));
        let grouping = Grouping::new(document, reading.layers);
        Ok(Self { tree, deferrals, size, mm_per_px, page, paper, maker, grouping, losses })
    }
}

/// With what usvg drops from it.
fn tree(document: &Document, dpi: f64, is_shaded: bool) -> Result<(usvg::Tree, Losses)> {
    expansion::check(document)?;
    let options =
        usvg::Options { max_depth: 2 * NESTING.most as u32 + 2, dpi: dpi as f32, ..Default::default() };
    let mut losses = Losses::default();
    let images = Images::default();
    // usvg recurses, so it stays on the caller's stack.
    let tree = rayon::in_place_scope(|scope| {
        scope.spawn(|_| losses = audit::audit(document));
        let image_href = images.resolver(is_shaded);
        guarded(|| {
            usvg::Tree::from_xmltree(
                document,
                &options,
                &usvg::Resolvers { image_href, ..Default::default() },
            )
        })
    })?;
    let tree = tree.map_err(|error| match error {
        usvg::Error::InvalidSize => Error::input("the SVG's width, height or viewBox is not a size above 0"),
        usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => {
            ELEMENTS.exceeded("split the drawing")
        }
        other => Error::input(format!("this is not a usable SVG: {other}")),
    })?;
    if is_shaded {
        losses.set(Loss::Image, 0);
        losses.set(Loss::UnreadImage, images.unread());
    }
    Ok((tree, losses))
}
