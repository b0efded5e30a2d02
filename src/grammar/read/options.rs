//! What a caller may ask of a grammar, beside its texts.

pub(crate) const MOST_ITERATIONS: u32 = 1000;

/// What the options say about a grammar, beside its texts.
#[derive(Clone, Copy, Default)]
pub(crate) struct Reading<'a> {
    pub entry: Option<&'a str>,
    pub draw: &'a str,
    pub angle: Option<f64>,
    /// For constants that are drawn at random.
    pub seed: u64,
}
