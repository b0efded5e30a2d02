//! The ways to look at a piece, each as one image.

use serde_json::{Value, json};

use super::download;
use super::reply::Reply;
use super::request::Request;
use crate::animation::Animation;
use crate::error::{Error, Result};
use crate::export::Format;
use crate::optimize::Effort;
use crate::photo::bare_png;
use crate::picture::{Canvas, Item, Picture, Raster};
use crate::pipeline::{Job, Source};
use crate::progress::Progress;
use crate::raster::Pixels;
use crate::resume::Start;
use crate::scene::{Look, Width};

/// Up to this size, a picture's fine lines would be too faint to see.
const THUMBNAIL_PX: u32 = 256;
/// Enough to keep a few threads busy, though the middle of a picture holds most of its marks.
const STRIPS: usize = 8;
/// The long side of a preview: the usual one, and the bounds on what the page may ask for.
const USUAL_PX: u32 = 1000;
const SMALLEST_PX: u32 = 16;
const LARGEST_PX: u32 = 4096;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum View {
    Picture,
    Plot,
    Travel,
    /// The travel of the strokes in the order that they came in.
    Unoptimized,
    Animation,
}

impl View {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "picture" => Self::Picture,
            "plot" => Self::Plot,
            "travel" => Self::Travel,
            "unoptimized" => Self::Unoptimized,
            "animation" => Self::Animation,
            _ => return None,
        })
    }

    pub fn look(self) -> Look {
        if matches!(self, Self::Picture | Self::Animation) { Look::Picture } else { Look::Plot }
    }

    /// `source`, with this in place of its own view.
    pub fn of(self, mut source: Source) -> Source {
        let settings = source.settings_mut();
        settings.view = Default::default();
        settings.view.show_travel = matches!(self, Self::Travel | Self::Unoptimized);
        if self == Self::Unoptimized {
            settings.plot.effort = Effort::None;
        }
        // Fitting a time runs the optimiser many times over, and changes nothing in a picture.
        let draws = self == Self::Animation && settings.motion.animate.contains(&Animation::Draw);
        if self.look() == Look::Picture && !draws {
            settings.plot.max_time = None;
        }
        source
    }
}

pub(super) struct Preview {
    pub image: Reply,
    /// If it shows what remains of the plot, where that starts.
    pub rest: Option<Value>,
}

pub(super) fn long_side_px(request: &Request) -> u32 {
    request.ask.size.unwrap_or(USUAL_PX).clamp(SMALLEST_PX, LARGEST_PX)
}

pub(super) fn preview(
    view: View,
    source: Source,
    request: &Request,
    progress: &dyn Progress,
) -> Result<Preview> {
    let job = Job::new(view.of(source), progress)?;
    if view == View::Animation {
        return Ok(Preview {
            image: download::file(&job, Format::named("gif")?, &request.machine)?,
            rest: None,
        });
    }
    let (mut picture, rest) = match &request.ask.from {
        Some(from) if view == View::Plot => {
            remains(&job, from.parse()?).map(|(picture, rest)| (picture, Some(rest)))?
        }
        _ => (job.picture(view.look())?, None),
    };
    progress.advance(0)?;
    let long_side_px = long_side_px(request);
    // A plot's lines make its tones, which wider ones would darken.
    if long_side_px <= THUMBNAIL_PX && view == View::Picture {
        let least_mm = 1.0 / px_per_mm(&picture, long_side_px);
        embolden(&mut picture.items, least_mm);
    }
    Ok(Preview { image: png(&picture, long_side_px)?, rest })
}

/// What remains of the plot from a time, and how to ask for that of its file.
fn remains(job: &Job, start: Start) -> Result<(Picture, Value)> {
    let Start::Seconds(seconds) = start else {
        return Err(Error::option("from", "a preview starts from a time, such as 90s"));
    };
    let (remains, picture) = job.remains(seconds)?;
    let stroke = remains.first_stroke + 1;
    // A pause may cut a stroke in two, which changes the numbers of those after it.
    let has_pauses = job.source().settings().plot.pause_every.is_some();
    let from = if has_pauses { format!("{seconds}s") } else { format!("stroke:{stroke}") };
    Ok((picture, json!({ "from": from, "stroke": stroke, "pen": remains.rest.layers[0].pen.name })))
}

fn px_per_mm(picture: &Picture, long_side_px: u32) -> f64 {
    f64::from(long_side_px) / picture.page.width_mm.max(picture.page.height_mm)
}

/// It is drawn like a frame of an animation and hardly packed, which is the quickest way.
pub(super) fn png(picture: &Picture, long_side_px: u32) -> Result<Reply> {
    let raster = Raster::new(picture.page, px_per_mm(picture, long_side_px));
    let rgba = Canvas::draw_in_strips(picture, raster, STRIPS).pixels;
    let pixels = Pixels { width: raster.width, height: raster.height, rgba };
    Ok(Reply { media_type: "image/png", bytes: bare_png(&pixels).map_err(std::io::Error::other)? })
}

/// Widens the even lines that are finer than `least_mm`.
fn embolden(items: &mut [Item], least_mm: f64) {
    for item in items {
        match item {
            Item::Line { width: Width::Even(width), .. } => *width = width.max(least_mm),
            Item::Clipped { items, .. } => embolden(items, least_mm),
            _ => {}
        }
    }
}
