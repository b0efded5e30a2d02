//! Paints a landscape in colour, for the picture.

mod cumulus;
pub(super) mod ground;
pub(super) mod hills;
mod sky;
pub(super) mod water;

use super::SceneryPainter;
use crate::botany::Plant;
use crate::scene::{Grid, Mark};
use crate::scenery::grass::{self, Tuft};
use crate::scenery::ground::Shadow;
use crate::scenery::landscape::{Landscape, Scenery, SceneryArt};
use crate::scenery::weather::Weather;

pub(super) struct ColorPainter {
    landscape: Landscape,
    /// The sky's grid of tones, if there is a sky. It is the same in every frame.
    sky: Option<Grid>,
}

impl ColorPainter {
    pub fn new(landscape: Landscape) -> Self {
        let sky = (landscape.scenery == Scenery::Landscape).then(|| sky::wash(&landscape));
        Self { landscape, sky }
    }

    pub fn sky(&self, weather: Weather) -> Option<Mark> {
        self.sky.clone().map(|wash| sky::mark(wash, weather))
    }
}

impl SceneryPainter for ColorPainter {
    fn backdrop(&self, weather: Weather, marks: &mut Vec<Mark>) {
        marks.extend(self.sky(weather));
        sky::birds(&self.landscape, marks);
        hills::paint(&self.landscape, weather, marks);
        ground::meadow(&self.landscape, weather, marks);
        if self.landscape.art == SceneryArt::Shaded {
            marks.extend(ground::swathes(&self.landscape, weather));
        }
    }

    fn shadows(&self, shadows: &[Shadow], weather: Weather, marks: &mut Vec<Mark>) {
        ground::shadows(&self.landscape, shadows, weather, marks);
    }

    fn river(&self, weather: Weather, marks: &mut Vec<Mark>) {
        water::paint(&self.landscape, weather, marks);
    }

    fn tufts(&self, plants: &[&Plant]) -> Vec<Tuft> {
        grass::tufts(&self.landscape, plants, 1)
    }

    fn tuft(&self, tuft: Tuft, weather: Weather, marks: &mut Vec<Mark>) {
        ground::tuft(&self.landscape, tuft, weather, marks);
    }
}
