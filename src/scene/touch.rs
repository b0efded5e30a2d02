//! How a pen strokes one kind of thing, and how broad, pale pens colour it in.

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
