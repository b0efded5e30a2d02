//! A lazy series of scenes: a generator's animation, the pen at work, or a sweep.

use std::sync::Arc;

use super::Job;
use crate::error::{Error, Result, Warning};
use crate::generate::{Animation, Piece, Timeline};
use crate::geometry::{Point, polyline};
use crate::limits::FRAMES;
use crate::machine::Timing;
use crate::picture::Picture;
use crate::plot::{Plot, Stroke};
use crate::recipe::{Recipe, Settings, Variations};
use crate::scene::{Look, Scene};

const DRAW_FRAMES: usize = 100;
/// The share of a looping `draw` animation that rests on the finished plot.
const DRAW_REST: f64 = 0.15;

pub(super) struct Sequence<'a> {
    job: &'a Job<'a>,
    kind: Kind<'a>,
}

enum Kind<'a> {
    Animation {
        piece: Arc<dyn Piece>,
        kinds: Vec<Animation>,
        frames: usize,
    },
    /// With the seconds at which each stroke is finished, and the share of the frames that rest at the end.
    Draw {
        plot: Arc<Plot>,
        finishes: Vec<f64>,
        frames: usize,
        rest: f64,
    },
    /// With the scale at which the scenes will be drawn.
    Sweep(Variations<'a>, f64),
}

/// One scene of a sequence.
pub(super) struct Take {
    pub scene: Scene,
    /// Its recipe, if that is not the job's.
    pub variation: Option<Recipe>,
}

/// The work on one scene that any thread can do.
pub(super) type Shot<'a> = Box<dyn FnOnce() -> Result<Take> + Send + 'a>;

impl Take {
    pub fn settings<'a>(&'a self, job: &'a Job) -> &'a Settings {
        self.variation.as_ref().map_or(job.settings(), |recipe| &recipe.settings)
    }

    pub fn picture(self, job: &Job) -> Picture {
        let settings = self.variation.as_ref().map_or(job.settings(), |recipe| &recipe.settings);
        Picture::of_scene(Scene { paper: Some(job.paper(settings)), ..self.scene }, &settings.style)
    }
}

/// The kinds of animation that the job asks for, or its natural one.
pub(super) fn kinds(job: &Job) -> Result<Vec<Animation>> {
    let (asked, own) =
        (&job.settings().motion.animate, job.recipe().map_or(&[][..], |recipe| recipe.entry.animations));

    let fault = |message: String| Err(Error::option("animate", message));
    if let Some(foreign) = asked.iter().find(|kind| **kind != Animation::Draw && !own.contains(kind)) {
        let (who, own) =
            (job.recipe().map_or("an SVG", |recipe| recipe.entry.name), own.iter().chain(&[Animation::Draw]));
        return fault(format!(
            "{who} has no `{foreign}`; use {}",
            own.map(ToString::to_string).collect::<Vec<_>>().join(" or ")
        ));
    }
    if asked.contains(&Animation::Draw) && asked.iter().any(|kind| *kind != Animation::Draw) {
        return fault(
            "`draw` shows the plot of the still, so it cannot be combined with another kind".into(),
        );
    }
    if !asked.is_empty() && !job.settings().sweep.vary.is_empty() {
        return fault("a sweep is a sequence of its own, so use either this or --vary".into());
    }
    Ok(if asked.is_empty() { vec![own.first().copied().unwrap_or(Animation::Draw)] } else { asked.clone() })
}

impl<'a> Sequence<'a> {
    /// The job's sequence, for an animated format or numbered files.
    pub fn of_frames(job: &'a Job) -> Result<Self> {
        let (kinds, settings) = (kinds(job)?, job.settings());
        // One run can write a sheet of a loop and the GIF that previews it.
        let frames = settings.motion.frames.map(u64::from).or(settings.sweep.grid.map(|grid| grid.count()));
        FRAMES.check(frames.unwrap_or(0), "lower --frames")?;
        let frames = frames.map(|frames| frames as usize);
        match job.recipe() {
            Some(recipe) if !settings.sweep.vary.is_empty() => {
                Ok(Self::sweep(job, Variations::new(recipe, false)?, 1.0))
            }
            Some(recipe) if kinds[0] != Animation::Draw => {
                let piece = job.piece(recipe)?.clone();
                let frames = frames.unwrap_or_else(|| piece.natural_frames(&kinds));
                Ok(Self::animation(job, piece, kinds, frames))
            }
            Some(recipe) if settings.sweep.grid.is_some() => {
                let plot =
                    job.frame_plot(&Take { scene: job.scene(recipe, Look::Plot)?, variation: None }, true)?;
                Ok(Self::draw(job, plot, frames.unwrap_or(DRAW_FRAMES), 0.0))
            }
            _ => Ok(Self::draw(job, job.plot()?.clone(), frames.unwrap_or(DRAW_FRAMES), DRAW_REST)),
        }
    }

    pub fn animation(job: &'a Job, piece: Arc<dyn Piece>, kinds: Vec<Animation>, frames: usize) -> Self {
        Self { job, kind: Kind::Animation { piece, kinds, frames } }
    }

    pub fn sweep(job: &'a Job, variations: Variations<'a>, scale: f64) -> Self {
        Self { job, kind: Kind::Sweep(variations, scale) }
    }

    pub fn draw(job: &'a Job, plot: Plot, frames: usize, rest: f64) -> Self {
        Self {
            job,
            kind: Kind::Draw {
                finishes: finishes(&plot, &job.settings().timing),
                plot: Arc::new(plot),
                frames,
                rest,
            },
        }
    }

    pub fn count(&self) -> usize {
        match &self.kind {
            Kind::Animation { frames, .. } | Kind::Draw { frames, .. } => *frames,
            Kind::Sweep(variations, _) => variations.count(),
        }
    }

    pub fn frame_bytes(&self) -> usize {
        if let Kind::Animation { piece, .. } = &self.kind { piece.frame_bytes() } else { 0 }
    }

    pub fn caption(&self, nth: usize) -> String {
        if let Kind::Sweep(variations, _) = &self.kind {
            variations.caption(nth)
        } else {
            (nth + 1).to_string()
        }
    }

    pub fn shots(&self, look: Look) -> Result<Box<dyn Iterator<Item = Result<Shot<'_>>> + '_>> {
        let (job, plain) = (self.job, |scene| Take { scene, variation: None });
        Ok(match &self.kind {
            Kind::Animation { piece, kinds, frames } => {
                let frames = piece.frames(look, Timeline { kinds, frames: *frames }, &job.muted)?;
                Box::new(
                    frames.map(move |frame| frame.map(|frame| Box::new(move || frame().map(plain)) as Shot)),
                )
            }
            Kind::Draw { plot, finishes, frames, rest } => Box::new((1..=*frames).map(move |frame| {
                let share = frame as f64 / (*frames as f64 * (1.0 - rest)).round().max(1.0);
                Ok(Box::new(move || Ok(plain(drawn_by(plot, finishes, share)))) as Shot)
            })),
            Kind::Sweep(variations, scale) => Box::new((0..variations.count()).map(move |nth| {
                let shot = move || {
                    let recipe = variations.recipe(nth)?;
                    let piece = recipe.grow(*scale, &job.muted)?;
                    let scene = piece.still(look, &job.muted)?;
                    let warnings = piece.outcome(&job.muted)?.warnings;
                    job.log.warn(
                        warnings
                            .iter()
                            .map(|warning| Warning::new(format!("{}: {warning}", variations.caption(nth)))),
                    );
                    Ok(Take { scene, variation: Some(recipe) })
                };
                Ok(Box::new(shot) as Shot)
            })),
        })
    }
}

fn finishes(plot: &Plot, timing: &Timing) -> Vec<f64> {
    let (mut at, mut seconds) = (Point::default(), 0.0);
    let finish = |(_, stroke): (usize, &Stroke)| {
        seconds += timing.stroke_s(std::mem::replace(&mut at, stroke[stroke.len() - 1]), stroke);
        seconds
    };
    plot.strokes().map(finish).collect()
}

/// What is on the paper after a `share` of the plot's time.
fn drawn_by(plot: &Plot, finishes: &[f64], share: f64) -> Scene {
    let now = share * finishes.last().unwrap_or(&0.0);
    let begun = plot
        .strokes()
        .zip(std::iter::once(&0.0).chain(finishes).zip(finishes))
        .take_while(|(_, (start, _))| **start < now);
    plot.scene_of(begun.map(|((layer, stroke), (start, finish))| {
        (layer, polyline::start_of(stroke, (now - start) / (finish - start)))
    }))
}
