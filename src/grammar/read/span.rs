//! A slice of a grammar's source with its location. It is also the lexer, and normalises typographic signs.

use crate::grammar::source::{GrammarError, Location, SourceOption};

#[derive(Clone, Copy, Debug)]
pub(super) struct TextSpan<'a> {
    pub text: &'a str,
    pub location: Location,
}

/// Maps a typographic character, such as `−` or `×`, to the plain one that the parser expects.
pub(super) fn normalize(letter: char) -> char {
    match letter {
        '−' | '‐'..='―' | '﹣' | '－' => '-',
        '＋' => '+',
        '∧' | 'ˆ' => '^',
        '‘' | '’' | '′' | '´' => '\'',
        '∗' | '×' | '·' | '⋅' => '*',
        '∣' | '¦' => '|',
        '∖' => '\\',
        '∼' => '~',
        '⟶' | '⇒' | '⟹' | '↦' | '➔' | '➝' | '➞' => '→',
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => ' ',
        _ if letter.is_whitespace() => ' ',
        _ => letter,
    }
}

impl<'a> TextSpan<'a> {
    pub fn new(text: &'a str, source: SourceOption) -> Self {
        Self { text, location: Location { source, byte: 0 } }
    }

    pub fn error(self, message: impl Into<String>) -> GrammarError {
        self.trimmed().location.error(message)
    }

    pub fn before(self, byte: usize) -> Self {
        Self { text: &self.text[..byte], ..self }
    }

    pub fn from(self, byte: usize) -> Self {
        let location = Location { byte: self.location.byte + byte, ..self.location };
        Self { text: &self.text[byte..], location }
    }

    /// The text after the character at `byte`.
    pub fn after(self, byte: usize) -> Self {
        self.from(self.text.ceil_char_boundary(byte + 1))
    }

    pub fn trimmed(self) -> Self {
        let kept = self.before(self.text.trim_end_matches(|c| normalize(c) == ' ').len());
        kept.from(kept.text.len() - kept.text.trim_start_matches(|c| normalize(c) == ' ').len())
    }

    pub fn is_blank(self) -> bool {
        self.peek().is_none()
    }

    pub fn unless_blank(self) -> Option<Self> {
        if self.is_blank() { None } else { Some(self) }
    }

    /// The normalised characters other than spaces, each with its byte offset.
    pub fn letters(self) -> impl Iterator<Item = (usize, char)> {
        self.text.char_indices().map(|(byte, c)| (byte, normalize(c))).filter(|&(_, c)| c != ' ')
    }

    /// The letters outside parentheses, and the outermost parentheses themselves.
    pub fn outer_letters(self) -> impl Iterator<Item = (usize, char)> {
        let mut depth = 0_usize;
        self.letters().filter(move |&(_, c)| {
            depth = depth.saturating_sub(usize::from(c == ')'));
            let outside = depth == 0;
            depth += usize::from(c == '(');
            outside
        })
    }

    /// Splits at the first of the `separators` outside parentheses.
    pub fn split(self, separators: &[char]) -> Option<(Self, Self)> {
        let (byte, _) = self.outer_letters().find(|(_, c)| separators.contains(c))?;
        Some((self.before(byte), self.after(byte)))
    }

    /// Splits at the first `separator` outside parentheses. Without one, the second part is `None`.
    pub fn split_off(self, separator: char) -> (Self, Option<Self>) {
        self.split(&[separator]).map_or((self, None), |(before, after)| (before, Some(after)))
    }

    pub fn peek(self) -> Option<char> {
        self.letters().next().map(|(_, c)| c)
    }

    /// Consumes the next letter.
    pub fn next(&mut self) -> Option<(char, Location)> {
        let (byte, letter) = self.letters().next()?;
        let location = self.from(byte).location;
        *self = self.after(byte);
        Some((letter, location))
    }

    /// Consumes `expected` if it comes next, ignoring spaces.
    pub fn eat(&mut self, expected: &str) -> bool {
        let mut rest = *self;
        let found = expected.chars().all(|c| rest.next().is_some_and(|(next, _)| next == c));
        if found {
            *self = rest;
        }
        found
    }

    /// Skips spaces, then consumes characters while `accept` holds.
    pub fn take(&mut self, accept: impl Fn(char) -> bool) -> Self {
        let rest = self.from(self.letters().next().map_or(self.text.len(), |(byte, _)| byte));
        let end = rest.text.find(|c| !accept(c)).unwrap_or(rest.text.len());
        *self = rest.from(end);
        rest.before(end)
    }

    /// Consumes an identifier, if one comes next.
    pub fn name(&mut self) -> Option<Self> {
        self.peek().filter(|&c| c.is_alphabetic() || c == '_')?;
        Some(self.take(|c| c.is_alphanumeric() || c == '_'))
    }

    pub fn lines(self) -> impl Iterator<Item = Self> {
        let mut start = 0;
        self.text.split('\n').map(move |line| {
            let span = self.from(start).before(line.len());
            start += line.len() + 1;
            span
        })
    }
}
