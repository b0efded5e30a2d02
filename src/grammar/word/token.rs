//! The modules of a derived word, and the visitor that receives them.

use crate::error::Result;
use crate::grammar::model::Action;

/// One module of a derived word. Its `identity` is a hash of its ancestry, and keys its random numbers.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Token {
    pub symbol: usize,
    pub identity: u64,
    /// The generation in which the module first appeared.
    pub born: u32,
}

pub(crate) trait WordVisitor {
    fn read(&mut self, token: Token, action: Action, values: &[f64]) -> Result<()>;

    /// Returns true if the visitor has handled the whole expansion of `symbol` over `generations` in one go.
    fn skip_expansion(&mut self, _symbol: usize, _generations: u32) -> Result<bool> {
        Ok(false)
    }
}

impl<F: FnMut(Token, Action, &[f64]) -> Result<()>> WordVisitor for F {
    fn read(&mut self, token: Token, action: Action, values: &[f64]) -> Result<()> {
        self(token, action, values)
    }
}
