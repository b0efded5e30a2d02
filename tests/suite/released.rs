//! Programs written against a release keep working: this uses every public item, flag, built-in name and studio
//! route of 0.1.0 and 0.2.0.
//!
//! Add to it as more is released, and never change what is here.

#![cfg(feature = "studio")]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::ControlFlow;
use std::path::PathBuf;

use base64::Engine;
use inkgrove::{
    Align, Color, Effort, Error, Export, Figures, FillRule, Fills, Fit, Flip, Font, Format, Justify, Layer,
    Layers, Layout, Look, Machine, Optimizer, Page, Path, Pen, PenWork, Plot, Point, Recipe, Rect, Result,
    Scene, Sketch, Status, Style, Technique, Text, Transform, Vector, Warning,
};
use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::common::server::Server;
use crate::common::{Folder, repository};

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
    let _ = (data::<Path>, data::<Rect>, data::<Status>, data::<Transform>, plain::<Transform>, page::<Rect>);
    let _ =
        (recipe::<Font>, recipe::<Layout>, recipe::<Sketch>, recipe::<Text>, data::<Format>, page::<Format>);
    let _ = (stored::<Align>, stored::<Fit>, stored::<Flip>, stored::<Justify>, stored::<Look>);
    let _ = (stored::<Technique>, choice::<Technique>, Font::default, Layout::default, Path::default);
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

/// The strokes of a sketch as it was drawn, measured: their number, and their length to the millimetre.
fn strokes_and_length_mm(sketch: &Sketch) -> Result<(usize, f64)> {
    let mut optimizer = Optimizer::default();
    optimizer.effort = Effort::None;
    optimizer.remove_overlaps = false;
    let (plot, _): (Plot, Vec<Warning>) = Export::new(Format::Svg).optimizer(optimizer).plot(sketch)?;
    let Figures { strokes, draw_mm, .. } = Machine::default().estimate(&plot);
    Ok((strokes, draw_mm.round()))
}

#[test]
fn rectangles_vectors_and_transforms() {
    let rect = Rect::at(Point::new(10.0, 20.0), Vector::new(30.0, 40.0)).grown(5.0);
    assert_eq!(rect, Rect { min: Point::new(5.0, 15.0), max: Point::new(45.0, 65.0) });
    assert_eq!((rect.width(), rect.height(), rect.center()), (40.0, 50.0, Point::new(25.0, 40.0)));
    assert!(Page::A4.rect().contains(rect.min.lerp(rect.max, 0.5)));

    let step = 2.0 * Vector::new(3.0, 4.0).unit();
    let mut point = Point::new(1.2, 1.6);
    point -= step;
    assert_eq!((point.distance(Point::default()), step.length().round()), (0.0, 2.0));
    assert_eq!((step.dot(step.perpendicular()), Vector::from_angle(0.0).angle()), (0.0, 0.0));

    let turn = const { Transform::new() }.rotate_degrees(90.0).about(Point::new(10.0, 10.0));
    let resize =
        Transform::default().scale(2.0).stretch(Vector::new(1.0, 0.5)).translate(Vector::new(1.0, 0.0));
    assert_eq!(turn.then(resize).apply(Point::new(15.0, 10.0)), Point::new(21.0, 15.0));
}

#[test]
fn every_kind_of_path_is_drawn_at_its_length() -> Result<()> {
    let [a, b, c, d] = [10.0, 20.0, 30.0, 40.0].map(|x| Point::new(x, 50.0));
    let middle = Point::new(100.0, 100.0);
    let curves = Path::new().move_to(a).quadratic_to(b, c).cubic_to(c, d, d);
    let triangle = Path::new().move_to(a).line_to(d).line_to(Point::new(10.0, 90.0)).close();
    let cases = [
        (Path::polyline([a, d]), (1, 30.0)),
        (Path::spline([a, b, c, d]), (1, 30.0)),
        (Path::rectangle(Rect::at(a, Vector::new(5.0, 6.0))), (1, 22.0)),
        (Path::circle(middle, 10.0), (1, 63.0)),
        (Path::arc(middle, 10.0, 0.0..90.0), (1, 16.0)),
        (Path::from_svg_data("M1,1h4")?.transform(Transform::new().scale(2.0)), (1, 8.0)),
        (curves.and(triangle), (2, 150.0)),
    ];
    for (path, measured) in cases {
        assert_eq!(strokes_and_length_mm(Sketch::new(Page::A4).draw(&path))?, measured, "{path:?}");
    }
    Ok(())
}

#[test]
fn a_sketch_takes_pens_fills_shading_text_and_other_drawings() -> Result<()> {
    let page = Page::new(60.0, 60.0)?;
    let disc = Path::circle(page.rect().center(), 10.0);
    let strokes = |draw: &dyn Fn(&mut Sketch) -> &mut Sketch| {
        let mut sketch = Sketch::new(page);
        sketch.paper(Color::WHITE).pen(&Pen::new("red", Color::rgb(200, 0, 0)).with_width_mm(0.5));
        assert_eq!(sketch.page(), page);
        strokes_and_length_mm(draw(&mut sketch)).unwrap().0
    };
    assert!(strokes(&|sketch| sketch.pen(&Pen::new("black", Color::BLACK)).fill(&disc, 0.5)) > 1);
    for technique in [Technique::Engrave, Technique::Hatch, Technique::Stipple, Technique::Wave] {
        assert!(
            strokes(&|sketch| sketch.shade(&disc, technique, |point| point.x / 60.0)) > 0,
            "{technique:?}"
        );
    }
    for justify in [Justify::Left, Justify::Center, Justify::Right] {
        let text = Text::new("I I").at(page.rect().center()).size_mm(5.0).justify(justify).wrap_mm(20.0);
        assert_eq!(strokes(&|sketch| sketch.text(&text).draw(&text.path())), 4);
    }
    let font = Font::from_bytes(fixture("fonts/bars.jhf").as_bytes())?;
    assert_ne!(Text::new("!").font(&font).path(), Text::new("!").path());

    let tiles = Recipe::new("truchet")?.with("columns", "2")?;
    let (scene, _) = tiles.scene()?;
    let placed = Layout::new().within(page.rect().grown(-5.0)).fit(Fit::Ink).align(Align::TopLeft);
    let turned =
        placed.clone().flip(Flip::Vertical).scale(0.5).rotate_degrees(30.0).offset(Vector::new(1.0, 1.0));
    let repeated = placed.clone().crop(Page::A4.rect()).columns(2).rows(2);
    assert!(strokes(&|sketch| sketch.add_svg(fixture("sketch.svg").as_bytes(), turned.clone())) > 80);
    assert!(strokes(&|sketch| sketch.add_recipe(&tiles, placed.clone().mask(disc.clone()))) > 0);
    assert!(strokes(&|sketch| sketch.add_scene(scene.clone(), &tiles.style(), repeated.clone())) >= 4);
    Ok(())
}

#[test]
fn an_export_writes_sketches_recipes_and_frames() -> Result<()> {
    let frame = |index: usize| {
        let mut sketch = Sketch::new(Page::A4);
        sketch.draw(&Path::circle(Point::new(100.0, 100.0), 10.0 + index as f64));
        sketch
    };
    let tiles = Recipe::new("truchet")?.with("columns", "2")?.with("frames", "2")?;
    let formats = [
        (Format::Svg, "svg", &b"<svg"[..]),
        (Format::Gcode, "nc", b"G1 X"),
        (Format::Hpgl, "plt", b"IN;"),
        (Format::Json, "json", b"layers"),
        (Format::Pdf, "PDF", b"%PDF"),
        (Format::Png, "png", b"IHDR"),
        (Format::Gif, "gif", b"GIF89a"),
        (Format::Apng, "apng", b"acTL"),
    ];
    for (format, extension, signature) in formats {
        assert_eq!(Format::from_extension(extension)?, format);
        let export =
            Export::new(format).machine(&Machine::default()).look(Look::Plot).width_px(40).height_px(40);
        let mut files = [Vec::new(), Vec::new()];
        let _: Vec<Warning> = export.write(&frame(0), &mut files[0])?;
        let _: Vec<Warning> = export.write_recipe(&tiles, &mut files[1])?;
        let is_signed = |file: &Vec<u8>| file.windows(signature.len()).any(|bytes| bytes == signature);
        assert!(files.iter().all(is_signed), "{format:?}");
    }
    assert_eq!(
        [Format::from_extension("mp4")?, Format::from_extension("webm")?],
        [Format::Mp4, Format::Webm]
    );

    let mut gif = Vec::new();
    let animation = Export::new(Format::Gif).look(Look::Picture).width_px(40).fps(10.0);
    assert!(animation.write_frames(3, frame, &mut gif)?.is_empty() && gif.starts_with(b"GIF89a"));
    let cancelled = animation.on_progress(|Status { stage, done, total, .. }| {
        if stage == "frames" && done < total { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    assert!(matches!(cancelled.write_frames(300, frame, Vec::new()), Err(Error::Cancelled)));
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
    assert_eq!(server.send("GET /", &format!("Host: {}", server.host), "").0, 200);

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

    // Added in 0.2.0.
    assert!(
        answer("thumbnail/picture", &piece).contains("PNG") && answer("file/pdf", &piece).contains("%PDF")
    );
    assert_eq!(server.watch("plot", &piece).last().unwrap().0["kind"], "final");
    assert_eq!(server.drop_file("sketch.svg", fixture("sketch.svg")).0, 200);
    assert_keys("figures", &json!({"files": {"drawing": "sketch.svg"}}), &["pens", "notes", "format"]);
}
