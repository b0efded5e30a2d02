//! The ways of drawing a plant. Each is a [`PlantPainter`] in a folder of its own, and one line of [`painter`].

pub(crate) mod bare;
mod coats;
mod line_limiter;
mod outline;
mod painter;
mod shaded;
mod v1;

pub(crate) use painter::PlantPainter;

use self::outline::{LimbBuilder, OutlinePainter};
use self::shaded::ShadedPainter;
use super::appearance::Appearance;
use super::plant::PlantSetup;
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
    appearance: Appearance,
    setup: PlantSetup,
) -> Box<dyn PlantPainter + 'a> {
    let is_outlined = look == Look::Plot && technique == Technique::Outline;
    let outlined =
        move |limbs: LimbBuilder| Box::new(OutlinePainter::new(skeleton, appearance, setup, limbs));
    match art {
        PlantArt::Flat if is_outlined => outlined(v1::limbs),
        PlantArt::Flat => Box::new(v1::FlatPainter::new(skeleton, appearance, setup)),
        PlantArt::Shaded if is_outlined => outlined(|posed| roots::rooted_limbs(posed).0),
        PlantArt::Shaded => Box::new(ShadedPainter::new(skeleton, appearance, setup, look == Look::Plot)),
    }
}
