//! The input of a job: a recipe to generate, or a drawing that exists already.

use crate::animation::Animation;
use crate::cache::CacheKey;
use crate::error::{Error, Result, Warning};
use crate::layout::{LayoutPlan, PartSlot};
use crate::plot::LayerSharing;
use crate::recipe::{Recipe, Settings};
use crate::scene::{Color, Page, Scene};

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there are only ever a few")]
pub(crate) enum Source {
    Recipe(Recipe),
    Drawing(Drawing),
}

/// A source on a composed page, with the slot that it is fitted into, if any.
pub(super) type Member = (Source, Option<PartSlot>);

/// An imported SVG, the test sheet, or what a program has drawn.
#[derive(Clone)]
pub(crate) struct Drawing {
    pub scene: Scene,
    /// The import's cache key, or `None` without a cache.
    pub key: Option<CacheKey>,
    pub settings: Settings,
    pub plan: LayoutPlan,
    /// The importer's warnings.
    pub warnings: Vec<Warning>,
    /// Whether the SVG's live text is set in the font of `--font`.
    pub uses_its_font: bool,
    /// A test sheet's files start with a pen-up pass.
    pub is_a_test_sheet: bool,
    /// The members of a sketch, which has no marks of its own.
    pub parts: Vec<Member>,
    /// For a member of a sketch, whether its pens are the page's own, which are never merged with similar pens.
    pub has_the_pages_pens: bool,
}

impl Drawing {
    /// A scene with no layout.
    pub fn of(scene: Scene, settings: Settings) -> Self {
        let plan = LayoutPlan::unchanged(scene.page);
        Self {
            scene,
            key: None,
            settings,
            plan,
            warnings: Vec::new(),
            uses_its_font: false,
            is_a_test_sheet: false,
            parts: Vec::new(),
            has_the_pages_pens: false,
        }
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

    /// Whether the source or any of its parts is a photograph.
    pub(super) fn has_a_photo(&self) -> bool {
        match self {
            Self::Recipe(recipe) => recipe.has_a_photo(),
            Self::Drawing(drawing) => drawing.parts.iter().any(|(part, _)| part.has_a_photo()),
        }
    }

    pub fn has_parts(&self) -> bool {
        match self {
            Self::Recipe(recipe) => !recipe.parts.is_empty(),
            Self::Drawing(drawing) => !drawing.parts.is_empty(),
        }
    }

    /// For a member of a composed page, which of the page's layers its own may be merged into.
    pub(super) fn sharing(&self) -> LayerSharing {
        let is_own = matches!(self, Self::Drawing(drawing) if drawing.has_the_pages_pens);
        if is_own { LayerSharing::Same } else { LayerSharing::Alike }
    }

    pub fn settings(&self) -> &Settings {
        let (Self::Recipe(Recipe { settings, .. }) | Self::Drawing(Drawing { settings, .. })) = self;
        settings
    }

    pub fn settings_mut(&mut self) -> &mut Settings {
        let (Self::Recipe(Recipe { settings, .. }) | Self::Drawing(Drawing { settings, .. })) = self;
        settings
    }

    /// The plot's cache key, or `None` for a drawing that has no key of its own.
    pub(super) fn plot_key(&self) -> Option<CacheKey> {
        let mut settings = Settings { view: Default::default(), ..self.settings().clone() };
        settings.plot.pause_every = None;
        match self {
            Self::Recipe(Recipe { entry, options, parts, .. }) => {
                Some(CacheKey::of(&(entry.name, options, parts, settings)))
            }
            Self::Drawing(Drawing { key, plan, .. }) => {
                key.map(|key| CacheKey::of(&(key, plan.page, &plan.places, settings)))
            }
        }
    }

    pub fn page(&self) -> Page {
        match self {
            Self::Recipe(recipe) => recipe.settings.page.page(),
            Self::Drawing(drawing) => drawing.plan.page,
        }
    }

    pub(super) fn paper(&self) -> Color {
        match self {
            Self::Recipe(recipe) => recipe.settings.paper(),
            Self::Drawing(drawing) => drawing.scene.import_paper(),
        }
    }

    /// The animations that `--animate` names, or the source's default.
    pub fn animations(&self) -> Result<Vec<Animation>> {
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
