use std::f64::consts::PI;

use unicode_normalization::UnicodeNormalization;

use super::{Font, Justify, Lettering};
use crate::geometry::{Point, Rect, polyline};

const BLOCKS: &str = include_str!("../../fixtures/fonts/blocks.svg");
const BARS: &str = include_str!("../../fixtures/fonts/bars.jhf");

fn blocks() -> Font {
    Font::parse(BLOCKS).unwrap()
}

fn line(font: &Font, text: &str) -> Lettering {
    font.set(text, Justify::Left, None)
}

fn ink(character: char) -> Rect {
    Rect::around(line(&Font::default(), &character.to_string()).strokes.iter().flatten())
}

fn assert_near(found: impl IntoIterator<Item = f64>, expected: &[f64]) {
    let found = Vec::from_iter(found);
    let is_near = found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 2e-3);
    assert!(is_near && found.len() == expected.len(), "{found:?} is not {expected:?}");
}

/// The first point of each stroke, as x then y.
fn starts(lettering: &Lettering) -> Vec<f64> {
    lettering.strokes.iter().flat_map(|stroke| [stroke[0].x, stroke[0].y]).collect()
}

#[test]
fn the_built_in_font_has_the_alphabets_of_europe_each_within_its_line() {
    let alphabets = ['!'..='~', 'À'..='ſ', 'Ά'..='Ά', 'Έ'..='Ί', 'Ύ'..='Ρ', 'Σ'..='ώ', 'Ѐ'..='џ', 'Ạ'..='ỹ'];
    for character in alphabets.into_iter().flatten().chain("ΌҐґȘșȚț‘’“”„«»–—…€£¿¡½²№™ʼ".chars())
    {
        let font = Font::default();
        let text = character.to_string();
        let letter = &font.letters(&text)[0];
        let ink = letter.glyph.bounds();
        let allowed = Rect::new(-0.25, -1.9, letter.glyph.advance + 0.5, 2.5);
        assert!(letter.missing.is_empty() && letter.glyph.advance > 0.2, "{character}");
        assert!(!ink.is_empty() && allowed.encloses(ink), "{character} {ink:?}");
    }
}

#[test]
fn rotated_and_raised_glyphs_line_up_with_similar_ones() {
    for (rebuilt, similar) in [('Э', 'С'), ('э', 'с'), ('ə', 'e'), ('↓', '↑'), ('‘', '’'), ('Ά', 'Α')]
    {
        let [found, expected] = [rebuilt, similar].map(ink);
        assert!((found.min.y - expected.min.y).abs() < 0.06, "{rebuilt} {found:?} {expected:?}");
    }
    assert_near([ink('H').min.y, ink('H').max.y], &[-1.0, 0.0]);
    assert!(ink('²').max.y < -0.5 && ink('₂').max.y > 0.2 && ink('ạ').max.y > 0.1);
    assert!(ink('ǖ').min.y < ink('ü').min.y - 0.1);
}

#[test]
fn curves_are_smooth_and_corners_stay() {
    let sharpest_degrees = |text: &str| {
        let turn = |at: &[Point]| libm::acos((at[1] - at[0]).unit().dot((at[2] - at[1]).unit()).min(1.0));
        let strokes = line(&Font::default(), text).strokes;
        strokes.iter().flat_map(|stroke| stroke.windows(3)).map(turn).fold(0.0, f64::max).to_degrees()
    };
    assert!(sharpest_degrees("OoCcSs") < 18.0, "{}", sharpest_degrees("OoCcSs"));
    for (text, points) in [("L", 3), ("Z", 4), ("M", 5)] {
        assert_eq!(line(&Font::default(), text).strokes.concat().len(), points, "{text}");
    }
}

#[test]
fn other_spellings_of_the_same_text_give_the_same_strokes() {
    let text = "Café Ёж ΐ Việt\nB C";
    let decomposed: String = text.nfd().collect();
    let odd = "\u{feff}Caf\u{200b}e\u{fe0f}\u{301}\tЁж\u{a0}ΐ Việt  \r\nB C\n";
    for font in [Font::default(), blocks()] {
        assert_eq!(line(&font, &decomposed), line(&font, text));
        assert_eq!(line(&font, odd), line(&font, text));
    }
}

#[test]
fn an_accent_with_no_composed_letter_stands_over_its_vowel() {
    let stressed = line(&Font::default(), "о\u{301}");
    let accent = Rect::around(stressed.strokes.last().unwrap());
    assert!(stressed.missing.is_empty() && accent.max.y < ink('о').min.y);
    assert_near([accent.center().x], &[ink('о').center().x]);
}

#[test]
fn lines_are_lined_up_by_their_ink() {
    for (justify, expected) in [
        (Justify::Left, [0.0, 0.0, 0.8, 0.0, 0.0, 3.4]),
        (Justify::Center, [-0.4, 0.0, 0.4, 0.0, 0.0, 3.4]),
        (Justify::Right, [-0.8, 0.0, 0.0, 0.0, 0.0, 3.4]),
    ] {
        let lettering = blocks().set("II\n\nI", justify, None);
        assert_near(starts(&lettering), &expected);
        let bounds = lettering.bounds;
        assert_near([bounds.min.y, bounds.max.y, bounds.width()], &[-1.0, 3.4, 0.8]);
    }
    assert_near([line(&blocks(), "é").bounds.height(), line(&blocks(), "").bounds.height()], &[1.0, 1.0]);
}

#[test]
fn lines_move_apart_for_tall_accents() {
    let font = Font::default();
    let strokes = line(&font, "g\nỬ").strokes;
    let (tail, accented) = strokes.split_at(line(&font, "g").strokes.len());
    assert!(Rect::around(tail.iter().flatten()).max.y < Rect::around(accented.iter().flatten()).min.y);
}

#[test]
fn words_wrap_at_plain_spaces_only() {
    let wrapped = |text: &str, width: f64| starts(&blocks().set(text, Justify::Left, Some(width)));
    assert_near(wrapped("I I  I", 1.4), &[0.0, 0.0, 1.3, 0.0, 0.0, 1.7]);
    assert_near(wrapped("I\u{a0}I I", 0.1), &[0.0, 0.0, 1.3, 0.0, 0.0, 1.7]);
}

#[test]
fn missing_characters_are_reported_and_substituted_or_left_as_gaps() {
    let lettering = line(&blocks(), "IЖ😀\u{7}😀\u{27ff}\u{10ffff}I");
    assert_eq!(lettering.missing, ['Ж', '😀', '\u{7}', '\u{27ff}', '\u{10ffff}']);
    assert_eq!(lettering.strokes.len(), 2 + line(&Font::default(), "Ж").strokes.len());
    assert!(lettering.bounds.width() > line(&blocks(), "IЖI").bounds.width() + 3.0);
    let warning = lettering.warning().unwrap().to_string();
    let expected = "`Ж` (U+0416), drawn in the built-in font instead, and `😀` (U+1F600), `\\u{7}` (U+0007)";
    assert!(warning.contains(expected));
    assert_eq!(line(&blocks(), "H I").warning(), None);
}

#[test]
fn an_svg_font_gives_its_advances_kerning_and_curves() {
    assert_near(starts(&line(&blocks(), "HI")), &[0.0, 0.0, 0.8, 0.0, 0.0, -0.5, 1.4, 0.0]);
    assert_near(starts(&line(&blocks(), "LLI")), &[0.0, -1.0, 0.8, -1.0, 1.8, 0.0]);
    assert!((polyline::length(&line(&blocks(), "O").strokes[0]) - PI).abs() < 0.003);
    assert_near([Rect::around(&line(&blocks(), "&").strokes[0]).min.y], &[-0.5]);
}

#[test]
fn the_stated_cap_height_holds_unless_the_h_is_much_taller() {
    for (metrics, h, height) in [
        ("cap-height='480'", "H", 500.0 / 480.0),
        ("cap-height='300'", "H", 1.0),
        ("", "H", 1.0),
        ("", "h", 500.0 / 700.0),
    ] {
        let text = BLOCKS.replace(r#"cap-height="500""#, metrics).replace(r#""H""#, &format!("'{h}'"));
        assert_near([polyline::length(&line(&Font::parse(&text).unwrap(), "I").strokes[0])], &[height]);
    }
}

#[test]
fn a_jhf_font_may_wrap_its_lines_and_end_them_in_any_way() {
    let font = Font::parse(BARS).unwrap();
    let lettering = line(&font, "! \"");
    assert_near(starts(&lettering), &[0.0, -1.0, 0.0, 0.0, 25.0 / 21.0, -1.0, 33.0 / 21.0, -1.0]);
    assert_near(lettering.strokes.iter().map(|stroke| polyline::length(stroke)), &[2.0 / 3.0, 0.0, 1.0, 1.0]);
    let padded = format!("{}\n", " ".repeat(60));
    for (old, new) in
        [("\n", "\r\n"), ("\n", "\r"), ("R\nV", "RV"), (" R\nV", " \nRV"), ("\n", " \n"), ("\n", &padded)]
    {
        let other = BARS.replace(old, new);
        assert_eq!(Font::parse(&other).unwrap(), font);
    }
}

#[test]
fn a_reduced_font_reads_back_to_the_same_strokes() {
    let text = "LI O&e\u{301} Ж\"!,'<о\u{301}";
    for font in [Font::default(), blocks(), Font::parse(BARS).unwrap()] {
        for text in [text, "H", "😀"] {
            let json = serde_json::to_string(&font.subset(text)).unwrap();
            let read: Font = serde_json::from_str(&json).unwrap();
            assert_eq!(read, font.subset(text));
            assert_eq!(line(&read, text), line(&font, text));
            assert!(json.len() < 6000, "{}", json.len());
        }
    }
    assert_eq!(line(&blocks().subset("I"), "IH").missing, ['H']);
}

#[test]
fn a_broken_font_is_an_error_that_names_the_cause() {
    for (text, cause) in [
        (" \n", "empty"),
        ("\0\u{1}\0\0\0\u{c}", "TrueType"),
        ("wOF2", "web font"),
        ("Dear Sir", "not a font"),
        ("<svg><path d='M0 0h9'/></svg>", "no <font>"),
        ("<svg><font/></svg>", "no <glyph>"),
        (&BLOCKS[..BLOCKS.find("<hkern").unwrap()], "cut short"),
        (&BLOCKS.replace("v500", "vNaN"), "line 10, column 7: broken SVG font: the path data"),
        (&BLOCKS.replace("v500", "v1e300"), "far too large"),
        (&BLOCKS.replace("\"250\"", "'wide'"), "horiz-adv-x is not a number"),
        (&BLOCKS.replace("\"1000\"", "'0'"), "units-per-em"),
        (&BARS[..BARS.len() - 3], "line 3, column 1: broken JHF font: the file ends"),
        (&BARS.replace(" 5M", " 4M"), "does not have the 4 points"),
        (&BARS.replace("RT", "é"), "no coordinate"),
        (&format!("{BARS}The end"), "a glyph should start here"),
    ] {
        let error = Font::parse(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
