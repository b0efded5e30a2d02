//! The studio: a web page, served from the binary on loopback, that drives the same pipeline as the command
//! line. No request can name a file on disk, so none is ever read or written.

mod api;
mod ask;
mod catalog;
mod command;
mod describe;
mod download;
mod dropped;
mod files;
mod guard;
mod kind;
mod live;
mod preview;
mod reply;
mod request;
mod server;
mod state;
mod watcher;

pub(crate) use dropped::Dropped;
pub(crate) use server::serve;
