//! Reads an entry of a Fractint `.l` file, whose dialect has a turtle of its own.

use super::check;
use super::entries::{Entry, setting, uncommented};
use super::options::Reading;
use super::span::Span;
use crate::grammar::model::{Action, Gait, Grammar, Module, Rule};
use crate::grammar::source::{Fault, Source, Texts};

/// `Angle n` divides a circle into fewer parts than this.
const TOO_MANY_DIVISIONS: f64 = 1e9;

/// One line of a rule. Several lines for one letter are joined.
struct RuleLine<'a> {
    letter: char,
    successor: Span<'a>,
}

impl<'a> RuleLine<'a> {
    fn read(line: Span<'a>) -> Result<Self, Fault> {
        let malformed = || line.fault("expected `Angle n`, `Axiom word` or a rule such as `F=F+F`");
        let mut rest = line;
        let (letter, _) = rest.next().ok_or_else(malformed)?;
        if matches!(letter, '[' | ']') {
            return Err(line.fault("a bracket cannot be rewritten"));
        }
        // In a file, `F=>` starts a successor with the `>` command.
        let has_arrow =
            rest.eat("=>") && line.place.source == Source::Rule || rest.eat("->") || rest.eat("→");
        if !has_arrow {
            rest = line.after(0);
            if !rest.eat("=") {
                return Err(malformed());
            }
        }
        Ok(Self { letter: letter.to_ascii_uppercase(), successor: rest })
    }
}

pub(super) fn read(entry: Entry, texts: &Texts, reading: Reading) -> Result<Grammar, Fault> {
    if !entry.closed {
        return Err(entry.name.fault("unbalanced bracket: this entry has no closing `}`"));
    }
    let mut axiom = None;
    let mut divisions = None;
    let mut rules = Vec::new();
    let lines = entry.body.lines().chain(Span::new(&texts.rules, Source::Rule).lines());
    for line in lines.map(uncommented).filter(|line| !line.is_blank()) {
        if let Some(word) = setting(line, "axiom") {
            axiom = Some(word);
        } else if let Some(mut value) = setting(line, "angle") {
            let number = value.take(|c| c.is_ascii_digit() || c == '.');
            let count =
                number.text.parse().ok().filter(|count: &f64| (1.0..TOO_MANY_DIVISIONS).contains(count));
            divisions =
                Some(count.ok_or_else(|| number.fault("`Angle n` turns by 360/n, so n is 1 or more"))?);
        } else {
            rules.push(RuleLine::read(line)?);
        }
    }
    let axiom = Span::new(&texts.axiom, Source::Axiom).unless_blank().or(axiom);
    let axiom = axiom.ok_or_else(|| entry.name.fault("this entry has no `Axiom` line"))?;
    let divisions = divisions.or(reading.angle.map(|angle| 360.0 / angle));
    let divisions = divisions.ok_or_else(|| entry.name.fault("this entry has no `Angle` line"))?;

    let mut reader =
        WordReader { grammar: Grammar::default(), divisions, drawn: reading.draw.to_uppercase() };
    reader.grammar.bearing.angle = reading.angle.unwrap_or(360.0 / divisions);
    reader.grammar.axiom = reader.word(&[axiom])?;
    reader.add_rules(&rules)?;
    Ok(reader.grammar)
}

struct WordReader {
    grammar: Grammar,
    /// The turns that make a full circle.
    divisions: f64,
    drawn: String,
}

impl WordReader {
    fn add_rules(&mut self, rules: &[RuleLine]) -> Result<(), Fault> {
        let mut letters: Vec<char> = rules.iter().map(|rule| rule.letter).collect();
        letters.sort_unstable();
        letters.dedup();
        for &letter in &letters {
            let mut parts: Vec<Span> =
                rules.iter().filter(|rule| rule.letter == letter).map(|rule| rule.successor).collect();
            // Rules that are given as options come last, and replace the file's.
            let latest = parts.last().map(|part| part.place.source);
            parts.retain(|part| Some(part.place.source) == latest);
            let successor = self.word(&parts)?;
            self.grammar.rules.push(Rule { successor, ..Rule::default() });
        }
        for symbol in &mut self.grammar.symbols {
            symbol.rules.extend(letters.iter().position(|&letter| symbol.name.starts_with(letter)));
        }
        Ok(())
    }

    fn word(&mut self, parts: &[Span]) -> Result<Vec<Module>, Fault> {
        let mut word = Vec::new();
        for mut text in parts.iter().copied() {
            while let Some((letter, place)) = text.next() {
                let mut name = letter.to_ascii_uppercase().to_string();
                if letter == '@' {
                    name += &text.take(|c| "iIqQ".contains(c)).text.to_uppercase();
                }
                let prefix = name.len();
                if "@\\/cC<>".contains(letter) {
                    name += text.take(|c| c.is_ascii_digit() || c == '.').text;
                }
                let action = self.action(&name[..prefix], &name[prefix..]);
                let action =
                    action.ok_or_else(|| place.fault(format!("`{name}` needs a usable number above 0")))?;
                word.push(Module {
                    symbol: self.grammar.symbol(&name, 0, action, place)?,
                    arguments: Vec::new(),
                    place,
                });
            }
        }
        check::balanced(&self.grammar, &word)?;
        Ok(word)
    }

    /// None if the number is of no use to the command.
    fn action(&self, command: &str, digits: &str) -> Option<Action> {
        // As C's `atof` does, stop at a second point.
        let end = digits.match_indices('.').nth(1).map_or(digits.len(), |(at, _)| at);
        let number = digits[..end].parse().ok().filter(|number: &f64| number.is_finite());
        let second = |draws| Action::Step(Gait { draws, corners: true, second: true });
        Some(match (command, number) {
            ("[", _) => Action::Push,
            ("]", _) => Action::Pop,
            ("D", _) => second(true),
            ("M", _) => second(self.drawn.contains('M')),
            _ if command == "F" || self.drawn.contains(command) => Action::DRAW,
            ("G", _) => Action::MOVE,
            ("+", _) => Action::Turn(1.0),
            ("-", _) => Action::Turn(-1.0),
            ("|", _) => Action::Turn((self.divisions / 2.0).floor()),
            ("!", _) => Action::SwapSides,
            ("\\", Some(degrees)) => Action::Steer(degrees),
            ("/", Some(degrees)) => Action::Steer(-degrees),
            ("C", Some(color)) => Action::SetTone(color),
            ("<", Some(rise)) => Action::Tone(rise),
            (">", Some(fall)) => Action::Tone(-fall),
            (_, Some(factor)) if command.starts_with('@') => {
                let factor = if command.contains('Q') { factor.sqrt() } else { factor };
                let factor = if command.contains('I') { 1.0 / factor } else { factor };
                return factor.is_finite().then_some(Action::Scale(factor));
            }
            _ => Action::Nothing,
        })
    }
}
