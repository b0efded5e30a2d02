//! The cells of a pattern, as runs along its rows.

/// No coordinate or count may pass this, so that sums of them cannot overflow.
pub(super) const FARTHEST: i64 = 1 << 29;

/// Cells of one state, side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Span {
    pub x: i32,
    pub y: i32,
    pub length: u32,
    pub state: u8,
}

/// A place, a shift or a size, in cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Pair {
    pub x: i64,
    pub y: i64,
}

impl Pair {
    /// Exactly two whole numbers, between spaces or commas.
    pub fn parse(text: &str) -> Option<Self> {
        let mut words = text.split([' ', '\t', ',']).filter(|word| !word.is_empty());
        let mut number = || words.next()?.parse().ok().filter(|n| (-FARTHEST..=FARTHEST).contains(n));
        let pair = Self { x: number()?, y: number()? };
        words.next().is_none().then_some(pair)
    }
}

/// The least rectangle that holds some spans.
#[derive(Clone, Copy, Default)]
pub(super) struct Bounds {
    pub min: Pair,
    pub size: Pair,
}

impl Bounds {
    pub fn of(spans: &[Span]) -> Self {
        if spans.is_empty() {
            return Self::default();
        }
        let mut min = Pair { x: i64::MAX, y: i64::MAX };
        let mut max = Pair { x: i64::MIN, y: i64::MIN };
        for span in spans {
            min.x = min.x.min(span.x.into());
            min.y = min.y.min(span.y.into());
            max.x = max.x.max(i64::from(span.x) + i64::from(span.length));
            max.y = max.y.max(i64::from(span.y) + 1);
        }
        Self { min, size: Pair { x: max.x - min.x, y: max.y - min.y } }
    }
}
