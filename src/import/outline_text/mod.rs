//! `--svg-text outline`: usvg traces live text in the installed fonts, which only the `cli` feature reads.

mod system_fonts;
mod text_paths;

use usvg::roxmltree::Document;

use self::system_fonts::SystemFonts;
use self::text_paths::TextPathAudit;
use super::losses::Losses;
use crate::error::{Result, Warning};

/// Runs `build_tree` with the installed fonts. Adds the losses of text on paths, and the warnings about fonts.
pub(super) fn trace(
    document: &Document,
    build_tree: impl FnOnce(usvg::Resolvers) -> Result<(usvg::Tree, Losses)>,
) -> Result<(usvg::Tree, Losses, Vec<Warning>)> {
    let text_paths = TextPathAudit::of(document)?;
    let fonts = SystemFonts::load();
    let (tree, mut losses) = build_tree(usvg::Resolvers { font: &fonts, ..Default::default() })?;
    if fonts.has_any() {
        text_paths.count_losses(&tree, &mut losses);
    }
    Ok((tree, losses, fonts.warnings()))
}
