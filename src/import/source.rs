//! Parses an SVG into usvg's tree, and keeps what the tree loses: the stated size, the layers and the dropped
//! content.

use usvg::roxmltree::Document;

use super::css::{self, Deferrals, Resolved, StatedSize};
use super::dpi::{CSS_DPI, Maker, mm_per_px};
use super::guard::guarded;
use super::images::Images;
#[cfg(feature = "cli")]
use super::installed::Installed;
use super::layers::{self, Grouping};
use super::losses::{Loss, Losses};
use super::options::{Reading, SvgText};
#[cfg(feature = "cli")]
use super::text_paths::TextPaths;
use super::{audit, expansion, lettering};
use crate::error::{Error, Result, Warning};
use crate::geometry::Rect;
use crate::input::tags::SVG;
use crate::input::xml;
use crate::limits::{ELEMENTS, NESTING};
use crate::scene::Color;

const IDLE_SVG_TEXT: &str = "--svg-text has no effect, since this file has no live text";

/// Everything that the walk needs, so that the much larger XML document can be freed.
pub(super) struct Source {
    pub tree: usvg::Tree,
    pub deferrals: Deferrals,
    pub size: StatedSize,
    /// The size of one of the tree's units.
    pub mm_per_px: f64,
    /// The page in millimetres, if the file states a size or a `viewBox`.
    pub page: Option<Rect>,
    /// The root element's `background-color`.
    pub paper: Option<Color>,
    pub maker: Option<Maker>,
    pub grouping: Grouping,
    pub losses: Losses,
    /// Warnings about fonts, or that `--svg-text` found no text.
    pub text_warnings: Vec<Warning>,
}

impl Source {
    pub fn new(text: String, reading: &Reading) -> Result<Self> {
        let document = xml::parse(&text)?;
        check_is_svg(&document)?;
        if reading.svg_text != SvgText::Skip && !audit::has_text(&document) {
            drop(document);
            let source = Self::new(text, &Reading { svg_text: SvgText::Skip, ..reading.clone() })?;
            return Ok(Self { text_warnings: vec![Warning::new(IDLE_SVG_TEXT)], ..source });
        }
        let dpi = match reading.input_dpi {
            Some(asked) if css::size_of(&document, CSS_DPI)?.depends_on_dpi() => asked,
            _ => CSS_DPI,
        };
        let mut resolved = css::resolve(&document, dpi, reading.svg_text)?;
        let maker = if reading.input_dpi.is_none() { Maker::of(&document, &resolved.size) } else { None };
        resolved.losses.merge(&audit::far_reaching(&document));
        let Some(plain) = resolved.text.take() else {
            return Self::of_plain(&document, resolved, reading, dpi, maker);
        };
        drop(document);
        drop(text);
        let document = xml::parse(&plain)?;
        if reading.svg_text != SvgText::Stroke {
            return Self::of_plain(&document, resolved, reading, dpi, maker);
        }
        expansion::check(&document, reading.svg_text)?;
        let (lettered, missing) = lettering::as_paths(&document, &reading.font, &mut resolved.losses)?;
        let source = Self::of_plain(&xml::parse(&lettered)?, resolved, reading, dpi, maker)?;
        Ok(Self { text_warnings: Vec::from_iter(missing.warning()), ..source })
    }

    fn of_plain(
        document: &Document,
        resolved: Resolved,
        reading: &Reading,
        dpi: f64,
        maker: Option<Maker>,
    ) -> Result<Self> {
        let named = layers::with_ids(document, reading.layers);
        let renamed = named.as_deref().map(xml::parse).transpose()?;
        let document = renamed.as_ref().unwrap_or(document);
        let (tree, mut losses, text_warnings) = lettered_tree(document, dpi, reading)?;
        let Resolved { size, paper, deferrals, losses: style_losses, .. } = resolved;
        losses.merge(&style_losses);
        let mm_per_px = mm_per_px(dpi);
        let [width, height] = [tree.size().width(), tree.size().height()].map(|px| f64::from(px) * mm_per_px);
        let page = size.page().map(|_| Rect::new(0.0, 0.0, width, height));
        let grouping = Grouping::new(document, reading.layers);
        Ok(Self { tree, deferrals, size, mm_per_px, page, paper, maker, grouping, losses, text_warnings })
    }
}

fn check_is_svg(document: &Document) -> Result<()> {
    let tag = document.root_element().tag_name();
    let fault = match (tag.name(), tag.namespace()) {
        ("svg", None | Some(SVG)) => return Ok(()),
        ("svg", Some(namespace)) => format!("its xmlns is `{namespace}`, and not `{SVG}`"),
        (name, _) => format!("its outermost element is <{name}>"),
    };
    Err(Error::input(format!("this is not an SVG: {fault}")))
}

/// Builds usvg's tree, with text traced if the options ask for it. The warnings are about fonts.
fn lettered_tree(
    document: &Document,
    dpi: f64,
    reading: &Reading,
) -> Result<(usvg::Tree, Losses, Vec<Warning>)> {
    expansion::check(document, reading.svg_text)?;
    match reading.svg_text {
        SvgText::Skip | SvgText::Stroke => {
            let (tree, losses) = tree(document, dpi, reading, usvg::Resolvers::default())?;
            Ok((tree, losses, Vec::new()))
        }
        #[cfg(feature = "cli")]
        SvgText::Outline => {
            let text_paths = TextPaths::of(document)?;
            let fonts = Installed::load();
            let resolvers = usvg::Resolvers { font: &fonts, ..Default::default() };
            let (tree, mut losses) = tree(document, dpi, reading, resolvers)?;
            if fonts.has_any() {
                text_paths.count_losses(&tree, &mut losses);
            }
            Ok((tree, losses, fonts.warnings()))
        }
        #[cfg(not(feature = "cli"))]
        SvgText::Outline => Err(Error::option(
            "svg_text",
            "`outline` needs inkgrove's `cli` feature, which reads the installed fonts",
        )),
    }
}

/// Runs usvg, while another thread counts the content that usvg drops.
fn tree(
    document: &Document,
    dpi: f64,
    reading: &Reading,
    resolvers: usvg::Resolvers,
) -> Result<(usvg::Tree, Losses)> {
    let options =
        usvg::Options { max_depth: 2 * NESTING.most as u32 + 2, dpi: dpi as f32, ..Default::default() };
    let mut losses = Losses::default();
    let images = Images::default();
    // usvg recurses deeply, so it runs on the caller's stack.
    let tree = rayon::in_place_scope(|scope| {
        scope.spawn(|_| losses = audit::audit(document, reading.svg_text));
        // Rebinding shortens the lifetime, so that the resolvers can borrow `images`.
        let mut resolvers: usvg::Resolvers = resolvers;
        resolvers.image_href = images.resolver(reading.is_shaded);
        guarded(|| usvg::Tree::from_xmltree(document, &options, &resolvers))
    })?;
    let tree = tree.map_err(|error| match error {
        usvg::Error::InvalidSize => Error::input("the SVG's width, height or viewBox is not a size above 0"),
        usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => {
            ELEMENTS.exceeded("split the drawing")
        }
        other => Error::input(format!("this is not a usable SVG: {other}")),
    })?;
    if reading.is_shaded {
        losses.set(Loss::Image, 0);
        losses.set(Loss::UnreadImage, images.unread());
    }
    Ok((tree, losses))
}
