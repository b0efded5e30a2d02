//! The `%` layers of an import. They follow the drawing's layout, and are shown but never plotted.

use super::monitor::Monitor;
use super::source::Drawing;
use crate::error::Result;
use crate::pen_work::PenWork;
use crate::picture::Picture;
use crate::plot::{Layer, LayerSharing, Plot};

impl Drawing {
    /// The outlines of the `%` layers, in the order of the file.
    pub(super) fn note_layers(&self, monitor: &Monitor) -> Result<Vec<Layer>> {
        let page = self.plan.page;
        let Some(notes) = &self.scene.notes else { return Ok(Vec::new()) };
        let mut all = Plot { page, layers: Vec::new() };
        for place in &self.plan.places {
            let drawn =
                PenWork::default().placed(*notes.clone(), place, page, &self.settings.style, monitor)?;
            monitor.warn(drawn.warnings);
            all.merge(Plot::new(page, drawn.pens, drawn.strokes), LayerSharing::Same);
        }
        Ok(all.layers)
    }

    pub(super) fn paint_notes(&self, picture: &mut Picture) {
        let Some(notes) = &self.scene.notes else { return };
        for place in &self.plan.places {
            picture.paste(Picture::of_scene(*notes.clone(), &self.settings.style), place);
        }
    }
}
