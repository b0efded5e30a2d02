//! A tiling guided by a picture: tiles subdivide where it is dark or detailed, and lines widen with its tone.

use super::mosaic::Mosaic;
use super::options::{Tint, Truchet};
use crate::animation::{Animation, Timeline, frames_of};
use crate::error::Result;
use crate::generate::guided::{GuideTones, LineWidths};
use crate::generate::{Conditions, Piece, PieceReport, TryFrames};
use crate::photo::Photo;
use crate::progress::Progress;
use crate::scene::{Look, Scene, Technique};
use crate::services::Services;

const DEFAULT_FRAMES: usize = 50;

pub(super) struct GuidedPiece {
    options: Truchet,
    conditions: Conditions,
    target: GuideTones,
    /// The still's tiling. Each frame of an animation lays its own.
    mosaic: Mosaic,
}

impl GuidedPiece {
    pub fn new(options: &Truchet, conditions: &Conditions, photo: &Photo) -> Result<Self> {
        let target = GuideTones::new(photo, conditions)?;
        let mosaic = Mosaic::lay(options, conditions.seed, &target)?;
        Ok(Self { options: options.clone(), conditions: *conditions, target, mosaic })
    }

    fn widths(&self, mosaic: &Mosaic, target: &GuideTones) -> LineWidths {
        LineWidths::new(target, &mosaic.strands, mosaic.spacing_mm, self.options.relative_weight())
    }

    fn scene(&self, mosaic: &Mosaic, target: &GuideTones) -> Scene {
        let is_tinted = self.options.tint != Tint::Even;
        let mut marks = self.widths(mosaic, target).marks(&mosaic.strands, is_tinted);
        marks.extend(mosaic.halves.iter().filter_map(|half| half.mark(target, is_tinted)));
        Scene::of(self.conditions.page, marks)
    }
}

impl Piece for GuidedPiece {
    fn still(&self, _: Look, _: Services) -> Result<Scene> {
        Ok(self.scene(&self.mosaic, &self.target))
    }

    fn natural_frames(&self, _: &[Animation]) -> usize {
        DEFAULT_FRAMES
    }

    fn frames<'a>(&'a self, _: Look, timeline: Timeline<'a>, _: &'a dyn Progress) -> TryFrames<'a> {
        let fractions = (1..=timeline.frames).map(move |frame| Ok(frame as f64 / timeline.frames as f64));
        Ok(frames_of(fractions, move |fraction| {
            let target = self.target.emerging(fraction);
            Ok(self.scene(&Mosaic::lay(&self.options, self.conditions.seed, &target)?, &target))
        }))
    }

    fn outcome(&self, _: Services) -> Result<PieceReport> {
        let Self { options, target, mosaic, .. } = self;
        let mut outcome = PieceReport { facts: mosaic.facts.clone(), ..PieceReport::default() };
        let mut ink = self.widths(mosaic, target).ink(&mosaic.strands);
        mosaic.halves.iter().for_each(|half| half.add_ink(target, &mut ink));
        let advice = "leave out --columns and --rows, or raise --weight or --band";
        target.warn_if_unlike(&ink, advice, &mut outcome);
        if options.tint == Tint::Band {
            outcome.notes.push("with --guide, --tint band is the same as path".into());
        }
        if self.conditions.technique == Technique::Outline && mosaic.halves.is_empty() {
            outcome.warnings.push(GuideTones::outline_warning());
        }
        Ok(outcome)
    }
}
