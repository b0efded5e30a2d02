//! The modules of a word, and what reads them.

use crate::error::Result;
use crate::grammar::model::Action;

/// One module of a word.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Token {
    pub symbol: usize,
    pub identity: u64,
    /// The generation in which it first appeared.
    pub born: u32,
}

pub(crate) trait Reader {
    fn read(&mut self, token: Token, action: Action, values: &[f64]) -> Result<()>;

    /// May deal at once with all that `symbol` becomes in `generations`, and return true.
    fn leap(&mut self, _symbol: usize, _generations: u32) -> Result<bool> {
        Ok(false)
    }
}

impl<F: FnMut(Token, Action, &[f64]) -> Result<()>> Reader for F {
    fn read(&mut self, token: Token, action: Action, values: &[f64]) -> Result<()> {
        self(token, action, values)
    }
}
