//! Lettering that a pen can draw.

pub(crate) mod caption;
