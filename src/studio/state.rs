//! State shared between requests. Everything but the initial file may be evicted at any time.

use std::sync::Arc;

use super::uploaded_file::Dropped;
use crate::error::{Error, Result};
use crate::shelf::Shelf;

const MOST_STAGE_BYTES: usize = 768 << 20;
const MOST_FILE_BYTES: usize = 256 << 20;

pub(super) struct Studio {
    /// The file named on the command line.
    pub start: Option<Arc<Dropped>>,
    /// The results of slow stages.
    pub shelf: Shelf,
    files: Shelf,
}

impl Studio {
    pub fn new(start: Option<Dropped>) -> Self {
        Self {
            start: start.map(Arc::new),
            shelf: Shelf::new(MOST_STAGE_BYTES),
            files: Shelf::new(MOST_FILE_BYTES),
        }
    }

    pub fn keep(&self, id: &str, file: Dropped) {
        let bytes = file.bytes.len();
        self.files.slot(&id).put(file, bytes);
    }

    /// Fails if the file was evicted. The page responds by uploading its files again.
    pub fn file(&self, id: &str) -> Result<Arc<Dropped>> {
        let start = self.start.clone().filter(|start| start.id() == id);
        let file = start.or_else(|| self.files.slot(&id).get());
        file.ok_or_else(|| {
            Error::option("files", "the studio no longer has this file; drop it on the page again")
        })
    }
}
