//! Disjoint sets, as a forest in which each item names its parent.

/// The item that stands for the set of `item`. It halves the path on the way.
pub(crate) fn root(parents: &mut [usize], mut item: usize) -> usize {
    while parents[item] != item {
        parents[item] = parents[parents[item]];
        item = parents[item];
    }
    item
}
