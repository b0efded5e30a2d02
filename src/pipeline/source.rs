//! Where the art comes from.

use crate::animation::Animation;
use crate::error::{Error, Result, Warning};
use crate::recipe::{Recipe, Settings};
use crate::scene::{Color, Page, Scene};

pub(crate) enum Source {
    Recipe(Recipe),
    #[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "the library imports a scene without a job"))]
    Drawing(Drawing),
}

/// An imported SVG, or the test sheet.
pub(crate) struct Drawing {
    pub scene: Scene,
    pub settings: Settings,
    /// From reading it.
    pub warnings: Vec<Warning>,
    /// If so, its files start with a pen-up pass.
    pub is_a_test_sheet: bool,
}

#[cfg(feature = "cli")]
impl Drawing {
    /// Puts the scene on the user's own paper, and deals its marks among the user's own pens, where those are given.
    pub fn new(mut scene: Scene, settings: Settings, warnings: Vec<Warning>) -> Self {
        use crate::scene::{Paint, nearest_pen};
        if settings.plot.paper_color.is_some() {
            scene.paper = Some(settings.paper());
        }
        if let Some(pens) = settings.plot.own_pens() {
            let paper = scene.own_paper();
            for mark in &mut scene.marks {
                if let Paint::Own(own) = &mut mark.paint {
                    own.pen = nearest_pen(own.color, &pens, paper) as u32;
                }
            }
            scene.pens = pens;
        }
        Self { scene, settings, warnings, is_a_test_sheet: false }
    }
}

impl Source {
    pub fn recipe(&self) -> Option<&Recipe> {
        if let Self::Recipe(recipe) = self { Some(recipe) } else { None }
    }

    pub fn is_a_photo(&self) -> bool {
        self.recipe().is_some_and(|recipe| recipe.entry.is_a_photo)
    }

    pub fn is_a_test_sheet(&self) -> bool {
        matches!(self, Self::Drawing(drawing) if drawing.is_a_test_sheet)
    }

    /// The `%` layers of an import.
    pub(super) fn notes(&self) -> Option<&Scene> {
        if let Self::Drawing(drawing) = self { drawing.scene.notes.as_deref() } else { None }
    }

    pub fn settings(&self) -> &Settings {
        let (Self::Recipe(Recipe { settings, .. }) | Self::Drawing(Drawing { settings, .. })) = self;
        settings
    }

    pub fn settings_mut(&mut self) -> &mut Settings {
        let (Self::Recipe(Recipe { settings, .. }) | Self::Drawing(Drawing { settings, .. })) = self;
        settings
    }

    pub fn page(&self) -> Page {
        match self {
            Self::Recipe(recipe) => recipe.settings.page.page(),
            Self::Drawing(drawing) => drawing.scene.page,
        }
    }

    pub(super) fn paper(&self) -> Color {
        match self {
            Self::Recipe(recipe) => recipe.settings.paper(),
            Self::Drawing(drawing) => drawing.scene.own_paper(),
        }
    }

    /// The kinds of animation that it asks for, or its natural one.
    pub(super) fn animations(&self) -> Result<Vec<Animation>> {
        let asked = &self.settings().motion.animate;
        let own = self.recipe().map_or(&[][..], |recipe| recipe.entry.animations);
        let possible = [own, &[Animation::Draw]].concat();
        let fault = |message: &str| Err(Error::option("animate", message));
        if asked.is_empty() {
            return Ok(vec![possible[0]]);
        }
        if let Some(foreign) = asked.iter().find(|kind| !possible.contains(kind)) {
            let name = self.recipe().map_or("an SVG", |recipe| recipe.entry.name);
            let possible: Vec<String> = possible.iter().map(ToString::to_string).collect();
            return fault(&format!("{name} has no `{foreign}`; use {}", possible.join(" or ")));
        }
        if asked.contains(&Animation::Draw) && asked.iter().any(|kind| *kind != Animation::Draw) {
            return fault("`draw` shows the plot of the still, so it cannot be combined with another kind");
        }
        if !self.settings().sweep.vary.is_empty() {
            return fault("a sweep is a sequence of its own, so use either this or --vary");
        }
        Ok(asked.clone())
    }
}
