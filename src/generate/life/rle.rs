//! Life's run-length encoding (RLE): its tokens, and a writer.
//!
//! With two states, `b` is dead and `o` is alive. With more, `.` is dead, `A` to `X` are states 1 to 24, and a
//! prefix from `p` to `y` adds a multiple of 24.

use super::rule::{ALIVE, DEAD, LifeRule};
use super::universe::Universe;
use crate::generate::simulation::CellGrid;

const STATE_LETTERS: u8 = 24;
const LINE_LENGTH: usize = 70;

/// Any token other than a run's count.
pub(super) enum RleToken {
    /// A run of cells in this state, which is not yet checked against the rule.
    Cells(u16),
    /// An offset to add to the state of the next capital letter.
    Prefix(u16),
    EndOfRow,
    EndOfPattern,
    Space,
}

impl RleToken {
    /// Reads the token at the start of `bytes`. A capital state letter consumes the pending `prefix`.
    #[inline]
    pub fn read(bytes: &[u8], two_states: bool, prefix: &mut u16) -> Option<Self> {
        let byte = bytes[0];
        Some(match byte {
            b'b' | b'.' => Self::Cells(DEAD.into()),
            b'o' | b'*' => Self::Cells(ALIVE.into()),
            b'B' if two_states => Self::Cells(DEAD.into()),
            b'A' | b'a' | b'O' | b'x' | b'y' | b'X' | b'Y' if two_states => Self::Cells(ALIVE.into()),
            b'A'..=b'X' => Self::Cells(std::mem::take(prefix) + u16::from(byte - b'A') + 1),
            b'p'..=b'y' if bytes.get(1).is_some_and(u8::is_ascii_uppercase) => {
                Self::Prefix(u16::from(STATE_LETTERS) * u16::from(byte - b'o'))
            }
            b'$' => Self::EndOfRow,
            b'!' => Self::EndOfPattern,
            b' ' | b'\t' => Self::Space,
            _ => return None,
        })
    }
}

/// The letters for a state, which may be stored in `buffer`.
fn encode_state(state: u8, two_states: bool, buffer: &mut [u8; 2]) -> &[u8] {
    match state {
        DEAD if two_states => b"b",
        _ if two_states => b"o",
        DEAD => b".",
        _ => {
            *buffer = [b'o' + (state - 1) / STATE_LETTERS, b'A' + (state - 1) % STATE_LETTERS];
            if state > STATE_LETTERS { buffer } else { &buffer[1..] }
        }
    }
}

/// The whole grid and its topology, so that Golly or inkgrove can continue the run.
pub(super) fn encode(universe: &Universe, board: CellGrid, rule: LifeRule) -> Vec<u8> {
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
    text
}
