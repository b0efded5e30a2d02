//! Resolves CSS to presentation attributes as a browser would, before usvg sees the file.
//!
//! ```text
//! sheets ─► cascade ─► style ─► lower ─► the same document in plain attributes
//! ```
//!
//! Firefox's cssparser and selectors crates parse the syntax and match the rules. Any unsupported declaration
//! that could change the ink is counted for a warning. A document that usvg already reads correctly is not
//! rewritten.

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
use self::context::Context;
pub(super) use self::deferred::{Deferrals, Placed};
use self::properties::{Grammar, PROPERTIES};
pub(super) use self::rewrite::ADDED;
use self::rewrite::Rewriter;
pub(super) use self::shapes::BasicShape;
use self::sheet::Sheets;
pub(super) use self::size::StatedSize;
use self::style::{Inherited, Style};
pub(super) use self::syntax::escaped;
pub(super) use self::text::IN_A_CLIP_PATH;
use super::losses::{Loss, Losses};
use super::options::SvgText;
use crate::error::Result;
use crate::input::xml::elements_by_id;
use crate::scene::Color;

#[derive(Default)]
pub(super) struct Resolved {
    /// The rewritten document, or `None` if the original needs no rewriting.
    pub text: Option<String>,
    pub size: StatedSize,
    /// The root element's `background-color`, composited on white.
    pub paper: Option<Color>,
    pub deferrals: Deferrals,
    pub losses: Losses,
}

/// Resolves a document's CSS. `input_dpi` applies only if the document's size depends on the size of a pixel.
pub(super) fn resolve(document: &Document, dpi: f64, svg_text: SvgText) -> Result<Resolved> {
    let root = document.root_element();
    let steps = Cell::new(0);
    let (unstyled, context) = before_the_sheets(root, dpi, &steps)?;
    if svg_text == SvgText::Skip && unstyled.is_plain(root) && is_plain(document, &context) {
        return Ok(Resolved { size: unstyled, ..Resolved::default() });
    }
    let sheets = sheets(document, &context);
    let cascade = Cascade::new(&sheets.rules);
    let size = stated_size(root, &cascade, context, &steps)?;
    let window = size.page().unwrap_or(size::UNSTATED);
    let context = Context { viewport: size.view_box.unwrap_or(window), ..Context::new(dpi, window) };

    let animations = Animations::new(document, &sheets.keyframes);
    let mut rewriter = Rewriter::new(document, &cascade, &animations, &size, &steps, svg_text);
    let text = rewriter.rewrite(root, &Inherited::outermost(context))?;
    let Rewriter { deferrals, mut losses, background, .. } = rewriter;
    sheets.not_understood.iter().for_each(|obstacle| losses.note_with(Loss::Css, obstacle));
    let background = background.and_then(|text| syntax::whole(&text, |input| colors::rgba(input, &context)));
    let paper = background.filter(|&[.., alpha]| alpha > 0).map(|[red, green, blue, alpha]| {
        Color::WHITE.mix(Color::rgb(red, green, blue), f32::from(alpha) / 255.0)
    });
    Ok(Resolved { text: Some(text), size, paper, deferrals, losses })
}

/// The size that `resolve` would find, without styling anything but the outermost element.
pub(super) fn size_of(document: &Document, dpi: f64) -> Result<StatedSize> {
    let root = document.root_element();
    let steps = Cell::new(0);
    let (_, context) = before_the_sheets(root, dpi, &steps)?;
    stated_size(root, &Cascade::new(&sheets(document, &context).rules), context, &steps)
}

/// The root's size and the context before any style sheet applies. Media queries depend on the page's size
/// and may also change it, so they are evaluated against this size.
fn before_the_sheets(root: Node, dpi: f64, steps: &Cell<u64>) -> Result<(StatedSize, Context)> {
    let size = stated_size(root, &Cascade::new(&[]), Context::new(dpi, size::UNSTATED), steps)?;
    let context = Context::new(dpi, size.page().unwrap_or(size::UNSTATED));
    Ok((size, context))
}

fn stated_size(root: Node, cascade: &Cascade, context: Context, steps: &Cell<u64>) -> Result<StatedSize> {
    let inline = sheet::inline(root.attribute("style").unwrap_or_default(), &context);
    let element = element::Element { node: root, top: None, steps };
    let candidates = cascade.candidates(element, &inline, &mut Default::default())?;
    let outside = Inherited::outermost(context);
    let Inherited { context, variables, .. } = Style::new("svg", true, &candidates, &outside).inherited;
    Ok(StatedSize::new(root, &candidates, &variables, &context))
}

fn sheets(document: &Document, context: &Context) -> Sheets {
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
fn is_plain(document: &Document, context: &Context) -> bool {
    let targets = LazyCell::new(|| elements_by_id(document));
    let is_plain = |name: &str, value: &str| match name {
        "d" | "points" | "id" => true,
        "style" | "transform-origin" | "attributeName" => false,
        "transform" => !variables::has_any(value),
        "vector-effect" => value == "none",
        // Most attributes are coordinates.
        "x1" | "y1" | "x2" | "y2" if value.ends_with(|c: char| c.is_ascii_digit()) => true,
        _ => properties::find(name).is_none_or(|index| match PROPERTIES[index].grammar {
            Grammar::Geometry(..) if value.ends_with(|c: char| c.is_ascii_digit()) => true,
            grammar => grammar.is_plain(value, context),
        }),
    };
    document.descendants().filter(Node::is_element).all(|node| {
        node.tag_name().name() != "style"
            && !quirks::may_apply(node, &|| &*targets)
            && node.attributes().all(|own| own.namespace().is_some() || is_plain(own.name(), own.value()))
    })
}
