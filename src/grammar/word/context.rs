//! Derives the word of a context-sensitive grammar, which has to be stored, a generation at a time.
//!
//! One pass each way links every module to its neighbours along the branch, so a generation takes linear time.

use super::size::STORED_SYMBOLS;
use super::{Meter, Open, Reader, Shears, Token, Word};
use crate::error::Result;
use crate::grammar::model::{Action, Rule};
use crate::progress::Progress;

#[derive(Default)]
struct Stored {
    /// Each with the start of its parameters.
    tokens: Vec<(Token, usize)>,
    values: Vec<f64>,
    shears: Shears,
}

impl Stored {
    fn parameters(&self, index: usize) -> &[f64] {
        &self.values
            [self.tokens[index].1..self.tokens.get(index + 1).map_or(self.values.len(), |next| next.1)]
    }

    fn push(&mut self, word: &Word, token: Token, parameters: &[f64]) -> Result<()> {
        if !self.shears.drops(word.grammar.symbols[token.symbol].action) {
            self.tokens.push((token, self.values.len()));
            self.values.extend(parameters);
        }
        STORED_SYMBOLS.check(self.tokens.len().max(self.values.len() / 4) as u64, "")
    }

    fn extend(&mut self, word: &Word, mut open: Open, generation: u32, values: &mut Vec<f64>) -> Result<()> {
        while let Some(token) = open.child(generation, values).map_err(|fault| word.fault(*fault))? {
            self.push(word, token, &values[open.values.1..])?;
            values.truncate(open.values.1);
        }
        Ok(())
    }

    /// For each module, the nearest one towards the root and the nearest one further along its branch.
    fn neighbours(&self, word: &Word) -> [Vec<Option<u32>>; 2] {
        let count = self.tokens.len();
        [false, true].map(|backwards| {
            let (mut links, mut nearest, mut saved) = (vec![None; count], None, Vec::new());
            for index in (0..count).map(|i| if backwards { count - 1 - i } else { i }) {
                links[index] = nearest;
                let symbol = &word.grammar.symbols[self.tokens[index].0.symbol];
                match (symbol.action, backwards) {
                    (Action::Push, false) => saved.push(nearest),
                    (Action::Pop, true) => saved.push(nearest.take()),
                    (Action::Push | Action::Pop, _) => nearest = saved.pop().flatten(),
                    _ if symbol.ignored => {}
                    _ => nearest = Some(index as u32),
                }
            }
            links
        })
    }
}

pub(super) fn derive(
    word: &Word,
    generations: u32,
    most_work: u64,
    reader: &mut impl Reader,
    progress: &dyn Progress,
) -> Result<()> {
    let (mut values, mut matches, mut meter) = (Vec::new(), Vec::new(), Meter::new(most_work, progress));
    let mut now = Stored::default();
    now.extend(
        word,
        word.open(None, Token { identity: word.seed, ..Token::default() }, (0, 0)),
        0,
        &mut values,
    )?;
    for generation in 1..=generations {
        let (links, mut next) = (now.neighbours(word), Stored::default());
        for (index, &(token, _)) in now.tokens.iter().enumerate() {
            meter.spend(1 + word.costs[token.symbol])?;
            let in_context = |rule: &Rule, values: &mut Vec<f64>| {
                [&rule.left, &rule.right].into_iter().zip(&links).all(|(wanted, links)| {
                    let mut along = std::iter::successors(links[index], |&at| links[at as usize]);
                    wanted.iter().all(|&symbol| {
                        let found = along
                            .next()
                            .map(|at| at as usize)
                            .filter(|&at| now.tokens[at].0.symbol == symbol);
                        found.inspect(|&at| values.extend(now.parameters(at))).is_some()
                    })
                })
            };
            values.clear();
            values.extend(now.parameters(index));
            match word.choose(token, &mut values, &mut matches, in_context)? {
                None => next.push(word, token, now.parameters(index))?,
                rule => {
                    next.extend(word, word.open(rule, token, (0, values.len())), generation, &mut values)?
                }
            }
        }
        now = next;
    }
    now.tokens.iter().enumerate().try_for_each(|(index, &(token, _))| {
        reader.read(token, word.grammar.symbols[token.symbol].action, now.parameters(index))
    })
}
