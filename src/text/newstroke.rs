//! The built-in font: NewStroke, from its crate, with its polygonal curves rounded.
//!
//! The crate's table misplaces rotated and raised glyphs, loses the second of two accents, and omits glyphs
//! made of two letters. This module rebuilds those from the font's own parts.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use vector_text_core::Renderer;
use vector_text_newstroke::NewstrokeRenderer;

use super::accents::{goes_below, with_mark, with_marks_before};
use super::face::{FontFace, Glyph};
use super::rounding::round_glyph;
use crate::geometry::{Point, Vector};

/// These metrics are in the table's grid units.
const CAP_HEIGHT: f64 = 21.0;
const BASELINE: f64 = 9.0;
/// The table's space is as wide as a letter, which sets words too far apart, so this width replaces it.
const SPACE: f64 = 10.0;
/// The table's side bearings allow for the thick lines of a circuit board. A pen needs less, so this fraction
/// of each bearing is trimmed, up to a maximum in grid units.
const TRIM_FRACTION: f64 = 1.0 / 3.0;
const MAX_TRIM: f64 = 1.6;

const LATIN: [RangeInclusive<char>; 3] = ['!'..='~', '¡'..='ɏ', 'Ḁ'..='ỿ'];
const GREEK: [RangeInclusive<char>; 2] = ['Ͱ'..='Ͽ', 'ἀ'..='ῼ'];
const CYRILLIC: [RangeInclusive<char>; 2] = ['Ѐ'..='҂', 'Ҋ'..='ԟ'];
const SIGNS: [RangeInclusive<char>; 4] = ['‐'..='‧', '‰'..='⁄', '⁰'..='₎', '₠'..='₵'];
const SYMBOLS: &str = "əᵀᴹ←↑→↓↖↗↘↙⇒⇔∂∅∆∇∈∏∑−∕∗∘∙√∝∞∠∥∧∨∩∪∫∴∼≅≈≠≡≤≥⊂⊃⊕⊗⊥⋅⌀■□▲△▶▷▼▽◀◁◆◇◊○●◦";

/// Glyphs that the table places too low, each group with its correction in grid units.
const RAISED: [(f64, &str); 6] = [
    (21.0, "ƆƏƜƱɅЭӘ∇"),
    (18.0, "‘“"),
    (16.0, "‿↓↙↘∧∩▼▽◀◁"),
    (14.0, "¡¿ƍǝəэә‸"),
    (13.0, "ª²³¹º⁰⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿᵀᴹ"),
    (-6.0, "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎"),
];

/// Glyphs that the table draws wrongly. Accented letters among them are recomposed, and the rest dropped.
const MISDRAWN: &str = "¶₴ƈƙƥƾǕǖǗǘǙǚǛǜǞǟǠǡȪȫȬȭȰȱɉΐΰҊҋӚӛⁱ₡₫\
    ḀḁḄḅḆḇḈḉḌḍḎḏḒḓḔḕḖḗḘḙḚḛḜḝḤḥḪḫḬḭḮḯḲḳḴḵḶḷḸḹḺḻḼḽṂṃṆṇṈṉṊṋṌṍṎṏṐṑṒṓṚṛṜṝṞṟṢṣṦṧṨṩṬṭṮṯṰṱṲṳṴṵṶṷṸṹṺṻṾṿẈẉẒẓẔẕẖ\
    ẠạẢảẪẫẬậẮắẰằẴẵẶặẸẹẺẻỄễỆệỈỉỊịỌọỎỏỖỗỘộỚớỜờỞởỠỡỢợỤụỦủỨứỪừỬửỮữỰựỴỵỶỷ\
    ἆἇἦἧἶἷὖὗὦὧᾀᾁᾂᾃᾄᾅᾆᾇᾐᾑᾒᾓᾔᾕᾖᾗᾠᾡᾢᾣᾤᾥᾦᾧᾲᾴᾷῂῄῇῒῢῲῴῷ";

/// Each combining accent, with a precomposed letter from which to take its shape.
#[rustfmt::skip]
const ACCENTS: [(char, char); 21] = [
    ('\u{300}', 'à'), ('\u{301}', 'á'), ('\u{302}', 'â'), ('\u{303}', 'ã'), ('\u{304}', 'ā'), ('\u{306}', 'ă'),
    ('\u{307}', 'ȧ'), ('\u{308}', 'ä'), ('\u{309}', 'ả'), ('\u{30a}', 'å'), ('\u{30b}', 'ő'), ('\u{30c}', 'ǎ'),
    ('\u{312}', 'ģ'), ('\u{323}', 'ȧ'), ('\u{324}', 'ä'), ('\u{325}', 'å'), ('\u{326}', 'ș'), ('\u{327}', 'ç'),
    ('\u{331}', 'ā'), ('\u{342}', 'ã'), ('\u{345}', 'ᾳ'),
];

/// Characters built from others side by side, with the overlap of the parts in grid units.
#[rustfmt::skip]
const COMPOUNDS: [(char, &str, f64); 17] = [
    ('¼', "¹⁄₄", 8.0), ('½', "¹⁄₂", 8.0), ('¾', "³⁄₄", 8.0), ('ď', "d’", 4.0), ('ľ', "l’", 5.0), ('ŉ', "’n", 3.0),
    ('Ĳ', "IJ", 3.0), ('ĳ', "ij", 2.0), ('ʻ', "‘", 0.0), ('ʼ', "’", 0.0), ('…', "...", 1.0), ('‼', "!!", 2.0),
    ('№', "Nº", 1.0), ('™', "ᵀᴹ", 2.0), ('℃', "°C", 3.0), ('ﬁ', "fi", 0.0), ('ﬂ', "fl", 0.0),
];

/// The Serbian `Ђ`, which the table lacks: its bar, stem and hook, with y down from the baseline.
const DJE: [&[(i8, i8)]; 3] = [
    &[(2, -21), (14, -21)],
    &[(8, -21), (8, 0)],
    &[(8, -13), (14, -13), (17, -12), (19, -10), (20, -7), (20, 0), (19, 3), (17, 5), (14, 6)],
];
const DJE_ADVANCE: f64 = 24.0;

pub(super) fn face() -> &'static FontFace {
    static FACE: LazyLock<FontFace> = LazyLock::new(|| {
        let covered = [&LATIN[..], &GREEK, &CYRILLIC, &SIGNS].concat().into_iter().flatten();
        let rebuilt =
            ACCENTS.iter().map(|accent| accent.0).chain(COMPOUNDS.iter().map(|compound| compound.0));
        let mut glyphs = BTreeMap::from([(' ', Glyph::blank(SPACE).normalized(CAP_HEIGHT, 0.0))]);
        for character in covered.chain(SYMBOLS.chars()).chain(rebuilt) {
            if let Some(glyph) = glyph(character) {
                glyphs.insert(character, trim_and_round(&glyph));
            }
        }
        FontFace::new(glyphs)
    });
    &FACE
}

/// Trims a glyph's side bearings and rounds its curves.
fn trim_and_round(glyph: &Glyph) -> Glyph {
    let trim = |side_bearing: f64| (side_bearing * TRIM_FRACTION).clamp(0.0, MAX_TRIM / CAP_HEIGHT);
    let ink = glyph.bounds();
    let left = trim(ink.min.x);
    let right = trim(glyph.advance - ink.max.x);
    let strokes: Vec<Vec<Point>> = glyph.strokes_at(Vector::new(-left, 0.0)).collect();
    Glyph { strokes: round_glyph(&strokes), advance: (glyph.advance - left - right).max(0.0) }
        .normalized(1.0, 0.0)
}

fn glyph(character: char) -> Option<Glyph> {
    if let Some(&(_, parts, overlap)) = COMPOUNDS.iter().find(|compound| compound.0 == character) {
        return side_by_side(parts, overlap / CAP_HEIGHT);
    }
    if let Some(&(_, letter)) = ACCENTS.iter().find(|accent| accent.0 == character) {
        return accents_of(&from_table(letter)?, letter);
    }
    match character {
        'Ђ' => Some(dje()),
        // The cedilla of this letter goes above, clear of the descender.
        'ģ' => Some(with_mark(&glyph('g')?, &glyph('\u{312}')?, '\u{312}')),
        _ if MISDRAWN.contains(character) => compose_accented(character),
        _ => from_table(character).or_else(|| compose_accented(character)),
    }
}

/// Looks a glyph up in the crate's table. The table ends at U+27FE, and the crate panics beyond it.
fn from_table(character: char) -> Option<Glyph> {
    // The crate exposes no advances, so measure how far the glyph displaces a `|` that follows it.
    let bar = NewstrokeRenderer::render_text("|", ());
    let both = NewstrokeRenderer::render_text(&format!("{character}|"), ());
    let (points, moved_bar) = both.split_at(both.len() - bar.len());
    let strokes = points.chunk_by(|_, next| next.pen).filter(|stroke| stroke.len() > 1);
    let strokes =
        strokes.map(|stroke| stroke.iter().map(|at| Point::new(at.x.into(), at.y.into())).collect());
    let glyph = Glyph { strokes: strokes.collect(), advance: f64::from(moved_bar[0].x - bar[0].x) };
    let rise = RAISED.iter().find(|raised| raised.1.contains(character)).map_or(0.0, |raised| raised.0);
    (!glyph.strokes.is_empty()).then(|| glyph.normalized(CAP_HEIGHT, BASELINE + rise))
}

/// Extracts the accents of a precomposed glyph: the strokes after those of its base letter.
fn accents_of(accented: &Glyph, letter: char) -> Option<Glyph> {
    let plain = glyph(letter.nfd().next()?)?;
    Some(Glyph { strokes: accented.strokes.get(plain.strokes.len()..)?.to_vec(), advance: 0.0 })
}

/// Composes a letter by putting its last accent on the rest of its decomposition.
fn compose_accented(character: char) -> Option<Glyph> {
    let mut parts: Vec<char> = character.nfd().collect();
    let mark = parts.pop()?;
    let plain = *parts.first()?;
    if ('Α'..='Ω').contains(&plain) && !goes_below(mark) {
        let small = character.to_lowercase().next()?;
        return Some(with_marks_before(&glyph(plain)?, &accents_of(&glyph(small)?, small)?));
    }
    let rest = match parts.into_iter().nfc().collect::<Vec<_>>()[..] {
        ['i'] if !goes_below(mark) => 'ı',
        [rest] => rest,
        _ => return None,
    };
    Some(with_mark(&glyph(rest)?, &glyph(mark)?, mark))
}

fn side_by_side(parts: &str, overlap: f64) -> Option<Glyph> {
    let mut whole = Glyph::blank(overlap);
    for part in parts.chars() {
        let part = glyph(part)?;
        let start = whole.advance - overlap;
        whole.strokes.extend(part.strokes_at(Vector::new(start, 0.0)));
        whole.advance = start + part.advance;
    }
    Some(whole)
}

fn dje() -> Glyph {
    let stroke = |points: &[(i8, i8)]| points.iter().map(|&(x, y)| Point::new(x.into(), y.into())).collect();
    Glyph { strokes: DJE.map(stroke).into(), advance: DJE_ADVANCE }.normalized(CAP_HEIGHT, 0.0)
}
