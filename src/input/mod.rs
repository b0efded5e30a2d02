//! Tolerant readers for user input: text in any encoding, XML, JSON in any letter case, and names with typos.

pub(crate) mod chunks;
pub(crate) mod json;
pub(crate) mod names;
pub(crate) mod notation;
pub(crate) mod tags;
pub(crate) mod text;
pub(crate) mod units;
pub(crate) mod version;
pub(crate) mod xml;

/// Embeds data files as `(name, text)` pairs. `$folder` is relative to the calling file.
macro_rules! built_in {
    ($folder:literal, $extension:literal: $($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!($folder, "/", $name, ".", $extension)))),*]
    };
}
pub(crate) use built_in;
