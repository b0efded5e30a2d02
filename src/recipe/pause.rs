//! The parser for `--pause-every`.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::values::TimeSpan;
use crate::input::notation::text_notation;
use crate::machine::RefillLimit;
use crate::scene::MM_PER_INCH;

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
