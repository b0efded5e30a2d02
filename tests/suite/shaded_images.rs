//! The images, gradients and translucent fills of a shaded SVG.

#![cfg(feature = "cli")]

use base64::Engine;

use crate::common::pictures::{Inked, painted, png};
use crate::common::{Folder, ink};

const FADE: &str =
    r#"<linearGradient id="fade"><stop stop-color="white"/><stop offset="1"/></linearGradient>"#;

/// The plot of a page of 120 by 60 mm, and the warnings.
fn engraved(body: &str) -> (String, String) {
    let folder = Folder::new();
    let head = r#"<svg xmlns="http://www.w3.org/2000/svg" width="120mm" height="60mm" viewBox="0 0 120 60">"#;
    folder.write("in.svg", format!("{head}{body}</svg>"));
    let said = folder.run("optimize in.svg --technique engrave --quiet -o out.svg");
    (folder.text("out.svg"), said)
}

/// Each is the darkness that is right for a square of 10 mm at a place.
fn assert_tones(svg: &str, tones: &[([f64; 2], f64)]) {
    let inked = Inked::of(svg.as_bytes());
    for &([x, y], right) in tones {
        let found = inked.darkness([x - 5.0, y - 5.0, 10.0, 10.0]);
        assert!((found - right).abs() < 0.07, "{found} at {x}, {y}, and not {right}");
    }
}

#[test]
fn a_gradient_darkens_along_its_way_and_keeps_inside_its_shape() {
    let (svg, said) =
        engraved(&format!(r#"{FADE}<ellipse cx="60" cy="30" rx="50" ry="25" fill="url(#fade)"/>"#));
    assert_eq!(said, "");
    assert_tones(&svg, &[([30.0, 30.0], 0.2), ([60.0, 30.0], 0.5), ([90.0, 30.0], 0.8)]);
    assert!(
        ink::samples(&ink::of_svg(&svg))
            .all(|[x, y]| libm::hypot((x - 60.0) / 50.0, (y - 30.0) / 25.0) < 1.01)
    );
}

#[test]
fn a_gradient_that_fills_the_page_is_shaded_and_a_plain_fill_hides_it() {
    let disc = r#"<circle cx="90" cy="30" r="12" fill="white"/>"#;
    let (svg, _) = engraved(&format!(
        r#"{FADE}<rect x="-1e4" y="-1e4" width="1" height="1"/><rect width="120" height="60" fill="url(#fade)"/>{disc}"#
    ));
    assert_tones(&svg, &[([60.0, 30.0], 0.5), ([90.0, 8.0], 0.75), ([90.0, 30.0], 0.0)]);
}

#[test]
fn translucent_fills_darken_where_they_overlap() {
    let square = |x: u32| format!(r#"<rect x="{x}" y="10" width="60" height="40" fill-opacity="0.4"/>"#);
    let (svg, _) = engraved(&[square(10), square(50)].concat());
    assert_tones(&svg, &[([30.0, 30.0], 0.4), ([60.0, 30.0], 0.64), ([90.0, 30.0], 0.4)]);
}

#[test]
fn a_translucent_group_fades_as_one() {
    let square = |x: u32| format!(r#"<rect x="{x}" y="10" width="60" height="40"/>"#);
    let (svg, _) = engraved(&format!(r#"<g opacity="0.4">{}{}</g>"#, square(10), square(50)));
    assert_tones(&svg, &[([30.0, 30.0], 0.4), ([60.0, 30.0], 0.4)]);
}

#[test]
fn a_glow_has_no_outline() {
    let glow = r#"<radialGradient id="g"><stop/><stop offset="1" stop-opacity="0"/></radialGradient>"#;
    let (svg, _) = engraved(&format!(r#"{glow}<circle cx="60" cy="30" r="28" fill="url(#g)"/>"#));
    assert!(ink::samples(&ink::of_svg(&svg)).all(|point| ink::distance(point, [60.0, 30.0]) < 27.5));
}

#[test]
fn an_image_is_shaded_where_it_is_placed_and_clipped() {
    let file = png(painted(64, 64, |x, _| [if x < 0.5 { 0.25 } else { 0.7 }; 3]));
    let data = base64::engine::general_purpose::STANDARD.encode(file);
    let clip = r#"<clipPath id="c"><rect width="120" height="45"/></clipPath>"#;
    let image = format!(
        r#"<image width="40" height="40" transform="translate(60 10) rotate(90)" href="data:image/png;base64,{data}"/>"#
    );
    let (svg, said) = engraved(&format!(r#"{clip}<g clip-path="url(#c)">{image}</g>"#));
    assert_eq!(said, "");
    assert_tones(&svg, &[([40.0, 19.0], 0.75), ([40.0, 39.0], 0.3)]);
    let bounds = ink::bounds(&ink::of_svg(&svg));
    assert!(
        bounds.into_iter().zip([20.0, 10.0, 60.0, 45.0]).all(|(found, right)| (found - right).abs() < 0.5),
        "{bounds:?}"
    );
}

#[test]
fn an_image_that_is_only_named_or_is_broken_gives_a_warning() {
    let image = |href: &str| format!(r#"<image width="40" height="40" href="{href}"/>"#);
    let (svg, said) = engraved(&[image("in.svg"), image("data:image/png;base64,iVBORw0KGgo=")].concat());
    assert!(said.contains("2 images left out") && ink::of_svg(&svg).is_empty(), "{said}");
}
