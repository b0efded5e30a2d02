//! What the comments in our own G-code say of its machine, its page and its pens.

use super::block::Block;
use crate::scene::Page;

/// From `inkgrove, for NAME, page 210 x 297 mm`, or `for edited NAME`.
pub(super) struct Title {
    pub machine: String,
    /// Whether the profile had other speeds than the built-in one of that name.
    pub is_edited: bool,
    pub page: Option<Page>,
}

impl Title {
    pub fn of(text: &str) -> Option<Self> {
        let comment = Block::parse(text.trim_start().lines().next()?).ok()?.comment;
        let comment = comment.to_lowercase().replace(char::is_whitespace, " ");
        let about = comment.strip_prefix("inkgrove, for ")?;
        let (machine, size) = about.rsplit_once(", page ").unwrap_or((about, ""));
        let original = machine.strip_prefix("edited ");
        Some(Self {
            machine: original.unwrap_or(machine).into(),
            is_edited: original.is_some(),
            page: page(size),
        })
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
    let (nth, all) = count.strip_prefix("layer ")?.split_once(" of ")?;
    [nth, all].iter().all(|number| number.parse::<u32>().is_ok()).then_some(label)
}
