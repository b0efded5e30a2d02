//! A memoised table of each symbol's net effect on the turtle after any number of generations, for planar,
//! regular grammars.

use crate::geometry::Vector3;
use crate::grammar::{Action, StepKind, Token, Turtle, TurtleSetup, TurtleState, Word};

/// A larger table would take longer to build than it saves.
const MAX_LEAPS: usize = 100_000;

/// The net effect of a symbol's expansion on a turtle that starts at the origin, heading along x.
#[derive(Clone, Copy)]
pub(super) struct NetMotion {
    end: TurtleState,
    /// An upper bound on the path's distance from its start.
    pub reach: f64,
    pub segments: u64,
}

impl NetMotion {
    #[inline]
    pub fn take(&self, state: &mut TurtleState) {
        let along = state.heading;
        let across = state.left * state.handedness;
        let turned = |vector: Vector3| along * vector.x + across * vector.y;
        state.at = state.at + turned(self.end.at) * state.stride;
        state.heading = turned(self.end.heading).unit();
        state.left = turned(self.end.left).unit() * state.handedness;
        state.stride *= self.end.stride;
        state.handedness *= self.end.handedness;
    }
}

/// Whether an action has the same effect wherever the turtle is in the plane.
fn is_flat(action: Action) -> bool {
    use Action::*;
    matches!(
        action,
        Nothing
            | Step(StepKind { second: false, .. })
            | Turn(_)
            | Reverse
            | Push
            | Pop
            | SwapSides
            | Scale(_)
    )
}

/// The table, indexed by generation and then by symbol. Empty if the grammar does not allow leaps.
pub(super) fn leaps(word: &Word) -> Vec<Vec<NetMotion>> {
    let grammar = &word.grammar;
    let is_plain = grammar.symbols.iter().all(|symbol| symbol.arity == 0 && is_flat(symbol.action));
    if !is_plain
        || !grammar.has_fixed_successors()
        || grammar.symbols.len() * word.generations as usize > MAX_LEAPS
    {
        return Vec::new();
    }
    let start = || Turtle::new(TurtleSetup { angle: grammar.setup.angle, ..TurtleSetup::default() });
    let alone = |symbol: usize| {
        let action = grammar.symbols[symbol].action;
        let mut turtle = start();
        turtle.apply(Token::default(), action, &[]);
        NetMotion { end: turtle.state, reach: turtle.state.at.length(), segments: action.draws().into() }
    };
    let mut table = vec![(0..grammar.symbols.len()).map(alone).collect::<Vec<_>>()];
    for _ in 0..word.generations {
        let last = &table[table.len() - 1];
        let next = |symbol: usize| {
            let Some(successor) = grammar.successor(symbol) else { return last[symbol] };
            let mut turtle = start();
            let mut reach = 0.0_f64;
            let mut segments = 0_u64;
            for module in successor {
                let part = &last[module.symbol];
                let action = grammar.symbols[module.symbol].action;
                reach = reach.max(turtle.state.at.length() + part.reach * turtle.state.stride);
                segments = segments.saturating_add(part.segments);
                match action {
                    Action::Push | Action::Pop => turtle.apply(Token::default(), action, &[]),
                    _ => part.take(&mut turtle.state),
                }
            }
            NetMotion { end: turtle.state, reach, segments }
        };
        table.push((0..last.len()).map(next).collect());
    }
    table
}
