//! Reading patterns: RLE, plaintext, Life 1.05 and 1.06, and MCell, told apart by their content.

use super::rle::Tag;
use super::rule::{ALIVE, Rule};
use super::span::{FARTHEST, Pair, Span};
use crate::error::{Error, Result};
use crate::limits::CELLS;

#[derive(Debug, Default)]
pub(super) struct Pattern<'a> {
    text: &'a str,
    pub spans: Vec<Span>,
    /// The rule as written. It is read only if it is needed, so that `--rule` can replace any.
    rule: Option<&'a str>,
    /// The width and height that an RLE header claims.
    pub claimed: Option<Pair>,
    /// Golly's place for the top left corner, from the middle of the grid.
    pub position: Option<Pair>,
}

/// `line` without `prefix`, in any letter case.
fn after<'a>(line: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = line.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then(|| rest.trim())
}

#[cfg(feature = "studio")]
pub(crate) fn is_a_life_pattern(text: &str) -> bool {
    Pattern::parse(text).is_ok()
}

fn is_header(line: &str) -> bool {
    after(line, "x").is_some_and(|rest| rest.starts_with('='))
}

fn is_remark(line: &str) -> bool {
    line.trim_start().starts_with(['#', '!'])
}

impl<'a> Pattern<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let mut pattern = Self { text, ..Self::default() };
        let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
        let first = lines().next().unwrap_or(text);
        let mut body = lines().filter(|line| !is_remark(line)).peekable();
        if after(first, "[M2]").is_some() {
            return Err(pattern.fault(first, "macrocell files are not supported; save it from Golly as RLE"));
        } else if after(first, "#MCell").is_some() {
            pattern.rule = lines().find_map(|line| after(line, "#RULE"));
            pattern.read_runs(lines().filter_map(|line| after(line, "#L ")))?;
        } else if body.peek().is_none() {
            return Err(
                pattern.fault(first, "there are no cells here; give RLE, plaintext or Life 1.05 or 1.06")
            );
        } else if body.peek().is_some_and(|line| Pair::parse(line).is_some()) {
            for line in body {
                let Pair { x, y } = Pair::parse(line)
                    .ok_or_else(|| pattern.fault(line, "expected a cell's x and y, like `3 -1`"))?;
                pattern.add(line, x, y, 1, ALIVE)?;
            }
        } else if is_drawn(first, body) {
            pattern.read_drawing()?;
        } else {
            pattern.read_rle()?;
        }
        Ok(pattern)
    }

    pub fn rule(&self) -> Result<Option<Rule>> {
        self.rule.map(|text| Rule::parse(text).map_err(|message| self.fault(text, message))).transpose()
    }

    /// An error at the start of `part`, which is a slice of the text.
    fn fault(&self, part: &str, message: impl Into<String>) -> Error {
        Error::syntax("pattern", self.text, part.as_ptr().addr() - self.text.as_ptr().addr(), message)
    }

    #[inline]
    fn add(&mut self, line: &str, x: i64, y: i64, length: i64, state: u8) -> Result<()> {
        if x + length > FARTHEST || y > FARTHEST {
            return Err(self.fault(line, "this lies too far out for any grid"));
        }
        CELLS.check(self.spans.len() as u64, "the pattern has too many")?;
        self.spans.push(Span { x: x as i32, y: y as i32, length: length as u32, state });
        Ok(())
    }

    /// Plaintext and Life 1.05: a character for each cell, in blocks that `#P` places.
    fn read_drawing(&mut self) -> Result<()> {
        let blank_is_row = after(self.text.trim_start(), "#Life").is_none();
        // Where the next row starts.
        let mut next = Pair::default();
        for line in self.text.lines().map(str::trim_end) {
            if let Some(place) = after(line.trim_start(), "#P") {
                let corner = if place.is_empty() { Some(Pair::default()) } else { Pair::parse(place) };
                next =
                    corner.ok_or_else(|| self.fault(place, "expected a block's x and y, like `#P 3 -1`"))?;
            } else if let Some(rule) = after(line.trim_start(), "#R ") {
                self.rule = Some(rule);
            } else if !is_remark(line) && (blank_is_row || !line.is_empty()) {
                self.read_drawn_row(line, next)?;
                next.y += 1;
            }
        }
        Ok(())
    }

    fn read_drawn_row(&mut self, line: &str, start: Pair) -> Result<()> {
        for (x, (at, letter)) in (start.x..).zip(line.char_indices()) {
            match letter {
                'O' | 'o' | '*' | 'X' | 'x' => self.add(line, x, start.y, 1, ALIVE)?,
                '.' | ' ' => {}
                _ => {
                    return Err(self.fault(&line[at..], format!("`{letter}` is not a cell; use `.` and `O`")));
                }
            }
        }
        Ok(())
    }

    fn read_rle(&mut self) -> Result<()> {
        let mut lines = self.text.lines().map(str::trim).peekable();
        while let Some(line) = lines.next_if(|line| line.is_empty() || is_remark(line)) {
            if let Some(rest) = after(line, "#CXRLE") {
                self.position = rest.split(' ').find_map(|word| Pair::parse(after(word, "Pos=")?));
            } else if let Some(rule) = after(line, "#r ").filter(|rule| rule.contains('/')) {
                self.rule = Some(rule);
            }
        }
        if let Some(header) = lines.next_if(|line| is_header(line)) {
            let (sizes, rule) =
                header.split_at(header.to_ascii_lowercase().find("rule").unwrap_or(header.len()));
            self.claimed = Pair::parse(&sizes.replace(['x', 'X', 'y', 'Y', '='], " "));
            if let Some((_, rule)) = rule.split_once('=')
                && !rule.trim().is_empty()
            {
                self.rule = Some(rule.trim());
            }
        }
        self.read_runs(lines.filter(|line| !line.starts_with('#')))
    }

    fn read_runs(&mut self, lines: impl Iterator<Item = &'a str> + Clone) -> Result<()> {
        // In a two-state file `B` is a dead cell in capitals, and in any other it is state 2.
        let stated = self.rule.and_then(|rule| Rule::parse(rule).ok());
        let two_states = stated
            .map_or_else(|| !lines.clone().any(|line| line.contains(['A', '.'])), |rule| rule.states == 2);
        let mut next = Pair::default();
        let mut count = 0;
        let mut prefix = 0;
        for line in lines {
            for (at, &byte) in line.as_bytes().iter().enumerate() {
                if byte.is_ascii_digit() {
                    count = (count * 10 + i64::from(byte - b'0')).min(FARTHEST + 1);
                    continue;
                }
                let length = count.max(1);
                match Tag::read(&line.as_bytes()[at..], two_states, &mut prefix) {
                    Some(Tag::Cells(state)) => {
                        if state > 0 {
                            let state = u8::try_from(state)
                                .map_err(|_| self.fault(&line[at..], "the last state is 255, `yO`"))?;
                            self.add(line, next.x, next.y, length, state)?;
                        }
                        next.x += length;
                        count = 0;
                    }
                    Some(Tag::Prefix(states)) => prefix = states,
                    Some(Tag::EndOfRow) => {
                        next = Pair { x: 0, y: next.y + length };
                        count = 0;
                    }
                    Some(Tag::EndOfPattern) => return Ok(()),
                    Some(Tag::Space) => {}
                    None => {
                        let letter = line[at..].chars().next().unwrap_or('?');
                        let message = format!("`{letter}` is not RLE; expected b, o, $, ! or a count");
                        return Err(self.fault(&line[at..], message));
                    }
                }
            }
        }
        Ok(())
    }
}

/// Whether the cells are drawn one to a character. RLE may lack its header, but then it has a count, a `b`,
/// a `$` or a `!`.
fn is_drawn<'a>(first: &str, mut body: impl Iterator<Item = &'a str>) -> bool {
    let is_rle =
        |line: &str| is_header(line) || line.contains(|c: char| c.is_ascii_digit() || "bB$!".contains(c));
    let Some(top) = body.next() else { return false };
    let plainly_drawn = after(first, "#Life 1.05").is_some()
        || first.starts_with('!')
        || top.contains('.') && top.contains('O');
    !is_rle(top) && (plainly_drawn || !body.any(is_rle))
}
