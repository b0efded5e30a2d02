//! Lettering that a pen can draw: single-stroke fonts, and typesetting in them.
//!
//! Lengths are in cap heights (the height of a capital), with y down and the baseline at 0.

mod accents;
pub(crate) mod caption;
mod face;
mod font;
mod jhf;
pub(crate) mod letters;
mod newstroke;
mod rounding;
mod svg_font;
#[cfg(test)]
mod tests;
mod typeset;

pub use self::font::Font;
pub(crate) use self::letters::{Letter, MissingCharacters, named};
pub use self::typeset::Justify;
pub(crate) use self::typeset::Lettering;
