//! Finds the sign between the two sides of a rule.

use super::span::Span;

/// The two sides of `→`, `->`, `-->` or `=>`.
pub(super) fn split_at_arrow(text: Span) -> Option<(Span, Span)> {
    let (bytes, letters): (Vec<usize>, Vec<char>) = text.letters().unzip();
    let is_head = |i: usize| letters[i] == '→' || letters[i] == '>' && matches!(letters[i - 1], '-' | '=');
    // The last one, since `-` and `>` also meet in the context `A < - > B`.
    let head = (1..letters.len()).rfind(|&i| is_head(i))?;
    let mut tail = head - usize::from(letters[head] == '>');
    // A `-` that touches the arrow is part of it, unless it is the symbol of the rule or of its context.
    let is_long = tail > 1
        && letters[tail - 1] == '-'
        && text.after(bytes[tail - 1]).place.byte == text.from(bytes[tail]).place.byte
        && !matches!(letters[tail - 2], '<' | '>' | ':');
    if is_long {
        tail -= 1;
    }
    Some((text.before(bytes[tail]), text.after(bytes[head])))
}

/// The two sides of any of the signs that people write between them.
pub(super) fn sides(text: Span) -> Option<(Span, Span)> {
    let equals = || {
        let (left, right) = text.split(&['='])?;
        Some((left.before(left.text.trim_end().trim_end_matches(':').len()), right))
    };
    split_at_arrow(text).or_else(equals).or_else(|| text.split(&[':']))
}
