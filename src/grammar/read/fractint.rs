//! Fractint's `.l` files: many named entries, each in a dialect with a turtle of its own.

use super::rule::split_at_arrow;
use super::span::Span;
use super::{Reading, check};
use crate::error::Error;
use crate::grammar::model::{Action, Fault, Gait, Grammar, Module, Rule, Source, Texts};
use crate::input::names;

#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    name: Span<'a>,
    pub body: Span<'a>,
    closed: bool,
}

fn uncommented(line: Span) -> Span {
    line.before(line.text.find(';').unwrap_or(line.text.len())).trimmed()
}

/// What follows `word` at the start of `line`, in any case and with or without `=`.
fn setting<'a>(line: Span<'a>, word: &str) -> Option<Span<'a>> {
    let mut rest = line.text.get(..word.len())?.eq_ignore_ascii_case(word).then(|| line.from(word.len()))?;
    rest.eat("=");
    Some(rest.trimmed())
}

/// The entries of `text`. There are none unless it is a Fractint file.
pub(super) fn entries(text: &str) -> Vec<Entry<'_>> {
    let whole = Span::new(text, Source::Grammar);
    let (mut entries, mut open): (Vec<Entry>, Option<Entry>) = (Vec::new(), None);
    for mut line in whole.lines().map(uncommented) {
        let heading = line.text.find('{').map(|brace| (line.before(brace).trimmed(), line.after(brace)));
        let heading =
            heading.filter(|(name, _)| !name.text.contains(['=', ':']) && split_at_arrow(*name).is_none());
        // A heading inside an entry means that the entry lacks its `}`. Inside nameless prose it means nothing.
        if let Some((name, rest)) = heading
            && setting(name, "axiom ").is_none()
            && open.is_none_or(|entry| !entry.name.is_blank() && !name.is_blank())
        {
            entries.extend(open.replace(Entry { name, body: rest, closed: false }));
            line = rest;
        }
        if let Some(entry) = &mut open {
            let brace = line.text.find('}');
            entry.body =
                whole.before(line.place.byte + brace.unwrap_or(line.text.len())).from(entry.body.place.byte);
            entry.closed = brace.is_some();
            entries.extend(open.take_if(|entry| entry.closed));
        }
    }
    entries.extend(open);
    let has_settings = |entry: &Entry| {
        entry
            .body
            .lines()
            .map(uncommented)
            .any(|line| setting(line, "axiom").or(setting(line, "angle")).is_some())
    };
    entries.retain(|entry| !entry.name.is_blank() && has_settings(entry));
    entries
}

pub(super) fn choose<'a>(entries: &[Entry<'a>], wanted: Option<&str>) -> Result<Entry<'a>, Error> {
    let named = entries.iter().map(|entry| (entry.name.text, *entry));
    match (wanted, entries) {
        // `Dragon-1` and `Dragon1` may both be there.
        (Some(wanted), _) => match named.clone().find(|(name, _)| name.eq_ignore_ascii_case(wanted.trim())) {
            Some((_, entry)) => Ok(entry),
            None => names::find("entry", wanted, named),
        },
        (None, [only]) => Ok(*only),
        (None, _) => {
            let list: Vec<&str> = named.map(|(name, _)| name).collect();
            Err(format!("choose one of this file's {} entries: {}", list.len(), list.join(", ")))
        }
    }
    .map_err(|message| Error::option("entry", message))
}

pub(super) fn read(entry: Entry, texts: &Texts, reading: Reading) -> Result<Grammar, Fault> {
    if !entry.closed {
        return Err(entry.name.fault("unbalanced bracket: this entry has no closing `}`"));
    }
    let (mut axiom, mut divisions, mut rules) = (None, None, Vec::new());
    let lines = entry.body.lines().chain(Span::new(&texts.rules, Source::Rule).lines());
    for line in lines.map(uncommented).filter(|line| !line.is_blank()) {
        if let Some(word) = setting(line, "axiom") {
            axiom = Some(word);
        } else if let Some(mut value) = setting(line, "angle") {
            let number = value.take(|c| c.is_ascii_digit() || c == '.');
            let count = number.text.parse().ok().filter(|count: &f64| (1.0..1e9).contains(count));
            divisions =
                Some(count.ok_or_else(|| number.fault("`Angle n` turns by 360/n, so n is 1 or more"))?);
        } else {
            let mut word = line;
            match (
                word.next(),
                word.eat("=>") && line.place.source == Source::Rule || word.eat("->") || word.eat("→"),
            ) {
                (Some(('[' | ']', _)), _) => return Err(line.fault("a bracket cannot be rewritten")),
                (Some((letter, _)), true) => rules.push((letter.to_ascii_uppercase(), word)),
                (Some((letter, _)), false) if line.after(0).peek() == Some('=') => {
                    rules.extend(
                        line.after(0).split(&['=']).map(|(_, word)| (letter.to_ascii_uppercase(), word)),
                    );
                }
                _ => return Err(line.fault("expected `Angle n`, `Axiom word` or a rule such as `F=F+F`")),
            }
        }
    }
    let axiom = Some(Span::new(&texts.axiom, Source::Axiom)).filter(|text| !text.is_blank()).or(axiom);
    let axiom = axiom.ok_or_else(|| entry.name.fault("this entry has no `Axiom` line"))?;
    let divisions = divisions.or(reading.angle.map(|angle| 360.0 / angle));
    let divisions = divisions.ok_or_else(|| entry.name.fault("this entry has no `Angle` line"))?;

    let mut reader =
        WordReader { grammar: Grammar::default(), divisions, drawn: reading.draw.to_uppercase() };
    reader.grammar.bearing.angle = reading.angle.unwrap_or(360.0 / divisions);
    reader.grammar.axiom = reader.word(&[axiom])?;
    let mut letters: Vec<char> = rules.iter().map(|rule| rule.0).collect();
    letters.sort_unstable();
    letters.dedup();
    for &letter in &letters {
        let mut parts: Vec<Span> = rules.iter().filter(|rule| rule.0 == letter).map(|rule| rule.1).collect();
        let latest = parts.last().map(|part| part.place.source);
        parts.retain(|part| Some(part.place.source) == latest);
        let successor = reader.word(&parts)?;
        reader.grammar.rules.push(Rule { successor, ..Rule::default() });
    }
    for symbol in &mut reader.grammar.symbols {
        symbol.rules.extend(letters.iter().position(|&letter| symbol.name.starts_with(letter)));
    }
    Ok(reader.grammar)
}

struct WordReader {
    grammar: Grammar,
    divisions: f64,
    drawn: String,
}

impl WordReader {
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
