//! Lettering that a pen can draw: single-stroke fonts, and the setting of text in them.
//!
//! Lengths are in units of the height of a capital, with y down and the baseline at 0.

mod accents;
pub(crate) mod caption;
mod face;
mod font;
mod jhf;
mod letters;
mod newstroke;
mod rounding;
mod setting;
mod svg_font;
#[cfg(test)]
mod tests;

pub use self::font::Font;
#[cfg(feature = "cli")]
pub(crate) use self::letters::named;
pub(crate) use self::letters::{Letter, Missing};
pub use self::setting::Justify;
pub(crate) use self::setting::Lettering;
