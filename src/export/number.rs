//! Coordinates as text: to the micrometre, with no exponent and no negative zero.

use crate::geometry::Point;

/// Appends `value` with at most three decimals. It is several times faster than `format!`.
pub(super) fn push(text: &mut String, value: f64) {
    let microns = (value.abs() * 1000.0 + 0.5) as u64;
    if value < 0.0 && microns > 0 {
        text.push('-');
    }
    push_whole(text, microns / 1000);
    let mut rest = microns % 1000;
    if rest > 0 {
        text.push('.');
    }
    let mut unit = 100;
    while rest > 0 {
        text.push(char::from(b'0' + (rest / unit) as u8));
        rest %= unit;
        unit /= 10;
    }
}

fn push_whole(text: &mut String, number: u64) {
    if number >= 10 {
        push_whole(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}

/// Appends a point, with `before` ahead of its x and `between` ahead of its y.
pub(super) fn push_point(text: &mut String, before: &str, point: Point, between: &str) {
    text.push_str(before);
    push(text, point.x);
    text.push_str(between);
    push(text, point.y);
}

pub(super) fn text(value: f64) -> String {
    let mut text = String::new();
    push(&mut text, value);
    text
}

/// The point that a reader will get back.
pub(super) fn rounded(point: Point) -> Point {
    Point::new((point.x * 1000.0).round() / 1000.0, (point.y * 1000.0).round() / 1000.0)
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_are_short_and_plain() {
        let texts = [0.0, -0.0001, 1e-7, 12.5, -3.0406, 0.0204, 99.9996, 1e5].map(super::text);
        assert_eq!(texts, ["0", "0", "0", "12.5", "-3.041", "0.02", "100", "100000"]);
    }
}
