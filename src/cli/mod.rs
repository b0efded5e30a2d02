//! The command line: arguments, files, progress and messages. It is the only part that prints.

mod arguments;
mod flags;
mod inputs;
mod list;
mod make;
mod messages;
mod staging;
mod target;

use std::process::ExitCode;

use clap::ArgMatches;

use crate::error::{Error, Result};
use crate::input::{json, names};
use crate::machine::{Machine, Stats};
use crate::pipeline::Drawing;
use crate::progress::Unwatched;
use crate::recipe::Recipe;
use crate::style::Style;

/// Reading an SVG recurses once for each level of it.
const STACK_BYTES: usize = 16 << 20;

/// Runs the `inkgrove` command with the arguments of this process.
pub fn run() -> ExitCode {
    // The main thread's stack is as small as 1 MB on some systems.
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(run_here);
    thread.map_or_else(
        |_| run_here(),
        |thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
    )
}

fn run_here() -> ExitCode {
    let matches = arguments::command().get_matches();
    let Some((name, matches)) = matches.subcommand() else { return ExitCode::from(2) };
    let threads = matches.try_get_one::<u16>("threads").ok().flatten().map_or(0, |&threads| threads.into());
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build_global();
    match pool
        .map_err(|error| Error::input(format!("cannot start threads: {error}")))
        .and_then(|()| dispatch(name, matches))
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => messages::failure(&error),
    }
}

fn dispatch(name: &str, matches: &ArgMatches) -> Result<()> {
    match name {
        "stats" => stats(matches),
        "list" => staging::print(list::text(matches)?.as_bytes()),
        "schema" => schema(matches),
        "completions" => {
            let mut script = Vec::new();
            for &shell in matches.get_many::<clap_complete::Shell>("shell").into_iter().flatten() {
                clap_complete::generate(shell, &mut arguments::command(), "inkgrove", &mut script);
            }
            staging::print(&script)
        }
        #[cfg(feature = "studio")]
        "studio" => studio(matches),
        _ => make::make(name, matches),
    }
}

fn stats(matches: &ArgMatches) -> Result<()> {
    let machine = inputs::machine(matches)?.unwrap_or_default();
    let Drawing { scene, settings, mut warnings } = inputs::drawing(matches)?;
    let penned = settings.plot.pen_work().strokes(&scene, &settings.style, &Unwatched)?;
    let stats =
        Stats::of(&penned.pens, penned.strokes.iter().map(|(pen, stroke)| (*pen, stroke)), &machine.timing());
    warnings.extend(penned.warnings);
    messages::warn(&warnings);
    staging::print(
        if matches.get_flag("json") { json::pretty(&stats) } else { messages::table(&stats) }.as_bytes(),
    )
}

fn schema(matches: &ArgMatches) -> Result<()> {
    let kinds: [(&str, fn() -> _); 3] =
        [("recipe", Recipe::schema), ("style", json::schema::<Style>), ("machine", json::schema::<Machine>)];
    let schema =
        names::find("schema", matches.get_one::<String>("kind").map_or("recipe", String::as_str), kinds);
    staging::print(json::pretty(&schema.map_err(|message| Error::option("", message))?()).as_bytes())
}

#[cfg(feature = "studio")]
fn studio(matches: &ArgMatches) -> Result<()> {
    let recipe = inputs::input(matches).map(|path| inputs::recipe(path)).transpose()?;
    crate::studio::serve(matches.get_one("port").copied(), recipe, STACK_BYTES, |address| {
        messages::say(&format!("the studio is at {address}; Ctrl-C stops it"));
        if !matches.get_flag("no-open") && open::that_detached(address).is_err() {
            messages::say("no browser could be opened, so visit that address yourself");
        }
    })
}
