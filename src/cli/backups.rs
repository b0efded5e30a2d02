//! Backs up an input file that an output is about to overwrite, under a new name in the same folder.

use std::fs::{self, File, Metadata};
use std::hash::BuildHasher;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use rustc_hash::FxBuildHasher;

/// The inputs that a run has read.
pub(super) struct InputLog {
    pub paths: Vec<PathBuf>,
    /// The digest of what was read from standard input or a pipe, to recognise the file that it came from.
    pub piped: Option<ContentDigest>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct ContentDigest {
    length: u64,
    hash: u64,
}

impl ContentDigest {
    fn of(bytes: &[u8]) -> Self {
        Self { length: bytes.len() as u64, hash: FxBuildHasher.hash_one(bytes) }
    }

    fn matches_file(self, path: &Path) -> bool {
        fs::metadata(path).is_ok_and(|metadata| metadata.len() == self.length)
            && fs::read(path).is_ok_and(|content| Self::of(&content) == self)
    }
}

#[cfg(unix)]
fn is_same_inode(one: &Metadata, other: &Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;
    (one.dev(), one.ino()) == (other.dev(), other.ino())
}

#[cfg(not(unix))]
fn is_same_inode(_: &Metadata, _: &Metadata) -> bool {
    false
}

/// Whether two paths refer to the same file, following symbolic and hard links.
pub(super) fn is_same_file(one: &Path, other: &Path) -> bool {
    let (Ok(one_meta), Ok(other_meta)) = (fs::metadata(one), fs::metadata(other)) else {
        return false;
    };
    is_same_inode(&one_meta, &other_meta)
        || fs::canonicalize(one).is_ok_and(|one| fs::canonicalize(other).is_ok_and(|other| one == other))
}

fn has_content(path: &Path, bytes: &[u8]) -> bool {
    fs::metadata(path).is_ok_and(|metadata| metadata.len() == bytes.len() as u64)
        && fs::read(path).is_ok_and(|content| content == bytes)
}

impl InputLog {
    /// Records that `bytes` were read from `path`.
    pub fn record(&mut self, path: &Path, bytes: &[u8]) {
        if path != "-" && path.is_file() {
            self.paths.push(path.into());
        } else {
            self.piped = Some(ContentDigest::of(bytes));
        }
    }

    /// Whether renaming `new` onto `destination` would overwrite an input with different content.
    pub fn would_overwrite_input(&self, destination: &Path, new: &Path) -> bool {
        let is_input = self.paths.iter().any(|input| is_same_file(input, destination))
            || self.piped.is_some_and(|piped| piped.matches_file(destination));
        is_input && !fs::read(destination).is_ok_and(|old| has_content(new, &old))
    }
}

/// `a.svg` becomes `a.original.svg`, and then `a.original-2.svg`.
fn backup_name(path: &Path, number: u64) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(if number == 1 { ".original".into() } else { format!(".original-{number}") });
    if let Some(extension) = path.extension() {
        name.push(".");
        name.push(extension);
    }
    path.with_file_name(name)
}

/// Backs `path` up under the first name that neither exists nor `is_taken`, and returns that name.
pub(super) fn back_up(path: &Path, is_taken: impl Fn(&Path) -> bool) -> io::Result<PathBuf> {
    let mut number = 0;
    loop {
        number += 1;
        let backup = backup_name(path, number);
        if is_taken(&backup) {
            continue;
        }
        // Neither call overwrites. A hard link is free and keeps the dates, but some file systems lack it.
        match fs::hard_link(path, &backup).or_else(|_| copy_to_new(path, &backup)) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            done => return done.map(|()| backup),
        }
    }
}

fn copy_to_new(from: &Path, to: &Path) -> io::Result<()> {
    let mut original = File::open(from)?;
    let mut copy = File::create_new(to)?;
    io::copy(&mut original, &mut copy)
        .and_then(|_| copy.sync_all())
        .inspect_err(|_| drop(fs::remove_file(to)))
}
