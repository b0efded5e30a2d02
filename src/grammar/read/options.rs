//! What a caller gives the parsers, beside the grammar's text.

pub(crate) const MAX_ITERATIONS: u32 = 1000;

#[derive(Clone, Copy, Default)]
pub(crate) struct ParseOptions<'a> {
    pub entry: Option<&'a str>,
    pub draw: &'a str,
    pub angle: Option<f64>,
    /// Seeds the constants and settings that are drawn at random.
    pub seed: u64,
}

/// Receives the `name: value` lines that the language does not define, such as a plant's habit.
pub(crate) trait ExtraSettings {
    fn names(&self) -> Vec<&'static str>;

    /// Sets one of `names`, given in any letter case. The error says what is wrong with the value.
    fn set(&mut self, name: &str, value: &str) -> std::result::Result<(), String>;
}
