//! A stretch of a grammar's text that knows where it is, and sees through typography.

use crate::grammar::source::{Fault, Place, Source};

#[derive(Clone, Copy, Debug)]
pub(super) struct Span<'a> {
    pub text: &'a str,
    pub place: Place,
}

/// The keyboard's character for one that a book or a web page prints.
pub(super) fn plain(letter: char) -> char {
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

impl<'a> Span<'a> {
    pub fn new(text: &'a str, source: Source) -> Self {
        Self { text, place: Place { source, byte: 0 } }
    }

    pub fn fault(self, message: impl Into<String>) -> Fault {
        self.trimmed().place.fault(message)
    }

    pub fn before(self, byte: usize) -> Self {
        Self { text: &self.text[..byte], ..self }
    }

    pub fn from(self, byte: usize) -> Self {
        Self { text: &self.text[byte..], place: Place { byte: self.place.byte + byte, ..self.place } }
    }

    /// What follows the character at `byte`.
    pub fn after(self, byte: usize) -> Self {
        self.from(self.text.ceil_char_boundary(byte + 1))
    }

    pub fn trimmed(self) -> Self {
        let kept = self.before(self.text.trim_end_matches(|c| plain(c) == ' ').len());
        kept.from(kept.text.len() - kept.text.trim_start_matches(|c| plain(c) == ' ').len())
    }

    pub fn is_blank(self) -> bool {
        self.peek().is_none()
    }

    pub fn unless_blank(self) -> Option<Self> {
        if self.is_blank() { None } else { Some(self) }
    }

    /// The plain characters that are not spaces, with their bytes.
    pub fn letters(self) -> impl Iterator<Item = (usize, char)> {
        self.text.char_indices().map(|(byte, c)| (byte, plain(c))).filter(|&(_, c)| c != ' ')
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

    /// The two sides of the first `wanted` outside parentheses.
    pub fn split(self, wanted: &[char]) -> Option<(Self, Self)> {
        let (byte, _) = self.outer_letters().find(|(_, c)| wanted.contains(c))?;
        Some((self.before(byte), self.after(byte)))
    }

    /// What comes before the first `wanted` outside parentheses, and what follows it if it is there.
    pub fn split_off(self, wanted: char) -> (Self, Option<Self>) {
        self.split(&[wanted]).map_or((self, None), |(before, after)| (before, Some(after)))
    }

    pub fn peek(self) -> Option<char> {
        self.letters().next().map(|(_, c)| c)
    }

    /// Takes the next letter.
    pub fn next(&mut self) -> Option<(char, Place)> {
        let (byte, letter) = self.letters().next()?;
        let place = self.from(byte).place;
        *self = self.after(byte);
        Some((letter, place))
    }

    /// Takes `wanted` if it comes next.
    pub fn eat(&mut self, wanted: &str) -> bool {
        let mut rest = *self;
        let found = wanted.chars().all(|c| rest.next().is_some_and(|(next, _)| next == c));
        if found {
            *self = rest;
        }
        found
    }

    /// Skips spaces, then takes characters while they are `wanted`.
    pub fn take(&mut self, wanted: impl Fn(char) -> bool) -> Self {
        let rest = self.from(self.letters().next().map_or(self.text.len(), |(byte, _)| byte));
        let end = rest.text.find(|c| !wanted(c)).unwrap_or(rest.text.len());
        *self = rest.from(end);
        rest.before(end)
    }

    /// Takes the name of a constant, a parameter or a function, if one comes next.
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
