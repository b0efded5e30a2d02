//! Grows generative art and puts it on paper.

#![allow(dead_code, unused_imports)]

mod error;
mod generate;
mod geometry;
mod input;
mod limits;
mod picture;
mod plot;
mod progress;
mod random;
mod scene;
mod style;

pub use error::{Error, Result, Warning};
pub use geometry::{FillRule, Point, Vector};
pub use scene::{Color, Page, Pen, Scene};
pub use style::{Fills, Style};
