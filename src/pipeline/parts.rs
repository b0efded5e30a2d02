//! Turns each part of a composed recipe into a source of its own.

use super::import::ImportSizing;
use super::source::{Drawing, Member, Source};
use crate::cache::StageCache;
use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::layout::{CaptionOptions, PartSlot};
use crate::recipe::{PartContent, Recipe, Settings};

/// Prefixes an error with the number of its part, counted from 1.
pub(super) fn in_part(index: usize, error: Error) -> Error {
    match error {
        Error::Cancelled => error,
        _ => Error::input(format!("part {}: {error}", index + 1)),
    }
}

/// Each part of a recipe, with the page's paper and pens.
pub(super) fn of_recipe(recipe: &Recipe, cache: Option<&StageCache>) -> Result<Vec<Member>> {
    let whole = &recipe.settings;
    let source = |content: &PartContent, bounds: Option<Rect>| {
        let mut settings = whole.for_part(match content {
            PartContent::Recipe(own) => own.settings.clone(),
            PartContent::Svg(svg) => Settings {
                layout: svg.layout.clone(),
                lettering: CaptionOptions {
                    font: svg.lettering.font.clone().or(whole.lettering.font.clone()),
                    ..svg.lettering.clone()
                },
                plot: svg.plot.clone(),
                ..whole.clone()
            },
        });
        let slot = bounds.map(|bounds| PartSlot::new(bounds, &mut settings.layout));
        let source = match content {
            PartContent::Recipe(own) => Source::Recipe(Recipe { settings, ..Recipe::clone(own) }),
            PartContent::Svg(svg) => {
                let sizing = ImportSizing::AsAPart(bounds.unwrap_or(whole.page.area()?));
                let file = svg.svg.as_bytes();
                Source::Drawing(Drawing::read(file, svg.reading.clone(), settings, sizing, cache)?)
            }
        };
        Ok((source, slot))
    };
    let sources = recipe.parts.iter().enumerate().map(|(index, part)| {
        source(&part.content, part.place.map(|place| place.rect())).map_err(|error| in_part(index, error))
    });
    sources.collect()
}
