//! Grows generative art and puts it on paper.
//!
//! Draw on a [`Sketch`], and write it in any [`Format`] with an [`Export`], which orders the strokes for a [`Machine`].
//!
//! ```
//! use inkgrove::{Export, Format, Page, Path, Pen, Point, Sketch, Technique, Text, Transform};
//!
//! let page = Page::named("a5")?;
//! let middle = page.rect().center();
//! let mut sketch = Sketch::new(page);
//! sketch.shade(&Path::circle(middle, 20.0), Technique::Stipple, |point| point.distance(middle) / 40.0);
//! sketch.text(&Text::new("Daisy").at(Point::new(15.0, 195.0)));
//!
//! sketch.pen(&Pen::new("red", "crimson".parse()?).with_width_mm(0.5));
//! let petal = Path::from_svg_data("M20,0 Q40,-14 60,0 Q40,14 20,0")?;
//! for index in 0..24 {
//!     let turn = Transform::new().rotate_degrees(15.0 * f64::from(index)).translate(middle - Point::default());
//!     sketch.draw(&petal.clone().transform(turn));
//! }
//!
//! let mut svg = Vec::new();
//! Export::new(Format::Svg).write(&sketch, &mut svg)?;
//! assert!(String::from_utf8_lossy(&svg).contains("2 red"));
//! # Ok::<(), inkgrove::Error>(())
//! ```
//!
//! The stages can also be run one at a time. A [`Scene`] comes from a [`Recipe`], from an SVG or from your own code.
//! [`PenWork`] turns it into a [`Plot`], which the [`Optimizer`] speeds up and its own methods write to
//! files.
//!
//! ```
//! use inkgrove::{FillRule, Machine, Optimizer, Page, PenWork, Point, Scene, Style};
//!
//! // A fence of separate lines, and a hatched triangle above it.
//! let mut scene = Scene::new(Page::named("a5")?);
//! for post in 0..20 {
//!     let x = 20.0 + 5.0 * f64::from(post);
//!     scene.add_line(vec![Point::new(x, 150.0), Point::new(x, 120.0)], 0.0, "line", 0.0);
//!     scene.add_line(vec![Point::new(x, 120.0), Point::new(x + 5.0, 150.0)], 0.0, "line", 0.0);
//! }
//! let peak = vec![Point::new(30.0, 100.0), Point::new(70.0, 40.0), Point::new(110.0, 100.0)];
//! scene.add_cell(vec![peak], FillRule::NonZero, "fill", 0.5);
//!
//! let machine = Machine::named("grbl-servo")?;
//! let (plot, _warnings) = PenWork::default().plot(&scene, &Style::named("ink")?)?;
//! let before = machine.estimate(&plot);
//! let plot = Optimizer::default().optimize(plot, &machine);
//! assert!(machine.estimate(&plot).plot_s < before.plot_s);
//!
//! let mut gcode = Vec::new();
//! plot.write_gcode(&machine, &mut gcode)?;
//! assert!(String::from_utf8_lossy(&gcode).contains("G1 X"));
//! # Ok::<(), inkgrove::Error>(())
//! ```
//!
//! The library never prints or exits, and takes files as bytes. Turn off the default features, `cli` and `studio`, to
//! build it without their dependencies.

// A few functions of the core have only a front end as their caller. The default build still finds dead code.
#![cfg_attr(not(feature = "studio"), allow(dead_code, unused_imports))]

mod animation;
mod botany;
mod cache;
#[cfg(feature = "cli")]
mod cli;
mod error;
mod export;
mod generate;
mod geometry;
mod grammar;
mod import;
mod input;
mod layout;
mod limits;
mod machine;
mod optimize;
mod pen_work;
mod photo;
mod picture;
mod pipeline;
mod plot;
mod progress;
mod random;
mod raster;
mod recipe;
#[cfg(test)]
mod released;
#[cfg(feature = "cli")]
mod resume;
mod scene;
mod scenery;
mod services;
mod shade;
mod sketch;
#[cfg(feature = "studio")]
mod studio;
mod style;
#[cfg(feature = "cli")]
mod test_sheet;
mod text;
mod union_find;

/// Only for `main.rs`. The command line lives in the library so that it can use private items.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command_line;
pub use error::{Error, Result, Warning};
pub use geometry::{FillRule, Path, Point, Rect, Transform, Vector};
pub use import::Layers;
pub use layout::public::Layout;
pub use layout::{Align, Fit, Flip};
pub use machine::Figures;
pub use machine::public::Machine;
pub use optimize::{Effort, Optimizer};
pub use pen_work::PenWork;
pub use plot::{Layer, Plot};
pub use recipe::Recipe;
pub use scene::{Color, Look, Page, Pen, Scene, Technique};
pub use sketch::{Export, Format, Sketch, Status, Text};
pub use style::Fills;
pub use style::public::Style;
pub use text::{Font, Justify};
