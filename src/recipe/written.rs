//! A recipe with everything written out, and what can be made of one.

use std::fmt::Write as _;

use serde_json::{Map, Value, json};

use super::field::{Field, GENERATOR};
use super::migrate::RECIPE_FILE;
use super::photos;
use super::settings::Settings;
use crate::error::{Result, Warning};
use crate::generate::{Conditions, Entry, GENERATORS, Piece};
use crate::input::json;
use crate::limits::RECIPE_BYTES;
use crate::progress::{Progress, Unwatched};
use crate::scene::{Look, Scene};
use crate::style::{Style, public};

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
    pub(crate) entry: &'static Entry,
    pub(crate) options: Value,
    pub(crate) settings: Settings,
}

impl Recipe {
    /// This recipe in another style.
    pub fn with_style(mut self, style: public::Style) -> Self {
        self.settings.style = style.0;
        self
    }

    /// The style that it is drawn in.
    pub fn style(&self) -> public::Style {
        public::Style(self.settings.own_style())
    }

    /// The generator's still, in marks that suit a pen, and its warnings. It is ready for
    /// [`PenWork`](crate::PenWork), so the recipe's sweeps, sheets and plot options play no part.
    pub fn scene(&self) -> Result<(Scene, Vec<Warning>)> {
        let piece = self.grow(1.0, &Unwatched)?;
        let scene = Scene {
            technique: self.settings.plot.generator_technique(),
            ..piece.still(Look::Plot, &Unwatched)?
        };
        Ok((scene, piece.outcome(&Unwatched)?.warnings))
    }

    /// The text of its file.
    pub fn to_json(&self) -> String {
        json::pretty(&self.to_value())
    }

    pub(crate) fn to_value(&self) -> Value {
        let mut options = photos::to_share(&self.options);
        for field in Field::of_generator(self.entry).iter().filter(|field| !field.unguided().is_null()) {
            options[&field.name] = self.get(field);
        }
        let head = [
            ("version".into(), RECIPE_FILE.current().into()),
            (GENERATOR.into(), json!({ self.entry.name: options })),
        ];
        head.into_iter().chain(json::to_object(&self.settings)).collect::<Map<_, _>>().into()
    }

    /// One line of ASCII, which every format can carry.
    pub(crate) fn to_embed(&self) -> Result<String> {
        let mut text = String::new();
        for unit in self.to_value().to_string().encode_utf16() {
            match u8::try_from(unit) {
                Ok(byte @ ..0x7f) => text.push(byte.into()),
                _ => drop(write!(text, "\\u{unit:04x}")),
            }
        }
        RECIPE_BYTES.check(text.len() as u64, "use a smaller pattern or grammar").map(|()| text)
    }

    pub(crate) fn schema() -> Value {
        let inner = |entry: &Entry| {
            let mut schema = json::to_object(&(entry.schema)());
            schema.shift_remove("$schema");
            (entry.name.to_owned(), schema.into())
        };
        let generators: Map<String, Value> = GENERATORS.iter().map(inner).collect();
        let mut schema = json::schema::<Settings>();
        schema["title"] = "Recipe".into();
        schema["required"] = json!(["version", GENERATOR]);
        schema["properties"]["style"]["type"] = json!(["object", "string"]);
        schema["properties"]["version"] =
            json!({ "type": "integer", "minimum": 1, "maximum": RECIPE_FILE.current() });
        schema["properties"][GENERATOR] = json!({
            "type": "object", "properties": generators, "additionalProperties": false, "minProperties": 1, "maxProperties": 1
        });
        schema
    }

    /// The value of one option. A built-in style is given by its name.
    pub(crate) fn get(&self, field: &Field) -> Value {
        let style = &self.settings.style;
        match field.section.as_deref() {
            Some(GENERATOR) if self.options[&field.name].is_null() && self.options["guide"].is_null() => {
                field.unguided().clone()
            }
            Some(GENERATOR) => self.options[&field.name].clone(),
            None if field.name == "style" && Style::named(&style.name).is_ok_and(|own| own == *style) => {
                style.name.clone().into()
            }
            Some(section) => self.settings.section(section)[&field.name].take(),
            None => self.settings.section(&field.name),
        }
    }

    /// Grows the piece, for a scene that will be drawn at `scale` times its size.
    pub(crate) fn grow(&self, scale: f64, progress: &dyn Progress) -> Result<Box<dyn Piece>> {
        let Settings { seed, page, plot, .. } = &self.settings;
        let conditions = Conditions {
            seed: *seed,
            page: page.page(),
            area: page.area()?,
            tolerance_mm: plot.tolerance.0 / scale,
            pen_mm: self.settings.drawn_style().finest_pen_mm() / scale,
            technique: plot.generator_technique(),
            is_paper_dark: self.settings.paper().is_dark(),
        };
        (self.entry.grow)(&self.options, &conditions, progress)
    }
}
