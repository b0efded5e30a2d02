//! Turns the layout options into a place for each copy of a drawing.
//!
//! The steps come in this order: mask, crop, flip, scale, rotate, fit, align, offset, and then the copies.

use super::caption::CaptionOptions;
use super::copy_cell::{ArtRegion, CopyCell, grid_cells};
use super::fit_align::FitAlign;
use super::footprint::Footprint;
use super::options::{Fit, Layout};
use super::place::Place;
use super::target::{DrawingOrigin, TargetPage, overhang};
use crate::error::{Error, Result, Warning};
use crate::geometry::{Point, Rect, Transform, Vector};
use crate::scene::Page;

#[derive(Clone)]
pub(crate) struct LayoutPlan {
    pub page: Page,
    /// One place for each copy.
    pub places: Vec<Place>,
    pub lettering: Vec<Vec<Point>>,
    pub warnings: Vec<Warning>,
    /// The bounding box of all copies and their lettering. It omits a drawing that was never measured.
    bounds: Rect,
}

/// The drawing to lay out.
pub(crate) struct LayoutInput<'a> {
    pub page: Page,
    /// Measures the ink lazily: called at most once, and never for a drawing that stays unchanged.
    pub ink: &'a dyn Fn() -> Result<Footprint>,
}

struct FirstCopy {
    place: Place,
    /// The bounding box of the placed ink, or empty if the drawing is unchanged.
    bounds: Rect,
}

impl LayoutPlan {
    /// The plan that leaves a scene unchanged.
    pub fn unchanged(page: Page) -> Self {
        let places = vec![Place::default()];
        Self { page, places, lettering: Vec::new(), warnings: Vec::new(), bounds: Rect::EMPTY }
    }

    pub fn new(
        layout: &Layout,
        words: &CaptionOptions,
        target: TargetPage,
        input: LayoutInput,
    ) -> Result<Self> {
        let cells = layout.copies.map_or(Ok(vec![target.area]), |grid| grid_cells(target, grid))?;
        let cell = CopyCell::new(cells[0], words)?;
        let FirstCopy { mut place, bounds } = match layout.mask {
            Some(_) => arrange_masked(layout, words, target, &cell, input)?,
            None => arrange(layout, target.origin, &cell, input)?,
        };
        let offsets: Vec<Vector> = cells.iter().map(|cell| cell.min - cells[0].min).collect();
        let warnings = overlap_warnings(bounds, &cell, &offsets);
        let mut plan = Self { places: Vec::new(), warnings, ..Self::unchanged(target.page) };
        let label_bounds = cell.label.as_ref().map_or(Rect::EMPTY, |label| label.bounds);
        if let Some(label) = cell.label.as_ref().filter(|label| label.is_inset()) {
            let around = target.page.rect().union(bounds).union(label.padded_bounds()).grown(1.0);
            let hole = label.padded_bounds().corners().into_iter().rev().collect();
            place = place.within(vec![around.corners().to_vec(), hole]);
        }
        for offset in offsets {
            let shift = Transform::new().translate(offset);
            plan.places.push(place.then(&Place::from_transform(shift)));
            plan.bounds = plan.bounds.union(shift.bounds_of(bounds.union(label_bounds)));
            let strokes = cell.label.iter().flat_map(|label| &label.strokes);
            plan.lettering.extend(strokes.map(|stroke| stroke.iter().map(|&point| point + offset).collect()));
        }
        plan.warnings.extend(cell.label.and_then(|label| label.warning));
        Ok(plan)
    }

    /// The factor by which the drawing is scaled.
    pub fn magnification(&self) -> f64 {
        self.places[0].transform.magnification()
    }

    /// The footprint of a drawing's `ink` after layout, including all copies and the lettering.
    pub fn footprint(&self, ink: &Footprint) -> Footprint {
        let mut all = Footprint::of_lines(self.lettering.clone());
        self.places.iter().for_each(|place| all.add(ink.clone().placed(place)));
        all
    }

    /// A warning if the plan puts ink off the page.
    pub fn overhang(&self) -> Option<Warning> {
        overhang(self.bounds, self.page)
    }
}

/// Warns if ink with these `bounds` overlaps its lettering, or the copies at `offsets` from it.
fn overlap_warnings(bounds: Rect, cell: &CopyCell, offsets: &[Vector]) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if cell.reserved().is_some_and(|label| label.touches(bounds)) {
        warnings.push(Warning::new("the drawing runs into the lettering; --fit ink keeps them apart"));
    }
    if offsets[1..].iter().any(|offset| offset.x < bounds.width() && offset.y < bounds.height()) {
        warnings.push(Warning::new("the copies overlap; --fit ink gives each its own room"));
    }
    warnings
}

/// Puts the drawing on the page and masks it there. The remaining options then move both together.
fn arrange_masked(
    layout: &Layout,
    words: &CaptionOptions,
    target: TargetPage,
    cell: &CopyCell,
    input: LayoutInput,
) -> Result<FirstCopy> {
    let rings = ArtRegion::new(layout, words, target.area)?.mask.unwrap_or_default();
    let mut rest = layout.clone();
    let mut on_page = Place::default();
    if target.origin != DrawingOrigin::Generated {
        let fitting = Layout { crop: rest.crop.take(), fit: rest.fit.take(), ..Layout::default() };
        on_page = arrange(&fitting, target.origin, &CopyCell::new(target.area, words)?, input)?.place;
    }
    let shape = LayoutInput { page: target.page, ink: &|| Ok(Footprint::of_area(rings.clone())) };
    let FirstCopy { place, bounds } = arrange(&rest, DrawingOrigin::Generated, cell, shape)?;
    Ok(FirstCopy { place: on_page.within(rings).then(&place), bounds })
}

fn arrange(layout: &Layout, origin: DrawingOrigin, cell: &CopyCell, input: LayoutInput) -> Result<FirstCopy> {
    let untouched = FirstCopy { place: Place::default(), bounds: Rect::EMPTY };
    let can_stay =
        origin == DrawingOrigin::Generated || (origin == DrawingOrigin::OwnPage && cell.reserved().is_none());
    if can_stay && !layout.moves() {
        return Ok(untouched);
    }
    let crop = layout.crop.map(|area| area.rect());
    let ink = cropped((input.ink)()?, crop)?;
    if ink.bounds().is_empty() {
        return Ok(untouched);
    }
    let fit_align = FitAlign { layout, origin, cell };
    let own_page = Footprint::of_area(vec![crop.unwrap_or(input.page.rect()).corners().to_vec()]);
    let measured = if fit_align.fit() == Some(Fit::Page) { &own_page } else { &ink };
    let bounds_of = |footprint: &Footprint, transform: Transform| {
        footprint.points().fold(Rect::EMPTY, |bounds, point| bounds.with(transform.apply(point)))
    };
    let reshaped = layout.flip_scale_rotate().about(measured.bounds().center());
    let aligned = reshaped.then(fit_align.transform(bounds_of(measured, reshaped)));
    let transform = aligned.translate(layout.offset.map_or(Vector::default(), |offset| offset.0));
    let kept = crop.map_or(Place::default(), |crop| Place::default().within(vec![crop.corners().to_vec()]));
    Ok(FirstCopy { place: kept.then(&Place::from_transform(transform)), bounds: bounds_of(&ink, transform) })
}

fn cropped(ink: Footprint, crop: Option<Rect>) -> Result<Footprint> {
    let Some(crop) = crop else { return Ok(ink) };
    let Rect { min, max } = ink.bounds();
    let kept = ink.cropped(crop);
    if !kept.bounds().is_empty() {
        return Ok(kept);
    }
    let hint = if min.x <= max.x {
        let size = max - min;
        format!("the drawing lies within {:.1},{:.1},{:.1}x{:.1}mm", min.x, min.y, size.x, size.y)
    } else {
        "the drawing is blank".into()
    };
    Err(Error::option("crop", format!("there is no ink in this area; {hint}")))
}
