use serde_json::{Value, json};

use super::{OptionField, Recipe};
use crate::generate::GENERATORS;
use crate::scene::{Look, Mark, Scene, Technique};
use crate::services::Services;

#[test]
fn a_flag_that_generators_share_is_a_switch_in_all_or_in_none() {
    // `render` has to parse its flags before it knows the generator.
    let fields: Vec<OptionField> = GENERATORS.iter().flat_map(OptionField::of).collect();
    for field in &fields {
        let mut namesakes = fields.iter().filter(|other| other.name == field.name);
        assert!(namesakes.all(|other| other.is("boolean") == field.is("boolean")), "{}", field.name);
    }
}

/// Small pieces that between them meet every art rule.
const PIECES: [&str; 5] = [
    r#""tree": {"species": "simple-oak"}"#,
    r#""forest": {"trees": 1, "species": ["simple-pine"], "scenery": "ground"}"#,
    r#""lsystem": {"iterations": 3}"#,
    r#""lsystem": {"iterations": 3, "season": "summer"}"#,
    r#""truchet": {"tiles": "hex", "columns": 3, "lines": 3}"#,
];

fn read(recipe: Value) -> Recipe {
    Recipe::from_bytes(recipe.to_string().as_bytes()).unwrap()
}

/// A recipe file of this `version` for one of the `PIECES`.
fn stored(version: u32, piece: &str, plot: Value) -> Recipe {
    let generator: Value = serde_json::from_str(&format!("{{{piece}}}")).unwrap();
    let page = json!({ "paper": "50x40mm", "margin": 2 });
    read(json!({ "version": version, "generator": generator, "page": page, "plot": plot }))
}

fn with(recipe: &Recipe, options: &[(&str, &str)]) -> Recipe {
    let changed =
        options.iter().fold(recipe.clone(), |recipe, (name, value)| recipe.with(name, value).unwrap());
    read(changed.to_value())
}

fn still(recipe: &Recipe, look: Look) -> Scene {
    recipe.grow(1.0, Services::NONE).unwrap().still(look, Services::NONE).unwrap()
}

fn have_the_same_art(a: &Recipe, b: &Recipe) -> bool {
    a.scene().unwrap() == b.scene().unwrap() && still(a, Look::Picture) == still(b, Look::Picture)
}

#[test]
fn an_old_file_gets_the_art_version_that_its_technique_meant() {
    for (version, plot, art_version) in [
        (1, json!({}), 1),
        (1, json!({ "technique": "hatch" }), 2),
        (1, json!({ "technique": null }), 2),
        (2, json!({}), 2),
        (2, json!({ "technique": null, "fills": null }), 2),
        (2, json!({ "Technique": "Outline" }), 1),
        (2, json!({ "technique": null, "FILLS": "hatch" }), 1),
        (2, json!({ "technique": "wave", "fills": "hatch" }), 2),
        (3, json!({ "technique": "outline" }), 3),
    ] {
        let saved = stored(version, PIECES[4], plot.clone()).to_value();
        assert_eq!([&saved["version"], &saved["art_version"]], [3, art_version], "{version}: {plot}");
    }
    assert_eq!(Recipe::new("tree").unwrap().to_value()["art_version"], 3);
}

#[test]
fn each_part_of_a_page_has_its_own_art_version() {
    let versions = |page: &Recipe| {
        let saved = page.to_value();
        Value::from_iter(saved["parts"].as_array().unwrap().iter().map(|part| part["art_version"].clone()))
    };
    let tiles = json!({ "truchet": {} });
    let parts = json!([
        { "generator": tiles },
        { "generator": tiles, "plot": { "fills": "hatch" } },
        { "generator": tiles, "version": 1 },
        { "generator": tiles, "version": 3 },
    ]);
    let old = read(json!({ "version": 2, "parts": parts }));
    assert_eq!(versions(&old), json!([2, 1, 1, 3]));
    assert_eq!(versions(&with(&old, &[("paper", "a5")])), json!([2, 1, 1, 3]));
    assert_eq!(versions(&with(&old, &[("art-version", "3")])), json!([3, 3, 3, 3]));
    let stated = read(json!({ "version": 3, "art_version": 2, "parts": parts }));
    assert_eq!(versions(&stated), json!([2, 2, 1, 3]));
}

#[test]
fn in_the_released_art_versions_the_technique_chooses_the_art() {
    for piece in PIECES {
        let (first, second) = (stored(1, piece, json!({})), stored(2, piece, json!({})));
        assert!(still(&first, Look::Picture) != still(&second, Look::Picture), "{piece}");
        assert!(have_the_same_art(&with(&first, &[("technique", "engrave")]), &second), "{piece}");
        assert!(have_the_same_art(&with(&second, &[("technique", "outline")]), &first), "{piece}");
        assert!(have_the_same_art(&with(&second, &[("fills", "hatch")]), &first), "{piece}");
        let third = stored(3, piece, json!({}));
        assert!(have_the_same_art(&with(&third, &[("art-version", "1")]), &first), "{piece}");
    }
}

#[test]
fn art_version_3_shades_as_version_2_does() {
    for (piece, technique) in PIECES.into_iter().zip(["engrave", "hatch", "stipple", "wave", "engrave"]) {
        let [second, third] = [2, 3].map(|version| stored(version, piece, json!({ "technique": technique })));
        assert!(have_the_same_art(&second, &third), "{piece}");
    }
}

#[test]
fn in_art_version_3_the_technique_never_changes_the_picture() {
    let simulations = [
        r#""life": {"size": "12x12", "steps": 2}"#,
        r#""reaction": {"size": "32x32", "steps": 50}"#,
        r#""walkers": {"size": "32x32", "steps": 20}"#,
    ];
    let picture = |recipe: Recipe| {
        let mut svg = Vec::new();
        with(&recipe, &[("look", "picture"), ("text", "Hi")])
            .render("svg", &Default::default(), &mut svg)
            .unwrap();
        String::from_utf8(svg).unwrap().split_once("</metadata>").unwrap().1.to_owned()
    };
    for piece in PIECES.into_iter().chain(simulations) {
        let engraved = picture(stored(3, piece, json!({})));
        for plot in
            [json!({ "technique": "outline" }), json!({ "technique": "wave" }), json!({ "fills": "hatch" })]
        {
            assert!(picture(stored(3, piece, plot.clone())) == engraved, "{piece}: {plot}");
        }
    }
}

#[test]
fn art_version_3_still_plots_outlines() {
    for piece in PIECES {
        let outlined = stored(3, piece, json!({ "technique": "outline" }));
        let (scene, _) = outlined.scene().unwrap();
        assert_eq!(scene.technique, Technique::Outline);
        assert!(!scene.marks.is_empty() && !scene.marks.iter().any(Mark::takes_a_wash), "{piece}");
    }
}

#[test]
fn an_unknown_art_version_is_refused() {
    for (value, cause) in
        [("0", "range 1 to 3"), ("4", "range 1 to 3"), ("1.5", "whole number"), ("new", "whole number")]
    {
        let refusal = Recipe::new("truchet").unwrap().with("art-version", value).unwrap_err().to_string();
        assert!(refusal.contains("version") && refusal.contains(cause), "{refusal}");
    }
    for value in [json!(4), json!(null), json!("two")] {
        let file = json!({ "version": 3, "generator": { "truchet": {} }, "art_version": value });
        let refusal = Recipe::from_bytes(file.to_string().as_bytes()).unwrap_err().to_string();
        assert!(refusal.contains("art_version") || refusal.contains("art-version"), "{refusal}");
    }
}
