//! Paints a landscape for the outline technique: a ruled sky with gaps for clouds, and opaque outlines.

use super::SceneryPainter;
use crate::botany::Plant;
use crate::geometry::{FillRule, Point, lerp, polyline, smoothstep};
use crate::random::{Random, identity};
use crate::scene::{Ink, Mark, Width};
use crate::scenery::grass::{self, Tuft};
use crate::scenery::ground::{self, Shadow};
use crate::scenery::landscape::{Landscape, SceneryArt};
use crate::scenery::marks::{fill_below, pen_line, polygon};
use crate::scenery::water::{self, River};
use crate::scenery::weather::Weather;
use crate::scenery::{cumulus, hills, streams, v1};

mod ruling {
    /// The number of lines per landscape size at the top of the sky, and their minimum spacing.
    pub const LINES: f64 = 150.0;
    pub const MIN_GAP_MM: f64 = 1.2;
    /// The spacing at the horizon, relative to the top.
    pub const HORIZON_GAPS: f64 = 2.2;
    /// The lines start to break up below the first altitude, and end at the second.
    pub const BREAKING: f64 = 0.6;
    pub const LOWEST: f64 = 0.2;
    /// How much the cloud threshold drops by the lowest line.
    pub const MIST: f64 = 0.55;
    pub const OCTAVES: u64 = 5;
    pub const STEPS: usize = 300;
    pub const FEWEST_POINTS: usize = 7;
}

/// The minimum height of distant trees, and their number per tree height of ridge.
const SMALLEST_FAR_TREE_MM: f64 = 5.0;
const FAR_TREE_DENSITY: f64 = 3.2;
/// A fold of the meadow is cut into pieces of this many points, and this fraction of them is drawn.
const POINTS_IN_A_PIECE: usize = 14;
const PIECES_DRAWN: f64 = 0.35;
const SHADOW_SPREAD: f64 = 0.8;
const RIPPLES: usize = 110;
const SMALLEST_STONE_MM: f64 = 1.2;
/// One tuft in this many is drawn, with its blades spread over this width so that they do not blot.
const GRASS_THINNING: usize = 13;
const TUFT_FOOT_MM: f64 = 2.0;
const BLADE_STEPS: u32 = 6;

pub(super) struct OutlinePainter {
    pub landscape: Landscape,
}

impl OutlinePainter {
    fn sky(&self, marks: &mut Vec<Mark>) {
        use ruling::*;
        let landscape = &self.landscape;
        let gap_mm = (landscape.size_mm() / LINES).max(MIN_GAP_MM);
        let clouds = cumulus::clouds(landscape);
        let is_cloudy = |at: Point, mist: f64| match landscape.art {
            SceneryArt::Flat => v1::sky::cloud(landscape, at, OCTAVES) > -mist,
            SceneryArt::Shaded => clouds.iter().any(|cloud| cloud.covers(at)),
        };
        let mut y = landscape.area.min.y;
        loop {
            y += gap_mm * lerp(HORIZON_GAPS, 1.0, landscape.altitude(y));
            let altitude = landscape.altitude(y);
            if altitude < LOWEST {
                return;
            }
            let mist = MIST * smoothstep((BREAKING - altitude) / (BREAKING - LOWEST));
            let row = landscape.contour(STEPS, |_| y);
            let clear = row.split(|at| is_cloudy(*at, mist)).filter(|run| run.len() >= FEWEST_POINTS);
            marks.extend(clear.map(|run| pen_line(vec![run[0], run[run.len() - 1]], "sky.line")));
        }
    }

    fn hills(&self, marks: &mut Vec<Mark>) {
        for range in hills::ranges(&self.landscape) {
            let skyline = range.skyline();
            marks.push(fill_below(skyline.clone(), self.landscape.backdrop_foot_mm(), Ink::PAPER));
            marks.push(pen_line(skyline, "ground.line"));
            if range.tree_mm() >= SMALLEST_FAR_TREE_MM {
                for outline in range.far_trees(FAR_TREE_DENSITY).iter().map(|tree| tree.outline(1.0)) {
                    marks.extend([polygon(outline.clone(), Ink::PAPER), pen_line(outline, "leaf.far")]);
                }
            }
        }
    }

    fn meadow(&self, marks: &mut Vec<Mark>) {
        let landscape = &self.landscape;
        let horizon = ground::fold_line(landscape, 0.0);
        marks.push(fill_below(horizon.clone(), landscape.area.max.y, Ink::PAPER));
        marks.push(pen_line(horizon, "ground.line"));
        let mut random = Random::new(identity(landscape.seed, streams::piece::MEADOW));
        for nearness in ground::folds(landscape).skip(1) {
            for piece in ground::fold_line(landscape, nearness).chunks(POINTS_IN_A_PIECE) {
                if random.chance(PIECES_DRAWN) {
                    marks.push(pen_line(piece.into(), "ground.line"));
                }
            }
        }
    }
}

impl SceneryPainter for OutlinePainter {
    fn backdrop(&self, _: Weather, marks: &mut Vec<Mark>) {
        self.sky(marks);
        self.hills(marks);
        self.meadow(marks);
    }

    fn shadows(&self, shadows: &[Shadow], _: Weather, marks: &mut Vec<Mark>) {
        let rings = shadows.iter().map(|shadow| shadow.rings(&self.landscape, SHADOW_SPREAD));
        marks.extend(rings.map(|rings| Mark::cell(rings, FillRule::NonZero, Ink::new("ground.shade", 0.5))));
    }

    fn river(&self, _: Weather, marks: &mut Vec<Mark>) {
        let river = River::new(&self.landscape, RIPPLES);
        marks.push(polygon(river.reach(0, water::STEPS), Ink::PAPER));
        marks.extend([river.left_bank, river.right_bank].map(|bank| pen_line(bank, "ground.line")));
        let ripples = river.ripples.iter().map(|ripple| vec![ripple.from, ripple.to]);
        marks.extend(ripples.map(|line| pen_line(line, "ground.line")));
        for stone in river.stones.iter().filter(|stone| stone.radius >= SMALLEST_STONE_MM) {
            marks.push(polygon(stone.face(1.0), Ink::PAPER));
            marks.push(pen_line(polyline::closed(stone.face(1.0)), "ground.line"));
        }
    }

    fn tufts(&self, plants: &[&Plant]) -> Vec<Tuft> {
        grass::tufts(&self.landscape, plants, GRASS_THINNING)
    }

    fn tuft(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>) {
        for blade in tuft.blades(&self.landscape, weather, TUFT_FOOT_MM) {
            let line: Vec<Point> =
                (0..=BLADE_STEPS).map(|i| blade.point(f64::from(i) / f64::from(BLADE_STEPS))).collect();
            marks.push(Mark::line(line, Width::Pen, blade.ink));
        }
    }
}
