//! State shared between requests. Everything but the initial file may be evicted at any time.

use std::sync::Arc;

use super::uploaded_file::UploadedFile;
use crate::cache::StageCache;
use crate::error::{Error, Result};

const MAX_STAGE_BYTES: usize = 768 << 20;
const MAX_FILE_BYTES: usize = 256 << 20;

pub(super) struct Studio {
    /// The file named on the command line.
    pub start: Option<Arc<UploadedFile>>,
    /// The results of slow stages.
    pub cache: StageCache,
    files: StageCache,
}

impl Studio {
    pub fn new(start: Option<UploadedFile>) -> Self {
        Self {
            start: start.map(Arc::new),
            cache: StageCache::new(MAX_STAGE_BYTES),
            files: StageCache::new(MAX_FILE_BYTES),
        }
    }

    pub fn store_file(&self, id: &str, file: UploadedFile) {
        let bytes = file.bytes.len();
        self.files.slot(&id).put(file, bytes);
    }

    /// Fails if the file was evicted. The page responds by uploading its files again.
    pub fn file(&self, id: &str) -> Result<Arc<UploadedFile>> {
        let start = self.start.clone().filter(|start| start.id() == id);
        let file = start.or_else(|| self.files.slot(&id).get());
        file.ok_or_else(|| {
            Error::option("files", "the studio no longer has this file; drop it on the page again")
        })
    }
}
