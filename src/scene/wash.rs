//! What a source tells the shading engine about colouring a thing in, when there are broad, pale pens to do it with.

use super::Touch;

/// The strokes of a wash. They run on across all the things that share it. Lengths are in pen widths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Brush {
    pub touch: Touch,
    /// In radians clockwise on the page. With none, they run down the length of each wide line.
    pub angle: Option<f32>,
    /// From one to the next. It is over 1, so that they do not band where they meet.
    pub pitch: f32,
    /// By this share they lie further apart at the foot of what they colour than at its top, where they are level.
    pub fading: f32,
    /// Whether it may run on across a little of another thing.
    pub spills: bool,
}

impl Brush {
    pub const LEVEL: Self = Self {
        touch: Touch { link: 2.4, hidden_link: 5.0, shortest: 0.5, bridge: 1.0, ..Touch::FLAT },
        angle: Some(0.0),
        pitch: 1.09,
        fading: 0.0,
        spills: false,
    };
}

/// The colour that a tint is chosen for, given a thing's own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tint {
    Bare,
    /// That of the distance, whatever its own.
    Air,
    /// Mixed with the paper by this share.
    Paled(f32),
    /// In this light, from -1 to 1.
    Lit(f32),
}

/// How one kind of thing is coloured in: with one tint in the light, and another in the shade.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Wash {
    pub brush: &'static Brush,
    pub lit: Tint,
    pub shaded: Tint,
    /// The one turns into the other where its colour is nearer to that in darkness, or this much sooner.
    pub eagerness: f32,
    pub liner: Liner,
}

/// The pen that draws over a wash.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Liner {
    Strongest,
    /// The one that is most like the air.
    Air,
    /// The one that is most like the thing's own colour.
    Own,
}
