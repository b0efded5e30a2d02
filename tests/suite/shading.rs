//! Shading, judged by the ink that resvg finds in the plot's SVG.

#![cfg(feature = "cli")]

use resvg::tiny_skia::Pixmap;

use crate::common::Folder;

const TECHNIQUES: [&str; 4] = ["engrave", "hatch", "stipple", "wave"];
const SWATCH_MM: usize = 40;
/// The edge of a swatch is left out of its measure, since it has an outline and links.
const EDGE_MM: usize = 4;
const PX_PER_MM: usize = 16;
const TONES: [f64; 5] = [0.15, 0.3, 0.5, 0.7, 0.85];

/// A row of squares.
fn swatches(colors: &[String]) -> String {
    let square = |(nth, color)| {
        format!(r#"<rect x="{}" width="{SWATCH_MM}" height="{SWATCH_MM}" fill="{color}"/>"#, nth * SWATCH_MM)
    };
    let squares: String = colors.iter().enumerate().map(square).collect();
    let width = colors.len() * SWATCH_MM;
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{SWATCH_MM}mm" viewBox="0 0 {width} {SWATCH_MM}">{squares}</svg>"#
    )
}

fn grey(darkness: f64) -> String {
    let level = (255.0 * (1.0 - darkness)).round();
    format!("rgb({level},{level},{level})")
}

/// The share of each swatch that is under ink, when they are plotted with `flags`.
fn covers(colors: &[String], flags: &str) -> Vec<f64> {
    let folder = Folder::new();
    folder.write("in.svg", swatches(colors));
    folder.run(&format!("optimize in.svg {flags} --effort quick -o plot.svg"));
    let tree =
        usvg::Tree::from_data(&folder.bytes("plot.svg"), &Default::default(), &Default::default()).unwrap();
    let side_px = SWATCH_MM * PX_PER_MM;
    let width_px = colors.len() * side_px;
    let mut pixmap = Pixmap::new(width_px as u32, side_px as u32).unwrap();
    let scale = width_px as f32 / tree.size().width();
    resvg::render(&tree, usvg::Transform::from_scale(scale, scale), &mut pixmap.as_mut());

    let inside = EDGE_MM * PX_PER_MM..side_px - EDGE_MM * PX_PER_MM;
    let cover = |nth: usize| {
        let rows = inside.clone().map(|y| &pixmap.pixels()[y * width_px + nth * side_px..][inside.clone()]);
        let ink: f64 = rows.flatten().map(|pixel| f64::from(pixel.alpha()) / 255.0).sum();
        ink / (inside.len() * inside.len()) as f64
    };
    (0..colors.len()).map(cover).collect()
}

/// With two widths of pen, and with light ink on dark paper, where it is the lights that are inked.
fn assert_inks_the_share_that_a_grey_asks(technique: &str) {
    const TOLERANCE: f64 = 0.08;
    let darks = TONES.map(grey);
    let lights = TONES.map(|tone| grey(1.0 - tone));
    for (greys, pens) in
        [(&darks, "black:0.3"), (&darks, "black:0.8"), (&lights, "white:0.5 --paper-color black")]
    {
        let covers = covers(greys, &format!("--technique {technique} --pens {pens}"));
        let is_close = covers.iter().zip(TONES).all(|(cover, tone)| (cover - tone).abs() < TOLERANCE);
        assert!(is_close && covers.is_sorted_by(|a, b| a < b), "{pens}: {covers:.3?} for {TONES:?}");
    }
}

#[test]
fn engraving_inks_the_share_that_a_grey_asks() {
    assert_inks_the_share_that_a_grey_asks("engrave");
}

#[test]
fn hatching_inks_the_share_that_a_grey_asks() {
    assert_inks_the_share_that_a_grey_asks("hatch");
}

#[test]
fn stippling_inks_the_share_that_a_grey_asks() {
    assert_inks_the_share_that_a_grey_asks("stipple");
}

#[test]
fn waves_ink_the_share_that_a_grey_asks() {
    assert_inks_the_share_that_a_grey_asks("wave");
}

#[test]
fn the_colour_of_the_paper_takes_no_ink() {
    for technique in TECHNIQUES {
        for (paper, pen) in [("white", "black"), ("black", "white")] {
            let flags = format!("--technique {technique} --pens {pen}:0.5 --paper-color {paper}");
            assert_eq!(covers(&[pen.into(), paper.into()], &flags)[1], 0.0, "{flags}");
        }
    }
}

#[test]
fn a_pale_pen_gets_more_cover() {
    let ways = TECHNIQUES.map(|technique| format!("--technique {technique}"));
    for way in ways.iter().map(String::as_str).chain(["--fills hatch"]) {
        let [black, pale] = ["black", "#999"]
            .map(|pen| covers(&[grey(0.25), grey(0.0)], &format!("{way} --pens {pen}:0.5"))[0]);
        assert!(pale > 1.5 * black, "{way}: {pale} against {black}");
    }
}

#[test]
fn fills_that_a_technique_overrules_are_warned_of() {
    let folder = Folder::new();
    folder.write("in.svg", swatches(&[grey(0.5), grey(0.2)]));
    for (line, is_warned) in [
        ("truchet --columns 2 --paper a6 --fills contour --technique hatch", true),
        ("truchet --columns 2 --paper a6 --fills contour --technique outline", false),
        ("truchet --columns 2 --paper a6 --fills contour", false),
        ("optimize in.svg --fills crosshatch --technique wave", true),
        ("optimize in.svg --fills ignore --technique wave", false),
    ] {
        let said = folder.run(&format!("{line} -o plot.svg"));
        assert_eq!(said.contains("warning: --fills has no effect"), is_warned, "{line}\n{said}");
    }
}

#[test]
fn a_recipe_of_version_1_keeps_its_outlines() {
    let folder = Folder::new();
    let plot = |line: &str| folder.printed(&format!("{line} --paper a6 --format json -o -"));
    let outlined = plot("tree --species simple-bush --art-version 1 --retrace 0");
    let engraved = plot("tree --species simple-bush");
    assert!(outlined != engraved);
    let generator = r#""generator": {"tree": {"species": "simple-bush"}}"#;
    for (keys, right) in [
        (r#""version": 1"#, &outlined),
        (r#""version": 1, "plot": {}"#, &outlined),
        (r#""version": 1, "plot": {"effort": "normal"}"#, &outlined),
        (r#""version": 2"#, &engraved),
    ] {
        folder.write("short.json", format!("{{{keys}, {generator}}}"));
        assert!(plot("render short.json --save-recipe full.json") == *right, "{keys}");
        assert_eq!(folder.json("full.json")["version"], 3);
        assert!(plot("render full.json") == *right, "{keys}");
        assert!(plot("render short.json --technique engrave") == engraved, "{keys}");
    }
}
