//! Interpolation and easing.

/// Interpolates linearly, from `from` at `t` = 0 to `to` at `t` = 1.
pub(crate) fn lerp(from: f64, to: f64, t: f64) -> f64 {
    from + (to - from) * t
}

/// Eases `t`, clamped to 0..=1, so that it starts and ends at rest.
pub(crate) fn smoothstep(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}
