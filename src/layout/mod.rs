//! Positions scenes on a page, before any pen work.
//!
//! A [`Layout`] and some [`CaptionOptions`] make a [`LayoutPlan`]: a [`Place`] for each copy of a drawing, and the
//! lettering beside it. The cells of a sheet and the parts of a composed page are places too.

mod caption;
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

pub(crate) use caption::CaptionOptions;
pub(crate) use cells::{SheetExtras, SheetGrid};
pub(crate) use copy_cell::{ArtRegion, grid_cells};
pub(crate) use footprint::Footprint;
pub(crate) use mask::Mask;
pub(crate) use options::Layout;
pub use options::{Align, Fit, Flip};
pub(crate) use part_slot::PartSlot;
pub(crate) use place::{Place, PostTransform};
pub(crate) use plan::{LayoutInput, LayoutPlan};
pub(crate) use target::{DrawingOrigin, TargetPage, overhang};
pub(crate) use values::Area;
