//! Lettering on a page: its options, its size, and the room that it takes from a drawing.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::target::overhang;
use super::values::TextAt;
use crate::error::{Error, Result, Warning};
use crate::geometry::{Placement, Point, Rect, Vector};
use crate::limits::Limit;
use crate::scene::{Ink, Length, Mark, Page, Scene, Width};
use crate::text::{Font, Justify, Lettering};

const CHARACTERS: Limit = Limit::new(100_000, "characters of lettering");
/// Unasked, a capital is this many millimetres high for each root of a millimetre in the shorter side of its room.
/// That is about 4 mm on A6 and 6 mm on A4, and twice as much for words that stand alone.
const SIZE_BESIDE: f64 = 0.45;
const SIZE_ALONE: f64 = 0.9;
/// Lettering shrinks to this share of that size to keep its lines whole. Past that they wrap.
const LEAST_UNWRAPPED: f64 = 0.6;
/// Beside a drawing it takes no more than this share of the height, unless its size is given.
const MOST_HEIGHT_BESIDE: f64 = 1.0 / 3.0;
/// Until it fits, it shrinks by this much at a time, and to no less than this.
const SHRINKING: f64 = 0.92;
const SMALLEST_MM: f64 = 0.5;
/// In capitals: the space between lettering and a drawing beside it, and one round it.
const GAP: f64 = 1.2;
const HALO: f64 = 0.5;
const NARROWEST_MM: f64 = 1.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Lettering")]
pub(crate) struct Words {
    /// Words to write with the piece, in single strokes. \n starts a new line.
    #[schemars(extend("format" = "words"))]
    pub text: Option<String>,
    /// The height of a capital. By default it suits the page.
    #[schemars(range(min = 0.1, max = 10_000), extend("x-slider" = [2, 30]))]
    pub text_size: Option<Length>,
    /// At the `bottom` or `top`, where the drawing makes way, or on a cleared patch at the `center` or at a point X,Y of the first baseline [default: bottom]
    pub text_at: Option<TextAt>,
    /// How the lines line up. By default they are centred, or start at X,Y.
    pub text_align: Option<Justify>,
    /// A single-stroke font, as an SVG font or a Hershey JHF file.
    #[schemars(extend("x-file" = true))]
    pub font: Option<Font>,
}

/// Lettering in its place.
pub(super) struct Label {
    pub strokes: Vec<Vec<Point>>,
    pub bounds: Rect,
    pub warning: Option<Warning>,
    at: TextAt,
    size_mm: f64,
}

impl Words {
    pub fn is_unset(&self) -> bool {
        *self == Self::default()
    }

    /// Its text with real line breaks, if it has any.
    pub fn lines(&self) -> Option<String> {
        let text = self.text.as_deref()?.replace("\\n", "\n");
        (!text.trim().is_empty()).then(|| text.trim_end().trim_start_matches(['\r', '\n']).to_owned())
    }

    /// The lettering that goes with a drawing in `room`.
    pub(super) fn beside(&self, room: Rect) -> Result<Option<Label>> {
        let most = Vector::new(room.width(), room.height() * MOST_HEIGHT_BESIDE);
        self.lines().map(|text| self.label(&text, room, TextAt::Bottom, SIZE_BESIDE, most)).transpose()
    }

    /// A page that holds nothing else, and its warnings.
    pub fn alone(&self, page: Page, area: Rect) -> Result<(Scene, Vec<Warning>)> {
        let text = self.lines().ok_or_else(|| Error::option("text", "give some words to write"))?;
        let label = self.label(&text, area, TextAt::Center, SIZE_ALONE, area.max - area.min)?;
        let mark = |stroke| Mark::line(stroke, Width::Pen, Ink::new("line.caption", 0.0));
        let scene = Scene::of(page, label.strokes.into_iter().map(mark).collect());
        Ok((scene, label.warning.into_iter().chain(overhang(label.bounds, page)).collect()))
    }

    fn label(
        &self,
        text: &str,
        room: Rect,
        usual_at: TextAt,
        usual_size: f64,
        most: Vector,
    ) -> Result<Label> {
        CHARACTERS.check(text.chars().count() as u64, "write less on one page")?;
        let at = self.text_at.unwrap_or(usual_at);
        let usual_justify = if matches!(at, TextAt::Point(_)) { Justify::Left } else { Justify::Center };
        let justify = self.text_align.unwrap_or(usual_justify);
        let font = self.font.clone().unwrap_or_default();
        // Lines that start at a point go where they are told.
        let width_mm = (!matches!(at, TextAt::Point(_))).then_some(room.width());
        let set = |size_mm: f64| font.set(text, justify, width_mm.map(|width_mm| width_mm / size_mm));
        let size_mm = self.text_size.map_or_else(
            || {
                let usual_mm = usual_size * room.width().min(room.height()).sqrt();
                size_to_fit(usual_mm, font.set(text, justify, None).bounds.width(), most, set)
            },
            |size| size.0,
        );
        let lettering = set(size_mm);
        let sized = Placement { scale: size_mm, shift: Vector::default() }.rect(lettering.bounds);
        let placement = Placement { scale: size_mm, shift: shift_to(at, justify, sized, room) };
        let placed = |stroke: &Vec<Point>| stroke.iter().map(|&point| placement.apply(point)).collect();
        Ok(Label {
            strokes: lettering.strokes.iter().map(placed).collect(),
            bounds: placement.rect(lettering.bounds),
            warning: lettering.warning(),
            at,
            size_mm,
        })
    }
}

/// The size at which lettering takes up no more than `most`. Its longest line is `line_width` capitals long.
fn size_to_fit(usual_mm: f64, line_width: f64, most: Vector, set: impl Fn(f64) -> Lettering) -> f64 {
    // A line's advance is a little more than its ink.
    let unwrapped_mm = most.x / (line_width + 1.0);
    let mut size_mm =
        if unwrapped_mm >= LEAST_UNWRAPPED * usual_mm { unwrapped_mm.min(usual_mm) } else { usual_mm };
    loop {
        let bounds = set(size_mm).bounds;
        if size_mm < SMALLEST_MM
            || (bounds.width() * size_mm <= most.x && bounds.height() * size_mm <= most.y)
        {
            return size_mm;
        }
        size_mm *= SHRINKING;
    }
}

/// What moves lettering from the `bounds` that it has at the origin to its place.
fn shift_to(at: TextAt, justify: Justify, bounds: Rect, room: Rect) -> Vector {
    let x = match justify {
        Justify::Left => room.min.x - bounds.min.x,
        Justify::Center => room.center().x - bounds.center().x,
        Justify::Right => room.max.x - bounds.max.x,
    };
    match at {
        TextAt::Bottom => Vector::new(x, room.max.y - bounds.max.y),
        TextAt::Top => Vector::new(x, room.min.y - bounds.min.y),
        TextAt::Center => Vector::new(x, room.center().y - bounds.center().y),
        TextAt::Point(point) => point - Point::default(),
    }
}

impl Label {
    /// What is left of its `room` for the drawing.
    pub(super) fn leaves(&self, mut room: Rect) -> Result<Rect> {
        match self.at {
            TextAt::Bottom => room.max.y = self.bounds.min.y - GAP * self.size_mm,
            TextAt::Top => room.min.y = self.bounds.max.y + GAP * self.size_mm,
            TextAt::Center | TextAt::Point(_) => {}
        }
        if room.height() < NARROWEST_MM {
            let message = format!("{} mm lettering leaves no room for the drawing", self.size_mm);
            return Err(Error::option("text_size", message));
        }
        Ok(room)
    }

    /// The paper that it needs to itself.
    pub(super) fn patch(&self) -> Rect {
        self.bounds.grown(HALO * self.size_mm)
    }

    /// Whether it is written on the drawing, and not beside it.
    pub(super) fn is_inset(&self) -> bool {
        matches!(self.at, TextAt::Center | TextAt::Point(_))
    }
}
