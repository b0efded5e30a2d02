//! The studio: one page, served from the binary to this computer alone, that drives the same pipeline as the
//! command line. No request can name a file, so none is ever read or written.

mod api;
mod ask;
mod cancellation;
mod command;
mod files;
mod guard;
mod server;

pub(crate) use server::serve;
