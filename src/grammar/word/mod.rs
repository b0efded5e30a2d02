//! The word that a grammar derives, read from left to right.
//!
//! A context-free word is never stored: it is expanded depth first, in memory that follows the number of
//! generations. Every module's randomness comes from its ancestry, so each reading gives the same word.

mod context;
mod size;

use std::io::Write;

pub(crate) use self::size::{SYMBOLS, Size};
use super::formula::{Dice, Formula};
use crate::error::Result;
use crate::grammar::model::{Action, Fault, Grammar, Module, Rule};
use crate::progress::Progress;
use crate::random::identity;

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

#[derive(Clone, Debug)]
pub(crate) struct Word {
    pub grammar: Grammar,
    pub seed: u64,
    pub generations: u32,
    pub size: Size,
    /// For each rule, the step in its successor that carries on the step that it replaces, and so is as old.
    heirs: Vec<Option<usize>>,
    /// For each symbol, the most work that rewriting it takes.
    costs: Vec<u64>,
}

/// A successor that is being read.
struct Open<'a> {
    modules: &'a [Module],
    next: usize,
    parent: Token,
    heir: Option<usize>,
    dice: Dice,
    /// Where the parent's parameters start and end among the values.
    values: (usize, usize),
}

/// Drops what follows a `%`, up to the end of its branch.
#[derive(Default)]
struct Shears(Option<usize>);

impl Shears {
    fn drops(&mut self, action: Action) -> bool {
        self.0 = match (self.0, action) {
            (None, Action::Cut) => Some(0),
            (None, _) | (Some(0), Action::Pop) => None,
            (Some(depth), Action::Push) => Some(depth + 1),
            (Some(depth), Action::Pop) => Some(depth - 1),
            (depth, _) => depth,
        };
        self.0.is_some()
    }
}

impl Word {
    /// The axiom alone, not yet measured.
    fn axiom(grammar: Grammar, seed: u64) -> Self {
        let (mut heirs, mut costs) = (vec![None; grammar.rules.len()], Vec::new());
        for symbol in &grammar.symbols {
            let mut cost = 1;
            for &index in &symbol.rules {
                let (rule, mut depth) = (&grammar.rules[index], 0);
                heirs[index] = rule.successor.iter().position(|module| {
                    let action = grammar.symbols[module.symbol].action;
                    depth += i32::from(action == Action::Push) - i32::from(action == Action::Pop);
                    depth == 0 && action.steps() && symbol.action.steps()
                });
                let arguments = rule.successor.iter().flat_map(|module| &module.arguments);
                let formulas = arguments.chain(&rule.condition).chain(&rule.weight);
                cost += 1 + rule.rank().0 as u64 + formulas.map(Formula::size).sum::<u64>() / 4;
            }
            costs.push(cost);
        }
        Self { grammar, seed, generations: 0, size: Size::default(), heirs, costs }
    }

    pub fn read(&self, reader: &mut impl Reader, progress: &dyn Progress) -> Result<()> {
        self.derive(self.generations, u64::MAX, reader, progress)
    }

    /// Fails with [`SYMBOLS`]' error once it has done `most_work`.
    fn derive(
        &self,
        generations: u32,
        most_work: u64,
        reader: &mut impl Reader,
        progress: &dyn Progress,
    ) -> Result<()> {
        if self.grammar.has_context() {
            return context::derive(self, generations, most_work, reader, progress);
        }
        let (mut values, mut matches, mut shears) = (Vec::new(), Vec::new(), Shears::default());
        let mut meter = Meter::new(most_work, progress);
        let mut stack = vec![self.open(None, Token { identity: self.seed, ..Token::default() }, (0, 0))];
        loop {
            let generation = stack.len() as u32;
            let Some(open) = stack.last_mut() else { return Ok(()) };
            values.truncate(open.values.1);
            let Some(token) = open.child(generation - 1, &mut values).map_err(|fault| self.fault(*fault))?
            else {
                stack.pop();
                continue;
            };
            let (symbol, start) = (&self.grammar.symbols[token.symbol], open.values.1);
            let rewrites = generation <= generations && !symbol.rules.is_empty() && shears.0.is_none();
            meter.spend(if rewrites { self.costs[token.symbol] } else { 1 })?;
            if rewrites {
                if reader.leap(token.symbol, generations + 1 - generation)? {
                    continue;
                }
                if let Some(rule) = self.choose(token, &mut values, &mut matches, |_, _| true)? {
                    stack.push(self.open(Some(rule), token, (start, values.len())));
                    continue;
                }
            }
            if !shears.drops(symbol.action) {
                reader.read(token, symbol.action, &values[start..])?;
            }
        }
    }

    fn fault(&self, fault: Fault) -> crate::Error {
        self.grammar.texts.error(fault)
    }

    /// Starts on the successor of a rule, or on the axiom.
    fn open(&self, rule: Option<usize>, parent: Token, values: (usize, usize)) -> Open<'_> {
        let modules = rule.map_or(&self.grammar.axiom, |rule| &self.grammar.rules[rule].successor);
        let heir = rule.and_then(|rule| self.heirs[rule]);
        Open { modules, next: 0, parent, heir, dice: Dice::new(parent.identity), values }
    }

    /// The rule that rewrites `token`, whose parameters end `values`. `in_context` tells whether a rule's
    /// context is there, and adds its parameters; those of the chosen rule are left in place.
    #[inline]
    fn choose(
        &self,
        token: Token,
        values: &mut Vec<f64>,
        matches: &mut Vec<(usize, f64)>,
        in_context: impl Fn(&Rule, &mut Vec<f64>) -> bool,
    ) -> Result<Option<usize>> {
        let (symbol, rules) = (&self.grammar.symbols[token.symbol], &self.grammar.rules);
        let (start, end, mut dice) = (values.len() - symbol.arity, values.len(), Dice::new(!token.identity));
        let mut total = 0.0;
        matches.clear();
        for &index in &symbol.rules {
            let rule = &rules[index];
            if matches.first().is_some_and(|first| rules[first.0].rank() != rule.rank()) {
                break;
            }
            values.truncate(end);
            if !in_context(rule, values) {
                continue;
            }
            let mut value = |formula: &Option<Formula>| match formula {
                Some(formula) => {
                    formula.value(&values[start..], &mut dice).map_err(|fault| self.fault(*fault))
                }
                None => Ok(1.0),
            };
            let weight = if value(&rule.condition)? == 0.0 { 0.0 } else { value(&rule.weight)? };
            if weight > 0.0 {
                // Of overlapping conditions, the first one holds.
                if matches.is_empty()
                    && rule.weight.is_none()
                    && (rule.condition.is_some() || symbol.rules.len() == 1)
                {
                    return Ok(Some(index));
                }
                total += weight;
                matches.push((index, total));
            }
        }
        values.truncate(end);
        let lot = dice.throw() * total;
        let chosen = matches.iter().find(|found| lot < found.1).or(matches.last()).map(|found| found.0);
        Ok(chosen.filter(|&index| in_context(&rules[index], values)))
    }

    /// What the report says of it.
    pub fn facts(&self) -> Vec<(&'static str, serde_json::Value)> {
        vec![
            ("symbols", self.size.symbols.into()),
            ("segments", self.size.segments.into()),
            ("iterations", self.generations.into()),
        ]
    }

    /// Writes it out on one line.
    pub fn write(&self, to: &mut dyn Write, progress: &dyn Progress) -> Result<()> {
        let mut to = std::io::BufWriter::with_capacity(1 << 16, to);
        let mut write = |token: Token, _, values: &[f64]| {
            to.write_all(self.grammar.symbols[token.symbol].name.as_bytes())?;
            for (i, value) in values.iter().enumerate() {
                // Twelve digits hide the noise of binary fractions.
                let rounded: f64 = format!("{value:.11e}").parse().unwrap_or(*value);
                write!(to, "{}{}", if i == 0 { '(' } else { ',' }, rounded + 0.0)?;
            }
            Ok(to.write_all(if values.is_empty() { b"" } else { b")" })?)
        };
        self.read(&mut write, progress)?;
        to.write_all(b"\n")?;
        Ok(to.flush()?)
    }
}

impl Open<'_> {
    /// The next module, whose parameters it adds to `values`.
    #[inline]
    fn child(
        &mut self,
        generation: u32,
        values: &mut Vec<f64>,
    ) -> std::result::Result<Option<Token>, Box<Fault>> {
        let Some(module) = self.modules.get(self.next) else { return Ok(None) };
        for argument in &module.arguments {
            values.push(argument.value(&values[self.values.0..self.values.1], &mut self.dice)?);
        }
        let born = if self.heir == Some(self.next) { self.parent.born } else { generation };
        self.next += 1;
        Ok(Some(Token {
            symbol: module.symbol,
            identity: identity(self.parent.identity, self.next as u64),
            born,
        }))
    }
}

/// Counts work, to stop at a limit or when it is no longer wanted.
struct Meter<'a> {
    spent: u64,
    next_look: u64,
    most: u64,
    progress: &'a dyn Progress,
}

impl<'a> Meter<'a> {
    fn new(most: u64, progress: &'a dyn Progress) -> Self {
        Self { spent: 0, next_look: 0, most, progress }
    }

    #[inline]
    fn spend(&mut self, work: u64) -> Result<()> {
        self.spent += work;
        if self.spent < self.next_look {
            return Ok(());
        }
        self.next_look = self.spent + (1 << 16);
        if self.spent > self.most { Err(SYMBOLS.exceeded("")) } else { self.progress.advance(0) }
    }
}
