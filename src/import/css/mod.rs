//! Resolves CSS to presentation attributes as a browser would, before usvg sees the file.
//!
//! ```text
//! sheets ─► cascade ─► style ─► lower ─► the same document in plain attributes
//! ```
//!
//! Firefox's cssparser and selectors crates parse and match. An unsupported declaration that could change the
//! ink is counted for a warning. A document that usvg already reads correctly is not rewritten.

mod animation;
mod cascade;
mod colors;
mod conditions;
mod context;
mod declarations;
mod deferred;
mod element;
mod font;
mod lower;
mod numbers;
mod properties;
mod quirks;
mod rewrite;
mod selectors;
mod shapes;
mod sheet;
mod size;
mod style;
mod syntax;
mod text;
mod transforms;
mod values;
mod variables;

use std::cell::{Cell, LazyCell};

use usvg::roxmltree::{Document, Node};

use self::animation::Animations;
use self::cascade::Cascade;
pub(super) use self::context::CSS_DPI;
use self::context::CssContext;
pub(super) use self::deferred::{Deferrals, ResolvedGroup};
use self::properties::{CssType, PROPERTIES};
pub(super) use self::rewrite::ADDED_ID;
use self::rewrite::Rewriter;
pub(super) use self::shapes::BasicShape;
use self::sheet::Sheets;
pub(super) use self::size::StatedSize;
use self::style::{ComputedStyle, InheritedStyle};
pub(super) use self::syntax::xml_escaped;
pub(super) use self::text::IN_CLIP_PATH;
use super::losses::{Loss, Losses};
use super::options::SvgText;
use crate::error::Result;
use crate::input::xml::elements_by_id;
use crate::scene::Color;

#[derive(Default)]
pub(super) struct Resolved {
    /// The rewritten document, or `None` if the original needs no rewriting.
    pub text: Option<String>,
    /// The pixels to the inch that lengths were resolved at.
    pub dpi: f64,
    pub size: StatedSize,
    /// The root element's `background-color`, composited on white.
    pub paper: Option<Color>,
    pub deferrals: Deferrals,
    pub losses: Losses,
}

/// Resolves a document's CSS. `input_dpi` applies only if the document's size depends on the size of a pixel.
pub(super) fn resolve(document: &Document, input_dpi: Option<f64>, svg_text: SvgText) -> Result<Resolved> {
    let (dpi, reusable_sheets) = choose_dpi(document, input_dpi)?;
    let root = document.root_element();
    let steps = Cell::new(0);
    let (unstyled, context) = unstyled_size(root, dpi, &steps)?;
    if svg_text == SvgText::Skip && unstyled.is_plain(root) && is_plain(document, &context) {
        return Ok(Resolved { dpi, size: unstyled, ..Resolved::default() });
    }
    let sheets = reusable_sheets.unwrap_or_else(|| parse_sheets(document, &context));
    let cascade = Cascade::new(&sheets.rules);
    let size = stated_size(root, &cascade, context, &steps)?;
    let window = size.page().unwrap_or(size::DEFAULT_SIZE);
    let context = CssContext { viewport: size.view_box.unwrap_or(window), ..CssContext::new(dpi, window) };

    let animations = Animations::new(document, &sheets.keyframes);
    let mut rewriter = Rewriter::new(document, &cascade, &animations, &size, &steps, svg_text);
    let text = rewriter.rewrite(root, &InheritedStyle::for_root(context))?;
    let Rewriter { deferrals, mut losses, background, .. } = rewriter;
    sheets.unsupported.iter().for_each(|prelude| losses.record_example(Loss::Css, prelude));
    let background =
        background.and_then(|text| syntax::parse_all(&text, |input| colors::rgba(input, &context)));
    let paper = background.filter(|&[.., alpha]| alpha > 0).map(|[red, green, blue, alpha]| {
        Color::WHITE.mix(Color::rgb(red, green, blue), f32::from(alpha) / 255.0)
    });
    Ok(Resolved { text: Some(text), dpi, size, paper, deferrals, losses })
}

/// The dpi to resolve at. Deciding may need the style sheets, which are returned too if they hold at that dpi.
fn choose_dpi(document: &Document, input_dpi: Option<f64>) -> Result<(f64, Option<Sheets>)> {
    let Some(input_dpi) = input_dpi else { return Ok((CSS_DPI, None)) };
    let root = document.root_element();
    let steps = Cell::new(0);
    let (_, context) = unstyled_size(root, CSS_DPI, &steps)?;
    let sheets = parse_sheets(document, &context);
    let size = stated_size(root, &Cascade::new(&sheets.rules), context, &steps)?;
    let dpi = if size.depends_on_dpi() { input_dpi } else { CSS_DPI };
    let are_reusable = dpi == CSS_DPI || !sheets.has_conditions;
    Ok((dpi, are_reusable.then_some(sheets)))
}

/// The root's size and the context before any style sheet applies. Media queries depend on the page's size
/// and may also change it, so they are evaluated against this size.
fn unstyled_size(root: Node, dpi: f64, steps: &Cell<u64>) -> Result<(StatedSize, CssContext)> {
    let size = stated_size(root, &Cascade::new(&[]), CssContext::new(dpi, size::DEFAULT_SIZE), steps)?;
    let context = CssContext::new(dpi, size.page().unwrap_or(size::DEFAULT_SIZE));
    Ok((size, context))
}

fn stated_size(root: Node, cascade: &Cascade, context: CssContext, steps: &Cell<u64>) -> Result<StatedSize> {
    let inline = sheet::inline(root.attribute("style").unwrap_or_default(), &context);
    let element = element::Element { node: root, instance_root: None, steps };
    let candidates = cascade.candidates(element, &inline, &mut Default::default())?;
    let style = ComputedStyle::new("svg", true, &candidates, &InheritedStyle::for_root(context));
    Ok(StatedSize::new(root, &candidates, &style.inherited))
}

fn parse_sheets(document: &Document, context: &CssContext) -> Sheets {
    let mut sheets = Sheets::default();
    for node in document.descendants().filter(|node| node.tag_name().name() == "style") {
        if node.attribute("type").is_none_or(|kind| kind.is_empty() || kind.eq_ignore_ascii_case("text/css"))
        {
            let text: String =
                node.children().filter(Node::is_text).filter_map(|child| child.text()).collect();
            sheets.add(&text, node.attribute("media").unwrap_or_default(), context);
        }
    }
    sheets
}

/// Whether usvg reads the document as a browser does, with no rewriting.
fn is_plain(document: &Document, context: &CssContext) -> bool {
    let targets = LazyCell::new(|| elements_by_id(document));
    let is_plain = |name: &str, value: &str| match name {
        "d" | "points" | "id" => true,
        "style" | "transform-origin" | "attributeName" => false,
        "transform" => !variables::contains_var(value),
        "vector-effect" => value == "none",
        // Most attributes are coordinates.
        "x1" | "y1" | "x2" | "y2" if value.ends_with(|c: char| c.is_ascii_digit()) => true,
        _ => properties::find(name).is_none_or(|index| match PROPERTIES[index].syntax {
            CssType::Geometry(..) if value.ends_with(|c: char| c.is_ascii_digit()) => true,
            syntax => syntax.is_plain(value, context),
        }),
    };
    document.descendants().filter(Node::is_element).all(|node| {
        node.tag_name().name() != "style"
            && !quirks::may_apply(node, &|| &*targets)
            && node.attributes().all(|attr| attr.namespace().is_some() || is_plain(attr.name(), attr.value()))
    })
}
