//! Scenes in their places on a page, each with its own style. Most pages hold just one.

use std::borrow::Cow;

use rayon::prelude::*;

use super::drafted::{Drafted, DraftedPart};
use super::monitor::Monitor;
use super::part::{Joining, Part};
use crate::error::Result;
use crate::geometry::Rect;
use crate::layout::{Place, Plan};
use crate::limits::POINTS;
use crate::picture::Picture;
use crate::progress::Progress;
use crate::recipe::Settings;
use crate::scene::{Color, Page, Pen, Scene, strongest};
use crate::shelf::Key;

pub(super) struct Composition<'a> {
    page: Page,
    paper: Color,
    /// In paint order.
    parts: Vec<Part<'a>>,
    /// The order of the layers. Those of other pens come after.
    pens: Vec<Pen>,
}

impl<'a> Composition<'a> {
    pub fn blank(page: Page, paper: Color, settings: &Settings) -> Self {
        let style = settings.drawn_style();
        Self { page, paper, parts: Vec::new(), pens: [style.wash_pens, style.pens].concat() }
    }

    /// One scene on its own page.
    pub fn of(scene: Cow<'a, Scene>, settings: &Settings, paper: Color) -> Self {
        let blank = Self::blank(scene.page, paper, settings);
        Self { parts: vec![Part::new(scene, settings)], ..blank }
    }

    /// Gives its one scene the `key` of what that was made from, so that its pen work can be reused.
    pub fn known_by(mut self, key: Option<Key>) -> Self {
        self.parts.iter_mut().for_each(|part| part.key = key);
        self
    }

    /// Adds the parts of another page, in a `place`.
    pub fn add(&mut self, other: Self, joining: Option<Joining>, place: &Place) {
        for mut part in other.parts {
            if let Some(joining) = &joining {
                let only_layers = joining.only_layers.clone().filter(|_| !part.is_lettering);
                part.joining = Joining { only_layers: only_layers.or(part.joining.only_layers), ..*joining };
            }
            self.parts.push(part.moved(place, self.page));
        }
    }

    /// Adds another page, paper and all, as large as it can be in a `cell`.
    pub fn add_cell(&mut self, mut other: Self, cell: Rect) {
        let placement = other.page.rect().fit_into(cell);
        let mut place = Place::default();
        if other.parts.iter().any(|part| part.place.is_some()) {
            // Its layout may have pushed ink off its page, which must not reach the next cell.
            place = place.within(vec![other.page.rect().corners().to_vec()]);
        }
        if let Some(first) = other.parts.first_mut() {
            first.backing = Some((placement.rect(other.page.rect()), other.paper));
        }
        self.add(other, None, &place.then(&Place::by(placement)));
    }

    /// Its parts in each of the places of a plan, and the plan's lettering.
    pub fn laid_out(self, plan: &Plan) -> Result<Self> {
        let Self { paper, mut parts, pens, .. } = self;
        let pen = strongest(parts.iter().flat_map(Part::pens), paper).filter(|_| !plan.lettering.is_empty());
        let lettering = pen
            .zip(parts.first())
            .map(|(pen, first)| first.lettering(&plan.lettering, pen.clone(), plan.page));
        if plan.places.len() > 1 {
            let points = parts.iter().map(|part| part.scene.weight()).sum::<u64>();
            POINTS.check(points * plan.places.len() as u64, "make fewer --copies")?;
        }
        let mut all = Vec::new();
        for (nth, place) in plan.places.iter().enumerate() {
            let copy = if nth + 1 < plan.places.len() { parts.clone() } else { std::mem::take(&mut parts) };
            all.extend(copy.into_iter().map(|part| part.moved(place, plan.page)));
        }
        all.extend(lettering);
        Ok(Self { page: plan.page, paper, parts: all, pens })
    }

    pub fn set_detail(&mut self, detail: f64) {
        self.parts.iter_mut().for_each(|part| part.pen_work.detail = Some(detail));
    }

    /// The same scenes at another detail.
    pub fn with_detail(&self, detail: f64) -> Composition<'_> {
        let parts = self.parts.iter().map(|part| Part {
            scene: Cow::Borrowed(part.scene.as_ref()),
            style: part.style.clone(),
            pen_work: part.pen_work.clone(),
            optimizer: part.optimizer.clone(),
            place: part.place.clone(),
            joining: part.joining.clone(),
            ..*part
        });
        let mut other = Composition {
            page: self.page,
            paper: self.paper,
            parts: parts.collect(),
            pens: self.pens.clone(),
        };
        other.set_detail(detail);
        other
    }

    pub fn picture(self) -> Picture {
        let mut whole = Picture::blank(self.page, self.paper);
        self.parts.into_iter().for_each(|part| part.paint_on(&mut whole));
        whole
    }

    /// The strokes of every part, in paint order.
    pub fn pen_work(self, monitor: &Monitor) -> Result<Drafted> {
        let Self { page, paper, parts, pens } = self;
        let draft = |part: Part, monitor: &Monitor| {
            let Part { is_lettering, joining: Joining { sharing, .. }, .. } = part;
            let optimizer = part.optimizer.clone();
            Ok(DraftedPart { plot: part.plot(page, monitor)?, optimizer, sharing, is_lettering })
        };
        let parts = if parts.iter().filter(|part| !part.is_lettering).count() == 1 {
            monitor.announce("pen work");
            parts.into_iter().map(|part| draft(part, monitor)).collect::<Result<_>>()?
        } else {
            // The parts run side by side, so their own counts would overwrite each other.
            monitor.begin("pen work", parts.len() as u64);
            let muted = monitor.muted();
            let drafts = parts.into_par_iter().map(|part| {
                let drafted = draft(part, &muted)?;
                monitor.advance(1).map(|()| drafted)
            });
            drafts.collect::<Result<_>>()?
        };
        Ok(Drafted::new(page, paper, parts, pens))
    }
}
