//! The sky as a wash of colour, with clouds and birds in it.

use rayon::prelude::*;

use super::cumulus;
use crate::botany::Seasonal;
use crate::geometry::{Point, Rect, Vector, lerp, smoothstep};
use crate::raster::PageGrid;
use crate::scene::{Grid, Mark, Technique, Width};
use crate::scenery::brush::{LEAST_HAZE, ink};
use crate::scenery::landscape::Landscape;
use crate::scenery::sky::{self, cloud};
use crate::scenery::weather::Weather;

/// The sky's ramp runs from a cloud's shade at 0, through these two, to the blue overhead.
const CLOUD_TONE: f64 = 0.2;
const HORIZON_TONE: f64 = 0.4;
/// How much quicker than evenly the blue deepens above the horizon.
const DEEPENING: f64 = 0.35;
/// What each season adds to its light and its haze.
const WARMTH: Seasonal = Seasonal { spring: 0.02, summer: 0.0, autumn: 0.1, winter: -0.06 };
const HAZE: Seasonal = Seasonal { spring: 0.04, summer: 0.0, autumn: 0.04, winter: 0.16 };
const CELLS: f64 = 110_000.0;
const CELLS_ON_A_SIDE: [usize; 2] = [4, 2000];

/// A cloud's *thickness* is the value of [`cloud`].
mod clouds {
    use super::Vector;

    pub const OCTAVES: u64 = 6;
    /// It is shaded by how thick it is this much nearer the sun, in sizes of the landscape.
    pub const SUNWARD: Vector = Vector::new(-0.008, -0.02);
    pub const SHADE_OCTAVES: u64 = 4;
    /// How much that thickness darkens it, how much its own makes up for that, and what is ignored.
    pub const SHADE: f64 = 1.4;
    pub const GLOW: f64 = 0.6;
    pub const LEAST_SHADE: f64 = 0.02;
    /// The thickness over which its body fades in: its sunny edge is crisp, and the other trails away.
    pub const CRISP_EDGE: f64 = 0.16;
    pub const SOFT_EDGE: f64 = 0.6;
    pub const SOFTENING: f64 = 4.0;
    pub const SOFTNESS_ON_THE_FLANKS: f64 = 0.6;
    /// A veil round its body gives this share of the cover. It fades in at this rate, and has this much at the edge.
    pub const VEIL: f64 = 0.3;
    pub const VEIL_RATE: f64 = 1.8;
    pub const VEIL_AT_THE_EDGE: f64 = 0.55;
    /// Under this thickness there is no veil.
    pub const CLEAR: f64 = -0.31;
    /// How quickly clouds come out of the haze with altitude.
    pub const EMERGING: f64 = 5.0;
}

/// A bird's line has this many steps on each wing. Its widths are shares of a wing.
const WING_STEPS: i32 = 5;
const BODY_WIDTH: f64 = 0.24;
const WING_NARROWING: f64 = 0.2;
const BIRD_HAZE: f64 = 0.3;

/// The tones of the sky. Beside outlines its clouds are veils, and beside shading they are heaps.
pub(super) fn wash(landscape: &Landscape, technique: Technique) -> Grid {
    let area = Rect { max: Point::new(landscape.area.max.x, landscape.backdrop_foot_mm()), ..landscape.area };
    let cell_mm = (area.width() * area.height() / CELLS).sqrt() * landscape.roughness;
    let [columns, rows] = [area.width(), area.height()]
        .map(|side| ((side / cell_mm) as usize).clamp(CELLS_ON_A_SIDE[0], CELLS_ON_A_SIDE[1]));
    let grid = PageGrid::new(area, [columns, rows], Vec::new());
    let heaps = crate::scenery::cumulus::clouds(landscape);
    let tone = |at: Point| {
        if technique == Technique::Outline {
            veiled_tone(landscape, at)
        } else {
            cumulus::tone(landscape, &heaps, at)
        }
    };
    let middle = |index: usize| grid.point((index % columns) as f64 + 0.5, (index / columns) as f64 + 0.5);
    let tones = (0..columns * rows).into_par_iter().map(|index| tone(middle(index)) as f32).collect();
    Grid::smooth(PageGrid { values: tones, ..grid })
}

fn veiled_tone(landscape: &Landscape, at: Point) -> f64 {
    use clouds::*;
    let altitude = landscape.altitude(at.y);
    let clear = lerp(HORIZON_TONE, 1.0, altitude * (1.0 + DEEPENING - DEEPENING * altitude));
    let thickness = cloud(landscape, at, OCTAVES);
    if thickness < CLEAR {
        return clear;
    }
    let sunward = cloud(landscape, at + SUNWARD * landscape.size_mm(), SHADE_OCTAVES);
    let lit = CLOUD_TONE * (1.0 - smoothstep(sunward * SHADE - thickness * GLOW - LEAST_SHADE));
    let edge =
        lerp(CRISP_EDGE, SOFT_EDGE, smoothstep((sunward - thickness) * SOFTENING + SOFTNESS_ON_THE_FLANKS));
    let cover = smoothstep(thickness / edge) * (1.0 - VEIL)
        + VEIL * smoothstep(thickness * VEIL_RATE + VEIL_AT_THE_EDGE);
    lerp(clear, lit, cover * smoothstep(altitude * EMERGING))
}

pub(super) fn mark(wash: Grid, weather: Weather) -> Mark {
    Mark::grid(wash, ink("sky", 0.0, WARMTH.at(weather.year), LEAST_HAZE + HAZE.at(weather.year)))
}

pub(super) fn birds(landscape: &Landscape, marks: &mut Vec<Mark>) {
    for bird in sky::birds(landscape) {
        let places = (-WING_STEPS..=WING_STEPS).map(|i| f64::from(i) / f64::from(WING_STEPS));
        let width = |place: f64| bird.wing.length() * (BODY_WIDTH - WING_NARROWING * place.abs());
        let (points, widths) = places.map(|place| (bird.point(place), width(place))).unzip();
        marks.push(Mark::line(points, Width::Tapered(widths), ink("ground.line", 0.0, 0.0, BIRD_HAZE)));
    }
}
