//! Parses an SVG into usvg's tree, and keeps what the tree loses: stated size, layers and dropped content.

use usvg::roxmltree::Document;

use super::css::{self, Deferrals, Resolved, StatedSize};
use super::dpi::AuthoringTool;
use super::guard::guarded;
use super::images::ImageCache;
use super::layers::{self, LayerGroups};
use super::losses::{Loss, Losses};
use super::options::{ImportOptions, SvgText};
use super::{audit, expansion, lettering};
use crate::error::{Error, Result, Warning};
use crate::geometry::Rect;
use crate::input::tags::SVG;
use crate::input::xml;
use crate::limits::{ELEMENTS, NESTING};
use crate::scene::{Color, MM_PER_INCH};

const UNUSED_SVG_TEXT: &str = "--svg-text has no effect, since this file has no live text";

/// Everything that the walk needs, so that the much larger XML document can be freed.
pub(super) struct ParsedSvg {
    pub tree: usvg::Tree,
    pub deferrals: Deferrals,
    pub size: StatedSize,
    /// The size of one of the tree's units.
    pub mm_per_px: f64,
    /// The page in millimetres, if the file states a size or a `viewBox`.
    pub page: Option<Rect>,
    /// The root element's `background-color`.
    pub paper: Option<Color>,
    pub tool: Option<AuthoringTool>,
    pub grouping: LayerGroups,
    pub losses: Losses,
    /// Warnings about fonts, or that `--svg-text` found no text.
    pub warnings: Vec<Warning>,
}

impl ParsedSvg {
    pub fn new(text: String, options: &ImportOptions) -> Result<Self> {
        let document = xml::parse(&text)?;
        check_is_svg(&document)?;
        let is_svg_text_unused = options.svg_text != SvgText::Skip && !audit::has_text(&document);
        let svg_text = if is_svg_text_unused { SvgText::Skip } else { options.svg_text };
        let options = &ImportOptions { svg_text, ..options.clone() };
        let mut resolved = css::resolve(&document, options.input_dpi, svg_text)?;
        let tool =
            if options.input_dpi.is_none() { AuthoringTool::of(&document, &resolved.size) } else { None };
        resolved.losses.merge(&audit::document_wide_losses(&document));
        let mut parsed = if let Some(rewritten) = resolved.text.take() {
            drop(document);
            drop(text);
            Self::from_rewritten(&rewritten, resolved, options)?
        } else {
            Self::from_plain(&document, resolved, options)?
        };
        if is_svg_text_unused {
            parsed.warnings.push(Warning::new(UNUSED_SVG_TEXT));
        }
        Ok(Self { tool, ..parsed })
    }

    /// Parses the document that `css` wrote, and sets its text in a single-stroke font if asked to.
    fn from_rewritten(text: &str, mut resolved: Resolved, options: &ImportOptions) -> Result<Self> {
        let document = xml::parse(text)?;
        if options.svg_text != SvgText::Stroke {
            return Self::from_plain(&document, resolved, options);
        }
        expansion::check(&document, options.svg_text)?;
        let (lettered, missing) = lettering::text_to_paths(&document, &options.font, &mut resolved.losses)?;
        let parsed = Self::from_plain(&xml::parse(&lettered)?, resolved, options)?;
        Ok(Self { warnings: Vec::from_iter(missing.warning()), ..parsed })
    }

    /// `document` must be one that usvg reads as a browser does.
    fn from_plain(document: &Document, resolved: Resolved, options: &ImportOptions) -> Result<Self> {
        let Resolved { dpi, size, paper, deferrals, losses: style_losses, .. } = resolved;
        let text_with_ids = layers::with_unique_ids(document, options.layers);
        let reparsed = text_with_ids.as_deref().map(xml::parse).transpose()?;
        let document = reparsed.as_ref().unwrap_or(document);
        expansion::check(document, options.svg_text)?;
        let (tree, mut losses, warnings) = match options.svg_text {
            SvgText::Skip | SvgText::Stroke => {
                let (tree, losses) = build_tree(document, dpi, options, usvg::Resolvers::default())?;
                (tree, losses, Vec::new())
            }
            #[cfg(feature = "cli")]
            SvgText::Outline => {
                super::outline_text::trace(document, |fonts| build_tree(document, dpi, options, fonts))?
            }
            #[cfg(not(feature = "cli"))]
            SvgText::Outline => {
                let message = "`outline` needs inkgrove's `cli` feature, which reads the installed fonts";
                return Err(Error::option("svg_text", message));
            }
        };
        losses.merge(&style_losses);
        let mm_per_px = MM_PER_INCH / dpi;
        let [width, height] = [tree.size().width(), tree.size().height()].map(|px| f64::from(px) * mm_per_px);
        let page = size.page().map(|_| Rect::new(0.0, 0.0, width, height));
        let grouping = LayerGroups::new(document, options.layers);
        Ok(Self { tree, deferrals, size, mm_per_px, page, paper, tool: None, grouping, losses, warnings })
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

/// Runs usvg, while another thread counts the content that usvg drops.
fn build_tree(
    document: &Document,
    dpi: f64,
    options: &ImportOptions,
    resolvers: usvg::Resolvers,
) -> Result<(usvg::Tree, Losses)> {
    let usvg_options =
        usvg::Options { max_depth: 2 * NESTING.most as u32 + 2, dpi: dpi as f32, ..Default::default() };
    let mut losses = Losses::default();
    let images = ImageCache::default();
    // usvg recurses deeply, so it runs on the caller's stack.
    let tree = rayon::in_place_scope(|scope| {
        scope.spawn(|_| losses = audit::audit(document, options.svg_text));
        // Rebinding shortens the lifetime, so that the resolvers can borrow `images`.
        let mut resolvers: usvg::Resolvers = resolvers;
        resolvers.image_href = images.resolver(options.is_shaded);
        guarded(|| usvg::Tree::from_xmltree(document, &usvg_options, &resolvers))
    })?;
    let tree = tree.map_err(|error| match error {
        usvg::Error::InvalidSize => Error::input("the SVG's width, height or viewBox is not a size above 0"),
        usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => {
            ELEMENTS.exceeded("split the drawing")
        }
        other => Error::input(format!("this is not a usable SVG: {other}")),
    })?;
    if options.is_shaded {
        losses.set(Loss::Image, 0);
        losses.set(Loss::UnreadImage, images.dropped());
    }
    Ok((tree, losses))
}
