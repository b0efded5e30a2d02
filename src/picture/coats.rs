//! Groups a picture's items into coats: runs that are blended onto the paper together.

use super::items::{Item, Picture};

pub(crate) struct BlendRun<'a> {
    pub items: &'a [Item],
    /// Whether the coat multiplies the colours under it. Such a coat is lines of one colour.
    pub multiplies: bool,
}

impl Picture {
    /// The coats in paint order. There is only one unless the picture is overprinted.
    pub fn coats(&self) -> impl Iterator<Item = BlendRun<'_>> {
        let ink = |item: &Item| match item {
            Item::Line { color, .. } if self.is_overprinted && !color.is_opaque_on(self.paper) => {
                Some(*color)
            }
            _ => None,
        };
        let runs = self.items.chunk_by(move |a, b| ink(a) == ink(b));
        runs.map(move |items| BlendRun { items, multiplies: ink(&items[0]).is_some() })
    }
}
