//! One `-o`: its format, and the names of its numbered frames or per-layer files.

use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::export::Format;

/// A layer's label is truncated to this length in a file name.
const MAX_LABEL_CHARS: usize = 40;

pub(super) struct OutputTarget {
    pub path: PathBuf,
    pub format: Format,
    pub numbered: Option<FramePattern>,
    /// Whether the format comes from the extension rather than from `--format`.
    pub has_format_extension: bool,
}

/// A printf-style file name such as `frames/%04d.png`.
pub(super) struct FramePattern {
    before: String,
    digits: usize,
    after: String,
}

impl OutputTarget {
    /// `fallback` is the value of `--format`.
    pub fn new(path: &Path, fallback: Option<&str>) -> Result<Self> {
        let fallback = fallback.map(Format::named).transpose()?;
        let by_extension = path.extension().map(|extension| Format::named(&extension.to_string_lossy()));
        let has_format_extension = matches!(by_extension, Some(Ok(_)));
        let format = match (by_extension, fallback) {
            (Some(Ok(format)), _) | (_, Some(format)) => format,
            (Some(Err(Error::Option { message, .. })), None) => {
                return Err(Error::option("output", format!("{}: {message}", path.display())));
            }
            _ => {
                let advice = "has no extension to tell its format by; add one, or --format";
                return Err(Error::option("output", format!("`{}` {advice}", path.display())));
            }
        };
        let numbered = path.to_str().and_then(FramePattern::parse);
        Ok(Self { path: path.into(), format, numbered, has_format_extension })
    }

    /// `tree.gcode` becomes `tree-2-green.gcode`.
    pub fn layer_path(&self, index: usize, label: &str) -> PathBuf {
        let label = label.trim_start_matches(|c: char| !c.is_alphabetic() && c != '#');
        let words = label.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let slug: String =
            words.flat_map(|word| ["-", word]).flat_map(str::chars).take(MAX_LABEL_CHARS).collect();
        let mut name = self.path.file_stem().unwrap_or_default().to_owned();
        name.push(format!("-{}{slug}.", index + 1));
        name.push(self.path.extension().unwrap_or(self.format.name().as_ref()));
        self.path.with_file_name(name)
    }

    /// The inverse of `layer_path`: the zero-based layer index in `path`, if it has that form.
    pub fn layer_index(&self, path: &Path) -> Option<usize> {
        let after_stem = path.file_stem()?.to_str()?.strip_prefix(self.path.file_stem()?.to_str()?)?;
        let number: usize = after_stem.strip_prefix('-')?.split('-').next()?.parse().ok()?;
        let has_extension = path.extension() == self.path.extension().or(Some(self.format.name().as_ref()));
        if has_extension { number.checked_sub(1) } else { None }
    }
}

impl FramePattern {
    fn parse(path: &str) -> Option<Self> {
        path.rmatch_indices('%').find_map(|(at, _)| {
            let (width, after) = path[at + 1..].split_once('d')?;
            // `%20d` is more likely a space from a URL than twenty digits.
            let digits = match width.as_bytes() {
                [] => 0,
                [digit @ b'1'..=b'9'] | [b'0', digit @ b'1'..=b'9'] => usize::from(digit - b'0'),
                _ => return None,
            };
            Some(Self { before: path[..at].into(), digits, after: after.into() })
        })
    }

    pub fn path(&self, number: usize) -> PathBuf {
        let Self { before, digits, after } = self;
        format!("{before}{number:0digits$}{after}").into()
    }
}
