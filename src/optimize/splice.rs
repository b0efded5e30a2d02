//! Splices closed loops into the strokes that they touch, which saves a lift for each.
//!
//! Kruskal's algorithm takes the cheapest contacts that leave at most one open stroke in a group. With the
//! strokes as linked lists, a splice swaps two links.

use rayon::prelude::*;

use super::broad_phase::{SegmentRef, candidate_segments};
use super::contact::{LoopContact, StrokePosition, contacts};
use super::context::RunContext;
use super::grid::SegmentGrid;
use super::segments::SegmentId;
use super::splice_filter::SpliceFilter;
use crate::error::Result;
use crate::geometry::Point;
use crate::geometry::polyline::is_closed;
use crate::plot::Stroke;

pub(super) fn splice_loops(mut strokes: Vec<Stroke>, context: &RunContext) -> Result<Vec<Stroke>> {
    let loops: Vec<usize> = (0..strokes.len()).filter(|&i| is_closed(&strokes[i])).collect();
    if loops.is_empty() || strokes.len() == 1 {
        return Ok(strokes);
    }
    let filter = SpliceFilter::new(context);
    let may_splice = |own: SegmentRef, other: SegmentRef| {
        own.id.stroke != other.id.stroke && filter.passes_either_way(own, other, &strokes)
    };
    let ids = candidate_segments(&strokes, context.tolerances.bridge, may_splice)
        .unwrap_or_else(|| SegmentId::all(&strokes));
    let grid = SegmentGrid::of(ids.iter().map(|id| id.ends(&strokes)));
    let contacts_of = |&own: &usize| {
        context.progress.advance(0)?;
        Ok(contacts(own, &strokes, &grid, &ids, &filter, context))
    };
    let mut contacts = loops.par_iter().map(contacts_of).collect::<Result<Vec<_>>>()?.concat();
    contacts.sort_by(|a, b| a.cost_s.total_cmp(&b.cost_s));

    let mut groups = StrokeGroups::new(&strokes);
    contacts.retain(|contact| groups.unite(contact));
    let reversed: Vec<bool> = (0..strokes.len()).map(|stroke| groups.root(stroke).reversed).collect();
    reverse_strokes(&mut strokes, &mut contacts, &reversed);
    Ok(relink(strokes, &contacts, context.tolerances.snap))
}

/// Reverses the strokes flagged in `reversed`, and updates their contacts to stay at the same points.
fn reverse_strokes(strokes: &mut [Stroke], contacts: &mut [LoopContact], reversed: &[bool]) {
    for position in contacts.iter_mut().flat_map(|contact| [&mut contact.on_loop, &mut contact.on_host]) {
        if reversed[position.stroke] {
            position.segment = strokes[position.stroke].len() - 2 - position.segment;
            position.fraction = 1.0 - position.fraction;
        }
    }
    let flagged = strokes.iter_mut().zip(reversed).filter(|(_, reversed)| **reversed);
    flagged.for_each(|(stroke, _)| stroke.reverse());
}

/// Union-find over strokes, with a parity bit for each stroke's direction.
struct StrokeGroups {
    parents: Vec<Ancestor>,
    /// For each root, whether its group holds an open stroke.
    has_open: Vec<bool>,
}

#[derive(Clone, Copy)]
struct Ancestor {
    stroke: usize,
    /// Whether the descendant's direction is flipped relative to the ancestor's.
    reversed: bool,
}

impl StrokeGroups {
    fn new(strokes: &[Stroke]) -> Self {
        let parents = (0..strokes.len()).map(|stroke| Ancestor { stroke, reversed: false }).collect();
        Self { parents, has_open: strokes.iter().map(|stroke| !is_closed(stroke)).collect() }
    }

    /// Finds the root of a stroke's group, with path halving.
    fn root(&mut self, mut stroke: usize) -> Ancestor {
        let mut reversed = false;
        while self.parents[stroke].stroke != stroke {
            let parent = self.parents[stroke];
            let mut grandparent = self.parents[parent.stroke];
            grandparent.reversed ^= parent.reversed;
            self.parents[stroke] = grandparent;
            reversed ^= grandparent.reversed;
            stroke = grandparent.stroke;
        }
        Ancestor { stroke, reversed }
    }

    /// Merges the groups that meet at `contact`. False if they are one group, or both hold an open stroke.
    fn unite(&mut self, contact: &LoopContact) -> bool {
        let a = self.root(contact.on_loop.stroke);
        let b = self.root(contact.on_host.stroke);
        if a.stroke == b.stroke || (self.has_open[a.stroke] && self.has_open[b.stroke]) {
            return false;
        }
        self.parents[a.stroke] =
            Ancestor { stroke: b.stroke, reversed: a.reversed ^ b.reversed ^ contact.opposed };
        self.has_open[b.stroke] |= self.has_open[a.stroke];
        true
    }
}

/// A point of a stroke, as a linked-list node.
struct ListNode {
    point: Point,
    next: Option<u32>,
    walked: bool,
}

/// The first node of a stroke. Open strokes sort first, since they must be walked from their start.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ListHead {
    closed: bool,
    node: usize,
}

/// Performs the splices. Each cut becomes two linked nodes, so a bridge is drawn both ways and no line bends.
fn relink(strokes: Vec<Stroke>, contacts: &[LoopContact], snap: f64) -> Vec<Stroke> {
    let positions = contacts.iter().flat_map(|contact| [contact.on_loop, contact.on_host]);
    // Contact `n` cuts both of its strokes, and the two cuts have the numbers `2n` and `2n + 1`.
    let mut cuts: Vec<(usize, StrokePosition)> = positions.enumerate().collect();
    cuts.sort_by(|(_, a), (_, b)| {
        (a.stroke, a.segment).cmp(&(b.stroke, b.segment)).then(a.fraction.total_cmp(&b.fraction))
    });

    let mut nodes = Vec::with_capacity(strokes.iter().map(Vec::len).sum::<usize>() + 2 * cuts.len());
    let mut heads = Vec::new();
    let mut node_of_cut = vec![0; cuts.len()];
    let mut is_cut = vec![false; strokes.len()];
    let push = |nodes: &mut Vec<ListNode>, point| {
        nodes.push(ListNode { point, next: Some(nodes.len() as u32 + 1), walked: false })
    };
    for cuts in cuts.chunk_by(|(_, a), (_, b)| a.stroke == b.stroke) {
        let (_, StrokePosition { stroke, .. }) = cuts[0];
        let head = ListHead { closed: is_closed(&strokes[stroke]), node: nodes.len() };
        let mut cuts = cuts.iter().peekable();
        for (segment, &point) in strokes[stroke].iter().enumerate() {
            push(&mut nodes, point);
            while let Some(&(number, cut)) = cuts.next_if(|(_, cut)| cut.segment == segment) {
                node_of_cut[number] = nodes.len();
                let point = cut.point(&strokes);
                push(&mut nodes, point);
                push(&mut nodes, point);
            }
        }
        let last = nodes.len() - 1;
        nodes[last].next = head.closed.then_some(head.node as u32);
        heads.push(head);
        is_cut[stroke] = true;
    }
    for pair in node_of_cut.chunks_exact(2) {
        (nodes[pair[0]].next, nodes[pair[1]].next) = (nodes[pair[1]].next, nodes[pair[0]].next);
    }

    heads.sort_unstable();
    let spliced = heads.into_iter().filter_map(|head| walk(&mut nodes, head, snap));
    let whole = strokes.into_iter().zip(is_cut).filter_map(|(stroke, is_cut)| (!is_cut).then_some(stroke));
    whole.chain(spliced).collect()
}

/// Collects the stroke that starts at `head`, or `None` if it was spliced into one already collected.
fn walk(nodes: &mut [ListNode], head: ListHead, snap: f64) -> Option<Stroke> {
    let mut stroke = Vec::new();
    let mut next = Some(head.node);
    while let Some(node) = next
        && !nodes[node].walked
    {
        nodes[node].walked = true;
        stroke.push(nodes[node].point);
        next = nodes[node].next.map(|next| next as usize);
    }
    // Removing the duplicate points must not move the last point, or open a loop.
    let last = if head.closed { *stroke.first()? } else { *stroke.last()? };
    stroke.dedup_by(|a, b| a.distance(*b) <= snap);
    stroke.truncate((stroke.len() - 1).max(1));
    stroke.push(last);
    Some(stroke)
}
