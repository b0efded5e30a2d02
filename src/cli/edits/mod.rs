//! Detects edits to a generated SVG. `render` reads only the file's recipe, and would drop them.
//!
//! A file that carries a fingerprint is checked against that. An older one is compared with what its recipe draws.

mod content;
mod paint;
mod redraw;

use usvg::roxmltree::Document;

use self::content::SvgContent;
use crate::error::Warning;
use crate::export::fingerprint::{ELEMENT, OF_LABELS, OF_SHAPES};
use crate::input::tags::RECIPE_NAMESPACE;
use crate::input::xml;
use crate::progress::Progress;
use crate::recipe::Recipe;

/// A warning if `file`, which holds `recipe`, is an SVG that was edited. The warning calls it `name`.
pub(super) fn warning(file: &[u8], name: &str, recipe: &Recipe, progress: &dyn Progress) -> Option<Warning> {
    let text = xml::text(file).ok()?;
    is_edited(&xml::parse(&text).ok()?, name, recipe, progress).then(|| {
        Warning::new(format!(
            "{name} was edited after it was generated, and `render` draws only its recipe; \
             to plot it with the edits, use `inkgrove optimize`"
        ))
    })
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
