//! The built-in font: NewStroke, from its crate, with its curves rounded.
//!
//! The crate's table misplaces the glyphs that the font makes by turning or raising another, loses the second of two
//! accents, and leaves out those that are made of two letters. They are mended here, from the font's own parts.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use vector_text_core::Renderer;
use vector_text_newstroke::NewstrokeRenderer;

use super::accents::{goes_below, with_mark, with_marks_before};
use super::face::{Face, Glyph};
use super::rounding::rounded;
use crate::geometry::{Point, Vector};

/// In the units of the table's grid.
const CAPITAL: f64 = 21.0;
const BASELINE: f64 = 9.0;
/// The table's own space is as wide as a letter, which pulls the words of a greeting apart.
const SPACE: f64 = 10.0;
/// The table leaves room for the thick lines of a circuit board. A pen needs less: this share of the room on each side
/// of a glyph is taken away, but no more than this much.
const TRIMMED_SHARE: f64 = 1.0 / 3.0;
const MOST_TRIMMED: f64 = 1.6;

const LATIN: [RangeInclusive<char>; 3] = ['!'..='~', '¡'..='ɏ', 'Ḁ'..='ỿ'];
const GREEK: [RangeInclusive<char>; 2] = ['Ͱ'..='Ͽ', 'ἀ'..='ῼ'];
const CYRILLIC: [RangeInclusive<char>; 2] = ['Ѐ'..='҂', 'Ҋ'..='ԟ'];
const SIGNS: [RangeInclusive<char>; 4] = ['‐'..='‧', '‰'..='⁄', '⁰'..='₎', '₠'..='₵'];
const SYMBOLS: &str = "əᵀᴹ←↑→↓↖↗↘↙⇒⇔∂∅∆∇∈∏∑−∕∗∘∙√∝∞∠∥∧∨∩∪∫∴∼≅≈≠≡≤≥⊂⊃⊕⊗⊥⋅⌀■□▲△▶▷▼▽◀◁◆◇◊○●◦";

/// Glyphs that the table has too low, and by how much.
const RAISED: [(f64, &str); 6] = [
    (21.0, "ƆƏƜƱɅЭӘ∇"),
    (18.0, "‘“"),
    (16.0, "‿↓↙↘∧∩▼▽◀◁"),
    (14.0, "¡¿ƍǝəэә‸"),
    (13.0, "ª²³¹º⁰⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿᵀᴹ"),
    (-6.0, "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎"),
];

/// Glyphs that the table has wrong, or with a part out of place. Those that are a letter with accents are made again.
const MISDRAWN: &str = "¶₴ƈƙƥƾǕǖǗǘǙǚǛǜǞǟǠǡȪȫȬȭȰȱɉΐΰҊҋӚӛⁱ₡₫\
    ḀḁḄḅḆḇḈḉḌḍḎḏḒḓḔḕḖḗḘḙḚḛḜḝḤḥḪḫḬḭḮḯḲḳḴḵḶḷḸḹḺḻḼḽṂṃṆṇṈṉṊṋṌṍṎṏṐṑṒṓṚṛṜṝṞṟṢṣṦṧṨṩṬṭṮṯṰṱṲṳṴṵṶṷṸṹṺṻṾṿẈẉẒẓẔẕẖ\
    ẠạẢảẪẫẬậẮắẰằẴẵẶặẸẹẺẻỄễỆệỈỉỊịỌọỎỏỖỗỘộỚớỜờỞởỠỡỢợỤụỦủỨứỪừỬửỮữỰựỴỵỶỷ\
    ἆἇἦἧἶἷὖὗὦὧᾀᾁᾂᾃᾄᾅᾆᾇᾐᾑᾒᾓᾔᾕᾖᾗᾠᾡᾢᾣᾤᾥᾦᾧᾲᾴᾷῂῄῇῒῢῲῴῷ";

/// Each accent, with a letter from which to take its shape.
#[rustfmt::skip]
const ACCENTS: [(char, char); 21] = [
    ('\u{300}', 'à'), ('\u{301}', 'á'), ('\u{302}', 'â'), ('\u{303}', 'ã'), ('\u{304}', 'ā'), ('\u{306}', 'ă'),
    ('\u{307}', 'ȧ'), ('\u{308}', 'ä'), ('\u{309}', 'ả'), ('\u{30a}', 'å'), ('\u{30b}', 'ő'), ('\u{30c}', 'ǎ'),
    ('\u{312}', 'ģ'), ('\u{323}', 'ȧ'), ('\u{324}', 'ä'), ('\u{325}', 'å'), ('\u{326}', 'ș'), ('\u{327}', 'ç'),
    ('\u{331}', 'ā'), ('\u{342}', 'ã'), ('\u{345}', 'ᾳ'),
];

/// Characters that are others side by side, and by how much those close up.
#[rustfmt::skip]
const SPELLED: [(char, &str, f64); 17] = [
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

pub(super) fn face() -> &'static Face {
    static FACE: LazyLock<Face> = LazyLock::new(|| {
        let covered = [&LATIN[..], &GREEK, &CYRILLIC, &SIGNS].concat().into_iter().flatten();
        let mended = ACCENTS.iter().map(|accent| accent.0).chain(SPELLED.iter().map(|spelled| spelled.0));
        let mut glyphs = BTreeMap::from([(' ', Glyph::blank(SPACE).in_capitals(CAPITAL, 0.0))]);
        for character in covered.chain(SYMBOLS.chars()).chain(mended) {
            if let Some(glyph) = glyph(character) {
                glyphs.insert(character, finished(&glyph));
            }
        }
        Face::new(glyphs)
    });
    &FACE
}

/// Trimmed and rounded.
fn finished(glyph: &Glyph) -> Glyph {
    let trim = |room: f64| (room * TRIMMED_SHARE).clamp(0.0, MOST_TRIMMED / CAPITAL);
    let ink = glyph.bounds();
    let left = trim(ink.min.x);
    let right = trim(glyph.advance - ink.max.x);
    let strokes: Vec<Vec<Point>> = glyph.strokes_at(Vector::new(-left, 0.0)).collect();
    Glyph { strokes: rounded(&strokes), advance: (glyph.advance - left - right).max(0.0) }
        .in_capitals(1.0, 0.0)
}

fn glyph(character: char) -> Option<Glyph> {
    if let Some(&(_, parts, overlap)) = SPELLED.iter().find(|spelled| spelled.0 == character) {
        return side_by_side(parts, overlap / CAPITAL);
    }
    if let Some(&(_, letter)) = ACCENTS.iter().find(|accent| accent.0 == character) {
        return accents_of(&from_table(letter)?, letter);
    }
    match character {
        'Ђ' => Some(dje()),
        // Its cedilla goes above, clear of the tail.
        'ģ' => Some(with_mark(&glyph('g')?, &glyph('\u{312}')?, '\u{312}')),
        _ if MISDRAWN.contains(character) => accented(character),
        _ => from_table(character).or_else(|| accented(character)),
    }
}

/// The table ends at U+27FE, and the crate panics beyond it.
fn from_table(character: char) -> Option<Glyph> {
    // The crate gives no widths, but a bar that follows the glyph is moved along by just that much.
    let bar = NewstrokeRenderer::render_text("|", ());
    let both = NewstrokeRenderer::render_text(&format!("{character}|"), ());
    let (points, moved_bar) = both.split_at(both.len() - bar.len());
    let strokes = points.chunk_by(|_, next| next.pen).filter(|stroke| stroke.len() > 1);
    let strokes =
        strokes.map(|stroke| stroke.iter().map(|at| Point::new(at.x.into(), at.y.into())).collect());
    let glyph = Glyph { strokes: strokes.collect(), advance: f64::from(moved_bar[0].x - bar[0].x) };
    let rise = RAISED.iter().find(|raised| raised.1.contains(character)).map_or(0.0, |raised| raised.0);
    (!glyph.strokes.is_empty()).then(|| glyph.in_capitals(CAPITAL, BASELINE + rise))
}

/// What the glyph of an accented letter has beyond the plain letter, whose strokes come first.
fn accents_of(accented: &Glyph, letter: char) -> Option<Glyph> {
    let plain = glyph(letter.nfd().next()?)?;
    Some(Glyph { strokes: accented.strokes.get(plain.strokes.len()..)?.to_vec(), advance: 0.0 })
}

/// Makes a letter by putting its last accent on the rest.
fn accented(character: char) -> Option<Glyph> {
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
    Glyph { strokes: DJE.map(stroke).into(), advance: DJE_ADVANCE }.in_capitals(CAPITAL, 0.0)
}
