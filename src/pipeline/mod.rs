//! The only place that knows every stage.
//!
//! [`flow::make`] is the pipeline itself. Round it, a [`Job`] keeps what it has made and writes it in any format,
//! a `Monitor` keeps the times and warnings, a `Sequence` feeds it frames, and `sheet` lays those out on one page.

mod advice;
mod budget;
mod composition;
mod flow;
mod job;
mod monitor;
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
    job::Job,
    monitor::Report,
    output::Output,
    source::{Drawing, Source},
};
