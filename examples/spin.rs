//! A looping animation of your own frames, with progress and a time limit: `cargo run --example spin -- spin.gif`.

use std::fs::File;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use inkgrove::{Color, Export, Format, Page, Path, Pen, Sketch, Transform, Vector};

const FRAMES: usize = 40;
const SQUARES: u8 = 36;
const PATIENCE: Duration = Duration::from_secs(600);

fn frame(page: Page, nth: usize) -> Sketch {
    let mut sketch = Sketch::new(page);
    sketch.paper(Color::rgb(16, 18, 38));
    let phase = std::f64::consts::TAU * nth as f64 / FRAMES as f64;
    let square = Path::rectangle(page.rect().grown(-22.0));
    for depth in 0..SQUARES {
        let share = f64::from(depth) / f64::from(SQUARES);
        let color = Color::rgb(79, 224, 230).mix(Color::rgb(255, 95, 168), share as f32);
        let twist = 70.0 * share * Vector::from_angle(phase - 3.0 * share).y;
        let turn = Transform::new().scale(1.0 - share).rotate_degrees(twist).about(page.rect().center());
        sketch
            .pen(&Pen::new(color.to_string(), color).with_width_mm(0.5))
            .draw(&square.clone().transform(turn));
    }
    sketch
}

fn main() -> inkgrove::Result<()> {
    let page = Page::new(150.0, 150.0)?;
    let name = std::env::args().nth(1).unwrap_or("spin.gif".into());
    let format = Format::from_extension(name.rsplit('.').next().unwrap_or_default())?;
    let start = Instant::now();
    let export = Export::new(format).width_px(480).fps(20.0).on_progress(|status| {
        eprint!("\r{} {}/{}   ", status.stage, status.done, status.total);
        if start.elapsed() < PATIENCE { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    export.write_frames(FRAMES, |nth| frame(page, nth), File::create(name)?)?;
    eprintln!();
    Ok(())
}
