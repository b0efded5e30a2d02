//! The command line: arguments, files, progress and messages. It is the only part that prints.

mod arguments;
mod backups;
mod commands;
mod compose;
mod edits;
mod files;
mod flags;
mod heap;
mod help;
mod inputs;
mod leftovers;
mod list;
mod machine_advice;
mod make;
mod messages;
mod pauses;
mod progress_bar;
mod resume;
mod retrace_advice;
mod shared_flags;
mod staging;
mod target;
mod test_sheet;
mod unused;

use std::process::ExitCode;

use self::commands::{STACK_BYTES, dispatch};
use crate::error::Error;

/// Runs the `inkgrove` command with the arguments of this process.
pub fn run() -> ExitCode {
    // The main thread's stack is as small as 1 MB on some systems.
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(run_on_this_thread);
    thread.map_or_else(
        |_| run_on_this_thread(),
        |thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
    )
}

fn run_on_this_thread() -> ExitCode {
    heap::warm_up();
    crate::import::guard::silence_caught_panics();
    let matches = match arguments::read() {
        Ok(matches) => matches,
        Err(error) => return messages::report_error(&error),
    };
    let Some((name, matches)) = matches.subcommand() else { return ExitCode::from(messages::BAD_USAGE) };
    let threads = matches.try_get_one::<u16>("threads").ok().flatten().map_or(0, |&threads| threads.into());
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES);
    // Joining the pool saves a hand-off and reuses this thread's heap. The studio's thread only waits on I/O.
    let pool = if name == "studio" { pool } else { pool.use_current_thread() };
    let pool = pool.start_handler(|_| heap::warm_up()).build_global();
    let pool = pool.map_err(|error| Error::input(format!("cannot start threads: {error}")));
    match pool.and_then(|()| dispatch(name, matches)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => messages::report_error(&error),
    }
}
