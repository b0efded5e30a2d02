//! Middleware that rejects requests from other web sites.
//!
//! Listening on loopback is not enough: any page in the user's browser can send requests there. Checking
//! `Origin` stops cross-site requests, and checking `Host` stops DNS rebinding.

use axum::extract::{Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

const POLICY: &str =
    "default-src 'self'; img-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub(super) async fn guard(State(port): State<u16>, request: Request, next: Next) -> Response {
    let is_local_origin = |scheme: &str, value: &HeaderValue| {
        let authority = value.to_str().ok().and_then(|value| value.strip_prefix(scheme)).unwrap_or_default();
        let (host, given_port) = authority.split_once(':').unwrap_or((authority, "80"));
        (host == "127.0.0.1" || host.eq_ignore_ascii_case("localhost")) && given_port == port.to_string()
    };
    let headers = request.headers();
    let is_local_host = headers.get(header::HOST).is_some_and(|host| is_local_origin("", host));
    let is_own_page = headers.get_all(header::ORIGIN).iter().all(|origin| is_local_origin("http://", origin));
    if !is_local_host || !is_own_page {
        return (StatusCode::FORBIDDEN, "the studio answers only its own page\n").into_response();
    }
    let mut response = next.run(request).await;
    let extras = [
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
    ];
    response.headers_mut().extend(extras.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}
