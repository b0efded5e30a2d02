//! Animated PNG, in full colour: for each frame, the rectangle that changed.
//!
//! The `png` crate compresses an animation's frames sequentially. Here each is compressed in parallel as a
//! PNG of its own, whose `IDAT` data is copied into the animation.

use std::io::Write;
use std::ops::Range;

use png::chunk::{IDAT, acTL, fcTL, fdAT};
use png::text_metadata::TEXtChunk;

use super::ExportContext;
use super::frame_stream::{FrameStream, dirty_rect};
use super::png_file::{encode, encoding_error, start};
use crate::error::Result;
use crate::input::chunks::png_chunks;
use crate::input::tags::RECIPE_KEYWORD;
use crate::picture::{Canvas, Raster};

const TICKS_PER_SECOND: u16 = 1000;

/// The play count that means looping for ever.
const ENDLESS: usize = 0;
/// A frame stays in place afterwards.
const DISPOSE_NONE: u8 = 0;
/// A frame replaces what was under it.
const BLEND_SOURCE: u8 = 0;

/// The rectangle in which a frame differs from the one before.
struct FrameDelta {
    columns: Range<usize>,
    rows: Range<usize>,
    /// The rectangle's pixels, compressed.
    data: Vec<u8>,
}

pub(crate) fn write(stream: &FrameStream, context: ExportContext, to: &mut dyn Write) -> Result<()> {
    let mut writer = start(stream.raster, None, to)?;

    writer.write_chunk(acTL, &be_words(&[stream.frames, ENDLESS])).map_err(encoding_error)?;
    // `fcTL` and `fdAT` chunks are numbered in one sequence.
    let mut sequence = 0;
    let mut next_in_sequence = || {
        sequence += 1;
        be_words(&[sequence - 1])
    };
    stream.run(
        (stream.play)()?,
        |picture| Canvas::draw(picture, stream.raster),
        difference,
        |number, delta| {
            let control =
                [next_in_sequence(), delta.control(stream.delay(number, TICKS_PER_SECOND.into()))].concat();
            writer.write_chunk(fcTL, &control).map_err(encoding_error)?;
            if number == 0 {
                writer.write_chunk(IDAT, &delta.data).map_err(encoding_error)
            } else {
                writer.write_chunk(fdAT, &[next_in_sequence(), delta.data].concat()).map_err(encoding_error)
            }
        },
    )?;
    // The recipe comes last: ffmpeg sees a still unless the first frame is near the start.
    if let Some(recipe) = context.recipe {
        writer.write_text_chunk(&TEXtChunk::new(RECIPE_KEYWORD, recipe)).map_err(encoding_error)?;
    }
    writer.finish().map_err(encoding_error)
}

/// Encodes numbers as big-endian 32-bit integers, as PNG stores them.
fn be_words(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|&number| (number as u32).to_be_bytes()).collect()
}

impl FrameDelta {
    /// The body of the frame's `fcTL` chunk, after the sequence number.
    fn control(&self, delay_ticks: u16) -> Vec<u8> {
        let mut bytes = be_words(&[self.columns.len(), self.rows.len(), self.columns.start, self.rows.start]);
        bytes.extend(delay_ticks.to_be_bytes());
        bytes.extend(TICKS_PER_SECOND.to_be_bytes());
        bytes.extend([DISPOSE_NONE, BLEND_SOURCE]);
        bytes
    }
}

fn difference(before: Option<&Canvas>, after: &Canvas) -> Result<FrameDelta> {
    let width = after.raster.width;
    let (columns, rows) = dirty_rect(before.map(|canvas| &canvas.pixels[..]), &after.pixels, width);
    let pixels =
        rows.clone().flat_map(|row| &after.pixels[row * width..][columns.clone()]).copied().collect();
    let raster = Raster { width: columns.len(), height: rows.len(), ..after.raster };
    let mut file = Vec::new();
    encode(&Canvas { raster, pixels }, None, &mut file)?;
    let data: Vec<&[u8]> =
        png_chunks(&file).filter(|(kind, _)| *kind == IDAT.0).map(|(_, data)| data).collect();
    Ok(FrameDelta { columns, rows, data: data.concat() })
}
