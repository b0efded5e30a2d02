//! Where one scene goes, and what is left showing of it.
//!
//! A scene is scaled before its pen work, so that shading is spaced for the real pen. It is turned and mirrored
//! afterwards, which changes no length, so that skies, grids and photographs never have to be drawn at a slant.

use crate::geometry::boolean::Rings;
use crate::geometry::{Rect, Transform};
use crate::scene::{Page, Scene};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Place {
    /// It keeps shapes.
    pub transform: Transform,
    /// Only what lies in all of these shows. They are on the page, and are filled by the even-odd rule.
    pub windows: Vec<Rings>,
}

/// What is left to do to the strokes of a scene that has been brought to its size.
pub(crate) struct Seat {
    /// These two are where the scene now is, before the turn.
    pub own_page: Rect,
    pub windows: Vec<Rings>,
    pub turn: Option<Transform>,
}

fn moved(windows: &[Rings], transform: Transform) -> Vec<Rings> {
    let mut windows = windows.to_vec();
    transform.move_all(windows.iter_mut().flatten().flatten());
    windows
}

impl Place {
    pub fn by(transform: impl Into<Transform>) -> Self {
        Self { transform: transform.into(), windows: Vec::new() }
    }

    /// Whether it leaves a scene as it is.
    pub fn is_home(&self) -> bool {
        *self == Self::default()
    }

    pub fn within(mut self, window: Rings) -> Self {
        self.windows.push(window);
        self
    }

    /// This place, on a page that has a place of its own.
    pub fn then(&self, outer: &Self) -> Self {
        let windows = [moved(&self.windows, outer.transform), outer.windows.clone()].concat();
        Self { transform: self.transform.then(outer.transform), windows }
    }

    /// Brings `scene` to its size, and narrows it to the part that can show on `page`.
    pub fn seat(&self, scene: &mut Scene, page: Page) -> Seat {
        let (placement, turn) = self.transform.split();
        let back = turn.map_or(Transform::new(), Transform::inverse);
        let own_page = placement.rect(scene.visible());
        let windows = moved(&self.windows, back);
        let bounds = windows.iter().map(|rings| Rect::around(rings.iter().flatten()));
        scene.place(placement);
        scene.window =
            Some(bounds.fold(own_page, Rect::intersection).intersection(back.bounds_of(page.rect())));
        scene.page = match turn {
            Some(_) => Page { width_mm: own_page.max.x, height_mm: own_page.max.y },
            None => page,
        };
        Seat { own_page, windows, turn }
    }
}
