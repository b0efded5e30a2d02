//! Warns of stale files from an earlier run: frames after this run's last, and layers that this plot lacks.
//! They are never deleted, since they may be the only copy of that run.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::files::display_path;
use super::staging::{Staging, folder_of};
use super::target::{FramePattern, OutputTarget};
use crate::error::{Warning, count_with_noun, first_few};
use crate::limits::FRAMES;

/// How much of a file is searched for a layer label, which comes after any embedded recipe.
const HEAD_BYTES: u64 = 40_000_000;
/// The search stops after this many missing numbers, so that `plot2024.png` is not mistaken for a frame.
const MAX_FRAME_GAP: usize = 100;
const MAX_NAMED: usize = 3;

/// `staging` must already hold every file of this run.
pub(super) fn of(target: &OutputTarget, is_split: bool, staging: &Staging) -> Option<Warning> {
    match &target.numbered {
        Some(numbered) => stale_frames(numbered, staging),
        None if is_split => stale_layers(target, staging),
        None => None,
    }
}

fn stale_frames(numbered: &FramePattern, staging: &Staging) -> Option<Warning> {
    let written = staging.destinations();
    let mut stale = Vec::new();
    let mut missing = 0;
    for path in (0..FRAMES.most as usize).map(|number| numbered.path(number)) {
        let canonical = path.canonicalize().unwrap_or_else(|_| path.clone());
        if written.contains(&canonical) {
            continue;
        }
        if path.is_file() {
            stale.push(path);
            missing = 0;
        } else if missing == MAX_FRAME_GAP {
            break;
        } else {
            missing += 1;
        }
    }
    let names = match &stale[..] {
        [] => return None,
        [only] => display_path(only),
        [first, .., last] => format!("{} to {}", display_path(first), display_path(last)),
    };
    Some(Warning::new(format!(
        "an earlier run left {} after the last of this one: {names}; remove what is left, or write to an empty folder",
        count_with_noun(stale.len(), "frame")
    )))
}

fn stale_layers(target: &OutputTarget, staging: &Staging) -> Option<Warning> {
    let written = staging.destinations();
    let siblings = folder_of(&target.path).read_dir().ok()?.flatten();
    let mut stale: Vec<PathBuf> = siblings
        .map(|entry| target.path.with_file_name(entry.file_name()))
        .filter(|path| target.layer_index(path).is_some())
        .filter(|path| path.canonicalize().is_ok_and(|canonical| !written.contains(&canonical)))
        .filter(|path| is_layer_file(target, path).unwrap_or(false))
        .collect();
    stale.sort();
    (!stale.is_empty()).then(|| {
        Warning::new(format!(
            "an earlier run left {} that this plot does not have: {}; remove what is left before plotting them all",
            count_with_noun(stale.len(), "layer"),
            first_few(stale.iter().map(|path| display_path(path)), MAX_NAMED)
        ))
    })
}

/// Whether the file holds exactly one layer in our own format, with a label that matches the file's name.
fn is_layer_file(target: &OutputTarget, path: &Path) -> Option<bool> {
    let mut head = Vec::new();
    path.is_file().then(|| File::open(path).ok())??.take(HEAD_BYTES).read_to_end(&mut head).ok()?;
    let head = String::from_utf8_lossy(&head);
    let (opening, closing) = match target.format.name() {
        "svg" => ("inkscape:label=\"", '"'),
        "json" => ("{\"name\":\"", '"'),
        "gcode" => ("layer 1 of 1: ", '\n'),
        // HPGL has no labels, so any file that uses a single pen counts.
        _ => return Some(head.starts_with("IN;") && pens_in_hpgl(&head) == 1),
    };
    let [_, after] = head.split(opening).collect::<Vec<_>>()[..] else { return Some(false) };
    Some(target.layer_path(target.layer_index(path)?, after.split(closing).next()?) == path)
}

fn pens_in_hpgl(text: &str) -> usize {
    let commands = text.split(';').map(str::trim);
    // `SP0` puts the pen away.
    commands.filter(|command| command.starts_with("SP") && *command != "SP0").collect::<BTreeSet<_>>().len()
}
