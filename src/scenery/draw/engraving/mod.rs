//! Paints a landscape for the shading engine. It reuses the picture's tones, and gives each surface its own
//! strokes: horizontal lines in the sky, contours on the hills, broken lines in the meadow, and ripples on
//! the water.

mod grass;
mod planes;
mod sky;
mod washed;

use self::planes::{
    DOWN_A_FACE, FACE, GLADE, HEDGES, HILLS, LEVEL, MEADOW, NEAR_HILLS, NEAR_RIDGE, Plane, RIDGE, SHADOW,
    SKY, SLANT, STONE, SWATHE, UPRIGHT, WATER, WOODS, formed,
};
use super::painter::Painter;
use super::picture::{self, ColorPainter};
use crate::botany::Plant;
use crate::geometry::{Point, Rect, polyline};
use crate::scene::{Flow, Form, Ink, Mark};
use crate::scenery::brush::{patch, pen_line, under};
use crate::scenery::grass::Tuft;
use crate::scenery::ground::{self, Shadow};
use crate::scenery::landscape::{Landscape, Scenery};
use crate::scenery::water::{self, Stream};
use crate::scenery::weather::Weather;
use crate::scenery::{birds, cumulus, hills};

const SMALLEST_STONE_MM: f64 = 0.9;
/// Distant trees shorter than this get tone but no outline.
const SMALLEST_EDGED_TREE_MM: f64 = 4.0;
const UNDER_SNOW: f64 = 0.5;
const BIRD_DETAIL: f32 = 0.3;
const WING_STEPS: i32 = 4;
const NEVER: f32 = f32::INFINITY;

pub(super) struct Engraving {
    landscape: Landscape,
    picture: ColorPainter,
    cloud_marks: Vec<Mark>,
    tufts: Vec<Tuft>,
}

impl Engraving {
    pub fn new(landscape: Landscape, plants: &[&Plant]) -> Self {
        let clouds =
            if landscape.scenery == Scenery::Landscape { cumulus::clouds(&landscape) } else { Vec::new() };
        let (picture, cloud_marks) =
            rayon::join(|| ColorPainter::without_grass(landscape), || sky::cloud_marks(&landscape, &clouds));
        Self { landscape, picture, cloud_marks, tufts: grass::tufts(&landscape, plants) }
    }

    fn sky(&self, weather: Weather, marks: &mut Vec<Mark>) {
        marks.extend(self.picture.sky(weather).map(|wash| formed(wash, Plane::Sky.form(&SKY, Flow::Graded))));
        marks.extend(self.cloud_marks.iter().cloned());
        for bird in birds::flock(&self.landscape) {
            let line = (-WING_STEPS..=WING_STEPS).map(|i| bird.point(f64::from(i) / f64::from(WING_STEPS)));
            marks.push(formed(pen_line(line.collect(), "ground.line"), Form::texture(BIRD_DETAIL)));
        }
    }

    fn hills(&self, weather: Weather, marks: &mut Vec<Mark>) {
        for (nth, range) in (0..).zip(hills::ranges(&self.landscape)) {
            let [ridge, hills, trees] =
                if range.is_farmed { [&NEAR_RIDGE, &NEAR_HILLS, &HEDGES] } else { [&RIDGE, &HILLS, &WOODS] };
            let trees = if weather.snow() > UNDER_SNOW { &WOODS } else { trees };
            let slope = picture::hills::slope(&self.landscape, &range, weather);
            marks.push(formed(slope, Plane::Range(nth).form(ridge, Flow::Under)));
            let mut woods = Vec::new();
            for tree in range.far_trees(picture::hills::TREE_DENSITY) {
                picture::hills::far_tree(&range, tree, weather, &mut woods);
            }
            let bounds = woods.iter().fold(Rect::EMPTY, |bounds, mark| bounds.union(mark.shape.bounds()));
            if !bounds.is_empty() {
                let least_detail = if range.tree_mm() < SMALLEST_EDGED_TREE_MM { NEVER } else { 0.0 };
                let form = Form { least_detail, ..Plane::Woods(nth).form(trees, Flow::None) };
                marks.extend(woods.into_iter().map(|tree| formed(tree, form)));
                let flow = if self.landscape.wooded { UPRIGHT } else { LEVEL };
                marks.push(Plane::Woods(nth).guide(trees, flow, patch(bounds.corners().into(), Ink::PAPER)));
            }
            let mist = picture::hills::mist(&self.landscape, &range, weather);
            marks.extend(mist.map(|layer| Plane::Range(nth).paint(hills, layer)));
            let faces = picture::hills::shaded_faces(&range, weather);
            marks.extend(faces.map(|faces| formed(faces, Plane::Face(nth).form(&FACE, DOWN_A_FACE))));
        }
    }

    fn meadow(&self, weather: Weather, marks: &mut Vec<Mark>) {
        let landscape = &self.landscape;
        let mut washes = Vec::new();
        let touch = if landscape.wooded { &GLADE } else { &MEADOW };
        picture::ground::meadow(landscape, weather, &mut washes);
        marks.extend(washes.into_iter().map(|wash| Plane::Meadow.paint(touch, wash)));
        let swathes = picture::ground::swathes(landscape, weather);
        marks.extend(swathes.map(|swathe| Plane::Meadow.paint(&SWATHE, swathe)));
        let whole = under(ground::fold_line(landscape, 0.0), landscape.area.max.y, Ink::PAPER);
        marks.push(Plane::Meadow.guide(touch, Flow::Under, whole));
    }
}

impl Painter for Engraving {
    fn backdrop(&self, weather: Weather, marks: &mut Vec<Mark>) {
        self.sky(weather, marks);
        self.hills(weather, marks);
        self.meadow(weather, marks);
    }

    fn shadows(&self, shadows: &[Shadow], weather: Weather, marks: &mut Vec<Mark>) {
        let mut washes = Vec::new();
        self.picture.shadows(shadows, weather, &mut washes);
        // Shadows on snow are the colour of the sky.
        let form = Form { is_far: weather.snow() > UNDER_SNOW, ..Plane::Shadow.form(&SHADOW, Flow::None) };
        marks.extend(washes.into_iter().map(|wash| formed(wash, form)));
        let Landscape { area, horizon_mm, .. } = self.landscape;
        let ground = Rect { min: Point::new(area.min.x, horizon_mm), ..area };
        marks.push(Plane::Shadow.guide(&SHADOW, LEVEL, patch(ground.corners().into(), Ink::PAPER)));
    }

    fn stream(&self, weather: Weather, marks: &mut Vec<Mark>) {
        let landscape = &self.landscape;
        let stream = Stream::new(landscape, picture::water::RIPPLES);
        marks.push(Plane::Shadow.paint(&SHADOW, picture::water::lip(landscape, &stream, weather)));
        let mut washes = Vec::new();
        picture::water::surface(&stream, weather, &mut washes);
        marks.extend(washes.into_iter().map(|wash| Plane::Water.paint(&WATER, wash)));
        marks.push(Plane::Water.guide(&WATER, LEVEL, patch(stream.reach(0, water::STEPS), Ink::PAPER)));
        marks.extend(
            [&stream.left_bank, &stream.right_bank].map(|bank| pen_line(bank.clone(), "ground.line")),
        );
        for (nth, stone) in (0..).zip(&stream.stones).filter(|(_, stone)| stone.radius > SMALLEST_STONE_MM) {
            let form = Form { least_detail: NEVER, ..Plane::Stone(nth).form(&STONE, Flow::None) };
            marks.extend(picture::water::stone(stone, weather).map(|face| formed(face, form)));
            marks.push(Plane::Stone(nth).guide(
                &STONE,
                SLANT,
                patch(stone.face(1.0), Ink::new("ground.line", 0.0)),
            ));
        }
    }

    fn tufts(&self) -> &[Tuft] {
        &self.tufts
    }

    fn tuft(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>) {
        grass::paint(&self.landscape, tuft, weather, marks);
    }

    fn border(&self, marks: &mut Vec<Mark>) {
        marks.push(pen_line(polyline::closed(self.landscape.area.corners().into()), "ground.line"));
    }
}
