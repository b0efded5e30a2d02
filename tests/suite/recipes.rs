//! Same recipe, same art: through every file that carries one, on any number of threads, however it was saved.

#![cfg(feature = "cli")]

use inkgrove::{Machine, Page, Recipe, Style};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use crate::common::{Folder, repository};

const GENERATORS: [&str; 7] = [
    "lsystem",
    "tree",
    "forest --trees 3",
    "truchet",
    "life",
    "reaction --size 90x120 --steps 900",
    "walkers --size 300x400",
];
const FORMATS: [&str; 6] = ["svg", "png", "gif", "apng", "gcode", "json"];

#[test]
fn the_bytes_are_the_same_on_any_threads_and_from_any_file_that_carries_the_recipe() {
    for generator in GENERATORS {
        let folder = Folder::new();
        let outputs = |stem: &str| FORMATS.map(|format| format!("-o {stem}.{format}")).join(" ");
        folder.run(&format!(
            "{generator} --seed 5 --paper 70x90mm --margin 5 --width 90 --frames 4 --threads 2 {} --save-recipe a.recipe",
            outputs("a")
        ));
        for (source, threads) in [("svg", 1), ("png", 3), ("gif", 5)] {
            folder.run(&format!(
                "render a.{source} --threads {threads} {} --save-recipe b.recipe",
                outputs("b")
            ));
            for format in FORMATS.iter().chain(&["recipe"]) {
                assert!(
                    folder.bytes(&format!("a.{format}")) == folder.bytes(&format!("b.{format}")),
                    "{generator}: {format} from {source}"
                );
            }
        }
    }
}

#[test]
fn a_flag_overrides_a_recipe_which_needs_no_other_file() {
    let folder = Folder::new();
    folder.write(
        "mine.json",
        folder.printed("list styles ink").replace("\"ink\"", "\"]]> -- <é\\ud83c\\udf33&\""),
    );
    folder.write("mine.txt", "# ]]> </svg> ω\nF -> F[+F]F");
    let line = "lsystem --grammar mine.txt --style mine.json --iterations 2";
    folder.run(&format!("{line} --mirror --dpi 10 --frames 2 -o a.svg -o a.png -o a.gif"));
    let right =
        folder.printed(&format!("{line} --paper a3 --angle 40 --width 50 --frames 2 -o - --format svg"));
    ["mine.json", "mine.txt"].iter().for_each(|name| std::fs::remove_file(folder.path(name)).unwrap());
    for source in ["a.svg", "a.png", "a.gif"] {
        assert_eq!(
            folder.printed(&format!(
                "render {source} --paper a3 --angle 40 --mirror=false --width 50 -o - --format svg"
            )),
            right
        );
    }
    folder.fails("render a.svg --columns 3 -o b.svg", 2, "this recipe is for `lsystem`");
}

#[test]
fn json_files_read_the_same_however_they_were_saved() {
    let folder = Folder::new();
    folder.run("truchet --columns 3 --style print --save-recipe recipe.json");
    let style =
        folder.printed("list styles print").replace("indigo", "grün").replace("vermilion", "grün too");
    let texts = [
        ("recipe.json", folder.text("recipe.json")),
        ("style.json", style),
        ("machine.json", folder.printed("list machines marlin")),
    ];
    let forms: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{feff}\r\n{}", text.replace('\n', "\r\n\r\n")).into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.chars().map(|c| c as u8).collect(),
        |text| {
            ["version", "truchet", "arcs", "pen_up", "ramp", "bottom-left"]
                .iter()
                .fold(text.to_owned(), |text, word| {
                    text.replace(&format!("\"{word}\""), &format!("\"{}\"", word.to_uppercase()))
                })
                .into()
        },
    ];
    let results = forms.map(|form| {
        texts.iter().for_each(|(name, text)| _ = folder.write(name, form(text)));
        folder.printed("render recipe.json --style style.json --machine machine.json -o - --format gcode")
    });
    assert!(results[0].contains("grun"), "{}", results[0]);
    assert!(results.iter().all(|result| *result == results[0]));
}

#[test]
fn a_faulty_file_names_the_path_and_the_nearest_key() {
    let folder = Folder::new();
    let recipe = |rest: &str| format!(r#"{{"version": 1, "generator": {{"truchet": {{}}}}{rest}}}"#);
    let (style, machine) = (folder.printed("list styles ink"), folder.printed("list machines generic"));
    for (line, text, wanted) in [
        (
            "render f.json",
            recipe("").replace("{}", r#"{"colums": 3}"#),
            "f.json: generator.truchet.colums: unknown key `colums`; did you mean `columns`?",
        ),
        ("render f.json", recipe(r#", "plot": {"effort": 3}"#), "plot.effort: invalid type"),
        ("render f.json", recipe(r#", "page": {"margin": "-1in"}"#), "page.margin: -25.4 is less than 0"),
        ("render f.json", recipe(r#", "style": "/etc/passwd""#), "unknown style"),
        ("render f.json", recipe(r#", "machine": {"header": ["M3"]}"#), "unknown key `machine`"),
        (
            "render f.json",
            recipe(r#", "novelty": 1"#).replace("\"version\": 1", "\"version\": 4"),
            "from a newer inkgrove",
        ),
        ("render f.json", recipe(",\n"), "f.json, line 2, column 1: not valid JSON"),
        ("render f.json", r#"{"version": 1}"#.into(), "one generator"),
        (
            "truchet --style f.json",
            style.replacen("width_mm", "widht_mm", 1),
            "pens[0].widht_mm: unknown key `widht_mm`; did you mean `width_mm`?",
        ),
        (
            "truchet --style f.json",
            style.replacen("\"name\": \"black\"", "\"name\": \"blak\"", 1),
            "did you mean `blak`",
        ),
        (
            "truchet --machine f.json",
            machine.replace("\"draw_mm_s\": 50", "\"draw_mm_s\": 0"),
            "speeds.draw_mm_s: 0 is outside the range",
        ),
        (
            "truchet --machine f.json",
            machine.replace("\"version\": 1", "\"version\": 7"),
            "from a newer inkgrove",
        ),
    ] {
        folder.write("f.json", text).fails(&format!("{line} -o a.svg"), 1, wanted);
    }
}

/// `file` with some bytes replaced by awkward ones, and perhaps cut short.
fn mangled(mut file: Vec<u8>, edits: &[(Index, Index, usize)]) -> Vec<u8> {
    const SCRAPS: [&[u8]; 14] = [
        b"",
        b"-",
        b"0",
        b"1e999",
        b"null",
        b"[]",
        b"{}",
        b"\"",
        b"\xff",
        b"\0",
        b"<",
        b"&#0;",
        b"99999999999999999999",
        b"\"x\"",
    ];
    for (place, scrap, length) in edits {
        let at = place.index(file.len() + 1);
        file.splice(at..file.len().min(at + length), scrap.get(&SCRAPS).iter().copied());
    }
    file
}

fn samples() -> &'static [Vec<u8>] {
    static SAMPLES: std::sync::LazyLock<Vec<Vec<u8>>> = std::sync::LazyLock::new(|| {
        let recipe = Recipe::new("truchet").unwrap();
        let recipe = [("columns", "1"), ("width", "4"), ("frames", "1"), ("style", "print")]
            .iter()
            .fold(recipe, |recipe, (name, value)| recipe.with(name, value).unwrap());
        let rendered = ["svg", "png", "gif"].map(|format| {
            let mut file = Vec::new();
            recipe.render(format, &Machine::default(), &mut file).unwrap();
            file
        });
        let kept = ["fixtures/style.json", "fixtures/machine.json", "fixtures/sketch.svg"]
            .map(|name| std::fs::read(repository(name)).unwrap());
        [&rendered[..], &kept, &[recipe.to_json().into()]].concat()
    });
    &SAMPLES
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_file_is_an_error_or_a_whole_recipe(edits in prop::collection::vec((any::<Index>(), any::<Index>(), prop_oneof![9 => 0..6_usize, 1 => Just(1 << 20)]), 1..4)) {
        for sample in samples() {
            let file = mangled(sample.clone(), &edits);
            let text = String::from_utf8_lossy(&file);
            let errors = [Style::from_json(&text).err(), Machine::from_json(&text).err(), inkgrove::Scene::from_svg(&file, Default::default()).err()];
            prop_assert!(errors.iter().flatten().all(|error| !error.to_string().is_empty()));
            if let Ok(recipe) = Recipe::from_bytes(&file) {
                prop_assert_eq!(Recipe::from_bytes(recipe.to_json().as_bytes()).unwrap().to_json(), recipe.to_json());
            }
        }
    }

    #[test]
    fn any_text_is_a_usable_length_or_an_error(texts in prop::collection::vec("[-+ ]?[0-9.]{0,4}(e-?[0-9]{1,3})?(mm|CM|in|pt|px|é|inf)?([x×][0-9.]{0,3}(mm|px)?)?", 8)) {
        let recipe = Recipe::new("truchet").unwrap();
        for text in texts {
            prop_assert!(Page::named(&text).map_or(true, |page| page.width_mm() > 0.0 && page.height_mm().is_finite()));
            for changed in ["margin", "grid"].iter().filter_map(|name| recipe.with(name, &text).ok()) {
                prop_assert!(Recipe::from_bytes(changed.to_json().as_bytes()).is_ok());
            }
        }
    }
}
