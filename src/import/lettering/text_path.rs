//! Moves the letters of a `textPath` from a straight line onto its path.

use kurbo::Affine;
use usvg::roxmltree::{Document, Node};

use super::layout::PlacedLetter;
use super::metrics::number;
use crate::error::Result;
use crate::geometry::{Point, Vector};
use crate::import::flatten::Flattener;
use crate::import::losses::{Loss, Losses};
use crate::import::{path_data, transform};
use crate::input::xml::{ElementsById, elements_by_id, href_target};

/// A path is flattened as if it were this large, which makes its segments far shorter than a letter.
const FLATTENED_AT_MM: f64 = 100_000.0;

/// Lays out text along the paths of one document.
pub(super) struct TextPathLayout<'a, 'input> {
    targets: ElementsById<'a, 'input>,
    flattener: Flattener,
}

impl<'a, 'input> TextPathLayout<'a, 'input> {
    pub fn new(document: &'a Document<'input>) -> Self {
        Self { targets: elements_by_id(document), flattener: Flattener::new(1.0) }
    }

    /// Moves letters onto their paths. A letter that does not fit is dropped, as in a browser, and counted.
    pub fn place_on_paths(&mut self, letters: &mut Vec<PlacedLetter>, losses: &mut Losses) -> Result<()> {
        let mut is_shown = Vec::with_capacity(letters.len());
        for run in letters.chunk_by_mut(|first, next| first.text_path == next.text_path) {
            let Some(text_path) = run[0].text_path else {
                is_shown.extend(run.iter().map(|_| true));
                continue;
            };
            let path = self.measure(text_path)?;
            losses.record(Loss::PathlessText, path.is_none());
            for letter in run {
                let is_placed = path.as_ref().is_some_and(|path| path.place_letter(letter));
                losses
                    .record(Loss::OverrunText, path.is_some() && !is_placed && !letter.strokes().is_empty());
                is_shown.push(is_placed);
            }
        }
        let mut is_shown = is_shown.into_iter();
        letters.retain(|_| is_shown.next() == Some(true));
        Ok(())
    }

    fn measure(&mut self, text_path: Node) -> Result<Option<MeasuredPath>> {
        let target = href_target(text_path, &self.targets);
        let data = text_path.attribute("path").or(target.and_then(|target| target.attribute("d")));
        let Some(path) = path_data::read(data.unwrap_or_default())? else { return Ok(None) };
        let own_transform = target.map_or(Affine::IDENTITY, transform::from_element);
        let size = f64::from(path.bounds().width() + path.bounds().height());

        let mut segments = Vec::new();
        let mut length = 0.0;
        for line in self.flattener.subpaths(&path, Affine::scale(FLATTENED_AT_MM / size))? {
            for pair in transform::transformed(&line, own_transform)?.windows(2) {
                if pair[0] != pair[1] {
                    let direction = (pair[1] - pair[0]).unit();
                    segments.push(FlatSegment { start: length, from: pair[0], direction });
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
        Ok((!segments.is_empty()).then_some(MeasuredPath { segments, length, offset }))
    }
}

/// A flattened path, indexed by arc length.
struct MeasuredPath {
    segments: Vec<FlatSegment>,
    length: f64,
    /// `startOffset`, in user units.
    offset: f64,
}

struct FlatSegment {
    /// The arc length at which the segment begins.
    start: f64,
    from: Point,
    direction: Vector,
}

impl MeasuredPath {
    /// Puts the midpoint of a letter's baseline on the path. Returns false if that is beyond either end.
    fn place_letter(&self, letter: &mut PlacedLetter) -> bool {
        let half = letter.advance / 2.0;
        let distance = self.offset + letter.origin.x + half;
        if !(0.0..=self.length).contains(&distance) {
            return false;
        }
        let segment = &self.segments[self.segments.partition_point(|segment| segment.start <= distance) - 1];
        let from_segment = Vector::new(distance - segment.start - half, letter.origin.y);
        letter.origin = segment.from + from_segment.turned(segment.direction);
        letter.direction = segment.direction;
        true
    }
}
