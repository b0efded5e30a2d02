//! A shape that confines a drawing.
//!
//! A recipe stores only the outline, as SVG path data in integers. The rings are always rebuilt from that
//! text, so a stored mask gives the same art as the file that it came from.

use std::fmt::Write as _;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::boolean::{self, Rings};
use crate::geometry::{FillRule, Path, Point, Rect, Transform, polyline};
use crate::input::notation::schema_of;

/// The longer side of a stored outline. One unit is 0.02 mm on a page of two metres.
const STORED_SIDE: f64 = 100_000.0;
/// Boolean operations have tolerances in millimetres, so an outline is processed at about the size of a page.
const WORKING_SIDE_MM: f64 = 300.0;
const TOLERANCE_MM: f64 = 0.01;
/// A thinner shape is no wider than a pen, and tiles that were sized by its width would take minutes.
const MAX_ASPECT: f64 = 500.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Mask {
    data: Arc<str>,
    /// Never empty, and free of self-intersections.
    rings: Arc<Rings>,
}

schema_of!(Mask, "mask");

/// The transform that moves `rect` to the origin and scales its longer side to `side`.
fn normalizing(rect: Rect, side: f64) -> Transform {
    Transform::new().translate(Point::default() - rect.min).scale(side / rect.width().max(rect.height()))
}

/// The even-odd interior of `path`, as non-crossing rings at the working size.
fn enclosed_by(path: &Path) -> Result<Rings> {
    let rings =
        path.clone().transform(normalizing(path.control_bounds(), WORKING_SIDE_MM)).rings(TOLERANCE_MM);
    let is_in_range = rings.iter().flatten().all(|point| point.is_in_range());
    let rings = if is_in_range { boolean::normalize(&rings, FillRule::EvenOdd)? } else { Vec::new() };
    if rings.is_empty() {
        return Err(Error::input("the mask encloses nothing"));
    }
    let bounds = Rect::around(rings.iter().flatten());
    if bounds.width().min(bounds.height()) * MAX_ASPECT < bounds.width().max(bounds.height()) {
        return Err(Error::input(format!("the mask is over {MAX_ASPECT} times as long as it is wide")));
    }
    Ok(rings)
}

impl Mask {
    /// Reads a mask from the filled shapes of an SVG file.
    pub fn read(svg: &[u8]) -> Result<Self> {
        Self::of_rings(crate::import::silhouette(svg, WORKING_SIDE_MM)?)
    }

    pub fn of_path(path: &Path) -> Result<Self> {
        Self::of_rings(enclosed_by(path)?)
    }

    fn of_rings(mut rings: Rings) -> Result<Self> {
        normalizing(Rect::around(rings.iter().flatten()), STORED_SIDE)
            .apply_to_all(rings.iter_mut().flatten());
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

    /// The mask's rings, scaled to fit `area` and centred in it.
    pub fn fitted(&self, area: Rect) -> Rings {
        let mut rings = Rings::clone(&self.rings);
        Transform::from(Rect::around(rings.iter().flatten()).fit_into(area))
            .apply_to_all(rings.iter_mut().flatten());
        rings
    }
}

/// Accepts the text of an SVG file, or path data.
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
