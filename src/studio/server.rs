//! Listens on loopback, and runs each request as a job on a thread of its own.

use std::convert::Infallible;
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::body::{Body, Bytes};
use axum::extract::{DefaultBodyLimit, Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::serve::ListenerExt;
use axum::{Router, middleware};
use tokio::sync::{Semaphore, mpsc, watch};
use tokio::task::JoinHandle;

use super::assets::asset;
use super::payload::{Reply, error_json};
use super::preview::View;
use super::state::Studio;
use super::uploaded_file::UploadedFile;
use super::{api, guard, live};
use crate::error::{Error, Result};
use crate::limits::RECIPE_BYTES;
use crate::progress::Progress;
use crate::services::Services;

const DEFAULT_PORT: u16 = 7475;
/// Enough for a preview, its description and a download, while a cancelled job winds down.
const MAX_CONCURRENT_JOBS: usize = 4;
const PANICKED: &str = "inkgrove failed; please report this recipe";

struct Server {
    studio: Studio,
    permits: Arc<Semaphore>,
    /// How many jobs are running, cancelled or not.
    running: watch::Sender<usize>,
}

/// A guard that counts a job as running until it is dropped.
struct RunningGuard(Arc<Server>);

impl Drop for RunningGuard {
    fn drop(&mut self) {
        self.0.running.send_modify(|count| *count -= 1);
    }
}

/// A job's `Progress`, which only checks for cancellation.
#[derive(Clone, Default)]
struct CancelFlag(Arc<AtomicBool>);

impl Progress for CancelFlag {
    fn advance(&self, _steps: u64) -> Result<()> {
        if self.0.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}

/// Cancels a job when the server drops its request's future, which happens when the browser aborts it.
#[derive(Default)]
struct CancelOnDrop(CancelFlag);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.0.store(true, Ordering::Relaxed);
    }
}

/// Serves until the process ends. `ready` is called with the URL.
pub(crate) fn serve(
    port: Option<u16>,
    start: Option<UploadedFile>,
    stack_bytes: usize,
    ready: impl FnOnce(&str),
) -> Result<()> {
    let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = match port {
        Some(port) => bind(port)
            .map_err(|error| Error::from(error).with_action(&format!("cannot listen on port {port}")))?,
        None => bind(DEFAULT_PORT).or_else(|_| bind(0))?,
    };
    listener.set_nonblocking(true)?;
    let port = listener.local_addr()?.port();
    let server = Server {
        studio: Studio::new(start),
        permits: Semaphore::new(MAX_CONCURRENT_JOBS).into(),
        running: watch::Sender::new(0),
    };
    let router = Router::new()
        .route("/", get(async || asset("index.html")))
        .route("/{name}", get(async |Path(name): Path<String>| asset(&name)))
        .route("/api/live/{view}", post(stream))
        .route("/api/{*route}", post(answer))
        .layer(DefaultBodyLimit::max(2 * RECIPE_BYTES.most as usize))
        .layer(middleware::from_fn_with_state(port, guard::guard))
        .with_state(Arc::new(server));
    let runtime =
        tokio::runtime::Builder::new_current_thread().enable_all().thread_stack_size(stack_bytes).build()?;
    ready(&format!("http://127.0.0.1:{port}/"));
    Ok(runtime.block_on(async {
        // Disable Nagle's algorithm, which would delay the end of each draft.
        let listener =
            tokio::net::TcpListener::from_std(listener)?.tap_io(|stream| _ = stream.set_nodelay(true));
        axum::serve(listener, router).await
    })?)
}

/// Waits for a permit, and then starts a job on a blocking thread.
async fn start<T: Send + 'static>(
    server: Arc<Server>,
    cancel: CancelFlag,
    job: impl FnOnce(&Studio, Services) -> T + Send + 'static,
) -> JoinHandle<T> {
    let permit = server.permits.clone().acquire_owned().await;
    server.running.send_modify(|count| *count += 1);
    let running = RunningGuard(server);
    tokio::task::spawn_blocking(move || {
        let _permit = permit;
        let studio = &running.0.studio;
        job(studio, Services { cache: Some(&studio.cache), ..Services::new(&cancel) })
    })
}

fn respond(status: StatusCode, Reply { media_type, bytes }: Reply) -> Response {
    (status, [(header::CONTENT_TYPE, media_type)], bytes).into_response()
}

fn error_response(status: StatusCode, error: &Error) -> Response {
    respond(status, Reply::json(&error_json(error)))
}

fn no_such_route() -> Response {
    error_response(StatusCode::NOT_FOUND, &Error::input("there is no such route"))
}

async fn answer(State(server): State<Arc<Server>>, Path(route): Path<String>, body: Bytes) -> Response {
    let is_a_thumbnail = route.starts_with(api::THUMBNAIL);
    if is_a_thumbnail {
        let _ = server.running.subscribe().wait_for(|&count| count == 0).await;
    }
    let cancel_on_drop = CancelOnDrop::default();
    let job = start(server, cancel_on_drop.0.clone(), move |studio, services| {
        // Thumbnails bypass the cache, where they would evict the stages of the current piece.
        let cache = services.cache.filter(|_| !is_a_thumbnail);
        api::answer(&route, &body, studio, Services { cache, ..services })
    });
    match job.await.await {
        Ok(Ok(Some(reply))) => respond(StatusCode::OK, reply),
        Ok(Ok(None)) => no_such_route(),
        Ok(Err(error)) => error_response(StatusCode::UNPROCESSABLE_ENTITY, &error),
        Err(_) => error_response(StatusCode::INTERNAL_SERVER_ERROR, &Error::input(PANICKED)),
    }
}

async fn stream(State(server): State<Arc<Server>>, Path(view): Path<String>, body: Bytes) -> Response {
    let Some(view) = View::named(&view) else { return no_such_route() };
    let cancel_on_drop = CancelOnDrop::default();
    let (sender, mut parts) = mpsc::unbounded_channel();
    let job = move |studio: &Studio, services: Services| {
        live::live(view, &body, studio, services, &|part| _ = sender.send(part))
    };
    drop(start(server, cancel_on_drop.0.clone(), job).await);
    let parts = futures_util::stream::poll_fn(move |context| {
        let _lives_as_long_as_the_stream = &cancel_on_drop;
        parts.poll_recv(context).map(|part| part.map(Ok::<_, Infallible>))
    });
    ([(header::CONTENT_TYPE, "application/octet-stream")], Body::from_stream(parts)).into_response()
}
