//! From characters to letters: each with its accents, its glyph from the font or else the built-in one, and its
//! kerning.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::face::{Face, Glyph};
use super::{accents, newstroke};
use crate::error::{Warning, counted};

/// The gap that is left for a character that no font has.
const GAP: f64 = 0.8;
/// A warning names no more characters than this.
const MOST_NAMED: usize = 20;

/// A character with the accents that follow it.
#[derive(Clone)]
pub(crate) struct Letter<'a> {
    /// Where it starts in its line, counted in characters.
    pub index: usize,
    pub glyph: Cow<'a, Glyph>,
    /// How much closer than usual it stands to the letter before.
    pub kerning: f64,
    /// Whether a line may wrap here.
    pub is_break: bool,
    /// Those of its characters that the font lacks.
    pub missing: Vec<char>,
}

pub(super) fn letters<'a>(face: &'a Face, line: &str) -> Vec<Letter<'a>> {
    let characters: Vec<char> = line.chars().collect();
    let mut letters = Vec::new();
    let mut index = 0;
    let mut previous = None;
    for cluster in characters.chunk_by(|_, &next| is_combining_mark(next) || is_ignored(next)) {
        let mut parts = drawn(&String::from_iter(cluster)).collect::<Vec<_>>().into_iter();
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

/// The characters whose glyphs a text needs: composed, with every kind of space as a plain one.
pub(super) fn drawn(text: &str) -> impl Iterator<Item = char> {
    let shown = text.chars().filter(|&character| !is_ignored(character));
    shown.nfc().map(|character| if character.is_whitespace() { ' ' } else { character })
}

fn glyph_of(face: &Face, character: char) -> Cow<'_, Glyph> {
    let found = face.glyphs.get(&character).or_else(|| newstroke::face().glyphs.get(&character));
    found.map_or(Cow::Owned(Glyph::blank(GAP)), Cow::Borrowed)
}

/// Adds an accent for which Unicode has no composed letter, such as the stress on a Russian vowel.
fn add_mark(letter: &mut Letter, face: &Face, base: char, mark: char) {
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

/// Whether it has neither ink nor width.
fn is_ignored(character: char) -> bool {
    let is_hint = matches!(character, '\u{ad}' | '\u{34f}' | '\u{200b}'..='\u{200d}' | '\u{feff}');
    let is_invisible_operator = matches!(character, '\u{2060}'..='\u{2064}');
    let is_direction =
        matches!(character, '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_variation = matches!(character, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}');
    is_hint || is_invisible_operator || is_direction || is_variation
}

/// The characters that a font lacked, each once, in the order in which they came.
#[derive(Default)]
pub(crate) struct Missing {
    pub(super) characters: Vec<char>,
    seen: rustc_hash::FxHashSet<char>,
}

impl Missing {
    pub fn note(&mut self, letter: &Letter) {
        self.characters.extend(letter.missing.iter().filter(|&&character| self.seen.insert(character)));
    }

    pub fn warning(&self) -> Option<Warning> {
        warning(&self.characters)
    }
}

/// Names the characters, and says what became of each.
pub(super) fn warning(missing: &[char]) -> Option<Warning> {
    if missing.is_empty() {
        return None;
    }
    let (borrowed, absent): (Vec<char>, Vec<char>) =
        missing.iter().partition(|character| newstroke::face().glyphs.contains_key(character));
    let mut outcomes = Vec::new();
    if !borrowed.is_empty() {
        outcomes.push(format!("{}, drawn in the built-in font instead", named(&borrowed)));
    }
    if !absent.is_empty() {
        outcomes.push(format!("{}, left blank; --font takes another font", named(&absent)));
    }
    Some(Warning::new(format!("the font lacks {}", outcomes.join(", and "))))
}

/// Each as itself and by its code.
pub(crate) fn named(characters: &[char]) -> String {
    let name = |&character: &char| {
        let code = u32::from(character);
        if character.is_control() {
            format!("`{}` (U+{code:04X})", character.escape_default())
        } else {
            format!("`{character}` (U+{code:04X})")
        }
    };
    let names = characters.iter().take(MOST_NAMED).map(name).collect::<Vec<_>>().join(", ");
    match characters.len().saturating_sub(MOST_NAMED) {
        0 => names,
        more => format!("{names} and {}", counted(more, "other character")),
    }
}
