//! Joins runs end to end to save pen lifts, where the link is short or is hidden by the shading round it.
//!
//! Greedy matching: a spatial hash finds candidate links, which are taken shortest first unless union-find
//! shows that they would close a loop. Each link depends only on the ends near it.

use rustc_hash::FxHashMap;

use super::edges::EDGE_LINK_PENS;
use super::id_buffer::PatchIdBuffer;
use super::runs::Run;
use crate::geometry::{End, Point, lerp, polyline};
use crate::union_find::find_root;

/// A link may be up to this many times the line pitch of the tone that it crosses.
const LINK_PITCHES: f64 = 1.9;
/// A link is hidden where its pen has this coverage, or has any coverage in a tone this dark.
const HIDING_COVER: f32 = 0.4;
const HIDING_TONE: f32 = 0.55;
const DEEPEST_BOW_PENS: f64 = 1.6;
const BOW_STEPS: u32 = 4;

/// The shortest stroke that is worth a lift, in pens: with no wash, over a wash, and in the wash itself.
const SHORTEST_PENS: f64 = 8.4;
const SHORTEST_PENS_OVER_A_WASH: f64 = 10.0;
const SHORTEST_TINT_PENS: f64 = 2.2;
/// At detail 0 a stroke must be this many times as long.
const SHORTEST_WITHOUT_DETAIL: f64 = 2.85;
pub(super) const NEVER_DROPPED_PENS: f64 = SHORTEST_PENS_OVER_A_WASH * SHORTEST_WITHOUT_DETAIL;

struct LinkCandidate {
    length_mm: f64,
    ends: [End; 2],
}

/// Links the runs of one pen into strokes, and drops those too short for its kind of pen.
pub(super) fn link_runs(buffer: &PatchIdBuffer, pen: usize, runs: &[&Run]) -> Vec<Vec<Point>> {
    let shortest_pens = match buffer.first_tint {
        first_tint if pen >= first_tint => SHORTEST_TINT_PENS,
        first_tint if first_tint < buffer.pens.len() => SHORTEST_PENS_OVER_A_WASH,
        _ => SHORTEST_PENS,
    };
    let shortest_mm =
        shortest_pens * buffer.pen_mm(pen) * lerp(SHORTEST_WITHOUT_DETAIL, 1.0, buffer.detail.sqrt());
    link_with_minimum(buffer, pen, runs, shortest_mm)
}

/// Links the runs of one pen into strokes, and drops those under `shortest_mm`.
pub(super) fn link_with_minimum(
    buffer: &PatchIdBuffer,
    pen: usize,
    runs: &[&Run],
    shortest_mm: f64,
) -> Vec<Vec<Point>> {
    let partners = partners(buffer, pen, runs);
    let mut is_drawn = vec![false; runs.len()];
    let mut strokes = Vec::new();
    for start in End::all(partners.len()).filter(|&end| partners[end].is_none()) {
        if is_drawn[start.line()] {
            continue;
        }
        let mut stroke = Vec::new();
        let mut follows_a_scribble = false;
        for entry in std::iter::successors(Some(start), |entry| partners[entry.other()]) {
            is_drawn[entry.line()] = true;
            let run = runs[entry.line()];
            let joint = stroke.len();
            if entry.is_start() {
                stroke.extend(&run.points)
            } else {
                stroke.extend(run.points.iter().rev())
            }
            if follows_a_scribble && run.params.is_scribbled {
                meet_half_way(&mut stroke, joint, run.link_mm);
            }
            follows_a_scribble = run.params.is_scribbled;
            if run.params.bow > 0.0 {
                bow_last_line(&mut stroke, run.params.bow.into(), buffer.pen_mm(pen));
            }
        }
        let is_standalone = runs[start.line()].is_standalone();
        if !stroke.is_empty() && (is_standalone || polyline::length(&stroke) >= shortest_mm) {
            strokes.push(stroke);
        }
    }
    strokes
}

/// For each end of a run, the end that it is linked to.
fn partners(buffer: &PatchIdBuffer, pen: usize, runs: &[&Run]) -> Vec<Option<End>> {
    let mut partners = vec![None; 2 * runs.len()];
    let mut chains: Vec<usize> = (0..runs.len()).collect();
    for LinkCandidate { ends: [a, b], .. } in candidates(buffer, pen, runs) {
        let [chain_a, chain_b] = [a, b].map(|end| find_root(&mut chains, end.line()));
        if partners[a].is_none() && partners[b].is_none() && chain_a != chain_b {
            chains[chain_a] = chain_b;
            partners[a] = Some(b);
            partners[b] = Some(a);
        }
    }
    partners
}

/// Collapses the link that ends at index `joint` to its midpoint, unless it is longer than `longest_mm`.
fn meet_half_way(stroke: &mut Vec<Point>, joint: usize, longest_mm: f64) {
    if stroke[joint].distance(stroke[joint - 1]) <= longest_mm {
        let next = stroke.remove(joint);
        stroke[joint - 1] = next.lerp(stroke[joint - 1], 0.5);
    }
}

fn bow_last_line(stroke: &mut Vec<Point>, bow: f64, pen_mm: f64) {
    let [.., from, to] = stroke[..] else { return };
    let aside = (to - from).unit().perpendicular() * (from.distance(to) * bow).min(DEEPEST_BOW_PENS * pen_mm);
    let point = |share: f64| from.lerp(to, share) + aside * (4.0 * share * (1.0 - share));
    stroke.pop();
    stroke.extend((1..=BOW_STEPS).map(|step| point(f64::from(step) / f64::from(BOW_STEPS))));
}

/// Whether the shading is dense enough all along a segment to hide it.
fn is_hidden(buffer: &PatchIdBuffer, pen: usize, from: Point, to: Point) -> bool {
    let pens = from.distance(to) / buffer.pen_mm(pen);
    let steps = (pens / 2.0).ceil();
    let hides = |step: u32| {
        let mix = buffer.mix_at(from.lerp(to, (f64::from(step) + 0.5) / steps));
        let cover = mix.cover(pen);
        cover >= HIDING_COVER || cover > 0.0 && mix.tone >= HIDING_TONE
    };
    (0..steps as u32).all(hides)
}

/// The longest link from a run that deep shade may hide.
fn hidden_link_mm(run: &Run, pen_mm: f64) -> f64 {
    f64::from(run.params.hidden_link) * pen_mm
}

/// Whether a link may be drawn `from` an end of one run `to` an end of another.
fn may_link(buffer: &PatchIdBuffer, pen: usize, [own, other]: [&Run; 2], from: Point, to: Point) -> bool {
    let pen_mm = buffer.pen_mm(pen);
    let length_mm = from.distance(to);
    let fits_the_pitch = || {
        let cover = f64::from(buffer.mix_at(from.lerp(to, 0.5)).cover(pen));
        cover > 0.0 && length_mm <= LINK_PITCHES * pen_mm / cover.max(1e-9)
    };
    let is_in_reach = length_mm <= own.link_mm.min(other.link_mm);
    let is_short = length_mm <= EDGE_LINK_PENS * pen_mm;
    let are_rounded = own.params.has_soft_edge && other.params.has_soft_edge;
    let may_hide = length_mm <= hidden_link_mm(own, pen_mm).min(hidden_link_mm(other, pen_mm));
    (is_in_reach && (is_short || are_rounded || fits_the_pitch()))
        || (may_hide && is_hidden(buffer, pen, from, to))
}

/// Every allowed link, shortest first.
fn candidates(buffer: &PatchIdBuffer, pen: usize, runs: &[&Run]) -> Vec<LinkCandidate> {
    let pen_mm = buffer.pen_mm(pen);
    let run_of = |end: End| runs[end.line()];
    let position = |end: End| {
        let points = &run_of(end).points;
        points[if end.is_start() { 0 } else { points.len() - 1 }]
    };
    let cell_mm = runs.iter().map(|run| run.link_mm.max(hidden_link_mm(run, pen_mm))).fold(pen_mm, f64::max);
    let mut cells: FxHashMap<[i32; 2], Vec<End>> = FxHashMap::default();
    let mut links = Vec::new();
    for end in End::all(2 * runs.len()).filter(|&end| !run_of(end).is_standalone()) {
        let at = position(end);
        let [column, row] = [at.x, at.y].map(|mm| (mm / cell_mm).floor() as i32);
        let around = (-1..=1).flat_map(|down| (-1..=1).map(move |right| [column + right, row + down]));
        for &other in around.filter_map(|cell| cells.get(&cell)).flatten() {
            if other.line() != end.line()
                && may_link(buffer, pen, [end, other].map(run_of), at, position(other))
            {
                links.push(LinkCandidate { length_mm: at.distance(position(other)), ends: [other, end] });
            }
        }
        cells.entry([column, row]).or_default().push(end);
    }
    // Lengths are quantised, so the links of parallel lines keep their order and make long zigzags.
    links.sort_by_key(|link| (link.length_mm / pen_mm * 2.0) as u32);
    links
}
