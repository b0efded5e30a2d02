//! Paints plants in a landscape from back to front. A tree and a forest differ only in their planting.

use rayon::prelude::*;

use super::draw;
use super::grass::Tuft;
use super::ground::Shadow;
use super::landscape::{Landscape, Scenery};
use super::marks::pen_line;
use super::weather::Weather;
use crate::botany::{self, Appearance, Habit, Moment, Plant, PlantArt, PlantSetup, Skeleton};
use crate::error::Result;
use crate::geometry::{ScaleOffset, polyline};
use crate::progress::Progress;
use crate::scene::{Look, Mark, Technique, cropped};

/// Where one plant goes.
#[derive(Clone, Copy)]
pub(crate) struct PlantPosition {
    pub placement: ScaleOffset,
    pub haze: f32,
}

/// A landscape, and a place in it for each skeleton.
pub(crate) struct Planting {
    pub landscape: Landscape,
    pub places: Vec<PlantPosition>,
}

/// A landscape and its plants, each with its painter, ready to paint at any moment.
pub(crate) struct Grove<'a> {
    landscape: Landscape,
    scenery: Box<dyn draw::SceneryPainter>,
    look: Look,
    /// The grass and the plants, each from back to front.
    tufts: Vec<Tuft>,
    plants: Vec<Box<dyn botany::draw::PlantPainter + 'a>>,
    appearance: Appearance,
    /// The first plant's habit, whose best season is the landscape's default.
    habit: Habit,
}

/// How a grove is to be drawn.
#[derive(Clone, Copy)]
pub(crate) struct Rendering {
    pub plant_art: PlantArt,
    pub look: Look,
    pub technique: Technique,
    pub pen_mm: f64,
}

impl<'a> Grove<'a> {
    pub fn new(
        skeletons: &'a [Skeleton],
        Planting { landscape, places }: Planting,
        appearance: Appearance,
        Rendering { plant_art, look, technique, pen_mm }: Rendering,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let rooted = landscape.scenery != Scenery::None;
        let coarsening = landscape.coarsening;
        let painter = |(body, (skeleton, PlantPosition { placement, haze })): (usize, _)| {
            progress.advance(0)?;
            let setup = PlantSetup { placement, pen_mm, haze, body: body as u32, rooted, coarsening };
            Ok(botany::draw::painter(plant_art, look, technique, skeleton, appearance, setup))
        };
        let mut plants: Vec<_> =
            skeletons.par_iter().zip(places).enumerate().map(painter).collect::<Result<_>>()?;
        plants.sort_by(|a, b| a.plant().root().y.total_cmp(&b.plant().root().y));
        progress.advance(0)?;
        let standing: Vec<&Plant> = plants.iter().map(|painter| painter.plant()).collect();
        let scenery = draw::painter(look, technique, landscape);
        let tufts = scenery.tufts(&standing);
        Ok(Self { landscape, scenery, look, tufts, plants, appearance, habit: skeletons[0].habit })
    }

    pub fn paint(&self, moment: Moment) -> Vec<Mark> {
        let Self { landscape, scenery, plants, .. } = self;
        let weather = Weather { year: self.appearance.year(&self.habit, moment), moment };
        let is_whole = landscape.scenery == Scenery::Landscape;
        let mut marks = Vec::new();
        if is_whole {
            scenery.backdrop(weather, &mut marks);
        }
        if landscape.scenery != Scenery::None {
            let shadows: Vec<Shadow> =
                plants.iter().filter_map(|painter| Shadow::of(painter.plant(), weather)).collect();
            scenery.shadows(&shadows, weather, &mut marks);
        }
        if is_whole && landscape.wooded {
            scenery.river(weather, &mut marks);
        }
        let mut tufts = self.tufts.iter().filter_map(|tuft| tuft.above_snow(weather)).peekable();
        let painted: Vec<Vec<Mark>> = plants.par_iter().map(|painter| painter.marks_at(moment)).collect();
        for (painter, own_marks) in plants.iter().zip(painted) {
            while let Some(tuft) = tufts.next_if(|tuft| tuft.foot.y < painter.plant().root().y) {
                scenery.tuft(tuft, weather, &mut marks);
            }
            marks.extend(own_marks);
        }
        tufts.for_each(|tuft| scenery.tuft(tuft, weather, &mut marks));
        if is_whole && self.look == Look::Plot {
            marks.push(pen_line(polyline::closed(landscape.area.corners().into()), "ground.line"));
        }
        cropped(marks, landscape.area)
    }
}
