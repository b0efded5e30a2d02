//! A shape that confines each kind of source.

#![cfg(feature = "cli")]

use crate::common::ink::{self, Strokes, Xy};
use crate::common::pages::{assert_ink, assert_near, folder, sheet};
use crate::common::pictures;

/// On this page the mask is at its own size, 10 mm further right and down than in its file.
const PAGE: &str = "--mask rings.svg --paper 200x120 --margin 10";
const RING: Xy = [60.0, 60.0];
const DISC: Xy = [160.0, 60.0];

/// How far inside the mask a point is. It is negative outside.
fn depth(point: Xy) -> f64 {
    let out = ink::distance(point, RING);
    (50.0 - out).min(out - 20.0).max(30.0 - ink::distance(point, DISC))
}

/// The share of the mask that is within `reach_mm` of some ink, tried on a grid.
fn reached(ink: &Strokes, reach_mm: f64) -> f64 {
    let grid = (0..25).flat_map(|x| (0..15).map(move |y| [f64::from(x) * 8.0, f64::from(y) * 8.0]));
    let inside: Vec<Xy> = grid.filter(|&point| depth(point) > 2.0).collect();
    inside.iter().filter(|&&point| ink::clearance(point, ink) < reach_mm).count() as f64 / inside.len() as f64
}

fn least_depth(ink: &Strokes) -> f64 {
    ink::samples(ink).map(depth).fold(f64::MAX, f64::min)
}

#[test]
fn every_source_fills_the_mask_and_stays_in_it() {
    let folder = folder();
    folder.write("grey.png", pictures::png(pictures::painted(60, 90, |_, y| [0.2 + 0.4 * y; 3])));
    let rulings: String = (0..=50).map(|nth| format!("M0 {}H200", 2 * nth)).collect();
    folder.write("ruled.svg", sheet(&format!(r#"<path d="{rulings}"/>"#)));
    for (source, least_reached) in [
        ("truchet", 0.99),
        ("truchet --tiles hex --art-version 1", 0.99),
        ("truchet --preset carlson", 0.6),
        ("reaction --cells 40000", 0.95),
        ("walkers --preset glass --cells 200000", 0.9),
        ("walkers --preset mud-cracks", 0.9),
        ("life --rule B3/S12345", 0.9),
        ("photo grey.png --auto-levels=false", 0.99),
        ("optimize ruled.svg", 0.85),
    ] {
        let ink = folder.ink(&format!("{source} {PAGE}"));
        assert!(least_depth(&ink) > -0.1, "{source}: {}", least_depth(&ink));
        assert!(reached(&ink, 4.0) > least_reached, "{source}: {}", reached(&ink, 4.0));
    }
}

#[test]
fn simulations_grow_inside_it_and_are_not_cut() {
    let folder = folder();
    for source in ["reaction --cells 40000 --levels 1", "life --rule B3/S12345"] {
        let ink = folder.ink(&format!("{source} {PAGE} --technique outline --fills outline --effort none"));
        let open = ink.iter().filter(|stroke| stroke[0] != stroke[stroke.len() - 1]).count();
        assert!(ink.len() > 10 && open == 0, "{source}: {open} of {} outlines are cut", ink.len());
    }
    // Each island has a burst of its own, which a cut could not give it.
    let ink =
        folder.ink(&format!("walkers --preset glass --steps 20 --outline none --technique outline {PAGE}"));
    let on_the_disc = ink.iter().filter(|stroke| ink::distance(stroke[0], DISC) < 30.0).count();
    assert!(on_the_disc > 5 && ink.len() - on_the_disc > 5);
}

#[test]
fn a_glider_dies_at_the_edge_and_does_not_cross_to_the_next_island() {
    let folder = folder();
    folder.write("glider.rle", "x = 3, y = 3\nbo$2bo$3o!");
    let bar = |x: u32| format!(r#"<rect x="{x}" width="70" height="100" fill="black"/>"#);
    folder.write("bars.svg", sheet(&[bar(0), bar(40), bar(130)].concat()));
    let population = |flags: &str| {
        folder.report(&format!(
            "life --pattern glider.rle --size 200x100 --steps 160 --paper 220x120 --margin 10 {flags}"
        ))["generator"]["population"]
            .clone()
    };
    assert_eq!(population(""), 5);
    assert_ne!(population("--mask bars.svg"), 5);
}

#[test]
fn a_recipe_holds_the_shape_and_the_layout_moves_it() {
    let folder = folder();
    let first = folder.ink(&format!("truchet --columns 8 {PAGE} --flip horizontal --save-recipe tiles.json"));
    assert!(least_depth(&ink::mapped(&first, |[x, y]| [200.0 - x, y])) > -0.1);
    std::fs::remove_file(folder.path("rings.svg")).unwrap();
    assert_eq!(folder.ink("render tiles.json"), first);
    assert!(
        !folder.text("tiles.json").contains("rings.svg") && !folder.text("tiles.json").contains("circle")
    );
    assert!(least_depth(&folder.ink("render tiles.json --mask none")) < -5.0);
}

#[test]
fn a_simulation_in_a_mask_comes_back_from_its_recipe() {
    let folder = folder();
    for piece in ["reaction --steps 600", "walkers --cells 60000", "life"] {
        let first = folder.ink(&format!("{piece} {PAGE} --save-recipe piece.json"));
        assert!(folder.ink("render piece.json") == first, "{piece}");
    }
}

#[test]
fn pens_that_do_not_show_are_blamed_before_the_mask() {
    let piece = format!("reaction --steps 600 {PAGE} --pens black -o x.svg");
    folder().fails(&piece, 2, "`black` will hardly show on paper of #06222e");
}

#[test]
fn a_picture_is_bare_outside_it() {
    let folder = folder();
    folder.run(&format!("forest {PAGE} --width 200 -o out.png"));
    let image = image::load_from_memory(&folder.bytes("out.png")).unwrap().to_rgb8();
    let paper = image.get_pixel(0, 0);
    let is_bare = |wanted: fn(f64) -> bool| {
        let pixels = image
            .enumerate_pixels()
            .filter(|(x, y, _)| wanted(depth([f64::from(*x) + 0.5, f64::from(*y) + 0.5])));
        let bare: Vec<bool> = pixels.map(|(_, _, pixel)| pixel == paper).collect();
        bare.iter().filter(|&&is_bare| is_bare).count() as f64 / bare.len() as f64
    };
    assert_near([is_bare(|depth| depth < -1.0), is_bare(|depth| depth > 1.0)], [1.0, 0.0], 0.02);
}

#[test]
fn a_white_logo_counts_and_an_empty_mask_is_refused() {
    let folder = folder();
    folder.write(
        "white.svg",
        sheet(r#"<rect x="7" y="7" width="10" height="20" fill="white" stroke="none"/>"#),
    );
    folder.write("line.svg", sheet(r#"<path d="M0 50H200"/>"#));
    assert_ink(&folder.ink("optimize line.svg --mask white.svg"), &[&[[80.0, 50.0], [120.0, 50.0]]]);
    folder.fails("truchet --mask ell.svg -o x.svg", 1, "ell.svg: the mask has no filled shapes");
    folder.fails("optimize ell.svg --mask white.svg -o x.svg", 2, "no ink inside its shapes");
    folder.write("logo.png", pictures::png(pictures::portrait()));
    folder.write("sliver.svg", r#"<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0h.1v100z"/></svg>"#);
    folder.fails("truchet --mask sliver.svg -o x.svg", 1, "over 500 times as long as it is wide");
    folder.fails("truchet --mask logo.png -o x.svg", 1, "a mask is an SVG");
}
