//! The only place that knows every stage.
//!
//! [`flow::make`] is the pipeline itself. Round it, a [`Job`] keeps what it has made and writes it in any format,
//! a `Monitor` keeps the times and warnings, a `Sequence` feeds it frames, and `sheet` lays those out on one page.

mod advice;
mod budget;
mod composition;
mod drafted;
#[cfg(feature = "cli")]
mod edits;
mod flow;
mod ground;
#[cfg(feature = "cli")]
mod idle;
mod job;
mod monitor;
#[cfg(feature = "cli")]
mod needs;
mod output;
mod public;
mod replay;
mod sequence;
mod sheet;
mod source;
mod subject;
#[cfg(test)]
mod tests;

#[cfg(feature = "cli")]
pub(crate) use self::{
    edits::on_edits,
    job::Job,
    monitor::Report,
    needs::Written,
    output::{ARC_SHARE, Output},
    source::{Drawing, Source},
};
