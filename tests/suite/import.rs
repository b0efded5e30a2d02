//! Reading SVG: each row shows one thing.

#![cfg(feature = "cli")]

use std::io::Write;

use crate::common::{Folder, ink};

/// A 100 mm page whose shapes are stroked and unfilled unless they say otherwise.
fn page(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="100mm" height="100mm"
            viewBox="0 0 100 100" fill="none" stroke="black" stroke-width="0.3">{body}</svg>"#
    )
}

/// The strokes of the plot, and what was said.
fn plotted(svg: impl AsRef<[u8]>, options: &str) -> (ink::Strokes, String) {
    let folder = Folder::new();
    let said = folder.write("in.svg", svg).run(&format!("optimize in.svg -q -o out.svg {options}"));
    (ink::of_svg(&folder.text("out.svg")), said)
}

const LINE: &str = r#"<path d="M10 50H90"/>"#;

#[test]
fn what_a_browser_shows_is_plotted() {
    #[rustfmt::skip]
    let rows = [
        (r#"<g transform="translate(50 0) rotate(90) scale(2)"><path d="M5 0h10"/></g>"#, "", 1, 20.0),
        (r#"<circle cx="50" cy="50" r="10"/>"#, "", 1, 62.83),
        (r##"<defs><path id="a" d="M0 0h10"/></defs><use href="#a" y="5"/><use href="#a" y="9"/>"##, "", 2, 20.0),
        (r##"<symbol id="a" viewBox="0 0 1 1"><path d="M0 .5H9" stroke-width=".01"/></symbol><use href="#a" width="30" height="30"/>"##, "", 1, 30.0),
        (r#"<style>.no { display: none } .dash { stroke-dasharray: 5 }</style><path class="no" d="M0 1h9"/><path class="dash" d="M0 5h20"/>"#, "", 2, 10.0),
        (r#"<path d="M10 10H45V45" stroke-dasharray="10 10"/>"#, "", 4, 40.0),
        (r#"<path d="M0 10H20" stroke-dasharray="4 6" stroke-dashoffset="2" transform="scale(2)"/>"#, "", 3, 16.0),
        (r#"<path d="M10 10H30" stroke-dasharray="0 5" stroke-linecap="round"/>"#, "", 5, 0.0),
        (r#"<path d="M10 10H30" stroke-dasharray="5 5" stroke-dashoffset="5" stroke-linecap="round"/>"#, "", 2, 10.0),
        (r#"<path d="M10 10H30" stroke-dasharray="5 5" stroke-linecap="round"/>"#, "", 2, 10.0),
        (r#"<path d="M10 10h10v10h-10z" stroke-dasharray="12 3"/>"#, "", 2, 34.0),
        (r#"<path d="M10 10l31.7 17.3 9.1 40.9" stroke-dasharray="0 0.1"/><path d="M0 90h9"/>"#, "", 1, 9.0),
        (r#"<path d="M10 10h0" stroke-dasharray="2 3" stroke-linecap="round"/>"#, "", 1, 0.0),
        (r#"<path d="M20 20h0M80 80z" stroke-linecap="square"/><path d="M30 30h0"/><path d="M9 9M1 1" stroke-linecap="round"/>"#, "", 2, 0.0),
        (r#"<path d="M0 1h9" visibility="hidden"/><g opacity="0"><path d="M0 2h9"/></g><path d="M0 3h9" stroke-opacity="0"/><path d="M0 4h9"/>"#, "", 1, 9.0),
        (r#"<clipPath id="c"><rect x="10" width="10" height="99"/><circle cx="60" cy="50" r="5"/></clipPath><path d="M0 50H99" clip-path="url(#c)"/>"#, "", 2, 20.0),
        (r#"<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height="1"/></clipPath><path d="M0 0H30V40z" stroke="none" fill="red" clip-path="url(#c)"/>"#, "", 1, 60.0),
        (r#"<clipPath id="a"><rect width="60" height="99"/></clipPath><clipPath id="b" transform="translate(40)"><rect width="60" height="99"/></clipPath>
            <g clip-path="url(#a)"><path d="M0 50H99" clip-path="url(#b)"/></g>"#, "", 1, 20.0),
        (r#"<marker id="m" markerUnits="userSpaceOnUse" overflow="visible"><path d="M0 1v2" stroke="black" stroke-width=".3"/></marker><path d="M10 50H20" marker-end="url(#m)"/>"#, "", 2, 12.0),
        (r#"<path d="M10 10h20v20h-20" stroke="none" fill="red"/>"#, "", 1, 80.0),
        (r#"<path d="M10 10h20v20h-20" fill="red"/>"#, "", 1, 60.0),
        (r#"<rect width="9" height="9" stroke="none" fill="red"/><path d="M0 50h9"/>"#, "--fills ignore", 1, 9.0),
        (r#"<path d="M10 50H90"/><rect x="40" y="40" width="20" height="20" fill="white" stroke="none"/>"#, "--hide --fills hatch", 2, 60.0),
        (r#"<path d="M10 50H90"/><path d="M20 20h60v60h-60zM40 40h20v20h-20z" fill="white" fill-rule="evenodd" stroke="none"/>"#, "--hide", 3, 40.0),
        (r#"<path d="M10 50H90"/><rect x="40" y="40" width="20" height="20"/>"#, "--hide", 2, 160.0),
        (r#"<path d="M10 50H90"/><rect x="40" y="40" width="20" height="20" fill="red" fill-opacity=".5" stroke="none"/>"#, "--hide --fills ignore", 1, 80.0),
        (r#"<path d="M0 0H100V100"/>"#, "", 1, 200.0),
    ];
    for (body, options, strokes, length) in rows {
        let (ink, said) = plotted(page(body), options);
        assert!(
            ink.len() == strokes && (ink::length(&ink) - length).abs() < 0.05 && said.is_empty(),
            "{body}\n{said}{ink:?}"
        );
    }
}

#[test]
fn whatever_differs_from_a_browser_is_counted_in_a_warning() {
    #[rustfmt::skip]
    let rows = [
        (r#"<text>a</text><text><tspan>b</tspan></text><text display="none">c</text>"#, "2 text elements"),
        (r#"<image href="x.png" width="9" height="9"/>"#, "1 image"),
        (r#"<foreignObject width="9" height="9"/>"#, "1 foreignObject"),
        (r#"<path d="M10 50H20LNaN 4"/><polyline points="10 50 20 50 7"/><path d="M0 0L1e99 0"/>"#, "3 shapes with broken path data"),
        (r#"<circle r="NaN"/>"#, "1 element with a broken coordinate"),
        (r#"<use href="other.svg#a"/>"#, "1 `use` element"),
        (r#"<mask id="m"><rect width="9" height="9" fill="white"/></mask><g mask="url(#m)"><path d="M10 50H20M0 0"/><rect width="5" height="5" stroke="none"/></g>"#, "1 mask"),
        (r#"<filter id="f" filterUnits="userSpaceOnUse"><feGaussianBlur stdDeviation="1"/></filter><path d="M10 50H20" filter="url(#f)"/>"#, "1 filter"),
        (r#"<rect width="100%" height="100%" fill="tan" stroke="none"/>"#, "background"),
        (r#"<path d="M0 0h9" stroke="none" fill="black"/>"#, "no stroke and no area"),
        (r#"<path d="M10 50H20" stroke-width="4"/>"#, "1 stroke over 1 mm wide"),
        (r#"<path d="M10 50H20" opacity=".5"/>"#, "1 translucent stroke"),
        (r#"<path d="M200 0h9"/>"#, "1 stroke ran off the page"),
    ];
    for (body, warning) in rows {
        let (ink, said) = plotted(page(&format!("{body}{LINE}")), "");
        assert!(said.contains(warning) && (ink::length(&ink) - 80.0).abs() < 0.01, "{body}\n{said}{ink:?}");
    }
}

#[test]
fn the_page_has_the_size_that_the_file_states() {
    for (size, line, bounds) in [
        (r#"width="4in" height="4in" viewBox="0 0 400 400""#, "M100 100h100", [25.4, 25.4, 50.8, 25.4]),
        (r#"width="10cm" height="72pt""#, "M0 48h96", [0.0, 12.7, 25.4, 12.7]),
        (r#"width="100%" viewBox="-96 0 960 960""#, "M0 96h96", [25.4, 25.4, 50.8, 25.4]),
        (r#"width="200mm" height="100mm" viewBox="0 0 10 10""#, "M0 5h10", [50.0, 50.0, 150.0, 50.0]),
        ("", "M-96 -96L960 96", [0.0, 0.0, 279.4, 50.8]),
    ] {
        let (ink, said) = plotted(
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" {size}><path d="{line}" stroke="red" stroke-width=".01"/></svg>"#
            ),
            "",
        );
        assert!(
            ink::bounds(&ink).iter().zip(bounds).all(|(a, b)| (a - b).abs() < 0.01) && said.is_empty(),
            "{size}: {said}{ink:?}"
        );
    }
}

#[test]
fn paper_fits_the_drawing_with_its_curves_as_smooth_as_ever() {
    let (ink, _) = plotted(page(r#"<circle cx="20" cy="20" r="1"/>"#), "--paper a3 --landscape --margin 20");
    assert!(
        ink::samples(&ink).all(|point| (ink::distance(point, [210.0, 148.5]) - 128.5).abs() < 0.06),
        "{:?}",
        ink::bounds(&ink)
    );
}

#[test]
fn layers_keep_their_labels_and_order_or_follow_the_flag() {
    let body = r#"<g inkscape:groupmode="layer" inkscape:label="!2 Grün &amp; &lt;wet&gt;"><path d="M0 1h9" stroke="red"/>
        <g inkscape:groupmode="layer" inkscape:label="sub"><path d="M0 2h9" stroke="red"/></g></g>
        <g id="x" inkscape:groupmode="layer" inkscape:label="1 first"><path d="M0 3h9" stroke="red"/></g>
        <g id="x" inkscape:groupmode="layer" inkscape:label="hidden" style="display:none"><path d="M0 4h9"/></g><g id="loose"><path d="M0 5h9" stroke="blue"/></g>"#;
    let folder = Folder::new();
    folder.write("in.svg", page(body));
    for (layers, right) in [
        ("auto", "!2 Grün & <wet>|1 first|3 #0000ff"),
        ("groups", "!2 Grün & <wet>|1 first|3 loose"),
        ("Colors", "1 #ff0000|2 #0000ff"),
        ("single", "1 drawing"),
    ] {
        folder.run(&format!("optimise in.svg --layers {layers} -o out.svg"));
        let stats: serde_json::Value = serde_json::from_str(&folder.printed("stats out.svg --json")).unwrap();
        let names: Vec<_> =
            stats["layers"].as_array().unwrap().iter().map(|layer| layer["name"].as_str().unwrap()).collect();
        assert_eq!((names.join("|").as_str(), stats["strokes"].as_u64()), (right, Some(4)));
    }
}

#[test]
fn every_encoding_gives_the_same_file() {
    let text = page(&format!("\n<g inkscape:groupmode=\"layer\" inkscape:label=\"Grün\">{LINE}</g>"));
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    packed.write_all(text.as_bytes()).unwrap();
    let folder = Folder::new();
    folder.write("in.svg", &text).run("optimize in.svg -o right.svg");
    for bytes in [
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        format!("\n\n<?xml version=\"1.0\"?>{text}").into_bytes(),
        format!("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>{text}").chars().map(|c| c as u8).collect(),
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        packed.finish().unwrap(),
    ] {
        folder.write("IN.SVG", bytes).run("optimize IN.SVG -o OUT.SVG");
        assert_eq!(folder.text("OUT.SVG"), folder.text("right.svg"));
    }
}

#[test]
fn stats_follow_the_order_of_the_file() {
    let folder = Folder::new();
    folder.write(
        "in.svg",
        page(r#"<path d="M0 0H100"/><path d="M100 25H0" stroke="red"/><path d="M0 50H100"/>"#),
    );
    let stats: serde_json::Value = serde_json::from_str(&folder.printed("stats in.svg --json")).unwrap();
    // Three lines of 2.25 s, two hops of 0.5 s and three lifts of 0.24 s.
    for (key, right) in
        [("strokes", 3.0), ("segments", 3.0), ("draw_mm", 300.0), ("travel_mm", 50.0), ("plot_s", 8.47)]
    {
        assert!((stats[key].as_f64().unwrap() - right).abs() < 0.01, "{key}: {stats}");
    }
    assert!(folder.printed("stats in.svg").contains("0.30 m"));
}

#[cfg(unix)]
#[test]
fn no_other_file_is_ever_opened() {
    // Opening a named pipe that nobody writes to would never return.
    let folder = Folder::new();
    assert!(std::process::Command::new("mkfifo").arg(folder.path("pipe.svg")).status().unwrap().success());
    let pipe = folder.path("pipe.svg").display().to_string();
    let body = format!(
        r#"<image href="{pipe}" width="9" height="9"/><use href="{pipe}#a"/><filter id="f"><feImage href="{pipe}"/></filter>
        <rect width="9" height="9" filter="url(#f)"/><style>@import "{pipe}";</style>"#
    );
    folder.write("in.svg", format!("<!DOCTYPE svg SYSTEM \"{pipe}\">{}", page(&body)));
    let mut command = assert_cmd::Command::from_std(folder.command("optimize in.svg -o out.svg -o out.png"));
    command.timeout(std::time::Duration::from_secs(60)).assert().success();
}

#[test]
fn a_file_past_a_limit_is_refused_by_name() {
    let doubling = |i: usize| format!(r##"<g id="a{}"><use href="#a{i}"/><use href="#a{i}"/></g>"##, i + 1);
    let entities = format!("<!DOCTYPE svg [<!ENTITY a \"{}\">]>", "x".repeat(100_000));
    let markers = format!(
        r#"<marker id="m">{}</marker><path marker-mid="url(#m)" d="M0 0{}"/>"#,
        LINE.repeat(2000),
        "l1 1".repeat(2000)
    );
    let long_path = format!(
        r##"<path id="a" d="M0 0{}"/>{}"##,
        "l1 1".repeat(100_000),
        r##"<use href="#a"/>"##.repeat(1000)
    );
    let masks = (0..40).map(|i| format!(r#"<style>.m{i} {{ mask: url(#m{i}) }}</style><mask id="m{}"><g class="m{i}"/><g class="m{i}"/></mask>"#, i + 1));
    let clips = (0..9000).map(|i| format!(r#"<clipPath id="c{}" clip-path="url(#c{i})"/>"#, i + 1));
    let scribble: String = (0..9000_u32).map(|i| format!("{},{} ", i * i % 97, i * 31 % 89)).collect();
    for (svg, options, limit) in [
        (page(&masks.collect::<String>()), "", "1,000,000 SVG elements"),
        (page(&clips.collect::<String>()), "", "256 levels of nested"),
        (page(&format!(r#"<polygon fill="red" points="{scribble}"/>"#)), "--fills hatch", "crosses itself"),
        (page(&format!("{}{}", "<g>".repeat(100_000), "</g>".repeat(100_000))), "", "256 levels of nested"),
        (
            page(&format!(r#"<path id="a0" d="M0 0h1"/>{}"#, (0..60).map(doubling).collect::<String>())),
            "",
            "1,000,000 SVG elements",
        ),
        (page(&markers), "", "1,000,000 SVG elements"),
        (page(&long_path), "", "256,000,000 bytes"),
        (entities + &page(&"<desc>&a;</desc>".repeat(1000)), "", "bytes of expanded XML entities"),
        (page(r#"<path d="M0 0H99" stroke-dasharray="0.000001"/>"#), "", "2,000,000 dashes"),
        (
            page(&r#"<rect width="99" height="99" x=".5" fill="black"/>"#.repeat(600)),
            "--fills hatch --pen-width 0.02",
            "4,000,000 hatch lines",
        ),
        (page(&r#"<circle r="1e9"/>"#.repeat(600)), "", "20,000,000 points"),
    ] {
        Folder::new().write("in.svg", svg).fails(&format!("optimize in.svg -o out.svg {options}"), 1, limit);
    }
}
