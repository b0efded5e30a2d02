//! The scenes on one page, each with its own place and style, and the layout stage. Most pages hold one scene.

use std::borrow::Cow;

use super::part::Part;
use super::source::{Drawing, Source};
use crate::cache::CacheKey;
use crate::error::Result;
use crate::geometry::Rect;
use crate::layout::{LayoutPlan, Place};
use crate::limits::POINTS;
use crate::recipe::Settings;
use crate::scene::{Color, Look, Page, Scene, strongest};

pub(super) struct Composition<'a> {
    pub page: Page,
    pub paper: Color,
    /// In paint order.
    pub parts: Vec<Part<'a>>,
}

impl<'a> Composition<'a> {
    pub fn blank(page: Page, paper: Color) -> Self {
        Self { page, paper, parts: Vec::new() }
    }

    /// One generated scene on its own page. With the scene's cache `key`, its pen work can be cached too.
    pub fn of(scene: Scene, key: Option<CacheKey>, look: Look, settings: &Settings) -> Self {
        let page = scene.page;
        let mut part = Part::new(Cow::Owned(scene), key, settings);
        if look == Look::Picture && !settings.art_version.follows_technique() {
            // The technique would choose the pens, and so the colour of the lettering.
            part.pen_work.technique = None;
        }
        Self { page, paper: settings.paper(), parts: vec![part] }
    }

    pub fn of_drawing(Drawing { scene, key, settings, .. }: &'a Drawing) -> Self {
        let part = Part::new(Cow::Borrowed(scene), *key, settings);
        Self { page: scene.page, paper: scene.import_paper(), parts: vec![part] }
    }

    /// Adds the parts of another page, in a `place`.
    pub fn add(&mut self, other: Self, place: &Place) {
        self.parts.extend(other.parts.into_iter().map(|part| part.moved(place, self.page)));
    }

    /// Adds the laid-out page of a `member` of a composed page, whose own options say how its layers are merged.
    pub fn add_member(&mut self, mut other: Self, member: &Source, place: &Place) {
        for part in &mut other.parts {
            part.sharing = member.sharing();
            if !part.is_lettering {
                part.only_layers = member.settings().layout.only_layers.clone().or(part.only_layers.take());
            }
        }
        self.add(other, place);
    }

    /// Adds another page with its paper, scaled to fit a `cell` of a sheet.
    pub fn add_cell(&mut self, mut other: Self, cell: Rect) {
        let placement = other.page.rect().fit_into(cell);
        let mut place = Place::default();
        if other.parts.iter().any(|part| part.place.is_some()) {
            // A layout may have pushed ink off that page, and it must not reach the next cell.
            place = place.within(vec![other.page.rect().corners().to_vec()]);
        }
        if let Some(first) = other.parts.first_mut() {
            first.backing = Some((placement.rect(other.page.rect()), other.paper));
        }
        self.add(other, &place.then(&Place::from_transform(placement)));
    }

    /// The layout stage: copies the parts to each of the plan's places, and adds the plan's lettering.
    pub fn lay_out(self, plan: &LayoutPlan) -> Result<Self> {
        let Self { paper, mut parts, .. } = self;
        let pen = strongest(parts.iter().flat_map(Part::pens), paper).filter(|_| !plan.lettering.is_empty());
        let lettering = pen
            .zip(parts.first())
            .map(|(pen, first)| first.lettering(&plan.lettering, pen.clone(), plan.page));
        if plan.places.len() > 1 {
            let points = parts.iter().map(|part| part.scene.weight()).sum::<u64>();
            POINTS.check(points * plan.places.len() as u64, "make fewer --copies")?;
        }
        let mut all = Vec::new();
        for (index, place) in plan.places.iter().enumerate() {
            let is_last = index + 1 == plan.places.len();
            let copy = if is_last { std::mem::take(&mut parts) } else { parts.clone() };
            all.extend(copy.into_iter().map(|part| part.moved(place, plan.page)));
        }
        all.extend(lettering);
        Ok(Self { page: plan.page, paper, parts: all })
    }

    /// Borrows these scenes, to be drawn at another `--detail`.
    pub fn with_detail(&self, detail: f64) -> Composition<'_> {
        let parts = self.parts.iter().map(|part| part.with_detail(detail)).collect();
        Composition { page: self.page, paper: self.paper, parts }
    }
}
