//! Runs the user's ffmpeg as a filter, from its standard input to its standard output. No file is opened.

use std::io::{self, ErrorKind, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use crate::error::{Error, Result};

const PROGRAM: &str = "ffmpeg";
const QUIET: [&str; 3] = ["-hide_banner", "-loglevel", "error"];
/// An error quotes this many of the last lines that ffmpeg printed.
const QUOTED_LINES: usize = 3;
const OTHER_FORMATS: &str = "or write a .gif, an .apng or numbered frames such as frames/%04d.png";

/// The running ffmpeg processes. The list is global so that a signal handler can reach it.
static RUNNING: Mutex<Vec<Weak<Mutex<Child>>>> = Mutex::new(Vec::new());

/// A running ffmpeg, which is killed on drop.
struct Process(Arc<Mutex<Child>>);

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn stop(child: &Mutex<Child>) {
    let mut child = locked(child);
    // These calls fail only if the process has already exited.
    let _ = child.kill();
    let _ = child.wait();
}

impl Process {
    fn watch(child: Child) -> Self {
        let child = Arc::new(Mutex::new(child));
        let mut running = locked(&RUNNING);
        running.retain(|other| other.strong_count() > 0);
        running.push(Arc::downgrade(&child));
        Self(child)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        stop(&self.0);
    }
}

/// Kills every running ffmpeg, for when this process is about to exit without unwinding.
pub(crate) fn stop_all() {
    locked(&RUNNING).iter().filter_map(Weak::upgrade).for_each(|child| stop(&child));
}

/// Fails unless ffmpeg is installed and has this encoder. Success is cached, to save starting it again.
pub(super) fn check_for(encoder: &'static str) -> Result<()> {
    static FOUND: Mutex<Vec<&str>> = Mutex::new(Vec::new());
    if locked(&FOUND).contains(&encoder) {
        return Ok(());
    }
    let list = run(&["-encoders"], |_| Ok(()))?;
    if String::from_utf8_lossy(&list).split_whitespace().any(|word| word == encoder) {
        locked(&FOUND).push(encoder);
        return Ok(());
    }
    Err(Error::input(format!("this ffmpeg has no {encoder} encoder; install one that has, {OTHER_FORMATS}")))
}

/// Runs ffmpeg on what `feed` writes to its standard input, and returns its standard output.
pub(super) fn run(arguments: &[&str], feed: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<Vec<u8>> {
    let mut command = Command::new(PROGRAM);
    command.args(QUIET).args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().map_err(cannot_start)?;
    let (Some(mut input), Some(output), Some(log)) =
        (child.stdin.take(), child.stdout.take(), child.stderr.take())
    else {
        unreachable!("all three are piped")
    };
    std::thread::scope(|scope| {
        // An early return drops this, which closes the pipes and so ends the readers.
        let process = Process::watch(child);
        // Both pipes are drained concurrently, since a full one would stall ffmpeg.
        let output = std::thread::Builder::new().spawn_scoped(scope, || read_all(output))?;
        let log = std::thread::Builder::new().spawn_scoped(scope, || read_all(log))?;
        let read_all_input = match feed(&mut input) {
            Ok(()) => true,
            Err(Error::Io(error)) if error.kind() == ErrorKind::BrokenPipe => false,
            Err(error) => return Err(error),
        };
        drop(input);
        let [output, log] = [output, log]
            .map(|reader| reader.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        let status = locked(&process.0).wait()?;
        if status.success() && read_all_input {
            return Ok(output?);
        }
        let failed = format!("failed ({status})");
        let what = if status.success() { "stopped before the last frame" } else { failed.as_str() };
        Err(Error::input(format!("ffmpeg {what}{}", last_lines(&log?))))
    })
}

fn cannot_start(error: io::Error) -> Error {
    if error.kind() == ErrorKind::NotFound {
        return Error::input(format!(
            "a video needs ffmpeg, and there is none on the PATH; install it, {OTHER_FORMATS}"
        ));
    }
    Error::input(Error::from(error).with_action("cannot run ffmpeg").to_string())
}

fn read_all(mut pipe: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    pipe.read_to_end(&mut bytes).map(|_| bytes)
}

/// The end of ffmpeg's log, with each line indented on a new line.
fn last_lines(log: &[u8]) -> String {
    let log = String::from_utf8_lossy(log);
    let lines: Vec<&str> = log.trim().lines().collect();
    lines[lines.len().saturating_sub(QUOTED_LINES)..].iter().map(|line| format!("\n    {line}")).collect()
}
