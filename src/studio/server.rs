//! Listens on loopback, and runs each request as a job on a thread of its own.

use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Router, middleware};
use tokio::sync::Semaphore;

use super::api::{self, Reply};
use super::cancellation::{CancelOnDrop, Cancellation};
use super::files::file;
use super::guard;
use crate::error::{Error, Result};
use crate::limits::RECIPE_BYTES;
use crate::recipe::Recipe;

const USUAL_PORT: u16 = 7475;
/// The page asks for a picture, its figures and a thumbnail at once.
const JOBS_AT_ONCE: usize = 4;

struct Studio {
    start: Option<Recipe>,
    jobs: Arc<Semaphore>,
}

/// Serves until the process ends. `ready` is told the address.
pub(crate) fn serve(
    port: Option<u16>,
    start: Option<Recipe>,
    stack_bytes: usize,
    ready: impl FnOnce(&str),
) -> Result<()> {
    let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = match port {
        Some(port) => {
            bind(port).map_err(|error| Error::from(error).doing(&format!("cannot listen on port {port}")))?
        }
        None => bind(USUAL_PORT).or_else(|_| bind(0))?,
    };
    listener.set_nonblocking(true)?;
    let port = listener.local_addr()?.port();
    let router = Router::new()
        .route("/", get(async || file("index.html")))
        .route("/{name}", get(async |Path(name): Path<String>| file(&name)))
        .route("/api/{*route}", post(answer))
        .layer(DefaultBodyLimit::max(2 * RECIPE_BYTES.most as usize))
        .layer(middleware::from_fn_with_state(port, guard::guard))
        .with_state(Arc::new(Studio { start, jobs: Arc::new(Semaphore::new(JOBS_AT_ONCE)) }));
    let runtime =
        tokio::runtime::Builder::new_current_thread().enable_all().thread_stack_size(stack_bytes).build()?;
    ready(&format!("http://127.0.0.1:{port}/"));
    Ok(runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, router).await })?)
}

async fn answer(State(studio): State<Arc<Studio>>, Path(route): Path<String>, body: Bytes) -> Response {
    let cancellation = Cancellation::default();
    let _cancel_on_drop = CancelOnDrop(cancellation.clone());
    let permit = studio.jobs.clone().acquire_owned().await;
    let job = tokio::task::spawn_blocking(move || {
        let _permit = permit;
        api::answer(&route, &body, studio.start.as_ref(), &cancellation)
    });
    let (status, Reply { media_type, bytes }) = match job.await {
        Ok(Ok(Some(reply))) => (StatusCode::OK, reply),
        Ok(Ok(None)) => (StatusCode::NOT_FOUND, Reply::fault(&Error::input("there is no such route"))),
        Ok(Err(error)) => (StatusCode::UNPROCESSABLE_ENTITY, Reply::fault(&error)),
        Err(_) => (
            StatusCode::INTERNAL_SERVER_ERROR,
            Reply::fault(&Error::input("inkgrove failed; please report this recipe")),
        ),
    };
    (status, [(header::CONTENT_TYPE, media_type)], bytes).into_response()
}
