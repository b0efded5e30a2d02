//! MP4 and WebM. Raw frames go to ffmpeg through one pipe, and the file comes back through another.

use std::io::Write;

use super::reel::Reel;
use super::{Context, ffmpeg};
use crate::error::{Error, Result};
use crate::picture::{Canvas, Raster};

/// Converts to the colours that every player takes, and says which they are. Left alone, ffmpeg uses BT.601.
const TO_BT709: &str = "-vf scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd,format=yuv420p,\
    setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv";
/// Leaves out dates and random ids.
const REPEATABLE: &str = "-fflags +bitexact -flags:v +bitexact";
/// An MP4 box starts with its size and its kind, in four bytes each.
const BOX_HEAD_BYTES: usize = 8;

pub(super) struct Codec {
    pub encoder: &'static str,
    options: &'static str,
}

/// ffmpeg cannot go back in a pipe to put the index first. But it writes a first fragment as a whole plain file with
/// its index first, so all the frames go into one. Such a file has no edit list to make up for the delay of B-frames.
pub(super) const MP4: Codec =
    Codec { encoder: "libx264", options: "-crf 18 -bf 0 -movflags frag_custom+skip_trailer -f mp4" };
pub(super) const WEBM: Codec =
    Codec { encoder: "libvpx-vp9", options: "-crf 24 -b:v 0 -cpu-used 4 -row-mt 1 -f webm" };

pub(super) fn write_mp4(reel: &Reel, _: Context, to: &mut dyn Write) -> Result<()> {
    let mut file = encode(reel, &MP4)?;
    promise_no_fragments(&mut file);
    Ok(to.write_all(&file)?)
}

pub(super) fn write_webm(reel: &Reel, _: Context, to: &mut dyn Write) -> Result<()> {
    Ok(to.write_all(&encode(reel, &WEBM)?)?)
}

fn encode(reel: &Reel, Codec { encoder, options }: &Codec) -> Result<Vec<u8>> {
    ffmpeg::check_for(encoder)?;
    // Each square of four pixels shares its colour, so an odd side loses its last pixel.
    let even = |side: usize| (side - side % 2).max(2);
    let width = even(reel.raster.width);
    let height = even(reel.raster.height);
    let raster = Raster { width, height, ..reel.raster };
    let fps = reel.fps;
    // A WebM in a pipe can state its length only if that is given.
    let seconds = reel.frames as f64 / fps;
    let arguments = format!(
        "-f rawvideo -pixel_format rgb0 -video_size {width}x{height} -framerate {fps} -i pipe:0 \
         {TO_BT709} {REPEATABLE} -t {seconds:.6} -c:v {encoder} {options} pipe:1"
    );
    let file = ffmpeg::run(&Vec::from_iter(arguments.split_whitespace()), |pipe| {
        reel.run(
            (reel.play)()?,
            |picture| Canvas::draw(picture, raster),
            |_, canvas| Ok(canvas.pixels.clone()),
            |_, pixels| Ok(pipe.write_all(pixels.as_flattened())?),
        )
    })?;
    if file.is_empty() { Err(Error::input("ffmpeg gave back no video")) } else { Ok(file) }
}

/// Turns the box that announces more fragments into padding, which leaves an ordinary MP4.
fn promise_no_fragments(file: &mut [u8]) {
    let index = find_box(file, b"moov").map(|index| &mut index[BOX_HEAD_BYTES..]);
    if let Some(announcement) = index.and_then(|index| find_box(index, b"mvex")) {
        announcement[4..BOX_HEAD_BYTES].copy_from_slice(b"free");
    }
}

/// The first of a `kind` in a row of boxes, with its head.
fn find_box<'a>(mut boxes: &'a mut [u8], kind: &[u8; 4]) -> Option<&'a mut [u8]> {
    loop {
        let size = u32::from_be_bytes(*boxes.first_chunk()?) as usize;
        let (first, others) = boxes.split_at_mut_checked(size)?;
        if first.get(4..BOX_HEAD_BYTES)? == kind {
            return Some(first);
        }
        boxes = others;
    }
}
