//! Programs written against a release keep working: this uses every public item, flag and studio route of 0.1.0,
//! and the flags and names of 0.2.0.
//!
//! Add to it as more is released, and never change what is here.

#![cfg(feature = "studio")]

mod common;

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::path::PathBuf;

use base64::Engine;
use common::server::Server;
use common::{Folder, repository};
use inkgrove::{
    Color, Effort, Error, Figures, FillRule, Fills, Layer, Layers, Machine, Optimizer, Page, Pen, PenWork,
    Plot, Point, Recipe, Result, Scene, Style, Vector, Warning,
};
use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

fn fixture(name: &str) -> String {
    std::fs::read_to_string(repository("fixtures").join(name)).unwrap()
}

/// This fails by not compiling.
const _TRAITS: fn() = || {
    fn data<T: Clone + Debug + PartialEq + Send + Sync + Unpin + 'static>() {}
    fn plain<T: Copy + Default>() {}
    fn stored<T: Serialize + DeserializeOwned + JsonSchema>() {}
    fn choice<T: Copy + Default + Eq + Debug + Send + Sync>() {}
    fn color<T: Copy + Eq + Hash + Display + Into<String> + TryFrom<String, Error = String>>() {}
    fn warning<T: Eq + Display + Serialize>() {}
    fn figures<T: Serialize>() {}
    fn error<T: std::error::Error + From<std::io::Error> + Send + Sync + 'static>() {}
    fn recipe<T: Clone + Debug + Send + Sync>() {}
    fn page<T: Copy>() {}

    let _ = (data::<Color>, data::<Figures>, data::<Layer>, data::<Machine>, data::<Optimizer>, data::<Page>);
    let _ = (data::<Pen>, data::<PenWork>, data::<Plot>, data::<Point>, data::<Scene>, data::<Style>);
    let _ = (data::<Vector>, data::<Warning>, plain::<Point>, plain::<Vector>, plain::<Figures>);
    let _ = (stored::<Color>, stored::<Effort>, stored::<Fills>, stored::<Layers>, stored::<Pen>);
    let _ = (choice::<Effort>, choice::<FillRule>, choice::<Fills>, choice::<Layers>);
    let _ = (
        color::<Color>,
        warning::<Warning>,
        figures::<Figures>,
        error::<Error>,
        recipe::<Recipe>,
        page::<Page>,
    );
    let _: fn() -> std::process::ExitCode = inkgrove::run_command_line;
};

#[test]
fn points_vectors_and_pages() -> Result<()> {
    const STEP: Vector = Vector::new(3.0, 4.0);
    let mut point = const { Point::new(1.0, 2.0) } + STEP - Vector { x: 1.0, y: 1.0 };
    point += -(STEP + STEP - STEP) * 2.0 / 4.0;
    assert_eq!(point - Point { x: 1.0, y: 1.0 }, Vector::new(0.5, 2.0));

    assert_eq!(Page::named("a4")?, Page::A4);
    let page = Page::new(100.0, 150.0)?.landscape();
    assert_eq!((page.width_mm(), page.height_mm()), (150.0, 100.0));
    Ok(())
}

#[test]
fn a_scene_becomes_a_plot_and_its_files() -> Result<()> {
    let mut scene = Scene::new(Page::A4);
    let square = [(10.0, 10.0), (30.0, 10.0), (30.0, 30.0), (10.0, 30.0)].map(|(x, y)| Point::new(x, y));
    scene.add_line(vec![Point::new(0.0, 20.0), Point::new(40.0, 20.0)], 0.0, "line", 0.0);
    scene.add_cell(vec![square.into()], FillRule::NonZero, "fill", 0.5);
    scene.add_cell(Vec::new(), FillRule::EvenOdd, "fill", 0.5);

    let style = Style::named("ink")?;
    let mut pen_work = PenWork::default();
    pen_work.hide = true;
    let mut strokes = Vec::new();
    for fills in [Fills::Ignore, Fills::Hatch, Fills::Crosshatch, Fills::Contour, Fills::Outline] {
        pen_work.fills = Some(fills);
        strokes.push(pen_work.plot(&scene, &style)?.0.layers()[0].strokes().len());
    }
    assert!(
        strokes[0] == 2 && strokes[1..4].iter().all(|&count| count > 3) && strokes[4] == 3,
        "{strokes:?}"
    );

    let (plot, warnings): (Plot, Vec<Warning>) = pen_work.plot(&scene, &style)?;
    let layer: &Layer = &plot.layers()[0];
    let Pen { name, color, width_mm, .. } = layer.pen();
    assert_eq!((name.as_str(), color.to_rgb(), *width_mm), ("1 black", [0x1a, 0x18, 0x15], 0.3));
    assert_eq!(layer.strokes().next(), Some(&[Point::new(0.0, 20.0), Point::new(10.0, 20.0)][..]));
    assert!(warnings.is_empty() && plot.page() == scene.page());

    let machine = Machine::default();
    let Figures { strokes, segments, draw_mm, travel_mm, plot_s, .. } = machine.estimate(&plot);
    assert!((strokes, segments, draw_mm.round()) == (3, 6, 100.0) && travel_mm > 0.0);
    for effort in [Effort::None, Effort::Quick, Effort::Normal, Effort::Thorough] {
        let mut optimizer = Optimizer::default();
        optimizer.effort = effort;
        optimizer.tolerance_mm = 0.1;
        optimizer.keep_overlaps = true;
        optimizer.keep_direction = false;
        optimizer.retrace_mm = 1.0;
        assert!(machine.estimate(&optimizer.optimize(plot.clone(), &machine)).plot_s <= plot_s);
    }

    let (mut svg, mut gcode, mut hpgl) = (Vec::new(), Vec::new(), Vec::new());
    plot.write_svg(&mut svg)?;
    plot.write_gcode(&Machine::from_json(&fixture("machine.json"))?, &mut gcode)?;
    plot.write_hpgl(&Machine::named("generic")?, &mut hpgl)?;
    assert!(String::from_utf8_lossy(&gcode).contains("G1 X") && hpgl.starts_with(b"IN;"));
    for layers in [Layers::Auto, Layers::Groups, Layers::Colors, Layers::Single] {
        let (read, _): (Scene, Vec<Warning>) = Scene::from_svg(&svg, layers)?;
        assert_eq!(machine.estimate(&PenWork::default().plot(&read, &style)?.0).strokes, 3);
    }
    Ok(())
}

#[test]
fn a_recipe_gives_its_scene_and_every_format() -> Result<()> {
    let style = Style::from_json(&fixture("style.json"))?;
    let mut recipe = Recipe::new("truchet")?.with_style(style.clone());
    for (option, value) in [("preset", "islands"), ("columns", "2"), ("width", "40"), ("frames", "2")] {
        recipe = recipe.with(option, value)?;
    }
    let recipe = recipe.with_style(style.clone());
    assert_eq!(Recipe::from_bytes(recipe.to_json().as_bytes())?.style(), style);
    let (scene, _): (Scene, Vec<Warning>) = recipe.scene()?;
    assert!(!PenWork::default().plot(&scene, &style)?.0.layers().is_empty());
    for format in ["svg", "gcode", "hpgl", "json", "png", "gif", "apng"] {
        let mut file = Vec::new();
        let warnings: Vec<Warning> = recipe.render(format, &Machine::default(), &mut file)?;
        assert!(warnings.is_empty() && file.len() > 100, "{format}");
    }
    Ok(())
}

#[test]
fn errors_can_be_told_apart() -> Result<()> {
    let kind = |error: Error| match error {
        Error::Syntax { origin, line, column, message, excerpt, .. } => {
            assert!(!message.is_empty() && excerpt.contains('^'));
            format!("syntax in {origin} at {line}:{column}")
        }
        Error::Option { name, message, .. } if !message.is_empty() => format!("option {name}"),
        Error::Input { message, .. } if !message.is_empty() => "input".into(),
        Error::Limit { unit, most, advice, .. } if !advice.is_empty() => format!("limit of {most} {unit}"),
        Error::OffBed { message, .. } if !message.is_empty() => "off the bed".into(),
        Error::Io(cause) => format!("{:?}", cause.kind()),
        Error::File { path, cause, .. } => format!("{:?}", (path as PathBuf, cause as Box<Error>)),
        Error::Cancelled => "cancelled".into(),
        other => panic!("{other}"),
    };
    let tiles = Recipe::new("truchet")?.with("columns", "2")?;
    let render = |recipe: &Recipe, format: &str, machine: &str| {
        kind(recipe.render(format, &Machine::named(machine).unwrap(), Vec::new()).unwrap_err())
    };
    assert_eq!(kind(Style::from_json("{\n x").unwrap_err()), "syntax in style at 2:2");
    assert_eq!(kind(tiles.with("columns", "many").unwrap_err()), "option columns");
    assert_eq!(kind(Page::new(0.0, 1.0).unwrap_err()), "input");
    assert_eq!(render(&tiles.with("frames", "10001")?, "gif", "generic"), "limit of 10000 frames");
    assert_eq!(render(&tiles.with("paper", "a0")?, "svg", "axidraw"), "off the bed");
    assert_eq!(kind(tiles.render("svg", &Machine::default(), &mut [0_u8; 9][..]).unwrap_err()), "WriteZero");
    Ok(())
}

#[test]
fn every_command_and_flag_runs() {
    let folder = Folder::new();
    for name in ["sketch.svg", "grammar.txt", "style.json", "machine.json"] {
        folder.write(name, fixture(name));
    }
    folder.write("bars.jhf", fixture("fonts/bars.jhf"));
    folder.write("glider.rle", "bo$2bo$3o!");
    folder.write("two.l", "First {\nAngle 4\nAxiom F\n}\nSecond {\nAngle 3\nAxiom F+F\n}\n");
    for line in fixture("commands.txt").lines().filter(|line| !line.starts_with('#')) {
        folder.run(line);
    }
}

#[test]
fn every_built_in_name_is_still_known() {
    let listed: Value = serde_json::from_str(&Folder::new().printed("list --json")).unwrap();
    for line in fixture("names.txt").lines().filter(|line| !line.starts_with('#')) {
        let (heading, names) = line.split_once(": ").unwrap();
        let (generator, kind) = heading.split_once(' ').map_or((None, heading), |(a, b)| (Some(a), b));
        for name in names.split(' ') {
            let is_it = |item: &Value| item["name"] == name && item["generator"].as_str() == generator;
            assert!(listed[kind].as_array().unwrap().iter().any(is_it), "{heading}: {name}");
        }
    }
}

#[test]
fn every_studio_route_answers() {
    let server = Server::start();
    let files = "index.html studio.css icon.svg main.js api.js controls.js dom.js drawing.js editor.js figures.js \
                 link.js thumbnails.js zoom.js";
    for name in files.split(' ').chain([""]) {
        assert_eq!(
            server.send(&format!("GET /{name}"), &format!("Host: {}", server.host), "").0,
            200,
            "{name}"
        );
    }

    let answer = |route: &str, ask: &Value| {
        let (status, body) = server.ask(route, ask.clone());
        assert_eq!(status, 200, "{route}: {body}");
        body
    };
    let assert_keys = |route: &str, ask: &Value, keys: &[&str]| {
        let reply: Value = serde_json::from_str(&answer(route, ask)).unwrap();
        assert!(keys.iter().all(|key| reply.get(key).is_some()), "{route}: {reply}");
    };
    let encoded = |name: &str| base64::engine::general_purpose::STANDARD.encode(fixture(name));
    let piece = json!({
        "generator": "truchet", "preset": "islands", "machine": "generic", "size": 40,
        "set": {"columns": "2", "frames": "2", "paper": "a6", "seed": null},
    });
    assert_keys("catalog", &json!({}), &["generators", "formats", "machines", "start"]);
    let stored = json!({"recipe": {"version": 1, "generator": {"life": {}}}});
    for ask in [&piece, &stored, &json!({"file": encoded("recipes/truchet.json")})] {
        assert_keys("recipe", ask, &["recipe", "generator", "values", "command"]);
    }
    for ask in [&piece, &json!({"drawing": encoded("sketch.svg")})] {
        assert_keys("figures", ask, &["before", "after", "pens", "warnings"]);
    }
    for format in ["recipe", "svg", "gcode", "hpgl", "json", "png", "gif", "apng"] {
        assert!(answer(&format!("file/{format}"), &piece).len() > 100);
    }
    for view in ["picture", "plot", "travel", "unoptimized"] {
        assert!(answer(&format!("preview/{view}"), &piece).contains("PNG"));
    }
    assert!(answer("preview/animation", &piece).starts_with("GIF8"));
}
