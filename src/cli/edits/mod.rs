//! Tells whether a generated SVG still shows what inkgrove wrote in it, since `render` reads only its recipe.
//!
//! A file that carries a fingerprint is checked against that. An older one is compared with what its recipe draws.

mod paint;
mod reading;
mod redrawn;

use usvg::roxmltree::Document;

use self::reading::Shown;
use crate::error::Warning;
use crate::export::fingerprint::{ELEMENT, OF_LABELS, OF_SHAPES};
use crate::input::tags::RECIPE_NAMESPACE;
use crate::input::xml;
use crate::progress::Progress;
use crate::recipe::Recipe;

/// A warning if `file`, which holds `recipe`, is an SVG that was edited. `name` is what to call it.
pub(crate) fn on_edits(file: &[u8], name: &str, recipe: &Recipe, progress: &dyn Progress) -> Option<Warning> {
    let text = xml::text(file).ok()?;
    is_edited(&xml::parse(&text).ok()?, name, recipe, progress).then(|| {
        Warning::new(format!(
            "{name} was edited after it was generated, and `render` draws only its recipe; \
             to plot it with the edits, use `inkgrove optimize`"
        ))
    })
}

fn is_edited(document: &Document, name: &str, recipe: &Recipe, progress: &dyn Progress) -> bool {
    let Some(shown) = Shown::read(document) else { return true };
    let Some(stored) = document.descendants().find(|node| node.has_tag_name((RECIPE_NAMESPACE, ELEMENT)))
    else {
        return !may_be_a_frame(name, recipe) && redrawn::differs(shown, recipe, progress).unwrap_or(false);
    };
    let found = shown.fingerprint();
    let differs =
        |attribute: &str, found: String| stored.attribute(attribute).is_some_and(|stored| stored != found);
    differs(OF_SHAPES, found.of_shapes())
        || (!shown.labels.is_empty() && differs(OF_LABELS, found.of_labels()))
}

/// A numbered frame carries the recipe of the still, and so differs from it without having been edited.
fn may_be_a_frame(name: &str, recipe: &Recipe) -> bool {
    let motion = &recipe.settings.motion;
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    motion.frames.is_some() || !motion.animate.is_empty() || stem.ends_with(|c: char| c.is_ascii_digit())
}
