//! Renders each view of a piece as one image.

use serde_json::{Value, json};

use super::download;
use super::payload::Reply;
use super::request::Request;
use crate::animation::Animation;
use crate::error::{Error, Result};
use crate::export::Format;
use crate::optimize::Effort;
use crate::photo::minimal_png;
use crate::picture::{Canvas, Item, Picture, Raster};
use crate::pipeline::{Job, Source};
use crate::raster::Pixels;
use crate::resume::{ResumePoint, SplitPlot};
use crate::scene::{Look, Width};
use crate::services::Services;

/// Up to this size, a picture's fine lines are thickened so that they stay visible.
const THUMBNAIL_PX: u32 = 256;
/// Enough strips to keep a few threads busy, even though most marks lie in the middle of a picture.
const STRIPS: usize = 8;
/// The long side of a preview: the default, and the range that the page may request.
const DEFAULT_SIZE_PX: u32 = 1000;
const MIN_SIZE_PX: u32 = 16;
const MAX_SIZE_PX: u32 = 4096;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum View {
    Picture,
    Plot,
    Travel,
    /// The travel moves in the input's stroke order.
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

    /// Replaces the view settings of `source` with those of this view.
    pub fn of(self, mut source: Source) -> Source {
        let settings = source.settings_mut();
        settings.view = Default::default();
        settings.view.show_travel = matches!(self, Self::Travel | Self::Unoptimized);
        if self == Self::Unoptimized {
            settings.plot.effort = Effort::None;
        }
        // Fitting `--max-time` runs the optimiser many times, and does not change a picture.
        let draws = self == Self::Animation && settings.motion.animate.contains(&Animation::Draw);
        if self.look() == Look::Picture && !draws {
            settings.plot.max_time = None;
        }
        source
    }
}

pub(super) struct Preview {
    pub image: Reply,
    /// Where the plot resumes, if the image shows the rest of a plot.
    pub rest: Option<Value>,
}

pub(super) fn long_side_px(request: &Request) -> u32 {
    request.spec.size.unwrap_or(DEFAULT_SIZE_PX).clamp(MIN_SIZE_PX, MAX_SIZE_PX)
}

pub(super) fn preview(view: View, source: Source, request: &Request, services: Services) -> Result<Preview> {
    let job = Job::new(view.of(source), services)?.fit_time()?;
    if view == View::Animation {
        let image = download::file(&job, Format::named("gif")?, &request.machine)?;
        return Ok(Preview { image, rest: None });
    }
    let (mut picture, rest) = match &request.spec.from {
        Some(from) if view == View::Plot => remains(&job, from.parse()?)?,
        _ => (job.picture(view.look())?, None),
    };
    services.progress.advance(0)?;
    let long_side_px = long_side_px(request);
    // Lines in a plot are not thickened, since that would darken its tones.
    if long_side_px <= THUMBNAIL_PX && view == View::Picture {
        let min_mm = 1.0 / px_per_mm(&picture, long_side_px);
        embolden(&mut picture.items, min_mm);
    }
    Ok(Preview { image: png(&picture, long_side_px)?, rest })
}

/// A picture of the rest of the plot from a time, and the `from` value with which to download that rest.
fn remains(job: &Job, start: ResumePoint) -> Result<(Picture, Option<Value>)> {
    let ResumePoint::Seconds(seconds) = start else {
        return Err(Error::option("from", "a preview starts from a time, such as 90s"));
    };
    let plot = job.plot()?;
    // A time after the last stroke, while the pen travels home, shows that stroke.
    let last = || SplitPlot::from_stroke(plot, plot.strokes().count().checked_sub(1)?);
    let remains = SplitPlot::from_time(plot, &job.source().settings().timing, seconds).or_else(last);
    let remains = remains.ok_or_else(|| Error::option("from", "there is no stroke to start from"))?;
    let picture = job.plot_picture(|paper| remains.picture(paper))?;
    let stroke = remains.first_stroke + 1;
    // A pause may split a stroke, which renumbers the later ones.
    let has_pauses = job.source().settings().plot.pause_every.is_some();
    let from = if has_pauses { format!("{seconds}s") } else { format!("stroke:{stroke}") };
    Ok((picture, Some(json!({ "from": from, "stroke": stroke, "pen": remains.rest.layers[0].pen.name }))))
}

fn px_per_mm(picture: &Picture, long_side_px: u32) -> f64 {
    f64::from(long_side_px) / picture.page.width_mm.max(picture.page.height_mm)
}

/// The fastest route to a PNG: the frame rasteriser, and minimal compression.
pub(super) fn png(picture: &Picture, long_side_px: u32) -> Result<Reply> {
    let raster = Raster::new(picture.page, px_per_mm(picture, long_side_px));
    let rgba = Canvas::draw_in_strips(picture, raster, STRIPS).pixels;
    let pixels = Pixels { width: raster.width, height: raster.height, rgba };
    Ok(Reply { media_type: "image/png", bytes: minimal_png(&pixels).map_err(std::io::Error::other)? })
}

/// Widens the even lines that are finer than `min_mm`.
fn embolden(items: &mut [Item], min_mm: f64) {
    for item in items {
        match item {
            Item::Line { width: Width::Even(width), .. } => *width = width.max(min_mm),
            Item::Clipped { items, .. } => embolden(items, min_mm),
            _ => {}
        }
    }
}
