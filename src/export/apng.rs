//! Animated PNG, in full colour: for each frame, the rectangle that changed.
//!
//! The `png` crate compresses an animation's frames one after another. Here each is compressed as a file
//! of its own, in parallel, and its data is lifted into the animation.

use std::io::Write;

use png::chunk::{IDAT, acTL, fcTL, fdAT};

use super::Context;
use super::png::{encode, failure, start};
use super::reel::{Reel, changed};
use crate::error::Result;
use crate::input::chunks::png_chunks;
use crate::picture::{Canvas, Raster};

const TICKS_PER_SECOND: u16 = 1000;

pub(crate) fn write(reel: &Reel, context: Context, to: &mut dyn Write) -> Result<()> {
    let words = |numbers: &[usize]| {
        numbers.iter().flat_map(|&number| (number as u32).to_be_bytes()).collect::<Vec<u8>>()
    };
    let mut writer = start(reel.raster, context.recipe, to)?;
    // No count of plays means for ever.
    writer.write_chunk(acTL, &words(&[reel.frames, 0])).map_err(failure)?;
    let mut sequence = 0;
    reel.run(
        (reel.play)()?,
        |picture| Canvas::draw(picture, reel.raster),
        difference,
        |number, (rectangle, data)| {
            let [delay, ticks] =
                [reel.delay(number, TICKS_PER_SECOND.into()), TICKS_PER_SECOND].map(u16::to_be_bytes);
            // The two zeros leave the frame in place afterwards, and replace what was under it.
            let control = [&words(&[sequence]), &words(&rectangle), &delay[..], &ticks, &[0, 0]].concat();
            writer.write_chunk(fcTL, &control).map_err(failure)?;
            sequence += if number == 0 { 1 } else { 2 };
            match number {
                0 => writer.write_chunk(IDAT, &data),
                _ => writer.write_chunk(fdAT, &[words(&[sequence - 1]), data].concat()),
            }
            .map_err(failure)
        },
    )?;
    writer.finish().map_err(failure)
}

/// The width, height, left and top of what changed, and its compressed pixels.
fn difference(before: Option<&Canvas>, after: &Canvas) -> Result<([usize; 4], Vec<u8>)> {
    let width = after.raster.width;
    let (columns, rows) = changed(before.map(|canvas| &canvas.pixels[..]), &after.pixels, width);
    let pixels =
        rows.clone().flat_map(|row| &after.pixels[row * width..][columns.clone()]).copied().collect();
    let mut file = Vec::new();
    encode(
        &Canvas { raster: Raster { width: columns.len(), height: rows.len(), ..after.raster }, pixels },
        None,
        &mut file,
    )?;
    let data: Vec<&[u8]> =
        png_chunks(&file).filter(|(kind, _)| *kind == IDAT.0).map(|(_, data)| data).collect();
    Ok(([columns.len(), rows.len(), columns.start, rows.start], data.concat()))
}
