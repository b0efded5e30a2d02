//! The page's static files, embedded in the binary.

use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};

struct File {
    name: &'static str,
    media_type: &'static str,
    text: &'static str,
}

macro_rules! files {
    ($($name:literal: $media_type:literal),* $(,)?) => {
        &[$(File {
            name: $name,
            media_type: concat!($media_type, "; charset=utf-8"),
            text: include_str!(concat!("page/", $name)),
        }),*]
    };
}

const FILES: &[File] = files![
    "index.html": "text/html",
    "studio.css": "text/css",
    "icon.svg": "image/svg+xml",
    "api.js": "text/javascript",
    "asks.js": "text/javascript",
    "controls.js": "text/javascript",
    "dom.js": "text/javascript",
    "downloads.js": "text/javascript",
    "drawing.js": "text/javascript",
    "editor.js": "text/javascript",
    "figures.js": "text/javascript",
    "keys.js": "text/javascript",
    "lane.js": "text/javascript",
    "link.js": "text/javascript",
    "machines.js": "text/javascript",
    "main.js": "text/javascript",
    "materials.js": "text/javascript",
    "mentions.js": "text/javascript",
    "opening.js": "text/javascript",
    "scrub.js": "text/javascript",
    "session.js": "text/javascript",
    "stage.js": "text/javascript",
    "store.js": "text/javascript",
    "strips.js": "text/javascript",
    "tabs.js": "text/javascript",
    "thumbnails.js": "text/javascript",
    "widgets.js": "text/javascript",
    "zoom.js": "text/javascript",
];

pub(super) fn file(name: &str) -> Response {
    match FILES.iter().find(|file| file.name == name) {
        Some(&File { media_type, text, .. }) => ([(header::CONTENT_TYPE, media_type)], text).into_response(),
        None => StatusCode::NOT_FOUND.into_response(),
    }
}
