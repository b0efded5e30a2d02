//! Pages of several parts.

#![cfg(feature = "cli")]

use serde_json::json;

use crate::common::pages::{ELL, assert_ink, assert_near, folder, layer, sheet};
use crate::common::{Folder, ink, pictures};

const STROKE: [[f64; 2]; 2] = [[60.0, 40.0], [190.0, 90.0]];

fn with_three_kinds() -> Folder {
    let folder = folder();
    folder.write("face.png", pictures::png(pictures::portrait()));
    folder.run("tree --species simple-bush --scenery none --style ink --paper a6 --save-recipe tree.json -o tree.png --width 50");
    folder
}

#[test]
fn files_lie_over_one_another_in_register() {
    let folder = folder();
    folder.write("other.svg", sheet(r#"<path d="M60 40L190 90"/>"#));
    assert_ink(&folder.ink("compose ell.svg other.svg"), &[&ELL, &STROKE]);
    assert!(folder.text("out.svg").contains(r#"viewBox="0 0 200 100""#));
    // Together they are 170 x 70, and are fitted as one drawing.
    let fitted = folder.ink("compose ell.svg other.svg --paper 370x170");
    assert_ink(
        &ink::mapped(&fitted, |[x, y]| [(x - 15.0) / 2.0 + 20.0, (y - 15.0) / 2.0 + 20.0]),
        &[&ELL, &STROKE],
    );
}

#[test]
fn like_pens_share_a_layer_and_others_get_numbers_of_their_own() {
    let folder = folder();
    let first = [layer("1 black", "black", "M10 10H90"), layer("2 also black", "black", "M10 20H90")];
    let second = [
        layer("1 red", "red", "M10 30H90"),
        layer("2 ink", "#111", "M10 40H90"),
        layer("!3 wait", "black", "M10 50H90"),
    ];
    folder.write("first.svg", sheet(&first.concat())).write("second.svg", sheet(&second.concat()));
    assert_eq!(folder.ink("compose first.svg second.svg").len(), 5);
    assert_eq!(folder.labels("out.svg"), ["4 red", "1 black", "2 also black", "!3 wait"]);
    folder.ink("compose first.svg second.svg --pens black:0.5,red:0.5");
    assert_eq!(folder.labels("out.svg"), ["1 black", "2 red"]);
}

#[test]
fn a_sketch_a_tree_and_a_photograph_each_fill_a_cell_in_one_pen() {
    let folder = with_three_kinds();
    let whole = folder.ink(
        "compose ell.svg tree.png face.png --grid 3x1 --paper 192x80 --margin 2 --save-recipe page.json",
    );
    assert_eq!(folder.labels("out.svg").len(), 1);
    for cell in 0..3 {
        let left_edge = 2.0 + 64.0 * f64::from(cell);
        let own = whole.iter().filter(|stroke| (left_edge - 1.0..left_edge + 61.0).contains(&stroke[0][0]));
        let [left, top, right, bottom] = ink::bounds(&own.cloned().collect());
        assert!(left > left_edge - 0.1 && right < left_edge + 60.1 && top > 1.9 && bottom < 78.1, "{cell}");
        assert!(right - left > 50.0 || bottom - top > 66.0, "{cell}");
    }
    // The recipe needs none of the files, and neither does the one that the plot carries.
    let elsewhere = Folder::new();
    elsewhere.write("page.json", folder.bytes("page.json")).write("page.svg", folder.bytes("out.svg"));
    assert_eq!(elsewhere.ink("render page.json"), whole);
    assert_eq!(elsewhere.ink("render page.svg"), whole);
    assert!(!folder.text("page.json").contains("face.png"));
    let doubled = ink::bounds(&elsewhere.ink("render page.json --paper 384x160"));
    assert_near([doubled[0] / 2.0], [ink::bounds(&whole)[0]], 0.1);
}

#[test]
fn each_part_has_its_own_place() {
    let folder = folder();
    let placed = folder.ink("compose ell.svg ell.svg --place 100,100,80x80 --place none");
    assert_ink(&placed, &[&[[100.0, 120.0], [100.0, 160.0], [180.0, 160.0]], &ELL]);

    let svg = folder.text("ell.svg");
    let recipe = json!({ "version": 2, "Parts": [
        { "svg": svg, "Place": "10,10,20x100", "layout": { "rotate": 90, "align": "top" } },
        { "generator": { "text": {} }, "lettering": { "text": "I" }, "place": "100,100,10x50" },
    ]});
    folder.write("page.json", recipe.to_string());
    assert_ink(
        &folder.ink("render page.json"),
        &[&[[30.0, 10.0], [10.0, 10.0], [10.0, 50.0]], &[[105.0, 100.0], [105.0, 150.0]]],
    );
    // A composed page can be a part of another.
    assert_near(
        ink::bounds(&folder.ink("compose page.json --place 0,0,47.5x70")),
        [0.0, 0.0, 47.5, 70.0],
        0.01,
    );
}

#[test]
fn the_whole_page_takes_a_layout_lettering_and_a_time() {
    let folder = with_three_kinds();
    let page = "compose tree.json face.png --grid 2x1 --paper a6 --landscape --text 'Two studies'";
    let seconds =
        |flags: &str| folder.report(&format!("{page} {flags}"))["after"]["plot_s"].as_f64().unwrap();
    let budget = (seconds("") * 0.7).round();
    assert!(seconds(&format!("--max-time {budget}s")) <= budget);
    folder.run(&format!("{page} --strict --frames 3 --width 80 -o page.gif -o page.png -o page.pdf"));
    assert!(
        folder.run("compose ell.svg --place 190,0,40x20 -o out.png").contains("20.0 mm past the right edge")
    );
}

#[test]
fn faults_name_their_file_or_part() {
    let folder = with_three_kinds();
    folder.write("notes.txt", "some notes").write("words.svg", sheet("<text>a</text><path d='M0 0H9'/>"));
    folder.fails(
        "compose ell.svg notes.txt -o x.svg",
        1,
        "notes.txt: this is not an SVG, a recipe or a photograph",
    );
    folder.fails("compose ell.svg tree.json face.png --grid 2x1 -o x.svg", 2, "too small for 3 parts");
    folder.fails("compose ell.svg tree.json --place 0,0,9x9 -o x.svg", 2, "1 place for 2 files");
    assert!(folder.run("compose ell.svg words.svg -o out.svg").contains("part 2: 1 text element"));
    folder.run("reaction --cells 2000 --save-recipe coral.json");
    let said = folder.run("compose ell.svg coral.json --grid 2x1 --paper a6 --width 50 -o out.png");
    assert!(said.contains("part 1: the pen `#000000` will hardly show"), "{said}");
    for (parts, wanted) in [
        (json!([]), "parts"),
        (json!([{ "file": "ell.svg" }]), "parts[0]: file: unknown key"),
        (json!([{ "svg": "<svg" }]), "part 1"),
        (json!([{ "generator": { "truchet": {} }, "sweep": { "grid": "2x2" } }]), "cannot be a part"),
    ] {
        folder.write("bad.json", json!({ "version": 2, "parts": parts }).to_string());
        folder.fails("render bad.json -o x.svg", 1, wanted);
    }
}
