//! From the options of a layout to a place for each copy of a drawing.
//!
//! The steps come in this order: mask, crop, flip, scale, rotate, fit, align, offset, and then the copies.

use super::footprint::Footprint;
use super::options::{Fit, Layout};
use super::place::Place;
use super::room::{Enclosure, Room, shares};
use super::settling::Settling;
use super::target::{Origin, Target, overhang};
use super::words::Words;
use crate::error::{Error, Result, Warning};
use crate::geometry::{Point, Rect, Transform, Vector};
use crate::scene::Page;

#[derive(Clone)]
pub(crate) struct Plan {
    pub page: Page,
    /// One for each copy.
    pub places: Vec<Place>,
    pub lettering: Vec<Vec<Point>>,
    pub warnings: Vec<Warning>,
    /// That of all the copies and their lettering, as far as the plan has had to measure them.
    bounds: Rect,
}

/// What is laid out.
pub(crate) struct Drawn<'a> {
    pub page: Page,
    /// It is called once at most, and not at all for a drawing that stays as it is.
    pub ink: &'a dyn Fn() -> Result<Footprint>,
}

/// The first copy.
struct Arranged {
    place: Place,
    /// Those of its ink, or empty if it was left alone.
    bounds: Rect,
}

impl Plan {
    /// For a scene that is already as it should be.
    pub fn as_it_is(page: Page) -> Self {
        Self {
            page,
            places: vec![Place::default()],
            lettering: Vec::new(),
            warnings: Vec::new(),
            bounds: Rect::EMPTY,
        }
    }

    pub fn new(layout: &Layout, words: &Words, target: Target, drawn: Drawn) -> Result<Self> {
        let shares = layout.copies.map_or(Ok(vec![target.area]), |grid| shares(target, grid))?;
        let room = Room::new(shares[0], words)?;
        let Arranged { mut place, bounds } = match layout.mask {
            Some(_) => masked(layout, words, target, &room, drawn)?,
            None => arranged(layout, target.origin, &room, drawn)?,
        };
        let steps: Vec<Vector> = shares.iter().map(|share| share.min - shares[0].min).collect();
        let warnings = clashes(bounds, &room, &steps);
        let mut plan = Self { places: Vec::new(), warnings, ..Self::as_it_is(target.page) };
        let label_bounds = room.label.as_ref().map_or(Rect::EMPTY, |label| label.bounds);
        if let Some(label) = room.label.as_ref().filter(|label| label.is_inset()) {
            let around = target.page.rect().union(bounds).union(label.patch()).grown(1.0);
            let hole = label.patch().corners().into_iter().rev().collect();
            place = place.within(vec![around.corners().to_vec(), hole]);
        }
        for step in steps {
            let shift = Transform::new().translate(step);
            plan.places.push(place.then(&Place::by(shift)));
            plan.bounds = plan.bounds.union(shift.bounds_of(bounds.union(label_bounds)));
            let strokes = room.label.iter().flat_map(|label| &label.strokes);
            plan.lettering.extend(strokes.map(|stroke| stroke.iter().map(|&point| point + step).collect()));
        }
        plan.warnings.extend(room.label.and_then(|label| label.warning));
        Ok(plan)
    }

    /// How many times as large it makes the drawing.
    pub fn magnification(&self) -> f64 {
        self.places[0].transform.magnification()
    }

    /// Where a drawing with this `ink` comes to have it, copies and lettering included.
    pub fn footprint(&self, ink: &Footprint) -> Footprint {
        let mut all = Footprint::of_lines(self.lettering.clone());
        self.places.iter().for_each(|place| all.add(ink.clone().placed(place)));
        all
    }

    /// Says how far it takes ink off the page, if it does.
    pub fn overhang(&self) -> Option<Warning> {
        overhang(self.bounds, self.page)
    }
}

/// Says whether ink with these `bounds` runs into its lettering, or into the copies that lie `steps` from it.
fn clashes(bounds: Rect, room: &Room, steps: &[Vector]) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if room.reserved().is_some_and(|patch| patch.touches(bounds)) {
        warnings.push(Warning::new("the drawing runs into the lettering; --fit ink keeps them apart"));
    }
    if steps[1..].iter().any(|step| step.x < bounds.width() && step.y < bounds.height()) {
        warnings.push(Warning::new("the copies overlap; --fit ink gives each its own room"));
    }
    warnings
}

/// A drawing is put on the page and masked there. The rest of the layout then moves the mask with it.
fn masked(layout: &Layout, words: &Words, target: Target, room: &Room, drawn: Drawn) -> Result<Arranged> {
    let rings = Enclosure::new(layout, words, target.area)?.mask.unwrap_or_default();
    let mut rest = layout.clone();
    let mut seated = Place::default();
    if target.origin != Origin::Grown {
        let seating = Layout { crop: rest.crop.take(), fit: rest.fit.take(), ..Layout::default() };
        seated = arranged(&seating, target.origin, &Room::new(target.area, words)?, drawn)?.place;
    }
    let shape = Drawn { page: target.page, ink: &|| Ok(Footprint::of_area(rings.clone())) };
    let Arranged { place, bounds } = arranged(&rest, Origin::Grown, room, shape)?;
    Ok(Arranged { place: seated.within(rings).then(&place), bounds })
}

fn arranged(layout: &Layout, origin: Origin, room: &Room, drawn: Drawn) -> Result<Arranged> {
    let untouched = Arranged { place: Place::default(), bounds: Rect::EMPTY };
    let is_settled = origin == Origin::Grown || (origin == Origin::OwnPage && room.reserved().is_none());
    if is_settled && !layout.moves() {
        return Ok(untouched);
    }
    let crop = layout.crop.map(|area| area.rect());
    let ink = cropped((drawn.ink)()?, crop)?;
    if ink.bounds().is_empty() {
        return Ok(untouched);
    }
    let settling = Settling { layout, origin, room };
    let own_page = Footprint::of_area(vec![crop.unwrap_or(drawn.page.rect()).corners().to_vec()]);
    let body = if settling.fit() == Some(Fit::Page) { &own_page } else { &ink };
    let bounds_of = |footprint: &Footprint, transform: Transform| {
        footprint.points().fold(Rect::EMPTY, |bounds, point| bounds.with(transform.apply(point)))
    };
    let reshaped = layout.reshaping().about(body.bounds().center());
    let settled = reshaped.then(settling.transform(bounds_of(body, reshaped)));
    let transform = settled.translate(layout.offset.map_or(Vector::default(), |offset| offset.0));
    let kept = crop.map_or(Place::default(), |crop| Place::default().within(vec![crop.corners().to_vec()]));
    Ok(Arranged { place: kept.then(&Place::by(transform)), bounds: bounds_of(&ink, transform) })
}

fn cropped(ink: Footprint, crop: Option<Rect>) -> Result<Footprint> {
    let Some(crop) = crop else { return Ok(ink) };
    let Rect { min, max } = ink.bounds();
    let kept = ink.cropped(crop);
    if !kept.bounds().is_empty() {
        return Ok(kept);
    }
    let whereabouts = if min.x <= max.x {
        format!(
            "the drawing lies within {:.1},{:.1},{:.1}x{:.1}mm",
            min.x,
            min.y,
            max.x - min.x,
            max.y - min.y
        )
    } else {
        "the drawing is blank".into()
    };
    Err(Error::option("crop", format!("there is no ink in this area; {whereabouts}")))
}
