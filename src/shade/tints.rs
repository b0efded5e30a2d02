//! Chooses the tint pen of a wash for a colour.
//!
//! A point has at most one tint, so tints never overlap. The lines supply any further darkness.

use super::mixer::{HAZE_COLOR, PenCover};
use crate::geometry::Vector3;
use crate::scene::{Color, Ink, Pen, TintColor, Wash};
use crate::style::Style;

/// Hue weighs this many times as much as it does for lines, which can correct the lightness but not the hue.
const HUE_WEIGHT: f64 = 1.5;
/// Lines dull a tint's chroma as they darken it, to no less than this fraction.
const MIN_CHROMA_SHARE: f64 = 0.55;
const HAZE_PALENESS: f32 = 0.6;
/// The fraction of an object's haze that applies to its tints.
const HAZE_SHARE: f32 = 0.45;

#[derive(Clone, Copy)]
struct Swatch {
    /// None for the bare paper.
    pen: Option<usize>,
    /// The paper's colour under this tint.
    color: Color,
}

/// The tint of one point, and the colour of the same object's darkest tint.
pub(super) struct TintChoice {
    pub coat: PenCover,
    pub deepest: Color,
}

pub(super) struct Tints {
    paper: Color,
    swatches: Vec<Swatch>,
}

impl Tints {
    /// The tints are those of `pens` from the index `first` on.
    pub fn new(pens: &[Pen], first: usize, paper: Color) -> Self {
        let swatch = |pen: usize| Swatch { pen: Some(pen), color: paper.inked(pens[pen].color) };
        Self { paper, swatches: (first..pens.len()).map(swatch).collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.swatches.is_empty()
    }

    /// The tint of a point whose unlit colour is `color`, on an object whose base colour is `own`.
    pub fn choose(&self, style: &Style, own: Color, color: Color, ink: Ink, wash: &Wash) -> TintChoice {
        let tint = |tint: TintColor| {
            let (color, light) = match tint {
                TintColor::Bare => (self.paper, 0.0),
                TintColor::Haze => (HAZE_COLOR.mix(self.paper, HAZE_PALENESS), 0.0),
                TintColor::Paled(share) => (own.mix(self.paper, share), 0.0),
                TintColor::Lit(light) => (own, light),
            };
            self.nearest(style.lit(color, Ink { light, haze: ink.haze * HAZE_SHARE, ..ink }))
        };
        let [shaded, lit] = [wash.shaded, wash.lit].map(tint);
        let threshold = (shaded.color.darkness() + lit.color.darkness()) / 2.0 - wash.shade_bias;
        let pen = if style.lit(color, ink).darkness() > threshold { shaded.pen } else { lit.pen };
        TintChoice {
            coat: pen.map_or_else(PenCover::default, |pen| PenCover { pen, cover: 1.0 }),
            deepest: shaded.color,
        }
    }

    fn nearest(&self, color: Color) -> Swatch {
        let target = color.difference_from(self.paper);
        let error = |swatch: &Swatch| {
            let given = swatch.color.difference_from(self.paper);
            let dulled = f64::from((1.0 - color.darkness()) / (1.0 - swatch.color.darkness()))
                .clamp(MIN_CHROMA_SHARE, 1.0);
            let hue = |target: f64, given: f64| (target / dulled - given) * HUE_WEIGHT;
            Vector3::new((target.x - given.x) * dulled, hue(target.y, given.y), hue(target.z, given.z))
                .length()
        };
        let bare = Swatch { pen: None, color: self.paper };
        self.swatches.iter().fold(bare, |best, next| if error(next) < error(&best) { *next } else { best })
    }
}
