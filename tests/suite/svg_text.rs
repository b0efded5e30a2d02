//! An import's live text: skipped, set in strokes, or traced.
//!
//! The tests of tracing fail unless DejaVu Sans is installed, so they run only with `--ignored`, as in `.ci/run`.

#![cfg(feature = "cli")]

use crate::common::{Folder, ink};

const STROKE: &str = "--svg-text stroke";
const OUTLINE: &str = "--svg-text outline";
/// At a font size of 10.
const CAPITAL: f64 = 7.2;

/// A 100 mm page with a font size of 10 mm.
fn page(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
            width="100mm" height="100mm" viewBox="0 0 100 100" font-size="10">{body}</svg>"#
    )
}

/// The strokes of the plot, and what was said.
fn plotted(body: &str, options: &str) -> (ink::Strokes, String) {
    let folder = Folder::new();
    let said = folder.write("in.svg", page(body)).run(&format!("optimize in.svg -q -o out.svg {options}"));
    (ink::of_svg(&folder.text("out.svg")), said)
}

/// Left, top, right and bottom, of a plot that gives no warning.
fn bounds(body: &str, options: &str) -> [f64; 4] {
    let (ink, said) = plotted(body, options);
    assert_eq!(said, "", "{body}");
    ink::bounds(&ink)
}

fn is_near(found: [f64; 4], wanted: [f64; 4], tolerance: f64) -> bool {
    found.iter().zip(wanted).all(|(a, b)| (a - b).abs() < tolerance)
}

#[test]
fn skipped_text_names_both_ways_to_draw_it() {
    let (ink, said) = plotted(
        r#"<text y="20" style="font-family: var(--none)">Hi</text><path d="M0 5h9" stroke="red"/>"#,
        "",
    );
    assert!(
        ink.len() == 1 && said.contains(STROKE) && said.contains(OUTLINE) && !said.contains("CSS"),
        "{said}"
    );
}

#[test]
fn the_option_has_no_effect_without_text() {
    for options in [STROKE, OUTLINE] {
        let (ink, said) = plotted(r#"<text> </text><path d="M0 5h9" stroke="red"/>"#, options);
        assert!(ink.len() == 1 && said.contains("--svg-text has no effect"), "{said}");
    }
}

#[test]
fn strokes_stand_where_the_file_puts_its_text() {
    // An `I` is one upright stroke in the middle of its width, so a middle anchor puts it on its `x`.
    #[rustfmt::skip]
    let rows = [
        (r#"<text x="20" y="30">I</text>"#, [20.0, 30.0 - CAPITAL, 20.0, 30.0]),
        (r#"<text x="20%" y="3em" dx="1em" dy="-5">I</text>"#, [30.0, 25.0 - CAPITAL, 30.0, 25.0]),
        (r#"<text x="20,40 60" y="30 50">III</text>"#, [20.0, 30.0 - CAPITAL, 60.0, 50.0]),
        (r#"<text y="30"><tspan x="20">I</tspan><tspan x="25" dy="1.2em">I</tspan></text>"#, [20.0, 30.0 - CAPITAL, 25.0, 42.0]),
        (r#"<style>.a { font: bold 200% serif }</style><g class="a"><text x="20" y="30">I</text></g>"#, [20.0, 15.6, 20.0, 30.0]),
        (r#"<text x="20" y="30" style="font: 450 .5em/normal 'A B', serif">I</text>"#, [20.0, 26.4, 20.0, 30.0]),
        (r#"<text x="20" y="30" style="font: NORMAL calc(1em + 10px) serif; font: bold 5px">I</text>"#, [20.0, 15.6, 20.0, 30.0]),
        (r#"<text x="20" y="30" style="font-size: initial">I</text>"#, [20.0, 18.48, 20.0, 30.0]),
        (r#"<text transform="translate(20 30) rotate(90) scale(2)">I</text>"#, [20.0, 30.0, 34.4, 30.0]),
        (r#"<text x="20" y="30" style="dominant-baseline: CENTRAL">I</text>"#, [20.0, 26.3, 20.0, 33.5]),
        (r#"<text x="20" y="30"><tspan baseline-shift="50%">I</tspan></text>"#, [20.0, 25.0 - CAPITAL, 20.0, 25.0]),
        (r#"<text x="20" y="30" writing-mode="tb">I</text>"#, [16.5, 30.0, 23.7, 30.0]),
        (r#"<text x="20" y="30" font-style="italic">I</text>"#, [20.0, 30.0 - CAPITAL, 21.44, 30.0]),
        (r##"<defs><text id="a">I</text></defs><use href="#a" x="20" y="30"/><use href="#a" x="40" y="30" font-size="20"/>"##, [20.0, 15.6, 40.0, 30.0]),
        (r#"<clipPath id="c"><rect width="99" height="25"/></clipPath><text x="20" y="30" clip-path="url(#c)">I</text>"#, [20.0, 30.0 - CAPITAL, 20.0, 25.0]),
        (r#"<text x="20" y="30">I<title>a</title><tspan display="none">b</tspan><tspan x="5" visibility="hidden">c</tspan></text>"#, [20.0, 30.0 - CAPITAL, 20.0, 30.0]),
        (r##"<path id="p" d="M0 0V80" transform="translate(50 10)" fill="none"/><text><textPath href="#p" startOffset="25%">I</textPath></text>"##, [50.0, 30.0, 50.0 + CAPITAL, 30.0]),
        (r#"<switch><foreignObject width="9" height="9"/><text x="20" y="30">I</text></switch>"#, [20.0, 30.0 - CAPITAL, 20.0, 30.0]),
    ];
    for (body, wanted) in rows {
        let found = bounds(&format!(r#"<g style="text-anchor: middle">{body}</g>"#), STROKE);
        assert!(is_near(found, wanted, 0.02), "{body}\n{found:?}");
    }
}

#[test]
fn anchors_and_spacing_move_the_letters() {
    let of = |attributes: &str| bounds(&format!(r#"<text x="50" y="30" {attributes}>II</text>"#), STROKE);
    let [left, top, right, bottom] = of("");
    let advance = right - left;
    assert!((left - advance / 2.0 - 50.0).abs() < 0.01);
    for (attributes, wanted_left, wanted_right) in [
        (r#"text-anchor="end""#, left - 2.0 * advance, right - 2.0 * advance),
        (r#"direction="rtl""#, left - 2.0 * advance, right - 2.0 * advance),
        (r#"style="letter-spacing: .5em""#, left, right + 5.0),
        (r#"textLength="40""#, left, 90.0 - advance / 2.0),
        (r#"textLength="40" lengthAdjust="spacingAndGlyphs""#, 60.0, 80.0),
    ] {
        assert!(is_near(of(attributes), [wanted_left, top, wanted_right, bottom], 0.02), "{attributes}");
    }
}

#[test]
fn white_space_collapses_unless_it_is_kept() {
    let of = |body: &str| bounds(&body.replace("<text", r#"<text x="50" y="30" text-anchor="end""#), STROKE);
    assert!(is_near(of("<text>\n  I <tspan>\tI </tspan>\n</text>"), of("<text>I I</text>"), 0.01));
    assert_eq!(of(r#"<text style="text-transform: uppercase">i i</text>"#), of("<text>I I</text>"));
    let kept = of("<text>I\u{a0}\u{a0}I\u{a0}</text>");
    assert_eq!(of("<g xml:space='preserve'><text>I  I </text></g>"), kept);
    assert_eq!(of("<text style='white-space: pre'>I  I </text>"), kept);
}

#[test]
fn strokes_take_the_colour_and_layer_of_their_text_but_not_its_width() {
    let body = r##"<g inkscape:groupmode="layer" inkscape:label="1 words"><text y="20" fill="green">I</text>
        <path d="M0 25h9" stroke="green" stroke-width=".8"/></g>
        <text y="40" fill="red" stroke="black" stroke-width="9">I<tspan fill="none" stroke="blue">I</tspan></text>"##;
    let folder = Folder::new();
    assert_eq!(
        folder.write("in.svg", page(body)).run("optimize in.svg -q -o out.json --svg-text stroke"),
        ""
    );
    let plot = folder.json("out.json");
    let layers = plot["layers"].as_array().unwrap();
    let pens: Vec<_> =
        layers.iter().map(|layer| (&layer["color"], layer["paths"].as_array().unwrap().len())).collect();
    assert_eq!(pens, [(&"#008000".into(), 2), (&"#ff0000".into(), 1), (&"#0000ff".into(), 1)]);
    assert_eq!((&layers[0]["name"], &layers[0]["width_mm"]), (&"1 words".into(), &0.8.into()));
}

#[test]
fn a_single_straight_stroke_keeps_its_gradient() {
    let body = r##"<linearGradient id="g"><stop stop-color="red"/><stop offset="1"/></linearGradient>
        <g fill="url(#g)"><text y="20">I</text><text y="40">-</text></g>"##;
    let (ink, said) = plotted(body, STROKE);
    assert!(ink.len() == 2 && said.contains("2 strokes painted with a gradient"), "{said}");
}

#[test]
fn text_that_cannot_be_set_is_named_in_a_warning() {
    #[rustfmt::skip]
    let rows = [
        (r#"<text y="20">猫</text>"#, "`猫` (U+732B)"),
        ("<flowRoot><flowPara>a</flowPara></flowRoot>", "1 flowRoot element"),
        (r##"<text><textPath href="#none">a</textPath></text>"##, "1 textPath element"),
        (r##"<path id="p" d="M0 50h.1" fill="none"/><text><textPath href="#p">a b</textPath></text>"##, "2 letters"),
        (r##"<clipPath id="c"><text y="20">a</text></clipPath><rect width="9" height="9" clip-path="url(#c)"/>"##, "clip path"),
        (r#"<text x="NaN" y="20" fill="none">a</text>"#, "broken coordinate"),
    ];
    for (body, warning) in rows {
        let (ink, said) = plotted(&format!(r#"{body}<text y="90">I</text>"#), STROKE);
        assert!(ink.len() == 1 && said.contains(warning), "{body}\n{said}");
    }
}

#[test]
fn too_much_text_is_refused_though_it_is_only_copies() {
    let body = format!(r#"<text id="a">{}</text>{}"#, "a".repeat(1000), r##"<use href="#a"/>"##.repeat(200));
    for options in [STROKE, OUTLINE] {
        let command = format!("optimize in.svg -o out.svg {options}");
        Folder::new().write("in.svg", page(&body)).fails(&command, 1, "200,000 characters");
    }
}

#[test]
#[ignore = "needs DejaVu Sans"]
fn outlines_are_those_of_the_installed_font() {
    // In DejaVu Sans, with 2,048 units to the em, an `I` spans 201 to 403 and is 1,493 high. In bold it spans 188 to 573.
    let letter =
        |left: f64, right: f64| [20.0 + left / 102.4, 50.0 - 1493.0 / 102.4, 20.0 + right / 102.4, 50.0];
    let text = |style: &str| {
        format!(r#"<style>text {{ font: {style} "dejavu sans" }}</style><text x="20" y="50">I</text>"#)
    };
    assert!(is_near(bounds(&text("2em"), OUTLINE), letter(201.0, 403.0), 0.02));
    assert!(is_near(bounds(&text("bold 20px"), OUTLINE), letter(188.0, 573.0), 0.02));
    let clipped = format!(
        r#"<clipPath id="c">{}</clipPath><path d="M0 45H99" stroke="red" stroke-width=".1" clip-path="url(#c)"/>"#,
        text("20px")
    );
    let [left, _, right, _] = letter(201.0, 403.0);
    assert!(is_near(bounds(&clipped, OUTLINE), [left, 45.0, right, 45.0], 0.02));
}

#[test]
#[ignore = "needs DejaVu Sans"]
fn a_replaced_font_is_named_but_a_generic_one_is_not() {
    let of = |family: &str, words: &str| {
        plotted(&format!(r#"<text y="50" font-family="{family}">{words}</text>"#), OUTLINE)
    };
    for family in ["serif", "sans-serif", "monospace", "cursive", "Sans"] {
        let (ink, said) = of(family, "I");
        assert!(!ink.is_empty() && said.is_empty(), "{family}: {said}");
    }
    let (ink, said) = of("Unheard Of, DejaVu Sans", "I");
    assert!(said.contains("`Unheard Of` is not installed, so `DejaVu Sans`"), "{said}");
    assert_eq!(ink, of("DejaVu Sans", "I").0);
    assert!(of("serif", "I\u{10fffd}").1.contains("U+10FFFD"));
}

#[test]
#[ignore = "needs DejaVu Sans"]
fn traced_text_that_finds_no_place_on_a_path_is_counted() {
    let paths = r#"<defs><path id="long" d="M0 50h90"/><path id="short" d="M0 50h4"/><path id="none" d="M0 0"/>
        <circle id="ring" cx="50" cy="50" r="20"/></defs>"#;
    let on = |path: &str, words: &str| format!(r##"<textPath href="#{path}">{words}</textPath>"##);
    let text = |spans: String| format!(r#"<text id="a" y="20" font-family="DejaVu Sans">{spans}</text>"#);
    let copies = r##"<use href="#a"/><use href="#a" y="9"/>"##;
    for (body, warning) in [
        (text(on("missing", "I")), "1 textPath element"),
        (text(on("none", "I")), "1 textPath element"),
        (text(format!("<tspan>{}</tspan>", on("long", "I"))), "1 textPath element"),
        (text(on("short", "I II")), "2 letters"),
        (text(format!("II{}", on("short", "WWW"))), "3 letters"),
        (text(on("short", "WWW")), "3 letters"),
        (format!("<symbol id='s'>{}</symbol><use href='#s'/>", text(on("short", "WWW"))), "3 letters"),
        (format!("<defs>{}</defs>{copies}", text(on("short", "II"))), "2 letters"),
        (format!("<defs>{}</defs>", text(on("missing", "I") + &on("short", "WWW"))), ""),
        (format!("<g id='g'>{}<use href='#g'/></g>", text(on("long", "I"))), ""),
        (text(on("long", "office e\u{301} سلام <tspan display='none'>no</tspan>")), ""),
        (text(on("long", "I<tspan visibility='hidden'>no</tspan><tspan font-size='0'>no</tspan>")), ""),
        (text(on("ring", "round")), ""),
    ] {
        let (_, said) =
            plotted(&format!(r#"{paths}{body}<path d="M0 5h9" stroke="red" stroke-width=".3"/>"#), OUTLINE);
        assert!(said.contains(warning) && said.is_empty() == warning.is_empty(), "{body}\n{said}");
    }
}
