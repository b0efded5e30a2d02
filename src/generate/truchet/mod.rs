//! Truchet tilings: randomly rotated tiles whose lines continue from each tile into the next.

mod bands;
mod caps;
mod chooser;
mod curve;
mod draw;
mod fans;
mod guided;
mod link;
mod mosaic;
mod multiscale;
mod options;
mod regions;
mod sizes;
mod streams;
#[cfg(test)]
mod tests;
mod tile;
mod tiling;
mod triangle;
mod turning;
mod unused;
mod warp;

pub(crate) use options::Truchet;

use super::{Conditions, Generator, OutputNeeds, Piece, UnusedOptions};
use crate::animation::Animation;
use crate::error::Result;
use crate::geometry::boolean::Rings;
use crate::services::Services;

impl Generator for Truchet {
    const NAME: &str = "truchet";
    const ABOUT: &str = "Lay Truchet tiles: arcs, mazes, triangles, woven hexagons and tiles of many sizes";
    const EXAMPLE: &str = "inkgrove truchet --tiles hex --lines 5 -o tiles.svg";
    const STYLE: &str = "poster";
    const FEATURED: &[&str] = &["tiles", "columns", "lines"];
    const PRESETS: &str = include_str!("presets.json");
    const ANIMATIONS: &[Animation] = &[Animation::Steps];

    fn find_unused(&self, demand: &OutputNeeds, unused: &mut UnusedOptions) {
        unused::find(self, demand, unused);
    }

    fn grow(&self, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
        Ok(match &self.guide {
            Some(photo) => Box::new(guided::GuidedPiece::new(self, conditions, photo)?),
            None => Box::new(draw::TruchetPiece::new(self, conditions)?),
        })
    }

    fn grow_inside(&self, _: &Rings, conditions: &Conditions, services: Services) -> Result<Box<dyn Piece>> {
        // Whole tiles leave a ragged edge, so add a border of one tile outside the mask.
        let area = conditions.area.grown(tiling::TileGrid::tile_mm(self, conditions.area));
        let bordered = |count: Option<u32>| count.map(|count| count.saturating_add(2));
        let options = Self { columns: bordered(self.columns), rows: bordered(self.rows), ..self.clone() };
        options.grow(&Conditions { area, ..*conditions }, services)
    }
}
