//! Finds the named entries of a Fractint `.l` file.

use super::arrow::split_at_arrow;
use super::span::TextSpan;
use crate::error::Error;
use crate::grammar::source::SourceOption;
use crate::input::names;

#[derive(Clone, Copy)]
pub(super) struct FractintEntry<'a> {
    pub name: TextSpan<'a>,
    pub body: TextSpan<'a>,
    /// Whether the closing `}` was found.
    pub closed: bool,
}

pub(super) fn strip_comment(line: TextSpan) -> TextSpan {
    line.before(line.text.find(';').unwrap_or(line.text.len())).trimmed()
}

/// The value after `word` at the start of `line`. Letter case is ignored, and the `=` is optional.
pub(super) fn setting<'a>(line: TextSpan<'a>, word: &str) -> Option<TextSpan<'a>> {
    let mut rest = line.text.get(..word.len())?.eq_ignore_ascii_case(word).then(|| line.from(word.len()))?;
    rest.eat("=");
    Some(rest.trimmed())
}

/// The entries of `text`, or none if it is not a Fractint file.
pub(super) fn find(text: &str) -> Vec<FractintEntry<'_>> {
    let whole = TextSpan::new(text, SourceOption::Grammar);
    let mut entries = Vec::new();
    let mut open: Option<FractintEntry> = None;
    for mut line in whole.lines().map(strip_comment) {
        let heading = line.text.find('{').map(|brace| (line.before(brace).trimmed(), line.after(brace)));
        let heading =
            heading.filter(|(name, _)| !name.text.contains(['=', ':']) && split_at_arrow(*name).is_none());
        // A heading inside a named entry means that its `}` is missing. Inside a nameless block it is prose.
        if let Some((name, rest)) = heading
            && setting(name, "axiom ").is_none()
            && open.is_none_or(|entry| !entry.name.is_blank() && !name.is_blank())
        {
            entries.extend(open.replace(FractintEntry { name, body: rest, closed: false }));
            line = rest;
        }
        if let Some(entry) = &mut open {
            let brace = line.text.find('}');
            let end = line.location.byte + brace.unwrap_or(line.text.len());
            entry.body = whole.before(end).from(entry.body.location.byte);
            entry.closed = brace.is_some();
            entries.extend(open.take_if(|entry| entry.closed));
        }
    }
    entries.extend(open);
    let is_setting = |line: TextSpan| setting(line, "axiom").or(setting(line, "angle")).is_some();
    let has_settings = |entry: &FractintEntry| entry.body.lines().map(strip_comment).any(is_setting);
    entries.retain(|entry| !entry.name.is_blank() && has_settings(entry));
    entries
}

pub(crate) fn fractint_entries(text: &str) -> Vec<String> {
    find(text).iter().map(|entry| entry.name.text.into()).collect()
}

pub(super) fn choose<'a>(
    entries: &[FractintEntry<'a>],
    name: Option<&str>,
) -> Result<FractintEntry<'a>, Error> {
    let named = entries.iter().map(|entry| (entry.name.text, *entry));
    let chosen = match (name, entries) {
        // An exact match has priority over a loose one, since a file may have both `Dragon-1` and `Dragon1`.
        (Some(name), _) => match named.clone().find(|(known, _)| known.eq_ignore_ascii_case(name.trim())) {
            Some((_, entry)) => Ok(entry),
            None => names::find("entry", name, named),
        },
        (None, [only]) => Ok(*only),
        (None, _) => {
            let list: Vec<&str> = named.map(|(name, _)| name).collect();
            Err(format!("choose one of this file's {} entries: {}", list.len(), list.join(", ")))
        }
    };
    chosen.map_err(|message| Error::option("entry", message))
}
