//! The picture: a scene or a plot as a display list with resolved colours, and the rasteriser for frames.

mod canvas;
mod grid;
mod items;
mod placed;

pub(crate) use canvas::{Canvas, Raster};
pub(crate) use items::{Item, Picture};
