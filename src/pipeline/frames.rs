//! Chooses a job's sequence of frames, and runs each frame through the pipeline.

use super::composition::Composition;
use super::flow::{self, Art, Input};
use super::job::Job;
use super::replay::Replay;
use super::sequence::{Frame, Sequence};
use crate::animation::Animation;
use crate::error::Result;
use crate::limits::FRAMES;
use crate::optimize::Effort;
use crate::picture::Picture;
use crate::plot::Plot;
use crate::progress::Progress;
use crate::recipe::Variations;
use crate::scene::{Color, Look};

const DRAW_FRAMES: usize = 100;
/// The share of a looping `draw` animation that holds on the finished plot.
const DRAW_REST: f64 = 0.15;

impl Job<'_> {
    /// The frames of an animated format, or of numbered files.
    pub(super) fn sequence(&self) -> Result<Sequence<'_>> {
        let settings = self.source().settings();
        let kinds = self.source().animations()?;
        FRAMES.check(settings.requested_frames().unwrap_or(0), "lower --frames")?;
        if settings.layout.only_layers.is_some() {
            // Frames take their layers from the still's plot. Make it now, or every thread would.
            self.plot()?;
        }
        let frames = settings.requested_frames().map(|frames| frames as usize);
        let draw = |plot: Plot, rest: f64| Sequence::Draw {
            replay: Replay::new(plot, &settings.timing),
            frames: frames.unwrap_or(DRAW_FRAMES),
            rest,
        };
        Ok(match self.source().recipe() {
            Some(recipe) if !settings.sweep.vary.is_empty() => {
                Sequence::Sweep { variations: Variations::new(recipe, false)?, scale: 1.0 }
            }
            Some(recipe) if kinds[0] != Animation::Draw => {
                let piece = self.placed_piece(recipe)?;
                let frames = frames.unwrap_or_else(|| piece.piece.natural_frames(&kinds));
                Sequence::Animation { piece, frames, kinds }
            }
            // The frames preview the cells of the sheet, and not the drawing of the sheet itself.
            Some(_) if settings.is_a_sheet() => {
                let (scenes, plan) = self.lazy.still(Look::Plot, &self.monitor)?;
                self.monitor.announce("pen work");
                let still =
                    flow::make(Input::Scenes(scenes, plan), Look::Plot, settings, &self.monitor.muted())?;
                draw(still.into_plot(), 0.0)
            }
            _ => draw(self.plot()?.clone(), DRAW_REST),
        })
    }

    fn paper_of(&self, frame: &Frame) -> Color {
        frame.variation.as_ref().map_or(self.source().paper(), |recipe| recipe.settings.paper())
    }

    /// Runs one frame through the pipeline. Its strokes are optimised only if their `order_shows`.
    pub(super) fn make_frame(&self, frame: Frame, look: Look, order_shows: bool) -> Result<Art> {
        let paper = self.paper_of(&frame);
        let Frame { scene, plan, variation } = frame;
        let mut settings =
            variation.map_or_else(|| self.source().settings().clone(), |recipe| recipe.settings);
        // The frames of `draw` are parts of a finished plot, and bring its pens.
        if !order_shows || !scene.pens.is_empty() {
            settings.plot.effort = Effort::None;
        }
        // A frame may lack some layers, which would change the numbers of the rest.
        let has_only_some = settings.layout.only_layers.take().is_some();
        let scenes = Composition { paper, ..Composition::of(scene, None, look, &settings) };
        match flow::make(Input::Scenes(scenes, &plan), look, &settings, &self.monitor.muted())? {
            Art::Plot(plot) if has_only_some => Ok(Art::Plot(plot.with_layers_of(self.plot()?))),
            art => Ok(art),
        }
    }

    /// One frame, fitted to the job's page.
    pub(super) fn frame_picture(&self, frame: Frame, look: Look) -> Result<Picture> {
        let paper = self.backdrop(self.paper_of(&frame), look)?;
        let travel = self.source().settings().view.show_travel;
        let order_shows = travel || self.source().settings().sweeps_the_optimizer();
        let picture = match self.make_frame(frame, look, order_shows)? {
            Art::Picture(picture) => Picture { paper, ..picture },
            Art::Plot(plot) => Picture::of_plot(&plot, paper, travel),
        };
        Ok(self.overprint_photos(picture.on(self.source().page())))
    }
}
