//! Resumes a plot that was interrupted.
//!
//! `remains` splits any [`Plot`](crate::Plot) at a stroke. The other files parse SVG, G-code or HPGL into a
//! plot, and write the remainder of G-code or HPGL using the file's own commands.

mod file;
mod gcode;
mod hpgl;
mod read;
mod recorder;
mod rest;
pub(crate) mod split_plot;
mod start;
mod svg;

pub(crate) use self::read::read;
pub(crate) use self::rest::frames_error;
pub(crate) use self::split_plot::SplitPlot;
pub(crate) use self::start::ResumePoint;
