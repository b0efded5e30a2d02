//! A grammar as plain data, whichever dialect it was read from.

use super::formula::Formula;
use super::source::{Fault, Place, Texts};

const MOST_SYMBOLS: usize = 2000;

/// What the turtle does on reading a symbol.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Action {
    Nothing,
    Step(Gait),
    /// To the left, by this many times the angle.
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
    /// Adds this to the tone, unless a parameter sets it.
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
pub(crate) struct Gait {
    pub draws: bool,
    /// Whether it ends at a corner of the open cell.
    pub corners: bool,
    /// Whether it follows Fractint's second heading.
    pub second: bool,
}

impl Action {
    pub const DRAW: Self = Self::Step(Gait { draws: true, corners: true, second: false });
    pub const MOVE: Self = Self::Step(Gait { draws: false, corners: true, second: false });

    pub fn draws(self) -> bool {
        matches!(self, Self::Step(Gait { draws: true, .. }))
    }

    pub fn steps(self) -> bool {
        matches!(self, Self::Step(_))
    }
}

/// A letter with a number of parameters.
#[derive(Clone, Debug)]
pub(crate) struct Symbol {
    /// The letter, and in Fractint the number that goes with it.
    pub name: String,
    pub arity: usize,
    pub action: Action,
    /// Whether contexts look past it.
    pub ignored: bool,
    /// Indices into the grammar's rules, highest rank first.
    pub rules: Vec<usize>,
}

/// A symbol in an axiom or a successor.
#[derive(Clone, Debug)]
pub(crate) struct Module {
    pub symbol: usize,
    pub arguments: Vec<Formula>,
    pub place: Place,
}

/// Its formulas see the parameters of the predecessor, then those of `left`, then those of `right`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rule {
    /// The symbols of each context, nearest first.
    pub left: Vec<usize>,
    pub right: Vec<usize>,
    pub condition: Option<Formula>,
    pub weight: Option<Formula>,
    pub successor: Vec<Module>,
}

/// Of the rules that match, only those of the highest rank may apply. The first field counts for more.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    pub context_length: usize,
    pub has_condition: bool,
}

impl Rule {
    pub fn rank(&self) -> Rank {
        Rank { context_length: self.left.len() + self.right.len(), has_condition: self.condition.is_some() }
    }

    /// Whether chance may have to choose between this rule and a later one for the same symbol.
    fn may_tie_with(&self, later: &Self) -> bool {
        let wins_outright = self.condition.is_some() && self.weight.is_none();
        let differ = |own: &[usize], other: &[usize]| own.iter().zip(other).any(|(own, other)| own != other);
        let are_apart = differ(&self.left, &later.left) || differ(&self.right, &later.right);
        self.rank() == later.rank() && !wins_outright && !are_apart
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Grammar {
    pub symbols: Vec<Symbol>,
    pub axiom: Vec<Module>,
    pub rules: Vec<Rule>,
    pub iterations: Option<u32>,
    pub bearing: Bearing,
    pub texts: Texts,
    /// Whether a formula names the angle.
    pub names_its_angle: bool,
    /// Whether a constant or a setting was drawn at random.
    pub has_random_settings: bool,
}

/// How the turtle sets out and is seen. Angles are in degrees.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Bearing {
    pub angle: f64,
    /// Anticlockwise from the right.
    pub heading: f64,
    pub mirror: bool,
    /// How far the figure is turned about its upright.
    pub view: f64,
    /// How far above the level it is seen from.
    pub tilt: f64,
    pub tropism: f64,
}

impl Grammar {
    /// The index of a symbol, which is added if it is new.
    pub fn symbol(&mut self, name: &str, arity: usize, action: Action, place: Place) -> Result<usize, Fault> {
        if let Some(known) = self.symbols.iter().position(|known| known.arity == arity && known.name == name)
        {
            return Ok(known);
        }
        if self.symbols.len() == MOST_SYMBOLS {
            return Err(
                place.fault(format!("over the limit of {MOST_SYMBOLS} different symbols in a grammar"))
            );
        }
        self.symbols.push(Symbol { name: name.into(), arity, action, ignored: false, rules: Vec::new() });
        Ok(self.symbols.len() - 1)
    }

    pub fn modules(&self) -> impl Iterator<Item = &Module> {
        self.axiom.iter().chain(self.rules.iter().flat_map(|rule| &rule.successor))
    }

    pub fn uses(&self, wanted: impl Fn(Action) -> bool) -> bool {
        self.symbols.iter().any(|symbol| wanted(symbol.action))
    }

    /// Whether its angle can reach the figure.
    pub fn uses_its_angle(&self) -> bool {
        let takes_it = |symbol: &Symbol| {
            symbol.arity == 0 && matches!(symbol.action, Action::Turn(_) | Action::Pitch(_) | Action::Roll(_))
        };
        self.names_its_angle || self.symbols.iter().any(takes_it)
    }

    /// Whether the seed can change its word, or the turtle's way through it.
    pub fn uses_chance(&self) -> bool {
        let arguments = self.modules().flat_map(|module| &module.arguments);
        let guards = self.rules.iter().flat_map(|rule| rule.condition.iter().chain(&rule.weight));
        let has_rivals = |symbol: &Symbol| {
            let rules = || symbol.rules.iter().map(|&rule| &self.rules[rule]);
            rules().enumerate().any(|(nth, rule)| rules().take(nth).any(|earlier| earlier.may_tie_with(rule)))
        };
        self.has_random_settings
            || self.uses(|action| action == Action::Wobble)
            || arguments.chain(guards).any(Formula::uses_chance)
            || self.symbols.iter().any(has_rivals)
    }

    pub fn has_context(&self) -> bool {
        self.rules.iter().any(|rule| rule.rank().context_length > 0)
    }

    pub fn has_widths(&self) -> bool {
        self.symbols
            .iter()
            .any(|symbol| symbol.action == Action::Width || symbol.action.draws() && symbol.arity > 1)
    }

    /// Whether the turtle can leave the plane.
    pub fn is_solid(&self) -> bool {
        self.uses(|action| matches!(action, Action::Pitch(_) | Action::Roll(_)))
    }

    /// Whether a symbol always becomes the same symbols, so that the word's size can be foretold.
    pub fn is_regular(&self) -> bool {
        self.symbols.iter().all(|symbol| symbol.rules.len() < 2 && symbol.action != Action::Cut)
            && self.rules.iter().all(|rule| rule.rank() == Rank::default() && rule.weight.is_none())
    }

    /// What a symbol of a regular grammar becomes, unless it is copied.
    pub fn successor(&self, symbol: usize) -> Option<&[Module]> {
        self.symbols[symbol].rules.first().map(|&rule| &self.rules[rule].successor[..])
    }
}
