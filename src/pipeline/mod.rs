//! The only place that knows every stage.
//!
//! [`flow::make`] is the pipeline itself. Round it, a [`Job`] keeps what it has made and writes it in any format,
//! a `Monitor` keeps the times and warnings, a `Sequence` feeds it frames, and `sheet` lays those out on one page.

mod advice;
mod budget;
mod composition;
mod drafted;
mod drawing;
#[cfg(feature = "cli")]
mod edits;
mod flow;
mod frames;
#[cfg(feature = "studio")]
mod glimpse;
mod ground;
mod grown;
#[cfg(feature = "cli")]
mod idle;
mod job;
mod memory;
mod monitor;
#[cfg(feature = "cli")]
mod needs;
mod notes;
mod output;
mod part;
mod parts;
mod replay;
mod sequence;
mod sheet;
mod source;
mod subject;
#[cfg(test)]
mod tests;

pub(crate) use self::drawing::Wanted;
#[cfg(feature = "studio")]
pub(crate) use self::glimpse::Glimpses;
pub(crate) use self::job::Job;
pub(crate) use self::output::Output;
pub(crate) use self::source::{Drawing, Source};
#[cfg(feature = "cli")]
pub(crate) use self::{edits::on_edits, monitor::Report, needs::Written, output::ARC_SHARE};
