//! Reading an SVG for a page: on the user's paper, with the user's pens, and as finely as its layout will need.

use super::memory;
use super::source::Drawing;
use crate::error::{Result, Warning};
use crate::geometry::Rect;
use crate::import::{self, Reading, SvgText};
use crate::layout::{Drawn, Fit, Footprint, Layout, Origin, Plan, Target};
use crate::recipe::{PageOptions, Recipe, Settings};
use crate::scene::{Page, Paint, Scene, nearest_pen};
use crate::shelf::{Key, Shelf, reused};

/// A drawing that is enlarged by more than this is read again, so that its curves stay smooth.
const UNSEEN_ENLARGEMENT: f64 = 1.5;

/// The page that an SVG is wanted on.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "the library only makes parts"))]
pub(crate) enum Wanted {
    /// That of the settings.
    OnPaper,
    OnItsOwn {
        /// Whether the margin in the settings was asked for.
        has_margin: bool,
    },
    /// Its own, which will then be fitted into a room of up to this size.
    AsAPart(Rect),
}

#[derive(Clone)]
struct Imported {
    scene: Scene,
    warnings: Vec<Warning>,
    key: Option<Key>,
}

impl Imported {
    fn new(svg: &[u8], reading: Reading, fit: Option<(Page, Rect)>, shelf: Option<&Shelf>) -> Result<Self> {
        let slot = shelf.map(|shelf| shelf.slot(&(Key::of_bulk(svg), &reading, fit)));
        let bytes = |imported: &Self| memory::of_scene(&imported.scene);
        reused(slot, bytes, || {
            let (scene, warnings) = import::read(svg, reading, fit)?;
            Ok(Self { scene, warnings, key: slot.map(|slot| slot.key) })
        })
    }
}

impl Drawing {
    pub fn read(svg: &[u8], reading: Reading, settings: Settings, wanted: Wanted) -> Result<Self> {
        Self::reread(svg, reading, settings, wanted, None)
    }

    /// The same, with any scene on the `shelf` that was read in the same way.
    pub fn reread(
        svg: &[u8],
        reading: Reading,
        settings: Settings,
        wanted: Wanted,
        shelf: Option<&Shelf>,
    ) -> Result<Self> {
        let Settings { plot, layout, lettering, .. } = &settings;
        let recipe_paper = Recipe::paper_in(svg);
        let is_on_paper = matches!(wanted, Wanted::OnPaper);
        let keeps_its_size =
            layout.fit.map_or(layout.scale.is_some() || !is_on_paper, |fit| fit == Fit::None);
        let reading = Reading {
            pen_width: plot.pen_width,
            is_shaded: plot.asks_for_shading(),
            paper: plot.paper_color.as_ref().map(|paper| paper.color).or(recipe_paper),
            is_resized: !keeps_its_size,
            font: lettering.font.clone().unwrap_or_default(),
            ..reading
        };
        let is_only_fitted = is_on_paper && is_a_plain_fit(layout) && lettering.lines().is_none();
        let fit = if is_only_fitted { Some((settings.page.page(), settings.page.area()?)) } else { None };
        let mut imported = Imported::new(svg, reading.clone(), fit, shelf)?;
        let scene = &imported.scene;
        let plan = if is_only_fitted { Plan::as_it_is(scene.page) } else { plan(scene, &settings, wanted)? };
        let enlargement = match wanted {
            Wanted::AsAPart(room) => {
                Footprint::of(scene).placed(&plan.places[0]).bounds().fit_into(room).scale
            }
            _ => 1.0,
        } * plan.magnification();
        let uses_its_font = reading.svg_text == SvgText::Stroke;
        if enlargement > UNSEEN_ENLARGEMENT {
            imported =
                Imported::new(svg, Reading { enlargement: Some(enlargement), ..reading }, None, shelf)?;
        }
        let Imported { mut scene, warnings, key } = imported;
        let key = key.map(|key| Key::of(&(key, plot.own_pens(), &plot.paper_color)));
        scene.paper = scene.paper.or(recipe_paper);
        dress(&mut scene, &settings);
        Ok(Self { key, plan, warnings, uses_its_font, ..Self::of(scene, settings) })
    }
}

/// Whether it does no more than `--paper` alone.
fn is_a_plain_fit(layout: &Layout) -> bool {
    Layout { fit: layout.fit.filter(|&fit| fit != Fit::Ink), only_layers: None, ..layout.clone() }.is_unset()
}

fn plan(scene: &Scene, settings: &Settings, wanted: Wanted) -> Result<Plan> {
    let Settings { layout, lettering, page, .. } = settings;
    let needs_no_margins = !layout.moves() && layout.mask.is_none() && lettering.lines().is_none();
    let target = match wanted {
        Wanted::OnItsOwn { .. } if needs_no_margins => return Ok(Plan::as_it_is(scene.page)),
        Wanted::OnPaper => page.target(Origin::OtherPaper)?,
        Wanted::OnItsOwn { has_margin: true } => page.with_page(scene.page).target(Origin::OwnPage)?,
        Wanted::OnItsOwn { .. } | Wanted::AsAPart(_) => {
            let PageOptions { margin, .. } = page.with_unchosen_page(scene.page);
            Target { page: scene.page, area: scene.page.rect().grown(-margin.0), origin: Origin::OwnPage }
        }
    };
    Plan::new(layout, lettering, target, Drawn { page: scene.page, ink: &|| Ok(Footprint::of(scene)) })
}

/// Puts a scene on the user's own paper, and deals its marks among the user's own pens, where those are given.
fn dress(scene: &mut Scene, settings: &Settings) {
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
}
