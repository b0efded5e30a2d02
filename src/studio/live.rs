//! Progressive previews: small drafts as soon as they are available, and then the final image.
//!
//! The response is a stream of parts. Each is a line of JSON, followed by `length` bytes of image.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::payload::{Reply, error_json};
use super::preview::{self, Preview, View};
use super::request::Request;
use super::state::Studio;
use crate::error::{Error, Result};
use crate::picture::Picture;
use crate::pipeline::{DraftPainter, Job, Source};
use crate::scene::{Look, Scene};
use crate::services::{PreviewSink, Services};

/// The long side of a draft, and the largest picture that renders fast enough to need no draft.
const DRAFT_PX: u32 = 520;
const QUICK_PX: u32 = 1100;
/// Drafts are throttled: the gap after one is at least this long, and this multiple of the time that it took.
const MIN_INTERVAL: Duration = Duration::from_millis(80);
const WORK_PER_DRAFT: u32 = 3;

pub(super) type SendPart<'a> = &'a (dyn Fn(Vec<u8>) + Sync);

fn part(mut head: Value, image: Option<Reply>) -> Vec<u8> {
    let Reply { media_type, bytes } = image.unwrap_or(Reply { media_type: "", bytes: Vec::new() });
    head["type"] = media_type.into();
    head["length"] = bytes.len().into();
    [format!("{head}\n").into_bytes(), bytes].concat()
}

/// Renders previews as drafts, and sends them to the page.
struct DraftSender<'a> {
    painter: Option<DraftPainter>,
    long_side_px: u32,
    send: SendPart<'a>,
    throttle: Mutex<Throttle>,
}

struct Throttle {
    /// When the current draft was requested.
    started: Instant,
    /// `None` until the first draft has been sent.
    next_due: Option<Instant>,
}

impl DraftSender<'_> {
    fn throttle(&self) -> MutexGuard<'_, Throttle> {
        self.throttle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn send_draft(&self, picture: Picture) -> Result<()> {
        let image = preview::png(&picture, self.long_side_px)?;
        (self.send)(part(json!({ "kind": "draft" }), Some(image)));
        let mut throttle = self.throttle();
        throttle.next_due =
            Some(Instant::now() + MIN_INTERVAL.max(throttle.started.elapsed() * WORK_PER_DRAFT));
        Ok(())
    }
}

impl PreviewSink for DraftSender<'_> {
    fn is_ready(&self) -> bool {
        let mut throttle = self.throttle();
        throttle.started = Instant::now();
        self.painter.is_some() && throttle.next_due.is_none_or(|due| due <= throttle.started)
    }

    fn show(&self, scene: Scene) -> Result<()> {
        self.painter.as_ref().map_or(Ok(()), |painter| self.send_draft(painter.picture(scene)?))
    }
}

/// Streams a preview. The last part has the kind "final", or "fault" for an error.
pub(super) fn live(view: View, body: &[u8], studio: &Studio, services: Services, send: SendPart) {
    let last = Request::new(body, studio).and_then(|request| final_part(view, &request, services, send));
    send(last.unwrap_or_else(|error| part(json!({ "kind": "fault", "fault": error_json(&error) }), None)));
}

fn final_part(view: View, request: &Request, services: Services, send: SendPart) -> Result<Vec<u8>> {
    let source = request.source()?;
    let page = source.page();
    let long_side_px = preview::long_side_px(request);
    let drafts = DraftSender {
        painter: DraftPainter::of(&source).filter(|_| !request.spec.skips_drafts),
        long_side_px: long_side_px.min(DRAFT_PX),
        send,
        throttle: Mutex::new(Throttle { started: Instant::now(), next_due: None }),
    };
    let with_previews = Services { previews: Some(&drafts), ..services };
    let is_quick = view == View::Picture && long_side_px <= QUICK_PX;
    // Sheets are not cached, so a draft would double the wait.
    let needs_a_draft = !is_quick && !request.spec.skips_drafts && !source.settings().is_a_sheet();
    // Other errors are ignored here: the final view may not hit them, and reports them if it does.
    if needs_a_draft && let Err(Error::Cancelled) = draft(source.clone(), view.look(), &drafts, with_previews)
    {
        return Err(Error::Cancelled);
    }
    let Preview { image, rest } =
        preview::preview(view, source, request, if is_quick { with_previews } else { services })?;
    let head = json!({ "kind": "final", "page_mm": [page.width_mm, page.height_mm], "rest": rest });
    Ok(part(head, Some(image)))
}

/// Builds the scenes for `look`. If that sends no preview, a small picture is sent as the draft.
fn draft(source: Source, look: Look, drafts: &DraftSender, services: Services) -> Result<()> {
    let job = Job::new(View::Picture.of(source), services)?;
    job.generate(look)?;
    let has_sent_none = drafts.throttle().next_due.is_none();
    if has_sent_none { drafts.send_draft(job.picture(Look::Picture)?) } else { Ok(()) }
}
