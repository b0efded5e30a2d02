//! Lettering on a page: its options, its automatic size, and the space that it takes from a drawing.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::target::overhang;
use super::values::TextAt;
use crate::error::{Error, Result, Warning};
use crate::geometry::{Point, Rect, ScaleOffset, Vector};
use crate::limits::Limit;
use crate::scene::{Ink, Length, Mark, Page, Scene, Width};
use crate::text::{Font, Justify, Lettering};

const CHARACTERS: Limit = Limit::new(100_000, "characters of lettering");
/// The default cap height in mm is this factor times the square root of the area's shorter side in mm. That
/// gives about 4 mm on A6 and 6 mm on A4 beside a drawing, and twice as much for text alone.
const SIZE_FACTOR_BESIDE: f64 = 0.45;
const SIZE_FACTOR_ALONE: f64 = 0.9;
/// Lettering shrinks to as little as this fraction of the default size to avoid wrapping.
const MIN_UNWRAPPED_SCALE: f64 = 0.6;
/// Automatically sized lettering beside a drawing takes at most this fraction of the height.
const MAX_HEIGHT_BESIDE: f64 = 1.0 / 3.0;
/// Lettering that does not fit shrinks by this factor per step, until it falls below the minimum size.
const SHRINK_FACTOR: f64 = 0.92;
const MIN_SIZE_MM: f64 = 0.5;
/// In cap heights: the gap between lettering and a drawing beside it, and the clear border round lettering.
const GAP: f64 = 1.2;
const PADDING: f64 = 0.5;
const MIN_DRAWING_HEIGHT_MM: f64 = 1.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Lettering")]
pub(crate) struct CaptionOptions {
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

/// Lettering that has been sized and positioned on the page.
pub(super) struct Label {
    pub strokes: Vec<Vec<Point>>,
    pub bounds: Rect,
    pub warning: Option<Warning>,
    at: TextAt,
    size_mm: f64,
}

impl CaptionOptions {
    pub fn is_unset(&self) -> bool {
        *self == Self::default()
    }

    /// The text with `\n` escapes expanded, or `None` if it is blank.
    pub fn lines(&self) -> Option<String> {
        let text = self.text.as_deref()?.replace("\\n", "\n");
        (!text.trim().is_empty()).then(|| text.trim_end().trim_start_matches(['\r', '\n']).to_owned())
    }

    /// Lays out the lettering that accompanies a drawing in `area`.
    pub(super) fn beside(&self, area: Rect) -> Result<Option<Label>> {
        let Some(text) = self.lines() else { return Ok(None) };
        let max_size = Vector::new(area.width(), area.height() * MAX_HEIGHT_BESIDE);
        self.label(&text, area, TextAt::Bottom, SIZE_FACTOR_BESIDE, max_size).map(Some)
    }

    /// A scene of the lettering alone, with its warnings.
    pub fn alone(&self, page: Page, area: Rect) -> Result<(Scene, Vec<Warning>)> {
        let text = self.lines().ok_or_else(|| Error::option("text", "give some words to write"))?;
        let label = self.label(&text, area, TextAt::Center, SIZE_FACTOR_ALONE, area.max - area.min)?;
        let mark = |stroke| Mark::line(stroke, Width::Pen, Ink::new("line.caption", 0.0));
        let scene = Scene::of(page, label.strokes.into_iter().map(mark).collect());
        Ok((scene, label.warning.into_iter().chain(overhang(label.bounds, page)).collect()))
    }

    fn label(
        &self,
        text: &str,
        area: Rect,
        default_at: TextAt,
        size_factor: f64,
        max_size: Vector,
    ) -> Result<Label> {
        CHARACTERS.check(text.chars().count() as u64, "write less on one page")?;
        let at = self.text_at.unwrap_or(default_at);
        let default_justify = if matches!(at, TextAt::Point(_)) { Justify::Left } else { Justify::Center };
        let justify = self.text_align.unwrap_or(default_justify);
        let font = self.font.clone().unwrap_or_default();
        // Text that is anchored at a point never wraps.
        let width_mm = (!matches!(at, TextAt::Point(_))).then_some(area.width());
        let set = |size_mm: f64| font.set(text, justify, width_mm.map(|width_mm| width_mm / size_mm));
        let fitted_mm = || {
            let default_mm = size_factor * area.width().min(area.height()).sqrt();
            size_to_fit(default_mm, font.set(text, justify, None).bounds.width(), max_size, set)
        };
        let size_mm = self.text_size.map_or_else(fitted_mm, |size| size.0);
        let lettering = set(size_mm);
        let sized = ScaleOffset { scale: size_mm, shift: Vector::default() }.rect(lettering.bounds);
        let placement = ScaleOffset { scale: size_mm, shift: shift_to(at, justify, sized, area) };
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

/// A cap height at which the lettering fits `max_size`. `line_width` is its unwrapped width in cap heights.
fn size_to_fit(default_mm: f64, line_width: f64, max_size: Vector, set: impl Fn(f64) -> Lettering) -> f64 {
    // A line's advance is a little more than its ink.
    let unwrapped_mm = max_size.x / (line_width + 1.0);
    let avoids_wrapping = unwrapped_mm >= MIN_UNWRAPPED_SCALE * default_mm;
    let mut size_mm = if avoids_wrapping { unwrapped_mm.min(default_mm) } else { default_mm };
    loop {
        let bounds = set(size_mm).bounds;
        let fits = bounds.width() * size_mm <= max_size.x && bounds.height() * size_mm <= max_size.y;
        if fits || size_mm < MIN_SIZE_MM {
            return size_mm;
        }
        size_mm *= SHRINK_FACTOR;
    }
}

/// The translation that takes lettering with these `bounds` at the origin to its position in `area`.
fn shift_to(at: TextAt, justify: Justify, bounds: Rect, area: Rect) -> Vector {
    let x = match justify {
        Justify::Left => area.min.x - bounds.min.x,
        Justify::Center => area.center().x - bounds.center().x,
        Justify::Right => area.max.x - bounds.max.x,
    };
    match at {
        TextAt::Bottom => Vector::new(x, area.max.y - bounds.max.y),
        TextAt::Top => Vector::new(x, area.min.y - bounds.min.y),
        TextAt::Center => Vector::new(x, area.center().y - bounds.center().y),
        TextAt::Point(point) => point - Point::default(),
    }
}

impl Label {
    /// The part of `area` that is left for the drawing.
    pub(super) fn remaining_area(&self, mut area: Rect) -> Result<Rect> {
        match self.at {
            TextAt::Bottom => area.max.y = self.bounds.min.y - GAP * self.size_mm,
            TextAt::Top => area.min.y = self.bounds.max.y + GAP * self.size_mm,
            TextAt::Center | TextAt::Point(_) => {}
        }
        if area.height() < MIN_DRAWING_HEIGHT_MM {
            let message = format!("{} mm lettering leaves no room for the drawing", self.size_mm);
            return Err(Error::option("text_size", message));
        }
        Ok(area)
    }

    /// The lettering's bounding box with its clear border.
    pub(super) fn padded_bounds(&self) -> Rect {
        self.bounds.grown(PADDING * self.size_mm)
    }

    /// Whether the lettering lies over the drawing rather than beside it.
    pub(super) fn is_inset(&self) -> bool {
        matches!(self.at, TextAt::Center | TextAt::Point(_))
    }
}
