//! Plants in a landscape, painted from the back to the front. A tree and a forest differ only in their layout.

use rayon::prelude::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::brush::pen_line;
use super::grass::Tuft;
use crate::error::Result;
use crate::generate::lsystem::plant::{Dress, Moment, Plant, Skeleton, Stand, cropped, frames_of};
use crate::generate::{Animation, Frames, Outcome, Piece, Setting, Timeline};
use crate::geometry::{Placement, Point, Rect, lerp, polyline};
use crate::progress::Progress;
use crate::scene::{Grid, Look, Mark, Scene};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Scenery {
    /// Sky, hills and meadow
    #[default]
    Landscape,
    /// Only shadow and grass, on bare paper
    Ground,
    /// Nothing
    None,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Landscape {
    pub frame: Rect,
    pub seed: u64,
    pub scenery: Scenery,
    /// Where the level ground ends, from the top of the page.
    pub horizon_mm: f64,
    /// The height of the nearest grass.
    pub grass_mm: f64,
    /// Whether woods cover the hills, and a stream runs down from them.
    pub wooded: bool,
}

/// The moment and the manner in which a landscape is painted.
#[derive(Clone, Copy)]
pub(super) struct Weather {
    pub look: Look,
    pub year: f64,
    pub moment: Moment,
}

/// The scenery that all frames share.
struct Backdrop {
    wash: Option<Grid>,
    tufts: Vec<Tuft>,
}

impl Landscape {
    /// The height on the page of the ground at a nearness from 0, the horizon, to 1.
    pub fn level_mm(&self, nearness: f64) -> f64 {
        lerp(self.horizon_mm, self.frame.max.y, nearness)
    }

    /// The line from `left` to `right` whose height on the page is given for each x.
    pub(super) fn contour(
        &self,
        (left, right): (f64, f64),
        count: usize,
        height: impl Fn(f64) -> f64,
    ) -> Vec<Point> {
        (0..=count)
            .map(|i| lerp(left, right, i as f64 / count as f64))
            .map(|x| Point::new(x, height(x)))
            .collect()
    }

    pub(super) fn size_mm(&self) -> f64 {
        (self.frame.width() * self.frame.height()).sqrt()
    }

    fn paint(&self, plants: &[Plant], backdrop: &Backdrop, weather: Weather) -> Vec<Mark> {
        let mut marks = Vec::new();
        if self.scenery == Scenery::Landscape {
            self.sky(backdrop.wash.as_ref(), weather, &mut marks);
            self.hills(weather, &mut marks);
            self.meadow(weather, &mut marks);
        }

        if self.scenery != Scenery::None {
            self.shadows(plants, weather, &mut marks);
        }
        if self.scenery == Scenery::Landscape && self.wooded {
            self.stream(weather, &mut marks);
        }
        let mut tufts = backdrop.tufts.iter().copied().peekable();
        for plant in plants {
            while let Some(tuft) = tufts.next_if(|tuft| tuft.foot.y < plant.root().y) {
                self.grass(tuft, weather, &mut marks);
            }
            plant.draw(weather.moment, &mut marks);
        }
        tufts.for_each(|tuft| self.grass(tuft, weather, &mut marks));
        if self.scenery == Scenery::Landscape && weather.look == Look::Plot {
            marks.push(pen_line(polyline::closed(self.frame.corners().into()), "ground.line"));
        }
        cropped(marks, self.frame)
    }
}

pub(crate) struct Layout {
    pub landscape: Landscape,
    /// Each plant's place and haze.
    pub places: Vec<(Placement, f32)>,
}

type LayOut = dyn Fn(&[Skeleton], &[Moment]) -> Layout + Send + Sync;

pub(crate) struct Grove {
    pub skeletons: Vec<Skeleton>,
    /// Makes room for the plants in all of some moments.
    pub lay_out: Box<LayOut>,
    pub dress: Dress,
    pub wind: Option<f64>,
    pub setting: Setting,
    pub facts: Vec<(&'static str, Value)>,
}

impl Grove {
    fn painter(&self, look: Look, moments: &[Moment]) -> impl Fn(Moment) -> Scene + Send + Sync + use<'_> {
        let Layout { landscape, places } = (self.lay_out)(&self.skeletons, moments);
        let plant = |(body, (skeleton, (placement, haze))): (usize, _)| {
            let (pen_mm, rooted) = (self.setting.pen_mm, landscape.scenery != Scenery::None);
            Plant::new(
                skeleton,
                self.dress,
                Stand { placement, look, pen_mm, haze, body: body as u32, rooted },
            )
        };
        let mut plants: Vec<Plant> = self.skeletons.par_iter().zip(places).enumerate().map(plant).collect();
        plants.sort_by(|a, b| a.root().y.total_cmp(&b.root().y));
        let backdrop = Backdrop {
            wash: (look == Look::Picture && landscape.scenery == Scenery::Landscape)
                .then(|| landscape.wash()),
            tufts: if landscape.scenery == Scenery::None {
                Vec::new()
            } else {
                landscape.tufts(&plants, look)
            },
        };
        move |moment| {
            let weather = Weather { look, year: self.dress.year(&self.skeletons[0].habit, moment), moment };
            Scene::of(self.setting.page, landscape.paint(&plants, &backdrop, weather))
        }
    }
}

impl Piece for Grove {
    fn still(&self, look: Look, _: &dyn Progress) -> Result<Scene> {
        let moment = Moment::still(self.wind);
        Ok(self.painter(look, &[moment])(moment))
    }

    fn natural_frames(&self, kinds: &[Animation]) -> usize {
        Moment::natural_frames(kinds)
    }

    fn frames<'a>(&'a self, look: Look, timeline: Timeline<'a>, _: &'a dyn Progress) -> Result<Frames<'a>> {
        let moments = Moment::all(timeline, self.wind);
        let painter = self.painter(look, &moments);
        frames_of(moments, painter)
    }

    fn outcome(&self, _: &dyn Progress) -> Result<Outcome> {
        Ok(Outcome { facts: self.facts.clone(), ..Outcome::default() })
    }
}
