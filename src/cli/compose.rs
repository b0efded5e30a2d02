//! `inkgrove compose`: builds a recipe with one part for each input file.

use std::path::PathBuf;

use clap::ArgMatches;

use super::inputs;
use crate::error::{Error, Result, count_with_noun};
use crate::generate::COMPOSE;
use crate::import::{self, ImportOptions};
use crate::input::{json, names, xml};
use crate::layout::Area;
use crate::photo::{Photo, is_image};
use crate::recipe::{
    OptionField, PageOptions, PartContent, Recipe, RecipeBuilder, RecipePart, SvgPart, common_page, generator,
};
use crate::scene::{Color, Page};

/// The clap ids of the input files and of `--place`.
pub(super) const FILES: &str = "files";
pub(super) const PLACES: &str = "place";

struct Artwork {
    content: PartContent,
    page: Page,
    paper: Option<Color>,
}

enum InputFile {
    Artwork(Artwork),
    /// A photograph has no page size until the other files have been read.
    Photo(Photo),
}

/// Detects the file type by content. An SVG counts as a drawing, not a recipe, since it may have been edited.
fn parse_file(bytes: &[u8], reading: &ImportOptions) -> Result<InputFile> {
    if is_image(bytes) && !Recipe::is_in_image(bytes) {
        return Photo::read(bytes).map(InputFile::Photo);
    }
    let recipe = Recipe::from_bytes(bytes);
    if is_image(bytes) || !xml::is_xml(bytes) {
        let recipe = recipe.map_err(|error| match error {
            Error::Syntax { line: 1, column: ..=2, .. } => {
                Error::input("this is not an SVG, a recipe or a photograph")
            }
            error => error,
        })?;
        let page = recipe.settings.page.page();
        let paper = Some(recipe.settings.paper()).filter(|&paper| paper != Color::WHITE);
        return Ok(InputFile::Artwork(Artwork { content: PartContent::Recipe(recipe.into()), page, paper }));
    }
    let text = xml::text(bytes)?;
    let (scene, _) = import::read(text.clone(), reading.clone(), None)?;
    let paper = scene.paper.or(recipe.ok().map(|recipe| recipe.settings.paper()));
    let svg = SvgPart { svg: text, reading: reading.clone(), ..SvgPart::default() };
    Ok(InputFile::Artwork(Artwork { content: PartContent::Svg(svg.into()), page: scene.page, paper }))
}

fn places(matches: &ArgMatches, count: usize) -> Result<Vec<Option<Area>>> {
    let Some(texts) = inputs::texts(matches, PLACES) else { return Ok(vec![None; count]) };
    if inputs::is_given(matches, "grid") {
        return Err(Error::option(PLACES, "give either this or --grid"));
    }
    if texts.len() != count {
        let counts =
            format!("{} for {}", count_with_noun(texts.len(), "place"), count_with_noun(count, "file"));
        return Err(Error::option(PLACES, format!("{counts}; give one for each, in order, or `none`")));
    }
    let place = |text: &str| match Area::try_from(text.to_owned()) {
        _ if names::same(text, "none") => Ok(None),
        area => area.map(Some).map_err(|message| Error::option(PLACES, message)),
    };
    texts.into_iter().map(place).collect()
}

pub(super) fn recipe(matches: &ArgMatches) -> Result<Recipe> {
    let reading = inputs::import_options(matches)?;
    let paths = matches.get_many::<PathBuf>(FILES).into_iter().flatten();
    let files: Vec<InputFile> =
        paths.map(|path| inputs::read(path, |bytes| parse_file(bytes, &reading))).collect::<Result<_>>()?;
    let places = places(matches, files.len())?;
    let is_overlay = !inputs::is_given(matches, "grid") && places.iter().all(Option::is_none);

    let artworks = files.iter().filter_map(|file| match file {
        InputFile::Artwork(artwork) => Some(artwork),
        InputFile::Photo(_) => None,
    });
    let first_paper = artworks.clone().find_map(|artwork| artwork.paper);
    let common_page = common_page(artworks.map(|artwork| artwork.page)).filter(|_| is_overlay);

    let mut builder = RecipeBuilder::new(COMPOSE.style);
    if let Some(page) = common_page.filter(|_| !inputs::is_given(matches, "paper")) {
        builder.set_top("page", json::to_value(&PageOptions::default().with_implied_page(page)));
    }
    if let Some(paper) = first_paper.filter(|_| !inputs::is_given(matches, "style")) {
        let field = OptionField::find(&COMPOSE, "paper_color").map_err(Error::input)?;
        builder.set(&field, paper.to_string().into());
    }
    inputs::apply(&mut builder, OptionField::common(), matches)?;
    let whole_page = builder.clone().settings()?.page;
    let part = |(file, place): (InputFile, Option<Area>)| match file {
        InputFile::Artwork(artwork) => RecipePart::new(artwork.content, place),
        InputFile::Photo(photo) => {
            let entry = generator("photo")?;
            let mut own = RecipeBuilder::new(entry.style);
            let page = common_page.map_or(whole_page.clone(), |page| whole_page.with_implied_page(page));
            own.set_top("page", json::to_value(&page));
            own.set(&OptionField::find(entry, "image").map_err(Error::input)?, json::to_value(&photo));
            RecipePart::new(PartContent::Recipe(own.recipe(entry)?.into()), place)
        }
    };
    builder.set_parts(files.into_iter().zip(places).map(part).collect::<Result<_>>()?);
    builder.recipe(&COMPOSE)
}
