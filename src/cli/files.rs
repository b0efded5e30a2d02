//! The files that a command is asked to write: `-o`, `--save-…` and `--report`.

use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::backups::is_same_file;
use super::staging::Staging;
use super::target::OutputTarget;
use super::unused::RunOutputs;
use crate::error::{Error, Result, Warning};
use crate::export::Format;
use crate::pipeline::Output;
use crate::recipe::photo_options;

pub(super) struct OutputFiles<'a> {
    pub targets: Vec<OutputTarget>,
    pub saves: Vec<SaveRequest<'a>>,
    pub report: Option<&'a Path>,
    /// The value of `--format`.
    pub format: Option<&'a str>,
    /// The input photographs, which an output must never overwrite.
    photos: Vec<&'a Path>,
}

/// One `--save-NAME PATH`.
pub(super) struct SaveRequest<'a> {
    pub name: &'a str,
    pub path: &'a Path,
}

impl<'a> OutputFiles<'a> {
    pub fn from_matches(matches: &'a ArgMatches) -> Result<Self> {
        let path = |id: &str| matches.get_one::<PathBuf>(id).map(PathBuf::as_path);
        let format = matches.get_one::<String>("format").map(String::as_str);
        let outputs = matches.get_many::<PathBuf>("output").into_iter().flatten();
        let targets = outputs.map(|path| OutputTarget::new(path, format)).collect::<Result<_>>()?;
        let save = |id: &'a str| Some(SaveRequest { name: id.strip_prefix("save-")?, path: path(id)? });
        let saves = matches.ids().filter_map(|id| save(id.as_str())).collect();
        let photo = |id: &str| matches.try_get_many::<String>(id).ok()??.next_back().map(Path::new);
        let photos = photo_options().filter_map(photo).collect();
        Ok(Self { targets, saves, report: path("report"), format, photos })
    }

    /// Adds `STEM.EXTENSION` if there is no `-o`. `--format` overrides the extension.
    pub fn default_to(&mut self, stem: &str, extension: &str) -> Result<()> {
        if self.targets.is_empty() {
            let format = Format::named(self.format.unwrap_or(extension))?;
            let path = Path::new(stem).with_extension(format.name());
            self.targets.push(OutputTarget { path, format, numbered: None, has_format_extension: false });
        }
        Ok(())
    }

    /// Fails early if there is no output, or if one is repeated, is an input photograph, or is not writable.
    pub fn check(&self, staging: &Staging) -> Result<()> {
        let targets = self.targets.iter().map(|target| target.path.as_path());
        let paths: Vec<&Path> =
            targets.chain(self.saves.iter().map(|save| save.path)).chain(self.report).collect();
        if paths.is_empty() {
            return Err(Error::option("output", "name a file to write, such as -o art.png or -o art.svg"));
        }
        let absolute = |path: &Path| std::path::absolute(path).ok();
        for (i, path) in paths.iter().enumerate() {
            if paths[..i].iter().any(|earlier| absolute(earlier) == absolute(path)) {
                return Err(Error::option("output", format!("{} is named twice", display_path(path))));
            }
            if self.photos.iter().any(|photo| is_same_file(photo, path)) {
                let message = format!("{} is the photograph itself; choose another name", display_path(path));
                return Err(Error::option("output", message));
            }
            if self.targets.get(i).is_none_or(|target| target.numbered.is_none()) {
                staging.check_writable(path)?;
            }
        }
        self.targets.iter().try_for_each(|target| target.format.check_tools())
    }

    /// Describes these files to the pipeline. `output` builds the `Output` for a format.
    pub fn written(&'a self, output: impl Fn(Format) -> Output<'a>) -> RunOutputs<'a> {
        let outputs = |are_numbered: bool| {
            let targets = self.targets.iter().filter(|target| target.numbered.is_some() == are_numbered);
            targets.map(|target| output(target.format)).collect()
        };
        RunOutputs {
            files: outputs(false),
            numbered: outputs(true),
            saves: self.saves.iter().map(|save| save.name).collect(),
            has_report: self.report.is_some(),
        }
    }

    /// A warning if `--format` is given but every file's extension already sets its format.
    pub fn unused_format_warning(&self) -> Option<Warning> {
        let needs_format =
            |save: &SaveRequest| save.name == "outline" && OutputTarget::new(save.path, None).is_err();
        let is_needed = self.targets.iter().any(|target| !target.has_format_extension)
            || self.saves.iter().any(needs_format);
        (self.format.is_some() && !is_needed)
            .then(|| Warning::new("--format has no effect: each output's extension gives its format"))
    }

    pub fn has_outline(&self) -> bool {
        self.saves.iter().any(|save| save.name == "outline")
    }

    /// Whether any output is G-code or HPGL.
    pub fn has_machine_code(&self) -> bool {
        self.targets.iter().any(|target| matches!(target.format.name(), "gcode" | "hpgl"))
    }
}

/// A path as it appears in messages.
pub(super) fn display_path(path: &Path) -> String {
    if path == "-" { "standard output".into() } else { path.display().to_string() }
}
