//! Versioned JSON files. Each format has its own version number, and older files are migrated on reading.

use serde_json::{Map, Value};

use super::{json, names};
use crate::error::{Error, Result};

/// Upgrades a file's keys by one version, keeping their meaning.
pub(crate) type Migration = fn(&mut Map<String, Value>) -> Result<()>;

/// A versioned file format.
pub(crate) struct VersionedFormat {
    /// The format's name in messages.
    pub noun: &'static str,
    /// Entry 0 upgrades version 1 to 2, and so on. Adding a migration makes a new version.
    pub migrations: &'static [Migration],
}

impl VersionedFormat {
    /// The version that this release writes.
    pub const fn current(&self) -> u32 {
        self.migrations.len() as u32 + 1
    }

    /// Parses a file of this format, and migrates it to the current version.
    pub fn read(&self, text: &str) -> Result<Map<String, Value>> {
        let mut keys = json::parse_object(self.noun, text)?;
        self.migrate(&mut keys)?;
        Ok(keys)
    }

    /// Upgrades `keys` to the current version. A missing or malformed version is left for the schema.
    pub fn migrate(&self, keys: &mut Map<String, Value>) -> Result<()> {
        let Some(version) = json::member(keys, "version").and_then(|version| version.as_f64()) else {
            return Ok(());
        };
        let (noun, current) = (self.noun, self.current());
        if version > f64::from(current) {
            return Err(Error::input(format!(
                "this {noun} has version {version}, from a newer inkgrove; this one reads up to version {current}, so upgrade it"
            )));
        }
        if version >= 1.0 && version.fract() == 0.0 {
            self.migrations[version as usize - 1..].iter().try_for_each(|migrate| migrate(keys))?;
            let versions = keys.iter_mut().filter(|(key, _)| names::same(key, "version"));
            versions.for_each(|(_, value)| *value = current.into());
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn rename_tip(keys: &mut Map<String, Value>) -> Result<()> {
        let tip = keys.shift_remove("tip").unwrap_or_default();
        keys.insert("nib".into(), tip);
        Ok(())
    }

    fn keep_old_ink(keys: &mut Map<String, Value>) -> Result<()> {
        keys.entry("ink").or_insert("sepia".into());
        Ok(())
    }

    const QUILL: VersionedFormat = VersionedFormat { noun: "quill", migrations: &[rename_tip, keep_old_ink] };

    #[test]
    fn a_file_gets_every_migration_after_its_own_version() {
        let read = |text: &str| Value::from(QUILL.read(text).unwrap());
        assert_eq!(read(r#"{"Version": 1, "tip": 3}"#), json!({"Version": 3, "nib": 3, "ink": "sepia"}));
        assert_eq!(read(r#"{"version": 2.0, "tip": 3}"#), json!({"version": 3, "tip": 3, "ink": "sepia"}));
        assert_eq!(read(r#"{"version": 3}"#), json!({"version": 3}));
    }

    #[test]
    fn a_newer_file_is_refused_with_its_version() {
        let refusal = QUILL.read(r#"{"version": 4, "unknown": true}"#).unwrap_err().to_string();
        assert!(refusal.starts_with("this quill has version 4, from a newer inkgrove"), "{refusal}");
    }
}
