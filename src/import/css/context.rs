//! The context that relative units, percentages and `currentColor` are resolved against.

use kurbo::Size;

pub(in crate::import) const CSS_DPI: f64 = 96.0;
/// The size of a browser's `medium` font.
pub(super) const MEDIUM_FONT_PX: f64 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct CssContext {
    /// Pixels to the inch.
    pub dpi: f64,
    /// The page's size in pixels, which serves as the browser's window for `vw`, `vh` and media queries.
    pub window: Size,
    /// The nearest `viewBox` or viewport, in user units.
    pub viewport: Size,
    pub font_px: f64,
    pub root_font_px: f64,
    /// The RGBA value of `currentColor`.
    pub color: [u8; 4],
    /// Whether `color-scheme` allows only the dark scheme.
    pub is_dark: bool,
    /// Whether `marker-start`, `marker-mid` and `marker-end` are set.
    pub markers: [bool; 3],
}

/// The dimension of a box that a percentage refers to. `Diagonal` is SVG's normalised diagonal.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum PercentAxis {
    Horizontal,
    Vertical,
    Diagonal,
}

impl PercentAxis {
    pub fn of(self, size: Size) -> f64 {
        match self {
            Self::Horizontal => size.width,
            Self::Vertical => size.height,
            Self::Diagonal => (size.to_vec2().length_squared() / 2.0).sqrt(),
        }
    }
}

impl CssContext {
    pub fn new(dpi: f64, window: Size) -> Self {
        Self {
            dpi,
            window,
            viewport: window,
            font_px: MEDIUM_FONT_PX,
            root_font_px: MEDIUM_FONT_PX,
            color: [0, 0, 0, u8::MAX],
            is_dark: false,
            markers: [false; 3],
        }
    }

    /// The size in pixels of a length unit, which must be in lower case.
    pub fn pixels_in(&self, unit: &str) -> Option<f64> {
        let Size { width, height } = self.window;
        Some(match unit {
            "px" => 1.0,
            "in" => self.dpi,
            "cm" => self.dpi / 2.54,
            "mm" => self.dpi / 25.4,
            "q" => self.dpi / 101.6,
            "pt" => self.dpi / 72.0,
            "pc" => self.dpi / 6.0,
            "em" => self.font_px,
            "ex" | "ch" => self.font_px / 2.0,
            "rem" => self.root_font_px,
            "vw" | "svw" | "lvw" | "dvw" => width / 100.0,
            "vh" | "svh" | "lvh" | "dvh" => height / 100.0,
            "vmin" => width.min(height) / 100.0,
            "vmax" => width.max(height) / 100.0,
            _ => return None,
        })
    }
}
