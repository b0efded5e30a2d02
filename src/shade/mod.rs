//! The shading engine: turns tones into pen strokes whose ink density matches them.
//!
//! Each mark becomes a *patch*, whose colour is separated into a *cover* for each pen: its ink coverage, the
//! fraction of the paper to ink. The patches are rasterised into an id buffer, which gives the top patch at
//! any point. A technique then generates *guides*, the lines that it could draw, and keeps the *runs* of them
//! where the tone is dark enough. Last, runs are linked into strokes. A length "in pens" is in pen widths.
//!
//! Guides depend only on the shapes, never on the tone or on each other. So a change in one place moves no
//! stroke in another, and the frames of an animation do not flicker.

mod cutter;
mod edges;
mod engine;
mod engrave;
mod guide;
mod hatch;
mod id_buffer;
mod image;
mod ink_limit;
mod lines;
mod link;
mod mixer;
mod patch;
mod patch_builder;
mod rings;
mod runs;
mod scanline;
mod stipple;
#[cfg(test)]
mod tests;
mod tints;
mod wash;
mod wave;

pub(crate) use engine::Shading;
pub(crate) use guide::{SOLID_COVER, SOLID_PITCH};
