//! The landscape round a tree or a forest.
//!
//! The files here generate geometry: clouds, ridges, terrain, the river and the grass. The painters in `draw`
//! turn it into marks, and a [`Grove`] paints those and its plants from back to front.

mod brush;
mod cumulus;
mod draw;
mod faces;
mod grass;
mod ground;
mod grove;
mod hills;
mod landscape;
mod sky;
pub(crate) mod streams;
mod swathes;
mod water;
mod weather;

pub(crate) use grove::{Grove, Place, Planting};
pub(crate) use landscape::{Landscape, Scenery};
pub(crate) use water::Course;
