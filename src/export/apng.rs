//! Animated PNG, in full colour: for each frame, the rectangle that changed.
//!
//! The `png` crate compresses an animation's frames one after another. Here each is compressed as a file
//! of its own, in parallel, and its data is lifted into the animation.

use std::io::Write;
use std::ops::Range;

use png::chunk::{IDAT, acTL, fcTL, fdAT};
use png::text_metadata::TEXtChunk;

use super::Context;
use super::png_file::{encode, failure, start};
use super::reel::{Reel, changed};
use crate::error::Result;
use crate::input::chunks::png_chunks;
use crate::input::tags::RECIPE_KEYWORD;
use crate::picture::{Canvas, Raster};

const TICKS_PER_SECOND: u16 = 1000;

/// As a count of plays, this means for ever.
const ENDLESS: usize = 0;
/// A frame stays in place afterwards.
const DISPOSE_NONE: u8 = 0;
/// A frame replaces what was under it.
const BLEND_SOURCE: u8 = 0;

/// The rectangle in which a frame differs from the one before.
struct Change {
    columns: Range<usize>,
    rows: Range<usize>,
    /// Its pixels, compressed.
    data: Vec<u8>,
}

pub(crate) fn write(reel: &Reel, context: Context, to: &mut dyn Write) -> Result<()> {
    let mut writer = start(reel.raster, None, to)?;

    writer.write_chunk(acTL, &words(&[reel.frames, ENDLESS])).map_err(failure)?;
    // `fcTL` and `fdAT` chunks are numbered in one sequence.
    let mut sequence = 0;
    let mut next_in_sequence = || {
        sequence += 1;
        words(&[sequence - 1])
    };
    reel.run(
        (reel.play)()?,
        |picture| Canvas::draw(picture, reel.raster),
        difference,
        |number, change| {
            let control =
                [next_in_sequence(), change.control(reel.delay(number, TICKS_PER_SECOND.into()))].concat();
            writer.write_chunk(fcTL, &control).map_err(failure)?;
            if number == 0 {
                writer.write_chunk(IDAT, &change.data).map_err(failure)
            } else {
                writer.write_chunk(fdAT, &[next_in_sequence(), change.data].concat()).map_err(failure)
            }
        },
    )?;
    // It comes last, since ffmpeg takes the file for a still unless it finds the first frame near the start.
    if let Some(recipe) = context.recipe {
        writer.write_text_chunk(&TEXtChunk::new(RECIPE_KEYWORD, recipe)).map_err(failure)?;
    }
    writer.finish().map_err(failure)
}

/// Numbers as PNG stores them, in four bytes each with the highest first.
fn words(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|&number| (number as u32).to_be_bytes()).collect()
}

impl Change {
    /// What follows the sequence number in its `fcTL` chunk.
    fn control(&self, delay_ticks: u16) -> Vec<u8> {
        let mut bytes = words(&[self.columns.len(), self.rows.len(), self.columns.start, self.rows.start]);
        bytes.extend(delay_ticks.to_be_bytes());
        bytes.extend(TICKS_PER_SECOND.to_be_bytes());
        bytes.extend([DISPOSE_NONE, BLEND_SOURCE]);
        bytes
    }
}

fn difference(before: Option<&Canvas>, after: &Canvas) -> Result<Change> {
    let width = after.raster.width;
    let (columns, rows) = changed(before.map(|canvas| &canvas.pixels[..]), &after.pixels, width);
    let pixels =
        rows.clone().flat_map(|row| &after.pixels[row * width..][columns.clone()]).copied().collect();
    let raster = Raster { width: columns.len(), height: rows.len(), ..after.raster };
    let mut file = Vec::new();
    encode(&Canvas { raster, pixels }, None, &mut file)?;
    let data: Vec<&[u8]> =
        png_chunks(&file).filter(|(kind, _)| *kind == IDAT.0).map(|(_, data)| data).collect();
    Ok(Change { columns, rows, data: data.concat() })
}
