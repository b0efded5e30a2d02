//! The parameters of the strokes that shade one kind of object, and of the wash that colours it.

/// How one kind of object is shaded. Lengths are in pen widths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StrokeParams {
    /// A multiplier of the tone. Less than 1 lightens it.
    pub weight: f32,
    /// Tones up to this are left as bare paper. It is scaled down for an object whose base colour is pale.
    pub highlight: f32,
    /// Any tone above the highlight is raised to at least this, so that there are no stray lines.
    pub min_tone: f32,
    /// The least tone anywhere, even in highlights, at full detail.
    pub floor_tone: f32,
    /// The fraction of the paper that a black pen leaves bare in the darks. A paler pen leaves more.
    pub glint: f32,
    /// Whether it uses only the pen of its base colour, and the strongest for its shade, however it is lit.
    pub keeps_palette: bool,
    /// From 0 for the subject to 1 for what fades first when there is less detail.
    pub dispensable: f32,
    /// The most coverage of one layer of lines before the next crosses it, and the degrees between the two.
    pub layer_cover: f32,
    pub crossing: f32,
    /// The amplitude and the wavelength of a line's sideways noise.
    pub wobble: f32,
    pub wavelength: f32,
    /// From 0, where lines end exactly on a tone, to 1, where they break up into dashes.
    pub raggedness: f32,
    /// The longest move to the next line that is drawn in place of a lift.
    pub link: f32,
    /// The longest such move through shade that is dark enough to hide it.
    pub hidden_link: f32,
    /// Whether linked lines meet at a point, as in a quick scribble. That saves a corner at every turn.
    pub is_scribbled: bool,
    /// How far a straight line bows, as a fraction of its length. Two, there and back, make a leaf.
    pub bow: f32,
    /// The shortest run that is kept.
    pub shortest: f32,
    /// A gap in the tone that is shorter than this is drawn over, as a lift would cost more than it shows.
    pub bridge: f32,
    /// The bare paper that the lines leave round whatever stands in front of them.
    pub halo: f32,
    /// An edge is drawn where the object stands this far in front of its neighbour.
    pub edge_depth: Option<f32>,
    /// Beside a tone darker than this, the edge shows without a line.
    pub edge_tone: f32,
    /// Below `edge_depth`, an edge is still drawn where it faces away from the light by over this cosine.
    pub shaded_edge: f32,
    /// A soft edge has rounded corners, which are quick to draw, and is dropped only with dark on both sides.
    pub has_soft_edge: bool,
    /// Replaces these parameters when there are broad, pale pens. Its `wash` goes under the lines.
    pub over_wash: Option<&'static StrokeParams>,
    pub wash: Option<Wash>,
}

impl StrokeParams {
    /// Ruled lines that give the tone as it is.
    pub const PLAIN: Self = Self {
        weight: 1.0,
        highlight: 0.0,
        min_tone: 0.0,
        floor_tone: 0.0,
        glint: 0.0,
        keeps_palette: false,
        dispensable: 0.0,
        layer_cover: 0.6,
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
        has_soft_edge: false,
        over_wash: None,
        wash: None,
    };

    /// `PLAIN`, but never crossed.
    pub const FLAT: Self = Self { layer_cover: 1.0, ..Self::PLAIN };

    /// Whether lines also bridge a small piece of another surface that uses their pen, as long bridges do.
    pub fn bridges_other_surfaces(&self) -> bool {
        self.bridge > Self::PLAIN.bridge
    }
}

/// The strokes of a wash, which continue across all objects with this brush. Lengths are in pen widths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Brush {
    pub params: StrokeParams,
    /// In radians clockwise on the page. With `None`, strokes run along each wide line.
    pub angle: Option<f32>,
    /// The spacing of the strokes. It is over 1, so that they do not overlap in dark bands.
    pub pitch: f32,
    /// Horizontal strokes lie this fraction further apart at the bottom of their area than at its top.
    pub fading: f32,
    /// Whether a stroke may bridge a small piece of another object.
    pub spills: bool,
}

impl Brush {
    pub const LEVEL: Self = Self {
        params: StrokeParams {
            link: 2.4,
            hidden_link: 5.0,
            shortest: 0.5,
            bridge: 1.0,
            ..StrokeParams::FLAT
        },
        angle: Some(0.0),
        pitch: 1.09,
        fading: 0.0,
        spills: false,
    };
}

/// The colour that a tint pen is chosen to match, given an object's base colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TintColor {
    Bare,
    /// The colour of distant haze, whatever the base colour.
    Haze,
    /// The base colour, mixed with this fraction of the paper's.
    Paled(f32),
    /// The base colour in this light, from -1 to 1.
    Lit(f32),
}

/// How one kind of object is coloured: with one tint in the light, and another in the shade.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Wash {
    pub brush: &'static Brush,
    pub lit: TintColor,
    pub shaded: TintColor,
    /// The shaded tint takes over half way between the two in darkness, or this much sooner.
    pub shade_bias: f32,
    pub line_pen_choice: LinePen,
}

/// The pen that draws over a wash.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LinePen {
    Strongest,
    /// The pen nearest to the colour of haze.
    Haze,
    /// The pen nearest in hue to the object's base colour.
    OwnHue,
}
