//! MP4 and WebM. Raw frames go to ffmpeg through one pipe, and the file comes back through another.

use std::io::Write;

use super::frame_stream::FrameStream;
use super::{ExportContext, ffmpeg};
use crate::error::{Error, Result};
use crate::picture::{Canvas, Raster};

/// Converts to BT.709, which every player supports, and tags the stream with it. ffmpeg's default is BT.601.
const TO_BT709: &str = "-vf scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd,format=yuv420p,\
    setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv";
/// Leaves out dates and random ids.
const REPEATABLE: &str = "-fflags +bitexact -flags:v +bitexact";
/// An MP4 box starts with its size and its type, in four bytes each.
const BOX_HEADER_BYTES: usize = 8;

pub(super) struct Codec {
    pub encoder: &'static str,
    options: &'static str,
}

/// ffmpeg cannot seek in a pipe to put the index first, but it writes a first fragment as a plain file with
/// its index first, so all frames go in one. That file has no edit list to offset the delay of B-frames.
pub(super) const MP4: Codec =
    Codec { encoder: "libx264", options: "-crf 18 -bf 0 -movflags frag_custom+skip_trailer -f mp4" };
pub(super) const WEBM: Codec =
    Codec { encoder: "libvpx-vp9", options: "-crf 24 -b:v 0 -cpu-used 4 -row-mt 1 -f webm" };

pub(super) fn write_mp4(stream: &FrameStream, _: ExportContext, to: &mut dyn Write) -> Result<()> {
    let mut file = encode(stream, &MP4)?;
    remove_fragment_marker(&mut file);
    Ok(to.write_all(&file)?)
}

pub(super) fn write_webm(stream: &FrameStream, _: ExportContext, to: &mut dyn Write) -> Result<()> {
    Ok(to.write_all(&encode(stream, &WEBM)?)?)
}

fn encode(stream: &FrameStream, &Codec { encoder, options }: &Codec) -> Result<Vec<u8>> {
    ffmpeg::check_for(encoder)?;
    // 4:2:0 chroma subsampling needs even dimensions, so an odd side loses its last pixel.
    let even = |side: usize| (side - side % 2).max(2);
    let width = even(stream.raster.width);
    let height = even(stream.raster.height);
    let raster = Raster { width, height, ..stream.raster };
    let fps = stream.fps;
    // A piped WebM records its duration only if `-t` gives it.
    let seconds = stream.frames as f64 / fps;
    let arguments = format!(
        "-f rawvideo -pixel_format rgb0 -video_size {width}x{height} -framerate {fps} -i pipe:0 \
         {TO_BT709} {REPEATABLE} -t {seconds:.6} -c:v {encoder} {options} pipe:1"
    );
    let file = ffmpeg::run(&Vec::from_iter(arguments.split_whitespace()), |pipe| {
        stream.run(
            (stream.play)()?,
            |picture| Canvas::draw(picture, raster),
            |_, canvas| Ok(canvas.pixels.clone()),
            |_, pixels| Ok(pipe.write_all(pixels.as_flattened())?),
        )
    })?;
    if file.is_empty() { Err(Error::input("ffmpeg gave back no video")) } else { Ok(file) }
}

/// Turns the `mvex` box, which announces more fragments, into padding. That leaves an ordinary MP4.
fn remove_fragment_marker(file: &mut [u8]) {
    let index = find_box(file, b"moov").map(|index| &mut index[BOX_HEADER_BYTES..]);
    if let Some(announcement) = index.and_then(|index| find_box(index, b"mvex")) {
        announcement[4..BOX_HEADER_BYTES].copy_from_slice(b"free");
    }
}

/// The first box of a `kind` among sibling boxes, including its header.
fn find_box<'a>(mut boxes: &'a mut [u8], kind: &[u8; 4]) -> Option<&'a mut [u8]> {
    loop {
        let size = u32::from_be_bytes(*boxes.first_chunk()?) as usize;
        let (first, others) = boxes.split_at_mut_checked(size)?;
        if first.get(4..BOX_HEADER_BYTES)? == kind {
            return Some(first);
        }
        boxes = others;
    }
}
