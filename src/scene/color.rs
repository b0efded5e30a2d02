//! Opaque sRGB colours.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::geometry::Vector3;
use crate::raster::luma;

/// The weights of the red-green and yellow-blue opponent channels, relative to lightness.
const RED_GREEN_WEIGHT: f64 = 0.45;
const YELLOW_BLUE_WEIGHT: f64 = 0.35;

/// An opaque sRGB colour, written `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Color(pub(crate) [u8; 3]);

impl Color {
    /// `#ffffff`.
    pub const WHITE: Self = Self([255; 3]);
    /// `#000000`.
    pub const BLACK: Self = Self([0; 3]);

    /// Its red, green and blue.
    pub const fn to_rgb(self) -> [u8; 3] {
        self.0
    }

    /// The colour with this red, green and blue.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self([red, green, blue])
    }

    /// The colour a share `t` of the way to `other`.
    pub fn mix(self, other: Self, t: f32) -> Self {
        let t = t.clamp(0.0, 1.0);
        Self([0, 1, 2].map(|i| (f32::from(self.0[i]) * (1.0 - t) + f32::from(other.0[i]) * t + 0.5) as u8))
    }

    /// From 0 for white to 1 for black.
    pub(crate) fn darkness(self) -> f32 {
        let [red, green, blue] = self.0;
        (1.0 - luma([red, green, blue, u8::MAX])).clamp(0.0, 1.0)
    }

    /// Whether the colour is so near to `paper` that a pen of it would not show.
    pub(crate) fn looks_same_as(self, paper: Self) -> bool {
        const MAX_LEVELS_APART: u8 = 5;
        self.0.iter().zip(paper.0).all(|(own, paper)| own.abs_diff(paper) <= MAX_LEVELS_APART)
    }

    pub(crate) fn is_dark(self) -> bool {
        self.darkness() > 0.5
    }

    /// Whether a line of this ink gets darker when drawn twice. A very dark ink does not.
    pub(crate) fn shows_a_second_coat(self) -> bool {
        const FULL_DARKNESS: f32 = 0.8;
        self.darkness() < FULL_DARKNESS
    }

    /// The difference from `paper` in opponent space: lightness, green to red, and blue to yellow.
    pub(crate) fn difference_from(self, paper: Self) -> Vector3 {
        Self::to_opponent([0, 1, 2].map(|i| (f64::from(self.0[i]) - f64::from(paper.0[i])) / 255.0))
    }

    /// The perceptual distance from `paper`.
    pub(crate) fn contrast(self, paper: Self) -> f64 {
        self.difference_from(paper).length()
    }

    /// Whether the colour is too near to `paper` to choose a pen by.
    pub(crate) fn is_faint_on(self, paper: Self) -> bool {
        const MIN_CONTRAST: f64 = 0.15;
        self.contrast(paper) < MIN_CONTRAST
    }

    /// Converts red, green and blue to weighted opponent space.
    pub(crate) fn to_opponent([red, green, blue]: [f64; 3]) -> Vector3 {
        Vector3::new(
            0.299 * red + 0.587 * green + 0.114 * blue,
            (red - green) * RED_GREEN_WEIGHT,
            ((red + green) / 2.0 - blue) * YELLOW_BLUE_WEIGHT,
        )
    }

    /// The result of a coat of `ink` over this colour. Ink multiplies on light `paper`, and covers on dark.
    pub(crate) fn overprinted(self, ink: Self, paper: Self) -> Self {
        if paper.is_dark() {
            return ink;
        }
        Self([0, 1, 2].map(|i| Self::multiplied(self.0[i], ink.0[i])))
    }

    /// Whether ink of this colour has to be opaque, as a gel pen's is, to be of any use on `paper`.
    pub(crate) fn is_opaque_on(self, paper: Self) -> bool {
        const MIN_LIGHTENING: f32 = 0.05;
        paper.is_dark() || self.darkness() < paper.darkness() - MIN_LIGHTENING
    }

    /// The multiply blend of one channel.
    pub(crate) fn multiplied(under: u8, ink: u8) -> u8 {
        ((u16::from(under) * u16::from(ink) + 127) / 255) as u8
    }

    /// This paper after a coat of `ink`.
    pub(crate) fn inked(self, ink: Self) -> Self {
        self.overprinted(ink, self)
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

/// Reads any of CSS's usual forms, such as `navy`, `#c22` or `rgb(204, 34, 34)`.
impl FromStr for Color {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let text = text.trim().to_lowercase();
        let refused = |reason: &str| Error::input(format!("`{text}` {reason}"));
        // A shell takes a bare # for the start of a comment, so it may be left out.
        match text.parse::<svgtypes::Color>().or_else(|_| format!("#{text}").parse()) {
            Ok(svgtypes::Color { red, green, blue, alpha: 255 }) => Ok(Self::rgb(red, green, blue)),
            Ok(_) => Err(refused("is translucent; give the colour as it looks on the page")),
            Err(_) => Err(refused("is not a colour; write a CSS name such as navy, or a code such as #c22")),
        }
    }
}

impl From<Color> for String {
    fn from(color: Color) -> Self {
        color.to_string()
    }
}

impl TryFrom<String> for Color {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let digits =
            text.trim().strip_prefix('#').unwrap_or("?").chars().map(|c| c.to_digit(16).map(|d| d as u8));
        match digits.collect::<Option<Vec<u8>>>().as_deref() {
            Some(&[red, green, blue]) => Ok(Self([red * 17, green * 17, blue * 17])),
            Some(digits) if digits.len() == 6 => Ok(Self([0, 2, 4].map(|i| digits[i] * 16 + digits[i + 1]))),
            _ => Err(format!("`{text}` is not a colour; write it like #1a2b3c")),
        }
    }
}

impl JsonSchema for Color {
    fn schema_name() -> Cow<'static, str> {
        "Color".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "pattern": "^#([0-9a-fA-F]{3}){1,2}$" })
    }
}
