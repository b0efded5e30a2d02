//! A file that the user has opened in the studio.

use super::file_kind::FileKind;
use crate::cache::{CacheKey, StageCache, cached};
use crate::error::Result;
use crate::photo::Photo;

pub(crate) struct UploadedFile {
    /// Only displayed, in messages and in the command line; never used as a path.
    pub(super) name: String,
    pub(super) bytes: Vec<u8>,
    pub(super) key: CacheKey,
    pub(super) kind: FileKind,
}

impl UploadedFile {
    /// Fails if the file is of an unknown type, or broken.
    pub fn new(name: String, bytes: Vec<u8>) -> Result<Self> {
        Ok(Self { kind: FileKind::of(&name, &bytes)?, key: CacheKey::of_bulk(&bytes), name, bytes })
    }

    /// `HASH/NAME`, like the ids that the page makes.
    pub(super) fn id(&self) -> String {
        format!("{}/{}", self.key, self.name)
    }

    /// Decodes the file as a photograph, using the cache.
    pub(super) fn photo(&self, cache: &StageCache) -> Result<Photo> {
        cached(Some(cache.slot(&self.key)), |photo: &Photo| photo.0.len(), || self.read(Photo::read))
    }

    /// Parses the file, adding its name to any error.
    pub(super) fn read<T>(&self, parse: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
        parse(&self.bytes).map_err(|error| error.in_file(&self.name))
    }
}
