//! The tokens of Life's run-length encoding (RLE), for reading and writing.
//!
//! With two states, `b` is dead and `o` is alive. With more, `.` is dead, `A` to `X` are states 1 to 24, and a
//! prefix from `p` to `y` adds a multiple of 24.

use super::rule::{ALIVE, DEAD};

const STATE_LETTERS: u8 = 24;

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
pub(super) fn encode_state(state: u8, two_states: bool, buffer: &mut [u8; 2]) -> &[u8] {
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
