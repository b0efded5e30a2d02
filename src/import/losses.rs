//! The ways in which a plot can differ from what a browser shows, and the warning for each.

use std::collections::BTreeMap;

use crate::error::{Warning, count_with_noun};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Loss {
    Text,
    FlowedText,
    ClipText,
    PathlessText,
    OverrunText,
    Image,
    UnreadImage,
    Foreign,
    BrokenData,
    BrokenValue,
    BrokenUse,
    Css,
    Animation,
    Script,
    Mask,
    Filter,
    Blend,
    Marker,
    Invisible,
    Background,
    Gradient,
    FinePattern,
    PaintedStroke,
    Translucent,
    WideStroke,
    MixedLayer,
}

impl Loss {
    /// The noun that the warning counts, and the rest of its sentence.
    fn message(self) -> (&'static str, &'static str) {
        match self {
            Self::Text => (
                "text element",
                "left out; --svg-text stroke sets text in a single-stroke font, and --svg-text outline traces it in the installed fonts",
            ),
            Self::FlowedText => (
                "flowRoot element",
                "left out, as in a browser; make plain text of it (in Inkscape, Text > Convert to Text)",
            ),
            Self::ClipText => (
                "text element",
                "left out of a clip path, since strokes have no area; --svg-text outline clips by the letters",
            ),
            Self::PathlessText => ("textPath element", "left out for naming no path in this file"),
            Self::OverrunText => (
                "letter",
                "left out for running off the end of a textPath; lengthen the path, or make the text smaller",
            ),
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
                "with a broken coordinate or transform, which was ignored; look for NaN, a typing slip or a unit in a transform",
            ),
            Self::BrokenUse => (
                "`use` element",
                "left out for naming nothing in this file; other files are never opened, so embed the shapes",
            ),
            Self::Css => (
                "CSS declaration",
                "not understood, and ignored; if the plot differs from your browser, export with presentation attributes",
            ),
            Self::Animation => (
                "animation",
                "not played, though lines that draw themselves are drawn whole; export the frame that you want",
            ),
            Self::Script => ("script", "not run; if it draws, save the SVG from the page that it runs in"),
            Self::Blend => ("blend mode", "ignored, so those shapes are drawn in their own colours"),
            Self::Marker => (
                "path",
                "with markers on arcs or on a non-scaling stroke, which may be more or larger than in a browser; convert the markers to paths",
            ),
            Self::Mask => ("mask", "ignored, so the masked shapes are drawn whole; use a clip path instead"),
            Self::Filter => (
                "filter",
                "ignored, so the filtered shapes are drawn plain; remove filters to preview the plot",
            ),
            Self::Invisible => (
                "shape",
                "with no stroke and no area left out, as in a browser; give lines a stroke to plot them",
            ),
            Self::Background => {
                ("fill", "covering the whole page skipped as a background; add a stroke to plot the edge")
            }
            Self::Gradient => (
                "shape",
                "filled with a gradient, drawn in one plain colour; --technique engrave shades gradients",
            ),
            Self::FinePattern => (
                "shape",
                "filled with a pattern that is too fine to plot, drawn as plain black; enlarge the pattern",
            ),
            Self::PaintedStroke => {
                ("stroke", "painted with a gradient or pattern, drawn in one plain colour")
            }
            Self::Translucent => (
                "translucent stroke",
                "drawn at the pen's full strength; use a paler pen for the same effect",
            ),
            Self::WideStroke => (
                "stroke",
                "over 1 mm wide drawn as one line down the middle; --wide-strokes solid builds up the full width",
            ),
            Self::MixedLayer => (
                "layer",
                "with strokes of several colours drawn by one pen; use --layers colors to part them",
            ),
        }
    }
}

/// A warning quotes at most this many characters of its example.
const MAX_EXAMPLE_CHARS: usize = 60;

/// How often each loss happened.
#[derive(Default)]
pub(super) struct Losses(BTreeMap<Loss, LossCount>);

#[derive(Default)]
struct LossCount {
    count: usize,
    /// The source text of the first occurrence.
    example: Option<String>,
}

impl Losses {
    pub fn record(&mut self, loss: Loss, happened: bool) {
        if happened {
            self.0.entry(loss).or_default().count += 1;
        }
    }

    pub fn record_example(&mut self, loss: Loss, example: &str) {
        let entry = self.0.entry(loss).or_default();
        entry.count += 1;
        entry.example.get_or_insert_with(|| {
            let words: Vec<&str> = example.split_whitespace().collect();
            words.join(" ").chars().take(MAX_EXAMPLE_CHARS).collect()
        });
    }

    pub fn has(&self, loss: Loss) -> bool {
        self.0.contains_key(&loss)
    }

    pub fn set(&mut self, loss: Loss, count: usize) {
        self.0.insert(loss, LossCount { count, example: None });
        self.0.retain(|_, entry| entry.count > 0);
    }

    pub fn merge(&mut self, other: &Self) {
        for (&loss, LossCount { count, example }) in &other.0 {
            let entry = self.0.entry(loss).or_default();
            entry.count += count;
            entry.example = entry.example.take().or_else(|| example.clone());
        }
    }

    pub fn warnings(&self) -> Vec<Warning> {
        let warning = |(loss, LossCount { count, example }): (&Loss, &LossCount)| {
            let (noun, outcome) = loss.message();
            let such_as = if *count > 1 { "such as " } else { "" };
            let example =
                example.as_ref().map(|example| format!(" ({such_as}`{example}`)")).unwrap_or_default();
            Warning::new(format!("{}{example} {outcome}", count_with_noun(*count, noun)))
        };
        self.0.iter().map(warning).collect()
    }
}
