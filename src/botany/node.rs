//! The nodes and filled cells of a skeleton.

use crate::geometry::Vector3;

/// The end of one step. Node 0 is the root, and a parent comes before its children.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Node {
    pub parent: usize,
    pub at: Vector3,
    pub left: Vector3,
    pub drawn: bool,
    pub length: f64,
    pub width: f64,
    pub tone: f64,
    /// The generation in which its step first appeared.
    pub born: u32,
    pub identity: u64,
    /// The distance along the branches, from 0 at the root to 1 at the furthest tip.
    pub depth: f64,
    /// The total length of wood in this step and its descendants.
    pub load: f64,
    /// The child with the greatest load, or 0 at a tip.
    pub leader: usize,
}

impl Node {
    pub fn is_tip(&self) -> bool {
        self.leader == 0
    }
}

/// A filled shape that the grammar drew itself, such as a leaf.
#[derive(Clone, Debug)]
pub(crate) struct SkeletonCell {
    /// Node indices.
    pub corners: Vec<usize>,
    pub tone: f64,
    pub identity: u64,
}

/// The chain of leaders from `start` to a tip, including `start`.
pub(super) fn leaders(nodes: &[Node], start: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(start), |&i| (!nodes[i].is_tip()).then_some(nodes[i].leader))
}
