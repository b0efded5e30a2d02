//! Detects edits to a generated SVG. `render` reads only the file's recipe, and would drop them.
//!
//! A file that carries a fingerprint is checked against that. An older one is compared with what its recipe draws.

mod content;
mod paint;
mod redraw;

use usvg::roxmltree::Document;

use self::content::SvgContent;
use crate::error::{Result, Warning};
use crate::export::fingerprint::{ELEMENT, OF_LABELS, OF_SHAPES};
use crate::input::tags::RECIPE_NAMESPACE;
use crate::input::xml;
use crate::progress::Progress;
use crate::recipe::Recipe;

/// The recipe in `file`, and a warning if that is an SVG that was edited. The warning calls it `name`.
pub(super) fn read(file: &[u8], name: &str, progress: &dyn Progress) -> Result<(Recipe, Option<Warning>)> {
    let text = xml::text(file).ok();
    let Some(document) = text.as_deref().and_then(|text| xml::parse(text).ok()) else {
        return Ok((Recipe::from_bytes(file)?, None));
    };
    // Passing only the JSON saves parsing a large SVG twice. Without any, the whole file gives the error.
    let holder = document.descendants().find(|node| node.has_tag_name((RECIPE_NAMESPACE, "recipe")));
    let json = holder.and_then(|node| node.text()).filter(|json| json.trim_start().starts_with('{'));
    let recipe = Recipe::from_bytes(json.map_or(file, str::as_bytes))?;
    let warning = is_edited(&document, name, &recipe, progress).then(|| {
        Warning::new(format!(
            "{name} was edited after it was generated, and `render` draws only its recipe; \
             to plot it with the edits, use `inkgrove optimize`"
        ))
    });
    Ok((recipe, warning))
}

fn is_edited(document: &Document, name: &str, recipe: &Recipe, progress: &dyn Progress) -> bool {
    let Some(content) = SvgContent::read(document) else { return true };
    let Some(stored) = document.descendants().find(|node| node.has_tag_name((RECIPE_NAMESPACE, ELEMENT)))
    else {
        return !may_be_a_frame(name, recipe) && redraw::differs(content, recipe, progress).unwrap_or(false);
    };
    let found = content.fingerprint();
    let differs =
        |attribute: &str, found: String| stored.attribute(attribute).is_some_and(|stored| stored != found);
    differs(OF_SHAPES, found.of_shapes())
        || (!content.labels.is_empty() && differs(OF_LABELS, found.of_labels()))
}

/// A numbered frame carries the recipe of the still, and so differs from it without having been edited.
fn may_be_a_frame(name: &str, recipe: &Recipe) -> bool {
    let motion = &recipe.settings.motion;
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    motion.frames.is_some() || !motion.animate.is_empty() || stem.ends_with(|c: char| c.is_ascii_digit())
}
