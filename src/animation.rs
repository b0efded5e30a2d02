//! The kinds of animation, and the lazy frame stream that renders them.
//!
//! The stream's iterator does only the sequential work, such as stepping a simulation. Each item is a closure
//! with the rest of that frame's work, which any thread may run. Frames are made in small batches, so memory
//! grows with the thread count and not with the frame count.

use std::sync::Arc;

use rayon::prelude::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::Result;

/// A batch holds this many frames per thread, capped by a count and by a memory budget.
const FRAMES_PER_THREAD: usize = 3;
const MAX_IN_A_BATCH: usize = 24;
const BATCH_BYTES: usize = 400_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Animation {
    Growth,
    Wind,
    Seasons,
    Steps,
    Draw,
}

impl std::fmt::Display for Animation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.serialize(f)
    }
}

/// The animation to render.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timeline<'a> {
    /// Never empty, and only kinds that the generator supports.
    pub kinds: &'a [Animation],
    /// At least 1.
    pub frames: usize,
}

/// The deferred work that produces one frame's `T`: its scene, its picture or its file.
pub(crate) type Frame<'a, T> = Box<dyn FnOnce() -> Result<T> + Send + 'a>;

pub(crate) type Frames<'a, T> = Box<dyn Iterator<Item = Result<Frame<'a, T>>> + Send + 'a>;

/// Maps each moment to a frame. The moments are pulled in order, and `draw` runs on any thread.
pub(crate) fn frames_of<'a, M: Send + 'a, T>(
    moments: impl Iterator<Item = Result<M>> + Send + 'a,
    draw: impl Fn(M) -> Result<T> + Send + Sync + 'a,
) -> Frames<'a, T> {
    let draw = Arc::new(draw);
    Box::new(moments.map(move |moment| {
        let draw = draw.clone();
        moment.map(|moment| Box::new(move || draw(moment)) as Frame<T>)
    }))
}

/// Appends `step` to the deferred work of every frame.
pub(crate) fn map_frames<'a, 'b: 'a, T: 'b, U>(
    frames: Frames<'b, T>,
    step: impl Fn(T) -> Result<U> + Send + Sync + 'a,
) -> Frames<'a, U> {
    frames_of(frames, move |frame| step(frame()?))
}

/// Renders the frames in parallel, and passes each batch to `take` in order. `frame_bytes` is the memory that
/// one pending frame holds.
pub(crate) fn render_in_batches<T: Send>(
    mut frames: Frames<T>,
    frame_bytes: usize,
    mut take: impl FnMut(Vec<T>) -> Result<()>,
) -> Result<()> {
    let size = (rayon::current_num_threads() * FRAMES_PER_THREAD).min(MAX_IN_A_BATCH);
    let size = size.min(BATCH_BYTES / frame_bytes.max(1)).max(1);
    loop {
        let batch: Vec<Frame<T>> = frames.by_ref().take(size).collect::<Result<_>>()?;
        if batch.is_empty() {
            return Ok(());
        }
        take(batch.into_par_iter().with_max_len(1).map(|frame| frame()).collect::<Result<_>>()?)?;
    }
}
