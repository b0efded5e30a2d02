//! The `Recipe` type: a self-contained set of options that can be serialised, or grown into a piece.

use std::fmt::Write as _;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::field::{GENERATOR, OptionField};
use super::migrate::RECIPE_FILE;
use super::photos;
use super::plot_options::PlotOptions;
use super::settings::Settings;
use crate::cache::CacheKey;
use crate::error::{Error, Result, Warning};
use crate::generate::{Conditions, GENERATORS, GeneratorEntry, Piece, PieceReport, StaticPiece, TEXT};
use crate::geometry::Rect;
use crate::import::{ImportOptions, SvgText};
use crate::input::json;
use crate::layout::{Area, ArtRegion, CaptionOptions, Layout};
use crate::limits::RECIPE_BYTES;
use crate::scene::{Look, Scene};
use crate::services::Services;
use crate::style::{Style, public};
use crate::text::Font;

pub(super) const TOO_LARGE: &str = "use a smaller pattern, grammar or SVG";

/// A generator with all its options, its seed, its page and its style, written out so that it needs no
/// other file and gives the same scene in every release.
///
/// Options have the names and the spelling of their command-line flags.
///
/// ```
/// use inkgrove::Recipe;
///
/// let recipe = Recipe::new("truchet")?.with("seed", "7")?.with("paper", "a5")?;
/// let mut png = Vec::new();
/// recipe.render("png", &Default::default(), &mut png)?;
/// assert_eq!(Recipe::from_bytes(&png)?.to_json(), recipe.to_json());
/// # Ok::<(), inkgrove::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Recipe {
    pub(crate) entry: &'static GeneratorEntry,
    pub(crate) options: Value,
    pub(crate) settings: Settings,
    /// The parts of a composed page, in paint order.
    pub(crate) parts: Vec<RecipePart>,
}

/// The JSON keys of a page's parts, of each part's place, and of the text that marks a part as an SVG.
pub(super) const PARTS: &str = "parts";
pub(super) const PLACE: &str = "place";
pub(super) const SVG: &str = "svg";

#[derive(Clone, Debug)]
pub(crate) struct RecipePart {
    pub content: PartContent,
    /// With `None`, the part keeps its size and its offset from the page's corner.
    pub place: Option<Area>,
}

#[derive(Clone, Debug)]
pub(crate) enum PartContent {
    Recipe(Box<Recipe>),
    Svg(Box<SvgPart>),
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct SvgPart {
    /// The text of the file.
    pub svg: String,
    pub reading: ImportOptions,
    #[serde(skip_serializing_if = "Layout::is_unset")]
    pub layout: Layout,
    #[serde(skip_serializing_if = "CaptionOptions::is_unset")]
    pub lettering: CaptionOptions,
    pub plot: PlotOptions,
}

impl RecipePart {
    pub fn new(content: PartContent, place: Option<Area>) -> Result<Self> {
        match &content {
            PartContent::Recipe(recipe) if recipe.settings.is_a_sheet() => {
                Err(Error::input("a sweep or a sheet cannot be a part; write it as an SVG, and use that"))
            }
            _ => Ok(Self { content, place }),
        }
    }

    pub fn uses_the_pages_font(&self) -> bool {
        matches!(&self.content, PartContent::Svg(svg) if svg.reading.svg_text == SvgText::Stroke)
    }

    fn to_value(&self) -> Value {
        let content = match &self.content {
            PartContent::Recipe(recipe) => recipe.to_value(),
            PartContent::Svg(svg) => json::to_value(svg),
        };
        let place = self.place.map(|place| (PLACE.into(), json::to_value(&place)));
        place.into_iter().chain(json::to_object(&content)).collect::<Map<_, _>>().into()
    }
}

impl Recipe {
    /// This recipe in another style.
    pub fn with_style(mut self, style: public::Style) -> Self {
        self.settings.style = style.0;
        self
    }

    /// The style that it is drawn in.
    pub fn style(&self) -> public::Style {
        public::Style(self.settings.style_with_overrides())
    }

    /// The generator's still, in marks that suit a pen, and its warnings. It is ready for
    /// [`PenWork`](crate::PenWork), so the recipe's sweeps, sheets, layout and plot options play no part.
    pub fn scene(&self) -> Result<(Scene, Vec<Warning>)> {
        if !self.parts.is_empty() {
            let message = "a composed page has a scene for each part; add its recipe to a Sketch";
            return Err(Error::input(message));
        }
        let piece = self.grow(1.0, Services::NONE)?;
        let technique = self.settings.generator_technique();
        let scene = Scene { technique, ..piece.still(Look::Plot, Services::NONE)? };
        Ok((scene, piece.outcome(Services::NONE)?.warnings))
    }

    /// The text of its file.
    pub fn to_json(&self) -> String {
        json::pretty(&self.to_value())
    }

    pub(crate) fn to_value(&self) -> Value {
        let mut options = photos::for_saving(&self.options);
        // A mask changes these defaults, as a guide does, so with a mask an unset option stays unset.
        let has_its_default =
            |field: &&OptionField| !field.unguided_default().is_null() && self.settings.layout.mask.is_none();
        for field in OptionField::of_generator(self.entry).iter().filter(has_its_default) {
            options[&field.name] = self.get(field);
        }
        let mut keys = Map::from_iter([("version".into(), RECIPE_FILE.current().into())]);
        if self.parts.is_empty() {
            keys.insert(GENERATOR.into(), json!({ self.entry.name: options }));
        }
        keys.extend(json::to_object(&self.settings));
        if let Some(font) = self.subsetted_font() {
            keys["lettering"]["font"] = json::to_value(&font);
        }
        if !self.parts.is_empty() {
            keys.insert(PARTS.into(), self.parts.iter().map(RecipePart::to_value).collect());
        }
        keys.into()
    }

    /// The font cut down to the glyphs that the lettering can use. `None` if an SVG part may need any glyph.
    fn subsetted_font(&self) -> Option<Font> {
        let Settings { lettering, sweep, .. } = &self.settings;
        let sets_live_text = self.parts.iter().any(RecipePart::uses_the_pages_font);
        let used = lettering.text.iter().chain(&sweep.vary).map(String::as_str).collect::<String>();
        lettering.font.as_ref().filter(|_| !sets_live_text).map(|font| font.subset(&used))
    }

    /// The recipe as one line of ASCII, which every format can embed.
    pub(crate) fn to_embed(&self) -> Result<String> {
        let mut text = String::new();
        for unit in self.to_value().to_string().encode_utf16() {
            match u8::try_from(unit) {
                Ok(byte @ ..0x7f) => text.push(byte.into()),
                _ => drop(write!(text, "\\u{unit:04x}")),
            }
        }
        RECIPE_BYTES.check(text.len() as u64, TOO_LARGE).map(|()| text)
    }

    pub(crate) fn schema() -> Value {
        let inner = |entry: &GeneratorEntry| {
            let mut schema = json::to_object(&(entry.schema)());
            schema.shift_remove("$schema");
            (entry.name.to_owned(), schema.into())
        };
        let generators: Map<String, Value> = GENERATORS.iter().chain([&TEXT]).map(inner).collect();
        let mut schema = json::schema::<Settings>();
        schema["title"] = "Recipe".into();
        schema["required"] = json!(["version"]);
        schema["oneOf"] = json!([{ "required": [GENERATOR] }, { "required": [PARTS] }]);
        schema["properties"][PARTS] = json!({
            "description": "Recipes, or objects with the text of an `svg`, each with an optional `place` like \"10,20,80x50\".",
            "type": "array", "minItems": 1, "items": { "type": "object" }
        });
        schema["properties"]["style"]["type"] = json!(["object", "string"]);
        schema["properties"]["version"] =
            json!({ "type": "integer", "minimum": 1, "maximum": RECIPE_FILE.current() });
        schema["properties"][GENERATOR] = json!({
            "type": "object", "properties": generators, "additionalProperties": false, "minProperties": 1, "maxProperties": 1
        });
        schema
    }

    /// The value of one option. A built-in style is given by its name.
    pub(crate) fn get(&self, field: &OptionField) -> Value {
        let style = &self.settings.style;
        match field.section.as_deref() {
            Some(GENERATOR) if self.options[&field.name].is_null() && self.options["guide"].is_null() => {
                field.unguided_default().clone()
            }
            Some(GENERATOR) => self.options[&field.name].clone(),
            None if field.name == "style" && Style::named(&style.name).is_ok_and(|own| own == *style) => {
                style.name.clone().into()
            }
            Some(section) => self.settings.section(section)[&field.name].take(),
            None => self.settings.section(&field.name),
        }
    }

    pub(crate) fn has_a_photo(&self) -> bool {
        let has_one =
            |part: &RecipePart| matches!(&part.content, PartContent::Recipe(own) if own.has_a_photo());
        self.entry.is_a_photo || self.parts.iter().any(has_one)
    }

    /// The lettering to set beside the piece. Empty for a `text` recipe, whose lettering is the piece.
    pub(crate) fn caption_words(&self) -> CaptionOptions {
        if self.entry.name == TEXT.name { CaptionOptions::default() } else { self.settings.lettering.clone() }
    }

    /// The area and the mask that the piece is grown in.
    pub(crate) fn art_region(&self) -> Result<ArtRegion> {
        ArtRegion::new(&self.settings.layout, &self.caption_words(), self.settings.page.area()?)
    }

    /// The generator's inputs for `area`, for a scene that will be drawn at `scale` times its size.
    fn conditions(&self, area: Rect, scale: f64) -> Conditions {
        let Settings { seed, art_version, page, plot, .. } = &self.settings;
        let technique = self.settings.generator_technique();
        Conditions {
            seed: *seed,
            page: page.page(),
            area,
            tolerance_mm: plot.tolerance.0 / scale,
            pen_mm: self.settings.plot_style().finest_pen_mm() / scale,
            technique,
            art: art_version.rules(technique),
            is_paper_dark: self.settings.paper().is_dark(),
        }
    }

    /// Grows the piece, for a scene that will be drawn at `scale` times its size.
    pub(crate) fn grow(&self, scale: f64, services: Services) -> Result<Box<dyn Piece>> {
        let ArtRegion { area, mask } = self.art_region()?;
        if self.entry.name == TEXT.name {
            let (scene, warnings) = self.settings.lettering.alone(self.settings.page.page(), area)?;
            let outcome = PieceReport { warnings, ..PieceReport::default() };
            return Ok(Box::new(StaticPiece { scene, outcome }));
        }
        (self.entry.grow)(&self.options, mask.as_ref(), &self.conditions(area, scale), services)
    }

    /// The cache key of everything that [`grow`](Self::grow) reads.
    pub(crate) fn piece_cache_key(&self, scale: f64) -> Result<CacheKey> {
        let ArtRegion { area, mask } = self.art_region()?;
        let words = (self.entry.name == TEXT.name).then_some(&self.settings.lettering);
        Ok(CacheKey::of(&(self.entry.name, &self.options, words, mask, self.conditions(area, scale))))
    }
}
