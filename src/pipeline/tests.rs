use std::sync::Mutex;

use super::job::Job;
use super::output::Output;
use super::source::Source;
use crate::export::Format;
use crate::progress::Progress;
use crate::recipe::Recipe;
use crate::services::Services;

#[derive(Default)]
struct Stages(Mutex<Vec<String>>);

impl Progress for Stages {
    fn begin(&self, stage: &str, _total: u64) {
        self.0.lock().unwrap().push(stage.into());
    }
}

/// The stages that begin while a small tree is written in a `format`.
fn stages(options: &[(&str, &str)], format: &str) -> String {
    let mut recipe = Recipe::new("tree").unwrap();
    let small = [("species", "simple-bush"), ("scenery", "none"), ("paper", "a6"), ("width", "50")];
    for (option, value) in small.iter().chain(options) {
        recipe = recipe.with(option, value).unwrap();
    }
    let stages = Stages::default();
    let job = Job::new(Source::Recipe(recipe), Services::new(&stages)).and_then(Job::fit_time).unwrap();
    let format = Format::named(format).unwrap();
    Output { job: &job, format, machine: &Default::default(), arcs: false }.write(&mut Vec::new()).unwrap();
    stages.0.lock().unwrap().join(", ")
}

fn assert_in_order(stages: &str, wanted: &[&str]) {
    let mut rest = stages.split(", ");
    assert!(wanted.iter().all(|wanted| rest.any(|stage| stage == *wanted)), "{stages}");
}

#[test]
fn every_stage_gives_its_name() {
    let plot = ["generating", "painting", "pen work", "shading", "optimising", "exporting"];
    assert_in_order(&stages(&[], "svg"), &plot);
    assert_in_order(&stages(&[("technique", "outline")], "gcode"), &["outlining", "optimising", "exporting"]);
    assert_in_order(&stages(&[], "png"), &["generating", "painting", "exporting"]);
    assert_in_order(&stages(&[("frames", "2")], "apng"), &["generating", "frames"]);
}

#[test]
fn the_trials_of_a_fit_and_the_cells_of_a_sheet_do_not_interrupt_its_count() {
    let fitted = stages(&[("max_time", "10h")], "png");
    assert_eq!(fitted, "generating, painting, fitting, painting, exporting");
    assert_eq!(stages(&[("vary", "seed=1,2")], "svg"), "cells, pen work, optimising, exporting");
}
