//! A memoised table of each symbol's net effect on the turtle after any number of generations, for planar,
//! regular grammars.

use crate::geometry::Vector3;
use crate::grammar::{Action, Bearing, Gait, State, Token, Turtle, Word};

/// A larger table would take longer to build than it saves.
const MOST_LEAPS: usize = 100_000;

/// The net effect of a symbol's expansion on a turtle that starts at the origin, heading along x.
#[derive(Clone, Copy)]
pub(super) struct Leap {
    end: State,
    /// An upper bound on the path's distance from its start.
    pub reach: f64,
    pub segments: u64,
}

impl Leap {
    #[inline]
    pub fn take(&self, now: &mut State) {
        let along = now.heading;
        let across = now.left * now.hand;
        let turned = |vector: Vector3| along * vector.x + across * vector.y;
        now.at = now.at + turned(self.end.at) * now.stride;
        now.heading = turned(self.end.heading).unit();
        now.left = turned(self.end.left).unit() * now.hand;
        now.stride *= self.end.stride;
        now.hand *= self.end.hand;
    }
}

/// Whether an action has the same effect wherever the turtle is in the plane.
fn is_flat(action: Action) -> bool {
    use Action::*;
    matches!(
        action,
        Nothing | Step(Gait { second: false, .. }) | Turn(_) | Reverse | Push | Pop | SwapSides | Scale(_)
    )
}

/// The table, indexed by generation and then by symbol. Empty if the grammar does not allow leaps.
pub(super) fn leaps(word: &Word) -> Vec<Vec<Leap>> {
    let grammar = &word.grammar;
    let is_plain = grammar.symbols.iter().all(|symbol| symbol.arity == 0 && is_flat(symbol.action));
    if !is_plain || !grammar.is_regular() || grammar.symbols.len() * word.generations as usize > MOST_LEAPS {
        return Vec::new();
    }
    let start = || Turtle::new(Bearing { angle: grammar.bearing.angle, ..Bearing::default() });
    let alone = |symbol: usize| {
        let action = grammar.symbols[symbol].action;
        let mut turtle = start();
        turtle.obey(Token::default(), action, &[]);
        Leap { end: turtle.now, reach: turtle.now.at.length(), segments: action.draws().into() }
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
                reach = reach.max(turtle.now.at.length() + part.reach * turtle.now.stride);
                segments = segments.saturating_add(part.segments);
                match action {
                    Action::Push | Action::Pop => turtle.obey(Token::default(), action, &[]),
                    _ => part.take(&mut turtle.now),
                }
            }
            Leap { end: turtle.now, reach, segments }
        };
        table.push((0..last.len()).map(next).collect());
    }
    table
}
