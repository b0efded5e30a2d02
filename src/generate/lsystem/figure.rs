//! A grown L-system, which draws itself as lines or as a dressed plant.

use std::io::Write;
use std::sync::OnceLock;

use super::grammar::Action;
use super::plant::lines::{self, Manner};
use super::plant::{Dress, Moment, Plant, STEPS, Skeleton, Stand, cropped, frames_of};
use super::trace::trace;
use super::word::Word;
use crate::error::{Error, Result, Warning};
use crate::generate::{Animation, Frames, Outcome, Piece, Setting, Timeline};
use crate::progress::Progress;
use crate::scene::{Look, Scene};

pub(super) struct Figure {
    pub word: Word,
    pub setting: Setting,
    pub dress: Dress,
    pub wind: Option<f64>,
    pub taper: Option<bool>,
    pub notes: Vec<String>,
    pub skeleton: OnceLock<Skeleton>,
    /// The grain that a long word was thinned to.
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
        let idle = grammar
            .symbols
            .iter()
            .filter(|symbol| symbol.action == Action::Nothing || symbol.action == Action::MOVE);
        let mut letters: Vec<&str> = idle
            .map(|symbol| symbol.name.as_str())
            .filter(|name| name.chars().all(char::is_alphanumeric))
            .take(8)
            .collect();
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
            // This fails, and names the most iterations that would not.
            Word::new(
                self.word.grammar.clone(),
                Some(self.word.generations),
                self.word.seed,
                STEPS,
                progress,
            )?;
        }
        let skeleton = Skeleton::new(&self.word, progress)?;
        Ok(self.skeleton.get_or_init(|| skeleton))
    }

    /// What draws any of `moments`, with one fit to the page for them all.
    fn painter<'a>(
        &'a self,
        look: Look,
        moments: &[Moment],
        progress: &dyn Progress,
    ) -> Result<impl Fn(Moment) -> Scene + Send + Sync + use<'a>> {
        let (skeleton, grammar, setting) = (self.skeleton(progress)?, &self.word.grammar, self.setting);
        let dressed = self.dress != Dress::default() || moments[0].seasons;
        let (solid, measured) = (grammar.is_solid(), grammar.has_widths() && self.taper != Some(false));
        let wide = measured || self.taper.unwrap_or_else(|| skeleton.is_plant());
        let pad = if dressed { skeleton.leaf_reach() } else { 0.0 };
        let bounds = skeleton.bounds(moments, pad, dressed || wide);
        let step_mm = skeleton.nodes[0].load / self.word.size.segments.max(1) as f64
            * bounds.fit_into(setting.frame).scale;
        // A figure with long steps looks faint in the pen's own line.
        let bold_mm =
            Some((step_mm * 0.25).min(0.8)).filter(|&mm| look == Look::Picture && mm > setting.pen_mm);
        let inset_mm = if look == Look::Picture { bold_mm.unwrap_or(0.2) / 2.0 } else { 0.0 };
        let placement = bounds.fit_into(setting.frame.grown(-inset_mm));
        let stand = Stand { placement, look, pen_mm: setting.pen_mm, haze: 0.0, body: 0, rooted: false };
        let plant = dressed.then(|| Plant::new(skeleton, self.dress, stand));
        Ok(move |moment| {
            let mut marks = Vec::new();
            match &plant {
                Some(plant) => plant.draw(moment, &mut marks),
                None => {
                    marks = lines::draw(
                        skeleton,
                        &skeleton.pose(moment, placement),
                        Manner { look, wide, measured, solid, bold_mm },
                    )
                }
            }
            Scene::of(setting.page, cropped(marks, setting.frame))
        })
    }
}

impl Piece for Figure {
    fn still(&self, look: Look, progress: &dyn Progress) -> Result<Scene> {
        if self.word.size.steps <= STEPS.most {
            let moment = Moment::still(self.wind);
            return Ok(self.painter(look, &[moment], progress)?(moment));
        }
        self.check_ink()?;
        let (scene, grain_mm) = trace(&self.word, &self.setting, progress)?;
        self.grain_mm.get_or_init(|| grain_mm);
        Ok(scene)
    }

    fn natural_frames(&self, kinds: &[Animation]) -> usize {
        Moment::natural_frames(kinds)
    }

    fn frames<'a>(
        &'a self,
        look: Look,
        timeline: Timeline<'a>,
        progress: &'a dyn Progress,
    ) -> Result<Frames<'a>> {
        let moments = Moment::all(timeline, self.wind);
        let painter = self.painter(look, &moments, progress)?;
        frames_of(moments, painter)
    }

    fn outcome(&self, _: &dyn Progress) -> Result<Outcome> {
        let coarse = self.grain_mm.get().filter(|&&grain_mm| grain_mm > self.setting.tolerance_mm);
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
        Ok(Outcome {
            facts: self.word.facts(),
            warnings: coarse.map(warning).into_iter().chain(straight).collect(),
            notes: self.notes.clone(),
        })
    }

    fn save(&self, _name: &str, to: &mut dyn Write, progress: &dyn Progress) -> Result<()> {
        self.word.write(to, progress)
    }
}
