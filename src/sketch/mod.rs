//! The library as an author uses it: a page to draw on, and a way to write it in any format.

mod export;
mod format;
mod page;
mod render;
mod text;
mod tone;
mod watcher;

pub use export::Export;
pub use format::Format;
pub use page::Sketch;
pub use text::Text;
pub use watcher::Status;
