//! A file that the user has given to the studio.

use super::kind::Kind;
use crate::error::Result;
use crate::photo::Photo;
use crate::shelf::{Key, Shelf, reused};

pub(crate) struct Dropped {
    /// It is only ever shown, in messages and in the command line.
    pub(super) name: String,
    pub(super) bytes: Vec<u8>,
    pub(super) key: Key,
    pub(super) kind: Kind,
}

impl Dropped {
    /// Refuses a file of no kind that the studio knows, and a broken one.
    pub fn new(name: String, bytes: Vec<u8>) -> Result<Self> {
        Ok(Self { kind: Kind::of(&name, &bytes)?, key: Key::of_bulk(&bytes), name, bytes })
    }

    /// In the form that the page gives its own.
    pub(super) fn id(&self) -> String {
        format!("{}/{}", self.key, self.name)
    }

    /// Decodes it, unless that has been done.
    pub(super) fn photo(&self, shelf: &Shelf) -> Result<Photo> {
        reused(Some(shelf.slot(&self.key)), |photo: &Photo| photo.0.len(), || self.read(Photo::read))
    }

    /// Names the file in any error that `parse` returns.
    pub(super) fn read<T>(&self, parse: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
        parse(&self.bytes).map_err(|error| error.in_file(&self.name))
    }
}
