//! Parses offsets, areas, scales and text positions as users write them: `10,20`, `10,20,80x50mm`, `50%`.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::geometry::{Point, Rect, Vector};
use crate::input::names;
use crate::input::notation::schema_of;
use crate::input::units::{number_and_unit, two_lengths};

/// The limit on any coordinate: twice the longest side that a page may have.
const MAX_COORDINATE_MM: f64 = 200_000.0;
pub(super) const SCALES: RangeInclusive<f64> = 0.001..=1000.0;

/// Parses two lengths separated by a comma. A unit on either applies to both.
fn parse_pair(text: &str) -> Option<Vector> {
    let (x, y) = text.split_once(',')?;
    let [x, y] = two_lengths(x, y)?;
    (x.abs().max(y.abs()) <= MAX_COORDINATE_MM).then_some(Vector::new(x, y))
}

/// A translation in millimetres, right and down.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Offset(pub Vector);

schema_of!(Offset, "offset");

impl TryFrom<String> for Offset {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let message =
            || format!("`{text}` is not two lengths, right and down; write it like 10,-5 or 1,0.5in");
        parse_pair(&text).map(Self).ok_or_else(message)
    }
}

impl From<Offset> for String {
    fn from(Offset(by): Offset) -> Self {
        format!("{},{}", by.x, by.y)
    }
}

/// A rectangle on a page, by its top left corner and its size.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Area {
    corner: Point,
    size: Vector,
}

schema_of!(Area, "area");

impl Area {
    pub fn of(rect: Rect) -> Self {
        Self { corner: rect.min, size: rect.max - rect.min }
    }

    pub fn rect(self) -> Rect {
        Rect { min: self.corner, max: self.corner + self.size }
    }

    /// Parses `left,top,WIDTHxHEIGHT`. A unit at the end applies to every number that has none.
    fn parse(text: &str) -> Option<Self> {
        let text = text.to_lowercase().replace('×', "x");
        let [left, top, size] = text.splitn(3, ',').collect::<Vec<_>>()[..] else { return None };
        // The unit `px` contains an x too, so try each x as the separator.
        let (width, height) = size
            .match_indices(['x', ','])
            .find_map(|(at, _)| Some((number_and_unit(&size[..at])?, number_and_unit(&size[at + 1..])?)))?;
        let default_unit_mm = height.1.unwrap_or(1.0);
        let lengths = [number_and_unit(left)?, number_and_unit(top)?, width, height];
        let lengths @ [left, top, width, height] =
            lengths.map(|(number, mm)| number * mm.unwrap_or(default_unit_mm));
        let is_in_range = lengths.iter().all(|mm| mm.abs() <= MAX_COORDINATE_MM);
        is_in_range.then_some(Self { corner: Point::new(left, top), size: Vector::new(width, height) })
    }
}

impl TryFrom<String> for Area {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        match Self::parse(&text) {
            Some(area) if area.size.x > 0.0 && area.size.y > 0.0 => Ok(area),
            Some(_) => Err(format!("`{text}` is empty; give a width and a height above 0")),
            None => Err(format!("`{text}` is not an area; write its corner and size, like 10,20,80x50mm")),
        }
    }
}

impl From<Area> for String {
    fn from(Area { corner, size }: Area) -> Self {
        format!("{},{},{}x{}", corner.x, corner.y, size.x, size.y)
    }
}

/// A factor, which may be written as a percentage.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "serde_json::Value")]
pub(crate) struct Scale(pub f64);

schema_of!(Scale, "scale", ["number", "string"]);

impl TryFrom<serde_json::Value> for Scale {
    type Error = String;

    fn try_from(value: serde_json::Value) -> Result<Self, String> {
        let text = value.as_str().map_or_else(|| value.to_string(), |text| text.trim().to_owned());
        let (number, whole) = text.strip_suffix('%').map_or((text.as_str(), 1.0), |percent| (percent, 100.0));
        match number.trim().parse::<f64>().map(|number| number / whole) {
            Ok(factor) if SCALES.contains(&factor) => Ok(Self(factor)),
            _ => Err(format!(
                "`{text}` is not a scale from 0.1% to 1000 times; write it like 50% or 1.5, or for a size use --paper"
            )),
        }
    }
}

/// Where lettering goes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) enum TextAt {
    Bottom,
    Top,
    Center,
    /// A point on the first baseline.
    Point(Point),
}

schema_of!(TextAt, "text-place");

const NAMED_PLACES: [(&str, TextAt); 3] =
    [("bottom", TextAt::Bottom), ("top", TextAt::Top), ("center", TextAt::Center)];

impl TryFrom<String> for TextAt {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        match parse_pair(&text) {
            Some(from_corner) => Ok(Self::Point(Point::default() + from_corner)),
            None => names::find("place", &text, NAMED_PLACES).map_err(|message| {
                format!("{message} (a point such as 20,130 works too, and --text-align picks a side)")
            }),
        }
    }
}

impl From<TextAt> for String {
    fn from(at: TextAt) -> Self {
        match at {
            TextAt::Point(point) => Offset(point - Point::default()).into(),
            _ => NAMED_PLACES.iter().filter(|(_, place)| *place == at).map(|(name, _)| *name).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn areas_take_units_and_come_back_from_their_text() {
        for (text, expected) in [
            ("10,20,80x50", "10,20,80x50"),
            (" 1, 2, 8 X 5 CM", "10,20,80x50"),
            ("1cm,-2mm,2×1in", "10,-2,50.8x25.4"),
            ("0,0,96pxx2cm", "0,0,25.4x20"),
            ("1,2,3,4", "1,2,3x4"),
        ] {
            assert_eq!(Area::try_from(text.to_owned()).map(String::from).as_deref(), Ok(expected));
        }
        for text in ["", "10,20", "10,20,0x5", "10,20,5x-5", "a,b,cxd", "0,0,1e99x1", "nan,0,1x1"] {
            assert!(Area::try_from(text.to_owned()).is_err(), "{text}");
        }
    }

    #[test]
    fn a_scale_is_a_factor_or_a_percentage() {
        let scale = |value: serde_json::Value| Scale::try_from(value).ok().map(|scale| scale.0);
        assert_eq!(["50%", " 50 % ", "0.5"].map(|text| scale(text.into())), [Some(0.5); 3]);
        assert_eq!(scale(2.into()), Some(2.0));
        assert_eq!(["0", "-1", "half", "inf", "nan"].map(|text| scale(text.into())), [None; 5]);
    }
}
