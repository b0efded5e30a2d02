//! Imports an SVG as a [`Drawing`]: on the user's paper, in the user's pens, and flattened as finely as its layout needs.

use super::memory;
use super::source::Drawing;
use crate::cache::{CacheKey, StageCache, cached};
use crate::error::{Result, Warning};
use crate::geometry::Rect;
use crate::import::{self, ImportOptions, SvgText};
use crate::layout::{DrawingOrigin, Fit, Footprint, Layout, LayoutInput, LayoutPlan, TargetPage};
use crate::recipe::{PageOptions, Recipe, Settings};
use crate::scene::{Page, Paint, Scene, nearest_pen};

/// A drawing that is enlarged by more than this is read again, so that its curves stay smooth.
const MAX_ENLARGEMENT: f64 = 1.5;

/// The page that an SVG is imported onto.
#[derive(Clone, Copy)]
pub(crate) enum ImportSizing {
    /// The page of `--paper`.
    OnPaper,
    /// The SVG's own page.
    OnItsOwn {
        /// Whether the user gave `--margin`.
        has_margin: bool,
    },
    /// The SVG's own page, which will then be fitted into this slot of a composed page.
    AsAPart(Rect),
}

impl ImportSizing {
    /// The page for a whole drawing, from which options the user gave.
    pub fn from_options(is_given: impl Fn(&str) -> bool) -> Self {
        if is_given("paper") { Self::OnPaper } else { Self::OnItsOwn { has_margin: is_given("margin") } }
    }
}

#[derive(Clone)]
struct Imported {
    scene: Scene,
    warnings: Vec<Warning>,
    key: Option<CacheKey>,
}

impl Imported {
    fn new(
        svg: String,
        reading: ImportOptions,
        fit: Option<(Page, Rect)>,
        cache: Option<&StageCache>,
    ) -> Result<Self> {
        let slot = cache.map(|cache| cache.slot(&(CacheKey::of_bulk(svg.as_bytes()), &reading, fit)));
        let bytes = |imported: &Self| memory::of_scene(&imported.scene);
        cached(slot, bytes, || {
            let (scene, warnings) = import::read(svg, reading, fit)?;
            Ok(Self { scene, warnings, key: slot.map(|slot| slot.key) })
        })
    }
}

impl Drawing {
    pub fn read(
        file: &[u8],
        reading: ImportOptions,
        settings: Settings,
        sizing: ImportSizing,
        cache: Option<&StageCache>,
    ) -> Result<Self> {
        let Settings { plot, layout, lettering, .. } = &settings;
        let svg = import::decode(file)?;
        let recipe_paper = Recipe::paper_in(&svg);
        let is_on_paper = matches!(sizing, ImportSizing::OnPaper);
        let keeps_its_size =
            layout.fit.map_or(layout.scale.is_some() || !is_on_paper, |fit| fit == Fit::None);
        let reading = ImportOptions {
            pen_width: plot.pen_width,
            is_shaded: plot.asks_for_shading(),
            paper: plot.paper_color.as_ref().map(|paper| paper.color).or(recipe_paper),
            is_resized: !keeps_its_size,
            font: lettering.font.clone().unwrap_or_default(),
            ..reading
        };
        let is_only_fitted = is_on_paper && is_a_plain_fit(layout) && lettering.lines().is_none();
        let fit = if is_only_fitted { Some((settings.page.page(), settings.page.area()?)) } else { None };
        let mut imported = Imported::new(svg, reading.clone(), fit, cache)?;
        let scene = &imported.scene;
        let plan =
            if is_only_fitted { LayoutPlan::unchanged(scene.page) } else { plan(scene, &settings, sizing)? };
        let enlargement = match sizing {
            ImportSizing::AsAPart(bounds) => {
                Footprint::of(scene).placed(&plan.places[0]).bounds().fit_into(bounds).scale
            }
            _ => 1.0,
        } * plan.magnification();
        let uses_its_font = reading.svg_text == SvgText::Stroke;
        if enlargement > MAX_ENLARGEMENT {
            let finer = ImportOptions { enlargement: Some(enlargement), ..reading };
            imported = Imported::new(import::decode(file)?, finer, None, cache)?;
        }
        let Imported { mut scene, warnings, key } = imported;
        let key = key.map(|key| CacheKey::of(&(key, plot.own_pens(), &plot.paper_color)));
        scene.paper = scene.paper.or(recipe_paper);
        apply_pens_and_paper(&mut scene, &settings);
        Ok(Self { key, plan, warnings, uses_its_font, ..Self::of(scene, settings) })
    }
}

/// Whether the layout does no more than `--paper` alone would.
fn is_a_plain_fit(layout: &Layout) -> bool {
    Layout { fit: layout.fit.filter(|&fit| fit != Fit::Ink), only_layers: None, ..layout.clone() }.is_unset()
}

fn plan(scene: &Scene, settings: &Settings, sizing: ImportSizing) -> Result<LayoutPlan> {
    let Settings { layout, lettering, page, .. } = settings;
    let needs_no_margins = !layout.moves() && layout.mask.is_none() && lettering.lines().is_none();
    let target = match sizing {
        ImportSizing::OnItsOwn { .. } if needs_no_margins => return Ok(LayoutPlan::unchanged(scene.page)),
        ImportSizing::OnPaper => page.target(DrawingOrigin::OtherPaper)?,
        ImportSizing::OnItsOwn { has_margin: true } => {
            page.with_page(scene.page).target(DrawingOrigin::OwnPage)?
        }
        ImportSizing::OnItsOwn { .. } | ImportSizing::AsAPart(_) => {
            let PageOptions { margin, .. } = page.with_implied_page(scene.page);
            let area = scene.page.rect().grown(-margin.0);
            TargetPage { page: scene.page, area, origin: DrawingOrigin::OwnPage }
        }
    };
    let input = LayoutInput { page: scene.page, ink: &|| Ok(Footprint::of(scene)) };
    LayoutPlan::new(layout, lettering, target, input)
}

/// Applies `--paper-color`, and assigns each mark to the nearest of `--pens`.
fn apply_pens_and_paper(scene: &mut Scene, settings: &Settings) {
    if settings.plot.paper_color.is_some() {
        scene.paper = Some(settings.paper());
    }
    if let Some(pens) = settings.plot.own_pens() {
        let paper = scene.import_paper();
        for mark in &mut scene.marks {
            if let Paint::Imported(own) = &mut mark.paint {
                own.pen = nearest_pen(own.color, &pens, paper) as u32;
            }
        }
        scene.pens = pens;
    }
}
