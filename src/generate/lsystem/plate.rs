//! Draws a bare plant in the manner of a botanical plate. A thick stem is solid on its shaded side and open
//! on its lit side, a thin stem is a line, and each terminal shoot swells into a leaf-like blade.

use std::f64::consts::PI;

use super::ground::GroundPatch;
use super::stems::{Stem, StemSection, Stems};
use crate::botany::joints::pose;
use crate::botany::{Moment, Skeleton};
use crate::geometry::noise::noise;
use crate::geometry::{Rect, ScaleOffset, Vector, lerp};
use crate::scene::{Flow, Ink, Look, Mark, ShadingHints, StrokeParams, Width};

/// The bounding box samples about this many frames of an animation, and is padded by this fraction of the
/// plant's size.
const MAX_SAMPLES: usize = 61;
const SPARE_ROOM: f64 = 0.005;
const FINEST_MM: f64 = 0.2;
/// A stem is solid up to this many pen widths. This fraction of any further width is an open highlight.
const SOLID_PENS: f64 = 3.0;
const OPEN_SHARE: f64 = 0.8;
const TOWARDS_THE_SHADE: Vector = Vector::new(0.9, 0.45);
/// In a picture, the open side is the stem's colour with this much haze.
const OPEN_HAZE: f32 = 0.6;
/// Grain lines, in pen widths: the first line's distance from the solid side, the first gap, and the ratio of
/// each gap to the last.
const GRAIN_PENS: f64 = 1.15;
const GRAIN_PITCH_PENS: f64 = 1.7;
const GRAIN_SPREAD: f64 = 1.15;
const MAX_GRAIN_LINES: u32 = 12;
/// A grain line breaks about once in this many pen widths. The noise threshold for a break rises towards the
/// lit edge.
const GRAIN_BREAK_PENS: f64 = 34.0;
const GRAIN_BREAKS: [f64; 2] = [-0.7, 0.2];
/// The tone is this power of a stem's thinness, quantised to this many bands.
const THINNESS_POWER: f64 = 7.0;
const PICTURE_BANDS: f64 = 24.0;
const PLOT_BANDS: f64 = 6.0;
/// A blade's greatest length as a fraction of the plant's size, and its width-to-length ratio at that length.
/// Shorter blades are rounder.
const LONGEST_BLADE: f64 = 0.022;
const BLADE_BREADTH: f64 = 0.22;
/// All the blades together ink at most this fraction of the plant's size squared.
const MAX_BLADE_COVER: f64 = 0.06;
/// The `--detail` at which a stem appears is `TWIG_DETAIL` times this power of its thinness.
const TWIG_DETAIL: f64 = 0.95;
const SLIGHTNESS_POWER: f64 = 8.0;

pub(super) struct PlatePainter<'a> {
    skeleton: &'a Skeleton,
    stems: Stems<'a>,
    ground: Option<GroundPatch>,
    placement: ScaleOffset,
    look: Look,
    pen_mm: f64,
    role: &'static str,
    /// The width-to-length ratio of its blades.
    blade_breadth: f64,
}

impl<'a> PlatePainter<'a> {
    /// Fits the plant into `area` at all of its `moments`. With `has_widths`, the grammar's widths are kept.
    pub fn new(
        skeleton: &'a Skeleton,
        has_widths: bool,
        look: Look,
        moments: &[Moment],
        area: Rect,
        pen_mm: f64,
    ) -> Self {
        let stems = Stems::new(skeleton, has_widths);
        let unmoved = ScaleOffset { scale: 1.0, shift: Vector::default() };
        let posed = |moment: Moment| stems.posed(&pose(skeleton, moment, unmoved), 1.0);
        let at_rest = posed(Moment::still(None));
        let ground = GroundPatch::under(&at_rest);
        let mut bounds = ground.as_ref().map_or(Rect::EMPTY, GroundPatch::bounds);
        for &moment in moments.iter().step_by(moments.len().div_ceil(MAX_SAMPLES)).chain(moments.last()) {
            for section in posed(moment).iter().flat_map(|stem| &stem.sections) {
                bounds = bounds.union(Rect::around([&section.at]).grown(section.width / 2.0));
            }
        }
        let blade_squares: f64 = at_rest
            .iter()
            .map(|stem| stem.shoot.min(LONGEST_BLADE))
            .map(|length| length * (length * LONGEST_BLADE).sqrt())
            .sum();
        let blade_breadth = if has_widths { 0.0 } else { BLADE_BREADTH.min(MAX_BLADE_COVER / blade_squares) };
        let placement = bounds.grown(SPARE_ROOM).fit_into(area.grown(-FINEST_MM / 2.0));
        let role = if has_widths { "branch" } else { "line.stem" };
        Self { skeleton, stems, ground, placement, look, pen_mm, role, blade_breadth }
    }

    pub fn marks(&self, moment: Moment) -> Vec<Mark> {
        let stems = self.stems.posed(&pose(self.skeleton, moment, self.placement), self.placement.scale);
        let mut marks = self.ground.as_ref().map_or_else(Vec::new, |ground| ground.behind(self.placement));
        // Thin stems are painted first, so that a stem hides the bases of its branches.
        let mut grown: Vec<_> =
            stems.iter().enumerate().rev().filter(|(_, stem)| !stem.sections.is_empty()).collect();
        grown.sort_by(|(_, a), (_, b)| a.girth.total_cmp(&b.girth));
        for (index, stem) in grown {
            self.draw(stem, index as u64, &mut marks);
        }
        marks.extend(self.ground.iter().flat_map(|ground| ground.in_front(self.placement)));
        marks
    }

    fn draw(&self, stem: &Stem, index: u64, marks: &mut Vec<Mark>) {
        let min_detail = (TWIG_DETAIL * libm::pow(1.0 - stem.girth, SLIGHTNESS_POWER)) as f32;
        let hides_twigs = stem.sections[0].width > SOLID_PENS * self.pen_mm;
        let nearness_mm = if hides_twigs { stem.girth as f32 } else { 0.0 };
        let hints =
            ShadingHints { min_detail, nearness_mm, ..ShadingHints::new(&StrokeParams::PLAIN, Flow::Solid) };
        let ink = |section: &StemSection| Ink { hints, ..Ink::new(self.role, self.tone(section)) };
        let side = stem.sections[0].direction.perpendicular().dot(TOWARDS_THE_SHADE).signum();
        // The point at `depth_mm` from the lit edge.
        let inside = |section: &StemSection, depth_mm: f64| {
            section.at + section.direction.unit().perpendicular() * (side * (depth_mm - section.width / 2.0))
        };

        let open_count =
            stem.sections.iter().rposition(|section| self.open_mm(section) > 0.0).map_or(0, |last| last + 1);
        let open = &stem.sections[..open_count];
        if open.len() > 1 {
            marks.push(self.open_side(open, ink(&open[0])));
            let edge = open.iter().map(|section| inside(section, self.pen_mm / 2.0)).collect();
            marks.push(Mark::line(edge, Width::Even(self.pen_mm), ink(&open[0])));
            for grain in self.grain(open, index) {
                let points = grain.iter().map(|(section, depth_mm)| inside(section, *depth_mm)).collect();
                marks.push(Mark::line(points, Width::Even(self.pen_mm), ink(&open[0])));
            }
        }

        let mut start = 0;
        for run in stem.sections[1..].chunk_by(|a, b| self.tone(a) == self.tone(b)) {
            let sections = &stem.sections[start..=start + run.len()];
            start += run.len();
            let middle =
                |section: &StemSection| inside(section, section.width.midpoint(self.open_mm(section)));
            let width = |section: &StemSection| {
                (section.width - self.open_mm(section)).max(self.blade_mm(stem, section)).max(FINEST_MM)
            };
            let widths = Width::Tapered(sections.iter().map(width).collect());
            marks.push(Mark::line(sections.iter().map(middle).collect(), widths, ink(&run[0])));
        }
    }

    fn open_mm(&self, section: &StemSection) -> f64 {
        (section.width - SOLID_PENS * self.pen_mm).max(0.0) * OPEN_SHARE
    }

    /// The full-width mark that hides whatever lies behind a thick stem.
    fn open_side(&self, sections: &[StemSection], ink: Ink) -> Mark {
        let ink = match self.look {
            Look::Picture => Ink { haze: OPEN_HAZE, ..ink },
            Look::Plot => Ink { hints: ShadingHints::new(&StrokeParams::PLAIN, Flow::None), ..Ink::PAPER },
        };
        let widths = sections.iter().map(|section| section.width).collect();
        Mark::line(sections.iter().map(|section| section.at).collect(), Width::Tapered(widths), ink)
    }

    /// Broken lines that grade shade into highlight. A point is a section and a depth from the lit edge.
    fn grain<'s>(&self, sections: &'s [StemSection], stem: u64) -> Vec<Vec<(&'s StemSection, f64)>> {
        let mut lines = Vec::new();
        let mut from_shade_mm = GRAIN_PENS * self.pen_mm;
        let mut pitch_mm = GRAIN_PITCH_PENS * self.pen_mm;
        for index in 0..MAX_GRAIN_LINES {
            let depth_mm = |section: &StemSection| self.open_mm(section) - from_shade_mm;
            let is_drawn = |section: &StemSection| {
                let gaps = lerp(GRAIN_BREAKS[0], GRAIN_BREAKS[1], from_shade_mm / self.open_mm(section));
                let along = section.remaining / (GRAIN_BREAK_PENS * self.pen_mm);
                depth_mm(section) > GRAIN_PITCH_PENS * self.pen_mm
                    && noise(stem, along, f64::from(index) + 0.5) > gaps
            };
            let stretches = sections.split(|section| !is_drawn(section)).filter(|stretch| stretch.len() > 2);
            lines.extend(
                stretches.map(|stretch| stretch.iter().map(|section| (section, depth_mm(section))).collect()),
            );
            from_shade_mm += pitch_mm;
            pitch_mm *= GRAIN_SPREAD;
        }
        lines
    }

    fn blade_mm(&self, stem: &Stem, section: &StemSection) -> f64 {
        let longest_mm = LONGEST_BLADE * self.placement.scale;
        let length_mm = stem.shoot.min(longest_mm);
        if section.remaining >= length_mm {
            return 0.0;
        }
        // A blade that is still growing is narrowed in proportion.
        let grown_mm = length_mm.min(stem.sections[0].at.distance(stem.sections[stem.sections.len() - 1].at));
        self.blade_breadth
            * grown_mm
            * (longest_mm / length_mm).sqrt()
            * libm::sin(PI * section.remaining / length_mm)
    }

    /// From 0 for the trunk to 1 for the finest twig.
    fn tone(&self, section: &StemSection) -> f32 {
        let bands = if self.look == Look::Picture { PICTURE_BANDS } else { PLOT_BANDS };
        let thinness = 1.0 - (section.width / (self.skeleton.trunk * self.placement.scale)).min(1.0);
        (((libm::pow(thinness, THINNESS_POWER) * bands).floor().min(bands - 1.0) + 0.5) / bands) as f32
    }
}
