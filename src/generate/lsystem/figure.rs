//! The piece of an L-system: a derived word drawn as lines, as a botanical plate, or as a plant with foliage.

use std::io::Write;
use std::sync::OnceLock;

use super::plate::PlatePainter;
use super::stems;
use super::trace::trace;
use crate::animation::{Animation, Timeline, frames_of};
use crate::botany::draw::bare::{BarePainter, WidthSource};
use crate::botany::joints::{self, BoundsMode};
use crate::botany::{self, Appearance, Habit, Moment, PlantSetup, STEPS, Skeleton};
use crate::error::{Error, Result, Warning};
use crate::generate::{Conditions, Piece, PieceReport, TryFrames};
use crate::grammar::{Action, Word};
use crate::progress::Progress;
use crate::scene::{Look, Scene, cropped};
use crate::services::Services;

/// Long steps look faint at the pen's width, so a picture's lines are this fraction of a step, up to a limit.
const BOLDNESS: f64 = 0.25;
const BOLDEST_MM: f64 = 0.8;

pub(super) struct Figure {
    pub word: Word,
    pub habit: Habit,
    pub conditions: Conditions,
    pub appearance: Appearance,
    pub taper: Option<bool>,
    pub notes: Vec<String>,
    pub skeleton: OnceLock<Skeleton>,
    /// The resolution that a very long word was traced at.
    pub grain_mm: OnceLock<f64>,
}

impl Figure {
    fn check_ink(&self) -> Result<()> {
        let grammar = &self.word.grammar;
        if self.word.size.segments > 0
            || self.word.size.steps > 0 && grammar.uses(|action| action == Action::OpenCell)
        {
            return Ok(());
        }
        let silent =
            grammar.symbols.iter().filter(|symbol| [Action::Nothing, Action::MOVE].contains(&symbol.action));
        let names = silent.map(|symbol| symbol.name.as_str());
        let mut letters: Vec<&str> =
            names.filter(|name| name.chars().all(char::is_alphanumeric)).take(8).collect();
        letters.dedup();
        let example = if letters.is_empty() { "AB".into() } else { letters.concat() };
        let later = if grammar.uses(Action::draws) { ", or try more --iterations" } else { "" };
        Err(Error::input(format!(
            "this grammar draws nothing, as only F and G draw; name other symbols that do with --draw, as in --draw {example}{later}"
        )))
    }

    fn skeleton(&self, progress: &dyn Progress) -> Result<&Skeleton> {
        self.check_ink()?;
        if let Some(skeleton) = self.skeleton.get() {
            return Ok(skeleton);
        }
        if self.word.size.steps > STEPS.most {
            // This call fails, with an error that names the highest iteration count that would work.
            let word = &self.word;
            Word::new(word.grammar.clone(), Some(word.generations), word.seed, STEPS, progress)?;
        }
        let skeleton = Skeleton::new(&self.word, self.habit, progress)?;
        Ok(self.skeleton.get_or_init(|| skeleton))
    }

    fn widths(&self, skeleton: &Skeleton) -> WidthSource {
        match self.taper {
            Some(false) => WidthSource::Even,
            _ if self.word.grammar.has_widths() => WidthSource::Given,
            None if !skeleton.is_plant() => WidthSource::Even,
            _ => WidthSource::ByLoad,
        }
    }

    /// A function that draws any of `moments`, all with the same fit to the page.
    fn painter<'a>(
        &'a self,
        look: Look,
        moments: &[Moment],
        progress: &dyn Progress,
    ) -> Result<impl Fn(Moment) -> Scene + Send + Sync + use<'a>> {
        let Conditions { page, area, pen_mm, technique, art, .. } = self.conditions;
        let skeleton = self.skeleton(progress)?;
        let has_foliage = !self.appearance.is_bare() || moments[0].seasons;
        let widths = self.widths(skeleton);
        let extent = match widths {
            _ if has_foliage => BoundsMode::Foliage,
            WidthSource::Even => BoundsMode::Lines,
            WidthSource::ByLoad | WidthSource::Given => BoundsMode::Wood,
        };
        let bounds = joints::bounds(skeleton, moments, extent);
        let step_mm =
            skeleton.nodes[0].load / self.word.size.segments.max(1) as f64 * bounds.fit_into(area).scale;
        let bold_mm = Some((step_mm * BOLDNESS).min(BOLDEST_MM)).filter(|&mm| mm > pen_mm);
        let lines =
            BarePainter::new(look, technique, art.natural_stems, widths, self.word.grammar.is_3d(), bold_mm);
        let placement = bounds.fit_into(area.grown(-lines.overhang_mm()));
        let setup = PlantSetup { placement, pen_mm, haze: 0.0, body: 0, rooted: false, coarsening: 1.0 };
        let painter = has_foliage
            .then(|| botany::draw::painter(art.plants, look, technique, skeleton, self.appearance, setup));
        let is_plate = !has_foliage
            && art.natural_stems
            && widths != WidthSource::Even
            && stems::can_be_smoothed(skeleton);
        let plate = is_plate
            .then(|| PlatePainter::new(skeleton, widths == WidthSource::Given, look, moments, area, pen_mm));
        Ok(move |moment| {
            let marks = match (&painter, &plate) {
                (Some(painter), _) => painter.marks_at(moment),
                (None, Some(plate)) => plate.marks(moment),
                (None, None) => lines.draw(skeleton, &joints::pose(skeleton, moment, placement)),
            };
            Scene::of(page, cropped(marks, area))
        })
    }
}

impl Piece for Figure {
    fn still(&self, look: Look, services: Services) -> Result<Scene> {
        if self.word.size.steps <= STEPS.most {
            let moment = Moment::still(self.appearance.wind);
            return Ok(self.painter(look, &[moment], services.progress)?(moment));
        }
        self.check_ink()?;
        let (scene, grain_mm) = trace(&self.word, &self.conditions, services.progress)?;
        self.grain_mm.get_or_init(|| grain_mm);
        Ok(scene)
    }

    fn natural_frames(&self, kinds: &[Animation]) -> usize {
        Moment::natural_frames(kinds)
    }

    fn frames<'a>(&'a self, look: Look, timeline: Timeline<'a>, progress: &'a dyn Progress) -> TryFrames<'a> {
        let moments = Moment::all(timeline, self.appearance.wind);
        let painter = self.painter(look, &moments, progress)?;
        Ok(frames_of(moments.into_iter().map(Ok), move |moment| Ok(painter(moment))))
    }

    fn outcome(&self, _: Services) -> Result<PieceReport> {
        let coarse = self.grain_mm.get().filter(|&&grain_mm| grain_mm > self.conditions.tolerance_mm);
        let warning = |grain_mm| {
            Warning::new(format!(
                "this figure is so dense that detail under {grain_mm:.2} mm was thinned away; use fewer --iterations to keep it"
            ))
        };
        // Some sources let the brackets themselves turn, and say so only in prose.
        let turns = |action| {
            matches!(
                action,
                Action::Turn(_) | Action::Pitch(_) | Action::Steer(_) | Action::Reverse | Action::Wobble
            )
        };
        let grammar = &self.word.grammar;
        let straight = (grammar.uses(|action| action == Action::Push) && !grammar.uses(turns)).then(|| {
            Warning::new(
                "this grammar branches but never turns, so it is one line; add + and -, as in 0 -> 1[+0]-0",
            )
        });
        Ok(PieceReport {
            facts: self.word.facts(),
            warnings: coarse.map(warning).into_iter().chain(straight).collect(),
            notes: self.notes.clone(),
        })
    }

    fn save(&self, _name: &str, to: &mut dyn Write, services: Services) -> Result<()> {
        self.word.write(to, services.progress)
    }
}
