//! Where scenes go on a page, before any pen work.
//!
//! A [`Layout`] and some [`Words`] make a [`Plan`]: a [`Place`] for each copy of a drawing, and the lettering beside it.
//! The cells of a sheet and the parts of a composed page are places too.

mod berth;
mod cells;
mod footprint;
mod mask;
mod options;
mod place;
mod plan;
pub(crate) mod public;
mod room;
mod settling;
mod target;
mod values;
mod words;

pub(crate) use berth::Berth;
pub(crate) use cells::{Cells, Furniture};
pub(crate) use footprint::Footprint;
#[cfg(feature = "cli")]
pub(crate) use mask::Mask;
pub(crate) use options::Layout;
pub use options::{Align, Fit, Flip};
pub(crate) use place::{Place, Seat};
pub(crate) use plan::{Drawn, Plan};
pub(crate) use room::{Enclosure, shares};
pub(crate) use target::{Origin, Target, overhang};
pub(crate) use values::Area;
pub(crate) use words::Words;
