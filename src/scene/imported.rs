//! The paint of an imported mark, which brings its colour and layer with it.

use super::Color;

/// A wider imported stroke is not treated as a single pen line. This is 1 mm, plus slack for rounding.
pub(crate) const WIDE_STROKE_MM: f64 = 1.001;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ImportedPaint {
    pub color: Color,
    /// An index into the scene's pens.
    pub pen: u32,
    /// Whether nothing shows through it.
    pub opaque: bool,
    pub group: Option<TranslucentGroup>,
    pub edge: CellEdge,
    pub part: ImportedKind,
    /// Whether the mark has no single colour, and is shaded from the scene's image.
    pub is_in_the_image: bool,
}

/// The outermost translucent group that a mark is in. Its marks hide each other, and nothing outside it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TranslucentGroup {
    /// The index of the group's first mark, which identifies it.
    pub first_mark: u32,
    /// Whether none of the group's earlier marks shows through this one.
    pub is_opaque: bool,
}

/// What draws the edge of a cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CellEdge {
    /// Nothing in the file draws it, so the cell is outlined.
    Bare,
    /// The shape's own stroke draws it.
    Stroked,
    /// That stroke is open, or a clip path has given the cell new edges.
    PartlyStroked,
    /// No edge is needed: the cell is an image, a glow, the area of a stroke, or the page.
    Undrawn,
}

/// The function of an imported mark in the drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ImportedKind {
    /// A line or a fill of one colour.
    Plain,
    /// A fill of several colours, represented by one.
    Varied,
    /// A fill that covers the page, and other marks with it.
    Background,
    /// The area of a stroke in the paper's colour. Its centre lines are the next marks.
    Eraser,
    /// The area of a stroke that is built up from passes, or one of its centre lines, which come next.
    StrokeArea(StrokeArea),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StrokeArea {
    pub width_mm: f32,
    /// Whether its caps reach past the ends of the centre line.
    pub has_caps: bool,
    /// Whether a clip path has narrowed it, so that the centre line may no longer be central.
    pub is_cut: bool,
}

impl ImportedPaint {
    pub fn line(color: Color, pen: u32) -> Self {
        Self {
            color,
            pen,
            opaque: false,
            group: None,
            edge: CellEdge::Bare,
            part: ImportedKind::Plain,
            is_in_the_image: false,
        }
    }

    /// Whether the mark looks like bare `paper`.
    pub fn is_blank(self, paper: Color) -> bool {
        self.part == ImportedKind::Background || self.color.looks_same_as(paper)
    }

    /// Whether the mark hides the earlier marks of its group, or all earlier marks if it is in none.
    pub fn hides_its_group(self) -> bool {
        self.group.map_or(self.opaque, |group| group.is_opaque)
    }

    /// Whether the cell is a fill in the file, and not the area of a stroke or the background.
    pub fn is_a_fill(self) -> bool {
        matches!(self.part, ImportedKind::Plain | ImportedKind::Varied)
    }
}
