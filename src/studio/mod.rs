//! The studio: a web page, served from the binary on loopback, that drives the same pipeline as the command
//! line. No request can name a file on disk, so none is ever read or written.

mod api;
mod assets;
mod catalog;
mod command;
mod describe;
mod download;
mod file_kind;
mod guard;
mod live;
mod payload;
mod preview;
mod request;
mod server;
mod state;
mod uploaded_file;

pub(crate) use server::serve;
pub(crate) use uploaded_file::UploadedFile;
