//! Paints the sky as a grid of tones, and the birds in it.

use rayon::prelude::*;

use super::cumulus;
use crate::botany::Seasonal;
use crate::geometry::{Point, Rect};
use crate::raster::PageGrid;
use crate::scene::{Grid, Mark, Width};
use crate::scenery::landscape::{Landscape, SceneryArt};
use crate::scenery::marks::{MIN_HAZE, ink};
use crate::scenery::weather::Weather;
use crate::scenery::{birds, v1};

/// The seasonal offsets of the sky's light and haze.
const WARMTH: Seasonal = Seasonal { spring: 0.02, summer: 0.0, autumn: 0.1, winter: -0.06 };
const HAZE: Seasonal = Seasonal { spring: 0.04, summer: 0.0, autumn: 0.04, winter: 0.16 };
const CELLS: f64 = 110_000.0;
const CELLS_ON_A_SIDE: [usize; 2] = [4, 2000];

/// The segments in each wing of a bird. The widths are fractions of the wing's length.
const WING_STEPS: i32 = 5;
const BODY_WIDTH: f64 = 0.24;
const WING_NARROWING: f64 = 0.2;
const BIRD_HAZE: f64 = 0.3;

/// Samples the sky's tones on a grid.
pub(super) fn wash(landscape: &Landscape) -> Grid {
    let area = Rect { max: Point::new(landscape.area.max.x, landscape.backdrop_foot_mm()), ..landscape.area };
    let cell_mm = (area.width() * area.height() / CELLS).sqrt() * landscape.coarsening;
    let [columns, rows] = [area.width(), area.height()]
        .map(|side| ((side / cell_mm) as usize).clamp(CELLS_ON_A_SIDE[0], CELLS_ON_A_SIDE[1]));
    let grid = PageGrid::new(area, [columns, rows], Vec::new());
    let heaps = crate::scenery::cumulus::clouds(landscape);
    let tone = |at: Point| match landscape.art {
        SceneryArt::Flat => v1::sky::tone(landscape, at),
        SceneryArt::Shaded => cumulus::tone(landscape, &heaps, at),
    };
    let middle = |index: usize| grid.point((index % columns) as f64 + 0.5, (index / columns) as f64 + 0.5);
    let tones = (0..columns * rows).into_par_iter().map(|index| tone(middle(index)) as f32).collect();
    Grid::smooth(PageGrid { values: tones, ..grid })
}

pub(super) fn mark(wash: Grid, weather: Weather) -> Mark {
    Mark::grid(wash, ink("sky", 0.0, WARMTH.at(weather.year), MIN_HAZE + HAZE.at(weather.year)))
}

pub(super) fn birds(landscape: &Landscape, marks: &mut Vec<Mark>) {
    for bird in birds::flock(landscape) {
        let places = (-WING_STEPS..=WING_STEPS).map(|i| f64::from(i) / f64::from(WING_STEPS));
        let width = |place: f64| bird.wing.length() * (BODY_WIDTH - WING_NARROWING * place.abs());
        let (points, widths) = places.map(|place| (bird.point(place), width(place))).unzip();
        marks.push(Mark::line(points, Width::Tapered(widths), ink("ground.line", 0.0, 0.0, BIRD_HAZE)));
    }
}
