//! One scene of a page, with its place and the options of the later stages.

use std::borrow::Cow;

use crate::cache::CacheKey;
use crate::geometry::{Point, Rect};
use crate::layout::Place;
use crate::optimize::Optimizer;
use crate::pen_work::PenWork;
use crate::plot::LayerSharing;
use crate::recipe::Settings;
use crate::scene::{self, Color, ImportedPaint, Mark, Page, Paint, Pen, Scene, Shape, Technique, Width};
use crate::style::Style;

#[derive(Clone)]
pub(super) struct Part<'a> {
    pub scene: Cow<'a, Scene>,
    /// The scene's cache key, or `None` without a cache.
    pub key: Option<CacheKey>,
    pub style: Style,
    pub pen_work: PenWork,
    pub optimizer: Optimizer,
    /// `None` if the scene is in page coordinates already.
    pub place: Option<Place>,
    /// The rectangle and colour of a sheet of paper that the picture shows under the scene.
    pub backing: Option<(Rect, Color)>,
    /// Which of the page's layers this part's layers may be merged into.
    pub sharing: LayerSharing,
    /// The part's own `--only-layers`.
    pub only_layers: Option<String>,
    /// Lettering takes one of the pens that the rest of the page turns out to use.
    pub is_lettering: bool,
}

impl<'a> Part<'a> {
    pub fn new(scene: Cow<'a, Scene>, key: Option<CacheKey>, settings: &Settings) -> Self {
        let mut pen_work = settings.plot.pen_work();
        // Only a generator's marks have no pens of their own.
        let is_generated = scene.pens.is_empty();
        if is_generated {
            pen_work.technique = Some(settings.generator_technique());
        }
        // Shading already lays as much ink as the paper takes, so only line art is retraced.
        let has_only_lines = || {
            scene.image.is_none() && scene.marks.iter().all(|mark| matches!(mark.shape, Shape::Line { .. }))
        };
        let may_retrace =
            is_generated && (pen_work.technique == Some(Technique::Outline) || has_only_lines());
        let plain = Self::plain(scene, settings.plot_style(), settings.plot.optimizer(may_retrace));
        Self { key, pen_work, ..plain }
    }

    fn plain(scene: Cow<'a, Scene>, style: Style, optimizer: Optimizer) -> Self {
        Self {
            scene,
            key: None,
            style,
            pen_work: PenWork::default(),
            optimizer,
            place: None,
            backing: None,
            sharing: LayerSharing::Same,
            only_layers: None,
            is_lettering: false,
        }
    }

    /// A new part that holds lettering in one `pen`, with this part's style and optimiser.
    pub fn lettering<'b>(&self, strokes: &[Vec<Point>], pen: Pen, page: Page) -> Part<'b> {
        let paint = Paint::Imported(ImportedPaint::line(pen.color, 0));
        let mark = |points: &Vec<Point>| Mark {
            shape: Shape::Line { points: points.clone(), width: Width::Pen },
            paint,
        };
        // The layout has warned of any lettering that runs off the page.
        let marks = scene::cropped(strokes.iter().map(mark).collect(), page.rect());
        let scene = Scene { pens: vec![pen], ..Scene::of(page, marks) };
        let plain = Part::plain(Cow::Owned(scene), self.style.clone(), self.optimizer.clone());
        Part { is_lettering: true, ..plain }
    }

    /// Borrows the scene, to be drawn at another `--detail`.
    pub fn with_detail(&self, detail: f64) -> Part<'_> {
        let mut pen_work = self.pen_work.clone();
        pen_work.detail = Some(detail);
        Part {
            scene: Cow::Borrowed(self.scene.as_ref()),
            style: self.style.clone(),
            pen_work,
            optimizer: self.optimizer.clone(),
            place: self.place.clone(),
            only_layers: self.only_layers.clone(),
            ..*self
        }
    }

    /// The part after its whole page is moved to a `place` on another `page`.
    pub fn moved(mut self, place: &Place, page: Page) -> Self {
        if self.place.is_some() || !place.is_identity() || self.scene.page != page {
            self.place = Some(self.place.unwrap_or_default().then(place));
        }
        self
    }

    /// The pens that the part may be drawn with.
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
}
