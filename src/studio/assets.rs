//! The page's static files, embedded in the binary.

use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};

macro_rules! embed {
    ($($name:literal)*) => {
        &[$(($name, include_str!(concat!("page/", $name)))),*]
    };
}

/// Each file's name and content.
const ASSETS: &[(&str, &str)] = embed![
    "index.html" "studio.css" "icon.svg"
    "api.js" "controls.js" "dom.js" "downloads.js" "drawing.js" "editor.js" "figures.js" "flag_links.js"
    "keys.js" "latest_task.js" "link.js" "machines.js" "main.js" "open_files.js" "pens_and_paper.js"
    "scrub.js" "session.js" "specs.js" "stage.js" "store.js" "strips.js" "tabs.js" "thumbnails.js"
    "widgets.js" "zoom.js"
];

pub(super) fn asset(name: &str) -> Response {
    let Some(&(_, text)) = ASSETS.iter().find(|(known, _)| *known == name) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let media_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml; charset=utf-8",
        _ => "text/javascript; charset=utf-8",
    };
    ([(header::CONTENT_TYPE, media_type)], text).into_response()
}
