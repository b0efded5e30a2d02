//! The visible parts of an import's fills, for `--hide`: their edges, each once, and the areas to hatch.

mod areas;
mod edges;
mod erasers;
mod flanks;

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

pub(crate) use self::erasers::has_erasers;
use super::occlusion::{FilledShape, OcclusionTree};
use crate::error::Result;
use crate::geometry::boolean::{self, Rings};
use crate::geometry::{Point, Rect};
use crate::plot::Stroke;
use crate::scene::{Color, ImportedKind, ImportedPaint, Mark, Scene, Shape};

pub(super) struct VisibleFills<'a> {
    /// Indexed by paint order, with `None` for marks that are not imported cells.
    cells: Vec<Option<ImportedCell<'a>>>,
    paper: Color,
    opaque: OcclusionTree,
    /// The translucent cells, each treated as if it hid the others.
    translucent: OcclusionTree,
    /// The cells that are opaque within each translucent group.
    groups: FxHashMap<u32, OcclusionTree>,
    /// Whether strokes in the paper's colour erase, and are not drawn.
    pub erases: bool,
}

struct ImportedCell<'a> {
    area: FilledShape<'a>,
    own: ImportedPaint,
    plain: OnceLock<Rings>,
}

impl ImportedCell<'_> {
    fn plain(&self) -> Result<&Rings> {
        if let Some(rings) = self.plain.get() {
            return Ok(rings);
        }
        let rings = boolean::normalize(self.area.rings, self.area.rule)?;
        Ok(self.plain.get_or_init(|| rings))
    }

    fn bounds(&self) -> Rect {
        Rect::around(self.area.rings.iter().flatten())
    }

    /// Whether the two are so alike that no edge shows where they meet.
    fn looks_like(&self, other: &Self) -> bool {
        let is_flat = |own: ImportedPaint| own.hides_its_group() && own.part != ImportedKind::Varied;
        let [own, other] = [self.own, other.own];
        // One colour in two layers is meant for two pens.
        let is_alike = if own.color == other.color {
            own.pen == other.pen
        } else {
            own.color.looks_same_as(other.color)
        };
        is_flat(own) && is_flat(other) && own.group == other.group && is_alike
    }
}

/// The mark at `order`, if it is an imported cell.
fn cell(order: usize, mark: &Mark) -> Option<ImportedCell<'_>> {
    let Shape::Cell { rings, rule } = &mark.shape else { return None };
    let area = FilledShape { order, rings, rule: *rule };
    Some(ImportedCell { area, own: mark.imported()?, plain: OnceLock::new() })
}

fn tree<'a>(cells: impl Iterator<Item = &'a ImportedCell<'a>>, scene: &Scene) -> OcclusionTree {
    let areas: Vec<FilledShape> = cells.map(|cell| FilledShape { ..cell.area }).collect();
    // The tree extends past the page, so that hidden ink is not reported as running off it.
    let page = scene.visible();
    OcclusionTree::new(&areas, page.grown(page.width().max(page.height())))
}

impl<'a> VisibleFills<'a> {
    /// `marks` are the scene's, with its grids traced.
    pub fn new(scene: &Scene, marks: impl Iterator<Item = &'a Mark>) -> Result<Self> {
        let erases = has_erasers(scene)?;
        let is_kept = |cell: &ImportedCell| erases || cell.own.part != ImportedKind::Eraser;
        let cells: Vec<_> =
            marks.enumerate().map(|(order, mark)| cell(order, mark).filter(is_kept)).collect();
        let all = || cells.iter().flatten();
        let opaque = || all().filter(|cell| cell.own.opaque);
        opaque().try_for_each(|cell| boolean::check_crossings(cell.area.rings.iter()))?;
        let opaque = tree(opaque(), scene);
        let translucent = tree(all().filter(|cell| !cell.own.opaque), scene);
        let mut members: FxHashMap<u32, Vec<&ImportedCell>> = FxHashMap::default();
        for cell in all() {
            if let Some(group) = cell.own.group.filter(|group| group.is_opaque) {
                members.entry(group.first_mark).or_default().push(cell);
            }
        }
        let groups =
            members.into_iter().map(|(group, cells)| (group, tree(cells.into_iter(), scene))).collect();
        Ok(Self { cells, paper: scene.import_paper(), opaque, translucent, groups, erases })
    }

    /// The visible pieces of a stroke that belongs to `mark`, which is at `order`.
    pub fn visible(&self, stroke: Vec<Point>, mark: &Mark, order: usize) -> Result<Vec<Stroke>> {
        let mut pieces = vec![stroke];
        for tree in self.trees_over(mark.imported()) {
            pieces =
                tree.probe(order, |probe| pieces.iter().flat_map(|piece| probe.visible(piece)).collect())?;
        }
        Ok(pieces)
    }

    /// False only if the cell is certainly hidden.
    fn may_show(&self, cell: &ImportedCell) -> Result<bool> {
        self.opaque.probe(cell.area.order, |probe| probe.may_show(cell.bounds()))
    }

    /// The trees whose shapes may hide a mark with this paint.
    fn trees_over(&self, own: Option<ImportedPaint>) -> impl Iterator<Item = &OcclusionTree> {
        let group = own.and_then(|own| self.group_of(own));
        std::iter::once(&self.opaque).chain(group).filter(|tree| !tree.is_empty())
    }

    fn group_of(&self, own: ImportedPaint) -> Option<&OcclusionTree> {
        self.groups.get(&own.group?.first_mark)
    }

    fn cell(&self, order: Option<usize>) -> Option<&ImportedCell<'a>> {
        self.cells[order?].as_ref()
    }

    /// The cell at `order`, unless it looks like bare paper.
    fn inked(&self, order: Option<usize>) -> Option<&ImportedCell<'a>> {
        self.cell(order).filter(|cell| !cell.own.is_blank(self.paper))
    }
}
