//! Words beside a piece, and alone.

#![cfg(feature = "cli")]

use crate::common::ink::{self, Strokes};
use crate::common::pages::{ELL, assert_ink, assert_near, folder, sheet};

/// Its `A` is a triangle and its `B` a bar, both as high as a capital.
const FONT: &str = r#"<svg xmlns="http://www.w3.org/2000/svg"><font horiz-adv-x="1000"><font-face units-per-em="1000" cap-height="1000"/>
<glyph unicode="A" d="M0 0L400 1000L800 0Z"/><glyph unicode="B" d="M0 0V1000"/><glyph unicode="Z" d="M0 0L777 777"/></font></svg>"#;

#[test]
fn the_size_is_the_height_of_a_capital_and_the_place_is_where_it_was_asked() {
    let folder = folder();
    let bounds =
        |flags: &str| ink::bounds(&folder.ink(&format!("text HE --paper a6 --text-size 1cm {flags}")));
    let [left, top, right, bottom] = bounds("");
    assert_near([left + right, top, bottom], [105.0, 69.0, 79.0], 0.02);
    let width = right - left;
    assert_near(bounds("--text-at top --text-align left"), [15.0, 15.0, 15.0 + width, 25.0], 0.02);
    assert_near(bounds("--text-at bottom --text-align right"), [90.0 - width, 123.0, 90.0, 133.0], 0.02);
    assert_near(bounds("--text-at 20,50"), [20.0, 40.0, 20.0 + width, 50.0], 0.02);
    let [left, _, right, _] = bounds("--fit ink");
    assert_near([left, right], [15.0, 90.0], 0.02);
}

#[test]
fn long_words_shrink_or_wrap_to_stay_in_the_margins() {
    let folder = folder();
    let words = "Many happy returns of the day, from all of us at the mill, and from the cat";
    for flags in ["", "--text-size 6"] {
        let [left, top, right, bottom] =
            ink::bounds(&folder.ink(&format!("text '{words}' --paper a6 {flags}")));
        assert!(left > 14.99 && right < 90.01 && bottom - top > 15.0, "{flags}");
    }
    assert_eq!(folder.ink("text 'one\\ntwo'"), folder.ink("text 'one\r\ntwo'"));
    let said = folder.run("text Unbreakable --paper a6 --text-size 30 -o out.svg");
    assert!(said.contains("past the left edge"), "{said}");
}

/// The ink above a height, and the ink below it. None crosses it.
fn parted(ink: Strokes, y: f64) -> (Strokes, Strokes) {
    assert!(ink.iter().all(|stroke| stroke.iter().all(|at| (at[1] < y) == (stroke[0][1] < y))));
    ink.into_iter().partition(|stroke| stroke[0][1] < y)
}

#[test]
fn a_piece_makes_room_and_lends_its_strongest_pen() {
    let folder = folder();
    let card = "tree --species cherry --paper a6 --margin 8";
    folder.ink(card);
    let pens = folder.labels("out.svg").len();
    let (tree, words) = parted(folder.ink(&format!("{card} --text HELLO --text-size 6")), 131.0);
    assert!(ink::bounds(&tree)[3] < 127.0 && ink::bounds(&tree)[1] < 20.0);
    let [_, top, _, bottom] = ink::bounds(&words);
    assert_near([top, bottom], [134.0, 140.0], 0.3);
    assert!(folder.labels("out.svg").len() <= pens);
    folder.fails(
        &format!("{card} --text HELLO --text-size 150 -o x.svg"),
        2,
        "leaves no room for the drawing",
    );
}

#[test]
fn an_import_moves_only_if_it_is_in_the_way() {
    let folder = folder();
    let (drawing, signature) = parted(folder.ink("optimize ell.svg --text 'A. N.' --text-align right"), 70.0);
    assert_ink(&drawing, &[&ELL]);
    assert_near([ink::bounds(&signature)[2]], [190.0], 0.02);
    assert_eq!(folder.labels("out.svg").len(), 1);

    folder.write("tall.svg", sheet(r#"<path d="M100 0V100"/>"#));
    let (drawing, _) = parted(folder.ink("optimize tall.svg --text H --text-size 10"), 75.0);
    assert_ink(&drawing, &[&[[100.0, 10.0], [100.0, 68.0]]]);
}

#[test]
fn words_at_a_point_clear_a_patch_and_each_copy_has_its_own() {
    let folder = folder();
    folder.write("font.svg", FONT).write("line.svg", sheet(r#"<path d="M0 45H200"/>"#));
    let ink = folder.ink("optimize line.svg --text B --text-size 10 --text-at 50,50 --font font.svg");
    assert_ink(
        &ink,
        &[&[[0.0, 45.0], [45.0, 45.0]], &[[55.0, 45.0], [200.0, 45.0]], &[[50.0, 40.0], [50.0, 50.0]]],
    );
    assert_eq!(folder.ink("optimize ell.svg --text B --font font.svg --copies 3x2").len(), 12);
}

#[test]
fn a_recipe_holds_just_the_letters_that_it_uses() {
    let folder = folder();
    folder.write("font.svg", FONT);
    let first = folder.ink("text AB --font font.svg --text-size 10 --text-at 20,50 --save-recipe words.json");
    assert_ink(
        &first,
        &[&[[20.0, 50.0], [24.0, 40.0], [28.0, 50.0], [20.0, 50.0]], &[[30.0, 40.0], [30.0, 50.0]]],
    );
    std::fs::remove_file(folder.path("font.svg")).unwrap();
    assert_eq!(folder.ink("render words.json"), first);
    assert!(!folder.text("words.json").contains("font.svg"));
    assert!(folder.run("render words.json --text Z -o out.svg").contains("U+005A"));
    assert_eq!(
        folder.ink("render words.json --font none"),
        folder.ink("text AB --text-size 10 --text-at 20,50")
    );
}

#[test]
fn live_text_is_set_in_the_font_too() {
    let folder = folder();
    folder
        .write("font.svg", FONT)
        .write("live.svg", sheet(r#"<text x="20" y="50" font-size="20" fill="black">A</text>"#));
    for command in ["optimize", "compose"] {
        let ink = folder.ink(&format!("{command} live.svg --svg-text stroke --font font.svg"));
        let [left, top, right, bottom] = ink::bounds(&ink);
        assert_near([left, bottom, (right - left) / (bottom - top)], [20.0, 50.0, 0.8], 0.01);
        let said = folder.run(&format!("{command} ell.svg --font font.svg -o out.svg"));
        assert!(said.contains("--font has no effect"), "{said}");
    }
}

#[test]
fn faults_are_named() {
    let folder = folder();
    assert!(folder.run("text 'Grüße, Ωμέγα, Привет 猫' -o out.svg").contains("U+732B"));
    folder.ink("text 'Grüße, Ωμέγα, Привет'");
    folder.write("broken.svg", &FONT[..150]);
    folder.fails("text A --font broken.svg -o x.svg", 1, "broken.svg");
    folder.fails("text A --font ell.svg -o x.svg", 1, "font");
    folder.fails("text ' ' -o x.svg", 2, "give some words");
    assert!(folder.run("optimize ell.svg --text-size 5 -o out.svg").contains("there is no --text"));
}

#[test]
fn words_stay_text_in_every_format() {
    let folder = folder();
    let words = "]]></metadata><script>&amp; (MSG) M3; !~? endstream auto";
    let outputs = "-o a.svg -o a.png -o a.gif -o a.pdf -o a.gcode -o a.hpgl --frames 2 --width 60";
    folder.run(&format!("text '{words}' --paper a6 {outputs}"));
    assert!(!folder.text("a.svg").contains("<script") && !ink::of_svg(&folder.text("a.svg")).is_empty());
    assert!(!folder.text("a.gcode").contains(['!', '~', '?']) && !folder.text("a.hpgl").contains("script"));
    for name in ["a.svg", "a.png", "a.gif", "a.pdf"] {
        folder.run(&format!("render {name} --save-recipe again.json"));
        assert_eq!(folder.json("again.json")["lettering"]["text"], words, "{name}");
    }
}

#[test]
fn a_line_from_standard_input_keeps_its_place_among_the_others() {
    let folder = folder();
    let line = "truchet --columns 2 --text one --text - --text three --save-recipe a.json";
    assert_cmd::Command::from_std(folder.command(line)).write_stdin("two\n").assert().success();
    assert_eq!(folder.json("a.json")["lettering"]["text"], "one\ntwo\nthree");
}
