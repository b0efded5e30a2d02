//! The generate stage: grows a source's piece, or the pieces of a composed page, and paints their scenes.

use std::sync::OnceLock;

use super::advice;
use super::composition::Composition;
use super::monitor::Monitor;
use super::parts::{self, in_part};
use super::piece::{PlacedPiece, plan_if_filled};
use super::source::{Member, Source};
use crate::cache::get_or_try_init;
use crate::error::{Result, Warning};
use crate::generate::Piece;
use crate::layout::{DrawingOrigin, Footprint, LayoutInput, LayoutPlan, PartSlot, Place, overhang};
use crate::progress::Progress;
use crate::recipe::{Recipe, common_page};
use crate::scene::{Look, Page};

/// A source, whose piece or members are generated on first use and then kept.
pub(super) struct LazySource {
    pub source: Source,
    /// The magnification at which its page will be drawn. It is 1 except for a member of a composed page.
    scale: f64,
    piece: OnceLock<PlacedPiece>,
    /// The piece as grown for the small cells of a sheet.
    cell_piece: OnceLock<PlacedPiece>,
    members: OnceLock<Members>,
}

/// The sources on a composed page, which are laid out together as one drawing.
struct Members {
    placed: Vec<(LazySource, Place)>,
    plan: LayoutPlan,
    /// Where they have ink before `plan` is applied.
    ink: Footprint,
}

fn grow(recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<PlacedPiece> {
    monitor.announce("generating");
    PlacedPiece::grow(recipe, scale, monitor)
}

impl LazySource {
    pub fn new(source: Source) -> Self {
        Self {
            source,
            scale: 1.0,
            piece: OnceLock::new(),
            cell_piece: OnceLock::new(),
            members: OnceLock::new(),
        }
    }

    /// The scenes of the still, whatever sweep or sheet the source asks for, and the plan that will lay them out.
    pub fn still(&self, look: Look, monitor: &Monitor) -> Result<(Composition<'_>, &LayoutPlan)> {
        match &self.source {
            _ if self.source.has_parts() => {
                let Members { placed, plan, .. } = self.members(monitor)?;
                let mut whole = Composition::blank(plan.page, self.source.paper());
                for (member, place) in placed {
                    let (scenes, own_plan) = member.still(look, monitor)?;
                    whole.add_member(scenes.lay_out(own_plan)?, &member.source, place);
                }
                Ok((whole, plan))
            }
            Source::Recipe(recipe) => {
                let piece = self.piece(recipe, monitor)?;
                monitor.announce("painting");
                let scene = piece.still(look, monitor)?;
                Ok((Composition::of(scene, piece.scene_key(look), look, &recipe.settings), &piece.plan))
            }
            Source::Drawing(drawing) => Ok((Composition::of_drawing(drawing), &drawing.plan)),
        }
    }

    /// `recipe` must be the source's own.
    pub fn piece(&self, recipe: &Recipe, monitor: &Monitor) -> Result<&PlacedPiece> {
        get_or_try_init(&self.piece, || grow(recipe, self.scale, monitor))
    }

    /// The piece for the cells of a sheet, which are `scale` times the size of the page.
    pub fn cell_piece(&self, recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<&PlacedPiece> {
        get_or_try_init(&self.cell_piece, || grow(recipe, scale, monitor))
    }

    /// The piece behind the outputs so far. A composed page, a sweep and an import have none.
    pub fn piece_so_far(&self) -> Option<&dyn Piece> {
        self.cell_piece.get().or(self.piece.get()).map(|placed| placed.piece.as_ref())
    }

    /// A warning if the layout of the outputs so far takes ink off the page.
    pub fn overhang(&self) -> Option<Warning> {
        if let Some(Members { plan, ink, .. }) = self.members.get() {
            return overhang(plan.footprint(ink).bounds(), plan.page);
        }
        match &self.source {
            Source::Drawing(drawing) => drawing.plan.overhang(),
            Source::Recipe(_) => self.cell_piece.get().or(self.piece.get())?.plan.overhang(),
        }
    }

    /// Sets `--detail`, which affects only the pen work, so nothing need be generated again.
    pub fn set_detail(&mut self, detail: f64) {
        self.source.settings_mut().plot.detail = Some(detail);
        for (member, _) in self.members.get_mut().into_iter().flat_map(|members| &mut members.placed) {
            member.set_detail(detail);
        }
    }

    /// Where the source has ink on its page, after its layout.
    fn footprint(&self, monitor: &Monitor) -> Result<Footprint> {
        Ok(match &self.source {
            _ if self.source.has_parts() => {
                self.members(monitor).map(|members| members.plan.footprint(&members.ink))?
            }
            Source::Recipe(recipe) => {
                let piece = self.piece(recipe, monitor)?;
                piece.plan.footprint(piece.footprint(monitor)?)
            }
            Source::Drawing(drawing) => drawing.plan.footprint(&Footprint::of(&drawing.scene)),
        })
    }

    fn members(&self, monitor: &Monitor) -> Result<&Members> {
        get_or_try_init(&self.members, || {
            let sources = match &self.source {
                Source::Recipe(recipe) => parts::of_recipe(recipe, monitor.cache())?,
                Source::Drawing(drawing) => drawing.parts.clone(),
            };
            let page = self.common_page(&sources);
            let settings = self.source.settings();
            let origin =
                if page == self.source.page() { DrawingOrigin::OwnPage } else { DrawingOrigin::OtherPaper };
            let target = settings.page.target(origin)?;
            let plan = |ink: &dyn Fn() -> Result<Footprint>| {
                LayoutPlan::new(&settings.layout, &settings.lettering, target, LayoutInput { page, ink })
            };
            let scale =
                self.scale * plan_if_filled(page.rect(), plan).map_or(1.0, |plan| plan.magnification());
            let mut placed = Vec::new();
            let mut ink = Footprint::default();
            for (index, (source, slot)) in sources.into_iter().enumerate() {
                let member =
                    Self { scale: scale * scale_in_slot(&source, slot.as_ref()), ..Self::new(source) };
                let own_ink = member.footprint(monitor).map_err(|error| in_part(index, error))?;
                let place =
                    slot.map_or(Ok(Place::default()), |slot| slot.place(member.source.page(), &own_ink))?;
                ink.add(own_ink.placed(&place));
                member.report_as_member(self.source.recipe().map(|_| index), monitor)?;
                placed.push((member, place));
            }
            let plan = plan(&|| Ok(ink.clone()))?;
            monitor.warn(plan.warnings.iter().cloned());
            Ok(Members { placed, plan, ink })
        })
    }

    /// The page that the members share. If none has a slot, it is the smallest that holds all their own pages.
    fn common_page(&self, members: &[Member]) -> Page {
        if self.source.recipe().is_none() || members.iter().any(|(_, slot)| slot.is_some()) {
            return self.source.page();
        }
        common_page(members.iter().map(|(source, _)| source.page())).unwrap_or(self.source.page())
    }

    /// Reports a member's warnings. They start with its number if it has an `index` that the user knows.
    fn report_as_member(&self, index: Option<usize>, monitor: &Monitor) -> Result<()> {
        let mut warnings = advice::on_source(&self.source);
        warnings.extend(advice::on_unused_fills(&self.source));
        if let Some(piece) = self.piece_so_far() {
            warnings.extend(piece.outcome(monitor.services())?.warnings);
        }
        if let Source::Drawing(drawing) = &self.source {
            monitor.note(drawing.scene.notes_warning());
        }
        let numbered = |warning: Warning| {
            index.map_or(warning.clone(), |index| Warning::new(format!("part {}: {warning}", index + 1)))
        };
        monitor.warn(warnings.into_iter().map(numbered));
        Ok(())
    }
}

/// About the magnification that will fit a member into its slot.
fn scale_in_slot(source: &Source, slot: Option<&PartSlot>) -> f64 {
    let area = source.settings().page.area().unwrap_or(source.page().rect());
    slot.map_or(1.0, |slot| area.fit_into(slot.area).scale)
}
