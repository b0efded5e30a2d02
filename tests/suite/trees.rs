//! `inkgrove tree` and `inkgrove forest` on paper.

#![cfg(feature = "cli")]

use std::collections::HashMap;

use serde_json::Value;

use crate::common::Folder;

/// The most millimetres of line in any square millimetre of a plot, from its JSON paths.
fn heaviest_spot(plot: &Value) -> f64 {
    let mut spots = HashMap::<_, f64>::new();
    let list = |value: &Value| value.as_array().unwrap().clone();
    for stroke in list(&plot["layers"]).iter().flat_map(|layer| list(&layer["paths"])) {
        let points: Vec<[f64; 2]> = serde_json::from_value(stroke).unwrap();
        for pair in points.windows(2) {
            let step = [0, 1].map(|i| pair[1][i] - pair[0][i]);
            let length = (step[0] * step[0] + step[1] * step[1]).sqrt();
            let count = (length / 0.1).ceil();
            for nth in 0..count as u32 {
                let spot = [0, 1].map(|i| (pair[0][i] + step[i] * (f64::from(nth) + 0.5) / count) as i32);
                *spots.entry(spot).or_default() += length / count;
            }
        }
    }
    spots.into_values().fold(0.0, f64::max)
}

fn pens(report: &Value) -> Vec<&str> {
    report["after"]["layers"]
        .as_array()
        .unwrap()
        .iter()
        .map(|layer| layer["name"].as_str().unwrap())
        .collect()
}

fn assert_plot_in_time_and_spare_the_paper(flags: &str) {
    for (generator, hours) in [("tree", 1.0), ("forest", 3.0)] {
        let folder = Folder::new();
        let seconds =
            folder.report(&format!("{generator} {flags} --effort quick -o plot.json"))["after"]["plot_s"]
                .as_f64()
                .unwrap();
        assert!((600.0..hours * 3600.0).contains(&seconds), "{generator}: {seconds} s");
        // With a 0.3 mm pen, 10 mm of line is three coats of ink.
        let heaviest = heaviest_spot(&folder.json("plot.json"));
        assert!((1.0..10.0).contains(&heaviest), "{generator}: {heaviest} mm");
    }
}

#[test]
fn the_defaults_plot_in_time_and_spare_the_paper() {
    assert_plot_in_time_and_spare_the_paper("");
}

#[test]
fn their_outlines_plot_in_time_and_spare_the_paper() {
    assert_plot_in_time_and_spare_the_paper("--art-version 1");
}

#[test]
fn bark_leaves_and_blossom_have_their_own_pens() {
    let plot = |options: &str| {
        Folder::new().report(&format!("tree --scenery none --art-version 1 --effort none {options} -o a.svg"))
    };
    assert_eq!(pens(&plot("--species simple-oak --season spring")), ["1 brown", "2 green", "3 rose"]);
    assert_eq!(pens(&plot("--species simple-oak --season winter --leaves 0")), ["1 brown"]);
}

#[test]
fn leaves_hide_the_wood_behind_them() {
    let wood_mm = |leaves: u32| {
        let report = Folder::new()
            .report(&format!("tree --species bush --scenery none --effort none --leaves {leaves} -o a.svg"));
        let mut layers = report["after"]["layers"].as_array().unwrap().iter();
        let wood = layers.find(|layer| layer["name"].as_str().unwrap().ends_with("sepia")).unwrap();
        wood["draw_mm"].as_f64().unwrap()
    };
    assert!(wood_mm(1) < wood_mm(0) / 2.0);
}

#[test]
fn a_stored_tree_can_become_another_species() {
    let folder = Folder::new();
    folder.run("tree --seed 4 --save-recipe oak.json");
    let again = folder.report("render oak.json --species Pine");
    assert_eq!(again["generator"], folder.report("tree --seed 4 --species pine")["generator"]);
    folder.fails("tree --species wilow -o a.png", 2, "did you mean `willow`");
    folder.fails("forest --species oak,pinne --trees 1 -o a.png", 2, "did you mean `pine`");
}
