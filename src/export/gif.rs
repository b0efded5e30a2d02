//! Animated GIF: one palette, and for each frame only the pixels that changed.

use std::io::{self, Write};

use gif::{AnyExtension, DisposalMethod, Encoder, Frame, Repeat};

use super::ExportContext;
use super::frame_stream::{FrameStream, dirty_rect};
use super::palette::{GifPalette, TRANSPARENT};
use crate::animation::{Frames, frames_of, map_frames, render_in_batches};
use crate::error::{Error, Result};
use crate::input::tags::RECIPE_APPLICATION;
use crate::picture::{Canvas, Item, Picture};

const TICKS_PER_SECOND: f64 = 100.0;
/// How many frames are sampled for the palette.
const SAMPLED_FRAMES: usize = 8;
/// The number sampled in a sweep, whose frames may each have their own colours.
const SAMPLED_SWEEP_FRAMES: usize = 32;
/// About how many pixels are sampled from each frame.
const SAMPLED_PIXELS: usize = 40_000;
/// Each colour of a grid gives this many samples. The first `EDGE_SAMPLES` fade in from the paper, as the edge of
/// a cell does, and the rest are the colour itself, since most pixels lie wholly in a cell.
const SAMPLES_PER_GRID_COLOR: usize = 64;
const EDGE_SAMPLES: f32 = 12.0;

pub(crate) fn write(stream: &FrameStream, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let (Ok(width), Ok(height)) = (u16::try_from(stream.raster.width), u16::try_from(stream.raster.height))
    else {
        return Err(Error::input("a GIF has at most 65,535 pixels a side; lower --width"));
    };
    let (palette, frames) = choose_palette(stream)?;
    let mut table = palette.colors.clone();
    table.resize(256, table[0]);
    let mut encoder = Encoder::new(to, width, height, table.as_flattened()).map_err(encoding_error)?;
    encoder.set_repeat(Repeat::Infinite).map_err(encoding_error)?;
    if let Some(recipe) = context.recipe {
        let blocks = [RECIPE_APPLICATION, recipe.as_bytes()];
        encoder
            .write_raw_extension(AnyExtension(gif::Extension::Application as u8), &blocks)
            .map_err(encoding_error)?;
    }
    stream.run(
        frames,
        |picture| palette.indices(&Canvas::draw(picture, stream.raster).pixels),
        |before, after| Ok(difference(before.map(Vec::as_slice), after, stream.raster.width)),
        |number, frame| {
            let delay = stream.delay(number, TICKS_PER_SECOND);
            encoder.write_lzw_pre_encoded_frame(&Frame { delay, ..frame }).map_err(encoding_error)
        },
    )?;
    // Dropping the encoder would swallow a failed write.
    encoder.into_inner().map(drop).map_err(encoding_error)
}

/// Builds the palette, and returns it with the frames from the start.
fn choose_palette<'a>(stream: &FrameStream<'a>) -> Result<(GifPalette, Frames<'a, Picture>)> {
    let mut frames = (stream.play)()?;
    let first = frames.next().ok_or_else(|| Error::input("the animation has no frames"))??()?;
    let paper = first.paper;
    let known = if stream.one_style { grid_colors(&first) } else { None };
    let frames = frames_of(std::iter::once(Ok(first)), Ok).chain(frames);
    if let Some(samples) = known {
        return Ok((GifPalette::new(paper, &samples), Box::new(frames)));
    }

    stream.progress.begin("palette", stream.frames as u64);

    let count = if stream.one_style { SAMPLED_FRAMES } else { SAMPLED_SWEEP_FRAMES };
    let is_sampled = |i: usize| (0..count).any(|index| i == index * (stream.frames - 1) / (count - 1));
    let chosen = frames.enumerate().filter_map(|(i, frame)| {
        let frame = stream.progress.advance(1).and(frame);
        (is_sampled(i) || frame.is_err()).then_some(frame)
    });
    let sample = |picture: Picture| {
        let pixels = Canvas::draw(&picture, stream.raster).pixels;
        let inked =
            pixels.iter().map(|&[red, green, blue, _]| [red, green, blue]).filter(|&color| color != paper.0);
        // An odd stride is less likely to alias with a pattern.
        let stride = (inked.clone().count() / SAMPLED_PIXELS) | 1;
        Ok(inked.step_by(stride).collect::<Vec<_>>())
    };
    let mut samples = Vec::new();
    render_in_batches(map_frames(Box::new(chosen), sample), stream.frame_bytes, |batch| {
        samples.extend(batch.into_iter().flatten());
        Ok(())
    })?;
    Ok((GifPalette::new(paper, &samples), (stream.play)()?))
}

/// Every colour that a picture can show, if it holds only grids. This saves running a simulation twice.
fn grid_colors(picture: &Picture) -> Option<Vec<[u8; 3]>> {
    let mut samples = Vec::new();
    for item in &picture.items {
        let Item::Grid { colors, .. } = item else { return None };
        for color in colors.iter() {
            let sample = |step: usize| picture.paper.mix(*color, step as f32 / EDGE_SAMPLES).0;
            samples.extend((0..SAMPLES_PER_GRID_COLOR).map(sample));
        }
    }
    (!samples.is_empty()).then_some(samples)
}

/// The compressed frame that turns `before` into `after`.
fn difference(before: Option<&[u8]>, after: &[u8], width: usize) -> Frame<'static> {
    let (columns, rows) = dirty_rect(before, after, width);
    let mut buffer = Vec::with_capacity(columns.len() * rows.len());
    for row in rows.clone() {
        let span = row * width + columns.start..row * width + columns.end;
        match before {
            Some(before) => push_changes(&before[span.clone()], &after[span], &mut buffer),
            None => buffer.extend(&after[span]),
        }
    }
    let mut frame = Frame {
        left: columns.start as u16,
        top: rows.start as u16,
        width: columns.len() as u16,
        height: rows.len() as u16,
        dispose: DisposalMethod::Keep,
        transparent: before.is_some().then_some(TRANSPARENT),
        buffer: buffer.into(),
        ..Frame::default()
    };
    frame.make_lzw_pre_encoded();
    frame
}

/// Makes unchanged pixels transparent, unless their own colour continues a run, which compresses better.
fn push_changes(before: &[u8], after: &[u8], buffer: &mut Vec<u8>) {
    let mut last = TRANSPARENT;
    buffer.extend(before.iter().zip(after).map(|(&old, &new)| {
        last = if old != new || new == last { new } else { TRANSPARENT };
        last
    }));
}

fn encoding_error(error: gif::EncodingError) -> Error {
    match error {
        gif::EncodingError::Io(error) => error.into(),
        other => io::Error::other(other).into(),
    }
}
