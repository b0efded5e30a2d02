//! Makes a patch from each mark, by choosing its pens and its tone.

use rustc_hash::FxHashMap;

use super::mixer::{Mix, PenCover, PenMixer, PenPalette};
use super::patch::{Patch, SurfaceId, Tone};
use super::tints::{TintChoice, Tints};
use crate::geometry::lerp;
use crate::scene::{
    Color, Flow, Form, Ink, Liner, Mark, Paint, Purpose, Shape, Touch, Wash, nearest_pen,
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
const MOST_GLINT: f32 = 0.2;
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
                let form = ink.form;
                let surface = if form.surface == 0 {
                    alone
                } else {
                    SurfaceId::Shared { body: ink.body, number: form.surface }
                };
                let flow = form.flow.unwrap_or(usual_flow);
                let pen = self.line_pen(ink, shape);
                Patch { shape, form, flow, surface, pen, tone: self.tone(ink, shape) }
            }
            // An import's lines are drawn elsewhere, unchanged, so here they neither show nor hide.
            Paint::Own(_) if matches!(shape, Shape::Line { .. }) => {
                let form = Form { purpose: Purpose::Guide, ..Form::PLAIN };
                let tone = Tone::Flat(Mix::default());
                Patch { shape, form, flow: Flow::None, surface: alone, pen: None, tone }
            }
            Paint::Own(own) => {
                let mix = if own.is_in_the_image {
                    Mix::default()
                } else if self.keeps_own_pens {
                    self.mixer.with_pen(own.pen as usize, own.color)
                } else {
                    self.mix(own.color, None)
                };
                let tone = Tone::Flat(self.adjusted_tone(mix, &Touch::PLAIN, 1.0));
                Patch { shape, form: Form::PLAIN, flow: usual_flow, surface: alone, pen: None, tone }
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
        if let Some(wash) = &ink.form.touch.wash {
            return Some(self.liner(wash, color, ink.form));
        }
        match styled {
            _ if ink.form == Form::PLAIN => styled,
            _ if ink.form.is_far => Some(self.haze_pen),
            Some(_) if color.is_faint_on(style.paper) => styled,
            _ if ink.form.flow == Some(Flow::Solid) && ink.form.touch.is_pure => styled,
            _ if ink.form.flow == Some(Flow::Solid) => {
                Some(nearest_pen_when_faded(color, ink.haze, &style.pens, style.paper))
            }
            _ if ink.form.touch.is_pure => Some(self.palette(color).own),
            _ => Some(nearest_pen(color, &style.pens, style.paper)),
        }
    }

    fn palette(&mut self, color: Color) -> PenPalette {
        *self.palettes.entry(color).or_insert_with(|| self.mixer.palette(color))
    }

    /// Switches to the stroke parameters for line and wash, if the mark has them and there are tint pens.
    fn with_wash_params(&self, ink: Ink) -> Ink {
        let touch = ink.form.touch.over_a_wash.filter(|_| !self.tints.is_empty()).unwrap_or(ink.form.touch);
        Ink { form: Form { touch, ..ink.form }, ..ink }
    }

    fn liner(&self, wash: &Wash, own: Color, form: Form) -> usize {
        match wash.liner {
            _ if form.is_far => self.haze_pen,
            Liner::Air => self.haze_pen,
            Liner::Strongest => self.mixer.strongest(),
            Liner::Own => self.mixer.nearest_in_hue(own),
        }
    }

    /// The tint of a point, and the lines that give the rest of its darkness. `color` is unlit, and `own` is
    /// the object's base colour.
    fn wash_mix(&self, own: Color, color: Color, ink: Ink, wash: &Wash) -> Mix {
        let Self { style, mixer, .. } = *self;
        let touch = ink.form.touch;
        let TintChoice { coat, deepest } = self.tints.choose(style, own, color, ink, wash);
        let deficit = 1.0 - (1.0 - style.lit(color, ink).darkness()) / (1.0 - deepest.darkness());
        let haze_loss = if wash.liner == Liner::Air { 0.0 } else { LINES_LOST_IN_HAZE };
        let deficit = (deficit * (1.0 - ink.haze * haze_loss)).max(FAINTEST_LINES);
        let lines =
            mixer.match_lightness(self.liner(wash, own, ink.form), style.paper.mix(Color::BLACK, deficit));
        let full_detail = lerp(WASH_DETAILS[0], WASH_DETAILS[1], touch.dispensable.into()) as f32;
        let thinned = (self.detail / full_detail).min(1.0);
        let kept = if thinned >= THINNEST_WASH * touch.dispensable { thinned } else { 0.0 };
        let tint = PenCover { cover: coat.cover * kept, ..coat };
        Mix { tint, ..self.adjusted_tone(lines, touch, 1.0) }
    }

    fn tone<'m>(&mut self, ink: Ink, shape: &'m Shape) -> Tone<'m> {
        if ink.role == Ink::PAPER.role || ink.form.purpose != Purpose::Paint {
            return Tone::Flat(Mix::default());
        }
        let style = self.style;
        let role = style.role(ink, shape);
        let touch = ink.form.touch;
        // A grid's base colour is that of its darkest tone.
        let own = role.color(if matches!(shape, Shape::Grid(_)) { 1.0 } else { ink.tone });
        if let Some(wash) = &touch.wash {
            return Tone::of(shape, ink, |tone| self.wash_mix(own, role.color(tone), ink, wash));
        }
        let own_tone = self.mix(style.lit(own, Ink { light: 0.0, ..ink }), None).tone;
        let palette = touch.is_pure.then(|| self.palette(own));
        Tone::of(shape, ink, |tone| {
            let color = style.lit(role.color(tone), ink);
            let mix = if ink.form.is_far {
                self.mixer.match_lightness(self.haze_pen, color.mix(style.paper, FAR_PALENESS))
            } else {
                self.mix(color, palette)
            };
            self.adjusted_tone(mix, touch, own_tone)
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
    fn adjusted_tone(&self, mix: Mix, touch: &Touch, own_tone: f32) -> Mix {
        let coarseness = 1.0 - self.detail;
        let paleness = (own_tone / FULL_COLOR_TONE).clamp(PALEST_SCALE, 1.0);
        // A pale pen already reads as light, and needs little bare paper beside it.
        let strength = self.mixer.strength(mix.dominant_pen()) as f32;
        let at_full_detail = touch.highlight * strength * self.highlight_share;
        let highlight = (at_full_detail
            + (HIGHLIGHT_WITHOUT_DETAIL - at_full_detail).max(0.0) * coarseness * coarseness)
            * paleness;
        let tone = touch.weight * (mix.tone - highlight) / (1.0 - highlight);
        let least_tone = touch.least_tone * paleness * strength;
        let kept = self.detail.sqrt() * (1.0 - touch.dispensable * coarseness);
        let most_cover = 1.0 - (touch.glint / (strength * strength)).min(MOST_GLINT.max(touch.glint));
        let tone = if tone > least_tone / 2.0 { tone.max(least_tone) * kept } else { 0.0 };
        mix.at_tone(most_cover, tone.max(touch.sparsest * (1.0 - 2.0 * coarseness)))
    }
}
