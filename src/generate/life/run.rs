//! A pattern's cells, stored as horizontal runs.

/// The bound on coordinates and counts, which keeps their sums from overflowing.
pub(super) const MAX_COORDINATE: i64 = 1 << 29;

/// Adjacent cells in one row that share a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct CellRun {
    pub x: i32,
    pub y: i32,
    pub length: u32,
    pub state: u8,
}

/// A position, offset or size, in cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Coords {
    pub x: i64,
    pub y: i64,
}

impl Coords {
    /// Parses exactly two integers, separated by spaces or commas.
    pub fn parse(text: &str) -> Option<Self> {
        let mut words = text.split([' ', '\t', ',']).filter(|word| !word.is_empty());
        let mut number =
            || words.next()?.parse().ok().filter(|n| (-MAX_COORDINATE..=MAX_COORDINATE).contains(n));
        let pair = Self { x: number()?, y: number()? };
        words.next().is_none().then_some(pair)
    }
}

/// The bounding box of a pattern's runs.
#[derive(Clone, Copy, Default)]
pub(super) struct RunBounds {
    pub min: Coords,
    pub size: Coords,
}

impl RunBounds {
    pub fn of(runs: &[CellRun]) -> Self {
        if runs.is_empty() {
            return Self::default();
        }
        let mut min = Coords { x: i64::MAX, y: i64::MAX };
        let mut max = Coords { x: i64::MIN, y: i64::MIN };
        for run in runs {
            min.x = min.x.min(run.x.into());
            min.y = min.y.min(run.y.into());
            max.x = max.x.max(i64::from(run.x) + i64::from(run.length));
            max.y = max.y.max(i64::from(run.y) + 1);
        }
        Self { min, size: Coords { x: max.x - min.x, y: max.y - min.y } }
    }
}
