//! Pictures for the tests to draw, and a way to look at what was drawn that shares no code with inkgrove.

use std::io::Cursor;

use image::{DynamicImage, ImageFormat, Rgb, RgbImage};
use resvg::tiny_skia::{Color, Pixmap, Transform};

pub fn encoded(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn png(image: impl Into<DynamicImage>) -> Vec<u8> {
    encoded(image, ImageFormat::Png)
}

/// From the colour at each place, where both run from 0 to 1.
pub fn painted(width: u32, height: u32, color: impl Fn(f64, f64) -> [f64; 3]) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| {
        let color = color((f64::from(x) + 0.5) / f64::from(width), (f64::from(y) + 0.5) / f64::from(height));
        Rgb(color.map(|channel| (channel * 255.0).round() as u8))
    })
}

/// A head that is lit from the left, with eyes, a mouth and a dark coat, before a pale blue wall.
pub fn portrait() -> RgbImage {
    painted(240, 300, |x, y| {
        let within = |left: f64, top: f64, across: f64, down: f64| {
            libm::hypot((x - left) / across, (y - top) / down) < 1.0
        };
        let light = 1.2 - 0.7 * x;
        if within(0.4, 0.36, 0.025, 0.015)
            || within(0.6, 0.36, 0.025, 0.015)
            || within(0.5, 0.52, 0.09, 0.006)
        {
            [0.05; 3]
        } else if within(0.5, 0.4, 0.24, 0.23) {
            [0.9 * light, 0.72 * light, 0.58 * light]
        } else if within(0.5, 0.33, 0.29, 0.25) {
            [0.3 * light, 0.18 * light, 0.1 * light]
        } else if within(0.5, 1.0, 0.45, 0.38) {
            [0.05, 0.08, 0.25 * light]
        } else {
            [0.72 - 0.06 * y, 0.76 - 0.06 * y, 0.82 - 0.06 * y]
        }
    })
}

/// A plot's SVG, as resvg renders it on white.
pub struct Inked(Pixmap);

impl Inked {
    const PX_PER_MM: f32 = 16.0;

    pub fn of(svg: &[u8]) -> Self {
        let tree = usvg::Tree::from_data(svg, &Default::default(), &Default::default()).unwrap();
        let scale = Self::PX_PER_MM * 25.4 / 96.0;
        let [width, height] =
            [tree.size().width(), tree.size().height()].map(|px| (px * scale).round() as u32);
        let mut pixmap = Pixmap::new(width, height).unwrap();
        pixmap.fill(Color::WHITE);
        resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap.as_mut());
        Self(pixmap)
    }

    /// The mean darkness of a rectangle, from its left, top, width and height in millimetres.
    pub fn darkness(&self, area: [f64; 4]) -> f64 {
        let [left, top, width, height] = area.map(|mm| (mm * f64::from(Self::PX_PER_MM)).round() as u32);
        let pixels =
            (top..top + height).flat_map(|y| (left..left + width).map(move |x| self.0.pixel(x, y).unwrap()));
        1.0 - pixels.map(|pixel| f64::from(pixel.green())).sum::<f64>() / f64::from(255 * width * height)
    }
}
