//! The options of a layout. Each field is a flag.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::mask::Mask;
use super::values::{Area, Offset, Scale};
use crate::geometry::{Point, Rect, Transform, Vector};
use crate::scene::Dimensions;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Layout")]
pub(crate) struct Layout {
    /// Keep only this part of the drawing's own page, like 20,30,100x80mm.
    pub crop: Option<Area>,
    /// Mirror the drawing: `horizontal` swaps left and right.
    pub flip: Option<Flip>,
    /// Resize the drawing about its middle, like 50% or 1.5. The pens keep their widths.
    pub scale: Option<Scale>,
    /// Turn the drawing clockwise about its middle, in degrees.
    #[schemars(range(min = -3600, max = 3600), extend("x-slider" = [-180, 180]))]
    pub rotate: Option<f64>,
    /// What is resized to fill the margins: the `ink`, its whole `page`, which keeps separate files in register, or `none`. With an SVG and --paper it is the ink, unless --scale is given.
    pub fit: Option<Fit>,
    /// Where the drawing goes between the margins.
    pub align: Option<Align>,
    /// Then move it right and down, like 10,-5mm.
    pub offset: Option<Offset>,
    /// Repeat it, with its lettering, in this many columns and rows.
    pub copies: Option<Dimensions>,
    /// An SVG whose filled shapes confine the drawing. They are fitted and centred in the margins.
    #[schemars(extend("x-file" = true))]
    pub mask: Option<Mask>,
    /// Plot only these layers, by number or name, in this order: 2,1 or black.
    pub only_layers: Option<String>,
}

/// The direction in which a drawing is mirrored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Flip {
    /// Left and right change places.
    Horizontal,
    /// Top and bottom change places.
    Vertical,
}

/// What is resized to fill the available area.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Fit {
    /// The bounding box of the drawing's ink.
    Ink,
    /// The drawing's own page, so that drawings with one page stay in register.
    Page,
    /// Nothing: the drawing keeps its size.
    None,
}

/// Where a drawing goes in the available area.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Align {
    Center,
    TopLeft,
    Top,
    TopRight,
    Left,
    Right,
    BottomLeft,
    Bottom,
    BottomRight,
}

impl Align {
    /// The anchor point on `rect`: a corner, the midpoint of a side, or the centre.
    pub(super) fn anchor(self, rect: Rect) -> Point {
        let x = match self {
            Self::TopLeft | Self::Left | Self::BottomLeft => rect.min.x,
            Self::Top | Self::Center | Self::Bottom => rect.center().x,
            Self::TopRight | Self::Right | Self::BottomRight => rect.max.x,
        };
        let y = match self {
            Self::TopLeft | Self::Top | Self::TopRight => rect.min.y,
            Self::Left | Self::Center | Self::Right => rect.center().y,
            Self::BottomLeft | Self::Bottom | Self::BottomRight => rect.max.y,
        };
        Point::new(x, y)
    }
}

impl Layout {
    pub fn is_unset(&self) -> bool {
        *self == Self::default()
    }

    /// Whether any option other than the mask and the layer selection may move or crop a drawing.
    pub fn moves(&self) -> bool {
        !Self { mask: None, only_layers: None, ..self.clone() }.is_unset()
    }

    /// The flip, scale and rotation, in that order, about the origin.
    pub(super) fn flip_scale_rotate(&self) -> Transform {
        let mirror = match self.flip {
            None => Vector::new(1.0, 1.0),
            Some(Flip::Horizontal) => Vector::new(-1.0, 1.0),
            Some(Flip::Vertical) => Vector::new(1.0, -1.0),
        };
        Transform::new().stretch(mirror).scale(self.factor()).rotate_degrees(self.rotate.unwrap_or(0.0))
    }

    pub fn factor(&self) -> f64 {
        self.scale.map_or(1.0, |scale| scale.0)
    }
}
