//! Joins runs end to end where the link is short and lies in ink that is wanted anyway, which saves a lift.
//!
//! Links are taken shortest first, unless they would close a loop. Each depends only on the ends near it.

use rustc_hash::FxHashMap;

use super::edges::EDGE_LINK_PENS;
use super::runs::Run;
use super::sheet::Sheet;
use crate::geometry::{Point, lerp, polyline};
use crate::sets::root;

/// A link of a length is drawn where lines of this many times that pitch would be too sparse for the tone.
const LINK_PITCHES: f64 = 1.9;
/// A link is lost where its pen has this cover, or has a part in a tone this deep.
const HIDING_COVER: f32 = 0.4;
const HIDING_TONE: f32 = 0.55;
const DEEPEST_BOW_PENS: f64 = 1.6;
const BOW_STEPS: u32 = 4;

/// A linked stroke that is shorter than this many pens is not worth a lift: by itself, over a wash, and in one.
const SHORTEST_PENS: f64 = 8.4;
const SHORTEST_PENS_OVER_A_WASH: f64 = 10.0;
const SHORTEST_TINT_PENS: f64 = 2.2;
/// With no detail it has to be this many times as long.
const SHORTEST_WITHOUT_DETAIL: f64 = 2.85;
pub(super) const NEVER_DROPPED_PENS: f64 = SHORTEST_PENS_OVER_A_WASH * SHORTEST_WITHOUT_DETAIL;

/// Run `end / 2`, at its start if `end` is even.
type End = usize;

struct Link {
    length_mm: f64,
    ends: [End; 2],
}

/// The strokes that the runs of one pen come to. Pens from `first_tint` on lay a wash.
pub(super) fn linked(sheet: &Sheet, pen: usize, runs: &[&Run], first_tint: usize) -> Vec<Vec<Point>> {
    let shortest_pens = match first_tint {
        _ if pen >= first_tint => SHORTEST_TINT_PENS,
        _ if first_tint < sheet.pens.len() => SHORTEST_PENS_OVER_A_WASH,
        _ => SHORTEST_PENS,
    };
    let shortest_mm =
        shortest_pens * sheet.pen_mm(pen) * lerp(SHORTEST_WITHOUT_DETAIL, 1.0, sheet.detail.sqrt());
    chained(sheet, pen, runs, shortest_mm)
}

/// The same, where a linked stroke that is shorter than `shortest_mm` is not worth a lift.
pub(super) fn chained(sheet: &Sheet, pen: usize, runs: &[&Run], shortest_mm: f64) -> Vec<Vec<Point>> {
    let mut partners: Vec<Option<End>> = vec![None; runs.len() * 2];
    let mut chains: Vec<usize> = (0..runs.len()).collect();
    for Link { ends: [a, b], .. } in candidates(sheet, pen, runs) {
        let (chain_a, chain_b) = (root(&mut chains, a / 2), root(&mut chains, b / 2));
        if partners[a].is_none() && partners[b].is_none() && chain_a != chain_b {
            chains[chain_a] = chain_b;
            partners[a] = Some(b);
            partners[b] = Some(a);
        }
    }
    let mut is_drawn = vec![false; runs.len()];
    let mut strokes = Vec::new();
    for start in (0..partners.len()).filter(|&end| partners[end].is_none()) {
        let mut stroke: Vec<Point> = Vec::new();
        let mut follows_a_scribble = false;
        let mut entry = (!is_drawn[start / 2]).then_some(start);
        while let Some(end) = entry {
            is_drawn[end / 2] = true;
            let run = runs[end / 2];
            let joint = stroke.len();
            if end.is_multiple_of(2) {
                stroke.extend(&run.points)
            } else {
                stroke.extend(run.points.iter().rev())
            }
            let is_near = || stroke[joint].distance(stroke[joint - 1]) <= run.link_mm;
            if follows_a_scribble && run.touch.is_scribbled && is_near() {
                let next = stroke.remove(joint);
                stroke[joint - 1] = next.lerp(stroke[joint - 1], 0.5);
            }
            follows_a_scribble = run.touch.is_scribbled;
            if run.touch.bow > 0.0 {
                bow_last_line(&mut stroke, run.touch.bow.into(), sheet.pen_mm(pen));
            }
            entry = partners[end ^ 1];
        }
        // A run that takes no links is a line or a dot in its own right.
        if !stroke.is_empty() && (runs[start / 2].link_mm == 0.0 || polyline::length(&stroke) >= shortest_mm)
        {
            strokes.push(stroke);
        }
    }
    strokes
}

fn bow_last_line(stroke: &mut Vec<Point>, bow: f64, pen_mm: f64) {
    let [.., from, to] = stroke[..] else { return };
    let aside = (to - from).unit().perpendicular() * (from.distance(to) * bow).min(DEEPEST_BOW_PENS * pen_mm);
    let point = |share: f64| from.lerp(to, share) + aside * (4.0 * share * (1.0 - share));
    stroke.pop();
    stroke.extend((1..=BOW_STEPS).map(|step| point(f64::from(step) / f64::from(BOW_STEPS))));
}

/// Whether a line between two points would be lost in the shade that it crosses.
fn is_hidden(sheet: &Sheet, pen: usize, from: Point, to: Point) -> bool {
    let pens = from.distance(to) / sheet.pen_mm(pen);
    let steps = (pens / 2.0).ceil();
    let hides = |step: u32| {
        let mix = sheet.mix_at(from.lerp(to, (f64::from(step) + 0.5) / steps));
        let cover = mix.cover(pen);
        cover >= HIDING_COVER || cover > 0.0 && mix.tone >= HIDING_TONE
    };
    (0..steps as u32).all(hides)
}

/// Shortest first.
fn candidates(sheet: &Sheet, pen: usize, runs: &[&Run]) -> Vec<Link> {
    let pen_mm = sheet.pen_mm(pen);
    let place = |end: End| {
        runs[end / 2].points[if end.is_multiple_of(2) { 0 } else { runs[end / 2].points.len() - 1 }]
    };
    let hidden_mm = |run: &Run| f64::from(run.touch.hidden_link) * pen_mm;
    let cell_mm = runs.iter().map(|run| run.link_mm.max(hidden_mm(run))).fold(pen_mm, f64::max);
    let mut cells: FxHashMap<[i32; 2], Vec<End>> = FxHashMap::default();
    let mut links = Vec::new();
    for end in (0..runs.len() * 2).filter(|end| runs[end / 2].link_mm > 0.0) {
        let at = place(end);
        let [column, row] = [at.x, at.y].map(|mm| (mm / cell_mm).floor() as i32);
        let around = (-1..=1).flat_map(|down| (-1..=1).map(move |right| [column + right, row + down]));
        for &other in
            around.filter_map(|cell| cells.get(&cell)).flatten().filter(|&other| other / 2 != end / 2)
        {
            let length_mm = at.distance(place(other));
            let is_in_reach = length_mm <= runs[end / 2].link_mm.min(runs[other / 2].link_mm);
            let is_wanted = || {
                let cover = f64::from(sheet.mix_at(at.lerp(place(other), 0.5)).cover(pen));
                length_mm <= EDGE_LINK_PENS * pen_mm
                    || [end, other].iter().all(|end| runs[end / 2].touch.is_rounded)
                    || length_mm <= LINK_PITCHES * pen_mm / cover.max(1e-9) && cover > 0.0
            };
            let may_hide = length_mm <= hidden_mm(runs[end / 2]).min(hidden_mm(runs[other / 2]));
            if is_in_reach && is_wanted() || may_hide && is_hidden(sheet, pen, at, place(other)) {
                links.push(Link { length_mm, ends: [other, end] });
            }
        }
        cells.entry([column, row]).or_default().push(end);
    }
    // Parallel lines give many links of one length, which are then taken in order, and make long zigzags.
    links.sort_by_key(|link| (link.length_mm / pen_mm * 2.0) as u32);
    links
}
