//! Reading what people give us: bytes in any encoding, JSON in any letter case, names with typos.

pub(crate) mod chunks;
pub(crate) mod json;
pub(crate) mod names;
pub(crate) mod tags;
pub(crate) mod text;
