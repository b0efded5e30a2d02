//! Makes a patch from each mark, by choosing its pens and its tone.

use rustc_hash::FxHashMap;

use super::mixer::{Mix, PenCover, PenMixer, PenPalette};
use super::patch::{Patch, SurfaceId, Tone};
use super::tints::{TintChoice, Tints};
use crate::geometry::lerp;
use crate::scene::{
    Color, Flow, Ink, LinePen, Mark, Paint, Purpose, ShadingHints, Shape, StrokeParams, Wash, nearest_pen,
    nearest_pen_when_faded,
};
use crate::style::{Style, usual_angle};

/// At detail 0, tones up to this are left as bare paper.
const HIGHLIGHT_WITHOUT_DETAIL: f32 = 0.5;
/// Below this unlit tone an object's highlight is scaled down to match, to no less than this scale.
const FULL_COLOR_TONE: f32 = 0.62;
const PALEST_SCALE: f32 = 0.3;
/// A far object's colour is mixed with this much of the paper's.
const FAR_PALENESS: f32 = 0.3;
/// However pale the pen, at most this fraction of the paper is left bare in the darks.
const MAX_GLINT: f32 = 0.2;
/// Over a wash, haze times this is taken from the lines of every pen but the haze pen.
const LINES_LOST_IN_HAZE: f32 = 1.7;
/// The least darkness of the lines over a wash, so that their mix still names a pen.
const FAINTEST_LINES: f32 = 0.01;
/// The details below which the wash thins: on the subject, and on the most dispensable marks.
const WASH_DETAILS: [f64; 2] = [0.06, 0.24];
/// A thinner wash reads as ruled paper, so it is left off dispensable marks.
const THINNEST_WASH: f32 = 0.45;

/// Makes patches, and caches its colour separations.
pub(super) struct PatchBuilder<'a> {
    pub style: &'a Style,
    pub mixer: &'a PenMixer,
    pub tints: &'a Tints,
    /// The pen nearest to the colour of haze.
    pub haze_pen: usize,
    /// Whether an imported mark is shaded with the pen of its layer, instead of the best mix of pens.
    pub keeps_own_pens: bool,
    pub detail: f32,
    /// The fraction of each highlight that is left bare.
    pub highlight_share: f32,
    pub mixes: FxHashMap<Color, Mix>,
    pub palettes: FxHashMap<Color, PenPalette>,
}

impl PatchBuilder<'_> {
    pub fn patch<'m>(&mut self, index: usize, mark: &'m Mark) -> Patch<'m> {
        let shape = &mark.shape;
        let usual_flow = match shape {
            Shape::Line { .. } => Flow::Solid,
            Shape::Cell { .. } | Shape::Grid(_) => Flow::Straight(-usual_angle().to_radians() as f32),
        };
        let alone = SurfaceId::Alone(index);
        match mark.paint {
            Paint::Ink(ink) => {
                let ink = self.with_wash_params(ink);
                let hints = ink.hints;
                let shared = SurfaceId::Shared { body: ink.body, number: hints.surface };
                let surface = if hints.surface == 0 { alone } else { shared };
                let flow = hints.flow.unwrap_or(usual_flow);
                let pen = self.line_pen(ink, shape);
                Patch { shape, hints, flow, surface, pen, tone: self.tone(ink, shape) }
            }
            // An import's lines are drawn elsewhere, unchanged, so here they neither show nor hide.
            Paint::Imported(_) if matches!(shape, Shape::Line { .. }) => {
                let hints = ShadingHints { purpose: Purpose::Guide, ..ShadingHints::PLAIN };
                let tone = Tone::Flat(Mix::default());
                Patch { shape, hints, flow: Flow::None, surface: alone, pen: None, tone }
            }
            Paint::Imported(own) => {
                let mix = if own.is_in_the_image {
                    Mix::default()
                } else if self.keeps_own_pens {
                    self.mixer.with_pen(own.pen as usize, own.color)
                } else {
                    self.mix(own.color, None)
                };
                let tone = Tone::Flat(self.adjusted_tone(mix, &StrokeParams::PLAIN, 1.0));
                Patch { shape, hints: ShadingHints::PLAIN, flow: usual_flow, surface: alone, pen: None, tone }
            }
        }
    }

    /// The pen for a line or an edge: the nearest in colour, or the style's for a plain or very pale mark.
    fn line_pen(&mut self, ink: Ink, shape: &Shape) -> Option<usize> {
        let style = self.style;
        let role = style.role(ink, shape);
        let styled = style.pen(role, ink.tone);
        let color = role.color(ink.tone);
        if ink.role == Ink::PAPER.role {
            return None;
        }
        if let Some(wash) = &ink.hints.params.wash {
            return Some(self.pen_over_wash(wash, color, ink.hints));
        }
        match styled {
            _ if ink.hints == ShadingHints::PLAIN => styled,
            _ if ink.hints.is_far => Some(self.haze_pen),
            Some(_) if color.is_faint_on(style.paper) => styled,
            _ if ink.hints.flow == Some(Flow::Solid) && ink.hints.params.keeps_palette => styled,
            _ if ink.hints.flow == Some(Flow::Solid) => {
                Some(nearest_pen_when_faded(color, ink.haze, &style.pens, style.paper))
            }
            _ if ink.hints.params.keeps_palette => Some(self.palette(color).own),
            _ => Some(nearest_pen(color, &style.pens, style.paper)),
        }
    }

    fn palette(&mut self, color: Color) -> PenPalette {
        *self.palettes.entry(color).or_insert_with(|| self.mixer.palette(color))
    }

    /// Switches to the stroke parameters for line and wash, if the mark has them and there are tint pens.
    fn with_wash_params(&self, ink: Ink) -> Ink {
        let params =
            ink.hints.params.over_wash.filter(|_| !self.tints.is_empty()).unwrap_or(ink.hints.params);
        Ink { hints: ShadingHints { params, ..ink.hints }, ..ink }
    }

    fn pen_over_wash(&self, wash: &Wash, own: Color, hints: ShadingHints) -> usize {
        match wash.line_pen_choice {
            _ if hints.is_far => self.haze_pen,
            LinePen::Haze => self.haze_pen,
            LinePen::Strongest => self.mixer.strongest(),
            LinePen::OwnHue => self.mixer.nearest_in_hue(own),
        }
    }

    /// The tint of a point, and the lines that give the rest of its darkness. `color` is unlit, and `own` is
    /// the object's base colour.
    fn wash_mix(&self, own: Color, color: Color, ink: Ink, wash: &Wash) -> Mix {
        let Self { style, mixer, .. } = *self;
        let params = ink.hints.params;
        let TintChoice { coat, deepest } = self.tints.choose(style, own, color, ink, wash);
        let deficit = 1.0 - (1.0 - style.lit(color, ink).darkness()) / (1.0 - deepest.darkness());
        let haze_loss = if wash.line_pen_choice == LinePen::Haze { 0.0 } else { LINES_LOST_IN_HAZE };
        let deficit = (deficit * (1.0 - ink.haze * haze_loss)).max(FAINTEST_LINES);
        let pen = self.pen_over_wash(wash, own, ink.hints);
        let lines = mixer.match_lightness(pen, style.paper.mix(Color::BLACK, deficit));
        let full_detail = lerp(WASH_DETAILS[0], WASH_DETAILS[1], params.dispensable.into()) as f32;
        let thinned = (self.detail / full_detail).min(1.0);
        let kept = if thinned >= THINNEST_WASH * params.dispensable { thinned } else { 0.0 };
        let tint = PenCover { cover: coat.cover * kept, ..coat };
        Mix { tint, ..self.adjusted_tone(lines, params, 1.0) }
    }

    fn tone<'m>(&mut self, ink: Ink, shape: &'m Shape) -> Tone<'m> {
        if ink.role == Ink::PAPER.role || ink.hints.purpose != Purpose::Paint {
            return Tone::Flat(Mix::default());
        }
        let style = self.style;
        let role = style.role(ink, shape);
        let params = ink.hints.params;
        // A grid's base colour is that of its darkest tone.
        let own = role.color(if matches!(shape, Shape::Grid(_)) { 1.0 } else { ink.tone });
        if let Some(wash) = &params.wash {
            return Tone::of(shape, ink, |tone| self.wash_mix(own, role.color(tone), ink, wash));
        }
        let own_tone = self.mix(style.lit(own, Ink { light: 0.0, ..ink }), None).tone;
        let palette = params.keeps_palette.then(|| self.palette(own));
        Tone::of(shape, ink, |tone| {
            let color = style.lit(role.color(tone), ink);
            let mix = if ink.hints.is_far {
                self.mixer.match_lightness(self.haze_pen, color.mix(style.paper, FAR_PALENESS))
            } else {
                self.mix(color, palette)
            };
            self.adjusted_tone(mix, params, own_tone)
        })
    }

    fn mix(&mut self, color: Color, palette: Option<PenPalette>) -> Mix {
        match palette {
            Some(palette) => self.mixer.mix_from_palette(palette, color),
            None => *self.mixes.entry(color).or_insert_with(|| self.mixer.mix(color)),
        }
    }

    /// Applies the highlight threshold and the detail. With less detail the lights go first, then dispensable
    /// marks, and the subject's darks last. `own_tone` is the tone of the object's unlit colour.
    fn adjusted_tone(&self, mix: Mix, params: &StrokeParams, own_tone: f32) -> Mix {
        let coarseness = 1.0 - self.detail;
        let paleness = (own_tone / FULL_COLOR_TONE).clamp(PALEST_SCALE, 1.0);
        // A pale pen already reads as light, and needs little bare paper beside it.
        let strength = self.mixer.strength(mix.dominant_pen()) as f32;
        let at_full_detail = params.highlight * strength * self.highlight_share;
        let highlight = (at_full_detail
            + (HIGHLIGHT_WITHOUT_DETAIL - at_full_detail).max(0.0) * coarseness * coarseness)
            * paleness;
        let tone = params.weight * (mix.tone - highlight) / (1.0 - highlight);
        let min_tone = params.min_tone * paleness * strength;
        let kept = self.detail.sqrt() * (1.0 - params.dispensable * coarseness);
        let max_cover = 1.0 - (params.glint / (strength * strength)).min(MAX_GLINT.max(params.glint));
        let tone = if tone > min_tone / 2.0 { tone.max(min_tone) * kept } else { 0.0 };
        mix.at_tone(max_cover, tone.max(params.floor_tone * (1.0 - 2.0 * coarseness)))
    }
}
