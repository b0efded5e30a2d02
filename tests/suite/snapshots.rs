//! Small files in full, to notice any change in how they are written. The SVGs open in a browser.

#![cfg(feature = "cli")]

use crate::common::Folder;

const TINY: &str = "--paper 40x40mm --margin 4 --art-version 1";

/// Without the recipe, which has tests of its own.
fn svg(line: &str) -> String {
    let text = Folder::new().printed(&format!("{line} {TINY} -o - --format svg"));
    let (head, rest) = text.split_once("<metadata>").unwrap();
    head.to_owned() + rest.split_once("</metadata>\n").unwrap().1
}

#[test]
fn plots() {
    insta::assert_snapshot!(
        "plant",
        svg(
            "lsystem --axiom X --rule 'X -> F[+X]F[-X]+X' --rule 'F -> FF' --angle 20 --iterations 2 --style ink"
        )
    );
    insta::assert_snapshot!("tiles", svg("truchet --tiles diagonal --columns 4 --rows 4 --style ink"));
}

#[test]
fn a_picture() {
    insta::assert_snapshot!(
        "koch",
        svg("lsystem --rule 'F -> F+F-F-F+F' --angle 90 --iterations 1 --style blueprint --look picture")
    );
}

#[test]
fn machine_files() {
    let folder = Folder::new();
    for (machine, format) in [("generic", "gcode"), ("marlin", "gcode"), ("hp7475a", "hpgl")] {
        let line = format!(
            "lsystem --axiom 'F[+F]F' --iterations 0 --angle 90 --style ink {TINY} --machine {machine} -o - --format {format}"
        );
        insta::assert_snapshot!(machine, folder.printed(&line));
    }
}
