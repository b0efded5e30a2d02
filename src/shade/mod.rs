//! The shading engine: from light and shade to strokes whose ink matches it, for every source alike.
//!
//! Each mark becomes a *patch*, whose colour is separated into a *cover* for each pen: the share of the paper to ink.
//! The patches are rasterised, so that any point can tell which is on top. A technique then lays *guides*, the lines
//! that it could draw, and keeps the stretches where the tone calls for them.
//!
//! Guides depend only on the shapes, never on the tone or on each other. So a change in one place moves no stroke in
//! another, and the frames of an animation hold still.

mod band;
mod blotter;
mod cutter;
mod edges;
mod engine;
mod engrave;
mod guide;
mod hatch;
mod image;
mod inks;
mod lines;
mod link;
mod patch;
mod patcher;
mod pitch;
mod rings;
mod runs;
mod sheet;
mod soak;
mod stipple;
#[cfg(test)]
mod tests;
mod tints;
mod wash;
mod wave;

pub(crate) use engine::Shading;
pub(crate) use pitch::{SOLID_COVER, SOLID_PITCH};
