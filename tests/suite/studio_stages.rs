//! The studio's drafts and its reuse of stages. Neither may change a byte of what is downloaded.

#![cfg(feature = "studio")]

use serde_json::{Map, Value, json};

use crate::common::pictures::{encoded, portrait};
use crate::common::repository;
use crate::common::server::Server;

/// One piece on a small page, as a studio request and as a command.
struct Piece {
    ask: Value,
    line: String,
}

fn piece(source: &str, options: &[(&str, &str)]) -> Piece {
    let mut set = Map::from_iter([("paper".into(), "a6".into())]);
    set.extend(options.iter().map(|&(name, text)| (name.into(), text.into())));
    let flag =
        |(name, text): (&String, &Value)| format!(" --{}={}", name.replace('_', "-"), text.as_str().unwrap());
    let line = source.to_owned() + &String::from_iter(set.iter().map(flag));
    let mut ask = match source.split_once(' ') {
        Some(("optimize", file)) => json!({"files": {"drawing": file}}),
        Some((generator, file)) => json!({"generator": generator, "files": {"image": file}}),
        None => json!({"generator": source}),
    };
    ask["set"] = set.into();
    ask["size"] = 300.into();
    Piece { ask, line }
}

/// Makes each change in turn, as a user would, and compares what follows with a fresh run of the command line.
fn assert_nothing_goes_stale(
    server: &Server,
    source: &str,
    start: &[(&str, &str)],
    changes: &[(&str, &str)],
) {
    for count in 0..=changes.len() {
        let Piece { ask, line } = piece(source, &[start, &changes[..count]].concat());
        for view in ["picture", "plot"] {
            assert_eq!(server.watch(view, &ask).last().unwrap().0["kind"], "final", "{line}");
        }
        let figures: Value = serde_json::from_slice(&server.bytes("figures", &ask)).unwrap();
        let report = server.folder.report(&format!("{line} -o out.svg -o out.png"));
        assert_eq!(figures["after"], report["after"], "{line}");
        let mut warnings = report["warnings"].as_array().unwrap().clone();
        warnings.retain(|warning| !warning.as_str().unwrap().contains("has no effect"));
        assert_eq!(figures["warnings"], Value::from(warnings), "{line}");
        for format in ["svg", "png"] {
            let download = server.bytes(&format!("file/{format}"), &ask);
            assert!(download == server.folder.bytes(&format!("out.{format}")), "{format} of {line}");
        }
    }
}

const SMALL: (&str, &str) = ("width", "150");
/// One for each stage that every source goes through.
const DOWNSTREAM: [(&str, &str); 9] = [
    ("effort", "quick"),
    ("detail", "0.6"),
    ("offset", "30,0"),
    ("text", "Ink"),
    ("paper_color", "#203040"),
    ("pens", "white:0.4,gold:0.6"),
    ("technique", "hatch"),
    ("margin", "9"),
    ("only_layers", "1"),
];

#[test]
fn a_plant_is_grown_again_for_all_that_touches_it() {
    let own = [("season", "0.6"), ("seed", "2"), ("tropism", "0.1"), ("style", "ink")];
    let start = [SMALL, ("species", "simple-oak")];
    assert_nothing_goes_stale(&Server::start(), "tree", &start, &[&own[..], &DOWNSTREAM].concat());
}

#[test]
fn a_simulation_that_was_watched_or_carried_on_ends_the_same() {
    let server = Server::start();
    let start = [SMALL, ("size", "96x128"), ("steps", "5000")];
    let changes = [
        ("relief", "0.2"),
        ("steps", "6000"),
        ("steps", "900"),
        ("edges", "dead"),
        ("seed", "2"),
        ("kill", "0.09"),
    ];
    assert_nothing_goes_stale(&server, "reaction", &start, &changes);
    let start = [SMALL, ("size", "128x128"), ("patch", "0.3"), ("steps", "30520")];
    assert_nothing_goes_stale(&server, "life", &start, &[("trail", "2")]);
    assert_nothing_goes_stale(&server, "walkers", &[SMALL, ("size", "90x120"), ("plates", "0")], &[]);
}

#[test]
fn a_drawing_and_a_photograph_are_read_again_for_all_that_touches_them() {
    let server = Server::start();
    let sketch = std::fs::read(repository("fixtures/sketch.svg")).unwrap();
    for (name, bytes) in [("sketch.svg", sketch), ("me.jpg", encoded(portrait(), image::ImageFormat::Jpeg))] {
        server.folder.write(name, &bytes);
        assert_eq!(server.drop_file(name, bytes).0, 200);
    }
    let own = [("hide", "true"), ("layers", "single"), ("rotate", "90")];
    assert_nothing_goes_stale(&server, "optimize sketch.svg", &[SMALL], &[&own[..], &DOWNSTREAM].concat());
    let changes = [("contrast", "0.4"), ("max_time", "3min"), ("max_time", "2min"), ("paper", "60x60mm")];
    assert_nothing_goes_stale(&server, "photo me.jpg", &[SMALL], &changes);
}

#[test]
fn every_generator_gives_a_draft_of_its_plot_and_ends_on_its_preview() {
    let server = Server::start();
    let catalog: Value = serde_json::from_slice(&server.bytes("catalog", &json!({}))).unwrap();
    for generator in catalog["generators"].as_array().unwrap() {
        let fields = generator["fields"].as_array().unwrap();
        for name in generator["foremost"].as_array().unwrap() {
            assert!(fields.iter().any(|field| field["name"] == *name), "{name}");
        }
        let mut ask = piece(generator["name"].as_str().unwrap(), &[("detail", "0.2")]).ask;
        let parts = server.watch("plot", &ask);
        let (last, drafts) = parts.split_last().unwrap();
        assert!(!drafts.is_empty(), "{ask}");
        for (head, image) in drafts {
            assert_eq!(head["kind"], "draft");
            assert_eq!(image::load_from_memory(image).unwrap().height(), 300);
        }
        assert_eq!(last.0["page_mm"], json!([105.0, 148.0]));
        assert!(last.1 == server.bytes("thumbnail/plot", &ask), "{ask}");
        ask["skips_drafts"] = true.into();
        assert_eq!(server.watch("plot", &ask).len(), 1);
    }
}

#[test]
fn a_simulation_is_run_once_for_all_the_ways_to_draw_it() {
    let server = Server::start();
    let drafts =
        |option| server.watch("picture", &piece("reaction", &[("steps", "4000"), option]).ask).len() - 1;
    assert!(drafts(("relief", "0.1")) > 0);
    assert_eq!([("relief", "0.2"), ("style", "ink"), ("pens", "red:1")].map(drafts), [0; 3]);
    assert!(drafts(("feed", "0.05")) > 0);
}

#[test]
fn an_abandoned_preview_stops_and_lets_the_thumbnails_start() {
    let server = Server::start();
    let endless = piece("reaction", &[("steps", "900000")]).ask.to_string();
    let mut stream = server.open("POST /api/live/picture", &format!("Host: {}", server.host), &endless);
    let mut opening = [0; 1000];
    std::io::Read::read_exact(&mut stream, &mut opening).unwrap();
    assert!(String::from_utf8_lossy(&opening).contains(r#""kind":"draft""#));
    drop(stream);
    server.bytes("thumbnail/picture", &piece("life", &[]).ask);
}

#[test]
fn what_remains_starts_at_the_stroke_that_the_preview_shows() {
    let server = Server::start();
    for (machine, format) in [("grbl-servo", "gcode"), ("hp7475a-a3", "hpgl"), ("axidraw", "svg")] {
        let mut ask = piece("tree", &[("detail", "0.4")]).ask;
        ask["machine"] = machine.into();
        let figures: Value = serde_json::from_slice(&server.bytes("figures", &ask)).unwrap();
        let whole = &figures["after"];
        let whole_s = whole["plot_s"].as_f64().unwrap();
        ask["from"] = format!("{:.0}s", 0.7 * whole_s).into();
        let rest = server.watch("plot", &ask).pop().unwrap().0["rest"].take();
        ask["from"] = rest["from"].clone();
        server.folder.write("rest", server.bytes(&format!("file/{format}"), &ask));
        let left = server
            .folder
            .report(&format!("resume rest --from stroke:1 --machine {machine} -o again.{format}"))["after"]
            .take();
        let strokes = |figures: &Value| figures["strokes"].as_u64().unwrap();
        assert_eq!(strokes(&left) + rest["stroke"].as_u64().unwrap() - 1, strokes(whole), "{machine}");
        assert!((left["plot_s"].as_f64().unwrap() / whole_s - 0.3).abs() < 0.03, "{machine}: {left}");
    }
}
