//! What `optimize` makes of backgrounds, erasers, wide strokes, pixels and ink off the page, and what it advises.

#![cfg(feature = "cli")]

use crate::common::{Folder, ink};

fn page(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">{body}</svg>"#
    )
}

/// The strokes of the plot, and the warnings.
fn plotted(svg: &str, options: &str) -> (ink::Strokes, String) {
    let folder = Folder::new();
    let said = folder.write("in.svg", svg).run(&format!("optimize in.svg -q -o out.svg {options}"));
    (ink::of_svg(&folder.text("out.svg")), said)
}

fn assert_length(plot: &ink::Strokes, right: f64) {
    assert!((ink::length(plot) - right).abs() < 0.1, "{} mm, not {right}", ink::length(plot));
}

const LINE: &str = r#"<path d="M10 50H90" stroke="black" stroke-width=".3"/>"#;

#[test]
fn a_shape_that_fills_the_page_is_drawn_if_there_is_nothing_else() {
    let part = r#"<path d="M0 0H100V100H0z" fill="gray"/>"#;
    let white = r#"<rect width="100" height="100" fill="white"/>"#;
    for (body, options) in [(part.into(), ""), (part.into(), "--hide"), ([white, part].concat(), "")] {
        assert_length(&plotted(&page(&body), options).0, 400.0);
    }
    let stroked = part.replace("/>", r#" stroke="black" stroke-width=".3"/>"#);
    assert!(ink::length(&plotted(&page(&stroked), "--fills hatch").0) > 10_000.0);
    assert_length(&plotted(&page(white), "").0, 0.0);
    assert_length(&plotted(&page(&[part, LINE].concat()), "").0, 80.0);
}

#[test]
fn hatching_is_linked_round_what_hides_it() {
    let letter = "M30 30H70V40H55V70H45V40H30Z";
    let disc = "M10 50a40 40 0 0 0 80 0a40 40 0 0 0-80 0z";
    let painted = page(&format!(r##"<path d="{disc}" fill="#26c"/><path d="{letter}" fill="white"/>"##));
    let as_a_hole = page(&format!(r##"<path d="{disc}{letter}" fill="#26c" fill-rule="evenodd"/>"##));
    let (hidden, _) = plotted(&painted, "--hide --fills hatch");
    let (right, _) = plotted(&as_a_hole, "--fills hatch");
    assert_eq!(hidden.len(), right.len());
    assert!((ink::length(&hidden) / ink::length(&right) - 1.0).abs() < 0.001);
}

#[test]
fn shapes_of_one_colour_are_hatched_as_one() {
    let halves = page(r#"<path d="M10 10H40V40H10z"/><path d="M40.005 10H70V40H40.005z"/>"#);
    let (merged, _) = plotted(&halves, "--hide --fills hatch");
    let (whole, _) = plotted(&page(r#"<path d="M10 10H70V40H10z"/>"#), "--fills hatch");
    assert!((ink::length(&merged) / ink::length(&whole) - 1.0).abs() < 0.005);
}

#[test]
fn a_white_stroke_erases_only_if_it_lies_over_other_ink() {
    let white = |data: &str| format!(r#"<path d="{data}" stroke="white"/>"#);
    let across = page(&format!("{LINE}{}", white("M50 40V60")));
    let (plot, said) = plotted(&across, "");
    assert!(said.contains("eraser") && said.contains("--hide"), "{said}");
    assert_length(&plot, 100.0);
    assert_length(&plotted(&across, "--hide").0, 79.0);
    // On other paper it is ink like any other.
    let (plot, said) = plotted(&across, "--hide --paper-color gray");
    assert_length(&plot, 100.0);
    assert!(!said.contains("eraser"), "{said}");
    for body in [format!("{LINE}{}", white("M50 10V30")), format!("{}{LINE}", white("M50 40V60"))] {
        assert!(!plotted(&page(&body), "").1.contains("eraser"), "{body}");
        assert_length(&plotted(&page(&body), "--hide").0, 100.0);
    }
}

#[test]
fn wide_strokes_are_built_up_to_their_width_and_no_further() {
    for width in [0.5, 0.8, 2.0, 2.3] {
        let svg = page(&format!(r#"<path d="M10 50H30M20 40V60" stroke="black" stroke-width="{width}"/>"#));
        let (plot, said) = plotted(&svg, "--wide-strokes solid --pen-width 0.3");
        assert_eq!(said, "");
        let is_inside = |[x, y]: [f64; 2], margin: f64| {
            let [x, y] = [(x - 20.0).abs(), (y - 50.0).abs()];
            x.min(y) <= width / 2.0 - margin && x.max(y) <= 10.0 - margin
        };
        let ink: Vec<[f64; 2]> = ink::samples(&plot).collect();
        assert!(ink.iter().all(|&point| is_inside(point, 0.05)), "{width}");
        let grid = (0..200).flat_map(|row| {
            (0..60).map(move |column| [17.0 + 0.101 * f64::from(column), 40.0 + 0.101 * f64::from(row)])
        });
        for point in grid.filter(|&point| is_inside(point, 0.05)) {
            assert!(distance_to(&plot, point) < 0.2, "{width}: {point:?} is bare");
        }
    }
}

fn distance_to(plot: &ink::Strokes, [x, y]: [f64; 2]) -> f64 {
    let to_segment = |pair: &[[f64; 2]]| {
        let [[x0, y0], [x1, y1]] = [pair[0], pair[1]];
        let share = (((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0))
            / ((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0)))
            .clamp(0.0, 1.0);
        ink::distance([x, y], [x0 + share * (x1 - x0), y0 + share * (y1 - y0)])
    };
    plot.iter().flat_map(|stroke| stroke.windows(2)).map(to_segment).fold(f64::INFINITY, f64::min)
}

#[test]
fn the_advised_dpi_gives_the_size_that_was_drawn() {
    let inkscape = |version: &str| {
        format!(r#"xmlns:i="http://www.inkscape.org/namespaces/inkscape" i:version="{version}""#)
    };
    let illustrator = "<!-- Generator: Adobe Illustrator 27.0.0, SVG Export Plug-In -->";
    for (comment, attributes, dpi) in [
        (illustrator, r#"viewBox="0 0 720 720""#.to_owned(), Some(72)),
        (illustrator, r#"width="720px" height="720px""#.to_owned(), Some(72)),
        ("", inkscape("0.48.4 r9939") + r#" width="744" height="1052""#, Some(90)),
        ("", inkscape("0.91") + r#" width="210mm" height="297mm""#, Some(90)),
        ("", inkscape("0.92.1") + r#" width="744" height="1052""#, None),
        ("", inkscape("1.3") + r#" width="744" height="1052""#, None),
        (illustrator, r#"width="7.5in" height="7.5in" viewBox="0 0 720 720""#.to_owned(), None),
    ] {
        let svg = format!(
            r#"{comment}<svg xmlns="http://www.w3.org/2000/svg" {attributes}><path d="M9 9h360" stroke="red"/></svg>"#
        );
        let (plot, said) = plotted(&svg, "");
        assert_length(&plot, 360.0 / 96.0 * 25.4);
        let Some(dpi) = dpi else {
            assert_eq!(said, "", "{attributes}");
            continue;
        };
        let advice = format!("--input-dpi {dpi}");
        assert!(said.contains(&advice), "{attributes}: {said}");
        let (plot, said) = plotted(&svg, &advice);
        assert_length(&plot, 360.0 / f64::from(dpi) * 25.4);
        assert_eq!(said, "");
    }
    let (plot, said) = plotted(&page(LINE), "--input-dpi 72");
    assert_length(&plot, 80.0);
    assert!(said.contains("--input-dpi has no effect"), "{said}");
    Folder::new().write("in.svg", page(LINE)).fails(
        "optimize in.svg -o out.svg --input-dpi 0",
        2,
        "input-dpi",
    );
}

#[test]
fn the_advice_for_ink_off_the_page_keeps_it() {
    let svg = page(r#"<path d="M-30 50H150V120" fill="none" stroke="black" stroke-width=".3"/>"#);
    assert!(plotted(&svg, "").1.contains("--keep-off-page"));
    let (plot, said) = plotted(&svg, "--keep-off-page");
    assert_length(&plot, 250.0);
    assert_eq!(said, "");
    let (plot, said) = plotted(&svg, "--keep-off-page --paper 110x110 --margin 10");
    assert_length(&plot, 125.0);
    assert_eq!(said, "");
}

#[test]
fn what_is_not_understood_is_counted_once_and_quoted() {
    for (body, warning) in [
        (
            "<style>path{stroke-width:frob(1)}</style><path d='M1 1h9'/><path d='M1 2h9'/>",
            "1 CSS declaration (`stroke-width: frob(1)`)",
        ),
        (
            "<path d='M1 1h9' style='offset-path:ray(9deg)'/><path d='M1 2h9' style='zoom:2'/>",
            "2 CSS declarations (such as `offset-path",
        ),
        (
            "<style>@container (width > 1px){path{stroke:red;opacity:0;color-rendering:auto}}</style>",
            "2 CSS declarations (such as `@container",
        ),
        ("<path d='M1 1h9' style='clip-path:shape(from 0 0, line to 9px 9px)'/>", "`clip-path: shape("),
        ("<path d='M1 1h9' style='transform:perspective(9px) rotateX(9deg)'/>", "`transform: perspective"),
        (
            "<style>@keyframes spin{} g{animation:spin 1s}</style><g><animateTransform fill='freeze'/></g>",
            "2 animations",
        ),
        ("<path d='M1 1h9' display='none'><set attributeName='display' to='inline'/></path>", "1 animation"),
        ("<switch><foreignObject width='9' height='9'/><path d='M1 1h9'/></switch>", "1 foreignObject"),
        ("<path d='M1 1h9' stroke='red' style='filter:blur(1px)'/>", "1 filter"),
        (
            "<marker id='m'/><g marker-mid='url(#m)'><path d='M9 9a5 5 0 1 1 5 5' stroke='red'/></g>",
            "1 path with markers",
        ),
        ("<script>draw()</script>", "1 script"),
        ("<g style='mix-blend-mode:difference'><path d='M1 1h9' stroke='red'/></g>", "1 blend mode"),
        (
            "<pattern id='p' width='.001' height='.001' patternUnits='userSpaceOnUse'><path d='M0 0h1' stroke='red'/></pattern><circle cx='50' cy='50' r='9' fill='url(#p)'/>",
            "pattern that is too fine",
        ),
    ] {
        let (_, said) = plotted(&page(&format!("{body}{LINE}")), "");
        assert!(said.contains(warning), "{body}\n{said}");
    }
    assert!(
        plotted(&format!("<?xml-stylesheet href='a.css'?>{}", page(LINE)), "").1.contains("xml-stylesheet")
    );
}

#[test]
fn a_pattern_far_off_the_page_is_warned_of_as_any_fill_there_is() {
    let pattern = "<pattern id='p' width='4' height='4' patternUnits='userSpaceOnUse'><path d='M0 2h4' stroke='red'/></pattern>";
    let filled = |fill: &str| {
        plotted(&page(&format!("{pattern}<rect x='500' width='20' height='20' fill='{fill}'/>{LINE}")), "")
    };
    let (plot, said) = filled("url(#p)");
    assert!(said.contains("off the page"), "{said}");
    assert_eq!((plot, said), filled("black"));
}

#[test]
fn groups_are_found_inside_any_lone_wrapper() {
    let groups = format!(r#"<g id="a">{LINE}</g><g id="b"><path d="M1 1h9" stroke="black"/></g>"#);
    for wrapper in [
        "<g><g>ALL</g></g>",
        "<g/><g>ALL</g>",
        "<switch><foreignObject requiredExtensions='urn:other'/><g>ALL</g></switch>",
        "<rect width='100' height='100' fill='white'/><svg>ALL</svg>",
    ] {
        let folder = Folder::new();
        folder.write("in.svg", page(&wrapper.replace("ALL", &groups)));
        let said = folder.run("optimize in.svg --layers groups -o out.svg");
        assert!(said.contains("2 (1 a, 2 b)"), "{wrapper}\n{said}");
    }
}

#[test]
fn a_number_too_large_for_usvg_is_an_error() {
    let body = "<pattern id='p' width='1' height='3e38'><path d='M0 0h1' stroke='red'/></pattern><rect width='9' height='9' fill='url(#p)'/>";
    let folder = Folder::new();
    folder.write("in.svg", page(body)).fails("optimize in.svg -o out.svg", 1, "too large to compute with");
    assert!(!String::from_utf8_lossy(&folder.output("stats in.svg").stderr).contains("panicked"));
}

#[test]
fn a_wrong_namespace_is_named() {
    let svg = page("<g style='stroke:red'/>").replace("http:", "https:");
    Folder::new().write("in.svg", svg).fails("optimize in.svg -o out.svg", 1, "its xmlns is `https:");
}

#[test]
fn css_that_grows_without_end_is_cut_short() {
    let doubling: String = (0..60).map(|i| format!("--a{}:var(--a{i}) var(--a{i});", i + 1)).collect();
    for style in [
        format!("path{{--a0:1;{doubling}stroke-dasharray:var(--a60)}}"),
        format!("a,b{{{}opacity:0{}}}", "&amp;,&amp;{".repeat(60), "}".repeat(60)),
        format!("path{{opacity:{}1{}}}", "calc(".repeat(100_000), ")".repeat(100_000)),
        format!("{}path{{opacity:0}}", "g+".repeat(100_000)),
    ] {
        let (plot, said) = plotted(&page(&format!("<style>{style}</style>{LINE}")), "");
        assert_length(&plot, 80.0);
        assert!(said.contains("not understood"), "{said}");
    }
}

/// The colours in a PNG, with how many pixels have each, the commonest first.
fn colors(folder: &Folder, name: &str) -> Vec<(usize, [u8; 3])> {
    let mut counts = std::collections::BTreeMap::new();
    for pixel in image::load_from_memory(&folder.bytes(name)).unwrap().to_rgb8().pixels() {
        *counts.entry(pixel.0).or_insert(0) += 1;
    }
    let mut colors: Vec<_> = counts.into_iter().map(|(color, count)| (count, color)).collect();
    colors.sort_unstable_by(|a, b| b.cmp(a));
    colors
}

#[test]
fn a_white_pen_is_previewed_on_a_ground_that_shows_it() {
    let white = r#"<path d="M10 20H90" stroke="white"/>"#;
    let folder = Folder::new();
    folder.write("white.svg", page(white)).write("both.svg", page(&[white, LINE].concat()));
    for (line, ground) in [
        ("optimize white.svg --look plot", [32; 3]),
        ("optimize white.svg", [32; 3]),
        ("optimize white.svg --look plot --paper-color navy", [0, 0, 128]),
        ("optimize both.svg --look plot", [128; 3]),
        ("truchet --columns 2 --style ink --pens white:2 --technique outline --look plot", [32; 3]),
    ] {
        folder.run(&format!("{line} --width 400 -o out.png"));
        let colors = colors(&folder, "out.png");
        assert_eq!(colors[0].1, ground, "{line}");
        assert!(colors.iter().any(|&(count, color)| color == [255; 3] && count > 100), "{line}");
    }
}

#[test]
fn our_own_files_keep_their_paper() {
    let folder = Folder::new();
    folder.run("truchet --columns 2 --paper a6 --style blueprint --technique outline -o own.svg");
    folder.run("optimize own.svg -o again.svg");
    // The first release wrote only the recipe.
    let old = folder.text("own.svg").replace(r#" style="background:#12386b""#, "");
    assert_ne!(old, folder.text("own.svg"));
    folder.write("old.svg", old);
    for name in ["own", "again", "old"] {
        assert_eq!(folder.run(&format!("optimize {name}.svg --look plot --width 200 -q -o out.png")), "");
        assert_eq!(colors(&folder, "out.png")[0].1, [0x12, 0x38, 0x6b], "{name}");
    }
}

#[test]
fn a_shaded_gradient_is_previewed_on_the_paper_round_it() {
    let gradient = r#"<linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient>"#;
    let folder = Folder::new();
    folder.write("in.svg", page(&format!(r#"{gradient}<path d="M0 0H99L0 9V99z" fill="url(#g)"/>"#)));
    folder.run("optimize in.svg --technique engrave --width 200 -o out.png");
    let (count, color) = colors(&folder, "out.png")[0];
    assert!(color == [255; 3] && count > 30_000, "{count} of {color:?}");
}
