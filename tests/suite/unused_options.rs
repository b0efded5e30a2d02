//! An option that can have no effect says so, and one that has an effect never does.

#![cfg(feature = "cli")]

use rayon::prelude::*;

use crate::common::Folder;
use crate::common::pictures::{painted, png};

const PAGE: &str = "--paper 40x50mm --margin 3";
const LINES: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="50mm" height="50mm" viewBox="0 0 50 50">
<path d="M5 25L45 25M25 25L25 27" stroke="black" fill="none"/><circle cx="9" cy="9" r="5" stroke="black" fill="none"/></svg>"#;
const KOCH: &str = "lsystem --preset koch --iterations 2";
const TILES: &str = "truchet --columns 4";
const DISH: &str = "reaction --size 30 --steps 60";

/// A command, an option that has no effect on it, and what to add so that the option has one.
const CASES: &[(&str, &str, &str)] = &[
    ("lsystem --iterations 4 -o o.svg", "--angle 50", "--rule 'F -> F+F-F'"),
    ("lsystem --axiom 'F+(30)F' -o o.svg", "--angle 50", "--axiom 'F+(angle/2)F'"),
    ("KOCH -o o.svg", "--seed 5", "--rule 'F -> F+(random(90))F'"),
    ("KOCH -o o.svg", "--seed 5", "--rule 'F -> F+F-F' --rule 'F -> F-F+FF'"),
    ("lsystem --axiom F+F+F -o o.svg", "--iterations 0", "--rule 'F -> F-F'"),
    ("photo p.png -o o.svg", "--seed 5", ""),
    ("TILES -o o.svg", "--weave 0.9", "--tiles hex"),
    ("TILES -o o.svg", "--noise-scale 0.1", "--steer 2"),
    ("TILES -o o.svg", "--split 1", "--tiles multiscale"),
    ("TILES --width 40 -o o.png", "--turning 1", "--grid 2x1"),
    ("life --size 20 --steps 2 -o o.svg", "--cells 100", ""),
    ("life --pattern p.rle --steps 2 -o o.svg", "--seed 5", ""),
    ("life --size 20 --steps 2 --width 40 -o o.png", "--outline clusters", "--look plot"),
    ("DISH -o o.svg", "--levels 2", "--technique outline"),
    ("DISH -o o.svg", "--kill-to 0.04", "--map radial"),
    ("DISH --start square --jitter 0 -o o.svg", "--seed 5", "--jitter 0.1"),
    ("walkers --size 50 -o o.svg", "--spread 0.9", "--start circle"),
    ("walkers --size 50 -o o.svg", "--threshold 0.2", "--deposit 0.3"),
    ("TILES -o o.svg", "--arcs", "-o o.gcode"),
    ("TILES -o o.svg", "--fps 5", "--frames 2 --width 40 -o o.gif"),
    ("TILES -o o.svg", "--animate draw", "--grid 2x1"),
    ("TILES -o o.svg", "--width 50", "-o o.png"),
    ("TILES -o o.svg", "--captions", "--grid 2x1"),
    ("TILES -o o.gcode", "--look picture", "-o o.svg"),
    ("TILES --width 40 -o o.png", "--split-layers", "-o o.svg"),
    ("TILES --width 40 -o o.png", "--detail 0.2", "--look plot"),
    ("TILES --width 40 -o o.png", "--technique wave", "--look plot"),
    ("optimize in.svg --width 200 -o o.png", "--pen-width 2", "--look plot"),
    ("TILES -o o.svg", "--format png", ""),
    ("TILES --vary seed=1,2 -o o.svg", "--seed 5", ""),
    ("TILES --vary seed=1,2 -o o.svg", "--weave 0.9", "--vary tiles=arcs,hex"),
    ("optimize in.svg --effort none -o o.svg", "--retrace 9", "--effort normal"),
    ("optimize in.svg --effort none -o o.gcode", "--tolerance 2", "--effort normal"),
    ("optimize in.svg -o o.svg", "--margin 5", "--paper a6"),
    ("optimize in.svg -o o.svg", "--fills hatch", ""),
];

/// What a command says, and what it draws. The recipes in its files hold every option, so they are left out.
fn outcome(line: &str) -> (String, Vec<Vec<u8>>) {
    let line = line.replace("KOCH", KOCH).replace("TILES", TILES).replace("DISH", DISH);
    let folder = Folder::new();
    folder.write("in.svg", LINES).write("p.rle", "x = 3, y = 3\nb2o$2o$bo!");
    folder.write("p.png", png(painted(30, 40, |x, _| [x; 3])));
    let said = folder.run(&if line.starts_with("optimize") { line } else { format!("{line} {PAGE}") });
    let drawn = |name: &String| match name.rsplit('.').next() {
        Some("svg") => folder.text(name).rsplit("</metadata>").next().unwrap().into(),
        Some("png") => image::open(folder.path(name)).unwrap().into_bytes(),
        _ => folder.bytes(name),
    };
    (said, folder.names("").iter().map(drawn).collect())
}

#[test]
fn an_option_is_warned_of_just_where_it_changes_nothing() {
    CASES.par_iter().for_each(|(command, option, cure)| {
        let warning = format!("warning: {} has no effect: ", option.split(' ').next().unwrap());
        let (said, drawn) = outcome(&format!("{command} {option}"));
        assert!(said.contains(&warning), "{command} {option}: {said}");
        assert!(drawn == outcome(command).1, "{command} {option} has an effect");
        if !cure.is_empty() {
            let (said, drawn) = outcome(&format!("{command} {option} {cure}"));
            assert!(!said.contains("no effect"), "{command} {option} {cure}: {said}");
            assert!(
                drawn != outcome(&format!("{command} {cure}")).1,
                "{command} {option} {cure} has no effect"
            );
        }
    });
}

#[test]
fn a_sweep_of_an_unused_option_is_warned_of() {
    let (said, _) = outcome("lsystem --iterations 3 --vary angle=10..50 --grid 2x1 -o o.svg");
    assert!(said.contains("--vary angle has no effect"), "{said}");
    let (said, _) = outcome("KOCH --vary angle=10..50 --grid 2x1 -o o.svg");
    assert!(!said.contains("warning"), "{said}");
}

#[test]
fn a_stored_recipe_never_warns_but_a_flag_beside_it_does() {
    let folder = Folder::new();
    folder.write("p.png", png(painted(30, 40, |x, _| [x; 3])));
    for unused in [
        "--weave 0.5 --fills hatch --technique wave",
        "--guide p.png --turning 0.9 --effort none --retrace 3",
    ] {
        let said = folder.run(&format!("{TILES} {PAGE} {unused} --vary noise-scale=1,2 -o a.svg"));
        assert!(said.contains("no effect"), "{said}");
        assert!(!folder.run("render a.svg -o b.svg").contains("no effect"), "{unused}");
        folder.fails("render a.svg -o c.svg --variety 1 --strict", 1, "--variety has no effect");
    }
}

#[test]
fn a_recipe_that_is_saved_may_hold_options_for_other_outputs() {
    Folder::new()
        .run(&format!("{TILES} --fps 5 --turning 1 --retrace 3 --dpi 50 --save-recipe r.json --strict"));
}

#[test]
fn outlines_beside_only_a_picture_get_a_note_and_no_warning() {
    let line = "TILES --technique outline --width 40 --strict -o o.png";
    let (said, drawn) = outcome(line);
    assert!(said.contains("--art-version 1") && drawn == outcome("TILES --width 40 -o o.png").1, "{said}");
    for other in ["--art-version 2", "--look plot"] {
        assert!(!outcome(&format!("{line} {other}")).0.contains("--art-version"), "{other}");
    }
}
