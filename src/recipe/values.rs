//! Parsers for the colours, pen lists, time spans and refill intervals that users type as option values.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::input::notation::text_notation;
use crate::machine::RefillLimit;
use crate::scene::{Color, Length, MM_PER_INCH, PEN_WIDTHS_MM, Pen};

/// Colour mixing tries every pair of pens, and nobody changes pens more often than this.
const MAX_PENS: usize = 24;

/// Splits at the commas outside brackets, so that `rgb(1,2,3)` and a parametric rule stay whole.
pub(crate) fn split_list(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    text.split(move |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth <= 0
    })
}

/// A colour in any of CSS's usual forms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct CssColor {
    text: String,
    pub color: Color,
}

text_notation!(CssColor, "color");

impl From<Color> for CssColor {
    fn from(color: Color) -> Self {
        Self { text: color.to_string(), color }
    }
}

impl TryFrom<String> for CssColor {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let color = text.parse::<Color>().map_err(|error| error.to_string())?;
        Ok(Self { text: text.trim().to_lowercase(), color })
    }
}

/// The user's own pens, in plotting order: `black:0.5,#c22`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct PenList {
    text: String,
    pens: Vec<ListedPen>,
}

#[derive(Clone, Debug, PartialEq)]
struct ListedPen {
    color: CssColor,
    width_mm: Option<f64>,
}

text_notation!(PenList, "pens");

impl ListedPen {
    fn parse(text: &str) -> Result<Self, String> {
        let Some((color, width)) = text.split_once(':') else {
            return Ok(Self { color: text.to_owned().try_into()?, width_mm: None });
        };
        let Length(width_mm) = width.parse()?;
        if !PEN_WIDTHS_MM.contains(&width_mm) {
            let (min, max) = PEN_WIDTHS_MM.into_inner();
            return Err(format!("the width of `{}` is outside the range {min} to {max} mm", text.trim()));
        }
        Ok(Self { color: color.to_owned().try_into()?, width_mm: Some(width_mm) })
    }
}

impl TryFrom<String> for PenList {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let listed = split_list(&text).filter(|pen| !pen.trim().is_empty());
        let pens: Vec<ListedPen> = listed.map(ListedPen::parse).collect::<Result<_, _>>()?;
        if !(1..=MAX_PENS).contains(&pens.len()) {
            return Err(format!("give from 1 to {MAX_PENS} pens, like black:0.5,#c22:0.8"));
        }
        Ok(Self { text: text.trim().to_owned(), pens })
    }
}

impl PenList {
    /// Pens with no width get `default_mm`. A pen's name is its colour, plus its width if two share a colour.
    pub fn pens(&self, default_mm: f64) -> Vec<Pen> {
        let mut pens: Vec<Pen> = Vec::new();
        for ListedPen { color, width_mm } in &self.pens {
            let width_mm = width_mm.unwrap_or(default_mm);
            let is_shared = self.pens.iter().filter(|other| other.color.text == color.text).count() > 1;
            let name = if is_shared { format!("{} {width_mm}mm", color.text) } else { color.text.clone() };
            if pens.iter().all(|pen| pen.name != name) {
                pens.push(Pen { name, color: color.color, width_mm, is_label: false });
            }
        }
        pens
    }
}

/// A span of time: `45min`, `1.5h`, `1h30min` or `90s`. A bare number is minutes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Value", into = "String")]
pub(crate) struct TimeSpan {
    pub text: String,
    pub seconds: f64,
}

text_notation!(TimeSpan, "duration");

fn seconds_in(unit: &str) -> Option<f64> {
    match unit {
        "h" | "hr" | "hrs" | "hour" | "hours" => Some(3600.0),
        "" | "m" | "min" | "mins" | "minute" | "minutes" => Some(60.0),
        "s" | "sec" | "secs" | "second" | "seconds" => Some(1.0),
        _ => None,
    }
}

fn total_seconds(text: &str) -> Option<f64> {
    let is_digit = |c: char| c.is_ascii_digit() || c == '.';
    let mut seconds = 0.0;
    let mut rest = text;
    while !rest.is_empty() {
        let (number, after) = rest.split_at(rest.find(|c| !is_digit(c)).unwrap_or(rest.len()));
        let (unit, after) = after.split_at(after.find(is_digit).unwrap_or(after.len()));
        seconds += number.parse::<f64>().ok()? * seconds_in(unit.trim())?;
        rest = after;
    }
    Some(seconds)
}

impl TryFrom<Value> for TimeSpan {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let text = value.as_str().map_or_else(|| value.to_string(), |text| text.trim().to_lowercase());
        match total_seconds(&text) {
            Some(seconds) if seconds > 0.0 && seconds.is_finite() => Ok(Self { text, seconds }),
            _ => Err(format!("`{text}` is not a time above 0; write it like 45min, 1.5h or 90s")),
        }
    }
}

/// A length of ink, such as `20m`, or a plot time, such as `30min`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Value", into = "String")]
pub(crate) struct PauseEvery {
    text: String,
    pub interval: RefillLimit,
}

fn mm_in(unit: &str) -> Option<f64> {
    match unit {
        "mm" => Some(1.0),
        "cm" => Some(10.0),
        "m" | "metre" | "metres" | "meter" | "meters" => Some(1e3),
        "km" => Some(1e6),
        "in" => Some(MM_PER_INCH),
        "ft" => Some(12.0 * MM_PER_INCH),
        _ => None,
    }
}

fn interval(text: &str) -> Option<RefillLimit> {
    // A unit is required, since a bare number could be a length or a time.
    let (number, unit) = text.split_at(text.find(char::is_alphabetic)?);
    match mm_in(unit) {
        Some(unit_mm) => {
            let mm = number.trim().parse::<f64>().ok()? * unit_mm;
            (mm > 0.0 && mm.is_finite()).then_some(RefillLimit::InkMm(mm))
        }
        None => TimeSpan::try_from(Value::from(text)).ok().map(|time| RefillLimit::Seconds(time.seconds)),
    }
}

impl TryFrom<Value> for PauseEvery {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let text = value.as_str().map_or_else(|| value.to_string(), |text| text.trim().to_lowercase());
        match interval(&text) {
            Some(interval) => Ok(Self { text, interval }),
            None => Err(format!(
                "`{text}` is not a length or a time above 0; write 20m for metres of ink, or 30min for plot time"
            )),
        }
    }
}

text_notation!(PauseEvery, "interval");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_read_as_people_write_them() {
        let seconds = |text: &str| TimeSpan::try_from(Value::from(text)).map(|time| time.seconds).ok();
        for (text, right) in [
            ("30min", 1800.0),
            ("1.5 H", 5400.0),
            ("1h 30m", 5400.0),
            ("1h30", 5400.0),
            ("90s", 90.0),
            ("2", 120.0),
        ] {
            assert_eq!(seconds(text), Some(right), "{text}");
        }
        for text in ["", "0", "-5min", "soon", "5 days", "1,5h", "1e999"] {
            assert_eq!(seconds(text), None, "{text}");
        }
    }

    #[test]
    fn pens_take_any_css_colour_and_any_unit() {
        let list =
            PenList::try_from("Black:0.5, rgb(204, 34, 34):0.08cm,1f3263,black:0.1".to_owned()).unwrap();
        let describe = |pen: &Pen| format!("{} = {} {}", pen.name, pen.color, pen.width_mm);
        let pens: Vec<String> = list.pens(0.3).iter().map(describe).collect();
        assert_eq!(
            pens,
            [
                "black 0.5mm = #000000 0.5",
                "rgb(204, 34, 34) = #cc2222 0.8",
                "1f3263 = #1f3263 0.3",
                "black 0.1mm = #000000 0.1"
            ]
        );
        for text in ["", "blak", "black:0", "black:wide", "transparent"] {
            assert!(PenList::try_from(text.to_owned()).is_err(), "{text}");
        }
    }
}
