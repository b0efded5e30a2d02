//! The paint of an imported mark, which brings its colour and layer with it.

use super::Color;

/// An imported stroke that is wider than this is not taken for the line of one pen. It is 1 mm, with room for rounding.
pub(crate) const WIDE_STROKE_MM: f64 = 1.001;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Own {
    pub color: Color,
    /// An index into the scene's pens.
    pub pen: u32,
    /// Whether nothing shows through it.
    pub opaque: bool,
    pub group: Option<Group>,
    pub edge: Edge,
    pub part: Part,
    /// Whether it has no one colour, and is shaded from the scene's image.
    pub is_in_the_image: bool,
}

/// The outermost translucent group that a mark is in. Its marks hide each other, and nothing outside it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Group {
    /// It tells one group from the next.
    pub first_mark: u32,
    /// Whether none of the group's earlier marks shows through this one.
    pub is_opaque: bool,
}

/// What draws the edge of a cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Edge {
    /// Nothing in the file does, so it is outlined.
    Bare,
    /// A line of its own does.
    Stroked,
    /// That line is open, or a clip path has given the cell new edges.
    PartlyStroked,
    /// It needs none, being the edge of an image, a glow, a band or the page.
    Undrawn,
}

/// The part that a mark plays in the drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part {
    /// A line or a fill of one colour.
    Plain,
    /// A fill of several colours, for which one stands.
    Varied,
    /// A fill that covers the page, and other marks with it.
    Background,
    /// The area of a stroke in the paper's colour. Its lines follow it.
    Eraser,
    /// The area of a stroke that is to be built up from passes, or one of the lines down its middle that follow it.
    Band(Band),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Band {
    pub width_mm: f32,
    /// Whether it reaches past the ends of its middle.
    pub has_caps: bool,
    /// Whether a clip path has narrowed it, so that its middle may be anywhere.
    pub is_cut: bool,
}

impl Own {
    pub fn line(color: Color, pen: u32) -> Self {
        Self {
            color,
            pen,
            opaque: false,
            group: None,
            edge: Edge::Bare,
            part: Part::Plain,
            is_in_the_image: false,
        }
    }

    /// Whether it looks like bare `paper`.
    pub fn is_blank(self, paper: Color) -> bool {
        self.part == Part::Background || self.color.passes_for(paper)
    }

    /// Whether it hides the earlier marks of its own group, or all if it is in none.
    pub fn hides_its_group(self) -> bool {
        self.group.map_or(self.opaque, |group| group.is_opaque)
    }

    /// Whether it is a cell that the file has as a fill, and not the area of a stroke or the paper.
    pub fn is_a_fill(self) -> bool {
        matches!(self.part, Part::Plain | Part::Varied)
    }
}
