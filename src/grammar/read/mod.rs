//! Parses a grammar in the native dialect or in Fractint's, and applies the options that override it.

mod arithmetic;
mod arrow;
mod check;
pub(super) mod entries;
mod fractint;
mod key;
mod native;
mod options;
mod rule;
mod span;
mod statement;

pub(crate) use self::options::{ExtraSettings, MAX_ITERATIONS, ParseOptions};
use super::model::Grammar;
use super::source::SourceTexts;
use crate::error::{Error, Result};
use crate::limits::Limit;

const GRAMMAR_FILE_BYTES: Limit = Limit::new(4_000_000, "bytes in a grammar file");
const GRAMMAR_BYTES: Limit = Limit::new(100_000, "bytes in one grammar");

/// Detects a grammar's dialect, checks its size, and calls that dialect's parser.
pub(crate) fn read(
    texts: SourceTexts,
    options: ParseOptions,
    extra: &mut dyn ExtraSettings,
) -> Result<Grammar> {
    let bytes = (texts.grammar.len() + texts.axiom.len() + texts.rules.len()) as u64;
    GRAMMAR_FILE_BYTES.check(bytes, "is this the right file?")?;
    let entries = entries::find(&texts.grammar);
    let grammar = if entries.is_empty() {
        if options.entry.is_some() {
            return Err(Error::option("entry", "only a Fractint .l file, given with --grammar, has entries"));
        }
        GRAMMAR_BYTES.check(bytes, "let the rules do the repeating")?;
        native::read(&texts, options, extra)
    } else {
        let entry = entries::choose(&entries, options.entry)?;
        let bytes = bytes - (texts.grammar.len() - entry.body.text.len()) as u64;
        GRAMMAR_BYTES.check(bytes, "let the rules do the repeating")?;
        fractint::read(entry, &texts, options)
    };
    let grammar = grammar.map_err(|error| texts.error(error))?;
    Ok(Grammar { texts, ..grammar })
}
