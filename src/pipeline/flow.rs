//! The pipeline.
//!
//! ```text
//! source ─► scenes ─► layout ─┬─ colours ───────────────► picture
//!                             └─ pen work ─► optimiser ─► plot
//! ```

use super::composition::Composition;
use super::monitor::Monitor;
use crate::error::Result;
use crate::picture::Picture;
use crate::plot::Plot;
use crate::recipe::Settings;
use crate::scene::{Color, Look};

/// What the writers take.
pub(super) enum Art {
    Picture(Picture),
    Plot(Plot),
}

pub(super) fn make<'a>(
    source: impl FnOnce() -> Result<Composition<'a>>,
    look: Look,
    settings: &Settings,
    monitor: &Monitor,
) -> Result<Art> {
    let scenes = monitor.time("generate", source)?;
    match look {
        Look::Picture => Ok(Art::Picture(scenes.picture())),
        Look::Plot => {
            let strokes = monitor.time("pen_work", || scenes.pen_work(monitor))?;
            strokes.optimized(settings, monitor).map(Art::Plot)
        }
    }
}

impl Art {
    /// A plot is shown on `paper`, and with `travel` its pen-up moves are too.
    pub fn into_picture(self, paper: Color, travel: bool) -> Picture {
        match self {
            Self::Picture(picture) => picture,
            Self::Plot(plot) => Picture::of_plot(&plot, paper, travel),
        }
    }

    /// The plot of art that was made in that look.
    pub fn plot(&self) -> &Plot {
        match self {
            Self::Plot(plot) => plot,
            Self::Picture(_) => unreachable!("a picture was asked for its plot"),
        }
    }
}
