//! What the command-line tests share.

pub mod ink;
pub mod pages;
pub mod pictures;
pub mod server;

use std::path::{Path, PathBuf};
use std::process::Output;

use serde_json::Value;

/// An empty folder to run the command in.
pub struct Folder(tempfile::TempDir);

/// Splits a command line as a shell would, knowing only of quotes.
pub fn words(line: &str) -> Vec<String> {
    let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
    for c in line.chars() {
        match (c, quote) {
            ('\'' | '"', None) => (quote, word) = (Some(c), word.or(Some(String::new()))),
            (_, Some(open)) if c == open => quote = None,
            (' ', None) => words.extend(word.take()),
            _ => word.get_or_insert_default().push(c),
        }
    }
    words.extend(word);
    words
}

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_slice(&self.bytes(name)).unwrap()
    }

    /// The names in one of its folders, sorted.
    pub fn names(&self, folder: &str) -> Vec<String> {
        let entries = std::fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// `inkgrove` with the arguments in `line`, ready to run here.
    pub fn command(&self, line: &str) -> std::process::Command {
        let mut command = std::process::Command::new(assert_cmd::cargo::cargo_bin!("inkgrove"));
        command.args(words(line)).current_dir(self.0.path());
        command
    }

    pub fn output(&self, line: &str) -> Output {
        self.command(line).output().unwrap()
    }

    fn exits(&self, line: &str, code: i32) -> Output {
        let output = self.output(line);
        assert_eq!(output.status.code(), Some(code), "{line}\n{}", String::from_utf8_lossy(&output.stderr));
        output
    }

    /// Runs a command that must succeed, and returns its standard error.
    pub fn run(&self, line: &str) -> String {
        String::from_utf8(self.exits(line, 0).stderr).unwrap()
    }

    /// Runs a command that must succeed, and returns its standard output.
    pub fn printed(&self, line: &str) -> String {
        String::from_utf8(self.exits(line, 0).stdout).unwrap()
    }

    /// Runs a command that must exit with `code`, say `wanted`, and leave no new file.
    pub fn fails(&self, line: &str, code: i32, wanted: &str) {
        let before = self.names("");
        let said = String::from_utf8(self.exits(line, code).stderr).unwrap();
        assert!(said.contains(wanted), "{line}\nsaid: {said}\nnot: {wanted}");
        assert_eq!(self.names(""), before, "{line}");
    }

    /// The name, description and aliases of each built-in machine.
    pub fn machines(&self) -> Vec<Value> {
        serde_json::from_str(&self.printed("list machines --json")).unwrap()
    }

    pub fn profile(&self, name: &str) -> Value {
        serde_json::from_str(&self.printed(&format!("list machines {name}"))).unwrap()
    }

    /// Saves a built-in profile with changes as mine.json.
    pub fn edit_profile(&self, name: &str, change: impl FnOnce(&mut Value)) {
        let mut profile = self.profile(name);
        change(&mut profile);
        self.write("mine.json", profile.to_string());
    }

    /// The report of a command.
    pub fn report(&self, line: &str) -> Value {
        self.run(&format!("{line} --report report.json"));
        self.json("report.json")
    }
}
