//! Reading the modules of one successor, or of the axiom, in turn.

use std::ops::Range;

use super::token::Token;
use crate::grammar::formula::Dice;
use crate::grammar::model::Module;
use crate::grammar::source::Fault;
use crate::random::identity;

pub(super) struct Successor<'a> {
    modules: &'a [Module],
    next: usize,
    parent: Token,
    /// The module that keeps its parent's age.
    heir: Option<usize>,
    dice: Dice,
    /// Where the parent's parameters lie among the values. Those of a child come straight after.
    pub parameters: Range<usize>,
}

impl<'a> Successor<'a> {
    #[inline]
    pub fn new(modules: &'a [Module], parent: Token, heir: Option<usize>, parameters: Range<usize>) -> Self {
        Self { modules, next: 0, parent, heir, dice: Dice::new(parent.identity), parameters }
    }

    /// The next module, whose parameters it adds to `values`.
    #[inline]
    pub fn child(&mut self, generation: u32, values: &mut Vec<f64>) -> Result<Option<Token>, Box<Fault>> {
        let Some(module) = self.modules.get(self.next) else { return Ok(None) };
        for argument in &module.arguments {
            values.push(argument.value(&values[self.parameters.clone()], &mut self.dice)?);
        }
        let born = if self.heir == Some(self.next) { self.parent.born } else { generation };
        self.next += 1;
        let identity = identity(self.parent.identity, self.next as u64);
        Ok(Some(Token { symbol: module.symbol, identity, born }))
    }
}
