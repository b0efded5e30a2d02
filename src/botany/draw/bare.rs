//! Draws a bare skeleton, with no bark or foliage: just its lines and the grammar's own filled cells.

use crate::botany::joints::Joint;
use crate::botany::light::SUN;
use crate::botany::node::SkeletonCell;
use crate::botany::skeleton::Skeleton;
use crate::botany::streams;
use crate::geometry::{FillRule, Point, Vector3, lerp};
use crate::random::unit;
use crate::scene::{Flow, Ink, Look, Mark, Paint, ShadingHints, Shape, StrokeParams, Technique, Width};

/// Lines taper no further than this.
const FINEST_MM: f64 = 0.2;
/// Over one step a line keeps at least this fraction of its width.
const MAX_NARROWING: f64 = 0.6;
/// The number of tone bands from root to tip. A plot needs fewer, as its tones only choose among a few pens.
const PICTURE_BANDS: f64 = 96.0;
const PLOT_BANDS: f64 = 12.0;
/// A tone by width is this power of the wood's thinness, blended with this weight of its depth from the root.
const THINNESS_POWER: f64 = 2.5;
const DEPTH_SHARE: f64 = 0.15;
/// Depth cueing: the haze in the root's plane, its gain with distance, and its limit.
const HAZE: f64 = 0.12;
const HAZE_PER_DISTANCE: f64 = 0.6;
const MAX_HAZE: f64 = 0.5;
/// A cell's light for facing the sun and for being near, and the nearness at which the latter is clamped.
const LIGHT_FOR_FACING: f64 = 0.3;
const LIGHT_FOR_NEARNESS: f64 = 0.8;
const NEAREST: f64 = 0.4;
/// Default cell tones: the lowest for a leaf, a leaf's random range, and the tone of any other fill.
const LEAF_TONE: f64 = 0.04;
const LEAF_VARIETY: f64 = 0.2;
const FILL_TONE: f64 = 0.5;

/// Stroke parameters that outline every cell, whatever is behind it.
const CELL: StrokeParams =
    StrokeParams { weight: 0.8, highlight: 0.15, edge_depth: Some(f32::MIN), ..StrokeParams::PLAIN };
/// The `--detail` at which a line appears is `TWIG_DETAIL` times this power of its thinness.
const TWIG_DETAIL: f64 = 0.95;
const DETAIL_POWER: f64 = 8.0;

/// Where the widths of a figure's lines come from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum WidthSource {
    /// All lines have one width.
    Even,
    /// Each branch's width follows the length of wood that it carries.
    ByLoad,
    /// The grammar gave them, so a pen should draw them too.
    Given,
}

/// How to draw a bare skeleton.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BarePainter {
    widths: WidthSource,
    /// Whether the figure is 3D, so that its marks must be sorted by depth.
    is_solid: bool,
    is_picture: bool,
    tapers: bool,
    /// The width of lines that do not taper, if it is not the pen's.
    bold_mm: Option<f64>,
    /// Whether the marks are for the shading engine.
    is_shaded: bool,
    /// Whether tones run from thick wood to thin, instead of from the root to the tips.
    is_toned_by_width: bool,
}

impl BarePainter {
    pub fn new(
        look: Look,
        technique: Technique,
        tones_by_width: bool,
        widths: WidthSource,
        is_solid: bool,
        bold_mm: Option<f64>,
    ) -> Self {
        let is_shaded = look == Look::Plot && technique != Technique::Outline;
        let is_toned_by_width = widths == WidthSource::ByLoad && tones_by_width;
        let is_picture = look == Look::Picture;
        let tapers =
            widths == WidthSource::Given || widths == WidthSource::ByLoad && (is_picture || is_shaded);
        let bold_mm = bold_mm.filter(|_| is_picture);
        Self { widths, is_solid, is_picture, tapers, bold_mm, is_shaded, is_toned_by_width }
    }

    /// How far the ink may extend beyond the skeleton's bounding box.
    pub fn overhang_mm(&self) -> f64 {
        if self.is_picture || self.is_shaded { self.bold_mm.unwrap_or(FINEST_MM) / 2.0 } else { 0.0 }
    }

    /// Whether each step is a separate mark, with haze for its distance.
    fn is_hazy(&self) -> bool {
        self.is_picture && self.is_solid
    }

    pub fn draw(&self, skeleton: &Skeleton, joints: &[Joint]) -> Vec<Mark> {
        let same_mark =
            |a: &usize, b: &usize| !self.is_hazy() && self.tone(skeleton, *a) == self.tone(skeleton, *b);
        let runs = skeleton.axes.iter().flat_map(|axis| axis[1..].chunk_by(same_mark));
        let mut marks: Vec<(f64, Mark)> = runs.filter_map(|run| self.line(skeleton, joints, run)).collect();
        let role = if self.widths == WidthSource::Even { "fill" } else { "leaf" };
        for cell in &skeleton.cells {
            if let Some(mark) = cell_mark(skeleton, cell, joints, role) {
                let mark = if self.is_shaded { with_hatching(mark) } else { mark };
                marks.push((skeleton.middle_of(cell).z, mark));
            }
        }
        if self.is_solid {
            marks.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        }
        marks.into_iter().map(|(_, mark)| mark).collect()
    }

    fn tone(&self, skeleton: &Skeleton, index: usize) -> f32 {
        let node = &skeleton.nodes[index];
        if skeleton.toned {
            return node.tone as f32;
        }
        let depth = (node.depth + skeleton.nodes[node.parent].depth) / 2.0;
        let tone = if self.is_toned_by_width {
            let thinness = 1.0 - (node.width / skeleton.trunk).min(1.0);
            lerp(libm::pow(thinness, THINNESS_POWER), depth, DEPTH_SHARE)
        } else {
            depth
        };
        let bands = if self.is_picture { PICTURE_BANDS } else { PLOT_BANDS };
        (((tone * bands).floor() + 0.5) / bands) as f32
    }

    /// The nearness and the mark of a run of steps, or `None` until it starts to grow.
    fn line(&self, skeleton: &Skeleton, joints: &[Joint], run: &[usize]) -> Option<(f64, Mark)> {
        let nodes = &skeleton.nodes;
        let start = nodes[run[0]].parent;
        let mut points = vec![joints[start].at];
        let mut widths = vec![joints[run[0]].width];
        for &i in run.iter().filter(|&&i| joints[i].grown > 0.0) {
            let Joint { at, width, .. } = joints[i];
            let goes_straight_on =
                matches!(points[..], [.., a, b] if b.distance_squared_to_segment(a, at) < 1e-16);
            if goes_straight_on && !self.tapers {
                points.pop();
            }
            points.push(at);
            let next_width = joints[nodes[i].leader].width.max(width * MAX_NARROWING);
            widths.push(if nodes[i].is_tip() { width } else { next_width });
        }
        let last = points.len() - 1;
        if last == 0 {
            return None;
        }
        // A figure that returns to its start is closed exactly.
        if last > 2 && points[last].distance(joints[0].at) < 1e-7 {
            points[last] = joints[0].at;
        }
        let width = if self.tapers {
            Width::Tapered(widths.iter().map(|width| width.max(FINEST_MM)).collect())
        } else {
            self.bold_mm.map_or(Width::Pen, Width::Even)
        };
        let role = match self.widths {
            WidthSource::Given => "branch",
            WidthSource::ByLoad => "line.stem",
            WidthSource::Even => "line",
        };
        let nearness = (nodes[start].at.z + nodes[run[run.len() - 1]].at.z) / 2.0;
        let haze =
            if self.is_hazy() { (HAZE - nearness * HAZE_PER_DISTANCE).clamp(0.0, MAX_HAZE) } else { 0.0 };
        let mut ink = Ink { haze: haze as f32, ..Ink::new(role, self.tone(skeleton, run[0])) };
        if self.is_shaded && self.tapers {
            let thinness = 1.0 - (nodes[run[0]].width / skeleton.trunk).min(1.0);
            ink.hints = ShadingHints::new(&StrokeParams::PLAIN, Flow::Solid);
            ink.hints.min_detail = (TWIG_DETAIL * libm::pow(thinness, DETAIL_POWER)) as f32;
        }
        Some((nearness, Mark::line(points, width, ink)))
    }
}

/// Gives a cell's mark the shading hints to be outlined, and hatched along its length.
pub(super) fn with_hatching(mut mark: Mark) -> Mark {
    if let (Shape::Cell { rings, .. }, Paint::Ink(ink)) = (&mark.shape, &mut mark.paint) {
        let ring = &rings[0];
        ink.hints = ShadingHints::new(&CELL, Flow::Straight((ring[ring.len() / 2] - ring[0]).angle() as f32));
    }
    mark
}

/// The mark of one of the grammar's filled cells, or `None` until it starts to grow.
pub(super) fn cell_mark(
    skeleton: &Skeleton,
    cell: &SkeletonCell,
    joints: &[Joint],
    role: &'static str,
) -> Option<Mark> {
    let mut ring: Vec<Point> = cell.corners.iter().map(|&i| joints[i].at).collect();
    ring.dedup_by(|a, b| a.distance(*b) < 1e-9);
    if ring.len() > 2 && ring[0].distance(ring[ring.len() - 1]) < 1e-9 {
        ring.pop();
    }
    let middle = skeleton.middle_of(cell);
    let spoke = |i: usize| skeleton.nodes[i].at - middle;
    let sectors = cell.corners.windows(2).map(|pair| spoke(pair[0]).cross(spoke(pair[1])));
    let normal = sectors.fold(Vector3::default(), |sum, sector| sum + sector).unit();
    // A cell that faces the viewer has its unlit colour.
    let facing = normal.dot(SUN) * normal.z.signum() - SUN.z;
    let light = facing * LIGHT_FOR_FACING + middle.z.clamp(-NEAREST, NEAREST) * LIGHT_FOR_NEARNESS;
    let tone = match role {
        _ if skeleton.toned => cell.tone,
        "leaf" => LEAF_TONE + LEAF_VARIETY * unit(cell.identity, streams::cell::TONE),
        _ => FILL_TONE,
    };
    let ink = Ink { light: light as f32, ..Ink::new(role, tone as f32) };
    (ring.len() > 2).then(|| Mark::cell(vec![ring], FillRule::NonZero, ink))
}
