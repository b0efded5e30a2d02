//! Splits a rule at the separator between its predecessor and its successor.

use super::span::TextSpan;

/// Splits at `→`, `->`, `-->` or `=>`.
pub(super) fn split_at_arrow(text: TextSpan) -> Option<(TextSpan, TextSpan)> {
    let (bytes, letters): (Vec<usize>, Vec<char>) = text.letters().unzip();
    let is_head = |i: usize| letters[i] == '→' || letters[i] == '>' && matches!(letters[i - 1], '-' | '=');
    // Take the last arrowhead, since `-` and `>` also meet in the context `A < - > B`.
    let head = (1..letters.len()).rfind(|&i| is_head(i))?;
    let mut tail = head - usize::from(letters[head] == '>');
    // A `-` that touches the arrow is part of it, unless it is the symbol of the rule or of its context.
    let is_long = tail > 1
        && letters[tail - 1] == '-'
        && text.after(bytes[tail - 1]).location.byte == text.from(bytes[tail]).location.byte
        && !matches!(letters[tail - 2], '<' | '>' | ':');
    if is_long {
        tail -= 1;
    }
    Some((text.before(bytes[tail]), text.after(bytes[head])))
}

/// Splits at an arrow, or failing that at `=`, `:=` or `:`.
pub(super) fn split_rule(text: TextSpan) -> Option<(TextSpan, TextSpan)> {
    let equals = || {
        let (left, right) = text.split(&['='])?;
        Some((left.before(left.text.trim_end().trim_end_matches(':').len()), right))
    };
    split_at_arrow(text).or_else(equals).or_else(|| text.split(&[':']))
}
