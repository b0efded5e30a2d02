//! Paints a landscape for the shading engine. It reuses the picture's tones, and gives each surface its own
//! strokes: horizontal lines in the sky, contours on the hills, broken lines in the meadow, and ripples on
//! the water.

mod grass;
mod sky;
mod surfaces;
mod wash;

use self::surfaces::{
    DOWN_A_FACE, FACE, GLADE, HEDGES, HILLS, LEVEL, MEADOW, NEAR_HILLS, NEAR_RIDGE, RIDGE, SHADOW, SKY,
    SLANT, STONE, SWATHE, SceneryLayer, UPRIGHT, WATER, WOODS, with_hints,
};
use super::SceneryPainter;
use super::picture::{self, ColorPainter};
use crate::botany::Plant;
use crate::geometry::{Point, Rect};
use crate::scene::{Flow, Ink, Mark, ShadingHints};
use crate::scenery::grass::Tuft;
use crate::scenery::ground::{self, Shadow};
use crate::scenery::landscape::{Landscape, Scenery};
use crate::scenery::marks::{fill_below, pen_line, polygon};
use crate::scenery::water::{self, River};
use crate::scenery::weather::Weather;
use crate::scenery::{birds, cumulus, hills};

const SMALLEST_STONE_MM: f64 = 0.9;
/// Distant trees shorter than this get tone but no outline.
const SMALLEST_EDGED_TREE_MM: f64 = 4.0;
const UNDER_SNOW: f64 = 0.5;
const BIRD_DETAIL: f32 = 0.3;
const WING_STEPS: i32 = 4;
const NEVER: f32 = f32::INFINITY;

pub(super) struct EngravingPainter {
    landscape: Landscape,
    picture: ColorPainter,
    cloud_marks: Vec<Mark>,
}

impl EngravingPainter {
    pub fn new(landscape: Landscape) -> Self {
        let clouds =
            if landscape.scenery == Scenery::Landscape { cumulus::clouds(&landscape) } else { Vec::new() };
        let (picture, cloud_marks) =
            rayon::join(|| ColorPainter::new(landscape), || sky::cloud_marks(&landscape, &clouds));
        Self { landscape, picture, cloud_marks }
    }

    fn sky(&self, weather: Weather, marks: &mut Vec<Mark>) {
        let hints = SceneryLayer::Sky.hints(&SKY, Flow::Graded);
        marks.extend(self.picture.sky(weather).map(|wash| with_hints(wash, hints)));
        marks.extend(self.cloud_marks.iter().cloned());
        for bird in birds::flock(&self.landscape) {
            let line = (-WING_STEPS..=WING_STEPS).map(|i| bird.point(f64::from(i) / f64::from(WING_STEPS)));
            let mark = pen_line(line.collect(), "ground.line");
            marks.push(with_hints(mark, ShadingHints::texture(BIRD_DETAIL)));
        }
    }

    fn hills(&self, weather: Weather, marks: &mut Vec<Mark>) {
        for (index, range) in (0..).zip(hills::ranges(&self.landscape)) {
            let [ridge, hills, trees] =
                if range.is_farmed { [&NEAR_RIDGE, &NEAR_HILLS, &HEDGES] } else { [&RIDGE, &HILLS, &WOODS] };
            let trees = if weather.snow() > UNDER_SNOW { &WOODS } else { trees };
            let slope = picture::hills::slope(&range, weather);
            marks.push(with_hints(slope, SceneryLayer::HillRange(index).hints(ridge, Flow::Under)));
            let mut woods = Vec::new();
            for tree in range.far_trees(picture::hills::TREE_DENSITY) {
                picture::hills::far_tree(&range, tree, weather, &mut woods);
            }
            let bounds = woods.iter().fold(Rect::EMPTY, |bounds, mark| bounds.union(mark.shape.bounds()));
            if !bounds.is_empty() {
                let min_detail = if range.tree_mm() < SMALLEST_EDGED_TREE_MM { NEVER } else { 0.0 };
                let hints =
                    ShadingHints { min_detail, ..SceneryLayer::Woods(index).hints(trees, Flow::None) };
                marks.extend(woods.into_iter().map(|tree| with_hints(tree, hints)));
                let flow = if self.landscape.wooded { UPRIGHT } else { LEVEL };
                let whole = polygon(bounds.corners().into(), Ink::PAPER);
                marks.push(SceneryLayer::Woods(index).guide(trees, flow, whole));
            }
            let mist = picture::hills::mist(&range, weather);
            marks.extend(mist.map(|layer| SceneryLayer::HillRange(index).paint(hills, layer)));
            let hints = SceneryLayer::Face(index).hints(&FACE, DOWN_A_FACE);
            marks.extend(picture::hills::shaded_faces(&range, weather).map(|faces| with_hints(faces, hints)));
        }
    }

    fn meadow(&self, weather: Weather, marks: &mut Vec<Mark>) {
        let landscape = &self.landscape;
        let mut washes = Vec::new();
        let params = if landscape.wooded { &GLADE } else { &MEADOW };
        picture::ground::meadow(landscape, weather, &mut washes);
        marks.extend(washes.into_iter().map(|wash| SceneryLayer::Meadow.paint(params, wash)));
        let swathes = picture::ground::swathes(landscape, weather);
        marks.extend(swathes.map(|swathe| SceneryLayer::Meadow.paint(&SWATHE, swathe)));
        let whole = fill_below(ground::fold_line(landscape, 0.0), landscape.area.max.y, Ink::PAPER);
        marks.push(SceneryLayer::Meadow.guide(params, Flow::Under, whole));
    }
}

impl SceneryPainter for EngravingPainter {
    fn backdrop(&self, weather: Weather, marks: &mut Vec<Mark>) {
        self.sky(weather, marks);
        self.hills(weather, marks);
        self.meadow(weather, marks);
    }

    fn shadows(&self, shadows: &[Shadow], weather: Weather, marks: &mut Vec<Mark>) {
        let mut washes = Vec::new();
        self.picture.shadows(shadows, weather, &mut washes);
        // Shadows on snow are the colour of the sky.
        let is_far = weather.snow() > UNDER_SNOW;
        let hints = ShadingHints { is_far, ..SceneryLayer::Shadow.hints(&SHADOW, Flow::None) };
        marks.extend(washes.into_iter().map(|wash| with_hints(wash, hints)));
        let Landscape { area, horizon_mm, .. } = self.landscape;
        let ground = Rect { min: Point::new(area.min.x, horizon_mm), ..area };
        marks.push(SceneryLayer::Shadow.guide(&SHADOW, LEVEL, polygon(ground.corners().into(), Ink::PAPER)));
    }

    fn river(&self, weather: Weather, marks: &mut Vec<Mark>) {
        let landscape = &self.landscape;
        let river = River::new(landscape, picture::water::RIPPLES);
        marks.push(SceneryLayer::Shadow.paint(&SHADOW, picture::water::bank_lip(landscape, &river, weather)));
        let mut washes = Vec::new();
        picture::water::surface(&river, weather, &mut washes);
        marks.extend(washes.into_iter().map(|wash| SceneryLayer::Water.paint(&WATER, wash)));
        let whole = polygon(river.reach(0, water::STEPS), Ink::PAPER);
        marks.push(SceneryLayer::Water.guide(&WATER, LEVEL, whole));
        marks.extend([&river.left_bank, &river.right_bank].map(|bank| pen_line(bank.clone(), "ground.line")));
        for (index, stone) in (0..).zip(&river.stones).filter(|(_, stone)| stone.radius > SMALLEST_STONE_MM) {
            let hints =
                ShadingHints { min_detail: NEVER, ..SceneryLayer::Stone(index).hints(&STONE, Flow::None) };
            marks.extend(picture::water::stone(stone, weather).map(|face| with_hints(face, hints)));
            let whole = polygon(stone.face(1.0), Ink::new("ground.line", 0.0));
            marks.push(SceneryLayer::Stone(index).guide(&STONE, SLANT, whole));
        }
    }

    fn tufts(&self, plants: &[&Plant]) -> Vec<Tuft> {
        grass::tufts(&self.landscape, plants)
    }

    fn tuft(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>) {
        grass::paint(&self.landscape, tuft, weather, marks);
    }
}
