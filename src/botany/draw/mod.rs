//! The ways of drawing a plant. Each is a [`Painter`] in a folder of its own, and one line of [`painter`].

pub(crate) mod bare;
mod blotter;
mod coats;
mod modelled;
mod order;
mod outline;
mod painter;
mod v1;

pub(crate) use painter::Painter;

use self::modelled::Modelled;
use self::outline::{LimbBuilder, OutlinePainter};
use super::dress::Dress;
use super::plant::Stand;
use super::roots;
use super::skeleton::Skeleton;
use crate::scene::{Look, Technique};

/// The family of shapes and pictures that plants are drawn in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum PlantArt {
    /// Leaf by leaf in flat colour, on four buttress roots.
    Flat,
    /// Masses of light and shade, on a flared trunk.
    Shaded,
}

/// Builds a plant, with the painter for its `art` and the look. The technique matters only to a plot.
pub(crate) fn painter<'a>(
    art: PlantArt,
    look: Look,
    technique: Technique,
    skeleton: &'a Skeleton,
    dress: Dress,
    stand: Stand,
) -> Box<dyn Painter + 'a> {
    let is_outlined = look == Look::Plot && technique == Technique::Outline;
    let outlined = |limbs: LimbBuilder| Box::new(OutlinePainter::new(skeleton, dress, stand, limbs));
    match art {
        PlantArt::Flat if is_outlined => outlined(v1::limbs),
        PlantArt::Flat => Box::new(v1::FlatPainter::new(skeleton, dress, stand)),
        PlantArt::Shaded if is_outlined => outlined(|posed| roots::rooted_limbs(posed).0),
        PlantArt::Shaded => Box::new(Modelled::new(skeleton, dress, stand, look == Look::Plot)),
    }
}
