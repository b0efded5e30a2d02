//! A source, and the pieces that have been grown from it. Each is grown once, when it is first needed.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::composition::Composition;
use super::monitor::Monitor;
use super::source::Source;
use crate::error::Result;
use crate::generate::Piece;
use crate::progress::Progress;
use crate::recipe::Recipe;
use crate::scene::Look;

pub(super) struct Subject {
    pub source: Source,
    piece: OnceLock<Box<dyn Piece>>,
    /// The piece as grown for the cells of a sheet.
    small_piece: OnceLock<Box<dyn Piece>>,
}

/// What `cell` holds, made first if it holds nothing.
pub(super) fn once<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(made) => Ok(made),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}

fn grow(recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<Box<dyn Piece>> {
    monitor.announce("generating");
    recipe.grow(scale, monitor)
}

impl Subject {
    pub fn new(source: Source) -> Self {
        Self { source, piece: OnceLock::new(), small_piece: OnceLock::new() }
    }

    /// `recipe` is its own.
    pub fn piece(&self, recipe: &Recipe, monitor: &Monitor) -> Result<&dyn Piece> {
        once(&self.piece, || grow(recipe, 1.0, monitor)).map(Box::as_ref)
    }

    /// The piece for the cells of its sheet, which are `scale` times the page.
    pub fn small_piece(&self, recipe: &Recipe, scale: f64, monitor: &Monitor) -> Result<&dyn Piece> {
        once(&self.small_piece, || grow(recipe, scale, monitor)).map(Box::as_ref)
    }

    /// The piece that what has been made so far came from, if there is just one.
    pub fn grown(&self) -> Option<&dyn Piece> {
        self.small_piece.get().or(self.piece.get()).map(Box::as_ref)
    }

    /// Its still, whatever sweep or sheet it asks for.
    pub fn still(&self, look: Look, monitor: &Monitor) -> Result<Composition<'_>> {
        let scene = match &self.source {
            Source::Recipe(recipe) => {
                let piece = self.piece(recipe, monitor)?;
                monitor.announce("painting");
                Cow::Owned(piece.still(look, monitor)?)
            }
            Source::Drawing(drawing) => Cow::Borrowed(&drawing.scene),
        };
        Ok(Composition::of(scene, self.source.settings(), self.source.paper()))
    }
}
