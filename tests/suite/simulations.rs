//! `inkgrove life`, `reaction` and `walkers` from the command line.

#![cfg(feature = "cli")]

use crate::common::{Folder, ink};

const GLIDER: &str = "#N Glider\nx = 3, y = 3, rule = B3/S23\nbo$2bo$3o!\n";

#[test]
fn a_glider_comes_round_the_torus_from_any_encoding() {
    let folder = Folder::new();
    let windows = format!("\u{feff}\r\n{}", GLIDER.to_uppercase().replace('\n', "\r\n\r\n"));
    folder.write("plain.rle", GLIDER);
    folder.write("WIDE.RLE", windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    folder.run("life --pattern plain.rle --size 10x10 --steps 0 --save-pattern start.rle");
    let report = folder.report("life --pattern WIDE.RLE --size 10x10 --steps 40 --save-pattern end.rle");
    assert_eq!(folder.text("end.rle"), folder.text("start.rle"));
    assert!(report["generator"]["steps"] == 40 && report["generator"]["population"] == 5);
}

#[test]
fn an_animation_reports_and_saves_its_last_frame() {
    let folder = Folder::new();
    let pace = "--warm-up 10 --steps-per-frame 3 --frames 5 --width 60";
    let report = folder.report(&format!("life {pace} -o life.gif --save-pattern last.rle"));
    assert_eq!(report["generator"]["steps"], 22);
    folder.run("life --steps 22 --save-pattern still.rle");
    assert_eq!(folder.text("last.rle"), folder.text("still.rle"));
}

#[test]
fn a_reaction_has_its_known_mean_and_plots_as_long_closed_strokes() {
    let folder = Folder::new();
    let report = folder.report(
        "reaction --size 200x150 --steps 4000 --start square --jitter 0 --technique outline -o coral.svg",
    );
    assert!((report["generator"]["mean_b"].as_f64().unwrap() / 0.0938 - 1.0).abs() < 0.01);
    let strokes = ink::of_svg(&folder.text("coral.svg"));
    assert!(strokes.iter().all(|stroke| ink::distance(stroke[0], stroke[stroke.len() - 1]) < 0.01));
    assert!(ink::length(&strokes) / strokes.len() as f64 > 30.0);
}

#[test]
fn walkers_stop_at_their_coverage() {
    let facts = &Folder::new().report("walkers --size 300x300 --coverage 0.05")["generator"];
    assert!((0.05..0.055).contains(&facts["coverage"].as_f64().unwrap()));
    assert!(facts["born"].as_u64().unwrap() > 10 && facts["steps"].as_u64().unwrap() > 10);
}

#[test]
fn a_simulation_that_dies_out_says_so() {
    let folder = Folder::new();
    for line in [
        "life --density 0.001",
        "reaction --size 40x40 --kill 0.09",
        "walkers --walkers 1 --division-chance 0",
    ] {
        assert!(folder.run(&format!("{line} --report report.json")).contains("died out"), "{line}");
    }
}

#[test]
fn faults_name_their_place_and_cause() {
    let folder = Folder::new();
    folder.write("bad.rle", "x = 3, y = 1\n2o%o!");
    folder.fails("life --pattern bad.rle -o x.png", 1, "bad.rle, line 2, column 3");
    folder.fails("life --size 60000x60000 -o x.png", 1, "cells in a grid");
    folder.fails("reaction --steps 4000000000 -o x.png", 1, "steps of a simulation");
    for (line, cause) in [
        ("life --rule B2/S34H", "hexagonal"),
        ("reaction --diffusion-a 2 --substeps 1", "unstable"),
        ("reaction --feed nan", "feed"),
        ("walkers --turn-chance 1.5", "0 to 1"),
        ("walkers --death-chance 1", "under 1"),
    ] {
        let output = folder.output(&format!("{line} -o x.png"));
        assert!(matches!(output.status.code(), Some(1 | 2)), "{line}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{line}");
    }
}
