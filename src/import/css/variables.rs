//! Custom properties and `var()` substitution.

use std::rc::Rc;

use cssparser::{Parser, Token};
use rustc_hash::{FxHashMap, FxHashSet};

use super::syntax::{Parsed, contains_nocase, eat_comma, invalid, opens_block, parse_all, rest};

/// A larger value is invalid, as in a browser, since a few lines can make one grow exponentially.
const MAX_BYTES: usize = 1 << 20;
/// A longer chain of references among one element's variables is invalid.
const MAX_CHAIN_LENGTH: usize = 32;

/// The custom properties that one element declares, linked to those that it inherits.
#[derive(Default)]
pub(super) struct Variables {
    /// `None` is CSS's guaranteed-invalid value.
    own: FxHashMap<String, Option<Rc<str>>>,
    outer: Option<Rc<Variables>>,
}

/// Resolves an element's variables, which may refer to each other in any order.
struct VariableResolver<'a> {
    declared: &'a FxHashMap<&'a str, &'a str>,
    in_progress: FxHashSet<&'a str>,
    variables: Variables,
}

impl Variables {
    /// The variables of a child element that has the `declared` ones.
    pub fn with(self: &Rc<Self>, declared: &FxHashMap<&str, &str>) -> Self {
        let variables = Self { own: FxHashMap::default(), outer: Some(self.clone()) };
        let mut resolver = VariableResolver { declared, in_progress: FxHashSet::default(), variables };
        for name in declared.keys() {
            resolver.value(name);
        }
        resolver.variables
    }

    /// The total size of the values that are not inherited.
    pub fn own_bytes(&self) -> usize {
        self.own.values().flatten().map(|value| value.len()).sum()
    }

    fn get(&self, name: &str) -> Option<Rc<str>> {
        let mut scopes = std::iter::successors(Some(self), |scope| scope.outer.as_deref());
        scopes.find_map(|scope| scope.own.get(name))?.clone()
    }

    /// Replaces each `var()` in `text`. Returns `None` if a variable is unset and has no fallback.
    pub fn substitute(&self, text: &str) -> Option<String> {
        substitute(text, &mut |name| self.get(name))
    }
}

impl VariableResolver<'_> {
    fn value(&mut self, name: &str) -> Option<Rc<str>> {
        let unresolved = self.declared.get_key_value(name).filter(|_| !self.variables.own.contains_key(name));
        let Some((&name, &text)) = unresolved else { return self.variables.get(name) };
        if self.in_progress.len() >= MAX_CHAIN_LENGTH || !self.in_progress.insert(name) {
            return None;
        }
        let value = match text {
            "initial" => None,
            "inherit" | "unset" | "revert" => self.variables.get(name),
            _ => substitute(text, &mut |other| self.value(other)).map(Rc::from),
        };
        self.in_progress.remove(name);
        self.variables.own.insert(name.into(), value.clone());
        value
    }
}

pub(super) fn contains_var(text: &str) -> bool {
    text.contains('(') && contains_nocase(text, "var(")
}

fn substitute(text: &str, look_up: &mut dyn FnMut(&str) -> Option<Rc<str>>) -> Option<String> {
    let mut result = String::new();
    parse_all(text, |input| expand(input, look_up, &mut result))?;
    Some(result.trim().into())
}

/// Appends the remaining tokens of `input` to `to`, replacing each `var()`.
fn expand(
    input: &mut Parser,
    look_up: &mut dyn FnMut(&str) -> Option<Rc<str>>,
    to: &mut String,
) -> Parsed<()> {
    loop {
        let start = input.position();
        let Ok(token) = input.next_including_whitespace_and_comments().cloned() else { return Ok(()) };
        if matches!(&token, Token::Function(name) if name.eq_ignore_ascii_case("var")) {
            input.parse_nested_block(|input| {
                let value = look_up(input.expect_ident()?);
                // The spaces keep the value from merging with neighbouring tokens.
                to.push(' ');
                match value {
                    Some(value) => {
                        rest(input);
                        to.push_str(&value);
                    }
                    None if eat_comma(input) => expand(input, look_up, to)?,
                    None => return invalid(),
                }
                to.push(' ');
                Ok(())
            })?;
        } else if opens_block(&token) {
            to.push_str(input.slice_from(start));
            let end =
                input.parse_nested_block(|input| expand(input, look_up, to).map(|()| input.position()))?;
            to.push_str(input.slice_from(end));
        } else {
            to.push_str(input.slice_from(start));
        }
        if to.len() > MAX_BYTES {
            return invalid();
        }
    }
}
