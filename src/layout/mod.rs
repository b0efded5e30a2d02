//! Where scenes go on a page.

mod cells;

pub(crate) use cells::{Cells, Furniture};
