//! `--vary`: the variations of a recipe as one or two options sweep through their values.

use serde_json::Value;

use super::builder::RecipeBuilder;
use super::document::Recipe;
use super::field::OptionField;
use super::values::split_list;
use crate::error::{Error, Result};
use crate::geometry::lerp;
use crate::input::names;
use crate::limits::FRAMES;
use crate::scene::Dimensions;

/// The default samples of a range: on a sheet, in an animation, and along each axis of a two-option table.
const SHEET_SAMPLES: u64 = 12;
const FRAME_SAMPLES: u64 = 60;
const TABLE_SAMPLES: u64 = 4;

/// One swept option and its values.
pub(super) struct SweepAxis {
    /// `None` for a sweep of `preset`.
    field: Option<OptionField>,
    pub name: String,
    pub values: SweepValues,
}

pub(super) enum SweepValues {
    List(Vec<Value>),
    Range { from: f64, to: f64, whole: bool },
}

pub(crate) struct Variations<'a> {
    base: &'a Recipe,
    /// Each axis with its sampled values. The last axis varies fastest.
    pub(super) axes: Vec<(SweepAxis, Vec<Value>)>,
}

fn sweep_error(message: impl Into<String>) -> Error {
    Error::option("vary", message)
}

impl SweepAxis {
    fn parse(base: &Recipe, text: &str) -> Result<Self> {
        let (name, values) = text
            .split_once('=')
            .ok_or_else(|| sweep_error(format!("`{text}` should be NAME=FROM..TO or NAME=A,B,C")))?;
        if names::same(name, "preset") {
            let presets = values.split(',').map(|preset| preset.trim().into()).collect();
            return Ok(Self { field: None, name: "preset".into(), values: SweepValues::List(presets) });
        }
        let field = OptionField::find(base.entry, name).map_err(sweep_error)?;
        if field.takes_file()
            || field.takes_photo()
            || matches!(field.section.as_deref(), Some("view" | "motion" | "sweep"))
            || matches!(field.name.as_str(), "max_time" | "only_layers")
        {
            let message = format!("`{}` is the same for a whole sweep, so it cannot vary", field.flag());
            return Err(sweep_error(message));
        }
        if field.name == "detail" && base.settings.plot.max_time.is_some() {
            return Err(sweep_error("--max-time chooses the detail, so it cannot vary too"));
        }
        let parse = |text: &str| {
            field
                .parse(&[text.trim()])
                .map_err(|error| sweep_error(format!("{error}; a sweep is NAME=FROM..TO or NAME=A,B,C")))
        };
        let values = match values.split_once("..") {
            Some((from, to)) if !field.is("array") => {
                let number = |value: Value| {
                    value.as_f64().or_else(|| value.as_str()?.parse().ok()).filter(|n| n.abs() < 1e300)
                };
                let ends = number(parse(from)?).zip(number(parse(to)?));
                let (from, to) = ends.ok_or_else(|| {
                    sweep_error(format!("`{values}` is not a range of numbers; list the values with commas"))
                })?;
                SweepValues::Range { from, to, whole: field.is("integer") }
            }
            _ => SweepValues::List(split_list(values).map(parse).collect::<Result<_>>()?),
        };
        Ok(Self { name: field.flag(), field: Some(field), values })
    }

    /// Samples a range `exactly` this many times, if given. Otherwise the count is the smaller of its number
    /// of integers and the sheet's `capacity`, or `default` if neither applies.
    fn sample(&self, exactly: Option<u32>, capacity: Option<u64>, default: u64) -> Result<Vec<Value>> {
        let (from, to, whole) = match self.values {
            SweepValues::List(ref values) => return Ok(values.clone()),
            SweepValues::Range { from, to, whole } => (from, to, whole),
        };
        let all = whole.then(|| ((to - from).abs() as u64).saturating_add(1));
        let count = exactly.map(u64::from).or(all.into_iter().chain(capacity).min()).unwrap_or(default);
        FRAMES.check(count, "sweep a shorter range, or set --frames")?;
        let value = |index: u64| {
            let number = lerp(from, to, index as f64 / (count - 1).max(1) as f64);
            let text = if whole { number.round() } else { (number * 1e9).round() / 1e9 }.to_string();
            self.field.as_ref().map_or(Ok(Value::Null), |field| field.parse(&[&text]))
        };
        (0..count).map(value).collect()
    }
}

impl<'a> Variations<'a> {
    /// `for_sheet` is true if the variations go on one page, and false if they are frames.
    pub fn new(base: &'a Recipe, for_sheet: bool) -> Result<Self> {
        let sweep = &base.settings.sweep;
        let frames = base.settings.motion.frames;
        let axes =
            sweep.vary.iter().take(3).map(|text| SweepAxis::parse(base, text)).collect::<Result<Vec<_>>>()?;
        let default = if for_sheet { SHEET_SAMPLES } else { FRAME_SAMPLES };
        let samples = match &axes[..] {
            [only] => vec![only.sample(frames, sweep.grid.map(Dimensions::count), default)?],
            [rows, columns] if rows.name != columns.name => vec![
                rows.sample(None, sweep.grid.map(|grid| grid.rows.into()), TABLE_SAMPLES)?,
                columns.sample(None, sweep.grid.map(|grid| grid.columns.into()), TABLE_SAMPLES)?,
            ],
            _ => return Err(sweep_error("sweep one option, or two different ones")),
        };
        let variations = Self { base, axes: axes.into_iter().zip(samples).collect() };
        FRAMES.check(variations.count() as u64, "sweep fewer values")?;
        Ok(variations)
    }

    pub fn count(&self) -> usize {
        self.axes.iter().map(|(_, values)| values.len()).product()
    }

    /// The rows and columns of a two-option sweep.
    pub fn shape(&self) -> Option<Dimensions> {
        let [(_, rows), (_, columns)] = &self.axes[..] else { return None };
        Some(Dimensions { columns: columns.len() as u32, rows: rows.len() as u32 })
    }

    fn values(&self, index: usize) -> impl Iterator<Item = (&SweepAxis, &Value)> {
        let mut stride = self.count();
        self.axes.iter().map(move |(axis, values)| {
            stride /= values.len();
            (axis, &values[index / stride % values.len()])
        })
    }

    pub fn caption(&self, index: usize) -> String {
        let part = |(axis, value): (&SweepAxis, &Value)| match value.get(0).unwrap_or(value) {
            Value::String(text) => text.clone(),
            Value::Number(number) if number.is_f64() => {
                format!("{} {}", axis.name, (number.as_f64().unwrap_or(0.0) * 1e4).round() / 1e4)
            }
            other => format!("{} {other}", axis.name),
        };
        self.values(index).map(part).collect::<Vec<_>>().join(", ")
    }

    /// The recipe of one variation, as a still.
    pub fn recipe(&self, index: usize) -> Result<Recipe> {
        let entry = self.base.entry;
        let mut builder = RecipeBuilder::of(self.base);
        if let Some((_, preset)) = self.values(index).find(|(axis, _)| axis.field.is_none()) {
            builder.apply_preset(entry, preset.as_str().unwrap_or_default())?;
            // The user's own options still override each preset.
            for (field, value) in self.base.changes()? {
                builder.set(&field, value);
            }
        }
        for (axis, value) in self.values(index) {
            axis.field.iter().for_each(|field| builder.set(field, value.clone()));
        }
        ["sweep", "motion"].into_iter().for_each(|section| builder.set_top(section, serde_json::json!({})));
        let mut recipe = builder.recipe(entry)?;
        // The time budget covers the whole sweep, so a variation keeps only the detail that was fitted to it.
        if recipe.settings.plot.max_time.take().is_some() {
            recipe.settings.plot.detail = self.base.settings.plot.detail;
        }
        Ok(recipe)
    }
}
