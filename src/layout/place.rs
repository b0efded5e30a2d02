//! The transform and the clip windows that put one scene on a page.
//!
//! A scene is scaled before its pen work, so that shading is spaced for the real pen. Rotation and mirroring
//! change no length, so they come afterwards, and skies, grids and photographs are always shaded upright.

use crate::geometry::boolean::Rings;
use crate::geometry::{Rect, Transform};
use crate::scene::{Page, Scene};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Place {
    /// A similarity transform: no shear or stretch.
    pub transform: Transform,
    /// Clip regions in page coordinates, each filled by the even-odd rule. Only their intersection is drawn.
    pub windows: Vec<Rings>,
}

/// The clipping and the rigid transform that remain to be applied to a scaled scene's strokes.
pub(crate) struct PostTransform {
    /// This rectangle and the `windows` are in the scaled scene's coordinates, before `turn`.
    pub own_page: Rect,
    pub windows: Vec<Rings>,
    pub turn: Option<Transform>,
}

fn transformed(windows: &[Rings], transform: Transform) -> Vec<Rings> {
    let mut windows = windows.to_vec();
    transform.apply_to_all(windows.iter_mut().flatten().flatten());
    windows
}

impl Place {
    pub fn from_transform(transform: impl Into<Transform>) -> Self {
        Self { transform: transform.into(), windows: Vec::new() }
    }

    /// Whether this place leaves a scene unchanged.
    pub fn is_identity(&self) -> bool {
        *self == Self::default()
    }

    pub fn within(mut self, window: Rings) -> Self {
        self.windows.push(window);
        self
    }

    /// Composes two places: this one first, then `outer`.
    pub fn then(&self, outer: &Self) -> Self {
        let windows = [transformed(&self.windows, outer.transform), outer.windows.clone()].concat();
        Self { transform: self.transform.then(outer.transform), windows }
    }

    /// Scales `scene`, narrows its window to what can appear on `page`, and returns the remaining work.
    pub fn scale_scene(&self, scene: &mut Scene, page: Page) -> PostTransform {
        let (placement, turn) = self.transform.split();
        let inverse = turn.map_or(Transform::new(), Transform::inverse);
        let own_page = placement.rect(scene.visible());
        let windows = transformed(&self.windows, inverse);
        let bounds = windows.iter().map(|rings| Rect::around(rings.iter().flatten()));
        scene.place(placement);
        scene.window =
            Some(bounds.fold(own_page, Rect::intersection).intersection(inverse.bounds_of(page.rect())));
        scene.page = match turn {
            Some(_) => Page { width_mm: own_page.max.x, height_mm: own_page.max.y },
            None => page,
        };
        PostTransform { own_page, windows, turn }
    }
}
