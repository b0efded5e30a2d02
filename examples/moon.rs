//! A shaded moon over waves, in two pens: `cargo run --example moon -- moon.svg`, or any other format.

use std::fs::File;

use inkgrove::{Color, Export, Format, Justify, Page, Path, Pen, Point, Sketch, Technique, Text, Vector};

const RADIUS_MM: f64 = 44.0;
const WAVES: u32 = 22;

fn main() -> inkgrove::Result<()> {
    let page = Page::named("a5")?;
    let area = page.rect().grown(-15.0);
    let center = Point::new(area.center().x, 72.0);
    let mut sketch = Sketch::new(page);

    // A ball that is lit from the top left is darkest where it turns away.
    let shadow = |point: Point| {
        let out = (point - center) / RADIUS_MM;
        let towards_us = (1.0 - out.dot(out)).max(0.0).sqrt();
        0.75 * (1.0 - (0.6 * towards_us + out.dot(Vector::new(-0.65, -0.45))).max(0.0))
    };
    let moon = Path::circle(center, RADIUS_MM);
    sketch.pen(&Pen::new("black", Color::BLACK)).shade(&moon, Technique::Engrave, shadow).draw(&moon);
    let title = Text::new("Mare Tranquillitatis").size_mm(3.5).justify(Justify::Center);
    sketch.text(&title.at(Point::new(center.x, area.max.y)));

    sketch.pen(&Pen::new("navy", "navy".parse()?).with_width_mm(0.4));
    for nearness in (0..WAVES).map(|wave| f64::from(wave) / f64::from(WAVES)) {
        let crest = |step: u32| {
            let swing = Vector::from_angle(f64::from(step) * (2.2 - nearness) + 9.0 * nearness).y;
            let y = 128.0 + 56.0 * nearness * nearness + 1.8 * nearness * swing;
            Point::new(area.min.x + area.width() * f64::from(step) / 24.0, y)
        };
        sketch.draw(&Path::spline((0..=24).map(crest)));
    }

    let name = std::env::args().nth(1).unwrap_or("moon.svg".into());
    let format = Format::from_extension(name.rsplit('.').next().unwrap_or_default())?;
    for warning in Export::new(format).write(&sketch, File::create(name)?)? {
        eprintln!("{warning}");
    }
    Ok(())
}
