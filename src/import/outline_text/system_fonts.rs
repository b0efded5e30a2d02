//! Chooses installed fonts for usvg, and records every substitution for the warnings.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use usvg::fontdb::{Database, Family, Query, Weight};
use usvg::{Font, FontData, FontFamily, FontKey, FontResolver, FontdbResolver};

use crate::error::Warning;
use crate::text::named;

/// The candidates for each generic family, in order of preference.
#[rustfmt::skip]
const SERIF: &[&str] = &["Times New Roman", "Times", "Liberation Serif", "DejaVu Serif", "Noto Serif", "FreeSerif"];
const SANS_SERIF: &[&str] =
    &["Arial", "Helvetica", "Liberation Sans", "DejaVu Sans", "Noto Sans", "FreeSans"];
const MONOSPACE: &[&str] =
    &["Menlo", "Consolas", "DejaVu Sans Mono", "Liberation Mono", "Noto Sans Mono", "Courier New"];
const CURSIVE: &[&str] = &["Apple Chancery", "Comic Sans MS", "Comic Neue", "Z003"];
const FANTASY: &[&str] = &["Papyrus", "Impact"];
/// Generic families that usvg parses as ordinary family names.
#[rustfmt::skip]
const ALIASES: [(&str, &[&str]); 9] = [
    ("serif", SERIF), ("ui-serif", SERIF), ("sans-serif", SANS_SERIF), ("sans", SANS_SERIF), ("system-ui", SANS_SERIF),
    ("ui-sans-serif", SANS_SERIF), ("monospace", MONOSPACE), ("mono", MONOSPACE), ("ui-monospace", MONOSPACE),
];
const NO_FONTS: &str =
    "the text is left out, since no font is installed; install one, or use --svg-text stroke";

pub(super) struct SystemFonts {
    database: Arc<Database>,
    /// Loads faces and finds fallbacks for characters. Its keys are the faces' indices in the database.
    resolver: FontdbResolver,
    /// Family names, keyed by their lower case.
    families: BTreeMap<String, String>,
    log: Mutex<Substitutions>,
}

#[derive(Default)]
struct Substitutions {
    /// Maps each requested family that is not installed to its substitute.
    replaced: BTreeMap<String, String>,
    missing: BTreeSet<char>,
    has_fontless_text: bool,
}

impl SystemFonts {
    pub fn load() -> Self {
        let mut database = Database::new();
        database.load_system_fonts();
        let names = database.faces().flat_map(|face| &face.families);
        let families = names.map(|(name, _)| (name.to_lowercase(), name.clone())).collect();
        let database = Arc::new(database);
        let shared = database.clone();
        Self { database, resolver: FontdbResolver::new(|| shared), families, log: Mutex::default() }
    }

    pub fn has_any(&self) -> bool {
        !self.families.is_empty()
    }

    pub fn warnings(&self) -> Vec<Warning> {
        let log = self.log();
        let mut warnings = Vec::new();
        if log.has_fontless_text {
            warnings.push(NO_FONTS.to_owned());
        }
        for (requested, used) in &log.replaced {
            warnings.push(format!("the font `{requested}` is not installed, so `{used}` is traced instead"));
        }
        if !log.missing.is_empty() {
            let missing = named(&Vec::from_iter(log.missing.iter().copied()));
            warnings.push(format!("no installed font has {missing}, so a box or a gap is drawn instead"));
        }
        warnings.into_iter().map(Warning::new).collect()
    }

    fn log(&self) -> MutexGuard<'_, Substitutions> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn first_installed(&self, names: &[&str]) -> Option<&String> {
        names.iter().find_map(|name| self.families.get(&name.to_lowercase()))
    }

    fn find(&self, family: &FontFamily) -> Option<&String> {
        self.first_installed(generic_candidates(family).unwrap_or(&[name_of(family).unwrap_or_default()]))
    }

    /// For when no listed family is installed: the generic family that `requested` suggests, or else any.
    fn fallback_family(&self, requested: &str) -> Option<&String> {
        let requested = requested.to_lowercase();
        let name_contains = |words: &[&str]| words.iter().any(|word| requested.contains(word));
        let kind = if name_contains(&["mono", "courier", "consolas"]) {
            MONOSPACE
        } else if name_contains(&["sans", "arial", "helvetica", "verdana", "roboto"]) {
            SANS_SERIF
        } else {
            SERIF
        };
        self.first_installed(kind)
            .or_else(|| self.first_installed(SANS_SERIF))
            .or(self.families.values().next())
    }
}

/// The candidates for a generic family, or `None` for any other family.
fn generic_candidates(family: &FontFamily) -> Option<&'static [&'static str]> {
    match family {
        FontFamily::Serif => Some(SERIF),
        FontFamily::SansSerif => Some(SANS_SERIF),
        FontFamily::Monospace => Some(MONOSPACE),
        FontFamily::Cursive => Some(CURSIVE),
        FontFamily::Fantasy => Some(FANTASY),
        FontFamily::Named(name) => {
            ALIASES.iter().find(|alias| alias.0.eq_ignore_ascii_case(name)).map(|alias| alias.1)
        }
    }
}

/// A family's name, or `None` for a generic family.
fn name_of(family: &FontFamily) -> Option<&str> {
    match family {
        FontFamily::Named(name) if generic_candidates(family).is_none() => Some(name),
        _ => None,
    }
}

impl FontResolver for SystemFonts {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        let first = font.families().first()?;
        let requested = name_of(first);
        let listed = font.families().iter().find_map(|family| self.find(family));
        let Some(used) = listed.or_else(|| self.fallback_family(requested.unwrap_or_default())) else {
            self.log().has_fontless_text = true;
            return None;
        };
        if let Some(requested) = requested
            && self.find(first).is_none()
        {
            self.log().replaced.insert(requested.into(), used.clone());
        }
        let id = self.database.query(&Query {
            families: &[Family::Name(used)],
            weight: Weight(font.weight()),
            stretch: font.stretch().into(),
            style: font.style().into(),
        })?;
        self.database.faces().position(|face| face.id == id).map(|index| FontKey(index as u64))
    }

    fn select_fallback(&self, character: char, font: &Font, used: &[FontKey]) -> Option<FontKey> {
        let found = self.resolver.select_fallback(character, font, used);
        if found.is_none() {
            self.log().missing.insert(character);
        }
        found
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        self.resolver.load(key)
    }
}
