//! Settings in a grammar file that mean something only to the caller.

/// Takes the lines `name: value` whose names the language leaves free.
pub(crate) trait ExtraSettings {
    fn names(&self) -> Vec<&'static str>;

    /// `name` is one of its names, in any letter case. The error says what is wrong with the value.
    fn set(&mut self, name: &str, value: &str) -> Result<(), String>;
}
