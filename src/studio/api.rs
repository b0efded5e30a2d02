//! The routes under `/api/`. Each takes an [`Ask`] as JSON, and knows nothing of HTTP.

use serde::Serialize;
use serde_json::{Map, Value, json};

use super::ask::Ask;
use super::command::command_line;
use crate::animation::Animation;
use crate::error::{Error, Result};
use crate::export::{Context, FORMATS, Format, png};
use crate::generate::{Entry, GENERATORS};
use crate::input::json;
use crate::machine::{MACHINES, Machine};
use crate::optimize::Effort;
use crate::picture::Raster;
use crate::pipeline::{Job, Output, Source};
use crate::progress::Progress;
use crate::recipe::{Field, RIVALS, Recipe, presets};
use crate::scene::Look;

/// Up to this size, a pen's line would be too faint to see.
const THUMBNAIL_PX: usize = 256;
/// The long side of a preview: the usual one, and the bounds on what the page may ask for.
const USUAL_PREVIEW_PX: u32 = 1000;
const SMALLEST_PREVIEW_PX: u32 = 16;
const LARGEST_PREVIEW_PX: u32 = 4096;

pub(super) struct Reply {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl Reply {
    fn json(data: &impl Serialize) -> Self {
        Self { media_type: "application/json", bytes: json::to_value(data).to_string().into() }
    }

    /// With the option and the place that are at fault, so that the page can show it there.
    pub fn fault(error: &Error) -> Self {
        Self::json(&match error {
            Error::Syntax { origin, line, column, message, .. } => {
                json!({ "message": message, "option": origin, "line": line, "column": column })
            }
            Error::Option { name, message, .. } => json!({ "message": message, "option": name }),
            other => json!({ "message": other.to_string() }),
        })
    }
}

/// None if there is no such route.
pub(super) fn answer(
    route: &str,
    body: &[u8],
    start: Option<&Recipe>,
    progress: &dyn Progress,
) -> Result<Option<Reply>> {
    let ask = Ask::parse(body)?;
    let job = |source: Source| Job::new(source, progress);
    let machine = ask.machine()?;
    Ok(Some(match route.split_once('/').unwrap_or((route, "")) {
        ("catalog", "") => catalog(start),
        ("recipe", "") => describe(&ask)?,
        ("figures", "") => figures(&job(ask.source()?)?, &machine)?,
        ("file", "recipe") => recipe_file(&job(Source::Recipe(ask.recipe()?))?),
        ("file", format) => file(&job(ask.source()?)?, Format::named(format)?, &machine)?,
        ("preview", view @ ("picture" | "plot" | "travel" | "unoptimized" | "animation")) => {
            let job = job(viewed(ask.source()?, view))?;
            match view {
                "animation" => file(&job, Format::named("gif")?, &machine)?,
                "picture" => preview(&job, Look::Picture, ask.size)?,
                _ => preview(&job, Look::Plot, ask.size)?,
            }
        }
        _ => return Ok(None),
    }))
}

/// `source`, with its own view replaced by that of a preview.
fn viewed(mut source: Source, view: &str) -> Source {
    let settings = source.settings_mut();
    settings.view = Default::default();
    settings.view.show_travel = matches!(view, "travel" | "unoptimized");
    if view == "unoptimized" {
        settings.plot.effort = Effort::None;
    }
    // Fitting a time runs the optimiser many times over, and changes nothing in a picture.
    if matches!(view, "picture" | "animation") && !settings.motion.animate.contains(&Animation::Draw) {
        settings.plot.max_time = None;
    }
    source
}

fn figures(job: &Job, machine: &Machine) -> Result<Reply> {
    let plot = job.plot()?;
    let off_bed = machine.check_bed(plot).err().map(|error| error.to_string());
    let report = job.report(false)?;
    let pens: Vec<_> = plot.layers.iter().map(|layer| &layer.pen).collect();
    let warnings: Vec<String> = report.warnings.iter().map(ToString::to_string).chain(off_bed).collect();
    Ok(Reply::json(
        &json!({ "before": report.before, "after": report.after, "pens": pens, "warnings": warnings }),
    ))
}

fn catalog(start: Option<&Recipe>) -> Reply {
    let generator = |entry: &Entry| {
        let presets: Vec<Value> = presets(entry)
            .iter()
            .map(|(name, preset)| json!({ "name": name, "about": preset.about }))
            .collect();
        let fields: Vec<Field> =
            Field::of(entry).into_iter().filter(|field| !field.is_for_a_photo()).collect();
        json!({ "name": entry.name, "about": entry.about, "presets": presets, "fields": fields })
    };
    Reply::json(&json!({
        "generators": Vec::from_iter(GENERATORS.iter().filter(|entry| !entry.is_a_photo).map(generator)),
        "formats": Vec::from_iter(FORMATS.iter().map(|format| format.name())),
        "machines": Vec::from_iter(MACHINES.iter().map(|machine| machine.name)),
        "rivals": RIVALS,
        "start": start.map(Recipe::to_value),
    }))
}

fn describe(ask: &Ask) -> Result<Reply> {
    let recipe = ask.recipe()?;
    if recipe.entry.is_a_photo {
        return Err(Error::input(
            "the studio has no controls for a photograph; use `inkgrove render` or `inkgrove photo`",
        ));
    }
    if GENERATORS.iter().all(|entry| entry.name != recipe.entry.name) {
        return Err(Error::input(
            "the studio has no controls for a page of text or of parts; use `inkgrove render`",
        ));
    }
    let values: Map<String, Value> =
        Field::of(recipe.entry).iter().map(|field| (field.name.clone(), recipe.get(field))).collect();
    let command = command_line(&recipe, &ask.machine()?)?;
    Ok(Reply::json(
        &json!({ "recipe": recipe.to_value(), "generator": recipe.entry.name, "values": values, "command": command }),
    ))
}

/// It comes from a job, so that it holds the detail that a time was fitted with.
fn recipe_file(job: &Job) -> Reply {
    let text = job.source().recipe().map(Recipe::to_json).unwrap_or_default();
    Reply { media_type: "application/json", bytes: text.into() }
}

fn file(job: &Job, format: Format, machine: &Machine) -> Result<Reply> {
    let mut bytes = Vec::new();
    Output { job, format, machine, arcs: false }.write(&mut bytes)?;
    Ok(Reply { media_type: format.media_type, bytes })
}

/// A PNG that is drawn like a frame of an animation, which is the quickest way.
fn preview(job: &Job, look: Look, size: Option<u32>) -> Result<Reply> {
    let mut picture = job.picture(look)?;
    let long_side_px = size.unwrap_or(USUAL_PREVIEW_PX).clamp(SMALLEST_PREVIEW_PX, LARGEST_PREVIEW_PX);
    let long_side_mm = picture.page.width_mm.max(picture.page.height_mm);
    let raster = Raster::new(picture.page, f64::from(long_side_px) / long_side_mm);
    if raster.width.max(raster.height) <= THUMBNAIL_PX {
        picture.embolden(1.0 / raster.px_per_mm);
    }
    let mut bytes = Vec::new();
    png::write(&picture, raster, true, Context::plain(&Machine::default()), &mut bytes)?;
    Ok(Reply { media_type: "image/png", bytes })
}
