//! What a skeleton is made of.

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
    /// How far along the branches it lies, from 0 at the root to 1 at the furthest tip.
    pub depth: f64,
    /// The length of all the wood that its step carries, its own included.
    pub load: f64,
    /// The child that carries the most, or 0 at a tip.
    pub leader: usize,
}

impl Node {
    pub fn is_tip(&self) -> bool {
        self.leader == 0
    }
}

/// A filled shape that the grammar drew itself, such as a leaf.
#[derive(Clone, Debug)]
pub(crate) struct Cell {
    /// Nodes.
    pub corners: Vec<usize>,
    pub tone: f64,
    pub identity: u64,
}

/// The node `start`, its leader, that one's leader, and so on to a tip.
pub(super) fn leaders(nodes: &[Node], start: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(start), |&i| (!nodes[i].is_tip()).then_some(nodes[i].leader))
}
