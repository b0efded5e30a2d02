//! The picture: a display list of a scene or a plot, with its colours resolved, and the rasteriser for
//! frames.

mod canvas;
mod centered;
mod coats;
mod grid;
mod items;
mod placed;

pub(crate) use canvas::{Canvas, Raster};
pub(crate) use items::{Item, Picture};
