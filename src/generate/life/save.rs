//! Writes the whole grid and its topology as RLE, so that Golly or inkgrove can continue the run.

use std::io::{Result, Write};

use super::rle::encode_state;
use super::rule::{DEAD, LifeRule};
use super::universe::Universe;
use crate::generate::simulation::CellGrid;

const LINE_LENGTH: usize = 70;

pub(super) fn write_rle(
    universe: &Universe,
    board: CellGrid,
    rule: LifeRule,
    to: &mut dyn Write,
) -> Result<()> {
    let mut text = format!("x = {}, y = {}, rule = {rule}\n", board.columns, board.rows).into_bytes();
    let mut line_start = text.len();
    let mut put = |count: usize, token: &[u8]| {
        let mut digits = itoa::Buffer::new();
        let digits = if count > 1 { digits.format(count) } else { "" };
        if text.len() - line_start + digits.len() + token.len() > LINE_LENGTH {
            text.push(b'\n');
            line_start = text.len();
        }
        text.extend(digits.bytes().chain(token.iter().copied()));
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
            put(run.len(), encode_state(run[0], rule.states == 2, &mut [0; 2]));
        }
    }
    put(1, b"!");
    text.push(b'\n');
    to.write_all(&text)
}
