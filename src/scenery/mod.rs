//! The landscape round a tree or a forest.
//!
//! The files here say where things are: clouds, ridges, the lie of the ground, the stream and the grass. The painters
//! in `draw` make marks of them, and a [`Grove`] paints them and its plants from the back to the front.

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
