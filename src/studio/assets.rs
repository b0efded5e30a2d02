//! The page's static files, embedded in the binary.

use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};

struct Asset {
    name: &'static str,
    media_type: &'static str,
    text: &'static str,
}

macro_rules! assets {
    ($($name:literal: $media_type:literal),* $(,)?) => {
        &[$(Asset {
            name: $name,
            media_type: concat!($media_type, "; charset=utf-8"),
            text: include_str!(concat!("page/", $name)),
        }),*]
    };
}

const ASSETS: &[Asset] = assets![
    "index.html": "text/html",
    "studio.css": "text/css",
    "icon.svg": "image/svg+xml",
    "api.js": "text/javascript",
    "controls.js": "text/javascript",
    "dom.js": "text/javascript",
    "downloads.js": "text/javascript",
    "drawing.js": "text/javascript",
    "editor.js": "text/javascript",
    "figures.js": "text/javascript",
    "flag_links.js": "text/javascript",
    "keys.js": "text/javascript",
    "latest_task.js": "text/javascript",
    "link.js": "text/javascript",
    "machines.js": "text/javascript",
    "main.js": "text/javascript",
    "open_files.js": "text/javascript",
    "pens_and_paper.js": "text/javascript",
    "scrub.js": "text/javascript",
    "session.js": "text/javascript",
    "specs.js": "text/javascript",
    "stage.js": "text/javascript",
    "store.js": "text/javascript",
    "strips.js": "text/javascript",
    "tabs.js": "text/javascript",
    "thumbnails.js": "text/javascript",
    "widgets.js": "text/javascript",
    "zoom.js": "text/javascript",
];

pub(super) fn asset(name: &str) -> Response {
    match ASSETS.iter().find(|asset| asset.name == name) {
        Some(&Asset { media_type, text, .. }) => ([(header::CONTENT_TYPE, media_type)], text).into_response(),
        None => StatusCode::NOT_FOUND.into_response(),
    }
}
