//! Finds the named entries of a Fractint `.l` file.

use super::arrow::split_at_arrow;
use super::span::Span;
use crate::error::Error;
use crate::grammar::source::Source;
use crate::input::names;

#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub name: Span<'a>,
    pub body: Span<'a>,
    /// Whether it has its `}`.
    pub closed: bool,
}

pub(super) fn uncommented(line: Span) -> Span {
    line.before(line.text.find(';').unwrap_or(line.text.len())).trimmed()
}

/// What follows `word` at the start of `line`, in any case and with or without `=`.
pub(super) fn setting<'a>(line: Span<'a>, word: &str) -> Option<Span<'a>> {
    let mut rest = line.text.get(..word.len())?.eq_ignore_ascii_case(word).then(|| line.from(word.len()))?;
    rest.eat("=");
    Some(rest.trimmed())
}

/// The entries of `text`. There are none unless it is a Fractint file.
pub(super) fn find(text: &str) -> Vec<Entry<'_>> {
    let whole = Span::new(text, Source::Grammar);
    let mut entries = Vec::new();
    let mut open: Option<Entry> = None;
    for mut line in whole.lines().map(uncommented) {
        let heading = line.text.find('{').map(|brace| (line.before(brace).trimmed(), line.after(brace)));
        let heading =
            heading.filter(|(name, _)| !name.text.contains(['=', ':']) && split_at_arrow(*name).is_none());
        // A heading inside an entry means that the entry lacks its `}`. Inside nameless prose it means nothing.
        if let Some((name, rest)) = heading
            && setting(name, "axiom ").is_none()
            && open.is_none_or(|entry| !entry.name.is_blank() && !name.is_blank())
        {
            entries.extend(open.replace(Entry { name, body: rest, closed: false }));
            line = rest;
        }
        if let Some(entry) = &mut open {
            let brace = line.text.find('}');
            entry.body =
                whole.before(line.place.byte + brace.unwrap_or(line.text.len())).from(entry.body.place.byte);
            entry.closed = brace.is_some();
            entries.extend(open.take_if(|entry| entry.closed));
        }
    }
    entries.extend(open);
    let has_settings = |entry: &Entry| {
        entry
            .body
            .lines()
            .map(uncommented)
            .any(|line| setting(line, "axiom").or(setting(line, "angle")).is_some())
    };
    entries.retain(|entry| !entry.name.is_blank() && has_settings(entry));
    entries
}

/// The names of the entries of `text`.
#[cfg(feature = "studio")]
pub(crate) fn fractint_entries(text: &str) -> Vec<String> {
    find(text).iter().map(|entry| entry.name.text.into()).collect()
}

pub(super) fn choose<'a>(entries: &[Entry<'a>], wanted: Option<&str>) -> Result<Entry<'a>, Error> {
    let named = entries.iter().map(|entry| (entry.name.text, *entry));
    let chosen = match (wanted, entries) {
        // An exact name comes first, since `Dragon-1` and `Dragon1` may both be there.
        (Some(wanted), _) => match named.clone().find(|(name, _)| name.eq_ignore_ascii_case(wanted.trim())) {
            Some((_, entry)) => Ok(entry),
            None => names::find("entry", wanted, named),
        },
        (None, [only]) => Ok(*only),
        (None, _) => {
            let list: Vec<&str> = named.map(|(name, _)| name).collect();
            Err(format!("choose one of this file's {} entries: {}", list.len(), list.join(", ")))
        }
    };
    chosen.map_err(|message| Error::option("entry", message))
}
