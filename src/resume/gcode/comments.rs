//! Parses the comments in which inkgrove's own G-code records its machine, page and pens.

use super::block::GcodeBlock;
use crate::scene::Page;

/// The first comment: `inkgrove, for NAME, page 210 x 297 mm`, where NAME may be `edited NAME`.
pub(super) struct TitleComment {
    pub machine: String,
    /// Whether the profile's speeds differed from those of the built-in profile with that name.
    pub is_edited: bool,
    pub page: Option<Page>,
}

impl TitleComment {
    pub fn of(text: &str) -> Option<Self> {
        let comment = GcodeBlock::parse(text.trim_start().lines().next()?).ok()?.comment;
        let comment = comment.to_lowercase().replace(char::is_whitespace, " ");
        let about = comment.strip_prefix("inkgrove, for ")?;
        let (machine, size) = about.rsplit_once(", page ").unwrap_or((about, ""));
        let original = machine.strip_prefix("edited ");
        let machine = original.unwrap_or(machine).into();
        Some(Self { machine, is_edited: original.is_some(), page: page(size) })
    }
}

fn page(size: &str) -> Option<Page> {
    let (width, height) = size.split_once(" mm")?.0.split_once(" x ")?;
    Page::new(width.parse().ok()?, height.parse().ok()?).ok()
}

/// The label in `layer 2 of 3: LABEL`.
pub(super) fn layer_label(comment: &str) -> Option<&str> {
    let (count, label) = comment.split_once(": ")?;
    let count = count.to_lowercase();
    let (layer, total) = count.strip_prefix("layer ")?.split_once(" of ")?;
    [layer, total].iter().all(|number| number.parse::<u32>().is_ok()).then_some(label)
}
