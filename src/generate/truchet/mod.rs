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

pub(crate) use options::Truchet;

use self::options::Tiles;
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

    fn find_unused(&self, needs: &OutputNeeds, unused: &mut UnusedOptions) {
        let Truchet { tiles, lines, bias, .. } = *self;
        let is_guided = self.guide.is_some();
        let is_straight = matches!(tiles, Tiles::Diagonal | Tiles::Triangles);
        let has_sizes = if is_guided { tiles != Tiles::Hex } else { tiles == Tiles::Multiscale };
        let is_still = needs.animations.is_empty();
        unused.check_guide(is_guided);
        unused.when(is_guided, &["filled"], "with --guide the set of tiles decides what is filled");
        unused.when(is_guided, &["turning"], "with --guide no tile turns");
        unused.when(
            is_guided && lines == 1,
            &["band"],
            "with --guide one line takes its width from the picture",
        );
        unused.when(is_still, &["turning"], "no output shows the tiles turning");
        unused.when(is_straight, &["band"], "only curved tiles have bands");
        unused.when(tiles != Tiles::Hex, &["weave"], "only --tiles hex are woven");
        unused.when(tiles == Tiles::Hex, &["grain"], "hex tiles have no grain");
        unused.when(tiles != Tiles::Multiscale, &["variety"], "only --tiles multiscale have other motifs");
        unused.when(!has_sizes, &["levels", "split"], "these tiles have one size; try --tiles multiscale");
        unused.when(self.levels == Some(1), &["split"], "with --levels 1 no tile splits");
        unused.when(self.steer == 0.0, &["noise_scale"], "the noise steers nothing while --steer is 0");
        if is_guided {
            return;
        }
        let is_certain = bias == 0.0 || bias == 1.0;
        let certain = "with a --bias of 0 or 1 every tile's orientation is certain";
        unused.when(
            tiles == Tiles::Triangles && lines == 1,
            &["tint"],
            "triangles of one line have one tone",
        );
        let has_one_choice = matches!(tiles, Tiles::Arcs | Tiles::Diagonal);
        unused.when(is_certain && has_one_choice, &["steer", "noise_scale"], certain);
        unused.when(is_certain && tiles == Tiles::Diagonal && is_still, &["seed"], certain);
    }

    fn grow(&self, conditions: &Conditions, _: Services) -> Result<Box<dyn Piece>> {
        Ok(match &self.guide {
            Some(photo) => Box::new(guided::GuidedPiece::new(self, conditions, photo)?),
            None => Box::new(draw::TruchetPiece::new(self.clone(), *conditions)?),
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
