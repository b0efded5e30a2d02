//! Parses one entry of a Fractint `.l` file. This dialect has its own turtle commands.

use super::entries::{FractintEntry, setting, strip_comment};
use super::span::TextSpan;
use super::{ParseOptions, check};
use crate::grammar::model::{Action, Grammar, Module, RewriteRule, StepKind};
use crate::grammar::source::{ParseResult, SourceOption, SourceTexts};

/// The exclusive upper bound on `n` in `Angle n`.
const TOO_MANY_DIVISIONS: f64 = 1e9;

/// One line of a rule. Lines for the same letter are concatenated.
struct RuleLine<'a> {
    letter: char,
    successor: TextSpan<'a>,
}

impl<'a> RuleLine<'a> {
    fn read(line: TextSpan<'a>) -> ParseResult<Self> {
        let malformed = || line.error("expected `Angle n`, `Axiom word` or a rule such as `F=F+F`");
        let mut rest = line;
        let (letter, _) = rest.next().ok_or_else(malformed)?;
        if matches!(letter, '[' | ']') {
            return Err(line.error("a bracket cannot be rewritten"));
        }
        // In a file, `F=>` starts a successor with the `>` command.
        let has_arrow =
            rest.eat("=>") && line.location.source == SourceOption::Rule || rest.eat("->") || rest.eat("→");
        if !has_arrow {
            rest = line.after(0);
            if !rest.eat("=") {
                return Err(malformed());
            }
        }
        Ok(Self { letter: letter.to_ascii_uppercase(), successor: rest })
    }
}

pub(super) fn read(entry: FractintEntry, texts: &SourceTexts, options: ParseOptions) -> ParseResult<Grammar> {
    if !entry.closed {
        return Err(entry.name.error("unbalanced bracket: this entry has no closing `}`"));
    }
    let mut axiom = None;
    let mut divisions = None;
    let mut rules = Vec::new();
    let lines = entry.body.lines().chain(TextSpan::new(&texts.rules, SourceOption::Rule).lines());
    for line in lines.map(strip_comment).filter(|line| !line.is_blank()) {
        if let Some(word) = setting(line, "axiom") {
            axiom = Some(word);
        } else if let Some(mut value) = setting(line, "angle") {
            let number = value.take(|c| c.is_ascii_digit() || c == '.');
            let count =
                number.text.parse().ok().filter(|count: &f64| (1.0..TOO_MANY_DIVISIONS).contains(count));
            divisions =
                Some(count.ok_or_else(|| number.error("`Angle n` turns by 360/n, so n is 1 or more"))?);
        } else {
            rules.push(RuleLine::read(line)?);
        }
    }
    let axiom = TextSpan::new(&texts.axiom, SourceOption::Axiom).unless_blank().or(axiom);
    let axiom = axiom.ok_or_else(|| entry.name.error("this entry has no `Axiom` line"))?;
    let divisions = divisions.or(options.angle.map(|angle| 360.0 / angle));
    let divisions = divisions.ok_or_else(|| entry.name.error("this entry has no `Angle` line"))?;

    let mut parser =
        WordParser { grammar: Grammar::default(), divisions, drawn: options.draw.to_uppercase() };
    parser.grammar.setup.angle = options.angle.unwrap_or(360.0 / divisions);
    parser.grammar.axiom = parser.word(&[axiom])?;
    parser.add_rules(&rules)?;
    Ok(parser.grammar)
}

struct WordParser {
    grammar: Grammar,
    /// The number of turns in a full circle.
    divisions: f64,
    drawn: String,
}

impl WordParser {
    fn add_rules(&mut self, rules: &[RuleLine]) -> ParseResult<()> {
        let mut letters: Vec<char> = rules.iter().map(|rule| rule.letter).collect();
        letters.sort_unstable();
        letters.dedup();
        for &letter in &letters {
            let mut parts: Vec<TextSpan> =
                rules.iter().filter(|rule| rule.letter == letter).map(|rule| rule.successor).collect();
            // Rules from `--rule` come last, and replace those of the file.
            let latest = parts.last().map(|part| part.location.source);
            parts.retain(|part| Some(part.location.source) == latest);
            let successor = self.word(&parts)?;
            self.grammar.rules.push(RewriteRule { successor, ..RewriteRule::default() });
        }
        for symbol in &mut self.grammar.symbols {
            symbol.rules.extend(letters.iter().position(|&letter| symbol.name.starts_with(letter)));
        }
        Ok(())
    }

    fn word(&mut self, parts: &[TextSpan]) -> ParseResult<Vec<Module>> {
        let mut word = Vec::new();
        for mut text in parts.iter().copied() {
            while let Some((letter, location)) = text.next() {
                let mut name = letter.to_ascii_uppercase().to_string();
                if letter == '@' {
                    name += &text.take(|c| "iIqQ".contains(c)).text.to_uppercase();
                }
                let prefix = name.len();
                if "@\\/cC<>".contains(letter) {
                    name += text.take(|c| c.is_ascii_digit() || c == '.').text;
                }
                let action = self.action(&name[..prefix], &name[prefix..]);
                let action = action
                    .ok_or_else(|| location.error(format!("`{name}` needs a usable number above 0")))?;
                let symbol = self.grammar.symbol(&name, 0, action, location)?;
                word.push(Module { symbol, arguments: Vec::new(), location });
            }
        }
        check::balanced(&self.grammar, &word)?;
        Ok(word)
    }

    /// The action of a command with the number `digits`, or `None` if that gives an infinite scale factor.
    fn action(&self, command: &str, digits: &str) -> Option<Action> {
        // Stop at a second decimal point, as C's `atof` does.
        let end = digits.match_indices('.').nth(1).map_or(digits.len(), |(at, _)| at);
        let number = digits[..end].parse().ok().filter(|number: &f64| number.is_finite());
        let second_step = |draws| Action::Step(StepKind { draws, corners: true, second: true });
        Some(match (command, number) {
            ("[", _) => Action::Push,
            ("]", _) => Action::Pop,
            ("D", _) => second_step(true),
            ("M", _) => second_step(self.drawn.contains('M')),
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
