//! Tests that files saved by a release open for good, and give the same art.
//!
//! The files are in `fixtures/`. Their digests may change only to correct a wrong result: new art goes behind
//! a new art version.

mod digest;
mod files;
mod pins;

use std::path::Path;

fn fixture(name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(name);
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}
