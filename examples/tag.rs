//! A gift tag from SVG path data, an SVG file and a generator, with a snapshot test of what it writes:
//! `cargo run --example tag > tag.svg`, and `cargo test --example tag`.

use inkgrove::{Export, Format, Layout, Page, Path, Pen, Point, Recipe, Rect, Sketch, Text, Vector};

const EDGE: &str = "M5,20 L17,5 H85 V35 H17 Z";
const STAR: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20">
  <path d="M10,1 15.3,17.3 1.4,7.2H18.6L4.7,17.3Z" fill="none" stroke="crimson" stroke-width="0.2"/>
</svg>"#;

fn svg() -> inkgrove::Result<String> {
    let square = |left: f64| Rect::at(Point::new(left, 12.0), Vector::new(16.0, 16.0));
    let curve =
        Recipe::new("lsystem")?.with("preset", "hilbert")?.with("iterations", "2")?.with("style", "plain")?;

    let mut sketch = Sketch::new(Page::new(90.0, 40.0)?);
    sketch.pen(&Pen::new("black", "black".parse()?)).draw(&Path::from_svg_data(EDGE)?);
    sketch.text(&Text::new("MIA").size_mm(8.0).at(Point::new(40.0, 24.0)));
    sketch.add_svg(STAR.as_bytes(), Layout::new().rotate_degrees(-12.0).within(square(18.0)));
    sketch.add_recipe(&curve.with("technique", "outline")?, Layout::new().within(square(64.0)));

    let mut file = Vec::new();
    for warning in Export::new(Format::Svg).write(&sketch, &mut file)? {
        eprintln!("{warning}");
    }
    Ok(String::from_utf8_lossy(&file).into())
}

fn main() -> inkgrove::Result<()> {
    print!("{}", svg()?);
    Ok(())
}

#[test]
fn the_tag_is_drawn_as_before() {
    insta::assert_snapshot!("tag", svg().unwrap());
}
