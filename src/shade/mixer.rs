//! Colour separation: finds the one or two pens that best reproduce a colour, and the coverage of each.
//!
//! Ink multiplies light paper and covers dark paper. Either way a pen moves the paper's colour along one
//! direction, so the coverages solve a small least-squares problem, in which lightness weighs more than hue.

use crate::geometry::{Vector, Vector3};
use crate::scene::{Color, Pen};

/// The blue of distant haze.
pub(super) const HAZE_COLOR: Color = Color([0x50, 0x88, 0xb8]);
/// A second pen is used only if it lowers the squared error by more than this.
const SECOND_PEN_COST: f64 = 0.0012;
/// That threshold when choosing an object's palette.
const SECOND_HUE_COST: f64 = 0.012;
/// Lines on bare paper look duller than paint, so chroma is multiplied by this when choosing a palette.
const PALETTE_CHROMA_GAIN: f64 = 1.4;
/// A coloured pen enters a palette only if it has this many times the coverage of the strongest pen.
const OWN_COVER_RATIO: f32 = 1.8;
/// A colour with less chroma than this uses only the strongest pen.
const GREY_CHROMA: f64 = 0.035;
/// Hues are unlike if the cosine between them is under this.
const MIN_HUE_LIKENESS: f64 = 0.35;
/// The greatest coverage of a palette's coloured pen.
const MAX_OWN_COVER: f64 = 0.86;
/// The shade pen is used only above this coverage, times the squared strength of the coloured pen.
const MIN_SHADE: f64 = 0.62;
/// Out of 255, olive and rust have this much less blue than green.
const YELLOWNESS: u8 = 22;
/// Olive has at most this much more red than green.
const OLIVE_REDNESS: u8 = 14;
/// Rust has at least this much red, or it is brown.
const RUST_RED: u8 = 140;
/// The cost of a full coat of ink, which lets a strong pen win over a pale one that gives the same colour.
const INK_COST: f64 = 0.0006;
/// Two pens together put down no more than this many coats.
const MAX_COATS: f64 = 1.48;
/// The contrast of a black pen on white paper, and of a picture's deepest shade.
const FULL_CONTRAST: f64 = 0.85;
/// Two pens are not mixed if the squared sine between their effects is below this.
const MIN_DIFFERENCE: f64 = 1e-4;
/// Iterations of the correction for the overlap of two pens.
const ROUNDS: usize = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct PenCover {
    pub pen: usize,
    pub cover: f32,
}

/// The pens and coverages that reproduce one colour.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Mix {
    pub coats: [PenCover; 2],
    /// From 0 for bare paper to 1 for the deepest tone.
    pub tone: f32,
    /// The wash under those coats, which does not count towards the tone.
    pub tint: PenCover,
}

impl Mix {
    pub fn cover(&self, pen: usize) -> f32 {
        self.coats.iter().chain([&self.tint]).map(|coat| if coat.pen == pen { coat.cover } else { 0.0 }).sum()
    }

    pub fn dominant_pen(&self) -> usize {
        let [first, second] = self.coats;
        if second.cover > first.cover { second.pen } else { first.pen }
    }

    /// This mix of pens at another tone, in unchanged proportions.
    pub fn at_tone(self, max_cover: f32, tone: f32) -> Self {
        let scale = if self.tone > 0.0 { tone / self.tone } else { 0.0 };
        Self {
            coats: self.coats.map(|coat| PenCover { cover: (coat.cover * scale).min(max_cover), ..coat }),
            tone,
            ..self
        }
    }
}

/// The pens that an object is limited to: one for its colour and one for its shade, which may be the same.
#[derive(Clone, Copy, Debug)]
pub(super) struct PenPalette {
    pub own: usize,
    shade: usize,
}

pub(super) struct PenMixer {
    paper: Color,
    /// What a full coat of each pen adds to the paper's colour.
    effects: Vec<Vector3>,
    /// How each pen differs from white.
    hues: Vec<Vector3>,
    /// The correction to the sum of two effects where a pen overprints an earlier one, as `[later][earlier]`.
    overlaps: Vec<Vec<Vector3>>,
    /// Pale pens cannot reach a picture's darks, so tones are scaled by this to keep some of their range.
    scale: f64,
}

impl PenMixer {
    pub fn new(pens: &[Pen], paper: Color) -> Self {
        let effects: Vec<Vector3> =
            pens.iter().map(|pen| paper.inked(pen.color).difference_from(paper)).collect();
        let overlap = |later: usize, earlier: usize| {
            paper.inked(pens[earlier].color).overprinted(pens[later].color, paper).difference_from(paper)
                - effects[later]
                - effects[earlier]
        };
        let overlaps = (0..pens.len())
            .map(|later| (0..later).map(|earlier| overlap(later, earlier)).collect())
            .collect();
        let strongest = effects.iter().map(|effect| effect.length()).fold(0.0, f64::max);
        Self {
            paper,
            effects,
            hues: pens.iter().map(|pen| pen.color.difference_from(Color::WHITE)).collect(),
            overlaps,
            scale: (strongest / FULL_CONTRAST).min(1.0).sqrt().sqrt(),
        }
    }

    fn single_pen_cover(&self, pen: usize, target: Vector3) -> f64 {
        let effect = self.effects[pen];
        (target.dot(effect) / effect.dot(effect).max(1e-9)).clamp(0.0, 1.0)
    }

    /// The closest match to `color` with one given pen.
    pub fn with_pen(&self, pen: usize, color: Color) -> Mix {
        let cover = self.single_pen_cover(pen, color.difference_from(self.paper));
        self.mix_of([(pen, cover), (pen, 0.0)])
    }

    /// The closest match to `color` with any one or two pens.
    pub fn mix(&self, color: Color) -> Mix {
        self.best_mix(self.target(color, 1.0), SECOND_PEN_COST)
    }

    /// Matches only the lightness of `color`, with one given pen.
    pub fn match_lightness(&self, pen: usize, color: Color) -> Mix {
        let cover = self.target(color, 0.0).x / self.effects[pen].x;
        self.mix_of([(pen, if cover > 0.0 { cover.min(1.0) } else { 0.0 }), (pen, 0.0)])
    }

    pub fn strongest(&self) -> usize {
        let contrast = |pen: &usize| self.effects[*pen].x.abs();
        (0..self.effects.len()).max_by(|a, b| contrast(a).total_cmp(&contrast(b))).unwrap_or(0)
    }

    /// The pen nearest to `color` in hue alone, or the strongest pen if none is near.
    pub fn nearest_in_hue(&self, color: Color) -> usize {
        let hue = |effect: Vector3| Vector::new(effect.y, effect.z).unit();
        let target = hue(color.difference_from(Color::WHITE));
        let likeness = |pen: &usize| hue(self.hues[*pen]).dot(target);
        let strongest = self.strongest();
        let colored = (0..self.effects.len()).filter(|&pen| pen != strongest);
        let nearest = colored.max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        nearest.filter(|pen| likeness(pen) > MIN_HUE_LIKENESS).unwrap_or(strongest)
    }

    /// The pens for an object of this colour.
    pub fn palette(&self, color: Color) -> PenPalette {
        let shade = self.strongest();
        let mix = self.best_mix(self.target(towards_named_hue(color), PALETTE_CHROMA_GAIN), SECOND_HUE_COST);
        let part = |pen: usize| f64::from(mix.cover(pen)) * self.strength(pen) * self.strength(pen);
        let hues = mix.coats.iter().map(|coat| coat.pen).filter(|&pen| pen != shade);
        let own = hues.max_by(|&a, &b| part(a).total_cmp(&part(b)));
        let hue = color.difference_from(Color::WHITE);
        let is_grey = hue.y * hue.y + hue.z * hue.z < GREY_CHROMA * GREY_CHROMA;
        let own = own.filter(|&own| !is_grey && mix.cover(own) > mix.cover(shade) * OWN_COVER_RATIO);
        PenPalette { own: own.unwrap_or(shade), shade }
    }

    /// The coloured pen gives as much of the tone as it can, and the shade pen crosses it for the rest.
    pub fn mix_from_palette(&self, PenPalette { own, shade }: PenPalette, color: Color) -> Mix {
        let target = self.target(color, 1.0);
        if own == shade {
            return self.match_lightness(own, color);
        }
        let cover = self.single_pen_cover(own, target).max(target.x / self.effects[own].x).min(MAX_OWN_COVER);
        let deficit = target.x - self.effects[own].x * cover;
        let overlap = self.overlaps[own.max(shade)][own.min(shade)].x;
        let shade_cover = (deficit / (self.effects[shade].x + overlap * cover)).min(MAX_COATS - cover);
        let needs_shade = shade_cover > MIN_SHADE * self.strength(own) * self.strength(own);
        self.mix_of([(own, cover), (shade, if needs_shade { shade_cover } else { 0.0 })])
    }

    /// The change that ink must make to the paper's colour, with its chroma multiplied by `hue`.
    fn target(&self, color: Color, hue: f64) -> Vector3 {
        let Vector3 { x: lightness, y, z } = color.difference_from(self.paper) * self.scale;
        Vector3 { x: lightness, y: y * hue, z: z * hue }
    }

    /// From 0 for a pen that does not show to 1 for black on white.
    pub fn strength(&self, pen: usize) -> f64 {
        (self.effects[pen].length() / FULL_CONTRAST).min(1.0)
    }

    fn best_mix(&self, target: Vector3, second_pen_cost: f64) -> Mix {
        let cost = |given: Vector3, coats: f64| (given - target).dot(given - target) + INK_COST * coats;
        let mut best = [(0, 0.0); 2];
        let mut least = cost(Vector3::default(), 0.0);
        let mut consider = |coats: [(usize, f64); 2], cost: f64| {
            if cost < least {
                least = cost;
                best = coats;
            }
        };
        for (pen, &effect) in self.effects.iter().enumerate() {
            let cover = self.single_pen_cover(pen, target);
            consider([(pen, cover), (pen, 0.0)], cost(effect * cover, cover));
            for earlier in 0..pen {
                if let Some([own, other]) = self.pair_covers(pen, earlier, target) {
                    let given = effect * own
                        + self.effects[earlier] * other
                        + self.overlaps[pen][earlier] * (own * other);
                    consider([(pen, own), (earlier, other)], cost(given, own + other) + second_pen_cost);
                }
            }
        }
        self.mix_of(best)
    }

    /// The coverages of a pair of pens, or `None` unless both contribute.
    fn pair_covers(&self, later: usize, earlier: usize, target: Vector3) -> Option<[f64; 2]> {
        let (a, b) = (self.effects[later], self.effects[earlier]);
        let determinant = a.dot(a) * b.dot(b) - a.dot(b) * a.dot(b);
        if determinant <= MIN_DIFFERENCE * a.dot(a) * b.dot(b) {
            return None;
        }
        let mut covers = [0.0; 2];
        for _ in 0..ROUNDS {
            let rest = target - self.overlaps[later][earlier] * (covers[0] * covers[1]);
            let first = ((rest.dot(a) * b.dot(b) - rest.dot(b) * a.dot(b)) / determinant).clamp(0.0, 1.0);
            let second = self.single_pen_cover(earlier, rest - a * first);
            covers = [self.single_pen_cover(later, rest - b * second), second];
            if covers.contains(&0.0) {
                return None;
            }
        }
        let coats = covers[0] + covers[1];
        Some(covers.map(|cover| cover * (MAX_COATS / coats).min(1.0)))
    }

    fn mix_of(&self, coats: [(usize, f64); 2]) -> Mix {
        let bare: f64 = coats.iter().map(|&(pen, cover)| 1.0 - cover * self.strength(pen)).product();
        let coats = coats.map(|(pen, cover)| PenCover { pen, cover: cover as f32 });
        Mix { coats, tone: (1.0 - bare) as f32, ..Mix::default() }
    }
}

/// Shifts olive towards green and rust towards orange, or they could get an orange and a pink pen.
fn towards_named_hue(color: Color) -> Color {
    let [red, green, blue] = color.0;
    match (green > blue.saturating_add(YELLOWNESS), green > red.saturating_sub(OLIVE_REDNESS)) {
        (true, true) => Color([red.min(green / 3 * 2), green, blue]),
        (true, false) if red > RUST_RED => Color([red, green.max(red / 2), blue / 2]),
        _ => color,
    }
}
