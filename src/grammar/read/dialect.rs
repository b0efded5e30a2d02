//! Detects a grammar's dialect, checks its size, and calls that dialect's parser.

use super::options::{ExtraSettings, ParseOptions};
use super::{entries, fractint, native};
use crate::error::{Error, Result};
use crate::grammar::model::Grammar;
use crate::grammar::source::SourceTexts;
use crate::limits::Limit;

const GRAMMAR_FILE_BYTES: Limit = Limit::new(4_000_000, "bytes in a grammar file");
const GRAMMAR_BYTES: Limit = Limit::new(100_000, "bytes in one grammar");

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
