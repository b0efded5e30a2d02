//! `inkgrove truchet` from the command line.

#![cfg(feature = "cli")]

use crate::common::{Folder, ink};

#[test]
fn a_plot_of_arcs_has_its_known_paths_and_length() {
    let folder = Folder::new();
    let report = folder.report("truchet --columns 9 --rows 14 --art-version 1 -o arcs.svg");
    let strokes = ink::of_svg(&folder.text("arcs.svg"));
    let open = strokes.iter().filter(|stroke| ink::distance(stroke[0], stroke[stroke.len() - 1]) > 0.01);
    assert_eq!(open.count(), 9 + 14);
    let expected =
        9.0 * 14.0 * std::f64::consts::FRAC_PI_2 * report["generator"]["side_mm"].as_f64().unwrap();
    assert!((ink::length(&strokes) / expected - 1.0).abs() < 0.002);
}

#[test]
fn a_multiscale_plot_is_closed_boundaries_with_nothing_drawn_twice() {
    let folder = Folder::new();
    let report =
        folder.report("truchet --tiles multiscale --columns 3 --art-version 1 --fills ignore -o tiles.svg");
    let strokes = ink::of_svg(&folder.text("tiles.svg"));
    assert!(strokes.len() > 20);
    assert!(strokes.iter().all(|stroke| ink::distance(stroke[0], stroke[stroke.len() - 1]) < 0.01));
    let [before, after] = ["before", "after"].map(|key| report[key]["draw_mm"].as_f64().unwrap());
    assert!((after / before - 1.0).abs() < 0.002, "{before} {after}");
}

#[test]
fn tiles_turn_from_frame_to_frame() {
    let folder = Folder::new();
    folder.run("truchet --columns 5 --turning 1 --animate steps --frames 4 -o %d.json");
    let frames: Vec<_> = (0..4).map(|i| folder.bytes(&format!("{i}.json"))).collect();
    assert!(frames.windows(2).all(|pair| pair[0] != pair[1]));
}

#[test]
fn bad_options_are_named() {
    let folder = Folder::new();
    folder.fails("truchet --columns 3000 -o x.svg", 1, "1,000,000 tiles");
    folder.fails("truchet --columns 300 --lines 200 -o x.svg", 1, "points in a drawing");
}
