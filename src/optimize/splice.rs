//! Splices closed loops into the strokes that they touch, which saves a lift for each.
//!
//! Kruskal's algorithm takes the cheapest contacts that leave at most one open stroke in a group. With the
//! strokes as linked lists, a splice swaps two links.

use rayon::prelude::*;

use super::contact::{Contact, Place, contacts};
use super::context::Context;
use super::grid::SegmentGrid;
use super::screen::{Segment, screened};
use super::segments::Owner;
use super::sieve::Sieve;
use crate::error::Result;
use crate::geometry::Point;
use crate::geometry::polyline::is_closed;
use crate::plot::Stroke;

pub(super) fn loops_in(mut strokes: Vec<Stroke>, context: &Context) -> Result<Vec<Stroke>> {
    let loops: Vec<usize> = (0..strokes.len()).filter(|&i| is_closed(&strokes[i])).collect();
    if loops.is_empty() || strokes.len() == 1 {
        return Ok(strokes);
    }
    let sieve = Sieve::new(context);
    let may_splice = |own: Segment, other: Segment| {
        own.owner.stroke != other.owner.stroke && sieve.passes_either_way(own, other, &strokes)
    };
    let owners =
        screened(&strokes, context.tolerances.bridge, may_splice).unwrap_or_else(|| Owner::all(&strokes));
    let grid = SegmentGrid::of(owners.iter().map(|owner| owner.ends(&strokes)));
    let contacts_of = |&own: &usize| {
        context.progress.advance(0)?;
        Ok(contacts(own, &strokes, &grid, &owners, &sieve, context))
    };
    let mut contacts = loops.par_iter().map(contacts_of).collect::<Result<Vec<_>>>()?.concat();
    contacts.sort_by(|a, b| a.cost_s.total_cmp(&b.cost_s));

    let mut groups = Groups::new(&strokes);
    contacts.retain(|contact| groups.unite(contact));
    let reversed: Vec<bool> = (0..strokes.len()).map(|stroke| groups.root(stroke).reversed).collect();
    turn_round(&mut strokes, &mut contacts, &reversed);
    Ok(relink(strokes, &contacts, context.tolerances.snap))
}

/// Reverses the strokes that are to be `reversed`, and keeps their contacts where they were on the page.
fn turn_round(strokes: &mut [Stroke], contacts: &mut [Contact], reversed: &[bool]) {
    for place in contacts.iter_mut().flat_map(|contact| [&mut contact.on_loop, &mut contact.on_host]) {
        if reversed[place.stroke] {
            place.segment = strokes[place.stroke].len() - 2 - place.segment;
            place.share = 1.0 - place.share;
        }
    }
    for (stroke, &reversed) in strokes.iter_mut().zip(reversed) {
        if reversed {
            stroke.reverse();
        }
    }
}

/// Union-find over strokes, which also tracks which way round each must run.
struct Groups {
    parents: Vec<Ancestor>,
    /// For each root, whether its group holds an open stroke.
    has_open: Vec<bool>,
}

#[derive(Clone, Copy)]
struct Ancestor {
    stroke: usize,
    /// Whether the descendant is reversed when the ancestor is not.
    reversed: bool,
}

impl Groups {
    fn new(strokes: &[Stroke]) -> Self {
        let parents = (0..strokes.len()).map(|stroke| Ancestor { stroke, reversed: false }).collect();
        Self { parents, has_open: strokes.iter().map(|stroke| !is_closed(stroke)).collect() }
    }

    /// The stroke that stands for the group. It halves the path on the way.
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

    /// Merges the groups that meet at `contact`, and says whether it could.
    fn unite(&mut self, contact: &Contact) -> bool {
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

/// One side of a contact. The two sides of contact `n` have the numbers `2n` and `2n + 1`.
struct Cut {
    place: Place,
    number: usize,
}

/// A point of a stroke, as a member of a linked list.
struct Node {
    point: Point,
    next: Option<u32>,
    walked: bool,
}

/// The first node of a stroke. Open strokes sort first, since they must be walked from their start.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Head {
    closed: bool,
    node: usize,
}

/// Makes the splices. Each cut becomes two linked nodes, so a bridge is drawn both ways and nothing bends.
fn relink(strokes: Vec<Stroke>, contacts: &[Contact], snap: f64) -> Vec<Stroke> {
    let places = contacts.iter().flat_map(|contact| [contact.on_loop, contact.on_host]);
    let mut cuts: Vec<Cut> = places.enumerate().map(|(number, place)| Cut { place, number }).collect();
    cuts.sort_by(|Cut { place: a, .. }, Cut { place: b, .. }| {
        (a.stroke, a.segment).cmp(&(b.stroke, b.segment)).then(a.share.total_cmp(&b.share))
    });

    let mut nodes = Vec::with_capacity(strokes.iter().map(Vec::len).sum::<usize>() + 2 * cuts.len());
    let mut heads = Vec::new();
    let mut node_of_cut = vec![0; cuts.len()];
    let mut is_cut = vec![false; strokes.len()];
    let push = |nodes: &mut Vec<Node>, point| {
        nodes.push(Node { point, next: Some(nodes.len() as u32 + 1), walked: false })
    };
    for cuts in cuts.chunk_by(|a, b| a.place.stroke == b.place.stroke) {
        let stroke = cuts[0].place.stroke;
        let head = Head { closed: is_closed(&strokes[stroke]), node: nodes.len() };
        let mut cuts = cuts.iter().peekable();
        for (segment, &point) in strokes[stroke].iter().enumerate() {
            push(&mut nodes, point);
            while let Some(cut) = cuts.next_if(|cut| cut.place.segment == segment) {
                node_of_cut[cut.number] = nodes.len();
                let point = cut.place.point(&strokes);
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

/// The stroke that starts at `head`, unless it has been spliced into one that was walked before.
fn walk(nodes: &mut [Node], head: Head, snap: f64) -> Option<Stroke> {
    let mut stroke = Vec::new();
    let mut next = Some(head.node);
    while let Some(node) = next
        && !nodes[node].walked
    {
        nodes[node].walked = true;
        stroke.push(nodes[node].point);
        next = nodes[node].next.map(|next| next as usize);
    }
    // Dropping the doubled points must not move the end, nor open a loop.
    let last = if head.closed { *stroke.first()? } else { *stroke.last()? };
    stroke.dedup_by(|a, b| a.distance(*b) <= snap);
    stroke.truncate((stroke.len() - 1).max(1));
    stroke.push(last);
    Some(stroke)
}
