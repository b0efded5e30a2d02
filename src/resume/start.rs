//! Parses the point at which to resume: `50%`, `25min`, `stroke:120` or `line:48211`.

use std::str::FromStr;

use crate::error::{Error, Result};
use crate::recipe::Duration;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Start {
    /// A fraction of the total plot time.
    Share(f64),
    Seconds(f64),
    /// A stroke number, counted from 1.
    Stroke(usize),
    /// A line number in the file, counted from 1.
    Line(usize),
}

impl FromStr for Start {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse(&text.trim().to_lowercase()).ok_or_else(|| {
            let forms =
                "write it like 50%, 25min, stroke:120 or line:48211, where strokes and lines count from 1";
            Error::option("from", format!("`{text}` is not a place in a plot; {forms}"))
        })
    }
}

fn parse(text: &str) -> Option<Start> {
    if let Some((kind, count)) = text.split_once(':') {
        let count = count.trim().replace([',', '_'], "").parse().ok().filter(|&count| count > 0)?;
        return match kind.trim() {
            "stroke" => Some(Start::Stroke(count)),
            "line" => Some(Start::Line(count)),
            _ => None,
        };
    }
    if let Some(percent) = text.strip_suffix('%') {
        let percent = percent.trim().parse::<f64>().ok().filter(|&percent| percent >= 0.0)?;
        return Some(Start::Share(percent / 100.0));
    }
    // A bare number is ambiguous, and so is `m`, which means metres to --pause-every.
    let (number, unit) = text.split_at(text.find(char::is_alphabetic)?);
    if unit == "m" {
        return None;
    }
    if number.trim().parse() == Ok(0.0) && ["h", "min", "s"].contains(&unit) {
        return Some(Start::Seconds(0.0));
    }
    Duration::try_from(serde_json::Value::from(text)).ok().map(|time| Start::Seconds(time.seconds))
}
