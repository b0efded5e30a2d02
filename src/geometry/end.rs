//! Indices for the two ends of each line in a list, whether of edges, strokes or travels.

use std::ops::{Index, IndexMut};

/// Line `n` starts at end `2n` and finishes at end `2n + 1`. An `End` can index a slice with an item per end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct End(pub u32);

impl End {
    /// A sentinel for no end. Long lists use it because an `Option` would double their size.
    pub const NONE: Self = Self(u32::MAX);

    pub const fn start_of(line: usize) -> Self {
        Self(2 * line as u32)
    }

    pub fn both(line: usize) -> [Self; 2] {
        [Self::start_of(line), Self::start_of(line).other()]
    }

    /// The first `count` ends.
    pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..count as u32).map(Self)
    }

    /// The index of the line that this end belongs to.
    pub fn line(self) -> usize {
        self.0 as usize / 2
    }

    /// The other end of the same line.
    pub fn other(self) -> Self {
        Self(self.0 ^ 1)
    }

    pub fn is_start(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// Whether one end is a start and the other a finish, so that joining them reverses neither line.
    pub fn keeps_direction_with(self, end: Self) -> bool {
        self.is_start() != end.is_start()
    }
}

macro_rules! indexed_by_end {
    ($list:ty) => {
        impl<T> Index<End> for $list {
            type Output = T;
            #[inline]
            fn index(&self, end: End) -> &T {
                &self[end.0 as usize]
            }
        }

        impl<T> IndexMut<End> for $list {
            #[inline]
            fn index_mut(&mut self, end: End) -> &mut T {
                &mut self[end.0 as usize]
            }
        }
    };
}

indexed_by_end!([T]);
indexed_by_end!(Vec<T>);
