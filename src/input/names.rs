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
    let lower_case = query.to_lowercase();
    let similarity = |name: &str| strsim::jaro_winkler(&name.to_lowercase(), &lower_case);
    let nearest = known.iter().rev().max_by(|a, b| similarity(a).total_cmp(&similarity(b)));
    let is_completion = |name: &&str| query.len() > 2 && name.starts_with(&lower_case);
    let completions: Vec<&str> = known.iter().copied().filter(is_completion).collect();
    let advice = match nearest {
        _ if completions.len() > 1 => format!("; did you mean `{}`?", completions.join("` or `")),
        Some(name) if similarity(name) > MIN_SIMILARITY => format!("; did you mean `{name}`?"),
        Some(_) => format!("; use one of: {}", known.join(", ")),
        None => String::new(),
    };
    format!("unknown {noun} `{query}`{advice}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_and_separators_do_not_matter_and_typos_get_a_suggestion() {
        let items = [("mud-cracks", 1), ("glass", 2)];
        assert_eq!(find("preset", "Mud Cracks", items), Ok(1));
        let error = |query| find("preset", query, items).unwrap_err();
        assert_eq!(error("glas"), "unknown preset `glas`; did you mean `glass`?");
        assert_eq!(error("x"), "unknown preset `x`; use one of: mud-cracks, glass");
    }
}
