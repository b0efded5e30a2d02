//! A stream of frames, and the loop that every animated format uses to encode them in parallel and in order.

use std::ops::Range;

use rayon::prelude::*;

use crate::animation::{Frames, map_frames, render_in_batches};
use crate::error::Result;
use crate::picture::{Picture, Raster};
use crate::progress::Progress;

pub(crate) struct FrameStream<'a> {
    pub frames: usize,
    /// The memory that each frame holds until it is rendered.
    pub frame_bytes: usize,
    pub fps: f64,
    pub raster: Raster,
    /// Whether every frame is in one style.
    pub one_style: bool,
    /// Starts the stream from its first frame. It may be called more than once.
    pub play: &'a (dyn Fn() -> Result<Frames<'a, Picture>> + Sync),
    pub progress: &'a dyn Progress,
}

impl FrameStream<'_> {
    /// Renders each frame, encodes it against the previous one, and writes it with its index.
    pub(super) fn run<I: Send + Sync, E: Send>(
        &self,
        pictures: Frames<Picture>,
        render: impl Fn(&Picture) -> I + Send + Sync,
        encode: impl Fn(Option<&I>, &I) -> Result<E> + Sync,
        mut write: impl FnMut(usize, E) -> Result<()>,
    ) -> Result<()> {
        self.progress.begin("frames", self.frames as u64);
        let mut last = None;
        let mut numbers = 0..;
        let rendered = map_frames(pictures, |picture| Ok(render(&picture)));
        render_in_batches(rendered, self.frame_bytes, |mut images| {
            let before = |i: usize| if i == 0 { last.as_ref() } else { images.get(i - 1) };
            let encoded =
                (0..images.len()).into_par_iter().with_max_len(1).map(|i| encode(before(i), &images[i]));
            for (frame, number) in encoded.collect::<Result<Vec<E>>>()?.into_iter().zip(&mut numbers) {
                write(number, frame)?;
                self.progress.advance(1)?;
            }
            last = images.pop();
            Ok(())
        })
    }

    /// A frame's duration in ticks. Start times are rounded, not durations, so errors do not add up.
    pub(super) fn delay(&self, frame: usize, ticks_per_second: f64) -> u16 {
        let start = |frame: usize| (frame as f64 * ticks_per_second / self.fps).round();
        (start(frame + 1) - start(frame)) as u16
    }
}

/// The dirty rectangle between two images, as column and row ranges. It holds at least one pixel.
pub(super) fn dirty_rect<T: PartialEq>(
    before: Option<&[T]>,
    after: &[T],
    width: usize,
) -> (Range<usize>, Range<usize>) {
    let Some(before) = before else { return (0..width, 0..after.len() / width) };
    let mut left = width;
    let mut right = 0;
    let mut rows = None;
    for (row, (old, new)) in before.chunks_exact(width).zip(after.chunks_exact(width)).enumerate() {
        if old != new {
            left = (0..left).find(|&x| old[x] != new[x]).unwrap_or(left);
            right = (right..width).rfind(|&x| old[x] != new[x]).map_or(right, |x| x + 1);
            rows.get_or_insert(row..row).end = row + 1;
        }
    }
    rows.map_or((0..1, 0..1), |rows| (left..right, rows))
}
