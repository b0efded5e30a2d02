//! A shape that confines a drawing.
//!
//! A recipe keeps only its outline, as SVG path data in whole numbers. The shape is always made from that text, so a
//! stored mask gives the same art as the file that it came from.

use std::fmt::Write as _;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::boolean::{self, Rings};
use crate::geometry::{FillRule, Path, Point, Rect, Transform, polyline};
use crate::input::written::schema_of;

/// The longer side of a stored outline. A step of it is a fiftieth of a millimetre on a page of two metres.
const STORED_SIDE: f64 = 100_000.0;
/// Booleans work in millimetres, so an outline is made plain at about the size of a page.
const WORKING_SIDE_MM: f64 = 300.0;
const TOLERANCE_MM: f64 = 0.01;
/// A thinner shape is no wider than a pen, and tiles that were sized by its width would take minutes.
const MOST_ASPECT: f64 = 500.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Mask {
    data: Arc<str>,
    /// Plain, and not empty.
    rings: Arc<Rings>,
}

schema_of!(Mask, "mask");

/// From `rect` to the origin, with a longer side of `side`.
fn to_side(rect: Rect, side: f64) -> Transform {
    Transform::new().translate(Point::default() - rect.min).scale(side / rect.width().max(rect.height()))
}

/// Plain rings at the working size, by the even-odd rule.
fn enclosed_by(path: &Path) -> Result<Rings> {
    let rings = path.clone().transform(to_side(path.hull(), WORKING_SIDE_MM)).rings(TOLERANCE_MM);
    let is_sound = rings.iter().flatten().all(|point| point.is_sound());
    let rings = if is_sound { boolean::plain(&rings, FillRule::EvenOdd)? } else { Vec::new() };
    if rings.is_empty() {
        return Err(Error::input("the mask encloses nothing"));
    }
    let bounds = Rect::around(rings.iter().flatten());
    if bounds.width().min(bounds.height()) * MOST_ASPECT < bounds.width().max(bounds.height()) {
        return Err(Error::input(format!("the mask is over {MOST_ASPECT} times as long as it is wide")));
    }
    Ok(rings)
}

impl Mask {
    /// The filled shapes of an SVG file.
    pub fn read(svg: &[u8]) -> Result<Self> {
        Self::of_rings(crate::import::silhouette(svg, WORKING_SIDE_MM)?)
    }

    pub fn of_path(path: &Path) -> Result<Self> {
        Self::of_rings(enclosed_by(path)?)
    }

    fn of_rings(mut rings: Rings) -> Result<Self> {
        to_side(Rect::around(rings.iter().flatten()), STORED_SIDE).move_all(rings.iter_mut().flatten());
        let mut data = String::new();
        for ring in rings {
            let tolerance = TOLERANCE_MM * STORED_SIDE / WORKING_SIDE_MM;
            for (i, point) in polyline::simplify(&ring, tolerance).iter().enumerate() {
                let _ = write!(data, "{}{:.0},{:.0}", if i == 0 { "M" } else { " " }, point.x, point.y);
            }
            data.push('Z');
        }
        Self::of_data(&data)
    }

    fn of_data(data: &str) -> Result<Self> {
        Ok(Self { data: data.into(), rings: enclosed_by(&Path::from_svg_data(data)?)?.into() })
    }

    /// Its rings, as large as they can be in the middle of `area`.
    pub fn fitted(&self, area: Rect) -> Rings {
        let mut rings = Rings::clone(&self.rings);
        Transform::from(Rect::around(rings.iter().flatten()).fit_into(area))
            .move_all(rings.iter_mut().flatten());
        rings
    }
}

/// The text of an SVG file, or path data.
impl TryFrom<String> for Mask {
    type Error = String;

    fn try_from(text: String) -> std::result::Result<Self, String> {
        let is_a_file = text.trim_start_matches('\u{feff}').trim_start().starts_with('<');
        let mask = if is_a_file { Self::read(text.as_bytes()) } else { Self::of_data(&text) };
        mask.map_err(|error| error.to_string())
    }
}

impl From<Mask> for String {
    fn from(mask: Mask) -> Self {
        mask.data.as_ref().into()
    }
}
