//! Positions scenes on a page, before any pen work.
//!
//! A [`Layout`] and some [`Words`] make a [`Plan`]: a [`Place`] for each copy of a drawing, and the lettering beside it.
//! The cells of a sheet and the parts of a composed page are places too.

mod cells;
mod copy_cell;
mod fit_align;
mod footprint;
pub(crate) mod mask;
mod options;
mod part_slot;
mod place;
mod plan;
pub(crate) mod public;
mod target;
mod values;
mod words;

pub(crate) use cells::{Cells, Furniture};
pub(crate) use copy_cell::{Enclosure, shares};
pub(crate) use footprint::Footprint;
#[cfg(feature = "cli")]
pub(crate) use mask::Mask;
pub(crate) use options::Layout;
pub use options::{Align, Fit, Flip};
pub(crate) use part_slot::Berth;
pub(crate) use place::{Place, Seat};
pub(crate) use plan::{Drawn, Plan};
pub(crate) use target::{Origin, Target, overhang};
pub(crate) use values::Area;
pub(crate) use words::Words;
