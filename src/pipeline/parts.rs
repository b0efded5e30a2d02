//! The parts of a composed page as sources of their own.

use super::drawing::Wanted;
use super::source::{Drawing, Source};
use crate::error::{Error, Result};
use crate::geometry::Rect;
use crate::layout::{Berth, Words};
use crate::recipe::{Content, Recipe, Settings};
use crate::shelf::Shelf;

/// Says which part an error is about. They are counted from 1.
pub(super) fn in_part(nth: usize, error: Error) -> Error {
    if matches!(error, Error::Cancelled) { error } else { Error::input(format!("part {}: {error}", nth + 1)) }
}

/// Each part of a recipe, with the page's paper and pens.
pub(super) fn of_recipe(recipe: &Recipe, shelf: Option<&Shelf>) -> Result<Vec<(Source, Option<Berth>)>> {
    let whole = &recipe.settings;
    let source = |content: &Content, room: Option<Rect>| {
        let mut settings = whole.for_a_part(match content {
            Content::Recipe(own) => own.settings.clone(),
            Content::Svg(svg) => Settings {
                layout: svg.layout.clone(),
                lettering: Words {
                    font: svg.lettering.font.clone().or(whole.lettering.font.clone()),
                    ..svg.lettering.clone()
                },
                plot: svg.plot.clone(),
                ..whole.clone()
            },
        });
        let berth = room.map(|room| Berth::new(room, &mut settings.layout));
        let source = match content {
            Content::Recipe(own) => Source::Recipe(Recipe { settings, ..Recipe::clone(own) }),
            Content::Svg(svg) => {
                let wanted = Wanted::AsAPart(room.unwrap_or(whole.page.area()?));
                Source::Drawing(Drawing::reread(
                    svg.svg.as_bytes(),
                    svg.reading.clone(),
                    settings,
                    wanted,
                    shelf,
                )?)
            }
        };
        Ok((source, berth))
    };
    let sources = recipe.parts.iter().enumerate().map(|(nth, part)| {
        source(&part.content, part.place.map(|place| place.rect())).map_err(|error| in_part(nth, error))
    });
    sources.collect()
}
