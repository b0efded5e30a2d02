//! Finds the Truchet options that have no effect on a run.

use super::options::{Tiles, Truchet};
use crate::generate::{OutputNeeds, UnusedOptions};

pub(super) fn find(options: &Truchet, demand: &OutputNeeds, unused: &mut UnusedOptions) {
    let Truchet { tiles, lines, bias, .. } = *options;
    let is_guided = options.guide.is_some();
    let is_straight = matches!(tiles, Tiles::Diagonal | Tiles::Triangles);
    let has_sizes = if is_guided { tiles != Tiles::Hex } else { tiles == Tiles::Multiscale };
    let is_still = demand.animations.is_empty();
    unused.check_guide(is_guided);
    unused.when(is_guided, &["filled"], "with --guide the set of tiles decides what is filled");
    unused.when(is_guided, &["turning"], "with --guide no tile turns");
    unused.when(is_guided && lines == 1, &["band"], "with --guide one line takes its width from the picture");
    unused.when(is_still, &["turning"], "no output shows the tiles turning");
    unused.when(is_straight, &["band"], "only curved tiles have bands");
    unused.when(tiles != Tiles::Hex, &["weave"], "only --tiles hex are woven");
    unused.when(tiles == Tiles::Hex, &["grain"], "hex tiles have no grain");
    unused.when(tiles != Tiles::Multiscale, &["variety"], "only --tiles multiscale have other motifs");
    unused.when(!has_sizes, &["levels", "split"], "these tiles have one size; try --tiles multiscale");
    unused.when(options.levels == Some(1), &["split"], "with --levels 1 no tile splits");
    unused.when(options.steer == 0.0, &["noise_scale"], "the noise steers nothing while --steer is 0");
    if is_guided {
        return;
    }
    let is_certain = bias == 0.0 || bias == 1.0;
    let certain = "with a --bias of 0 or 1 every tile's orientation is certain";
    unused.when(tiles == Tiles::Triangles && lines == 1, &["tint"], "triangles of one line have one tone");
    unused.when(
        is_certain && matches!(tiles, Tiles::Arcs | Tiles::Diagonal),
        &["steer", "noise_scale"],
        certain,
    );
    unused.when(is_certain && tiles == Tiles::Diagonal && is_still, &["seed"], certain);
}
