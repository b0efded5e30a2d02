//! What remains of a plot that was cut short.
//!
//! `remains` works on any [`Plot`](crate::Plot). The rest of the room reads a plot file into one, and writes what
//! remains of G-code or HPGL in the file's own commands.

mod file;
mod gcode;
mod hpgl;
mod read;
mod remains;
mod rest;
mod start;
mod svg;
mod traced;

pub(crate) use self::read::read;
#[cfg(feature = "studio")]
pub(crate) use self::remains::Remains;
pub(crate) use self::rest::no_frames;
pub(crate) use self::start::Start;
