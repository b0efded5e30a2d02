//! One scene of a page, with its place, its style and its way to the plot.

use std::borrow::Cow;

use super::memory;
use super::monitor::Monitor;
use crate::error::Result;
use crate::geometry::{Point, Rect};
use crate::layout::Place;
use crate::optimize::Optimizer;
use crate::pen_work::PenWork;
use crate::picture::Picture;
use crate::plot::{Plot, Sharing};
use crate::recipe::{Settings, split_list};
use crate::scene::{self, Color, Mark, Own, Page, Paint, Pen, Scene, Shape, Technique, Width};
use crate::shelf::Key;
use crate::style::Style;

#[derive(Clone)]
pub(super) struct Part<'a> {
    pub scene: Cow<'a, Scene>,
    /// That of all that the scene was made from, if there is a shelf.
    pub key: Option<Key>,
    pub style: Style,
    pub pen_work: PenWork,
    pub optimizer: Optimizer,
    /// With none it is on the page already.
    pub place: Option<Place>,
    /// A sheet of paper that a picture shows under it.
    pub backing: Option<(Rect, Color)>,
    pub joining: Joining,
    /// Lettering takes one of the pens that the rest of the page turns out to use.
    pub is_lettering: bool,
}

/// How its layers become those of the page.
#[derive(Clone)]
pub(super) struct Joining {
    pub sharing: Sharing,
    /// Those of its own that it keeps, if not all.
    pub only_layers: Option<String>,
}

impl<'a> Part<'a> {
    pub fn new(scene: Cow<'a, Scene>, settings: &Settings) -> Self {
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
            key: None,
            style: settings.drawn_style(),
            pen_work,
            optimizer: settings.plot.optimizer(may_retrace),
            place: None,
            backing: None,
            joining: Joining { sharing: Sharing::Same, only_layers: None },
            is_lettering: false,
        }
    }

    /// Lettering in one `pen` on a `page`, which is optimised as this part is.
    pub fn lettering<'b>(&self, strokes: &[Vec<Point>], pen: Pen, page: Page) -> Part<'b> {
        let paint = Paint::Own(Own::line(pen.color, 0));
        let mark = |points: &Vec<Point>| Mark {
            shape: Shape::Line { points: points.clone(), width: Width::Pen },
            paint,
        };
        // What runs off the page is the layout's doing, and is cut there.
        let scene = Scene {
            pens: vec![pen],
            ..Scene::of(page, scene::cropped(strokes.iter().map(mark).collect(), page.rect()))
        };
        Part {
            scene: Cow::Owned(scene),
            key: None,
            style: self.style.clone(),
            pen_work: PenWork::default(),
            optimizer: self.optimizer.clone(),
            place: None,
            backing: None,
            joining: Joining { sharing: Sharing::Same, only_layers: None },
            is_lettering: true,
        }
    }

    /// Moves the page that it is on to a `place` on another `page`.
    pub fn moved(mut self, place: &Place, page: Page) -> Self {
        if self.place.is_some() || !place.is_home() || self.scene.page != page {
            self.place = Some(self.place.unwrap_or_default().then(place));
        }
        self
    }

    /// The pens that it may be drawn with.
    pub fn pens(&self) -> &[Pen] {
        let takes_a_wash = || {
            self.pen_work.technique != Some(Technique::Outline)
                && self.scene.marks.iter().any(Mark::takes_a_wash)
        };
        if !self.scene.pens.is_empty() {
            &self.scene.pens
        } else if !self.style.wash_pens.is_empty() && takes_a_wash() {
            &self.style.wash_pens
        } else {
            &self.style.pens
        }
    }

    pub fn paint_on(self, whole: &mut Picture) {
        let mut scene = self.scene.into_owned();
        if let Some((sheet, color)) = self.backing {
            whole.back(sheet, color);
        }
        let Some(place) = self.place else {
            let items = Picture::of_scene(scene, &self.style).items;
            return if whole.items.is_empty() { whole.items = items } else { whole.items.extend(items) };
        };
        // An import's background is the paper, which stays where it is.
        scene.marks.retain(|mark| mark.own().is_none_or(|own| own.part != scene::Part::Background));
        let mut own = Place::default();
        let is_inside = |mark: &Mark| mark.shape.points().all(|&point| scene.visible().contains(point));
        if !scene.pens.is_empty() && !scene.marks.iter().all(is_inside) {
            own = own.within(vec![scene.visible().corners().to_vec()]);
        }
        whole.paste(Picture::of_scene(scene, &self.style), &own.then(&place));
    }

    pub fn plot(mut self, page: Page, monitor: &Monitor) -> Result<Plot> {
        let only_layers = self.joining.only_layers.take();
        let slot = monitor.slot(self.key, &(&self.style, &self.pen_work, &self.place, page));
        let plot = monitor.reused(slot, memory::of_plot, |monitor| self.drawn(page, monitor))?;
        match only_layers {
            Some(names) => plot.only(split_list(&names)),
            None => Ok(plot),
        }
    }

    fn drawn(self, page: Page, monitor: &Monitor) -> Result<Plot> {
        let drawn = match &self.place {
            Some(place) => {
                self.pen_work.placed(self.scene.into_owned(), place, page, &self.style, monitor)?
            }
            None => self.pen_work.strokes(&self.scene, &self.style, monitor)?,
        };
        monitor.warn(drawn.warnings);
        Ok(Plot::new(page, drawn.pens, drawn.strokes))
    }
}
