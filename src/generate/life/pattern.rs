//! Parses pattern files: RLE, plaintext, Life 1.05 and 1.06, and MCell. The content decides the format.

use super::rle::RleToken;
use super::rule::{ALIVE, LifeRule};
use super::run::{CellRun, Coords, MAX_COORDINATE};
use crate::error::{Error, Result};
use crate::limits::CELLS;

#[derive(Debug, Default)]
pub(super) struct LifePattern<'a> {
    text: &'a str,
    pub runs: Vec<CellRun>,
    /// The rule's text. It is parsed only on demand, so that `--rule` can override an unsupported one.
    rule: Option<&'a str>,
    /// The width and height in an RLE header.
    pub header_size: Option<Coords>,
    /// Golly's `Pos=`: the top left corner, relative to the centre of the grid.
    pub position: Option<Coords>,
}

/// The trimmed rest of `line` after a case-insensitive `prefix`.
fn value_after<'a>(line: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = line.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then(|| rest.trim())
}

pub(crate) fn is_a_life_pattern(text: &str) -> bool {
    LifePattern::parse(text).is_ok()
}

fn is_header(line: &str) -> bool {
    value_after(line, "x").is_some_and(|rest| rest.starts_with('='))
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with(['#', '!'])
}

impl<'a> LifePattern<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let mut pattern = Self { text, ..Self::default() };
        let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
        let first = lines().next().unwrap_or(text);
        let mut body = lines().filter(|line| !is_comment(line)).peekable();
        if value_after(first, "[M2]").is_some() {
            let message = "macrocell files are not supported; save it from Golly as RLE";
            return Err(pattern.error_at(first, message));
        } else if value_after(first, "#MCell").is_some() {
            pattern.rule = lines().find_map(|line| value_after(line, "#RULE"));
            pattern.read_runs(lines().filter_map(|line| value_after(line, "#L ")))?;
        } else if body.peek().is_none() {
            let message = "there are no cells here; give RLE, plaintext or Life 1.05 or 1.06";
            return Err(pattern.error_at(first, message));
        } else if body.peek().is_some_and(|line| Coords::parse(line).is_some()) {
            for line in body {
                let Coords { x, y } = Coords::parse(line)
                    .ok_or_else(|| pattern.error_at(line, "expected a cell's x and y, like `3 -1`"))?;
                pattern.add(line, x, y, 1, ALIVE)?;
            }
        } else if is_plaintext(first, body) {
            pattern.read_plaintext()?;
        } else {
            pattern.read_rle()?;
        }
        Ok(pattern)
    }

    pub fn rule(&self) -> Result<Option<LifeRule>> {
        let Some(text) = self.rule else { return Ok(None) };
        LifeRule::parse(text).map(Some).map_err(|message| self.error_at(text, message))
    }

    /// An error located at the start of `part`, which must be a slice of `self.text`.
    fn error_at(&self, part: &str, message: impl Into<String>) -> Error {
        Error::syntax("pattern", self.text, part.as_ptr().addr() - self.text.as_ptr().addr(), message)
    }

    #[inline]
    fn add(&mut self, line: &str, x: i64, y: i64, length: i64, state: u8) -> Result<()> {
        if x + length > MAX_COORDINATE || y > MAX_COORDINATE {
            return Err(self.error_at(line, "this lies too far out for any grid"));
        }
        CELLS.check(self.runs.len() as u64, "the pattern has too many")?;
        self.runs.push(CellRun { x: x as i32, y: y as i32, length: length as u32, state });
        Ok(())
    }

    /// Reads plaintext or Life 1.05: one character for each cell, in blocks positioned by `#P` lines.
    fn read_plaintext(&mut self) -> Result<()> {
        let blank_is_row = value_after(self.text.trim_start(), "#Life").is_none();
        // Where the next row starts.
        let mut next = Coords::default();
        for line in self.text.lines().map(str::trim_end) {
            if let Some(place) = value_after(line.trim_start(), "#P") {
                let corner = if place.is_empty() { Some(Coords::default()) } else { Coords::parse(place) };
                next = corner
                    .ok_or_else(|| self.error_at(place, "expected a block's x and y, like `#P 3 -1`"))?;
            } else if let Some(rule) = value_after(line.trim_start(), "#R ") {
                self.rule = Some(rule);
            } else if !is_comment(line) && (blank_is_row || !line.is_empty()) {
                self.read_plaintext_row(line, next)?;
                next.y += 1;
            }
        }
        Ok(())
    }

    fn read_plaintext_row(&mut self, line: &str, start: Coords) -> Result<()> {
        for (x, (at, letter)) in (start.x..).zip(line.char_indices()) {
            match letter {
                'O' | 'o' | '*' | 'X' | 'x' => self.add(line, x, start.y, 1, ALIVE)?,
                '.' | ' ' => {}
                _ => {
                    let message = format!("`{letter}` is not a cell; use `.` and `O`");
                    return Err(self.error_at(&line[at..], message));
                }
            }
        }
        Ok(())
    }

    fn read_rle(&mut self) -> Result<()> {
        let mut lines = self.text.lines().map(str::trim).peekable();
        while let Some(line) = lines.next_if(|line| line.is_empty() || is_comment(line)) {
            if let Some(rest) = value_after(line, "#CXRLE") {
                self.position = rest.split(' ').find_map(|word| Coords::parse(value_after(word, "Pos=")?));
            } else if let Some(rule) = value_after(line, "#r ").filter(|rule| rule.contains('/')) {
                self.rule = Some(rule);
            }
        }
        if let Some(header) = lines.next_if(|line| is_header(line)) {
            let (sizes, rule) =
                header.split_at(header.to_ascii_lowercase().find("rule").unwrap_or(header.len()));
            self.header_size = Coords::parse(&sizes.replace(['x', 'X', 'y', 'Y', '='], " "));
            if let Some((_, rule)) = rule.split_once('=')
                && !rule.trim().is_empty()
            {
                self.rule = Some(rule.trim());
            }
        }
        self.read_runs(lines.filter(|line| !line.starts_with('#')))
    }

    fn read_runs(&mut self, lines: impl Iterator<Item = &'a str> + Clone) -> Result<()> {
        // `B` is an upper-case dead cell in a two-state file, and state 2 in any other.
        let stated = self.rule.and_then(|rule| LifeRule::parse(rule).ok());
        let two_states = stated
            .map_or_else(|| !lines.clone().any(|line| line.contains(['A', '.'])), |rule| rule.states == 2);
        let mut next = Coords::default();
        let mut count = 0;
        let mut prefix = 0;
        for line in lines {
            for (at, &byte) in line.as_bytes().iter().enumerate() {
                if byte.is_ascii_digit() {
                    count = (count * 10 + i64::from(byte - b'0')).min(MAX_COORDINATE + 1);
                    continue;
                }
                let length = count.max(1);
                match RleToken::read(&line.as_bytes()[at..], two_states, &mut prefix) {
                    Some(RleToken::Cells(state)) => {
                        if state > 0 {
                            let state = u8::try_from(state)
                                .map_err(|_| self.error_at(&line[at..], "the last state is 255, `yO`"))?;
                            self.add(line, next.x, next.y, length, state)?;
                        }
                        next.x += length;
                        count = 0;
                    }
                    Some(RleToken::Prefix(states)) => prefix = states,
                    Some(RleToken::EndOfRow) => {
                        next = Coords { x: 0, y: next.y + length };
                        count = 0;
                    }
                    Some(RleToken::EndOfPattern) => return Ok(()),
                    Some(RleToken::Space) => {}
                    None => {
                        let letter = line[at..].chars().next().unwrap_or('?');
                        let message = format!("`{letter}` is not RLE; expected b, o, $, ! or a count");
                        return Err(self.error_at(&line[at..], message));
                    }
                }
            }
        }
        Ok(())
    }
}

/// Tells plaintext from RLE, which may lack its header but then contains a count, `b`, `$` or `!`.
fn is_plaintext<'a>(first: &str, mut body: impl Iterator<Item = &'a str>) -> bool {
    let is_rle =
        |line: &str| is_header(line) || line.contains(|c: char| c.is_ascii_digit() || "bB$!".contains(c));
    let Some(top) = body.next() else { return false };
    let looks_plain = value_after(first, "#Life 1.05").is_some()
        || first.starts_with('!')
        || top.contains('.') && top.contains('O');
    !is_rle(top) && (looks_plain || !body.any(is_rle))
}
