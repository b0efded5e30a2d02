//! The visible parts of an import's fills, for `--hide`: their edges, each once, and the areas to hatch.

mod areas;
mod edges;
mod erasers;
mod flanks;

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

pub(crate) use self::erasers::has_erasers;
use super::occlusion::{Area, Pile};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::{Point, Rect};
use crate::plot::Stroke;
use crate::scene::{Color, Mark, Own, Part, Scene, Shape};

pub(super) struct Showing<'a> {
    /// Indexed by paint order, with `None` for marks that are not imported cells.
    cells: Vec<Option<Cell<'a>>>,
    paper: Color,
    opaque: Pile,
    /// The translucent cells, each treated as if it hid the others.
    tints: Pile,
    /// The cells that are opaque within each translucent group.
    groups: FxHashMap<u32, Pile>,
    /// Whether strokes in the paper's colour erase, and are not drawn.
    pub erases: bool,
}

struct Cell<'a> {
    area: Area<'a>,
    own: Own,
    plain: OnceLock<Rings>,
}

impl Cell<'_> {
    fn plain(&self) -> Result<&Rings> {
        if let Some(rings) = self.plain.get() {
            return Ok(rings);
        }
        let rings = boolean::plain(self.area.rings, self.area.rule)?;
        Ok(self.plain.get_or_init(|| rings))
    }

    fn bounds(&self) -> Rect {
        Rect::around(self.area.rings.iter().flatten())
    }

    /// Whether the two are so alike that no edge shows where they meet.
    fn looks_like(&self, other: &Self) -> bool {
        let is_flat = |own: Own| own.hides_its_group() && own.part != Part::Varied;
        let [own, other] = [self.own, other.own];
        // One colour in two layers is meant for two pens.
        let is_alike =
            if own.color == other.color { own.pen == other.pen } else { own.color.passes_for(other.color) };
        is_flat(own) && is_flat(other) && own.group == other.group && is_alike
    }
}

/// The mark at `order`, if it is an imported cell.
fn cell(order: usize, mark: &Mark) -> Option<Cell<'_>> {
    let Shape::Cell { rings, rule } = &mark.shape else { return None };
    Some(Cell { area: Area { order, rings, rule: *rule }, own: mark.own()?, plain: OnceLock::new() })
}

/// The area in which ink is hidden. It extends past the page, so that hidden ink is not reported as running
/// off it.
fn reach(scene: &Scene) -> Rect {
    let page = scene.visible();
    page.grown(page.width().max(page.height()))
}

fn pile<'a>(cells: impl Iterator<Item = &'a Cell<'a>>, scene: &Scene) -> Pile {
    let areas: Vec<Area> = cells.map(|cell| Area { ..cell.area }).collect();
    Pile::new(&areas, reach(scene))
}

impl<'a> Showing<'a> {
    /// `marks` are the scene's, with its grids traced.
    pub fn new(scene: &Scene, marks: impl Iterator<Item = &'a Mark>) -> Result<Self> {
        let erases = has_erasers(scene)?;
        let is_heeded = |cell: &Cell| erases || cell.own.part != Part::Eraser;
        let cells: Vec<_> =
            marks.enumerate().map(|(order, mark)| cell(order, mark).filter(is_heeded)).collect();
        let all = || cells.iter().flatten();
        all()
            .filter(|cell| cell.own.opaque)
            .try_for_each(|cell| boolean::refuse_tangles(cell.area.rings.iter()))?;
        let opaque = pile(all().filter(|cell| cell.own.opaque), scene);
        let tints = pile(all().filter(|cell| !cell.own.opaque), scene);
        let mut members: FxHashMap<u32, Vec<&Cell>> = FxHashMap::default();
        for cell in all() {
            if let Some(group) = cell.own.group.filter(|group| group.is_opaque) {
                members.entry(group.first_mark).or_default().push(cell);
            }
        }
        let groups =
            members.into_iter().map(|(group, cells)| (group, pile(cells.into_iter(), scene))).collect();
        Ok(Self { cells, paper: scene.own_paper(), opaque, tints, groups, erases })
    }

    /// The visible pieces of a stroke that belongs to `mark`, which is at `order`.
    pub fn visible(&self, stroke: Vec<Point>, mark: &Mark, order: usize) -> Result<Vec<Stroke>> {
        let mut pieces = vec![stroke];
        for pile in self.piles_over(mark.own()) {
            pieces =
                pile.probe(order, |probe| pieces.iter().flat_map(|piece| probe.visible(piece)).collect())?;
        }
        Ok(pieces)
    }

    /// False only if the cell is certainly hidden.
    fn may_show(&self, cell: &Cell) -> Result<bool> {
        self.opaque.probe(cell.area.order, |probe| probe.may_show(cell.bounds()))
    }

    /// The trees whose shapes may hide a mark with this paint.
    fn piles_over(&self, own: Option<Own>) -> impl Iterator<Item = &Pile> {
        [Some(&self.opaque), own.and_then(|own| self.group_of(own))]
            .into_iter()
            .flatten()
            .filter(|pile| !pile.is_empty())
    }

    fn group_of(&self, own: Own) -> Option<&Pile> {
        self.groups.get(&own.group?.first_mark)
    }

    fn cell(&self, order: Option<usize>) -> Option<&Cell<'a>> {
        self.cells[order?].as_ref()
    }

    /// The cell at `order`, unless it looks like bare paper.
    fn inked(&self, order: Option<usize>) -> Option<&Cell<'a>> {
        self.cell(order).filter(|cell| !cell.own.is_blank(self.paper))
    }
}
