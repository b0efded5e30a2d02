//! Parses the point at which to resume: `50%`, `25min`, `stroke:120` or `line:48211`.

use std::str::FromStr;

use crate::error::{Error, Result};
use crate::recipe::TimeSpan;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ResumePoint {
    /// A fraction of the total plot time.
    Fraction(f64),
    Seconds(f64),
    /// A stroke number, counted from 1.
    Stroke(usize),
    /// A line number in the file, counted from 1.
    Line(usize),
}

impl FromStr for ResumePoint {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse(&text.trim().to_lowercase()).ok_or_else(|| {
            let forms =
                "write it like 50%, 25min, stroke:120 or line:48211, where strokes and lines count from 1";
            Error::option("from", format!("`{text}` is not a place in a plot; {forms}"))
        })
    }
}

fn parse(text: &str) -> Option<ResumePoint> {
    if let Some((kind, count)) = text.split_once(':') {
        let count = count.trim().replace([',', '_'], "").parse().ok().filter(|&count| count > 0)?;
        return match kind.trim() {
            "stroke" => Some(ResumePoint::Stroke(count)),
            "line" => Some(ResumePoint::Line(count)),
            _ => None,
        };
    }
    if let Some(percent) = text.strip_suffix('%') {
        let percent = percent.trim().parse::<f64>().ok().filter(|&percent| percent >= 0.0)?;
        return Some(ResumePoint::Fraction(percent / 100.0));
    }
    // A bare number is ambiguous, and so is `m`, which means metres to --pause-every.
    let (number, unit) = text.split_at(text.find(char::is_alphabetic)?);
    if unit == "m" {
        return None;
    }
    if number.trim().parse() == Ok(0.0) && ["h", "min", "s"].contains(&unit) {
        return Some(ResumePoint::Seconds(0.0));
    }
    TimeSpan::try_from(serde_json::Value::from(text)).ok().map(|time| ResumePoint::Seconds(time.seconds))
}
