//! A source, and what has been made of it: a piece, or for a composed page a subject for each part. Each is made once,
//! when it is first needed.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::advice;
use super::composition::Composition;
use super::grown::Grown;
use super::monitor::Monitor;
use super::parts::{self, in_part};
use super::source::Source;
use crate::error::{Result, Warning};
use crate::generate::Piece;
use crate::layout::{Berth, Drawn, Footprint, Origin, Place, Plan, overhang};
use crate::progress::Progress;
use crate::recipe::{Recipe, common_page};
use crate::scene::{Look, Page};

pub(super) struct Subject {
    pub source: Source,
    /// How many times its size it will be drawn. It is 1 unless it is a part.
    scale: f64,
    grown: OnceLock<Grown>,
    /// The piece as grown for the cells of a sheet.
    small: OnceLock<Grown>,
    group: OnceLock<Group>,
}

/// The parts of a composed page, which are laid out together as one drawing.
struct Group {
    members: Vec<(Subject, Place)>,
    plan: Plan,
    /// Where they are before that.
    ink: Footprint,
}

/// What `cell` holds, made first if it holds nothing.
pub(super) fn once<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(made) => Ok(made),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}

fn grow(recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<Grown> {
    monitor.announce("generating");
    Grown::new(recipe, scale, monitor)
}

impl Subject {
    pub fn new(source: Source) -> Self {
        Self { source, scale: 1.0, grown: OnceLock::new(), small: OnceLock::new(), group: OnceLock::new() }
    }

    /// `recipe` is its own.
    pub fn grown(&self, recipe: &Recipe, monitor: &Monitor) -> Result<&Grown> {
        once(&self.grown, || grow(recipe, self.scale, monitor))
    }

    /// The piece for the cells of its sheet, which are `scale` times the page.
    pub fn small(&self, recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<&Grown> {
        once(&self.small, || grow(recipe, scale, monitor))
    }

    /// The piece that what has been made so far came from, if there is just one.
    pub fn piece(&self) -> Option<&dyn Piece> {
        self.small.get().or(self.grown.get()).map(|grown| grown.piece.as_ref())
    }

    /// Says how far the layout of what has been made so far takes ink off the page.
    pub fn overhang(&self) -> Option<Warning> {
        if let Some(Group { plan, ink, .. }) = self.group.get() {
            return overhang(plan.footprint(ink).bounds(), plan.page);
        }
        match &self.source {
            Source::Drawing(drawing) => drawing.plan.overhang(),
            Source::Recipe(_) => self.small.get().or(self.grown.get())?.plan.overhang(),
        }
    }

    /// Its still on its page, whatever sweep or sheet it asks for.
    pub fn still(&self, look: Look, monitor: &Monitor) -> Result<Composition<'_>> {
        let settings = self.source.settings();
        let paper = self.source.paper();
        match &self.source {
            _ if self.source.has_parts() => {
                let Group { members, plan, .. } = self.group(monitor)?;
                let mut whole = Composition::blank(plan.page, paper, settings);
                for (member, place) in members {
                    whole.add(member.still(look, monitor)?, Some(member.source.joining()), place);
                }
                // The parts got their settings before a time was fitted.
                settings.plot.detail.inspect(|&detail| whole.set_detail(detail));
                whole.laid_out(plan)
            }
            Source::Recipe(recipe) => {
                let grown = self.grown(recipe, monitor)?;
                monitor.announce("painting");
                let scene = Cow::Owned(grown.still(look, monitor)?);
                Composition::of(scene, settings, paper).known_by(grown.scene_key(look)).laid_out(&grown.plan)
            }
            Source::Drawing(drawing) => Composition::of(Cow::Borrowed(&drawing.scene), settings, paper)
                .known_by(drawing.key)
                .laid_out(&drawing.plan),
        }
    }

    /// Where it has ink on its page.
    fn footprint(&self, monitor: &Monitor) -> Result<Footprint> {
        Ok(match &self.source {
            _ if self.source.has_parts() => {
                self.group(monitor).map(|group| group.plan.footprint(&group.ink))?
            }
            Source::Recipe(recipe) => {
                let grown = self.grown(recipe, monitor)?;
                grown.plan.footprint(&grown.footprint(monitor)?)
            }
            Source::Drawing(drawing) => drawing.plan.footprint(&Footprint::of(&drawing.scene)),
        })
    }

    fn group(&self, monitor: &Monitor) -> Result<&Group> {
        once(&self.group, || {
            let sources = match &self.source {
                Source::Recipe(recipe) => parts::of_recipe(recipe, monitor.shelf())?,
                Source::Drawing(drawing) => drawing.parts.clone(),
            };
            let own_page = self.common_page(&sources);
            let settings = self.source.settings();
            let origin = if own_page == self.source.page() { Origin::OwnPage } else { Origin::OtherPaper };
            let target = settings.page.target(origin)?;
            let plan = |ink: &Footprint| {
                Plan::new(
                    &settings.layout,
                    &settings.lettering,
                    target,
                    Drawn { page: own_page, ink: &|| Ok(ink.clone()) },
                )
            };
            let filled = Footprint::of_area(vec![own_page.rect().corners().to_vec()]);
            let scale = self.scale * plan(&filled).map_or(1.0, |plan| plan.magnification());
            let mut members = Vec::new();
            let mut ink = Footprint::default();
            for (nth, (source, berth)) in sources.into_iter().enumerate() {
                let member = Self { scale: scale * shrinkage(&source, berth.as_ref()), ..Self::new(source) };
                let own_ink = member.footprint(monitor).map_err(|error| in_part(nth, error))?;
                let place = berth
                    .map_or(Ok(Place::default()), |berth| berth.place(member.source.page(), &own_ink))?;
                ink.add(own_ink.placed(&place));
                member.speak(self.source.recipe().map(|_| nth), monitor)?;
                members.push((member, place));
            }
            let plan = plan(&ink)?;
            monitor.warn(plan.warnings.iter().cloned());
            Ok(Group { members, plan, ink })
        })
    }

    /// The page that its parts share. If none has a place, that is the least that holds all their own.
    fn common_page(&self, parts: &[(Source, Option<Berth>)]) -> Page {
        if self.source.recipe().is_none() || parts.iter().any(|(_, berth)| berth.is_some()) {
            return self.source.page();
        }
        common_page(parts.iter().map(|(source, _)| source.page())).unwrap_or(self.source.page())
    }

    /// Passes on the warnings of a part, with its number if it has one that the user knows.
    fn speak(&self, nth: Option<usize>, monitor: &Monitor) -> Result<()> {
        let mut warnings = advice::on_source(&self.source);
        if let Some(piece) = self.piece() {
            warnings.extend(piece.outcome(monitor)?.warnings);
        }
        if let Source::Drawing(drawing) = &self.source {
            monitor.note(drawing.scene.on_notes());
        }
        let numbered = |warning: Warning| {
            nth.map_or(warning.clone(), |nth| Warning::new(format!("part {}: {warning}", nth + 1)))
        };
        monitor.warn(warnings.into_iter().map(numbered));
        Ok(())
    }
}

/// About how many times its size a part will be in its berth.
fn shrinkage(source: &Source, berth: Option<&Berth>) -> f64 {
    let area = source.settings().page.area().unwrap_or(source.page().rect());
    berth.map_or(1.0, |berth| area.fit_into(berth.room).scale)
}
