//! Dispatches each subcommand, and implements the small ones.

use clap::ArgMatches;

use super::{arguments, inputs, list, make, messages, resume, staging, unused};
use crate::error::{Error, Result};
use crate::input::{json, names};
use crate::machine::Machine;
use crate::pipeline;
use crate::recipe::Recipe;
use crate::style::Style;

/// The stack size of every thread. The SVG importer recurses once for each level of nesting.
pub(super) const STACK_BYTES: usize = 16 << 20;

pub(super) fn dispatch(name: &str, matches: &ArgMatches) -> Result<()> {
    match name {
        "stats" => stats(matches),
        resume::COMMAND => resume::resume(matches),
        "list" => staging::print(list::text(matches)?.as_bytes()),
        "schema" => schema(matches),
        "completions" => completions(matches),
        #[cfg(feature = "studio")]
        "studio" => studio(matches),
        _ => make::make(name, matches),
    }
}

fn completions(matches: &ArgMatches) -> Result<()> {
    let mut script = Vec::new();
    for &shell in matches.get_many::<clap_complete::Shell>("shell").into_iter().flatten() {
        clap_complete::generate(shell, &mut arguments::command(), "inkgrove", &mut script);
    }
    staging::print(&script)
}

fn stats(matches: &ArgMatches) -> Result<()> {
    let machine = inputs::machine(matches)?.unwrap_or_default();
    let drawing = inputs::drawing(matches)?;
    let (stats, mut warnings) = pipeline::measure(&drawing, &machine.timing())?;
    warnings.extend(unused::when_measuring(&drawing, &inputs::given_flags(matches)));
    messages::fail_if_strict(matches.get_flag("strict"), &warnings)?;
    messages::warn(&warnings);
    drawing.scene.notes_warning().inspect(|note| messages::say(note));
    let text = if matches.get_flag("json") { json::pretty(&stats) } else { messages::stats_table(&stats) };
    staging::print(text.as_bytes())
}

fn schema(matches: &ArgMatches) -> Result<()> {
    let kinds: [(&str, fn() -> _); 3] =
        [("recipe", Recipe::schema), ("style", json::schema::<Style>), ("machine", json::schema::<Machine>)];
    let kind = matches.get_one::<String>("kind").map_or("recipe", String::as_str);
    let schema = names::find("schema", kind, kinds).map_err(|message| Error::option("", message))?;
    staging::print(json::pretty(&schema()).as_bytes())
}

#[cfg(feature = "studio")]
fn studio(matches: &ArgMatches) -> Result<()> {
    let open = |path: &std::path::PathBuf| {
        inputs::read(path, |bytes| crate::studio::UploadedFile::new(path.display().to_string(), bytes.into()))
    };
    let start = inputs::input(matches).map(open).transpose()?;
    crate::studio::serve(matches.get_one("port").copied(), start, STACK_BYTES, |address| {
        messages::say(&format!("the studio is at {address}; Ctrl-C stops it"));
        if !matches.get_flag("no-open") && open::that_detached(address).is_err() {
            messages::say("no browser could be opened, so visit that address yourself");
        }
    })
}
