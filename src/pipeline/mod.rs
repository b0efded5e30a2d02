//! Runs the stages in order, from a source to a file. No other module knows them all.
//!
//! Start at [`flow::make`], which is the pipeline itself; each of its stages has a file. A [`Job`] wraps it, to
//! share one plot among several outputs, and an [`Output`] writes a job in one format.

mod advice;
mod backdrop;
mod composition;
mod draft;
mod flow;
mod frames;
mod generate;
mod import;
mod job;
mod memory;
mod monitor;
mod notes;
mod optimize;
mod output;
mod paint;
mod part;
mod parts;
mod pen_work;
mod piece;
mod replay;
mod sequence;
mod sheet;
mod source;
#[cfg(test)]
mod tests;
mod time_fit;

pub(crate) use self::draft::DraftPainter;
pub(crate) use self::flow::measure;
pub(crate) use self::import::ImportSizing;
pub(crate) use self::job::Job;
pub(crate) use self::monitor::Report;
pub(crate) use self::output::{ARC_SHARE, Output};
pub(crate) use self::source::{Drawing, Source};
