//! A parsed grammar as plain data, common to both dialects.

use super::formula::Formula;
use super::source::{Location, ParseResult, SourceTexts};

const MAX_SYMBOLS: usize = 2000;

/// What the turtle does on reading a symbol.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Action {
    Nothing,
    Step(StepKind),
    /// Turns left by this multiple of the grammar's angle.
    Turn(f64),
    Pitch(f64),
    Roll(f64),
    Reverse,
    Level,
    Wobble,
    Sag,
    Push,
    Pop,
    Cut,
    Width,
    /// Adds this amount to the tone, unless a parameter sets the tone.
    Tone(f64),
    SetTone(f64),
    OpenCell,
    Corner,
    CloseCell,
    /// Turns Fractint's second heading to the left by this many degrees.
    Steer(f64),
    SwapSides,
    Scale(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StepKind {
    pub draws: bool,
    /// Whether the step's end becomes a corner of the open cell (polygon).
    pub corners: bool,
    /// Whether the step follows Fractint's second heading, as its `D` and `M` do.
    pub second: bool,
}

impl Action {
    pub const DRAW: Self = Self::Step(StepKind { draws: true, corners: true, second: false });
    pub const MOVE: Self = Self::Step(StepKind { draws: false, corners: true, second: false });

    pub fn draws(self) -> bool {
        matches!(self, Self::Step(StepKind { draws: true, .. }))
    }

    pub fn steps(self) -> bool {
        matches!(self, Self::Step(_))
    }
}

/// A letter and its arity: `A` and `A(x)` are different symbols.
#[derive(Clone, Debug)]
pub(crate) struct Symbol {
    /// The letter, followed in Fractint by its numeric argument.
    pub name: String,
    pub arity: usize,
    pub action: Action,
    /// Whether context matching skips this symbol.
    pub ignored: bool,
    /// Indices into the grammar's rules, highest priority first.
    pub rules: Vec<usize>,
}

/// One occurrence of a symbol, with its arguments, in an axiom or a successor.
#[derive(Clone, Debug)]
pub(crate) struct Module {
    pub symbol: usize,
    pub arguments: Vec<Formula>,
    pub location: Location,
}

/// A production. Its formulas index the parameters of the predecessor, then of `left`, then of `right`.
#[derive(Clone, Debug, Default)]
pub(crate) struct RewriteRule {
    /// The symbols of each context, nearest first.
    pub left: Vec<usize>,
    pub right: Vec<usize>,
    pub condition: Option<Formula>,
    pub weight: Option<Formula>,
    pub successor: Vec<Module>,
}

/// Among matching rules, only those of the highest priority may apply. The fields compare in order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RulePriority {
    pub context_length: usize,
    pub has_condition: bool,
}

impl RewriteRule {
    pub fn priority(&self) -> RulePriority {
        let context_length = self.left.len() + self.right.len();
        RulePriority { context_length, has_condition: self.condition.is_some() }
    }

    /// Whether a random draw may have to choose between this rule and a `later` one for the same symbol.
    fn may_tie_with(&self, later: &Self) -> bool {
        let wins_outright = self.condition.is_some() && self.weight.is_none();
        let differ = |own: &[usize], other: &[usize]| own.iter().zip(other).any(|(own, other)| own != other);
        let are_disjoint = differ(&self.left, &later.left) || differ(&self.right, &later.right);
        self.priority() == later.priority() && !wins_outright && !are_disjoint
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Grammar {
    pub symbols: Vec<Symbol>,
    pub axiom: Vec<Module>,
    pub rules: Vec<RewriteRule>,
    pub iterations: Option<u32>,
    pub setup: TurtleSetup,
    pub texts: SourceTexts,
    /// Whether any formula refers to the grammar's angle.
    pub formulas_use_angle: bool,
    /// Whether a constant or a setting was drawn at random.
    pub has_random_settings: bool,
}

/// The turtle's initial orientation and the viewpoint. Angles are in degrees.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TurtleSetup {
    pub angle: f64,
    /// Anticlockwise from +x.
    pub heading: f64,
    pub mirror: bool,
    /// The figure's rotation about the vertical axis.
    pub view: f64,
    /// The viewpoint's elevation above the horizontal.
    pub tilt: f64,
    pub tropism: f64,
}

impl Grammar {
    /// The index of a symbol, which is added if it is new.
    pub fn symbol(&mut self, name: &str, arity: usize, action: Action, at: Location) -> ParseResult<usize> {
        if let Some(known) = self.symbols.iter().position(|old| old.arity == arity && old.name == name) {
            return Ok(known);
        }
        if self.symbols.len() == MAX_SYMBOLS {
            return Err(at.error(format!("over the limit of {MAX_SYMBOLS} different symbols in a grammar")));
        }
        self.symbols.push(Symbol { name: name.into(), arity, action, ignored: false, rules: Vec::new() });
        Ok(self.symbols.len() - 1)
    }

    pub fn modules(&self) -> impl Iterator<Item = &Module> {
        self.axiom.iter().chain(self.rules.iter().flat_map(|rule| &rule.successor))
    }

    pub fn uses(&self, predicate: impl Fn(Action) -> bool) -> bool {
        self.symbols.iter().any(|symbol| predicate(symbol.action))
    }

    /// Whether the grammar's angle can affect the figure.
    pub fn uses_angle(&self) -> bool {
        let takes_angle = |symbol: &Symbol| {
            symbol.arity == 0 && matches!(symbol.action, Action::Turn(_) | Action::Pitch(_) | Action::Roll(_))
        };
        self.formulas_use_angle || self.symbols.iter().any(takes_angle)
    }

    /// Whether the seed can change the word or the turtle's path.
    pub fn uses_randomness(&self) -> bool {
        let arguments = self.modules().flat_map(|module| &module.arguments);
        let guards = self.rules.iter().flat_map(|rule| rule.condition.iter().chain(&rule.weight));
        let has_random_choice = |symbol: &Symbol| {
            let rules = || symbol.rules.iter().map(|&rule| &self.rules[rule]);
            rules()
                .enumerate()
                .any(|(index, rule)| rules().take(index).any(|earlier| earlier.may_tie_with(rule)))
        };
        self.has_random_settings
            || self.uses(|action| action == Action::Wobble)
            || arguments.chain(guards).any(Formula::uses_randomness)
            || self.symbols.iter().any(has_random_choice)
    }

    pub fn has_context(&self) -> bool {
        self.rules.iter().any(|rule| rule.priority().context_length > 0)
    }

    pub fn has_widths(&self) -> bool {
        let sets_width =
            |symbol: &Symbol| symbol.action == Action::Width || symbol.action.draws() && symbol.arity > 1;
        self.symbols.iter().any(sets_width)
    }

    /// Whether the turtle can leave the plane.
    pub fn is_3d(&self) -> bool {
        self.uses(|action| matches!(action, Action::Pitch(_) | Action::Roll(_)))
    }

    /// Whether each symbol always expands to the same symbols (a D0L system), so that sizes are predictable.
    pub fn has_fixed_successors(&self) -> bool {
        let always_applies =
            |rule: &RewriteRule| rule.priority() == RulePriority::default() && rule.weight.is_none();
        self.symbols.iter().all(|symbol| symbol.rules.len() < 2 && symbol.action != Action::Cut)
            && self.rules.iter().all(always_applies)
    }

    /// The fixed successor of `symbol`, or `None` if no rule rewrites it.
    pub fn successor(&self, symbol: usize) -> Option<&[Module]> {
        self.symbols[symbol].rules.first().map(|&rule| &self.rules[rule].successor[..])
    }
}
