//! The library as an author uses it.

use std::f64::consts::PI;
use std::ops::ControlFlow;
use std::sync::Mutex;

use inkgrove::{
    Align, Color, Error, Export, FillRule, Fit, Flip, Font, Format, Justify, Layout, Look, Machine, Page,
    Path, Pen, Plot, Point, Recipe, Rect, Scene, Sketch, Style, Technique, Text, Vector,
};

const ELL: &[u8] =
    br#"<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="100mm" viewBox="0 0 200 100">
<path d="M20 20V40H60" fill="none" stroke="black" stroke-width="0.3"/></svg>"#;

fn rect(left: f64, top: f64, width: f64, height: f64) -> Rect {
    Rect::at(Point::new(left, top), Vector::new(width, height))
}

fn plot(sketch: &Sketch) -> Plot {
    let (plot, warnings) = Export::new(Format::Svg).plot(sketch).unwrap();
    assert_eq!(warnings, []);
    plot
}

fn segments(plot: &Plot) -> impl Iterator<Item = &[Point]> {
    plot.layers().iter().flat_map(|layer| layer.strokes()).flat_map(|stroke| stroke.windows(2))
}

fn length_in(plot: &Plot, area: Rect) -> f64 {
    const PIECES: u32 = 50;
    let inside = |pair: &[Point]| {
        let middles =
            (0..PIECES).map(|nth| pair[0].lerp(pair[1], (f64::from(nth) + 0.5) / f64::from(PIECES)));
        pair[0].distance(pair[1]) * middles.filter(|&point| area.contains(point)).count() as f64
            / f64::from(PIECES)
    };
    segments(plot).map(inside).sum()
}

#[track_caller]
fn assert_bounds(plot: &Plot, right: [f64; 4]) {
    let start = [f64::MAX, f64::MAX, f64::MIN, f64::MIN];
    let found = segments(plot)
        .flatten()
        .fold(start, |[l, t, r, b], at| [l.min(at.x), t.min(at.y), r.max(at.x), b.max(at.y)]);
    assert!(found.iter().zip(right).all(|(found, right)| (found - right).abs() < 0.06), "{found:?}");
}

fn labels(plot: &Plot) -> Vec<&str> {
    plot.layers().iter().map(|layer| layer.pen().name.as_str()).collect()
}

#[test]
fn each_pen_has_a_layer_in_the_order_of_first_use() {
    let [black, red, crimson] = ["black", "red", "#f00010"].map(|name| Pen::new(name, name.parse().unwrap()));
    let ring = |radius_mm: f64| Path::circle(Point::new(100.0, 100.0), radius_mm);
    let mut sketch = Sketch::new(Page::A4);
    sketch.pen(&black).draw(&ring(10.0)).pen(&red).draw(&ring(20.0)).pen(&crimson).draw(&ring(30.0));
    sketch.pen(&black).draw(&ring(40.0)).draw(&Path::polyline([Point::new(100.0, 100.0)]));
    let plot = plot(&sketch);
    assert_eq!(labels(&plot), ["1 black", "2 red", "3 #f00010"]);
    assert_eq!(plot.layers()[0].strokes().len(), 3);
    assert!((length_in(&plot, Page::A4.rect()) / (200.0 * PI) - 1.0).abs() < 0.002);
}

#[test]
fn a_fill_and_a_tone_function_lay_the_ink_that_they_are_asked_for() {
    let shape = Path::rectangle(rect(20.0, 20.0, 120.0, 60.0));
    let cover = |plot: &Plot, left: f64| 0.5 * length_in(plot, rect(left, 30.0, 30.0, 40.0)) / 1200.0;
    let pen = Pen::new("red", Color::rgb(200, 0, 0)).with_width_mm(0.5);
    let filled = plot(Sketch::new(Page::A4).pen(&pen).fill(&shape, 0.4));
    assert!((cover(&filled, 50.0) - 0.4).abs() < 0.02);
    for paper in [Color::WHITE, Color::BLACK] {
        let mut sketch = Sketch::new(Page::A4);
        let tone = |at: Point| [0.0, 0.2, 0.5][((at.x - 20.0) / 40.0) as usize];
        let plot = plot(sketch.paper(paper).pen(&pen).shade(&shape, Technique::Hatch, tone));
        let covers = [25.0, 65.0, 105.0].map(|left| cover(&plot, left));
        assert!(
            covers[0] == 0.0 && (covers[1] - 0.2).abs() < 0.06 && (covers[2] - 0.55).abs() < 0.12,
            "{covers:?}"
        );
        assert_eq!(labels(&plot), ["1 red"]);
    }
    let disc = plot(Sketch::new(Page::A4).shade(
        &Path::circle(Point::new(50.0, 50.0), 20.0),
        Technique::Wave,
        |_| 0.5,
    ));
    assert!(segments(&disc).flatten().all(|at| at.distance(Point::new(50.0, 50.0)) < 20.06));
}

#[test]
fn text_is_set_and_a_missing_letter_is_named() {
    let text = Text::new("HE")
        .size_mm(10.0)
        .justify(Justify::Right)
        .font(&Font::default())
        .at(Point::new(90.0, 50.0));
    let plot = plot(Sketch::new(Page::A4).text(&text));
    assert_eq!(length_in(&plot, Page::A4.rect()), length_in(&plot, rect(70.0, 39.99, 20.02, 10.02)));
    let warnings =
        Export::new(Format::Json).write(Sketch::new(Page::A4).text(&text).text(&Text::new("猫")), Vec::new());
    assert!(warnings.unwrap()[0].to_string().contains("U+732B"));
    assert!(Font::from_bytes(ELL).is_err());
}

#[test]
fn svgs_scenes_and_recipes_are_laid_out_and_merged() {
    let added = |layout: Layout| plot(Sketch::new(Page::A4).add_svg(ELL, layout));
    assert_bounds(&added(Layout::new()), [20.0, 20.0, 60.0, 40.0]);
    assert_bounds(
        &added(Layout::new().rotate_degrees(90.0).offset(Vector::new(5.0, 0.0))),
        [35.0, 10.0, 55.0, 50.0],
    );
    let room = rect(100.0, 100.0, 80.0, 80.0);
    assert_bounds(
        &added(Layout::new().within(room).align(Align::Bottom).flip(Flip::Vertical)),
        [100.0, 140.0, 180.0, 180.0],
    );
    assert_bounds(&added(Layout::new().within(room).fit(Fit::None)), [120.0, 130.0, 160.0, 150.0]);
    assert_bounds(
        &added(Layout::new().within(room).scale(0.5).crop(rect(0.0, 0.0, 40.0, 90.0))),
        [135.0, 135.0, 145.0, 145.0],
    );
    assert_eq!(added(Layout::new().columns(3).rows(2)).layers()[0].strokes().len(), 6);

    let mut scene = Scene::new(Page::A4);
    scene.add_cell(
        vec![vec![Point::new(0.0, 0.0), Point::new(9.0, 0.0), Point::new(0.0, 9.0)]],
        FillRule::NonZero,
        "fill",
        0.5,
    );
    let tiles = Recipe::new("truchet").unwrap().with("style", "plain").unwrap().with("columns", "6").unwrap();
    let mut sketch = Sketch::new(Page::A4);
    sketch.draw(&Path::rectangle(rect(10.0, 10.0, 5.0, 5.0))).add_svg(ELL, Layout::new());
    sketch.add_scene(
        scene,
        &Style::named("ink").unwrap(),
        Layout::new().within(rect(20.0, 200.0, 40.0, 40.0)),
    );
    sketch.add_recipe(&tiles, Layout::new().mask(Path::circle(Point::default(), 1.0)).within(room));
    let plot = plot(&sketch);
    assert_eq!(labels(&plot), ["1 black"]);
    assert!(length_in(&plot, room) > 500.0 && length_in(&plot, rect(100.0, 100.0, 10.0, 10.0)) == 0.0);
    assert!(length_in(&plot, rect(20.0, 200.0, 40.0, 40.0)) > 136.0);
}

#[test]
fn every_format_is_written_and_frames_become_an_animation() {
    let frame = |nth: usize| {
        Sketch::new(Page::A4).draw(&Path::circle(Point::new(100.0, 100.0), 10.0 + 9.0 * nth as f64)).clone()
    };
    let machine = Machine::named("generic").unwrap();
    for (extension, start) in [
        ("SVG", &b"<?xml"[..]),
        ("nc", b""),
        ("hpgl", b"IN;"),
        ("json", b"{"),
        ("pdf", b"%PDF"),
        ("png", b"\x89PNG"),
        ("gif", b"GIF89a"),
    ] {
        let mut file = Vec::new();
        let export = Export::new(Format::from_extension(extension).unwrap()).machine(&machine).width_px(40);
        export.look(Look::Picture).write(&frame(0), &mut file).unwrap();
        assert!(file.starts_with(start) && file.len() > 100, "{extension}");
    }
    let blank = Export::new(Format::Png).width_px(20).write(&Sketch::new(Page::A4), Vec::new()).unwrap();
    assert_eq!(blank[0].to_string(), "there is nothing for a pen to draw");
    let mut file = Vec::new();
    Export::new(Format::Gif).width_px(90).height_px(60).fps(10.0).write_frames(5, frame, &mut file).unwrap();
    let decoder = gif::Decoder::new(&file[..]).unwrap();
    assert_eq!([decoder.width(), decoder.height()], [90, 60]);
    assert_eq!(decoder.into_iter().map(|frame| frame.unwrap().delay).collect::<Vec<_>>(), [10; 5]);
    assert!(Export::new(Format::Png).write_frames(5, frame, Vec::new()).is_err());
}

#[test]
fn progress_is_heard_and_work_can_be_stopped() {
    let recipe = Recipe::new("truchet").unwrap().with("paper", "a6").unwrap();
    let stages = Mutex::new(Vec::new());
    let stopping_at = |last: &str| {
        let mut file = Vec::new();
        let export = Export::new(Format::Svg).on_progress(|status| {
            assert!(status.done <= status.total);
            stages.lock().unwrap().push(status.stage.clone());
            if status.stage == last { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        export.write_recipe(&recipe, &mut file).map(|_| file)
    };
    assert!(matches!(stopping_at("optimising"), Err(Error::Cancelled)));
    assert!(!stages.lock().unwrap().contains(&"exporting".into()));
    let mut rendered = Vec::new();
    recipe.render("svg", &Machine::default(), &mut rendered).unwrap();
    assert_eq!(stopping_at("never").unwrap(), rendered);
}

#[test]
fn bad_numbers_are_errors() {
    let fault = |sketch: &Sketch| Export::new(Format::Svg).write(sketch, Vec::new()).unwrap_err().to_string();
    let blank = || Sketch::new(Page::A4);
    assert!(fault(blank().draw(&Path::circle(Point::default(), f64::NAN))).contains("not a finite number"));
    assert!(fault(blank().pen(&Pen::new("none", Color::BLACK).with_width_mm(0.0))).contains("width_mm"));
    assert!(fault(blank().add_svg(ELL, Layout::new().scale(0.0))).contains("scale"));
    assert!(
        fault(blank().add_svg(ELL, Layout::new().rotate_degrees(f64::NAN))).contains("not a finite number")
    );
    assert!(fault(blank().add_svg(ELL, Layout::new().columns(0))).contains("copies"));
    assert!(fault(blank().add_svg(ELL, Layout::new().within(rect(0.0, 0.0, 0.0, 9.0)))).contains("within"));
    assert!(fault(blank().add_svg(b"no", Layout::new())).contains("SVG"));
    assert!(Export::new(Format::Png).width_px(0).write(&blank(), Vec::new()).is_err());
}
