//! The manual is true: its commands run, its links lead somewhere, and the generated files are current.

#![cfg(feature = "cli")]

use std::path::PathBuf;

use rayon::prelude::*;

use crate::common::pictures::{encoded, portrait};
use crate::common::{Folder, repository};

fn pages() -> Vec<(PathBuf, String)> {
    let docs = std::fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs
        .chain([repository("README.md")])
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.map(|path| (path.clone(), std::fs::read_to_string(path).unwrap())).collect()
}

/// Runs a page in a folder of its own that holds `sketch.svg` and `portrait.jpg`, and counts its commands. A block marked
/// `file=NAME` is saved there, and each line of an `sh` block is run.
fn run_page((path, text): (PathBuf, String)) -> usize {
    let (folder, mut count) = (Folder::new(), 0);
    folder.write("sketch.svg", std::fs::read(repository("fixtures/sketch.svg")).unwrap());
    folder.write("portrait.jpg", encoded(portrait(), image::ImageFormat::Jpeg));
    for (kind, body) in text.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')) {
        if let Some((_, name)) = kind.split_once("file=") {
            folder.write(name.trim(), body);
        }
        for line in body.lines().filter(|line| kind == "sh" && !line.is_empty()) {
            let line = line.strip_prefix("inkgrove ").unwrap_or_else(|| panic!("{}: {line}", path.display()));
            match line.rsplit_once(" > ").filter(|(_, name)| !name.contains(' ')) {
                Some((line, name)) => _ = folder.write(name, folder.printed(line)),
                None => _ = folder.run(line),
            }
            count += 1;
        }
    }
    count
}

fn is_the_gallery((path, _): &(PathBuf, String)) -> bool {
    path.ends_with("gallery.md")
}

#[test]
fn every_command_in_the_manual_runs() {
    assert!(pages().into_par_iter().filter(|page| !is_the_gallery(page)).map(run_page).sum::<usize>() > 60);
}

#[test]
#[ignore = "slow, so it is left to .ci/run"]
fn every_command_in_the_gallery_runs() {
    assert!(run_page(pages().into_iter().find(is_the_gallery).unwrap()) > 10);
}

#[test]
fn every_link_leads_to_a_file() {
    for (path, text) in pages() {
        let prose = text.split('`').step_by(2).collect::<String>();
        let targets = ["](", "src=\""].into_iter().flat_map(|mark| prose.split(mark).skip(1));
        for target in targets
            .filter_map(|rest| rest.split([')', '"', '#']).next())
            .filter(|target| !target.contains("://"))
        {
            assert!(path.parent().unwrap().join(target).exists(), "{}: {target}", path.display());
        }
    }
}

#[cfg(feature = "studio")]
#[test]
fn the_schemas_are_current_and_the_gallery_is_small() {
    for kind in ["recipe", "style", "machine"] {
        let stored = std::fs::read_to_string(repository(&format!("docs/schemas/{kind}.json"))).unwrap();
        assert!(
            stored == Folder::new().printed(&format!("schema {kind}")),
            "the {kind} schema is stale; run docs/regenerate"
        );
    }
    let sizes = std::fs::read_dir(repository("docs/gallery"))
        .unwrap()
        .map(|entry| entry.unwrap().metadata().unwrap().len());
    assert!(sizes.sum::<u64>() < 8_000_000);
}
