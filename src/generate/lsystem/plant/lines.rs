//! Draws a skeleton as it is, with no bark or leaves: its lines, and its cells.

use super::super::space::Space;
use super::light::SUN;
use super::{Cell, Joint, Skeleton};
use crate::geometry::{FillRule, Point};
use crate::random::unit;
use crate::scene::{Ink, Look, Mark, Width};

/// A picture's lines taper no further than this.
const FINEST_MM: f64 = 0.2;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Manner {
    pub look: Look,
    /// Whether lines take the skeleton's widths, rather than the pen's.
    pub wide: bool,
    /// Whether the grammar gave those widths, so that a pen should draw them too.
    pub measured: bool,
    /// Whether it fills space, so that its parts have to be sorted by depth.
    pub solid: bool,
    /// The width of a picture's lines, where they are neither tapered nor as fine as the pen.
    pub bold_mm: Option<f64>,
}

pub(crate) fn draw(skeleton: &Skeleton, joints: &[Joint], manner: Manner) -> Vec<Mark> {
    let nodes = &skeleton.nodes;
    // A plot's tones only choose among a few pens.
    let bands = if manner.look == Look::Plot { 12.0 } else { 96.0 };
    let tone = |i: usize| match skeleton.toned {
        true => nodes[i].tone as f32,
        false => {
            ((((nodes[i].depth + nodes[nodes[i].parent].depth) / 2.0 * bands).floor() + 0.5) / bands) as f32
        }
    };
    let stepwise = manner.solid && manner.look == Look::Picture;
    let role = match (manner.measured, manner.wide) {
        (true, _) => "branch",
        (_, true) => "line.stem",
        _ => "line",
    };
    let mut marks = Vec::new();
    for run in
        skeleton.axes.iter().flat_map(|axis| axis[1..].chunk_by(|&a, &b| !stepwise && tone(a) == tone(b)))
    {
        let (start, is_wide) =
            (nodes[run[0]].parent, manner.measured || manner.wide && manner.look == Look::Picture);
        let (mut points, mut widths) = (vec![joints[start].at], vec![joints[run[0]].width]);
        for &i in run.iter().filter(|&&i| joints[i].grown > 0.0) {
            let width = if nodes[i].leader == 0 {
                joints[i].width
            } else {
                joints[nodes[i].leader].width.max(joints[i].width * 0.6)
            };
            if !is_wide
                && matches!(points[..], [.., a, b] if b.distance_squared_to_segment(a, joints[i].at) < 1e-16)
            {
                points.pop();
            }
            points.push(joints[i].at);
            widths.push(width);
        }
        let last = points.len() - 1;
        if last > 2 && points[last].distance(joints[0].at) < 1e-7 {
            points[last] = joints[0].at;
        }
        let width = if is_wide {
            Width::Tapered(widths.iter().map(|width| width.max(FINEST_MM)).collect())
        } else {
            manner.bold_mm.map_or(Width::Pen, Width::Even)
        };
        let nearness = (nodes[start].at.z + nodes[run[run.len() - 1]].at.z) / 2.0;
        let haze = if stepwise { (0.12 - nearness * 0.6).clamp(0.0, 0.5) as f32 } else { 0.0 };
        marks
            .extend((last > 0).then(|| {
                (nearness, Mark::line(points, width, Ink { haze, ..Ink::new(role, tone(run[0])) }))
            }));
    }
    let role = if manner.wide { "leaf" } else { "fill" };
    marks.extend(
        skeleton
            .cells
            .iter()
            .filter_map(|cell| Some((center(skeleton, cell).z, cell_mark(skeleton, cell, joints, role)?))),
    );
    if manner.solid {
        marks.sort_by(|a, b| a.0.total_cmp(&b.0));
    }
    marks.into_iter().map(|(_, mark)| mark).collect()
}

pub(super) fn center(skeleton: &Skeleton, cell: &Cell) -> Space {
    cell.corners.iter().fold(Space::default(), |sum, &i| sum + skeleton.nodes[i].at)
        * (1.0 / cell.corners.len() as f64)
}

/// There is none until the cell has started to grow.
pub(super) fn cell_mark(
    skeleton: &Skeleton,
    cell: &Cell,
    joints: &[Joint],
    role: &'static str,
) -> Option<Mark> {
    let mut ring: Vec<Point> = cell.corners.iter().map(|&i| joints[i].at).collect();
    ring.dedup_by(|a, b| a.distance(*b) < 1e-9);
    if ring.len() > 2 && ring[0].distance(ring[ring.len() - 1]) < 1e-9 {
        ring.pop();
    }
    let middle = center(skeleton, cell);
    let spoke = |i: usize| skeleton.nodes[i].at - middle;
    let normal = cell
        .corners
        .windows(2)
        .fold(Space::default(), |sum, pair| sum + spoke(pair[0]).cross(spoke(pair[1])))
        .unit();
    let light = (normal.dot(SUN) * normal.z.signum() - SUN.z) * 0.3 + middle.z.clamp(-0.4, 0.4) * 0.8;
    let tone = match (skeleton.toned, role) {
        (true, _) => cell.tone,
        (_, "leaf") => 0.04 + 0.2 * unit(cell.identity, 0),
        _ => 0.5,
    };
    let ink = Ink { light: light as f32, ..Ink::new(role, tone as f32) };
    (ring.len() > 2).then(|| Mark::cell(vec![ring], FillRule::NonZero, ink))
}
