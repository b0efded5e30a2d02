//! Scenes in their places on a page, each with its own style. Most pages hold just one.

use std::borrow::Cow;

use rayon::prelude::*;

use super::drafted::Drafted;
use super::monitor::Monitor;
use crate::error::Result;
use crate::geometry::Placement;
use crate::optimize::Optimizer;
use crate::picture::Picture;
use crate::plot::{PenWork, Plot};
use crate::progress::Progress;
use crate::recipe::Settings;
use crate::scene::{Color, Page, Scene, Shape, Technique};
use crate::style::Style;

pub(super) struct Composition<'a> {
    pub page: Page,
    pub paper: Color,
    /// In paint order. The pens of the last set the order of the layers.
    pub parts: Vec<Part<'a>>,
}

pub(super) struct Part<'a> {
    scene: Cow<'a, Scene>,
    style: Style,
    pen_work: PenWork,
    optimizer: Optimizer,
    /// From its own page, paper and all, to the composition's. With none it is on that page already.
    placement: Option<Placement>,
}

impl<'a> Part<'a> {
    pub fn new(scene: Cow<'a, Scene>, settings: &Settings, placement: Option<Placement>) -> Self {
        let mut pen_work = settings.plot.pen_work();
        // Only a generator's marks have no pens of their own.
        let is_generated = scene.pens.is_empty();
        if is_generated {
            pen_work.technique = Some(settings.plot.generator_technique());
        }
        // Shading already lays as much ink as the paper takes.
        let has_only_lines = || {
            scene.image.is_none() && scene.marks.iter().all(|mark| matches!(mark.shape, Shape::Line { .. }))
        };
        let may_retrace =
            is_generated && (pen_work.technique == Some(Technique::Outline) || has_only_lines());
        Self {
            scene,
            style: settings.drawn_style(),
            pen_work,
            optimizer: settings.plot.optimizer(may_retrace),
            placement,
        }
    }

    /// It is placed first, so that hatching is still spaced for the pen.
    fn pen_work(mut self, page: Page, monitor: &Monitor) -> Result<Plot> {
        if let Some(placement) = self.placement {
            self.scene.to_mut().move_onto(page, placement);
        }
        let drawn = self.pen_work.strokes(&self.scene, &self.style, monitor)?;
        monitor.warn(drawn.warnings);
        Ok(Plot::new(page, drawn.pens, drawn.strokes))
    }
}

impl<'a> Composition<'a> {
    /// One scene on its own page.
    pub fn of(scene: Cow<'a, Scene>, settings: &Settings, paper: Color) -> Self {
        Self { page: scene.page, paper, parts: vec![Part::new(scene, settings, None)] }
    }

    /// The same scenes at another detail.
    pub fn with_detail(&self, detail: f64) -> Composition<'_> {
        let parts = self.parts.iter().map(|part| Part {
            scene: Cow::Borrowed(part.scene.as_ref()),
            style: part.style.clone(),
            pen_work: PenWork { detail: Some(detail), ..part.pen_work.clone() },
            optimizer: part.optimizer.clone(),
            placement: part.placement,
        });
        Composition { page: self.page, paper: self.paper, parts: parts.collect() }
    }

    pub fn picture(self) -> Picture {
        let mut whole = Picture::blank(self.page, self.paper);
        for Part { scene, style, placement, .. } in self.parts {
            let picture = Picture::of_scene(scene.into_owned(), &style);
            match placement {
                Some(placement) => whole.paste(picture, placement),
                None if whole.items.is_empty() => whole.items = picture.items,
                None => whole.items.extend(picture.items),
            }
        }
        whole
    }

    /// The strokes of every part, in paint order.
    pub fn pen_work(mut self, monitor: &Monitor) -> Result<Drafted> {
        let pens = self
            .parts
            .last()
            .map(|part| [&part.style.wash_pens[..], &part.style.pens].concat())
            .unwrap_or_default();
        let optimizers = self.parts.iter().map(|part| part.optimizer.clone()).collect();
        if self.parts.len() == 1 {
            monitor.announce("pen work");
            let plots = vec![self.parts.remove(0).pen_work(self.page, monitor)?];
            return Ok(Drafted { page: self.page, plots, optimizers, pens });
        }
        // The parts run side by side, so their own counts would overwrite each other.
        monitor.begin("pen work", self.parts.len() as u64);
        let muted = monitor.muted();
        let plots = self.parts.into_par_iter().map(|part| {
            let plot = part.pen_work(self.page, &muted)?;
            monitor.advance(1).map(|()| plot)
        });
        let plots = plots.collect::<Result<Vec<Plot>>>()?;
        Ok(Drafted { page: self.page, plots, optimizers, pens })
    }
}
