//! Union-find: disjoint sets as a forest in which each item stores its parent's index.

/// The representative of the set that holds `item`, found with path halving.
pub(crate) fn find_root(parents: &mut [usize], mut item: usize) -> usize {
    while parents[item] != item {
        parents[item] = parents[parents[item]];
        item = parents[item];
    }
    item
}
