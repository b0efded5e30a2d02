//! The library's drawing API: a `Sketch` to draw on, and an `Export` that writes it in any format.

mod export;
mod format;
mod listener;
mod page;
mod text;
mod tone;

pub use export::Export;
pub use format::Format;
pub use listener::Status;
pub use page::Sketch;
pub use text::Text;
