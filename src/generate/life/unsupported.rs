//! Recognises the families of rules that are not supported, so that an error can name the family.

/// Characters that occur in Hensel notation but not in a Generations rule.
const HENSEL_LETTERS: &str = "-aeijknqrtwyz";
/// Prefixes of the names of well-known rule tables.
const RULE_TABLES: [&str; 5] = ["wireworld", "jvn", "langton", "nobili", "hutton"];

/// Describes the unsupported feature that the lower-case rule `code` needs, if it is a known one.
pub(super) fn unsupported_family(code: &str) -> Option<&'static str> {
    let counts = code.trim_start_matches(['b', 's', '/']);
    let is_counts =
        code.contains('/') && (counts.starts_with(|c: char| c.is_ascii_digit()) || counts.len() < 2);
    let starts_numbered =
        |letter| code.strip_prefix(letter).is_some_and(|rest: &str| rest.starts_with(char::is_numeric));
    let is_hensel =
        code.chars().all(|c| c.is_ascii_digit() || "bsc/".contains(c) || HENSEL_LETTERS.contains(c))
            && code.contains(|c| HENSEL_LETTERS.contains(c));
    Some(match code {
        _ if code.ends_with("history") => "a History rule table, whose extra states mark cells",
        _ if code.ends_with("super") => "a Super rule table",
        _ if code.starts_with("map") => "a non-isotropic MAP rule",
        _ if starts_numbered('r') || code.matches(',').count() == 4 => "Larger than Life",
        _ if starts_numbered('w') => "a one-dimensional Wolfram rule",
        _ if is_counts && code.ends_with('h') => "the hexagonal neighbourhood",
        _ if is_counts && code.ends_with('v') => "the von Neumann neighbourhood",
        _ if is_counts && code.ends_with('l') => "the triangular neighbourhood",
        _ if is_counts && is_hensel => "an isotropic non-totalistic (Hensel) rule",
        _ if RULE_TABLES.iter().any(|name| code.starts_with(name)) => "a rule table",
        _ => return None,
    })
}
