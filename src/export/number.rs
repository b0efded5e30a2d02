//! Formats coordinates: to the micrometre, with no exponent and no negative zero.

use crate::geometry::{Point, Transform};

/// A lookup table of three-digit groups: `000001002` and so on to `999`.
const TRIPLES: &str = {
    const DIGITS: [u8; 3000] = {
        let mut digits = [0; 3000];
        let mut at = 0;
        while at < digits.len() {
            digits[at] = b'0' + (at / 3 / [100, 10, 1][at % 3] % 10) as u8;
            at += 1;
        }
        digits
    };
    match str::from_utf8(&DIGITS) {
        Ok(text) => text,
        Err(_) => panic!("digits are ASCII"),
    }
};

/// The last three digits of `number`.
fn triple(number: u64) -> &'static str {
    let at = 3 * (number % 1000) as usize;
    &TRIPLES[at..at + 3]
}

/// Appends `value` with at most three decimals. It is several times faster than `format!`.
pub(super) fn push(text: &mut String, value: f64) {
    let microns = (value.abs() * 1000.0 + 0.5) as u64;
    if value < 0.0 && microns > 0 {
        text.push('-');
    }
    push_whole(text, microns / 1000);
    if !microns.is_multiple_of(1000) {
        text.push('.');
        text.push_str(triple(microns));
        let zeros = usize::from(microns.is_multiple_of(10)) + usize::from(microns.is_multiple_of(100));
        text.truncate(text.len() - zeros);
    }
}

fn push_whole(text: &mut String, number: u64) {
    match number {
        0..10 => text.push_str(&triple(number)[2..]),
        10..100 => text.push_str(&triple(number)[1..]),
        100..1000 => text.push_str(triple(number)),
        _ => {
            push_whole(text, number / 1000);
            text.push_str(triple(number));
        }
    }
}

/// Appends a point, with `before` ahead of its x and `between` ahead of its y.
pub(super) fn push_point(text: &mut String, before: &str, point: Point, between: &str) {
    text.push_str(before);
    push(text, point.x);
    text.push_str(between);
    push(text, point.y);
}

pub(crate) fn text(value: f64) -> String {
    let mut text = String::new();
    push(&mut text, value);
    text
}

/// Rounds a point to the micrometre, as a reader of the file will see it.
pub(super) fn rounded(point: Point) -> Point {
    Point::new((point.x * 1000.0).round() / 1000.0, (point.y * 1000.0).round() / 1000.0)
}

/// Formats a transform's six coefficients. They multiply lengths, so they need more decimals.
pub(super) fn matrix(transform: Transform) -> String {
    transform.matrix().map(|number| format!("{number:.6}")).join(" ")
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_are_short_and_plain() {
        let texts = [0.0, -0.0001, 1e-7, 12.5, -3.0406, 0.0204, 99.9996, 1e5].map(super::text);
        assert_eq!(texts, ["0", "0", "0", "12.5", "-3.041", "0.02", "100", "100000"]);
    }
}
