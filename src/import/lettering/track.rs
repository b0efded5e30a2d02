//! Moves the letters of a `textPath` from a straight line onto its path.

use kurbo::Affine;
use rustc_hash::FxHashMap;
use usvg::roxmltree::{Document, Node};

use super::layout::Placed;
use super::metrics::number;
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::import::flatten::Flattener;
use crate::import::losses::{Loss, Losses};
use crate::import::{path_data, transform};
use crate::input::xml::{elements_by_id, href};

/// A path is flattened as if it were this large, which makes its segments far shorter than a letter.
const FLATTENED_AT_MM: f64 = 100_000.0;

/// Lays out text along the paths of one document.
pub(super) struct Tracks<'a, 'input> {
    targets: FxHashMap<&'a str, Node<'a, 'input>>,
    flattener: Flattener,
}

impl<'a, 'input> Tracks<'a, 'input> {
    pub fn new(document: &'a Document<'input>) -> Self {
        Self { targets: elements_by_id(document), flattener: Flattener::new(1.0) }
    }

    /// Moves letters onto their paths. Those with no path, or past its ends, are dropped as in a browser, and
    /// counted.
    pub fn follow<'b>(
        &mut self,
        mut letters: Vec<Placed<'b, 'input>>,
        losses: &mut Losses,
    ) -> Result<Vec<Placed<'b, 'input>>> {
        let mut is_shown = Vec::with_capacity(letters.len());
        for run in letters.chunk_by_mut(|first, next| first.text_path == next.text_path) {
            let Some(text_path) = run[0].text_path else {
                is_shown.extend(run.iter().map(|_| true));
                continue;
            };
            let track = self.track(text_path)?;
            losses.note(Loss::PathlessText, track.is_none());
            for letter in run {
                let is_placed = track.as_ref().is_some_and(|track| track.carry(letter));
                losses.note(Loss::OverrunText, track.is_some() && !is_placed && !letter.strokes().is_empty());
                is_shown.push(is_placed);
            }
        }
        Ok(letters
            .into_iter()
            .zip(is_shown)
            .filter_map(|(letter, is_shown)| is_shown.then_some(letter))
            .collect())
    }

    fn track(&mut self, text_path: Node) -> Result<Option<Track>> {
        let target = href(text_path).and_then(|href| self.targets.get(href.strip_prefix('#')?)).copied();
        let data = text_path.attribute("path").or(target.and_then(|target| target.attribute("d")));
        let Some(path) = path_data::read(data.unwrap_or_default())? else { return Ok(None) };
        let own_transform = target.map_or(Affine::IDENTITY, transform::of_element);
        let size = f64::from(path.bounds().width() + path.bounds().height());

        let mut chords = Vec::new();
        let mut length = 0.0;
        for line in self.flattener.subpaths(&path, Affine::scale(FLATTENED_AT_MM / size))? {
            for pair in transform::placed(&line, own_transform)?.windows(2) {
                if pair[0] != pair[1] {
                    chords.push(Chord {
                        start: length,
                        from: pair[0],
                        direction: (pair[1] - pair[0]).unit(),
                    });
                    length += pair[0].distance(pair[1]);
                }
            }
        }
        let stated_length =
            target.and_then(|target| number(target, "pathLength")).filter(|&stated| stated > 0.0);
        let offset = text_path.attribute("startOffset").unwrap_or_default().trim();
        let offset = match offset.strip_suffix('%') {
            Some(percent) => percent.parse().unwrap_or(0.0) / 100.0 * length,
            None => offset.parse().unwrap_or(0.0) * stated_length.map_or(1.0, |stated| length / stated),
        };
        Ok((!chords.is_empty()).then_some(Track { chords, length, offset }))
    }
}

/// A flattened path, indexed by arc length.
struct Track {
    chords: Vec<Chord>,
    length: f64,
    /// `startOffset`, in user units.
    offset: f64,
}

struct Chord {
    /// The arc length at which the segment begins.
    start: f64,
    from: Point,
    direction: Vector,
}

impl Track {
    /// Puts the midpoint of a letter's baseline on the path. Returns false if that is beyond either end.
    fn carry(&self, letter: &mut Placed) -> bool {
        let half = letter.advance / 2.0;
        let distance = self.offset + letter.origin.x + half;
        if !(0.0..=self.length).contains(&distance) {
            return false;
        }
        let chord = &self.chords[self.chords.partition_point(|chord| chord.start <= distance) - 1];
        let from_chord = Vector::new(distance - chord.start - half, letter.origin.y);
        letter.origin = chord.from + from_chord.turned(chord.direction);
        letter.direction = chord.direction;
        true
    }
}
