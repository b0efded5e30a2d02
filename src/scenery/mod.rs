//! The landscape round a tree or a forest.
//!
//! The files here generate geometry: clouds, ridges, terrain, the river and the grass. The painters in `draw`
//! turn it into marks, and a [`Grove`] paints those and its plants from back to front.

mod birds;
mod cumulus;
mod draw;
mod faces;
mod grass;
mod ground;
mod grove;
mod hills;
mod landscape;
mod marks;
pub(crate) mod streams;
mod swathes;
mod v1;
mod water;
mod weather;

pub(crate) use grove::{Grove, PlantPosition, Planting, Rendering};
pub(crate) use landscape::{Landscape, Scenery, SceneryArt};
pub(crate) use water::RiverCourse;
