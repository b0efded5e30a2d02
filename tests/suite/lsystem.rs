//! `inkgrove lsystem` as a user meets it.

#![cfg(feature = "cli")]

use crate::common::Folder;

const SPRIG: &str = "lsystem --axiom X --rule 'X -> F[+X]F[-X]+X' --rule 'F -> FF' --angle 20";

fn word(folder: &Folder, line: &str) -> String {
    folder.run(&format!("{line} --save-word word.txt"));
    folder.text("word.txt").trim_end().into()
}

#[test]
fn the_report_and_the_word_are_the_known_ones() {
    let folder = Folder::new();
    assert_eq!(folder.report(&format!("{SPRIG} --iterations 7"))["generator"]["segments"], 4118);
    assert_eq!(word(&folder, "lsystem --axiom A --rule 'A → BAB' --iterations 2"), "BBABB");
    assert_eq!(
        folder.report("lsystem --rule F=F+F-F-F+F --iterations 12")["generator"]["symbols"],
        488_281_249
    );
}

#[test]
fn flags_change_only_their_own_part_of_a_preset() {
    let folder = Folder::new();
    assert_eq!(word(&folder, "lsystem --preset koch --iterations 1 --axiom F"), "F+F--F+F");
    assert_eq!(
        word(&folder, "lsystem --preset plant-d --iterations 2 --rule F=G --axiom FX").get(..2),
        Some("GG")
    );
    let length = |more: &str| {
        folder.report(&format!("lsystem --preset koch {more} -o a.svg"))["after"]["draw_mm"].clone()
    };
    assert_eq!(length(""), length("--angle 60"));
    assert_ne!(length(""), length("--angle 80"));
}

#[test]
fn a_grammar_file_reads_the_same_from_windows() {
    let text = "variables : X F\r\nconstants : + − [ ]\r\nstart  : X\r\nrules  : (X → F+[[X]-X]-F[-FX]+X), (F → FF)\r\nangle  : 25°\r\n";
    let wide: Vec<u8> = [0xfeff].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let folder = Folder::new();
    folder.write("plain.txt", text).write("wide.txt", wide);
    for name in ["plain.txt", "wide.txt"] {
        assert_eq!(word(&folder, &format!("lsystem --grammar {name} --iterations 1")), "F+[[X]-X]-F[-FX]+X");
    }
}

#[test]
fn a_recipe_needs_no_grammar_file() {
    let folder = Folder::new();
    folder.write("two.l", b"One { ; \xe9\nAngle 6\nAxiom F\nF=F+F--F+F\n}\nTwo {\nAngle 4\nAxiom F\n}");
    folder.fails("lsystem --grammar two.l -o a.svg", 2, "One, Two");
    folder.run("lsystem --grammar two.l --entry one --iterations 3 -o a.svg");
    std::fs::remove_file(folder.path("two.l")).unwrap();
    folder.run("render a.svg -o b.svg");
    assert_eq!(folder.text("a.svg"), folder.text("b.svg"));
}

#[test]
fn invented_rules_are_printed() {
    assert!(Folder::new().run("lsystem --random-rules --seed 3 -o a.svg").contains("X -> F"));
}

#[test]
fn bad_grammars_get_a_place_and_a_fix() {
    let folder = Folder::new();
    folder.write("bad.txt", "axiom: A(1)\nA(x) -> F(y)");
    folder.fails("lsystem --grammar bad.txt -o a.svg", 1, "bad.txt, line 2, column 11: unknown name `y`");
    folder.fails("lsystem --rule 'F -> F[+F' -o a.svg", 1, "column 7: unbalanced bracket");
    folder.fails("lsystem --rule 'A -> AB' -o a.svg", 1, "--draw AB");
    folder.fails("lsystem --rule F=F+F-F-F+F --iterations 80 -o a.svg", 1, "--iterations 12");
}
