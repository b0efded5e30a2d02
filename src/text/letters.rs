//! Text shaping: groups characters with their accents, and finds each group's glyph and kerning. A glyph that
//! the font lacks falls back on the built-in font.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::face::{FontFace, Glyph};
use super::{accents, newstroke};
use crate::error::{Warning, count_with_noun};

/// The advance of a character that neither font has, in cap heights.
const MISSING_ADVANCE: f64 = 0.8;
/// A warning lists at most this many characters.
const MAX_LISTED: usize = 20;

/// A base character with the combining marks that follow it.
#[derive(Clone)]
pub(crate) struct Letter<'a> {
    /// The offset of the base character in its line, counted in characters.
    pub index: usize,
    pub glyph: Cow<'a, Glyph>,
    /// The amount by which this letter moves towards the previous one.
    pub kerning: f64,
    /// Whether a line may wrap here.
    pub is_break: bool,
    /// The characters of this letter that the font lacks.
    pub missing: Vec<char>,
}

pub(super) fn letters<'a>(face: &'a FontFace, line: &str) -> Vec<Letter<'a>> {
    let characters: Vec<char> = line.chars().collect();
    let mut letters = Vec::new();
    let mut index = 0;
    let mut previous = None;
    for cluster in characters.chunk_by(|_, &next| is_combining_mark(next) || is_ignored(next)) {
        let mut parts = visible_chars(&String::from_iter(cluster)).collect::<Vec<_>>().into_iter();
        if let Some(base) = parts.next() {
            let kerning = previous.and_then(|previous| face.kerning.get(&[previous, base]));
            let mut letter = Letter {
                index,
                glyph: glyph_of(face, base),
                kerning: kerning.copied().unwrap_or_default(),
                is_break: base == ' ' && !is_no_break_space(cluster[0]),
                missing: Vec::from_iter((!face.glyphs.contains_key(&base)).then_some(base)),
            };
            parts.for_each(|mark| add_mark(&mut letter, face, base, mark));
            letters.push(letter);
            previous = Some(base);
        }
        index += cluster.len();
    }
    letters
}

/// The characters to look up for `text`: in NFC, without invisible ones, and with all whitespace as spaces.
pub(super) fn visible_chars(text: &str) -> impl Iterator<Item = char> {
    let shown = text.chars().filter(|&character| !is_ignored(character));
    shown.nfc().map(|character| if character.is_whitespace() { ' ' } else { character })
}

fn glyph_of(face: &FontFace, character: char) -> Cow<'_, Glyph> {
    let found = face.glyphs.get(&character).or_else(|| newstroke::face().glyphs.get(&character));
    found.map_or(Cow::Owned(Glyph::blank(MISSING_ADVANCE)), Cow::Borrowed)
}

/// Adds an accent for which Unicode has no precomposed letter, such as the stress on a Russian vowel.
fn add_mark(letter: &mut Letter, face: &FontFace, base: char, mark: char) {
    if let Some(own) = face.glyphs.get(&mark) {
        letter.glyph = Cow::Owned(accents::with_mark(&letter.glyph, own, mark));
        return;
    }
    letter.missing.push(mark);
    let has_base = face.glyphs.contains_key(&base) || newstroke::face().glyphs.contains_key(&base);
    if has_base && let Some(built_in) = newstroke::face().glyphs.get(&mark) {
        letter.glyph = Cow::Owned(accents::with_mark(&letter.glyph, built_in, mark));
    }
}

fn is_no_break_space(character: char) -> bool {
    matches!(character, '\u{a0}' | '\u{2007}' | '\u{202f}')
}

/// Whether the character has neither ink nor width.
fn is_ignored(character: char) -> bool {
    let is_hint = matches!(character, '\u{ad}' | '\u{34f}' | '\u{200b}'..='\u{200d}' | '\u{feff}');
    let is_invisible_operator = matches!(character, '\u{2060}'..='\u{2064}');
    let is_direction =
        matches!(character, '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_variation = matches!(character, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}');
    is_hint || is_invisible_operator || is_direction || is_variation
}

/// The characters that a font lacks, without duplicates, in order of first use.
#[derive(Default)]
pub(crate) struct MissingCharacters {
    pub(super) characters: Vec<char>,
    seen: rustc_hash::FxHashSet<char>,
}

impl MissingCharacters {
    pub fn note(&mut self, letter: &Letter) {
        self.characters.extend(letter.missing.iter().filter(|&&character| self.seen.insert(character)));
    }

    pub fn warning(&self) -> Option<Warning> {
        warning(&self.characters)
    }
}

/// A warning that lists the `missing` characters, and says whether each was substituted or left blank.
pub(super) fn warning(missing: &[char]) -> Option<Warning> {
    if missing.is_empty() {
        return None;
    }
    let (substituted, absent): (Vec<char>, Vec<char>) =
        missing.iter().partition(|character| newstroke::face().glyphs.contains_key(character));
    let mut outcomes = Vec::new();
    if !substituted.is_empty() {
        outcomes.push(format!("{}, drawn in the built-in font instead", named(&substituted)));
    }
    if !absent.is_empty() {
        outcomes.push(format!("{}, left blank; --font takes another font", named(&absent)));
    }
    Some(Warning::new(format!("the font lacks {}", outcomes.join(", and "))))
}

/// Lists characters for a message, each with its code point.
pub(crate) fn named(characters: &[char]) -> String {
    let name = |&character: &char| {
        let shown =
            if character.is_control() { character.escape_default().to_string() } else { character.into() };
        format!("`{shown}` (U+{:04X})", u32::from(character))
    };
    let names = characters.iter().take(MAX_LISTED).map(name).collect::<Vec<_>>().join(", ");
    match characters.len().saturating_sub(MAX_LISTED) {
        0 => names,
        more => format!("{names} and {}", count_with_noun(more, "other character")),
    }
}
