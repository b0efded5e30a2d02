//! Writing the grid as RLE, whole and with its topology, so that Golly or inkgrove can run on from it.

use std::io::{self, Write};

use super::rle::spell;
use super::rule::{DEAD, Rule};
use super::universe::Universe;
use crate::generate::simulation::Board;

const LINE_LENGTH: usize = 70;

pub(super) fn write_rle(universe: &Universe, board: Board, rule: Rule, to: &mut dyn Write) -> io::Result<()> {
    let mut text = format!("x = {}, y = {}, rule = {rule}\n", board.columns, board.rows).into_bytes();
    let mut line_start = text.len();
    let mut put = |count: usize, tag: &[u8]| {
        let mut digits = itoa::Buffer::new();
        let digits = if count > 1 { digits.format(count) } else { "" };
        if text.len() - line_start + digits.len() + tag.len() > LINE_LENGTH {
            text.push(b'\n');
            line_start = text.len();
        }
        text.extend(digits.bytes().chain(tag.iter().copied()));
    };
    let mut written_row = 0;
    for y in 0..board.rows {
        let states: Vec<u8> = universe.states(y).collect();
        let Some(last) = states.iter().rposition(|&state| state != DEAD) else { continue };
        if y > written_row {
            put(y - written_row, b"$");
            written_row = y;
        }
        for run in states[..=last].chunk_by(|a, b| a == b) {
            put(run.len(), spell(run[0], rule.states == 2, &mut [0; 2]));
        }
    }
    put(1, b"!");
    text.push(b'\n');
    to.write_all(&text)
}
