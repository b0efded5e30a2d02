//! Extracts the recipe from a file: plain JSON, or an SVG, PDF, PNG or GIF that inkgrove generated.

use crate::error::{Error, Result};
use crate::input::chunks::{gif_extensions, png_chunks};
use crate::input::tags::{RECIPE_APPLICATION, RECIPE_IN_PDF, RECIPE_KEYWORD, RECIPE_NAMESPACE};
use crate::input::text::decode;
use crate::input::xml;
use crate::photo::is_image;

const STRIPPED: &str = "only a piece that inkgrove generated has one, and another program may strip it";
const USE_PHOTO: &str = "to draw a photograph, use `inkgrove photo`";

/// The recipe's JSON text. The format is detected from the content, not from the file name.
pub(super) fn text(file: &[u8]) -> Result<String> {
    let missing = |advice: &str| Error::input(format!("this file holds no recipe; {advice}"));
    let stripped = || missing(STRIPPED);
    if file.starts_with(b"\x89PNG") {
        return in_png(file).ok_or_else(|| missing(&format!("{STRIPPED}; {USE_PHOTO}")));
    }
    if file.starts_with(b"GIF8") {
        return gif_extensions(file)
            .find_map(|data| data.strip_prefix(RECIPE_APPLICATION).map(decode))
            .ok_or_else(stripped);
    }
    if file.starts_with(b"%PDF-") {
        return in_pdf(file).ok_or_else(stripped);
    }
    if is_video(file) {
        return Err(missing("a video carries none, so keep it with --save-recipe"));
    }
    if is_image(file) {
        return Err(missing(USE_PHOTO));
    }
    if xml::is_xml(file) {
        return in_svg(&xml::text(file)?)?.ok_or_else(|| missing("to plot any SVG, use `inkgrove optimize`"));
    }
    Ok(decode(file))
}

fn in_png(file: &[u8]) -> Option<String> {
    let mut texts = png_chunks(file).filter(|(kind, _)| kind == b"tEXt");
    texts.find_map(|(_, data)| data.strip_prefix(RECIPE_KEYWORD.as_bytes())?.strip_prefix(b"\0")).map(decode)
}

/// Reads the PDF stream after the recipe's type key. Finds nothing if another program has compressed it.
fn in_pdf(file: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(file);
    let (_, after) = text.split_once(&format!("/Type /{RECIPE_IN_PDF}"))?;
    let (stream, _) = after.split_once("stream")?.1.split_once("\nendstream")?;
    Some(stream.trim().to_owned()).filter(|recipe| recipe.starts_with('{'))
}

/// An MP4 of the brand that we write, or a WebM.
fn is_video(file: &[u8]) -> bool {
    file.get(4..11) == Some(b"ftypiso") || file.starts_with(b"\x1a\x45\xdf\xa3")
}

/// Parses the whole document, so that a malformed SVG is reported as such.
pub(super) fn in_svg(text: &str) -> Result<Option<String>> {
    let document = xml::parse(text)?;
    let holder = document.descendants().find(|node| node.has_tag_name((RECIPE_NAMESPACE, "recipe")));
    Ok(holder.and_then(|node| node.text()).map(str::to_owned))
}
