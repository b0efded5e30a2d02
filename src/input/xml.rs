//! Decodes and parses XML within the resource limits.
//!
//! roxmltree recurses and expands entities as it goes, so depth and entity size are checked beforehand.

use rustc_hash::FxHashMap;
use usvg::roxmltree::{self, Document, Node, ParsingOptions};

use super::text::{GZIP_MAGIC, decode, decompress};
use crate::error::{Error, Result};
use crate::limits::{ELEMENTS, ENTITY_BYTES, Limit, NESTING};

const ATTRIBUTES: Limit = Limit::new(16_000_000, "SVG attributes");
const ATTRIBUTES_PER_ELEMENT: Limit = Limit::new(500, "attributes on one SVG element");
const ENTITIES: Limit = Limit::new(1000, "XML entities");

pub(crate) const ANIMATIONS: [&str; 5] =
    ["animate", "animateColor", "animateMotion", "animateTransform", "set"];
pub(crate) const SHAPES: [&str; 7] = ["path", "line", "polyline", "polygon", "rect", "circle", "ellipse"];

/// How deep roxmltree follows references between entities.
const ENTITY_DEPTH: usize = 10;
/// roxmltree's node limit counts text and comments too, so it is this multiple of the element limit.
const NODES_PER_ELEMENT: u32 = 4;

/// A document's elements by id. Where several share an id, the first wins.
pub(crate) type ElementsById<'a, 'input> = FxHashMap<&'a str, Node<'a, 'input>>;

/// Whether a file looks like XML. Any gzipped file is assumed to be XML.
pub(crate) fn is_xml(bytes: &[u8]) -> bool {
    bytes.starts_with(&GZIP_MAGIC) || decode(bytes).trim_start().starts_with('<')
}

/// Decompresses and decodes an XML file into text that `parse` accepts.
pub(crate) fn text(bytes: &[u8]) -> Result<String> {
    let text = decode(&decompress(bytes)?);
    match text.trim_start() {
        "" => Err(Error::input("the file is empty")),
        // A declaration must come first, but templates often put a blank line before it.
        rest if rest.starts_with("<?xml") && rest.len() < text.len() => {
            let (declaration, body) = rest.split_at(rest.find('>').map_or(0, |end| end + 1));
            Ok([declaration, &text[..text.len() - rest.len()], body].concat())
        }
        rest if rest.starts_with('<') => Ok(text),
        _ => Err(Error::input("this is not an SVG: it does not start with `<`")),
    }
}

pub(crate) fn parse(text: &str) -> Result<Document<'_>> {
    check_tags(text)?;
    check_entities(text)?;
    let nodes_limit = NODES_PER_ELEMENT * ELEMENTS.most as u32;
    let options = ParsingOptions { allow_dtd: true, nodes_limit, ..Default::default() };
    Document::parse_with_options(text, options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => ELEMENTS.exceeded("split the drawing"),
        roxmltree::Error::EntityReferenceLoop(_) => {
            ENTITY_BYTES.exceeded("its entities refer to each other too often")
        }
        roxmltree::Error::UnexpectedEndOfStream | roxmltree::Error::UnclosedRootNode => {
            let message = "broken XML: the file ends too soon; it may have been cut short";
            Error::syntax("SVG", text, text.trim_end().len(), message)
        }
        _ => {
            let position = error.pos();
            let cause = error.to_string().replace(&format!(" at {position}"), "");
            let message = format!("broken XML: {cause}");
            Error::syntax_at("SVG", text, position.row as usize, position.col as usize, message)
        }
    })
}

/// An element's `href` attribute, trimmed.
pub(crate) fn href<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    // As in SVG 2, a plain `href` wins over `xlink:href`.
    let links = node.attributes().filter(|attribute| attribute.name() == "href");
    links.min_by_key(|link| link.namespace().is_some()).map(|link| link.value().trim())
}

/// The element of this document that `node`'s `href` refers to.
pub(crate) fn href_target<'a, 'input>(
    node: Node,
    elements: &ElementsById<'a, 'input>,
) -> Option<Node<'a, 'input>> {
    elements.get(href(node)?.strip_prefix('#')?).copied()
}

pub(crate) fn elements_by_id<'a, 'input>(document: &'a Document<'input>) -> ElementsById<'a, 'input> {
    document.descendants().rev().filter_map(|node| Some((node.attribute("id")?, node))).collect()
}

/// Checks the limits on nesting depth and attribute count. Malformed XML is left for the parser to report.
fn check_tags(text: &str) -> Result<()> {
    let mut rest = text;
    let mut depth = 0_u64;
    let mut attributes = 0;
    let after = |text: &'_ str, end: &str| text.find(end).map_or(text.len(), |at| at + end.len());
    while let Some(at) = rest.find('<') {
        rest = &rest[at + 1..];
        let length = match rest.as_bytes() {
            [b'!', b'-', b'-', ..] => after(rest, "-->"),
            [b'!', b'[', ..] => after(rest, "]]>"),
            [b'?', ..] => after(rest, "?>"),
            [b'!', ..] => 0,
            [b'/', ..] => {
                depth = depth.saturating_sub(1);
                0
            }
            bytes => {
                let mut at = 0;
                let mut tag_attributes = 0;
                while let Some(&byte) = bytes.get(at).filter(|&&byte| byte != b'>') {
                    at += 1;
                    if byte == b'"' || byte == b'\'' {
                        at += rest[at..].find(char::from(byte)).map_or(0, |end| end + 1);
                        tag_attributes += 1;
                    }
                }
                NESTING.check(depth + 1, "ungroup the drawing")?;
                depth += u64::from(!rest[..at].ends_with('/'));
                attributes += tag_attributes;
                ATTRIBUTES_PER_ELEMENT.check(tag_attributes, "the file is probably damaged")?;
                at
            }
        };
        rest = &rest[length..];
    }
    ATTRIBUTES.check(attributes, "split the drawing")
}

/// Checks the total size that the entity references would expand to, without expanding them.
fn check_entities(text: &str) -> Result<()> {
    let entities: Vec<_> = text.split("<!ENTITY").skip(1).filter_map(declaration).collect();
    if entities.is_empty() {
        return Ok(());
    }
    ENTITIES.check(entities.len() as u64, "the file is probably damaged")?;
    let expanded = |text: &str, sizes: &FxHashMap<&str, u64>| {
        let names = text.split('&').skip(1).filter_map(|rest| Some(rest.split_once(';')?.0));
        names.filter_map(|name| sizes.get(name)).fold(0_u64, |sum, &size| sum.saturating_add(size))
    };

    let mut sizes = FxHashMap::default();
    for _ in 0..ENTITY_DEPTH {
        for &(name, value) in &entities {
            let size = expanded(value, &sizes).saturating_add(value.len() as u64);
            sizes.entry(name).and_modify(|known: &mut u64| *known = size.max(*known)).or_insert(size);
        }
    }
    ENTITY_BYTES.check(expanded(text, &sizes), "save the file as plain SVG")
}

/// Parses the text that follows `<!ENTITY` into the entity's name and value.
fn declaration(text: &str) -> Option<(&str, &str)> {
    let (head, rest) = text.split_at(text.find(['"', '\''])?);
    let (quote, rest) = rest.split_at(1);
    let name = head.split_whitespace().find(|word| *word != "%")?;
    Some((name, rest.split(quote).next()?))
}
