//! What a source tells the shading engine about a mark, beyond its colour: which way it runs, and how to stroke it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Wash;

/// How a pen shows tone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Technique {
    /// Outlines, and the fills that the style asks for.
    #[default]
    Outline,
    /// Lines that follow the form, crossed in the darks.
    Engrave,
    /// Straight hatching in graded layers.
    Hatch,
    /// Dots that crowd and swell in the darks.
    Stipple,
    /// Long lines whose swing carries the tone.
    Wave,
}

/// The way that the strokes run over a mark's surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Flow {
    /// It brings no strokes of its own. Another mark of its surface does.
    None,
    /// Straight, at this angle in radians clockwise on the page. The ruling is fixed to the mark, and moves with it.
    Straight(f32),
    /// Level, and spaced by the deepest tone at each height, so that a gradient shows no bands.
    Graded,
    /// Parallel to the top edge of a cell.
    Under,
    /// In rings inside the edge of a cell.
    Rings,
    /// Down the length of a wide line, and round it in the darks.
    Along,
    /// Round a wide line, and down its length in the darks.
    Around,
    /// A line in solid ink, from as many passes as its width takes.
    Solid,
}

/// What a mark is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Purpose {
    /// It has a colour, and hides what is under it.
    Paint,
    /// It shows nothing. It only brings a flow and an edge to the other marks of its surface.
    Guide,
    /// A stroke that gives an engraving its texture, such as a tuft of grass. Other techniques leave it out.
    Texture,
}

/// The character of the strokes on one kind of thing. Lengths are in pen widths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Touch {
    /// The share of its tone that is inked. Less than 1 holds it back.
    pub weight: f32,
    /// Tones up to this are left as bare paper. It is scaled down for a thing whose own colour is pale.
    pub highlight: f32,
    /// Any tone above that gets at least this much ink, so that there are no stray lines.
    pub least_tone: f32,
    /// Even its lights get this much, at full detail.
    pub sparsest: f32,
    /// The share of the paper that a black pen leaves to glint in the darks. A paler pen leaves more.
    pub glint: f32,
    /// Whether it keeps to the pens of its own colour, with the darkest for its shade, however it is lit.
    pub is_pure: bool,
    /// From 0 for the subject to 1 for what is the first to go when there is less detail.
    pub dispensable: f32,
    /// The cover that one layer of lines takes before the next crosses it, and the degrees between the two.
    pub one_layer: f32,
    pub crossing: f32,
    /// How far a line strays to either side, and over what length.
    pub wobble: f32,
    pub wavelength: f32,
    /// From 0, where lines end exactly on a tone, to 1, where they break up into dashes.
    pub raggedness: f32,
    /// The longest move to the next line that is drawn in place of a lift.
    pub link: f32,
    /// The same for a move through shade that is deep enough to hide it.
    pub hidden_link: f32,
    /// Whether linked lines meet at a point, as a quick hand's do. It saves a corner at every turn.
    pub is_scribbled: bool,
    /// How far a straight line bows to the side, for its length. There and back, two of them make a leaf.
    pub bow: f32,
    pub shortest: f32,
    /// A gap in the tone that is shorter than this is drawn over, as a lift would cost more than it shows.
    /// If it is more than a plain touch's, so is a piece of another surface that takes the same pen.
    pub bridge: f32,
    /// The bare paper that its lines leave round whatever stands in front of them.
    pub halo: f32,
    /// Its edge is drawn where it stands this far in front of what is next to it.
    pub edge_depth: Option<f32>,
    /// Beside tone that is darker than this, the edge shows without a line.
    pub edge_tone: f32,
    /// With less depth than that, its edge is still drawn where it faces away from the light by more than this cosine.
    pub shaded_edge: f32,
    /// Whether its edge has its corners rounded, which is quick to draw, and is lost only with dark on both sides.
    pub is_rounded: bool,
    /// The touch that takes its place when there are broad, pale pens. That one has a wash, which goes under its lines.
    pub over_a_wash: Option<&'static Touch>,
    pub wash: Option<Wash>,
}

impl Touch {
    /// Ruled lines that give the tone as it is.
    pub const PLAIN: Self = Self {
        weight: 1.0,
        highlight: 0.0,
        least_tone: 0.0,
        sparsest: 0.0,
        glint: 0.0,
        is_pure: false,
        dispensable: 0.0,
        one_layer: 0.6,
        crossing: 60.0,
        wobble: 0.0,
        wavelength: 40.0,
        raggedness: 0.0,
        link: 4.0,
        hidden_link: 12.0,
        is_scribbled: false,
        bow: 0.0,
        shortest: 2.0,
        bridge: 2.0,
        halo: 0.0,
        edge_depth: None,
        edge_tone: 1.0,
        shaded_edge: 1.0,
        is_rounded: false,
        over_a_wash: None,
        wash: None,
    };

    /// The same, but never crossed.
    pub const FLAT: Self = Self { one_layer: 1.0, ..Self::PLAIN };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Form {
    pub touch: &'static Touch,
    /// With none, a cell is hatched at the usual slope and a line is solid.
    pub flow: Option<Flow>,
    pub purpose: Purpose,
    /// Strokes run on across the marks of one body that share this. A mark with 0 is a surface by itself.
    pub surface: u32,
    /// How far it stands in front of the page, which decides where edges are drawn.
    pub nearness_mm: f32,
    /// Its line or its edge is drawn only at this detail or more.
    pub least_detail: f32,
    /// Whether it is so far off that it loses its own colour, and is drawn in the pen that is most like the air.
    pub is_far: bool,
}

impl Form {
    /// That of a mark whose source has nothing to add.
    pub const PLAIN: Self = Self {
        touch: &Touch::PLAIN,
        flow: None,
        purpose: Purpose::Paint,
        surface: 0,
        nearness_mm: 0.0,
        least_detail: 0.0,
        is_far: false,
    };

    pub const fn new(touch: &'static Touch, flow: Flow) -> Self {
        Self { touch, flow: Some(flow), ..Self::PLAIN }
    }

    /// That of a stroke of texture, which is drawn from a detail on.
    pub const fn texture(least_detail: f32) -> Self {
        Self { purpose: Purpose::Texture, least_detail, ..Self::PLAIN }
    }
}
