//! Stages the output files, so that a run that fails changes none.
//!
//! Each goes to a temporary file beside its destination, and all are renamed only once the last is complete.
//! An error, a panic or Ctrl-C before that removes them and leaves existing files untouched. An input that an
//! output overwrites is backed up first.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

use super::backups::{self, InputLog};
use crate::error::{Error, Result};
use crate::export::ffmpeg;

const CANNOT_WRITE: &str = "cannot write it";
/// The exit code that a shell expects after Ctrl-C.
const INTERRUPTED: i32 = 130;
const BUFFER_BYTES: usize = 1 << 16;

/// Everything to roll back. It is global so that the signal handler can reach it.
static PENDING: Mutex<Pending> =
    Mutex::new(Pending { files: Vec::new(), folders: Vec::new(), backups: Vec::new() });

struct Pending {
    files: Vec<PendingFile>,
    folders: Vec<PathBuf>,
    /// Backups of inputs that have not been overwritten yet.
    backups: Vec<Backup>,
}

/// An input that an output overwrites, and its backup.
pub(super) struct Backup {
    pub input: PathBuf,
    pub copy: PathBuf,
}

struct PendingFile {
    temporary: TempPath,
    destination: PathBuf,
}

fn pending() -> MutexGuard<'static, Pending> {
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// An error that says which `action` failed, and on which file.
fn failed(action: &str, path: &Path, cause: impl Into<Error>) -> Error {
    cause.into().with_action(action).in_file(path)
}

impl Pending {
    fn discard(&mut self) {
        self.files.clear();
        self.backups.drain(..).for_each(|backup| drop(fs::remove_file(backup.copy)));
        self.folders.drain(..).rev().for_each(|folder| drop(fs::remove_dir(folder)));
    }

    fn back_up_inputs(&mut self, inputs: &InputLog) -> Result<()> {
        for PendingFile { temporary, destination } in &self.files {
            let has_backup = self.backups.iter().any(|backup| backup.input == *destination);
            if has_backup || !inputs.would_overwrite_input(destination, temporary) {
                continue;
            }
            let is_taken =
                |name: &Path| self.files.iter().any(|file| canonical_path(&file.destination) == name);
            let copy = backups::back_up(destination, is_taken).map_err(|error| {
                failed("cannot keep the original, so it is not replaced", destination, error)
            })?;
            self.backups.push(Backup { input: destination.clone(), copy });
        }
        Ok(())
    }
}

pub(super) struct Staging {
    /// Buffered output for standard output, pipes and devices, which cannot be replaced by a rename.
    streams: Vec<(PathBuf, Vec<u8>)>,
}

impl Staging {
    pub fn new() -> Self {
        // Without a handler only the clean-up is lost, so a failure to set one is ignored.
        let _ = ctrlc::set_handler(|| {
            let mut pending = pending();
            pending.discard();
            ffmpeg::stop_all();
            std::process::exit(INTERRUPTED);
        });
        // Past `ulimit -f`, a write should fail like any other and not kill the process.
        #[cfg(unix)]
        let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, std::sync::Arc::default());
        Self { streams: Vec::new() }
    }

    /// Fails early if `path` is not writable.
    pub fn check_writable(&self, path: &Path) -> Result<()> {
        if !is_stream(path) {
            create_pending(path).map_err(|error| failed(CANNOT_WRITE, path, error))?;
            pending().files.pop();
        }
        Ok(())
    }

    /// Creates the missing parent folders of `path`.
    pub fn make_folders(&self, path: &Path) -> Result<()> {
        let missing: Vec<&Path> =
            path.ancestors().skip(1).take_while(|folder| *folder != "" && !folder.exists()).collect();
        for folder in missing.into_iter().rev() {
            let mut pending = pending();
            fs::create_dir(folder).map_err(|error| failed("cannot make this folder", folder, error))?;
            pending.folders.push(folder.into());
        }
        Ok(())
    }

    pub fn write(&mut self, path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        if is_stream(path) {
            let mut bytes = Vec::new();
            write(&mut bytes)?;
            self.streams.push((path.into(), bytes));
            return Ok(());
        }
        let file = create_pending(path).map_err(|error| failed(CANNOT_WRITE, path, error))?;
        let mut file = BufWriter::with_capacity(BUFFER_BYTES, file);
        write(&mut file).and_then(|()| Ok(file.flush()?)).map_err(|error| match error {
            Error::Io(_) => failed(CANNOT_WRITE, path, error),
            other => other,
        })
    }

    /// The destinations of the staged files, canonicalised if they already exist.
    pub fn destinations(&self) -> BTreeSet<PathBuf> {
        pending().files.iter().map(|file| file.destination.clone()).collect()
    }

    /// Renames every file into place. Overwritten `inputs` are backed up, and reported to `on_backup`.
    pub fn commit(self, inputs: &InputLog, on_backup: impl Fn(&Backup)) -> Result<()> {
        pending().back_up_inputs(inputs)?;
        for (path, bytes) in &self.streams {
            if path.as_path() == "-" {
                print(bytes)?;
            } else {
                stream(File::options().append(true).open(path), bytes, path)?;
            }
        }
        // Holding the lock stops Ctrl-C from interrupting between two renames.
        let mut pending = pending();
        for PendingFile { temporary, destination } in std::mem::take(&mut pending.files) {
            temporary
                .persist(&destination)
                .map_err(|error| failed(CANNOT_WRITE, &destination, error.error))?;
            for backup in pending.backups.extract_if(.., |backup| backup.input == destination) {
                on_backup(&backup);
            }
        }
        pending.folders.clear();
        Ok(())
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        pending().discard();
    }
}

fn is_stream(path: &Path) -> bool {
    path == "-"
        || path == "/dev/stdout"
        || fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// Canonicalises a path whose file may not exist yet.
fn canonical_path(path: &Path) -> PathBuf {
    let folder = fs::canonicalize(folder_of(path));
    folder.map_or_else(|_| path.into(), |folder| folder.join(path.file_name().unwrap_or_default()))
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| *folder != "").unwrap_or(".".as_ref())
}

/// Creates the temporary file for `path`, and registers it as pending.
fn create_pending(path: &Path) -> Result<File> {
    // For a symbolic link, replace its target and not the link.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let existing = match fs::metadata(&path) {
        Ok(entry) if entry.is_dir() => return Err(Error::input("this is a folder; name a file in it")),
        Ok(entry) if entry.permissions().readonly() => return Err(Error::input("this file is read-only")),
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error.into()),
        entry => entry.ok(),
    };
    let folder = folder_of(&path);
    if !folder.exists() {
        return Err(Error::input(format!("cannot write it: the folder {} does not exist", folder.display())));
    }
    let mut pending = pending();
    // tempfile's own files are private to the user; `create_new` gives the default permissions.
    let create = |path: &Path| File::create_new(path);
    let (file, temporary) =
        tempfile::Builder::new().prefix(".inkgrove-").suffix(".tmp").make_in(folder, create)?.into_parts();
    if let Some(existing) = existing {
        file.set_permissions(existing.permissions())?;
    }
    pending.files.push(PendingFile { temporary, destination: path });
    Ok(file)
}

/// Writes to standard output.
pub(super) fn print(bytes: &[u8]) -> Result<()> {
    stream(Ok(io::stdout().lock()), bytes, "standard output".as_ref())
}

/// A broken pipe is not an error: the reader has all that it needs.
fn stream(to: io::Result<impl Write>, bytes: &[u8], name: &Path) -> Result<()> {
    match to.and_then(|mut to| to.write_all(bytes).and_then(|()| to.flush())) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(failed(CANNOT_WRITE, name, error)),
        _ => Ok(()),
    }
}
