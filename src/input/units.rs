//! Lengths, grid sizes and durations in human notation: `15mm`, `0.5in`, `60x50`, `12 min`.

use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, de};

use super::notation::schema_of;

pub(crate) const MM_PER_INCH: f64 = 25.4;
pub(crate) const MM_PER_PX: f64 = MM_PER_INCH / 96.0;
const UNITS: [(&str, f64); 5] =
    [("mm", 1.0), ("cm", 10.0), ("in", MM_PER_INCH), ("pt", MM_PER_INCH / 72.0), ("px", MM_PER_PX)];

/// Formats a plot time, rounded up so that it can be passed back as a time limit: `40 s`, `12 min`.
pub(crate) fn format_duration(seconds: f64) -> String {
    if seconds <= 120.0 {
        format!("{} s", seconds.ceil())
    } else {
        format!("{} min", (seconds / 60.0).ceil())
    }
}

/// Millimetres. JSON may give a number, or text with a unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize)]
pub(crate) struct Length(pub f64);

/// Splits `1.5in` into its number and its unit's size in millimetres, if it has a unit.
pub(crate) fn number_and_unit(text: &str) -> Option<(f64, Option<f64>)> {
    let text = text.trim().to_ascii_lowercase();
    let unit = UNITS.iter().find_map(|&(name, mm)| Some((text.strip_suffix(name)?, mm)));
    let number: f64 = unit.map_or(text.as_str(), |(number, _)| number).trim().parse().ok()?;
    (number.abs() < 1e300).then_some((number, unit.map(|(_, mm)| mm)))
}

/// Parses two lengths into millimetres. If only one has a unit, it applies to both.
pub(crate) fn two_lengths(first: &str, second: &str) -> Option<[f64; 2]> {
    let (first, first_unit) = number_and_unit(first)?;
    let (second, second_unit) = number_and_unit(second)?;
    let unit = second_unit.or(first_unit).unwrap_or(1.0);
    Some([first * first_unit.unwrap_or(unit), second * unit])
}

impl FromStr for Length {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (number, unit) = number_and_unit(text).ok_or_else(|| {
            format!("`{text}` is not a length; write a number and mm, cm, in, pt or px, like 1.5mm")
        })?;
        Ok(Self(number * unit.unwrap_or(1.0)))
    }
}

impl<'de> Deserialize<'de> for Length {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match serde_json::Value::deserialize(deserializer)? {
            serde_json::Value::String(text) => text.parse(),
            number => number.to_string().parse(),
        }
        .map_err(de::Error::custom)
    }
}

schema_of!(Length, "length", ["number", "string"]);

/// Columns and rows, written `60x50`. One number gives a square. Neither is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Dimensions {
    pub columns: u32,
    pub rows: u32,
}

impl Dimensions {
    pub const ONE: Self = Self { columns: 1, rows: 1 };

    pub fn count(self) -> u64 {
        u64::from(self.columns) * u64::from(self.rows)
    }
}

impl TryFrom<String> for Dimensions {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let (columns, rows) = text.split_once(['x', 'X', '×']).unwrap_or((&text, &text));
        match (columns.trim().parse(), rows.trim().parse()) {
            (Ok(columns @ 1..), Ok(rows @ 1..)) => Ok(Self { columns, rows }),
            _ => Err(format!("`{text}` is not a size; write columns and rows above 0, like 4x3")),
        }
    }
}

impl From<Dimensions> for String {
    fn from(size: Dimensions) -> Self {
        format!("{}x{}", size.columns, size.rows)
    }
}

schema_of!(Dimensions, "dimensions");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_take_every_unit() {
        for (text, mm) in [("15", 15.0), ("1.5 CM", 15.0), ("2in", 50.8), ("72pt", 25.4), ("96px", 25.4)] {
            assert!((text.parse::<Length>().unwrap().0 - mm).abs() < 1e-12, "{text}");
        }
        for text in ["", "mm", "nan", "inf", "1e308in", "3 furlongs", "1,5mm"] {
            assert!(text.parse::<Length>().is_err(), "{text}");
        }
    }
}
