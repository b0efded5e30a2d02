//! Tells which language a grammar is in, and has it read.

use super::options::Reading;
use super::{entries, fractint, native};
use crate::error::{Error, Result};
use crate::grammar::extra::ExtraSettings;
use crate::grammar::model::Grammar;
use crate::grammar::source::Texts;
use crate::limits::Limit;

const GRAMMAR_FILE_BYTES: Limit = Limit::new(4_000_000, "bytes in a grammar file");
const GRAMMAR_BYTES: Limit = Limit::new(100_000, "bytes in one grammar");

pub(crate) fn read(texts: Texts, reading: Reading, extra: &mut dyn ExtraSettings) -> Result<Grammar> {
    let bytes = (texts.grammar.len() + texts.axiom.len() + texts.rules.len()) as u64;
    GRAMMAR_FILE_BYTES.check(bytes, "is this the right file?")?;
    let entries = entries::find(&texts.grammar);
    let grammar = if entries.is_empty() {
        if reading.entry.is_some() {
            return Err(Error::option("entry", "only a Fractint .l file, given with --grammar, has entries"));
        }
        GRAMMAR_BYTES.check(bytes, "let the rules do the repeating")?;
        native::read(&texts, reading, extra)
    } else {
        let entry = entries::choose(&entries, reading.entry)?;
        let bytes = bytes - (texts.grammar.len() - entry.body.text.len()) as u64;
        GRAMMAR_BYTES.check(bytes, "let the rules do the repeating")?;
        fractint::read(entry, &texts, reading)
    };
    let grammar = grammar.map_err(|fault| texts.error(fault))?;
    Ok(Grammar { texts, ..grammar })
}
