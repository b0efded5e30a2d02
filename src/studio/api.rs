//! The `/api/` routes that return a single reply. Each takes JSON, and is independent of HTTP.

use serde_json::json;

use super::catalog::catalog;
use super::describe::describe;
use super::download;
use super::file_kind::FileKind;
use super::payload::{self, Reply, Upload, decode_base64};
use super::preview::{View, preview};
use super::request::Request;
use super::state::Studio;
use super::uploaded_file::UploadedFile;
use crate::error::Result;
use crate::export::Format;
use crate::pipeline::Job;
use crate::services::Services;

/// A low-priority version of the `preview` route.
pub(super) const THUMBNAIL: &str = "thumbnail";

/// Returns `None` for an unknown route.
pub(super) fn answer(route: &str, body: &[u8], studio: &Studio, services: Services) -> Result<Option<Reply>> {
    if route == "open" {
        return open(payload::parse(body)?, studio).map(Some);
    }
    let request = Request::new(body, studio)?;
    let machine = &request.machine;
    let job = || Job::new(request.source()?, services)?.fit_time();
    Ok(Some(match route.split_once('/').unwrap_or((route, "")) {
        ("catalog", "") => Reply::json(&catalog(studio)),
        ("recipe", "") => Reply::json(&describe(&request)?),
        ("figures", "") => figures(&job()?, &request)?,
        ("file", "recipe") => download::recipe(&job()?)?,
        ("file", format) => match &request.spec.from {
            Some(from) => download::rest(&job()?, Format::named(format)?, machine, from.parse()?)?,
            None => download::file(&job()?, Format::named(format)?, machine)?,
        },
        ("preview" | THUMBNAIL, view) => match View::named(view) {
            Some(view) => preview(view, request.source()?, &request, services)?.image,
            None => return Ok(None),
        },
        _ => return Ok(None),
    }))
}

/// Stores an uploaded file, and replies with its type.
fn open(Upload { id, name, file }: Upload, studio: &Studio) -> Result<Reply> {
    let file = UploadedFile::new(name.clone(), decode_base64(&file)?).map_err(|error| error.in_file(name))?;
    if file.kind == FileKind::Photo {
        // Decode now, so that a broken photograph is rejected before it replaces the current piece.
        file.photo(&studio.cache)?;
    }
    let reply = Reply::json(&file.kind);
    studio.store_file(&id, file);
    Ok(reply)
}

fn figures(job: &Job, request: &Request) -> Result<Reply> {
    let machine = &request.machine;
    let plot = job.plot()?;
    let off_bed = machine.check_bed(plot).err().map(|error| error.to_string());
    job.warn_of_unused_fills();
    let report = job.report(false)?;
    let stored = request.stored_recipe()?.filter(|_| request.spec.generator.is_none());
    let other_machine = stored.and_then(|stored| stored.settings.on_machine(machine));
    let warnings = other_machine.iter().chain(&report.warnings).map(ToString::to_string);
    let warnings: Vec<String> = warnings.chain(off_bed).collect();
    let mut notes = report.notes;
    let format = machine.extension();
    let on_the_machine = machine.notes.for_plot(plot.layers.len());
    notes.extend(on_the_machine.map(|note| format!("For the {}: {note}", format.to_uppercase())));
    Ok(Reply::json(&json!({
        "before": report.before,
        "after": report.after,
        "pens": Vec::from_iter(plot.layers.iter().map(|layer| &layer.pen)),
        "warnings": warnings,
        "notes": notes,
        "format": format,
    })))
}
