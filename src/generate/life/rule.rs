//! Parses and prints Life-like and Generations rules, in all the common notations.

use std::collections::BTreeMap;
use std::fmt;

use super::options::Edges;
use super::unsupported::unsupported_family;
use crate::input::names;
use crate::scene::Dimensions;

/// Cell states. In a Generations rule, higher states are the stages of dying.
pub(super) const DEAD: u8 = 0;
pub(super) const ALIVE: u8 = 1;

const HINT: &str = "write it like B3/S23, 23/3 or 345/2/4";
/// An error message quotes at most this many characters of a rule.
const QUOTED_CHARS: usize = 60;

/// A grid's size and boundary condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Topology {
    pub size: Dimensions,
    pub edges: Edges,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct LifeRule {
    /// Bit n is set if a dead cell with n live neighbours is born.
    pub birth: u16,
    /// Bit n is set if a live cell with n live neighbours survives.
    pub survival: u16,
    /// The number of states: 2, or more for a Generations rule.
    pub states: u16,
    /// From a suffix such as `:T60,50`.
    pub topology: Option<Topology>,
}

/// A run of digits in a rule's code, and the letter before it, if any.
struct RuleField {
    letter: Option<char>,
    digits: String,
}

/// Splits a code such as `b2/s345/4` into at most three fields.
fn fields(code: &str) -> Option<Vec<RuleField>> {
    let field = |letter| RuleField { letter, digits: String::new() };
    let mut fields = Vec::new();
    for part in code.split(['/', '_']) {
        if !part.starts_with(['b', 's', 'c', 'g']) {
            fields.push(field(None));
        }
        for letter in part.chars() {
            match letter {
                'b' | 's' | 'c' => fields.push(field(Some(letter))),
                'g' => fields.push(field(Some('c'))),
                '0'..='9' => fields.last_mut()?.digits.push(letter),
                _ => return None,
            }
            if fields.len() > 3 {
                return None;
            }
        }
    }
    Some(fields)
}

impl LifeRule {
    pub const CONWAY: Self = Self { birth: 1 << 3, survival: 1 << 2 | 1 << 3, states: 2, topology: None };

    pub fn parse(text: &str) -> Result<Self, String> {
        let (body, suffix) = text.split_once(':').unwrap_or((text, ""));
        let quoted: String = body.trim().chars().take(QUOTED_CHARS).collect();
        let named: BTreeMap<&str, &str> =
            serde_json::from_str(include_str!("rules.json")).expect("the built-in rules are JSON");
        let plain = body.replace(['\'', '’'], "").replace('&', "and");
        let by_name = names::find("rule", &plain, named);
        let code = by_name.clone().unwrap_or(body).split_whitespace().collect::<String>().to_lowercase();
        let Some(rule) = Self::from_code(&code) else {
            return Err(match (unsupported_family(&code), by_name) {
                (Some(family), _) => {
                    format!("`{quoted}` needs {family}; only Life-like and Generations rules are supported")
                }
                (None, Err(unknown)) if !code.contains('/') => format!("{unknown} (or {HINT})"),
                _ => format!("`{quoted}` is not a rule; {HINT}, with 0 to 8 neighbours and 2 to 256 states"),
            });
        };
        if rule.birth & 1 != 0 {
            return Err(format!(
                "`{quoted}` has B0, which makes empty space flash; B0 rules are not supported"
            ));
        }
        Ok(Self { topology: topology(suffix)?, ..rule })
    }

    /// Reads `b3/s23`, `b3s23`, `s23/b3`, `23/3`, `345/2/4` or `b2/s345/c4`.
    fn from_code(code: &str) -> Option<Self> {
        let fields = fields(code)?;
        // Fields without a letter take the unused meanings, in the order survival, birth, states.
        let mut unused =
            ['s', 'b', 'c'].into_iter().filter(|&key| fields.iter().all(|field| field.letter != Some(key)));
        let mut found = BTreeMap::new();
        for RuleField { letter, digits } in &fields {
            if found.insert(letter.or_else(|| unused.next())?, digits).is_some() {
                return None;
            }
        }
        let with_count = |set: u16, digit: u8| (digit < b'9').then(|| set | 1 << (digit - b'0'));
        let counts = |key: char| found.get(&key)?.bytes().try_fold(0, with_count);
        let states =
            found.get(&'c').map_or(Some(2), |digits| digits.parse().ok().filter(|n| (2..=256).contains(n)));
        Some(Self { birth: counts('b')?, survival: counts('s')?, states: states?, topology: None })
    }
}

/// Parses the suffix after the colon in `B3/S23:T60,50`.
fn topology(suffix: &str) -> Result<Option<Topology>, String> {
    let code = suffix.split_whitespace().collect::<String>().to_lowercase();
    let quoted: String = suffix.trim().chars().take(QUOTED_CHARS).collect();
    let refuse = |shape: &str| {
        Err(format!(
            "`:{quoted}` is {shape}; only a torus (:T60,50) and a walled plane (:P60,50) are supported"
        ))
    };
    let edges = match code.chars().next() {
        None => return Ok(None),
        Some('t') if code.contains(['+', '-']) => return refuse("a shifted torus"),
        Some('t') => Edges::Wrap,
        Some('p') => Edges::Dead,
        Some('k') => return refuse("a Klein bottle"),
        Some('c') => return refuse("a cross-surface"),
        Some('s') => return refuse("a sphere"),
        Some(_) => return refuse("an unknown topology"),
    };
    let (columns, rows) = code[1..].split_once(',').unwrap_or((&code[1..], &code[1..]));
    match (columns.parse(), rows.parse()) {
        (Ok(0), Ok(0)) => Ok(None),
        (Ok(0), Ok(_)) | (Ok(_), Ok(0)) if edges == Edges::Wrap => refuse("an infinite tube"),
        (Ok(0), Ok(_)) | (Ok(_), Ok(0)) => refuse("an infinite strip"),
        (Ok(columns), Ok(rows)) => Ok(Some(Topology { size: Dimensions { columns, rows }, edges })),
        _ => refuse("not a usable size"),
    }
}

/// Golly's canonical notation.
impl fmt::Display for LifeRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits =
            |set: u16| (0..9).filter(|n| set >> n & 1 == 1).map(|n| char::from(b'0' + n)).collect::<String>();
        let birth = digits(self.birth);
        let survival = digits(self.survival);
        match self.states {
            2 => write!(f, "B{birth}/S{survival}")?,
            states => write!(f, "{survival}/{birth}/{states}")?,
        }
        if let Some(Topology { size, edges }) = self.topology {
            let letter = if edges == Edges::Wrap { 'T' } else { 'P' };
            write!(f, ":{letter}{},{}", size.columns, size.rows)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::LifeRule;

    #[test]
    fn every_spelling_gives_the_same_rule() {
        for (canonical, spellings) in [
            (
                "B3/S23",
                &["b3s23", "S23/B3", "23/3", " B3 / S32 ", "B3/23", "LIFE", "Conway's Life", "23/3/2"][..],
            ),
            ("B2/S", &["/2", "b2s", "seeds"]),
            ("B3678/S34678", &["Day & Night", "day-and-night"]),
            ("345/2/4", &["B2/S345/C4", "g4b2s345", "B2/S345/4", "Star Wars"]),
            ("/2/3", &["Brian's Brain"]),
            ("B3/S23:T60,50", &["life:t60, 50"]),
            ("B36/S23:P9,9", &["HighLife:P9"]),
        ] {
            for spelling in spellings.iter().chain([&canonical]) {
                assert_eq!(LifeRule::parse(spelling).unwrap().to_string(), canonical, "{spelling}");
            }
        }
    }

    #[test]
    fn other_rules_are_refused_by_name() {
        for (text, name) in [
            ("B03/S23", "B0"),
            ("B2/S34H", "hexagonal"),
            ("B13/S012V", "von Neumann"),
            ("B2-a/S12", "non-totalistic"),
            ("R5,C0,M1,S34..58,B34..45,NM", "Larger than Life"),
            ("W110", "Wolfram"),
            ("LifeHistory", "History"),
            ("WireWorld", "rule table"),
            ("B3/S23:K40*,20", "Klein bottle"),
            ("B3/S23:T30+7,20", "shifted torus"),
            ("B3/S23:T0,68", "infinite tube"),
            ("B3/S23:S30", "sphere"),
            ("B9/S23", "0 to 8"),
            ("23/3/999", "256 states"),
            ("B3/B3", "not a rule"),
            ("hihglife", "did you mean `highlife`"),
            ("", "unknown rule"),
        ] {
            assert!(LifeRule::parse(text).unwrap_err().contains(name), "{text}: {:?}", LifeRule::parse(text));
        }
    }
}
