//! The ways in which a plot can differ from what a browser shows, and the warning for each.

use std::collections::BTreeMap;

use crate::error::{Warning, counted};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Loss {
    Text,
    Image,
    UnreadImage,
    Foreign,
    BrokenData,
    BrokenValue,
    BrokenUse,
    Mask,
    Filter,
    Unpainted,
    Background,
    PaintServer,
    Translucent,
    WideStroke,
    MixedLayer,
}

impl Loss {
    /// What is counted, and what became of it.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Text => {
                ("text element", "left out; convert text to paths first (in Inkscape, Path > Object to Path)")
            }
            Self::Image => {
                ("image", "left out, since outlines cannot show pixels; --technique engrave shades images")
            }
            Self::UnreadImage => (
                "image",
                "left out, since only whole JPEG, PNG and WebP images inside the file are read; embed it as one of those",
            ),
            Self::Foreign => ("foreignObject element", "left out; export that content as paths"),
            Self::BrokenData => (
                "shape",
                "with broken path data, drawn only up to the fault; look for NaN or a missing number",
            ),
            Self::BrokenValue => (
                "element",
                "with a broken coordinate or transform, which was ignored; look for NaN or a typing slip",
            ),
            Self::BrokenUse => (
                "`use` element",
                "left out for naming nothing in this file; other files are never opened, so embed the shapes",
            ),
            Self::Mask => ("mask", "ignored, so the masked shapes are drawn whole; use a clip path instead"),
            Self::Filter => (
                "filter",
                "ignored, so the filtered shapes are drawn plain; remove filters to preview the plot",
            ),
            Self::Unpainted => (
                "shape",
                "with no stroke and no area left out, as in a browser; give lines a stroke to plot them",
            ),
            Self::Background => (
                "fill",
                "that covers the whole page skipped as a background; give it a stroke to plot its edge",
            ),
            Self::PaintServer => (
                "shape",
                "painted with a gradient or pattern, drawn in one plain colour; --technique engrave shades gradient fills, and patterns can be expanded to paths",
            ),
            Self::Translucent => (
                "translucent stroke",
                "drawn at the pen's full strength; use a paler pen for the same effect",
            ),
            Self::WideStroke => (
                "stroke",
                "over 1 mm wide drawn as one line down the middle; for the full width, convert strokes to paths and use --fills",
            ),
            Self::MixedLayer => (
                "layer",
                "with strokes of several colours drawn by one pen; use --layers colors to part them",
            ),
        }
    }
}

/// How often each loss happened.
#[derive(Default)]
pub(super) struct Losses(BTreeMap<Loss, usize>);

impl Losses {
    pub fn note(&mut self, loss: Loss, happened: bool) {
        if happened {
            *self.0.entry(loss).or_default() += 1;
        }
    }

    pub fn set(&mut self, loss: Loss, count: usize) {
        self.0.insert(loss, count);
        self.0.retain(|_, count| *count > 0);
    }

    pub fn merge(&mut self, other: Self) {
        for (loss, count) in other.0 {
            *self.0.entry(loss).or_default() += count;
        }
    }

    pub fn warnings(&self) -> Vec<Warning> {
        let warning = |(loss, &count): (&Loss, &usize)| {
            let (noun, outcome) = loss.words();
            Warning::new(format!("{} {outcome}", counted(count, noun)))
        };
        self.0.iter().map(warning).collect()
    }
}
