//! Looks up names that users type, ignoring case and separators, with suggestions for typos.

/// An unknown name is quoted up to this many characters.
const MAX_QUOTED_CHARS: usize = 60;
/// A name is suggested if its Jaro-Winkler similarity to the unknown one is above this.
const MIN_SIMILARITY: f64 = 0.8;

/// Whether two names differ only in case and in how their words are separated.
pub(crate) fn same(a: &str, b: &str) -> bool {
    letters(a).eq(letters(b))
}

fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !matches!(c, '-' | '_') && !c.is_whitespace()).flat_map(char::to_lowercase)
}

/// The item called `query`, or a message about an unknown `noun` that suggests the nearest name.
pub(crate) fn find<'a, T>(
    noun: &str,
    query: &str,
    items: impl IntoIterator<Item = (&'a str, T)>,
) -> Result<T, String> {
    let mut known = Vec::new();
    for (name, item) in items {
        if same(name, query) {
            return Ok(item);
        }
        known.push(name);
    }
    Err(unknown(noun, query, &known))
}

/// The message for a `query` that is not in `known`, with completions or the most similar name.
pub(crate) fn unknown(noun: &str, query: &str, known: &[&str]) -> String {
    let query: String = query.chars().take(MAX_QUOTED_CHARS).collect();
    let similarity = |name: &str| strsim::jaro_winkler(&name.to_lowercase(), &query.to_lowercase());
    let nearest = known.iter().rev().max_by(|a, b| similarity(a).total_cmp(&similarity(b)));
    let completions: Vec<&str> = known
        .iter()
        .copied()
        .filter(|name| query.len() > 2 && name.starts_with(&query.to_lowercase()))
        .collect();
    match nearest {
        _ if completions.len() > 1 => {
            format!("unknown {noun} `{query}`; did you mean `{}`?", completions.join("` or `"))
        }
        Some(name) if similarity(name) > MIN_SIMILARITY => {
            format!("unknown {noun} `{query}`; did you mean `{name}`?")
        }
        Some(_) => format!("unknown {noun} `{query}`; use one of: {}", known.join(", ")),
        None => format!("unknown {noun} `{query}`"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_and_separators_do_not_matter_and_typos_get_a_suggestion() {
        let items = [("mud-cracks", 1), ("glass", 2)];
        assert_eq!(find("preset", "Mud Cracks", items), Ok(1));
        assert_eq!(
            find("preset", "glas", items).unwrap_err(),
            "unknown preset `glas`; did you mean `glass`?"
        );
        assert_eq!(
            find("preset", "x", items).unwrap_err(),
            "unknown preset `x`; use one of: mud-cracks, glass"
        );
    }
}
